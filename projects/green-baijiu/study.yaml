# A strong-aroma baijiu assessed as a green-design product. The distillery and its figures are made up.
# This file says who and what; distillery.yaml has the year's figures, and suppliers.yaml its own background.
format: 1
standard: green-baijiu
title: {zh: 浓香型白酒绿色设计产品评价, en: Green-design assessment of a strong-aroma baijiu}
illustrative: yes
disclosure: open

owner:
  name: {zh: 示例酿酒有限公司, en: "Example Distillery Co., Ltd."}
  code: EXAMPLE-0000000000
  address: {zh: 示例市酿造路 1 号, en: "1 Example Road, Example City"}
  contact: {zh: 安全环保部, en: Environment department}
  email: green@example.com
  description:
    zh: 公司在一处厂区内完成酿造、贮存、勾调和灌装，只生产一种浓香型白酒，蒸汽由自备燃气锅炉供应。
    en: >-
      The company ferments, distils, ages, blends and bottles one strong-aroma baijiu on a single site,
      with steam from its own gas boilers.

product:
  name: {zh: 52 度浓香型白酒, en: "Strong-aroma baijiu, 52 % vol"}
  model: {zh: 500 mL 玻璃瓶装, en: 500 mL glass bottle}
  description:
    zh: 本产品以高粱为原料、小麦大曲为糖化发酵剂，经泥窖固态发酵、甑桶蒸馏、陶坛陈酿和勾调制成。
    en: >-
      The product is made from sorghum with a wheat starter (daqu), by solid-state fermentation in mud pits,
      pot distillation, ageing in earthenware and blending.
  use: {zh: 直接饮用的蒸馏酒, en: A spirit for drinking}
  composition: {zh: 水、高粱、小麦, en: "Water, sorghum, wheat"}
  manufacture:
    zh: 高粱粉碎后与母糟、清蒸稻壳拌和，上甑蒸馏同时蒸粮；出甑摊晾、加曲后入窖发酵。原酒分级入坛陈酿，经勾调、过滤后灌装。丢糟用作饲料和有机肥，废水经厌氧和好氧处理后排放。
    en: >-
      Crushed sorghum is mixed with fermented grain and steamed rice husk, and is cooked while the spirit distils.
      It is then cooled, given its starter and returned to the pits. The spirit is graded, aged, blended, filtered
      and bottled. Spent grain becomes feed and fertilizer, and wastewater is treated before discharge.
  pictures: packaging.png

report:
  number: EXAMPLE-2026-04
  date: 2026-04-20
  authors: {zh: 绿色设计项目组, en: Green-design project team}
  reviewer: {zh: 质量管理部, en: Quality department}
period: {from: 2025-01, to: 2025-12}

assumptions:
  - zh: 原酒库存量在统计期初和期末基本相同，因此以当年的消耗对应当年的成品产量。
    en: The stock of ageing spirit is about the same at both ends of the year, so the year's inputs are set against its output.
  - zh: 废玻璃瓶的回收量按销售地区的回收情况估计。
    en: The glass recovered is estimated from collection in the regions where the product is sold.
limitations:
  - zh: 结果仅代表本厂 2025 年的生产情况，不用于与其他产品比较。
    en: The results are for this distillery in 2025, and are not for comparison with other products.
  - zh: 未包括零售、消费者取货，以及未被回收的包装的处置。
    en: "Retail, the consumer's journey and the disposal of packaging that is not recovered are left out."

# A person settles what the software cannot.
judgements:
  - check: storage-factor
    outcome: pass
    by: &judge {zh: 质量管理部, en: the quality department}
    reason: {zh: 本示例以该数据集代表全国电网平均水平。, en: "In this example, that data set stands for the national average."}
  - check: data-representative
    outcome: pass
    by: *judge
    reason: {zh: 现场数据已与台账核对，背景数据与供应商的产地和工艺相符。, en: "Site data match the ledgers, and the background fits the suppliers' regions and processes."}
  - check: unit-processes
    outcome: pass
    by: *judge
    reason: {zh: 全厂台账涵盖流程图中的各道工序。, en: The plant's ledgers cover every step of the flow chart.}
  - check: packaging-fate
    outcome: pass
    by: *judge
    reason:
      zh: 未回收的包装以玻璃为主，去向没有记录，其处置未计入结果（示例）。
      en: "The packaging that is not recovered is mostly glass. Its fate is not on record, and its disposal is not in the results (example)."
  - check: consistency
    outcome: pass
    by: *judge
    reason: {zh: 两年的统计口径相同，假设与评价范围一致。, en: "Both years are counted alike, and the assumptions fit the scope."}

file_names:
  basic-requirements.txt: {zh: 基本要求的证明材料, en: Evidence for the basic requirements}
  indicators.txt: {zh: 评价指标的证明材料, en: Evidence for the indicators}
  meter-readings-2025.csv: {zh: 2025 年计量记录, en: Meter readings of 2025}
  test-results-2025.csv: {zh: 2025 年检测结果, en: Test results of 2025}
