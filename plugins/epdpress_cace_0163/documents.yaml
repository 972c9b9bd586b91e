values:
  # The indicators of the six required impact categories
  required: own.methods.required
  main: required.id
  references: plastic.references
  step-rows: results.rows[row.process == step.id]
  treated-by: say('cut') if row.cut_off else labels.process(row.provider or '')
  reviewed: checks.critical-review.status != 'not-applicable'

documents:
  # The contents of 5.2, in the order of chapter 4
  lca-report:
    from: lca-report
    outline:
      - cover
      - summary
      - general: [commissioner, practitioner]
      - description: [product, composition, manufacture]
      - scope: [goal, function, boundary, cut-off, assumptions]
      - inventory: [processes, delivery, background, validation, allocation, collection]
      - end-of-life
      - inventory-results: [carbon, flows]
      - assessment: [methods, results, benefits, normalization]
      - interpretation:
          [issues, comparison, sensitivity, scenarios, uncertainty, evaluation, conclusions, limitations, recommendations]
      - review
      - readings
      - suppliers
      - references
      - signatures
  critical-review:
    title: review-record
    outline: [subject, course, comments, statement]

replace:
  summary:
    - {say: introduction, with: {mix: tables.mix}}
    - sections.findings([])
    - sections.verdict
  commissioner: {anchor: owner}
  product:
    anchor: product-facts
    content: [sections.product, facts: {standards: plastic.standards, marks: plastic.marks}, sections.pictures]
  function:
    anchor: functional-unit
    content:
      - use: inherited
      - facts:
          service: plastic.function.service
          properties: plastic.function.properties
          life: cells.given(plastic.function.life)
          unit-mass: cells.given(unit-mass)
  boundary: [say: boundary-intro, "sections.boundary(tables.boundary, rules.excluded)", sections.stages]
  cut-off:
    - say: cut-off-intro
    - use: inherited
    - checks: [additives, cut-off-each, cut-off-exceptions, cut-off-mass, cut-off-energy, hazardous-wastes, degradation-in-use]
      caption: cut-off-checks
    - plastic.no_hazardous_waste
  processes:
    anchor: unit-processes
    content: [{each: {step: steps}, use: annex-b, confidential: yes}]
  validation:
    - say: validation-intro
    - table: balances
      rows: list(figures)[row.id.startswith('mass-gap/') or row.id == 'energy-gap']
      columns:
        line: row.title
        unit: cells.unit('GJ' if row.id == 'energy-gap' else 't')
        entering: {value: "sum(row.inputs[row.symbol.startswith('x')])", unit: &gap-unit "{'GJ' if row.id == 'energy-gap' else 't'}", digits: 5}
        leaving: {value: "sum(row.inputs[row.symbol.startswith('y')])", unit: *gap-unit, digits: 5}
        gap: row
      confidential: yes
    - {checks: [mass-balance, energy-balance], caption: validation-checks}
    - use: inherited
  allocation:
    - use: inherited
    - with: {recycled: "keys(results.datasets)[row.startswith(recycled_inputs.PREFIX)]"}
      when: recycled
      content: [say: recycled-intro, blocks.Formula(comparison.MATERIAL), sections.process_tables(recycled)]
  collection:
    anchor: data-quality
    content:
      - facts:
          representativeness: plastic.data_quality.representativeness
          consistency: plastic.data_quality.consistency
          outliers: plastic.data_quality.outliers
          secondary: plastic.data_quality.secondary
        confidential: yes   # Statements on where data come from name suppliers.
      - use: inherited
  flows: {anchor: elementary-flows}
  methods:
    anchor: impact-types
    content:
      - table: required-types
        each: {kind: rules.impact_types}
        columns:
          impact-type: kind.name
          indicator: {value: "tables.indicator_names(required[row.key in kind.keys])", absent: missing}
      - sections.methods(main)
  results:
    anchor: characterization
    content:
      - say: characterization-intro
      - {formula: 'LCIA_c = \sum_i LCI_i \, CF_{i,c}', number: (10)}
      - sections.results(main, say('main-results'))
      - with: {rest: "keys(results.impacts)[row not in main]"}
        when: rest
        show: sections.results(rest, say('further-results'))
  normalization: [{use: inherited, else: [say: no-normalization]}]
  sensitivity:
    - sections.sensitivity
    - {say: sensitivity-note, confidential: yes}
    - sections.tornado(stated_only=yes)
  limitations: {when: limitations}
  recommendations:
    anchor: improvements
    content: ["sections.points(plastic.interpretation.improvements, say('heading-recommendations'))", use: inherited]
  review: [use: inherited, paragraph: {say: see-review-record, link: critical-review}]
  # Those that bear on this study
  readings: >-
    sections.readings(['utilities', 'data-years', 'biogenic-carbon']
    + (['element-shares'] if list(ends.routes)[field(row, 'fates')] else [])
    + (['flaring'] if ends.landfill or ends.digestion else [])
    + (['recycling-basis'] if ends.recycling or any(plastic.production.inputs.recycled) else [])
    + (['recycling-burden'] if ends.recycling else []))

