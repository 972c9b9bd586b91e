# GB/T 24067 on the bamboo board. One board is 1.2 kg of the 800 t that `making` makes, so it bears
# 1.5E-6 of that process's year:
#   raw materials  1.5 kg × 45 % × 44/12 = 2.475 taken up; N2O 0.00015 × 273 = 0.04095; land use 0.03;
#                  0.09 tkm × 0.179 = 0.01611; film 0.012 kg × 2.81 = 0.03372             -2.35422
#   production     0.96 kWh × 0.5777 = 0.554592; offcuts 0.495; CH4 0.00015 × 27.9        1.053777
#   distribution   0.96 tkm × 0.129 = 0.12384; by air 0.12 tkm × 1.0                      0.24384
#   end of life    1.2 kg × 45 % × 44/12                                                  1.98
study: bamboo-board
cases:
  - name: the example is a full footprint whose parts add up
    verdict: pass
    impacts:
      gbt-24067/gwp-total: 0.923397
      gbt-24067/gwp-total raw-materials: -2.35422
      gbt-24067/gwp-total production: 1.053777
      gbt-24067/gwp-total distribution: 0.24384
      gbt-24067/gwp-total use: 0
      gbt-24067/gwp-total end-of-life: 1.98
      gbt-24067/gwp-fossil: 0.889212
      gbt-24067/gwp-biogenic: 0.004185
      gbt-24067/gwp-biogenic-emissions: 2.479185
      gbt-24067/gwp-biogenic-removals: -2.475
      gbt-24067/gwp-luluc: 0.03
    figures: {aircraft: 0.12 kg CO2e, stored-co2: 1.98 kg CO2e}
  - name: without any text it still calculates, and says what is missing
    set: {cfp: , assumptions: , report: , period: , owner: }
    checks:
      {category-rule: missing, goal: missing, boundary: missing, data-quality: missing, period: missing,
       end-of-life: missing, land-use: missing, interpretation: missing, report: missing, limitations: missing,
       geography: review, template: review, use: not-applicable, biogenic-carbon: not-applicable}
    impacts: {gbt-24067/gwp-total: 0.923397}

  # Methane: 1 t a year is 0.0015 kg a board.
  - name: fossil methane counts 27.9 by annex F
    set: &methane {processes.1.emissions.2: {name: CH4, to: air, amount: 1 t}}
    impacts: {gbt-24067/gwp-fossil: 0.931062}
  - name: by origin it counts 29.8, and biogenic methane 27.0
    set: {<<: *methane, readings.methane: by-origin}
    impacts: {gbt-24067/gwp-fossil: 0.933912, gbt-24067/gwp-biogenic: 0.00405}
  - name: NF3 counts 17,400 and SF6 25,200
    set: {processes.1.emissions.2: {name: NF3, to: air, amount: 1 kg}, processes.1.emissions.3: {name: SF6, to: air, amount: 2 kg}}
    impacts: {gbt-24067/gwp-fossil: 0.990912}   # 0.889212 + 1.5E-6 × 67,800

  # Stages.
  - name: modules count in the stages of annex G, and module D in none
    set:
      processes.0.stage: A4
      processes.0.emissions.0.stage: C3
      processes.0.avoided: [{name: power, amount: 100 MWh, from: china/grid-co2-2023, stage: D}]
      processes.1.stage: a3
      processes.1.inputs.0.stage: A1
      processes.1.inputs.0.transport.stage: A2
      processes.2.stage: A1
    checks: {offsets: pass, electricity: pass}
    impacts: {gbt-24067/gwp-total: 0.923397, gbt-24067/gwp-total raw-materials: -2.35422, gbt-24067/gwp-total end-of-life: 1.98}
  - name: a stage that is put outside leaves a partial footprint, which states the carbon in the product
    set: {cfp.outside: 生命末期, cfp.biogenic_carbon: }
    checks: {end-of-life: not-applicable, biogenic-carbon: missing, unit: pass}
    impacts: {gbt-24067/gwp-total: -1.056603}
  - {name: a misspelt stage is refused, set: {processes.1.stage: producton}, refused: production}
  - {name: a stage is not both zero and outside, set: {cfp.outside: use}, refused: both outside and zero}
  - {name: a row that counts needs a stage, set: {processes.0.stage: }, checks: {stages: missing}}
  - {name: a full footprint has no declared unit, set: {cfp.unit: declared}, checks: {unit: fail}}
  - {name: a functional unit is described, set: {functional_unit.description: }, checks: {unit: missing}}
  - {name: a declared unit need not be, set: {functional_unit.description: , cfp.zero: }, checks: {unit: pass}}

  # Cut-off.
  - {name: an omission may be just below 1 %, set: {processes.1.inputs.3.estimated_share: 0.999 %}, checks: {cut-off-each: pass}}
  - {name: but not reach it, set: {processes.1.inputs.3.estimated_share: 1 %}, checks: {cut-off-each: fail, cut-off-total: pass}}
  - {name: one without an estimate is missing, set: {processes.1.inputs.3.estimated_share: }, checks: {cut-off-each: missing, cut-off-total: missing}}
  - name: all omissions may reach 5 %
    set: &five   # with the glue's 0.7 %
      processes.1.wastes:
        - &small {name: a, amount: 1 kg, cut_off: small, estimated_share: 0.86 %}
        - {<<: *small, name: b}
        - {<<: *small, name: c}
        - {<<: *small, name: d}
        - {<<: *small, name: e}
    checks: {cut-off-each: pass, cut-off-total: pass}
  - {name: but not pass 5 %, set: {<<: *five, processes.1.inputs.3.estimated_share: 0.701 %}, checks: {cut-off-each: pass, cut-off-total: fail}}

  # Offsets.
  - name: an offset typed as a negative emission is refused
    set: {processes.1.emissions.2: {name: CCER 抵消, flow: CO2, to: air, amount: -100 t}}
    refused: looks like an offset
  - name: so is one typed as an avoided product
    set: {processes.1.avoided: [{name: 绿证, amount: 100 MWh, from: china/electricity-2024}]}
    refused: looks like an offset
  - name: any other credit goes to a person
    set: {processes.1.avoided: [{name: power sold, amount: 10 MWh, from: china/electricity-2024}]}
    checks: {offsets: review}
  - {name: an offset that is told apart moves nothing, set: {cfp.offsets: 100 t were bought.}, impacts: {gbt-24067/gwp-total: 0.923397}}

  # Data.
  - {name: production says how its data were obtained, set: {processes.1.quality: }, checks: {site-data: missing}}
  - {name: secondary data there go to a person, set: {processes.1.inputs.2.quality: secondary}, checks: {site-data: review}}
  # Of 5.877 in absolute terms, the uptake and the incineration make 75.8 %, and electricity brings it to 85.2 %.
  - {name: the row that reaches 80 % is important, set: {processes.1.inputs.2.quality: estimated}, checks: {important-processes: review}}
  - {name: the next row is not, set: {processes.1.emissions.0.quality: estimated}, checks: {important-processes: pass}}
  - {name: eleven months go to a person, set: {period.to: 2025-11}, checks: {period: review}}
  - {name: an allocation needs its reason, set: {processes.1.allocation_reason: }, checks: {allocation: missing}}
  - {name: ten years of service need no timing, set: {cfp.service_life: 10 a}, checks: {timing: not-applicable}}
  - {name: a longer life does, set: {cfp.service_life: 10.1 a}, checks: {timing: missing}}

  # Biogenic carbon.
  - {name: a release without an uptake goes to a person, set: {processes.2.resources: }, checks: {biogenic: review}}
  - name: so does an uptake that is never released
    set: {processes.0.emissions.0.origin: , processes.1.emissions: }
    checks: {biogenic: review}
  - {name: a product may be all carbon, set: {cfp.biogenic_carbon: 1.2 kg}, figures: {stored-co2: 4.4 kg CO2e}, impacts: {gbt-24067/gwp-total: 0.923397}}
  - {name: but no more, set: {cfp.biogenic_carbon: 1.21 kg}, refused: more than the product's mass}

  # Energy.
  - {name: a factor of direct CO2 fails, set: {processes.1.inputs.2.from: china/grid-co2-2023-east}, checks: {electricity: fail}}
  - {name: wind power needs its statement, set: &wind {processes.1.inputs.2.from: china/electricity-2024-wind}, checks: {electricity: missing}}
  - {name: which a person judges, set: {<<: *wind, cfp.electricity: A direct line.}, checks: {electricity: review}}
  - name: gas that is only burnt lacks its supply
    set: {processes.1.inputs.4: &gas {name: natural gas, amount: 1000 m3, from: china/combustion-natural-gas}}
    checks: {upstream: review}
    verdict: pass
  - name: a second row supplies it
    set: {processes.1.inputs.4: *gas, processes.1.inputs.5: {name: natural gas supply, amount: 1000 m3, from: example/natural-gas}}
    checks: {upstream: pass}

  # Aircraft.
  - name: a carrier of unknown kind goes to a person
    set: &courier {processes.3.id: courier, processes.3.name: Courier, processes.0.inputs.0.transport.1.by: courier}
    checks: {aircraft: review}
  - {name: until it is named as one that flies, set: {<<: *courier, cfp.aircraft: courier}, checks: {aircraft: pass}, figures: {aircraft: 0.12 kg CO2e}}
  - {name: a misspelt carrier is refused, set: {cfp.aircraft: air-frieght}, refused: no process or data set}

  # Suppliers' results.
  - name: a supplier's results under EN 15804 keep their split
    set:
      processes.2: &supplier
        id: bamboo
        stage: raw-materials
        source: An EPD
        products: [{name: bamboo, amount: 1 t}]
        impacts: {en15804-ef-3.1/gwp-fossil: 100, en15804-ef-3.1/gwp-biogenic: -1650, en15804-ef-3.1/gwp-luluc: 10}
    checks: {complete: pass, biogenic: pass}
    # 0.889212 - 0.04095 + 0.15
    impacts: {gbt-24067/gwp-fossil: 0.998262, gbt-24067/gwp-biogenic: 0.004185, gbt-24067/gwp-luluc: 0.015, gbt-24067/gwp-total: 1.017447}
  - name: one that gives no climate result leaves the footprint incomplete
    set: {processes.2: {<<: *supplier, impacts: {cml/ap: 1}}}
    checks: {complete: missing}

  - name: tracking and a comparison go to a person, and a review needs its statement
    set:
      cfp.tracking: It fell by a tenth.
      cfp.goal.comparative: yes
      verification: {verifier: A, organisation: B, date: 2026-04-01, kind: external}
    checks: {tracking: review, comparison: review, review: missing}
