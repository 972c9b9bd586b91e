"""The lines of the input files that trails cite, quoted so that a reader can open them."""

import re
from functools import cache
from itertools import groupby
from pathlib import Path

from epdpress.inputs.decode import read_text
from epdpress.inputs.tables.grid import column_name, tidy
from epdpress.model.problems import Position
from epdpress.model.text import Text
from epdpress.report import cells
from epdpress.report.blocks import Block, Heading, Paragraph, Span
from epdpress.rules.assessment import Assessment

_LONGEST = 400
_MANY_ROWS = 400
_QUOTED_OR_COMMENT = re.compile(r"""((?<![^\s\[{,:])(?:"(?:\\.|[^"\\])*"|'[^']*'))|(?:^|\s+)#.*""")
_OPENING = re.compile(r"\s*(- +)*[^\s:{\[]+:\s*(&\S+)?|\s*- +(id|name|by):.*")


class CitedLines:
    """Only what is cited is quoted, without comments: a file may hold much that no report should show."""

    def __init__(self, assessment: Assessment) -> None:
        self._cited: dict[str, Position] = {}
        self._lines, self._cells = cache(_lines), cache(_cells)
        # A heading for each of thousands of rows would swamp the page.
        self._step = 1 if len(assessment.results.rows) <= _MANY_ROWS else 50
        self._secret = {
            str(given.quantity.at)
            for figure in assessment.figures.values()
            for given in figure.inputs
            if given.licensed
        }

    def _anchor(self, at: Position) -> str:
        return f"at/{at.file}/{at.sheet}/{at.line // self._step * self._step}".replace("//", "/")

    def cite(self, at: Position, more: str = "") -> Span:
        said = Text.of(f"{at}  {more}".strip())
        if not (at.path and at.line and str(at) not in self._secret and at.path.is_file()):
            return Span(said, "code")
        self._cited[str(at)] = at
        return Span(said, link=cells.trail_link(self._anchor(at)))

    def quoted(self) -> list[Block]:
        blocks: list[Block] = []
        cited = sorted(self._cited.values(), key=lambda at: (at.file, at.sheet, at.line, at.cell))
        for file, in_file in groupby(cited, lambda at: at.file):
            blocks.append(Heading(cells.anchor(f"at/{file}"), Text.of(file), 2))
            for anchor, group in groupby(in_file, self._anchor):
                places = list(group)
                lines = (x for at in places for x in (self._cell(at) if at.cell else self._in_context(at)))
                title = Text.of(f"{places[0]}{' …' if len(places) > 1 else ''}")
                blocks += [
                    Heading(cells.anchor(anchor), title, 3),
                    Paragraph(cells.lines(dict.fromkeys(lines))),
                ]
        return blocks

    def _in_context(self, at: Position) -> list[Span]:
        """With the two lines that it stands under, such as its row's name."""
        assert at.path
        lines, shown = self._lines(at.path), [at.line]
        while len(shown) < 3 and shown[0] <= len(lines) and (above := lines[shown[0] - 1][1]):
            shown.insert(0, above)
        return [_code(f"{n:>4}  {lines[n - 1][0]}") for n in shown if n <= len(lines)]

    def _cell(self, at: Position) -> list[Span]:
        assert at.path
        return [_code(f"{at.cell}  {self._cells(at.path, at.sheet).get(at.cell, '')}")]


def _cells(path: Path, name: str) -> dict[str, str]:
    # Only here, since a study without tables is a tenth quicker without their code.
    from epdpress.inputs.tables.csv_file import read_csv
    from epdpress.inputs.tables.references import open_workbook

    if name:
        book = open_workbook(path, path.name)
        sheet = book.sheet(next(own for own in book.names if tidy(own) == name))
    else:
        sheet = read_csv(path, path.name)
    return {f"{column_name(n)}{row.number}": cell.text for row in sheet.rows for n, cell in row.cells.items()}


def _lines(path: Path) -> list[tuple[str, int]]:
    """Each without its comment, and with the number of the line that it stands under, or 0."""
    found, open_ = list[tuple[str, int]](), list[tuple[int, int]]()
    for number, typed in enumerate(read_text(path, path.name).split("\n"), 1):
        line = _QUOTED_OR_COMMENT.sub(lambda match: match[1] or "", typed)
        while line.strip() and open_ and open_[-1][0] >= _indent(line):
            open_.pop()
        found.append((line, open_[-1][1] if open_ else 0))
        if _OPENING.fullmatch(line):
            open_.append((_indent(line), number))
    return found


def _indent(line: str) -> int:
    return len(line) - len(line.lstrip())


def _code(line: str) -> Span:
    kept = re.sub(r" (?= )|^ ", "\u00a0", line if len(line) <= _LONGEST else f"{line[:_LONGEST]}…")
    return Span(Text.of(kept), "code")
