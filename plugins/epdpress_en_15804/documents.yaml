values:
  operator: epd.programme.operator
  operator-details: "[epd.programme.operator, epd.programme.address] if operator else none"
  registration-number: epd.programme.registration_number
  follow-up: epd.programme.follow_up
  references: "[epd.programme.pcr, say('iso-14025'), say('iso-14044'), say('ef-31')] + epd.references"
  summary-conclusions: epd.conclusions
  ghg: "['en15804-ef-3.1/gwp-ghg']"
  leading: ghg[0]
  main: own.method.ids('core')
  digital-indicators: >-
    own.method.ids('core', 'resource', 'waste') + (own.method.ids('additional') if epd.additional_indicators else [])
  reported: digital-indicators + ghg
  unit-kind: say('functional-unit' if epd.functional else 'declared-unit')
  type-name: epd.type and say('type-{epd.type}')
  product-carbon: none if figures['unstated-carbon/product'] else figures['carbon/product']
  digital-notes: >-
    [say('restated-short'), say('digital-unit'), functional_unit.description, type-name and say('digital-type'),
     say('d-apart'), say('digital-carbon') if product-carbon else none,
     epd.feedstock_option and say('option-{epd.feedstock_option}'), say('no-digital-ghg'), say('disclaimer-1'), say('disclaimer-2')]
  option-notes: >-
    [say('option-{epd.feedstock_option}') or (say('no-option') if (contents + packs).heating_value[row.value] else none),
     say('packaging-energy-stays') if packs.heating_value[row.value] and not epd.packaging_waste else none]
  # A formula gives electricity in MJ.
  amount-in-words: say('in-kwh') if kind_of(x) == 'electricity' and x.amount.fits('MJ') else cells.given(x.amount)
  listed-modules: results.all_stages[not row.sum_of]

documents:
  epd:
    title: {zh: 环境产品声明, en: Environmental product declaration}
    outline:
      - epd-cover
      - epd-general: [programme, verification]
      - manufacturer
      - epd-product: [description, manufacture]
      - content: [materials, svhc, carbon]
      - lca: [function, averaging, boundary, electricity, data, cut-off, allocation, assumptions]
      - module-scenarios: [module-tables, service-life, end-of-life, module-d]
      - performance: [results, gaps]
      - additional: [releases, other-information]
      - abbreviations
      - versions
      - references
    replace:
      cut-off: [say: cut-off-rule, {use: inherited, public_only: yes}]
      allocation: [say: allocation-rule, {use: inherited, public_only: yes}]
      results:
        - use: core-results
        - when: epd.additional_indicators
          use: additional-results
          else: "sections.results(ghg, say('ghg-caption'), total=no, notes=[say('ghg-note')])"
        - use: inventory-results
      gaps: [say: relative, {when: not epd.additional_indicators, say: additional-omitted}, use: inherited]
  lca-report:
    from: lca-report
    title: {zh: EPD 项目报告, en: EPD project report}
    confidential: yes   # It is for the verifier, and is not published.
    after:
      general: goal
      product: [materials, svhc]
      boundary: electricity
      collection: data
      inventory: {module-scenarios: [module-tables, service-life, end-of-life, module-d, releases], balances: [carbon, feedstock]}
      limitations: [value-choices, conclusions]
      review: [conformity, readings, attachments]
    remove: normalization
    replace:
      cut-off: [say: cut-off-rule, use: inherited, {figures: ["cut-off/*"], caption: cut-off-shares}]
      allocation: [say: allocation-rule, use: inherited]
      methods: [sections.methods, note: relative]
      completeness: [sections.gaps]
      processes:
        - product.manufacture
        - sections.process_tables(unique(makers + processes.id)[row in results.datasets])
        - say: built-modules
        - sections.process_tables(keys(results.datasets)[row not in processes.id and row != 'epd-declared-unit'])
      results: [use: core-results, use: additional-results, use: inventory-results]
      module-d: [use: inherited, {figures: ["module-d/*"], caption: d-parts}, derivations: ["net-flow/*", "replaced*", "r1/*"]]
      carbon: [use: inherited, derivations: ["uptake/*", "release/*", packaging-release]]
      conformity: [say: restated, use: inherited]

replace:
  averaging: sections.averaging(leading, 'A1-A3')
  epd-general: [note: restated]
  summary:
    - say: summary
    - note: restated
    - sections.findings([])
    - {when: "'D' in declared", say: d-apart}
    - summary-conclusions
    - sections.verdict
  programme:
    - facts:
        operator: operator-details
        registration-number: registration-number or say('not-registered')
        core-rules: standard.titles
        pcr: epd.programme.pcr
        owner: [cells.given(owner.name), owner.address]
        consultant: [report.authors, report.organisation]
        validity: ["say('issued') if assessment.verified and validity.issued else none", sections.validity]
        copyright: {say: copyright-text}
        comparability: {say: comparability-text}
  function:
    - facts:
        unit-of: {label: unit-label, value: [labels.functional_unit, functional_unit.description]}
        product-mass: figures.product-mass
        conversion: {value: figures.conversion, optional: yes}
        service-life: {value: epd.service_life and cells.given(epd.service_life), optional: yes}
        type: type-name
        basis: say('basis-{assessment.averaging.basis}') or say('basis-specific')
        geography: epd.geography
        period: sections.period
        databases: sections.databases or say('no-database')
        software: labels.SOFTWARE
        method: {say: method-name}
  boundary:
    - table: modules
      rows: listed-modules
      columns:
        module: row.title
        status: "'X' if row.declared else 'ND'"
        covers: "row.zero or (say('covers-{row.id}') if row.declared else none)"
      notes: say('modules-legend')
    - {when: "'D' in declared", say: d-apart}
    - when: gate-only
      facts:
        built-in: epd.exemption.built_in
        unidentifiable: epd.exemption.unidentifiable
        no-biogenic-carbon: epd.exemption.no_biogenic_carbon
        scenarios-at: epd.exemption.scenarios_at
    - flowchart: flow
      arrows:
        - flow-supply > flow-factory
        - {path: flow-factory > flow-site, when: "declared[row in a4-a5 + b1-b7]"}
        - {path: flow-site > flow-end, when: "declared[row in a4-a5 + b1-b7] and 'C4' in declared"}
        - {path: flow-factory > flow-end, when: "not declared[row in a4-a5 + b1-b7] and 'C4' in declared"}
        - {path: flow-end > flow-beyond, when: "'C4' in declared and 'D' in declared"}
      outside: [flow-beyond]

