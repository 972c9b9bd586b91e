"""Sections on what would move a result: the tornado chart, and the improvement potentials."""

from dataclasses import dataclass

from epdpress.engine.chain import Chain, Link
from epdpress.engine.improvement_potentials import is_biogenic_return, is_handed_on
from epdpress.model.numbers import Rounded, signed, trimmed
from epdpress.model.results import Impact, Result, add_up
from epdpress.model.text import Text
from epdpress.report import cells, labels
from epdpress.report.blocks import Block, Content, Paragraph, Span, Swing, Table, Tornado
from epdpress.report.declared_unit import for_its_unit
from epdpress.report.sections.contributions import impact_of, intermediates, is_data, starred
from epdpress.report.sections.impacts import legend
from epdpress.rules.assessment import Assessment

_MOST, _MOST_DERIVED = 10, 5
_STEP = 0.1
_HELD = Text(
    "其余清单项保持不变：燃料减少时，另行列出的燃烧排放和按标准公式推算的清单项不随之改变。联动的效果须用情景分析。",
    "All other rows stay, even a fuel's emissions where they are a row of their own, and what a standard's "
    "formula derives from the row. It takes a scenario to move them together.",
)
_BIOGENIC = Text(
    "生物源 CO₂ 的吸收与排放同增同减，不单独列出。",
    "Biogenic CO₂ is left out, since its uptake and its release move together.",
)
_DERIVED = Text(
    "由标准的公式算得，只能随公式的输入下降，不参与排序",
    "Set by the standard's formulas: these fall only with their inputs, so are not ranked",
)


@dataclass(frozen=True)
class _Moved:
    """Changes of the result."""

    name: Text
    low: float | None
    high: float | None
    licensed: bool

    @property
    def reach(self) -> float:
        ends = (0, self.low or 0, self.high or 0)
        return max(ends) - min(ends)


def _potentials(assessment: Assessment, chain: Chain) -> list[Link]:
    """A supplier's aggregated result would only repeat the row that buys from it."""
    links = [link for own in chain.links.values() for link in own if is_data(assessment, link.row)]
    bought = {link.row.provider for link in links}
    return [link for link in links if link.row.kind != "impacts" or link.row.process not in bought]


def _whole(link: Link) -> Result:
    return add_up([each.flow for each in (link, *link.legs)])


def _licensed(link: Link) -> bool:
    return any(each.row.licensed for each in (link, *link.legs))


def _stated(assessment: Assessment, impact: Impact) -> list[_Moved]:
    name, found = impact.indicator.id, []
    for swing in assessment.analysis.swings if assessment.analysis else ():
        ends = (swing.at_low, swing.at_high)
        low, high = (end[name] - impact.total.value if end and name in end else None for end in ends)
        title = cells.typeset(swing.name)
        title = labels.bracketed(title, swing.process) if swing.process else title
        span = cells.quantity(swing.low, 3).text + Text(" 至 ", " to ") + cells.quantity(swing.high, 3).text
        found.append(_Moved(title + "\n" + cells.closed_up(span), low, high, swing.licensed))
    return found


def _stepped(assessment: Assessment, impact: Impact) -> list[_Moved]:
    chain = Chain(assessment.results, impact.indicator.id)
    return [
        _Moved(
            starred(labels.row_in_process(assessment, link.row), _whole(link)),
            chain.change(link, -_STEP),
            chain.change(link, _STEP),
            _licensed(link),
        )
        for link in _potentials(assessment, chain)
        if not is_biogenic_return(assessment.results, link.row)
        if not is_handed_on(assessment.results, link.row, _STEP)
    ]


