# Tables B.1 to B.5. The text cites its table of emissions and wastes as B.4 and heads it B.5, so here each
# number has one half of it. Amounts per tonne are calculated. docs/forms.md describes this file.
format: 1
columns:
  counts_as: {label: {zh: 计入, en: Counts as}, options: tags}
  carrier: {label: {zh: 能源品种, en: Energy carrier}}
  content: {label: {zh: 含量, en: Content}, unit: "%"}
  output: {label: {zh: 牌号产量, en: Output of the grade}}
  per_bag: {label: {zh: 每袋用量, en: Per bag}, unit: kg}
  product.name: {label: {zh: 中间产品, en: Intermediate product}}
  product.amount: {label: {zh: 中间产品产量, en: Amount of it}}
  base: {label: {zh: 基期结果, en: Base year}}
  transport.distance: {unit: km}
more: [pvc.base]
sheets:
  - name: {zh: B.1 原材料, en: B.1 Raw materials}
    title: {zh: 表 B.1：原材料成分、用量及运输, en: "Table B.1: raw materials and their transport"}
    sections:
      - title: {zh: 报告期和产量, en: Period and output}
        items:
          - {key: period.from, label: {zh: 起始时间, en: First month}, hint: {zh: 如 2025年1月, en: Such as 2025-01}}
          - {key: period.to, label: {zh: 终止时间, en: Last month}, hint: {zh: 如 2025年12月, en: Such as 2025-12}}
          - {key: pvc.route, label: {zh: 工艺路线, en: Route}}
          - {key: pvc.year.output, unit: t, label: {zh: 树脂产量, en: Resin made}, hint: {zh: 各表的吨产品用量由此算出, en: Amounts per tonne are calculated from it}}
          - {key: pvc.year.premium, unit: t, label: {zh: 优等品产量, en: Resin of premium quality}}
          - {key: pvc.year.source, label: {zh: 各表的数据来源, en: Source of these data}}
          - {key: pvc.year.quality, label: {zh: 各表的数据获取方式, en: Quality of these data}}
      - title: {zh: 原材料, en: Raw materials}
        key: pvc.year.inputs
        columns: [name, unit, amount, content, counts_as, from, hazardous, place, transport.by, transport.distance, cut_off]
        hint:
          zh: “计入”指明该行用于哪个指标。背景数据和运输方式填过程或数据集的标识（用 epdpress datasets 查找）。
          en: Counts as ties a row to an indicator. From and Transport by take the id of a process or data set (see epdpress datasets).
        rows:
          - {name: {zh: 电石, en: Calcium carbide}, unit: t, counts_as: {zh: 电石用量, en: carbide}}
          - {name: {zh: 乙烯, en: Ethylene}, unit: t, counts_as: {zh: 乙烯用量, en: ethylene}}
          - {name: {zh: 氯化氢, en: Hydrogen chloride}, unit: t}
          - {name: {zh: 低汞触媒, en: Catalyst}, unit: t, counts_as: {zh: 触媒用量, en: catalyst}}
      - title: {zh: 电石和触媒, en: Carbide and catalyst}
        hint: {zh: 只有电石法填写。, en: For the carbide route only.}
        items:
          - {key: pvc.year.carbide.gas_yield, unit: L/kg, label: {zh: 电石发气量, en: Gas yield of the carbide}}
          - {key: pvc.year.carbide.ferrosilicon.mass, unit: kg, label: {zh: 实测矽铁质量, en: Ferrosilicon found}}
          - {key: pvc.year.carbide.ferrosilicon.sample, unit: t, label: {zh: 测矽铁期间的电石质量, en: Carbide weighed for ferrosilicon}}
          - {key: pvc.year.carbide.ash.mass, unit: kg, label: {zh: 实测灰分质量, en: Ash found}}
          - {key: pvc.year.carbide.ash.sample, unit: t, label: {zh: 测灰分期间的电石质量, en: Carbide weighed for ash}}
          - {key: pvc.year.carbide.ash.gas_yield, unit: L/kg, label: {zh: 灰分发气量, en: Gas yield of the ash}}
          - {key: pvc.year.mercury_chloride, unit: "%", label: {zh: 触媒中氯化汞的含量, en: Mercury chloride in the catalyst}, hint: {zh: 无汞触媒填 0, en: 0 if it is mercury-free}}

  - name: {zh: B.2 生产过程, en: B.2 Production}
    title: {zh: 表 B.2：生产过程的消耗, en: "Table B.2: what production uses"}
    sections:
      - title: {zh: 能源, en: Energy}
        key: pvc.year.inputs
        columns: [name, unit, amount, from, carrier, source]
        hint: {zh: 名称不能说明是哪种能源时，请填能源品种。, en: Give the energy carrier where the name does not say what it is.}
        rows:
          - {name: {zh: 电力, en: Electricity}, unit: kWh, from: china/electricity-2024}
          - {name: {zh: 蒸汽, en: Steam}, unit: GJ, from: china/heat}
      - title: {zh: 水, en: Water}
        key: pvc.year.resources
        columns: [name, unit, amount, counts_as, source]
        rows: [{name: {zh: 新鲜水, en: Fresh water}, unit: t, counts_as: {zh: 新鲜水用量, en: fresh-water}}]

  - name: {zh: B.3 包装, en: B.3 Packaging}
    title: {zh: 表 B.3：包装过程的消耗, en: "Table B.3: what packaging uses"}
    sections:
      - title: {zh: 包装材料, en: Packaging}
        key: pvc.year.inputs
        with: {counts_as: packaging}
        columns: [name, unit, amount, per_bag, from, cut_off, source]
        rows: [{name: {zh: 塑编袋, en: Woven bags}, unit: t}]

  - name: {zh: B.4 排放, en: B.4 Emissions}
    title: {zh: 表 B.4：废水和废气排放, en: "Table B.4: emissions to water and air"}
    sections:
      - title: {zh: 排放到水体, en: Emissions to water}
        key: pvc.year.emissions
        with: {to: water}
        columns: &emissions [name, unit, amount, source, note]
        rows:
          - {name: COD, unit: t}
          - {name: {zh: 氨氮, en: NH3-N}, unit: t}
      - title: {zh: 排放到空气, en: Emissions to air}
        key: pvc.year.emissions
        with: {to: air}
        columns: *emissions
        hint: {zh: 确无排放的填 0。标准正文称此表为表 B.4，表题则为表 B.5。, en: "Type 0 where there is none. The standard cites this table as B.4, and heads it B.5."}
        rows:
          - {name: {zh: 二氧化硫, en: SO2}, unit: t}
          - {name: {zh: 氮氧化物, en: NOx}, unit: t}
          - {name: {zh: 颗粒物, en: PM}, unit: t}
          - {name: {zh: 氯乙烯, en: Vinyl chloride}, unit: t}
          - {name: {zh: 汞, en: Hg}, unit: kg}

  - name: {zh: B.5 三废处理, en: B.5 Waste treatment}
    title: {zh: 表 B.5：三废处理, en: "Table B.5: treatment of wastes"}
    sections:
      - title: {zh: 固体废物, en: Solid wastes}
        key: pvc.year.wastes
        columns: [name, unit, amount, hazardous, to, fate, cut_off]
        hint: {zh: 去向填处置过程或数据集的标识。, en: To is the id of the process or data set that treats it.}
        rows: [{name: {zh: 危险废物, en: Hazardous waste}, unit: t, hazardous: {zh: 是, en: "yes"}}]
      - title: {zh: 只用于评价指标的量, en: Amounts for the indicators alone}
        key: pvc.year.records
        columns: [name, unit, amount, counts_as, source]
        hint: {zh: 这些量不进入生命周期模型。一行计入多项时用分号隔开。, en: "These are no part of the life cycle model. Separate several entries under Counts as by semicolons."}
        rows:
          - {name: {zh: 产生的废水, en: Wastewater generated}, unit: m3, counts_as: {zh: 废水产生量, en: wastewater-generated}}
          - {name: {zh: 回用的废水, en: Wastewater reused}, unit: m3, counts_as: {zh: 废水回用量, en: wastewater-reused}}
          - {name: {zh: 排放的废水, en: Wastewater discharged}, unit: m3, counts_as: {zh: 废水排放量, en: wastewater-discharged}}
          - {name: {zh: 产生的电石渣, en: Slag generated}, unit: t, counts_as: {zh: 电石渣产生量, en: slag-generated}}
          - {name: {zh: 利用的电石渣, en: Slag used}, unit: t, counts_as: {zh: 电石渣利用量, en: slag-used}}
          - {name: {zh: 生产的氯乙烯, en: Vinyl chloride made}, unit: t, counts_as: {zh: 氯乙烯产量, en: monomer-made}}
          - {name: {zh: 聚合用氯乙烯, en: Vinyl chloride polymerized}, unit: t, counts_as: {zh: 氯乙烯用量, en: monomer}}
