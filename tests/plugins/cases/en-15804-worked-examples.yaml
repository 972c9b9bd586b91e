# Each case replaces the starter's model. Values are published, or worked out on paper as the comments show.
study: ../plugins/epdpress_en_15804/starter/en
set:
  functional_unit: {product: beam, amount: 1 t}
  processes:
    - {id: mill, stage: A3, products: [{name: beam, amount: 1 t}], emissions: [{name: CO2, to: air, amount: 1800 kg}]}
    - {id: remelting, products: [{name: steel, amount: 1 t}], impacts: {co2e: 450}}
    - {id: virgin, products: [{name: steel, amount: 1 t}], impacts: {co2e: 2100}}
    - {id: heat, products: [{name: heat, amount: 1 MJ}], impacts: {co2e: 0.07}}
    - {id: power, products: [{name: electricity, amount: 1 MJ}], impacts: {co2e: 0.16}}
  epd:
    type: cradle-to-gate-c-d-options
    feedstock_option: B
    modules: {A1: {zero: In the mill's figure}, A2: {zero: In the mill's figure}}
    content: [{name: steel, share: 100 %, recycled: 20 %, inert: yes}]
    packaging: [{name: wood, mass: 20 kg, biogenic_carbon: 45 %, heating_value: 16 MJ/kg}]
    end_of_life:
      - {fate: recycling, share: 90 %, burden_free: Test, processing: remelting, replaces: virgin, quality_ratio: 95 %}
      - {fate: landfill, share: 10 %, burden_free: Test}
    packaging_waste: [{fate: incineration, share: 100 %, burden_free: Test, heat: 30 %, electricity: 15 %}]
    replaced_heat: heat
    replaced_electricity: power
