# One model for every tile at both plants. {column} is a member's cell in data/products.csv.
functional_unit: {product: {zh: "{名称}", en: "{name}"}, amount: 1 m2}

processes:
  - id: tile
    name: {zh: 配料, en: Recipe}
    stage: raw-materials
    source: {zh: 配方单, en: Recipe sheets}
    quality: measured
    year: 2025
    products: [{name: {zh: "{名称}", en: "{name}"}, amount: 1 m2}]
    inputs:
      - {table: data/recipes.csv, amount: "{model}", blank: unused}    # a column for each product
      - {name: "{model}", amount: 1 m2, from: plant, stage: production}

  - id: plant
    name: {zh: "{厂址}的成型、烧成与加工", en: "Forming, firing and finishing, {site}"}
    stage: production
    source: {zh: 能源和水的计量记录, en: Meter readings}
    quality: measured
    year: 2025
    products:
      table: data/products.csv
      where: {plant: "{plant}"}
      columns: {model: name, output: amount, name: ignore, 名称: ignore, site: ignore, 厂址: ignore}
    inputs: {table: data/meters.csv, amount: "{plant}"}                # a column for each plant
    allocation_reason:
      zh: 窑炉和球磨机的能耗随坯体质量变化；抛光用电随抛光面积变化，只由抛光砖承担。
      en: Kilns and mills use energy in step with the mass fired. Polishing goes by area, among the polished tiles alone.
