# A clause with † is recalled or unconfirmed in the restatement that this plugin follows.
constants:
  none-lost: {value: 0 %, source: &none {zh: 研究未填写，按无计, en: "The study states none"}, name: {zh: 施工损耗率, en: Wastage on site}}
  no-efficiency: {value: 0 %, source: *none, name: {zh: 能量回收效率, en: Efficiency of energy recovery}}
  same-quality: {value: 100 %, source: {zh: 研究未填写，按同等品质计, en: "The study states none, so the quality is taken as equal"}, name: {zh: 品质比, en: Quality ratio}}
  no-climate-factor: {value: 1, source: *none, name: {zh: 气候修正系数, en: Climate correction factor}}
  negligible: {value: 1 %, source: 6.4.3.2, name: {zh: 可忽略的收入份额, en: Negligible share of revenue}}
  update-at: {value: 10 %, source: 9†, name: {zh: 须更新的变化幅度, en: Change that calls for an update}}

values:
  made: first(first(processes[row.id == maker]).products_named(functional_unit.product))
  product-mass: >-
    streams.in_kg(epd.mass) or (functional_unit.amount if functional_unit.amount.fits('kg')
      else streams.in_kg(made.per_unit('mass')) if not made.per_unit('mass').fits('kg') else none)
  contents: streams.content
  packs: streams.packaging
  leaving: streams.leaving
  materials: contents if kind == 'product' else packs
  makers: processes[row.products_named(functional_unit.product)].id
  maker: functional_unit.from_ or first(makers)
  loss: epd.modules.A5.wastage
  typed: processes + processes.inputs + processes.wastes + processes.emissions + processes.resources
  typed-stages: (typed + processes.inputs.transport + processes.wastes.transport).stage
  has-rows: module.transport or module.inputs or module.wastes or module.emissions or module.resources
  entered-in: "'A3' if epd.modules.A1.zero else 'A1'"
  # Packaging leaves in A5, and balances within A1-A3 where A5 is not declared.
  a5-declared: >-
    epd.packaging_waste or loss.value or 'A5' in typed-stages or scope.where(module=epd.modules.A5)('has-rows')
  unpacked-in: "'A5' if a5-declared else 'A3'"

  # Of a `stream`.
  r1-threshold: "'0.65' if stream.route.permitted > 2008 else '0.60'"
  burnt: stream.route.fate in ['incineration', 'landfill']
  recovered: >-
    not burnt or (stream.route.fate == 'incineration' and readings.incineration == 'by-efficiency'
      and figures['r1/{stream.id}'] >= r1-threshold)
  stream-module: "'A5' if stream.packaging else 'C3' if recovered else 'C4'"
  d-part: >-
    'D4' if stream.route.fate == 'landfill' else 'D3' if burnt else 'D2' if stream.route.fate == 'fuel' else 'D1'
  wasted-moves: epd.feedstock_option == 'A' or (epd.feedstock_option == 'C' and stream.route.fate == 'incineration')
  # Of a `row` of materials, where `energy` is per or penr.
  of-energy: row.heating_value.value and row.renewable == (energy == 'per')
  # A data set that gives only CO2e has no primary energy from which the feedstock could be taken.
  energy-in-data: own.checks.data_hold_energy
  waste-fate: >-
    'energy-recovery' if stream.route.fate == 'fuel' else stream.route.fate if not burnt else 'treatment' if recovered else 'disposal'
  zero-because: epd.modules[module].zero or (none if used else empty-because)
  empty-because: >-
    say('none-{module}') if epd.end_of_life and (module in ['C3', 'C4']
      or (module == 'D' and not credited and (not secondary-materials or leaving[row.route.replaces])))
    else none
  # Routes that earn something in module D, unless their net flow is nothing.
  credited: >-
    leaving[row.route.share.value and (row.route.fate not in ['incineration', 'landfill'] and not row.route.replaces
      or row.route.heat.value or row.route.electricity.value)]
  whose-name: say('whole-{kind}')
  energy-name: say('energy-{energy}')
  secondary-materials: (contents + (packs if a5-declared else []))[row.recycled.value]

