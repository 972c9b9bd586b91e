# What pages and forms call a key: Chinese, or [Chinese, English]. Model-labelled.
format: 1
keys:
  epd: [EPD 信息, EPD]
  type: [EPD 类型, type of EPD]
  functional: [是否为功能单位, whether the unit is a functional one]
  mass: 质量
  inert: [惰性材料, inert]
  content: [材料组成, content]
  packaging: 包装
  share: 比例
  recycled: [二次原料含量, secondary material]
  biogenic_carbon: 生物碳含量
  heating_value: 低位热值
  renewable: 可再生
  from_epd: [已由供应商 EPD 计入, counted by a supplier's EPD]
  modules: 模块
  description: 说明
  zero: [为零的理由, reason for zero]
  vehicle: 运输工具
  fuel_use: 燃料消耗
  load_factor: 装载率
  bulk_density: 堆积密度
  volume_factor: 容积利用系数
  wastage: 施工损耗率
  cycle: 周期或次数
  inspection: 检查
  power: 功率
  performance: 性能
  end_of_life: 生命末期去向
  packaging_waste: 包装废物去向
  fate: 去向
  material: 材料
  collected: 收集方式
  per_tonne: [每吨的处理投入, inputs for a tonne]
  burden_free: [没有负荷的理由, reason for no burden]
  processing: [废物终止后的加工, processing after end-of-waste]
  replaces: [替代的产品, product replaced]
  quality_ratio: 品质比
  secondary_input: 输入的二次材料
  heat: 热力
  electricity: 电力
  permitted: [许可年份, year of the permit]
  r1: [焚烧厂的年度能量, the incinerator's energy in a year]
  waste: 废物
  fuel: 辅助燃料
  imported: [其他外购能量, other imported energy]
  climate_factor: 气候修正系数
  replaced_heat: 替代的热力
  replaced_electricity: 替代的电力
  feedstock_option: [原料能的计算方案, option for feedstock energy]
  service_life: [参考使用寿命, reference service life]
  service_conditions: [参考使用条件, reference conditions of use]
  exemption: [不声明模块 C 和 D 的论证, exemption from modules C and D]
  built_in: [安装后不可分离, inseparably built in]
  unidentifiable: [生命末期无法辨认, unidentifiable at end of life]
  no_biogenic_carbon: [不含生物碳, free of biogenic carbon]
  scenarios_at: [生命末期情景的出处, where end-of-life scenarios are found]
  programme: EPD 体系
  operator: 执行机构
  registration_number: 注册号
  pcr: [产品类别规则, product category rules]
  follow_up: [有效期内由第三方跟踪核查, third-party follow-up during the validity]
  contains_svhc: [是否含高度关注物质, whether it holds substances of very high concern]
  svhc: [高度关注物质, substances of very high concern]
  cas: [CAS 号, CAS number]
  data_quality: 数据质量评价
  data: 数据
  geography: 地域
  technology: 技术
  time: 时间
  merge_production: [合并列示 A1-A3, print A1-A3 as one]
  additional_indicators: [在 EPD 中列出附加指标, additional indicators in the EPD]
  scenario_basis: [情景的依据, basis of the scenarios]
  end_of_waste: [废物终止状态, end-of-waste state]
  releases: [向室内空气、土壤和水体的释放, "releases to indoor air, soil and water"]
  additional: [其他环境信息, other environmental information]
  changes: [与以往版本的差异, differences from earlier versions]
  goal: 研究目的
  conclusions: 结论
  references: 参考文献
