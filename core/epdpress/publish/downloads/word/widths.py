"""How a table fits the page. Word would break a figure in two sooner than widen its column."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from epdpress.model.text import WIDE, Lang
from epdpress.publish.columns import spans
from epdpress.publish.downloads.word.markup import LANDSCAPE, PORTRAIT, WIDEST, Sheet
from epdpress.publish.downloads.word.styles import CELL_MARGIN, DENSE_MARGIN, DENSE_SIZES, TABLE_SIZES
from epdpress.report.blocks import Content, Table

# Arial's widths in ems, rounded up. Other letters take 0.56, and what is not Latin takes 1.
_GROUPS = {
    0.28: "iljtfI .,:;'/|![]", 0.34: "r()-²³·", 0.4: "*°₀₁₂₃₄₅₆₇₈₉⁰¹⁴⁵⁶⁷⁸⁹⁻⁺", 0.5: "cksvxyzJ",
    0.61: "FTZ+=<>×≤≥", 0.67: "ABEKPSVXY&", 0.73: "CDHNRUw", 0.78: "GOQ", 0.89: "mM%", 1.0: "W@",
}  # fmt: skip
_EMS = {letter: width for width, letters in _GROUPS.items() for letter in letters}
_BOLD = 1.08
# A figure must stay whole in a house font too, or where Arial is absent: DejaVu's digits are 14 % wider.
_ROOMY = {"code": 1.2, "number": 1.14}
_BOLD_STYLES = ("strong", "pass", "fail", "missing", "review")
_WORD = re.compile(rf"[^\s{WIDE}]+")
# In ems: the longest word kept whole, and what a column of each kind gets before its text must wrap.
_LONGEST_WORD = 12
_LEAST = {"number": 7.5, "short": 7.5, "text": 8.0, "long": 11.0}
_MOST = 45
_LEAST_HEADING = 3.0


@dataclass(frozen=True)
class Fit:
    sheet: Sheet
    style: str
    # Of the table's columns, those that are shown, with their widths in twips.
    widths: dict[int, int]


def fits(table: Table, kinds: Sequence[str], lang: Lang) -> list[Fit]:
    """One, unless the table is too wide even for a turned page. Then each part repeats name and unit."""
    rows = [row for row in table.rows if len(row) > 1 or len(kinds) == 1]
    needs = [
        _needs(table.header[n : n + 1], [row[n] for row in rows if n < len(row)], kind, lang)
        for n, kind in enumerate(kinds)
    ]

    sizes = TABLE_SIZES | DENSE_SIZES if table.landscape else TABLE_SIZES

    def fit(columns: Sequence[int], sheet: Sheet, style: str) -> Fit | None:
        em, edge = sizes[style] * 20, 2 * (DENSE_MARGIN if table.landscape else CELL_MARGIN) + 20
        least, body, whole = ([needs[n][side] * em + edge for n in columns] for side in range(3))
        if sum(least) > sheet.text_width:
            return None
        # Headings wrap before the cells below them do.
        bounds = (body, whole) if sum(body) <= sheet.text_width else (least, body)
        return Fit(sheet, style, dict(zip(columns, _shared(*bounds, sheet.text_width), strict=True)))

    for sheet in (WIDEST,) if table.landscape else (PORTRAIT, LANDSCAPE):
        for style in sizes:
            if found := fit(range(len(kinds)), sheet, style):
                return [found]
    parts: list[Fit] = []
    repeated = [0] if kinds[1] == "number" else [0, 1]
    for column in range(len(repeated), len(kinds)):
        if parts and (wider := fit([*parts[-1].widths, column], sheet, style)):
            parts[-1] = wider
        else:
            parts += filter(None, [fit([*repeated, column], sheet, style)])
    return parts


def _shared(least: Sequence[float], most: Sequence[float], room: int) -> list[int]:
    if sum(most) <= room:
        return [int(width * room / sum(most)) for width in most]
    # Short texts are the first to stop wrapping.
    widths, spare = list(least), room - sum(least)
    waiting = sorted(range(len(least)), key=lambda n: most[n] - least[n])
    for place, n in enumerate(waiting):
        share = most[n] ** 0.5 / sum(most[other] ** 0.5 for other in waiting[place:])
        more = min(most[n] - least[n], spare * share)
        widths[n], spare = widths[n] + more, spare - more
    return [int(width * room / sum(widths)) for width in widths]


def _needs(header: Sequence[Content], cells: Sequence[Content], kind: str, lang: Lang) -> tuple[float, ...]:
    """In ems: the least width that reads well, that at which no cell wraps, and that for the heading too."""
    word, line = map(max, zip((1.0, 1.0), *(_measured(cell, lang) for cell in cells), strict=True))
    head_word, head_line = (size * _BOLD for size in _measured(header[0] if header else (), lang))
    least = max(word, head_word, min(line, _LEAST[kind]), min(head_line, _LEAST_HEADING))
    return least, *(max(least, min(_MOST, size)) for size in (line, max(line, head_line)))


@lru_cache(8192)
def _measured(content: Content, lang: Lang) -> tuple[float, float]:
    """Its longest word and its longest line."""
    word, lines = 0.0, [0.0]
    for span in spans(content):
        text = span.text[lang]
        if span.style == "math":
            size = _ems(re.sub(r"\\[a-zA-Z]+|[_^{}\\]", "", text)) + 1
            word, lines[-1] = max(word, size), lines[-1] + size
            continue
        weight = _BOLD if span.style in _BOLD_STYLES else _ROOMY.get(span.style, 1)
        word = max(word, weight * max(map(_ems, _WORD.findall(text)), default=0))
        first, *rest = (weight * _ems(line) for line in text.split("\n"))
        lines[-1:] = [lines[-1] + first, *rest]
    return min(word, _LONGEST_WORD), max(lines)


@lru_cache(8192)
def _ems(text: str) -> float:
    return sum(_EMS.get(letter) or (0.56 if letter < "\u0530" else 1) for letter in text)
