"""From a sheet's cells to rows and items."""

from dataclasses import dataclass, field, replace
from typing import Any

from epdpress.inputs.tables import row_checks, words
from epdpress.inputs.tables.columns import Columns
from epdpress.inputs.tables.grid import Row, Sheet
from epdpress.inputs.tables.layout import Block, blocks, is_amount, is_numeric
from epdpress.inputs.tables.months import Months
from epdpress.inputs.tables.plan import Plan, Target
from epdpress.inputs.tables.rows import RowReader
from epdpress.inputs.tables.shapes import Route, Shape
from epdpress.inputs.tables.sheet_checks import SheetChecks
from epdpress.inputs.tables.totals import Totals
from epdpress.inputs.tables.values import Values
from epdpress.model.problems import Position, Problems, refusal, unknown
from epdpress.model.text import Text
from epdpress.model.tree import Scalar, faulty, scalar


@dataclass
class Line:
    route: Route
    node: Any
    # For a row: the process that it names, and whether its amount is filled in.
    process: Scalar | None = None
    filled: bool = True


@dataclass
class Content:
    rows: list[Line] = field(default_factory=list)
    items: list[Line] = field(default_factory=list)
    blanks: list[tuple[Route, Position]] = field(default_factory=list)


@dataclass(frozen=True)
class Reading:
    """What every table of a study shares."""

    root: Shape
    problems: Problems
    warnings: Problems
    decimal: str = ""
    unit: str = ""


def read_sheet(sheet: Sheet, plan: Plan, reading: Reading) -> Content:
    reader = _Reader(sheet, plan, reading)
    for block in blocks(sheet, plan):
        reader.read(block)
    reader.totals.finish(reading.problems, reading.warnings)
    reader.checks.finish()
    _warn_of_idle_defaults(plan, reader.content, reading.warnings)
    return reader.content


def _warn_of_idle_defaults(plan: Plan, content: Content, warnings: Problems) -> None:
    """One who writes a key beside `table` may take it to overrule the column."""
    defaults, rows = plan.only and plan.only.defaults, [line.node for line in content.rows]
    for key, value in defaults.items() if defaults and rows else ():
        if isinstance(value, Scalar) and value and all(row.get(key, "") not in ("", value) for row in rows):
            warnings.add(
                value.at,
                Text(
                    "{key} 不起作用：表中每一行都有自己的值",
                    "'{key}' is ignored, since each row of the table has its own",
                ),
                Text(
                    "请删除，或清空表中应取此值的单元格", "remove it, or clear the cells that are to take it"
                ),
                key=key,
            )


