# Tables B.1 and B.2. docs/forms.md describes this file.
format: 1
columns:
  counts_as: {label: {zh: 计入, en: Counts as}, options: tags}
  carrier: {label: {zh: 能源品种, en: Energy carrier}}
  carries: {label: {zh: 运输对象, en: Carries}}
  fuel: {label: {zh: 燃料, en: Fuel}}
  fuel_use: {label: {zh: 单位里程消耗, en: Fuel use}}
  distance: {label: {zh: 总里程, en: Distance driven}, unit: km}
  power: {label: {zh: 平均功率, en: Mean power}, unit: kW}
  time: {label: {zh: 运行时间, en: Running time}, unit: h}
  mass: {unit: g}
  recyclable: {label: {zh: 可回收, en: Recyclable}}
  base: {label: {zh: 基期结果, en: Base year}}
more: [baijiu.base]
sheets:
  - name: {zh: B.1 生产, en: B.1 Production}
    title: {zh: 表 B.1：备料、生产等阶段的清单, en: "Table B.1: preparation and production"}
    sections:
      - title: {zh: 时段和产量, en: Period and output}
        items:
          - {label: {zh: 填表人和日期, en: "Filled in by, and when"}, hint: {zh: 仅作记录, en: For your records only}}
          - {key: period.from, label: {zh: 起始时间, en: First month}, hint: {zh: 如 2025年1月, en: Such as 2025-01}}
          - {key: period.to, label: {zh: 终止时间, en: Last month}, hint: {zh: 如 2025年12月, en: Such as 2025-12}}
          - {key: baijiu.aroma, label: {zh: 香型, en: Aroma}}
          - {key: baijiu.output, unit: kL, label: {zh: 白酒产品产量, en: Baijiu made}, hint: {zh: 合格产品，以千升或吨计, en: "Conforming product, in kL or t"}}
          - {key: baijiu.density, unit: t/kL, label: {zh: 产品密度, en: Density of the product}}
          - {key: baijiu.production.source, label: {zh: 各表的数据来源, en: Source of these data}, hint: {zh: 未单独注明的各行以此为准, en: For each row that names none}}
          - {key: baijiu.production.quality, label: {zh: 各表的数据获取方式, en: Quality of these data}}
      - title: {zh: 其他产品产出, en: Other products}
        key: baijiu.other_products
        columns: [name, unit, amount, source, note]
        hint: {zh: 只列入清单，不分担环境负荷。, en: "They are listed, and carry no burden."}
        rows:
          - {name: {zh: 原酒, en: Base liquor}, unit: kL}
          - {name: {zh: 酒糟有机肥, en: Fertilizer from lees}, unit: t}
      - title: {zh: 原材料消耗, en: Raw materials}
        key: baijiu.materials
        columns: &supplies [name, unit, amount, from, cut_off, source, note]
        hint:
          zh: 每行或填背景数据（过程或数据集的标识，用 epdpress datasets 查找），或填舍弃理由。
          en: For each, give From (the id of a process or data set; see epdpress datasets), or why it is cut off.
        rows:
          - {name: {zh: 粮谷, en: Grain}, unit: t}
          - {name: {zh: 酒曲, en: Starter}, unit: t}
      - title: {zh: 能源消耗, en: Energy}
        key: baijiu.production.inputs
        columns: *supplies
        hint: {zh: 天然气的数据集已含燃烧排放，不要再填其 CO2。贮存用电填在表 B.2。, en: "The gas's data set includes burning it, so list no CO2 for that. Storage goes in table B.2."}
        rows:
          - {name: {zh: 电力, en: electricity}, unit: kWh, from: china/electricity-2024}
          - {name: {zh: 天然气, en: natural gas}, unit: m3, from: china/combustion-natural-gas}
      - title: {zh: 水资源消耗, en: Water}
        key: baijiu.production.resources
        columns: [name, unit, amount, counts_as, flow, source, note]
        rows:
          - {name: {zh: 地下水, en: groundwater}, unit: m3, counts_as: &fresh {zh: 新鲜水, en: fresh-water}}
          - {name: {zh: 城市自来水, en: tap water}, unit: m3, counts_as: *fresh, flow: {zh: 新鲜水, en: fresh water}}
      - title: {zh: 包材, en: Packaging}
        key: baijiu.packaging
        columns: *supplies
        rows:
          - {name: {zh: 玻璃瓶, en: Glass bottles}, unit: t}
          - {name: {zh: 瓶盖, en: Caps}, unit: t}
          - {name: {zh: 瓦楞纸箱, en: Corrugated board}, unit: t}
      - title: {zh: 排放到空气, en: Emissions to air}
        key: baijiu.production.emissions
        with: {to: air}
        columns: [name, unit, amount, origin, source, note]
        hint: {zh: 发酵产生的二氧化碳为生物源；化石源的请另起一行。, en: CO2 from fermentation is biogenic. Give fossil CO2 a row of its own.}
        rows: [{name: {zh: 二氧化碳, en: CO2}, unit: t, origin: {zh: 生物源, en: biogenic}}]
      - title: {zh: 排放到水体, en: Emissions to water}
        key: baijiu.production.emissions
        with: {to: water}
        columns: [name, unit, amount, source, note]
        hint: {zh: 处理后的排放量。, en: "As released, after treatment."}
        rows:
          - {name: {zh: 废水, en: wastewater}, unit: m3}
          - {name: {zh: 化学需氧量, en: COD}, unit: kg}
          - {name: {zh: 氨氮, en: NH3-N}, unit: kg}
      - title: {zh: 固体废弃物, en: Solid wastes}
        key: baijiu.production.wastes
        columns: [name, unit, amount, counts_as, fate, to, cut_off]
        hint: {zh: 去向填处置过程或数据集的标识；交他人利用的填 green-baijiu/used-by-others。, en: "To is the id of what treats it, or green-baijiu/used-by-others."}
        rows:
          - {name: {zh: 酒糟, en: Lees}, unit: t, counts_as: {zh: 酒糟, en: lees}}
          - {name: {zh: 包装废弃物, en: Packaging waste}, unit: t}
      - title: {zh: 处理前的产生量, en: Generated before treatment}
        key: baijiu.production.records
        columns: [name, unit, amount, counts_as, source]
        hint: {zh: 只用于评价指标，不进入生命周期模型。, en: "For the indicators alone, and no part of the life cycle model."}
        rows:
          - {name: {zh: 废水, en: Wastewater}, unit: m3, counts_as: {zh: 废水, en: wastewater}}
          - {name: COD, unit: t, counts_as: cod}
          - {name: BOD, unit: t, counts_as: bod}

  - name: {zh: B.2 运输和贮存, en: B.2 Transport and storage}
    title: {zh: 表 B.2：运输和贮存过程的清单, en: "Table B.2: transport and storage"}
    sections:
      - title: {zh: 运输, en: Transport}
        key: baijiu.transport
        columns: [name, unit, amount, carries, fuel, fuel_use, distance, from, source]
        hint:
          zh: 或填数量（燃料用量或吨公里），或填单位里程消耗（如 0.25 kg/km）和总里程。背景数据须含燃烧排放，如 china/combustion-diesel。
          en: Give the amount (fuel, or tkm), or else the fuel use (such as 0.25 kg/km) and the distance. From includes burning the fuel, as china/combustion-diesel does.
        rows:
          - {name: {zh: 原料运输, en: Deliveries}, unit: kg, carries: {zh: 原料, en: materials}}
          - {name: {zh: 包材运输, en: Transport of packaging}, unit: kg, carries: {zh: 包材, en: packaging}}
          - {name: {zh: 销售运输, en: Transport to market}, unit: kg, carries: {zh: 产品, en: product}}
      - title: {zh: 贮存, en: Storage}
        key: baijiu.storage
        columns: [name, power, time, from, source]
        hint: {zh: 用电量为平均功率乘以运行时间（A.4.3）。, en: Its electricity is the mean power times the running time (A.4.3).}
        rows: [{name: {zh: 酒库, en: Cellar}, from: china/electricity-2024}]

  - name: {zh: 附 包装和回收, en: Case and recovery}
    title: {zh: 附表：公式 A.2 和 A.4.5 另需的数据, en: What formulas A.2 and A.4.5 need beyond tables B.1 and B.2}
    use: optional
    sections:
      - title: {zh: 一箱产品, en: One case}
        items:
          - {key: baijiu.case.bottles, label: {zh: 每箱瓶数, en: Bottles in a case}}
          - {key: baijiu.case.bottle, unit: mL, label: {zh: 每瓶容量, en: Volume of a bottle}}
      - title: {zh: 一箱产品的包装材料, en: Packaging of one case}
        key: baijiu.case.materials
        columns: [name, mass, recyclable]
      - title: {zh: 回收所用的能源, en: Energy for recovery}
        key: baijiu.recovery.energy
        columns: [name, unit, amount, from, source]
      - title: {zh: 回收的材料, en: Materials recovered}
        key: baijiu.recovery.materials
        columns: [name, unit, amount, from, source]
        hint: {zh: 背景数据填被它替代的材料。, en: From names the material that it replaces.}
