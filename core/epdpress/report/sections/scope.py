"""Sections on what a study covers."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import groupby

from epdpress.model.study import Stage
from epdpress.model.text import Text
from epdpress.report import cells, labels, stage_marks
from epdpress.report.blocks import (
    Arrow,
    Block,
    Boundary,
    Flowchart,
    Node,
    Paragraph,
    Span,
    Table,
    Zone,
)
from epdpress.report.declared_unit import for_its_unit
from epdpress.rules.assessment import Assessment

_MOST_BOXES = 24


def functional_unit(assessment: Assessment) -> list[Block]:
    """The functional unit, with its description."""
    unit = Span(labels.functional_unit(assessment), "strong")
    sentence = (
        for_its_unit(assessment, Text("功能单位为 ", "The functional unit is ")),
        unit,
        Text("。", "."),
    )
    description = assessment.results.functional_unit.description
    return [Paragraph(sentence), *([Paragraph(description)] if description else [])]


def stages(assessment: Assessment) -> list[Block]:
    """The life cycle stages, and which of them are declared."""
    listed = [stage for stage in assessment.results.all_stages if not stage.sum_of]
    mark, modules = stage_marks.not_declared(assessment), stage_marks.are_modules(listed)
    described = any(stage.description for stage in listed)
    rows = tuple(
        (
            _numbered(stage) if modules else stage.title,
            *([stage.description or cells.DASH] if described else []),
            _status(stage) if stage.declared else Text.of(mark),
        )
        for stage in listed
    )
    header = (
        labels.STAGE,
        *([Text("包含的内容", "What it covers")] if described else []),
        Text("声明情况", "Status"),
    )
    notes = () if all(stage.declared for stage in listed) else (stage_marks.not_declared_note(mark),)
    return [Table(Text("生命周期阶段", "Life cycle stages"), header, rows, notes)]


def _numbered(module: Stage) -> Text:
    """Tables of results head a module's column with its id alone."""
    return module.title if module.id in module.title.en else f"{module.id} " + module.title


def _status(stage: Stage) -> Text:
    zero = stage.zero and Text("为零：", "zero: ") + stage.zero
    said = (Text("已声明", "declared"), None if stage.in_total else stage_marks.BESIDE, zero)
    return Text.join(filter(None, said), Text("，", ", "))


def boundary(
    assessment: Assessment, items: Mapping[str, Sequence[Text]] | None = None, excluded: Iterable[Text] = ()
) -> list[Block]:
    """The system boundary. `items` lists what each stage holds; by default its processes, where
    these are public."""
    results, zones = assessment.results, []
    mark = stage_marks.not_declared(assessment)
    undeclared = None if mark == "MND" else labels.bracketed(mark, Text("未声明", "not declared"))
    drawn = [stage for stage in results.all_stages if not stage.sum_of]
    if stage_marks.are_modules(drawn) and len(list(groupby(stage.declared for stage in drawn))) > 3:
        # Drawn in their places, they would cut the boundary into many pieces.
        names = Text.join(_numbered(stage) for stage in drawn if not stage.declared)
        excluded, drawn = (labels.bracketed(names, mark), *excluded), [s for s in drawn if s.declared]
    for stage in drawn:
        own = [
            d.process.title
            for d in results.datasets.values()
            if d.process.stage == stage.id and not d.library
        ]
        own += (
            [labels.row(row) for row in results.rows if row.stage == stage.id and row.provider]
            if not own
            else []
        )
        # Processes can bear suppliers' names.
        own = list(dict.fromkeys(own)) if assessment.study.disclosure == "open" else []
        shown = [*own[:6], Text.of("…")] if len(own) > 7 else own
        held = tuple(items.get(stage.id, ()) if items else shown)
        outside = undeclared if not stage.declared else None if stage.in_total else stage_marks.BESIDE
        zones.append(Zone(stage.title, held, stage.declared and stage.in_total, outside))
    caption = Text("系统边界", "System boundary")
    return [Boundary(caption, tuple(zones), labels.functional_unit(assessment), tuple(excluded))]


def process_flow(assessment: Assessment) -> list[Block]:
    """The study's processes as the engine linked them; libraries' data sets too, while there is room."""
    results = assessment.results
    links = [row for row in results.rows if row.provider in results.datasets]
    names = [results.reference_process]
    for name in names:
        names += dict.fromkeys(
            r.provider for r in links if r.process == name and r.provider and r.provider not in names
        )
    kept = (
        names
        if len(names) <= _MOST_BOXES
        else [n for n in names if not results.datasets[n].library][:_MOST_BOXES]
    )
    ids = {name: f"p{number}" for number, name in enumerate(kept)}
    nodes = [Node("product", labels.functional_unit(assessment), "product")]
    for name, node in ids.items():
        dataset = results.datasets[name]
        outside = dataset.library or (not dataset.process.stage and name != results.reference_process)
        nodes.append(Node(node, dataset.process.title, "outside" if outside else "process"))
    arrows = [Arrow(ids[results.reference_process], "product")]
    for row in links:
        if row.process in ids and row.provider in ids:
            ends = ids[row.provider], ids[row.process]
            start, end = ends[::-1] if row.kind in ("waste", "avoided") else ends
            arrows.append(Arrow(start, end, Text("替代", "avoids") if row.kind == "avoided" else None))
    caption = Text("过程流程图", "Process flow")
    if len(kept) < len(names):
        caption = labels.bracketed(caption, Text("仅列出主要过程", "main processes only"))
    return [Flowchart(caption, tuple(nodes), tuple(dict.fromkeys(arrows)), confidential=True)]


def cut_offs(assessment: Assessment) -> list[Block]:
    """The rows that are cut off, with their reasons and estimated shares."""
    found = assessment.results.cut_offs
    if not found:
        return [
            Paragraph(
                Text(
                    "所列清单数据均已纳入计算，没有舍弃项。",
                    "Every listed row is in the calculation; none is cut off.",
                )
            )
        ]
    rows = []
    for row in found:
        share = row.exchange and row.exchange.estimated_share
        estimate = cells.quantity(share) if share else cells.NO_NUMBER
        rows.append(
            (
                labels.row_in_process(assessment, row),
                cells.quantity(row.scaled, 3),
                estimate,
                row.cut_off or cells.DASH,
            )
        )
    said = Text(
        "有 {count} 项清单数据被舍弃，其上游生产或下游处理未计入结果。",
        "Rows cut off: {count}. Their production or treatment is not in the results.",
    )
    header = (
        labels.ITEM,
        labels.PER_UNIT,
        Text("估计的最大贡献", "Estimated share, at most"),
        Text("理由", "Reason"),
    )
    return [
        Paragraph(said.format(count=len(found))),
        Table(Text("舍弃的清单数据", "Rows cut off"), header, tuple(rows), confidential=True),
    ]
