"""Blocks as text in a terminal, so that commands show what the pages show."""

import re
import sys
from collections.abc import Iterable, Sequence
from dataclasses import replace

from rich import box
from rich.console import Console
from rich.table import Table as RichTable
from rich.text import Text as RichText

from epdpress.cli.common import language
from epdpress.model.text import Text
from epdpress.report.blocks import Block, Bullets, Content, Formula, Heading, Note, Paragraph, Span, Table

_COLOURS = {
    "strong": "bold",
    "muted": "dim",
    "pass": "green",
    "fail": "bold red",
    "missing": "red",
    "review": "yellow",
}
_SYMBOLS = {
    "times": "×",
    "cdot": "·",
    "sum": "Σ",
    "eta": "η",
    "lambda": "λ",
    "alpha": "α",
    "pi": "π",
    "qquad": ";",
}
# Widths in letters, with the gaps between columns.
_NAME_AND_UNIT, _FIGURE = 28, 13
_BRACED = r"\{([^{}]*)\}"


def plain_formula(latex: str) -> str:
    text = re.sub(r"\\(left|right)|\\[,;!]", "", latex).replace(r"\%", "%")
    steps = (
        (rf"\\(?:mathrm|text|overline){_BRACED}", r"\1"),
        (rf"([_^]){_BRACED}", r"\1\2"),
        (rf"\\frac{_BRACED}{_BRACED}", r"(\1)/(\2)"),
    )
    # Innermost first, until no braces are left to open.
    while any(re.search(pattern, text) for pattern, _ in steps):
        for pattern, replacement in steps:
            text = re.sub(pattern, replacement, text)
    text = re.sub(r"\((\w+)\)(?=/)|(?<=/)\((\w+)\)", r"\1\2", text)
    return " ".join(re.sub(r"\\([a-zA-Z]+)", lambda match: _SYMBOLS.get(match[1], match[1]), text).split())


def _rich(content: Content) -> RichText:
    line = RichText(overflow="fold")
    for part in content if isinstance(content, tuple) else (content,):
        span = part if isinstance(part, Span) else Span(part)
        words = span.text[language()]
        words = plain_formula(words) if span.style == "math" else words
        # Users' text must not steer the terminal.
        line.append(
            "".join(c if c.isprintable() or c == "\n" else " " for c in words), _COLOURS.get(span.style)
        )
    return line


def _table(block: Table) -> RichTable:
    table = RichTable(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False)
    for column, title in enumerate(block.header):
        cells = [row[column] for row in block.rows if len(row) > 1]
        numeric = any(isinstance(cell, Span) and cell.style == "number" for cell in cells)
        table.add_column(
            _rich(title), justify="right" if numeric else "left", no_wrap=numeric, overflow="fold"
        )
    for row in block.rows:
        table.add_row(*map(_rich, row), style="bold" if len(row) == 1 else None)
    return table


def _parts(block: Table, width: int) -> list[Table]:
    """A table of many modules goes on below, since a terminal would cut its figures short."""
    if not block.landscape:
        return [block]
    each = max(1, (width - _NAME_AND_UNIT) // _FIGURE)
    return [
        replace(
            block,
            header=block.header[:2] + block.header[first : first + each],
            rows=tuple(row[:2] + row[first : first + each] for row in block.rows),
        )
        for first in range(2, len(block.header), each)
    ]


def show(blocks: Iterable[Block]) -> None:
    # A pipe has no width, and wrapped lines would defeat a search in it.
    console = Console(width=None if sys.stdout.isatty() else 400, highlight=False, emoji=False)
    for block in blocks:
        with console.capture() as captured:
            if isinstance(block, Heading):
                console.print(_rich(Span(block.text, "strong")))
            elif isinstance(block, Paragraph | Note):
                console.print(_rich(block.content))
            elif isinstance(block, Bullets):
                console.print(*(RichText("- ") + _rich(item) for item in block.items), sep="\n")
            elif isinstance(block, Formula):
                console.print(RichText("  " + plain_formula(block.latex)))
            elif isinstance(block, Table):
                console.print(*map(_table, _parts(block, console.width)))
                for note in block.notes:
                    console.print(_rich(note))
        if text := captured.get():
            sys.stdout.write(re.sub(r" +$", "", text, flags=re.MULTILINE) + "\n")


def listing(header: Sequence[Text], rows: Iterable[Sequence[object]]) -> None:
    found = tuple(tuple(map(Text.of, row)) for row in rows)
    show(
        [Table(None, tuple(header), found) if found else Paragraph(Text("没有找到。", "Nothing was found."))]
    )
