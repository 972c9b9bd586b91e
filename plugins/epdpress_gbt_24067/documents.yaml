# The chapters, the cover, tables 1 and 2 and figures 1 and 2 are those of annex G. layout.py numbers them,
# so any further table with a caption stands after table 2.
values:
  main: "[total]"
  leading: total
  reported: "[total]"
  references: "[say('iso-14067'), say('ar6')] + cfp.references"
  footprint: results.impacts[total]
  kind: say('partial') if omitted else say('full')
  unit-kind: say('declared-unit') if declared-unit else say('functional-unit')
  electricity-by-default: >-
    say('grid-footprint') if inventory.datasets('china/electricity-202') and not other-power
    and checks.electricity.status == 'pass' else none if power else say('no-electricity')
  other-gases: >-
    unique(results.open_inventory.flow[footprint.indicator.factor(row)].substance[row.formula not in ['CO2', 'CH4', 'N2O'] and 'uptake' not in row.id])
  modules: "['A1', 'A2', 'A3', 'A4', 'A5', 'B1', 'B2', 'B3', 'B4', 'B5', 'B6', 'B7', 'C1', 'C2', 'C3', 'C4', 'D']"
  primary-rows: own-rows[not row.cut_off and quality_of != 'secondary']
  extra: list(results.impacts).indicator[row.method != 'gbt-24067'].id

documents:
  carbon-footprint:
    title: {zh: 产品碳足迹报告, en: Product carbon footprint report}
    numbered: no
    outline:
      - cover
      - overview: [commissioner, product, basis]
      - goal
      - scope: [function, boundary, cut-off, time]
      - inventory: [collection, allocation, flows, quality, particular]
      - assessment: [methods, results]
      - interpretation: [statement, limitations, recommendations]
      - annex-inventory: [averaging, cut-rows, shares, background, obtained, validation]
      - annex-analysis: [issues, completeness, sensitivity, scenarios, uncertainty, tracking, extra]
      - annex-conformity: [conformity, readings, review]
      - references
      - signatures

sections:
  basis:
    - say: basis
    - facts:
        footprint-kind: {say: footprint-kind-is}
        category-rule: cfp.category_rule
        software: labels.SOFTWARE
    - note: restated
  goal:
    - facts:
        application: cfp.goal.application
        reasons: cfp.goal.reasons
        audience: cfp.goal.audience
        communication: cfp.goal.communication
        comparative: {value: cfp.goal.comparative, when: cfp.goal.comparative}
  time:
    - facts: {period: sections.period, geography: cfp.geography or owner.site}
  quality: sections.prose(cfp.data_quality)
  particular:
    - facts:
        electricity: cfp.electricity or electricity-by-default
        land-use: cfp.land_use
        timing: "cfp.timing + [say('no-discounting')]"
        offsets: "[say('no-offsets')] + cfp.offsets"
  statement:
    - {say: statement, with: {stages: covered}}
    - {when: footprint.total.status != 'complete', warning: incomplete}
    - tables.by_stage
    - say: apart
    - table: by-origin
      rows: "['fossil', 'biogenic', 'biogenic-emissions', 'biogenic-removals', 'luluc', 'total', 'aircraft', 'stored-co2']"
      columns:
        item: {say: "line-{row}"}
        value-column:
          value: "cells.result(part.total, cells.trail_link(part.indicator.id)) if part else figures[row]"
          with: {part: "results.impacts['gbt-24067/gwp-{row}']"}
          unit: kg CO2e
          absent: missing
      notes:
        - {say: unsplit, when: "list(results.impacts)[row.indicator.method == 'gbt-24067'].not_assessed"}
        - say: aircraft-note
        - say: stored-note
    - {when: inventory.important, say: hot-spots, with: {names: "inventory.important[:5]"}, confidential: yes}
    - cfp.conclusions
  cut-rows: {when: cut_rows, content: sections.cut_offs}
  shares:
    when: results.shares
    content: [sections.allocation, tables.other_allocations]
  obtained: sections.data_quality(total)
  tracking: cfp.tracking
  extra: {when: extra, content: [say: extra, sections.results(extra)]}