sections:
  description: {anchor: product}
  composition:
    - table: composition
      rows: plastic.components
      columns:
        component: row.title
        mass-percent: cells.percent(row.share.base)
        carbon-percent: cells.percent(row.carbon.base)
        biogenic-percent: cells.percent(row.biogenic.base)
        heating-value: {value: row.heating_value, absent: no-number}
        others: {value: tables.other_elements(row), absent: missing}
      notes: {say: source-named, each: {source: unique(list(plastic.components.source))}}
      confidential: yes
  manufacture:
    - sections.prose(product.manufacture)
    - sections.plant_flow(say('flowchart'), steps.id, plant-rows[field(row.record, 'kind') == 'material'])
  goal:
    - facts:
        application: plastic.goal.application
        reasons: plastic.goal.reasons
        audience: plastic.goal.audience
        communication: {value: plastic.goal.communication, optional: yes}

  # Tables B.1 to B.3 of one `step`
  annex-b:
    - caption: table-b1
      facts:
        period: sections.period
        step-description: {value: step.description, optional: yes}
        product-named: {each: {made: "step-rows[row.kind in ['product', 'treats']]"}, value: cells.given(made.amount)}
        data-source: {value: tables.remarks(step), absent: dash}
    - table: table-b2
      each: {kind: "['material', 'auxiliary', 'packaging', 'energy', 'utility', 'resource', 'avoided']"}
      rows: step-rows[(field(row.record, 'kind') or row.kind) == kind]
      group: say('kind-{kind}') if row.kind == 'input' else labels.KINDS[kind]
      columns:
        item: row
        period-total: row.amount
        per-unit: &per-unit {value: row.scaled, digits: 3}
        provider: none if row.flow and not row.provider else treated-by
        remarks: tables.remarks(row.record)
    - table: table-b3
      each: {medium: "['water', 'air', 'soil', 'waste']"}
      rows: step-rows[row.kind == medium or (row.kind == 'emission' and row.flow.compartment.startswith(medium))]
      group: say('to-{medium}')
      columns:
        item: row
        generated: {value: "row.amount if medium == 'waste' else field(row.record, 'generated')", absent: no-number}
        treatment: treated-by if medium == 'waste' else field(row.record, 'treatment')
        released: row.amount
        per-unit: *per-unit
        remarks: tables.remarks(row.record)
  delivery:
    - table: delivery
      rows: results.rows[row.process == plant.LIFE_CYCLE and row.stage == 'transport' and row.provider]
      columns: {carrier: labels.process(row.provider), per-unit: *per-unit, data-source: row.record.source}
      confidential: yes
      else: [say: no-delivery]
    - {when: plant.USE in results.datasets, show: "sections.process_tables([plant.USE])", else: [say: no-use]}

  scenario:
    - table: mix
      each: {key: keys(ends.routes)}
      columns:
        route: route-name
        share-percent: cells.percent(route.share.base) if route.share.value else say('compared-only')
        distance: {value: tables.distances(route), confidential: yes}
        conforms-to: rules.routes[key].conforms_to
        clause: rules.routes[key].clause
    - say: routes-intro
    - formula: 'E_i = \sum_p M_p \, D_p \, C_p \, T_{p,i} \, Q_i / 12 \qquad (5)'
    - formula: 'E_{CO_2,burn} = E_{CH_4} \, L_{burn} \times 44 / 16 \qquad (6)'
    - formula: 'R_k = M_i \, LHV_i \, T_k \qquad (7)'
  end-of-life:
    - {heading: heading-scenario, anchor: scenario, use: scenario}
    - with: {assessment: tables.whole_unit}
      content: [{each: {key: keys(ends.routes)}, heading: route-heading, anchor: "{key}", use: route}]
  # One route, by its `key`
  route:
    - when: field(route, 'omitted')
      content: [say: natural-omitted, route.omitted]
      else: [{use: route-data, confidential: yes}]
  route-data:
    - caption: route-parameters
      facts:
        duration: {value: "field(route, 'duration')", optional: yes}
        flue-gas-treatment: {value: "field(route, 'flue_gas_treatment')", optional: yes}
        collected: {when: anaerobic, value: route.collected, optional: yes}
        recovered: {when: anaerobic, value: route.recovered}
        flared: {when: anaerobic, value: route.flared, optional: yes}
        grade: {value: "field(route, 'grade')", optional: yes}
        data-source: {value: route.source, optional: yes}
        remarks: {value: route.note, optional: yes}
        basis: {when: "field(route, 'basis')", value: "say('basis-{route.basis}') if route.basis.isalpha() else route.basis"}
        energy:
          each: {carrier: keys(route.recoveries)}
          label: "{carrier}"
          with: {energy: "figures['{key}-{carrier}']", efficiency: "route.recoveries[carrier].efficiency"}
          say: at-efficiency
        evidence: {value: route.evidence, optional: yes}
    - {when: breaks-down, show: tables.gases}
    - table: fates
      each: {fate: fates, form: "fate.forms or [no]"}
      columns:
        element: fate.element
        medium: medium
        share-percent: {value: "figures['{key}-{fate.medium}/{fate.element}']", unit: "%"}
        substance: elements.printed(form.formula) if form else none
        formed: {value: "figures['{form-id}/formed'] if form else none", unit: kg}
        after-abatement: {value: "figures[form-id] if form else none", unit: kg}
      notes: {say: fates-note}
    - {when: key == 'recycling', derivations: recycled-material}
    - when: routes.facility_id(key) in assessment.results.datasets
      content:
        - sections.process_tables([routes.facility_id(key)])
        - {when: "key == 'recycling' and readings.recycling-burden == 'as-printed'", say: negative-rows}
    - table: analyses
      each: {analysis: residues.analyses(key)}
      columns:
        residue: analysis.residue.name
        generated: analysis.residue.amount
        constituent: analysis.name
        constituent-content: analysis.content
        load-kg: {value: "figures['{key}-load/{analysis.number}']", unit: kg}
      notes: {say: analyses-note}

  inventory-results: {anchor: flows}
  carbon: [say: carbon-intro, tables.carbon_balance, {show: plastic.land_use_change, confidential: yes}]
  benefits: comparison_tables.benefits
  comparison: comparison_tables.compared
  evaluation: [sections.prose(plastic.interpretation.evaluation), use: completeness]
  conclusions: sections.points(plastic.interpretation.conclusions)
  suppliers: sections.process_tables(study.processes.id[row in results.datasets])

  # The record of the critical review (6)
  subject:
    title: review-subject
    content:
      - facts:
          reviewed-report: study.title
          owner: owner.name
          report-number: {value: report.number, absent: dash}
          date: report.date
          review-basis: {say: review-criteria}
      - {when: not reviewed, say: no-review}
  course:
    title: review-course
    when: reviewed
    content:
      - facts:
          review-by: say('by-{plastic.review.by}')
          review-scope: plastic.review.scope
          declarations: plastic.review.declarations
  comments:
    title: comments
    when: reviewed
    content:
      - table: comments
        rows: plastic.review.comments
        columns:
          number: n
          clause: cells.clause(row.clause or '—')
          comment: row.comment
          response: {value: row.response, absent: missing}
        confidential: yes
        else: [say: no-comments]
  statement:
    title: review-statement
    when: reviewed
    content: [sections.verification, signatures: [reviewer-signs, practitioner-signs]]
