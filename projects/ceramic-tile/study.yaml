# An EPD by EN 15804+A2. Every figure is made up, and the company does not exist.
format: 1
standard: en-15804
title: {zh: 瓷质地砖的环境产品声明, en: EPD of a porcelain floor tile}
illustrative: yes

functional_unit:
  product: {zh: 瓷质砖, en: porcelain tile}
  amount: 1 m2
  description: {zh: 厚 9.5 mm，含包装。, en: "9.5 mm thick, with its packaging."}
parameters:
  tile_mass: 22 kg
  output: 2000000 m2
parameter_names:
  tile_mass: {zh: 每平方米质量, en: Mass of a square metre}
  output: {zh: 年产量, en: Output in the year}
readings: {incineration: by-efficiency, revenue: per-unit}

owner:
  name: {zh: 示例陶瓷有限公司, en: Example Ceramics Ltd}
  address: {zh: 示例省示例市窑前路 1 号, en: "1 Kiln Road, Example City"}
  site: {zh: 示例省示例市一厂, en: "Plant 1, Example City"}
  description: {zh: 本公司为示例而虚构，有一条辊道窑生产线。, en: This company is made up for the example. It runs one roller kiln.}
product:
  name: {zh: 瓷质地砖, en: Porcelain floor tile}
  model: 600 mm × 600 mm × 9.5 mm
  description: {zh: 干压成型的施釉瓷质砖，吸水率不大于 0.5 %。, en: "A dry-pressed, glazed porcelain tile that absorbs at most 0.5 % of water."}
  use: {zh: 室内地面铺装, en: Indoor floors}
  manufacture:
    zh: 黏土、长石和回收的废瓷经湿法球磨、喷雾干燥后压制成型，施釉后在天然气辊道窑中烧成，再经磨边、装箱。
    en: Clay, feldspar and recovered ceramic are wet-milled, spray-dried and pressed. The tiles are glazed, fired in a gas roller kiln, squared and boxed.
report:
  number: EXAMPLE-EPD-001
  date: 2026-03-16
  organisation: {zh: 示例咨询机构, en: Example Consultancy}
period: {from: 2025-01, to: 2025-12}
assumptions:
  - {zh: 回收的废瓷在达到废物终止状态时不带负荷，只计其运输。, en: "Recovered ceramic is free of burden at its end-of-waste state, so only its transport counts."}
  - {zh: 厂房、设备和员工通勤不在系统边界内。, en: "Buildings, machines and commuting lie outside the boundary."}
limitations:
  - {zh: 全部数据均为示例虚构，结果不代表任何真实产品。, en: "All data are made up, and the results describe no real product."}

epd:
  type: cradle-to-gate-c-d-options
  mass: =tile_mass
  inert: yes
  content:
    - {name: {zh: 黏土, en: Clay}, share: 45 %}
    - {name: {zh: 长石, en: Feldspar}, share: 47 %}
    - {name: {zh: 回收的废瓷, en: Recovered ceramic}, share: 5 %, recycled: 100 %}
    - {name: {zh: 釉料, en: Glaze}, share: 3 %}
  packaging:
    - {name: {zh: 纸箱, en: Carton}, mass: 0.2 kg, biogenic_carbon: 42 %, heating_value: 15 MJ/kg}
    - {name: {zh: 塑料膜, en: Film}, mass: 0.02 kg, biogenic_carbon: 0 %, heating_value: 42 MJ/kg}
  feedstock_option: B
  contains_svhc: no
  modules:
    A4:
      transport: {by: example/truck, distance: 500 km}
      vehicle: {zh: 30 t 柴油货车, en: "Diesel lorry, 30 t"}
      fuel_use: 0.02 L/tkm
      load_factor: 60 %
      bulk_density: 2100 kg/m3
      volume_factor: 1
    A5:
      description: {zh: 用水泥基胶粘剂人工铺贴。, en: Laid by hand on a cement adhesive.}
      quality: estimated
      wastage: 3 %
      inputs: {name: {zh: 胶粘剂中的水泥, en: Cement in the adhesive}, amount: 1.5 kg, from: example/cement}
    C1:
      description: {zh: 用电镐拆除。, en: Broken out with an electric hammer.}
      quality: estimated
      inputs: {name: {zh: 电力, en: Electricity}, amount: =tile_mass * 5 kWh/t, from: example/grid}
  end_of_life:
    - fate: recycling
      share: 60 %
      collected: separately
      transport: {by: example/truck, distance: 30 km}
      per_tonne: {name: {zh: 破碎用电, en: Electricity for crushing}, amount: 2.5 kWh, from: example/grid}
      replaces: gravel
      quality_ratio: 90 %
    - {fate: landfill, share: 40 %, collected: mixed, transport: {by: example/truck, distance: 50 km}, to: inert-landfill}
  packaging_waste:
    - {fate: incineration, share: 100 %, collected: mixed, transport: {by: example/truck, distance: 30 km}, to: incinerator, electricity: 20 %}
  replaced_electricity: example/grid

  programme:
    operator: {zh: 示例 EPD 体系, en: Example EPD Programme}
    pcr: {zh: 示例体系的建筑产品类别规则（虚构）, en: The example programme's rules for construction products (made up)}
    follow_up: no
  geography: {zh: 中国（生产、使用和生命末期）, en: "China, for production, use and end of life"}
  electricity: {zh: 工厂用电全部购自示例省电网，按其消费组合计，未使用绿证。, en: "The plant buys all its power from the grid of Example Province, counted at its consumption mix and without certificates."}
  scenario_basis: {zh: 运距取自销售记录，回收比例为示例市现行的建筑垃圾处理情况。, en: "Distances come from sales records, and the recycling rate is today's for demolition waste in Example City."}
  end_of_waste: {zh: 废砖破碎、筛分后作为道路基层骨料出售，此时达到废物终止状态。, en: "The tile ceases to be waste once it is crushed, screened and sold as aggregate for road bases."}
  releases: {zh: 产品经高温烧成，未做室内空气释放或浸出试验。, en: The product is fired at high heat. No test of releases to indoor air or of leaching was made.}
  data_quality:
    - {data: {zh: 工厂的物料、能源和排放, en: "The plant's materials, energy and emissions"}, geography: very-good, technology: very-good, time: very-good}
    - {data: {zh: 电力、天然气和运输, en: "Electricity, gas and transport"}, geography: good, technology: good, time: very-good}
    - {data: {zh: 原材料、水泥和废物处理, en: "Raw materials, cement and waste treatment"}, geography: fair, technology: fair, time: very-good}
  goal: {zh: 编制面向企业客户的 EPD，供建筑生命周期评价使用。不用于对比论断。, en: "To make an EPD for business customers, for use in assessing buildings. It supports no comparative assertion."}
  conclusions: {zh: 气候变化结果主要来自烧成和干燥所用的天然气，其次是电力、运至工地和铺贴用的水泥。, en: "Gas for firing and drying gives most of the climate result, followed by electricity, delivery and the cement for laying."}
