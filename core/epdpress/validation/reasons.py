"""A person's reason for a finding, and what the findings do to the verdict."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from epdpress.model.findings import DataFinding, Validation
from epdpress.model.general_information import Judgement
from epdpress.model.problems import Problem, Problems
from epdpress.model.text import Text, fold
from epdpress.rules.checks import Check, Requirement, Status
from epdpress.validation import evidence
from epdpress.validation.ledger import shown

CHECK = "data-validity"
_TITLE = Text(
    "数据通过校验：物料与能量平衡、物理界限和通常范围",
    "The data pass validation: balances, physical bounds and usual ranges",
)
_IF_RIGHT = Text(
    "；若数据无误，请在 judgements 下说明：{entry}", "; if it is right, say why under judgements: {entry}"
)
_MOVED = Text(
    "；此前的判定针对的是 {figures}，已不再适用", "; the judgement was of {figures}, and holds no longer"
)


def _quoted(text: str) -> str:
    return "'" + text.replace("'", "''") + "'"


def with_reasons(found: Validation, judgements: Sequence[Judgement], warnings: Problems) -> Validation:
    findings = {finding.id: finding for finding in found.findings}
    for judgement in judgements:
        finding = findings.get(judgement.check)
        if finding is None:
            # The release that it explained has become the last one.
            if not judgement.check.startswith("last-release/"):
                what = Text(
                    "没有校验发现“{id}”，此判定不起作用",
                    "there is no finding '{id}', so this judgement has no effect",
                )
                cure = Text(
                    "请删除，或写明 epdpress check 列出的一项",
                    "remove it, or name one that `epdpress check` lists",
                )
                warnings.add(judgement.at(), what, cure, id=judgement.check)
        elif finding.level == "impossible":
            what = Text(
                "“{id}”不可能成立，此判定不起作用", "'{id}' cannot be true, so this judgement has no effect"
            )
            warnings.add(judgement.at(), what, Text("请更正数据", "mend the data"), id=finding.id)
        elif fold(judgement.figures or "") == fold(finding.figures):
            # Another rule that questions the very same figures is answered too.
            same = (f for f in found.findings if (f.at, f.figures) == (finding.at, finding.figures))
            findings |= {f.id: replace(f, judgement=judgement) for f in same if f.level != "impossible"}
        elif judgement.figures and not finding.judgement:
            findings[finding.id] = replace(
                finding, cure=finding.cure + _MOVED.format(figures=judgement.figures)
            )
    return replace(found, findings=tuple(findings.values()))


def still_holds(judgement: Judgement, checks: Sequence[Check], warnings: Problems) -> bool:
    """The judgement of a requirement may quote its value too."""
    value = next((check.value for check in checks if check.id == judgement.check), None)
    if not (judgement.figures and value) or fold(judgement.figures) == fold(now := shown(value)):
        return True
    what = Text("“{id}”的数值已由 {then} 变为 {now}", "the value of '{id}' has moved from {then} to {now}")
    cure = Text("请重新判定，并更新 figures", "judge it anew, and quote the new figures")
    warnings.add(judgement.at("figures"), what, cure, id=judgement.check, then=judgement.figures, now=now)
    return False


def warnings_of(found: Validation) -> Iterator[Problem]:
    """One slip may break several rules. The gravest speaks for its line, and `check` lists them all."""
    told = set()
    for finding in sorted(found.open, key=lambda finding: finding.level != "impossible"):
        if finding.at is None or (finding.at, finding.stated[0].value) not in told:
            told.add((finding.at, finding.stated[0].value))
            quoted = f"check: {finding.id}, figures: {_quoted(finding.figures)}"
            entry = f"{{{quoted}, outcome: pass, by: …, reason: …}}"
            settled = finding.level == "impossible" or finding.judgement
            yield Problem(
                finding.at, finding.what, finding.cure + ("" if settled else _IF_RIGHT.format(entry=entry))
            )


def _status(findings: Sequence[DataFinding]) -> Status:
    unexplained = [finding for finding in findings if not finding.explained]
    grave = [f for f in unexplained if f.level == "impossible" or f.judgement]
    if grave:
        return "missing" if all(finding.rule == evidence.RULE for finding in grave) else "fail"
    return "review" if unexplained else "pass"


def _detail(findings: Sequence[DataFinding]) -> Text:
    said = Text(
        "校验发现 {n} 项，其中 {explained} 项已说明理由。", "Findings: {n}, of which {explained} explained."
    )
    return said.format(n=len(findings), explained=sum(finding.explained for finding in findings))


def overall(found: Validation) -> list[Check]:
    """None without a finding, so that sound data leave a standard's list of requirements as it is."""
    if not found.findings:
        return []
    status, detail = _status(found.findings), _detail(found.findings)
    return [
        Check(id=CHECK, clause="ISO 14044 4.3.3.2", title=_TITLE, status=status, detail=detail, public=True)
    ]


def answered(requirement: Requirement, found: Validation) -> Check:
    """A standard's own requirement that some of the rules answer for."""
    rules = {rule.id for rule in found.applied if rule.check == requirement.id}
    if not rules:
        return requirement.check(
            "missing", Text("缺少校验所需的数据。", "The data for this test are not given.")
        )
    findings = [finding for finding in found.open if finding.rule in rules]
    said = Text.join((finding.what for finding in findings if not finding.licensed), Text("；", "; "))
    check = requirement.check("review", said + Text("。", ".")) if findings else requirement.check("pass")
    return replace(check, public=check.public and not findings)
