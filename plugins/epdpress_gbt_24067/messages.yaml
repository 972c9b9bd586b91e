# Model-labelled. The cover's and the chapters' Chinese labels are those of annex G, as it is restated.
messages:
  chapter-overview: {zh: 一、, en: "I. "}
  chapter-goal: {zh: 二、, en: "II. "}
  chapter-scope: {zh: 三、, en: "III. "}
  chapter-inventory: {zh: 四、, en: "IV. "}
  chapter-assessment: {zh: 五、, en: "V. "}
  chapter-interpretation: {zh: 六、, en: "VI. "}
  annex: {zh: "附录 {n}　", en: "Annex {n}. "}
  table: {zh: "表 {n}　", en: "Table {n}. "}
  figure: {zh: "图 {n}　", en: "Figure {n}. "}
  heading-overview: {zh: 概况, en: Overview}
  heading-producer: {zh: 生产者信息, en: The producer}
  heading-product-facts: {zh: 产品信息, en: The product}
  heading-basis: {zh: 量化方法, en: Method of quantification}
  heading-goal: {zh: 量化目的, en: Goal}
  heading-scope: {zh: 量化范围, en: Scope}
  heading-function: {zh: 功能单位或声明单位, en: Functional or declared unit}
  heading-time: {zh: 时间范围, en: Period}
  heading-inventory: {zh: 清单分析, en: Inventory analysis}
  heading-collection: {zh: 数据来源说明, en: Sources of data}
  heading-allocation: {zh: 分配原则与程序, en: Allocation}
  heading-flows: {zh: 清单结果及计算, en: Inventory and calculation}
  heading-quality: {zh: 数据质量评价, en: Data quality}
  heading-particular: {zh: 特定排放和清除的处理, en: Particular emissions and removals}
  heading-assessment: {zh: 影响评价, en: Impact assessment}
  heading-methods: {zh: 影响类型和特征化因子选择, en: Impact category and characterization factors}
  heading-results: {zh: 产品碳足迹结果计算, en: Calculation of the footprint}
  heading-interpretation: {zh: 结果解释, en: Interpretation}
  heading-statement: {zh: 结果说明, en: Results}
  heading-limitations: {zh: 假设和局限性说明, en: Assumptions and limitations}
  heading-recommendations: {zh: 改进建议, en: Recommendations}
  heading-annex-inventory: {zh: 清单的补充资料, en: More on the inventory}
  heading-cut-rows: {zh: 舍弃项, en: Rows cut off}
  heading-shares: {zh: 分配情况及其敏感性, en: Allocation and its sensitivity}
  heading-background: {zh: 次级数据, en: Secondary data}
  heading-obtained: {zh: 活动数据的获取方式, en: How activity data were obtained}
  heading-annex-analysis: {zh: 重要过程、敏感性和不确定性, en: "Important processes, sensitivity and uncertainty"}
  heading-issues: {zh: 重要过程, en: Important processes}
  heading-tracking: {zh: 绩效追踪, en: Performance tracking}
  heading-extra: {zh: 其他评价结果, en: Other results}
  heading-annex-conformity: {zh: 符合性和鉴定性评审, en: Conformity and critical review}

  stage-outside: {zh: 系统边界之外, en: Outside the boundary}

  # The method.
  method: {zh: 产品碳足迹（IPCC 第六次评估报告，100 年）, en: "Carbon footprint (IPCC AR6, 100 years)"}
  method-source:
    zh: IPCC（2021）第六次评估报告第一工作组报告；除甲烷和生物源二氧化碳外，采用 ecoinvent 3.9 整理的因子
    en: "IPCC (2021), Sixth Assessment Report, Working Group I; as implemented for ecoinvent 3.9, except for methane and biogenic CO₂"
  methane-annex-f:
    zh: 各种来源的甲烷均取 27.9，据转述为本标准附录 F† 所列数值。IPCC 另给出化石源 29.8、非化石源 27.0，本报告未采用。
    en: "Methane of any origin counts 27.9, which annex F† is said to list. The IPCC's 29.8 for fossil and 27.0 for non-fossil methane are not used."
  methane-by-origin:
    zh: 化石源甲烷取 29.8，生物源甲烷取 27.0。据转述，本标准附录 F† 所列数值为 27.9，本报告未采用。
    en: "Fossil methane counts 29.8 and biogenic methane 27.0. Annex F† is said to list 27.9, which is not used."
  method-biogenic:
    zh: 生物源二氧化碳的清除计为 −1，排放计为 +1（6.5†），二者均计入产品碳足迹。
    en: Biogenic CO₂ counts −1 when it is removed and +1 when it is emitted (6.5†). Both are in the footprint.
  method-given:
    zh: 已折算为二氧化碳当量的排放因子和供应商数据按原值计入，不按上述因子重新折算。
    en: Emission factors and suppliers' results that are in CO₂e already count as they are given, whatever potentials they used.
  gwp-total: {zh: 产品碳足迹, en: Carbon footprint}
  gwp-fossil: {zh: 化石源净排放, en: Net fossil emissions}
  gwp-biogenic: {zh: 生物源净排放, en: Net biogenic emissions}
  gwp-biogenic-emissions: {zh: 生物源排放, en: Biogenic emissions}
  gwp-biogenic-removals: {zh: 生物源清除, en: Biogenic removals}
  gwp-luluc: {zh: 土地利用及其变化的净排放, en: Net emissions of land use and its change}
  gas-carbon-dioxide-fossil: {zh: 二氧化碳, en: Carbon dioxide}
  gas-methane-fossil: {zh: 甲烷（化石源）, en: "Methane, fossil"}
  gas-methane-biogenic: {zh: 甲烷（生物源）, en: "Methane, biogenic"}
  gas-nitrous-oxide: {zh: 氧化亚氮, en: Nitrous oxide}

  # Figures.
  aircraft: {zh: 航空运输的排放, en: Aircraft emissions}
  stored-co2: {zh: 产品中的生物碳（以二氧化碳计）, en: "Biogenic carbon in the product, as CO₂"}
  biogenic-carbon: {zh: 产品中生物碳的质量, en: Mass of biogenic carbon in the product}
  cut-off-largest: {zh: 最大一项舍弃的估计贡献, en: Estimated share of the largest omission}
  cut-off-share: {zh: 全部舍弃项的估计贡献, en: Estimated share of all omissions}
  from-the-model: {zh: 由清单数据求得，含其供应链, en: "from the inventory, with its supply chain"}

  # The cover and chapter 1.
  product-name: {zh: 产品名称, en: Product}
  product-model: {zh: 产品规格型号, en: Model}
  producer-name: {zh: 生产者名称, en: Producer}
  report-number: {zh: 报告编号, en: Report number}
  issuer: {zh: 出具报告机构, en: Issued by}
  sealed: {zh: "{issuer}（盖章）", en: "{issuer} (seal)"}
  day: {zh: 日期, en: Date}
  seal: {zh: 出具报告机构（盖章）, en: Issuing body (seal)}
  restated-cover: {zh: 所依据的是标准的转述材料，未核对标准原文, en: "It follows a restatement of the standard, not its text"}
  code: {zh: 统一社会信用代码, en: Registration number}
  address: {zh: 地址, en: Address}
  representative: {zh: 法定代表人, en: Legal representative}
  contact: {zh: 授权人（联系人）, en: Authorized contact}
  phone: {zh: 联系电话, en: Telephone}
  profile: {zh: 企业概况, en: Profile}
  product-function: {zh: 产品功能, en: Function}
  product-description: {zh: 产品介绍, en: Description}
  composition: {zh: 产品构成, en: Composition}
  manufacture: {zh: 生产工艺, en: Manufacture}
  basis:
    zh: 本报告按 {standard.title}量化产品碳足迹，编排参照其附录 G 的模板。与该标准对应的国际标准为 ISO 14067:2018。
    en: "The footprint is quantified by {standard.title}, and the report is laid out as the template of its annex G. Its international counterpart is ISO 14067:2018."
  restated:
    zh: 本报告所依据的是上述标准的转述材料，未核对标准原文。条款号只引到第二级；标有 † 的条款或数值未经证实，核查前应对照标准原文。
    en: >-
      This report follows a restatement of these standards, not their text. No clause is cited below its second level.
      A clause or a number marked † is unconfirmed, and must be checked against the standard before verification.
  footprint-kind: {zh: 量化对象, en: What is quantified}
  footprint-kind-is: {zh: "{kind}", en: "The {kind} of the product"}
  full: {zh: 产品碳足迹, en: carbon footprint}
  partial: {zh: 产品部分碳足迹, en: partial carbon footprint}
  category-rule: {zh: 产品种类规则, en: Product category rule}

  # Chapters 2 and 3.
  application: {zh: 应用意图, en: Intended application}
  reasons: {zh: 研究理由, en: Reasons for the study}
  audience: {zh: 目标受众, en: Intended audience}
  communication: {zh: 预期的信息交流, en: Intended communication}
  comparative: {zh: 用于产品之间的比较, en: For a comparison of products}
  functional-unit: {zh: 功能单位, en: functional unit}
  declared-unit: {zh: 声明单位, en: declared unit}
  unit-is: {zh: "以 {labels.functional_unit}为{unit-kind}。", en: "The {unit-kind} is {labels.functional_unit}."}
  reference-flow-is: {zh: "其基准流为 {cfp.reference_flow}。", en: " Its reference flow is {cfp.reference_flow}."}
  see-averaging: {zh: 所涵盖的产品和生产场所及其差异见附录 A。, en: "Annex A gives the products and sites that are covered, and their variation."}
  boundary-is: {zh: 系统边界包括以下勾选的阶段，见图 1。, en: "The system boundary holds the stages that are ticked, as figure 1 shows."}
  tick-True: {zh: "☑ {stage.title}　", en: "☑ {stage.title}   "}
  tick-False: {zh: "☐ {stage.title}　", en: "☐ {stage.title}   "}
  zero-stage: {zh: "{stage.title}的排放为零：{stage.zero}", en: "{stage.title} has no emissions: {stage.zero}"}
  modules:
    zh: 清单按 EN 15804 的模块填报，本报告将 A1、A2 归入原材料获取阶段，A3 归入生产阶段，A4 归入运输（交付）阶段，A5 和 B1 至 B7 归入使用阶段，C1 至 C4 归入生命末期阶段，模块 D 不计入。此对应关系并非标准的规定。
    en: >-
      The inventory is typed by the modules of EN 15804. Here A1 and A2 count as raw material acquisition, A3 as
      production, A4 as distribution, A5 and B1 to B7 as use, and C1 to C4 as end of life. Module D does not count.
      The standard does not lay this down.
  beside:
    zh: 清单中另有系统边界之外的数据，均未计入产品碳足迹。
    en: The inventory also has data outside the boundary. They are no part of the footprint.
  use-profile: {zh: 使用情景, en: Use profile}
  service-life: {zh: 使用寿命, en: Service life}
  end-of-life-scenario: {zh: 生命末期情景, en: End-of-life scenario}
  cut-off-criteria:
    zh: 对产品碳足迹的贡献小于 1 % 的单项可以舍弃，舍弃的贡献合计不超过 5 %（6.3†）。
    en: "A row may be left out if it adds less than 1 % of the footprint, and all such rows together at most 5 % (6.3†)."
  cut-off-made: {zh: "本报告舍弃了 {count(rows)} 项清单数据，明细和理由见附录 A。", en: "Rows cut off: {count(rows)}. Annex A lists them, with the reasons."}
  cut-off-none: {zh: 所列清单数据均已计入，没有舍弃项。, en: "Every listed row is counted, and none is cut off."}
  geography: {zh: 地理范围, en: Geographic boundary}

  # Chapter 4.
  primary: {zh: 初级数据, en: Primary data}
  secondary-data: {zh: 次级数据, en: Secondary data}
  see-background: {zh: 各排放因子及其来源见附录 A。, en: Annex A gives each emission factor and its source.}
  allocation-basis: {zh: 分配依据, en: Basis}
  allocation-procedure: {zh: 分配程序, en: Procedure}
  allocation-steps:
    zh: 首先避免分配；不能避免时按物理关系分配；物理关系不适用时按经济价值等其他关系分配（6.4†）。各产品的份额之和为 100 %。
    en: "Allocation is avoided where it can be. Otherwise it follows a physical relation, and failing that another, such as value (6.4†). The shares add up to 100 %."
  allocation-made: {zh: 具体分配情况, en: What was allocated}
  see-shares: {zh: 见附录 A。, en: See annex A.}
  no-allocation: {zh: 系统中没有多产品过程，无需分配。, en: "No process has several products, so nothing is allocated."}
  system-expansion:
    zh: 被替代的产品按系统扩展处理，其排放从结果中扣除。
    en: "Avoided products are treated by system expansion, so their emissions are subtracted."
  activities-intro: {zh: 各阶段的活动数据、排放因子和计算结果见表 1。, en: "Table 1 gives each stage's activity data, emission factors and results."}
  per: {zh: "{caption}（每 {unit}）", en: "{caption}, per {unit}"}
  activities: {zh: 生命周期碳排放清单, en: Life cycle inventory}
  stage-and-item: {zh: 生命周期阶段及清单项, en: Life cycle stage and item}
  activity: {zh: 活动数据, en: Activity data}
  factor: {zh: 排放因子, en: Emission factor}
  footprint-column: {zh: 碳足迹（kg CO₂e）, en: Footprint (kg CO₂e)}
  subtotal: {zh: 小计, en: Subtotal}
  grand-total: {zh: 总计, en: Total}
  moved: {zh: 上列各项的供应链中计入或转出本阶段的部分, en: Parts of the rows' supply chains that move into or out of this stage}
  activities-note:
    zh: 活动数据为分配后的数量。直接排放的温室气体以其全球变暖潜势为因子。各数值分别修约，其和可能与合计略有出入。
    en: >-
      Activity data are after allocation. A gas that is emitted directly has its warming potential as its factor.
      Each figure is rounded on its own, so sums may differ in the last digit.
  electricity: {zh: 电力, en: Electricity}
  grid-footprint:
    zh: 外购电力采用全国平均的电力碳足迹因子，未采用绿色电力合同或证书。
    en: Electricity that is bought counts by the national average footprint factor. No contract or certificate for green power is counted.
  no-electricity: {zh: 清单未单独列出电力。, en: The inventory lists no electricity of its own.}
  land-use: {zh: 土地利用及其变化, en: Land use and its change}
  timing: {zh: 排放和清除的时间, en: Timing}
  no-discounting:
    zh: 各项排放和清除不论何时发生均全额计入，不因延迟排放而折减（6.4†）。
    en: "Emissions and removals count in full whenever they occur, with no discount for delay (6.4†)."
  offsets: {zh: 碳抵消, en: Offsets}
  no-offsets: {zh: 碳抵消不计入产品碳足迹。, en: Offsets do not count in the footprint.}

  # Chapter 5.
  impact-category:
    zh: 影响类型为气候变化。特征化因子采用政府间气候变化专门委员会（IPCC）第六次评估报告的 100 年全球变暖潜势（kg CO₂e/kg）：
    en: "The impact category is climate change. The characterization factors are the 100-year global warming potentials of the IPCC's Sixth Assessment Report, in kg CO₂e/kg:"
  formula-intro: {zh: 产品碳足迹按下式†计算：, en: "The footprint is calculated by this formula†:"}
  formula-symbols:
    zh: 式中，CFP 为每{unit-kind}的碳足迹（kg CO₂e），A 为第 i 项活动的活动数据，F 为该活动第 j 种温室气体的排放因子，GWP 为该气体的全球变暖潜势。
    en: "CFP is the footprint in kg CO₂e per {unit-kind}, A the activity data of activity i, F its emission factor for gas j, and GWP that gas's warming potential."
  calculated:
    zh: 经计算，每 {labels.functional_unit}的{kind}为 {footprint.total} kg CO₂e。
    en: "The {kind} comes to {footprint.total} kg CO₂e per {labels.functional_unit}."

  # Chapter 6.
  statement:
    zh: "{owner.name}生产的{assessment.product}，以 {labels.functional_unit}为{unit-kind}，涵盖{stages}的{kind}为 {footprint.total} kg CO₂e。各阶段的结果见表 2 和图 2。"
    en: >-
      The {kind} of {assessment.product}, made by {owner.name}, is {footprint.total} kg CO₂e per {unit-kind} of
      {labels.functional_unit}. It covers these stages: {stages}. Table 2 and figure 2 give each one's part.
  incomplete:
    zh: 有数据集没有给出气候变化结果，上述数值只含已评估的部分，不能作为产品碳足迹使用。
    en: "Some data sets give no climate result. The figure holds only what was assessed, and must not be used as the footprint."
  by-stage: {zh: 生命周期各阶段碳排放情况, en: Footprint by life cycle stage}
  distribution: {zh: 各生命周期阶段碳排放分布, en: Distribution of the footprint over the stages}
  life-cycle-stage: {zh: 生命周期阶段, en: Life cycle stage}
  percent: {zh: 百分比（%）, en: Share (%)}
  apart: {zh: 应单独报告的数值（7.2†）见表 3。, en: Table 3 gives the values that are reported apart (7.2†).}
  by-origin:
    zh: 单独报告的排放和清除（每 {labels.functional_unit}）
    en: Emissions and removals reported apart, per {labels.functional_unit}
  item: {zh: 项目, en: Item}
  value-column: {zh: 数值（kg CO₂e）, en: Value (kg CO₂e)}
  line-fossil: {zh: 化石源净排放, en: Net fossil emissions}
  line-biogenic: {zh: 生物源净排放, en: Net biogenic emissions}
  line-biogenic-emissions: {zh: 其中：生物源排放, en: of which biogenic emissions}
  line-biogenic-removals: {zh: 其中：生物源清除, en: of which biogenic removals}
  line-luluc: {zh: 直接土地利用变化及土地利用, en: Direct land use change and land use}
  line-total: {zh: 总计, en: Total}
  line-aircraft: {zh: 航空运输（已含在总计中）, en: Aircraft transport (within the total)}
  line-stored-co2: {zh: 产品中的生物碳（不计入总计）, en: Biogenic carbon in the product (outside the total)}
  unsplit:
    zh: 有数据集没有按来源区分其结果；只给出二氧化碳当量的，全部计入化石源。带 * 的数值只含已区分的部分；“未评估”表示清单中没有此类排放或清除，而这些数据集中是否含有不得而知。
    en: >-
      Some data sets do not split their result by origin, and one that gives CO₂e alone counts wholly as fossil. A
      figure with * holds what is split. INA means that the inventory lists none, and that it is not known whether
      those data sets hold any.
  aircraft-note:
    zh: 航空运输只含清单中列出的运输，不含背景数据集内部的运输。
    en: "Aircraft transport is that which the inventory lists, without any inside a background data set."
  stored-note:
    zh: 产品中的生物碳为碳的质量乘以 44/12，只作为信息给出，不另行从总计中扣除。
    en: "Biogenic carbon in the product is its mass times 44/12. It is given for information, and is not subtracted from the total."
  hot-spots: {zh: "贡献最大的清单项依次为：{names}。详见附录 B。", en: "The largest contributors are, in order: {names}. Annex B has the figures."}
  assumptions-are: {zh: 本报告采用以下假设：, en: "These assumptions are made:"}
  limitations-are: {zh: 使用本报告时应注意以下局限性：, en: "The results have these limitations:"}
  one-impact:
    zh: 产品碳足迹只反映气候变化这一种影响，不能说明产品的整体环境绩效。
    en: "A carbon footprint shows climate change alone, and says nothing of the product's overall environmental performance."
  choices:
    zh: 结果取决于单位、系统边界、分配方法、数据来源和情景的选择。只有这些选择一致时，才能与其他产品的碳足迹比较。
    en: "The result depends on the choice of unit, boundary, allocation, data and scenarios. It may be compared with another product's only where these are the same."
  partial-only: {zh: "本结果为产品部分碳足迹，不含{omitted}。", en: "It is a partial footprint, without these stages: {omitted}."}
  upstream-gap:
    zh: 部分燃料或外购热力的排放因子只含燃烧产生的二氧化碳，不含燃料的开采、加工和输送，结果因此偏低。
    en: "The factors of some fuels or bought heat hold the CO₂ of burning alone, without the fuel's supply, so the result is too low by that much."

  # The annexes.
  important:
    zh: "按贡献的绝对值从大到小累计，达到 80 %† 的清单项为：{names}。"
    en: "From the largest down, these rows reach 80 %† of the sum of absolute contributions: {names}."
  other-allocations: {zh: 改用其他分配方法时的产品碳足迹, en: The footprint under other allocations}
  other-rule: {zh: 改用的分配方法, en: Allocated instead}
  change: {zh: 变化（%）, en: Change (%)}
  by-mass: {zh: 按质量, en: by mass}
  by-energy: {zh: 按能量, en: by energy}
  by-economic: {zh: 按经济价值, en: by economic value}
  no-simulation: {zh: 本报告未作定量的不确定性分析。, en: No quantitative analysis of uncertainty was made.}
  extra: {zh: 以下结果仅供参考，不属于产品碳足迹。, en: "These results are for information, and are no part of the footprint."}
  iso-14067:
    zh: ISO 14067:2018《温室气体 产品碳足迹 量化要求和指南》
    en: "ISO 14067:2018 Greenhouse gases: carbon footprint of products, requirements and guidelines for quantification"
  ar6:
    zh: IPCC（2021）《气候变化 2021：自然科学基础》，第六次评估报告第一工作组报告
    en: "IPCC (2021), Climate Change 2021: The Physical Science Basis. Sixth Assessment Report, Working Group I"

  # Details of checks.
  unassigned: {zh: "下列清单项及其过程均未注明阶段：{names}", en: "Neither these rows nor their process name a stage: {names}"}
  declared-but-full: {zh: 五个阶段均已纳入，应采用功能单位。, en: "All five stages are covered, so the unit must be a functional one."}
  credits:
    zh: "下列清单项冲减了结果，需人工确认它们不是碳抵消：{names}"
    en: "These rows lower the result, and a person must confirm that they are no offsets: {names}"
  secondary: {zh: "生产阶段的下列清单项采用次级数据，需人工判定：{names}", en: "These rows of production are secondary data, so a person must judge: {names}"}
  not-site-data: {zh: "下列清单项的数量不是实测或计算所得：{names}", en: "These amounts are neither measured nor calculated: {names}"}
  short-period:
    zh: 数据时段不足 12 个月（此界限为本软件所设），需人工判定其代表性。
    en: "The period is under 12 months, a margin of this software's own, so a person must judge whether it is representative."
  tracking-open: {zh: 需人工确认各期采用的单位和方法相同。, en: A person must confirm that each study had the same unit and method.}
  no-removals:
    zh: 有生物源二氧化碳排放或产品含生物碳，清单中却没有相应的清除。请在自然资源中列出二氧化碳吸收，或由人工判定。
    en: "Biogenic CO₂ is emitted or the product holds biogenic carbon, yet no removal is listed. Add the uptake of CO₂ under resources, or have a person judge."
  no-release:
    zh: 清单列有生物源清除，而这些碳既未排放，也未留在出厂的产品中。请补充生物源排放，或由人工判定。
    en: "A biogenic removal is listed, yet its carbon is neither emitted nor in the product as it leaves the boundary. Add the biogenic emission, or have a person judge."
  direct-only:
    zh: "下列因子只含发电的直接排放，请改用电力碳足迹因子：{names}"
    en: "These factors hold the direct CO₂ of generation alone. Use a footprint factor of electricity instead: {names}"
  other-power:
    zh: "{other-power}未采用全国平均的电力碳足迹因子。需人工确认所用因子含上游排放和输配损耗；合同电力还须可追溯、已注销，且属同一市场和时段†。"
    en: >-
      The national average footprint factor is not used for: {other-power}. A person must confirm that the factor holds
      upstream emissions and grid losses, and that contracted power is tracked, retired, and of the same market and period†.
  no-upstream: {zh: "只计入了燃烧产生的二氧化碳：{names}", en: "Only the CO₂ of burning is counted for: {names}"}
  unknown-carriers:
    zh: "从名称无法判断下列运输是否为航空运输：{names}"
    en: "Their names do not tell whether these go by air: {names}"
  comparison-open:
    zh: 需人工确认被比较的产品采用相同的功能单位、系统边界和计算规则。
    en: "A person must confirm that the products compared have the same functional unit, boundary and rules."

  # Refusals.
  no-such-carrier: {zh: "没有名为“{name}”的过程或数据集", en: "no process or data set is called '{name}'"}
  no-such-carrier-cure: {zh: 请填写航空运输的 by 或 from 所用的标识, en: give the id that the air transport has under by or from}
  zero-and-outside: {zh: "阶段“{name}”同时列在 outside 和 zero 下", en: "the stage '{name}' is under both outside and zero"}
  zero-and-outside-cure: {zh: 请只保留一处, en: keep one of them}
  more-carbon-than-product:
    zh: "生物碳 {cfp.biogenic_carbon} 超过了产品的质量 {mass}"
    en: "the biogenic carbon, {cfp.biogenic_carbon}, is more than the product's mass, {mass}"
  more-carbon-than-product-cure:
    zh: 请填写每功能单位或声明单位中碳的质量，不要折算为二氧化碳
    en: "give the mass of carbon in one functional or declared unit, not that of CO₂"
  offset: {zh: "“{row.name}”似为碳抵消，不得计入产品碳足迹", en: "'{row.name}' looks like an offset, which must not enter the footprint"}
  offset-cure:
    zh: 请删除此行，在 cfp.offsets 中另行说明；若它确是系统内的排放或清除，请改用能说明其实质的名称
    en: "remove the row and tell of it under cfp.offsets; if it is an emission or a removal inside the system, name it for what it is"
