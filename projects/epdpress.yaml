format: 1
title: {zh: 环境产品声明与生命周期评价示例, en: Example EPDs and LCA reports}
languages: [zh, en]
# What gets handed in. `--all-downloads` adds the other documents, the workbook and the CSV files.
downloads:
  documents: [prescribed]
  formats: [pdf, word, ilcd-epd, openepd]
libraries: [background.yaml]
