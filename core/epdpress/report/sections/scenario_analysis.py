"""Sections on scenarios. All are confidential: a change, beside its effect, tells what the inventory is."""

from collections.abc import Iterable, Iterator, Sequence

from epdpress.model.analysis import ScenarioResult, tenths
from epdpress.model.results import Impact
from epdpress.model.text import Text
from epdpress.report import cells, labels
from epdpress.report.blocks import Block, Chart, Content, Interval, Intervals, Paragraph, Series, Span, Table
from epdpress.report.sections.contributions import drawn, starred
from epdpress.report.sections.impacts import chosen, legend
from epdpress.rules.assessment import Assessment

Rows = list[tuple[Content, ...]]
_SCENARIOS_A_TABLE = 4
_BASE = Text("基准", "Base")
_SCENARIO = Text("情景", "Scenario")
_NOT_COMPARABLE = Span(Text("不可比", "not comparable"), "number")
_WHY_NOT = Text(
    "不可比：一方缺少另一方具有的数据，或双方均未评估，其差值不是削减量。",
    "Not comparable: one side lacks data that the other has, or neither is assessed, "
    "so their difference is no saving.",
)


def scenarios(assessment: Assessment, indicators: Iterable[str] | None = None) -> list[Block]:
    """Each scenario's changes and results, by default for the main indicators. The chart shows the
    headline."""
    found = assessment.analysis.scenarios if assessment.analysis else ()
    impacts = chosen(assessment, assessment.main_indicators if indicators is None else indicators)
    if not found or not impacts:
        return []
    first = assessment.headline if assessment.headline in impacts else impacts[0]
    licensed = any(scenario.licensed for scenario in found)
    return [
        _edits(found),
        *_chart(found, first, licensed),
        *_results(assessment, found, impacts, licensed),
        *_paired(found, first, licensed),
    ]


def _edits(found: Sequence[ScenarioResult]) -> Table:
    rows, notes = Rows(), []
    for scenario in found:
        rows.append((scenario.name,))
        for edit in scenario.edits:
            rows.append((cells.typeset(edit.name), edit.before or cells.DASH, edit.after or cells.DASH))
        rows += [] if scenario.edits else [(Text("无改动", "Nothing changes"), cells.DASH, cells.DASH)]
        notes += [scenario.name + Text("：", ": ") + scenario.description] if scenario.description else []
    header = (Text("改动", "Change"), _BASE, _SCENARIO)
    caption = Text("各情景的改动", "What each scenario changes")
    return Table(caption, header, tuple(rows), tuple(notes), confidential=True)


def _share(change: float | None, impact: Impact) -> float | None:
    return change / abs(impact.total.value) if change is not None and impact.total.value else None


def _signed(span: Span, value: float) -> Span:
    return Span("+" + span.text, "number") if value > 0 and span.text.en[0].isdigit() else span


def _chart(found: Sequence[ScenarioResult], impact: Impact, licensed: bool) -> list[Block]:
    name = impact.indicator.id
    totals = [impact.total, *(scenario.totals[name] for scenario in found)]
    if all(total.status == "not-assessed" for total in totals):
        return []
    titles = (_BASE, *(scenario.name for scenario in found))
    names, values = list(map(starred, titles, totals)), list(map(drawn, totals))
    unit, notes = cells.unit(impact.indicator.unit), legend(x for x in totals if x.status == "partial")
    for number, scenario in enumerate(found, 1):
        if scenario.differences[name] is None:
            names[number] = labels.bracketed(names[number], _NOT_COMPARABLE.text)
    if licensed:
        shares = (_share(scenario.differences[name], impact) for scenario in found)
        names, values = names[1:], [share and cells.rough(100 * share) for share in shares]
        unit, notes = Text("相对基准的变化（%）", "Change from the base (%)"), (*notes, labels.ROUGH)
    caption = Text("各情景的{name}", "{name} by scenario").format(name=labels.indicator(impact.indicator))
    series = (Series(impact.indicator.name, tuple(values)),)
    return [Chart(caption, "bars", tuple(names), series, unit, notes, confidential=True)]


def _cell(scenario: ScenarioResult, impact: Impact, licensed: bool) -> Content:
    total, change = scenario.totals[impact.indicator.id], scenario.differences[impact.indicator.id]
    value = None if licensed and total.status != "not-assessed" else cells.result(total)
    if change is None:
        return cells.lines((value, None if total.status == "not-assessed" else _NOT_COMPARABLE))
    if (share := _share(change, impact)) is None:
        return value or cells.LICENSED
    star = "*" if licensed and total.status == "partial" else ""
    return cells.lines(
        (value, Span(_signed(cells.percent(share, licensed), share).text + f" %{star}", "number"))
    )


