messages:
  heading-summary: {zh: 摘要, en: Summary}
  heading-general: {zh: 基本信息, en: General information}
  heading-commissioner: {zh: 委托方, en: Commissioner}
  heading-product: {zh: 产品, en: Product}
  heading-practitioner: {zh: 报告信息, en: This report}
  heading-scope: {zh: 研究范围, en: Scope}
  heading-function: {zh: 功能与功能单位, en: Function and functional unit}
  heading-averaging: {zh: 平均方法与差异, en: Averaging and variation}
  heading-boundary: {zh: 系统边界, en: System boundary}
  heading-cut-off: {zh: 取舍准则, en: Cut-off criteria}
  heading-allocation: {zh: 分配程序, en: Allocation}
  heading-assumptions: {zh: 假设, en: Assumptions}
  heading-inventory: {zh: 生命周期清单分析, en: Inventory analysis}
  heading-collection: {zh: 数据收集与审定, en: Data collection and validation}
  heading-processes: {zh: 单元过程, en: Unit processes}
  heading-background: {zh: 背景数据, en: Background data}
  heading-flows: {zh: 清单结果, en: Inventory results}
  heading-assessment: {zh: 生命周期影响评价, en: Impact assessment}
  heading-methods: {zh: 影响类别与评价方法, en: Impact categories and methods}
  heading-results: {zh: 特征化结果, en: Results}
  heading-normalization: {zh: 归一化、分组与加权, en: "Normalization, grouping and weighting"}
  heading-interpretation: {zh: 生命周期解释, en: Interpretation}
  heading-issues: {zh: 重大问题识别, en: Significant issues}
  heading-completeness: {zh: 完整性检查, en: Completeness check}
  heading-sensitivity: {zh: 敏感性检查, en: Sensitivity check}
  heading-scenarios: {zh: 情景分析, en: Scenarios}
  heading-uncertainty: {zh: 不确定性分析, en: Uncertainty}
  heading-limitations: {zh: 局限性, en: Limitations}
  heading-recommendations: {zh: 建议, en: Recommendations}
  heading-review: {zh: 鉴定性评审, en: Critical review}
  heading-references: {zh: 参考文献, en: References}
  heading-validation: {zh: 数据审定, en: Validation of data}
  heading-conformity: {zh: 符合性, en: Conformity}
  heading-readings: {zh: 对标准条文的解读, en: Readings of the standard}
  heading-attachments: {zh: 附件, en: Attachments}

  still-open: {zh: 未满足或待判定的要求, en: "Requirements not met, or awaiting judgement"}
  authors: {zh: 编制人员, en: Prepared by}
  organisation: {zh: 编制单位, en: Organisation}
  reviewer: {zh: 审核人员, en: Checked by}
  date: {zh: 报告日期, en: Date}
  period: {zh: 数据时段, en: Data period}
  software: {zh: 计算软件, en: Software}
  prepared: {zh: 编制, en: Prepared by}
  checked: {zh: 审核, en: Checked by}
  seal: {zh: 委托方（盖章）, en: Commissioner (seal)}
