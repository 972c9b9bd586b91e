"""Trails: for each figure its clause, its formula, the values put in, and where they were typed."""

from dataclasses import replace

from epdpress.model.quantity import Quantity
from epdpress.model.results import Impact, Result, Results, RowResult
from epdpress.model.text import Text
from epdpress.report import cells, labels, stage_marks
from epdpress.report.blocks import Block, Content, Document, Formula, Heading, Paragraph, Span, Table
from epdpress.report.declared_unit import for_its_unit
from epdpress.report.origins import Origins, provenance
from epdpress.report.sharing import drawn_products, share_trails, shared_rows
from epdpress.rules.assessment import Assessment
from epdpress.rules.figures import Figure

_DIGITS = 6
_AMOUNT = Text("数量", "Amount")
_WHERE = Text("出处", "Where it comes from")


def derivation(figure: Figure, positions: bool = False) -> list[Block]:
    """The formula with the values put in, but no licensed one. A trail also has the line of each."""
    return _derivation(figure, Origins() if positions else None)


def _derivation(figure: Figure, origins: Origins | None) -> list[Block]:
    positions = origins is not None
    # A formula without its table would stand there with nothing to say what its symbols are.
    blocks: list[Block] = [Formula(figure.formula, confidential=True)] if figure.formula else []
    rows: list[tuple[Content, ...]] = []
    for given in figure.inputs:
        origin = origins.of(given.quantity, sourced=bool(given.source)) if origins else ()
        where = [cells.lines((given.source, origin)) or cells.DASH] if origins else []
        name = given.name if positions or not given.source else labels.bracketed(given.name, given.source)
        value = cells.LICENSED if given.licensed else cells.quantity(given.quantity)
        rows.append((Span(Text.of(given.symbol), "math"), name, value, *where))
    header = (
        Text("符号", "Symbol"),
        Text("含义", "Meaning"),
        Text("取值", "Value"),
        *([_WHERE] if positions else []),
    )
    notes = (figure.note,) if figure.note else ()
    if not positions:
        rows.append((Text.of(""), Span(figure.title, "strong"), cells.figure(figure)))
    if rows:
        blocks.append(
            Table(None if positions else figure.title, header, tuple(rows), notes, confidential=True)
        )
    else:
        blocks += map(Paragraph, notes)
    return blocks


def figure_trail(figure: Figure, page: Origins | None = None) -> list[Block]:
    """On a page it has no licensed value."""
    if not page:
        figure = replace(
            figure, licensed=False, inputs=tuple(replace(x, licensed=False) for x in figure.inputs)
        )
    value = cells.quantity(Quantity(figure.value, figure.unit), _DIGITS).text
    value = labels.LICENSED if figure.licensed else value
    said = Text("，依据条款 {clause}。", ", by clause {clause}. ").format(clause=cells.clause(figure.clause))
    return [
        Heading(cells.anchor(figure.id), figure.title, 2),
        Paragraph((Span(value, "strong"), said, Span(Text.of(figure.id), "code"))),
        *_derivation(figure, page or Origins()),
    ]


def _factor(row: RowResult, impact: Impact) -> Content:
    part = row.contributions[impact.indicator.id]
    if part.status == "not-assessed" or not row.scaled.value:
        return cells.NO_NUMBER
    return cells.number(part.value / row.scaled.value, _DIGITS)


def _data_set(assessment: Assessment, row: RowResult) -> Content | None:
    if (dataset := assessment.results.datasets.get(row.provider or "")) is None:
        return None
    return Text("数据集：", "Data set: "), Span(
        dataset.process.title, link=cells.trail_link(f"data/{dataset.id}")
    )


def _origin(row: RowResult, origins: Origins, brief: bool = False) -> Content:
    if row.kind == "impacts":
        return origins.line(row.at) if row.at else cells.DASH
    return origins.place(row.amount) if brief else origins.of(row.amount)


def _rows(assessment: Assessment, origins: Origins) -> Table:
    rows = tuple(
        (
            labels.row_in_process(assessment, row),
            cells.quantity(row.amount),
            cells.lines((_origin(row, origins), _data_set(assessment, row))),
        )
        for row in assessment.results.rows
        if row.kind not in ("product", "treats", "impacts")
    )
    return Table(None, (labels.ITEM, _AMOUNT, _WHERE), rows)


def _data_sets(assessment: Assessment, origins: Origins) -> list[Block]:
    """Each that a row draws on, with the lines of any ready-made results."""
    blocks: list[Block] = []
    drawn = {row.provider for row in assessment.results.rows}
    for dataset in (d for d in assessment.results.datasets.values() if d.id in drawn):
        process, library = dataset.process, dataset.library
        at = None if dataset.licensed else process.at()
        figures = () if dataset.licensed else (process.impacts or {}).values()
        places = dict.fromkeys(filter(None, (at, *(figure.at for figure in figures))))
        said = cells.lines(
            (
                labels.bracketed(library.title, library.version) if library else None,
                provenance(process),
                *map(origins.line, places),
            )
        )
        blocks += [
            Heading(cells.anchor(f"data/{dataset.id}"), process.title, 2),
            Paragraph(said or Text("由标准的模型建立。", "Built by the standard's model.")),
        ]
    return blocks


def _precise(result: Result) -> Span:
    if result.status == "not-assessed":
        return cells.result(result)
    return Span(
        cells.number(result.value, _DIGITS).text + ("*" if result.status == "partial" else ""), "number"
    )


def _term(
    assessment: Assessment, row: RowResult, impact: Impact, page: Origins | None
) -> tuple[Content, ...]:
    part, dataset = (
        row.contributions[impact.indicator.id],
        assessment.results.datasets.get(row.provider or ""),
    )
    where = _origin(row, page or Origins(assessment), brief=bool(page))
    # A terminal has no links to follow.
    at = Span(Text.of(dataset.process.at() or dataset.id), "code") if dataset and not page else None
    return (
        cells.lines((labels.row(row), Span(labels.process(assessment, row.process), "muted"))),
        cells.quantity(row.amount),
        cells.quantity(row.scaled, _DIGITS),
        _factor(row, impact),
        cells.result(part) if part.status == "not-assessed" else cells.number(part.value, _DIGITS),
        cells.lines((where, _data_set(assessment, row), at)),
    )


def _sum(name: Text, result: Result) -> tuple[Content, ...]:
    blank = Text.of("")
    return Span(name, "strong"), blank, blank, blank, _precise(result), blank


def _licensed(rows: list[RowResult]) -> tuple[Content, ...]:
    """Without even their sum, which beside their amounts may give a data set's unit score."""
    name = Text("使用许可数据的清单项（{n} 项）", "Rows that draw on licensed data ({n})").format(n=len(rows))
    hidden = Span(labels.LICENSED, "muted")
    return name, cells.NO_NUMBER, cells.NO_NUMBER, hidden, cells.LICENSED, cells.DASH


def impact_trail(assessment: Assessment, impact: Impact, page: Origins | None = None) -> list[Block]:
    """On a page it gives each row's line alone, and no licensed factor."""
    indicator, results = impact.indicator, assessment.results
    method = next(method for method in assessment.inputs.methods if method.id == indicator.method)
    rows = _terms(assessment, results, impact, page)
    value = cells.quantity(Quantity(impact.total.value, indicator.unit), _DIGITS).text
    if impact.total.status != "complete":
        value = value + "*" if impact.total.status == "partial" else Text("未评估", "Not assessed")
    said = Text("，每 {unit}；方法：{method}。", " per {unit}, by {method}. ")
    said = said.format(unit=labels.functional_unit(assessment), method=method.name)
    blocks: list[Block] = [
        Heading(cells.anchor(indicator.id), labels.indicator(indicator), 2),
        Paragraph((Span(value, "strong"), said, Span(Text.of(indicator.id), "code"))),
    ]
    contribution = labels.bracketed(Text("贡献", "Contribution"), cells.unit(indicator.unit))
    header = (labels.ITEM, _AMOUNT, labels.PER_UNIT, Text("因子", "Factor"), contribution, _WHERE)
    if rows:
        sums = (
            _sum(stage.title + " = " + " + ".join(stage.sum_of), impact.subtotals[stage.id])
            for stage in results.all_stages
            if stage.id in impact.subtotals and stage.in_total
        )
        blocks.append(Table(None, header, (*rows, *sums, _sum(labels.TOTAL, impact.total))))
    elif impact.total.status == "complete":
        blocks.append(Paragraph(Text("没有清单项对该指标有贡献。", "No row contributes to this indicator.")))
    blocks += _lacking(assessment, impact)
    for own in results.beside.values():
        aside, stage = own.impacts[indicator.id], own.stages[0]
        if terms := _terms(assessment, own, aside, page):
            whole = _sum(stage_marks.title(stage), impact.beside[stage.id])
            blocks.append(Table(None, header, (*terms, whole)))
        blocks += _lacking(assessment, aside, stage.title + Text("：", ": "))
    return blocks