def _results(
    assessment: Assessment, found: Sequence[ScenarioResult], impacts: Sequence[Impact], licensed: bool
) -> Iterator[Table]:
    caption = Text("各情景的结果及其相对基准的变化（每 {unit}）", "Scenarios against the base, per {unit}")
    caption = caption.format(unit=labels.functional_unit(assessment))
    for start in range(0, len(found), _SCENARIOS_A_TABLE):
        part = found[start : start + _SCENARIOS_A_TABLE]
        rows = by_method(
            assessment,
            [(x, (cells.result(x.total), *(_cell(each, x, licensed) for each in part))) for x in impacts],
        )
        totals = [r for x in impacts for r in (x.total, *(each.totals[x.indicator.id] for each in part))]
        notes = [*legend(totals), *([labels.ROUGH] if licensed else [])]
        if any(each.differences[x.indicator.id] is None for x in impacts for each in part):
            notes.append(_WHY_NOT)
        header = (labels.INDICATOR, labels.UNIT, _BASE, *(each.name for each in part))
        named = labels.bracketed(caption, Text("续", "continued")) if start else caption
        yield Table(named, header, rows, tuple(notes), confidential=True)


def by_method(
    assessment: Assessment, lines: Sequence[tuple[Impact, tuple[Content, ...]]]
) -> tuple[tuple[Content, ...], ...]:
    """A row for each indicator, under its method's name if there are several."""
    names = {method.id: method.name for method in assessment.inputs.methods}
    several, rows, last = len({impact.indicator.method for impact, _ in lines}) > 1, Rows(), ""
    for impact, values in lines:
        if several and impact.indicator.method != last:
            rows.append((names[last := impact.indicator.method],))
        rows.append((labels.indicator(impact.indicator), cells.unit(impact.indicator.unit), *values))
    return tuple(rows)


def in_tens(share: float) -> Span:
    """In per cent. With one uncertain row, the part without uncertainty tells that row's share."""
    return Span(Text.of({0: "< 5", 10: "> 95"}.get(tenths(share), f"≈ {10 * tenths(share)}")), "number")


def _of_draws(share: float, licensed: bool) -> Span:
    """Never rounded up to a certainty. How often one side wins tells the ratio of the two sides' factors."""
    if licensed and 0 < share < 1:
        return in_tens(share)
    return Span(Text.of("> 99.9"), "number") if 0.9995 <= share < 1 else cells.percent(share)


def _paired(found: Sequence[ScenarioResult], impact: Impact, licensed: bool) -> list[Block]:
    pairs = [(each, pair) for each in found if (pair := each.paired.get(impact.indicator.id))]
    if not pairs:
        return []
    name, unit = labels.indicator(impact.indicator), cells.unit(impact.indicator.unit)
    said = Text(
        "每次蒙特卡洛抽样中，情景与基准使用相同的随机数，两者共有的不确定性因此相互抵消。"
        "差值的区间含 0 时，不能断定哪一方更低。",
        "In each Monte Carlo draw a scenario and the base share their random numbers, so their common "
        "uncertainty cancels. Where the interval of the difference holds 0, neither is surely lower.",
    )
    rows, intervals, notes = Rows(), [], list(legend([impact.total]))
    for scenario, pair in pairs:
        ends = [pair.percentiles[point] for point in (2.5, 50.0, 97.5)]
        figures = (cells.LICENSED if licensed else _signed(cells.number(end), end) for end in ends)
        rows.append(
            (scenario.name, _of_draws(pair.lower, licensed), _of_draws(pair.higher, licensed), *figures)
        )
        intervals.append(Interval(scenario.name, *ends))
        if scenario.refused:
            note = Text(
                "{name}：有 {n} 次抽样无法计算，未计入。",
                "{name}: draws left out, for want of a result: {n}.",
            )
            notes.append(note.format(name=scenario.name, n=scenario.refused))
    header = (
        _SCENARIO,
        Text("低于基准情景的概率（%）", "Probability below the base (%)"),
        Text("高于基准情景的概率（%）", "Probability above the base (%)"),
        Text("差值，2.5 % 分位", "Difference, 2.5 %"),
        Text("差值，中位数", "Difference, median"),
        Text("差值，97.5 % 分位", "Difference, 97.5 %"),
    )
    caption = Text("{name}的配对比较（{unit}）", "{name}: paired comparison, in {unit}").format(
        name=name, unit=unit
    )
    blocks: list[Block] = [
        Paragraph(said, confidential=True),
        Table(caption, header, tuple(rows), tuple(notes), confidential=True),
    ]
    if not licensed:
        caption = Text(
            "情景与基准之差的中位数和 95 % 区间：{name}",
            "{name}: scenario less base, median and 95 % interval",
        ).format(name=name)
        blocks.append(
            Intervals(caption, tuple(intervals), 0, unit, legend([impact.total]), confidential=True)
        )
    return blocks
