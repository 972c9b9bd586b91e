# EN 15804+A2 环境产品声明的起始文件。填入自己的数据后，对本文件夹运行 `epdpress check`。
# 文字可只写一种语言，也可写成 {zh: 瓷砖, en: Tile}。留空的键会报告为缺少资料。
# 内置因子只含气候变化，其他指标需要导入数据库。
format: 1
standard: en-15804
title: 混凝土路面砖的环境产品声明
illustrative: yes            # 全部换成自己的数据后删除此行

functional_unit: {product: 路面砖, amount: 1 m2}
readings: {incineration: by-efficiency, revenue: per-unit}

owner:
  name:
  address:
  site:
product:
  description:
  use:
  manufacture:
report:
  date:                      # 2026-03-01
  authors:
period:                      # {from: 2025-01, to: 2025-12}

processes:                   # A1 至 A3，可填全年总量
  - id: plant
    name: 路面砖生产
    stage: A3
    source: 生产台账
    products:
      - {name: 路面砖, amount: 100000 m2}
    inputs:
      - {name: 水泥, amount: 2000 t, from: china/cement, stage: A1, transport: {by: china/truck-diesel-30t, distance: 80 km, stage: A2}}
      - {name: 碎石, amount: 10500 t, from: china/crushed-stone, stage: A1, transport: {by: china/truck-diesel-30t, distance: 40 km, stage: A2}}
      - {name: 水, amount: 900 t, from: china/tap-water}
      - {name: 电力, amount: 160 MWh, from: china/electricity-2024}
      - {name: 打包带, amount: 5 t, from: china/hdpe}

assumptions:
limitations:

epd:                         # 数量均按每声明单位填写
  type: cradle-to-gate-c-d   # 或 cradle-to-gate-c-d-options, cradle-to-grave, cradle-to-gate, cradle-to-gate-options
  mass: 130 kg               # 不含包装
  inert: yes                 # 矿物或金属，既不含生物碳，也不含原料能
  content:
    - {name: 水泥, share: 15 %}
    - {name: 碎石, share: 80 %}
    - {name: 水, share: 5 %}
  packaging:
    - {name: 打包带, mass: 0.05 kg, biogenic_carbon: 0 %, heating_value: 42 MJ/kg}
  feedstock_option: B        # PERM 和 PENRM 离开系统的计算方案
  contains_svhc:             # 是否含有超过 0.1 % 的高度关注物质
  modules:                   # A4、A5、B1 至 B7 和 C1；确实为零的写 `zero: 理由`
    C1:
      description: 机械拆除
      inputs:
        - {name: 电力, amount: 0.2 kWh, from: china/electricity-2024}
  end_of_life:               # 再使用、回收利用、二次燃料、焚烧或填埋；由此得出 C2、C3、C4 和 D
    - fate: recycling
      share: 70 %
      collected: separately
      transport: {by: china/truck-diesel-18t, distance: 30 km}
      per_tonne: {name: 电力, amount: 2.5 kWh, from: china/electricity-2024}   # 或用 `to:` 指定数据集
      replaces: china/crushed-stone
    - fate: landfill
      share: 30 %
      collected: mixed
      transport: {by: china/truck-diesel-18t, distance: 50 km}
      per_tonne: {name: 柴油, amount: 1 kg, from: china/combustion-diesel}
  programme:
    operator:
    pcr:                     # EPD 体系的产品类别规则及其版本
    registration_number:
  geography:                 # 产品生产、使用和废弃的地区
  electricity:               # 工厂用电的来源及其建模方式
  scenario_basis:            # 各情景切合实际的依据
  end_of_waste:              # 回收材料在何时不再属于废物
  releases:                  # 向室内空气、土壤和水体的释放，未检测的也请说明
  data_quality:              # - {data: 工厂数据, geography: very-good, technology: good, time: fair}
  goal:
  conclusions:
