# The default background. Every figure covers climate alone: other indicators are not assessed.
format: 1
id: china
version: "2026.2"
title: {zh: 中国缺省背景数据（仅气候变化）, en: "Default background for China (climate only)"}
processes:
  # Electricity, life-cycle carbon footprint
  - id: electricity-2024
    name: {zh: 全国平均电力碳足迹（2024 年）, en: "Electricity, national average footprint, 2024"}
    products: [{name: {zh: 电力, en: electricity}, amount: 1 kWh}]
    impacts: {co2e: 0.5777}
    source: &footprint-2024
      zh: 生态环境部《2024 年全国电力碳足迹因子》
      en: Ministry of Ecology and Environment of China, national electricity carbon footprint factors for 2024
    year: 2024
    place: CN
    note: &footprint
      zh: 全国平均的生命周期碳足迹。与电网二氧化碳排放因子口径不同，不可混用。
      en: National average life-cycle carbon footprint. The grid CO₂ factors have another basis; do not mix the two.
  - id: electricity-2023
    name: {zh: 全国平均电力碳足迹（2023 年）, en: "Electricity, national average footprint, 2023"}
    products: [{name: {zh: 电力, en: electricity}, amount: 1 kWh}]
    impacts: {co2e: 0.6205}
    source:
      zh: 2023 年全国电力平均碳足迹因子（转引）
      en: National average electricity carbon footprint factor for 2023, quoted second-hand
    year: 2023
    place: CN
    note: *footprint
    unchecked: true
  - id: electricity-2024-coal
    name: {zh: 燃煤发电碳足迹（2024 年）, en: "Electricity, coal, footprint, 2024"}
    products: [{name: {zh: 电力, en: electricity}, amount: 1 kWh}]
    impacts: {co2e: 0.9240}
    source: *footprint-2024
    year: 2024
    place: CN
    note: &generation
      zh: 发电的生命周期碳足迹。输配电另有因子。
      en: Life-cycle carbon footprint of generation. Transmission and distribution have factors of their own.
  - id: electricity-2024-gas
    name: {zh: 燃气发电碳足迹（2024 年）, en: "Electricity, gas, footprint, 2024"}
    products: [{name: {zh: 电力, en: electricity}, amount: 1 kWh}]
    impacts: {co2e: 0.4503}
    source: *footprint-2024
    year: 2024
    place: CN
    note: *generation
  - id: electricity-2024-hydro
    name: {zh: 水力发电碳足迹（2024 年）, en: "Electricity, hydro, footprint, 2024"}
    products: [{name: {zh: 电力, en: electricity}, amount: 1 kWh}]
    impacts: {co2e: 0.0141}
    source: *footprint-2024
    year: 2024
    place: CN
    note: *generation
  - id: electricity-2024-nuclear
    name: {zh: 核能发电碳足迹（2024 年）, en: "Electricity, nuclear, footprint, 2024"}
    products: [{name: {zh: 电力, en: electricity}, amount: 1 kWh}]
    impacts: {co2e: 0.0065}
    source: *footprint-2024
    year: 2024
    place: CN
    note: *generation
  - id: electricity-2024-wind
    name: {zh: 风力发电碳足迹（2024 年）, en: "Electricity, wind, footprint, 2024"}
    products: [{name: {zh: 电力, en: electricity}, amount: 1 kWh}]
    impacts: {co2e: 0.0324}
    source: *footprint-2024
    year: 2024
    place: CN
    note: *generation
  - id: electricity-2024-pv
    name: {zh: 光伏发电碳足迹（2024 年）, en: "Electricity, photovoltaic, footprint, 2024"}
    products: [{name: {zh: 电力, en: electricity}, amount: 1 kWh}]
    impacts: {co2e: 0.0520}
    source: *footprint-2024
    year: 2024
    place: CN
    note: *generation
  - id: electricity-2024-solar-thermal
    name: {zh: 光热发电碳足迹（2024 年）, en: "Electricity, solar thermal, footprint, 2024"}
    products: [{name: {zh: 电力, en: electricity}, amount: 1 kWh}]
    impacts: {co2e: 0.0312}
    source: *footprint-2024
    year: 2024
    place: CN
    note: *generation
  - id: electricity-2024-biomass
    name: {zh: 生物质发电碳足迹（2024 年）, en: "Electricity, biomass, footprint, 2024"}
    products: [{name: {zh: 电力, en: electricity}, amount: 1 kWh}]
    impacts: {co2e: 0.0404}
    source: *footprint-2024
    year: 2024
    place: CN
    note: *generation
  - id: transmission-2024-without-loss
    name: {zh: 输配电碳足迹（不含线损，2024 年）, en: "Transmission and distribution, without line loss, 2024"}
    products: [{name: {zh: 输配电, en: electricity transmission}, amount: 1 kWh}]
    impacts: {co2e: 0.0046}
    source: *footprint-2024
    year: 2024
    place: CN
    note: &transmission
      zh: 仅为输配电环节，不含所输送电力的发电环节。
      en: Transmission and distribution alone, without generating the electricity that is delivered.
  - id: transmission-2024-with-loss
    name: {zh: 输配电碳足迹（含线损，2024 年）, en: "Transmission and distribution, with line loss, 2024"}
    products: [{name: {zh: 输配电, en: electricity transmission}, amount: 1 kWh}]
    impacts: {co2e: 0.0327}
    source: *footprint-2024
    year: 2024
    place: CN
    note: *transmission

  # Electricity, direct CO2 of the grid
  - id: grid-co2-2023
    name: {zh: 全国电力平均二氧化碳排放因子（2023 年）, en: "Grid electricity, direct CO2, national, 2023"}
    products: [{name: {zh: 电力, en: electricity}, amount: 1 kWh}]
    impacts: {co2e: 0.5306}
    source: &grid-2023
      zh: 生态环境部《2023 年电力二氧化碳排放因子》
      en: Ministry of Ecology and Environment of China, CO2 emission factors of electricity for 2023
    year: 2023
    place: CN
    note: &direct
      zh: 仅含发电的直接二氧化碳排放，不含燃料供应、设施建设和其他温室气体。与电力碳足迹因子口径不同，不可混用。
      en: Direct CO2 of generation only, without fuel supply, infrastructure or other greenhouse gases. The footprint factors have another basis; do not mix the two.
  - id: grid-co2-2023-residual
    name: {zh: 全国电力平均二氧化碳排放因子（不含市场化交易的非化石能源电量，2023 年）, en: "Grid electricity, direct CO2, national without traded non-fossil power, 2023"}
    products: [{name: {zh: 电力, en: electricity}, amount: 1 kWh}]
    impacts: {co2e: 0.6096}
    source: *grid-2023
    year: 2023
    place: CN
    note: *direct
  - id: grid-co2-2023-fossil
    name: {zh: 全国化石能源电力二氧化碳排放因子（2023 年）, en: "Fossil electricity, direct CO2, national, 2023"}
    products: [{name: {zh: 电力, en: electricity}, amount: 1 kWh}]
    impacts: {co2e: 0.8273}
    source: *grid-2023
    year: 2023
    place: CN
    note: *direct
  - id: grid-co2-2023-north
    name: {zh: 华北区域电力平均二氧化碳排放因子（2023 年）, en: "Grid electricity, direct CO2, North China, 2023"}
    products: [{name: {zh: 电力, en: electricity}, amount: 1 kWh}]
    impacts: {co2e: 0.6361}
    source: *grid-2023
    year: 2023
    place: {zh: 华北, en: North China}
    note: *direct
  - id: grid-co2-2023-northeast
    name: {zh: 东北区域电力平均二氧化碳排放因子（2023 年）, en: "Grid electricity, direct CO2, Northeast China, 2023"}
    products: [{name: {zh: 电力, en: electricity}, amount: 1 kWh}]
    impacts: {co2e: 0.5122}
    source: *grid-2023
    year: 2023
    place: {zh: 东北, en: Northeast China}
    note: *direct
  - id: grid-co2-2023-east
    name: {zh: 华东区域电力平均二氧化碳排放因子（2023 年）, en: "Grid electricity, direct CO2, East China, 2023"}
    products: [{name: {zh: 电力, en: electricity}, amount: 1 kWh}]
    impacts: {co2e: 0.5500}
    source: *grid-2023
    year: 2023
    place: {zh: 华东, en: East China}
    note: *direct
  - id: grid-co2-2023-central
    name: {zh: 华中区域电力平均二氧化碳排放因子（2023 年）, en: "Grid electricity, direct CO2, Central China, 2023"}
    products: [{name: {zh: 电力, en: electricity}, amount: 1 kWh}]
    impacts: {co2e: 0.5271}
    source: *grid-2023
    year: 2023
    place: {zh: 华中, en: Central China}
    note: *direct
  - id: grid-co2-2023-northwest
    name: {zh: 西北区域电力平均二氧化碳排放因子（2023 年）, en: "Grid electricity, direct CO2, Northwest China, 2023"}
    products: [{name: {zh: 电力, en: electricity}, amount: 1 kWh}]
    impacts: {co2e: 0.5543}
    source: *grid-2023
    year: 2023
    place: {zh: 西北, en: Northwest China}
    note: *direct
  - id: grid-co2-2023-south
    name: {zh: 南方区域电力平均二氧化碳排放因子（2023 年）, en: "Grid electricity, direct CO2, South China, 2023"}
    products: [{name: {zh: 电力, en: electricity}, amount: 1 kWh}]
    impacts: {co2e: 0.4042}
    source: *grid-2023
    year: 2023
    place: {zh: 南方, en: South China}
    note: *direct
  - id: grid-co2-2023-southwest
    name: {zh: 西南区域电力平均二氧化碳排放因子（2023 年）, en: "Grid electricity, direct CO2, Southwest China, 2023"}
    products: [{name: {zh: 电力, en: electricity}, amount: 1 kWh}]
    impacts: {co2e: 0.2472}
    source: *grid-2023
    year: 2023
    place: {zh: 西南, en: Southwest China}
    note: *direct
  - id: grid-co2-2023-beijing
    name: {zh: 北京电力平均二氧化碳排放因子（2023 年）, en: "Grid electricity, direct CO2, Beijing, 2023"}
    products: [{name: {zh: 电力, en: electricity}, amount: 1 kWh}]
    impacts: {co2e: 0.5554}
    source: *grid-2023
    year: 2023
    place: {zh: 北京, en: Beijing}
    note: *direct
  - id: grid-co2-2023-tianjin
    name: {zh: 天津电力平均二氧化碳排放因子（2023 年）, en: "Grid electricity, direct CO2, Tianjin, 2023"}
    products: [{name: {zh: 电力, en: electricity}, amount: 1 kWh}]
    impacts: {co2e: 0.6796}
    source: *grid-2023
    year: 2023
    place: {zh: 天津, en: Tianjin}
    note: *direct
  - id: grid-co2-2023-hebei
    name: {zh: 河北电力平均二氧化碳排放因子（2023 年）, en: "Grid electricity, direct CO2, Hebei, 2023"}
    products: [{name: {zh: 电力, en: electricity}, amount: 1 kWh}]
    impacts: {co2e: 0.6516}
    source: *grid-2023
    year: 2023
    place: {zh: 河北, en: Hebei}
    note: *direct
  - id: grid-co2-2023-shanxi
    name: {zh: 山西电力平均二氧化碳排放因子（2023 年）, en: "Grid electricity, direct CO2, Shanxi, 2023"}
    products: [{name: {zh: 电力, en: electricity}, amount: 1 kWh}]
    impacts: {co2e: 0.6634}
    source: *grid-2023
    year: 2023
    place: {zh: 山西, en: Shanxi}
    note: *direct
  - id: grid-co2-2023-inner-mongolia
    name: {zh: 内蒙古电力平均二氧化碳排放因子（2023 年）, en: "Grid electricity, direct CO2, Inner Mongolia, 2023"}
    products: [{name: {zh: 电力, en: electricity}, amount: 1 kWh}]
    impacts: {co2e: 0.6479}
    source: *grid-2023
    year: 2023
    place: {zh: 内蒙古, en: Inner Mongolia}
    note: *direct
  - id: grid-co2-2023-liaoning
    name: {zh: 辽宁电力平均二氧化碳排放因子（2023 年）, en: "Grid electricity, direct CO2, Liaoning, 2023"}
    products: [{name: {zh: 电力, en: electricity}, amount: 1 kWh}]
    impacts: {co2e: 0.4878}
    source: *grid-2023
    year: 2023
    place: {zh: 辽宁, en: Liaoning}
    note: *direct
  - id: grid-co2-2023-jilin
    name: {zh: 吉林电力平均二氧化碳排放因子（2023 年）, en: "Grid electricity, direct CO2, Jilin, 2023"}
    products: [{name: {zh: 电力, en: electricity}, amount: 1 kWh}]
    impacts: {co2e: 0.4671}
    source: *grid-2023
    year: 2023
    place: {zh: 吉林, en: Jilin}
    note: *direct
  - id: grid-co2-2023-heilongjiang
    name: {zh: 黑龙江电力平均二氧化碳排放因子（2023 年）, en: "Grid electricity, direct CO2, Heilongjiang, 2023"}
    products: [{name: {zh: 电力, en: electricity}, amount: 1 kWh}]
    impacts: {co2e: 0.5229}
    source: *grid-2023
    year: 2023
    place: {zh: 黑龙江, en: Heilongjiang}
    note: *direct
  - id: grid-co2-2023-shanghai
    name: {zh: 上海电力平均二氧化碳排放因子（2023 年）, en: "Grid electricity, direct CO2, Shanghai, 2023"}
    products: [{name: {zh: 电力, en: electricity}, amount: 1 kWh}]
    impacts: {co2e: 0.5737}
    source: *grid-2023
    year: 2023
    place: {zh: 上海, en: Shanghai}
    note: *direct
  - id: grid-co2-2023-jiangsu
    name: {zh: 江苏电力平均二氧化碳排放因子（2023 年）, en: "Grid electricity, direct CO2, Jiangsu, 2023"}
    products: [{name: {zh: 电力, en: electricity}, amount: 1 kWh}]
    impacts: {co2e: 0.5827}
    source: *grid-2023
    year: 2023
    place: {zh: 江苏, en: Jiangsu}
    note: *direct
  - id: grid-co2-2023-zhejiang
    name: {zh: 浙江电力平均二氧化碳排放因子（2023 年）, en: "Grid electricity, direct CO2, Zhejiang, 2023"}
    products: [{name: {zh: 电力, en: electricity}, amount: 1 kWh}]
    impacts: {co2e: 0.4974}
    source: *grid-2023
    year: 2023
    place: {zh: 浙江, en: Zhejiang}
    note: *direct
  - id: grid-co2-2023-anhui
    name: {zh: 安徽电力平均二氧化碳排放因子（2023 年）, en: "Grid electricity, direct CO2, Anhui, 2023"}
    products: [{name: {zh: 电力, en: electricity}, amount: 1 kWh}]
    impacts: {co2e: 0.6553}
    source: *grid-2023
    year: 2023
    place: {zh: 安徽, en: Anhui}
    note: *direct
  - id: grid-co2-2023-fujian
    name: {zh: 福建电力平均二氧化碳排放因子（2023 年）, en: "Grid electricity, direct CO2, Fujian, 2023"}
    products: [{name: {zh: 电力, en: electricity}, amount: 1 kWh}]
    impacts: {co2e: 0.4211}
    source: *grid-2023
    year: 2023
    place: {zh: 福建, en: Fujian}
    note: *direct
  - id: grid-co2-2023-jiangxi
    name: {zh: 江西电力平均二氧化碳排放因子（2023 年）, en: "Grid electricity, direct CO2, Jiangxi, 2023"}
    products: [{name: {zh: 电力, en: electricity}, amount: 1 kWh}]
    impacts: {co2e: 0.5836}
    source: *grid-2023
    year: 2023
    place: {zh: 江西, en: Jiangxi}
    note: *direct
  - id: grid-co2-2023-shandong
    name: {zh: 山东电力平均二氧化碳排放因子（2023 年）, en: "Grid electricity, direct CO2, Shandong, 2023"}
    products: [{name: {zh: 电力, en: electricity}, amount: 1 kWh}]
    impacts: {co2e: 0.6191}
    source: *grid-2023
    year: 2023
    place: {zh: 山东, en: Shandong}
    note: *direct
  - id: grid-co2-2023-henan
    name: {zh: 河南电力平均二氧化碳排放因子（2023 年）, en: "Grid electricity, direct CO2, Henan, 2023"}
    products: [{name: {zh: 电力, en: electricity}, amount: 1 kWh}]
    impacts: {co2e: 0.5897}
    source: *grid-2023
    year: 2023
    place: {zh: 河南, en: Henan}
    note: *direct
  - id: grid-co2-2023-hubei
    name: {zh: 湖北电力平均二氧化碳排放因子（2023 年）, en: "Grid electricity, direct CO2, Hubei, 2023"}
    products: [{name: {zh: 电力, en: electricity}, amount: 1 kWh}]
    impacts: {co2e: 0.4044}
    source: *grid-2023
    year: 2023
    place: {zh: 湖北, en: Hubei}
    note: *direct
  - id: grid-co2-2023-hunan
    name: {zh: 湖南电力平均二氧化碳排放因子（2023 年）, en: "Grid electricity, direct CO2, Hunan, 2023"}
    products: [{name: {zh: 电力, en: electricity}, amount: 1 kWh}]
    impacts: {co2e: 0.4976}
    source: *grid-2023
    year: 2023
    place: {zh: 湖南, en: Hunan}
    note: *direct
  - id: grid-co2-2023-guangdong
    name: {zh: 广东电力平均二氧化碳排放因子（2023 年）, en: "Grid electricity, direct CO2, Guangdong, 2023"}
    products: [{name: {zh: 电力, en: electricity}, amount: 1 kWh}]
    impacts: {co2e: 0.4419}
    source: *grid-2023
    year: 2023
    place: {zh: 广东, en: Guangdong}
    note: *direct
  - id: grid-co2-2023-guangxi
    name: {zh: 广西电力平均二氧化碳排放因子（2023 年）, en: "Grid electricity, direct CO2, Guangxi, 2023"}
    products: [{name: {zh: 电力, en: electricity}, amount: 1 kWh}]
    impacts: {co2e: 0.4476}
    source: *grid-2023
    year: 2023
    place: {zh: 广西, en: Guangxi}
    note: *direct
  - id: grid-co2-2023-hainan
    name: {zh: 海南电力平均二氧化碳排放因子（2023 年）, en: "Grid electricity, direct CO2, Hainan, 2023"}
    products: [{name: {zh: 电力, en: electricity}, amount: 1 kWh}]
    impacts: {co2e: 0.3648}
    source: *grid-2023
    year: 2023
    place: {zh: 海南, en: Hainan}
    note: *direct
  - id: grid-co2-2023-chongqing
    name: {zh: 重庆电力平均二氧化碳排放因子（2023 年）, en: "Grid electricity, direct CO2, Chongqing, 2023"}
    products: [{name: {zh: 电力, en: electricity}, amount: 1 kWh}]
    impacts: {co2e: 0.5581}
    source: *grid-2023
    year: 2023
    place: {zh: 重庆, en: Chongqing}
    note: *direct
  - id: grid-co2-2023-sichuan
    name: {zh: 四川电力平均二氧化碳排放因子（2023 年）, en: "Grid electricity, direct CO2, Sichuan, 2023"}
    products: [{name: {zh: 电力, en: electricity}, amount: 1 kWh}]
    impacts: {co2e: 0.1564}
    source: *grid-2023
    year: 2023
    place: {zh: 四川, en: Sichuan}
    note: *direct
  - id: grid-co2-2023-guizhou
    name: {zh: 贵州电力平均二氧化碳排放因子（2023 年）, en: "Grid electricity, direct CO2, Guizhou, 2023"}
    products: [{name: {zh: 电力, en: electricity}, amount: 1 kWh}]
    impacts: {co2e: 0.5683}
    source: *grid-2023
    year: 2023
    place: {zh: 贵州, en: Guizhou}
    note: *direct
  - id: grid-co2-2023-yunnan
    name: {zh: 云南电力平均二氧化碳排放因子（2023 年）, en: "Grid electricity, direct CO2, Yunnan, 2023"}
    products: [{name: {zh: 电力, en: electricity}, amount: 1 kWh}]
    impacts: {co2e: 0.1333}
    source: *grid-2023
    year: 2023
    place: {zh: 云南, en: Yunnan}
    note: *direct
  - id: grid-co2-2023-shaanxi
    name: {zh: 陕西电力平均二氧化碳排放因子（2023 年）, en: "Grid electricity, direct CO2, Shaanxi, 2023"}
    products: [{name: {zh: 电力, en: electricity}, amount: 1 kWh}]
    impacts: {co2e: 0.6335}
    source: *grid-2023
    year: 2023
    place: {zh: 陕西, en: Shaanxi}
    note: *direct
  - id: grid-co2-2023-gansu
    name: {zh: 甘肃电力平均二氧化碳排放因子（2023 年）, en: "Grid electricity, direct CO2, Gansu, 2023"}
    products: [{name: {zh: 电力, en: electricity}, amount: 1 kWh}]
    impacts: {co2e: 0.4471}
    source: *grid-2023
    year: 2023
    place: {zh: 甘肃, en: Gansu}
    note: *direct
  - id: grid-co2-2023-qinghai
    name: {zh: 青海电力平均二氧化碳排放因子（2023 年）, en: "Grid electricity, direct CO2, Qinghai, 2023"}
    products: [{name: {zh: 电力, en: electricity}, amount: 1 kWh}]
    impacts: {co2e: 0.1796}
    source: *grid-2023
    year: 2023
    place: {zh: 青海, en: Qinghai}
    note: *direct
  - id: grid-co2-2023-ningxia
    name: {zh: 宁夏电力平均二氧化碳排放因子（2023 年）, en: "Grid electricity, direct CO2, Ningxia, 2023"}
    products: [{name: {zh: 电力, en: electricity}, amount: 1 kWh}]
    impacts: {co2e: 0.6187}
    source: *grid-2023
    year: 2023
    place: {zh: 宁夏, en: Ningxia}
    note: *direct
  - id: grid-co2-2023-xinjiang
    name: {zh: 新疆电力平均二氧化碳排放因子（2023 年）, en: "Grid electricity, direct CO2, Xinjiang, 2023"}
    products: [{name: {zh: 电力, en: electricity}, amount: 1 kWh}]
    impacts: {co2e: 0.6021}
    source: *grid-2023
    year: 2023
    place: {zh: 新疆, en: Xinjiang}
    note: *direct

  # Heat
  - id: heat
    name: {zh: 外购热力, en: Purchased heat}
    products: [{name: {zh: 热力, en: heat}, amount: 1 GJ}]
    impacts: {co2e: 110}
    source:
      zh: 外购热力的常用缺省值 0.11 t CO₂/GJ（转引，未见原始出处）
      en: The usual default for purchased heat, 0.11 t CO₂/GJ, quoted second-hand without its primary source
    place: CN
    note:
      zh: 仅含二氧化碳，不区分燃料和地区。有供热单位的数据时应优先采用。
      en: CO2 only, for no particular fuel or region. Prefer the supplier's own figure.
    unchecked: true

  # Freight
  - id: truck-diesel-2t
    name: {zh: 柴油货车运输（载重 2 t）, en: "Truck, diesel, 2 t load"}
    products: [{name: {zh: 货运, en: freight transport}, amount: 1 tkm}]
    impacts: {co2e: 0.286}
    source: &freight
      zh: 中国产品全生命周期温室气体排放系数库，2019 年数据（转引）
      en: China Products Carbon Footprint Factors Database, rows of 2019, quoted second-hand
    year: 2019
    place: CN
    note: &tkm
      zh: 每吨公里的平均值。装载率、空驶以及是否含燃料供应，转引处均未说明。
      en: An average per tonne-kilometre. The quotation does not state load factor, empty returns or whether fuel supply is included.
    unchecked: true
  - id: truck-diesel-8t
    name: {zh: 柴油货车运输（载重 8 t）, en: "Truck, diesel, 8 t load"}
    products: [{name: {zh: 货运, en: freight transport}, amount: 1 tkm}]
    impacts: {co2e: 0.179}
    source: *freight
    year: 2019
    place: CN
    note: *tkm
    unchecked: true
  - id: truck-diesel-10t
    name: {zh: 柴油货车运输（载重 10 t）, en: "Truck, diesel, 10 t load"}
    products: [{name: {zh: 货运, en: freight transport}, amount: 1 tkm}]
    impacts: {co2e: 0.162}
    source: *freight
    year: 2019
    place: CN
    note: *tkm
    unchecked: true
  - id: truck-diesel-18t
    name: {zh: 柴油货车运输（载重 18 t）, en: "Truck, diesel, 18 t load"}
    products: [{name: {zh: 货运, en: freight transport}, amount: 1 tkm}]
    impacts: {co2e: 0.129}
    source: *freight
    year: 2019
    place: CN
    note: *tkm
    unchecked: true
  - id: truck-diesel-30t
    name: {zh: 柴油货车运输（载重 30 t）, en: "Truck, diesel, 30 t load"}
    products: [{name: {zh: 货运, en: freight transport}, amount: 1 tkm}]
    impacts: {co2e: 0.078}
    source: *freight
    year: 2019
    place: CN
    note: *tkm
    unchecked: true
  - id: truck-diesel-46t
    name: {zh: 柴油货车运输（载重 46 t）, en: "Truck, diesel, 46 t load"}
    products: [{name: {zh: 货运, en: freight transport}, amount: 1 tkm}]
    impacts: {co2e: 0.057}
    source: *freight
    year: 2019
    place: CN
    note: *tkm
    unchecked: true
  - id: truck-gasoline-2t
    name: {zh: 汽油货车运输（载重 2 t）, en: "Truck, gasoline, 2 t load"}
    products: [{name: {zh: 货运, en: freight transport}, amount: 1 tkm}]
    impacts: {co2e: 0.334}
    source: *freight
    year: 2019
    place: CN
    note: *tkm
    unchecked: true
  - id: truck-gasoline-8t
    name: {zh: 汽油货车运输（载重 8 t）, en: "Truck, gasoline, 8 t load"}
    products: [{name: {zh: 货运, en: freight transport}, amount: 1 tkm}]
    impacts: {co2e: 0.115}
    source: *freight
    year: 2019
    place: CN
    note: *tkm
    unchecked: true
  - id: rail
    name: {zh: 铁路运输, en: Rail}
    products: [{name: {zh: 货运, en: freight transport}, amount: 1 tkm}]
    impacts: {co2e: 0.010}
    source: *freight
    year: 2019
    place: CN
    note: *tkm
    unchecked: true
  - id: ship-tanker
    name: {zh: 液货船运输, en: "Ship, tanker"}
    products: [{name: {zh: 货运, en: freight transport}, amount: 1 tkm}]
    impacts: {co2e: 0.019}
    source: *freight
    year: 2019
    place: CN
    note: *tkm
    unchecked: true
  - id: ship-bulk
    name: {zh: 干散货船运输, en: "Ship, bulk carrier"}
    products: [{name: {zh: 货运, en: freight transport}, amount: 1 tkm}]
    impacts: {co2e: 0.015}
    source: *freight
    year: 2019
    place: CN
    note: *tkm
    unchecked: true
  - id: ship-container
    name: {zh: 集装箱船运输, en: "Ship, container"}
    products: [{name: {zh: 货运, en: freight transport}, amount: 1 tkm}]
    impacts: {co2e: 0.012}
    source: *freight
    year: 2019
    place: CN
    note: *tkm
    unchecked: true

  # Combustion: heating value × carbon content × oxidation × 44/12, with the figures of fuels.json
  - id: combustion-diesel
    name: {zh: 柴油燃烧, en: Combustion of diesel}
    products: [{name: {zh: 柴油, en: diesel}, amount: 1 t, heating_value: 42.652 GJ/t}]
    impacts: {co2e: 3095.9096}
    source: &fuel-gb
      zh: GB/T 32151.10-2023 的缺省值（转引）
      en: Defaults of GB/T 32151.10-2023, quoted second-hand
    year: 2023
    place: CN
    note: &combustion
      zh: 仅含燃烧产生的二氧化碳，不含燃料的开采、加工和运输，也不含甲烷和氧化亚氮。气体体积按标准状态计。
      en: CO2 of combustion only, without the fuel's supply and without CH4 or N2O. Gas volumes are at standard conditions.
    unchecked: true
  - id: combustion-natural-gas
    name: {zh: 天然气燃烧, en: Combustion of natural gas}
    products: [{name: {zh: 天然气, en: natural gas}, amount: 1 m3, heating_value: 38.931 MJ/m3}]
    impacts: {co2e: 2.1621888}
    source: *fuel-gb
    year: 2023
    place: CN
    note: *combustion
    unchecked: true
  - id: combustion-gasoline
    name: {zh: 汽油燃烧, en: Combustion of gasoline}
    products: [{name: {zh: 汽油, en: gasoline}, amount: 1 t, heating_value: 43.070 GJ/t}]
    impacts: {co2e: 2925.056}
    source: *fuel-gb
    year: 2023
    place: CN
    note: *combustion
    unchecked: true
  - id: combustion-lpg
    name: {zh: 液化石油气燃烧, en: Combustion of liquefied petroleum gas}
    products: [{name: {zh: 液化石油气, en: liquefied petroleum gas}, amount: 1 t, heating_value: 50.179 GJ/t}]
    impacts: {co2e: 3132.976}
    source: *fuel-gb
    year: 2023
    place: CN
    note: *combustion
    unchecked: true
  - id: combustion-anthracite
    name: {zh: 无烟煤燃烧, en: Combustion of anthracite}
    products: [{name: {zh: 无烟煤, en: anthracite}, amount: 1 t, heating_value: 24.515 GJ/t}]
    impacts: {co2e: 2322.7685}
    source: &fuel-table
      zh: 转引自一份未注明标准的缺省值表
      en: Quoted second-hand from a table of defaults that names no standard
    place: CN
    note: *combustion
    unchecked: true
  - id: combustion-bituminous-coal
    name: {zh: 烟煤燃烧, en: Combustion of bituminous coal}
    products: [{name: {zh: 烟煤, en: bituminous coal}, amount: 1 t, heating_value: 23.204 GJ/t}]
    impacts: {co2e: 2071.5093}
    source: *fuel-table
    place: CN
    note: *combustion
    unchecked: true
  - id: combustion-lignite
    name: {zh: 褐煤燃烧, en: Combustion of lignite}
    products: [{name: {zh: 褐煤, en: lignite}, amount: 1 t, heating_value: 14.449 GJ/t}]
    impacts: {co2e: 1424.0934}
    source: *fuel-table
    place: CN
    note: *combustion
    unchecked: true
  - id: combustion-coke
    name: {zh: 焦炭燃烧, en: Combustion of coke}
    products: [{name: {zh: 焦炭, en: coke}, amount: 1 t, heating_value: 28.446 GJ/t}]
    impacts: {co2e: 2851.8253}
    source: *fuel-table
    place: CN
    note: *combustion
    unchecked: true

  # The materials are the rows of GB/T 51366-2019, annex D, on whose name, unit and figure two public
  # transcriptions agree. The standard itself was not seen.
  # Materials: binders, aggregates and water
  - id: cement
    name: {zh: 普通硅酸盐水泥（市场平均）, en: "Ordinary Portland cement, market average"}
    products: [{name: {zh: 水泥, en: cement}, amount: 1 t}]
    impacts: {co2e: 735}
    source: &annex-d
      zh: GB/T 51366-2019《建筑碳排放计算标准》附录 D（转引）
      en: GB/T 51366-2019, standard for building carbon emission calculation, annex D, quoted second-hand
    year: 2019
    place: CN
    note: &material
      zh: 建材生产阶段的缺省值，不含运往使用地的运输。年份为标准的发布年份；转引处未说明数据的年份和系统边界。
      en: A default for producing the material, without its delivery. The year is the standard's; the quotation gives neither the data's year nor their boundary.
    unchecked: true
  - id: concrete-c30
    name: {zh: C30 混凝土, en: "Concrete, C30"}
    products: [{name: {zh: 混凝土, en: concrete}, amount: 1 m3}]
    impacts: {co2e: 295}
    source: *annex-d
    year: 2019
    place: CN
    note: *material
    unchecked: true
  - id: concrete-c50
    name: {zh: C50 混凝土, en: "Concrete, C50"}
    products: [{name: {zh: 混凝土, en: concrete}, amount: 1 m3}]
    impacts: {co2e: 385}
    source: *annex-d
    year: 2019
    place: CN
    note: *material
    unchecked: true
  - id: quicklime
    name: {zh: 生石灰（市场平均）, en: "Quicklime, market average"}
    products: [{name: {zh: 生石灰, en: quicklime}, amount: 1 t}]
    impacts: {co2e: 1190}
    source: *annex-d
    year: 2019
    place: CN
    note: *material
    unchecked: true
  - id: slaked-lime
    name: {zh: 消石灰（熟石灰、氢氧化钙）, en: "Slaked lime (hydrated lime, calcium hydroxide)"}
    products: [{name: {zh: 消石灰, en: slaked lime}, amount: 1 t}]
    impacts: {co2e: 747}
    source: *annex-d
    year: 2019
    place: CN
    note: *material
    unchecked: true
  - id: gypsum
    name: {zh: 天然石膏, en: Natural gypsum}
    products: [{name: {zh: 石膏, en: gypsum}, amount: 1 t}]
    impacts: {co2e: 32.8}
    source: *annex-d
    year: 2019
    place: CN
    note: *material
    unchecked: true
  - id: sand
    name: {zh: 砂（细度模数 1.6～3.0）, en: "Sand, fineness modulus 1.6 to 3.0"}
    products: [{name: {zh: 砂子, en: sand}, amount: 1 t}]
    impacts: {co2e: 2.51}
    source: *annex-d
    year: 2019
    place: CN
    note: *material
    unchecked: true
  - id: crushed-stone
    name: {zh: 碎石（粒径 10～30 mm）, en: "Crushed stone, 10 to 30 mm"}
    products: [{name: {zh: 碎石, en: crushed stone}, amount: 1 t}]
    impacts: {co2e: 2.18}
    source: *annex-d
    year: 2019
    place: CN
    note: *material
    unchecked: true
  - id: shale
    name: {zh: 页岩石, en: Shale}
    products: [{name: {zh: 页岩, en: shale}, amount: 1 t}]
    impacts: {co2e: 5.08}
    source: *annex-d
    year: 2019
    place: CN
    note: *material
    unchecked: true
  - id: clay
    name: {zh: 黏土, en: Clay}
    products: [{name: {zh: 黏土, en: clay}, amount: 1 t}]
    impacts: {co2e: 2.69}
    source: *annex-d
    year: 2019
    place: CN
    note: *material
    unchecked: true
  - id: tap-water
    name: {zh: 自来水, en: Tap water}
    products: [{name: {zh: 自来水, en: tap water}, amount: 1 t}]
    impacts: {co2e: 0.168}
    source: *annex-d
    year: 2019
    place: CN
    note: *material
    unchecked: true

  # Materials: bricks
  - id: brick-concrete
    name: {zh: 混凝土砖（240×115×90 mm）, en: "Concrete brick, 240×115×90 mm"}
    products: [{name: {zh: 砖, en: brick}, amount: 1 m3}]
    impacts: {co2e: 336}
    source: *annex-d
    year: 2019
    place: CN
    note: *material
    unchecked: true
  - id: brick-fly-ash-autoclaved
    name: {zh: 蒸压粉煤灰砖（240×115×53 mm）, en: "Autoclaved fly ash brick, 240×115×53 mm"}
    products: [{name: {zh: 砖, en: brick}, amount: 1 m3}]
    impacts: {co2e: 341}
    source: *annex-d
    year: 2019
    place: CN
    note: *material
    unchecked: true
  - id: brick-fly-ash-fired
    name: {zh: 烧结粉煤灰实心砖（240×115×53 mm，掺入量 50 %）, en: "Fired solid brick, 50 % fly ash, 240×115×53 mm"}
    products: [{name: {zh: 砖, en: brick}, amount: 1 m3}]
    impacts: {co2e: 134}
    source: *annex-d
    year: 2019
    place: CN
    note: *material
    unchecked: true
  - id: brick-shale-solid
    name: {zh: 页岩实心砖（240×115×53 mm）, en: "Solid shale brick, 240×115×53 mm"}
    products: [{name: {zh: 砖, en: brick}, amount: 1 m3}]
    impacts: {co2e: 292}
    source: *annex-d
    year: 2019
    place: CN
    note: *material
    unchecked: true
  - id: brick-shale-hollow
    name: {zh: 页岩空心砖（240×115×53 mm）, en: "Hollow shale brick, 240×115×53 mm"}
    products: [{name: {zh: 砖, en: brick}, amount: 1 m3}]
    impacts: {co2e: 204}
    source: *annex-d
    year: 2019
    place: CN
    note: *material
    unchecked: true
  - id: brick-clay-hollow
    name: {zh: 黏土空心砖（240×115×53 mm）, en: "Hollow clay brick, 240×115×53 mm"}
    products: [{name: {zh: 砖, en: brick}, amount: 1 m3}]
    impacts: {co2e: 250}
    source: *annex-d
    year: 2019
    place: CN
    note: *material
    unchecked: true
  - id: brick-gangue-solid
    name: {zh: 煤矸石实心砖（240×115×53 mm，掺入量 90 %）, en: "Solid brick, 90 % coal gangue, 240×115×53 mm"}
    products: [{name: {zh: 砖, en: brick}, amount: 1 m3}]
    impacts: {co2e: 22.8}
    source: *annex-d
    year: 2019
    place: CN
    note: *material
    unchecked: true
  - id: brick-gangue-hollow
    name: {zh: 煤矸石空心砖（240×115×53 mm，掺入量 90 %）, en: "Hollow brick, 90 % coal gangue, 240×115×53 mm"}
    products: [{name: {zh: 砖, en: brick}, amount: 1 m3}]
    impacts: {co2e: 16.0}
    source: *annex-d
    year: 2019
    place: CN
    note: *material
    unchecked: true

  # Materials: iron and steel
  - id: pig-iron-steelmaking
    name: {zh: 炼钢生铁, en: Pig iron for steelmaking}
    products: [{name: {zh: 生铁, en: pig iron}, amount: 1 t}]
    impacts: {co2e: 1700}
    source: *annex-d
    year: 2019
    place: CN
    note: *material
    unchecked: true
  - id: pig-iron-foundry
    name: {zh: 铸造生铁, en: Foundry pig iron}
    products: [{name: {zh: 生铁, en: pig iron}, amount: 1 t}]
    impacts: {co2e: 2280}
    source: *annex-d
    year: 2019
    place: CN
    note: *material
    unchecked: true
  - id: ferroalloy
    name: {zh: 炼钢用铁合金, en: Ferroalloy for steelmaking}
    products: [{name: {zh: 铁合金, en: ferroalloy}, amount: 1 t}]
    impacts: {co2e: 9530}
    source: *annex-d
    year: 2019
    place: CN
    note: *material
    unchecked: true
  - id: steel
    name: {zh: 普通碳钢（市场平均）, en: "Carbon steel, market average"}
    products: [{name: {zh: 钢材, en: steel}, amount: 1 t}]
    impacts: {co2e: 2050}
    source: *annex-d
    year: 2019
    place: CN
    note: *material
    unchecked: true
  - id: steel-converter
    name: {zh: 转炉碳钢, en: "Carbon steel, converter (BOF)"}
    products: [{name: {zh: 钢材, en: steel}, amount: 1 t}]
    impacts: {co2e: 1990}
    source: *annex-d
    year: 2019
    place: CN
    note: *material
    unchecked: true
  - id: steel-electric-furnace
    name: {zh: 电炉碳钢, en: "Carbon steel, electric furnace (EAF)"}
    products: [{name: {zh: 钢材, en: steel}, amount: 1 t}]
    impacts: {co2e: 3030}
    source: *annex-d
    year: 2019
    place: CN
    note: *material
    unchecked: true
  - id: steel-small-section
    name: {zh: 热轧碳钢小型型钢, en: "Hot-rolled carbon steel, small section"}
    products: [{name: {zh: 型钢, en: steel section}, amount: 1 t}]
    impacts: {co2e: 2310}
    source: *annex-d
    year: 2019
    place: CN
    note: *material
    unchecked: true
  - id: steel-h-section
    name: {zh: 热轧碳钢 H 型钢, en: "Hot-rolled carbon steel, H section"}
    products: [{name: {zh: 型钢, en: steel section}, amount: 1 t}]
    impacts: {co2e: 2350}
    source: *annex-d
    year: 2019
    place: CN
    note: *material
    unchecked: true
  - id: steel-billet
    name: {zh: 热轧碳钢大型轨梁（方圆坯、管坯）, en: "Hot-rolled carbon steel, square, round and tube billet"}
    products: [{name: {zh: 钢坯, en: steel billet}, amount: 1 t}]
    impacts: {co2e: 2340}
    source: *annex-d
    year: 2019
    place: CN
    note: *material
    unchecked: true
  - id: steel-heavy-section
    name: {zh: 热轧碳钢大型轨梁（重轨、普通型钢）, en: "Hot-rolled carbon steel, heavy rail and section"}
    products: [{name: {zh: 型钢, en: steel section}, amount: 1 t}]
    impacts: {co2e: 2380}
    source: *annex-d
    year: 2019
    place: CN
    note: *material
    unchecked: true
  - id: steel-plate
    name: {zh: 热轧碳钢中厚板, en: "Hot-rolled carbon steel, medium and heavy plate"}
    products: [{name: {zh: 钢板, en: steel plate}, amount: 1 t}]
    impacts: {co2e: 2400}
    source: *annex-d
    year: 2019
    place: CN
    note: *material
    unchecked: true
  - id: steel-wide-strip
    name: {zh: 热轧碳钢宽带钢, en: "Hot-rolled carbon steel, wide strip"}
    products: [{name: {zh: 带钢, en: steel strip}, amount: 1 t}]
    impacts: {co2e: 2310}
    source: *annex-d
    year: 2019
    place: CN
    note: *material
    unchecked: true
  - id: steel-rebar
    name: {zh: 热轧碳钢钢筋, en: "Hot-rolled carbon steel, reinforcing bar"}
    products: [{name: {zh: 钢筋, en: rebar}, amount: 1 t}]
    impacts: {co2e: 2340}
    source: *annex-d
    year: 2019
    place: CN
    note: *material
    unchecked: true
  - id: steel-wire-rod
    name: {zh: 热轧碳钢高线材, en: "Hot-rolled carbon steel, wire rod"}
    products: [{name: {zh: 线材, en: steel wire rod}, amount: 1 t}]
    impacts: {co2e: 2375}
    source: *annex-d
    year: 2019
    place: CN
    note: *material
    unchecked: true
  - id: steel-bar
    name: {zh: 热轧碳钢棒材, en: "Hot-rolled carbon steel, bar"}
    products: [{name: {zh: 棒材, en: steel bar}, amount: 1 t}]
    impacts: {co2e: 2340}
    source: *annex-d
    year: 2019
    place: CN
    note: *material
    unchecked: true
  - id: steel-pipe-spiral-welded
    name: {zh: 螺旋埋弧焊管, en: "Steel pipe, spiral submerged-arc welded"}
    products: [{name: {zh: 钢管, en: steel pipe}, amount: 1 t}]
    impacts: {co2e: 2520}
    source: *annex-d
    year: 2019
    place: CN
    note: *material
    unchecked: true
  - id: steel-pipe-large-welded
    name: {zh: 大口径埋弧焊直缝钢管, en: "Steel pipe, large bore, longitudinal submerged-arc welded"}
    products: [{name: {zh: 钢管, en: steel pipe}, amount: 1 t}]
    impacts: {co2e: 2430}
    source: *annex-d
    year: 2019
    place: CN
    note: *material
    unchecked: true
  - id: steel-pipe-welded
    name: {zh: 焊接直缝钢管, en: "Steel pipe, longitudinally welded"}
    products: [{name: {zh: 钢管, en: steel pipe}, amount: 1 t}]
    impacts: {co2e: 2530}
    source: *annex-d
    year: 2019
    place: CN
    note: *material
    unchecked: true
  - id: steel-pipe-seamless-hot
    name: {zh: 热轧碳钢无缝钢管, en: "Carbon steel pipe, seamless, hot-rolled"}
    products: [{name: {zh: 钢管, en: steel pipe}, amount: 1 t}]
    impacts: {co2e: 3150}
    source: *annex-d
    year: 2019
    place: CN
    note: *material
    unchecked: true
  - id: steel-pipe-seamless-cold
    name: {zh: 冷轧冷拔碳钢无缝钢管, en: "Carbon steel pipe, seamless, cold-rolled or cold-drawn"}
    products: [{name: {zh: 钢管, en: steel pipe}, amount: 1 t}]
    impacts: {co2e: 3680}
    source: *annex-d
    year: 2019
    place: CN
    note: *material
    unchecked: true
  - id: steel-coil-galvanized
    name: {zh: 碳钢热镀锌板卷, en: "Carbon steel coil, hot-dip galvanized"}
    products: [{name: {zh: 镀锌钢板, en: galvanized steel sheet}, amount: 1 t}]
    impacts: {co2e: 3110}
    source: *annex-d
    year: 2019
    place: CN
    note: *material
    unchecked: true
  - id: steel-coil-electrogalvanized
    name: {zh: 碳钢电镀锌板卷, en: "Carbon steel coil, electrogalvanized"}
    products: [{name: {zh: 镀锌钢板, en: galvanized steel sheet}, amount: 1 t}]
    impacts: {co2e: 3020}
    source: *annex-d
    year: 2019
    place: CN
    note: *material
    unchecked: true
  - id: steel-coil-tinplate
    name: {zh: 碳钢电镀锡板卷, en: "Carbon steel coil, electrolytic tinplate"}
    products: [{name: {zh: 镀锡钢板（马口铁）, en: tinplate}, amount: 1 t}]
    impacts: {co2e: 2870}
    source: *annex-d
    year: 2019
    place: CN
    note: *material
    unchecked: true
  - id: steel-coil-pickled
    name: {zh: 酸洗板卷, en: "Steel coil, pickled"}
    products: [{name: {zh: 钢板, en: steel sheet}, amount: 1 t}]
    impacts: {co2e: 1730}
    source: *annex-d
    year: 2019
    place: CN
    note: *material
    unchecked: true
  - id: steel-coil-cold-rolled
    name: {zh: 冷轧碳钢板卷, en: "Carbon steel coil, cold-rolled"}
    products: [{name: {zh: 钢板, en: steel sheet}, amount: 1 t}]
    impacts: {co2e: 2530}
    source: *annex-d
    year: 2019
    place: CN
    note: *material
    unchecked: true
  - id: steel-coil-full-hard
    name: {zh: 冷硬碳钢板卷, en: "Carbon steel coil, cold-rolled full hard"}
    products: [{name: {zh: 钢板, en: steel sheet}, amount: 1 t}]
    impacts: {co2e: 2410}
    source: *annex-d
    year: 2019
    place: CN
    note: *material
    unchecked: true

  # Materials: glass, aluminium, windows and panels
  - id: flat-glass
    name: {zh: 平板玻璃, en: Flat glass}
    products: [{name: {zh: 玻璃, en: glass}, amount: 1 t}]
    impacts: {co2e: 1130}
    source: *annex-d
    year: 2019
    place: CN
    note: *material
    unchecked: true
  - id: aluminium
    name: {zh: 电解铝, en: Primary aluminium}
    products: [{name: {zh: 原铝, en: aluminium}, amount: 1 t}]
    impacts: {co2e: 20300}
    source: *annex-d
    year: 2019
    place: CN
    note: *material
    unchecked: true
  - id: aluminium-sheet
    name: {zh: 铝板带, en: Aluminium sheet and strip}
    products: [{name: {zh: 铝板带, en: aluminium sheet}, amount: 1 t}]
    impacts: {co2e: 28500}
    source: *annex-d
    year: 2019
    place: CN
    note: *material
    unchecked: true
  - id: window-aluminium
    name: {zh: 断桥铝合金窗（100 % 原生铝型材）, en: "Aluminium window with thermal break, all primary aluminium"}
    products: [{name: {zh: 窗, en: window}, amount: 1 m2}]
    impacts: {co2e: 254}
    source: *annex-d
    year: 2019
    place: CN
    note: *material
    unchecked: true
  - id: window-aluminium-recycled
    name: {zh: 断桥铝合金窗（原生铝∶再生铝 = 7∶3）, en: "Aluminium window with thermal break, 30 % recycled aluminium"}
    products: [{name: {zh: 窗, en: window}, amount: 1 m2}]
    impacts: {co2e: 194}
    source: *annex-d
    year: 2019
    place: CN
    note: *material
    unchecked: true
  - id: window-aluminium-wood
    name: {zh: 铝木复合窗（100 % 原生铝型材）, en: "Aluminium-wood window, all primary aluminium"}
    products: [{name: {zh: 窗, en: window}, amount: 1 m2}]
    impacts: {co2e: 147}
    source: *annex-d
    year: 2019
    place: CN
    note: *material
    unchecked: true
  - id: window-plastic-steel
    name: {zh: 塑钢窗, en: Steel-reinforced plastic window}
    products: [{name: {zh: 窗, en: window}, amount: 1 m2}]
    impacts: {co2e: 121}
    source: *annex-d
    year: 2019
    place: CN
    note: *material
    unchecked: true
  - id: panel-aluminium-plastic
    name: {zh: 铝塑复合板, en: Aluminium-plastic composite panel}
    products: [{name: {zh: 复合板, en: composite panel}, amount: 1 m2}]
    impacts: {co2e: 8.06}
    source: *annex-d
    year: 2019
    place: CN
    note: *material
    unchecked: true
  - id: panel-copper-plastic
    name: {zh: 铜塑复合板, en: Copper-plastic composite panel}
    products: [{name: {zh: 复合板, en: composite panel}, amount: 1 m2}]
    impacts: {co2e: 37.1}
    source: *annex-d
    year: 2019
    place: CN
    note: *material
    unchecked: true

  # Materials: plastics and insulation
  - id: polystyrene
    name: {zh: 普通聚苯乙烯（PS）, en: General-purpose polystyrene (PS)}
    products: [{name: {zh: 聚苯乙烯, en: polystyrene}, amount: 1 t}]
    impacts: {co2e: 4620}
    source: *annex-d
    year: 2019
    place: CN
    note: *material
    unchecked: true
  - id: lldpe
    name: {zh: 线性低密度聚乙烯（LLDPE）, en: Linear low-density polyethylene (LLDPE)}
    products: [{name: {zh: 聚乙烯, en: polyethylene}, amount: 1 t}]
    impacts: {co2e: 1990}
    source: *annex-d
    year: 2019
    place: CN
    note: *material
    unchecked: true
  - id: hdpe
    name: {zh: 高密度聚乙烯（HDPE）, en: High-density polyethylene (HDPE)}
    products: [{name: {zh: 聚乙烯, en: polyethylene}, amount: 1 t}]
    impacts: {co2e: 2620}
    source: *annex-d
    year: 2019
    place: CN
    note: *material
    unchecked: true
  - id: ldpe
    name: {zh: 低密度聚乙烯（LDPE）, en: Low-density polyethylene (LDPE)}
    products: [{name: {zh: 聚乙烯, en: polyethylene}, amount: 1 t}]
    impacts: {co2e: 2810}
    source: *annex-d
    year: 2019
    place: CN
    note: *material
    unchecked: true
  - id: pvc
    name: {zh: 聚氯乙烯（PVC，市场平均）, en: "Polyvinyl chloride (PVC), market average"}
    products: [{name: {zh: 聚氯乙烯, en: polyvinyl chloride}, amount: 1 t}]
    impacts: {co2e: 7300}
    source: *annex-d
    year: 2019
    place: CN
    note: *material
    unchecked: true
  - id: pipe-ppr
    name: {zh: 无规共聚聚丙烯管（PP-R）, en: Polypropylene random copolymer (PP-R) pipe}
    products: [{name: {zh: 塑料管, en: plastic pipe}, amount: 1 kg}]
    impacts: {co2e: 3.72}
    source: *annex-d
    year: 2019
    place: CN
    note: *material
    unchecked: true
  - id: pipe-pe
    name: {zh: 聚乙烯管（PE）, en: Polyethylene (PE) pipe}
    products: [{name: {zh: 塑料管, en: plastic pipe}, amount: 1 kg}]
    impacts: {co2e: 3.60}
    source: *annex-d
    year: 2019
    place: CN
    note: *material
    unchecked: true
  - id: pipe-pvc
    name: {zh: 硬聚氯乙烯管（PVC-U）, en: Rigid polyvinyl chloride (PVC-U) pipe}
    products: [{name: {zh: 塑料管, en: plastic pipe}, amount: 1 kg}]
    impacts: {co2e: 7.93}
    source: *annex-d
    year: 2019
    place: CN
    note: *material
    unchecked: true
  - id: board-eps
    name: {zh: 聚苯乙烯泡沫板（EPS）, en: Expanded polystyrene (EPS) board}
    products: [{name: {zh: 保温板, en: insulation board}, amount: 1 t}]
    impacts: {co2e: 5020}
    source: *annex-d
    year: 2019
    place: CN
    note: *material
    unchecked: true
  - id: board-rock-wool
    name: {zh: 岩棉板, en: Rock wool board}
    products: [{name: {zh: 保温板, en: insulation board}, amount: 1 t}]
    impacts: {co2e: 1980}
    source: *annex-d
    year: 2019
    place: CN
    note: *material
    unchecked: true
  - id: board-polyurethane
    name: {zh: 硬泡聚氨酯板, en: Rigid polyurethane foam board}
    products: [{name: {zh: 保温板, en: insulation board}, amount: 1 t}]
    impacts: {co2e: 5220}
    source: *annex-d
    year: 2019
    place: CN
    note: *material
    unchecked: true
