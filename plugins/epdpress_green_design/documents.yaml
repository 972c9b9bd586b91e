# The assessment report of GB/T 32161. `judged` and `lacking` are given by the kit's Python.
values:
  main: assessment.main_indicators
  application: inputs.part
  # The yearly rows that the indicators of one `year` are summed from.
  totals: year
  unmet: assessment.checks[row.status not in ['pass', 'not-applicable']]
  main-results: list(results.impacts)[row.indicator.id in main]

documents:
  assessment-report:
    title: {zh: 绿色设计产品评价报告, en: Green-design product assessment report}
    outline:
      - cover
      - information: [report, applicant, product, standard]
      - conformity: [basic, indicators, calculations, comparison]
      - lca: [scope, boundary, cut-off, inventory, allocation, impacts, interpretation, uncertainty, limitations]
      - improvement: [potentials]
      - conclusion
      - annexes: [data-sheets, readings]
      - signatures

sections:
  cover: {heading: no, content: sections.cover}
  report:
    - facts:
        report-number: report.number
        report-authors: report.authors
        report-reviewer: report.reviewer
        report-date: report.date
        report-organisation: {value: report.organisation, optional: yes}
        report-year: sections.period
        base-year: {say: year, with: {year: application.base_year}, when: application.base_year}
  applicant: sections.owner
  product:
    - sections.product
    - caption: specifications
      facts:
        specification: {each: {row: application.specifications}, label: {zh: "{row.name}", en: "{row.name}"}, value: row.value}
    - sections.pictures[1:]
  standard: [{say: standard-used, with: {title: standard.title}}, {warning: draft, when: standard.draft}]
  basic: conformity.basic
  indicators: conformity.indicators
  calculations: chapters.calculations
  comparison: [conformity.comparison, {show: application.changes, confidential: yes}]
  scope:
    - sections.functional_unit
    - say: {zh: "建模与计算使用 {labels.SOFTWARE}。", en: "The model is built and calculated with {labels.SOFTWARE}."}
  boundary: [sections.boundary, sections.stages]
  cut-off: sections.cut_offs
  inventory: [sections.data_quality, sections.validation, sections.data_sources, sections.flows]
  allocation: sections.allocation
  impacts: [sections.methods, sections.results, sections.normalization]
  interpretation: [sections.findings(main), sections.stage_chart(main), sections.contributions, sections.tags(main)]
  uncertainty: [sections.uncertainty, sections.tornado(stated_only=yes), sections.scenarios]
  limitations: [sections.gaps, {when: assumptions + limitations, show: sections.points(assumptions + limitations)}]
  improvement:
    - table: heading-improvement
      rows: application.improvement
      columns: {number: n, measure: row.measure, target: row.target, due: row.due}
      confidential: yes   # Measures and targets tend to quote what the plant consumes.
      else: ["sections.prose(none, say('heading-improvement'))"]
  potentials: sections.improvements
  conclusion: [use: outcome, use: finding]
  outcome: [sections.verdict, use: unmet-and-totals]
  unmet-and-totals:
    - {when: unmet, show: "sections.conformity(unmet, say('open'))"}
    - sections.findings([])
    - table: totals
      when: count(main) > 1
      with: {unit: labels.functional_unit}
      each: {name: main}
      rows: results.impacts[name]
      columns: {indicator: row.indicator, unit: cells.unit(row.indicator.unit), total: row.total}
      notes: sections.legend(main-results.total)
  finding:
    - when: application.improvement
      paragraph:
        - say: planned
        - {value: "join(application.improvement.measure, say('semicolon'))", confidential: yes}
        - say: {zh: 。, en: .}
    - application.conclusion
    - paragraph:
        say: "verdict-{assessment.verdict}"
        with: {product: assessment.product, clause: chapters.cited(rules.clauses.verdict)}
        style: strong
    - {warning: illustrative, when: assessment.illustrative}
    - sections.verification
  annexes:
    - table: annex-table
      rows: rules.annexes
      columns: {clause: cells.clause(row.clause), annex: row.title, files: chapters.annex_files}
  data-sheets: sections.process_tables
  readings: sections.readings
  signatures: {heading: no, content: [signatures: [prepared, checked, seal]]}
