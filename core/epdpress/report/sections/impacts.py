"""Sections on the impact results and the methods behind them."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import groupby

from epdpress.model.impact import Indicator
from epdpress.model.results import Impact, Normalized, Result
from epdpress.model.text import Text
from epdpress.report import cells, labels
from epdpress.report.blocks import Block, Bullets, Chart, Content, Note, Paragraph, Series, Span, Table
from epdpress.report.sections.libraries import library_gaps
from epdpress.rules.assessment import Assessment

_MOST_FLOWS = 40
_LEGEND = {
    "partial": Text(
        "* 部分结果：有数据集缺少该指标或其供应链有缺口，所列数值只含已评估的部分。",
        "* Partial: some data sets lack this indicator or part of their supply chain, "
        "and the figure holds only what was assessed.",
    ),
    "not-assessed": Text(
        "未评估：所用数据集缺少该指标，不表示结果为零。",
        "INA: indicator not assessed, for want of data. It is not zero.",
    ),
    "mnd": Text("MND：未声明的模块。", "MND: module not declared."),
}


def chosen(assessment: Assessment, indicators: Iterable[str] | None) -> list[Impact]:
    impacts = assessment.results.impacts
    return [impacts[name] for name in (impacts if indicators is None else indicators)]


def legend(shown: Iterable[Result | None]) -> tuple[Text, ...]:
    """The notes that explain the marks beside these results, such as MND."""
    kinds = {"mnd" if result is None else result.status for result in shown}
    return tuple(text for kind, text in _LEGEND.items() if kind in kinds)


def methods(assessment: Assessment, indicators: Iterable[str] | None = None) -> list[Block]:
    """The impact assessment methods with their sources, for these indicators or all."""
    shown, blocks = {impact.indicator.id for impact in chosen(assessment, indicators)}, list[Block]()
    for method in assessment.inputs.methods:
        if own := [indicator for indicator in method.indicators if indicator.id in shown]:
            said = Text("。特征化因子来源：", ". Source of the factors: ") + method.source
            said = Text(said.zh.rstrip("。.") + "。", said.en.rstrip("。.") + ".")
            blocks.append(Paragraph((Span(method.name, "strong"), said)))
            rows = tuple((labels.indicator(i), cells.unit(i.unit), labels.model(i)) for i in own if i.model)
            header = (labels.INDICATOR, labels.UNIT, Text("特征化模型", "Characterization model"))
            caption = Text("影响类别与特征化模型：", "Impact categories and models: ") + method.name
            blocks += [Table(caption, header, rows)] if rows else []
            blocks += [Bullets(method.notes)] if method.notes else []
    return blocks


def _names(assessment: Assessment, indicators: Sequence[Indicator], every: Sequence[Indicator]) -> Text:
    def listed(some: Iterable[Indicator]) -> Text:
        if len({indicator.method for indicator in every}) < 2:
            return Text.join(i.abbreviation for i in some)
        groups = groupby(some, lambda i: labels.method(assessment, i))
        named = (name + Text("：", ": ") + Text.join(i.abbreviation for i in own) for name, own in groups)
        return Text.join(named, Text("；", "; "))

    rest = [indicator for indicator in every if indicator not in indicators]
    if len(indicators) <= len(rest) + 2:
        return listed(indicators)
    return (
        Text("全部指标，以下除外：{rest}", "all but {rest}").format(rest=listed(rest))
        if rest
        else Text("全部指标", "all")
    )


def _titled(assessment: Assessment, warning: Text) -> Text:
    """A warning quotes a process by the id that its author must look for, and a report by its name."""
    titles = {name: dataset.process.title for name, dataset in assessment.results.datasets.items()}
    zh = re.sub("(?<=“)[^“”]+(?=”)", lambda m: titles.get(m[0], Text.of(m[0])).zh, warning.zh)
    en = re.sub(r"(?<=')[^'\s]+(?=')", lambda m: titles.get(m[0], Text.of(m[0])).en, warning.en)
    return Text(f"{zh}。", f"{en}.")


def gaps(assessment: Assessment, indicators: Iterable[str] | None = None) -> list[Block]:
    """What the results lack or assume: indicators not assessed, stand-ins, and flows that nothing counts."""
    found, impacts, blocks = assessment.results, chosen(assessment, indicators), list[Block]()
    aside = {name: [own.impacts[i.indicator.id] for i in impacts] for name, own in found.beside.items()}
    lacking: dict[str, dict[Indicator, None]] = defaultdict(dict)
    for sides in zip(impacts, *aside.values(), strict=True):
        for name in (name for side in sides for name in side.not_assessed):
            lacking[name][sides[0].indicator] = None
    if lacking:
        said = Text(
            "{total} 项指标中有 {count} 项不完整：有 {sets} 个数据集没有完整给出这些指标。"
            "这些结果只含已评估的部分，不能当作完整的生命周期结果使用或比较。",
            "Incomplete indicators: {count} of {total}. Data sets that do not give them in full: {sets}. "
            "These results hold only what was assessed, and must not be used or compared "
            "as whole life cycle results.",
        )
        by_gap: dict[tuple[Indicator, ...], list[Text]] = defaultdict(list)
        for name, absent in lacking.items():
            by_gap[tuple(absent)].append(labels.process(assessment, name))
        every = [impact.indicator for impact in impacts]
        rows = tuple(
            (Text.join(names, "\n"), _names(assessment, absent, every)) for absent, names in by_gap.items()
        )
        header = (Text("数据集", "Data sets"), Text("未评估的指标", "Indicators not assessed"))
        for stage, own in ((None, impacts), *aside.items()):
            if count := sum(bool(impact.not_assessed) for impact in own):
                sets = len({name for impact in own for name in impact.not_assessed})
                of = labels.stage(assessment, stage) + Text("：", ": ") if stage else ""
                blocks.append(Note(of + said.format(count=count, total=len(impacts), sets=sets), "warning"))
        caption = Text("缺少指标的数据集", "Data sets that lack indicators")
        blocks.append(Table(caption, header, rows, confidential=True))
    else:
        whole = Text("所用数据集均给出了全部指标。", "Every data set used gives every indicator.")
        blocks.append(Paragraph(whole))
    blocks += library_gaps(assessment)
    remarks: list[Text] = []
    if count := len({name for own in (impacts, *aside.values()) for i in own for name in i.stand_ins}):
        said = Text(
            "有 {count} 个数据集只给出二氧化碳当量。"
            "该数值不论其原用的全球变暖潜势版本，一律作为化石源计入百年尺度的气候变化指标。",
            "Data sets that give only a CO₂e figure: {count}. Whatever warming potentials that figure used, "
            "it stands in for the 100-year climate indicators, as fossil.",
        )
        remarks.append(said.format(count=count))
    # The flow list's notes tell how built-in methods count a flow, and a standard's own may differ.
    built_in = [i.indicator.id for i in impacts if i.indicator.method not in assessment.inputs.own_methods]
    mixed = len(built_in) < len(impacts)
    prefix = Text("内置方法中，", "In the built-in methods: ") if mixed else ""
    counted = (row for row in found.rows if not mixed or any(map(row.sensitivities.get, built_in)))
    characterized = {line.flow.substance.id for line in found.inventory if line.characterized}
    substances = (row.flow.substance for row in counted if row.flow)
    notes = (substance.note for substance in substances if substance.id in characterized)
    remarks += (prefix + note for note in dict.fromkeys(notes) if note)
    blocks += [Bullets(tuple(remarks))] if remarks else []
    if found.warnings:
        blocks.append(
            Bullets(tuple(_titled(assessment, problem.what) for problem in found.warnings), confidential=True)
        )
    lines = (line for own in (found, *found.beside.values()) for line in own.open_inventory)
    if uncounted := list(map(labels.flow, dict.fromkeys(x.flow for x in lines if not x.characterized))):
        said = Text(
            "有 {count} 个基本流在所选方法中没有特征化因子，未计入影响结果：",
            "Flows that no chosen method characterizes, and that are in no result ({count}): ",
        )
        shown = [*uncounted[:_MOST_FLOWS], "…"] if len(uncounted) > _MOST_FLOWS else uncounted
        names = Span(Text.join(shown, Text("、", "; ")) + Text("。", "."), confidential=True)
        blocks.append(Paragraph((said.format(count=len(uncounted)), names)))
    return blocks


def normalization(assessment: Assessment) -> list[Block]:
    """The normalized and weighted results, if the study asks for any."""
    return [block for found in assessment.results.normalized for block in _normalized(found)]


def _normalized(found: Normalized) -> list[Block]:
    def scaled(value: float | None, result: Result) -> Span:
        return cells.NO_NUMBER if value is None else cells.result(Result(value, result.status))

    weighted, rows = found.score is not None, list[tuple[Content, ...]]()
    for line in found.lines:
        reference = cells.NO_NUMBER if line.reference is None else cells.number(line.reference, 4)
        weight = (
            cells.NO_NUMBER
            if line.weight is None
            else cells.number(line.weight * 100, 4 if line.weight >= 0.1 else 3)
        )
        rows.append(
            (
                labels.indicator(line.indicator),
                cells.unit(line.indicator.unit),
                cells.result(line.result, cells.trail_link(line.indicator.id)),
                reference,
                scaled(line.normalized, line.result),
                *((weight, scaled(line.weighted, line.result)) if weighted else ()),
            )
        )
    header = [
        labels.INDICATOR,
        labels.UNIT,
        Text("特征化结果", "Result"),
        Text("基准值", "Reference"),
        Text("归一化结果", "Normalized"),
    ]
    header += [Text("权重（%）", "Weight (%)"), Text("加权结果", "Weighted")] if weighted else []
    sums = [*found.groups, *([(Text("加权总分", "Single score"), found.score)] if found.score else [])]
    blank = [Text.of("")] * (len(header) - 2)
    rows += [(Span(name, "strong"), *blank, cells.result(value)) for name, value in sums]
    notes = [
        *legend(line.result for line in found.lines),
        *(Text("来源：", "Source: ") + s for s in found.sources),
    ]
    for name, _ in found.groups:
        members = (line.indicator.abbreviation for line in found.lines if line.group == name)
        notes.append(name + Text("：", ": ") + Text.join(members))
    if any(line.reference is None for line in found.lines):
        notes.append(
            Text("— 没有基准值的指标不参与归一化。", "— An indicator without a reference is not normalized.")
        )
    if weighted:
        notes.append(
            Text(
                "加权基于价值选择，不得用于向公众发布的对比论断（ISO 14044，4.4.5）。",
                "Weighting rests on value choices, "
                "and must not support public comparative assertions (ISO 14044, 4.4.5).",
            )
        )
    kind = Text("加权结果", "Weighted results") if weighted else Text("归一化结果", "Normalized results")
    caption = kind + Text("：", ": ") + found.method.name
    drawn = [line for line in found.lines if (line.weighted if weighted else line.normalized) is not None]
    values = (
        None if x.result.status == "not-assessed" else x.weighted if weighted else x.normalized for x in drawn
    )
    names = (Text.of(x.indicator.abbreviation + ("*" if x.result.status == "partial" else "")) for x in drawn)
    return [
        Table(caption, tuple(header), tuple(rows), tuple(notes)),
        Chart(caption, "bars", tuple(names), (Series(kind, tuple(values)),)),
    ]
