# 网站设置。每个研究项目是本文件旁的一个文件夹。
# The site's settings. Each study is a folder beside this file.
format: 1
title: {zh: 生命周期评价与环境产品声明, en: LCA reports and EPDs}
languages: [@LANGUAGES@]
# 只生成用于提交的下载文件。删去此项，或在生成时加上 --all-downloads，即可得到全部。
# Only the downloads that get handed in. For all of them, remove this, or build with --all-downloads.
downloads:
  documents: [prescribed]
  formats: [pdf, word, ilcd-epd, openepd]
# logo: logo.png
# url: https://example.org/epd/
# libraries: [libraries/background.yaml]
