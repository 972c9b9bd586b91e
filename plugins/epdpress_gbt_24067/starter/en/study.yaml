# A product carbon footprint by GB/T 24067, from a restatement of the standard. Put in your own figures, then
# run epdpress check on this folder. Any text is one string or a pair: {zh: 托盘, en: Tray}.
format: 1
standard: gbt-24067
title: Carbon footprint of moulded trays
illustrative: yes            # remove this line once every figure is your own
disclosure: open             # results-only keeps amounts, prices and suppliers off the site
readings: {methane: annex-f} # methane counts 27.9; with by-origin, 29.8 and 27.0

functional_unit: {product: trays, amount: 1 t}

owner:
  name:                      # the producer
  address:
  site:                      # where the product is made
  contact:
  phone:
  description:               # the company's profile
product:
  model:
  use:                       # its function
  description:
report:
  number:
  date:                      # such as 2026-03-01
  organisation:              # the body that issues the report
period:                      # such as {from: 2025-01, to: 2025-12}

# Stages: raw-materials, production, distribution, use, end-of-life, or the modules A1 to C4 of EN 15804.
# With data in all five the footprint is full, and otherwise partial.
processes:
  - id: moulding
    name: Injection moulding
    stage: production
    source: Production records
    quality: measured
    products:                # a year's totals will do; every amount has a unit
      - {name: trays, amount: 1200 t}
    inputs:
      - name: high-density polyethylene
        amount: 1236 t
        from: china/hdpe     # found by epdpress datasets polyethylene
        stage: raw-materials
        transport: {by: china/truck-diesel-18t, distance: 350 km}
      - {name: electricity, amount: 950 MWh, from: china/electricity-2024}
      - {name: release agent, amount: 150 kg, cut_off: Very little is used, estimated_share: 0.1 %}
    emissions:               # add origin: biogenic or origin: land-use where the carbon is not fossil
      - {name: carbon dioxide, to: air, amount: 42 t}

assumptions:
limitations:

cfp:
  representative:            # the producer's legal representative
  goal:
    application:
    reasons:
    audience:
    communication:           # how the result is meant to be communicated
  category_rule:             # the product category rule applied, or that none exists
  boundary:                  # what the system holds, and why any stage is left out
  data_quality:              # and why secondary data are used
  biogenic_carbon:           # the mass of it in one unit of product; 0 kg if there is none
  land_use:                  # whether land use changed, and how that is treated
  uncertainty:
  recommendations:
