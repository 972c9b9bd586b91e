# Tables C.1 to C.7. A study is of one product, so one of them is filled in. The sections that they share are
# written out once. docs/forms.md describes this file.
format: 1
columns:
  counts_as: {label: {zh: 计入, en: Counts as}, options: tags}
  carrier: {label: {zh: 能源品种, en: Energy carrier}}
  linear_density: {label: {zh: 线密度, en: Linear density}, unit: dtex}
  fibre: {label: {zh: 短纤维类型, en: Type of staple}}
  dope_dyed: {label: {zh: 原液着色, en: Dope-dyed}}
  functional: {label: {zh: 功能性纤维, en: Functional}}
  kind: {label: {zh: 原料性质, en: Kind}}
  waste: {label: {zh: 废旧料种类, en: Waste recycled}}
  recovery_rate: {label: {zh: 回收率, en: Recovery rate}}
  form: {label: {zh: 再生料形态, en: First made into}}
  collected: {label: {zh: 废旧料用量, en: Waste collected}, unit: t/t}
  collection.by: {label: {zh: 废旧料运输方式, en: Collection by}}
  collection.distance: {label: {zh: 废旧料运输距离, en: Collection distance}, unit: km}
  virgin: {options: datasets}
  base: {label: {zh: 基期结果, en: Base year}}
  transport.distance: {unit: km}
