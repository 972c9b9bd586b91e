# What pages call a key: Chinese, or [Chinese, English]. Model-labelled.
format: 1
keys:
  communication: [预期的信息交流, intended communication]
  representative: [法定代表人, legal representative]
  category_rule: [产品种类规则, product category rule]
  reference_flow: [基准流, reference flow]
  service_life: [使用寿命, service life]
  use: [用途或使用情景, use]
  end_of_life: [生命末期情景, end-of-life scenario]
  timing: [排放时间的说明, timing of emissions]
  electricity: [电力的说明, statement on electricity]
  biogenic_carbon: [产品中的生物碳, biogenic carbon in the product]
  land_use: [土地利用变化的说明, statement on land use change]
  uncertainty: [不确定性的说明, statement on uncertainty]
  statement: [评审意见, reviewer's statement]
