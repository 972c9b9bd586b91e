format: 1
id: en-15804
version: "1"
title: {zh: EN 15804 的簿记流, en: Bookkeeping flows of EN 15804}
flows:
  - {name: {zh: 产品和包装所含的生物源二氧化碳, en: Biogenic carbon dioxide held in product and packaging}, unit: kg}
