# A green-design assessment of carbide-route PVC resin. The plant and its figures are made up.
# One piece of evidence is left out on purpose: the work safety certificate (5.1.6), in pvc.yaml.
format: 1
standard: green-pvc
title: {zh: 电石法聚氯乙烯树脂绿色设计产品评价, en: Green-design assessment of carbide-route PVC resin}
illustrative: yes
disclosure: open
readings: {wastewater: discharged}

owner:
  name: {zh: 示例氯碱化工有限公司, en: "Example Chlor-Alkali Co., Ltd."}
  code: EXAMPLE-0000000000
  address: {zh: 示例市化工园区 8 号, en: "8 Chemical Park, Example City"}
  contact: {zh: 安全环保部, en: Environment department}
  email: green@example.com
  description:
    zh: 公司以电石法生产悬浮法通用型聚氯乙烯树脂，年产 40 万吨，电石渣全部送园区水泥厂作原料。
    en: >-
      The company makes 400,000 t of general-purpose suspension PVC a year by the carbide route.
      All of its carbide slag goes to a cement works in the same park.

product:
  name: {zh: SG-5 型聚氯乙烯树脂, en: SG-5 PVC resin}
  model: {zh: 悬浮法通用型，25 kg 袋装, en: "General-purpose suspension resin, in 25 kg bags"}
  use: {zh: 用于挤出硬质管材和型材, en: For extruding rigid pipes and profiles}
  composition: {zh: 聚氯乙烯均聚物，含微量残留助剂和水分, en: "PVC homopolymer, with traces of additives and moisture"}
  manufacture:
    - zh: 电石破碎后与水反应生成乙炔；乙炔经清净后，在低汞触媒作用下与氯化氢合成氯乙烯，再经压缩、精馏。
      en: >-
        Crushed carbide reacts with water to give acetylene. This is cleaned and combined with hydrogen chloride
        over a low-mercury catalyst, and the vinyl chloride is compressed and distilled.
    - zh: 氯乙烯在去离子水中悬浮聚合，浆料经汽提、离心、干燥后包装。离心母液和电石渣上清液处理后回用。
      en: >-
        The monomer is polymerized in suspension in deionized water, and the slurry is stripped, centrifuged, dried
        and bagged. Mother liquor and the water from the slag are treated and reused.

report:
  number: EXAMPLE-PVC-2026-01
  date: 2026-04-20
  authors: {zh: 技术中心, en: Technical centre}
  reviewer: {zh: 总工程师办公室, en: Chief engineer's office}
period: {from: 2025-01, to: 2025-12}

assumptions:
  - zh: 电石渣作为水泥原料出厂，不分担负荷，也不计替代效益。
    en: Carbide slag leaves as a raw material for cement, with neither a share of the burden nor a credit.
limitations:
  - zh: 标准的特征化因子不含汞和氯乙烯，人体健康损害的结果未反映这两种物质。
    en: The standard has no factors for mercury or vinyl chloride, so the human toxicity result does not reflect them.

judgements:
  - check: lca-review
    outcome: pass
    by: {zh: 总工程师办公室, en: the chief engineer's office}
    reason: {zh: 清单已与生产年报和监测报告核对（示例）。, en: The inventory agrees with the yearly returns and test reports (illustrative).}

file_names:
  monitoring-2025.csv: {zh: 2025 年监测报告, en: Monitoring report of 2025}
  packaging.csv: {zh: 包装材料表, en: List of packaging}
  records.txt: {zh: 证书和记录, en: Certificates and records}
  resin-metals-2025.csv: {zh: 2025 年树脂重金属检测结果, en: Tests for metals in the resin}
