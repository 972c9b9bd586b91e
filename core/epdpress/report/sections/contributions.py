"""Sections on what drives the results."""

from collections.abc import Iterable

from epdpress.engine.improvement_potentials import is_handed_on
from epdpress.model.numbers import significant
from epdpress.model.results import Impact, Result, RowResult, add_up
from epdpress.model.text import Text
from epdpress.report import cells, labels, stage_marks
from epdpress.report.blocks import Block, Chart, Content, Paragraph, Series, Span, Table
from epdpress.report.sections.impacts import chosen, legend
from epdpress.rules.assessment import Assessment

_MOST_ROWS = 10
# A row that is this close to what its process makes is the product itself.
_CLOSE = 0.1
_INTERMEDIATES = Text(
    "工序之间传递的中间产品不予列出，代之以生产它们的输入和排放：{names}。",
    "What one process hands on to the next is left out, in favour of the rows that make it: {names}.",
)
_OF_ABSOLUTES = Text(
    "有负值时，比例按各项绝对值之和计算。",
    "Where there are negative parts, shares are of the sum of absolute values.",
)


def drawn(result: Result) -> float | None:
    return None if result.status == "not-assessed" else result.value


def starred(name: Text, result: Result) -> Text:
    return name + ("*" if result.status == "partial" else "")


def impact_of(assessment: Assessment, indicator: str | None) -> Impact:
    return assessment.results.impacts[indicator] if indicator else assessment.headline


def stage_chart(assessment: Assessment, indicators: Iterable[str] | None = None) -> list[Block]:
    """A chart by stage, of one indicator in its unit or of several as shares. Empty for a single stage."""
    impacts = chosen(assessment, indicators)
    drawable = [s for s in assessment.results.all_stages if s.declared and not (s.zero or s.sum_of)]
    # A share is of the total, but bars may stand beside it.
    stages = [stage for stage in drawable if stage.in_total or len(impacts) == 1]
    if len(stages) < 2 or not impacts:
        return []
    if len(impacts) == 1:
        indicator, parts = impacts[0].indicator, [impacts[0].all_stages[stage.id] for stage in stages]
        caption = Text("各阶段的{name}", "{name} by stage").format(name=labels.indicator(indicator))
        names = tuple(
            starred(stage_marks.title(stage), part) for stage, part in zip(stages, parts, strict=True)
        )
        series: tuple[Series, ...] = (Series(indicator.name, tuple(map(drawn, parts))),)
        return [
            Chart(
                caption,
                "bars",
                names,
                series,
                cells.unit(indicator.unit),
                legend(parts)[:1] if any(p.status == "partial" for p in parts) else (),
            )
        ]
    every = [impact.indicator for impact in impacts]
    names = tuple(starred(labels.abbreviated(assessment, i.indicator, every), i.total) for i in impacts)
    series = tuple(Series(stage.title, tuple(drawn(i.stages[stage.id]) for i in impacts)) for stage in stages)
    notes = legend(impact.total for impact in impacts if impact.total.status == "partial")
    if aside := [stage.title for stage in drawable if not stage.in_total]:
        notes += (Text.join(aside) + Text("：", ": ") + stage_marks.BESIDE + Text("。", "."),)
    return [
        Chart(
            Text("各阶段对各指标的贡献", "Each stage's share of each indicator"),
            "shares",
            names,
            series,
            None,
            notes,
        )
    ]


def _ranked(assessment: Assessment, impact: Impact) -> list[tuple[RowResult, Result]]:
    parts = ((row, row.contributions.get(impact.indicator.id)) for row in assessment.results.rows)
    return sorted(
        ((row, part) for row, part in parts if part and part.value), key=lambda pair: -abs(pair[1].value)
    )


def _gross(impact: Impact, ranked: list[tuple[RowResult, Result]]) -> tuple[float, bool]:
    """The sum of absolute values, and whether exact shares of it would give licensed factors away.

    It is counted from the total, so that it has no digit which that lacks. With licensed rows of either
    sign it is a second equation beside the total.
    """
    total = impact.total.value
    against = [(row, abs(part.value)) for row, part in ranked if (part.value < 0) != (total < 0)]
    return abs(total) + 2 * sum(size for _, size in against), any(row.licensed for row, _ in against)


