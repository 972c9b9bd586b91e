# A green-design assessment of recycled polyester POY. The plant and its figures are made up.
# It fails on wastewater. This file says who and what; plant.yaml has the figures, supply.yaml the suppliers.
format: 1
standard: cntac-52
title: {zh: 再生涤纶 POY 绿色设计产品评价, en: Green-design assessment of recycled polyester POY}
illustrative: yes
disclosure: open

owner:
  name: {zh: 示例再生纤维有限公司, en: "Example Recycled Fibre Co., Ltd."}
  code: EXAMPLE-000000000
  address: {zh: 示例市纺织路 8 号, en: "8 Example Road, Example City"}
  contact: {zh: 安全环保部, en: Environment department}
  phone: 000-0000 0000
  email: green@example.com
  description:
    zh: 公司以外购的再生聚酯瓶片为原料，采用物理法生产涤纶预取向丝，供下游加弹企业使用。
    en: The company spins bought PET bottle flake into partially oriented yarn, which it sells to texturing mills.

product:
  name: {zh: 再生涤纶预取向丝, en: recycled polyester POY}
  model: POY 167 dtex/48 f, 250 dtex/72 f, 300 dtex/96 f
  description:
    zh: 本产品是以消费后 PET 瓶制成的净片经熔融纺丝得到的预取向丝，有本白和原液着色黑两种。
    en: The product is partially oriented yarn, melt-spun from flake of post-consumer PET bottles, in raw white and dope-dyed black.
  use: {zh: 加弹后用于服装和家纺面料, en: "After texturing, for clothing and home textiles"}
  composition: {zh: 再生聚酯，含少量纺丝油剂；着色丝另含色母粒, en: "Recycled PET with a little spin finish, and masterbatch in dyed yarn"}
  manufacture:
    zh: 瓶片经结晶、干燥后由螺杆挤出机熔融，熔体经两级过滤后纺丝，再经冷却、上油和卷绕成丝饼。导热油炉燃用天然气。组件清洗和纯水制备产生的废水排入园区污水处理厂。
    en: >-
      The flake is crystallized, dried and melted in extruders. The melt is filtered twice and spun, and the yarn is
      cooled, oiled and wound. A gas-fired heater warms the thermal oil. Wastewater from cleaning spin packs and
      making pure water goes to the industrial park's treatment works.

report:
  number: EXAMPLE-2026-02
  date: 2026-04-20
  authors: {zh: 绿色设计项目组, en: Green-design project team}
  reviewer: {zh: 总工程师办公室, en: Chief engineer's office}
  organisation: {zh: 示例再生纤维有限公司, en: "Example Recycled Fibre Co., Ltd."}
period: {from: 2025-01, to: 2025-12}

assumptions:
  - {zh: 三种规格共用生产线，结果为按产量加权的平均值。, en: "The three grades share the lines, and the results are their mean by output."}
  - {zh: 纺丝油剂和色母粒采用同一助剂数据集。, en: One data set of additives stands for both spin finish and masterbatch.}
limitations:
  - {zh: 结果随再生公式的参数变化，不宜与采用其他再生方法的研究直接比较。, en: "The results move with the recycling formula's parameters, and do not compare with studies that treat recycling otherwise."}

# A person settles what the software cannot.
judgements:
  - check: monitored-emissions
    outcome: pass
    by: {zh: 安全环保部, en: the environment department}
    reason: {zh: 已与排污许可证和全年监测报告逐项核对。, en: The list was compared with the permit and the year's monitoring reports.}

file_names:
  certificates.txt: {zh: 证书和制度文件, en: Certificates and procedures}
  metals.csv: {zh: 可萃取重金属检测结果, en: Tests for extractable metals}
  packaging.png: {zh: 产品包装图, en: Picture of the packaging}
  process-and-equipment.txt: {zh: 工艺表和设备清单, en: Process and equipment}
  wastewater-tests.csv: {zh: 废水检测结果, en: Wastewater tests}
  yearly-records.csv: {zh: 年度生产台账, en: Yearly records}
