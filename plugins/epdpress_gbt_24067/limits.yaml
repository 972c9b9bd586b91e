# GB/T 24067-2024 in our own words, from a second-hand restatement: the standard's text was not read.
# Its sub-clauses may be numbered otherwise than ISO 14067's, so none is cited below the second level.
# † marks a requirement or a number that the restatement could not confirm, wholly or in part.
values:
  total: "'gbt-24067/gwp-total'"
  covered: results.stages[row.declared and row.id != 'unassigned']
  omitted: results.stages[not row.declared]
  declared-unit: cfp.unit == 'declared' or (not cfp.unit and omitted)
  own-rows: typed_rows[row.in_total]
  # A supplier may give only the net figure.
  biogenic-parts: results.impacts['gbt-24067/gwp-biogenic'].processes
  removed: results.impacts['gbt-24067/gwp-biogenic-removals'].total.value or list(biogenic-parts)[row < 0]
  lowers: row.kind not in ['product', 'treats'] and row.sensitivities[total] < 0
  flown: inventory.unknown_carriers(cfp.aircraft)
  power: own-rows[row.kind == 'input' and kind_of == 'electricity']
  # Bought in, and not by the national footprint factor. An intermediate process's own rows are listed too.
  other-power: >-
    power[row.amount.value and not row.cut_off
    and row.provider not in ['china/electricity-2024', 'china/electricity-2023']
    and 'china/grid-co2' not in row.provider]

# Those of annex G. system.py declares the ones that a study has data for.
stages:
  - {id: raw-materials, name: {zh: 原材料获取阶段, en: Raw material acquisition}}
  - {id: production, name: {zh: 生产阶段, en: Production}}
  - {id: distribution, name: {zh: 运输（交付）阶段, en: Distribution}}
  - {id: use, name: {zh: 使用阶段, en: Use}}
  - {id: end-of-life, name: {zh: 生命末期阶段, en: End of life}}

readings:
  - id: restatement
    clause: "1"
    trouble:
      zh: 未能查阅 GB/T 24067-2024 和 ISO 14067:2018 的条文，各项要求均出自转述材料。
      en: The clauses of GB/T 24067-2024 and ISO 14067:2018 could not be read. Every requirement comes from a restatement.
    options:
      followed:
        zh: 按转述材料执行，条款号只引到第二级。标有 † 的条款或数值未经证实，核查前应对照标准原文。
        en: >-
          The restatement is followed, and no clause is cited below its second level. A clause or a number marked † is
          unconfirmed, and must be checked against the standard before verification.
  - id: cut-off
    clause: 6.3†
    trouble:
      zh: 单项 1 %、合计 5 % 的取舍限值见于行业标准；在本标准中属于要求还是注释，未经证实。
      en: The limits of 1 % each and 5 % in all are seen in a sector standard. Whether they are a requirement or a note here is unconfirmed.
    options:
      binding: {zh: 作为要求执行，按占产品碳足迹的比例计，不按质量计。, en: "They are taken as binding, and as shares of the footprint, not of the mass."}
  - id: methane
    clause: 6.5†
    trouble:
      zh: IPCC 第六次评估报告既给出甲烷的统一值，也按化石源和非化石源分别给值。据转述，附录 F 采用统一值。
      en: IPCC AR6 gives methane one value, and also one each for fossil and non-fossil methane. Annex F is said to list the single value.
    options:
      annex-f: {zh: 各种来源的甲烷均取 27.9。, en: Methane of any origin counts 27.9.}
      by-origin: {zh: 化石源甲烷取 29.8，生物源甲烷取 27.0。, en: "Fossil methane counts 29.8, and biogenic methane 27.0."}

refusals:
  - {say: no-such-carrier, each: {name: cfp.aircraft}, when: not inputs.provider(name), place: cfp.at('aircraft')}
  - {say: zero-and-outside, each: {name: cfp.outside}, when: name in cfp.zero, place: cfp.at('outside')}
  - say: more-carbon-than-product
    each: {mass: "[functional_unit.amount, cfp.reference_flow]"}
    when: mass.fits('kg') and cfp.biogenic_carbon > mass
    place: cfp.at('biogenic_carbon')
  - {say: offset, solved: yes, each: {row: results.rows}, when: lowers and is_offset}

