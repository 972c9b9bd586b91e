"""Results by the tags of rows."""

from collections.abc import Iterable, Sequence

from epdpress.model.results import Impact, Result
from epdpress.model.text import Text
from epdpress.report import cells, labels
from epdpress.report.blocks import Block, Content, Paragraph, Span, Table
from epdpress.report.sections.impacts import chosen, legend
from epdpress.rules.assessment import Assessment

_INDICATORS_A_TABLE = 4
TAG = Text("标签", "Tag")
UNTAGGED = Text("无标签的清单项", "Rows without a tag")
REPEATED = Text("减：在多个标签下重复计入的部分", "Less what is counted under more than one tag")
MEANING = Text(
    "每个标签包含带有它的清单项及其运输和供应链。",
    "A tag holds the rows that bear it, with their transport and supply chains.",
)
_WITHHELD = Text(
    "本研究使用许可数据，按标签的结果不予列出。",
    "The study draws on licensed data, so results by tag are not shown.",
)


def tags(assessment: Assessment, indicators: Iterable[str] | None = None) -> list[Block]:
    """Results by tag, if any row has one; by default those of the main indicators."""
    impacts = chosen(assessment, assessment.main_indicators if indicators is None else indicators)
    if not (impacts and impacts[0].tags):
        hidden = impacts and any(row.tags and row.in_total for row in assessment.results.rows)
        return [Paragraph(_WITHHELD, confidential=True)] if hidden else []
    caption = Text("按标签的结果（每 {unit}）", "Results by tag, per {unit}")
    caption = caption.format(unit=labels.functional_unit(assessment))
    return [
        _table(
            assessment,
            impacts[start : start + _INDICATORS_A_TABLE],
            labels.bracketed(caption, Text("续", "continued")) if start else caption,
            with_shares=len(impacts) == 1,
        )
        for start in range(0, len(impacts), _INDICATORS_A_TABLE)
    ]


def _table(assessment: Assessment, impacts: list[Impact], caption: Text, with_shares: bool) -> Table:
    lines: list[tuple[Content, Sequence[Result | None]]] = [
        *((tag, [impact.tags[tag] for impact in impacts]) for tag in impacts[0].tags),
        (Span(UNTAGGED, "muted"), [impact.untagged for impact in impacts]),
    ]
    if any(impact.tagged_twice.value for impact in impacts):
        twice = (impact.tagged_twice for impact in impacts)
        lines.append((Span(REPEATED, "muted"), [Result(0.0 - part.value, part.status) for part in twice]))
    lines.append((Span(labels.TOTAL, "strong"), [impact.total for impact in impacts]))
    total = impacts[0].total.value
    # Of a total that credits have thinned, a share says nothing.
    with_shares &= all(part.value >= 0 for part in (*impacts[0].tags.values(), impacts[0].untagged) if part)

    def share(part: Result | None) -> Span:
        return cells.percent(part.value / total if part and total and part.status != "not-assessed" else None)

    rows = tuple(
        (name, *map(cells.result, parts), *([share(parts[0])] if with_shares else []))
        for name, parts in lines
    )
    every = [impact.indicator for impact in assessment.results.impacts.values()]
    names = (
        labels.indicator(i.indicator)
        if len(impacts) == 1
        else labels.abbreviated(assessment, i.indicator, every)
        for i in impacts
    )
    header = (
        TAG,
        *(
            labels.bracketed(name, cells.unit(i.indicator.unit))
            for name, i in zip(names, impacts, strict=True)
        ),
        *([Text("比例（%）", "Share (%)")] if with_shares else []),
    )
    notes = (MEANING, *legend(part for _, parts in lines for part in parts))
    return Table(caption, header, rows, notes, confidential=True)
