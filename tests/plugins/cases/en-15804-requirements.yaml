# The starter: 130 kg of paving block for each square metre, from 12505 t of materials and 160 MWh a year.
study: ../plugins/epdpress_en_15804/starter/en
cases:
  - name: the starter declares its type's modules, and says what it lacks
    checks:
      {modules: pass, unit: pass, content: pass, module-d: pass, feedstock: pass, biogenic-carbon: pass, scenario-tables: pass,
       no-credits: pass, no-weighting: pass, horizon: pass, indicators: missing, waste-indicators: review, svhc: missing,
       general: missing, end-of-waste: missing, scenarios: missing, data-quality: missing, releases: missing,
       project-report: missing, verification: review, exemption: not-applicable, service-life: not-applicable}
  - name: a mandatory module without data is missing, and an undeclared material or carbon content too
    set: {epd.modules: , epd.content.1.share: 78.9 %, epd.packaging.0.biogenic_carbon: , epd.packaging.0.heating_value: }
    checks: {modules: missing, content: missing, biogenic-carbon: missing, feedstock: missing}
  - name: a module may be zero for a reason, and the content 1 % short
    set: {epd.modules.C1: {zero: It is lifted by hand}, epd.content.1.share: 79 %}
    checks: {modules: pass, content: pass}
    impacts: {en15804-ef-3.1/gwp-total C1: 0}
  - name: a module beyond the type fails, as does a functional unit that it does not allow
    set: {epd.modules.A4: &delivery {transport: {by: china/rail, distance: 100 km}}, epd.functional: yes}
    checks: {modules: fail, unit: fail, service-life: missing, scenario-tables: missing}
  - name: the type with options allows both
    set:
      epd.type: cradle-to-gate-c-d-options
      epd.modules.A4: {<<: *delivery, vehicle: Train, load_factor: 60 %, bulk_density: 2200 kg/m3}
      epd.functional: yes
      functional_unit.description: A square metre of pavement for 30 years
      epd.service_life: 30 a
      epd.service_conditions: {usage: Pedestrians}
    checks: {modules: pass, unit: pass, service-life: pass, scenario-tables: pass}
  - name: cradle to grave needs every module and a functional unit
    set: {epd.type: cradle-to-grave}
    checks: {modules: missing, unit: fail}
  - name: cradle to gate needs its exemption justified
    set: &gate {epd.type: cradle-to-gate, epd.modules: , epd.end_of_life: }
    checks: {modules: pass, exemption: missing}
  - name: a person judges a justified exemption
    set: &exempt {<<: *gate, epd.exemption: {built_in: a, unidentifiable: b, no_biogenic_carbon: c, scenarios_at: d}}
    checks: {exemption: review, biogenic-balance: pass}
  - name: a product with biogenic carbon cannot stop at the gate
    set: {<<: *exempt, epd.content.2.biogenic_carbon: 40 %}
    checks: {exemption: fail, biogenic-balance: fail}
  - name: carbon may go unstated for under 5 % of the mass
    set: {epd.content.2: {name: fibre, share: 4.9 %, heating_value: 16 MJ/kg}, epd.feedstock_option: }
    checks: {biogenic-carbon: pass, feedstock: missing}
  - name: carbon must be stated for 5 % of the mass
    set: {epd.content.2: {name: fibre, share: 5 %, heating_value: 16 MJ/kg}}
    checks: {biogenic-carbon: missing}

  # 125 t of 12500 t, and 1 MWh of 100 MWh.
  - name: 1 % of a process's mass and energy may be cut off
    set: &cut
      processes.0.inputs.1.amount: 10370 t
      processes.0.inputs.3.amount: 99 MWh
      processes.0.inputs.5: {name: pigment, amount: 125 t, cut_off: No data}
      processes.0.inputs.6: {name: steam, amount: 1 MWh, cut_off: No data}
    figures: {cut-off/mass/1: 1 %, cut-off/energy/1: 1 %}
    checks: {cut-off-process: pass, cut-off-module: pass}
  - {name: more mass may not be cut off, set: {<<: *cut, processes.0.inputs.5.amount: 126 t}, checks: {cut-off-process: fail}}
  - {name: more energy may not be cut off, set: {<<: *cut, processes.0.inputs.6.amount: 1.01 MWh}, checks: {cut-off-process: fail}}
  - name: 5 % of a module's energy may be cut off
    set: {epd.modules.C1.inputs: [&power {name: electricity, amount: 95 Wh, from: china/electricity-2024}, {name: heat, amount: 5 Wh, cut_off: No data}]}
    figures: {cut-off/energy/C1: 5 %}
    checks: {cut-off-module: pass}
  - name: more of a module's energy may not be cut off
    set: {epd.modules.C1.inputs: [*power, {name: heat, amount: 5.1 Wh, cut_off: No data}]}
    checks: {cut-off-module: fail}

  # The built-in materials are of 2019.
  - name: specific data may be 5 years old, and generic data 10
    set: {period: {from: 2024-01, to: 2024-12}, report.date: 2029-12-31}
    checks: {specific-age: pass, generic-age: pass, one-year: pass}
  - name: older data fail, and a person judges a period under a year
    set: {period: {from: 2024-02, to: 2024-12}, report.date: 2030-01-01}
    checks: {specific-age: fail, generic-age: fail, one-year: review}

  - name: revenues 25 % apart are allocated physically
    set: &two
      processes.0.products: [{name: paving block, amount: 100000 m2, price: 40 CNY/m2}, {name: kerb, amount: 20000 m2, price: 30 CNY/m2}]
      processes.0.allocation: area
      processes.0.allocation_reason: One line makes both.
    checks: {allocation: pass}
  - {name: revenues further apart are not, set: {<<: *two, processes.0.products.1.price: 29.9 CNY/m2}, checks: {allocation: fail}}
  - {name: close revenues are not allocated economically, set: {<<: *two, processes.0.allocation: economic}, checks: {allocation: fail}}
  - name: by the other reading the total revenues call for economic allocation
    set: {<<: *two, processes.0.allocation: economic, readings.revenue: total}
    checks: {allocation: pass}
  - name: a product that earns 1 % is not compared   # 46465 of 4646465
    set: {<<: *two, processes.0.products.2: {name: seconds, amount: 46464 m2, price: 1 CNY/m2}}
    checks: {allocation: pass}
  - name: a product that earns more is compared
    set: {<<: *two, processes.0.products.2: {name: seconds, amount: 46465 m2, price: 1 CNY/m2}}
    checks: {allocation: fail}
  - {name: without prices a person judges the allocation, set: {<<: *two, processes.0.products.1.price: }, checks: {allocation: review}}

  - name: credits within A to C fail, and so does weighting
    set:
      processes.0.avoided: [{name: sand, amount: 10 t, from: china/sand}]
      processes.0.emissions: [{name: CO2, to: air, amount: -50 t}, {name: Pb, to: water/long-term, amount: 1 kg}]
      methods: [ef-3.1]
      normalization: {method: ef-3.1}
    checks: {module-d: fail, no-credits: fail, no-weighting: fail, horizon: review}
  - name: recycling must say what it replaces
    set: {epd.end_of_life.0.replaces: , epd.end_of_life.0.collected: }
    checks: {module-d: missing, modules: missing, scenario-tables: missing}
  - name: where all is landfilled, C3 and D are zero
    set: &buried {epd.end_of_life: [{fate: landfill, share: 100 %, burden_free: Test, transport: {by: china/rail, distance: 9 km}}]}
    impacts: {en15804-ef-3.1/gwp-total C3: 0, en15804-ef-3.1/gwp-total D: 0}
    checks: {modules: pass, end-of-waste: not-applicable}
  - name: secondary material that is landfilled leaves module D open
    set: {<<: *buried, epd.content.1.recycled: 30 %}
    checks: {modules: missing, module-d: missing}
  - name: a substance at 0.1 % need not be declared, and an EPD holds for five years
    set: &signed
      epd.contains_svhc: no
      epd.svhc: [{name: boric acid, share: 0.1 %}]
      verification: {verifier: A, organisation: B, date: 2026-03-01, kind: external}
      validity: {issued: 2026-03-01, until: 2031-02-28}
    checks: {svhc: pass, verification: pass, validity: pass}
  - name: a substance above 0.1 % must be, and a day more fails
    set: {<<: *signed, epd.svhc.0.share: 0.11 %, validity.until: 2031-03-01}
    checks: {svhc: fail, validity: fail}

  # The plant takes 125.05 kg of materials for each square metre.
  - {name: the product may weigh half as much again as its materials, set: {epd.mass: 187.575 kg}, figures: {material-yield: 150 %}}
  - {name: a heavier product is questioned, set: {epd.mass: 187.6 kg}, checks: {data-validity: review}}
  - {name: a mass that was not scaled with the declared unit is questioned, set: {functional_unit.amount: 10.4 m2}, checks: {data-validity: review}}
  - {name: packaging typed in kg for g is questioned, set: {epd.packaging.0.mass: 261 kg}, checks: {data-validity: review}}
  - {name: zero takes a reason, set: {epd.modules.B1: {zero: no}}, refused: zero takes the reason}
  - {name: an area needs its mass, set: {epd.mass: }, refused: mass of the product per declared unit}
  - name: the product's own property gives the mass
    set: {epd.mass: , processes.0.products.0.properties: {mass: 120 kg/m2}}
    figures: {product-mass: 120 kg}
  - {name: a mass cannot differ from a declared unit of mass, set: {functional_unit.amount: 1 t}, refused: but the declared unit is}
  - {name: the declared product must be made, set: {functional_unit.product: paver}, refused: exactly one process must make}
  - {name: the content cannot exceed the product, set: {epd.content.1.share: 81.1 %}, refused: the materials add up to}
  - {name: a material needs its amount, set: {epd.content.1.share: }, refused: needs either mass or share}
  - {name: packaging needs its mass, set: {epd.packaging.0.mass: }, refused: is given by its mass}
  - {name: an inert material holds no energy, set: {epd.packaging.0.inert: yes}, refused: is marked inert}
  - name: the routes add up to all of the product
    set: {epd.end_of_life.0.share: 69 %}
    refused: do not add up to 100 %
  - name: a route names a known material
    set: {epd.end_of_life.2: {fate: landfill, share: 100 %, material: steel, burden_free: Test}}
    refused: no material takes this route
  - {name: a route needs a treatment, set: {epd.end_of_life.1.per_tonne: }, refused: give its treatment}
  - {name: a landfill replaces nothing, set: {epd.end_of_life.1.replaces: china/sand}, refused: does not apply to the fate}
  - {name: exported energy needs a heating value, set: {epd.end_of_life.1.heat: 5 %, epd.replaced_heat: china/heat}, refused: have no heating value}
  - name: exported energy needs what it replaces
    set: {epd.packaging_waste: [{fate: incineration, share: 100 %, burden_free: Test, heat: 30 %}]}
    refused: as replaced_heat
  - {name: wastage belongs to A5, set: {epd.modules.C1.wastage: 3 %}, refused: module C1 has no wastage}
  - {name: feedstock energy is not tallied by hand, set: {processes.0.tallies: [{name: perm, amount: 1 MJ}]}, refused: cannot be tallied}
  - {name: a module with a route is not zero, set: {epd.modules.C4: {zero: Nothing happens}}, refused: module C4 is stated to be zero}
  - name: the content's own bookkeeping does not make A1 declared
    set: {processes.0.inputs.0.stage: A3, processes.0.inputs.1.stage: A3, epd.content.1.recycled: 30 %}
    refused: nothing counts in module A1
  - {name: each route needs its transport, set: {epd.end_of_life.1.transport: }, checks: {scenario-tables: missing}}
  - name: A2 is no silent zero
    set: {processes.0.inputs.0.transport: , processes.0.inputs.1.transport: }
    refused: nothing counts in module A2
