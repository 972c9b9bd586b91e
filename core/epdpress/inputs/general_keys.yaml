# As keys.yaml, for the keys of general information and of an LCA report's prose. Model-labelled.
format: 1
keys:
  title: 研究名称
  description: 描述
  functional_unit: 功能单位
  readings: 条文解读
  quality: [数据获取方式, data quality]
  place: 地域
  note: 备注
  evidence: 证明材料
  among: [分配范围, shared among]
  tags: 标签
  properties: 属性
  allocation_reason: [分配理由, reason for the allocation]
  owner: [企业, owner]
  code: [统一社会信用代码, registration number]
  address: 地址
  site: [生产地址, production site]
  contact: 联系人
  phone: [电话, telephone]
  email: [电子邮件, e-mail]
  website: 网站
  environmental_policy: 环境方针
  certifications: 管理体系认证
  model: 规格型号
  codes: [分类编码, classification]
  use: 用途
  composition: 构成材料和物质
  manufacture: 生产工艺
  pictures: 图片
  report: 报告
  number: 编号
  date: 日期
  authors: 编制人员
  organisation: 编制单位
  reviewer: 审核人员
  period: [数据时段, data period]
  assumptions: 假设
  limitations: 局限性
  validity: 有效期
  issued: [发布日期, date of issue]
  until: [截止日期, expiry date]
  verification: 核查记录
  judgements: 判定意见
  kind: 类别
  reason: 理由
  goal: 研究目的
  application: [应用意图, intended application]
  reasons: [开展研究的理由, reasons]
  audience: 沟通对象
  comparative: [是否用于对比论断, comparative assertion]
  scope: 研究范围
  function: 功能
  boundary: 系统边界
  excluded: [排除的过程, exclusions]
  cut_off_criteria: [取舍准则, cut-off criteria]
  cut_off_limit: [取舍限值, cut-off limit]
  method_choice: [评价方法的选择理由, choice of methods]
  data_requirements: 数据质量要求
  critical_review: 鉴定性评审
  inventory: 清单分析
  collection: [数据收集, data collection]
  data_collection: 数据收集说明
  data_quality: 数据质量说明
  validation: [数据审定, validation of the data]
  interpretation: 生命周期解释
  completeness: [完整性检查, completeness check]
  consistency: [一致性检查, consistency check]
  representativeness: 代表性
  geography: 地域代表性
  technology: 技术
  conclusion: 结论
  conclusions: 结论
  recommendations: 建议
  improvement: [改进方案, improvement plan]
  improvements: 改进建议
  measure: 措施
  measures: 措施
  target: 目标
  due: [完成期限, due date]
  base_year: 基期
  annexes: 附件
  specifications: 技术参数
  basic: [基本要求, basic requirements]
  met: [是否满足, whether it is met]
  result: 结果
  value: 数值
  limit: 限值
  limit_source: [限值依据, source of the limit]
  not_applicable: [不适用的理由, reason why it does not apply]
  basis: 依据
  certificate: 认证证书
  other: 其他
  items: 检测项目
  research: 研究与开发
  scenarios: 情景
  noise_class: [声环境功能区类别, noise class]
  references: 参考文献
  changes: [与基期相比的变化, changes since the base year]
  method: 方法
  period.from: [起始时间, first month]
  period.to: [终止时间, last month]
