# A range: three tiles at two plants give three reports and one average. All figures are made up.
format: 1
standard: gbt-24067
title: {zh: "{名称} 碳足迹", en: "Carbon footprint: {name}"}
illustrative: yes
disclosure: open
readings: {methane: annex-f}

range:
  members: {table: data/products.csv, key: [model, plant]}
  reports: {per: model, number: "CFP-2025-{model}"}
  average:
    weight: output
    title: {zh: 陶瓷砖系列平均碳足迹, en: Average carbon footprint of a range of ceramic tiles}
    product: {zh: 陶瓷砖（系列平均）, en: ceramic tile (range average)}
    reason:
      zh: 各产品使用同类原料，均经干压成型和天然气辊道窑烧成。
      en: All are made of the same kinds of raw material, dry-pressed, and fired in gas roller kilns.

owner:
  name: {zh: 示例陶瓷有限公司, en: Example Ceramics Co.}
  address: {zh: 示例市工业路 1 号, en: "1 Industry Road, Example City"}
  site: {zh: "{厂址}", en: "{site}"}
  contact: {zh: 质量部, en: Quality department}
  phone: 000-00000000
  description: {zh: 在两个工厂生产建筑陶瓷砖。, en: It makes ceramic tiles for buildings at two plants.}
product:
  name: {zh: "{名称}", en: "{name}"}
  model: "{model}"
  use: {zh: 建筑地面和墙面的饰面, en: Covering floors and walls}
  description: {zh: 干压成型、一次烧成的陶瓷砖。, en: "Dry-pressed ceramic tile, fired once."}
report:
  number: CFP-2025-RANGE
  date: 2026-03-10
  organisation: {zh: 示例陶瓷有限公司质量部, en: "Quality department, Example Ceramics Co."}
period: {from: 2025-01, to: 2025-12}

assumptions:
  - zh: 长石以碎石的因子代替，釉用熔块以平板玻璃的因子代替。
    en: Crushed stone stands in for feldspar, and flat glass for glaze frit.
limitations:
  - zh: 原料中碳酸盐的分解和产品包装未计入。
    en: The decomposition of carbonates in the body, and the packaging, are not included.

cfp:
  representative: {zh: 示例从略, en: Left out of the example}
  goal:
    application: {zh: 向采购方提供各型号的碳足迹, en: To give buyers the footprint of each model}
    reasons: {zh: 采购方的要求, en: Buyers ask for it}
    audience: {zh: 建筑企业和设计单位, en: Builders and designers}
    communication: {zh: 随投标文件提供, en: Handed in with tenders}
  category_rule: {zh: 未采用产品种类规则。, en: No product category rule is applied.}
  boundary:
    zh: 从原料开采到产品出厂。铺贴和拆除的方式因工程而异，故不纳入其后的阶段。
    en: From the quarry to the plant's gate. Laying and removal differ by project, so later stages are left out.
  data_quality:
    zh: 配方和计量数据为两个工厂 2025 年的记录。原料和能源采用公开的因子。
    en: Recipes and meter readings are the two plants' records of 2025. Materials and energy have published factors.
  biogenic_carbon: 0 kg
  land_use: {zh: 不涉及直接土地利用变化。, en: No direct land use change is involved.}
  uncertainty: {zh: 主要来自天然气的热值和代用的原料因子。, en: It lies mainly in the gas's heating value and in the stand-in factors.}
  recommendations: {zh: 回收窑炉余热用于干燥；减薄坯体。, en: "Dry with the kilns' waste heat, and make the body thinner."}
