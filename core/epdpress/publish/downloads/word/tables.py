"""Everything that is set as a table."""

from collections.abc import Callable, Sequence

from epdpress.model.text import Text
from epdpress.publish.downloads.paper import SEAL, seals
from epdpress.publish.downloads.word.markup import KEEP, PORTRAIT, escaped, paragraph
from epdpress.publish.downloads.word.styles import DENSE_MARGIN, TINT, shade
from epdpress.publish.downloads.word.widths import Fit
from epdpress.publish.words import WORDS
from epdpress.report.blocks import Content, Span, Table, Tile

# Makes runs of content. The second argument is the character style of what has none of its own.
Runs = Callable[[Content, str], str]
# So few rows stay on one page. Rows of results are low, and read best together.
_FEW, _FEW_RESULTS = 8, 14
_RIGHT = '<w:jc w:val="right"/>'
_MIDDLE = '<w:vAlign w:val="center"/>'
_WHOLE_ROW = "<w:cantSplit/>"
# Word cuts off a row that may not split and is taller than the page.
_LONGEST_WHOLE_ROW = 2500


def _table(
    widths: Sequence[int],
    rows: Sequence[str],
    title: str = "",
    *,
    header: bool = False,
    labels: bool = False,
    style: str = "ReportTable",
    dense: bool = False,
) -> str:
    """Widths are shares of the text's, so that a pasted table fits another page."""
    look = 0x0600 | header * 0x0020 | labels * 0x0080
    named = f'<w:tblCaption w:val="{escaped(title[:255])}"/>' if title else ""
    sides = "".join(f'<w:{side} w:w="{DENSE_MARGIN}" w:type="dxa"/>' for side in ("left", "right"))
    margins = f"<w:tblCellMar>{sides}</w:tblCellMar>" if dense else ""
    grid = "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
    return (
        f'<w:tbl><w:tblPr><w:tblStyle w:val="{style}"/><w:tblW w:w="5000" w:type="pct"/>'
        f'<w:tblLayout w:type="fixed"/>{margins}'
        f'<w:tblLook w:val="{look:04X}" w:firstRow="{header:d}" w:lastRow="0" '
        f'w:firstColumn="{labels:d}" w:lastColumn="0" w:noHBand="1" w:noVBand="1"/>{named}</w:tblPr>'
        f"<w:tblGrid>{grid}</w:tblGrid>{''.join(rows)}</w:tbl>"
    )


def _cell(paragraphs: str, share: float, properties: str = "") -> str:
    return (
        f'<w:tc><w:tcPr><w:tcW w:w="{round(share * 5000)}" w:type="pct"/>{properties}</w:tcPr>'
        f"{paragraphs}</w:tc>"
    )


def _row(cells: Sequence[str], properties: str = "") -> str:
    short = max(map(len, cells)) < _LONGEST_WHOLE_ROW and max(c.count("<w:br/>") for c in cells) < 12
    return f"<w:tr><w:trPr>{_WHOLE_ROW if short else ''}{properties}</w:trPr>{''.join(cells)}</w:tr>"


def _keep(index: int, count: int, followed: bool = False, few: int = _FEW) -> str:
    """A short table stays whole, and the last row of a long one is not left by itself."""
    if index == count - 1:
        return KEEP if followed else ""
    return KEEP if count <= few or index == count - 2 else ""


def grid(table: Table, kinds: Sequence[str], fit: Fit, runs: Runs, title: str) -> str:
    total = sum(fit.widths.values())

    def cells(row: Sequence[Content], keep: str) -> list[str]:
        return [
            _cell(
                paragraph(
                    runs(row[n], "") if n < len(row) else "",
                    fit.style,
                    keep + (_RIGHT if kinds[n] == "number" else ""),
                ),
                width / total,
                _MIDDLE,
            )
            for n, width in fit.widths.items()
        ]

    rows, few = [], _FEW_RESULTS if kinds.count("number") > 3 else _FEW
    if table.header:
        keep = KEEP if table.rows else ""
        rows.append(_row(cells(table.header, keep), "<w:tblHeader/>"))
    for index, row in enumerate(table.rows):
        if len(row) == 1 < len(kinds):
            across = f'<w:gridSpan w:val="{len(fit.widths)}"/>{shade(TINT)}'
            # LibreOffice can lose the rest of a long table whose first row is kept with the next.
            keep = KEEP if index or len(table.rows) <= few else ""
            rows.append(_row([_cell(paragraph(runs(row[0], "Strong"), fit.style, keep), 1, across)]))
        else:
            rows.append(_row(cells(row, _keep(index, len(table.rows), bool(table.notes), few))))
    return _table(list(fit.widths.values()), rows, title, header=bool(table.header), dense=table.landscape)


def facts(pairs: Sequence[tuple[Text, Content]], runs: Runs, title: str = "") -> str:
    shares = (0.3, 0.7)
    rows = [
        _row(
            [
                _cell(paragraph(runs(content, ""), "TableText", _keep(index, len(pairs))), share, _MIDDLE)
                for content, share in zip(pair, shares, strict=True)
            ]
        )
        for index, pair in enumerate(pairs)
    ]
    return _table([int(share * PORTRAIT.text_width) for share in shares], rows, title, labels=True)


def tiles(found: Sequence[Tile], runs: Runs) -> str:
    def said(tile: Tile) -> str:
        return (
            paragraph(runs(tile.label, "Muted"), "TableText")
            + paragraph(runs(tile.value, "Strong"), "KeyFigure")
            + (paragraph(runs(tile.detail, "Muted"), "TableText") if tile.detail else "")
        )

    return _boxes(list(map(said, found)), shade(TINT))


def signatures(roles: Sequence[Text], runs: Runs) -> str:
    def line(word: Text, room: int) -> str:
        rule = '<w:tabs><w:tab w:val="left" w:leader="underscore" w:pos="2800"/></w:tabs>'
        said = runs(word + Text("：", ": "), "Muted") + "<w:r><w:tab/></w:r>"
        return paragraph(said, "TableText", f'{rule}<w:spacing w:before="{room}" w:after="120"/>')

    # A company's seal is 42 mm across.
    def box(role: Text) -> str:
        lines = line(SEAL if seals(role) else WORDS["signature"], room)
        return paragraph(runs(Span(role, "strong"), ""), "TableText") + lines + line(WORDS["date"], 240)

    room = 2200 if any(map(seals, roles)) else 1300
    return _boxes(list(map(box, roles)))


def _boxes(contents: Sequence[str], properties: str = "") -> str:
    count = 3 if len(contents) % 3 == 0 else min(2, len(contents))
    filled = [*contents, *[paragraph("", "TableText")] * (-len(contents) % count)]
    cells = [_cell(content, 1 / count, properties) for content in filled]
    rows = [_row(cells[start : start + count]) for start in range(0, len(cells), count)]
    return _table([PORTRAIT.text_width // count] * count, rows)


def labelled(formula: str, label: str) -> str:
    """Word sets an equation smaller once anything shares its line, so the label gets a cell."""
    cells = [
        _cell(content, share, _MIDDLE)
        for content, share in (
            (paragraph("", "TableText"), 0.1),
            (formula, 0.8),
            (paragraph(label, "TableText", _RIGHT), 0.1),
        )
    ]
    widths = [int(share * PORTRAIT.text_width) for share in (0.1, 0.8, 0.1)]
    return _table(widths, [_row(cells)], style="TableNormal") + paragraph("", "Gap")
