# What pages call a key that a scenario changes: Chinese, or [Chinese, English]. Model-labelled.
format: 1
keys:
  case: 包装箱
  bottles: 每箱瓶数
  bottle: 每瓶容量
  storage: 贮存
  power: 功率
  time: 时间
  other_products: 其他产品
  fuel: 燃料
  fuel_use: 单位里程油耗
  recovery: 回收
  disposal: 处置
  practice: 绿色设计实践
  aroma: 香型
  recyclable: 可回收性
  steps: [生产工序, steps of production]
  indicators.effluent: [外排污水, effluent]
  indicators.boiler: [燃气锅炉, gas boiler]
  indicators.liquor: [酒体检测, tests of the liquor]
  baijiu.indicators: [评价指标, indicators]