def tornado(assessment: Assessment, indicator: str | None = None, stated_only: bool = False) -> list[Block]:
    """A tornado chart of each input over its stated range; without any, of each row ±10 %, unless
    `stated_only`."""
    impact = impact_of(assessment, indicator)
    total = impact.total.value
    if impact.total.status == "not-assessed":
        return []

    def moving(found: list[_Moved]) -> list[_Moved]:
        return sorted((x for x in found if x.reach > 1e-12 * abs(total)), key=lambda x: -x.reach)

    if ranked := moving(_stated(assessment, impact)):
        ends = Text("输入取下限", "Input at its low end"), Text("输入取上限", "Input at its high end")
        said = Text(
            "下图每次让一项输入取其不确定性范围的两端（最小值与最大值，或 95 % 区间），其余输入不变，"
            "重新计算整个研究。未给出不确定性的输入不在图中，但可能同样重要。",
            "Each input in turn is set to both ends of its stated range (its minimum and maximum, or its "
            "95 % interval), and the study is calculated again. Inputs that state no uncertainty are not "
            "shown, and may matter as much.",
        )
    elif not stated_only and (ranked := moving(_stepped(assessment, impact))):
        ends = Text("数量减少 10 %", "10 % less"), Text("数量增加 10 %", "10 % more")
        said = Text(
            "影响该指标的输入均未给出不确定性范围，因此下图每次让一个清单项增减 10 %。"
            "它表明结果对哪些清单项敏感，而不是结果有多大的不确定性。",
            "No stated range of uncertainty bears on this indicator, so each row in turn is moved by ±10 %. "
            "This shows what the result is sensitive to, not how uncertain it is. ",
        )
        said += _HELD
        if any(is_biogenic_return(assessment.results, row) for row in assessment.results.rows):
            said += Text("", " ") + _BIOGENIC
    else:
        return []
    shown, notes = ranked[:_MOST], list(legend([impact.total]))
    if len(ranked) > _MOST:
        note = Text("共 {n} 项，图中为影响最大的 {most} 项。", "The {most} widest of {n} are shown.")
        notes.append(note.format(n=len(ranked), most=_MOST))
    if any(x.low is None or x.high is None for x in shown):
        notes.append(
            Text("未评估：研究在该端无法计算。", "Not assessed: the study has no result at that end.")
        )
    relative = any(x.licensed for x in shown) or isinstance(total, Rounded)
    if relative and not total:
        return []

    def end(change: float | None, licensed: bool) -> float | None:
        if change is None or not relative:
            return None if change is None else total + change
        return cells.rough(100 * change / abs(total)) if licensed else 100 * change / abs(total)

    swings = tuple(Swing(x.name, end(x.low, x.licensed), end(x.high, x.licensed)) for x in shown)
    caption = Text("各项输入对{name}的影响", "{name}: the effect of each input")
    caption = caption.format(name=labels.indicator(impact.indicator))
    unit = (
        Text("结果的变化（%）", "Change of the result (%)") if relative else cells.unit(impact.indicator.unit)
    )
    notes += [labels.ROUGH] if any(x.licensed for x in shown) else []
    chart = Tornado(caption, 0 if relative else total, swings, ends, unit, tuple(notes), confidential=True)
    return [Paragraph(said, confidential=True), chart, _tornado_table(chart, shown)]


def _tornado_table(chart: Tornado, shown: list[_Moved]) -> Table:
    """Changes, since three digits of the results would not tell the smaller ones apart."""

    def change(end: float | None, licensed: bool) -> Span:
        if end is None:
            return Span(cells.NOT_ASSESSED, "number")
        return Span(Text.of(f"≈ {trimmed(end)}" if licensed else signed(end - chart.base)), "number")

    rows = tuple(
        (swing.label, change(swing.low, moved.licensed), change(swing.high, moved.licensed))
        for swing, moved in zip(chart.swings, shown, strict=True)
    )
    header = (Text("输入", "Input"), *(end + "\n" + (chart.unit or "") for end in chart.ends))
    base = Text("表中为相对于基准结果 {value} {unit} 的变化。", "Changes from the result of {value} {unit}.")
    notes = (base.format(value=cells.number(chart.base).text, unit=chart.unit),) if chart.base else ()
    return Table(chart.caption, header, rows, notes, confidential=True)


