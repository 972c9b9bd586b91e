"""How a report stands for several products or sites, and how far these lie apart."""

from collections.abc import Iterator

from epdpress.model.averaging import Averaging
from epdpress.model.numbers import decimals
from epdpress.model.results import Impact
from epdpress.model.text import Text
from epdpress.report import cells, labels
from epdpress.report.blocks import Block, Content, Facts, Heading, Paragraph, Span, Table
from epdpress.rules.assessment import Assessment

ANCHOR = "averaging"
_BASES = {
    "weighted-average": Text(
        "本文件的结果是 {n} 个成员按{weight}加权的平均值。每个成员先按各自的数据单独计算。",
        "The results in this document are the average of {n} members, weighted by {weight}. "
        "Each member is first calculated from its own data.",
    ),
    "representative": Text(
        "本文件的结果是代表性产品 {chosen} 的结果，它代表 {n} 个成员。",
        "The results in this document are those of {chosen}, the representative product of {n} members.",
    ),
    "worst-case": Text(
        "本文件的结果是最不利情形 {chosen} 的结果：在 {n} 个成员中，其{indicator}最高。",
        "The results in this document are those of {chosen}, the worst case: "
        "of {n} members, it has the highest result for {indicator}.",
    ),
}
_BETWEEN = (Text("产品之间", "Between products"), Text("生产场所之间", "Between sites"))
_METHOD = Text(
    "差异是各产品或各生产场所的加权结果与本文件结果之差，以后者的百分数表示，列出最低值和最高值。"
    "生产场所的结果包含其产品组合的影响。这是本程序的算法。",
    "A variation is the weighted result of one product, or of one site, less the result in this document, "
    "as a percentage of the latter. The lowest and the highest are given. A site's result includes "
    "the effect of its mix of products. This way of calculating it is our own.",
)


def _deviation(value: float, declared: float) -> Text:
    figures = decimals(100 * (value - declared) / abs(declared), 0)
    return Text.of(f"{'+' if float(figures) > 0 else ''}{figures if float(figures) else 0} %")


def _range(facts: Averaging, column: int, impact: Impact, stage: str) -> Span:
    declared = impact.all_stages[stage] if stage else impact.total
    if declared.status == "not-assessed":
        return cells.result(declared)
    values = facts.groups(column, impact.indicator.id, stage).values()
    if not declared.value:
        return cells.NO_NUMBER if any(values) else Span(Text.of("0 %"), "number")
    ends = dict.fromkeys(_deviation(value, declared.value) for value in (min(values), max(values)))
    return Span(Text.join(ends, Text(" 至 ", " to ")) + "*" * (declared.status == "partial"), "number")


def _columns(facts: Averaging) -> Iterator[tuple[int, Text, list[str]]]:
    """Those of the key in which the members differ."""
    for column, name in enumerate(facts.key):
        if len(values := list(dict.fromkeys(member.key[column] for member in facts.members))) > 1:
            yield column, _BETWEEN[column] if column < 2 else Text("{x}之间", "By {x}").format(x=name), values


def variations(
    assessment: Assessment, indicator: str | None = None, stage: str = ""
) -> list[tuple[Text, Span]]:
    """Between products and between sites, each with its name."""
    if (facts := assessment.averaging) is None:
        return []
    impact = assessment.results.impacts[indicator] if indicator else assessment.headline
    of = impact.indicator.abbreviation + (f", {stage}" if stage else "")
    said = Text("{between}的差异（{of}）", "Variation {lower} ({of})")
    return [
        (said.format(between=name, lower=name.en.lower(), of=of), _range(facts, n, impact, stage))
        for n, name, _ in _columns(facts)
    ]


def averaging(assessment: Assessment, indicator: str | None = None, stage: str = "") -> list[Block]:
    """Nothing for a single product. `indicator` and `stage` choose the result whose variation leads."""
    if (facts := assessment.averaging) is None:
        return []
    impacts, columns = assessment.results.impacts, list(_columns(facts))
    leading = impacts[indicator] if indicator else assessment.headline
    said = _BASES[facts.basis].format(
        n=len(facts.members),
        weight=Text("产量", "their output"),
        chosen=" / ".join(facts.chosen),
        indicator=labels.indicator(assessment.headline.indicator),
    )
    rows: list[tuple[Text, Content]] = [
        (
            Text("涵盖的产品", "Products covered") if n == 0 else Text("涵盖的生产场所", "Sites covered"),
            Text.join(values),
        )
        for n, _, values in columns
        if n < 2
    ]
    rows += variations(assessment, indicator, stage)
    blocks: list[Block] = [Paragraph(said), *map(Paragraph, facts.reason)]
    if not columns:
        return blocks
    blocks += [Facts(tuple(rows)), Paragraph(Span(_METHOD, "muted"))]
    main = [impacts[name] for name in assessment.main_indicators]
    if len(main) > 1:
        lines: list[tuple[Content, ...]] = [
            (labels.indicator(impact.indicator), *(_range(facts, n, impact, "") for n, _, _ in columns))
            for impact in main
        ]
        caption = Text("各指标合计值的差异", "Variation of each indicator's total")
        blocks.append(Table(caption, (labels.INDICATOR, *(name for _, name, _ in columns)), tuple(lines)))
    return [*blocks, _members(facts, leading, stage)]


def with_heading(assessment: Assessment) -> list[Block]:
    blocks = averaging(assessment)
    return [Heading(ANCHOR, Text("平均方法与差异", "Averaging and variation")), *blocks] if blocks else []


def _members(facts: Averaging, impact: Impact, stage: str) -> Table:
    declared = impact.all_stages[stage] if stage else impact.total
    rows: list[tuple[Content, ...]] = []
    for member in facts.members:
        own = member.result(impact.indicator.id, stage)
        known = declared.value and own.status != "not-assessed"
        deviation = Span(_deviation(own.value, declared.value), "number") if known else cells.NO_NUMBER
        output: tuple[Content, ...] = (
            (cells.quantity(member.weight), cells.percent(member.share)) if facts.weight else ()
        )
        rows.append((Text.of(member.label), *output, cells.result(own), deviation))
    result = impact.indicator.abbreviation + (f", {stage}" if stage else "")
    header = (
        Text("成员", "Member"),
        *((Text("产量", "Output"), Text("权重（%）", "Weight (%)")) if facts.weight else ()),
        labels.bracketed(result, cells.unit(impact.indicator.unit)),
        Text("差异", "Variation"),
    )
    return Table(
        Text("各成员的权重与结果", "Each member's weight and result"), header, tuple(rows), confidential=True
    )
