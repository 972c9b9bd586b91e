# Our own words, and model-labelled in Chinese. None is quoted from the standard.
messages:
  restated:
    zh: >-
      本文件依据 EN 15804+A2 的转述资料编制，未对照标准原文，也未对照任何 EPD 体系的产品类别规则。带 † 的条款号和要求未经证实。注册前应由核查人员对照原文确认。
    en: >-
      This document follows a restatement of EN 15804+A2. Neither the standard's own text nor a programme's
      product category rules were at hand, and a clause or rule marked † is unconfirmed.
      The verifier should hold it against those texts before registration.
  restated-short: {zh: 本声明依据 EN 15804+A2 的转述资料编制，未对照标准原文。, en: "This declaration follows a restatement of EN 15804+A2, not its own text."}
  summary:
    zh: 本报告是{assessment.product}环境产品声明的项目报告，供核查人员使用，不对外发布。声明的模块为：{declared}。
    en: "This is the project report behind the EPD of {assessment.product}. It is for the verifier, and is not published. The modules declared are {declared}."

  heading-goal: {zh: 研究目的, en: Goal}
  heading-function: {zh: 单位与基本设定, en: Unit and basic choices}
  heading-content: {zh: 成分声明, en: Content declaration}
  heading-materials: {zh: 产品和包装的材料, en: Materials of product and packaging}
  heading-svhc: {zh: 高度关注物质, en: Substances of very high concern}
  heading-carbon: {zh: 生物碳, en: Biogenic carbon}
  heading-feedstock: {zh: 用作原材料的能量, en: Energy used as material}
  heading-balances: {zh: 碳和能量的平衡, en: Balances of carbon and energy}
  heading-electricity: {zh: 制造用电, en: Electricity in manufacturing}
  heading-data: {zh: 数据质量评价, en: Rating of data quality}
  heading-collection: {zh: 数据收集, en: Data collection}
  heading-module-scenarios: {zh: 情景及附加技术信息, en: Scenarios and technical information}
  heading-module-tables: {zh: 运输、施工、使用和拆除, en: "Delivery, installation, use and deconstruction"}
  heading-service-life: {zh: 参考使用寿命, en: Reference service life}
  heading-end-of-life: {zh: 生命末期（C2-C4）, en: End of life (C2-C4)}
  heading-module-d: {zh: 系统边界之外（D）, en: Beyond the system boundary (D)}
  heading-gaps: {zh: 结果的使用与完整性, en: Use and completeness of the results}
  heading-results: {zh: 各模块的结果, en: Results by module}
  heading-releases: {zh: 向室内空气、土壤和水体的释放, en: "Releases to indoor air, soil and water"}
  heading-other-information: {zh: 其他环境信息, en: Other environmental information}
  heading-abbreviations: {zh: 缩略语, en: Abbreviations}
  heading-versions: {zh: 版本说明, en: Version history}
  heading-value-choices: {zh: 价值选择, en: Value choices}
  heading-conclusions: {zh: 结论, en: Conclusions}
  heading-review: {zh: 核查, en: Verification}

  core-rules: {zh: 核心规则, en: Core rules}
  no-operator: {zh: 未指定执行机构, en: No programme operator is named}
  copyright-text: {zh: 本声明归 EPD 所有者独有，并由其承担责任。, en: "This declaration belongs to its owner, who alone is liable for it."}
  comparability-text:
    zh: 不符合 EN 15804 或出自不同体系的建筑产品 EPD 未必可比。比较须在建筑层面进行，且功能、系统边界、情景、数据质量和评价方法应相同。
    en: >-
      EPDs of construction products may not be comparable unless they follow EN 15804 and one programme.
      A comparison is made in a building, with the same function, boundary, scenarios, data quality and methods.
  declared-unit: {zh: 声明单位, en: Declared unit}
  functional-unit: {zh: 功能单位, en: Functional unit}
  unit-label: {zh: "{unit-kind}", en: "{unit-kind}"}
  product-mass: {zh: 产品质量（不含包装）, en: "Mass of the product, without packaging"}
  conversion: {zh: 质量换算系数, en: Conversion factor to mass}
  service-life: {zh: 参考使用寿命, en: Reference service life}
  type: {zh: EPD 类型, en: Type of EPD}
  type-cradle-to-gate-c-d: {zh: 从摇篮到大门，含模块 C1-C4 和 D, en: "Cradle to gate, with modules C1-C4 and D"}
  type-cradle-to-gate-c-d-options: {zh: 从摇篮到大门，含可选模块、模块 C1-C4 和 D, en: "Cradle to gate with options, modules C1-C4 and D"}
  type-cradle-to-grave: {zh: 从摇篮到坟墓，含模块 D, en: "Cradle to grave, with module D"}
  type-cradle-to-gate: {zh: 从摇篮到大门, en: Cradle to gate}
  type-cradle-to-gate-options: {zh: 从摇篮到大门，含可选模块, en: Cradle to gate with options}
  basis: {zh: 声明的对象, en: The results are of}
  basis-specific: {zh: 单一产品, en: One specific product}
  basis-weighted-average: {zh: 多个产品或生产场所的加权平均, en: A weighted average of several products or sites}
  basis-representative: {zh: 多个产品或生产场所的代表性产品, en: A representative of several products or sites}
  basis-worst-case: {zh: 多个产品或生产场所中的最不利情形, en: The worst case of several products or sites}
  geography: {zh: 地域范围, en: Geographical scope}
  method: {zh: 特征化因子, en: Characterization factors}
  method-name: {zh: EF 3.1；不作归一化和加权, en: "EF 3.1, without normalization or weighting"}
  modules: {zh: 声明的模块, en: Modules declared}
  module: {zh: 模块, en: Module}
  status: {zh: 声明, en: Declared}
  covers: {zh: 包含的内容, en: What it covers}
  modules-legend: {zh: X：已声明。ND：未声明，不表示结果为零。, en: "X: declared. ND: not declared, which is not zero."}
  covers-A1: {zh: 原材料的开采和加工，二次原料的加工, en: "Extraction and processing of raw materials, and processing of secondary ones"}
  covers-A2: {zh: 原材料运至工厂, en: Carrying materials to the factory}
  covers-A3: {zh: 产品和包装的制造，生产废物的处理, en: "Making product and packaging, and treating the factory's waste"}
  covers-A4: {zh: 产品及包装运至工地, en: Carrying product and packaging to the site}
  covers-A5: {zh: 安装，施工损耗，包装废物的处理, en: "Installing, losses on site, and treating the packaging waste"}
  covers-B1: {zh: 使用中的释放, en: Releases in use}
  covers-B2: {zh: 使用寿命内的维护, en: Maintenance over the service life}
  covers-B3: {zh: 使用寿命内的修理, en: Repair over the service life}
  covers-B4: {zh: 使用寿命内的更换, en: Replacement over the service life}
  covers-B5: {zh: 使用寿命内的翻新, en: Refurbishment over the service life}
  covers-B6: {zh: 运行所用的能源, en: Energy to operate the product}
  covers-B7: {zh: 运行所用的水, en: Water to operate the product}
  covers-C1: {zh: 从建筑中拆除, en: Taking the product out of the building}
  covers-C2: {zh: 废物运至处理或处置场所, en: Carrying the waste to processing or disposal}
  covers-C3: {zh: 为再使用、回收利用或能量回收所作的处理, en: "Processing for reuse, recycling or energy recovery"}
  covers-C4: {zh: 填埋，以及作为处置的焚烧, en: "Landfill, and incineration that counts as disposal"}
  covers-D: {zh: 净输出的材料和能量的潜在效益与负荷, en: Potential benefits and loads of net outputs of material and energy}
  none-C3: {zh: 本情景中没有废物送去回收, en: No waste goes to recovery in this scenario}
  none-C4: {zh: 本情景中没有废物送去处置, en: No waste goes to disposal in this scenario}
  none-D: {zh: 没有二次材料或能量的净流量越过系统边界, en: No net flow of secondary material or energy crosses the boundary}
  d-apart: {zh: 模块 D 位于系统边界之外，单独列出，不得与模块 A 至 C 相加。, en: "Module D lies beyond the system boundary. It stands apart, and must not be added to modules A to C."}
  built-in: {zh: 安装后与其他产品不可分离, en: Inseparably built in}
  unidentifiable: {zh: 生命末期无法辨认, en: Unidentifiable at end of life}
  no-biogenic-carbon: {zh: 不含生物碳, en: Free of biogenic carbon}
  scenarios-at: {zh: 生命末期情景的出处, en: Where end-of-life scenarios are found}
  flow: {zh: 产品系统, en: The product system}
  flow-supply: {zh: 原材料及其运输（A1、A2）, en: "Raw materials and their transport (A1, A2)"}
  flow-factory: {zh: 制造（A3）, en: Manufacturing (A3)}
  flow-site: {zh: "工地和建筑（{declared[row in a4-a5 + b1-b7]}）", en: "Site and building ({declared[row in a4-a5 + b1-b7]})"}
  flow-end: {zh: 生命末期（C1-C4）, en: End of life (C1-C4)}
  flow-beyond: {zh: 下一个产品系统（D）, en: The next product system (D)}

  product-content: {zh: "产品的材料组成（每 {labels.functional_unit}）", en: "Content of the product, per {labels.functional_unit}"}
  packaging-content: {zh: "包装材料（每 {labels.functional_unit}）", en: "Packaging, per {labels.functional_unit}"}
  no-packaging: {zh: 未申报包装。, en: No packaging is declared.}
  material: {zh: 材料, en: Material}
  mass: {zh: 质量, en: Mass}
  mass-kg: {zh: 质量（kg）, en: Mass (kg)}
  share-percent: {zh: 占比（%）, en: Share (%)}
  share-of: {zh: "{part.name}与产品的质量比", en: "{part.name}, as a share of the product's mass"}
  of-product-percent: {zh: 与产品质量之比（%）, en: Of the product's mass (%)}
  recycled: {zh: 二次原料含量, en: Secondary material}
  recycled-percent: {zh: 二次原料（%）, en: Secondary material (%)}
  carbon-percent: {zh: 生物碳（%）, en: Biogenic carbon (%)}
  declared-content: {zh: 已声明材料占产品质量的比例, en: Share of the product's mass whose material is declared}
  material-yield: {zh: 产品质量与 A1-A3 物料投入之比, en: Mass of the product over the materials put into A1-A3}
  other-materials: {zh: 其他材料, en: Other materials}
  whole-product: {zh: 产品, en: Product}
  whole-packaging: {zh: 包装, en: Packaging}
  no-svhc: {zh: 产品不含质量分数超过 0.1 % 的高度关注物质（REACH 候选清单）。, en: The product holds no substance of very high concern (REACH candidate list) above 0.1 % of its mass.}
  svhc-table: {zh: 高度关注物质, en: Substances of very high concern}
  substance: {zh: 物质, en: Substance}
  cas: {zh: CAS 号, en: CAS number}
  biogenic-carbon: {zh: 生物碳含量, en: Biogenic carbon content}
  carbon-table: {zh: "出厂时的生物碳含量（每 {labels.functional_unit}）", en: "Biogenic carbon at the factory gate, per {labels.functional_unit}"}
  carbon-product: {zh: 产品中的生物碳, en: Biogenic carbon in the product}
  carbon-packaging: {zh: 包装中的生物碳, en: Biogenic carbon in the packaging}
  unstated-carbon-product: {zh: 产品中生物质材料和未注明材料的比例, en: Share of the product that is or may be biogenic}
  unstated-carbon-packaging: {zh: 包装中生物质材料和未注明材料的比例, en: Share of the packaging that is or may be biogenic}
  kg-carbon: {zh: 含量（kg C）, en: Content (kg C)}
  carbon-omitted: {zh: 省略：生物质材料低于 5 %, en: "Omitted: biogenic materials are below 5 %"}
  carbon-note: {zh: 1 kg 生物碳相当于 44/12 kg CO₂。, en: 1 kg of biogenic carbon is 44/12 kg of CO₂.}
  carbon-balance:
    zh: 这部分碳在 A1-A3 中按 -1 计入，离开系统时按 +1 计入：包装在 A5，产品在 C3 或 C4，填埋也不例外。因此生物源二氧化碳在 A 至 C 内合计为零，模块 D 不含此项。甲烷不在此平衡之内。
    en: >-
      This carbon counts -1 in A1-A3, and +1 where it leaves: packaging in A5, and the product in C3 or C4,
      landfill included. Biogenic CO₂ so sums to zero over A to C, and module D holds none. Methane lies outside this balance.
  packaging-at-gate: {zh: 因未声明 A5，包装的生物碳已在 A1-A3 内平衡。, en: "As A5 is not declared, the packaging's carbon is balanced within A1-A3."}
  carbon-counted:
    zh: 产品和包装所含的生物源二氧化碳，进入系统计 -1，离开计 +1。清单和数据库中其余的生物源二氧化碳，吸收与排放均计 0；这是本软件保证平衡的做法。土地利用的二氧化碳计 -1 和 +1，生物源甲烷采用化石源甲烷的因子。
    en: >-
      Biogenic CO2 held in product and packaging counts -1 on entering and +1 on leaving. All other biogenic CO2
      of the inventory and the databases counts 0 both ways, which is this software's way to keep the balance.
      Land-use CO2 counts -1 and +1, and biogenic methane takes the factor of fossil methane.
  uptake: {zh: "进入系统的生物源二氧化碳（{whose-name}）", en: "Biogenic CO₂ that enters ({whose-name})"}
  release: {zh: "离开系统的生物源二氧化碳（{stream.name}）", en: "Biogenic CO₂ that leaves ({stream.name})"}
  packaging-release: {zh: 随包装离开的生物源二氧化碳, en: Biogenic CO₂ that leaves with the packaging}
  secondary-material: {zh: "二次原料（{whose-name}）", en: "Secondary material ({whose-name})"}

  heating-value: {zh: 低位热值, en: Net heating value}
  heating-value-unit: {zh: 低位热值（MJ/kg）, en: Net heating value (MJ/kg)}
  counts-in: {zh: 计入, en: Counts in}
  feedstock-table: {zh: 含有能量的材料, en: Materials that hold energy}
  no-feedstock: {zh: 未申报含有能量的材料。, en: No material is declared to hold energy.}
  energy-per: {zh: 可再生, en: Renewable}
  energy-penr: {zh: 不可再生, en: Non-renewable}
  feedstock-in: {zh: "进入系统的{energy-name}原料能（{whose-name}）", en: "{energy-name} feedstock energy that enters ({whose-name})"}
  feedstock-uncounted: {zh: "背景数据未计入的{energy-name}原料能（{whose-name}）", en: "{energy-name} feedstock energy that the data lack ({whose-name})"}
  feedstock-held: {zh: "废物所含的{energy-name}原料能（{stream.name}）", en: "{energy-name} feedstock energy in the waste ({stream.name})"}
  feedstock-out: {zh: "{energy-name}原料能的变化（{stream.name}）", en: "{energy-name} feedstock energy, change ({stream.name})"}
  feedstock-useful: {zh: "输出利用的{energy-name}原料能（{stream.name}）", en: "{energy-name} feedstock energy passed on ({stream.name})"}
  option-A:
    zh: PERM 和 PENRM 按 PCR 2019:14 附录 3 的方案 A†：材料离开系统时全部扣除，其中损失的能量转入 PERE 或 PENRE。
    en: "PERM and PENRM follow option A† of PCR 2019:14, annex 3: all is subtracted where the material leaves, and what is wasted moves to PERE or PENRE."
  option-B:
    zh: PERM 和 PENRM 按 PCR 2019:14 附录 3 的方案 B：只扣除得到利用的能量，填埋或焚烧中损失的能量不予扣除。
    en: "PERM and PENRM follow option B of PCR 2019:14, annex 3: only energy that leaves usefully is subtracted, and what is lost in landfill or incineration stays."
  option-C:
    zh: PERM 和 PENRM 按 PCR 2019:14 附录 3 的方案 C†：扣除得到利用的能量，焚烧中损失的能量转入 PERE 或 PENRE，填埋的能量不予扣除。
    en: "PERM and PENRM follow option C† of PCR 2019:14, annex 3: energy that leaves usefully is subtracted, incineration losses move to PERE or PENRE, and landfilled energy stays."
  no-option: {zh: 研究未选定 PERM 和 PENRM 的计算方案，暂按方案 B 计算。, en: "The study chooses no option for PERM and PENRM, so they are calculated by option B."}
  packaging-energy-stays: {zh: 未声明包装废物的去向，故包装所含的能量留在 A1-A3 中。, en: "The fate of the packaging is not declared, so its energy stays in A1-A3."}
  foreground:
    zh: PERM、PENRM、SM、RSF、NRSF 和各项输出流只统计本产品系统自身的过程，以及供应商 EPD 给出的数值，不含背景数据库内部的此类流。
    en: "PERM, PENRM, SM, RSF, NRSF and the output flows count this system's own processes and what suppliers' EPDs state, and no such flows within a background database."

  ratings: {zh: 数据的代表性, en: Representativeness of the data}
  rated-data: {zh: 数据, en: Data}
  geographical: {zh: 地域, en: Geography}
  technological: {zh: 技术, en: Technology}
  temporal: {zh: 时间, en: Time}
  ratings-note: {zh: 由编制人员按附录 E 的五个等级评定：很好、好、一般、差、很差。, en: "Rated by the practitioner on the five levels of annex E: very good, good, fair, poor and very poor."}
  level-very-good: {zh: 很好, en: very good}
  level-good: {zh: 好, en: good}
  level-fair: {zh: 一般, en: fair}
  level-poor: {zh: 差, en: poor}
  level-very-poor: {zh: 很差, en: very poor}
  cut-off-rule:
    zh: 每个单元过程舍弃的输入不得超过其质量和能量的 1 %，每个模块不得超过 5 %（6.3.6†）。本软件把 A1-A3 视为一个模块，质量不计用水，并以交付能量代替一次能源。
    en: >-
      Inputs may be cut off up to 1 % of a unit process's mass and energy, and 5 % of a module's (6.3.6†).
      This software takes A1-A3 as one module, leaves water out of the mass, and counts delivered energy for primary energy.
  cut-off-shares: {zh: 舍弃的比例, en: Shares cut off}
  cut-mass-process: {zh: "舍弃的质量（{results.datasets[process].process}）", en: "Mass cut off ({results.datasets[process].process})"}
  cut-energy-process: {zh: "舍弃的能量（{results.datasets[process].process}）", en: "Energy cut off ({results.datasets[process].process})"}
  cut-mass-module: {zh: "舍弃的质量（{module}）", en: "Mass cut off ({module})"}
  cut-energy-module: {zh: "舍弃的能量（{module}）", en: "Energy cut off ({module})"}
  allocation-rule:
    zh: 过程应先尽量细分。共生产品的收入相差超过 25 % 时按经济价值分配，否则按物理量分配（6.4.3.2）。生物碳和原料能始终随实物流计，已参与分配的共生产品不计入模块 D。
    en: >-
      Processes are first subdivided. Co-products are allocated by economic value if their revenues differ by over 25 %,
      and else physically (6.4.3.2). Biogenic carbon and feedstock energy always follow the physical flow,
      and an allocated co-product earns nothing in module D.
  value-choices:
    zh: 结果未作归一化或加权。特征化方法、100 年的时间尺度、分配方式、生命末期情景以及对条文的解读均含有价值选择，已在相应章节说明。
    en: >-
      Nothing is normalized or weighted. The characterization methods, the horizon of 100 years, the allocation,
      the end-of-life scenario and the readings of the standard are value choices, and each is stated in its section.

  scenario-of: {zh: "{stage.title}的情景（每 {labels.functional_unit}）", en: "Scenario of {stage.title}, per {labels.functional_unit}"}
  scenario: {zh: 情景, en: Scenario}
  vehicle: {zh: 运输工具, en: Vehicle}
  distance: {zh: 运输距离, en: Distance}
  key-fuel_use: {zh: 燃料消耗, en: Fuel use}
  key-load_factor: {zh: 装载率（含空载返程）, en: "Load factor, with empty returns"}
  key-bulk_density: {zh: 堆积密度, en: Bulk density}
  key-volume_factor: {zh: 容积利用系数, en: Volume factor}
  wastage: &wastage {zh: 施工损耗率, en: Wastage on site}
  key-wastage: *wastage
  in-kwh: {zh: "{x.amount.to('kWh')} kWh", en: "{x.amount.to('kWh')} kWh"}
  key-cycle: {zh: 周期或次数, en: Cycle}
  inspection: {zh: 检查, en: Inspection}
  key-power: {zh: 功率, en: Power}
  performance: {zh: 性能, en: Performance}
  input-of: {zh: "投入：{x.name}", en: "Input: {x.name}"}
  waste-of: {zh: "废物：{x.name}", en: "Waste: {x.name}"}
  emission-of: {zh: "排放：{x.name}", en: "Emission: {x.name}"}
  freight: {zh: "{module} 的运输量（第 {number} 段）", en: "Freight in {module}, leg {number}"}
  condition-quality: {zh: 产品质量, en: Quality of the product}
  condition-design: {zh: 设计参数, en: Design}
  condition-workmanship: {zh: 施工质量, en: Workmanship}
  condition-indoor: {zh: 室内环境, en: Indoor environment}
  condition-outdoor: {zh: 室外环境, en: Outdoor environment}
  condition-usage: {zh: 使用条件, en: Usage}
  condition-maintenance: {zh: 维护, en: Maintenance}
  routes-of: {zh: "{whose}废弃后的去向（每 {labels.functional_unit}）", en: "{whose} waste by route, per {labels.functional_unit}"}
  energy-of: {zh: "{whose}废物的能量回收", en: "{whose} waste: energy recovery"}
  route: {zh: 去向, en: Route}
  route-share: {zh: 该去向的比例, en: Share on this route}
  collection: {zh: 收集方式, en: Collected}
  collected-separately: {zh: 分类收集, en: separately}
  collected-mixed: {zh: 与建筑垃圾混合收集, en: with mixed waste}
  distance-km: {zh: 运距（km）, en: Distance (km)}
  heat-percent: {zh: 供热效率（%）, en: Heat exported (%)}
  electricity-percent: {zh: 发电效率（%）, en: Electricity exported (%)}
  heat-efficiency: {zh: 供热效率, en: Efficiency of heat export}
  electricity-efficiency: {zh: 发电效率, en: Efficiency of electricity export}
  r1-column: R1
  r1: {zh: "能效 R1（{stream.name}）", en: "Energy efficiency R1 ({stream.name})"}
  r1-note: {zh: 效率按低位热值计。R1 是欧盟指令 2008/98/EC 附件二的能效指标。, en: "Efficiencies are of the net heating value. R1 is the energy efficiency of Directive 2008/98/EC, annex II."}
  r1-estimated: {zh: 未给出焚烧厂的数据，故按输出效率估算，不计辅助燃料和外购能源。, en: "Without the plant's data, it is estimated from the export efficiencies, with no auxiliary fuel or imported energy."}
  plant-electricity: {zh: 焚烧厂的年发电量, en: Electricity that the plant makes}
  plant-heat: {zh: 焚烧厂的年供热量, en: Heat that the plant supplies}
  plant-fuel: {zh: 辅助燃料的能量, en: Energy of auxiliary fuel}
  plant-imported: {zh: 其他外购能量, en: Other imported energy}
  plant-waste: {zh: 废物所含的能量, en: Energy in the waste}
  climate-factor: {zh: 气候修正系数, en: Climate correction factor}
  reuse: {zh: 再使用, en: reuse}
  recycling: {zh: 回收利用, en: recycling}
  fuel: {zh: 二次燃料, en: use as secondary fuel}
  incineration: {zh: 焚烧, en: incineration}
  landfill: {zh: 填埋, en: landfill}
  stream: {zh: "{what}：{fate}", en: "{what} to {fate}"}
  stream-mass: {zh: "质量（{stream.name}）", en: "Mass ({stream.name})"}
  stream-heating-value: {zh: "平均低位热值（{stream.name}）", en: "Mean net heating value ({stream.name})"}
  stream-secondary: {zh: "输入的二次材料（{stream.name}）", en: "Secondary material put in ({stream.name})"}
  secondary-input: {zh: 输入的二次材料, en: Secondary material put in}
  treatment: {zh: "废物处理（{name}）", en: "Treatment ({name})"}
  lost: {zh: "施工损耗（{name}）", en: "Lost on site ({name})"}
  life-cycle: {zh: 产品生命周期, en: Life cycle of the product}
  part: {zh: "模块 {id}", en: "Module {id}"}
  built-modules:
    zh: 下列各表由材料组成和情景算出，“1 件”指一个声明单位所对应的该模块。负的输入表示被替代的产品。
    en: >-
      The tables below are calculated from the content and the scenarios. One item of a module is what
      the declared unit needs of it, and a negative input is a product that is replaced.

  d-method:
    zh: 模块 D 按净流量计算（6.4.3.3），即离开系统的二次材料减去进入系统的二次材料。它是四项之和（附录 D†）：材料（D1）、二次燃料（D2）、焚烧输出的能量（D3）和填埋气输出的能量（D4）。
    en: >-
      Module D is calculated from net flows (6.4.3.3): secondary material that leaves the system, less what entered it.
      It has four parts (annex D†): materials (D1), secondary fuels (D2), and energy exported from incineration (D3) and from landfill gas (D4).
  net-flows: {zh: "模块 D 的净流量（每 {labels.functional_unit}）", en: "Net flows of module D, per {labels.functional_unit}"}
  out-kg: {zh: 输出（kg）, en: Out (kg)}
  in-kg: {zh: 输入（kg）, en: In (kg)}
  net-kg: {zh: 净流量（kg）, en: Net (kg)}
  quality-percent: {zh: 品质比（%）, en: Quality ratio (%)}
  quality-ratio: {zh: 品质比, en: Quality ratio}
  replaced-product: {zh: 替代的产品, en: Replaces}
  net-note: {zh: 净流量为负时，模块 D 中记为负荷。, en: A negative net flow is a load in module D.}
  net-wastage: {zh: 净流量含施工损耗的部分。, en: The net flows include what is lost on site.}
  net-flow: {zh: "净流量（{stream.name}）", en: "Net flow ({stream.name})"}
  replaced: {zh: "替代的原生材料或燃料（{stream.name}）", en: "Virgin material or fuel replaced ({stream.name})"}
  replaced-heat: {zh: "替代的热力（{stream.name}）", en: "Heat replaced ({stream.name})"}
  replaced-electricity: {zh: "替代的电力（{stream.name}）", en: "Electricity replaced ({stream.name})"}
  exported: {zh: 输出的能量, en: Energy exported}
  exported-heat: {zh: "输出的热能（{stream.name}）", en: "Heat exported ({stream.name})"}
  exported-electricity: {zh: "输出的电能（{stream.name}）", en: "Electricity exported ({stream.name})"}
  d-parts: {zh: 模块 D 各部分的 GWP-total（以 CO₂ 当量计）, en: "GWP-total of module D by part, as CO₂ equivalent"}
  module-D1: {zh: D1 二次材料, en: D1 Secondary materials}
  module-D2: {zh: D2 二次燃料, en: D2 Secondary fuels}
  module-D3: {zh: D3 焚烧输出的能量, en: D3 Energy from incineration}
  module-D4: {zh: D4 填埋气输出的能量, en: D4 Energy from landfill gas}
  from-results: {zh: 生命周期评价的结果, en: Result of the life cycle assessment}

  relative:
    zh: 结果是潜在影响的相对表述，不预测对类别终点的实际影响、是否超过阈值、安全裕度或风险。声明了模块 C 的，不宜脱离模块 C 单独使用 A1-A3 的结果。
    en: >-
      The results are relative measures of potential impact. They do not predict actual damage, the crossing of thresholds,
      safety margins or risks. Where module C is declared, A1-A3 should not be used without it.
  core: {zh: 核心环境影响指标, en: Core environmental impact indicators}
  ghg-caption: {zh: 温室气体指标, en: Greenhouse gas indicator}
  additional-caption: {zh: 附加环境影响指标和 GWP-GHG, en: Additional environmental impact indicators and GWP-GHG}
  additional-omitted: {zh: 六项附加环境影响指标（PM、IRP、ETP-fw、HTP-c、HTP-nc、SQP）未声明（ND），见项目报告。, en: "The six additional indicators (PM, IRP, ETP-fw, HTP-c, HTP-nc, SQP) are not declared (ND). The project report has them."}
  gwp-ghg: {zh: 气候变化（不含生物源二氧化碳）, en: "Climate change, without biogenic CO₂"}
  ghg-note:
    zh: GWP-GHG 是 EPD 体系增设的指标，不属于 EN 15804。它等于不计生物源二氧化碳的 GWP-total，仍含生物源甲烷。
    en: "GWP-GHG is a programme's addition, and no indicator of EN 15804. It is GWP-total without biogenic CO₂, and so still holds biogenic methane."
  resources: {zh: 资源使用, en: Use of resources}
  wastes: {zh: 废物和输出流, en: Waste and output flows}
  disclaimer-1:
    zh: 免责声明 1（IRP）：该指标主要涉及核燃料循环的低剂量电离辐射对人体健康的影响，不包括核事故、职业照射和放射性废物地下处置，也不包括土壤、氡和建筑材料的辐射。
    en: >-
      Disclaimer 1 (IRP): this indicator mainly covers low doses of ionizing radiation from the nuclear fuel cycle. It leaves out
      nuclear accidents, exposure at work and underground disposal of radioactive waste, and radiation from soil, radon and building materials.
  disclaimer-2:
    zh: 免责声明 2（ADPE、ADPF、WDP、ETP-fw、HTP-c、HTP-nc、SQP）：这些指标的不确定性较高，或使用经验有限，其结果应谨慎使用。
    en: >-
      Disclaimer 2 (ADPE, ADPF, WDP, ETP-fw, HTP-c, HTP-nc, SQP): use these results with care, since their uncertainty is high
      or there is little experience with the indicator.
  no-changes: {zh: 未申报与以往版本的差异。, en: No differences from an earlier version are declared.}
  short-epd: EPD
  short-pcr: PCR
  short-lca: LCA
  short-nd: ND
  short-ina: {zh: 未评估, en: INA}
  short-rsl: RSL
  short-svhc: SVHC
  long-epd: {zh: 环境产品声明, en: Environmental product declaration}
  long-pcr: {zh: 产品类别规则, en: Product category rules}
  long-lca: {zh: 生命周期评价, en: Life cycle assessment}
  long-nd: {zh: 未声明, en: Not declared}
  long-ina: {zh: 因缺少数据而未计算的指标, en: "Indicator not assessed, for want of data"}
  long-rsl: {zh: 参考使用寿命, en: Reference service life}
  long-svhc: {zh: 高度关注物质, en: Substance of very high concern}
  iso-14025: {zh: ISO 14025:2006《环境标志和声明 Ⅲ型环境声明 原则和程序》, en: "ISO 14025:2006 Environmental labels and declarations: Type III environmental declarations"}
  iso-14044: {zh: ISO 14044:2006《环境管理 生命周期评价 要求与指南》, en: "ISO 14044:2006 Life cycle assessment: requirements and guidelines"}
  ef-31: {zh: 欧盟委员会联合研究中心：环境足迹方法 EF 3.1，报告 EUR 31414 EN，2023, en: "European Commission, Joint Research Centre: Environmental Footprint 3.1, EUR 31414 EN, 2023"}
  digital-unit: {zh: "{unit-kind}的产品质量为 {figures.product-mass.quantity}，不含包装。", en: "{unit-kind}: the product weighs {figures.product-mass.quantity}, without packaging."}
  digital-type: {zh: "EPD 类型：{type-name}。", en: "Type of EPD: {type-name}."}
  digital-carbon: {zh: "产品中的生物碳为 {figures['carbon/product'].quantity}。", en: "The product holds {figures['carbon/product'].quantity} of biogenic carbon."}
  no-digital-ghg: {zh: GWP-GHG 不在本文件中，见 EPD 正文。, en: "GWP-GHG is not in this file, but in the EPD itself."}
  update: {zh: EPD 应更新并重新核查, en: The EPD must be updated and verified again}
  moved:
    zh: 下列指标的 A 至 C 合计变化达到 10 %，或其完整程度有变：{names}。有的 EPD 体系只在结果上升时要求于六个月内更新。
    en: "Over A to C, these moved by 10 % or more, or are assessed to another extent: {names}. Some programmes ask for an update only on a rise, within six months."

  # Details of checks.
  modules-lacking: {zh: "该类型须声明下列模块，但它们既无数据，也未说明为零的理由：{names}", en: "The type demands these modules, which have neither data nor a reason to be zero: {names}"}
  modules-beyond: {zh: "该类型不含下列模块：{names}", en: "The type does not allow these modules: {names}"}
  holds-carbon: {zh: "下列材料含生物碳，故不得省略模块 C 和 D：{names}", en: "These hold biogenic carbon, so modules C and D cannot be omitted: {names}"}
  judge-exemption: {zh: 需人工判定各项论证是否成立。, en: A person must judge the justifications.}
  needs-functional: {zh: 从摇篮到坟墓的 EPD 须采用功能单位。, en: An EPD from cradle to grave needs a functional unit.}
  needs-declared: {zh: 该类型须采用声明单位。, en: This type needs a declared unit.}
  judge-end-of-waste:
    zh: 需人工判定四项条件均已满足：有通常的特定用途；有市场或需求；符合技术和法律要求；总体上无害于健康和环境。
    en: "A person must confirm all four: a common specific use, a market or demand, technical and legal fitness, and no overall harm to health or environment."
  cut-others: {zh: "下列舍弃项不是模块 A 至 C 的输入，需人工判定：{cut_rows[row.kind != 'input' or not row.in_total]}", en: "These are cut off but are no inputs of A to C, so a person must judge: {cut_rows[row.kind != 'input' or not row.in_total]}"}
  cut-stageless: {zh: "下列舍弃项所在的过程未指定模块，需人工判定：{cut-inputs[not row.stage]}", en: "These are cut off in a process without a module, so a person must judge: {cut-inputs[not row.stage]}"}
  long-term: {zh: 清单含 100 年以后的长期排放，且已计入结果，需人工判定。, en: "The results count emissions beyond 100 years, so a person must judge."}
  judge-quality: {zh: 需人工确认评级得当，且所评数据涵盖各指标的 80 %。, en: "A person must confirm the ratings, and that they cover 80 % of each indicator."}
  judge-scenarios: {zh: 需人工判定各情景是否切合实际。, en: A person must judge whether the scenarios are realistic.}
  no-prices: {zh: "“{process}”的产品未全部给出价格，或只有一种产品有可观收入，需人工判定分配方式。", en: "'{process}' lacks prices, or has only one product that earns much, so a person must judge its allocation."}
  needs-physical: {zh: "“{process}”的收入相差 {gap}，应按物理量分配。", en: "The revenues of '{process}' differ by {gap}, so allocation must be physical."}
  needs-economic: {zh: "“{process}”的收入相差 {gap}，应按经济价值分配。", en: "The revenues of '{process}' differ by {gap}, so allocation must be economic."}
  stated-shares: {zh: "“{process}”按给定份额分配，需人工判定其依据。", en: "'{process}' is allocated by stated shares, whose basis a person must judge."}
  credit-in-total: {zh: "模块 A 至 C 中不得抵扣替代产品：{names}", en: "No avoided product may be credited in modules A to C: {names}"}
  typed-in-d: {zh: 模块 D 中有直接填写的行，需人工确认其为净流量，且不是已分配的共生产品。, en: "Rows are typed into module D. A person must confirm that they are net flows, and no allocated co-products."}
  replaces-what: {zh: "未说明替代何种产品：{names}", en: "It is not said what these replace: {names}"}
  not-netted:
    zh: 下列材料含二次原料，却没有回收去向可供计算净流量：{names}。不回收的，可添加比例为 0 % 的回收去向。
    en: "These hold secondary material, but have no route to recycling on which to net it: {names}. If none is recycled, add such a route with a share of 0 %."
  tallied-input: {zh: 清单统计了二次原料或二次燃料，但没有去向注明其输入量，需人工确认净流量。, en: "The inventory tallies secondary material or fuel, but no route states that input, so a person must confirm the net flows."}
  carbon-unstated: {zh: "未注明生物碳含量，也未注明为惰性材料：{rows}", en: "Neither biogenic carbon nor that they are inert is stated for: {rows}"}
  never-released: {zh: 产品含生物碳，却没有生命末期去向使其离开系统。, en: "The product holds biogenic carbon, but has no end of life in which it leaves."}
  unbalanced: {zh: A 至 C 的 GWP-biogenic 为负，说明有碳进入系统后未离开。, en: "GWP-biogenic is negative over A to C, so some carbon enters and never leaves."}
  supplier-epds:
    zh: 有生物碳或原料能由供应商的 EPD 带入。需人工确认其与声明的含量一致，且只计一次。
    en: A supplier's EPD brings in biogenic carbon or feedstock energy. A person must confirm that it matches the declared content, and counts once.
  heat-unstated: {zh: "未注明低位热值，也未注明为惰性材料：{names}", en: "Neither a heating value nor that they are inert is stated for: {names}"}
  feedstock-beyond: {zh: A1-A3 的 PERE 或 PENRE 为负：背景数据中的一次能源少于材料所含的能量。, en: "PERE or PENRE is negative in A1-A3: the data hold less primary energy than the materials do."}
  content-short: {zh: 已声明的材料不足产品质量的 99 %（此容差为本软件所定）。, en: The materials declared are under 99 % of the product's mass (this margin is the software's).}
  svhc-denied: {zh: "声明不含高度关注物质，但下列物质超过 0.1 %：{names}", en: "None is said to be present, yet these are above 0.1 %: {names}"}
  carried-how: {zh: "未给出运输方式和距离：{names}", en: "No transport is given for: {names}"}
  collected-how: {zh: "未说明是分类收集还是混合收集：{names}", en: "It is not said whether these are collected separately or mixed: {names}"}
  varies:
    zh: A1-A3 的 GWP-GHG 相差超过 10 %，却未说明理由。这是国际 EPD 体系的规则，不是 EN 15804 的要求。
    en: "GWP-GHG in A1-A3 varies by over 10 %, and no reason is given. This is a rule of the International EPD System, not of EN 15804."
  unverified: {zh: 尚无核查记录。, en: No verification is on record.}
  starts-at-verification: {zh: 有效期自核查之日起算。, en: The validity starts with the verification.}
  valid-between: {zh: "发布日期和截止日期应在核查之日与 {inputs.last_valid_day}之间。", en: "It must be issued, and end, between the verification and {inputs.last_valid_day}."}

  # Refusals.
  no-maker: {zh: "应恰有一个过程生产“{functional_unit.product}”，现有 {count(makers)} 个", en: "exactly one process must make '{functional_unit.product}', and {count(makers)} do"}
  no-maker-cure: {zh: 请核对 products 中的名称，或在 functional_unit 中用 from 指定过程, en: "check the name under products, or name the process in functional_unit with from"}
  no-mass: {zh: 缺少每声明单位的产品质量, en: the mass of the product per declared unit is not given}
  no-mass-cure: {zh: "请在 epd 下添加，如 mass: 22 kg", en: "add it under epd, as in mass: 22 kg"}
  two-masses: {zh: "产品质量为 {product-mass}，而声明单位为 {functional_unit.amount}", en: "the mass is {product-mass}, but the declared unit is {functional_unit.amount}"}
  two-masses-cure: {zh: 声明单位以质量计时，请删除 mass, en: "remove mass, since the declared unit is one"}
  mass-or-share: {zh: "材料“{part.name}”须有 mass 或 share，且只能有其一", en: "the material '{part.name}' needs either mass or share"}
  mass-or-share-cure: {zh: "例如 share: 40 %", en: "give one of them, as in share: 40 %"}
  packaging-mass: {zh: "包装“{part.name}”须以 mass 给出", en: "the packaging '{part.name}' is given by its mass alone"}
  packaging-mass-cure: {zh: "请写出每声明单位的质量，如 mass: 0.2 kg", en: "give it per declared unit, as in mass: 0.2 kg"}
  not-inert: {zh: "“{part.name}”注明为惰性材料，却含有生物碳或能量", en: "'{part.name}' is marked inert, yet holds biogenic carbon or energy"}
  not-inert-cure: {zh: 请删除其 inert, en: remove its inert}
  content-over: {zh: "各材料合计为产品质量的 {figures.declared-content.quantity}", en: "the materials add up to {figures.declared-content.quantity} of the product's mass"}
  content-over-cure: {zh: 请填写成品中的含量，而不是原料投入量, en: "give what the finished product holds, not what is put in"}
  unknown-material: {zh: 没有任何材料走此去向, en: no material takes this route}
  unknown-material-cure:
    zh: end_of_life 的 material 应为 content 中的名称，packaging_waste 的应为 packaging 中的名称；各材料都另有去向的，请删除此行
    en: name one of content under end_of_life, or one of packaging under packaging_waste; remove the route if each material has its own
  shares: {zh: "“{part.name}”各去向的比例之和不是 100 %", en: "the routes of '{part.name}' do not add up to 100 %"}
  shares-cure: {zh: 请核对各 share；有去向写明某材料后，该材料不再走未写 material 的去向, en: "check each share; a material that a route names takes no route without material"}
  one-treatment: {zh: 每个去向须以一种方式说明其处理过程, en: a route must give its treatment in exactly one way}
  one-treatment-cure:
    zh: 请用 to 指定处理过程或数据集，或用 per_tonne 列出每吨的投入，或用 burden_free 写明没有负荷的理由
    en: name a data set under to, list what a tonne takes under per_tonne, or say why it has no burden under burden_free
  unused-key: {zh: "{key} 不适用于去向 {route.fate}", en: "{key} does not apply to the fate {route.fate}"}
  unused-key-cure: {zh: 请删除此项，或修改 fate, en: "remove it, or change the fate"}
  over-efficient: {zh: 供热和发电效率之和超过 100 %, en: heat and electricity add up to over 100 %}
  over-efficient-cure: {zh: 请按低位热值填写净输出效率, en: give the net exports as shares of the net heating value}
  burnt-without-heat: {zh: "“{stream.name}”回收能量，但其材料没有热值", en: "'{stream.name}' recovers energy, but its materials have no heating value"}
  burnt-without-heat-cure: {zh: 请为材料添加 heating_value, en: give the materials a heating_value}
  replaces-no-energy: {zh: 未说明输出的能量替代什么, en: it is not said what the exported energy replaces}
  replaces-no-energy-cure: {zh: "请在 epd 下用 replaced_{carrier} 指定数据集", en: "name a data set under epd, as replaced_{carrier}"}
  misplaced-key: {zh: "模块 {id} 没有 {key} 这一项", en: "module {id} has no {key}"}
  misplaced-key-cure: {zh: 请将其移到所属的模块，或删除, en: "move it to the module that it belongs to, or remove it"}
  unknown-exemption: {zh: "exemption 下没有“{key}”这一项", en: "exemption has no key '{key}'"}
  unknown-exemption-cure: {zh: "可选：{exemptions}", en: "use one of: {exemptions}"}
  unknown-condition: {zh: "service_conditions 下没有“{key}”这一项", en: "service_conditions has no key '{key}'"}
  unknown-condition-cure: {zh: "可选：{conditions}", en: "use one of: {conditions}"}
  tallied-twice: {zh: PERM 和 PENRM 由材料的热值算出，不能另行统计, en: "PERM and PENRM come from the materials' heating values, and cannot be tallied beside them"}
  tallied-twice-cure: {zh: 请删除此行，并在 epd 的 content 或 packaging 中填写 heating_value, en: "remove this row, and give a heating_value under content or packaging"}
  zero-why: {zh: zero 应写明该模块为零的理由, en: zero takes the reason why the module is zero}
  zero-why-cure: {zh: "例如 zero: 使用中没有排放；不为零的，请删除此项", en: "for example, zero: The product emits nothing in use; remove it if the module is not zero"}
  idle-module: {zh: "模块 {id} 没有任何数量，故未声明，其情景也不列出", en: "module {id} has no amounts, so it is not declared and its scenario is not printed"}
  idle-module-cure: {zh: 请添加 transport 或 inputs，或用 zero 写明为零的理由, en: "give it transport or inputs, or say under zero why it is zero"}
  not-zero: {zh: "模块 {id} 已声明为零，却有数据或去向计入其中", en: "module {id} is stated to be zero, yet rows or routes count in it"}
  not-zero-cure: {zh: 请删除其 zero，或删除这些数据, en: "remove its zero, or those data"}
  empty-module: {zh: "模块 {id} 没有任何数据", en: "nothing counts in module {id}"}
  empty-module-cure:
    zh: "请为相应的过程、行或运输段写上 stage: {id}；确实为零的，在 epd.modules.{id}.zero 下写明理由"
    en: "give a process, a row or a transport leg stage: {id}; if it is truly zero, say why under epd.modules.{id}.zero"
