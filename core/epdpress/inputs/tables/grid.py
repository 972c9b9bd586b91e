"""A table's cells, whichever kind of file held them."""

import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from epdpress.model.problems import InputError, Position, refusal
from epdpress.model.text import Text

MOST_ROWS = 100_000
MOST_COLUMNS = 1000
MOST_CELLS = 1_000_000

# `unsaved` is a formula whose value the file does not hold.
Kind = Literal["text", "number", "date", "error", "unsaved"]
_INVISIBLE = re.compile("[\u200b-\u200f\u2060\ufeff\u00ad]")
_CONTROL = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f\u00a0\ud800-\udfff\ufffe\uffff]")


@dataclass(slots=True)
class Cell:
    text: str
    kind: Kind = "text"
    # The columns that it is merged over, and whether it only continues the cell above.
    span: int = 1
    continued: bool = False
    # All of it is struck through; or a part is, which `text` then lacks.
    struck: bool = False
    corrected: bool = False
    # Its format shows the number in thousands or in 万, and does not say so.
    scaled: bool = False


@dataclass(slots=True)
class Row:
    """The cells that hold something, by column from 1. A CSV row may take several of its file's lines."""

    number: int
    line: int
    cells: dict[int, Cell]
    # In a CSV file: how many fields it has, empty ones included.
    width: int = 0
    hidden: bool = False

    def text(self, column: int) -> str:
        return cell.text if (cell := self.cells.get(column)) else ""


@dataclass
class Sheet:
    file: str
    path: Path
    name: str = ""
    delimiter: str = ""
    rows: list[Row] = field(default_factory=list)
    cells: int = 0

    def at(self, row: Row | None = None, column: int = 1) -> Position:
        cell = f"{column_name(column)}{row.number}" if row else ""
        return Position(self.file, row.line if row else 0, self.path, self.name, cell)

    def add(self, row: Row) -> None:
        if not row.cells:
            return
        self.rows.append(row)
        self.count(row, len(row.cells))
        if len(self.rows) > MOST_ROWS:
            raise too_many(self.at(row), MOST_ROWS, Text("行", "rows"))
        if max(row.cells) > MOST_COLUMNS:
            raise too_many(self.at(row, max(row.cells)), MOST_COLUMNS, Text("列", "columns"))

    def count(self, row: Row, cells: int) -> None:
        self.cells += cells
        if self.cells > MOST_CELLS:
            raise too_many(self.at(row), MOST_CELLS, Text("个单元格", "cells"))


def too_many(at: Position, most: int, things: Text) -> InputError:
    return refusal(
        at,
        Text("表格数据超过 {most} {things}", "there are more than {most} {things} of table data"),
        Text("请先汇总原始记录，只保留合计数", "add up the raw records, and keep only their totals"),
        most=most,
        things=things,
    )


def column_name(column: int) -> str:
    before, letter = divmod(column - 1, 26)
    return (column_name(before) if before else "") + chr(ord("A") + letter)


def tidy(text: str) -> str:
    """Without what cannot be seen, which pasting brings along."""
    return (text if text.isprintable() else _CONTROL.sub(" ", _INVISIBLE.sub("", text))).strip()
