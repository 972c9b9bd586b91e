"""The section on Monte Carlo results. They are ranges of the totals, and as public as those."""

from collections.abc import Iterable

from epdpress.model.analysis import Simulation, UncertaintyRange
from epdpress.model.numbers import trimmed
from epdpress.model.results import Impact, Result
from epdpress.model.text import Text
from epdpress.report import cells, labels
from epdpress.report.analysis_json import rough_interval
from epdpress.report.blocks import Block, Bullets, Content, Histogram, Note, Paragraph, Span, Table
from epdpress.report.sections.impacts import chosen, legend
from epdpress.report.sections.scenario_analysis import by_method, in_tens
from epdpress.rules.assessment import Assessment

_LOW, _MEDIAN, _HIGH = 2.5, 50.0, 97.5
_RESULT = Text("计算结果", "Result")
_POINTS = {
    _LOW: Text("2.5 % 分位", "2.5 %"),
    _MEDIAN: Text("中位数", "Median"),
    _HIGH: Text("97.5 % 分位", "97.5 %"),
}
_LICENSED = Text(
    "抽样改变了许可数据的用量，精确的分布会泄露其因子，"
    "因此只给出 95 % 区间相对计算结果的偏差，保留一位有效数字。",
    "The draws move amounts of licensed data, whose factors an exact spread would give away. So only the "
    "95 % interval is given, as a deviation from the result, to one significant digit.",
)


def uncertainty(assessment: Assessment, indicators: Iterable[str] | None = None) -> list[Block]:
    """Monte Carlo results, by default of the main indicators, with a histogram. Empty without a
    simulation."""
    simulation = assessment.analysis and assessment.analysis.simulation
    impacts = chosen(assessment, assessment.main_indicators if indicators is None else indicators)
    if not simulation or not impacts:
        return []
    first = assessment.headline if assessment.headline in impacts else impacts[0]
    blocks: list[Block] = [Paragraph(_setting(simulation))]
    blocks += [Bullets(simulation.notes)] if simulation.notes else []
    if (spread := simulation.spreads.get(first.indicator.id)) and spread.counts:
        blocks += _headline(assessment, first, spread)
    return [*blocks, _table(assessment, simulation, impacts)]


def _relative_ends(impact: Impact, spread: UncertaintyRange) -> list[Span]:
    """All that is shown of a spread that would give a licensed factor away."""
    ends = rough_interval(spread, impact.total.value)
    signed = (f"≈ {'+' * (end > 0)}{trimmed(100 * end)} %" for end in ends or ())
    return [Span(Text.of(text), "number") for text in signed] or [cells.LICENSED] * 2


def _setting(simulation: Simulation) -> Text:
    said = Text(
        "蒙特卡洛模拟共抽样 {draws} 次（随机种子 {seed}），本研究有 {inputs} 项输入按所给的分布抽样。",
        "Monte Carlo simulation with {draws} draws (seed {seed}). Inputs of the study drawn from their "
        "stated distributions: {inputs}.",
    ).format(draws=simulation.draws, seed=simulation.seed, inputs=simulation.inputs)
    if simulation.libraries:
        more = Text(
            "数据库 {names} 自带的不确定性也参与抽样。", " The uncertainty that {names} states is drawn too."
        )
        said += more.format(names=Text.join(simulation.libraries))
    if simulation.refused:
        more = Text("有 {n} 次抽样无法计算，未计入。", " Draws left out, for want of a result: {n}.")
        said += more.format(n=simulation.refused)
    return said + Text(
        "其余数据、特征化因子和建模选择均视为确定，因此实际的不确定性可能更大。",
        " All other data, the characterization factors and the modelling choices are held fixed, "
        "so the true uncertainty may be larger.",
    )