more: [polyester.base]
required: [polyester.recycling.virgin, polyester.recycling.q2]
unlinked: [polyester.year.feedstock]
sheets:
  - name: {zh: C.1 物理法原料处理, en: C.1 Physical feedstock}
    title: {zh: 表 C.1：物理法原料处理, en: "Table C.1: physical route, feedstock treatment"}
    use: one-of
    sections:
      - title: &about {zh: 单元过程和时段, en: Process and period}
        items:
          - &physical {key: polyester.route, label: {zh: 工艺路线, en: Route}, value: {zh: 物理法, en: physical}}
          - {key: polyester.product, label: &product {zh: 产品种类, en: Kind of product}}
          - &first {key: period.from, label: {zh: 起始时间, en: First month}, hint: {zh: 如 2025年1月, en: Such as 2025-01}}
          - &last {key: period.to, label: {zh: 终止时间, en: Last month}, hint: {zh: 如 2025年12月, en: Such as 2025-12}}
          - &source {key: polyester.year.source, label: {zh: 本表的数据来源, en: Source of these data}}
          - &quality {key: polyester.year.quality, label: {zh: 本表的数据获取方式, en: Quality of these data}}
          - &author {label: {zh: 填表人和日期, en: "Filled in by, and when"}, hint: {zh: 仅作记录, en: For your records only}}
      - title: &output {zh: 产品产出, en: Output}
        key: polyester.year.output
        columns: [name, unit, amount, source, note]
        hint: &grades {zh: 合格品产量，每种规格一行。, en: "Qualified output, with one row for each specification."}
        rows: [{name: {zh: 再生聚酯瓶片, en: Recycled flake}, unit: t}]
      - title: {zh: 聚酯原料消耗, en: Polyester put in}
        key: polyester.year.feedstock
        columns: &feedstock [name, unit, amount, kind, from, transport.by, transport.distance, waste, form, collected, collection.by, collection.distance]
        hint: &recycling
          zh: 废旧料种类和再生料形态用于再生公式（表 D.4、D.5）。外购再生料另填每吨所需的废旧料及其运输。
          en: Waste recycled and First made into pick the recycling formula's factors (tables D.4, D.5). For bought recycled material, also give the waste collected for each tonne, and its transport.
        rows:
          - {name: {zh: 废旧聚酯瓶, en: Used bottles}, unit: t, kind: {zh: 废旧料, en: waste}}
      - &cleaner
        title: {zh: 辅料消耗, en: Auxiliaries}
        key: polyester.year.inputs
        columns: &supplies [name, unit, amount, from, cut_off, source, note]
        rows:
          - {name: {zh: 清洗剂, en: cleaning agent}, unit: t}
      - &packaging
        title: {zh: 包装材料, en: Packaging}
        key: polyester.year.packaging
        columns: *supplies
        hint:
          zh: 投入的每行或填背景数据（过程或数据集的标识，用 epdpress datasets 查找），或填舍弃理由。
          en: For each input, give From (the id of a process or data set; see epdpress datasets), or why it is cut off.
      - &water
        title: {zh: 水资源消耗, en: Water}
        key: polyester.year.resources
        columns: [name, unit, amount, counts_as, flow, source, note]
        rows:
          - {name: {zh: 地表水, en: surface water}, unit: m3, counts_as: {zh: 新鲜水, en: fresh-water}}
          - {name: {zh: 地下水, en: groundwater}, unit: m3, counts_as: {zh: 新鲜水, en: fresh-water}}
          - {name: {zh: 自来水, en: tap water}, unit: m3, counts_as: {zh: 新鲜水, en: fresh-water}, flow: {zh: 新鲜水, en: fresh water}}
      - &energy
        title: {zh: 能源消耗, en: Energy}
        key: polyester.year.inputs
        columns: *supplies
        hint: {zh: 外购蒸汽按热量填写，温度和压力写在备注中。, en: "Give bought steam as heat, and note its temperature and pressure."}
        rows:
          - {name: {zh: 电力, en: electricity}, unit: kWh, from: china/electricity-2024}
          - {name: {zh: 蒸汽, en: steam}, unit: GJ, from: china/heat}
          - {name: {zh: 原煤, en: raw coal}, unit: t}
          - {name: {zh: 天然气, en: natural gas}, unit: m3, from: china/combustion-natural-gas}
      - title: {zh: 排放到空气, en: Emissions to air}
        key: polyester.year.emissions
        with: {to: air}
        columns: [name, unit, amount, source, note]
        rows:
          - {name: {zh: 颗粒物, en: particulate matter}, unit: kg}
          - {name: {zh: 二氧化硫, en: SO2}, unit: kg}
          - {name: {zh: 氮氧化物, en: NOx}, unit: kg}
      - title: {zh: 排放到水体, en: Emissions to water}
        key: polyester.year.emissions
        with: {to: water}
        columns: [name, unit, amount, source, note]
        rows:
          - {name: COD, unit: kg}
          - {name: {zh: 氨氮, en: NH3-N}, unit: kg}
          - {name: {zh: 总氮, en: total nitrogen}, unit: kg}
          - {name: {zh: 总磷, en: total phosphorus}, unit: kg}
      - &wastes
        title: {zh: 废水和固体废弃物, en: Wastewater and solid wastes}
        key: polyester.year.wastes
        columns: [name, unit, amount, counts_as, to, hazardous, fate, cut_off]
        hint: {zh: 去向填处理过程或数据集的标识。一行计入多项时用分号隔开。, en: To is the id of what treats it. Separate several entries under Counts as by semicolons.}
        rows:
          - {name: {zh: 废水, en: wastewater}, unit: m3, counts_as: {zh: 废水, en: wastewater}}
          - {name: {zh: 废丝废料, en: waste fibre}, unit: t, counts_as: {zh: 废丝废料, en: scrap}}
          - {name: {zh: 一般固废, en: general solid waste}, unit: t}
          - {name: {zh: 危险固废, en: hazardous waste}, unit: t, hazardous: {zh: 是, en: "yes"}}
      - &records
        title: {zh: 只用于评价指标的量, en: Amounts for the indicators alone}
        key: polyester.year.records
        columns: [name, unit, amount, counts_as, source]
        hint: {zh: COD 和氨氮为处理前的产生量。, en: COD and ammonia nitrogen are those before treatment.}
        rows:
          - {name: COD, unit: kg, counts_as: cod}
          - {name: {zh: 氨氮, en: ammonia nitrogen}, unit: kg, counts_as: {zh: 氨氮产生量, en: ammonia-nitrogen}}
          - {name: {zh: 重复利用水, en: water reused}, unit: m3, counts_as: {zh: 重复利用水, en: reused-water}}
      - &formula
        title: {zh: 再生公式, en: Recycling formula}
        items:
          - {key: polyester.recycling.virgin, label: {zh: 初生聚酯切片的背景数据, en: Data set of virgin PET chip}}
          - {key: polyester.recycling.q2, label: {zh: 价格比 Q2, en: Price ratio Q2}, hint: {zh: 初生产品价格除以本产品价格, en: The virgin product's price over yours}}
          - {key: polyester.recycling.source, label: {zh: 价格的来源, en: Source of the prices}}

  - name: {zh: C.2 物理法 POY, en: C.2 Physical POY}
    title: {zh: 表 C.2：物理法 POY, en: "Table C.2: physical route, POY"}
    use: one-of
    sections:
      - title: *about
        items:
          - *physical
          - {key: polyester.product, label: *product, value: {zh: POY, en: poy}}
          - *first
          - *last
          - *source
          - *quality
          - *author
      - title: *output
        key: polyester.year.output
        columns: [name, unit, amount, linear_density, dope_dyed, functional, source, note]
        hint: *grades
        rows: [{name: {zh: 预取向丝, en: POY}, unit: t}]
      - &flake
        title: {zh: 聚酯原料消耗, en: Polyester put in}
        key: polyester.year.feedstock
        columns: *feedstock
        hint: *recycling
        rows:
          - {name: {zh: 再生瓶片, en: PET flake}, unit: t, kind: {zh: 再生料, en: recycled}}
      - &finish
        title: {zh: 辅料消耗, en: Auxiliaries}
        key: polyester.year.inputs
        columns: *supplies
        rows:
          - {name: {zh: 纺丝油剂, en: spin finish}, unit: t}
      - *packaging
      - *water
      - *energy
      - &air
        title: {zh: 排放到空气, en: Emissions to air}
        key: polyester.year.emissions
        with: {to: air}
        columns: [name, unit, amount, source, note]
        rows:
          - {name: {zh: 颗粒物, en: particulate matter}, unit: kg}
          - {name: {zh: 二氧化硫, en: SO2}, unit: kg}
      - &effluent
        title: {zh: 排放到水体, en: Emissions to water}
        key: polyester.year.emissions
        with: {to: water}
        columns: [name, unit, amount, source, note]
        rows:
          - {name: COD, unit: kg}
      - *wastes
      - *records
      - *formula

  - name: {zh: C.3 物理法 FDY, en: C.3 Physical FDY}
    title: {zh: 表 C.3：物理法 FDY, en: "Table C.3: physical route, FDY"}
    use: one-of
    sections:
      - title: *about
        items:
          - *physical
          - {key: polyester.product, label: *product, value: {zh: FDY, en: fdy}}
          - *first
          - *last
          - *source
          - *quality
          - *author
      - title: *output
        key: polyester.year.output
        columns: [name, unit, amount, linear_density, dope_dyed, functional, source, note]
        hint: *grades
        rows: [{name: {zh: 全拉伸丝, en: FDY}, unit: t}]
      - *flake
      - *finish
      - *packaging
      - *water
      - *energy
      - *air
      - *effluent
      - *wastes
      - *records
      - *formula

  - name: {zh: C.4 物理法 DTY, en: C.4 Physical DTY}
    title: {zh: 表 C.4：物理法 DTY, en: "Table C.4: physical route, DTY"}
    use: one-of
    sections:
      - title: *about
        items:
          - *physical
          - {key: polyester.product, label: *product, value: {zh: DTY, en: dty}}
          - &nozzle {key: polyester.nozzle_pressure, unit: MPa, label: {zh: 网络嘴压力, en: Pressure at the nozzle}, hint: {zh: DTY 填写, en: For DTY}}
          - *first
          - *last
          - *source
          - *quality
          - *author
      - title: *output
        key: polyester.year.output
        columns: [name, unit, amount, linear_density, dope_dyed, functional, source, note]
        hint: *grades
        rows: [{name: {zh: 拉伸变形丝, en: DTY}, unit: t}]
      - title: {zh: 聚酯原料消耗, en: Polyester put in}
        key: polyester.year.feedstock
        columns: *feedstock
        hint: *recycling
        rows:
          - {name: {zh: 再生涤纶 POY, en: Recycled POY}, unit: t, kind: {zh: 再生料, en: recycled}}
      - *finish
      - *packaging
      - *water
      - *energy
      - *air
      - *effluent
      - *wastes
      - *records
      - *formula

  - name: {zh: C.5 物理法短纤维, en: C.5 Physical staple}
    title: {zh: 表 C.5：物理法短纤维, en: "Table C.5: physical route, staple fibre"}
    use: one-of
    sections:
      - title: *about
        items:
          - *physical
          - {key: polyester.product, label: *product, value: {zh: 短纤维, en: staple}}
          - *first
          - *last
          - *source
          - *quality
          - *author
      - title: *output
        key: polyester.year.output
        columns: [name, unit, amount, linear_density, fibre, dope_dyed, functional, source, note]
        hint: *grades
        rows: [{name: {zh: 涤纶短纤维, en: Staple fibre}, unit: t}]
      - *flake
      - *finish
      - *packaging
      - *water
      - *energy
      - *air
      - *effluent
      - *wastes
      - *records
      - *formula

  - name: {zh: C.6 化学法原料处理, en: C.6 Chemical feedstock}
    title: {zh: 表 C.6：化学法原料处理, en: "Table C.6: chemical route, feedstock treatment"}
    use: one-of
    sections:
      - title: *about
        items:
          - &chemical {key: polyester.route, label: {zh: 工艺路线, en: Route}, value: {zh: 化学法, en: chemical}}
          - {key: polyester.product, label: *product, value: {zh: 切片, en: chip}}
          - *first
          - *last
          - *source
          - *quality
          - *author
      - title: *output
        key: polyester.year.output
        columns: [name, unit, amount, source, note]
        hint: *grades
        rows: [{name: {zh: 再生聚酯切片, en: Recycled chip}, unit: t}]
      - title: {zh: 聚酯原料消耗, en: Polyester put in}
        key: polyester.year.feedstock
        columns: *feedstock
        hint: *recycling
        rows:
          - {name: {zh: 聚酯类废旧纺织品, en: Waste polyester textiles}, unit: t, kind: {zh: 废旧料, en: waste}}
      - *cleaner
      - *packaging
      - *water
      - *energy
      - *air
      - *effluent
      - *wastes
      - *records
      - *formula

  - name: {zh: C.7 化学法纺丝, en: C.7 Chemical spinning}
    title: {zh: 表 C.7：化学法纺丝, en: "Table C.7: chemical route, spinning"}
    use: one-of
    sections:
      - title: *about
        items:
          - *chemical
          - {key: polyester.product, label: *product}
          - *nozzle
          - *first
          - *last
          - *source
          - *quality
          - *author
      - title: *output
        key: polyester.year.output
        columns: [name, unit, amount, linear_density, dope_dyed, functional, source, note]
        hint: *grades
        rows: [{name: {zh: 再生涤纶长丝, en: Filament}, unit: t}]
      - title: {zh: 聚酯原料消耗, en: Polyester put in}
        key: polyester.year.feedstock
        columns: *feedstock
        hint: *recycling
        rows:
          - {name: {zh: 再生聚酯切片, en: Recycled chip}, unit: t, kind: {zh: 再生料, en: recycled}}
      - *cleaner
      - *packaging
      - *water
      - *energy
      - *air
      - *effluent
      - *wastes
      - *records
      - *formula
