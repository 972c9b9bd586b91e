# What pages call a key that a scenario changes: Chinese, or [Chinese, English]. Model-labelled.
format: 1
keys:
  grades: 牌号
  capacity: 产能
  recipe: 配方
  premium: [优等品产量, premium output]
  carbide: 电石
  gas_yield: 发气量
  ferrosilicon: 矽铁
  sample: [测量期的电石质量, carbide sampled]
  ash: 灰分
  mercury_chloride: 氯化汞含量
  units: 生产单元
  content: 有效成分含量
  per_bag: [每袋质量, mass of a bag]
  general_purpose: [是否为通用型树脂, whether it is general-purpose resin]
  power_mix: 电力构成
  old_data: [旧数据的说明, note on old data]
  route: 工艺路线
  pvc.grade: [申报的牌号, grade assessed]
  share_by: [各牌号的分摊依据, basis for sharing among grades]
  indicators.noise: [厂界噪声, noise at the boundary]
  indicators.metals: [重金属, heavy metals]
  counts_as: [计入的指标, counts as]
  pvc.indicators: [评价指标, indicators]
