id: green-baijiu
name: {zh: 绿色设计产品评价技术规范 白酒, en: "Technical specification for green-design product assessment: baijiu"}
designation: T/CI X-2022
draft: yes
key: baijiu
library: library.yaml
methods: [green-baijiu, green-baijiu-inventory]
main_indicators: [green-baijiu/gwp, green-baijiu/ap, green-baijiu/ep, green-baijiu/adp-fossil]   # B.9.2
