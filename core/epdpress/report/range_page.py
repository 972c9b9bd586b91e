"""A range as one group: its table of products, and the page that leads to their reports."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial

from epdpress.model.results import Result, add_up
from epdpress.model.standard import Member
from epdpress.model.text import Text
from epdpress.report import cells, finish, labels
from epdpress.report.blocks import Block, Content, Document, Heading, Note, Paragraph, Span, Table
from epdpress.report.compose import notices
from epdpress.report.edition import THE_RANGE, Edition, Entry
from epdpress.report.range_json import range_json
from epdpress.report.summary import RESULTS_FILE, entry
from epdpress.rules.assessment import Assessment
from epdpress.rules.checks import verdict
from epdpress.rules.licensing import is_rounded
from epdpress.rules.range_assessment import RangeAssessment

_REPORTS = Text("各产品的报告", "The products' reports")
_MEMBERS = Text("各成员的结果", "Each member's results")
_CONFORMITY, _PER = Text("符合性", "Conformity"), Text("功能单位", "Functional unit")
# More stages than these do not fit beside a name.
_MOST_STAGES = 6


def _mean(indicator: str, members: Sequence[Member], own: Sequence[Assessment], stage: str) -> Span:
    parts = []
    for member, found in zip(members, own, strict=True):
        if impact := found.results.impacts.get(indicator):
            result = impact.all_stages.get(stage, Result(0)) if stage else impact.total
            parts.append(replace(result, value=result.value * member.share))
    return cells.result(add_up(parts) if parts else Result(0, "not-assessed"))


def _table(
    found: RangeAssessment,
    first_column: Sequence[Text],
    groups: Sequence[tuple[Sequence[Content], Sequence[Member], str]],
    caption: Text | None,
) -> Table:
    """The main result of each group of members by stage. It needs no report to be worked out."""
    indicator, results = found.first.headline.indicator, found.first.results
    parts = {part for stage in results.all_stages for part in stage.sum_of}
    stages = [s for s in results.all_stages if s.declared and s.id not in parts and not s.zero]
    stages = stages if 1 < len(stages) <= _MOST_STAGES else []
    units = {cells.quantity(one.results.functional_unit.amount).text for one in found.members.values()}
    rows = []
    for names, members, report in groups:
        own = [found.members[member.key] for member in members]
        # A mean of rounded figures may miss the report's own last digit.
        if report and is_rounded(own[0].results):
            members, own = [replace(members[0], share=1)], [found.reports[report]]
        figure = partial(_mean, indicator.id, members, own)
        per = [cells.quantity(own[0].results.functional_unit.amount).text] if len(units) > 1 else []
        status = cells.status(verdict([check for one in own for check in one.checks]))
        counted, beside = ([figure(s.id) for s in stages if s.in_total == side] for side in (True, False))
        rows.append((*names, *per, *counted, figure(""), *beside, status))
    counted_names, beside_names = ([s.title for s in stages if s.in_total == side] for side in (True, False))
    header = (
        *first_column,
        *[_PER] * (len(units) > 1),
        *counted_names,
        labels.TOTAL,
        *beside_names,
        _CONFORMITY,
    )
    per_unit = Text("每 {unit}", "per {unit}").format(unit=next(iter(units)) if len(units) == 1 else _PER)
    said = Text("{name}，{unit}，{per}。", "{name}, in {unit} {per}.")
    note = said.format(name=labels.indicator(indicator), unit=cells.unit(indicator.unit), per=per_unit)
    starred = any(isinstance(cell, Span) and cell.text.en.endswith("*") for row in rows for cell in row)
    star = [Text("带星号的结果不完整。", "A star marks a partial result.")] * starred
    return Table(caption, header, tuple(rows), (note, *star))


def members_table(found: RangeAssessment) -> Table:
    groups = [((Text.of(member.label),), (member,), "") for member in found.inputs.members]
    return replace(_table(found, [Text("成员", "Member")], groups, None), confidential=True)


def reports_table(found: RangeAssessment) -> Table:
    reports = found.inputs.reports
    numbered = any(report.number for report in reports.values())
    groups = [
        (
            (Span(Text.of(report.label), report=name), *[cells.given(report.number)] * numbered),
            report.members,
            name,
        )
        for name, report in reports.items()
    ]
    return _table(
        found, [Text("产品", "Product"), *[Text("报告编号", "Report number")] * numbered], groups, None
    )


def tables(found: RangeAssessment, whole: bool) -> Iterator[Block]:
    """That of the members only if it may be shown, and is not that of the reports."""
    reports = found.inputs.reports
    if reports:
        yield from (Heading("reports", _REPORTS), reports_table(found))
    if whole and len(reports) != len(found.members):
        yield from (Heading("members", _MEMBERS), members_table(found))


def size(found: RangeAssessment) -> Text:
    members = Text("本系列有 {n} 个成员。", "Members of this range: {n}.").format(n=len(found.members))
    reports = Text("产品报告共 {n} 份。", " Reports on its products: {n}.").format(
        n=len(found.inputs.reports)
    )
    return members + (reports if found.inputs.reports else "")


def front(found: RangeAssessment, average: Edition | None, confidential: bool, version: str) -> Edition:
    """The average's edition with the range's tables in its summary, or a page of those alone."""
    first = found.first
    whole = confidential or all(one.study.disclosure == "open" for one in found.members.values())
    listed = [replace(block, confidential=False) for block in tables(found, whole)]
    files: Mapping[str, bytes] = {RESULTS_FILE: range_json(found, whole, brief=True).encode()}
    if average:
        summary, *others = average.documents
        end = next(n for n, b in enumerate(summary.blocks) if isinstance(b, Heading) and b.id == "documents")
        summary = replace(summary, blocks=(*summary.blocks[:end], *listed, *summary.blocks[end:]))
        return replace(average, documents=(summary, *others), files={**average.files, **files})
    illustrative = any(one.illustrative for one in found.members.values())
    worst = next(one for one in found.members.values() if one.verdict == found.verdict)
    blocks = (Paragraph(size(found)), *listed)
    return Edition(
        study=found.inputs.folder.resolve().name,
        version=version,
        entry=replace(
            _unlinked(entry(worst)),
            title=found.inputs.title,
            product=found.inputs.title,
            owner=cells.given(first.study.owner.name),
            headline=Span(Text("见各产品的报告", "in each product's report"), "muted"),
            illustrative=illustrative,
        ),
        documents=(finish.numbered(Document("index", found.inputs.title, blocks, numbered=False)),),
        notices=notices(confidential, version, illustrative, found.verdict),
        files=files,
        confidential=confidential,
    )


def _unlinked(node: Entry) -> Entry:
    made: Entry = finish.rewrite(node, lambda x: replace(x, link="") if isinstance(x, Span) else x)
    return made


def of_range(edition: Edition, name: str, title: Text) -> Edition:
    """One product's report, at its own address and with a way back to its range."""
    summary, *others = edition.documents
    back = Note(
        (Text("本报告属于系列：", "This report belongs to the range: "), Span(title, report=THE_RANGE))
    )
    summary = replace(summary, blocks=(*summary.blocks, back))
    return replace(
        edition, study=f"{edition.study}-{name}", range=edition.study, documents=(summary, *others)
    )
