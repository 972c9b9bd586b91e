# The plant's year. Rows in A1 and A2 say so; the rest count in the process's own module, A3.
processes:
  - id: tile-plant
    name: {zh: 瓷砖生产, en: Tile making}
    stage: A3
    source: {zh: 2025 年生产台账（虚构）, en: Production records of 2025 (made up)}
    quality: measured
    products: [{name: {zh: 瓷质砖, en: porcelain tile}, amount: =output}]
    inputs:
      - {name: {zh: 黏土, en: Clay}, amount: 23500 t, from: minerals, stage: A1, transport: {by: example/truck, distance: 120 km, stage: A2}}
      - {name: {zh: 长石, en: Feldspar}, amount: 21500 t, from: minerals, stage: A1, transport: {by: example/truck, distance: 260 km, stage: A2}}
      - {name: {zh: 回收的废瓷, en: Recovered ceramic}, amount: 2250 t, from: recovered, stage: A1, transport: {by: example/truck, distance: 40 km, stage: A2}}
      - {name: {zh: 釉料, en: Glaze}, amount: 1400 t, from: glaze, stage: A1, transport: {by: example/truck, distance: 80 km, stage: A2}}
      - {name: {zh: 天然气, en: Natural gas}, amount: 3600000 m3, from: example/natural-gas}
      - {name: {zh: 电力, en: Electricity}, amount: 8400 MWh, from: example/grid}
      - {name: {zh: 纸箱, en: Carton}, amount: 400 t, from: carton}
      - {name: {zh: 塑料膜, en: Film}, amount: 40 t, from: film}
      - {name: {zh: 磨边轮, en: Squaring wheels}, amount: 12 t, cut_off: {zh: 用量很小，且没有数据集, en: "Very little is used, and no data set was found"}}
    resources: [{name: {zh: 地表水, en: Surface water}, flow: surface water, amount: 36000 m3}]
    emissions:
      - {name: CO2, to: air, amount: 7900 t, quality: calculated}
      - {name: NOx, to: air, amount: 14 t}
      - {name: SO2, to: air, amount: 4.5 t}
      - {name: {zh: 颗粒物, en: particulate matter}, to: air, amount: 2.6 t}
    wastes: [{name: {zh: 磨边废渣, en: Squaring residue}, amount: 900 t, to: inert-landfill, fate: disposal}]
