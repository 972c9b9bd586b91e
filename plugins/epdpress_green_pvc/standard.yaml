id: green-pvc
name: {zh: 绿色设计产品评价技术规范 聚氯乙烯树脂, en: "Technical specification for green-design product assessment: PVC resin"}
key: pvc
methods: green-pvc
main_indicators: [green-pvc/adp, green-pvc/gwp, green-pvc/ap, green-pvc/htp, green-pvc/ep]
library: method.yaml
