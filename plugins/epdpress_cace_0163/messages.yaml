messages:
  # Refusals
  no-unit: {zh: 缺少“functional_unit”, en: "'functional_unit' is missing"}
  no-unit-cure:
    zh: "请写明产品和数量，如 product: 购物袋 和 amount: 1000 个"
    en: "name the product and its amount, as in product: bag and amount: 1000 items"
  no-unit-mass: {zh: 缺少“plastic.function.mass”, en: "'plastic.function.mass' is missing"}
  no-unit-mass-cure:
    zh: 功能单位不是质量，请给出一个功能单位的质量
    en: the functional unit is not a mass, so give the mass of one
  no-biogenic-share: {zh: 缺少“biogenic”, en: "'biogenic' is missing"}
  no-biogenic-share-cure:
    zh: 请给出碳中来自生物质的比例；全为化石碳时写 0 %
    en: give the share of the carbon that comes from biomass, 0 % if all is fossil
  no-per: {zh: 缺少“per”, en: "'per' is missing"}
  no-per-cure:
    zh: "请给出各行数据所对应的废弃物质量，如 per: 1 t"
    en: "give the mass of waste that the rows are for, as in per: 1 t"
  no-compost-mass: {zh: 缺少“mass”, en: "'mass' is missing"}
  no-compost-mass-cure: {zh: 请给出与 per 对应的堆肥产品质量, en: give the mass of compost that comes from 'per'}
  no-replaces: {zh: 缺少“replaces”, en: "'replaces' is missing"}
  no-replaces-cure:
    zh: 请指定被替代的电力或热力的过程或数据集
    en: name the process or data set of the electricity or heat that is displaced
  no-methane: {zh: 缺少“methane”, en: "'methane' is missing"}
  no-methane-cure:
    zh: 请给出降解的碳中转化为甲烷的比例；没有则写 0 %
    en: give the share of the degraded carbon that becomes methane, 0 % if none does
  no-heating-value: {zh: 缺少“heating_value”, en: "'heating_value' is missing"}
  no-heating-value-cure:
    zh: 焚烧回收能量时，每个含碳组分都要有低位热值
    en: incineration recovers energy, so each component with carbon needs its net heating value
  exceeds: {zh: "{less} 大于 {more}", en: "{less} is more than {more}"}
  exceeds-cure: &check-units {zh: 请核对数值和单位, en: check the numbers and their units}
  not-energy: {zh: 回收的能量须以能量单位计, en: recovered energy must be given as an energy}
  not-energy-cure: *check-units
  impossible-content:
    zh: "{constituent.name}的含量为 {constituent.content}，超过了废水或固体废物本身"
    en: "at {constituent.content}, there is more {constituent.name} than effluent or residue"
  impossible-content-cure: *check-units
  shares-sum:
    zh: "{name} 的份额合计为 {total} %"
    en: the shares of {name} add up to {total} %
  shares-sum-cure: &whole {zh: 合计应为 100 %, en: make them add up to 100 %}
  split-sum:
    zh: "{name} 的份额合计为 {contradictions.wrong_total(amounts)} %"
    en: the shares of {name} add up to {contradictions.wrong_total(amounts)} %
  split-sum-cure: *whole
  twice: {zh: "“{name}”出现了两次", en: "'{name}' is given twice"}
  twice-cure: &keep-one {zh: 请只保留其一, en: keep one of them}
  stage-fixed: {zh: 本标准已规定各行所属的阶段, en: this standard decides the stage of every row}
  stage-fixed-cure: {zh: "请删除 {name}", en: "remove {name}"}
  aggregated-step:
    zh: 生产工序须用初级数据，不能是汇总的影响评价结果
    en: a production step needs primary data, not an aggregated result
  aggregated-step-cure:
    zh: 请把供应商的结果写在 processes 下
    en: put a supplier's result under processes
  not-aggregated:
    zh: “{id}”不是给出汇总的影响评价结果的过程或数据集
    en: "'{id}' is no process or data set with an aggregated result"
  not-aggregated-cure:
    zh: 请核对名称；以基本流给出的吸收会自动计入，无需列出
    en: check the name. An uptake given as a flow is found without being listed
  uptake-unknown:
    zh: 不知道“{id}”的气候变化结果是否已扣除生物源 CO2 的吸收
    en: it is not known whether the climate figure of '{id}' already deducts an uptake of biogenic CO2
  uptake-unknown-cure:
    zh: "请在 plastic.uptake_included 下写“{id}: 已扣除的量”（对应其产品数量）；未扣除则写 0 kg"
    en: "under plastic.uptake_included write '{id}: ' and the mass deducted for its product amount, 0 kg if none"
  uptake-unsplit:
    zh: “{id}”的结果含有吸收量，却只会计入 {method} 的化石源指标
    en: the figure of '{id}' holds an uptake, but would count as fossil in {method}
  uptake-unsplit-cure:
    zh: 请分别给出 {method} 的化石源和生物源结果，或把吸收量加回并在此写 0 kg
    en: give its fossil and biogenic results for {method}, or add the uptake back and write 0 kg here
  hazardous-denied:
    zh: 已列出危险废物，却又写了 no_hazardous_waste
    en: a waste is marked hazardous, yet no_hazardous_waste is given
  hazardous-denied-cure: *keep-one
  no-energy-left:
    zh: energy_elsewhere 不小于 energy_supplied，没有能源用于本产品
    en: energy_elsewhere is all of energy_supplied or more, which leaves none for the product
  no-energy-left-cure: *check-units
  no-maker:
    zh: plastic.production 中生产“{functional_unit.product}”的工序不是恰好一个
    en: not exactly one step of plastic.production makes '{functional_unit.product}'
  no-maker-cure:
    zh: 请使用其中一个产品名称（{plastic.production.products.name}）；有多个时用 from 指定
    en: name one of its products ({plastic.production.products.name}), and choose among several steps with from
  mass-differs:
    zh: 功能单位为 {functional_unit.amount}，而 mass 为 {plastic.function.mass}
    en: the functional unit is {functional_unit.amount}, but mass is {plastic.function.mass}
  mass-differs-cure: &remove-mass {zh: 请删除 mass, en: remove mass}
  mass-known:
    zh: 运输的质量就是进入该终止过程的产品质量
    en: what is carried is the mass of product that takes this route
  mass-known-cure: *remove-mass
  factor-unit:
    zh: 排放因子的单位与用量 {fuel.amount} 不符
    en: the emission factor's unit does not fit {fuel.amount}
  factor-unit-cure:
    zh: 请按燃料用量的单位给出因子；按热量给出的因子（如 kg/GJ）还需要 heating_value
    en: give the factor per unit of the amount. One per unit of heat, such as kg/GJ, needs a heating_value too
  recycled-by-mass: {zh: 回收材料须以质量计, en: recycled material must be given as a mass}
  recycled-by-mass-cure: *check-units
  burnt-twice:
    zh: “{id}”已含燃烧排放，再加 emission_factor 会重复计算
    en: "'{id}' holds the combustion already, so emission_factor counts it twice"
  burnt-twice-cure: &supply
    zh: 请把 from 改为燃料供应的数据集，或删除 emission_factor
    en: name the fuel's supply with from, or remove emission_factor
  omitted-with-data:
    zh: 自然降解同时有 omitted 和 {name}
    en: natural degradation has both omitted and {name}
  omitted-with-data-cure: *keep-one
  bad-component: {zh: "未知的组分“{name}”", en: "unknown component '{name}'"}
  bad-component-cure: {zh: "可选：{plastic.components.id}", en: "use one of: {plastic.components.id}"}
  no-rate:
    zh: degraded 没有给出 {names} 的分解率
    en: degraded gives no rate for {names}
  no-rate-cure: {zh: 请补上；不分解的写 0 %, en: "add it, as 0 % if it does not break down"}
  calculated-twice:
    zh: “{name}”已由组分算出，再填报会重复计算
    en: "'{name}' is calculated from the components, so this row counts it twice"
  calculated-twice-cure:
    zh: 请删除此行；设施自用燃料的 CO2 请用该燃料的 emission_factor 给出
    en: remove the row. For CO2 from the facility's own fuel, give that fuel an emission_factor
  bad-element:
    zh: “{name}”不是碳氢氧以外的已知元素符号
    en: "'{name}' is not the symbol of a known element other than C, H and O"
  bad-element-cure: {zh: "可选：{other-elements}", en: "use one of: {other-elements}"}
  bad-split:
    zh: "{name} 的各份混用了 mol 和 %，或全部为零"
    en: the amounts of {name} mix mol and %, or are all zero
  bad-split-cure: {zh: 请全部用 mol，或全部用 %, en: "give all in mol, or all in %"}
  no-forms:
    zh: "{fate.element} 进入废气或废水，但未说明形成何种物质"
    en: "{fate.element} goes to gas or water, but not as any substance"
  no-forms-cure:
    zh: 请在 forms 下给出 formula 和 amount
    en: give a formula and an amount under forms
  bad-formula:
    zh: “{form.formula}”不是含 {fate.element} 的化学式
    en: "'{form.formula}' is not a chemical formula that holds {fate.element}"
  bad-formula-cure:
    zh: 请写成 SO2 或 Ca3(PO4)2 的形式，不带电荷
    en: write it like SO2 or Ca3(PO4)2, without a charge

  # Warnings
  co2-twice:
    zh: 本过程已由 emission_factor 算出燃料的 CO2，此行可能重复计算
    en: this process's fuel CO2 is calculated from an emission_factor, so this row may count it twice
  co2-twice-cure:
    zh: 请删除其一；若为工艺排放，请用 note 说明
    en: remove one of them, or say in a note that this is process CO2
  degraded-twice:
    zh: 产品降解产生的 CO2 和 CH4 已在 end_of_life.natural 中算出，“{emission.name}”可能重复计算
    en: the CO2 and CH4 of degradation are calculated under end_of_life.natural, so '{emission.name}' may count them twice
  degraded-twice-cure:
    zh: 请删除此行；若另有来源，请用 note 说明
    en: remove the row, or say in a note what else it comes from
  burnt-upstream:
    zh: 从气候变化结果看，“{fuel.name}”的数据集已含燃烧排放，再加 emission_factor 可能重复计算
    en: by its climate result, the data set of '{fuel.name}' holds the combustion, so emission_factor may count it twice
  burnt-upstream-cure: *supply
  form-twice:
    zh: "{form.formula} 列在两种元素之下，式（4）会把它计算两次"
    en: "{form.formula} stands under two elements, so (4) counts it twice"
  form-twice-cure:
    zh: "请在其中一处写 abated: 100 %"
    en: "write abated: 100 % under one of them"

  # Checks
  cut-off-rows: {zh: "已舍弃：{names}", en: "Cut off: {names}"}
  no-input:
    zh: 生产工序中没有名为 {names} 的投入，请添加，或用 made_from 指明。
    en: No step has an input named {names}. Add it, or name it with made_from.
  short:
    zh: 每功能单位含{name} {held} kg，而其投入量只有 {supplied} kg。
    en: A functional unit holds {held} kg of {name}, but only {supplied} kg goes in.
  no-hazardous-wastes:
    zh: 未列出危险废物。如确实没有，请在 plastic.no_hazardous_waste 中说明。
    en: No waste is marked hazardous. If there is none, say why under plastic.no_hazardous_waste.
  no-materials: {zh: 生产工序未列出原材料。, en: No step lists a raw material.}
  no-energy-inputs: {zh: 生产工序未列出能源。, en: No step lists any energy.}
  no-composition:
    zh: "{route-name}：{residue.name}缺少 composition。"
    en: "{route-name}: no composition is given for {residue.name}."
  composition-attached:
    zh: "{route-name}：需由人确认所附材料给出了{residue.name}的成分。"
    en: "{route-name}: someone must confirm that the evidence gives the composition of {residue.name}."
  no-digestate:
    zh: 未降解的成分应进入沼液或沼渣，但两者均未列出，需由人确认其去向。
    en: What does not degrade goes into the digestate, yet none is listed. Someone must confirm where it goes.
  no-effluent:
    zh: "{route-name}：{dissolved} 进入废水，却未列出废水，需由人确认。"
    en: "{route-name}: {dissolved} goes to waste water, yet no effluent is listed. Someone must judge this."
  no-mass: {zh: "没有以质量计的数量：{names}", en: "No mass is given for: {names}"}
  no-energy:
    zh: 没有以能量计的数量或 heating_value：{names}
    en: "No energy content or heating_value is given for: {names}"
  mulch-suspected:
    zh: 从名称看是地膜，却填报为使用中不降解。
    en: By its name this is mulch film, yet it is said not to degrade in use.
  natural-needed:
    zh: 该产品的自然降解不得省略。
    en: Natural degradation may not be omitted for this product.
  no-quality: {zh: "缺少 quality：{names}", en: "No quality is given for: {names}"}
  no-transport: {zh: "缺少 transport：{names}", en: "No transport is given for: {names}"}
  no-factor:
    zh: 缺少 emission_factor：{names}。厂外设施的数据集如已含燃烧排放，请将因子写为 0。
    en: "No emission_factor is given for: {names}. Outside the plant, give a factor of 0 if the data set holds the combustion."
  facilities-open:
    zh: 需由人确认所附材料足以证明符合 {standards}。
    en: Someone must confirm that the evidence shows conformity with {standards}.
  basis-weak:
    zh: 下列过程未采用其优先的数据来源：{names}
    en: "These do not use a source that the standard prefers for them: {names}"
  no-tolerance:
    zh: 偏差为 {gap} %。标准未规定限值，可在 plastic.balances.tolerance 中给出。
    en: The gap is {gap} %. The standard sets no limit; plastic.balances.tolerance can give one.
  outside-the-years:
    zh: 有初级数据不在报告年之前的三个自然年之内。
    en: Some primary data lie outside the three calendar years before the report's.
  period-short: {zh: "数据覆盖 {period.months} 个月。", en: "The data cover {period.months} months."}
  not-primary: {zh: "为估算或次级数据：{names}", en: "Estimated or secondary: {names}"}
  several-databases: {zh: "使用了多个数据库：{libraries}", en: "Several databases are used: {libraries}"}
  no-elements: {zh: "未给出 elements：{names}", en: "No elements are stated for: {names}"}
  no-fate: {zh: "{route-name}：未给出 {names} 的去向。", en: "{route-name}: no fate is given for {names}."}
  types-absent: {zh: "所选方法没有：{names}。", en: "No chosen method has: {names}."}
  types-partial: {zh: "有数据集缺少：{names}。", en: "Some data sets lack: {names}."}
  review-unsigned:
    zh: 评审已开始，尚无签署的评审结论。
    en: A review has begun, and no signed statement is on record yet.
  review-open:
    zh: 需由人确认评审过程和评审人员符合 ISO/TS 14071。
    en: Someone must confirm that the review and its reviewers meet ISO/TS 14071.

  # Methods
  method-name: {zh: "{name}，生物碳 -1/+1", en: "{name}, biogenic carbon -1/+1"}
  method-carbon:
    zh: 按 4.3.6.2 对原方法作了调整：生物源二氧化碳的吸收计 -1，排放计 +1，不用原方法的因子。
    en: "The method is adapted to 4.3.6.2: biogenic CO₂ counts -1 when taken up and +1 when released, in place of its own factors."
  method-methane:
    zh: 由于吸收已经扣除，生物源甲烷采用化石源甲烷的因子 {factor}。
    en: Since uptake is credited, biogenic methane takes the factor of fossil methane, {factor}.

  # Processes and rows
  life-cycle: {zh: 生命周期, en: Life cycle}
  life-cycle-of: {zh: "{name}（全生命周期）", en: "{name}, whole life cycle"}
  delivery: {zh: 产品运输, en: Delivery of the product}
  use: {zh: 仓储、销售和使用, en: "Storage, sale and use"}
  product-used: {zh: 售出并使用的产品, en: Product sold and used}
  facility: {zh: "{route}设施运行", en: "{route}, facility operation"}
  waste-handled: {zh: "{route}设施处理量", en: "{route}, waste handled"}
  waste-treated: {zh: "进入{route}的产品", en: "{route}, product treated"}
  waste-transport: {zh: 废弃物收运, en: Transport of the waste}
  compost-transport: {zh: 堆肥产品入库运输, en: Transport of compost to the store}
  virgin-material: {zh: 被替代的原生材料, en: Virgin material displaced}
  recycled-input: {zh: "{name}（按式（8）分配）", en: "{name}, allocated by (8)"}
  natural-omitted:
    zh: 按 4.2.2.2 h)，未计自然降解的环境影响；这部分产品中的生物碳仍计为排放。
    en: As 4.2.2.2 h) allows, the impacts of natural degradation are left out. The biogenic carbon of that share still counts as released.
  line-added: {zh: 补计的生物源 CO₂ 吸收, en: Biogenic CO₂ uptake added}
  line-surplus: {zh: 未进入产品的生物碳, en: Biogenic carbon not in the product}
  by-clause: {zh: "标准 {clause}", en: "Clause {clause}"}

  # Figures and their inputs
  from-model: {zh: 由清单模型解得, en: solved from the inventory}
  unit-mass: {zh: 一个功能单位的质量, en: Mass of one functional unit}
  component-share: {zh: "质量分数（{part}）", en: "Share of the mass ({part})"}
  component-mass: {zh: "组分质量（{part}）", en: "Mass of the component ({part})"}
  carbon: {zh: 含碳率, en: Carbon content}
  biogenic-share: {zh: 生物碳占比, en: Biogenic share of the carbon}
  heating-value: {zh: 低位热值, en: Net heating value}
  degraded: {zh: 分解率, en: Degradation rate}
  methane-share: {zh: 分解的碳转化为 CH₄ 的比例, en: Share of that carbon that becomes CH₄}
  part-degraded: {zh: "分解率（{part}）", en: "Degradation rate ({part})"}
  part-carbon: {zh: "含碳率（{part}）", en: "Carbon content ({part})"}
  part-methane: {zh: "分解的碳转化为 CH₄ 的比例（{part}）", en: "Share of that carbon that becomes CH₄ ({part})"}
  collected: {zh: 气体收集率, en: Gas collected}
  recovered: {zh: 用于能量回收的甲烷比例, en: Methane burnt for energy}
  flared: {zh: 火炬燃烧的甲烷比例, en: Methane flared}
  methane-heating-value: {zh: 甲烷的低位热值, en: Net heating value of methane}
  efficiency: {zh: 转换效率, en: Conversion efficiency}
  co2: {zh: CO₂ 产生量, en: CO₂ formed}
  ch4: {zh: CH₄ 产生量, en: CH₄ formed}
  co2-burnt: {zh: CH₄ 燃烧生成的 CO₂, en: CO₂ from burning CH₄}
  ch4-emitted: {zh: CH₄ 排放量, en: CH₄ emitted}
  co2-fossil: {zh: 产品释放的化石源 CO₂, en: Fossil CO₂ from the product}
  co2-biogenic: {zh: 产品释放的生物源 CO₂, en: Biogenic CO₂ from the product}
  ch4-fossil: {zh: 产品释放的化石源 CH₄, en: Fossil CH₄ from the product}
  ch4-biogenic: {zh: 产品释放的生物源 CH₄, en: Biogenic CH₄ from the product}
  carbon-left: {zh: 未降解或转出的生物碳（以 CO₂ 计）, en: "Biogenic carbon left or passed on, as CO₂"}
  electricity: {zh: 回收的电力, en: Electricity recovered}
  heat: {zh: 回收的热量, en: Heat recovered}
  part-co2: {zh: "{route-name}：{say('co2')}（{part}）", en: "{route-name}: {say('co2')} ({part})"}
  part-ch4: {zh: "{route-name}：{say('ch4')}（{part}）", en: "{route-name}: {say('ch4')} ({part})"}
  part-co2-burnt: {zh: "{route-name}：{say('co2-burnt')}（{part}）", en: "{route-name}: {say('co2-burnt')} ({part})"}
  part-ch4-emitted: {zh: "{route-name}：{say('ch4-emitted')}（{part}）", en: "{route-name}: {say('ch4-emitted')} ({part})"}
  route-co2-fossil: {zh: "{route-name}：{say('co2-fossil')}", en: "{route-name}: {say('co2-fossil')}"}
  route-co2-biogenic: {zh: "{route-name}：{say('co2-biogenic')}", en: "{route-name}: {say('co2-biogenic')}"}
  route-ch4-fossil: {zh: "{route-name}：{say('ch4-fossil')}", en: "{route-name}: {say('ch4-fossil')}"}
  route-ch4-biogenic: {zh: "{route-name}：{say('ch4-biogenic')}", en: "{route-name}: {say('ch4-biogenic')}"}
  route-carbon-left: {zh: "{route-name}：{say('carbon-left')}", en: "{route-name}: {say('carbon-left')}"}
  route-electricity: {zh: "{route-name}：{say('electricity')}", en: "{route-name}: {say('electricity')}"}
  route-heat: {zh: "{route-name}：{say('heat')}", en: "{route-name}: {say('heat')}"}
  fuel-co2: {zh: "燃料燃烧的 CO₂（{fuel.name}）", en: "CO₂ from fuel ({fuel.name})"}
  load:
    zh: "{route-name}：{analysis.residue.name}中{analysis.name}的量"
    en: "{route-name}: {analysis.name} in {analysis.residue.name}"
  constituent-content: {zh: 含量, en: Content}
  water-density: {zh: 废水的密度, en: Density of the effluent}
  emission-factor: {zh: 实测排放因子, en: Measured emission factor}
  element-content: {zh: 元素质量分数, en: Share of the element}
  element-moles: {zh: "产品中 {element} 的物质的量", en: "Moles of {element} in the product"}
  molar-mass: {zh: 摩尔质量, en: Molar mass}
  atomic-weights:
    zh: IUPAC 标准原子量，取四位有效数字
    en: IUPAC's standard atomic weights, to four figures
  coefficient: {zh: 化学式中该元素的原子数, en: Atoms of the element in the formula}
  medium-gas: {zh: 废气, en: waste gas}
  medium-water: {zh: 废水, en: waste water}
  medium-solid: {zh: 固体废物, en: solid waste}
  medium-product: {zh: 物质产品, en: material product}
  medium-share:
    zh: "{route-name}：{fate.element} 进入{medium}的比例"
    en: "{route-name}: share of {fate.element} that goes to {medium}"
  form-share:
    zh: "{route-name}：{medium}中 {fate.element} 以 {form.formula} 存在的比例"
    en: "{route-name}: share of {fate.element} in {medium} that is {form.formula}"
  form-formed:
    zh: "{route-name}：{medium}中 {form.formula} 的产生量"
    en: "{route-name}: {form.formula} formed in {medium}"
  form-left:
    zh: "{route-name}：{medium}中 {form.formula} 削减后的量"
    en: "{route-name}: {form.formula} in {medium} after abatement"
  abated: {zh: 削减率, en: Abatement}
  allocation-factor: {zh: 分配系数, en: Allocation factor}
  recycling-input: {zh: 进入材料回收的废弃物, en: Waste taken in}
  recycling-output: {zh: 产出的回收材料, en: Recycled material made}
  recycling-processed:
    zh: 式（8）第一项对应的回收处理量
    en: Recycling that the first term of (8) stands for
  recycling-displaced:
    zh: 式（8）第二项对应的原生材料量
    en: Virgin material that the second term of (8) stands for
  bought-mass: {zh: 外购回收材料的基准量, en: Recycled material bought}
  bought-processed: {zh: "{say('recycling-processed')}（{purchase.name}）", en: "{say('recycling-processed')} ({purchase.name})"}
  bought-displaced: {zh: "{say('recycling-displaced')}（{purchase.name}）", en: "{say('recycling-displaced')} ({purchase.name})"}
  recycled-material: {zh: 每千克回收材料经分配的结果, en: Allocated result of a kilogram of recycled material}
  per-kg: {zh: "{name}，每千克", en: "{name}, per kg"}
  carbon-uptake: {zh: 产品所含生物碳对应的 CO₂ 吸收, en: CO₂ taken up for the product's biogenic carbon}
  carbon-closing:
    zh: 从开采到使用：使生物碳平衡的调整量
    en: "Cradle to use: the line that balances biogenic carbon"
  route-closing:
    zh: 使背景数据的生物碳平衡的调整量
    en: the line that balances the background's biogenic carbon
  closing-note:
    zh: 以 CO₂ 计。负值为补计的吸收，正值为补计的排放。
    en: As CO₂. A negative value is an uptake added, a positive one a release.
  balance-taken: {zh: 清单数据中的吸收, en: Uptake in the inventory data}
  balance-held: {zh: 供应商 LCA 结果中已含的净吸收, en: Net uptake included in suppliers' LCA results}
  balance-added: {zh: 数据中未含而补计的吸收, en: "Uptake added, which the data lacked"}
  balance-released:
    zh: 供应链、工厂和处置设施排放的 CO₂
    en: CO₂ from suppliers, the plant and the facilities
  balance-product: {zh: 产品在终止过程释放的 CO₂, en: CO₂ from the product at its end of life}
  balance-methane: {zh: 以 CH₄ 排放的碳, en: Carbon emitted as CH₄}
  balance-left:
    zh: 未降解或随回收材料转出，计为排放
    en: Left undegraded or passed on by recycling, counted as released
  balance-surplus:
    zh: 废料、包装等产品以外的碳，计为排放
    en: In scrap, packaging and the like, counted as released
  carbon-net-co2: {zh: 生物源 CO₂ 净排放（不含甲烷）, en: "Net biogenic CO₂, methane apart"}
  carbon-gap: {zh: 生物碳流入与流出之差, en: Difference between inflow and outflow}
  cut-off-largest: {zh: 舍弃项中最大的估计贡献, en: Largest estimated share of a row cut off}
  mass-cut-off: {zh: 舍弃的原辅材料比例, en: Share of materials cut off}
  energy-cut-off: {zh: 舍弃的能源比例, en: Share of energy cut off}
  cut-off-note:
    zh: x 为计入的投入，y 为舍弃的投入，均折算到功能单位。
    en: x are the inputs counted and y those cut off, per functional unit.
  mass-gap: {zh: "物料平衡（{step}）", en: "Mass balance ({step})"}
  energy-gap: {zh: 能量平衡, en: Energy balance}
  energy-supplied: {zh: 全厂购入的能源, en: Energy that the site bought}
  energy-elsewhere: {zh: 其他产品、办公和损耗, en: "Other products, offices and losses"}
  balance-note:
    zh: x 为输入，y 为输出，均为数据时段的总量。
    en: x go in and y come out, as totals for the period.
  term-cradle: {zh: 从开采到使用, en: Cradle to use}
  term-material: {zh: 材料回收, en: Material recovery}
  term-recovery: {zh: 能量回收过程, en: Routes that recover energy}
  term-energy: {zh: 被替代的能源, en: Energy displaced}
  term-other: {zh: 其他终止过程, en: Other end of life}
  total-with-recovery: {zh: 含回收效益的结果, en: Result with the benefits of recovery}
  total-other-reading: {zh: 按式（9）另一种解读的结果, en: Result by the other reading of (9)}
  route-total:
    zh: 全部进入{route}时的结果
    en: "Result if all of the product takes one route: {route}"
  partial-figure: {zh: 部分结果：有数据集缺少该指标。, en: "Partial: some data sets lack this indicator."}

  # Headings, where the kit has none or the standard has its own term
  heading-commissioner: {zh: 企业信息, en: Company}
  heading-description: {zh: 产品描述, en: Product}
  heading-product: {zh: 产品信息, en: Product details}
  heading-composition: {zh: 产品组分, en: Composition}
  heading-manufacture: {zh: 生产工艺, en: Manufacture}
  heading-scope: {zh: 目的和范围, en: Goal and scope}
  heading-goal: {zh: 评价目的, en: Goal}
  heading-function: {zh: 功能单位, en: Functional unit}
  heading-cut-off: {zh: 取舍准则, en: Cut-off}
  heading-inventory: {zh: 数据收集与计算, en: Data collection and calculation}
  heading-processes: {zh: 生产阶段的单元过程, en: Unit processes of production}
  heading-delivery: {zh: 分销和使用, en: Distribution and use}
  heading-background: {zh: 次级数据, en: Secondary data}
  heading-validation: {zh: 数据审定, en: Validation}
  heading-allocation: {zh: 分配, en: Allocation}
  heading-collection: {zh: 数据质量, en: Data quality}
  heading-end-of-life: {zh: 生命周期终止过程, en: End of life}
  heading-scenario: {zh: 终止情景, en: Scenario}
  heading-inventory-results: {zh: 清单分析结果, en: Inventory results}
  heading-carbon: {zh: 生物碳平衡, en: Balance of biogenic carbon}
  heading-flows: {zh: 基本流, en: Elementary flows}
  heading-methods: {zh: 影响类型与特征化模型, en: Impact categories and models}
  heading-results: {zh: 特征化结果, en: Characterized results}
  heading-benefits: {zh: 回收效益, en: Benefits of recovery}
  heading-comparison: {zh: 终止过程比较, en: End-of-life routes compared}
  heading-sensitivity: {zh: 敏感性, en: Sensitivity}
  heading-evaluation: {zh: 评估, en: Evaluation}
  heading-conclusions: {zh: 结论, en: Conclusions}
  heading-recommendations: {zh: 改进方案, en: Improvements}
  heading-suppliers: {zh: 供应商的单元过程, en: Suppliers' unit processes}

  # The report's prose
  introduction:
    zh: 本报告评价{assessment.product}从原辅材料和能源获取到生命周期终止的潜在环境影响。终止情景为：{mix}。
    en: "This report assesses the potential environmental impacts of the product, {assessment.product}, from the supply of materials and energy to its end of life. The end-of-life scenario is: {mix}."
  boundary-intro:
    zh: 系统边界从原辅材料和能源的获取开始，到产品的生命周期终止为止。填充剂、增塑剂等添加剂均在边界之内。
    en: The system runs from the supply of materials and energy to the product's end of life. Fillers, plasticizers and other additives are inside it.
  cut-off-intro:
    zh: 只有估计贡献小于 1 % 的项目可以舍弃；舍弃的原辅材料和能源各自宜不超过总投入量的 2 %。添加剂、稀贵金属和有毒有害物质不得舍弃。
    en: An input or output may be cut off only if its estimated share of the impacts is under 1 %, and all such items should be at most 2 % of the materials and of the energy. Additives, precious metals and hazardous substances are never cut off.
  recycled-intro:
    zh: 外购回收材料的清单按式（8）计算。回收企业的数据以其产出计，已含 Rp/Rout。
    en: The inventory of recycled material that the plant buys follows formula (8). The recycler's data are per unit of its output, so they include Rp/Rout.
  negative-rows:
    zh: 按式（9）的原式，回收设施的输入和输出被扣除，故每功能单位的数量为负。
    en: Formula (9) as printed subtracts the recycler's inputs and outputs, so their amounts per functional unit are negative.
  no-delivery: {zh: 未计产品出厂运输。, en: Delivery of the product is not counted.}
  no-use: {zh: 未声明分销和使用阶段。, en: The stage of distribution and use is not declared (MND).}
  validation-intro:
    zh: 物料平衡比较各工序投入的原辅材料与其产品、废物和排放；能量平衡比较购入的能源与各工序及其他用途的用量。标准未规定允许偏差，限值由本研究给定。
    en: The mass balance sets each step's materials against its products, wastes and emissions. The energy balance sets the energy bought against what the steps and other users took. The standard sets no limit for the gap, so any limit is the study's own.
  routes-intro:
    zh: CO₂ 和 CH₄ 按式（5）由各组分的含碳率和分解率算出，甲烷燃烧按式（6），回收的能量按式（7）。以下各表“每功能单位”的数值均对应一个功能单位全部进入该过程，再按上表的份额计入结果。
    en: CO₂ and CH₄ follow from each component's carbon and its breakdown by (5), the burning of methane by (6), and recovered energy by (7). Below, values per functional unit are for a whole functional unit taking that route; the shares above then weight them.
  carbon-intro:
    zh: 生物源 CO₂ 的吸收计 -1，排放计 +1。背景数据已含的吸收不再重复计入，未含的予以补计；未降解或转入其他产品系统的生物碳计为排放。因此除甲烷外，生物碳对气候变化的净贡献为零。
    en: Biogenic CO₂ counts -1 when taken up and +1 when released. An uptake that the background data hold is not counted again, and one that they lack is added. Carbon that stays undegraded or passes to another product counts as released. So biogenic carbon adds nothing to climate change except as methane.
  no-biogenic: {zh: 系统中没有生物碳。, en: The system holds no biogenic carbon.}
  balance-sign:
    zh: 负值为进入系统，正值为离开系统。
    en: Negative values enter the system, and positive ones leave it.
  fates-note: {zh: 按式（1）至式（4）计算。, en: Calculated by formulas (1) to (4).}
  analyses-note:
    zh: 各成分的量为处置前的量，不直接计入清单；处置后的排放由相应的处置过程计入。
    en: The loads are those before treatment, and are not in the inventory. What is released after it is counted by the treatment's process.
  characterization-intro:
    zh: 每个基本流归入它有特征化因子的所有影响类型，再按式（10）汇总。结果表示潜在影响，不预测实际损害。
    en: Each elementary flow is assigned to every impact category for which it has a factor, and summed by (10). The results are potential impacts, and predict no actual harm.
  benefits-intro:
    zh: 材料和能量回收的效益按式（9）计入结果。回收利用的收运及其生物碳的排放列入“其他终止过程”。
    en: The benefits of recovered material and energy enter the results by (9). Transport to the recycler, and the release of that share's biogenic carbon, are under other end of life.
  readings-intro:
    zh: 式（9）按原文会把回收过程自身的负荷也从结果中减去。本报告的结果采用“{taken}”，下表并列两种算法。
    en: As printed, formula (9) also subtracts the recycling process's own burden. This report's results are those headed '{taken}'; the table gives both.
  as-printed: {zh: 按原式计算, en: As printed}
  burden-added: {zh: 回收负荷改为加上, en: Recycler's burden added}
  no-normalization:
    zh: 归一化、分组和加权是可选要素，本研究未采用。
    en: Normalization, grouping and weighting are optional, and this study uses none.
  one-route:
    zh: 本研究只计算了一种终止过程，没有可比较的情景。
    en: The study calculates a single route, so there is nothing to compare.
  comparison-intro:
    zh: 假定产品全部进入某一种终止过程、其余阶段不变，得到下列全生命周期结果，其中已含废弃物收运和回收效益。
    en: These are the whole life cycle's results if all of the product takes one route and the other stages stay the same. They include the transport of the waste and the benefits of recovery.
  unchecked-routes:
    zh: 下列过程仅作比较，未按 4.3.2.4 检查其数据是否齐全：{names}。
    en: "These routes are only compared, and their data were not checked against 4.3.2.4: {names}."
  comparison-found:
    zh: 就{indicator}而言，最低的是{low}，最高的是{high}。
    en: For {indicator} the lowest is {low}, and the highest {high}.
  comparison-reading:
    zh: 回收利用的结果与式（9）的解读有关。若采用“{reading}”，其{indicator}为 {value}。
    en: "The result for recycling depends on how (9) is read. By the other reading, '{reading}', {indicator} is {value}."
  sensitivity-note:
    zh: 生物碳的吸收与排放相互平衡，实际上不会单独变化。
    en: Uptake and release of biogenic carbon balance each other, so in practice neither changes alone.
  no-review:
    zh: 本研究未开展鉴定性评审。标准不强制评审。
    en: This study has had no critical review. The standard does not demand one.
  no-comments: {zh: 没有记录评审意见。, en: No comments are on record.}

  # Captions
  composition: {zh: 产品组分, en: Components of the product}
  flowchart: {zh: 产品工艺流程, en: Process flow of the product}
  cut-off-checks: {zh: 取舍准则的检查, en: Checks of the cut-off rules}
  validation-checks: {zh: 数据审定的结论, en: Outcome of the validation}
  balances: {zh: 物料和能量平衡, en: Mass and energy balances}
  table-b1: {zh: "{step}：数据收集情况和产品", en: "{step}: data collection and products"}
  table-b2: {zh: "{step}：原辅材料及能源消耗", en: "{step}: materials and energy"}
  table-b3: {zh: "{step}：三废及污染物排放", en: "{step}: emissions and wastes"}
  mix: {zh: 各终止过程的份额, en: Shares of the end-of-life routes}
  route-parameters: {zh: "{route-name}的参数", en: "{route-name}: parameters"}
  gases:
    zh: "{route}的 CO₂ 和 CH₄（每 {unit}）"
    en: "{route}: CO₂ and CH₄ per {unit}"
  fates:
    zh: "{route-name}的元素去向（每 {labels.functional_unit}）"
    en: "{route-name}: fate of the elements per {labels.functional_unit}"
  analyses:
    zh: "{route-name}的废水和固体废物成分（每 {route.per} 废弃物）"
    en: "{route-name}: composition of effluents and residues, per {route.per} of waste"
  carbon-table: {zh: "生物碳平衡（每 {unit}）", en: "Balance of biogenic carbon per {unit}"}
  required-types: {zh: 必选影响类型及其指标, en: The required impact categories and their indicators}
  main-results: {zh: 必选影响类型的结果, en: Results for the required impact categories}
  further-results: {zh: 其他指标的结果, en: Further results}
  benefits-table: {zh: "式（9）的各项（每 {unit}）", en: "The terms of formula (9), per {unit}"}
  readings-table:
    zh: 式（9）两种算法的结果（每 {unit}）
    en: Results by both readings of (9), per {unit}
  comparison-chart:
    zh: 各终止过程下全生命周期的{indicator}
    en: "{indicator} of the whole life cycle, by end-of-life route"
  comparison-table:
    zh: 各终止过程下的全生命周期结果（每 {unit}）
    en: Results of the whole life cycle by end-of-life route, per {unit}

  # Labels
  labelled: {zh: "{label}：{value}", en: "{label}: {value}"}
  none: {zh: 无, en: none}
  owner: {zh: 企业名称, en: Company}
  organisation: {zh: 编制单位, en: Prepared by}
  report-number: {zh: 报告编号, en: Report number}
  date: {zh: 报告日期, en: Report date}
  standards: {zh: 产品标准, en: Product standards}
  marks: {zh: 产品标志, en: Marks}
  application: {zh: 应用意图, en: Intended application}
  reasons: {zh: 研究理由, en: Reasons}
  audience: {zh: 目标受众, en: Audience}
  communication: {zh: 计划交流的信息, en: What is to be communicated}
  service: {zh: 功能, en: Service}
  properties: {zh: 物理参数, en: Physical properties}
  life: {zh: 基准寿命, en: Reference life}
  representativeness: {zh: 代表性, en: Representativeness}
  consistency: {zh: 一致性, en: Consistency}
  outliers: {zh: 异常数据, en: Outliers}
  secondary: {zh: 次级数据的选择, en: Choice of secondary data}
  component: {zh: 组分, en: Component}
  mass-percent: {zh: 质量分数（%）, en: Mass (%)}
  carbon-percent: {zh: 含碳率（%）, en: Carbon (%)}
  biogenic-percent: {zh: 生物碳占比（%）, en: Biogenic share (%)}
  degraded-percent: {zh: 分解率（%）, en: Degraded (%)}
  methane-percent: {zh: 转化为 CH₄（%）, en: To CH₄ (%)}
  share-percent: {zh: 份额（%）, en: Share (%)}
  others: {zh: 其他元素, en: Other elements}
  data-source: {zh: 数据来源, en: Data source}
  step-description: {zh: 单元过程描述, en: Description}
  product-named: {zh: "产品：{made.name}", en: "Product: {made.name}"}
  period-total: {zh: 时段总量, en: Total for the period}
  provider: {zh: 数据集, en: Data set}
  remarks: {zh: 备注, en: Remarks}
  hazardous: {zh: 危险物质, en: hazardous}
  hazardous-waste: {zh: 危险废物, en: hazardous waste}
  cut: {zh: 舍弃, en: cut off}
  kind-material: {zh: 原材料, en: Raw materials}
  kind-auxiliary: {zh: 辅助材料, en: Auxiliary materials}
  kind-packaging: {zh: 包装材料, en: Packaging}
  kind-energy: {zh: 能源, en: Energy}
  kind-utility: {zh: 耗能工质, en: Utilities}
  to-water: {zh: 废水, en: To water}
  to-air: {zh: 废气, en: To air}
  to-soil: {zh: 排入土壤, en: To soil}
  to-waste: {zh: 固体废物及外送处置, en: Wastes}
  generated: {zh: 产生量, en: Generated}
  treatment: {zh: 处理方法或去向, en: Treatment}
  released: {zh: 实际排放量, en: Leaving the plant}
  carrier: {zh: 运输方式, en: Means of transport}
  line: {zh: 项目, en: Item}
  entering: {zh: 输入, en: In}
  leaving: {zh: 输出, en: Out}
  gap: {zh: 偏差, en: Gap}
  route: {zh: 终止过程, en: Route}
  distance: {zh: 收运距离, en: Distance}
  conforms-to: {zh: 设施应符合, en: Facility's standard}
  compared-only: {zh: 仅作比较, en: compared only}
  duration: {zh: 处理周期, en: Duration}
  flue-gas-treatment: {zh: 烟气处理技术, en: Flue gas treatment}
  grade: {zh: 回收材料品质, en: Quality of the recycled material}
  basis: {zh: 生物降解率的依据, en: Basis of the degradation rates}
  basis-field: {zh: 全规模或中试规模实测, en: Measured at full or pilot scale}
  basis-secondary: {zh: 次级数据, en: Secondary data}
  at-efficiency:
    zh: "{cells.figure(energy)}（转换效率 {efficiency}）"
    en: "{cells.figure(energy)} at an efficiency of {efficiency}"
  evidence: {zh: 证明材料, en: Evidence}
  element: {zh: 元素, en: Element}
  medium: {zh: 介质, en: Medium}
  substance: {zh: 物质, en: Substance}
  formed: {zh: 产生量（kg）, en: Formed (kg)}
  after-abatement: {zh: 削减后（kg）, en: After abatement (kg)}
  residue: {zh: 废水或固体废物, en: Effluent or residue}
  constituent: {zh: 成分, en: Constituent}
  load-kg: {zh: 成分的量（kg）, en: Load (kg)}
  route-heading: "{route-name}"
  source-named: {zh: "数据来源：{source}", en: "Data source: {source}"}
  as-carbon: {zh: 以碳计（kg）, en: As carbon (kg)}
  as-co2: {zh: 以 CO₂ 计（kg）, en: As CO₂ (kg)}
  impact-type: {zh: 影响类型, en: Impact category}
  as-studied: {zh: 本研究情景, en: The study's mix}
  seal: {zh: 单位盖章, en: Company seal}
  see-review-record: {zh: 评审意见与答复见《鉴定性评审记录》。, en: The critical review record has the comments and the answers to them.}
  review-record: {zh: 鉴定性评审记录, en: Critical review record}
  review-subject: {zh: 评审对象, en: Subject}
  reviewed-report: {zh: 报告, en: Report}
  review-basis: {zh: 评审依据, en: Criteria}
  review-criteria: {zh: "{standard.title}；ISO/TS 14071", en: "{standard.title}; ISO/TS 14071"}
  review-course: {zh: 评审方式, en: Review process}
  review-by: {zh: 评审人, en: Reviewed by}
  by-expert: {zh: 独立专家, en: An independent expert}
  by-panel: {zh: 评审组, en: A panel}
  review-scope: {zh: 评审范围, en: Scope}
  declarations: {zh: 独立性和能力声明, en: Declarations of independence and competence}
  comments: {zh: 评审意见与答复, en: Comments and responses}
  number: {zh: 序号, en: No.}
  comment: {zh: 评审意见, en: Comment}
  response: {zh: 答复, en: Response}
  review-statement: {zh: 评审结论, en: Review statement}
  reviewer-signs: {zh: 评审人签字, en: Reviewer}
  practitioner-signs: {zh: 报告编制人签字, en: Practitioner}
