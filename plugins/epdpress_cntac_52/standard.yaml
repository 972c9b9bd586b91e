id: cntac-52
name: {zh: 绿色设计产品评价技术规范 再生涤纶, en: "Green-design product assessment: recycled polyester"}
designation: T/CNTAC 52-2020
key: polyester
methods: [ipcc-2013, ced, cntac-52, cml, impact-2002, recipe-2008-h]
# Table B.1, in its order.
main_indicators: [ipcc-2013/gwp100, ced/ced, cntac-52/wu, cml/ap, cml/ep, impact-2002/ri, recipe-2008-h/pofp]
library: library.yaml
