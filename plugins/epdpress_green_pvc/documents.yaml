# The assessment report of 6.2, with the annexes of 6.3 and the tables of annex B.
values:
  materials: plant-inputs[system.is_material(row.record)]
  suppliers: processes[row.id in results.datasets and not row.aggregated]
  own-results: list(results.impacts)[row.indicator.method == 'green-pvc']
  by-grade: tables.by_grade
  shared-by: say('share-by-{pvc.share_by}')
  graded: count(pvc.year.grades) > 1
  utility-unit: >-
    't' if row.amount.fits('t') else 'm3' if row.amount.fits('m3')
    else 'kWh' if row.kind == 'input' and carrier == 'electricity'
    else 'GJ' if row.amount.fits('GJ') else row.amount.unit
  released: emitted(pollutant.flows, plant) if pollutant.flows else hazardous-wastes
  weighed: released[row.amount.fits('kg')]
  unweighed: released[not row.amount.fits('kg')]

documents:
  assessment-report:
    from: assessment-report
    after: {standard: kinds}
    before: {data-sheets: [materials, process]}

sections:
  kinds:   # 6.2.1
    - facts:
        kind-materials: {value: names(materials.name), confidential: yes, absent: dash}
        kind-intermediates: {value: names(list(pvc.year.units.product)), confidential: yes, absent: dash}
        kind-products: names(system.resins)
  materials:
    - table: table-b1
      rows: materials[not counts_as('packaging')]
      columns:
        material: row.name
        content: {value: row.record.content, unit: "%"}
        t-per-t: {value: row.scaled, unit: t, digits: 4}
        origin: row.record.place
        mode: {value: labels.process(leg.by), lines: {leg: row.record.transport}}
        distance: {value: row.record.transport.distance, unit: km}
        haulage: {value: tables.haulage, unit: tkm, digits: 3}
      confidential: yes
      else: ["sections.prose(none, say('table-b1'))"]
  process:
    - sections.prose(product.manufacture)
    - >-
      sections.plant_flow(say('flowchart'), pvc.year.units[row.stage == 'production' or row.product].id,
      materials)
  intermediates:   # B.2.1
    - table: table-units
      each: {maker: "pvc.year.units[row.product]"}
      rows: maker.inputs[system.is_material or system.maker(row, pvc.year)]
      columns:
        intermediate: maker.product.name
        material: row.name
        unit: cells.unit(tables.per_unit_made(row, maker.product).unit)
        per-own-unit: {value: "tables.per_unit_made(row, maker.product).value", digits: 4}
      confidential: yes
  utilities:
    - table: table-b2
      rows: plant[row.kind in ['input', 'resource'] and (is_energy or counts_as(['fresh-water', 'other-water']))]
      group: row
      columns:
        use-in: labels.process(row.process)
        unit: cells.unit(utility-unit)
        yearly: {value: row.amount, unit: "{utility-unit}"}
        per-tonne: {value: row.scaled, unit: "{utility-unit}", digits: 4}
      confidential: yes
      else: ["sections.prose(none, say('table-b2'))"]
  packaging:
    - table: table-b3
      rows: plant-inputs[counts_as('packaging')]
      columns:
        material: row.name
        kg-per-t: {value: row.scaled, unit: kg, digits: 4}
        per-bag: {value: row.record.per_bag, unit: kg}
      confidential: yes
      else: ["sections.prose(none, say('table-b3'))"]
  releases:   # B.3.4.1
    - table: table-releases
      each: {pollutant: "rules.pollutants + list(rules.toxic)[emitted(row.flows, plant)] + rules.hazardous_waste"}
      columns:
        item: pollutant.name
        yearly-t: {value: [sum(weighed.amount), unweighed.amount], unit: t, absent: missing}
        kg-per-t: {value: [sum(weighed.scaled), unweighed.scaled], unit: kg, digits: 3, absent: missing}
      confidential: yes
  background:   # B.3.2.3
    - when: not suppliers or list(results.datasets)[row.library or row.process.aggregated]
      show: sections.data_sources
    - table: table-suppliers
      rows: suppliers
      columns: {process: row.title, data-year: row.year, source: row.source}
      confidential: yes
  factors:
    - table: table-b5
      each: {indicator: own-results.indicator}
      rows: rules.printed_factors[indicator.key]
      group: say('indicator-and-unit')
      columns: {flow: row.name, factor: "first(indicator.factors[first(row.flows)])"}
      notes: [say: factors-note]
    - {formula: 'EP_i = \sum_j Q_j \, EF_{ij}', number: (B.1)}
    - say: formula-b1
  grades:   # B.3.3
    - say: allocation-rule
    - table: table-shares
      each: {basis: "[say('by-output')] + system.additives(pvc.year)"}
      columns:
        item: basis if n == 1 else say('by-recipe', name=basis)
        share: {each: {grade: pvc.year.grades}, label: grade-name, value: "system.share(grade, basis)", unit: "%", digits: 4}
      confidential: yes
    - table: table-grades
      rows: own-results.indicator
      columns:
        indicator: row
        unit: cells.unit(row.unit)
        result: {each: {grade: pvc.year.grades}, label: grade-name, value: "by-grade[grade.name.en][row.id].total"}
      notes: sections.legend(own-results.total)
      confidential: yes

replace:
  product: [{say: made-by, with: {route: "say('route-{pvc.route}')"}}, use: inherited]
  calculations: [say: indicators-cover, use: inherited]
  scope: [use: inherited, facts: {function: product.use, composition: product.composition}]
  boundary:
    - say: boundary-text
    - sections.boundary(rules.boundary[pvc.route], [say('infrastructure')])
    - sections.stages
  cut-off: [say: cut-off-rule, use: inherited]
  inventory:
    # These tend to name suppliers and amounts.
    - {content: [sections.prose(pvc.data_collection), pvc.old_data], confidential: yes}
    - say: see-annexes
    - use: intermediates
    - use: utilities
    - {facts: {power-mix: pvc.power_mix}, confidential: yes}
    - use: packaging
    - use: releases
    - sections.data_quality
    - sections.validation
    - use: background
    - sections.flows
  allocation:
    - {facts: {other-products: pvc.allocation}, confidential: yes}
    - {when: graded, use: grades, else: [say: one-grade]}
    # Suppliers' processes may allocate or take credits of their own.
    - when: processes[count(results.shares[row.id]) > 1] or 'avoided' in results.rows.kind
      use: inherited
  impacts: [sections.methods, use: factors, sections.results, sections.normalization]
  data-sheets: sections.process_tables(keys(results.datasets)[row != system.RESIN])