class _Reader:
    def __init__(self, sheet: Sheet, plan: Plan, reading: Reading) -> None:
        self.sheet, self.plan, self.reading, self.problems = sheet, plan, reading, reading.problems
        self.cells = RowReader(sheet, Values(sheet, reading.decimal), reading.problems, reading.unit)
        self.totals, self.content = Totals(), Content()
        self.heading = self.category = scalar("", sheet.at())
        self.header = self.previous = Row(0, 0, {})
        self.target = plan.only
        self.known: dict[Target | None, Columns] = {}
        self.checks = SheetChecks(sheet, reading.problems, reading.warnings)
        self.months = Months(sheet, self.header, [], plan, self.cells.values)

    def read(self, block: Block) -> None:
        above, months = (
            block.above,
            Months(self.sheet, block.header, block.rows, self.plan, self.cells.values),
        )
        named = above and words.heading_word(above.text(min(above.cells))) in self.plan.headings
        if above and (named or self.is_heading(above, min(above.cells))):
            self.enter(above, min(above.cells))
        elif self.plan.fixed:
            raise refusal(
                self.sheet.at(block.header, min(block.header.cells)),
                Text("此表头的上一行应只有小节标题", "the row above this header must hold its heading alone"),
                Text(
                    "请恢复该标题，并清空其旁的单元格", "put the heading back, and clear the cells beside it"
                ),
            )
        else:
            if above and self.header.cells:
                self.line(above)
            if self.header.cells != months.header.cells:
                self.heading = self.category = scalar("", self.sheet.at())
                self.aim()
        self.months, self.header, self.known = months, months.header, {}
        self.checks.begin(self.header, [*filter(None, [above]), *reversed(block.titles)], block.rows)
        for row in block.rows:
            self.line(row)
        last = self.heading.at
        if self.heading and last.line > max(self.previous.line, block.header.line) and not self.plan.fixed:
            row_checks.warn_of_bare_heading(self.heading, last, self.reading.warnings)

    @property
    def columns(self) -> Columns:
        if self.target not in self.known:
            self.known[self.target] = Columns(self.sheet, self.header, self.plan, self.target)
        return self.known[self.target]

    def aim(self) -> None:
        named = [self.heading] if self.plan.fixed else [self.category, self.heading]
        found = (self.plan.headings.get(words.heading_word(text)) for text in named)
        self.target = self.plan.only or next(filter(None, found), None)
        self.totals.start()

    def is_heading(self, row: Row, column: int) -> bool:
        """A lone name may as well be a row that lacks its amount, so a heading must show that it is one."""
        cell, word = row.cells[column], words.heading_word(row.text(column))
        head = self.header.cells.get(column)
        merged = cell.span > (head.span if head else 1)
        # Where the rows are numbered too, a number shows nothing.
        numbered = words.is_numbered(cell.text) and not words.is_numbered(self.previous.text(column))
        if words.is_remark(cell.text):
            return False
        if merged or numbered or cell.text.endswith((":", "：", "】")):
            return True
        if self.plan.fixed:
            return words.is_numbered(cell.text) and word in self.plan.headings
        named = word in self.plan.headings or word in words.HEADINGS
        return named or any(target.implied(cell.text) for target in self.plan.targets)

    def enter(self, row: Row, column: int) -> None:
        heading = scalar(row.text(column), self.sheet.at(row, column))
        if self.plan.fixed and words.heading_word(heading) not in self.plan.headings:
            raise unknown(heading.at, Text("小节标题", "heading"), heading, self.plan.headings)
        self.heading, self.category = heading, scalar("", heading.at)
        self.checks.section += 1
        self.aim()

    def line(self, row: Row) -> None:
        typed, columns, faults, notes = self.without_dittos(row), self.columns, Problems(), Problems()
        unit_column = columns.units.get(("amount",)) or columns.units.get((), 0)
        row = self.months.fold(typed, unit_column, self.reading.unit, faults, notes)
        own = sorted(column for column, cell in row.cells.items() if not cell.continued)
        if all(row.text(column) in words.DASHES for column in own):
            return
        # In a row that has a name, a note or a source is no label, even in the first column.
        lead = columns.name if columns.name in own and own[0] in columns.keys else own[0]
        counts = len(own) > 1 and any(is_amount(row.cells.get(column)) for column in columns.measured)
        if words.is_comment(row.text(lead)) or (words.is_remark(row.text(lead)) and not counts):
            return
        labels = (row.text(column) for column in (lead, columns.category, columns.name) if column in own)
        if self.target and any(self.total(row, label) for label in labels if words.is_total(label)):
            return
        if columns.category in own:
            self.checks.section += row.text(columns.category) != self.category
            self.category = scalar(row.text(columns.category), self.sheet.at(row, columns.category))
            self.aim()
        if words.is_comment(row.text(columns.name)):
            return
        body = [column for column in own if column != columns.category and column not in columns.ignored]
        left = min(self.header.cells)
        if not body:
            # A heading in the column of row numbers; else a row that was numbered and never used.
            if own[0] <= left and own[0] != columns.category and not is_numeric(row.cells[own[0]]):
                self.enter(row, own[0])
        elif (
            len(body) == 1 and (body[0] <= left or body[0] == columns.name) and self.is_heading(row, body[0])
        ):
            self.enter(row, body[0])
        else:
            self.previous = typed
            self.reading.warnings.found += notes.found
            with self.problems.gather(self.sheet.at(row, own[0])):
                faults.raise_any()
                self.data(row)

    def without_dittos(self, row: Row) -> Row:
        above = self.previous.cells
        dittos = {c: replace(above[c], continued=False) for c in above if row.text(c) in words.DITTO}
        return replace(row, cells=row.cells | dittos) if dittos else row

    def total(self, row: Row, label: str) -> bool:
        """With no sum to show for it, 二噁英合计 is a row like any other."""
        amount = self.cells.values.number(row.cells.get(self.columns.amount))
        if amount is None and words.total_of(label) not in (
            "",
            *words.HEADINGS,
            words.heading_word(self.heading),
        ):
            return False
        at = self.sheet.at(row, self.columns.amount or 1)
        self.totals.check(label, amount, at)
        self.checks.section += 1
        return True

    def data(self, row: Row) -> None:
        columns, target = self.columns, self.target
        columns.refuse_split_numbers(row)
        sound = columns.check(row, self.problems)
        self.checks.formatting(row, columns)
        if target is None:
            self.item(row, columns)
        elif words.squeeze(row.text(columns.amount)) not in words.UNUSED:
            self.row(row, columns, target, sound)

    def row(self, row: Row, columns: Columns, target: Target, sound: bool) -> None:
        for heading in (self.category, self.heading):
            if heading and not self.plan.fixed and target.excludes(heading):
                raise refusal(
                    heading.at,
                    Text("“{heading}”下的各行不属于 {key}", "the rows under '{heading}' are no {key}"),
                    Text(
                        "请把它们移到另一张表，或把 table 写在过程的 id 旁以读取整个过程",
                        "move them to another table, or put table beside the process's id to read all of it",
                    ),
                    heading=heading,
                    key=target.route[-1],
                )
        headings = [self.category] if self.plan.fixed else [self.category, self.heading]
        node = self.cells.row(row, columns, target, headings)
        if not self.checks.admits(node, row, columns, target, headings):
            return
        own = self.cells.has_own_unit(row, columns)
        self.checks.unit(node, own, row, columns, [self.category, self.heading])
        for key in (key for key in target.row.required if key not in node):
            # At the header, a column that is not there is told once and not for every row.
            at = self.sheet.at(self.header, min(self.header.cells))
            node.key_at[key] = at
            if not sound:
                node[key] = faulty(at)
        self.totals.add(self.cells.values.number(row.cells.get(columns.amount)))
        process = scalar(row.text(columns.process), self.sheet.at(row, columns.process or min(row.cells)))
        self.content.rows.append(Line(target.route, node, process, columns.amount in row.cells))

    def item(self, row: Row, columns: Columns) -> None:
        label = row.text(columns.name)
        if not (columns.name and columns.amount) or (found := self.plan.item(label)) is None:
            at = self.sheet.at(row, columns.name or min(row.cells))
            choices = self.plan.items or self.plan.shape.fields
            raise unknown(at, Text("数据项", "item"), label or row.text(min(row.cells)), choices)
        if not found.route:
            return
        shape = self.reading.root.follow(tuple(0 if step == "*" else step for step in found.route))
        units: list[str | int] = [found.unit, columns.found[columns.amount].unit, columns.units.get((), 0)]
        if (value := self.cells.value(row, columns.amount, shape, units)) is None:
            self.content.blanks.append((found.route, self.sheet.at(row, columns.amount)))
        else:
            self.checks.unit(value, True, row, columns, [self.heading])
            self.content.items.append(Line(found.route, value))
