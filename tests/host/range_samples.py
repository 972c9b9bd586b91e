"""Ranges to test with: a tile maker's workbook of any size, and a few members that can be worked by hand."""

from openpyxl import Workbook

from support import study, write

PLANTS = ("北厂", "南厂")
MATERIALS = {
    "黏土": "china/clay",
    "长石": "china/crushed-stone",
    "石英砂": "china/sand",
    "熔块": "china/flat-glass",
}
# For 1 kg of tile, or for 1 m² of a polished one. The meters are these times each plant's output.
METERS = {
    "天然气": ("m3", "china/combustion-natural-gas", "质量", None, (0.091, 0.102)),
    "球磨用电": ("kWh", "china/electricity-2024", "质量", None, (0.152, 0.147)),
    "抛光用电": ("kWh", "china/electricity-2024", "面积", "抛光", (2.4, 2.6)),
}

PLANT = """
range:
  members: {table: data/2025.xlsx, sheet: 产品, key: [型号, 工厂]}
functional_unit: {product: 陶瓷砖, amount: 1 m2}
illustrative: yes
owner: {name: 示例陶瓷有限公司, site: "{工厂}"}
product: {name: 陶瓷砖, model: "{型号}"}
period: {from: 2025-01, to: 2025-12}
processes:
  - id: body
    name: 配料
    stage: A1
    products: [{name: 陶瓷砖, amount: 1 m2}]
    inputs:
      - {table: data/2025.xlsx, sheet: 配方, amount: "{型号}", blank: unused, transport: {stage: A2}}
      - {name: "{型号}", amount: 1 m2, from: plant, stage: A3}
  - id: plant
    name: "{工厂}"
    stage: A3
    products: {table: data/2025.xlsx, sheet: 产品, where: {工厂: "{工厂}"}, columns: {型号: name}}
    inputs: {table: data/2025.xlsx, sheet: 台账, where: {工厂: "{工厂}"}}
"""
FOOTPRINTS = """
format: 1
standard: gbt-24067
title: "{型号} 陶瓷砖碳足迹"
include: ../tiles.yaml
readings: {methane: annex-f}
range:
  reports: {per: 型号, number: "CFP-2025-{型号}", weight: 产量}
"""
EPD = """
format: 1
standard: en-15804
title: 陶瓷砖系列环境产品声明
include: ../tiles.yaml
readings: {incineration: by-efficiency, revenue: per-unit}
range:
  average: {weight: 产量}
epd:
  type: cradle-to-gate-c-d
  mass: =单位质量
  inert: yes
  content: [{name: 陶瓷, share: 100 %}]
  modules:
    C1: {zero: 随建筑一并拆除}
  end_of_life:
    - fate: recycling
      share: 60 %
      transport: {by: china/truck-diesel-18t, distance: 30 km}
      per_tonne: {name: 破碎用电, amount: 2.5 kWh, from: china/electricity-2024}
      replaces: china/crushed-stone
    - fate: landfill
      share: 40 %
      transport: {by: china/truck-diesel-18t, distance: 50 km}
      per_tonne: {name: 柴油, amount: 1 kg, from: china/combustion-diesel}
"""


def tile(n):
    """Its model, mass in kg/m2, whether it is polished, and its recipe in kg/m2."""
    mass = 18 + n % 7
    recipe = {"黏土": 0.45 * mass, "长石": 0.5 * mass + n % 3 / 10, "石英砂": 0.12 * mass}
    return f"T{n:03}", mass, n % 3 == 0, recipe | ({} if n % 3 == 0 else {"熔块": 0.7 + n % 2 / 10})


def output(n, plant):
    return 20000 + 1000 * (n * (3 + 4 * PLANTS.index(plant)) % 41)


def meter(name, plant, count):
    _, _, basis, among, rates = METERS[name]
    made = (
        output(n, plant) * (tile(n)[1] if basis == "质量" else 1)
        for n in range(count)
        if tile(n)[2] or not among
    )
    return round(rates[PLANTS.index(plant)] * sum(made))


def tile_maker(folder, count, plants=PLANTS):
    """One workbook and one model, with a study of footprints and one of an average EPD."""
    book, tiles = Workbook(), [tile(n) for n in range(count)]
    book.remove(book.active)
    sheets = {
        "产品": [
            ["型号", "工厂", "产量（m2）", "单位质量（kg/m2）", "标签"],
            *(
                [m, p, output(n, p), kg, "抛光" if shiny else None]
                for p in plants
                for n, (m, kg, shiny, _) in enumerate(tiles)
            ),
        ],
        "配方": [
            ["物料名称", "单位", "背景数据", "运输方式", "运输距离（km）", *(one[0] for one in tiles)],
            *(
                [name, "kg", dataset, "china/truck-diesel-30t", 100, *(one[3].get(name) for one in tiles)]
                for name, dataset in MATERIALS.items()
                if any(name in one[3] for one in tiles)
            ),
        ],
        "台账": [
            ["工厂", "名称", "单位", "数量", "背景数据", "分配方法", "分配范围"],
            *(
                [p, name, unit, meter(name, p, count), *rest]
                for p in plants
                for name, (unit, *rest, _) in METERS.items()
            ),
        ],
    }
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    (folder / "data").mkdir(parents=True)
    book.save(folder / "data/2025.xlsx")
    write(folder / "epdpress.yaml", "format: 1\nlanguages: [zh]\n")
    write(folder / "tiles.yaml", PLANT)
    write(folder / "footprints/study.yaml", FOOTPRINTS)
    write(folder / "epd/study.yaml", EPD)
    return folder


# Per kg, A makes 2 kg of CO2 at north and 4 kg at south, and B 10 kg. Their outputs are 100, 300 and 100 t.
MEMBERS = "model,site,output (t),co2 (kg)\nA,north,100,2\nA,south,300,4\nB,north,100,10\n"
KILN = """
processes:
  - id: kiln
    stage: production
    coverage: all
    products: [{name: p, amount: 1 kg}]
    emissions: [{name: CO2, to: air, amount: =co2}]
"""
BOTH = {"reports": {"per": "model", "number": "R-{model}"}, "average": {"weight": "output"}}


def kilns(folder, members=MEMBERS, body=KILN, given=BOTH, key=("model", "site"), **head):
    write(folder / "members.csv", members)
    own = {"members": {"table": "members.csv", "key": list(key)}, **given}
    return study(
        folder, body, **{"range": own, "title": "Brick {model}", "product": {"model": "{model}"}} | head
    )
