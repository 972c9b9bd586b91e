# A starter for an EPD by EN 15804+A2. Put in your own figures, then run `epdpress check` on this folder.
# Any text may be one string, or a pair: {zh: 瓷砖, en: Tile}. A key left empty is reported as missing.
# The built-in factors give climate alone. The other indicators need an imported database.
format: 1
standard: en-15804
title: EPD of a concrete paving block
illustrative: yes            # remove once every figure is your own

functional_unit: {product: paving block, amount: 1 m2}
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

processes:                   # A1 to A3; a year's totals will do
  - id: plant
    name: Block making
    stage: A3
    source: Production records
    products:
      - {name: paving block, amount: 100000 m2}
    inputs:
      - {name: cement, amount: 2000 t, from: china/cement, stage: A1, transport: {by: china/truck-diesel-30t, distance: 80 km, stage: A2}}
      - {name: crushed stone, amount: 10500 t, from: china/crushed-stone, stage: A1, transport: {by: china/truck-diesel-30t, distance: 40 km, stage: A2}}
      - {name: water, amount: 900 t, from: china/tap-water}
      - {name: electricity, amount: 160 MWh, from: china/electricity-2024}
      - {name: strapping, amount: 5 t, from: china/hdpe}

assumptions:
limitations:

epd:                         # amounts are for the declared unit
  type: cradle-to-gate-c-d   # or cradle-to-gate-c-d-options, cradle-to-grave, cradle-to-gate, cradle-to-gate-options
  mass: 130 kg               # Without packaging
  inert: yes                 # Mineral or metal, with neither biogenic carbon nor feedstock energy
  content:
    - {name: cement, share: 15 %}
    - {name: crushed stone, share: 80 %}
    - {name: water, share: 5 %}
  packaging:
    - {name: strapping, mass: 0.05 kg, biogenic_carbon: 0 %, heating_value: 42 MJ/kg}
  feedstock_option: B        # How PERM and PENRM leave the system
  contains_svhc:             # Whether any substance of very high concern is above 0.1 %
  modules:                   # A4, A5, B1 to B7 and C1; `zero: reason` states that one is zero
    C1:
      description: Lifted by machine
      inputs:
        - {name: electricity, amount: 0.2 kWh, from: china/electricity-2024}
  end_of_life:               # reuse, recycling, fuel, incineration or landfill; these make C2, C3, C4 and D
    - fate: recycling
      share: 70 %
      collected: separately
      transport: {by: china/truck-diesel-18t, distance: 30 km}
      per_tonne: {name: electricity, amount: 2.5 kWh, from: china/electricity-2024}   # or `to:` a data set
      replaces: china/crushed-stone
    - fate: landfill
      share: 30 %
      collected: mixed
      transport: {by: china/truck-diesel-18t, distance: 50 km}
      per_tonne: {name: diesel, amount: 1 kg, from: china/combustion-diesel}
  programme:
    operator:
    pcr:                     # The programme's product category rules, with their version
    registration_number:
  geography:                 # Where the product is made, used and disposed of
  electricity:               # Which electricity the plant uses, and how it is modelled
  scenario_basis:            # Why the scenarios are realistic
  end_of_waste:              # At which point recovered material ceases to be waste
  releases:                  # Releases to indoor air, soil and water, or that none were tested
  data_quality:              # - {data: The plant, geography: very-good, technology: good, time: fair}
  goal:
  conclusions:
