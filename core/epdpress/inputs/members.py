"""A range's members, from their table or their lines of YAML."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass

from epdpress.inputs.tables import words
from epdpress.inputs.tables.grid import Row, Sheet
from epdpress.inputs.tables.references import Tables
from epdpress.inputs.tables.selection import is_aside, name_and_unit, without_dittos
from epdpress.inputs.tables.shapes import Shape
from epdpress.inputs.tables.totals import Totals
from epdpress.inputs.tables.values import Values, check_stored
from epdpress.model.problems import InputError, Position, Problems, refusal, unknown
from epdpress.model.product_range import Members
from epdpress.model.text import Text, fold
from epdpress.model.tree import Items, Keyed, Scalar, position, scalar
from epdpress.model.units import is_unit, plain

MOST_MEMBERS = 2000
_AMOUNT = Shape("quantity")


@dataclass(frozen=True, eq=False)
class MemberRow:
    key: tuple[str, ...]
    at: Position
    # By the column's name. An amount carries the unit of its header, and an empty cell is "".
    cells: Mapping[str, Scalar]

    @property
    def label(self) -> str:
        return " / ".join(self.key)


def column_name(label: str) -> str:
    """As a formula can name it: `firing time` is firing_time."""
    return re.sub(r"[\s-]+", "_", plain(label))


def column_of(label: str, columns: Mapping[str, object], at: Position | None) -> str:
    found = next((name for name in columns if fold(name) == fold(column_name(label))), None)
    if found is None:
        raise unknown(position(label) or at, Text("列", "column"), label, columns)
    return found


def read_members(
    members: Members, weights: Sequence[str], tables: Tables, problems: Problems
) -> tuple[list[MemberRow], set[str]]:
    """Also gives the folded words of the rows that `where` leaves out, which are no slips elsewhere."""
    lines = list(_of_table(members, weights, tables, problems) if members.table else _of_yaml(members))
    found, passed_over = dict[tuple[str, ...], MemberRow](), set[str]()
    for at, cells in lines:
        with problems.gather(at):
            wanted = {column_of(name, cells, members.at("where")): v for name, v in members.where.items()}
            if any(fold(cells[name]) != fold(value) for name, value in wanted.items()):
                passed_over |= set(map(fold, cells.values()))
                continue
            key = tuple(_key(name, cells, members) for name in members.key)
            first = found.setdefault(tuple(map(fold, key)), MemberRow(key, at, cells))
            if first.cells is not cells:
                raise refusal(
                    at,
                    Text("成员“{name}”重复（另见 {first}）", "the member '{name}' is also at {first}"),
                    Text("请合并这两行，或在 key 中再加一列", "merge the two rows, or add a column to key"),
                    name=first.label,
                    first=first.at,
                )
    problems.raise_any()
    if not 0 < len(found) <= MOST_MEMBERS:
        raise refusal(
            members.at(),
            Text(
                "本系列有 {count} 个成员，应为 1 至 {most} 个",
                "the range has {count} members, not 1 to {most}",
            ),
            Text("请核对成员表和 where", "check the table of members, and where"),
            count=len(found),
            most=MOST_MEMBERS,
        )
    return list(found.values()), passed_over


def _key(label: str, cells: Mapping[str, Scalar], members: Members) -> str:
    if not (cell := cells[column_of(label, cells, members.at("key"))]):
        what = Text("此成员没有填写“{label}”", "this member does not give its '{label}'")
        raise refusal(cell.at, what, Text("请填写", "fill it in"), label=label)
    return str(cell)


def _of_yaml(members: Members) -> Iterator[tuple[Position, dict[str, Scalar]]]:
    rows = members.rows if isinstance(members.rows, Items) else [members.rows]
    for row in rows:
        if not (isinstance(row, Keyed) and all(isinstance(value, str) for value in row.values())):
            raise refusal(
                position(row) or members.at("rows"),
                Text("每个成员应由“列名: 值”组成", "each member must be 'column: value' pairs"),
                Text("例如 {型号: A, 产量: 500 t}", "for example {model: A, output: 500 t}"),
            )
    names = dict.fromkeys(name for row in rows for name in row)
    for row in rows:
        yield (
            row.at,
            {column_name(name): scalar(row.get(name, ""), row.key_at.get(name, row.at)) for name in names},
        )


def _of_table(
    members: Members, weights: Sequence[str], tables: Tables, problems: Problems
) -> Iterator[tuple[Position, dict[str, Scalar]]]:
    selector = tables.selector(members)
    sheet, (header, _) = selector.sheet, selector.header(members.key[0], members.at("key"))
    body = [row for row in sheet.rows if row.number > header.number]
    columns = _columns(sheet, header, body, problems)
    values = Values(sheet, {"point": ".", "comma": ","}.get(members.decimal or "", ""))
    keys = {fold(column_name(name)) for name in members.key}
    body, summed = list(without_dittos(body)), {fold(column_name(name)) for name in weights}
    for column in (column for column, (name, _) in columns.items() if fold(name) in summed):
        _check_totals(sheet, body, column, values, tables.warnings)
    for row in body:
        named = [row.text(column) for column, (name, _) in columns.items() if fold(name) in keys]
        if is_aside(row) and _has_a_members_key(named):
            tables.warnings.add(
                sheet.at(row),
                Text("此行被视为统计值，不是成员", "this row is taken for a statistic, and is no member"),
                Text(
                    "若是产品，请改名；否则在行首加“# ”",
                    "rename it if it is a product, else start it with '# '",
                ),
            )
        if is_aside(row) or all(row.text(column) == cell.text for column, cell in header.cells.items()):
            continue
        cells = {}
        for column, (name, unit) in columns.items():
            at, cell = sheet.at(row, column), row.cells.get(column)
            cells[name] = scalar("" if cell is None or cell.text in words.DASHES else cell.text, at)
            if cell and cells[name]:
                with problems.gather(at):
                    check_stored(cell, at)
                    if unit and fold(name) not in keys:
                        cells[name] = values.node(cell, _AMOUNT, [unit], at)
                    elif values.declares_decimal and fold(name) not in keys:
                        with suppress(InputError):
                            cells[name] = values.node(cell, _AMOUNT, [], at)
        if row.hidden or any(cell.struck for cell in row.cells.values()):
            tables.warnings.add(
                sheet.at(row),
                Text(
                    "此行被隐藏或划去，但仍是一个成员",
                    "this row is hidden or struck through, yet is a member",
                ),
                Text(
                    "若不需要，请删除，或在行首加“# ”", "if it is not wanted, delete it or start it with '# '"
                ),
            )
        # A row that was numbered and never used.
        if any(cells.values()):
            yield sheet.at(row, min(columns)), cells


def _check_totals(sheet: Sheet, body: list[Row], column: int, values: Values, warnings: Problems) -> None:
    """Of the members' output. In another column, a row of totals may well hold a mean."""
    totals = Totals()
    for row in body:
        amount, labels = values.number(row.cells.get(column)), [row.text(c) for c in sorted(row.cells)[:2]]
        if not is_aside(row):
            totals.add(amount)
        elif not words.is_remark(labels[0]) and (label := next(filter(words.is_total, labels), None)):
            totals.check(label, amount, sheet.at(row, column))
    totals.finish(warnings, warnings)


def _has_a_members_key(cells: list[str]) -> bool:
    """A product may be called Maximum. A row of means seldom names a site."""
    return len(cells) > 1 and all(cells) and words.is_statistic(cells[0])


def _columns(sheet: Sheet, header: Row, body: list[Row], problems: Problems) -> dict[int, tuple[str, str]]:
    """Each column's name and unit. A row of units under the header is taken out of `body`."""
    below = {c: x.text.strip("()[]（）") for c, x in body[0].cells.items() if not x.continued} if body else {}
    units = {column: text for column, text in below.items() if text not in words.DASHES}
    if units and min(header.cells) not in units and all(map(is_unit, units.values())):
        del body[0]
    else:
        units = {}
    columns: dict[int, tuple[str, str]] = {}
    for column, cell in sorted(header.cells.items()):
        label, unit = name_and_unit(cell.text)
        if label.startswith("#") or words.squeeze(label) in ("序号", "no."):
            continue
        if fold(name := column_name(label)) in [fold(other) for other, _ in columns.values()]:
            what = Text("有两列名为“{label}”", "two columns are called '{label}'")
            problems.add(sheet.at(header, column), what, Text("请改名", "rename one"), label=label)
        columns[column] = name, unit or units.get(column, "")
    return columns
