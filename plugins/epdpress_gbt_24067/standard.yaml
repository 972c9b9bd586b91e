id: gbt-24067
name:
  zh: 温室气体 产品碳足迹 量化要求和指南
  en: "Greenhouse gases: carbon footprint of products, requirements and guidelines for quantification"
designation: GB/T 24067-2024
key: cfp
# method.py makes the method `gbt-24067` of these factors, and puts it in their place.
methods: [ipcc-2021]
main_indicators: [gbt-24067/gwp-total, gbt-24067/gwp-fossil, gbt-24067/gwp-biogenic, gbt-24067/gwp-luluc]
averages: yes