figures:
  product-mass:
    {formula: m = m_P, where: {m_P: {value: product-mass or none, name: mass}}, unit: kg, clause: 6.3.1-3†, public: yes, digits: 4}
  declared-content:
    formula: c = sum(m_i) / m
    rows: contents[row.at()]
    where: {m_i: row.mass, m: product-mass}
    unit: "%"
    clause: 7.1†
    public: yes
  conversion:
    {formula: f = m / u, when: not functional_unit.amount.fits('kg'), where: {m: product-mass, u: {value: functional_unit.amount, name: declared-unit}},
     unit: "kg/{functional_unit.amount.unit}", clause: 6.3.1-3†, public: yes, digits: 4}
  # The mass drives modules A4 to D, so it is held against the inventory. The margins are ours.
  material-yield:
    formula: y = m / sum(m_i)
    when: weighed[row.scaled.value] and not weighed[not row.amount.fits('kg')]
    rows: weighed + results.rows[row.kind == 'resource' and row.record.at() and row.stage in a1-a3 and row.amount.fits('kg')]
    where: {m: product-mass, m_i: {value: row.scaled, source: from-results}}
    unit: "%"
    clause: 6.3.1-3†
    usual: {at_least: 10 %, at_most: 150 %}
  share/{n}:
    {each: {part: contents}, <<: &part {formula: w = m_i / m, where: {m_i: {value: part.mass, name: mass}, m: product-mass}, unit: "%", title: share-of, clause: 7.1†, public: yes}}
  packaging-share/{n}: {each: {part: packs}, <<: *part, usual: {at_most: 200 %}}
  wastage: {formula: w = w_A5, where: {w_A5: {value: loss, name: wastage}}, unit: "%", clause: 7.3†, public: yes, group: model}
  freight/{module}/{number}:
    - formula: T = m * d
      when: leg.mass
      where: {m: {value: leg.mass, name: mass}, d: leg.distance}
      <<: &freight {unit: tkm, clause: 7.3†, title: freight, group: model, public: yes}
    - formula: T = (m + sum(p_i)) * d
      rows: packs if module == 'A4' else []
      empty_is_zero: yes
      where: {m: product-mass, p_i: row.mass, d: leg.distance}
      <<: *freight

  # What enters with the product, and with its packaging.
  carbon/{kind}:
    formula: C = sum(m_i * c_i)
    each: {kind: "['product', 'packaging']"}
    rows: materials[row.biogenic_carbon]
    when: materials[row.biogenic_carbon] or all(materials.inert)
    empty_is_zero: yes
    where: &carbon {m_i: row.mass, c_i: row.biogenic_carbon}
    unit: kg
    title: carbon-{kind}
    clause: 6.4.4, 7.2.5
    public: yes
  unstated-carbon/{kind}:
    formula: b = sum(m_j) / sum(m_i)
    each: {kind: "['product', 'packaging']"}
    when: materials[not row.inert and not row.biogenic_carbon]
    where:
      m_j: {value: row.mass, rows: "materials[not row.inert and (not row.biogenic_carbon or row.biogenic_carbon.value)]"}
      m_i: {value: row.mass, rows: materials}
    unit: "%"
    title: unstated-carbon-{kind}
    clause: 6.4.4†
  uptake/{kind}:
    formula: U = sum(m_i * c_i) * 44 / 12
    rows: materials[row.biogenic_carbon.value and not row.from_epd]
    where: *carbon
    title: uptake
    <<: &co2 {unit: kg, clause: C.2.4, group: model, public: yes}
  sm/{kind}:
    formula: SM = sum(m_i * r_i)
    when: not processes.tallies[(row.flow or row.name.en).lower() == 'sm']
    rows: materials[row.recycled.value and not row.from_epd]
    where: {m_i: row.mass, r_i: row.recycled}
    title: secondary-material
    <<: &mass {unit: kg, clause: 7.3†, group: model, public: yes}
  "{energy}m/{kind}":
    formula: E_M = sum(m_i * H_i)
    rows: materials[of-energy and not row.from_epd]
    where: &heat {m_i: row.mass, H_i: row.heating_value}
    title: feedstock-in
    <<: &energy {unit: MJ, clause: 7†, group: model, public: yes}
  # The method takes feedstock energy out of PERE or PENRE, where the data have counted it. These they have not.
  "{energy}e/{kind}":
    - formula: E = sum(m_i * H_i)
      when: not energy-in-data
      rows: materials[of-energy and not row.from_epd]
      where: *heat
      title: feedstock-uncounted
      <<: *energy
    - formula: E = sum(m_i * H_i * r_i)
      rows: materials[of-energy and row.recycled.value and not row.from_epd]
      where: {<<: *heat, r_i: row.recycled}
      title: feedstock-uncounted
      <<: *energy

  # What leaves. The packaging of what is lost on site leaves in A5 too.
  packaging-release:
    formula: R = sum(m_i * c_i) * (1 + w) * 44 / 12
    rows: packs[row.biogenic_carbon.value]
    where: {<<: *carbon, w: &lost {value: loss, name: wastage, default: none-lost}}
    <<: *co2
  mass/{stream.id}:
    - formula: M = sum(m_i) * s * (1 + w)
      when: stream.packaging and loss
      rows: stream.materials
      where: {m_i: row.mass, s: &share {value: stream.route.share, name: route-share}, w: *lost}
      title: stream-mass
      <<: *mass
    - {formula: M = sum(m_i) * s, rows: stream.materials, where: {m_i: row.mass, s: *share}, title: stream-mass, <<: *mass}
  release/{stream.id}:
    formula: R = sum(m_i * c_i) * s * 44 / 12
    when: not stream.packaging
    rows: stream.materials[row.biogenic_carbon.value]
    where: {<<: *carbon, s: *share}
    title: release
    <<: *co2
  heating-value/{stream.id}:
    formula: H = sum(m_i * H_i) / sum(m_j)
    when: stream.materials[row.mass.value]
    rows: stream.materials[row.heating_value]
    where: &mixed {<<: *heat, m_j: {value: row.mass, rows: stream.materials}}
    title: stream-heating-value
    <<: *energy
    unit: MJ/kg
  held-{energy}/{stream.id}:
    formula: E = M * sum(m_i * H_i) / sum(m_j)
    when: stream.materials[row.mass.value]
    rows: stream.materials[of-energy]
    where: {<<: *mixed, M: "mass/{stream.id}"}
    title: feedstock-held
    <<: *energy
  "{energy}m/{stream.id}":
    - {formula: E_M = -E, when: not burnt or wasted-moves, where: {E: "held-{energy}/{stream.id}"}, title: feedstock-out, <<: *energy}
    - formula: E_M = -E * (X_h + X_e)
      where: &useful
        E: held-{energy}/{stream.id}
        X_h: &x-heat {value: stream.route.heat, name: heat-efficiency, default: no-efficiency}
        X_e: &x-power {value: stream.route.electricity, name: electricity-efficiency, default: no-efficiency}
      title: feedstock-out
      <<: *energy
  # The method moves what is taken from PERM to PERE. The useful part leaves the system instead.
  "{energy}e/{stream.id}":
    - {formula: E_u = -E, when: not burnt, where: {E: "held-{energy}/{stream.id}"}, title: feedstock-useful, <<: *energy}
    - {formula: E_u = -E * (X_h + X_e), where: *useful, title: feedstock-useful, <<: *energy}
  exported-{carrier}/{stream.id}:
    formula: Q = M * H * X
    where:
      M: mass/{stream.id}
      H: heating-value/{stream.id}
      X: {value: "field(stream.route, carrier)", name: "{carrier}-efficiency"}
    title: exported-{carrier}
    <<: *energy
  r1/{stream.id}:
    - formula: R_1 = (2.6 * E_el + 1.1 * E_h - E_f - E_i) / (0.97 * (E_w + E_f)) * k
      when: stream.route.r1
      where:
        E_el: {value: stream.route.r1.electricity, name: plant-electricity}
        E_h: {value: stream.route.r1.heat, name: plant-heat}
        E_f: {value: stream.route.r1.fuel, name: plant-fuel}
        E_i: {value: stream.route.r1.imported, name: plant-imported}
        E_w: {value: stream.route.r1.waste, name: plant-waste}
        k: {value: stream.route.r1.climate_factor, name: climate-factor, default: no-climate-factor}
      <<: &r1 {unit: "1", clause: 2008/98/EC annex II, title: r1, group: model, public: yes}
    - formula: R_1 = (2.6 * X_e + 1.1 * X_h) / 0.97
      when: stream.route.fate == 'incineration'
      where: {X_e: *x-power, X_h: *x-heat}
      note: r1-estimated
      <<: *r1

  # Module D. What is lost on site is recovered like the rest, so the product's flows grow by the wastage.
  secondary/{stream.id}:
    - {formula: M_in = m, where: {m: {value: streams.in_kg(stream.route.secondary_input), name: secondary-input}}, title: stream-secondary, <<: *mass}
    - formula: M_in = sum(m_i * r_i)
      rows: stream.netted[row.recycled]
      empty_is_zero: yes
      where: {m_i: row.mass, r_i: row.recycled}
      title: stream-secondary
      <<: *mass
  net-flow/{stream.id}:
    - formula: M_net = M_out - M_in * (1 + w)
      when: loss and stream.packaging
      where: &net {M_out: "mass/{stream.id}", M_in: "secondary/{stream.id}", w: *lost}
      <<: &d {unit: kg, clause: 6.4.3.3, title: net-flow, group: model, public: yes}
    - {formula: M_net = (M_out - M_in) * (1 + w), when: loss, where: *net, <<: *d}
    - {formula: M_net = M_out - M_in, where: *net, <<: *d}
  replaced/{stream.id}:
    formula: M_sub = -M_net * q
    where: {M_net: "net-flow/{stream.id}", q: {value: stream.route.quality_ratio, name: quality-ratio, default: same-quality}}
    <<: *d
    title: replaced
    clause: annex D†
  replaced-{carrier}/{stream.id}:
    - formula: Q_sub = -Q * (1 + w)
      when: loss and not stream.packaging
      where: {Q: "exported-{carrier}/{stream.id}", w: *lost}
      <<: &credit {unit: MJ, clause: annex D†, title: "replaced-{carrier}", group: model, public: yes}
    - {formula: Q_sub = -Q, where: {Q: "exported-{carrier}/{stream.id}"}, <<: *credit}
  module-d/{part}:
    formula: D_n = sum(d_i)
    each: {part: "['D1', 'D2', 'D3', 'D4']"}
    rows: results.beside.D.rows[row.process == 'epd-{part}' and row.kind == 'input']
    where: {d_i: own.checks.contribution(row)}
    unit: kg
    title: module-{part}
    clause: annex D†
    digits: 4
