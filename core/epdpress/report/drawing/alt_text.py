"""What a drawing says, in words, for those who cannot see it."""

import re

from epdpress.model.numbers import significant
from epdpress.model.text import Lang, Text
from epdpress.report.blocks import (
    Boundary,
    Branch,
    Chart,
    Drawing,
    Flowchart,
    Histogram,
    Intervals,
    Plot,
    Sankey,
    Tornado,
)
from epdpress.report.drawing.values import apart, columns, shares

NOT_ASSESSED = Text("未评估", "not assessed")
ALL_ZERO = Text("均为 0", "all 0")
BASE = Text("基准", "Base")
BOUNDARY = Text("系统边界", "System boundary")
MND = Text("MND（未声明）", "MND (not declared)")
EXCLUDED = Text("不包括", "Not included")
COLON = Text("：", ": ")
SEMICOLON = Text("；", "; ")
_PRODUCT = Text("产品", "Product")

_BREAK = re.compile("\r\n|[\r\v\f\x85\u2028\u2029]")
# Controls, which XML forbids, and the marks that could turn a figure back to front.
_UNPRINTABLE = re.compile("[\x00-\x08\x0e-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    """With one kind of line break, and a visible mark for what must not reach a page."""
    return _UNPRINTABLE.sub("\ufffd", _BREAK.sub("\n", text).replace("\t", " "))


def alternative(block: Drawing, lang: Lang) -> str:
    if isinstance(block, Chart):
        parts = _chart(block)
    elif isinstance(block, Tornado):
        parts = _tornado(block)
    elif isinstance(block, Sankey):
        parts = _sankey(block.root, block.unit) or [_flow(block.root, block.unit)]
    elif isinstance(block, Histogram):
        parts = _histogram(block)
    elif isinstance(block, Intervals):
        parts = _intervals(block)
    elif isinstance(block, Boundary):
        parts = _boundary(block)
    elif isinstance(block, Plot):
        parts = [block.description]
    else:
        parts = _flowchart(block)
    return " ".join(printable(Text.join([block.caption, *parts], Text("。", ". "))[lang]).split())


def _chart(chart: Chart) -> list[Text]:
    parts = []
    for category, values in zip(chart.categories, columns(chart), strict=True):
        unit = Text.of("") if chart.unit is None else " " + chart.unit
        if chart.kind == "shares" and any(values):
            values, unit = shares(values), Text.of("%")
        elif chart.kind == "shares":
            unit = Text.of("")
        said = [
            series.name + " " + (NOT_ASSESSED if value is None else significant(value) + unit)
            for series, value in zip(chart.series, values, strict=True)
        ]
        parts.append(category + COLON + Text.join(said, Text("，", ", ")))
    return parts


def _amount(value: float | None, unit: Text | None, other: float | None = None) -> Text:
    if value is None:
        return NOT_ASSESSED
    return Text.of(apart(value, value if other is None else other)) + (" " + unit if unit else "")


def _tornado(tornado: Tornado) -> list[Text]:
    parts = [BASE + COLON + _amount(tornado.base, tornado.unit)]
    for swing in tornado.swings:
        ends = zip(tornado.ends, (swing.low, swing.high), strict=True)
        said = (name + " → " + _amount(value, tornado.unit, tornado.base) for name, value in ends)
        parts.append(swing.label + COLON + Text.join(said, SEMICOLON))
    return parts


def _flow(branch: Branch, unit: Text | None) -> Text:
    return branch.label + " " + _amount(branch.value, unit)


def _sankey(branch: Branch, unit: Text | None) -> list[Text]:
    if not branch.branches:
        return []
    parts = Text.join((_flow(part, unit) for part in branch.branches), SEMICOLON)
    said = _flow(branch, unit) + Text("，来自：", ", from: ") + parts
    return [said, *(line for part in branch.branches for line in _sankey(part, unit))]


def _histogram(chart: Histogram) -> list[Text]:
    peak = chart.counts.index(max(chart.counts))
    said = Text(
        "{n} 次抽样，分布于 {low} 至 {high}，{start} 至 {stop} 之间最多",
        "{n} draws from {low} to {high}, most often between {start} and {stop}",
    ).format(
        n=sum(chart.counts),
        low=_amount(chart.edges[0], None, chart.edges[-1]),
        high=_amount(chart.edges[-1], chart.unit, chart.edges[0]),
        start=_amount(chart.edges[peak], None, chart.edges[peak + 1]),
        stop=_amount(chart.edges[peak + 1], chart.unit, chart.edges[peak]),
    )
    return [said, *(name + COLON + _amount(value, chart.unit) for name, value in chart.marks)]


def _intervals(chart: Intervals) -> list[Text]:
    said = Text("{name}：{middle}（{low} 至 {high}）", "{name}: {middle} ({low} to {high})")
    return [
        said.format(
            name=row.label,
            middle=_amount(row.middle, chart.unit),
            low=apart(row.low, row.middle),
            high=apart(row.high, row.middle),
        )
        for row in chart.intervals
    ]


def _boundary(boundary: Boundary) -> list[Text]:
    parts = []
    for zone in boundary.zones:
        name = zone.name if zone.declared else zone.name + " " + (zone.mark or MND)
        parts.append(name + COLON + Text.join(zone.items, SEMICOLON) if zone.items else name)
    parts.append(_PRODUCT + COLON + boundary.product)
    if boundary.excluded:
        parts.append(EXCLUDED + COLON + Text.join(boundary.excluded, SEMICOLON))
    return parts


def _flowchart(chart: Flowchart) -> list[Text]:
    labels = {node.id: node.label for node in chart.nodes}
    parts = []
    for arrow in chart.arrows:
        flow = labels[arrow.start] + " → " + labels[arrow.end]
        parts.append(flow + COLON + arrow.label if arrow.label else flow)
    joined = {end for arrow in chart.arrows for end in (arrow.start, arrow.end)}
    return parts + [node.label for node in chart.nodes if node.id not in joined]
