# The content and the scenarios of 7.3†. The general sheets and the remaining keys of `epd` are added to these.
format: 1
columns:
  material: {label: {zh: 适用的材料, en: Material}}
  heat: {label: {zh: 供热效率, en: Heat exported}, unit: "%"}
  electricity: {label: {zh: 发电效率, en: Electricity exported}, unit: "%"}
  per_tonne.name: {label: {zh: 每吨处理的投入, en: Input for a tonne}}
  per_tonne.amount: {label: {zh: 每吨处理的用量, en: Amount for a tonne}}
  per_tonne.from: {label: {zh: 该投入的背景数据, en: Data set of that input}}
  transport.stage: {label: {zh: 运输所属模块, en: Module of the transport}}
  processing: {options: datasets}
  replaced_heat: {options: datasets}
  replaced_electricity: {options: datasets}
required: [epd.type, epd.mass]
sheets:
  - name: {zh: 成分声明, en: Content}
    title: {zh: 产品和包装的成分（每声明单位）, en: 'Content of product and packaging, per declared unit'}
    sections:
      - title: {zh: 类型和质量, en: Type and mass}
        items:
          - {key: epd.type, label: {zh: EPD 类型, en: Type of EPD}}
          - {key: epd.mass, label: {zh: 产品质量, en: Mass of the product}, unit: "kg", hint: {zh: 不含包装。声明单位以质量计的填“不适用”, en: Without packaging. Type n/a if the declared unit is a mass}}
          - {key: epd.inert, label: {zh: 产品为惰性材料, en: The product is inert}, hint: {zh: 矿物或金属，既不含生物碳，也不含原料能, en: 'Mineral or metal, with neither biogenic carbon nor feedstock energy'}}
          - {key: epd.feedstock_option, label: {zh: 原料能的计算方案, en: Option for feedstock energy}, hint: {zh: A：全部扣除；B：只扣除得到利用的；C：同 B，另转出焚烧损失, en: 'A subtracts all, B what leaves usefully, and C also moves the losses of incineration'}}
          - {key: epd.contains_svhc, label: {zh: 含有超过 0.1 % 的高度关注物质, en: It holds a substance of very high concern above 0.1 %}}
      - title: {zh: 产品的材料, en: Materials of the product}
        key: epd.content
        columns: [name, share, recycled, biogenic_carbon, heating_value, inert, from_epd, source]
        hint: {zh: 百分数带 % 号，热值带单位，如 15 MJ/kg。, en: 'Give percentages with their sign, and a heating value with its unit, as in 15 MJ/kg.'}
      - title: {zh: 包装材料, en: Packaging materials}
        key: epd.packaging
        columns: [name, mass, recycled, biogenic_carbon, heating_value, inert, source]
        hint: {zh: 质量带单位，如 0.2 kg。不含生物碳的填 0 %。, en: 'Give the mass with its unit, as in 0.2 kg. Without biogenic carbon, type 0 %.'}
      - title: {zh: 高度关注物质, en: Substances of very high concern}
        key: epd.svhc
        columns: [name, cas, share]

  - name: {zh: 运输和施工, en: Delivery and installation}
    title: {zh: 模块 A4 和 A5（每声明单位）, en: 'Modules A4 and A5, per declared unit'}
    use: optional
    sections:
      - title: {zh: A4 运至工地, en: A4 Transport to the site}
        items:
          - {key: epd.modules.A4.transport.by, label: {zh: 运输的背景数据, en: Data set of the transport}, hint: {zh: 如 china/truck-diesel-18t, en: Such as china/truck-diesel-18t}}
          - {key: epd.modules.A4.transport.distance, label: {zh: 运至工地的距离, en: Distance to the site}, unit: "km"}
          - {key: epd.modules.A4.vehicle, label: {zh: 运输工具, en: Vehicle}}
          - {key: epd.modules.A4.fuel_use, label: {zh: 燃料消耗, en: Fuel use}, unit: "L/tkm"}
          - {key: epd.modules.A4.load_factor, label: {zh: 装载率（含空载返程）, en: 'Load factor, with empty returns'}, unit: "%"}
          - {key: epd.modules.A4.bulk_density, label: {zh: 堆积密度, en: Bulk density}, unit: "kg/m3"}
          - {key: epd.modules.A4.volume_factor, label: {zh: 容积利用系数, en: Volume factor}}
      - title: {zh: A5 施工安装, en: A5 Installation}
        items:
          - {key: epd.modules.A5.description, label: {zh: A5 的情景说明, en: Scenario of A5}}
          - {key: epd.modules.A5.wastage, label: {zh: 施工损耗率, en: Wastage on site}, unit: "%"}
          - {key: epd.modules.A5.zero, label: {zh: A5 为零的理由, en: Why A5 is zero}}
      - title: {zh: A5 的辅料、水和能源, en: 'Materials, water and energy of A5'}
        key: epd.modules.A5.inputs
        columns: [name, unit, amount, from, source]
      - title: {zh: A5 的直接排放, en: Direct emissions of A5}
        key: epd.modules.A5.emissions
        columns: [name, unit, amount, to, source]
      - title: {zh: 包装废物的去向, en: Routes of the packaging waste}
        key: epd.packaging_waste
        columns: &route [fate, share, material, collected, transport.by, transport.distance, to, per_tonne.name, per_tonne.amount, per_tonne.from, burden_free, replaces, processing, quality_ratio, heat, electricity]
        hint: {zh: 各去向的比例之和为 100 %。处理过程三选一：去向数据集、每吨处理的投入，或没有负荷的理由。, en: 'The shares add up to 100 %. Give the treatment in one way: a data set under To, the input for a tonne, or why it has no burden.'}

  - name: {zh: 使用阶段, en: Use}
    title: {zh: 模块 B1 至 B7（每声明单位，使用寿命内的总量）, en: 'Modules B1 to B7, per declared unit and over the service life'}
    use: optional
    sections:
      - title: {zh: 参考使用寿命, en: Reference service life}
        items:
          - {key: epd.functional, label: {zh: 采用功能单位, en: The unit is a functional one}}
          - {key: epd.service_life, label: {zh: 参考使用寿命的年数, en: Years of service}, unit: "a"}
          - {key: epd.service_conditions.quality, label: {zh: 产品品质, en: Quality of the product}}
          - {key: epd.service_conditions.design, label: {zh: 设计参数, en: Design}}
          - {key: epd.service_conditions.workmanship, label: {zh: 施工质量, en: Workmanship}}
          - {key: epd.service_conditions.indoor, label: {zh: 室内环境, en: Indoor environment}}
          - {key: epd.service_conditions.outdoor, label: {zh: 室外环境, en: Outdoor environment}}
          - {key: epd.service_conditions.usage, label: {zh: 使用条件, en: Usage}}
          - {key: epd.service_conditions.maintenance, label: {zh: 维护条件, en: Maintenance}}
      - title: {zh: 各模块的情景, en: Scenarios by module}
        hint: {zh: 不声明的模块全部留空。, en: Leave a module empty if it is not declared.}
        items:
          - {key: epd.modules.B1.description, label: {zh: B1 的情景说明, en: Scenario of B1}}
          - {key: epd.modules.B1.zero, label: {zh: B1 为零的理由, en: Why B1 is zero}}
          - {key: epd.modules.B2.description, label: {zh: B2 的情景说明, en: Scenario of B2}}
          - {key: epd.modules.B2.cycle, label: {zh: B2 的周期, en: Cycle of B2}, unit: "a"}
          - {key: epd.modules.B2.zero, label: {zh: B2 为零的理由, en: Why B2 is zero}}
          - {key: epd.modules.B3.description, label: {zh: B3 的情景说明, en: Scenario of B3}}
          - {key: epd.modules.B3.cycle, label: {zh: B3 的周期, en: Cycle of B3}, unit: "a"}
          - {key: epd.modules.B3.inspection, label: {zh: B3 的检查, en: Inspection in B3}}
          - {key: epd.modules.B3.zero, label: {zh: B3 为零的理由, en: Why B3 is zero}}
          - {key: epd.modules.B4.description, label: {zh: B4 的情景说明, en: Scenario of B4}}
          - {key: epd.modules.B4.cycle, label: {zh: B4 的周期, en: Cycle of B4}, unit: "a"}
          - {key: epd.modules.B4.zero, label: {zh: B4 为零的理由, en: Why B4 is zero}}
          - {key: epd.modules.B5.description, label: {zh: B5 的情景说明, en: Scenario of B5}}
          - {key: epd.modules.B5.cycle, label: {zh: B5 的周期, en: Cycle of B5}, unit: "a"}
          - {key: epd.modules.B5.zero, label: {zh: B5 为零的理由, en: Why B5 is zero}}
          - {key: epd.modules.B6.description, label: {zh: B6 的情景说明, en: Scenario of B6}}
          - {key: epd.modules.B6.power, label: {zh: B6 的功率, en: Power in B6}, unit: "kW"}
          - {key: epd.modules.B6.performance, label: {zh: B6 的性能, en: Performance in B6}}
          - {key: epd.modules.B6.zero, label: {zh: B6 为零的理由, en: Why B6 is zero}}
          - {key: epd.modules.B7.description, label: {zh: B7 的情景说明, en: Scenario of B7}}
          - {key: epd.modules.B7.performance, label: {zh: B7 的性能, en: Performance in B7}}
          - {key: epd.modules.B7.zero, label: {zh: B7 为零的理由, en: Why B7 is zero}}
      - title: {zh: B1 使用中的释放, en: Releases in B1}
        key: epd.modules.B1.emissions
        columns: [name, unit, amount, to, source]
      - title: {zh: B2 维护的投入, en: 'Inputs of B2, maintenance'}
        key: epd.modules.B2.inputs
        columns: [name, unit, amount, from, source]
      - title: {zh: B3 修理的投入, en: 'Inputs of B3, repair'}
        key: epd.modules.B3.inputs
        columns: [name, unit, amount, from, source]
      - title: {zh: B4 更换的投入, en: 'Inputs of B4, replacement'}
        key: epd.modules.B4.inputs
        columns: [name, unit, amount, from, source]
      - title: {zh: B5 翻新的投入, en: 'Inputs of B5, refurbishment'}
        key: epd.modules.B5.inputs
        columns: [name, unit, amount, from, source]
      - title: {zh: B6 运行能耗的投入, en: 'Inputs of B6, operational energy'}
        key: epd.modules.B6.inputs
        columns: [name, unit, amount, from, source]
      - title: {zh: B7 运行水耗的投入, en: 'Inputs of B7, operational water'}
        key: epd.modules.B7.inputs
        columns: [name, unit, amount, from, source]

  - name: {zh: 生命末期, en: End of life}
    title: {zh: 模块 C1 至 C4 和 D（每声明单位）, en: 'Modules C1 to C4 and D, per declared unit'}
    use: optional
    sections:
      - title: {zh: C1 拆除, en: C1 Deconstruction}
        items:
          - {key: epd.modules.C1.description, label: {zh: C1 的情景说明, en: Scenario of C1}}
          - {key: epd.modules.C1.zero, label: {zh: C1 为零的理由, en: Why C1 is zero}}
      - title: {zh: C1 的投入, en: Inputs of C1}
        key: epd.modules.C1.inputs
        columns: [name, unit, amount, from, source]
      - title: {zh: 产品废弃后的去向, en: Routes of the product}
        key: epd.end_of_life
        columns: *route
        hint: {zh: 各去向的比例之和为 100 %。处理过程三选一：去向数据集、每吨处理的投入，或没有负荷的理由。, en: 'The shares add up to 100 %. Give the treatment in one way: a data set under To, the input for a tonne, or why it has no burden.'}
      - title: {zh: 输出的能量, en: Exported energy}
        items:
          - {key: epd.replaced_heat, label: {zh: 所替代热力的背景数据, en: Data set of the heat replaced}}
          - {key: epd.replaced_electricity, label: {zh: 所替代电力的背景数据, en: Data set of the electricity replaced}}
      - title: {zh: 不声明模块 C 和 D 的论证, en: Exemption from modules C and D}
        hint: {zh: 只有从摇篮到大门的两种类型填写。, en: For the two types that stop at the gate or the site.}
        items:
          - {key: epd.exemption.built_in, label: {zh: 安装后不可分离, en: Inseparably built in}}
          - {key: epd.exemption.unidentifiable, label: {zh: 生命末期无法辨认, en: Unidentifiable at end of life}}
          - {key: epd.exemption.no_biogenic_carbon, label: {zh: 不含生物碳, en: Free of biogenic carbon}}
          - {key: epd.exemption.scenarios_at, label: {zh: 生命末期情景的出处, en: Where end-of-life scenarios are found}}
