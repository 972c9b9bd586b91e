"""A mapping in one cell, such as `PBAT: 90 %; PLA: 92 %`."""

import re

from epdpress.inputs.tables.grid import Cell
from epdpress.inputs.tables.shapes import Shape
from epdpress.inputs.tables.values import Values, check_stored
from epdpress.model.problems import Position, refusal
from epdpress.model.text import Text, fold
from epdpress.model.tree import Keyed


def read_pairs(cell: Cell, inner: Shape, values: Values, units: list[str], at: Position) -> Keyed:
    check_stored(cell, at)
    pairs = Keyed(at)
    for part in () if fold(cell.text) in ("无", "none") else re.split("[\n;；]", cell.text):
        name, _, value = (text.strip() for text in part.replace("：", ":").rpartition(":"))
        if part.strip() and (not (name and value) or name in pairs):
            raise refusal(
                at,
                Text(
                    "“{text}”不是“名称: 数值”，或名称重复", "'{text}' is no 'name: value', or repeats a name"
                ),
                Text(
                    "每个名称写一次，用分号隔开，如 A: 90 %; B: 10 %；没有则写“无”",
                    "give each name once, as in A: 90 %; B: 10 %, or write none",
                ),
                text=part.strip(),
            )
        if part.strip():
            pairs.put(name, values.node(Cell(value), inner, units, at), at)
    return pairs