cases:
  # The made-up steel beam of the restatement: D1 = 0.7 × (450 − 0.95 × 2100), D3 = −320 × (0.3 × 0.07 + 0.15 × 0.16).
  - name: module D of the steel beam is -1095.9, outside the total
    figures: {net-flow/product-1: 700 kg, module-d/D1: -1081.5 kg, module-d/D3: -14.4 kg}
    impacts:
      {en15804-ef-3.1/gwp-total D: -1095.9, en15804-ef-3.1/gwp-total: 1800, en15804-ef-3.1/sm A1-A3: 200,
       en15804-ef-3.1/mfr C3: 900, en15804-ef-3.1/nhwd C4: 100, en15804-ef-3.1/ete A5: 96, en15804-ef-3.1/ee A5: 48,
       en15804-ef-3.1/ee D: 0}
    checks: {module-d: pass}
  - name: with more scrap in than out, module D is a load
    set: {epd.content.0.recycled: 95 %}
    figures: {module-d/D1: 77.25 kg}
  - name: the scrap charged may be stated on the route   # (0.9 − 1.1) × (450 − 1995)
    set: {epd.end_of_life.0.secondary_input: 1.1 t}
    figures: {module-d/D1: 309 kg}
  - name: scrap that goes in and is never recovered is a load   # −0.2 × (450 − 1995)
    set: {epd.end_of_life.0.share: 0 %, epd.end_of_life.1.share: 100 %}
    figures: {module-d/D1: 309 kg}
    impacts: {en15804-ef-3.1/gwp-total C3: 0}
  - name: wastage adds its share of production, end of life and module D   # 5 % of 1800, of 900 and of −1095.9
    set: {epd.modules.A5: {wastage: 5 %}}
    impacts:
      {en15804-ef-3.1/gwp-fossil A5: 90, en15804-ef-3.1/mfr A5: 45, en15804-ef-3.1/gwp-total D: -1150.695,
       en15804-ef-3.1/gwp-biogenic A5: 33, en15804-ef-3.1/gwp-biogenic: 0}
  - name: A4 carries the product with its packaging   # 1.02 t × 100 km × 0.078
    set: {epd.modules.A4: {transport: {by: china/truck-diesel-30t, distance: 100 km}}}
    impacts: {en15804-ef-3.1/gwp-total A4: 7.956}
  - name: a mass for each square metre, and a formula, give the mass of the declared unit   # 2 m2 × 25 kg/m2 × 90 %
    set: {functional_unit.amount: 2 m2, processes.0.products.0.amount: 40 m2, parameters: {weight: 25 kg/m2}, epd.mass: =weight}
    impacts: {en15804-ef-3.1/mfr C3: 45}

  # 20 kg × 45 % × 44/12 = 33 kg, and for the product 1000 kg × 48 % × 44/12 = 1760 kg.
  - name: the packaging's carbon enters in A3 and leaves in A5
    figures: {carbon/packaging: 9 kg, carbon/product: 0 kg}
    impacts: {en15804-ef-3.1/gwp-biogenic A3: -33, en15804-ef-3.1/gwp-biogenic A5: 33, en15804-ef-3.1/gwp-ghg A1-A3: 1800}
  - name: without A5 the packaging's carbon balances within A1-A3
    set: {epd.packaging_waste: }
    impacts: {en15804-ef-3.1/gwp-biogenic A1-A3: 0, en15804-ef-3.1/perm A1-A3: 320}
  - name: the product's carbon leaves in C3 and C4, landfill included
    set: &timber
      epd.content: [{name: timber, share: 100 %, biogenic_carbon: 48 %, heating_value: 16 MJ/kg}]
      epd.packaging:
      epd.packaging_waste:
      epd.end_of_life:
        - {fate: reuse, share: 10 %, burden_free: Test}
        - {fate: fuel, share: 20 %, burden_free: Test, replaces: heat}
        - {fate: incineration, share: 30 %, burden_free: Test, heat: 25 %}
        - {fate: landfill, share: 40 %, burden_free: Test}
    impacts:
      {en15804-ef-3.1/gwp-biogenic A1-A3: -1760, en15804-ef-3.1/gwp-biogenic C3: 528, en15804-ef-3.1/gwp-biogenic C4: 1232,
       en15804-ef-3.1/gwp-biogenic: 0, en15804-ef-3.1/cru C3: 100, en15804-ef-3.1/mer C3: 200}
    figures: {module-d/D2: -224 kg, module-d/D3: -84 kg}   # 200 kg × 16 × 0.07; 300 kg × 16 × 25 % × 0.07
    checks: {biogenic-balance: pass}
  - name: uptake that the inventory already lists is not counted twice, and methane stays in GWP-GHG
    set:
      <<: *timber
      processes.0.resources: [{name: CO2, origin: biogenic, amount: 1900 kg}]
      processes.0.emissions.1: {name: CH4, origin: biogenic, to: air, amount: 1 kg}
    impacts: {en15804-ef-3.1/gwp-biogenic A1-A3: -1730.2, en15804-ef-3.1/gwp-biogenic: 29.8, en15804-ef-3.1/gwp-ghg: 1829.8}
  - name: landfill gas is D4   # 400 kg × 16 × 5 % × 0.16
    set: {<<: *timber, epd.end_of_life.3.electricity: 5 %}
    figures: {module-d/D4: -51.2 kg}

  # Of 16000 MJ, 4800 leave in C3. In C4, 1200 are exported, 3600 are lost in the furnace and 6400 are landfilled.
  - name: option A subtracts all feedstock energy, and moves what is wasted
    set: {<<: *timber, epd.feedstock_option: A}
    impacts:
      {en15804-ef-3.1/perm A1-A3: 16000, en15804-ef-3.1/pert A1-A3: 16000, en15804-ef-3.1/perm C3: -4800, en15804-ef-3.1/pere C3: 0,
       en15804-ef-3.1/perm C4: -11200, en15804-ef-3.1/pere C4: 10000, en15804-ef-3.1/perm: 0}
  - name: option B subtracts only what leaves usefully
    set: {<<: *timber, epd.feedstock_option: B}
    impacts: {en15804-ef-3.1/perm C4: -1200, en15804-ef-3.1/pere C4: 0, en15804-ef-3.1/perm: 10000}
  - name: option C also moves the losses of incineration
    set: {<<: *timber, epd.feedstock_option: C}
    impacts: {en15804-ef-3.1/perm C4: -4800, en15804-ef-3.1/pere C4: 3600, en15804-ef-3.1/perm: 6400}
  - name: where the data count the wood's energy, it moves from PERE to PERM
    set: {<<: *timber, processes.0.resources: [{name: biomass-energy, amount: 17000 MJ}]}
    impacts: {en15804-ef-3.1/pere A1-A3: 1000, en15804-ef-3.1/pert A1-A3: 17000}
    checks: {feedstock: pass}
  - name: data that hold less energy than the material go to a person
    set: {<<: *timber, processes.0.resources: [{name: biomass-energy, amount: 15999 MJ}]}
    checks: {feedstock: review}

  # EPD-IES-0021754:001, pre-mixed concrete, option B. It prints -0.243 and -1.11 in C3.
  # The values here are 1908/2270 of its printed inputs, which gives the second 0.7 % larger.
  - name: the published concrete's feedstock energy leaves with what is recycled
    set: &concrete
      functional_unit.amount: 1 m3
      processes.0.products.0.amount: 1 m3
      epd.mass: 2270 kg
      epd.inert: yes
      epd.content:
        - {name: renewable admixture, mass: 1 kg, heating_value: 0.289 MJ/kg, renewable: yes}
        - {name: fossil admixture, mass: 1 kg, heating_value: 1.33 MJ/kg}
      epd.packaging:
      epd.packaging_waste:
      epd.end_of_life:
        - {fate: recycling, share: =100 % * 1908 / 2270, burden_free: Test}
        - {fate: landfill, share: =100 % * 362 / 2270, burden_free: Test}
    impacts:
      {en15804-ef-3.1/perm A1-A3: 0.289, en15804-ef-3.1/penrm A1-A3: 1.33, en15804-ef-3.1/perm C3: -0.242913,
       en15804-ef-3.1/penrm C3: -1.117903, en15804-ef-3.1/perm C4: 0, en15804-ef-3.1/penrm C4: 0, en15804-ef-3.1/mfr C3: 1908}
  - name: all of the concrete's feedstock energy leaves if all is recycled
    set: {<<: *concrete, epd.end_of_life: [{fate: recycling, share: 100 %, burden_free: Test}]}
    impacts: {en15804-ef-3.1/perm C3: -0.289, en15804-ef-3.1/penrm C3: -1.33}

  # R1 = 1.1 × heat / 0.97 is 0.60 at 52.909 % and 0.65 at 57.318 %. The burnt timber releases 1760 kg.
  - name: incineration at an R1 of 0.60 counts in C3
    set: {<<: *timber, epd.end_of_life: [{fate: incineration, share: 100 %, burden_free: Test, heat: 52.91 %, permitted: 2008}]}
    impacts: {en15804-ef-3.1/gwp-biogenic C3: 1760, en15804-ef-3.1/nhwd: 0}
  - name: incineration under an R1 of 0.60 counts in C4
    set: {<<: *timber, epd.end_of_life: [{fate: incineration, share: 100 %, burden_free: Test, heat: 52.90 %}]}
    impacts: {en15804-ef-3.1/gwp-biogenic C4: 1760, en15804-ef-3.1/nhwd C4: 1000}
  - name: a plant permitted after 2008 counts in C4 under 0.65
    set: {<<: *timber, epd.end_of_life: [{fate: incineration, share: 100 %, burden_free: Test, heat: 57.31 %, permitted: 2009}]}
    impacts: {en15804-ef-3.1/gwp-biogenic C4: 1760}
  - name: a plant's own figures give its R1   # (2.6 × 20 + 1.1 × 15 − 2 − 3.45) / (0.97 × (98 + 2)) = 0.65
    set: &efficient
      <<: *timber
      epd.end_of_life:
        - {fate: incineration, share: 100 %, burden_free: Test, heat: 15 %, permitted: 2009,
           r1: {electricity: 20 TJ, heat: 15 TJ, fuel: 2 TJ, imported: 3.45 TJ, waste: 98 TJ}}
    figures: {r1/product-1: "0.65"}
    impacts: {en15804-ef-3.1/gwp-biogenic C3: 1760}
  - name: by the other reading all incineration is disposal
    set: {<<: *efficient, readings.incineration: disposal}
    impacts: {en15804-ef-3.1/gwp-biogenic C4: 1760}
