# An EPD of steam from a waste-to-energy plant. The plant and its figures are made up.
# This file says who and what; plant.yaml has the year's figures.
format: 1
standard: epdcn-waste-steam
title: {zh: 垃圾焚烧厂蒸汽环境产品声明, en: EPD of steam from waste incineration}
illustrative: yes
disclosure: open

owner:
  name: {zh: 示例再生能源有限公司, en: "Example Energy from Waste Co., Ltd."}
  address: {zh: 示例市环保路 1 号, en: "1 Example Road, Example City"}
  site: {zh: 示例市循环经济产业园, en: "Circular Economy Park, Example City"}
  contact: {zh: 安全环保部, en: Environment department}
  email: epd@example.com
  website: www.example.com
  description:
    zh: 公司运营一座生活垃圾焚烧厂，设两条 500 t/d 焚烧线和一台抽汽式汽轮发电机组，向园区内的工业用户供应蒸汽，余电上网。
    en: >-
      The company runs a municipal waste incineration plant with two lines of 500 t/d and one extraction
      turbine. It supplies steam to factories in the park and sells its surplus electricity to the grid.
  environmental_policy:
    zh: 依法排污，公开在线监测数据，持续提高能源回收率，减少药剂和新鲜水消耗。
    en: >-
      To keep to its permit, publish its monitoring data, recover more of the waste's energy,
      and use less reagent and fresh water.
  certifications: ISO 9001; ISO 14001; ISO 45001

product:
  name: {zh: 工业用过热蒸汽, en: Superheated steam for industry}
  model: {zh: 1.0 MPa（绝对压力），250 °C, en: "1.0 MPa absolute, 250 °C"}
  codes:
    - {zh: UN CPC 17300 蒸汽和热水, en: "UN CPC 17300, steam and hot water"}
    - {zh: GB/T 4754 行业代码 4430 热力生产和供应, en: "GB/T 4754 class 4430, heat production and supply"}
  description:
    zh: 本产品为利用生活垃圾焚烧余热生产的过热蒸汽，自汽轮机抽出，经保温管网送至园区用户。
    en: >-
      The product is superheated steam raised with the heat of burning municipal waste. It is extracted
      from the turbine and piped to customers in the park through an insulated network.
  use: {zh: 工业加热和干燥, en: Process heating and drying}
  composition: {zh: 水蒸气，由除盐水制得，不与烟气接触, en: "Water vapour from demineralized water, which never meets the flue gas"}
  manufacture:
    - zh: 垃圾在储坑内堆存沥水后送入机械炉排炉，经干燥、燃烧、燃尽三段焚烧。启炉和稳燃时投用柴油或天然气。高温烟气在余热锅炉中产生主蒸汽，驱动汽轮发电机组，部分蒸汽从中间级抽出外供。
      en: >-
        The waste drains in the bunker, then dries, burns and burns out on a moving grate. Diesel or natural
        gas is fired for start-up and support. The hot gas raises main steam in the boiler, which drives the
        turbine, and part of that steam is extracted for supply.
    - zh: 烟气经脱硝、脱酸、活性炭吸附和袋式除尘后由烟囱排放。飞灰在厂内稳定化后填埋，炉渣分选后用作建材。
      en: >-
        The flue gas is cleaned of nitrogen oxides, acids, metals, dioxins and dust before the stack. Fly ash
        is stabilized on site and landfilled; bottom ash is sorted for use in building.
  pictures: plant.png

report:
  number: EXAMPLE-2026-01
  date: 2026-10-15
  authors: {zh: 生命周期评价项目组, en: LCA project team}
  organisation: {zh: 示例环境咨询有限公司, en: "Example Environmental Consulting Co., Ltd."}
period: {from: 2025-01, to: 2025-12}
readings: {biogenic-carbon: balanced}   # as in the statement of the reduction's baseline

assumptions:
  - zh: 渗滤液全部回喷入炉，储坑库存在年初和年末相当，因此入炉量等于入厂量。
    en: All leachate is sprayed into the furnace and the bunker's stock did not change, so all that was received was burnt.
  - zh: 生石灰和消石灰采用同一石灰生产数据集。
    en: One data set of lime production stands for both quicklime and hydrated lime.
limitations:
  - zh: 结果仅代表本厂 2025 年的运行情况，随垃圾中塑料的比例和外供蒸汽量而变化。
    en: The results are for this plant in 2025. They move with the share of plastics in the waste and with the steam sold.
  - zh: 重金属和二噁英为定期手工监测，未反映启停炉工况。
    en: "Metals and dioxins are sampled at intervals, which miss start-up and shutdown."

# A person settles what the software cannot.
judgements:
  - check: neutral
    outcome: pass
    by: {zh: 生命周期评价项目组, en: the LCA project team}
    reason: {zh: 已通读两种语言的全文。, en: The whole text was read in both languages.}
  - check: residue-scenarios
    outcome: pass
    by: {zh: 生命周期评价项目组, en: the LCA project team}
    reason: {zh: 已对照全年转运记录，飞灰和炉渣各只有一个去向。, en: "By the year's transfer records, fly ash and bottom ash each had one route."}

# Once a verifier has signed, add:
# verification: {verifier: ..., organisation: ..., date: 2026-11-02, kind: external, statement: ...}
# validity: {issued: 2026-11-20}
# and verifier_accreditation and verifier_approval under steam.declaration.

file_names:
  footprint-2024.txt: {zh: 2024 年的碳足迹声明, en: Carbon footprint statement of 2024}
  measures-2024.csv: {zh: 减排措施的验收记录, en: Acceptance records of the measures}
  stack-sampling-2025.csv: {zh: 2025 年烟气监测结果, en: Stack sampling of 2025}
  waste-analysis-2025.csv: {zh: 2025 年垃圾组分检测结果, en: Waste analyses of 2025}
