"""What the site itself says, around the documents. Templates know these as `words`."""

from epdpress.model.text import Text

WORDS = {
    "register": Text("报告目录", "Register"),
    "range_reports": Text("各产品的报告", "Reports on its products"),
    "register_lead": Text(
        "本站发布的生命周期评价研究及其声明", "The studies and declarations published here"
    ),
    "no_studies": Text("尚无研究。", "There are no studies yet."),
    "find": Text("查找", "Find"),
    "find_hint": Text("产品、企业、标准或文件类型", "Product, owner, standard or document"),
    "standing": Text("效力", "Standing"),
    "all": Text("全部", "All"),
    "current": Text("已发布，未撤回且未过期", "Released and current"),
    "sort": Text("排序", "Sort by"),
    "shown": Text("共 %2 项，显示 %1 项", "Showing %1 of %2"),
    "none_found": Text("没有符合条件的研究。", "No study matches."),
    "unranked": Text("结果不完整或未评估，不参与排序", "Partial or not assessed, and so not ranked"),
    "ranked": Text(
        "{name}（{unit}），每 {per}，依据 {standard}", "{name} in {unit} per {per}, by {standard}"
    ),
    "comparability": Text(
        "只有产品种类规则（PCR）、功能单位、系统边界和评价方法都相同，且数据质量相当，各项声明才可比较"
        "（ISO 14025）。因此，按结果排序只在标准、指标和功能单位都相同的研究之间进行；"
        "其余条件请查阅各自的文件。",
        "Declarations may be compared only if they share their product category rules, functional unit, "
        "system boundary and methods, and have data of like quality (ISO 14025). So figures are "
        "ranked only among studies of one standard, indicator and functional unit. "
        "Check the rest in their documents.",
    ),
    "product": Text("产品", "Product"),
    "owner": Text("所有者", "Owner"),
    "standard": Text("依据标准", "Standard"),
    "version": Text("版本", "Version"),
    "validity": Text("有效期", "Validity"),
    "status": Text("状态", "Status"),
    "headline": Text("主要结果", "Headline figure"),
    "draft": Text("草稿", "Draft"),
    "latest": Text("最新版本", "Latest"),
    "superseded": Text("已被取代", "Superseded"),
    "withdrawn": Text("已撤回", "Withdrawn"),
    "expired": Text("已过期", "Expired"),
    "verified": Text("已核查", "Verified"),
    "was_verified": Text("发布时已核查", "verified when it was issued"),
    "not_verified": Text("未经核查", "Not verified"),
    "history": Text("版本历史", "Version history"),
    "issued": Text("发布日期", "Issued"),
    "until": Text("有效期截止日", "Expiry date"),
    "no_expiry": Text("未设定", "none set"),
    "documents": Text("文件", "Documents"),
    "downloads": Text("下载", "Downloads"),
    "summary_and_data": Text("概要与数据", "Summary and data"),
    "hand_in": Text("用于提交的文件", "The document to hand in"),
    "hand_in_later": Text("用于提交的文件（发布后方可提交）", "The document to hand in, once it is released"),
    "for_the_record": Text(
        "主要文件（仅供存档，请勿提交）", "The main document: for the record, not to hand in"
    ),
    "read_online": Text("在线阅读", "Read online"),
    "other_downloads": Text("其他下载", "Other downloads"),
    "other_language": Text("英文版", "In Chinese"),
    # For templates written before the settings chose among the formats.
    "formats": Text(
        "PDF 用于签字和提交；Word 内容相同，可供编辑。Excel 和 CSV 供进一步计算，数字化 EPD 供其他软件导入。",
        "A PDF is for signing and handing in, and Word has the same text for editing. Excel and CSV are for "
        "further calculation, and a digital EPD is for other software to import.",
    ),
    "main_purpose": Text("本研究的主要文件。", "The study's main document."),
    "other_purpose": Text("配套文件，应要求提供。", "A supporting document, to supply on request."),
    "whole_drawing": Text("查看完整大图", "Open the whole drawing"),
    "draft_mark": Text("草稿，尚未发布", "Draft, not released"),
    "withdrawn_mark": Text("已撤回，请勿使用", "Withdrawn, do not use"),
    "summary": Text("概要", "Summary"),
    "changes": Text("变更说明", "What changed"),
    "fingerprint": Text("指纹（SHA-256）", "Fingerprint (SHA-256)"),
    "see_latest": Text("查看最新版本", "See the latest version"),
    "issue_note": Text("版本 {version}，{day}发布", "Version {version}, issued {day}"),
    "until_note": Text("，有效期截止日为{day}", ", expiry date {day}"),
    "superseded_note": Text("本版本已被版本 {version} 取代。", "This version is superseded by {version}."),
    "since_withdrawn": Text("后者现已撤回。", " That has since been withdrawn."),
    "withdrawn_note": Text(
        "本版本已于{day}撤回，请勿使用。原因：{reason}",
        "This version was withdrawn on {day}, and must not be used. Reason: {reason}",
    ),
    "expired_note": Text(
        "本版本已过期，有效期截止日为{day}。", "This version has expired: its last day was {day}."
    ),
    "illustrative": Text("示例", "Illustrative"),
    "illustrative_note": Text(
        "标有“示例”的研究仅用于演示，不构成对任何真实产品的声明。",
        "Studies marked illustrative are examples, and declare nothing about any real product.",
    ),
    "confidential": Text("机密", "Confidential"),
    "confidential_note": Text(
        "机密：含商业秘密，仅供核查使用，不得公开。",
        "Confidential copy: it holds trade secrets, is for verification only, and must not be published.",
    ),
    "signature": Text("签字", "Signature"),
    "date": Text("日期", "Date"),
    "logo": Text("标志", "Logo"),
    "menu": Text("目录", "Contents"),
    "anchor": Text("本节链接", "Link to this section"),
    "print": Text("打印本页", "Print this page"),
    "to_light": Text("切换为浅色", "Switch to light"),
    "to_dark": Text("切换为深色", "Switch to dark"),
    "to_system": Text("跟随系统配色", "Follow the system's colours"),
    "made_with": Text(
        "由 epdpress 与 Material for MkDocs 生成", "Made with epdpress and Material for MkDocs"
    ),
}
# What each format of download is for.
FORMATS = {
    ("pdf",): Text("PDF 用于签字和提交。", "A PDF is for signing and handing in. "),
    ("word",): Text("Word 文件可供编辑。", "A Word file is for editing. "),
    ("excel", "csv"): Text("表格文件供进一步计算。", "Spreadsheets are for further calculation. "),
    ("ilcd-epd", "openepd"): Text(
        "数字化 EPD 供其他软件导入。", "A digital EPD is for other software to import. "
    ),
}
# What the documents that every study has are for, by their ids. None is one to hand in.
PURPOSES = {
    "index": Text("供快速查阅和再计算，不用于提交。", "For a quick look and for reuse, not for handing in."),
    "analysis": Text(
        "供改进产品：结果的来源及其不确定性。", "For improving the product: hot spots and uncertainty."
    ),
    "conformity": Text("供核查：逐项对照标准要求。", "For the verifier: each requirement and its status."),
    "trails": Text("供核查：每个数值的计算过程。", "For the verifier: how each figure was calculated."),
    "sources": Text("供核查：所引用的输入内容。", "For the verifier: the inputs that are cited."),
}
LANGUAGE_NAMES = {"zh": "中文", "en": "English"}
