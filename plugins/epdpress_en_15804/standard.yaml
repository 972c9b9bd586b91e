id: en-15804
name:
  zh: 建筑产品环境产品声明核心规则（据转述资料）
  en: Core rules for EPDs of construction products (as restated)
designation: EN 15804:2012+A2:2019/AC:2021
key: epd
not_declared: ND
methods: en15804-ef-3.1   # method.py adapts it.
library: flows.yaml
validity_years: 5
averages: yes
