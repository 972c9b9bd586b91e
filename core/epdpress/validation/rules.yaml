# The rules that hold under every standard. The code finds their figures, and this file gives their limits.
# A limit without a `source` is our own margin, and reports say so.
rules:
  - id: mass-balance
    subject: mass
    title: {zh: 产品和固体废物与投入总量之比, en: Products and solid wastes over all inputs}
    usual: {at_most: 150 %}   # oxygen from the air and moisture are seldom listed
  - id: mass-source
    subject: mass
    title: {zh: 只列有辅料的过程，其产出与投入总量之比, en: "Outputs over all inputs, where only auxiliaries are listed"}
    usual: {at_most: 50}
  - id: mass-loss
    subject: mass
    title: {zh: 物料投入与产出总量之比, en: Materials over all outputs}
    usual: {at_most: 10}
  - id: pollutant-load
    subject: mass
    title: {zh: 单项污染物与过程物料通过量之比, en: One pollutant over its process's throughput}
    usual: {at_most: 15 %}
  - id: nitrous-oxide-load
    subject: mass
    title: {zh: N₂O 与过程物料通过量之比, en: N₂O over its process's throughput}
    usual: {at_most: 1.5 %}
  - id: mercury-load
    subject: mass
    title: {zh: 汞排放与过程物料通过量之比, en: Mercury over its process's throughput}
    usual: {at_most: 10 g/t}
  - id: nitrogen-oxides
    subject: mass
    title: {zh: 燃烧过程的 NOx 与 CO₂ 之比, en: "NOx over CO₂, where fuel is burnt"}
    usual: {at_most: 5 %}
  - id: effluent-strength
    subject: water
    title: {zh: 排水中有机物、氮、磷的浓度, en: "Organic matter, nitrogen or phosphorus in the water discharged"}
    usual: {at_most: 5 kg/t}
  - id: water-balance
    subject: water
    title: {zh: 排水量与投入总量之比, en: Water discharged over all inputs}
    usual: {at_most: 150 %}
  - id: energy-balance
    subject: energy
    title: {zh: 能量产出与燃料等能源投入之比, en: Energy made over the energy of the fuels}
    usual: {at_least: 5 %, at_most: 115 %}   # a condensing boiler passes 100 % of the net heating value
  - id: power-sold
    subject: energy
    title: {zh: 抵扣的外供电量与燃料和热力投入之比, en: Electricity credited over the fuels and heat put in}
    usual: {at_most: 45 %}
  - id: energy-use
    subject: energy
    title: {zh: 单位产品的能源投入, en: Energy inputs for each kilogram of product}
    usual: {at_most: 300 MJ/kg}
  - id: electricity-use
    subject: energy
    title: {zh: 单位产品的用电量, en: Electricity for each kilogram of product}
    usual: {at_most: 25 kWh/kg}
  - id: treatment-energy
    subject: energy
    title: {zh: 处理每吨废物的用电量, en: Electricity for each tonne of waste treated}
    usual: {at_most: 3000 kWh/t}
  - id: water-energy
    subject: energy
    title: {zh: 供应或处理每吨水的用电量, en: Electricity for each tonne of water supplied or treated}
    usual: {at_most: 150 kWh/t}
  - id: fuel-burnt
    subject: carbon
    title: {zh: 化石源 CO₂ 与燃料燃烧应产生量之比, en: Fossil CO₂ over what its fuels give when burnt}
    usual: {at_least: 20 %}   # the rest may stay in the product, as in carbide
    cure:
      zh: 燃料的数据集不含燃烧排放：请补上或核对 CO₂ 排放，核对燃料用量，或改用含燃烧的数据集
      en: the fuel's data set holds no burning, so add or check the CO2, check the fuel's amount, or use a data set that burns it
  - id: carbon-source
    subject: carbon
    title: {zh: 化石源 CO₂ 与全部物料最多可产生量之比, en: Fossil CO₂ over the most that all matter could give}
    usual: {at_most: 200 %}
  - id: offset
    subject: carbon
    title: {zh: 清单中没有碳抵消或负排放, en: No offset or negative emission is in the inventory}
  - id: weighted-twice
    subject: carbon
    title: {zh: 温室气体按其本身的质量填写, en: Each greenhouse gas is given by its own mass}
  - id: substitution
    subject: carbon
    title: {zh: 抵扣的材料与系统消耗的同种材料之比, en: Material credited over what the system uses of it}
    usual: {at_most: 100 %}
    cure: {zh: 请核对其数量，以及它替代的是否确为这种材料, en: "check its amount, and that this is the material that it replaces"}
  - id: credits
    subject: carbon
    title: {zh: 替代产品的抵扣与抵扣前的气候变化结果之比, en: Credits over the climate result before them}
    usual: {at_most: 50 %}
    cure: {zh: 请核对替代量及所替代的产品, en: check the amounts avoided and what they replace}
  - id: negative-total
    subject: carbon
    title: {zh: 不计产品固碳的气候变化结果, en: The climate result without carbon in the product}
    usual: {at_least: 0 kg CO2e}
    cure: {zh: 请核对抵扣、碳吸收和供应商结果的符号与数量, en: "check the sign and size of credits, uptakes and suppliers' results"}

  - id: footprint-mass
    title: {zh: 每千克产品的碳足迹, en: Footprint of a kilogram of product}
    usual: {at_most: 50 kg CO2e/kg}
  - id: footprint-mass-low
    title: {zh: 每千克产品碳足迹的下限, en: Least footprint of a kilogram of product}
    usual: {at_least: 0.005 kg CO2e/kg}
  - id: footprint-volume
    title: {zh: 每立方米产品的碳足迹, en: Footprint of a cubic metre of product}
    usual: {at_most: 50000 kg CO2e/m3}
  - id: footprint-area
    title: {zh: 每平方米产品的碳足迹, en: Footprint of a square metre of product}
    usual: {at_most: 5000 kg CO2e/m2}
  - id: footprint-area-low
    title: {zh: 每平方米产品碳足迹的下限, en: Least footprint of a square metre of product}
    usual: {at_least: 0.03 kg CO2e/m2}
  - id: footprint-energy
    title: {zh: 每兆焦能源的碳足迹, en: Footprint of a megajoule of energy}
    usual: {at_most: 1 kg CO2e/MJ}
  - id: footprint-energy-low
    title: {zh: 每兆焦能源碳足迹的下限, en: Least footprint of a megajoule of energy}
    usual: {at_least: 0.0004 kg CO2e/MJ}
  - id: footprint-freight
    title: {zh: 每吨公里运输的碳足迹, en: Footprint of a tonne-kilometre}
    usual: {at_most: 5 kg CO2e/tkm}
  - id: heating-value
    title: {zh: 按质量计的热值, en: Heating value by mass}
    possible: {at_most: 145 MJ/kg}   # nothing gives more than hydrogen, at 142 MJ/kg gross
    usual: {at_least: 0.15 MJ/kg, at_most: 145 MJ/kg}
  - id: heating-value-volume
    title: {zh: 按体积计的热值, en: Heating value by volume}
    usual: {at_least: 1 MJ/m3, at_most: 45000 MJ/m3}   # from lean gas to heavy oil
  - id: fuel-heating-value
    title: {zh: 燃料热值与其缺省值之比, en: A fuel's heating value over its default}
    usual: {at_least: 30 %, at_most: 200 %}
  - id: steam-heat
    title: {zh: 蒸汽的含热量, en: Heat in steam}
    usual: {at_least: 1.5 MJ/kg, at_most: 4.2 MJ/kg}
  - id: distance
    title: {zh: 运输距离, en: Distance carried}
    usual: {at_least: 0.05 km, at_most: 25000 km}
  - id: road-distance
    title: {zh: 公路运输距离, en: Distance by road}
    usual: {at_least: 0.05 km, at_most: 6000 km}
  - id: share
    title: {zh: 标准规定了下限的比率, en: A rate for which the standard sets a minimum}
    usual: {at_most: 100.5 %}
  - id: far-below-limit
    title: {zh: 单位产品指标与标准上限之比, en: A figure for each unit of product over the standard's maximum}
    usual: {at_least: 1 %}
  - id: test-result
    title: {zh: 检测结果与标准上限之比, en: A test result over the standard's maximum}
    usual: {at_least: 0.1 %}
  - id: namesakes
    title: {zh: 同一总量中同名各行与最大一行之比, en: A row over the largest of its name in the same total}
    usual: {at_least: 0.2 %}

  - id: base-year-output
    subject: earlier
    title: {zh: 产量与基期之比, en: Output over the base year's}
    usual: {at_least: 2 %, at_most: 5000 %}
  - id: base-year-rows
    subject: earlier
    title: {zh: 单位产品的各项投入产出与基期之比, en: "Each row for a unit of product, over the base year's"}
    usual: {above: 10 %, below: 1000 %}
  - id: base-year
    subject: earlier
    title: {zh: 单位产品指标与基期之比, en: "Each figure for a unit of product, over the base year's"}
    usual: {at_least: 20 %, at_most: 500 %}
  - id: last-release
    subject: earlier
    title: {zh: 单位产品的各行及气候变化结果与上一发布版本之比, en: "Each row for a unit of product, and the climate result, over the last release's"}
    usual: {above: 10 %, below: 1000 %}
  - id: range-rows
    subject: range
    title: {zh: 各行与同系列成员的通常值之比, en: Each row over what is usual among the range's members}
    usual: {above: 20 %, below: 500 %}
  - id: range-result
    subject: range
    title: {zh: 主要结果与同系列成员的通常值之比, en: The main result over what is usual among the range's members}
    usual: {at_least: 40 %, at_most: 250 %}

  - id: period-order
    subject: period
    title: {zh: 数据不晚于报告日期, en: No data are later than the report}
  - id: period-length
    subject: period
    title: {zh: 数据统计期的长度, en: Length of the data period}
    usual: {at_least: 89 d}
    cure: {zh: 请核对起止日期；过短的统计期反映不了季节和检修, en: "check both dates, since so short a period misses seasons and overhauls"}
  - id: period-age
    subject: period
    title: {zh: 数据距报告日期的年数, en: Age of the data at the report}
    usual: {at_most: 10 a}
    cure: {zh: 请核对两个日期, en: check both dates}

  - id: hazardous
    subject: completeness
    title: {zh: 有毒有害物质未被舍弃，也未按无害处理, en: Nothing hazardous is cut off or taken as harmless}
  - id: carbon-alone
    subject: completeness
    title: {zh: 供应商的碳足迹未被当作完整清单, en: No supplier's carbon figure stands for its whole inventory}
  - id: empty-evidence
    subject: completeness
    title: {zh: 证明材料不是空文件, en: No evidence file is empty}