sections:
  goal: sections.prose(epd.goal)
  conclusions: sections.prose(epd.conclusions)
  electricity: sections.prose(epd.electricity)
  releases: sections.prose(epd.releases)
  other-information: epd.additional
  versions: [{show: epd.changes, else: [say: no-changes]}]
  value-choices: [say: value-choices]
  materials:
    - table: product-content
      rows: contents
      columns:
        material: row.name
        mass-kg: {value: row.mass, unit: kg, digits: 3}
        share-percent: {value: "figures['share/{n}']", unit: "%"}
        recycled-percent: {value: row.recycled, unit: "%"}
        carbon-percent: {value: "row.biogenic_carbon or (0.0 if row.inert else none)", unit: "%"}
    - table: packaging-content
      rows: packs
      columns:
        material: row.name
        mass-kg: {value: row.mass, unit: kg, digits: 3}
        of-product-percent: {value: "figures['packaging-share/{n}']", unit: "%"}
        recycled-percent: {value: row.recycled, unit: "%"}
        carbon-percent: {value: "row.biogenic_carbon or (0.0 if row.inert else none)", unit: "%"}
      else: [say: no-packaging]
  svhc:
    - {when: epd.contains_svhc == no, say: no-svhc}
    - {when: epd.contains_svhc == none and not epd.svhc, show: "sections.prose(none, say('heading-svhc'))"}
    - table: svhc-table
      rows: epd.svhc
      columns: {substance: row.name, cas: row.cas, share-percent: {value: row.share, unit: "%"}}
  carbon:
    - table: carbon-table
      rows: "['product', 'packaging']"
      columns:
        item: say('carbon-{row}')
        kg-carbon:
          value: >-
            say('carbon-omitted') if figures['unstated-carbon/{row}'] < '5 %'
            else none if figures['unstated-carbon/{row}'] else figures['carbon/{row}']
          unit: kg
          absent: missing
      notes: say('carbon-note')
    - say: carbon-balance
    - {when: "packs[row.biogenic_carbon.value] and not a5-declared", say: packaging-at-gate}
  feedstock:
    - option-notes
    - table: feedstock-table
      rows: (contents + packs)[row.heating_value.value]
      columns:
        material: row.name
        mass-kg: {value: row.mass, unit: kg, digits: 3}
        heating-value-unit: {value: row.heating_value, unit: MJ/kg}
        counts-in: "'PERM' if row.renewable else 'PENRM'"
      else: [say: no-feedstock]
    - derivations: ["perm/*", "penrm/*"]
  data:
    - table: ratings
      rows: epd.data_quality
      columns:
        rated-data: row.data
        geographical: say('level-{row.geography}')
        technological: say('level-{row.technology}')
        temporal: say('level-{row.time}')
      notes: say('ratings-note')
      else: ["sections.prose(none, say('ratings'))"]
  module-scenarios: epd.scenario_basis
  module-tables:
    - each: {stage: "listed-modules[row.id in epd.modules and row.id not in a1-a3 and not row.zero and row.declared]"}
      content:
        - with: {module: "epd.modules[stage.id]"}
          caption: scenario-of
          facts:
            scenario: {value: module.description, optional: yes}
            vehicle: {value: module.vehicle, optional: yes}
            distance: {lines: {leg: module.transport}, value: cells.given(leg.distance), optional: yes}
            inspection: {value: module.inspection, optional: yes}
            performance: {value: module.performance, optional: yes}
            figure:
              each: {key: "['fuel_use', 'load_factor', 'bulk_density', 'volume_factor', 'wastage', 'cycle', 'power'][field(module, row)]"}
              label: key-{key}
              value: cells.given(field(module, key))
            input: {each: {x: module.inputs + module.resources}, label: input-of, value: amount-in-words}
            waste: {each: {x: module.wastes}, label: waste-of, value: amount-in-words}
            emission: {each: {x: module.emissions}, label: emission-of, value: amount-in-words}
    - {with: {streams-shown: "leaving[row.packaging]", whose: say('whole-packaging')}, use: route-table}
  route-table:
    heading: no
    content:
      - table: routes-of
        rows: streams-shown
        columns:
          route: row.name
          share-percent: {value: row.route.share, unit: "%", digits: 3}
          mass-kg: {value: "figures['mass/{row.id}']", unit: kg}
          collection: say('collected-{row.route.collected}')
          distance-km: {value: row.route.transport.distance, unit: km}
          module: scope.where(stream=row)('stream-module')
      - table: energy-of
        rows: streams-shown[row.route.heat or row.route.electricity or row.route.fate == 'incineration']
        columns:
          route: row.name
          heat-percent: {value: row.route.heat, unit: "%"}
          electricity-percent: {value: row.route.electricity, unit: "%"}
          r1-column: figures['r1/{row.id}']
        notes: say('r1-note')
  service-life:
    - when: epd.service_life
      facts:
        service-life: cells.given(epd.service_life)
        condition: {each: {key: keys(epd.service_conditions)}, label: "condition-{key}", value: "epd.service_conditions[key]"}
  end-of-life:
    - {with: {streams-shown: "leaving[not row.packaging]", whose: say('whole-product')}, use: route-table}
    - epd.end_of_waste
  module-d:
    - when: "'D' in with-data"
      content:
        - say: d-method
        - table: net-flows
          rows: leaving[row.route.replaces or row.route.processing]
          columns:
            route: row.name
            out-kg: {value: "figures['mass/{row.id}']", unit: kg}
            in-kg: {value: "figures['secondary/{row.id}']", unit: kg}
            net-kg: {value: "figures['net-flow/{row.id}']", unit: kg}
            quality-percent: {value: row.route.quality_ratio or constants.same-quality, unit: "%"}
            replaced-product: results.datasets[row.route.replaces].process.products.name
          notes: [say('net-note'), {say: net-wastage, when: loss.value}]
        - {figures: ["exported-*"], caption: exported}
  core-results:
    heading: no
    content: "sections.results(main, say('core'), total=no, notes=[say('disclaimer-2')])"
  additional-results:
    heading: no
    content: >-
      sections.results(own.method.ids('additional') + ghg, say('additional-caption'), total=no,
        notes=[say('disclaimer-1'), say('disclaimer-2'), say('ghg-note')])
  inventory-results:
    heading: no
    content:
      - "sections.results(own.method.ids('resource'), say('resources'), total=no, notes=option-notes + [say('foreground')])"
      - sections.results(own.method.ids('waste'), say('wastes'), total=no)
  abbreviations:
    - facts: {term: {each: {key: "['epd', 'pcr', 'lca', 'nd', 'ina', 'rsl', 'svhc']"}, label: "short-{key}", say: "long-{key}"}}
