values:
  # For the kits.
  operator: say('operator-name')
  operator-details: say('operator-details')
  registration-number: steam.declaration.registration_number
  follow-up: steam.declaration.follow_up
  other-documents: say('other-documents-text')
  reported: tables.reported
  # Biogenic carbon comes in and goes out in equal amounts, which would top every ranking of the total.
  leading: CLIMATE[1]
  references: >-
    [say('r-gpi'), say('r-14025'), say('r-14040'), say('r-15804'), say('r-ipcc'), say('r-if97'), say('r-8175')]
    + steam.declaration.references

  statement: none   # footprint or reduction, within those two documents
  core: tables.reported('core')
  unit-text: say('unit-delivered' if network else 'unit-at-gate', kind=say('saturated' if output.saturated else 'superheated'))
  boundary-text: say('boundary-delivered' if network else 'boundary-at-gate')
  allocation-text: say('by-{steam.allocation.method}' if steam.allocates else 'no-allocation')
  carbon-text: say('a-carbon-{readings.biogenic-carbon}')
  unused-readings: >-
    ([] if network else ['pipe-loss'])
    + ([] if steam.other_products else ['product-indicators', 'product-difference'])
    + ([] if steam.carbon_footprint or claim else ['range'])
    + ([] if claim else ['database-effect', 'error'])
  digital-notes: >-
    [unit-text, say('no-service-life'), boundary-text, say('a-burden-free'), allocation-text,
    steam.allocation.reason if steam.allocates and not by-exergy else none,
    say('other-steam-text') if steam.other_steam else none, carbon-text, say('a-default-n2o') if figures.stack-n2o else none,
    none if CLIMATE[3] in core else say('land-use-omitted'), tables.reading('waste-as-fuel'), tables.reading('exported-energy'),
    say('comparability-text'), say('draft-pcr')]

  # The study and its variants.
  run: variants.Run()
  product-runs: products.runs(run)
  differences: products.differences(product-runs)
  compared: statements.reduction.compared(run, claim) if statement == 'reduction' else none
  bounds: statements.sensitivity.bounds[statement == 'reduction' or row.item.only != 'baseline']
  assumed: steam.uncertain_data[row in bounds.item]
  number: first(bounds[item == row.item]).number
  # A known change of a known result would give a licensed data set's figure away.
  with-values: not (results.licensed or any(list(figures).licensed) or any(list(compared).results.licensed))
  range-check: checks['reduction-error' if statement == 'reduction' else 'footprint-range']
  span: >-
    say('from-to', low=cells.number(figures['{statement}-min'].value), high=cells.number(figures['{statement}-max'].value))
    if figures['{statement}-min'] else cells.status(range-check.status)
  offsets-text: say('no-offsets' if checks['{statement}-offsets'].status == 'pass' else 'offsets-unsettled')
  climate-model: labels.model(results.impacts[GWP].indicator)

