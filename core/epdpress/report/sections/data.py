"""Sections on the inventory and where its data come from."""

from collections import Counter
from dataclasses import replace
from itertools import groupby

from epdpress.library.flows import COMPARTMENTS
from epdpress.model.dataset import DataSet
from epdpress.model.process import Transport
from epdpress.model.results import Results, RowResult
from epdpress.model.text import Text
from epdpress.report import cells, labels, stage_marks
from epdpress.report.blocks import Block, Bullets, Content, Paragraph, Span, Table
from epdpress.report.origins import ILLUSTRATIVE, provenance
from epdpress.report.sections.libraries import licence_note
from epdpress.report.sharing import rule
from epdpress.rules.assessment import Assessment

Rows = list[tuple[Content, ...]]
_UNCHECKED = Span(Text("转引数据，待与原始文献核对", "to be checked against the source"), "review")
_NOT_STATED = Text("未注明", "not stated")


def _quality(assessment: Assessment, row: RowResult) -> str | None:
    return row.record.quality or assessment.results.datasets[row.process].process.quality


def _goes(assessment: Assessment, row: RowResult) -> Content:
    if row.cut_off:
        return Text("舍弃", "cut off")
    if row.provider:
        return labels.process(assessment, row.provider)
    return COMPARTMENTS[row.flow.compartment] if row.flow and row.kind == "emission" else cells.DASH


def _name(assessment: Assessment, row: RowResult, stage: str | None) -> Content:
    usual = assessment.results.shares.get(row.process)
    notes = [labels.stage(assessment, row.stage)] if row.stage != stage else []
    if isinstance(row.record, Transport):
        notes.append(cells.quantity(row.record.distance).text)
    if row.split and row.kind != "transport" and (row.split.among or row.split.shares is not usual):
        notes.append(rule(row.split))
    if typed := row.row:
        notes += row.tags
        hazard = Text("危险废物" if row.kind == "waste" else "危险物质", "hazardous")
        notes += [hazard] if typed.hazardous else []
        if spread := typed.uncertainty:
            values = (key + " " + cells.quantity(value).text for key, value in spread.given.items())
            notes.append(labels.bracketed(spread.distribution, Text.join(values)))
    return cells.lines(
        (labels.row(row), Span(Text.join(notes, Text("，", ", ")), "muted") if notes else None)
    )


def process_tables(
    assessment: Assessment, names: tuple[str, ...] | None = None, stage: str | None = None
) -> list[Block]:
    """A table for each process named, or for each that has rows; with `stage`, of that stage's rows alone."""
    results, blocks = assessment.results, list[Block]()
    for name in results.datasets if names is None else names:
        own = [row for row in results.rows if row.process == name and row.kind != "impacts"]
        own = [row for row in own if stage in (None, row.stage)]
        if all(row.kind in ("product", "treats") for row in own):
            continue
        process, rows = results.datasets[name].process, Rows()
        sourced = any(provenance(row.record) for row in own)
        own.sort(key=lambda row: list(labels.KINDS).index(row.kind))
        for kind, members in groupby(own, lambda row: row.kind):
            rows.append((labels.KINDS[kind],))
            for row in members:
                unused = row.kind in ("product", "treats") and not row.scaled.value
                amounts = (
                    cells.quantity(row.amount),
                    cells.NO_NUMBER if unused else cells.quantity(row.scaled, 3),
                )
                source = [provenance(row.record) or cells.DASH] if sourced else []
                rows.append((_name(assessment, row, own[0].stage), *amounts, _goes(assessment, row), *source))
        header = [labels.ITEM, Text("数量", "Amount"), labels.PER_UNIT, Text("数据集或去向", "From or to")]
        header += [Text("数据来源", "Data source")] if sourced else []
        caption = (
            labels.bracketed(process.title, labels.stage(assessment, own[0].stage))
            if own[0].stage
            else process.title
        )
        notes: tuple[Content, ...] = tuple(n for n in (process.description, provenance(process)) if n)
        blocks.append(Table(caption, tuple(header), tuple(rows), notes, confidential=True))
    return blocks


def flows(assessment: Assessment) -> list[Block]:
    """The life cycle inventory: elementary flows by stage."""
    results = assessment.results
    caption = Text("生命周期清单结果（每 {unit}）", "Life cycle inventory per {unit}").format(
        unit=labels.functional_unit(assessment)
    )
    tables = [_inventory(results, caption, labels.TOTAL)] if results.open_inventory else []
    for own in (own for own in results.beside.values() if own.open_inventory):
        stage = own.stages[0]
        tables.append(_inventory(own, caption + Text("：", ": ") + stage_marks.title(stage), stage.title))
    if not tables:
        return licence_note(assessment) or [
            Paragraph(
                Text(
                    "本研究只使用汇总的影响评价结果，没有基本流。",
                    "The study uses aggregated results only, so it has no elementary flows.",
                )
            )
        ]
    return [*tables, *licence_note(assessment)]


