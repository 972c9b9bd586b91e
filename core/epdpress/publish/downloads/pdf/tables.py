"""What the template needs to know of a table to fit it on the page and to break it well."""

import math
from collections.abc import Callable, Sequence
from typing import Any

from epdpress.model.text import Lang
from epdpress.publish.columns import column_kinds
from epdpress.publish.downloads.pdf import runs
from epdpress.publish.downloads.pdf.runs import Run
from epdpress.report.blocks import Content, Table

Cell = list[Run]
# A guess at the letters in a line of a narrow column. It decides only what is kept on one page.
_NARROW = 24
_TALL_ROW = 14
_SHORT_TABLE = 16
# In letters, and then in lines of a table's text.
_LINE, _LEAST_WIDTH = 100, 10
_ROW_PADDING, _THIRD_OF_A_PAGE = 0.35, 18


def table(block: Table, lang: Lang, content: Callable[[Content], Cell]) -> dict[str, Any]:
    kinds = column_kinds(block, lang)

    def filled(row: Sequence[Content]) -> list[Cell]:
        return [*map(content, row), *[[]] * (len(kinds) - len(row))]

    header = filled(block.header) if block.header else []
    rows = [[content(row[0])] if len(row) == 1 else filled(row) for row in block.rows]
    notes = [content(note) for note in block.notes]
    heights = [_height(row) for row in rows]
    body = [row for row in rows if len(row) == len(kinds)]
    columns = [
        _column(kind, header[index] if header else [], [row[index] for row in body])
        for index, kind in enumerate(kinds)
    ]
    # Even in narrow columns it must fit a page, since it is not broken.
    modest = bool(block.caption) and sum(heights) <= 2 * _THIRD_OF_A_PAGE
    modest = modest and _estimated([header, *rows], notes, columns) < _THIRD_OF_A_PAGE
    return {
        "columns": columns,
        "landscape": block.landscape,
        "header": header,
        "rows": [
            {"cells": row, "heads": len(row) < len(kinds), "tall": height > _TALL_ROW}
            for row, height in zip(rows, heights, strict=True)
        ],
        "notes": notes,
        "long-notes": sum(_height([note]) for note in notes) > 4 * _TALL_ROW,
        "short": sum(heights) <= _SHORT_TABLE and len(rows) <= _SHORT_TABLE / 2,
        "modest": modest,
    }


def _estimated(rows: Sequence[Sequence[Cell]], notes: Sequence[Cell], columns: Sequence[Any]) -> float:
    """Its height in lines. Typst would have to set the table twice to measure it."""
    claims = [column["bulk"] ** 0.5 for column in columns]
    widths = [max(_LEAST_WIDTH, _LINE * claim / sum(claims)) for claim in claims]

    def height(cell: Cell, width: float) -> int:
        return sum(math.ceil(runs.length(line) / width) or 1 for line in runs.lines(cell))

    of_rows = (max(map(height, row, widths if len(row) > 1 else [_LINE])) for row in rows if row)
    return sum(lines + _ROW_PADDING for lines in of_rows) + sum(height(note, _LINE) for note in notes)


def _height(row: Sequence[Cell]) -> int:
    return max(
        (sum(1 + runs.length(line) // _NARROW for line in runs.lines(cell)) for cell in row), default=1
    )


def _column(kind: str, head: Cell, cells: Sequence[Cell]) -> dict[str, Any]:
    """It can be as narrow as its widest word, and needs no more than its widest line."""
    lines = runs.widest(line for cell in cells for line in runs.lines(cell))
    words = lines if kind == "short" else runs.widest(word for cell in cells for word in runs.words(cell))
    return {
        "kind": kind,
        "words": words,
        "lines": lines,
        "head-words": runs.widest(runs.words(head)),
        "head-lines": runs.widest(runs.lines(head)),
        "bulk": max(1, sum(map(runs.length, (head, *cells))) / (len(cells) + 1)),
    }
