# What pages call a key that a scenario changes: Chinese, or [Chinese, English]. Model-labelled.
format: 1
keys:
  function: 功能
  life: 使用寿命
  components: 组分
  carbon: [含碳率, carbon content]
  biogenic: [生物碳占比, biogenic share of carbon]
  elements: 元素
  generated: 产生量
  emission_factor: 排放因子
  delivery: 配送
  use: 使用
  end_of_life: 生命末期
  composting: 堆肥
  landfill: 填埋
  incineration: 焚烧
  digestion: 厌氧消化
  per: [基准量, reference amount]
  effluent: 废水
  composition: 成分
  content: 含量
  degraded: [分解率, share degraded]
  methane: [甲烷比例, share of methane]
  methane_of: [各组分的甲烷比例, share of methane]
  fates: [元素去向, fates of elements]
  forms: 形态
  abated: 削减率
  duration: 处理时间
  compost_transport: 堆肥运输
  collected: 收集率
  recovered: [能量回收比例, share recovered]
  flared: [火炬燃烧比例, share flared]
  uptake_included: 已计入的碳吸收
  balances: 平衡核查
  tolerance: 允许偏差
  energy_supplied: 供能量
  energy_elsewhere: 其他用能
  methane_heating_value: 甲烷热值
  standards: [产品标准, product standards]
  marks: 产品标志
  communication: 计划交流的信息
  service: 功能说明
  properties: [物理参数, physical properties]
  degrades_in_use: [是否在使用中降解, whether it degrades in use]
  made_from: [所用原料, what it is made from]
  precious: [含稀贵金属, precious metal]
  in_balance: [计入物料平衡, in the mass balance]
  recycled: [回收材料, recycled material]
  replaces: [被替代的产品, product displaced]
  treatment: 处理方法
  no_hazardous_waste: [无危险废物的说明, statement of no hazardous waste]
  element: 元素
  medium: 介质
  heat: 热力
  flue_gas_treatment: 烟气处理技术
  grade: [回收材料品质, quality of the recycled material]
  recovered_energy: 回收的能量
  natural: [自然降解, natural degradation]
  omitted: [不计的理由, reason for leaving it out]
  land_use_change: 土地利用变化
  secondary: [次级数据的选择, choice of secondary data]
  outliers: 异常数据
  evaluation: 评估
  review: [鉴定性评审, critical review]
  declarations: [独立性和能力声明, reviewers' declarations]
  comments: 评审意见
  clause: 条款
  comment: 意见
  response: 答复
  review.by: [评审方, reviewed by]
  review.scope: [评审范围, scope of the review]
  recycling.allocation: [分配系数 A, allocation factor A]
  function.mass: [一个功能单位的质量, mass of one functional unit]
