"""How a report stands for several products or sites, and how far these lie apart."""

from collections.abc import Iterator
from dataclasses import replace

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
        "本文件的结果是{covered}按产量加权的平均值。各自的结果先按其自身的数据分别计算。",
        "The results in this document are the average of {covered}, weighted by their output. "
        "Each is first calculated from its own data.",
    ),
    "representative": Text(
        "本文件的结果是代表性产品（{chosen}）的结果，代表{covered}。",
        "The results in this document are those of a representative product ({chosen}), for {covered}.",
    ),
    "worst-case": Text(
        "本文件的结果是最不利情形（{chosen}）的结果：在{covered}中，其{indicator}最高。",
        "The results in this document are those of the worst case ({chosen}): "
        "of {covered}, it has the highest result for {indicator}.",
    ),
}
_PRODUCTS, _SITES = Text("产品", "products"), Text("生产场所", "sites")
_METHOD = Text(
    "差异是各产品或各生产场所的加权结果与本文件结果之差，以后者的百分数表示，列出最低值和最高值。"
    "生产场所的结果包含其产品组合的影响。此算法为本软件所设。",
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


def _columns(facts: Averaging) -> Iterator[tuple[int, Text, list[Text]]]:
    """Those of the key in which the members differ, each with what it tells apart and their names."""
    for column, name in enumerate(facts.key):
        values = list(dict.fromkeys(facts.names(member.key)[column] for member in facts.members))
        if len(values) > 1:
            yield (
                column,
                _SITES if column == facts.site_column else Text.of(name) if column else _PRODUCTS,
                values,
            )


def _covered(facts: Averaging) -> Text:
    """Such as 30 products at 2 sites."""
    counts = {kind: len(values) for _, kind, values in _columns(facts)}
    products, sites = Text(" {p} 种产品", "{p} products"), Text(" {s} 个生产场所", "{s} sites")
    if counts.keys() == {_PRODUCTS, _SITES}:
        said = Text(" {s} 个生产场所的 {p} 种产品", "{p} products at {s} sites")
    else:
        other = Text(" {n} 组数据", "{n} sets of data")
        said = products if counts.keys() == {_PRODUCTS} else sites if counts.keys() == {_SITES} else other
    return said.format(p=counts.get(_PRODUCTS), s=counts.get(_SITES), n=len(facts.members))


def variations(
    assessment: Assessment, indicator: str | None = None, stage: str = ""
) -> list[tuple[Text, Span]]:
    """Between products and between sites, each with its name."""
    if (facts := assessment.averaging) is None:
        return []
    impact = assessment.results.impacts[indicator] if indicator else assessment.headline
    of = impact.indicator.abbreviation + (f", {stage}" if stage else "")
    said = Text("{kind}之间的差异（{of}）", "Variation between {kind} ({of})")
    return [
        (said.format(kind=kind, of=of), _range(facts, n, impact, stage)) for n, kind, _ in _columns(facts)
    ]


def averaging(assessment: Assessment, indicator: str | None = None, stage: str = "") -> list[Block]:
    """How an average over a range was made, and its variation. It is empty for a single product.

    The variation is given first for the main result, or for `indicator` in `stage` if these are named.
    """
    if (facts := assessment.averaging) is None:
        return []
    impacts, columns = assessment.results.impacts, list(_columns(facts))
    leading = impacts[indicator] if indicator else assessment.headline
    said = _BASES[facts.basis].format(
        covered=_covered(facts),
        chosen=Text.join(facts.names(facts.chosen), Text("，", ", ")),
        indicator=labels.indicator(assessment.headline.indicator),
    )
    covered = Text("涵盖的{kind}", "The {kind} covered")
    rows: list[tuple[Text, Content]] = [
        (covered.format(kind=kind), Text.join(names)) for _, kind, names in columns
    ]
    rows += ((name, replace(span, style="plain")) for name, span in variations(assessment, indicator, stage))
    blocks: list[Block] = [Paragraph(said), *map(Paragraph, facts.reason)]
    if not columns:
        return blocks
    blocks += [Facts(tuple(rows)), Paragraph(Span(_METHOD, "muted"))]
    main = [impacts[x] for x in assessment.main_indicators if impacts[x].total.status != "not-assessed"]
    if len(main) > 1:
        lines: list[tuple[Content, ...]] = [
            (labels.indicator(impact.indicator), *(_range(facts, n, impact, "") for n, _, _ in columns))
            for impact in main
        ]
        caption = Text("各指标合计值的差异", "Variation of each indicator's total")
        between = Text("{kind}之间", "Between {kind}")
        blocks.append(
            Table(
                caption,
                (labels.INDICATOR, *(between.format(kind=kind) for _, kind, _ in columns)),
                tuple(lines),
            )
        )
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
        rows.append(
            (Text.join(facts.names(member.key), Text("，", ", ")), *output, cells.result(own), deviation)
        )
    result = impact.indicator.abbreviation + (f", {stage}" if stage else "")
    header = (
        Text("产品与生产场所", "Product and site") if facts.site_column else Text("名称", "Name"),
        *((Text("产量", "Output"), Text("权重（%）", "Weight (%)")) if facts.weight else ()),
        labels.bracketed(result, cells.unit(impact.indicator.unit)),
        Text("差异", "Variation"),
    )
    return Table(
        Text("参与平均的各项权重与结果", "The weights and results behind the declared result"),
        header,
        tuple(rows),
        confidential=True,
    )
