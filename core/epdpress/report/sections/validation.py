"""The section on the validation of data (ISO 14044, 4.3.3.2)."""

from itertools import groupby

from epdpress.model.findings import AppliedRule, DataFinding, Level, Subject, Validation
from epdpress.model.text import Text
from epdpress.report import cells
from epdpress.report.blocks import Block, Content, Paragraph, Span, Table
from epdpress.rules.assessment import Assessment

SUBJECTS: dict[Subject, Text] = {
    "mass": Text("物料平衡", "Mass balance"),
    "water": Text("水平衡", "Water balance"),
    "energy": Text("能量平衡", "Energy balance"),
    "carbon": Text("碳平衡", "Carbon balance"),
    "range": Text("物理界限和通常范围", "Physical bounds and usual ranges"),
    "earlier": Text("与以往数据的比较", "Comparison with earlier data"),
    "period": Text("数据的时间范围", "Time covered"),
    "completeness": Text("完整性", "Completeness"),
}
LEVELS: dict[Level, Text] = {
    "impossible": Text("不可能成立", "cannot be true"),
    "unlikely": Text("存疑", "unlikely"),
    "left-out": Text("疑有遗漏", "left out"),
}
_EXPLAINED = Span(Text("已说明", "explained"), "pass")


def _outcome(findings: list[DataFinding]) -> Span:
    unexplained = [finding for finding in findings if not finding.explained]
    if not unexplained:
        return _EXPLAINED if findings else Span(Text("未见异常", "nothing found"), "pass")
    worst = min(unexplained, key=lambda finding: finding.level != "impossible")
    return Span(LEVELS[worst.level], "fail" if worst.level == "impossible" else "review")


def _rule(rule: AppliedRule, found: Validation) -> tuple[Content, ...]:
    source = Span(rule.source, "muted") if rule.source else None
    criterion = cells.lines((cells.typeset(rule.criterion), source)) if rule.criterion else cells.NO_NUMBER
    return rule.title, criterion, _outcome([f for f in found.findings if f.rule == rule.id])


def _finding(finding: DataFinding, found: Validation, for_terminal: bool) -> tuple[Content, ...]:
    what = finding.what
    if finding.licensed and not for_terminal:
        title = next(rule.title for rule in found.applied if rule.id == finding.rule)
        what = title + Text(
            "：数值含许可数据，不予列出", ": its figures hold licensed data, so are not shown"
        )
    what = Text(what.zh + "。", what.en[:1].upper() + what.en[1:] + ".")
    # The terminal keeps the figures as a judgement must quote them.
    parts: list[Content] = [what if for_terminal else cells.typeset(what)]
    if judgement := finding.judgement:
        said = Text("由{by}判定：{reason}", "Judged by {by}: {reason}")
        parts.append(Span(said.format(by=judgement.by, reason=judgement.reason), "muted"))
        parts.append(cells.files(judgement.evidence))
    return cells.lines(parts), _outcome([finding])


def data_findings(assessment: Assessment, for_terminal: bool = False) -> list[Block]:
    """They name rows and amounts, so no public edition of `results-only` has them."""
    found = assessment.validation
    header: tuple[Content, ...] = (Text("校验发现", "Finding"), Text("结论", "Outcome"))
    rows = [_finding(finding, found, for_terminal) for finding in found.findings]
    if for_terminal:
        header = (*header, Text.of("ID"), Text.of("figures"))
        rows = [
            (*row, Text.of(f.id), Text.of(f.figures)) for row, f in zip(rows, found.findings, strict=True)
        ]
    caption = Text("数据校验的发现", "Findings of the data validation")
    return [Table(caption, header, tuple(rows), confidential=True)] if rows else []


def validation_summary(assessment: Assessment) -> Paragraph:
    found = assessment.validation
    said = Text(
        "软件按 {rules} 条规则校验了数据，未见异常。",
        "The software validated the data by {rules} rules, and found nothing.",
    )
    if found.findings:
        said = Text(
            "软件按 {rules} 条规则校验了数据，发现 {n} 项异常，其中 {explained} 项已说明理由。",
            "The software validated the data by {rules} rules. Findings: {n}; explained: {explained}.",
        )
    count = len(found.findings)
    return Paragraph(said.format(rules=len(found.applied), n=count, explained=count - len(found.open)))


def validation(assessment: Assessment) -> list[Block]:
    """The validation of data: the rules that were applied, and their findings."""
    found, order = assessment.validation, list(SUBJECTS)
    rows: list[tuple[Content, ...]] = []
    applied = sorted(found.applied, key=lambda rule: order.index(rule.subject))
    for subject, rules in groupby(applied, lambda rule: rule.subject):
        rows += [(SUBJECTS[subject],), *(_rule(rule, found) for rule in rules)]
    header = (Text("校验内容", "Test"), Text("判据", "Criterion"), Text("结论", "Outcome"))
    note = Text(
        "未注明来源的判据是 epdpress 自定的界限，并非标准的要求。"
        "缺少所需数据的规则未列出。校验不能代替与原始记录的核对。",
        "A criterion without a source is a margin of epdpress's own, and no requirement of the standard. "
        "Rules that lacked their data are not listed. None of this replaces a look at the original records.",
    )
    table = [Table(Text("数据校验", "Validation of the data"), header, tuple(rows), (note,))] if rows else []
    return [validation_summary(assessment), *data_findings(assessment), *table]
