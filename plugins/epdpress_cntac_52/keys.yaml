# What pages call a key that a scenario changes: Chinese, or [Chinese, English]. Model-labelled.
format: 1
keys:
  linear_density: 线密度
  feedstock: 原料
  collected: [废料单耗, waste collected]
  collection: 废料收集
  virgin: [初生原料, virgin material]
  q2: [质量修正系数 Q2, quality factor Q2]
  nozzle_pressure: 网络喷嘴压力
  recovery_rate: 回收率
  q1: [质量修正系数 Q1, quality factor Q1]
  replaces: [替代的原生切片量, virgin chip replaced]
  head: [企业负责人, head of the company]
  weight: 产品重量
  size: 尺寸规格
  type: 纤维或面料类型
  colour: 颜色
  technologies: 技术与成效
  equipment: 工艺和装备
  savings: 节能减排措施
  research: 研发成果
  patents: 专利
  counts_as: [计入的指标, counts as]
  carrier: 能源品种
  fibre: 短纤维类型
  dope_dyed: 原液着色
  functional: 功能性纤维
  waste: 废旧料种类
  form: 再生料形态
  by_products: 副产品
  route: 工艺路线
  absent: [未列项目的说明, reasons for absent lines]
  unit_processes: 单元过程
  sheet: 数据收集表
  on_site: 位于本厂
  undivided: [未划分单元过程的原因, reason for an undivided step]
  database_regions: 数据库代表的国家或地区
  compatibility: 数据库兼容性
  background_match: 背景数据匹配度
  potential: [改进潜力, improvement potential]
  indicators.wastewater-tests: [废水检测, tests of the wastewater]
  indicators.metals: [可萃取重金属, extractable metals]
  polyester.indicators: [评价指标, indicators]
  polyester.lca: [生命周期评价, life cycle assessment]