def contributions(assessment: Assessment, indicator: str | None = None) -> list[Block]:
    """The rows that make up one result; by default the headline."""
    impact = impact_of(assessment, indicator)
    ranked = _ranked(assessment, impact)
    if not ranked:
        return []
    gross, telling = _gross(impact, ranked)
    shown = [
        (labels.row(row), labels.process(assessment, row.process), part) for row, part in ranked[:_MOST_ROWS]
    ]
    if rest := [part for _, part in ranked[_MOST_ROWS:]]:
        shown.append(
            (Text("其余 {n} 项", "All other rows ({n})").format(n=len(rest)), Text.of("—"), add_up(rest))
        )
    # A licensed row shows its rough share alone: beside its amount, its value is a data set's unit score.
    hidden = [row.licensed for row, _ in ranked[:_MOST_ROWS]]
    hidden += [any(row.licensed for row, _ in ranked[_MOST_ROWS:])] if rest else []
    rows: list[tuple[Content, ...]] = [
        (
            name,
            owner,
            cells.LICENSED if hide else cells.result(part),
            cells.percent(part.value / gross, hide or telling),
        )
        for (name, owner, part), hide in zip(shown, hidden, strict=True)
    ]
    rows.append(
        (
            Span(labels.TOTAL, "strong"),
            Text.of(""),
            cells.result(impact.total, cells.trail_link(impact.indicator.id)),
            Text.of(""),
        )
    )
    unit = cells.unit(impact.indicator.unit)
    caption = Text("{name}的主要贡献项", "Main contributors to {name}").format(
        name=labels.indicator(impact.indicator)
    )
    header = (
        labels.ITEM,
        labels.PROCESS,
        labels.bracketed(Text("贡献", "Contribution"), unit),
        Text("比例（%）", "Share (%)"),
    )
    notes = (*legend([impact.total]), *([_OF_ABSOLUTES] if any(part.value < 0 for _, part in ranked) else []))
    rough = (labels.ROUGH,) if any(hidden) else ()
    plain = [name for name, _, _ in shown]
    names = tuple(
        labels.bracketed(name, owner) if plain.count(name) > 1 else name for name, owner, _ in shown
    )
    values = [part.value for _, _, part in shown]
    if any(hidden):
        shares = zip((100 * value / gross for value in values), hidden, strict=True)
        values = [cells.rough(share) if hide or telling else share for share, hide in shares]
    series = (Series(impact.indicator.name, tuple(values)),)
    return [
        Chart(
            caption, "bars", names, series, Text.of("%") if any(hidden) else unit, rough, confidential=True
        ),
        Table(caption, header, tuple(rows), (*notes, *rough), confidential=True),
    ]


def findings(assessment: Assessment, indicators: Iterable[str] | None = None) -> list[Block]:
    """The headline in a sentence, then each indicator's leading stage and row."""
    headline = assessment.headline
    blocks: list[Block] = []
    if headline.total.status != "not-assessed":
        said = Text(
            "每 {unit}的{name}为 {value}{partial}。", "{name} is {value} per {unit}{partial}."
        ).format(
            unit=labels.functional_unit(assessment),
            name=labels.indicator(headline.indicator),
            value=cells.with_unit(significant(headline.total.value), headline.indicator.unit),
            partial=Text("（部分结果）", ", a partial result") if headline.total.status == "partial" else "",
        )
        gross = sum(abs(part.value) for part in headline.stages.values())
        if gross and len(headline.stages) > 1:
            stage, part = max(headline.stages.items(), key=lambda pair: abs(pair[1].value))
            lead = Text(
                "其中{stage}的贡献最大，为 {value}", " The stage that weighs most is {stage}, with {value}"
            )
            if all(other.value >= 0 for other in headline.stages.values()):
                lead += Text("，占 {share} %", " or {share} %")
            value = cells.with_unit(significant(part.value), headline.indicator.unit)
            said += (lead + Text("。", ".")).format(
                stage=labels.stage(assessment, stage),
                value=value,
                share=cells.percent(part.value / gross).text,
            )
        blocks.append(Paragraph(said))
    rows, negative = [], False
    for impact in chosen(assessment, indicators):
        if impact.total.value and (ranked := _ranked(assessment, impact)):
            negative |= any(part.value < 0 for _, part in ranked)
            (row, part), (gross, telling) = ranked[0], _gross(impact, ranked)
            name = starred(labels.indicator(impact.indicator), impact.total)
            rows.append(
                (
                    name,
                    labels.row_in_process(assessment, row),
                    cells.percent(part.value / gross, row.licensed or telling),
                )
            )
    if len(rows) > 1:
        header = (
            labels.INDICATOR,
            Text("贡献最大的清单项", "Largest contributor"),
            Text("比例（%）", "Share (%)"),
        )
        notes = (
            *legend(i.total for i in chosen(assessment, indicators) if i.total.status == "partial"),
            *([_OF_ABSOLUTES] if negative else []),
        )
        blocks.append(
            Table(
                Text("各指标的首要贡献项", "The largest contributor to each indicator"),
                header,
                tuple(rows),
                notes,
                confidential=True,
            )
        )
    return blocks


