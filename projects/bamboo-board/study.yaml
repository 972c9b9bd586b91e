# A full carbon footprint with biogenic carbon, an allocation and air freight. Every figure is made up,
# apart from the built-in factors that `china/` names.
format: 1
standard: gbt-24067
title: {zh: 竹砧板碳足迹（示例）, en: Carbon footprint of a bamboo chopping board (example)}
illustrative: yes
disclosure: open
readings: {methane: annex-f}

functional_unit:
  product: {zh: 竹砧板, en: chopping board}
  amount: 1 item
  description: {zh: 一块竹砧板，供家庭切配食材 3 年。, en: One bamboo board that serves a household's kitchen for 3 years.}

owner:
  name: {zh: 示例竹业有限公司, en: "Example Bamboo Co., Ltd."}
  address: &address {zh: 示例省示例县竹海路 1 号, en: "1 Bamboo Road, Example County"}
  site: *address
  contact: {zh: 质量部, en: Quality department}
  phone: 000-00000000
  description: {zh: 以毛竹生产厨房用具，年产砧板 50 万块。, en: "It makes kitchenware of moso bamboo, and 500,000 boards a year."}
product:
  name: {zh: 竹砧板, en: Bamboo chopping board}
  model: ZB-3826
  use: {zh: 切配食材, en: Cutting food}
  description: {zh: 竹条胶合而成，尺寸为 380 mm × 260 mm × 18 mm。, en: "It is glued from bamboo strips, and measures 380 mm × 260 mm × 18 mm."}
report:
  number: CFP-2026-001
  date: 2026-03-20
  organisation: {zh: 示例低碳咨询有限公司, en: "Example Carbon Consulting Co., Ltd."}
period: {from: 2025-01, to: 2025-12}

parameters:
  boards: 500000 item
  board_mass: 1.2 kg/item
  carbon_share: 45 %
  by_air: 5 %
parameter_names:
  boards: {zh: 年产量, en: Boards made}
  board_mass: {zh: 单块质量, en: Mass of a board}
  carbon_share: {zh: 竹材含碳率, en: Carbon in bamboo}
  by_air: {zh: 空运比例, en: Share sent by air}

processes:
  - id: life
    name: {zh: 交付与废弃, en: Delivery and disposal}
    stage: distribution
    source: {zh: 销售台账和废弃情景, en: Sales ledger and disposal scenario}
    quality: calculated
    products: [{name: {zh: 竹砧板, en: chopping board}, amount: =boards}]
    inputs:
      - name: {zh: 出厂砧板, en: boards at the gate}
        amount: =boards * board_mass
        transport:
          - {by: china/truck-diesel-18t, distance: 800 km}
          - {by: air-freight, distance: 2000 km, mass: =boards * board_mass * by_air}
    emissions:
      - name: {zh: 焚烧排放的生物源二氧化碳, en: biogenic CO2 from incineration}
        flow: CO2
        origin: biogenic
        to: air
        amount: =boards * board_mass * carbon_share * 44 / 12
        stage: end-of-life

  - id: making
    name: {zh: 砧板加工, en: Making boards}
    stage: production
    source: {zh: 2025 年生产统计报表和电费单, en: Production records and power bills of 2025}
    quality: measured
    allocation: mass
    allocation_reason: {zh: 砧板和竹筷坯料共用开片、干燥工序，能耗随竹材质量而变。, en: "Boards and chopstick blanks share splitting and drying, whose energy follows the mass of bamboo."}
    products:
      - {name: {zh: 出厂砧板, en: boards at the gate}, amount: =boards * board_mass, price: 20 CNY/kg}
      - {name: {zh: 竹筷坯料, en: chopstick blanks}, amount: 200 t, price: 6 CNY/kg}
    inputs:
      - name: {zh: 竹材, en: bamboo}
        amount: 1000 t
        stage: raw-materials
        transport: {by: china/truck-diesel-8t, distance: 60 km}
      - {name: {zh: 收缩膜, en: shrink film}, amount: 8 t, from: china/ldpe, stage: raw-materials}
      - {name: {zh: 电力, en: electricity}, amount: 640 MWh, from: china/electricity-2024}
      - name: {zh: 胶黏剂, en: glue}
        amount: 1.2 t
        cut_off: {zh: 供应商未提供数据，用量很小, en: "The supplier has no figure, and little is used"}
        estimated_share: 0.7 %
    emissions:
      - {name: {zh: 竹屑燃烧的二氧化碳, en: CO2 from burning offcuts}, flow: CO2, origin: biogenic, to: air, amount: =200 t * carbon_share * 44 / 12}
      - {name: {zh: 竹屑燃烧的甲烷, en: methane from burning offcuts}, flow: CH4, origin: biogenic, to: air, amount: 100 kg}

  - id: bamboo
    name: {zh: 毛竹种植与采伐, en: Growing and felling bamboo}
    stage: raw-materials
    source: {zh: 竹林合作社的记录, en: The growers' records}
    quality: calculated
    products: [{name: {zh: 竹材, en: bamboo}, amount: 1 t}]
    resources:
      - {name: {zh: 竹材生长吸收的二氧化碳, en: CO2 taken up by bamboo}, flow: CO2, origin: biogenic, amount: =1 t * carbon_share * 44 / 12}
    emissions:
      - {name: {zh: 施肥排放的氧化亚氮, en: nitrous oxide from fertilizer}, flow: N2O, to: air, amount: 0.1 kg}
      - {name: {zh: 林地改种排放的二氧化碳, en: CO2 from converted woodland}, flow: CO2, origin: land-use, to: air, amount: 20 kg}

  - id: air-freight
    name: {zh: 航空货运, en: Air freight}
    source: {zh: 为示例虚构, en: Made up for the example}
    products: [{name: {zh: 航空货运, en: air freight}, amount: 1 tkm}]
    impacts: {co2e: 1.0}

assumptions:
  - {zh: 竹材的质量均按气干状态计，含碳率取 45 %。, en: "Bamboo is weighed air-dry, and 45 % of it is carbon."}
  - {zh: 公路运输的平均距离为 800 km，另有 5 % 的产品空运 2000 km。, en: "Boards go 800 km by road, and 5 % of them also 2000 km by air."}
limitations: {zh: 废弃砧板的收集和运输没有数据，未予计入。, en: "There are no data on collecting used boards, so that is not counted."}

cfp:
  representative: {zh: 示例从略, en: Left out of the example}
  goal:
    application: {zh: 找出减排重点，并向客户提供碳足迹数据。, en: "To find where emissions can be cut, and to give customers the footprint."}
    reasons: {zh: 客户要求提供产品碳足迹。, en: Customers ask for it.}
    audience: {zh: 企业管理层和采购方。, en: The company's management and its buyers.}
    communication: {zh: 报告随报价提供给采购方，不用于产品标识。, en: "The report goes to buyers with an offer, and is not used for a label."}
  category_rule: {zh: 本示例未采用产品种类规则。, en: This example applies no product category rule.}
  reference_flow: =board_mass * 1 item
  boundary: {zh: 从毛竹种植到砧板废弃后焚烧。厂房和设备的制造不在边界内。, en: From growing bamboo to burning the used board. Buildings and machines are outside the boundary.}
  zero: {use: {zh: 砧板使用时不耗能，清洗用水归入餐具清洗。, en: "A board uses no energy, and its washing is put down to the dishes."}}
  service_life: 3 a
  end_of_life: {zh: 全部随生活垃圾焚烧，所含的碳全部氧化，不计能量回收。, en: "All boards are burnt with household waste. All their carbon is oxidized, and no energy is credited."}
  data_quality:
    - {zh: 加工过程采用本厂 2025 年全年的计量数据，代表现有工艺。, en: "Making boards has the plant's meter readings of all 2025, which stand for its present process."}
    - {zh: 电力、收缩膜和运输没有供应商数据，采用全国平均的次级数据。, en: "Electricity, film and transport have no suppliers' data, so national averages are used."}
  biogenic_carbon: =board_mass * 1 item * carbon_share
  land_use: {zh: 部分竹林在近 20 年内由林地改种，其排放按 20 年分摊。土壤碳的变化和间接土地利用变化未计算。, en: "Some groves replaced woodland within 20 years, and that is spread over 20 years. Soil carbon and indirect change are not calculated."}
  uncertainty: {zh: 不确定性主要来自空运比例和林地改种的排放。, en: The share sent by air and the converted woodland are the least certain figures.}
  recommendations:
    - {zh: 干燥和热压工序节电，或改用屋顶光伏。, en: "Save electricity in drying and pressing, or make it on the roof."}
    - {zh: 提前备货，以减少空运。, en: "Stock up earlier, so that less goes by air."}
