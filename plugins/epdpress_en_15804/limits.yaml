# EN 15804+A2 as a second-hand restatement gives it. The standard's own text was not read.
# A clause number with † is recalled or unconfirmed there, and so is a rule whose title has one.
stages:
  - {id: A1, name: {zh: A1 原材料供应, en: A1 Raw material supply}}
  - {id: A2, name: {zh: A2 原材料运输, en: A2 Transport to the factory}}
  - {id: A3, name: {zh: A3 制造, en: A3 Manufacturing}}
  - {id: A1-A3, name: {zh: A1-A3 产品阶段, en: A1-A3 Product stage}, sum_of: [A1, A2, A3]}
  - {id: A4, name: {zh: A4 运至工地, en: A4 Transport to the site}}
  - {id: A5, name: {zh: A5 施工安装, en: A5 Installation}}
  - {id: B1, name: {zh: B1 使用, en: B1 Use}}
  - {id: B2, name: {zh: B2 维护, en: B2 Maintenance}}
  - {id: B3, name: {zh: B3 修理, en: B3 Repair}}
  - {id: B4, name: {zh: B4 更换, en: B4 Replacement}}
  - {id: B5, name: {zh: B5 翻新, en: B5 Refurbishment}}
  - {id: B6, name: {zh: B6 运行能耗, en: B6 Operational energy use}}
  - {id: B7, name: {zh: B7 运行水耗, en: B7 Operational water use}}
  - {id: C1, name: {zh: C1 拆除, en: C1 Deconstruction}}
  - {id: C2, name: {zh: C2 废物运输, en: C2 Transport of waste}}
  - {id: C3, name: {zh: C3 废物处理, en: C3 Waste processing}}
  - {id: C4, name: {zh: C4 处置, en: C4 Disposal}}
  - {id: D, name: {zh: D 系统边界外的效益与负荷, en: D Benefits and loads beyond the boundary}, in_total: no}