requirements:
  - id: complete
    clause: "3.1"
    title: {zh: 各项排放和清除均以二氧化碳当量计入, en: Every emission and removal is counted in CO₂e}
    public: yes
    rule: {complete: total}
  - id: stages
    clause: 6.1†
    title: {zh: 各过程均归入生命周期阶段, en: Every process is assigned to a life cycle stage}
    rule: {none: "inventory.counted[row.stage == 'unassigned']", otherwise: missing, say: unassigned}
  - id: category-rule
    clause: 6.2†
    title: {zh: 说明所用的产品种类规则，或说明没有适用的规则, en: "The product category rule is named, or it is stated that none applies"}
    rule: {needs: cfp.category_rule}
  - id: goal
    clause: "6.3"
    title: {zh: 说明应用意图、研究理由、目标受众和预期的信息交流, en: "The goal states application, reasons, audience and intended communication"}
    rule: {needs: [cfp.goal.application, cfp.goal.reasons, cfp.goal.audience, cfp.goal.communication]}
  - id: unit
    clause: 6.3†
    title: {zh: 规定功能单位及其基准流；声明单位只用于部分碳足迹, en: "A functional unit is defined with its reference flow, or a declared unit for a partial footprint"}
    rule:
      - {when: declared-unit, holds: count(omitted) > 0, say: declared-but-full}
      - {when: not declared-unit, needs: functional_unit.description}
  - id: boundary
    clause: 6.3†
    title: {zh: 描述系统边界，并说明未纳入某阶段的理由, en: "The boundary is described, with the reason for any stage left out"}
    rule: {needs: cfp.boundary}
  - id: offsets
    clause: "6.3"
    title: {zh: 结果不含碳抵消, en: No offset enters the result}
    rule:
      # What is named as an offset is refused. Any other credit may be one under another name.
      none: results.rows[lowers and (row.kind == 'avoided' or row.kind == 'emission')]
      otherwise: review
      say: credits
  - id: cut-off-each
    clause: 6.3†
    title: {zh: 每项舍弃的贡献小于产品碳足迹的 1 %, en: Each omission is below 1 % of the footprint}
    limit: {below: 1 %}
    public: yes
    when: cut_rows[row.in_total]
    rule: {cut_off: {by: impact, take: largest, rows: "results.rows[row.in_total]", figure: cut-off-largest}}
  - id: cut-off-total
    clause: 6.3†
    title: {zh: 舍弃的贡献合计不超过产品碳足迹的 5 %, en: All omissions together are at most 5 % of the footprint}
    limit: {at_most: 5 %}
    public: yes
    when: cut_rows[row.in_total]
    rule: {cut_off: {by: impact, rows: "results.rows[row.in_total]", figure: cut-off-share}}
  - id: sources
    clause: "6.3"
    title: {zh: 各项数据注明来源, en: All data name their source}
    rule: {sources: {rows: own-rows}}
  - id: site-data
    clause: 6.3†
    title: {zh: 生产者控制的过程采用现场数据, en: Processes under the producer's control have site data}
    when: own-rows[row.stage == 'production']
    rule:
      - sources: {of: site, rows: own-rows, quality: "own-rows[row.stage == 'production']"}
      - {none: "own-rows[row.stage == 'production' and quality_of == 'secondary']", otherwise: review, say: secondary}
  - id: important-processes
    clause: 6.3†
    title: {zh: 累计贡献达到 80 % 的重要过程采用现场数据, en: The processes that make 80 % of the footprint have site data}
    should: yes
    rule: {none: "inventory.important[quality_of not in ['measured', 'calculated']]", say: not-site-data}
  - id: data-quality
    clause: 6.3†
    title: {zh: 说明数据质量和采用次级数据的理由, en: "Data quality is described, and secondary data are justified"}
    rule: {needs: cfp.data_quality}
  - id: period
    clause: "6.3"
    title: {zh: 说明数据的时间范围, en: The period that the data represent is stated}
    rule:
      - period: yes
      # Ours: a year holds the seasons, so only a shorter period needs its reason judged.
      - {when: period and period.months < 12, review: short-period}
  - id: geography
    clause: 6.3†
    title: {zh: 说明数据的地理范围, en: The data's geographic boundary is stated}
    should: yes
    rule: {needs: owner.site or cfp.geography}
  - id: use
    clause: "6.3"
    title: {zh: 说明使用情景和使用寿命, en: The use profile and the service life are stated}
    when: "'use' in covered.id"
    rule: {needs: [cfp.use or cfp.zero.use, cfp.service_life]}
  - id: end-of-life
    clause: "6.3"
    title: {zh: 说明生命末期情景, en: The end-of-life scenario is stated}
    when: "'end-of-life' in covered.id"
    rule: {needs: cfp.end_of_life or cfp.zero.end-of-life}
  - id: allocation
    clause: 6.4†
    title: {zh: 各项分配说明理由, en: Each allocation is explained}
    rule: {allocation: yes}
  - id: tracking
    clause: "6.4"
    title: {zh: 绩效追踪采用相同的单位和方法, en: Tracking over time keeps the unit and the method}
    only_when: cfp.tracking
    rule: {review: tracking-open}
  - id: timing
    clause: 6.4†
    title: {zh: 说明 10 年以后发生的排放的时间, en: The timing of emissions after more than 10 years is stated}
    when: cfp.service_life > '10 a' and covered[row.id in ['use', 'end-of-life'] and not row.zero]
    rule: {needs: cfp.timing}
  - id: biogenic
    clause: "6.4"
    title: {zh: 生物源的排放和清除均计入, en: Biogenic emissions and removals both count}
    rule:
      # Ours: with one side alone, the footprint is too high or too low by that carbon.
      - when: not removed
        holds: not (results.inventory[row.flow.substance.id == 'carbon-dioxide-biogenic' and row.amount] or cfp.biogenic_carbon.value)
        otherwise: review
        say: no-removals
      - when: removed
        holds: >-
          results.impacts['gbt-24067/gwp-biogenic-emissions'].total.value or list(biogenic-parts)[row > 0]
          or ('end-of-life' not in covered.id and (cfp.biogenic_carbon == none or cfp.biogenic_carbon > '0 kg'))
        otherwise: review
        say: no-release
  - id: biogenic-carbon
    clause: 6.4†
    title: {zh: 单独给出产品中的生物碳, en: Biogenic carbon in the product is stated apart}
    public: yes
    when: cfp.biogenic_carbon or 'end-of-life' not in covered.id
    rule: {reported: stored-co2}
  - id: electricity
    clause: "6.4"
    title: {zh: 电力按其生命周期排放计入, en: Electricity counts with its life cycle emissions}
    rule:
      - {none: inventory.datasets('china/grid-co2'), say: direct-only}
      - {when: other-power, needs: cfp.electricity, review: other-power}
  - id: upstream
    clause: "6.4"
    title: {zh: 外购热力和燃料计入其上游排放, en: Heat and fuels count with their supply}
    should: yes
    rule: {none: "inventory.datasets('china/heat') + inventory.unsupplied_fuels", say: no-upstream}
  - id: land-use
    clause: 6.4†
    title: {zh: 说明直接土地利用变化, en: Direct land use change is accounted for}
    rule: {needs: cfp.land_use}
  - id: aircraft
    clause: 6.4†
    title: {zh: 单独给出航空运输的排放, en: Aircraft emissions are stated apart}
    public: no
    rule:
      - reported: aircraft
      - {none: flown, otherwise: review, say: unknown-carriers}
  - id: interpretation
    clause: 6.6†
    title: {zh: 说明不确定性并给出改进建议, en: "Uncertainty is assessed, and recommendations are given"}
    rule: {needs: [cfp.uncertainty or uncertainty, cfp.recommendations]}
  - id: report
    clause: 7†
    title: {zh: 载明生产者、报告编号和日期, en: "Producer, report number and date are given"}
    rule: {needs: [owner.name, report.number, report.date]}
  - id: template
    clause: annex G†
    title: {zh: 填写报告模板的生产者信息和产品信息, en: The template's facts on producer and product are filled in}
    should: yes
    rule:
      needs: [owner.address, cfp.representative, owner.contact, owner.phone, owner.description, product.model,
              product.use, product.description]
  - id: review
    clause: 8†
    title: {zh: 鉴定性评审留有评审意见, en: A critical review has its statement on record}
    when: verification
    rule: {needs: verification.statement or verification.evidence}
  - id: limitations
    clause: annex A
    title: {zh: 说明假设和局限性, en: Assumptions and limitations are stated}
    rule: {needs: [assumptions, limitations]}
  - id: comparison
    clause: annex B†
    title: {zh: 比较采用相同的单位、边界和规则, en: "A comparison has equal units, boundaries and rules"}
    only_when: cfp.goal.comparative
    rule: {review: comparison-open}
