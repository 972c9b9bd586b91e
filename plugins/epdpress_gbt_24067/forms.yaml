# The standard has no data collection tables. These sheets hold what its report needs beyond the general ones.
format: 1
columns:
  stage: {options: stages}
  estimated_share: {unit: "%"}
sheets:
  - name: {zh: 清单数据, en: Inventory}
    title: {zh: 各阶段的活动数据, en: Activity data of each stage}
    sections:
      - title: {zh: 单元过程, en: Unit processes}
        key: processes
        columns: [id, name, stage, source, quality, allocation, allocation_reason]
        hint:
          zh: 每道工序一行。有多道工序时，以下各行须在“单元过程”列写明这里的标识。一道工序有多种产品时须填分配方法。
          en: One row for each step. With several, each row below names its step's ID under Unit process. A step with several products needs an allocation.
        rows: [{id: {zh: 生产, en: production}, stage: {zh: 生产阶段, en: production}}]
      - title: {zh: 产品产出, en: Products}
        key: processes.*.products
        columns: [name, unit, amount, process, price, source, evidence]
        hint: {zh: 单价（如 600 CNY/t）用于按经济价值分配及其敏感性分析。, en: "A price, such as 600 CNY/t, serves economic allocation and its sensitivity."}
      - title: {zh: 原料、能源和运输, en: "Materials, energy and transport"}
        key: processes.*.inputs
        columns: [name, unit, amount, stage, from, transport.by, transport.distance, process, cut_off, estimated_share, source, evidence]
        hint:
          zh: 原料和包装的阶段请选“原材料获取阶段”；不填则计入所在工序的阶段。每行或选背景数据，或填舍弃理由及其估计占比。
          en: For materials and packaging choose raw-materials; a row without a stage takes its step's. For each, choose From, or say why it is cut off and estimate its share.
        rows: [{name: {zh: 电力, en: electricity}, unit: kWh, from: china/electricity-2024}]
      - title: {zh: 温室气体的直接排放, en: Direct emissions of greenhouse gases}
        key: processes.*.emissions
        with: {to: air}
        columns: [name, unit, amount, origin, stage, process, source, evidence]
        hint:
          zh: 背景数据已含的燃烧排放不要再填。碳来源不填即为化石源。
          en: Leave out combustion that a data set under From holds already. Without an origin, the carbon is fossil.
      - title: {zh: 二氧化碳的吸收, en: Uptake of carbon dioxide}
        key: processes.*.resources
        columns: [name, unit, amount, origin, stage, process, source, evidence]
        hint:
          zh: 名称填“二氧化碳”，数量为生物质所含的碳乘以 44/12。购买的碳抵消不得填入。
          en: The name is carbon dioxide, and the amount is the carbon in the biomass times 44/12. Offsets that were bought do not belong here.
      - title: {zh: 废物, en: Wastes}
        key: processes.*.wastes
        columns: [name, unit, amount, stage, to, transport.by, transport.distance, process, cut_off, estimated_share, evidence]

  - name: {zh: 碳足迹说明, en: Statements}
    title: {zh: 产品碳足迹报告的说明事项, en: What the carbon footprint report states}
    sections:
      - title: {zh: 概况和量化目的, en: Overview and goal}
        items:
          - {key: cfp.representative, label: {zh: 法定代表人, en: Legal representative}}
          - key: cfp.category_rule
            label: {zh: 产品种类规则, en: Product category rule}
            hint: {zh: 所用的规则，或说明没有适用的规则, en: "The rule applied, or that none exists"}
          - {key: cfp.goal.application, label: {zh: 应用意图, en: Intended application}}
          - {key: cfp.goal.reasons, label: {zh: 研究理由, en: Reasons for the study}}
          - {key: cfp.goal.audience, label: {zh: 目标受众, en: Intended audience}}
          - {key: cfp.goal.communication, label: {zh: 预期的信息交流, en: Intended communication}}
      - title: {zh: 量化范围, en: Scope}
        items:
          - key: cfp.boundary
            label: {zh: 系统边界, en: System boundary}
            hint: {zh: 包含哪些过程，以及未纳入某阶段的理由, en: "What the system holds, and why any stage is left out"}
          - {key: cfp.use, label: {zh: 使用情景, en: Use profile}, hint: &use {zh: 含使用阶段时填写, en: If the use stage is covered}}
          - {key: cfp.service_life, unit: a, label: {zh: 使用寿命, en: Service life}, hint: *use}
          - key: cfp.zero.use
            label: {zh: 使用阶段没有排放的理由, en: Why use has no emissions}
            hint: {zh: 使用阶段在边界内而没有排放时填写, en: If use is inside the boundary and emits nothing}
          - key: cfp.end_of_life
            label: {zh: 生命末期情景, en: End-of-life scenario}
            hint: {zh: 含生命末期阶段时填写, en: If the end of life is covered}
      - title: {zh: 清单分析和结果解释, en: Inventory and interpretation}
        items:
          - key: cfp.data_quality
            label: {zh: 数据质量, en: Data quality}
            hint: {zh: 并说明采用次级数据的理由, en: And why secondary data are used}
          - key: cfp.biogenic_carbon
            unit: kg
            label: {zh: 产品中的生物碳, en: Biogenic carbon in the product}
            hint: {zh: 每功能单位或声明单位中碳的质量；不含则填 0, en: "The mass of carbon in one functional or declared unit; 0 if there is none"}
          - key: cfp.land_use
            label: {zh: 土地利用变化, en: Land use change}
            hint: {zh: 是否涉及，如何处理, en: "Whether there was any, and how it is treated"}
          - {key: cfp.uncertainty, label: {zh: 不确定性, en: Uncertainty}}
          - {key: cfp.recommendations, label: {zh: 改进建议, en: Recommendations}}
