messages:
  report: {zh: 绿色设计产品评价及生命周期评价报告, en: Green-design assessment and life cycle assessment report}
  baijiu: {zh: 白酒, en: baijiu}
  baijiu-materials: {zh: 原辅料, en: Materials}
  baijiu-packaging: {zh: 包材, en: Packaging}
  baijiu-production: {zh: 酿造与灌装, en: Distilling and bottling}
  baijiu-storage: {zh: 贮存, en: Storage}
  baijiu-transport: {zh: 运输, en: Transport}
  baijiu-recovery: {zh: 回收, en: Recovery}
  baijiu-not-given: {zh: 尚未提供的数据, en: Data not yet given}
  storage-electricity: {zh: 贮存用电, en: Electricity for storage}

  # Refusals, each with its cure
  trip-unclear: {zh: "无法确定“{name}”的运输量", en: "it is unclear how much transport '{name}' is"}
  trip-unclear-cure: {zh: 请同时填写 fuel_use 和 distance，或只填写 amount, en: "give both fuel_use and distance, or amount alone"}
  own-unit: {zh: 本标准已规定功能单位为 500 mL 白酒, en: the standard fixes the functional unit at 500 mL of baijiu}
  own-unit-cure: {zh: 请删除 functional_unit, en: remove functional_unit}
  base-apart: {zh: base 和 base_year 只填写了一个, en: only one of base and base_year is given}
  base-apart-cure: {zh: 请同时填写，或同时删除, en: give both or neither}
  own-stage: {zh: "过程“{process.id}”不能自定阶段", en: "the process '{process.id}' cannot name a stage of its own"}
  own-stage-cure: {zh: 请删除 stage；它计入引用它的那一行所在的阶段, en: "remove stage; it counts in the stage of the row that draws on it"}
  energy-as-material: {zh: "“{row.name}”是能源，列在此处不会计入综合能耗", en: "'{row.name}' is energy, and would be left out of comprehensive energy here"}
  energy-as-material-cure: {zh: 请移至 production.inputs, en: move it to production.inputs}
  water-as-material: {zh: "“{row.name}”是水，列在此处不会计入取水量", en: "'{row.name}' is water, and would be left out of fresh water here"}
  water-as-material-cure:
    zh: "外购的水请移至 production.inputs 并写 counts_as: fresh-water；用已列取水自制的，请删去此行"
    en: "move bought water to production.inputs with counts_as: fresh-water, or remove it if it is made from water already listed"
  discharge-as-generated: {zh: "“{row.name}”是排放量，而表 1 限制的是处理前的产生量", en: "'{row.name}' is what is discharged, but table 1 limits what is generated before treatment"}
  discharge-as-generated-cure: {zh: 请删去此行的 counts_as，并把产生量列在 records 下, en: "remove counts_as here, and list the load generated under records"}
  neither-energy-nor-water: {zh: "“{row.name}”既不是已知的能源，也不是新鲜水", en: "'{row.name}' is neither a known energy carrier nor fresh water"}
  neither-energy-nor-water-cure:
    zh: "能源请填写 carrier，新鲜水请填写 counts_as: fresh-water，原辅料请移至 materials"
    en: "give energy a carrier and water counts_as: fresh-water, or move it to materials"
  bod-over-cod: {zh: BOD 产生量大于 COD 产生量, en: more BOD is generated than COD}
  bod-over-cod-cure: {zh: BOD 是 COD 的一部分，请核对数值和单位, en: "BOD is part of COD, so check both amounts and units"}
  cod-over-generated: {zh: COD 排放量大于产生量, en: more COD is discharged than is generated}
  cod-over-generated-cure: {zh: 产生量为处理前的数量，请核对两个数值, en: "what is generated is the load before treatment; check both"}
  recovered-too-much: {zh: 回收的材料多于包材与废弃物之和, en: more is recovered than there is packaging and waste}
  recovered-too-much-cure: {zh: 请核对数值和单位, en: check the amounts and units}
  not-burnt: {zh: "数据集“{row.provider}”不含“{row.name}”的燃烧排放", en: "the data set '{row.provider}' does not include burning '{row.name}'"}
  not-burnt-cure:
    zh: 请在 production.emissions 下补上燃烧产生的 CO2，或改用含燃烧的数据集
    en: "add the CO2 of burning it under production.emissions, or use a data set that includes it"
  not-burnt-elsewhere: {zh: "数据集“{row.provider}”不含“{row.name}”的燃烧排放", en: "the data set '{row.provider}' does not include burning '{row.name}'"}
  not-burnt-elsewhere-cure: {zh: 请改用含燃烧的数据集，如 china/combustion-diesel, en: "use one that does, such as china/combustion-diesel"}
  burnt-twice: {zh: 各项能源的数据集已含燃烧排放，此处的化石源 CO2 会重复计算, en: "the energy's data sets include its burning, so this fossil CO2 counts twice"}
  burnt-twice-cure:
    zh: "请删除此行；若为发酵或沼气产生的 CO2，请写 origin: biogenic"
    en: "remove this row, or write origin: biogenic if it comes from fermentation or biogas"
  water-only-recorded: {zh: "“{row.name}”计入取水量，却不会进入生命周期清单", en: "'{row.name}' counts as fresh water, but would not be withdrawn in the life cycle model"}
  water-only-recorded-cure: {zh: 请移至 production.resources, en: move it to production.resources}
  water-not-counted: {zh: "“{row.name}”是新鲜水，却未计入取水量", en: "'{row.name}' is fresh water, but is not counted as such"}
  water-not-counted-cure: {zh: "请添加 counts_as: fresh-water", en: "add counts_as: fresh-water"}

  # Details of checks
  not-given: {zh: "缺少：{keys}", en: "Not given: {keys}"}
  hint-energy:
    zh: 请把能源列在 baijiu.production.inputs 下；贮存用电计入综合能耗时，还需要 baijiu.storage。
    en: "List the energy under baijiu.production.inputs. Where storage counts, baijiu.storage is needed too."
  hint-lees-recovery:
    zh: "请把酒糟列在 baijiu.production.wastes 下，每行写明 counts_as: lees 和 fate。"
    en: "List the lees under baijiu.production.wastes, each row with counts_as: lees and a fate."
  hint-carbon-footprint: {zh: "{why-no-gate-footprint}", en: "{why-no-gate-footprint}"}
  total-unknown: {zh: "{why-no-footprint}", en: "{why-no-footprint}"}
  unburnt: {zh: "下列燃料的数据集似乎不含燃烧排放：{names}", en: "The data sets of these fuels seem to leave out burning them: {names}"}
  no-factor: {zh: 有数据集没有给出完整的温室气体排放因子。, en: A data set gives no full greenhouse gas factor.}
  gas-but-no-boiler:
    zh: 企业声明此项不适用，但使用了天然气，需确认厂内没有燃气锅炉。
    en: "This is said not to apply, yet natural gas is used. A person must confirm that there is no gas boiler."
  other-grid: {zh: "不是内置的全国电网因子，需人工判定：{names}", en: "Not a built-in national factor, so for a person to judge: {names}"}
  packaging-unaccounted:
    zh: "回收和处置的量为包材总量的 {share} %。其余部分未列入 baijiu.recovery.disposal，需人工判定。"
    en: "What is recovered or disposed of is {share} % of the packaging. The rest is not under baijiu.recovery.disposal, so a person must judge."
  packaging-unweighed: {zh: "下列包材未以质量计，其去向需人工判定：{names}", en: "These are not given by mass, so a person must judge their fate: {names}"}
  judge-unit-processes:
    zh: 数据按全厂填报，由评审人员确认其涵盖工艺流程图中的每一个单元过程。
    en: The data are the plant's totals, so a person confirms that they cover every step of the flow chart.
  judge-data: {zh: 由评审人员对照原始记录和背景数据的说明判定。, en: "A person judges this, from the records and the data sets' descriptions."}
  judge-consistency: {zh: 由评审人员确认假设、方法和数据与评价的目的和范围一致。, en: "A person confirms that assumptions, methods and data fit the goal and scope."}
  look-at: {zh: "需核实：{names}", en: "To be looked into: {names}"}
  no-variants: {zh: 全球变暖的结果不完整，未作情景比较。, en: "Global warming is not fully assessed, so no variants are compared."}

  # Figures and what goes into them
  output: {zh: 合格产品产量, en: Conforming output}
  density: {zh: 密度, en: Density}
  functional-unit: {zh: 功能单位, en: Functional unit}
  total-output-mass: {zh: 合格产品产量（质量）, en: "Conforming output, by mass"}
  total-output-volume: {zh: 合格产品产量（体积）, en: "Conforming output, by volume"}
  total-lees-recovered: {zh: 回收利用的酒糟, en: Lees recovered}
  packaging-recyclable: {zh: 产品包装可再生利用率, en: Recyclable share of the packaging}
  mass-in-case: {zh: "{row.name}：每箱质量", en: "{row.name}: mass in a case"}
  score: {zh: "{row.name}：可循环为 1，否则为 0", en: "{row.name}: 1 if recyclable, else 0"}
  factor-of: {zh: "{name}的排放因子", en: "Emission factor of {name}"}
  table-b4: {zh: 表 B.4 的因子, en: Factors of table B.4}
  from-model: {zh: 生命周期模型的结果, en: Result of the life cycle model}
  licensed-flows: {zh: 许可数据库的基本流, en: Flows of licensed databases}
  footprint-materials: {zh: 原料获取阶段的温室气体排放, en: Greenhouse gases of raw materials}
  footprint-production: {zh: 生产阶段的温室气体排放, en: Greenhouse gases of production}
  footprint-storage: {zh: 贮存阶段的温室气体排放, en: Greenhouse gases of storage}
  footprint-transport: {zh: 运输阶段的温室气体排放, en: Greenhouse gases of transport}
  footprint-inbound: {zh: 出厂前运输的温室气体排放, en: Greenhouse gases of transport up to the gate}
  footprint-recovery: {zh: 回收阶段的温室气体排放, en: Greenhouse gases of recovery}
  footprint-other: {zh: A.4 公式之外的温室气体排放, en: Greenhouse gases outside the formulas of A.4}
  footprint-gate: {zh: 从摇篮到大门的温室气体排放, en: Greenhouse gases from cradle to gate}
  footprint-total: {zh: 碳足迹总量, en: Total carbon footprint}
  carbon-footprint: {zh: 每吨产品的碳足迹（从摇篮到大门）, en: "Carbon footprint per tonne, cradle to gate"}
  footprint-gate-per-unit: {zh: 每 500 mL 的碳足迹（从摇篮到大门）, en: "Carbon footprint per 500 mL, cradle to gate"}
  footprint-per-tonne: {zh: 每吨产品的碳足迹（五个阶段）, en: "Carbon footprint per tonne, five stages"}
  footprint-per-unit: {zh: 每 500 mL 的碳足迹（五个阶段）, en: "Carbon footprint per 500 mL, five stages"}
  cut-off-each: {zh: 最大一项舍弃的输入占产品质量的比例, en: "Largest input cut off, as a share of the product's mass"}
  cut-off-total: {zh: 舍弃的输入合计占产品质量的比例, en: "All inputs cut off, as a share of the product's mass"}
  cut-off-waste: {zh: 最大一项舍弃的废弃物占废弃物总量的比例, en: "Largest waste cut off, as a share of all waste"}
  product-mass: {zh: 产品质量, en: Mass of the product}
  per-unit-note: {zh: 各项质量均按一个功能单位计。, en: All masses are for one functional unit.}
  variant-gate: {zh: 系统边界：不含流通和废弃物回收处理, en: "Boundary: without distribution and waste recovery"}
  variant-no-credit: {zh: 分配：回收的材料不予抵扣, en: "Allocation: no credit for what is recovered"}
  variant-ipcc-2021: {zh: 特征化：改用 IPCC 2021 的因子（现成的二氧化碳当量不变）, en: "Factors: IPCC 2021 (ready-made CO₂e figures stay)"}

  # Headings
  heading-practice: {zh: 工艺装备与节能减排, en: Technology and environmental measures}
  heading-practice-technology: {zh: 先进技术工艺和装备, en: Advanced processes and equipment}
  heading-practice-measures: {zh: 节能、节水、减污、降碳等措施和成效, en: Measures and their effects}
  heading-practice-research: {zh: 研发成果和专利, en: Research and patents}
  heading-practice-other: {zh: 其他情况, en: Other matters}
  heading-goal: {zh: 评价目的, en: Goal}
  heading-site-data: {zh: 现场数据, en: Site data}
  heading-background-data: {zh: 背景数据, en: Background data}
  heading-data-quality: {zh: 数据质量, en: Data quality}
  heading-inventory-results: {zh: 清单结果, en: Inventory results}
  heading-footprint: {zh: 产品碳足迹, en: Carbon footprint}
  heading-robustness: {zh: 模型的稳健性与局限性, en: Robustness and limitations}
  heading-completeness: {zh: 完整性检查, en: Completeness check}
  heading-sensitivity: {zh: 敏感性检查, en: Sensitivity check}
  heading-consistency: {zh: 一致性检查, en: Consistency check}
  heading-proposals: {zh: 绿色设计改进建议, en: Proposals for improvement}
  heading-packaging-picture: {zh: 产品原始包装图, en: Picture of the packaging}
  heading-materials: {zh: 产品生产材料清单, en: Bill of materials}
  heading-flow-chart: {zh: 生产工艺流程图, en: Process flow chart}
  heading-data-sheets: {zh: 各单元过程的数据收集表, en: Data sheets of the unit processes}

  # The report
  type-and-package: {zh: 香型与包装, en: Type and packaging}
  aroma: {zh: 香型, en: Aroma type}
  aroma-sauce: {zh: 酱香型, en: sauce aroma (jiangxiang)}
  aroma-strong: {zh: 浓香型, en: strong aroma (nongxiang)}
  aroma-light: {zh: 清香型, en: light aroma (qingxiang)}
  aroma-sesame: {zh: 芝麻香型, en: sesame aroma (zhimaxiang)}
  maker: {zh: 生产厂家, en: Manufacturer}
  bottles: {zh: "{baijiu.case.bottle} × {baijiu.case.bottles}", en: "{baijiu.case.bottle} × {baijiu.case.bottles}"}
  case-size: {zh: 每箱规格, en: One case}
  case-materials: {zh: 包装材质, en: Packaging materials}
  goal:
    zh: 本评价依据 GB/T 24040 和 GB/T 24044，量化该白酒从原料获取到废弃物回收的资源消耗和环境影响，找出主要环节，为产品的绿色设计、工艺改进和环境声明提供依据。饮用不消耗能源和物料，不单列使用阶段。
    en: >-
      Following GB/T 24040 and GB/T 24044, this study quantifies what the baijiu consumes and emits from raw materials
      to waste recovery, and finds where most of it arises, to guide design, process changes and environmental claims.
      Drinking takes no energy or material, so use is not a stage of its own.
  own-background:
    zh: 本研究自建的其他背景过程及其来源见附件中的数据收集表。
    en: "The study's own background processes, with their sources, are among the data sheets in the annexes."
  cut-off-table: {zh: 取舍准则的符合性, en: Conformity with the cut-off rules}
  site-text:
    zh: 现场数据为统计期内的总量，除以合格产品产量后折算到功能单位。各项数据及其来源见附件中的数据收集表。
    en: >-
      Site data are totals for the period, divided by the conforming output to give amounts per functional unit.
      The data sheets in the annexes list each with its source.
  allocation-text:
    zh: 所列消耗和排放全部由本产品承担，酒糟等其他产出不分担负荷。回收的材料按 A.4.5 抵扣其所替代材料的负荷。
    en: >-
      The product bears all that is listed; lees and other outputs bear none of it. By A.4.5, what is recovered
      is credited with the burden of the material that it replaces.
  factor-table: {zh: 清单因子归类与特征化因子, en: Classification and characterization factors}
  factors: {zh: 物质及其因子（每 kg）, en: Substances and their factors (per kg)}
  further-text:
    zh: B.9.1 还要求初级能源、不可再生资源和水资源消耗，但未给出因子，下表采用通用方法计算。初级能源消耗即生命周期能耗，燃料按高位热值计；不可再生资源消耗由下表的矿产资源和上表的化石燃料两项组成；水资源消耗为取水量减去排回淡水水体的水量。
    en: >-
      B.9.1 also asks for primary energy, non-renewable resources and water, but gives no factors, so common methods
      are used below. Primary energy is the life cycle's energy use, with fuels at gross calorific value.
      Non-renewable resources are the elements below and the fossil fuels above. Water consumption is what is
      withdrawn less what is returned to fresh water.
  further-results: {zh: 资源消耗结果, en: Resource use}
  footprint-text:
    zh: 碳足迹按 A.4 分原料获取、生产、贮存、运输和回收五个阶段核算，各项为活动数据与排放因子之积，与生命周期评价使用同一组数据。
    en: >-
      By A.4 the footprint has five stages: raw materials, production, storage, transport and recovery. Each term is
      an amount times its emission factor, from the same rows as the life cycle assessment.
  scope: {zh: 核算范围, en: Scope}
  scope-gate: {zh: 从摇篮到大门（表 1）, en: Cradle to gate (table 1)}
  scope-whole: {zh: 五个阶段合计（A.4.6）, en: All five stages (A.4.6)}
  stage-materials: {zh: 原料获取, en: Raw materials}
  stage-production: {zh: 生产, en: Production}
  stage-storage: {zh: 贮存, en: Storage}
  stage-transport: {zh: 运输, en: Transport}
  stage-recovery: {zh: 回收, en: Recovery}
  stage-none: {zh: A.4 公式之外（只计入全球变暖）, en: Outside the formulas of A.4 (in global warming only)}
  stage-table: {zh: 各阶段的碳足迹, en: Carbon footprint by stage}
  in-period-kg: {zh: 统计期排放量（kg CO₂ eq）, en: In the period (kg CO₂ eq)}
  per-tonne: kg CO₂ eq/t
  per-bottle: kg CO₂ eq/500 mL
  share: {zh: 占总量（%）, en: Of the total (%)}
  term-table: {zh: 碳足迹的活动数据和排放因子, en: Amounts and emission factors of the footprint}
  item-and-source: {zh: 项目及因子来源, en: "Item, and source of its factor"}
  activity: {zh: 活动数据, en: Amount}
  factor: {zh: 排放因子, en: Factor}
  other-before:
    zh: "全球变暖的结果等于五个阶段的碳足迹加上公式之外的工艺排放、废物处理等，后者每 500 mL 为"
    en: "Global warming is the five-stage footprint plus what its formulas leave out, such as process emissions and waste treatment. That part is"
  other-after: {zh: "{unit}。", en: "{unit} per 500 mL."}
  probe: {zh: 检查项, en: What was checked}
  probe-found: {zh: 情况, en: Found}
  probe-outcome: {zh: 结果, en: Outcome}
  sound: {zh: 未见问题, en: no issue}
  unsound: {zh: 需核实, en: to look into}
  untold: {zh: 数据不足, en: not enough data}
  data-of: {zh: "{stage}阶段的数据", en: "{stage} data"}
  rows-counted: {zh: "已计入 {count} 项", en: "Rows counted: {count}"}
  coverage: {zh: 背景数据覆盖全部规定的指标, en: The background covers every prescribed result}
  partial: {zh: "不完整：{names}", en: "Partial: {names}"}
  probe-packaging: {zh: 包材总量与每箱用量相符, en: Total packaging agrees with that of a case}
  packaging-ratio:
    zh: "包材总量为按箱数推算值的 {share} %（本软件的容差为 ± {tolerance}）"
    en: "The total is {share} % of what the cases filled would take (the software allows ± {tolerance})"
  probe-recovered: {zh: 抵扣的回收材料不超过包材总量, en: Credited materials do not exceed the packaging}
  recovered-ratio: {zh: "回收量为包材总量的 {share} %", en: "They are {share} % of the packaging"}
  probe-co2: {zh: 填报的二氧化碳与燃料用量相符, en: The stated CO₂ agrees with the fuel burnt}
  co2-ratio:
    zh: "填报值为按缺省燃料参数推算值的 {share} %（本软件的容差为 ± {tolerance}）"
    en: "It is {share} % of what default fuel properties give (the software allows ± {tolerance})"
  probe-water: {zh: 废水产生量不超过取水量, en: Wastewater does not exceed fresh water}
  water-ratio: {zh: "废水为取水量的 {share} %", en: "Wastewater is {share} % of fresh water"}
  probe-grid: {zh: 未混用两种口径的缺省电力因子, en: The default electricity factors have one basis}
  grid-mixed: {zh: 同时使用了电力碳足迹因子和电网二氧化碳排放因子, en: Both a life cycle footprint and a direct CO₂ factor are used}
  probe-transport: {zh: 同一类货物的运输只按一种方式填报, en: Each kind of cargo has its transport stated one way}
  transport-twice: {zh: 既按物料行又按车辆填报，可能重复, en: "It is stated both on the rows and by vehicle, and may count twice"}
  consistency-text:
    zh: 评价指标、碳足迹和生命周期评价取自同一组数据，各阶段使用同一功能单位和同一套特征化因子。软件另作了下列交叉核对。
    en: >-
      The indicators, the footprint and the life cycle assessment come from one set of rows, with one functional unit
      and one set of factors in all stages. The software also makes these cross-checks.
  as-assessed: {zh: 本报告的设定, en: As assessed}
  variant: {zh: 情景, en: Variant}
  change: {zh: 变化（%）, en: Change (%)}
  variant-table: {zh: 方法选择对全球变暖结果的影响, en: How choices of method move global warming}
  robustness-table: {zh: 稳健性评价小结, en: Robustness in sum}
  publicity:
    zh: 按第 7 章，产品须满足基本要求和评价指标、提供生命周期评价报告，并经公示后，方可称为绿色设计产品。本报告不构成公示。
    en: >-
      By clause 7, a product may be called a green-design product only once it meets the requirements, has its life
      cycle report, and has been put on public notice. This report is not that notice.

  # The data sheets
  sheet-date: {zh: 制表日期, en: Compiled on}
  sheet-author: {zh: 制表人, en: Compiled by}
  sheet-period: {zh: 时段, en: Period}
  sheet-b1: {zh: 备料和生产阶段清单（对应表 B.1）, en: Materials and production (after table B.1)}
  sheet-b2: {zh: 运输和贮存清单（对应表 B.2）, en: Transport and storage (after table B.2)}
  sheet-b5: {zh: 回收阶段清单, en: Recovery}
  sheet-products: {zh: 产品产出, en: Products}
  sheet-materials: {zh: 原材料消耗, en: Materials}
  sheet-energy: {zh: 能源消耗, en: Energy}
  sheet-water: {zh: 水资源消耗, en: Fresh water}
  sheet-packaging: {zh: 包材, en: Packaging}
  sheet-to-air: {zh: 排放到空气, en: Emissions to air}
  sheet-to-water: {zh: 排放到水体, en: Emissions to water}
  sheet-wastes: {zh: 固体废弃物, en: Solid waste}
  sheet-other: {zh: 其他, en: Other}
  sheet-records: {zh: 仅用于评价指标的数据, en: Used for the indicators only}
  sheet-transport: {zh: 运输, en: Transport}
  sheet-storage: {zh: 贮存, en: Storage}
  sheet-recovery: {zh: 回收用能、回收的材料和处置的包装, en: "Energy used, materials recovered and packaging disposed of"}
  material: {zh: 材料, en: Material}
  amount: {zh: 统计期数量, en: In the period}
  data-source: {zh: 数据来源, en: Data source}
  remarks: {zh: 备注, en: Remarks}
  cut-off-because: {zh: "舍弃：{reason}", en: "Cut off: {reason}"}
  credited: {zh: 予以抵扣, en: credited}
  hazardous: {zh: 危险物质, en: hazardous}
