"""The table of results by stage, which for modules reads as EPDs print it."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import groupby

from epdpress.model.numbers import scientific
from epdpress.model.results import Impact, Result
from epdpress.model.study import Stage
from epdpress.model.text import Text
from epdpress.report import cells, labels, stage_marks
from epdpress.report.blocks import Block, Content, Span, Table
from epdpress.report.sections.impacts import chosen, legend
from epdpress.rules.assessment import Assessment

_STAGES_A_TABLE = 5
# More columns of modules than this take a turned page.
_UPRIGHT = 7
_ROWS_A_PAGE = 14
# None is the total.
_Column = Stage | None


def results(
    assessment: Assessment,
    indicators: Iterable[str] | None = None,
    caption: Text | None = None,
    *,
    total: bool = True,
    notes: Iterable[Text | None] = (),
) -> list[Block]:
    """Results by stage, with their total unless `total` is false, and `notes` under the last table.

    Modules such as A1-A3 and D make one table in E notation. Many other stages continue in further tables.
    """
    found, impacts = assessment.results, chosen(assessment, indicators)
    stages = stage_marks.printed(found)
    plain = total and found.all_stages == found.stages and len(stages) <= _STAGES_A_TABLE
    modules = not plain and stage_marks.are_modules(stages)
    title = Text("{caption}（每 {unit}）", "{caption}, per {unit}").format(
        caption=caption or Text("环境影响结果", "Environmental impacts"),
        unit=labels.functional_unit(assessment),
    )
    counted = [stage for stage in stages if stage.in_total]
    each = len(stages) if modules else _STAGES_A_TABLE
    parts: list[list[_Column]] = [[*counted[n : n + each]] for n in range(0, len(counted), each)] or [[]]
    parts[-1] += [*([None] if total else []), *(stage for stage in stages if not stage.in_total)]
    tables: list[Table] = []
    several = len({impact.indicator.method for impact in impacts}) > 1
    for columns in parts:
        marks = [*stage_marks.notes(found, modules, total)] if columns is parts[-1] else []
        turned = modules and len(columns) > _UPRIGHT
        for own in _pages(impacts) if turned else [impacts]:
            named = labels.bracketed(title, Text("续", "continued")) if tables else title
            tables.append(_table(assessment, own, columns, named, marks, modules, several))
    return [*tables[:-1], replace(tables[-1], notes=(*tables[-1].notes, *filter(None, notes)))]


def _pages(impacts: Sequence[Impact]) -> list[list[Impact]]:
    """As many groups of indicators together as one turned page holds."""
    pages: list[list[Impact]] = [[]]
    for _, group in groupby(impacts, lambda impact: (impact.indicator.method, impact.indicator.group)):
        own = list(group)
        if pages[-1] and len(pages[-1]) + len(own) > _ROWS_A_PAGE:
            pages.append([])
        pages[-1] += own
    return pages


def _table(
    assessment: Assessment,
    impacts: Sequence[Impact],
    columns: Sequence[_Column],
    caption: Text,
    notes: list[Text],
    modules: bool,
    several_methods: bool,
) -> Table:
    mark, turned = stage_marks.not_declared(assessment), modules and len(columns) > _UPRIGHT
    methods = {method.id: method.name for method in assessment.inputs.methods}
    rows, shown, method = list[tuple[Content, ...]](), list[Result | None](), ""
    for impact in impacts:
        indicator, link = impact.indicator, cells.trail_link(impact.indicator.id)
        if several_methods and indicator.method != method:
            rows.append((methods[method := indicator.method],))
        values = [impact.all_stages.get(stage.id) if stage else impact.total for stage in columns]
        shown += values
        name = Text.of(indicator.abbreviation) if turned else labels.indicator(indicator)
        rows.append((name, cells.unit(indicator.unit), *(_cell(v, link, mark, modules) for v in values)))
    heads = (labels.TOTAL if s is None else Text.of(s.id) if modules else s.title for s in columns)
    marks = (*legend(filter(None, shown)), *([stage_marks.not_declared_note(mark)] if None in shown else []))
    if turned:
        names = (i.indicator.abbreviation + Text("：", ": ") + i.indicator.name for i in impacts)
        notes = [*notes, Text.join(dict.fromkeys(names), Text("；", "; ")) + Text("。", ".")]
    header = (labels.INDICATOR, labels.UNIT, *heads)
    return Table(caption, header, tuple(rows), (*marks, *notes), landscape=turned)


def _cell(result: Result | None, link: str, mark: str, modules: bool) -> Span:
    if result is None:
        return Span(Text.of(mark), "number")
    if not modules or result.status == "not-assessed":
        return cells.result(result, link)
    return Span(
        Text.of(scientific(result.value) + ("*" if result.status == "partial" else "")), "number", link
    )