readings:
  - id: incineration
    clause: 6.3.5†
    trouble:
      zh: 各转述资料对高效率焚烧应计入哪个模块说法不一。
      en: The restatements differ on the module in which efficient incineration counts.
    options:
      by-efficiency:
        zh: R1 达到 0.60（2008 年后获许可的为 0.65）的焚烧计入 C3，其余计入 C4
        en: "In C3 from an R1 of 0.60 (0.65 if permitted after 2008), and else in C4"
      disposal: {zh: 废物焚烧一律作为处置，计入 C4, en: "All incineration of waste is disposal, in C4"}
  - id: revenue
    clause: 6.4.3.2
    trouble:
      zh: 共生产品的收入相差 25 % 以上时采用经济分配，但转述资料未说明比较的基准。本软件以最高者为分母。
      en: >-
        Revenues that differ by over 25 % call for economic allocation, but the restatement gives no basis.
        This software divides by the highest.
    options:
      per-unit: {zh: 比较单位数量的收入；各产品单位不同类时比较总收入, en: "Revenue per unit is compared, or total revenue if the units differ in kind"}
      total: {zh: 比较各产品的总收入, en: Each product's total revenue is compared}

values:
  a1-a3: "['A1', 'A2', 'A3']"
  c-and-d: "['C1', 'C2', 'C3', 'C4', 'D']"
  a4-a5: "['A4', 'A5']"
  b1-b7: "['B1', 'B2', 'B3', 'B4', 'B5', 'B6', 'B7']"
  gate-only: epd.type in ['cradle-to-gate', 'cradle-to-gate-options']
  mandatory: a1-a3 + ([] if gate-only else c-and-d) + (a4-a5 + b1-b7 if epd.type == 'cradle-to-grave' else [])
  optional: a4-a5 + b1-b7 if epd.type == 'cradle-to-gate-c-d-options' else a4-a5 if epd.type == 'cradle-to-gate-options' else []
  declared: results.all_stages[row.declared and not row.sum_of].id
  with-data: results.all_stages[row.declared and not row.sum_of and not row.zero].id
  routes: epd.end_of_life + epd.packaging_waste
  routes-of-kind: epd.end_of_life if kind == 'product' else epd.packaging_waste
  exemptions: "['built_in', 'unidentifiable', 'no_biogenic_carbon', 'scenarios_at']"
  conditions: "['quality', 'design', 'workmanship', 'indoor', 'outdoor', 'usage', 'maintenance']"
  # The keys of a module's scenario, by the modules that have them.
  misplaced: >-
    (['vehicle', 'fuel_use', 'load_factor', 'bulk_density', 'volume_factor'] if id not in ['A2', 'A4', 'C2'] else [])
    + (['wastage'] if id != 'A5' else []) + (['inspection'] if id != 'B3' else [])
    + (['cycle'] if id not in ['B2', 'B3', 'B4', 'B5'] else []) + (['power', 'performance'] if id not in ['B6', 'B7'] else [])
  unused-keys: >-
    (['heat', 'electricity'] if route.fate not in ['incineration', 'landfill'] else ['replaces', 'processing', 'quality_ratio', 'secondary_input'])
    + (['r1', 'permitted'] if route.fate != 'incineration' else [])
  entering: results.rows[row.kind == 'input' and row.in_total and not row.amount.fits('item') or row.kind == 'input' and row.cut_off]
  # From outside the system, so that what one process hands to the next counts once in a module.
  bought: entering[not row.provider or not results.datasets[row.provider].process.stage or results.datasets[row.provider].library]
  in-module: bought[row.stage == module or (module == 'A1-A3' and row.stage in a1-a3)]
  weighed: bought[row.stage in a1-a3 and not is_energy(row) and not is_water(row)]
  in-process: entering[row.process == process]
  cut-inputs: cut_rows[row.kind == 'input' and row.in_total]
  cut-modules: unique((['A1-A3'] if cut-inputs[row.stage in a1-a3] else []) + list(cut-inputs[row.stage not in a1-a3].stage))
  by-mass: not is_energy(row) and (row.cut_off or not is_water(row))
  by-energy: is_energy(row) or row.exchange.energy
  generic: >-
    background_data[row.quality == 'secondary' or row not in processes]
  own-data: results.rows[row.record.at() and quality_of(row) != 'secondary' and row.kind not in ['product', 'treats']]
  allocated: processes[row.id in results.shares]
  biogenic: results.impacts['en15804-ef-3.1/gwp-biogenic']
  epd-sets: >-
    list(results.datasets)[row.process.impacts and (row.process.impacts['en15804-ef-3.1/gwp-biogenic'] < 0
      or row.process.impacts['en15804-ef-3.1/perm'] > 0 or row.process.impacts['en15804-ef-3.1/penrm'] > 0)].process

requirements:
  - id: modules
    clause: "5.2"
    title: {zh: 声明的模块与 EPD 类型相符, en: The modules declared are those of the type of EPD}
    public: yes
    rule:
      - needs: epd.type
      - {when: epd.type, none: "mandatory[row not in declared]", otherwise: missing, say: modules-lacking}
      - {when: epd.type, none: "declared[row not in mandatory + optional]", say: modules-beyond}
  - id: exemption
    clause: "5.2"
    title: {zh: 不声明模块 C 和 D 的三项条件均有论证, en: The three conditions for omitting modules C and D are justified}
    public: yes
    when: gate-only
    rule:
      - needs: [epd.exemption.built_in, epd.exemption.unidentifiable, epd.exemption.no_biogenic_carbon, epd.exemption.scenarios_at]
      - {none: "contents[row.biogenic_carbon.value]", say: holds-carbon}
      - review: judge-exemption
  - id: no-credits
    clause: 5.4.3†
    title: {zh: 不计入碳抵消、碳储存或延迟排放的效益†, en: "No credit is taken for offsets, storage or delay†"}
    rule:
      none: >-
        typed_rows[row.kind == 'emission' and row.amount.value < 0 and row.sensitivities['en15804-ef-3.1/gwp-total'] < 0
          or is_offset(row) and row.sensitivities['en15804-ef-3.1/gwp-total'] < 0]
  - id: unit
    clause: 6.3.1-3†
    title: {zh: 采用该类型允许的声明单位或功能单位，并给出质量换算, en: "The unit is one that the type allows, with its conversion to mass"}
    public: yes
    rule:
      - {needs: epd.type, reported: product-mass}
      - {when: epd.type == 'cradle-to-grave', holds: epd.functional, say: needs-functional}
      - {when: "epd.type in ['cradle-to-gate', 'cradle-to-gate-c-d']", holds: not epd.functional, say: needs-declared}
      - {when: epd.functional, needs: functional_unit.description}
  - id: service-life
    clause: 6.3.4†
    title: {zh: 功能单位附有参考使用寿命及其条件, en: A functional unit comes with a reference service life and its conditions}
    public: yes
    when: epd.functional or with-data[row in b1-b7[1:]]
    rule: {needs: [epd.service_life, epd.service_conditions]}
  - id: end-of-waste
    clause: 6.3.5†
    title: {zh: 废物在达到废物终止状态之前由产生者承担, en: Waste stays with its producer until the end-of-waste state}
    when: routes[row.fate not in ['incineration', 'landfill']] or typed_rows[row.kind == 'waste' and row.record.fate in ['recycling', 'reuse', 'energy-recovery']]
    rule: {needs: epd.end_of_waste, review: judge-end-of-waste}
  - id: cut-off-process
    clause: 6.3.6†
    title: {zh: 每个单元过程舍弃的质量和能量均不超过 1 %, en: At most 1 % of a unit process's mass and energy is cut off}
    limit: {at_most: 1 %}
    rule:
      - {when: not cut_rows, holds: yes}
      - each: &cut {process: unique(cut-inputs.process)}
        when: cut-inputs[row.process == process and by-mass]
        cut_off: {by: mass, rows: "in-process[by-mass]", figure: "cut-off/mass/{n}", title: cut-mass-process}
      - each: *cut
        when: cut-inputs[row.process == process and by-energy]
        cut_off: {by: energy, rows: "in-process[by-energy]", figure: "cut-off/energy/{n}", title: cut-energy-process}
      - {when: "cut_rows[row.kind != 'input' or not row.in_total]", review: cut-others}
  - id: cut-off-module
    clause: 6.3.6†
    title: {zh: 每个模块舍弃的质量和能量均不超过 5 %, en: At most 5 % of a module's mass and energy is cut off}
    limit: {at_most: 5 %}
    rule:
      - {when: not cut-inputs, holds: yes}
      - {when: "cut-inputs[not row.stage]", review: cut-stageless}
      - each: &modules {module: cut-modules}
        when: in-module[row.cut_off and by-mass]
        cut_off: {by: mass, rows: "in-module[by-mass]", figure: "cut-off/mass/{module}", title: cut-mass-module}
      - each: *modules
        when: in-module[row.cut_off and by-energy]
        cut_off: {by: energy, rows: "in-module[by-energy]", figure: "cut-off/energy/{module}", title: cut-energy-module}
  - id: specific-age
    clause: 6.3.8.2†
    title: {zh: 特定数据不超过 5 年, en: Specific data are at most 5 years old}
    limit: {at_most: 5 a}
    rule: {data_age: {since: end, rows: own-data}}
  - id: generic-age
    clause: 6.3.8.2†
    title: {zh: 通用数据不超过 10 年, en: Generic data are at most 10 years old}
    limit: {at_most: 10 a}
    when: generic
    rule: {data_age: {of: background, datasets: generic}}
  - id: one-year
    clause: 6.3.8.2†
    title: {zh: 数据为一年的平均值†, en: Data are averaged over one year†}
    limit: {at_least: 12 month}
    rule: {period: yes, otherwise: review}
  - id: horizon
    clause: 6.3.8.2†
    title: {zh: 清单计至 100 年†, en: The inventory runs for 100 years†}
    rule: {none: "results.inventory[row.flow.compartment.endswith('long-term') and row.amount].flow.substance", otherwise: review, say: long-term}
  - id: data-quality
    clause: 6.3.8.3, annex E
    title: {zh: 按地域、技术和时间评价数据质量，涵盖各指标的 80 %, en: "Data are rated for geography, technology and time, over 80 % of each indicator"}
    rule: {needs: epd.data_quality, review: judge-quality}
  - id: scenarios
    clause: 6.3.9†
    title: {zh: 情景切合实际，采用现有技术, en: Scenarios are realistic and use current technology}
    when: declared[row not in a1-a3]
    rule: {needs: epd.scenario_basis, review: judge-scenarios}
  - id: allocation
    clause: 6.4.3.2
    title: {zh: 共生产品收入相差超过 25 % 时按经济价值分配，否则按物理量分配, en: "Allocation is economic if revenues differ by over 25 %, and else physical"}
    rule:
      - allocation: yes
      - {each: &allocated {process: allocated}, with: &gap {gap: own.checks.revenue_gap(process)}, when: not gap, review: no-prices}
      - {each: *allocated, with: *gap, when: gap and process.allocation == 'economic', holds: gap > '25 %', say: needs-physical}
      - {each: *allocated, with: *gap, when: gap and process.allocation != 'economic', holds: gap <= '25 %', say: needs-economic}
      - {each: *allocated, when: "field(process.allocation, 'keys') != none", review: stated-shares}
  - id: module-d
    clause: 6.4.3.3
    title: {zh: 模块 D 按净流量计算，不计入 A 至 C, en: Module D comes from net flows and is never added to A to C}
    rule:
      - {none: "results.rows[row.kind == 'avoided' and row.in_total and row.amount.value]", say: credit-in-total}
      - {when: "typed_rows[row.stage == 'D'] or epd.modules.D.inputs", review: typed-in-d}
      - when: not gate-only
        none: leaving[row.route.fate not in ['incineration', 'landfill'] and not row.route.replaces]
        otherwise: missing
        say: replaces-what
      - when: not gate-only
        none: secondary-materials[row not in leaving.netted]
        otherwise: missing
        say: not-netted
      - when: "'D' in declared and results.rows[row.kind == 'tally' and row.flow.substance.id in ['sm', 'rsf', 'nrsf'] and row.record.at()]"
        holds: any(routes.secondary_input)
        otherwise: review
        say: tallied-input
  - id: biogenic-carbon
    clause: 6.4.4, 7.2.5
    title: {zh: 分别声明产品和包装的生物碳含量；生物质材料低于 5 % 的可省略†, en: "Biogenic carbon is declared for product and packaging, unless biogenic materials are below 5 %†"}
    public: yes
    rule:
      - holds: yes
      - each: {kind: "['product', 'packaging']"}
        when: materials[not row.inert and not row.biogenic_carbon]
        holds: figures['unstated-carbon/{kind}'] < '5 %'
        otherwise: missing
        with: {rows: "materials[not row.inert and not row.biogenic_carbon]"}
        say: carbon-unstated
  - id: biogenic-balance
    clause: C.2.4
    title: {zh: 生物源二氧化碳在 A 至 C 内平衡为零，模块 D 不含此项, en: "Biogenic CO₂ sums to zero over A to C, and module D holds none"}
    public: yes
    rule:
      - {when: "contents[row.biogenic_carbon.value]", holds: count(epd.end_of_life) > 0, say: never-released}
      - {when: "not (contents + packs)[row.from_epd]", holds: biogenic.total.value >= 0, say: unbalanced}
      - {when: "epd-sets or (contents + packs)[row.from_epd]", review: supplier-epds}
  - id: feedstock
    clause: 7†
    title: {zh: 用作原材料的能量按所述方案进出系统, en: Energy used as material enters and leaves by a stated option}
    public: yes
    rule:
      - {none: "(contents + packs)[not row.inert and not row.heating_value]", otherwise: missing, say: heat-unstated}
      - {when: "(contents + packs).heating_value[row.value]", needs: epd.feedstock_option}
      - each: {key: "['pere', 'penre']"}
        holds: results.impacts['en15804-ef-3.1/{key}'].subtotals['A1-A3'].value >= 0
        otherwise: review
        say: feedstock-beyond
  - id: indicators
    clause: 6.5†
    title: {zh: 按 EF 3.1 完整计算核心指标、附加指标和资源使用, en: "Core and additional indicators and resource use are calculated in full, by EF 3.1"}
    public: yes
    rule:
      - complete: own.method.ids('core', 'additional', 'resource')
      - {when: results.beside.D, complete: "list(results.beside.D.impacts)[row.indicator.id in own.method.ids('core', 'additional', 'resource')]"}
  - id: waste-indicators
    clause: 7†
    title: {zh: 完整计算废物和输出流, en: Waste and output flows are calculated in full}
    public: yes
    rule: {complete: own.method.ids('waste'), otherwise: review}   # Most databases keep no tally of waste.
  - id: no-weighting
    clause: 6.5†
    title: {zh: 不作归一化和加权, en: Results are neither normalized nor weighted}
    public: yes
    rule: {holds: not normalization}
  - id: general
    clause: 7.1†
    title: {zh: 给出 EPD 的一般信息, en: The EPD's general information is given}
    public: yes
    rule:
      needs: [owner.name, owner.address, owner.site, product.description, product.use, epd.geography,
              epd.programme.operator, epd.programme.pcr, report.date]
  - id: content
    clause: 7.1†
    title: {zh: 声明产品的材料组成, en: The product's content is declared}
    public: yes
    rule:
      - needs: epd.content
      - {when: epd.content, holds: figures.declared-content >= '99 %', otherwise: missing, say: content-short}
  - id: svhc
    clause: 7.1†
    title: {zh: 列出含量超过 0.1 % 的高度关注物质†, en: Substances of very high concern above 0.1 % are listed†}
    public: yes
    rule:
      - needs: epd.contains_svhc
      - {when: epd.contains_svhc, needs: epd.svhc}
      - {when: epd.contains_svhc == no, none: "epd.svhc[row.share > '0.1 %']", say: svhc-denied}
  - id: scenario-tables
    clause: 7.3†
    title: {zh: 已声明的模块附有情景信息, en: Each declared module has its scenario information}
    public: yes
    when: with-data[row not in a1-a3]
    rule:
      - holds: yes
      - when: "'A4' in with-data"
        needs: [epd.modules.A4.transport, epd.modules.A4.vehicle, epd.modules.A4.load_factor, epd.modules.A4.bulk_density]
      - {when: "'A5' in with-data", needs: [epd.modules.A5.description, epd.modules.A5.wastage]}
      - {when: "'A5' in declared and epd.packaging", needs: epd.packaging_waste}
      - {when: loss.value, needs: [epd.end_of_life or epd.modules.A5.wastes]}
      - each: {id: "with-data[row in b1-b7 or row == 'C1']"}
        needs: {"epd.modules.{id}.description": "epd.modules[id].description"}
      - each: {id: "with-data[row in ['B2', 'B3', 'B4', 'B5']]"}
        needs: {"epd.modules.{id}.cycle": "epd.modules[id].cycle"}
      - {when: "declared[row in ['C2', 'C3', 'C4']]", needs: epd.end_of_life}
      - when: not epd.modules.C2
        none: leaving[not row.packaging and row.route.share.value and not row.route.transport]
        otherwise: missing
        say: carried-how
      - {none: "leaving[not row.packaging and row.route.share.value and not row.route.collected]", otherwise: missing, say: collected-how}
  - id: variation
    clause: PCR†
    title: {zh: 产品或生产场所之间的差异超过 10 % 时，说明合并声明的理由, en: Averaging is justified where products or sites vary by over 10 %}
    should: yes   # A programme's rule. The standard is recalled to set no limit.
    public: yes
    only_when: inputs.averaging
    rule:
      - with: {spread: "inputs.averaging.variation(results.impacts['en15804-ef-3.1/gwp-ghg'], 'A1-A3')"}
        holds: spread <= '10 %' or count(inputs.averaging.reason) > 0
        say: varies
  - id: releases
    clause: 7†
    title: {zh: 说明向室内空气、土壤和水体的释放†, en: "Releases to indoor air, soil and water are addressed†"}
    public: yes
    rule: {needs: epd.releases}
  - id: project-report
    clause: 8†
    title: {zh: 项目报告的内容齐全†, en: The project report has its contents†}
    rule:
      - needs: [owner.name, report.authors or report.organisation, report.date, epd.goal, product.manufacture,
                epd.electricity, assumptions, limitations, epd.conclusions]
      - sources: {rows: "typed_rows[not row.process.startswith('epd-')]"}
  - id: verification
    clause: 9†
    title: {zh: 经独立核查, en: It is independently verified}
    public: yes
    rule: {holds: verification != none, otherwise: review, say: unverified, evidence: verification.evidence}
  - id: validity
    clause: 9†
    title: {zh: 有效期不超过五年, en: It is valid for at most five years}
    public: yes
    rule:
      - {when: not verification, review: starts-at-verification}
      - {when: verification, needs: validity.issued}
      - when: verification and validity.issued
        holds: verification.date <= validity.issued <= (validity.until or inputs.last_valid_day) <= inputs.last_valid_day
        say: valid-between
  - id: restatement
    clause: "†"
    title: {zh: 带 † 的条款号和要求未经证实，宜对照标准原文确认, en: "What is marked † is unconfirmed, and should be held against the standard's text"}
    should: yes
    public: yes
    rule: {review: restated-short}

refusals:
  - {say: no-maker, when: not functional_unit.from_ and count(makers) != 1, place: functional_unit.at('product')}
  - {say: no-mass, when: not product-mass.value, place: epd.at('mass') or study.at('functional_unit')}
  - say: two-masses
    when: product-mass and functional_unit.amount.fits('kg') and (product-mass < functional_unit.amount or product-mass > functional_unit.amount)
    place: epd.at('mass')
  - {say: mass-or-share, each: {part: epd.content}, when: (part.mass == none) == (part.share == none)}
  - {say: packaging-mass, each: {part: epd.packaging}, when: not part.mass or part.share}
  - {say: not-inert, each: {part: epd.content + epd.packaging}, when: part.inert and (part.biogenic_carbon.value or part.heating_value.value)}
  - say: content-over
    when: product-mass.value and scope.figure('declared-content') > '101 %'
    place: epd.at('content')
  - say: unknown-material
    each: {kind: "['product', 'packaging']", route: routes-of-kind}
    when: product-mass and not materials[route in streams.routes_of(row, routes-of-kind)]
    place: route.at('material')
  - say: shares
    each:
      kind: "['product', 'packaging'] if product-mass else []"
      part: materials[routes-of-kind and not '99.999 %' <= sum(streams.routes_of(row, routes-of-kind).share) <= '100.001 %'][:1]
    place: epd.at('end_of_life' if kind == 'product' else 'packaging_waste')
  - {say: one-treatment, each: {route: routes}, when: "route.share.value and count(list([route.to, route.per_tonne or none, route.burden_free])) != 1"}
  - {say: unused-key, each: {route: routes, key: unused-keys}, when: "field(route, key)", place: route.at(key)}
  - {say: over-efficient, each: {route: routes}, when: "sum([route.heat, route.electricity]) > '100 %'"}
  - say: burnt-without-heat
    each: {stream: "leaving if product-mass else []"}
    when: (stream.route.heat.value or stream.route.electricity.value or stream.route.fate == 'fuel') and not stream.materials[row.heating_value.value]
    place: stream.route
  - say: replaces-no-energy
    each: {route: routes, carrier: "['heat', 'electricity']"}
    when: field(route, carrier).value and not gate-only and not field(epd, 'replaced_{carrier}')
    place: route.at(carrier)
  - {say: misplaced-key, each: {id: keys(epd.modules), key: misplaced}, when: "field(epd.modules[id], key)", place: "epd.modules[id].at(key)"}
  - say: zero-why
    each: {module: list(epd.modules)}
    when: module.zero.en.lower() in ['yes', 'no', 'y', 'n', 'true', 'false', '0', '1', '是', '否', '无']
    place: module.at('zero')
  - {say: idle-module, each: {id: keys(epd.modules)}, when: id not in declared, place: "epd.modules[id]", warning: yes}
  - {say: unknown-exemption, each: {key: keys(epd.exemption)}, when: key not in exemptions, place: epd.at('exemption')}
  - {say: unknown-condition, each: {key: keys(epd.service_conditions)}, when: key not in conditions, place: epd.at('service_conditions')}
  - say: empty-module
    each: {id: "['A1', 'A2']"}
    with: {module: "epd.modules[id]"}
    when: id not in typed-stages and not module.zero and not has-rows
    place: study.at('processes')
  - say: tallied-twice
    each: {tally: "processes.tallies[(row.flow or row.name.en).lower() in ['perm', 'penrm']]"}