def improvements(assessment: Assessment, indicator: str | None = None, cut: float = _STEP) -> list[Block]:
    """Improvement potentials: what reducing each row by `cut` would save. Rows not assessed are
    listed, not ranked."""
    if not 0 < cut <= 1:
        raise ValueError(f"a cut is a fraction above 0 and up to 1, not {cut}")
    impact = impact_of(assessment, indicator)
    chain, total = Chain(assessment.results, impact.indicator.id), abs(impact.total.value)
    links = _potentials(assessment, chain)
    unknown = [link for link in links if link.row.cut_off or link.flow.status == "not-assessed"]
    # A row that bears nothing but its transport would only repeat that.
    known = [link for link in links if link not in unknown and link.flow.value]
    biogenic = [link for link in known if is_biogenic_return(assessment.results, link.row)]
    handed_on = [link for link in known if is_handed_on(assessment.results, link.row, cut)]
    left_out = {*biogenic, *handed_on}
    savings = [(link, -(chain.change(link, -cut) or 0)) for link in known if link not in left_out]
    gains = sorted((pair for pair in savings if pair[1] > 0), key=lambda pair: -pair[1])
    ranked = [pair for pair in gains if not pair[0].row.amount.figure]
    derived = [pair for pair in gains if pair[0].row.amount.figure]

    def item(link: Link) -> Content:
        owner = Span(labels.process(assessment, link.row.process), "muted")
        return cells.lines((labels.row(link.row), None if link.row.kind == "impacts" else owner))

    def amount(link: Link) -> Span:
        return cells.NO_NUMBER if link.row.kind == "impacts" else cells.quantity(link.row.scaled, 3)

    def line(rank: Content, link: Link, saving: float) -> tuple[Content, ...]:
        value = cells.result(Result(saving, _whole(link).status))
        share = cells.percent(saving / total if total else None, _licensed(link))
        return rank, item(link), amount(link), cells.LICENSED if _licensed(link) else value, share

    rows = [line(Text.of(number), *pair) for number, pair in enumerate(ranked[:_MOST], 1)]
    rows += [(_DERIVED,), *(line(cells.DASH, *pair) for pair in derived[:_MOST_DERIVED])] if derived else []
    if unknown:
        rows.append((Text("潜力未知，不参与排序", "Potential unknown, so not ranked"),))
    for link in unknown[:_MOST]:
        why = Text("已舍弃", "cut off") if link.row.cut_off else Text("未评估", "not assessed")
        rows.append((cells.DASH, item(link), amount(link), Span(why, "number"), cells.NO_NUMBER))
    if not rows:
        return []
    percent = trimmed(100 * cut)
    said = Text(
        "下表给出某一清单项连同其运输减少 {cut} % 时结果可削减的量，已精确计入供应链和循环，"
        "但未考虑技术上是否可行，例如构成产品的原料不能少于物料平衡所需。",
        "The table gives what one functional unit would save if a row, with its transport, were cut by "
        "{cut} %. It is exact, supply chains and loops included, but does not say what is feasible: "
        "a feedstock cannot fall below what the product holds. ",
    )
    said = for_its_unit(assessment, said)
    notes = [
        Text(
            "同一供应链上的清单项相互重叠，削减量不能相加。",
            "Rows on one supply chain overlap, so their savings do not add up.",
        ),
        *legend([impact.total]),
    ]
    if more := len(ranked[_MOST:]) + len(derived[_MOST_DERIVED:]):
        notes.append(Text("另有 {n} 项潜力更小。", "Rows with a smaller potential: {n}.").format(n=more))
    if rest := unknown[_MOST:]:
        names = Text.join((labels.row(link.row) for link in rest), Text("、", "; "))
        notes.append(Text("潜力未知的还有：{names}。", "Also unknown: {names}.").format(names=names))
    if any(saving < 0 for _, saving in savings):
        note = Text(
            "抵扣和吸收不在表中：减少它们会使结果升高。",
            "Credits and uptakes are left out, since cutting them raises the result.",
        )
        notes.append(note)
    notes += [_BIOGENIC] if biogenic else []
    notes += intermediates(link.row for link in handed_on)
    shown = (*ranked[:_MOST], *derived[:_MOST_DERIVED])
    notes += [labels.ROUGH] if any(_licensed(link) for link, _ in shown) else []
    caption = Text(
        "{name}的改进潜力（各减少 {cut} %）", "{name}: improvement potentials, by a cut of {cut} %"
    )
    header = (
        Text("序号", "Rank"),
        labels.ITEM,
        labels.PER_UNIT,
        labels.bracketed(Text("削减量", "Saving"), cells.unit(impact.indicator.unit)),
        Text("占结果的比例（%）", "Of the result (%)"),
    )
    caption = caption.format(name=labels.indicator(impact.indicator), cut=percent)
    return [
        Paragraph(said.format(cut=percent) + _HELD, confidential=True),
        Table(caption, header, tuple(rows), tuple(notes), confidential=True),
    ]
