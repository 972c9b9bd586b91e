"""From one line of a table to a row, or to an item's value."""

import re
from dataclasses import dataclass
from typing import Any

from epdpress.inputs.tables import words
from epdpress.inputs.tables.assemble import fill, leave_blank, put
from epdpress.inputs.tables.columns import Columns
from epdpress.inputs.tables.grid import Cell, Row, Sheet
from epdpress.inputs.tables.pairs import read_pairs
from epdpress.inputs.tables.plan import Target
from epdpress.inputs.tables.shapes import Shape
from epdpress.inputs.tables.values import Values, check_stored
from epdpress.model.problems import Problems
from epdpress.model.text import Text
from epdpress.model.tree import Keyed, Scalar, faulty, scalar

_BARE = re.compile(r"(?![=＝]).*(?<![^\W\d_])(?<!\^)\d[)）]?|.*[万亿]")
# A data set as a drop-down list offers it: its name, then its id.
_PICKED = re.compile(r".+ \[([^\s\[\]/]+/[^\[\]]+)\]")


@dataclass(frozen=True)
class RowReader:
    sheet: Sheet
    values: Values
    problems: Problems
    # The unit that the study gives for the whole table.
    unit: str = ""

    def value(self, row: Row, index: int, shape: Shape, units: list[str | int]) -> Any:
        """None for an empty cell. A unit is text, or the column that holds it."""
        cell, at = row.cells.get(index), self.sheet.at(row, index)
        if cell is None or _says_nothing(cell, shape):
            return None
        with self.problems.gather(at):
            for column in (column for column in units if isinstance(column, int) and column in row.cells):
                check_stored(row.cells[column], self.sheet.at(row, column))
            names = [row.text(name) if isinstance(name, int) else name for name in units]
            if shape.kind == "word" and (picked := _PICKED.fullmatch(cell.text[:500])):
                return scalar(picked[1], at)
            if shape.kind == "mapping" and shape.inner:
                return read_pairs(cell, shape.inner, self.values, names, at)
            return self.values.node(cell, shape, names, at)
        return faulty(at)

    def row(self, row: Row, columns: Columns, target: Target, headings: list[Scalar]) -> Keyed:
        node, blanks = Keyed(self.sheet.at(row, columns.name or min(row.cells))), []
        for index, shape in columns.keys.items():
            column = columns.found[index]
            units: list[str | int] = [column.unit, columns.units.get(column.route, 0)]
            if self._takes_the_unit(row, index, columns):
                units.append(columns.units.get((), 0))
                units.append(
                    "" if any(row.text(u) if isinstance(u, int) else u for u in units) else self.unit
                )
            value = self.value(row, index, shape, units)
            if value is None:
                blanks.append(index)
            elif index == columns.amount and row.cells[index].continued:
                what = Text("一个数量合并在多行之中", "one amount is merged over several rows")
                self.problems.add(value.at, what, Text("请为每行填写各自的数量", "give each row its own"))
                put(node, target.row, column.route, faulty(value.at), self.problems)
            else:
                put(node, target.row, column.route, value, self.problems)
        self._inherit(node, target, headings)
        for index in blanks:
            leave_blank(node, target.row, columns.found[index].route, self.sheet.at(row, index))
        return node

    def has_own_unit(self, row: Row, columns: Columns) -> bool:
        beside = (row.text(columns.units.get(route, 0)) for route in ((), ("amount",)))
        return not _BARE.fullmatch(row.text(columns.amount)) or any(
            text and text not in words.DASHES for text in beside
        )

    def _takes_the_unit(self, row: Row, index: int, columns: Columns) -> bool:
        """The unit column is the amount's, and that of any other value which may be of any kind."""
        shape, column = columns.keys[index], columns.found[index]
        if index == columns.amount and (column.route == ("amount",) or len(columns.measured) == 1):
            return True
        if not shape.measured or column.unit or column.route in columns.units:
            return False
        # These are for one unit of the amount.
        if column.route[:1] in (("price",), ("properties",), ("allocation",)):
            return False
        if not _BARE.fullmatch(row.text(index)):
            return False
        if shape.kind == "open" or "examples" not in shape.schema:
            return True
        if len(column.route) > 1:
            return False
        others = (i for i in columns.measured if i != index and not columns.found[i].unit)
        return not any(_BARE.fullmatch(row.text(other)) for other in others) and (
            columns.amount not in row.cells or columns.found[columns.amount].route != ("amount",)
        )

    def _inherit(self, node: Keyed, target: Target, headings: list[Scalar]) -> None:
        defaults: dict[str, Any] = target.defaults or {}
        for heading in filter(None, headings):
            for key, value in target.implied(heading).items():
                # `to: air/urban` for the whole table says more than the heading 废气.
                if key not in node and not str(defaults.get(key, "")).startswith(f"{value}/"):
                    node.put(key, scalar(value, heading.at), heading.at)
        if target.defaults:
            fill(node, target.defaults)


def _says_nothing(cell: Cell, shape: Shape) -> bool:
    if cell.text in words.DASHES:
        return True
    if shape.measured:
        return words.squeeze(cell.text) in words.UNUSED
    return cell.text == "无" and shape.kind in ("word", "file") and "无" not in shape.options
