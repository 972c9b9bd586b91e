"""How a table is set on a phone: each row as a card, which opens with its name and its total or status."""

import re
from collections.abc import Sequence

from epdpress.model.text import Text
from epdpress.publish.columns import spans
from epdpress.report.blocks import Content, Span, Table

# A table of no more columns than this fits as it is.
FITTING = 3
_STATUSES = ("pass", "fail", "missing", "review", "not-applicable")
# Stored releases have only their words to tell a column by. The first that is found counts.
_KEY_HEADINGS = ("Total", "Result", "Contribution", "Value", "Saving")


def plain(content: Content) -> Text:
    return Text.join((span.text for span in spans(content)), "")


def is_blank(cell: Content) -> bool:
    """A dash only fills its place in a column, and a card has no columns."""
    text = cell.text if isinstance(cell, Span) else plain(cell)
    return text.zh.strip() in ("", "—") and text.en.strip() in ("", "—")


def column_roles(table: Table, kinds: Sequence[str]) -> list[str]:
    """For each column: `name`, `key` (the row's status, else its total) or `detail`."""
    roles = ["name", *["detail"] * (len(kinds) - 1)]
    key = _key_column(table, kinds)
    # A clause, a rank or a symbol is no name without the words beside it.
    if list(kinds[:2]) in (["short", "text"], ["short", "long"]) and not _heading(table, 1).startswith(
        "Unit"
    ):
        roles[1] = "name"
    if key:
        roles[key] = "key"
    return roles


def _heading(table: Table, index: int) -> str:
    return plain(table.header[index]).en if index < len(table.header) else ""


def _key_column(table: Table, kinds: Sequence[str]) -> int | None:
    columns = range(len(kinds) - 1, 0, -1)
    for index in columns:
        cells = [spans(row[index]) for row in table.rows if index < len(row)]
        if cells and all(cell and cell[0].style in _STATUSES for cell in cells):
            return index
    for word in _KEY_HEADINGS:
        for index in columns:
            if kinds[index] == "number" and re.match(rf"{word}\b", _heading(table, index)):
                return index
    return None
