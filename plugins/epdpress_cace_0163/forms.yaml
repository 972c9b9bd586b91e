# Tables B.1 to B.3. docs/forms.md describes this file.
format: 1
columns:
  kind: {label: {zh: 投入类别, en: Kind}}
  generated: {label: {zh: 产生总量, en: Generated}}
  concentration: {label: {zh: 产生浓度, en: Concentration as generated}}
  treatment: {label: {zh: 处理方法, en: Treatment}}
  precious: {label: {zh: 含稀贵金属, en: Holds a precious metal}}
  emission_factor: {label: {zh: 实测排放因子, en: Measured emission factor}}
  in_balance: {label: {zh: 计入物料平衡, en: In the mass balance}}
  uptake_included:
    hint:
      zh: 每个供应商的碳足迹已扣除多少生物源 CO2 吸收，写成“标识：质量”，用分号隔开；没有扣除的写 0 kg，没有供应商数据则写“无”
      en: "How much uptake of biogenic CO2 each supplier's footprint deducts, as ID: mass with semicolons between; 0 kg if it deducts nothing. Without suppliers, write none"
  degraded:
    hint: {zh: 每个组分的分解率，写成“标识：百分数”，用分号隔开, en: "For each component, as ID: percentage, with semicolons between"}
  components:
    hint:
      zh: 占比、含碳率和生物碳占比带 % 号，热值带单位。元素指 C、H、O 以外的元素，写成“符号：百分数”，没有则写“无”。
      en: "Shares take a % sign, and the heating value its unit. Elements are those other than C, H and O, as symbol: percentage, or none."
  estimated_share: {unit: "%"}
  transport.distance: {unit: km}
required:
  - plastic.production.*.products
  - plastic.function.mass
  - plastic.uptake_included
  - plastic.end_of_life.composting.share
  - plastic.end_of_life.landfill.share
  - plastic.end_of_life.incineration.share
more:
  - plastic.use
  - plastic.end_of_life.composting
  - plastic.end_of_life.landfill
  - plastic.end_of_life.incineration
  - plastic.end_of_life.digestion
  - plastic.end_of_life.recycling
  - plastic.end_of_life.natural
sheets:
  - name: {zh: B.1 单元过程和产品, en: B.1 Processes and products}
    title: {zh: 表 B.1：数据收集情况和主要产品, en: "Table B.1: data collection and main products"}
    sections:
      - title: {zh: 数据收集情况, en: Data collection}
        items:
          - {label: {zh: 收集时间, en: Collected on}, hint: {zh: 仅作记录, en: For your records only}}
          - {key: period.from, label: {zh: 起始时间, en: First month}, hint: {zh: 如 2025年1月, en: Such as 2025-01}}
          - {key: period.to, label: {zh: 终止时间, en: Last month}, hint: {zh: 如 2025年12月, en: Such as 2025-12}}
      - title: {zh: 单元过程, en: Unit processes}
        key: plastic.production
        columns: [id, quality, source, description, allocation]
        hint: {zh: 每道工序一行。有多道工序时，其余各行须在“单元过程”列写明这里的标识。, en: "One row for each step. With several, every other row names its step's ID under Unit process."}
        rows: [{id: {zh: 生产, en: production}}]
      - title: {zh: 主要产品, en: Main products}
        key: plastic.production.*.products
        columns: [name, unit, amount, process, note]
        hint: {zh: 最终产品的名称须与“基本信息”中功能单位的产品相同。, en: "The final product has the name that the functional unit has on the sheet General."}

  - name: {zh: B.2 原辅材料和能源, en: B.2 Materials and energy}
    title: {zh: 表 B.2：主要原辅材料及能源消耗, en: "Table B.2: main materials and energy used"}
    sections:
      - title: {zh: 原辅材料和能源, en: Materials and energy}
        key: plastic.production.*.inputs
        columns: [name, unit, amount, kind, process, from, emission_factor, heating_value, transport.by, transport.distance, cut_off, estimated_share, source, note]
        hint:
          zh: 背景数据和运输方式从下拉列表中选择，或填“供应商数据”中的标识。厂内燃烧的燃料须填实测排放因子（单位如 kg/m3），其背景数据只指燃料的供应。催化剂请在备注中写明成分和质量分数。
          en: Choose From and Transport by from their lists, or give an ID from the sheet Suppliers. A fuel burnt on site needs its measured emission factor, in kg/m3 or the like, and From then names its supply alone. For a catalyst, note what it is made of.
        rows:
          - {name: {zh: 水, en: water}, unit: m3, kind: {zh: 工质, en: utility}}
          - {name: {zh: 催化剂, en: catalyst}, unit: kg, kind: {zh: 辅料, en: auxiliary}}
          - {name: {zh: 电力, en: electricity}, unit: kWh, kind: {zh: 能源, en: energy}, from: china/electricity-2024}
          - {name: {zh: 天然气, en: natural gas}, unit: m3, kind: {zh: 能源, en: energy}}
          - {name: {zh: 冷却水, en: cooling water}, unit: kg, kind: {zh: 工质, en: utility}}

  - name: {zh: B.3 三废和污染物, en: B.3 Emissions and wastes}
    title: {zh: 表 B.3：三废及污染物排放, en: "Table B.3: emissions and wastes"}
    sections:
      - title: {zh: 废水, en: Emissions to water}
        key: plastic.production.*.emissions
        with: {to: water}
        columns: &pollutants [name, unit, amount, process, generated, concentration, treatment, in_balance, note]
        rows:
          - {name: COD, unit: kg}
          - {name: {zh: 氨氮, en: NH3-N}, unit: kg}
      - title: {zh: 废气, en: Emissions to air}
        key: plastic.production.*.emissions
        with: {to: air}
        columns: *pollutants
        hint: {zh: 数量为处理后的实际排放量。不同工序产生的同一污染物请分行填写。, en: "Amount is what is released after treatment. Give a pollutant one row for each step that makes it."}
        rows:
          - {name: {zh: 二氧化硫, en: SO2}, unit: kg}
          - {name: {zh: 氮氧化物, en: NOx}, unit: kg}
      - title: {zh: 固废, en: Solid wastes}
        key: plastic.production.*.wastes
        columns: [name, unit, amount, process, hazardous, to, fate, cut_off, estimated_share, note]
        hint: {zh: 去向填处置过程或数据集的标识。, en: To is the id of the process or data set that treats it.}
