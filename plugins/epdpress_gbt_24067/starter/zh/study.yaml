# GB/T 24067 产品碳足迹模板（按标准的转述材料编写）。换成实际数据后，对本文件夹运行 epdpress check。
# 文字可只写一种语言，也可成对书写：{zh: 托盘, en: Tray}。留空的项会显示为“未提供”。
format: 1
standard: gbt-24067
title: 注塑托盘碳足迹
illustrative: 是             # 全部换成实际数据后删除此行
disclosure: open             # 改为 results-only，网站上便不出现用量、价格和供应商
readings: {methane: annex-f} # 甲烷取 27.9；改为 by-origin 则取 29.8 和 27.0

functional_unit: {product: 托盘, amount: 1 吨}

owner:
  name:                      # 生产者名称
  address:
  site:                      # 生产地址
  contact:                   # 授权人（联系人）
  phone:
  description:               # 企业概况
product:
  model:                     # 规格型号
  use:                       # 产品功能
  description:               # 产品介绍
report:
  number:
  date:                      # 如 2026-03-01
  organisation:              # 出具报告机构
period:                      # 数据时段，如 {from: 2025-01, to: 2025-12}

# 阶段：raw-materials、production、distribution、use、end-of-life，或 EN 15804 的模块 A1 至 C4。
# 五个阶段都有数据的是产品碳足迹，否则是部分碳足迹。
processes:
  - id: 注塑
    name: 注塑成型
    stage: production
    source: 生产统计报表
    quality: 实测
    products:                # 可直接填全年总量；数量都要带单位
      - {name: 托盘, amount: 1200 吨}
    inputs:
      - name: 高密度聚乙烯
        amount: 1236 吨
        from: china/hdpe     # 用 epdpress datasets 聚乙烯 查找
        stage: raw-materials
        transport: {by: china/truck-diesel-18t, distance: 350 公里}
      - {name: 电力, amount: 95 万kWh, from: china/electricity-2024}
      - {name: 脱模剂, amount: 150 千克, cut_off: 用量很小, estimated_share: 0.1 %}
    emissions:               # 生物源的加 origin: biogenic，土地利用变化的加 origin: land-use
      - {name: 二氧化碳, to: 空气, amount: 42 吨}

assumptions:                 # 假设
limitations:                 # 局限性

cfp:
  representative:            # 法定代表人
  goal:
    application:             # 应用意图
    reasons:                 # 研究理由
    audience:                # 目标受众
    communication:           # 预期的信息交流
  category_rule:             # 所用的产品种类规则，或说明没有适用的规则
  boundary:                  # 系统边界，以及未纳入某阶段的理由
  data_quality:              # 数据质量，以及采用次级数据的理由
  biogenic_carbon:           # 每单位产品中生物碳的质量；不含则填 0 kg
  land_use:                  # 是否涉及土地利用变化，如何处理
  uncertainty:               # 不确定性的说明
  recommendations:           # 改进建议
