# The sections print what every study has. A standard adds its own inputs to one with `use: inherited`.
values:
  # The ids of the indicators to interpret, and of the one that is ranked and varied (none: the headline).
  main: assessment.main_indicators
  leading: none
  # The ids of the indicators whose methods and gaps are told (none: all).
  reported: none
  references: "[]"
  summary-conclusions: none
  unmet: assessment.checks[row.status not in ['pass', 'not-applicable']]

documents:
  lca-report:
    title: {zh: 生命周期评价报告, en: Life cycle assessment report}
    outline:
      - cover
      - summary
      - general: [commissioner, product, practitioner]
      - scope: [function, averaging, boundary, cut-off, allocation, assumptions]
      - inventory: [collection, validation, processes, background, flows]
      - assessment: [methods, results, normalization]
      - interpretation:
          [issues, completeness, sensitivity, scenarios, uncertainty, limitations, recommendations]
      - review
      - references
      - signatures

sections:
  cover: {heading: no, content: sections.cover}
  summary:
    - say:
        zh: 本报告给出{name}的生命周期评价结果，涵盖的阶段为：{covered}。
        en: "This report gives the life cycle assessment of {name}. The stages covered are: {covered}."
      with: {name: assessment.product, covered: "results.stages[row.declared]"}
    - sections.findings([])
    - summary-conclusions
    - sections.verdict
  commissioner: sections.owner
  product: [sections.product, "sections.pictures[1:]"]
  practitioner:
    - facts:
        authors: {value: report.authors, when: report.authors or not (report.organisation or report.reviewer)}
        organisation: {value: report.organisation, optional: yes}
        reviewer: {value: report.reviewer, optional: yes}
        date: report.date
        period: sections.period
        software: labels.SOFTWARE
  function: sections.functional_unit
  averaging: sections.averaging
  boundary: [sections.boundary, sections.stages]
  cut-off: sections.cut_offs
  allocation: sections.allocation
  assumptions: sections.points(assumptions)
  collection: sections.data_quality(leading)
  validation: sections.validation
  processes: [product.manufacture, sections.process_flow, sections.process_tables]
  background: sections.data_sources
  flows: sections.flows
  methods: sections.methods(reported)
  results:
    - {each: {method: inputs.methods}, show: "sections.results(method.indicators.id, method.name)"}
    - note:
        zh: 影响评价结果是潜在影响的相对表述，不预测对类别终点的实际影响、是否超过阈值、安全裕度或风险。
        en: >-
          The results are relative measures of potential impact. They do not predict actual damage,
          the crossing of thresholds, safety margins or risks.
  normalization: sections.normalization
  issues: [sections.findings(main), sections.stage_chart(main), sections.contributions(leading), sections.tags(main)]
  completeness: sections.gaps(reported)
  sensitivity: [sections.sensitivity(leading), "sections.tornado(leading, stated_only=yes)"]
  scenarios: sections.scenarios
  uncertainty: sections.uncertainty
  limitations: sections.points(limitations)
  recommendations: sections.improvements
  review: sections.verification
  references: [bullets: [standard.title, references]]
  signatures: {heading: no, content: [signatures: [prepared, checked, seal]]}

  # For outlines that want them.
  conformity: [sections.verdict, {when: unmet, show: "sections.conformity(unmet, say('still-open'))"}]
  readings: sections.readings
  attachments: sections.evidence
