# The sheets that every standard has. Where its own sheets ask for a key, that line is left out here.
format: 1
columns:
  products.name: {label: {zh: 所供产品, en: Product supplied}}
  products.amount: {label: {zh: 产品基准量, en: Per amount supplied}}
  treats.name: {label: {zh: 所处理的废物, en: Waste taken}}
  treats.amount: {label: {zh: 废物基准量, en: Per amount taken}}
  impacts.co2e: {label: {zh: 基准量的碳足迹, en: Footprint of that amount}, unit: kg CO2e}
  properties: {label: {zh: 单位产品的属性, en: Properties of one unit}}
  value: {label: {zh: 参数值, en: Its value}}
  transport.distance: {unit: km}
required: [title, functional_unit.product, functional_unit.amount, period.from, period.to]
sheets:
  - name: {zh: 基本信息, en: General}
    title: {zh: 基本信息, en: General information}
    sections:
      - title: {zh: 研究, en: Study}
        items:
          - {key: title, label: {zh: 报告名称, en: Title of the report}}
          - key: functional_unit.product
            label: {zh: 功能单位的产品, en: Product of the functional unit}
            hint: {zh: 与产品一行中的名称相同, en: As its row among the products names it}
          - key: functional_unit.amount
            label: {zh: 功能单位的数量, en: Amount of the functional unit}
            hint: {zh: 结果按此数量给出，请写明单位, en: "Results are given for it. State its unit"}
          - {key: functional_unit.description, label: {zh: 功能单位的说明, en: Description of the functional unit}}
          - {key: period.from, label: {zh: 起始时间, en: First month}, hint: {zh: 如 2025年1月, en: Such as 2025-01}}
          - {key: period.to, label: {zh: 终止时间, en: Last month}, hint: {zh: 如 2025年12月, en: Such as 2025-12}}
          - key: methods
            label: {zh: 影响评价方法, en: Impact methods}
            hint: {zh: 多个方法用分号隔开, en: Separate several by semicolons}
          - key: disclosure
            label: {zh: 公开范围, en: What is published}
            hint: {zh: 不填则只公开结果；open 还公开用量、价格和供应商, en: "If empty, results only. With open, amounts, prices and suppliers too"}
      - title: {zh: 企业, en: Owner}
        items:
          - {key: owner.name, label: {zh: 企业名称, en: Name of the company}}
          - {key: owner.code, label: {zh: 统一社会信用代码, en: Registration number}}
          - {key: owner.address, label: {zh: 企业地址, en: Address}}
          - {key: owner.site, label: {zh: 生产地址, en: Production site}}
          - {key: owner.contact, label: {zh: 联系人, en: Contact}}
          - {key: owner.phone, label: {zh: 电话, en: Telephone}}
          - {key: owner.email, label: {zh: 电子邮件, en: E-mail}}
          - {key: owner.website, label: {zh: 网站, en: Website}}
          - {key: owner.logo, label: {zh: 企业标志, en: Logo}, hint: &picture {zh: 与本工作簿放在一起的 PNG 或 JPEG 文件, en: A PNG or JPEG file beside this workbook}}
          - {key: owner.description, label: {zh: 企业简介, en: About the company}}
          - {key: owner.environmental_policy, label: {zh: 环境方针, en: Environmental policy}}
          - {key: owner.certifications, label: {zh: 管理体系认证, en: Certified management systems}}
      - title: {zh: 产品信息, en: Product}
        items:
          - {key: product.name, label: {zh: 产品的名称, en: Name of the product}}
          - {key: product.model, label: {zh: 规格型号, en: Model}}
          - {key: product.codes, label: {zh: 分类编码, en: Classification}, hint: {zh: 如 UN CPC 编码, en: Such as the UN CPC code}}
          - {key: product.description, label: {zh: 产品描述, en: Description of the product}}
          - {key: product.use, label: {zh: 用途, en: Use}}
          - {key: product.composition, label: {zh: 构成材料和物质, en: What it is made of}}
          - {key: product.manufacture, label: {zh: 生产工艺, en: How it is made}}
          - {key: product.pictures, label: {zh: 产品图片, en: Pictures}, hint: *picture}
      - title: {zh: 报告, en: Report}
        hint: {zh: 在一个单元格内换行，即另起一段。, en: A new line within a cell starts a new paragraph.}
        items:
          - {key: report.number, label: {zh: 报告编号, en: Number of the report}}
          - {key: report.date, label: {zh: 报告日期, en: Date of the report}, hint: {zh: 如 2026年3月1日, en: Such as 2026-03-01}}
          - {key: report.authors, label: {zh: 编制人员, en: Authors}}
          - {key: report.organisation, label: {zh: 编制单位, en: Prepared by which body}}
          - {key: report.reviewer, label: {zh: 审核人员, en: Reviewer}}
          - {key: assumptions, label: {zh: 假设, en: Assumptions}}
          - {key: limitations, label: {zh: 局限性, en: Limitations}}
          - {key: evidence, label: {zh: 其他证明文件, en: Further evidence}, hint: {zh: 与本工作簿放在一起的文件，多个用分号隔开, en: "Files beside this workbook, with semicolons between"}}

  - name: {zh: 清单数据, en: Inventory}
    title: {zh: 单元过程的清单数据, en: Inventory of the unit processes}
    sections:
      - title: {zh: 单元过程, en: Unit processes}
        key: processes
        columns: [id, name, stage, source, quality, allocation, allocation_reason, description]
        hint:
          zh: 每道工序一行。有多道工序时，以下各行须在“单元过程”列写明这里的标识。一道工序有多种产品时须填分配方法。
          en: One row for each step. With several, each row below names its step's ID under Unit process. A step with several products needs an allocation.
        rows: [{id: {zh: 生产, en: production}}]
      - title: {zh: 产品产出, en: Products}
        key: processes.*.products
        columns: [name, unit, amount, process, price, properties, source, evidence]
        hint:
          zh: 单价（如 600 CNY/t）和属性（如按平方米计的产品填“质量：21 kg/m2”）只在分配时需要。
          en: "Only allocation needs a price, such as 600 CNY/t, or properties, such as mass: 21 kg/m2 for what is sold by area."
      - title: {zh: 原料和能源投入, en: Materials and energy}
        key: processes.*.inputs
        columns: [name, unit, amount, process, from, stage, transport.by, transport.distance, cut_off, estimated_share, source, evidence]
        hint:
          zh: 每行或选背景数据，或填舍弃理由。名称与另一工序或供应商的产品相同的，不必选背景数据。
          en: For each, choose From or say why it is cut off. A row that has the name of another step's or a supplier's product needs neither.
        rows: [{name: {zh: 电力, en: electricity}, unit: kWh, from: china/electricity-2024}]
      - title: {zh: 取自自然的资源, en: Resources from nature}
        key: processes.*.resources
        columns: [name, unit, amount, process, source, evidence]
      - title: {zh: 直接排放, en: Direct emissions}
        key: processes.*.emissions
        columns: [name, unit, amount, process, to, origin, source, evidence]
        hint: {zh: 背景数据已含的燃烧排放不要再填。, en: Leave out combustion that a data set under From holds already.}
      - title: {zh: 废物, en: Wastes}
        key: processes.*.wastes
        columns: [name, unit, amount, process, to, fate, hazardous, transport.by, transport.distance, cut_off, estimated_share, evidence]

  - name: {zh: 供应商数据, en: Suppliers}
    title: {zh: 供应商和处置单位给出的碳足迹, en: Footprints from suppliers and waste contractors}
    sections:
      - title: {zh: 外购产品, en: Products bought}
        key: processes
        columns: [id, name, products.name, products.amount, impacts.co2e, source, year, evidence]
        hint:
          zh: 标识自定，其他各表在“背景数据”列填写它。基准量带单位，如 1 t。只给碳足迹时，其他指标不完整。
          en: Choose any ID, and give it under From on the other sheets. The amount has its unit, as in 1 t. With a footprint alone, other indicators are partial.
      - title: {zh: 废物处置, en: Waste treatment}
        key: processes
        columns: [id, name, treats.name, treats.amount, impacts.co2e, source, year, evidence]
        hint: {zh: 废物各行在“去向”列填写这里的标识。, en: A waste's row gives this ID under To.}
