values:
  route: say('route-and-kind', route=say('route-{polyester.route}'), kind=rules.products[polyester.product].name)
  main-methods: inputs.methods[row.id in main-results.indicator.method]
  further: keys(results.impacts)[row not in main]
  significant: contributions.significant
  # Materials by their share of the product's mass, for table D.3.
  heavy: typed_rows[role in ['feedstock', 'auxiliary'] and inventory.mass_share > rules.thresholds.material]
  heaviest: heavy[inventory.mass_share > rules.thresholds.main-material]
  drawn: results.datasets[row.provider]
  matched: (heavy + results.rows[role == 'virgin'])[(drawn.library or drawn.process.aggregated) and not drawn.process.burden_free]

documents:
  # Clause 5, with the three conditions of clause 7.
  self-assessment:
    outline:
      - cover
      - information: [report, applicant, product, standard, technologies]
      - conformity: [basic, indicators, conversion, calculations, comparison, readings]
      - improvement
      - conclusion
      - annexes
      - signatures
    with: {annexed: "rules.annexes[row.clause.startswith('5')]", shown: rules.readings_shown.self-assessment}
    replace:
      product:
        - use: inherited
        - caption: {zh: 工艺路线与专利, en: Route and patents}
          facts:
            route: route
            nozzle: {value: polyester.nozzle_pressure, optional: yes, confidential: yes}
            patents: polyester.technologies.patents

  # Annex E's outline. What 6.2 asks beyond it follows the last section of its scope.
  lca-report:
    outline:
      - cover
      - information: [authors, producer, statement]
      - goal-and-scope:
          - goal: [purpose, product, unit, representativeness]
          - scope: [boundary, cut-off, categories, quality-rules, software, allocation, recycling, readings]
      - inventory: [production, packing, background, flows]
      - impacts: [results, contributions, sensitivity]
      - interpretation:
          - quality: [data-quality, validation, limitations, uncertainty]
          - improvement
          - conclusions
      - annexes
      - signatures
    with: {annexed: "rules.annexes[not row.clause.startswith('5')]", shown: rules.readings_shown.lca-report}
    replace:
      product:
        title: {zh: 产品信息, en: Product}
        content:
          - caption: d1
            facts:
              d1-name: assessment.product
              d1-model: product.model
              d1-weight: polyester.description.weight
              d1-size: polyester.description.size
              d1-composition: product.composition
              d1-type: polyester.description.type
              d1-colour: polyester.description.colour
              d1-packaging: polyester.description.packaging
              route: route
      improvement:
        title: {zh: 绿色设计改进方案, en: Improvement plan}
        content:
          - {say: most-sensitive, when: significant, with: {names: "tables.in_process(significant[:5])"}, confidential: yes}
          - {show: polyester.lca.potential, confidential: yes, else: [sections.prose(none)]}
          - use: inherited