def _terms(
    assessment: Assessment, results: Results, impact: Impact, page: Origins | None
) -> list[tuple[Content, ...]]:
    terms = [
        row for row in results.rows if (part := row.contributions.get(impact.indicator.id)) and part.value
    ]
    rows: list[tuple[Content, ...]] = []
    for stage in dict.fromkeys((*impact.stages, *(row.stage for row in terms))):
        if own := [row for row in terms if row.stage == stage]:
            hidden = [row for row in own if page and row.licensed]
            rows += [
                (labels.stage(assessment, stage),),
                *(_term(assessment, row, impact, page) for row in own if not (page and row.licensed)),
                *([_licensed(hidden)] if hidden else []),
            ]
            if stage and stage in impact.stages and len({row.stage for row in terms}) > 1:
                rows.append(_sum(Text("小计", "Subtotal"), impact.stages[stage]))
    return rows


def _lacking(assessment: Assessment, impact: Impact, of: Text | str = "") -> list[Block]:
    names = Text.join((labels.process(assessment, name) for name in impact.not_assessed), Text("、", "; "))
    said = Text(
        "缺少或未完整给出该指标：{names}。", "These lack the indicator, in whole or in part: {names}."
    )
    return [Paragraph(Span(of + said.format(names=names), "muted"))] if impact.not_assessed else []


def scaling(assessment: Assessment, page: Origins | None = None) -> list[Block]:
    """How typed amounts become amounts for one functional unit."""
    results, rows, origins = assessment.results, list[tuple[Content, ...]](), page or Origins(assessment)
    for name, dataset in results.datasets.items():
        ways = list(shared_rows(results, name))
        for k, row in drawn_products(results, name).items():
            amounts = cells.quantity(row.amount), cells.quantity(row.scaled, _DIGITS)
            label = cells.lines((row.name, Span(dataset.process.title, "muted")))
            share = cells.number((ways[0].shares if ways else results.shares.get(name, (1.0,)))[k], _DIGITS)
            by_row = Text("因清单项而异，见下表", "by row, as below")
            rows.append((label, *amounts, by_row if ways[1:] else share, origins.of(row.amount)))
    said = Text(
        "每功能单位的数量 = 数量 × 分配系数 × 所需产量 ÷ 过程产量，所需产量由矩阵方程求得。"
        "因子是基本流的特征化因子，或每单位输入连同其背景供应链的结果。"
        "贡献 = 每功能单位的数量 × 因子，各项之和即为结果。",
        "A row's amount per functional unit is its amount × the allocation share × the product "
        "needed ÷ the product made, and the matrix equation gives what is needed. The factor is a flow's "
        "characterization factor, or the result of one unit of an input with its background supply chain. "
        "Amount times factor is the row's contribution, and these add up to the result.",
    )
    header = (
        Text("产品", "Product"),
        Text("过程产量", "Made"),
        Text("所需产量", "Needed"),
        Text("分配系数", "Allocation share"),
        _WHERE,
    )
    return [
        Formula(r"h = \sum_r a_r \, c_r \qquad s = A^{-1} f"),
        Paragraph(for_its_unit(assessment, said)),
        Table(None, header, tuple(rows)),
        *share_trails(results, origins),
    ]


def trails(assessment: Assessment) -> Document:
    blocks: list[Block] = []
    page = Origins(assessment)
    if assessment.figures:
        blocks.append(Heading("_figures", Text("标准规定的计算", "The standard's formulas")))
        blocks += [block for figure in assessment.figures.values() for block in figure_trail(figure, page)]
    blocks += [
        Heading(
            "_scaling",
            for_its_unit(assessment, Text("折算到功能单位", "Scaling to the functional unit")),
        ),
        *scaling(assessment, page),
    ]
    blocks += [Heading("_rows", Text("清单项的出处", "Where the rows come from")), _rows(assessment, page)]
    for number, method in enumerate(assessment.inputs.methods, 1):
        blocks.append(Heading(f"_method-{number}", method.name))
        for indicator in method.indicators:
            blocks += impact_trail(assessment, assessment.results.impacts[indicator.id], page)
    if data_sets := _data_sets(assessment, page):
        blocks += [Heading("_data-sets", Text("数据集", "Data sets")), *data_sets]
    if page.lines and (quoted := page.lines.quoted()):
        blocks += [Heading("_lines", Text("所引用的输入行", "The input lines cited")), *quoted]
    return Document(
        cells.TRAILS, Text("计算追溯", "Calculation trails"), tuple(blocks), numbered=False, confidential=True
    )