def _inventory(results: Results, caption: Text, whole: Text) -> Table:
    rows, declared = Rows(), [stage for stage in results.stages if stage.declared and not stage.zero]
    declared = declared if 1 < len(declared) <= 5 else []
    for medium, lines in groupby(results.open_inventory, lambda line: line.flow.compartment):
        rows.append((COMPARTMENTS[medium],))
        for line in lines:
            name = line.flow.substance.name + ("" if line.characterized else " †")
            # A stage without the flow may only lack the data, so it gets no zero.
            parts = (
                cells.number(v) if (v := line.stages[stage.id]) else cells.NO_NUMBER for stage in declared
            )
            rows.append((name, cells.unit(line.flow.substance.unit), *parts, cells.number(line.amount)))
    notes = []
    if not all(line.characterized for line in results.open_inventory):
        notes.append(
            Text(
                "† 所选方法均无该基本流的特征化因子，它未计入任何影响结果。",
                "† No chosen method characterizes this flow, so it is in no impact result.",
            )
        )
    if any(dataset.process.aggregated for dataset in results.datasets.values()):
        notes.append(
            Text(
                "只给出影响结果的数据集没有基本流，不在本表之内。",
                "Data sets that give only impact results have no flows, and are not in this table.",
            )
        )
    header = (Text("基本流", "Elementary flow"), labels.UNIT, *(stage.title for stage in declared), whole)
    return Table(caption, header, tuple(rows), tuple(notes), confidential=True)


def databases(assessment: Assessment) -> list[Text]:
    """The libraries drawn on, with their versions."""
    used = {d.library.id: d.library for d in assessment.results.datasets.values() if d.library}
    return [
        Text("{title}（版本 {version}）", "{title}, version {version}").format(
            title=x.title, version=x.version
        )
        + (f" [{x.digest[:23]}]" if x.digest else "")
        for x in used.values()
    ]


def _carbon_factor(dataset: DataSet) -> Text | None:
    """A data set's plain CO2e figure, from which a verifier can work out its rows' contributions."""
    factor, functions = (dataset.process.impacts or {}).get("co2e"), dataset.process.functions
    if factor is None or dataset.licensed or len(functions) != 1:
        return None
    # The engine accepts no other unit, however this one was spelt or left out.
    figure = cells.quantity(replace(factor, unit="kg CO2 eq")).text
    return Text("排放因子：每 {amount} 为 {figure}", "Emission factor: {figure} per {amount}").format(
        figure=figure, amount=cells.quantity(functions[0].amount).text
    )


def _whence(dataset: DataSet, drawn: set[str | None]) -> Text:
    assert dataset.library
    through = Text("，经其他数据集间接使用", ", reached through another data set")
    return dataset.library.title + ("" if dataset.id in drawn else through)


def data_sources(assessment: Assessment) -> list[Block]:
    """The background: libraries' data sets, and the study's own aggregated results."""
    results = assessment.results
    drawn = {row.provider for row in results.rows}
    # What a library's data set draws on counts in the result too. Of an imported one, that is thousands.
    background = [
        d
        for d in results.datasets.values()
        if d.process.unchecked
        or (d.id in drawn or not d.library.digest if d.library else d.process.aggregated)
    ]
    if not background:
        return [Paragraph(Text("本研究未使用背景数据库。", "The study draws on no background database."))]
    rows = Rows()
    for dataset in background:
        process = dataset.process
        marks = (
            _UNCHECKED if process.unchecked else None,
            ILLUSTRATIVE if dataset.illustrative and not process.illustrative else None,
        )
        name = cells.lines(
            (process.title, Span(_whence(dataset, drawn), "muted") if dataset.library else None)
        )
        notes = (_carbon_factor(dataset), provenance(process) or cells.MISSING, *marks)
        rows.append((name, cells.lines(notes)))
    blocks: list[Block] = []
    if used := databases(assessment):
        blocks += [Paragraph(Text("背景数据取自：", "Background data come from:")), Bullets(tuple(used))]
    if count := sum(dataset.process.unchecked for dataset in results.datasets.values()):
        said = Text(
            "有 {count} 个数据集转引自二手资料，尚待与原始文献核对。",
            "Data sets that are second-hand, and still to be checked against their sources: {count}.",
        )
        blocks.append(Paragraph(said.format(count=count)))
    header = (Text("数据集", "Data set"), Text("来源与说明", "Source and notes"))
    return [*blocks, Table(Text("背景数据", "Background data"), header, tuple(rows), confidential=True)]


def data_quality(assessment: Assessment, indicator: str | None = None) -> list[Block]:
    """How the rows' amounts were obtained, by count and by weight in a result, by default the headline."""
    headline, counts, weights = (
        (assessment.results.impacts[indicator] if indicator else assessment.headline).indicator,
        Counter[str | None](),
        dict[str | None, float](),
    )
    for row in assessment.results.rows:
        if row.kind == "tally" or assessment.results.datasets[row.process].process.burden_free:
            continue
        # A row without a contribution is part of another's, and would seem to weigh nothing.
        if (part := row.contributions.get(headline.id)) is not None:
            counts[quality := _quality(assessment, row)] += 1
            weights[quality] = weights.get(quality, 0) + abs(part.value)
    gross, rough = sum(weights.values()), any(row.licensed for row in assessment.results.rows)
    rows = tuple(
        (
            label,
            Span(Text.of(counts[key]), "number"),
            cells.percent(weights[key] / gross if gross else None, rough),
        )
        for key, label in (*labels.QUALITIES.items(), (None, _NOT_STATED))
        if counts[key]
    )
    share = Text("占 {name} 的比例（%）", "Share of {name} (%)").format(name=headline.abbreviation)
    header = (Text("活动数据的获取方式", "How amounts were obtained"), Text("清单项数", "Rows"), share)
    note = Text(
        "比例按各项贡献的绝对值计算。每项的贡献含其上下游过程，本表不评价这些过程和背景数据的质量。",
        "Shares are of the absolute contributions. Each row counts with the chain behind it, and the table "
        "does not rate that chain or its background data.",
    )
    return [Table(Text("数据质量", "Data quality"), header, rows, (note,), confidential=True)]