documents:
  epd:   # 7.2 to 7.4, and 7.7
    from: epd
    after:
      manufacture: [parameters, waste]
      boundary: excluded
      cut-off: electricity
      results: &indicators
        [core-indicators, additional-indicators, resource-indicators, waste-indicators, other-methods, normalization,
         pipe-loss, products]
      methods: collected
    before: {methods: [other-information, offsets]}
    remove: results
    replace:
      products: [{use: inherited, public_only: yes}]

  lca-report:   # 6
    from: lca-report
    outline:
      - cover
      - general: [goal, manufacturer, product, parameters]
      - scope: [function, boundary]
      - inventory:
          [sources, quality, validation, upstream, core, modes, measurements, carbon, downstream, own-processes, flows]
      - rules: [assumptions, allocation, cut-off, electricity, readings]
      - performance: [methods, *indicators]
      - interpretation: [contributions, sensitivity, scenarios, uncertainty, gaps, conformity]
      - other-information: offsets
      - references
      - attachments
      - signatures
    replace:
      product: [sections.product, {show: sections.pictures, else: sections.prose(none)}]
      parameters: [use: inherited, derivations: net-efficiency]
      function: [use: inherited, say: unit-reason]
      boundary: [use: inherited, use: excluded]
      allocation:
        - use: inherited
        - {when: steam.allocates and by-exergy, derivations: steam-exergy}
        - {when: steam.allocates, derivations: steam-share}
      cut-off: [use: inherited, say: mass-covered-note, say: energy-covered-note]
      performance: []
      methods: [use: inherited, say: relative]
      gaps: sections.gaps(reported)
      other-information: sections.prose(steam.declaration.additional or say('nothing-more'))
      signatures: [signatures: [authors, reviewer, owner-seal]]

  carbon-footprint:   # 7.5. It holds no other indicator, and never omits land use (5.1).
    when: steam.carbon_footprint
    with: {statement: "'footprint'"}
    outline:
      - statement-cover
      - footprint-statement
      - epd-general: [programme, verification]
      - manufacturer
      - epd-product: [description, manufacture, parameters, waste]
      - quantification: [function, boundary, assumptions, allocation, cut-off, electricity, quality]
      - footprint
      - uncertain
      - references
    replace:
      boundary: [use: inherited, use: excluded]
      cut-off:
        - say: cut-off-rule
        - sections.conformity(statements.conclusions.without_remarks(list(checks)[row.clause == '4.6']), say('heading-cut-off'))
      quality: sections.prose(steam.data_quality)
      references: &climate-references
        - bullets: [standard.title, say: r-gpi, say: r-14067, say: r-24067, say: r-14040, say: r-ipcc]

  carbon-reduction:   # 7.6
    when: claim
    with: {statement: "'reduction'"}
    outline:
      - statement-cover
      - reduction-statement
      - epd-general: [programme, verification]
      - product
      - compared
      - measures
      - reduction
      - error
      - system-reduction
      - references
    replace:
      product: sections.product
      references: *climate-references

replace:
  programme:
    - use: inherited
    - use: admission
    - warning: draft-pcr
  verification:   # 7.3.1
    - facts: {verification-statement: {say: verification-statement-text}}
    - use: inherited
  verifier:
    - use: inherited
    - when: verification.kind == 'external'
      facts:
        verifier-accreditation: steam.declaration.verifier_accreditation
        verifier-approval: steam.declaration.verifier_approval
    - say: update-rule
  manufacture: [use: inherited, use: process-flow]
  function: {anchor: unit, content: [unit-text, say: no-service-life]}
  boundary:
    - boundary-text
    - sections.boundary(rules.modules)
    - table: stage-table
      each: {stage: results.stages}
      rows: rules.modules[stage.id]
      columns: {stage: stage.title, module: row, declared: "'X' if stage.declared else 'MND'"}
      notes: [say: stage-legend]
  assumptions:   # What the plugin had to assume, then what the study says it did.
    - bullets:
        - say: a-burden-free
        - say('a-monitored-co2' if stack.co2 else 'a-calculated-co2')
        - carbon-text
        - {when: figures.stack-n2o, say: a-default-n2o}
        - {when: not statement, value: "say('a-high-stack' if stack.to == 'air/high-stack' else 'a-low-stack')"}
        - {when: not waste.burnt, say: a-all-burnt}
        - {when: not (water.discharged or statement), say: a-no-discharge}
        - {when: "steam.residues.rows[not row.transport and row.amount.fits('kg')]", say: a-residue-distance}
        - {when: network, say: a-make-up}
        - say: a-reference-state
        - assumptions
    - paragraph: {say: heading-limitations, style: strong}
    - sections.points(limitations)
  allocation:
    - allocation-text
    - {when: steam.allocates and not by-exergy, show: sections.prose(steam.allocation.reason)}
    - {when: steam.other_steam, say: other-steam-text}
    - when: steam.allocates
      table: allocation-table
      rows: >-
        list(([figures.steam-enthalpy, figures.steam-entropy, figures.steam-exergy] if by-exergy else [])
        + [figures.steam-share, figures.electricity-share if power.sold.value else none])
      columns: {parameter: row.title, value: row}
    - table: other-steam-table
      each: {other: steam.other_steam}
      columns:
        item: {say: other-steam}
        steam-state: tables.state(other)
        steam-exergy: {when: by-exergy, value: "figures['other-steam-{n}-exergy']"}
        allocation-share: figures['other-steam-{n}-share']
  cut-off: [say: cut-off-rule, {checks: "4.6", caption: heading-cut-off}, use: inherited]
  readings: sections.readings(keys(readings)[row not in unused-readings])
  performance: [say: relative]
  sensitivity:
    - sections.sensitivity(leading)
    - {say: shares-fixed, confidential: yes}
    - sections.tornado(leading, stated_only=yes)

