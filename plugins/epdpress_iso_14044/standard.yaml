id: iso-14044
name: {zh: 环境管理 生命周期评价 要求与指南, en: "Life cycle assessment: requirements and guidelines"}
designation: ISO 14044:2006
key: lca
averages: yes