sections:
  # A plant's own account of its process tends to quote amounts and suppliers.
  technologies:
    - each: {key: "['equipment', 'savings', 'research', 'other']"}
      with: {said: "field(polyester.technologies, key)"}
      when: said or key != 'other'
      heading: heading-technologies-{key}
      anchor: technologies-{key}
      content: [{show: said, confidential: yes, else: [sections.prose(none)]}]
  conversion:
    when: fibre
    content:
      - {when: filament, say: conversion-filament, with: {density: "constants['density-{polyester.product}']"}, else: [say: conversion-staple]}
      - {formula: 'P_s = \sum_i P_{qi} \, a_i', number: (A.3)}
      - tables.conversion
  authors:
    - facts: {organisation: report.organisation, authors: report.authors, reviewer: report.reviewer, date: report.date}
  producer:
    - facts: {company: owner.name, address: owner.address, head: polyester.head, phone: owner.phone}
  statement: [say: statement]
  purpose: [say: purpose, polyester.lca.goal]
  unit: [say: unit-text]
  representativeness:
    - facts: {time: sections.period, geography: polyester.lca.geography, technology: polyester.lca.technology}
  categories:
    - table: heading-categories
      each: {name: main}
      rows: results.impacts[name].indicator
      columns:
        indicator: row
        unit: cells.unit(row.unit)
        method:
          with: {own: row.method}
          value: ["main-methods[row.id == own].name", "blocks.Span(first(main-methods[row.id == own]).source, 'muted')"]
    - bullets: {each: {method: main-methods, note: method.notes}, say: {zh: "{method.name}：{note}", en: "{method.name}: {note}"}}
  quality-rules: [bullets: [say: quality-completeness, say: quality-accuracy, say: quality-match]]
  software:
    - facts: {d3-software: labels.SOFTWARE, d3-databases: &databases "tables.databases or say('none')"}
  recycling:
    - say: recycling-text
    - {formula: 'LCI = RW \times E_{ctt} + E_r + R_{pm} \times E_{pm} \times A \times Q_1 \times Q_2', number: (B.1)}
    - tables.symbols
    - derivations: virgin-share-*
  production:
    - sections.prose(product.manufacture)
    - sections.process_flow
    - table: unit-processes
      rows: units
      columns:
        process: row.name
        operator: say('on-site' if row.on_site else 'at-supplier')
        sheet: {say: sheet-title}
      confidential: yes
    - {say: sheets, when: period, else: [say: sheets-undated]}
    - tables.plant_sheets
    - sections.process_tables(keys(results.datasets)[row not in [inventory.PLANT, inventory.PACKING]])
  packing: [facts: {d1-packaging: polyester.description.packaging}, "sections.process_tables([inventory.PACKING])"]
  background:
    - say: background-text
    - table: d2
      each: {use: databases.uses}
      rows: results.datasets[use.id]
      group: say(use.group)
      columns:
        d2-item: use.items
        d2-specification: row.process.description
        d2-dataset: [row.process.title, "row.library and blocks.Span(row.library.title, 'muted')"]
        d2-document:
          - row.process.source or cells.MISSING
          - databases.place_and_year(row.process)
          - blocks.Span(say('unchecked'), 'review') if row.process.unchecked else none
          - blocks.Span(say('made-up'), 'review') if row.illustrative else none
          - row.process.evidence
      confidential: yes
  flows: sections.flows
  results:
    - tables.seven_results
    - contributions.by_stage
    - table: terms-table
      each: {name: main}
      rows: results.impacts[name]
      columns:
        indicator: row.indicator
        unit: cells.unit(row.indicator.unit)
        term: {each: {part: recycling_results.TERMS}, label: "term-{part}", value: "contributions.term(name, part)", absent: no-number}
        total: cells.result(row.total, cells.trail_link(name))
      notes: [say: terms-note, sections.legend(main-results.total)]
      confidential: yes
    - {when: further, content: ["sections.results(further, say('further-results'))", sections.methods(further)]}
    - sections.normalization
    - sections.gaps(main)
  contributions: [contributions.by_process, sections.tags(main)]
  sensitivity:
    - say: sensitivity-text
    - table: sensitivity-table
      rows: significant
      columns:
        item: [row, "blocks.Span(labels.process(row.process), 'muted')"]
        share: {each: {name: main}, label: abbreviation, value: "contributions.sensitivity(row, name)"}
      notes: [say: sensitivity-note, sections.legend(main-results.total)]
      confidential: yes
    - contributions.sensitivity_chart
  data-quality:
    - caption: d3
      confidential: yes
      facts:
        d3-completeness: tables.completeness
        d3-undivided: {value: polyester.lca.undivided, when: undivided or polyester.lca.undivided}
        d3-cut-off: tables.cut_off_reasons(results.cut_offs) or say('none')
        d3-cut-off-total: figures.cut-off-total
        d3-accuracy: tables.estimates(unmeasured) or say('none')
        d3-no-upstream: tables.cut_off_reasons(heaviest) or say('none')
        d3-ignored: tables.cut_off_reasons(heavy) or say('none')
        d3-match: [polyester.lca.background_match or cells.MISSING, tables.providers(matched)]
        d3-databases: *databases
        d3-compatibility: {value: polyester.lca.compatibility, when: count(libraries) > 1 or polyester.lca.compatibility}
        d3-software: labels.SOFTWARE
        d3-conclusion: polyester.lca.data_quality
  validation: sections.validation
  conclusions:
    - sections.findings(main)
    - polyester.lca.conclusions
    - sections.verdict
    - paragraph: [say: see-verdict, data.SPACE, {say: self-assessment, link: "self-assessment#conclusion"}, say: full-stop]

replace:
  # These are chapters here, and hold nothing but their sections.
  scope: {content: []}
  inventory: {content: []}
  impacts: {content: []}
  interpretation: {content: []}
  limitations: [bullets: assumptions + limitations]
  calculations: "chapters.calculations(judged, ['factor-', 'reference-output'])"
  readings: sections.readings(data.applying(shown))
  boundary:
    - say: boundary
    - sections.boundary(tables.boundary, [say('excluded-capital'), say('excluded-staff'), say('excluded-use')])
    - sections.stages
  cut-off:
    - say: cut-off-rules
    - use: inherited
    - sections.conformity(assessment.checks[row.clause.startswith('B.1.2.4')], say('cut-off-table'))
  outcome:
    - sections.verdict
    - table: conditions
      each: {letter: "['a', 'b', 'c']", part: tables.condition(letter)}
      columns:
        clause: "'7 {letter})'"
        condition: {say: "condition-{letter}"}
        still-open: part.checks[row.status not in ['pass', 'not-applicable']].title or say('all-met')
        status: cells.status(part.verdict)
    - use: unmet-and-totals
    - tables.partial_results
    - paragraph: [say: lca-summary, data.SPACE, {say: lca-report, link: lca-report}, say: full-stop]
  annexes:
    - table: annex-table
      rows: annexed
      columns:
        clause: cells.clause(row.clause)
        annex: row.title
        files: blocks.Span(say('lca-report'), link='lca-report') if row.id == 'lca-report' else chapters.annex_files
