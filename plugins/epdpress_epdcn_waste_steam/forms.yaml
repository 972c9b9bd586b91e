# Annex 1, with what the PCR's formulas need beyond it. docs/forms.md describes this file.
format: 1
columns:
  kind: {label: {zh: 燃料种类, en: Kind of fuel}}
  in_stack: {label: {zh: 在炉内燃烧, en: Burnt in the furnace}}
  co2: {label: {zh: 燃烧排放的 CO2, en: CO2 from burning}}
  share: {label: {zh: 湿基占比, en: Share of wet waste}, unit: "%"}
  moisture: {label: {zh: 含水率, en: Moisture}, unit: "%"}
  carbon: {label: {zh: 干基含碳率, en: Carbon in dry matter}, unit: "%"}
  fossil_share: {label: {zh: 化石碳占比, en: Fossil share of carbon}, unit: "%"}
  hydrogen: {label: {zh: 干基含氢率, en: Hydrogen in dry matter}, unit: "%"}
  estimated_share: {unit: "%"}
  transport.distance: {unit: km}
  concentration: {unit: mg/Nm3}
sheets:
  - name: {zh: 1 上游阶段, en: 1 Upstream}
    title: {zh: 附录 1 之 1：上游阶段数据收集表, en: "Annex 1, part 1: upstream stage"}
    sections:
      - title: {zh: 数据时段, en: Data period}
        items:
          - {key: period.from, label: {zh: 起始时间, en: First month}, hint: {zh: 如 2025年1月, en: Such as 2025-01}}
          - {key: period.to, label: {zh: 终止时间, en: Last month}, hint: {zh: 如 2025年12月, en: Such as 2025-12}}
      - title: {zh: 垃圾输入, en: Waste taken in}
        items:
          - {key: steam.waste.received, unit: t, label: {zh: 入厂生活垃圾总量, en: Municipal waste received}}
          - key: steam.waste.burnt
            unit: t
            label: {zh: 入炉垃圾量, en: Waste burnt}
            hint: {zh: 沥出渗滤液之后；不填则取入厂量, en: "After leachate has drained; if empty, all that was received"}
          - {key: steam.waste.leachate, unit: t, label: {zh: 渗滤液量, en: Leachate drained}, hint: {zh: 不含回喷入炉的部分, en: Without what is sprayed into the furnace}}
          - {key: steam.waste.leachate_treatment, label: {zh: 渗滤液处理方式, en: Treatment of the leachate}}
          - {key: steam.waste.removed, unit: t, label: {zh: 入炉前分选量, en: Sorted out before the furnace}}
          - {key: steam.waste.stock_change, unit: t, label: {zh: 储坑库存增量, en: Increase of the bunker's stock}}
          - key: steam.waste.moisture
            unit: "%"
            label: {zh: 垃圾平均含水率, en: Mean moisture of the waste}
            hint: &as-burnt {zh: 入炉垃圾的实测值；不填则按组分计算, en: "Measured, as burnt; if empty, from the composition"}
          - {key: steam.waste.heating_value, unit: kJ/kg, label: {zh: 垃圾平均低位热值, en: Mean net heating value}, hint: *as-burnt}
          - {key: steam.waste.transport.distance, unit: km, label: {zh: 垃圾平均运输距离, en: Mean haul of the waste}}
          - key: steam.waste.transport.by
            label: {zh: 垃圾运输车辆类型, en: Vehicle for the waste}
            hint: &truck {zh: 数据集，如 china/truck-diesel-10t；用 epdpress datasets 货车 查找, en: "A data set, such as china/truck-diesel-10t; see epdpress datasets truck"}
          - {key: steam.waste.source, label: {zh: 垃圾数据来源, en: Source of the waste data}}
          - {key: steam.waste.quality, label: {zh: 垃圾数据获取方式, en: Quality of the waste data}}
      - title: {zh: 垃圾组分, en: Composition of the waste}
        key: steam.waste.composition
        columns: [name, share, moisture, carbon, fossil_share]
        hint: {zh: 占比合计 100 %。其余各列不填则取 PCR 的缺省值。, en: "The shares add up to 100 %. Where another column is empty, the PCR's default holds."}
        rows:
          - {name: {zh: 厨余, en: food}}
          - {name: {zh: 纸类, en: paper}}
          - {name: {zh: 塑料, en: plastics}}
          - {name: {zh: 橡胶, en: rubber}}
          - {name: {zh: 纺织物, en: textiles}}
          - {name: {zh: 木竹, en: wood}}
          - {name: {zh: 金属, en: metal}}
          - {name: {zh: 玻璃, en: glass}}
          - {name: {zh: 灰土, en: inert}}
      - title: {zh: 辅助燃料, en: Auxiliary fuels}
        key: steam.fuels
        columns: &supplies [name, unit, amount, from, cut_off, estimated_share, source, quality]
        hint: {zh: 背景数据只指燃料的生产，燃烧排放会自动计算。, en: "From names the fuel's production only. Its combustion is worked out for you."}
        rows:
          - {name: {zh: 柴油, en: Diesel}, unit: t}
          - {name: {zh: 天然气, en: Natural gas}, unit: m3}
      - title: {zh: 辅料输入, en: Auxiliaries}
        key: steam.auxiliaries
        columns: *supplies
        hint: {zh: 每行或填背景数据（过程或数据集的标识），或填舍弃理由和估计影响占比。, en: "For each, give From (the id of a process or data set), or why it is cut off and its estimated share."}
        rows:
          - {name: {zh: 消石灰, en: Hydrated lime}, unit: t}
          - {name: {zh: 活性炭, en: Activated carbon}, unit: t}
          - {name: {zh: 氨水, en: Ammonia water}, unit: t}
          - {name: {zh: 尿素, en: Urea}, unit: t}
      - title: {zh: 辅料运输, en: Transport of auxiliaries}
        items:
          - {key: steam.auxiliary_transport.distance, unit: km, label: {zh: 辅料平均运输距离, en: Mean haul of auxiliaries}}
          - {key: steam.auxiliary_transport.by, label: {zh: 辅料运输车辆类型, en: Vehicle for auxiliaries}, hint: *truck}

  - name: {zh: 2 核心阶段, en: 2 Core}
    title: {zh: 附录 1 之 2：核心阶段数据收集表, en: "Annex 1, part 2: core stage"}
    sections:
      - title: {zh: 能源与物料消耗, en: Energy and water}
        items:
          - {key: steam.electricity.generated, unit: kWh, label: {zh: 总发电量, en: Electricity generated}}
          - {key: steam.electricity.sold, unit: kWh, label: {zh: 上网电量, en: Electricity sold}}
          - {key: steam.electricity.bought, unit: kWh, label: {zh: 外购电量, en: Electricity bought}, hint: &zero {zh: 没有则填 0, en: 0 if there is none}}
          - key: steam.electricity.from
            label: {zh: 外购电力的背景数据, en: Data set of bought electricity}
            hint: {zh: 如 china/electricity-2024（只有碳足迹）, en: "Such as china/electricity-2024, which gives climate only"}
          - {key: steam.electricity.reason, label: {zh: 采用全国电网数据的理由, en: Reason for the national grid}}
          - {key: steam.output.produced, unit: t, label: {zh: 总产蒸汽量, en: Steam raised}}
          - {key: steam.output.supplied, unit: t, label: {zh: 外供蒸汽量, en: Steam supplied}}
          - {key: steam.output.pressure, unit: MPa, label: {zh: 外供蒸汽压力, en: Pressure of supplied steam}}
          - {key: steam.output.gauge, label: {zh: 是否为表压, en: Is it a gauge pressure}, hint: {zh: 不填则为绝对压力, en: "If empty, it is absolute"}}
          - {key: steam.output.temperature, unit: °C, label: {zh: 外供蒸汽温度, en: Temperature of supplied steam}}
          - {key: steam.output.saturated, label: {zh: 是否为饱和蒸汽, en: Is it saturated}, hint: {zh: 饱和蒸汽不必填温度, en: Saturated steam needs no temperature}}
          - key: steam.water.fresh
            unit: m3
            label: {zh: 新鲜水消耗量, en: Fresh water used}
            hint: {zh: 全厂合计，含循环水补充量；附录 1 两处列有此项，只填一次, en: "All of it, make-up included. Annex 1 lists it twice; give it once"}
          - {key: steam.water.make_up, unit: m3, label: {zh: 循环水补充量, en: Make-up for cooling water}}
      - title: {zh: 烟气, en: Flue gas}
        items:
          - {key: steam.stack.co2, unit: t, label: {zh: 烟气 CO2 监测总量, en: CO2 as monitored}, hint: {zh: 不填则按垃圾含碳量推算, en: "If empty, from the waste's carbon"}}
          - {key: steam.stack.volume, unit: Nm3, label: {zh: 烟气量, en: Volume of flue gas}, hint: {zh: 按浓度填写污染物时需要, en: Needed for pollutants given by concentration}}
          - {key: steam.stack.source, label: {zh: 烟气数据来源, en: Source of the flue gas data}}
          - {key: steam.stack.quality, label: {zh: 烟气数据获取方式, en: Quality of the flue gas data}}
      - title: {zh: 污染物排放, en: Pollutants}
        key: steam.stack.pollutants
        columns: [name, unit, amount, concentration, source]
        hint: {zh: 填数量或平均浓度之一。低于检出限的浓度写成 <0.01，按检出限计。实测了氧化亚氮的请另加一行，否则取缺省值。, en: "Give the amount or the mean concentration. A concentration such as <0.01 counts at that limit. Add a row for N2O if it was measured; else a default holds."}
        rows:
          - {name: {zh: 二氧化硫, en: SO2}, unit: kg}
          - {name: {zh: 氮氧化物, en: NOx}, unit: kg}
          - {name: {zh: 颗粒物, en: PM}, unit: kg}
          - {name: {zh: 氯化氢, en: HCl}, unit: kg}
          - {name: {zh: 一氧化碳, en: CO}, unit: kg}
          - {name: {zh: 汞, en: Hg}, unit: kg}
          - {name: {zh: 镉, en: Cd}, unit: kg}
          - {name: {zh: 铅, en: Pb}, unit: kg}
          - {name: {zh: 砷, en: As}, unit: kg}
          - {name: {zh: 铬, en: Cr}, unit: kg}
          - {name: {zh: 镍, en: Ni}, unit: kg}
          - {name: {zh: 二噁英, en: dioxins}, unit: g I-TEQ}
      - title: {zh: 废物产生与处置：飞灰, en: "Residues: fly ash"}
        key: steam.residues.fly_ash
        columns: &residues [name, unit, amount, to, fate, cut_off, estimated_share, transport.by, transport.distance]
        rows: [{name: {zh: 飞灰, en: Fly ash}, unit: t}]
      - title: {zh: 废物产生与处置：炉渣, en: "Residues: bottom ash"}
        key: steam.residues.slag
        columns: *residues
        hint: {zh: 去向填处置过程或数据集的标识。不填运输则按 100 km 计。, en: "To is the id of the process or data set that treats it. Without a transport, each goes 100 km."}
        rows: [{name: {zh: 炉渣, en: Bottom ash}, unit: t}]

  - name: {zh: 3 下游阶段, en: 3 Downstream}
    title: {zh: 附录 1 之 3：下游阶段数据收集表, en: "Annex 1, part 3: downstream stage"}
    use: optional
    sections:
      - title: {zh: 蒸汽输送, en: Steam network}
        hint: {zh: 保温层外径由钢管外径和保温层厚度算出。整张留空则下游阶段记为 MND。, en: "The insulation's outer diameter follows from the pipe's and the thickness. With this sheet blank, the stage is MND."}
        items:
          - {key: steam.network.pipes.length, unit: km, label: {zh: 蒸汽输送管道总长度, en: Total length of pipe}}
          - {key: steam.network.mean_distance, unit: km, label: {zh: 蒸汽平均输送距离, en: Mean distance to customers}}
          - {key: steam.network.pipes.diameter, unit: m, label: {zh: 钢管外径, en: Outer diameter of the steel pipe}}
          - {key: steam.network.pipes.insulation, unit: mm, label: {zh: 保温层厚度, en: Thickness of insulation}}
          - {key: steam.network.pipes.conductivity, unit: W/(m·K), label: {zh: 保温材料导热系数, en: Conductivity of insulation}}
          - {key: steam.network.air_temperature, unit: °C, label: {zh: 年平均气温, en: Mean air temperature}}
          - {key: steam.network.hours, unit: h, label: {zh: 管网运行时间, en: Hours in service}}
          - key: steam.network.measured_loss
            unit: "%"
            label: {zh: 蒸汽输送损耗率, en: Measured loss in transport}
            hint: {zh: 实测值，须附证明文件；填写后不再按公式计算, en: "It replaces the formula, and needs evidence"}
          - {key: steam.network.evidence, label: {zh: 损耗率的证明文件, en: Evidence of the loss}, hint: {zh: 研究项目文件夹中的文件名, en: "A file in the study's folder"}}
          - {key: steam.network.electricity, unit: kWh, label: {zh: 输送过程耗电量, en: Electricity used in transport}, hint: *zero}
          - {key: steam.network.description, label: {zh: 输送情景说明, en: Description of the network}}
