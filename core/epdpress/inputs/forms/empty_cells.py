"""Naming at once every cell that is still to be filled in. The workbook itself says which those are."""

from collections.abc import Iterator
from typing import Any

from epdpress.inputs.forms.keyed import Part, lead
from epdpress.inputs.tables.assemble import put
from epdpress.inputs.tables.grid import Row
from epdpress.inputs.tables.plan import Target
from epdpress.inputs.tables.reader import Content
from epdpress.inputs.tables.shapes import Route, Shape
from epdpress.inputs.tables.words import NOT_APPLICABLE, UNUSED, heading_word, squeeze
from epdpress.model.problems import Position, Problems
from epdpress.model.process import Exchange, Waste
from epdpress.model.text import LANGUAGES, Text
from epdpress.model.tree import Keyed, faulty

NOTE, REQUIRED = Text("注：", "Note: "), Text("必填。", "Required. ")
# No column whose header starts with # is read. The one after it takes this year's value.
LAST_YEAR = Text("# 上年", "# Last year")
_EMPTY = Text("此单元格为空，缺少“{key}”（{label}）", "this cell is empty, so '{key}' is missing ({label})")
_FILL_IN = Text("请填写（空白不等于 0）", "fill it in (empty is not zero)")
_OR_UNUSED = _FILL_IN + Text("；确实没有则写“{word}”", ", or write '{word}'").format(word=NOT_APPLICABLE)


def found_at(node: Any, route: Route) -> list[Any]:
    """What a tree has at a route. A single entry stands for a list of one."""
    if node in ("", None) or not route:
        return [] if node in ("", None) else [node]
    if isinstance(route[0], int) or route[0] == "*":
        entries = node if isinstance(node, list) else [node]
        chosen = entries[route[0] : route[0] + 1] if isinstance(route[0], int) else entries
        return [found for entry in chosen for found in found_at(entry, route[1:])]
    return found_at(node.get(route[0]), route[1:]) if isinstance(node, dict) else []


def ask_for_required(tree: Keyed, shape: Shape, part: Part, content: Content, problems: Problems) -> None:
    """A cell that was asked for is marked as faulty, so that the schema does not ask again."""
    rows = {row.number: row for row in part.sheet.rows}
    for route, at in content.blanks:
        row = rows[at.line]
        marked = any(_starts(cell.text, REQUIRED) for cell in row.cells.values())
        declined = any(squeeze(cell.text) in UNUSED for cell in row.cells.values())
        if marked and not declined and not found_at(tree, route):
            optional = route[-1] not in shape.follow(route[:-1]).required and shape.follow(route).measured
            problems.add(at, _EMPTY, _OR_UNUSED if optional else _FILL_IN, key=route[-1], label=lead(row))
            put(tree, shape, route, faulty(at), Problems())
    for target, heading, header, under in _sections(part):
        marked = any(_starts(lead(row), NOTE + REQUIRED) for row in under)
        if marked and not found_at(tree, target.route):
            first = Row(header.number + 1, header.line + 1, {})
            for column, route in _routes(part, target, header).items():
                if route[0] in target.row.required:
                    at, label = part.sheet.at(first, column), lead(heading).partition(" [")[0]
                    problems.add(at, _EMPTY, _FILL_IN, key=route[-1], label=label)
            *before, key = (0 if step == "*" else step for step in target.route)
            if "*" not in target.route or found_at(tree, tuple(before)):
                put(tree, shape, (*before, key), faulty(part.sheet.at(first)), Problems())


def ask_within_rows(part: Part, content: Content, unlinked: set[Route], problems: Problems) -> None:
    """Last year's values are asked for anew, and a row that is still empty is told all that it needs."""
    nodes = {line.node.at.line: line for line in content.rows}
    for target, _, header, under in _sections(part):
        routes = _routes(part, target, header)
        earlier = [c for c in header.cells if _starts(header.text(c), LAST_YEAR) and c + 1 in routes]
        for row in (row for row in under if row.line in nodes):
            node = nodes[row.line].node
            for column in (column + 1 for column in earlier if column in row.cells):
                if squeeze(row.text(column)) not in UNUSED and not found_at(node, routes[column]):
                    at, label = part.sheet.at(row, column), lead(row)
                    problems.add(at, _EMPTY, _OR_UNUSED, key=routes[column][-1], label=label)
                    put(node, target.row, routes[column], faulty(at), Problems())
            if not (earlier or nodes[row.line].filled or target.route in unlinked):
                _ask_for_link(node, target, problems)


def _ask_for_link(node: Keyed, target: Target, problems: Problems) -> None:
    kind = target.row.record or object
    key = "to" if issubclass(kind, Waste) else "from"
    if issubclass(kind, Exchange) and node.get(key) == "" and not node.get("cut_off"):
        at: Position = node.key_at[key]
        problems.add(
            at,
            Text("此单元格为空，且此行没有舍弃理由", "this cell is empty, and the row is not cut off"),
            Text(
                "请选择数据集，或填写舍弃理由；与某工序或供应商的产品同名的行可以留空",
                "choose a data set, or say why it is cut off; leave it empty if a step or a supplier "
                "has a product of the row's name",
            ),
        )


def _starts(text: str, start: Text) -> bool:
    return any(squeeze(text[:40]).startswith(squeeze(start[lang])) for lang in LANGUAGES)


def _sections(part: Part) -> Iterator[tuple[Target, Row, Row, list[Row]]]:
    """Each list with its heading, its header and the lines under that."""
    rows, headings = part.sheet.rows, part.plan.headings
    starts = [
        index
        for index, row in enumerate(rows[:-1])
        if len(row.cells) == 1 and lead(row)[:1].isdigit() and heading_word(lead(row)) in headings
    ]
    for start, end in zip(starts, [*starts[1:], len(rows)], strict=False):
        if target := headings[heading_word(lead(rows[start]))]:
            yield target, rows[start], rows[start + 1], rows[start + 2 : end]


def _routes(part: Part, target: Target, header: Row) -> dict[int, Route]:
    columns = {column: part.plan.column(header.text(column), target) for column in sorted(header.cells)}
    return {index: column.route for index, column in columns.items() if column and not column.role}
