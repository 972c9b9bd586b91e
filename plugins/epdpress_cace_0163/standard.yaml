id: cace-0163
name:
  zh: 生物降解塑料及制品生命周期评价 技术规范
  en: Technical specification for life cycle assessment of biodegradable plastics and products
designation: T/CACE 0163-2025
key: plastic
