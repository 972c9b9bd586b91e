# The LCA of a compostable shopping bag. The plant and all figures are made up.
# This file says who and what; plastic.yaml has the year's figures and the end of life; suppliers.yaml the supply chain.
format: 1
standard: cace-0163
title: {zh: 生物降解塑料购物袋生命周期评价, en: LCA of a biodegradable shopping bag}
illustrative: yes
disclosure: open

functional_unit:
  product: {zh: 购物袋, en: shopping bags}
  amount: 1000 item
methods: [recipe-2016-h, ef-3.1]
normalization:
  - method: ef-3.1
    weighting: yes
    groups:
      - {name: {zh: 全球性影响, en: Global impacts}, indicators: [gwp-total, odp, adp-fossil, adp-minerals]}
      - {name: {zh: 区域性影响, en: Regional impacts}, indicators: [ap, ep-freshwater, ep-marine, ep-terrestrial, pocp, irp, wdp]}
      - {name: {zh: 局地性影响, en: Local impacts}, indicators: [pm, etp-fw, htp-c, htp-nc, sqp]}
readings: {data-years: within}

owner:
  name: {zh: 示例生物材料有限公司, en: "Example Biomaterials Co., Ltd."}
  address: {zh: 示例市新材料路 8 号, en: "8 Example Road, Example City"}
  site: {zh: 示例市新材料产业园, en: "New Materials Park, Example City"}
  contact: {zh: 技术质量部, en: Quality department}
  email: lca@example.com

product:
  name: {zh: 生物降解塑料购物袋, en: Biodegradable shopping bag}
  model: 440 mm × (320 + 140) mm × 0.025 mm
  description:
    zh: 本产品为背心式购物袋，由生物降解聚酯共混料吹膜制成，用后可作厨余垃圾袋进入工业堆肥。
    en: >-
      The product is a vest-style shopping bag, blown from a blend of biodegradable polyesters. After use it
      can line a food waste bin and go to industrial composting.
  use: {zh: 商场和超市零售, en: Retail in shops and supermarkets}
  manufacture:
    - zh: 树脂、填料和助剂经计量混合后，由双螺杆挤出机共混造粒，得到改性料。
      en: Resins, filler and additives are dosed, mixed, and compounded into pellets in a twin-screw extruder.
    - zh: 改性料经吹膜、印刷、热封和冲切制成购物袋，装箱出厂。印刷烘干使用天然气，废气经活性炭吸附后排放。
      en: >-
        The pellets are blown into film, which is printed, sealed, punched and boxed. The print is dried with
        natural gas, and the exhaust passes through activated carbon.
  pictures: bag.png

report:
  number: EXAMPLE-2026-02
  date: 2026-06-30
  authors: {zh: 生命周期评价项目组, en: LCA project team}
  organisation: {zh: 示例环境咨询有限公司, en: "Example Environmental Consulting Co., Ltd."}
period: {from: 2025-01, to: 2025-12}

assumptions:
  - zh: 每个购物袋使用一次。终止过程的份额按主要销售城市的垃圾去向估计。
    en: Each bag is used once. The shares of the routes are estimated from where waste goes in the main markets.
  - zh: 未降解的成分留在堆肥产品、沼渣或填埋体中，不再产生排放。
    en: What does not degrade stays in the compost, digestate or landfill, and emits nothing more.
  - zh: 碳酸钙中的碳只在焚烧时释放。
    en: The carbon in calcium carbonate is released only by incineration.
limitations:
  - zh: 现有特征化模型不反映塑料碎片进入环境的影响。
    en: The characterization models do not cover plastic fragments in the environment.
  - zh: 填埋场中的降解率取自次级数据，不确定性较大。
    en: The degradation rates in landfill are secondary data, and quite uncertain.

# A person settles what the software cannot.
judgements:
  - check: inventory-complete
    outcome: pass
    by: &team {zh: 生命周期评价项目组, en: the LCA project team}
    reason: {zh: 已与物料清单、采购台账和排污许可证逐项核对。, en: "Compared with the bill of materials, the purchase ledger and the permit."}
  - check: facilities
    outcome: pass
    by: *team
    reason: {zh: 已查阅各设施 2025 年的监测结论。, en: Each facility's monitoring results for 2025 were read.}

# Once the reviewer has signed, add:
# verification: {verifier: ..., organisation: ..., date: 2026-08-20, kind: external, statement: ...}

file_names:
  degradation-tests.csv: {zh: 降解试验报告, en: Degradation tests}
  facilities.csv: {zh: 处置设施的达标记录, en: Compliance of the facilities}
  reviewer-declaration.txt: {zh: 评审人声明, en: The reviewer's declaration}
