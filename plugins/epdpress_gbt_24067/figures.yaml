constants:
  methane:
    value: 27.9
    name: {zh: 甲烷的全球变暖潜势, en: Warming potential of methane}
    source: {zh: IPCC 第六次评估报告；据转述列于附录 F†, en: "IPCC AR6; said to be listed in annex F†"}
  important:
    value: 80 %
    name: {zh: 重要过程的累计占比, en: Share that the most important processes reach}
    source: {zh: 6.3†, en: 6.3†}

figures:
  aircraft:
    formula: E_air = sum(E_i)
    where: {E_i: inventory.flights(cfp.aircraft)}
    unit: kg CO2e
    clause: 6.4†
    empty_is_zero: yes
    public: yes
  stored-co2:
    formula: S = C * 44 / 12
    where: {C: cfp.biogenic_carbon}
    unit: kg CO2e
    clause: 6.4†
    public: yes