def is_data(assessment: Assessment, row: RowResult) -> bool:
    """Products, and the links by which a plugin joins its own processes, are no one's to vary."""
    provider = assessment.results.datasets.get(row.provider or "")
    joint = (
        provider
        and provider.process.stage
        and not (row.record.at() or (row.exchange and row.exchange.rollup))
    )
    return row.kind not in ("product", "treats") and not joint


def intermediates(rows: Iterable[RowResult]) -> list[Text]:
    """The note on intermediate products that a ranking leaves out, if there are any."""
    names = dict.fromkeys(map(labels.row, rows))
    return [_INTERMEDIATES.format(names=Text.join(names, Text("、", "; ")))] if names else []


def sensitivity(assessment: Assessment, indicator: str | None = None, least: float = 0.01) -> list[Block]:
    """The sensitivity table: rows of which 1 % more changes the result by more than `least` × 1 %."""
    impact = impact_of(assessment, indicator)
    name, total = impact.indicator.id, impact.total.value
    data = [row for row in assessment.results.rows if is_data(assessment, row)]
    # A supplier's aggregated result would only repeat the row that buys from it.
    bought = {row.provider for row in data}
    data = [row for row in data if row.kind != "impacts" or row.process not in bought]
    handed_on = [row for row in data if is_handed_on(assessment.results, row, _CLOSE)]
    slopes = [(row, row.sensitivities[name]) for row in data if not any(row is other for other in handed_on)]
    scale = abs(total) or max((abs(slope) for _, slope in slopes), default=0)

    def relative(row: RowResult, change: float) -> Span:
        return cells.percent(change / 100, licensed=True) if row.licensed else cells.number(change)

    rows = tuple(
        (
            labels.row_in_process(assessment, row),
            cells.LICENSED if row.licensed else cells.number(slope / 100),
            relative(row, slope / abs(total)) if total else cells.NO_NUMBER,
        )
        for row, slope in sorted(slopes, key=lambda pair: -abs(pair[1]))
        if abs(slope) > least * scale
    )
    if not rows:
        return [Paragraph(Text("没有清单项对该指标有明显影响。", "No row moves this indicator noticeably."))]
    caption = Text("{name}对各清单项的敏感度", "Sensitivity of {name} to each row").format(
        name=labels.indicator(impact.indicator)
    )
    change = labels.bracketed(Text("结果的变化", "Change of the result"), cells.unit(impact.indicator.unit))
    said = Text(
        "下表给出某一清单项增加 1 %、其余清单项不变时结果的变化，"
        "由矩阵模型的导数精确求得，已计入供应链和循环。",
        "The table gives the change of the result when one row grows by 1 % and all others stay. "
        "It is the exact derivative of the matrix model, supply chains and loops included.",
    )
    note = Text(
        "只列出变化超过 {least} % 的清单项。", "Only changes of more than {least} % are listed."
    ).format(least=f"{least:g}")
    left_out = intermediates(row for row in handed_on if row.sensitivities[name])
    header = (labels.ITEM, change, Text("相对变化（%）", "Relative change (%)"))
    return [
        Paragraph(said, confidential=True),
        Table(caption, header, rows, (note, *left_out, *legend([impact.total])), confidential=True),
    ]