replace:
  cover: layout.cover
  commissioner:
    title: heading-producer
    content:
      - facts:
          producer-name: owner.name
          code: {value: owner.code, optional: yes}
          address: owner.address
          representative: cfp.representative
          contact: owner.contact
          phone: owner.phone
          profile: owner.description
  product:
    title: heading-product-facts
    content:
      - facts:
          product-name: assessment.product
          product-model: product.model
          product-function: product.use
          product-description: product.description
          composition: {value: product.composition, optional: yes}
          manufacture: {value: product.manufacture, optional: yes}
      - sections.pictures
  function:
    - paragraph: [say: unit-is, {when: cfp.reference_flow, say: reference-flow-is}]
    - functional_unit.description
    - {when: assessment.averaging, content: ["sections.averaging[:1]", say: see-averaging]}
  boundary:
    - say: boundary-is
    - paragraph: {each: {stage: "results.stages[row.id != 'unassigned']"}, say: "tick-{stage.declared}"}
    - sections.prose(cfp.boundary)
    - {each: {stage: "covered[row.zero]"}, say: zero-stage}
    - {when: "system.typed_stages[row.upper() in modules]", say: modules}
    - {when: results.beside, say: beside}
    - sections.boundary(tables.stage_contents)
    - facts:
        use-profile: {value: cfp.use, when: "'use' in covered.id and not cfp.zero.use"}
        service-life: {value: cfp.service_life, when: "cfp.service_life or 'use' in covered.id"}
        end-of-life-scenario: {value: cfp.end_of_life, when: "'end-of-life' in covered.id and not cfp.zero.end-of-life"}
  cut-off:
    - say: cut-off-criteria
    - cfp.cut_off_criteria
    - when: cut_rows[row.in_total]
      say: cut-off-made
      with: {rows: "cut_rows[row.in_total]"}
      else: [say: cut-off-none]
    - facts:
        cut-off-largest: {value: figures.cut-off-largest, when: "cut_rows[row.in_total]"}
        cut-off-share: {value: figures.cut-off-share, when: "cut_rows[row.in_total]"}
  collection:
    - facts:
        primary: {value: "unique(list(inventory.sources(primary-rows)))", confidential: yes}
        secondary-data: "sections.databases + [say('see-background')]"
  allocation:
    - when: results.shares
      facts:
        allocation-basis: {value: "unique(list(list(results.datasets)[row.id in results.shares].process.allocation_reason))", confidential: yes}
        allocation-procedure: {say: allocation-steps}
        allocation-made: {say: see-shares}
      else: [say: no-allocation]
    - {when: "own-rows[row.kind == 'avoided']", say: system-expansion}
  flows: [say: activities-intro, tables.activities]
  methods:
    - say: impact-category
    - facts:
        main:
          each: {gas: "['carbon-dioxide-fossil', 'methane-fossil', 'methane-biogenic', 'nitrous-oxide']"}
          label: "gas-{gas}"
          value: footprint.indicator.factors[gas].air
        other:
          each: {gas: other-gases}
          label: {zh: "{gas.name}", en: "{gas.name}"}
          value: footprint.indicator.factors[gas.id].air
    - bullets: "first(inputs.methods).notes"
  results:
    - say: formula-intro
    - formula: \mathrm{CFP} = \sum_{j} \left[ \sum_{i} \left( A_{i} \times F_{i,j} \right) \times \mathrm{GWP}_{j} \right]
    - say: formula-symbols
    - say: calculated
  limitations:
    - say: assumptions-are
    - sections.points(assumptions)
    - say: limitations-are
    - bullets:
        - say: one-impact
        - say: choices
        - {say: partial-only, when: omitted}
        - {say: upstream-gap, when: "checks.upstream.status == 'review'"}
        - limitations
  recommendations: sections.points(cfp.recommendations, say('heading-recommendations'))
  issues:
    - {when: inventory.important, say: important, with: {names: inventory.important}, confidential: yes}
    - sections.contributions(total)
    - sections.tags(main)
  uncertainty:
    - cfp.uncertainty
    - {show: "sections.uncertainty(main)", else: [say: no-simulation]}
  signatures: {content: [signatures: [prepared, checked, seal]]}