def _headline(assessment: Assessment, impact: Impact, spread: UncertaintyRange) -> list[Block]:
    name, unit = labels.indicator(impact.indicator), cells.unit(impact.indicator.unit)
    low, high = (
        cells.result(Result(spread.percentiles[point], spread.status)).text for point in (_LOW, _HIGH)
    )
    said = Text(
        "在 95 % 的模拟结果中，{name}介于 {low} 与 {high} {unit} 之间。",
        "{name} lies between {low} and {high} {unit} in 95 % of the draws.",
    )
    blocks: list[Block] = [Paragraph(said.format(name=name, low=low, high=high, unit=unit))]
    if spread.licensed:
        low, high = (end.text for end in _relative_ends(impact, spread))
        said = Text(
            "在 95 % 的模拟结果中，{name}相对计算结果的偏差介于 {low} 与 {high} 之间。",
            "In 95 % of the draws, {name} differs from its result by between {low} and {high}.",
        )
        blocks = [Paragraph(said.format(name=name, low=low, high=high))] if impact.total.value else []
    if spread.unstated >= 0.05:
        said = Text(
            "按绝对值计，该结果有 {share} % 来自未给出不确定性的数据，这部分在抽样中保持不变。",
            "Of this result, by absolute values, {share} % comes from data that state no uncertainty "
            "and that no draw moves.",
        )
        blocks.append(Note(said.format(share=in_tens(spread.unstated).text), "warning"))
    if spread.licensed:
        return blocks
    notes = list(legend([impact.total]))
    if any(spread.outside):
        note = Text(
            "另有 {below} 次抽样低于、{above} 次高于图示范围。",
            "Draws beyond the range shown: {below} below it and {above} above.",
        )
        notes.append(note.format(below=spread.outside[0], above=spread.outside[1]))
    marks = ((_RESULT, impact.total.value), *((_POINTS[p], spread.percentiles[p]) for p in (_LOW, _HIGH)))
    caption = Text("{name}的概率分布", "{name}: distribution of the draws").format(name=name)
    return [*blocks, Histogram(caption, spread.edges, spread.counts, marks, unit, tuple(notes))]


def _table(assessment: Assessment, simulation: Simulation, impacts: list[Impact]) -> Table:
    lines, notes = [], list(legend(impact.total for impact in impacts))
    for impact in impacts:
        spread = simulation.spreads.get(impact.indicator.id)
        figures: list[Content] = [cells.NO_NUMBER] * 6
        if spread and spread.counts:
            values = (spread.mean, spread.sd, *(spread.percentiles[point] for point in _POINTS))
            figures = [cells.result(Result(value, spread.status)) for value in values]
            if spread.licensed:
                low, high = _relative_ends(impact, spread)
                figures = [cells.LICENSED, cells.LICENSED, low, cells.LICENSED, high]
                notes += [] if _LICENSED in notes else [_LICENSED]
            figures.append(in_tens(spread.unstated))
        lines.append((impact, (cells.result(impact.total), *figures)))
    notes.append(
        Text(
            "未给出不确定性的部分：结果中（按绝对值计）来自未给出不确定性的数据的比例。它越大，所列区间越偏窄。"
            "一个清单项只要有一项输入参与抽样即算作已抽样，其背景数据和其余输入仍可能被视为确定。",
            "Not drawn: the share of the result, by absolute values, from data that state no uncertainty. "
            "The larger it is, the more the interval understates. A row counts as drawn if any one input "
            "of it is, though its background data and its other inputs may still be held fixed.",
        )
    )
    if any(values[1] == cells.NO_NUMBER for _, values in lines):
        note = Text(
            "— 没有参与抽样的输入影响该指标：其不确定性未知，而不是零。",
            "— No input that was drawn bears on this indicator. Its uncertainty is unknown, not zero.",
        )
        notes.append(note)
    header = (
        labels.INDICATOR,
        labels.UNIT,
        _RESULT,
        Text("均值", "Mean"),
        Text("标准差", "SD"),
        *_POINTS.values(),
        Text("未给出不确定性的部分（%）", "Not drawn (%)"),
    )
    caption = Text("蒙特卡洛模拟结果（每 {unit}）", "Monte Carlo results, per {unit}")
    caption = caption.format(unit=labels.functional_unit(assessment))
    return Table(caption, header, by_method(assessment, lines), tuple(notes))
