# Made-up stand-ins for a database, of a plausible size and nothing more. Never use them in a real study.
processes:
  - id: minerals
    name: {zh: 陶瓷矿物原料开采, en: Quarrying of ceramic minerals}
    <<: &made-up {year: 2025, quality: secondary, coverage: all, source: {zh: 为示例虚构, en: Made up for the example}}
    products: [{name: {zh: 矿物原料, en: mineral}, amount: 1 t}]
    inputs: [{name: &power {zh: 电力, en: Electricity}, amount: 14 kWh, from: example/grid}]
  - id: recovered
    name: {zh: 回收的废瓷, en: Recovered ceramic}
    <<: *made-up
    products: [{name: {zh: 废瓷, en: ceramic}, amount: 1 t}]
    burden_free: {zh: 已在前一产品系统中达到废物终止状态, en: It ceased to be waste in the product system before}
  - id: glaze
    name: {zh: 釉料生产, en: Glaze making}
    <<: *made-up
    products: [{name: {zh: 釉料, en: glaze}, amount: 1 t}]
    inputs: [{name: *power, amount: 900 kWh, from: example/grid}]
  - id: carton
    name: {zh: 纸箱生产, en: Carton making}
    <<: *made-up
    products: [{name: {zh: 纸箱, en: carton}, amount: 1 t}]
    inputs: [{name: *power, amount: 1300 kWh, from: example/grid}]
    resources: [{name: {zh: 生物质能, en: Energy in biomass}, flow: biomass-energy, amount: 24 GJ}]
  - id: film
    name: {zh: 塑料膜生产, en: Film making}
    <<: *made-up
    products: [{name: {zh: 塑料膜, en: film}, amount: 1 t}]
    inputs: [{name: *power, amount: 3500 kWh, from: example/grid}]
    resources: [{name: {zh: 原油, en: Crude oil}, flow: crude oil, amount: 1.1 t}]
  - id: gravel
    name: {zh: 碎石开采, en: Quarrying of gravel}
    <<: *made-up
    products: [{name: {zh: 碎石, en: gravel}, amount: 1 t}]
    inputs: [{name: *power, amount: 10 kWh, from: example/grid}]
  - id: inert-landfill
    name: {zh: 惰性废物填埋, en: Landfill of inert waste}
    <<: *made-up
    treats: [{name: {zh: 惰性废物, en: inert waste}, amount: 1 t}]
    inputs: [{name: {zh: 柴油, en: Diesel}, amount: 1.2 kg, from: example/diesel}]
    emissions: [{name: CO2, to: air, amount: 3.8 kg}]
  - id: incinerator
    name: {zh: 包装废物焚烧, en: Incineration of packaging waste}
    <<: *made-up
    treats: [{name: {zh: 包装废物, en: packaging waste}, amount: 1 t}]
    emissions: [{name: CO2, to: air, amount: 285 kg}, {name: NOx, to: air, amount: 0.8 kg}]