sections:
  # In the EPD and the LCA report.
  admission:   # 2.1
    - {when: plant.admission, note: admission-text}
  process-flow:   # As the PCR describes it, without any supplier or amount.
    - flowchart: process-flow
      arrows:
        - n-waste > n-furnace
        - n-fuels > n-furnace > n-boiler
        - n-furnace > n-slag
        - n-boiler > n-cleaning
        - n-reagents > n-cleaning
        - n-boiler > n-turbine
        - n-cleaning > n-ash
        - n-cleaning > n-stack
        - {path: n-turbine > n-power, when: power.sold.value}
        - {path: n-turbine > n-other-steam, when: steam.other_steam}
        - {path: n-turbine > n-network > n-steam, when: network}
        - {path: n-turbine > n-steam, when: not network}
      outside: [n-waste, n-fuels, n-reagents, n-slag, n-ash, n-stack, n-power, n-other-steam]
      product: n-steam
  parameters:   # 4.2
    - caption: technical-parameters
      facts:
        furnace: say('furnace-{plant.furnace}')
        design-capacity: cells.given(plant.design_capacity)
        boiler-efficiency: cells.given(plant.boiler_efficiency)
        turbine: say('turbine-{plant.turbine}')
        turbine-power: cells.given(plant.turbine_power)
        main-steam: tables.state(plant.main_steam)
        exhaust: tables.state(plant.exhaust)
        turbine-performance: plant.turbine_performance
        flue-gas-cleaning: plant.flue_gas_cleaning
        steam-pressure: figures.steam-pressure
        steam-temperature: figures.steam-temperature
        net-efficiency: figures.net-efficiency
        power-per-tonne: figures.power-per-tonne
  waste:   # 4.8.2 and 4.8.7
    - with: {properties: fractions.moisture + fractions.carbon + fractions.fossil_share + fractions.heating_value + fractions.hydrogen}
      table: composition
      rows: fractions
      columns:
        component: row.name
        column-share: {value: row.share.quantity, unit: "%"}
        column-moisture: tables.waste_property(row.moisture, '%')
        column-carbon: tables.waste_property(row.carbon, '%')
        column-fossil_share: tables.waste_property(row.fossil_share, '%')
        column-heating_value: tables.waste_property(row.heating_value, 'kJ/kg')
        column-hydrogen: tables.waste_property(row.hydrogen, '%')
      notes:
        - {when: not all(properties.source), say: measured-mark}
        - {when: any(properties.source), say: default-properties}
    - caption: waste-properties
      figures:
        [moisture, hydrogen, heating-value, heating-value-as-printed, heating-value-mass-consistent,
         carbon-content, fossil-carbon-fraction, fossil-carbon, biogenic-carbon]
    - {when: waste.moisture, say: moisture-measured}
    - when: waste.heating_value
      say: heating-measured
      else: [{say: heating-calculated, with: {name: "figures['heating-value-{readings.heating-value}']"}}]
  excluded: [{say: excluded, with: {items: "join(rules.excluded, say('semicolon'))"}}]
  electricity:   # 4.8.3
    - say: own-power
    - when: supply and supply.id in results.datasets
      content:
        # A study's own process may bear its supplier's name; the PCR asks only for its mix.
        - say('bought-power' if supply.library else 'own-supply-model')
        - {when: power.reason, say: grid-reason}
        - {table: power-mix, rows: power.mix, columns: {energy-source: row.name, share: cells.percent(row.share.base)}}
      else: [say: no-bought-power]
  core-indicators:
    - sections.results(core, say('heading-core-indicators'))
    - {when: "CLIMATE[3] not in core", note: land-use-omitted}
    - tables.biogenic_release
    - sections.stage_chart(core)
  additional-indicators:
    - sections.results(tables.reported('additional'), say('heading-additional-indicators'))
    - note: disclaimer
  resource-indicators:
    - sections.results(tables.reported('resource'), say('heading-resource-indicators'))
    - blocks.Note(tables.reading('waste-as-fuel'))
  waste-indicators:
    - sections.results(tables.reported('waste'), say('heading-waste-indicators'))
    - blocks.Note(tables.reading('exported-energy'))
  other-methods:
    - each: {method: "inputs.methods[1:]"}
      heading: {zh: "{method.name}", en: "{method.name}"}
      anchor: method-{method.id}
      show: sections.results(method.indicators.id, method.name)
  pipe-loss:   # 4.5.1
    when: network
    content:
      - say('loss-measured' if network.measured_loss else 'loss-calculated')
      - {caption: loss-table, figures: [network-length, pipe-loss, pipe-loss-per-km]}
      - with: {impacts: tables.loss_impacts(CLIMATE if statement else core)}
        table: loss-impacts
        rows: impacts
        columns:
          indicator: row.indicator
          unit: cells.unit(row.indicator.unit)
          whole-network: cells.result(row.whole, cells.trail_link(row.indicator.id))
          per-km: cells.result(row.per-km, cells.trail_link(row.indicator.id))
        notes: sections.legend(impacts.whole)
  products:   # 7.1
    when: steam.other_products
    content:
      - say: products-text
      - {when: "list(checks)[row.clause == '7.1' and row.status in ['fail', 'missing']]", warning: products-unmet}
      - table: heading-products
        rows: product-runs
        columns:
          product-name: row.steps[0].name or assessment.product
          site: {value: "row.steps[0].owner.site or owner.site", absent: missing}
          steam-state: row.steam_state
          core-process: {value: "row.steps[0].owner.core_process if row.steps else say('declared-product')", absent: missing}
      - {checks: "7.1", caption: products-conditions}
      - table: product-difference
        rows: differences
        columns:
          indicator: row.indicator
          difference: >-
            figures['product-difference-{row.indicator.key}']
            or blocks.Span(say('zero-base' if row.percent else 'difference-unknown'), 'number')
        notes: tables.reading('product-difference')
      - table: products-results
        rows: differences
        columns:
          indicator: row.indicator.abbreviation
          unit: cells.unit(row.indicator.unit)
          result: {each: {made: product-runs}, label: product-of-run, value: "made.results.impacts[row.indicator.id].total"}
        notes: sections.legend(differences.totals)
        confidential: yes
      - caption: products-changes
        facts:
          changes:
            each: {made: "product-runs[1:]"}
            label: product-of-run
            value: variants.described(made, not any(product-runs.results.licensed))
        confidential: yes
  other-information: steam.declaration.additional
  offsets:   # Not in a footprint statement, which holds the footprint alone.
    when: steam.declaration.offsets
    content:
      - say: offsets-text
      - table: heading-offsets
        rows: steam.declaration.offsets
        columns: {offset: row.name, quantity: row.amount, serial: row.serial, evidence: row.evidence}
  collected:   # 7.7
    - table: heading-collected
      each: {stage: "results.stages[row.declared]"}
      rows: rules.collected[row.stage == stage.id]
      group: stage.title
      columns: {data-item: row.item, unit: cells.unit(row.unit), how-collected: row.how}

  # In the LCA report alone.
  goal:
    - say: goal
    - sections.findings([])
    - facts:
        date: report.date
        authors: cells.given(report.authors)
        reviewer: {value: report.reviewer, optional: yes}
        pcr: standard.title
        period: sections.period
        software: labels.SOFTWARE
    - use: admission
    - warning: draft-pcr
  sources: [sections.prose(steam.data_collection), sections.data_sources]
  quality: [sections.prose(steam.data_quality), sections.data_quality(leading)]
  upstream:
    - say: upstream-text
    - sections.process_tables([PLANT], 'upstream')
    - when: figures.waste-balance
      confidential: yes
      content: [say: waste-balance-text, derivations: waste-balance, {when: waste.leachate, show: "sections.prose(waste.leachate_treatment, say('leachate'))"}]
    - use: waste
    - {when: waste.analysis.evidence, paragraph: [say: analysis-report, cells.files(waste.analysis.evidence)], confidential: yes}
  core:
    - sections.prose(product.manufacture)
    - use: process-flow
    - caption: plant-totals
      facts:
        waste-received: waste.received
        waste-burnt: waste.fired
        steam-produced: {value: output.produced, optional: yes}
        steam-supplied: output.supplied
        other-steam: {each: {other: steam.other_steam}, value: other.supplied}
        heat-supplied: {value: output.heat, optional: yes}
        generated: power.generated
        sold: power.sold
        self-used: {value: power.self_used, optional: yes}
        bought: power.bought
        fresh-water: water.fresh
        cooling-make-up: {value: water.make_up, optional: yes}
        flue-gas: {value: stack.volume, optional: yes}
      confidential: yes
    - sections.process_tables([PLANT, GATE], 'core')
    - sections.prose(steam.residues.scenarios)
  modes:   # 6.4.2
    - sections.prose(plant.operation)
    - table: modes-table
      rows: plant.modes
      columns:
        mode: row.name
        mode-duration: {value: row.duration, unit: h}
        mode-waste: {value: row.waste_fired, unit: t}
        mode-steam: {value: row.steam_supplied, unit: t}
        mode-power: {value: row.power_generated, unit: MWh}
      confidential: yes
      else: ["sections.prose(none, say('modes-table'))"]
  measurements:   # 6.4.2
    - table: heading-measurements
      rows: plant.measurements
      columns: {measurand: row.name, measurement-method: row.method}
      else: [say: no-measurements]
  carbon:
    - say: carbon-text
    - blocks.Formula(figures.fossil-carbon-fraction.formula)
    - derivations: waste-fossil-co2
    - {caption: carbon-table, figures: [fuel-co2, fossil-co2, all-biogenic-co2, expected-co2, carbon-balance], confidential: yes}
    - derivations: stack-n2o
  downstream:
    - when: network
      content:
        - sections.prose(network.description)
        - {when: network.mean_distance, say: mean-distance}
        - {each: {pipe: network.pipes}, derivations: "pipe-{n}-heat-loss"}
        - derivations: [heat-lost, pipe-loss]
        - sections.process_tables([NETWORK])
      else: [say: boundary-at-gate]
  own-processes: sections.process_tables(keys(results.datasets)[row not in [COLLECTION, PLANT, GATE, NETWORK]])
  contributions: ["sections.findings(core[1:])", sections.contributions(leading), sections.tags, sections.supply_chain(leading)]

  # The two statements.
  statement-cover:
    heading: no
    content: sections.cover([say('operator'), operator], [say('validity'), sections.validity])
  footprint-statement:
    anchor: statement
    title: heading-statement
    content:
      - statements.conclusions.tiles(statement, cells.result(results.impacts[GWP].total).text, span)
      - {when: figures.footprint-min, say: footprint-between}
      - {each: {caveat: "sections.legend([results.impacts[GWP].total])"}, show: "blocks.Note(caveat, 'warning')"}
      - bullets: [say: single-issue, offsets-text, say: no-reduction-claimed, &declared-only {when: steam.other_products, say: declared-only}]
      - statements.conclusions.open_clauses
  footprint:
    - say: footprint-method
    - say: relative
    - sections.results(CLIMATE, say('footprint'))
    - tables.biogenic_release
    - sections.stage_chart([GWP])
    - use: pipe-loss
  uncertain:
    - say: uncertain-text
    - tables.reading('range')
    - {when: figures.footprint-min, caption: footprint-range, figures: [footprint-min, footprint, footprint-max]}
    - {when: range-check.detail, show: "blocks.Note(range-check.detail, 'note' if range-check.status == 'not-applicable' else 'warning')"}
    - use: assumed
  assumed:   # The names are public, since the range is owed to them. Their ranges are inventory data.
    when: assumed
    content:
      - {say: range-owed-to, with: {names: "join(assumed, say('semicolon'))"}}
      - table: assumed
        each: {item: assumed}
        columns:
          assumption: [item.name, "blocks.Span(say('only-{item.only}'), 'muted') if item.only else none"]
          range: statements.conclusions.range_of(run, compared.baseline, number, with-values)
          basis: {value: item.basis, absent: missing}
          how-verified: [item.verified, item.evidence]
        confidential: yes
      - when: figures[statement]
        table: "{statement}-sensitivity"
        each: {item: assumed}
        columns:
          assumption: item.name
          end-low: figures['{statement}-{number}-low'] or figures[statement]
          end-high: figures['{statement}-{number}-high'] or figures[statement]
          change:
            each: {whose: "['baseline', 'product'] if compared else ['footprint']"}
            label: column-{whose}-change
            value: figures['{whose}-{number}-swing']
            absent: no-number
        confidential: yes
  reduction-statement:
    anchor: statement
    title: heading-statement
    content:
      - with: {objection: statements.conclusions.why_no_reduction}
        when: objection
        show: blocks.Note(blocks.Span(objection, 'strong'), 'warning')
        else:
          - statements.conclusions.tiles(statement, cells.number(figures.reduction.value).text, span)
          - say: reduced
          - {when: figures.reduction-r2.value, warning: r2-counts}
      - bullets:
          - say: own-products-only
          - offsets-text
          - say('system-level-apart' if claim.system else 'no-system-level')
          - *declared-only
      - statements.conclusions.open_clauses
  compared:
    - with: {before: statements.conclusions.scope_of(compared.baseline), now: statements.conclusions.scope_of(run)}
      table: heading-compared
      rows: keys(now)
      columns: {data-item: say(row), baseline: "before[row]", new-product: "now[row]"}
    - facts:
        baseline-statement: [cells.given(claim.baseline.statement), claim.baseline.evidence]
        baseline-declared: statements.conclusions.in_co2e(claim.baseline.footprint)
        earlier-database: {value: claim.earlier_database.name, optional: yes}
    - caption: baseline-changes
      facts:
        baseline: variants.described(compared.baseline, with-values)
        earlier-database: {when: claim.earlier_database, value: "variants.described(compared.earlier, with-values)"}
      confidential: yes
  measures:
    - sections.points(claim.measures.name, say('heading-measures'))
    - table: measures-evidence
      rows: claim.measures
      columns: {measure: row.name, what-changed: {value: row.description, absent: missing}, evidence: {value: row.evidence, absent: missing}}
      confidential: yes
  reduction:
    - say: footprint-method
    - with: {impacts: "list(compared).results.impacts"}
      table: footprints
      rows: CLIMATE
      columns:
        indicator: results.impacts[row].indicator
        baseline: {when: not claim.earlier_database, value: &baseline "compared.baseline.results.impacts[row].total"}
        new-product: {when: not claim.earlier_database, value: "results.impacts[row].total"}
        column-baseline: {when: claim.earlier_database, value: *baseline}
        column-earlier: {when: claim.earlier_database, value: "compared.earlier.results.impacts[row].total"}
        column-current: {when: claim.earlier_database, value: "results.impacts[row].total"}
      notes: sections.legend((list(impacts[0]) + list(impacts[1]) + list(impacts[2]))[row.indicator.id in CLIMATE].total)
    - when: figures.reduction
      content:
        - {each: {key: "['reduction-r1', 'reduction-r2', 'reduction']"}, show: "blocks.Formula(figures[key].formula)"}
        - say: symbols
        - {caption: heading-reduction, figures: [reduction-r1, reduction-r2, reduction, reduction-share]}
        - when: figures.reduction-r2.value
          note: r2-sign
          else: ["say('r2-no-effect' if claim.earlier_database else 'r2-zero')"]
      else: [warning: footprint-partial]
  error:
    - say: uncertain-text
    - tables.reading('range')
    - tables.reading('error')
    - {when: figures.reduction-error, caption: reduction-range, figures: [reduction-min, reduction, reduction-max, reduction-error]}
    - blocks.Note(range-check.detail or say('error-within'), 'warning' if range-check.status in ['fail', 'missing'] else 'note')
    - use: assumed
  system-reduction:   # 7.6 (5)
    when: claim.system
    content:
      - say: system-text
      - {when: "checks.reduction-system.status in ['fail', 'missing']", warning: system-unmet}
      - facts:
          system-name: claim.system.name
          system-function: claim.system.function
          system-before: statements.conclusions.in_co2e(claim.system.before)
          system-after: statements.conclusions.in_co2e(claim.system.after)
          system-reduction: figures.system-reduction
          reduction-error: statements.conclusions.in_co2e(claim.system.error)
      - {facts: {basis: claim.system.description, evidence: claim.system.evidence}, confidential: yes}
