"""Sheets as an .xlsx file."""

import math
import re
from collections.abc import Sequence
from typing import Any
from zipfile import ZIP_DEFLATED

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font, NamedStyle, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.page import PageMargins

from epdpress.model.numbers import Rounded
from epdpress.model.text import Lang, Text, text_width
from epdpress.publish.columns import spans
from epdpress.publish.downloads.tables.flat import guarded
from epdpress.publish.downloads.tables.sheet import Cell, Front, Sheet, Value
from epdpress.publish.stable_zip import workbook_bytes
from epdpress.report.drawing.alt_text import printable

# Font, fill, alignment, and whether it is a table's cell.
_STYLES: dict[str, tuple[dict[str, Any], str, str, bool]] = {
    "title": ({"bold": True, "size": 14, "color": "17493F"}, "", "left", False),
    "note": ({"color": "5A6764", "size": 9}, "", "left", False),
    "warning": ({"color": "B0231C", "size": 9, "bold": True}, "", "left", False),
    "header": ({"bold": True}, "DCE8E4", "left", True),
    "figure header": ({"bold": True}, "DCE8E4", "right", True),
    "text": ({}, "", "left", True),
    "figure": ({}, "", "right", True),
    "partial": ({}, "FFF2CC", "right", True),
    "no figure": ({"color": "5A6764"}, "", "right", True),
}
# In Latin letters.
_FIGURE_WIDTH, _WIDEST, _FRONT_WIDTHS = 14, 56, (26, 90)
# In points.
_TALLEST = 409
_LOOKS_ESCAPED = re.compile("_(?=x[0-9a-fA-F]{4}_)")
_PRECISION = Text(
    "单元格保存未修约的数值，只是显示为四位有效数字。",
    "Cells hold the figures unrounded, and only show four significant digits.",
)
_ROUNDED = Text(
    "本研究使用许可数据，其结果已修约为三位有效数字，各阶段之和可能与合计略有出入。",
    "The study rests on licensed data, so its results are rounded to three significant digits, "
    "and the stages may not quite add up to the total.",
)


def workbook(sheets: Sequence[Sheet], front: Front, lang: Lang) -> bytes:
    book = Workbook()
    book.remove(book.active)
    for name in _STYLES:
        book.add_named_style(_style(name, lang))
    for sheet in sheets:
        _Page(book, sheet.name, front, lang).table(sheet)
    _Page(book, Text("说明", "About"), front, lang).about()
    book.properties.title = " ".join(printable(front.title[lang]).split())[:255]
    return workbook_bytes(book, ZIP_DEFLATED)


def _style(name: str, lang: Lang) -> Any:
    letters, fill, side, boxed = _STYLES[name]
    line = Side(style="thin", color="C5CFCC")
    return NamedStyle(
        f"Report {name}",
        font=Font(**{"name": "Microsoft YaHei" if lang == "zh" else "Arial", "size": 10, **letters}),
        fill=PatternFill("solid", fgColor=fill) if fill else PatternFill(),
        border=Border(line, line, line, line) if boxed else Border(),
        alignment=Alignment(horizontal=side, vertical="center", indent=int(boxed), wrap_text=True),
    )


class _Page:
    def __init__(self, book: Any, name: Text, front: Front, lang: Lang) -> None:
        self.page, self.front, self.lang = book.create_sheet(name[lang]), front, lang
        self.row = 0
        self.widths: Sequence[float] = ()
        self.page.sheet_view.showGridLines = False
        self.page.page_setup.orientation, self.page.page_setup.paperSize = "landscape", 9
        self.page.page_setup.fitToHeight, self.page.sheet_properties.pageSetUpPr.fitToPage = 0, True
        self.page.page_margins = PageMargins(0.4, 0.4, 0.5, 0.7)
        self.page.oddFooter.center.text = "&P / &N"

    def table(self, sheet: Sheet) -> None:
        columns = list(zip(sheet.header, *sheet.rows, strict=True))
        per = Text("（每 {unit}）", ", per {unit}").format(unit=self.front.per) if sheet.per_unit else ""
        self.start(list(map(self.width, columns)), sheet.title + per)
        self.banner(self.front.title, "note")
        self.banner(Text.join(self.front.marks, " · "), "warning")
        for note in sheet.notes:
            self.banner(note, "note")
        self.row += 2
        for number, column in enumerate(columns, 1):
            self.put(number, column[0], "figure header" if isinstance(column[1], Value) else "header")
        head = self.row
        for row in sheet.rows:
            self.row += 1
            for number, cell in enumerate(row, 1):
                self.put(number, cell, "text")
        self.page.freeze_panes = f"B{head + 1}"
        self.page.print_title_rows = f"{head}:{head}"
        self.page.auto_filter.ref = f"A{head}:{get_column_letter(len(columns))}{self.row}"

    def about(self) -> None:
        self.start(_FRONT_WIDTHS, self.front.title)
        for notice in self.front.notices:
            said = Text.join((span.text for span in spans(notice.content)), "")
            self.banner(said, "warning" if notice.kind == "warning" else "note")
        self.row += 1
        for label, value in self.front.facts:
            self.row += 1
            self.put(1, label, "header")
            self.put(2, value, "text")
        self.row += 1
        self.banner(_ROUNDED if self.front.rounded else _PRECISION, "note")

    def width(self, column: Sequence[Cell]) -> float:
        # The filter's button covers the end of a heading.
        head, *rest = (text_width(c[self.lang]) + 4 if isinstance(c, Text) else _FIGURE_WIDTH for c in column)
        return min(_WIDEST, max(min(head + 2, 20), *rest))

    def start(self, widths: Sequence[float], title: Text) -> None:
        self.widths = widths
        for number, width in enumerate(widths, 1):
            self.page.column_dimensions[get_column_letter(number)].width = width
        self.banner(title, "title")

    def banner(self, text: Text, style: str) -> None:
        self.row += 1
        # No further than the first screen.
        last = max(1, sum(sum(self.widths[:n]) <= 150 for n in range(1, len(self.widths) + 1)))
        self.put(1, text, style, last)
        self.page.merge_cells(start_row=self.row, start_column=1, end_row=self.row, end_column=last)

    def make_room(self, text: str, width: float, size: float) -> None:
        """Not every spreadsheet fits a row to its text, and none to merged cells."""
        lines = sum(
            math.ceil(text_width(line) * size / 10 / max(1, width - 3)) or 1 for line in text.split("\n")
        )
        row = self.page.row_dimensions[self.row]
        row.height = min(_TALLEST, max(row.height or 0, 3 + lines * size * 1.5))

    def put(self, column: int, content: Cell, style: str, last: int = 0) -> None:
        cell = self.page.cell(self.row, column)
        if isinstance(content, Value) and content.number is not None:
            partial = content.status == "partial"
            cell.style = "Report partial" if partial else "Report figure"
            # openpyxl would write 16 digits, and a float may need 17.
            cell.value, cell.data_type = repr(float(content.number)), "n"
            digits = Rounded.DIGITS if self.front.rounded else 4
            cell.number_format = _format(content.number, digits) + ('"*"' if partial else "")
            return
        if isinstance(content, Value):
            content, style = content.in_place_of_number, "no figure"
        cell.style = f"Report {style}"
        if text := printable(content[self.lang]):
            # Left to itself, openpyxl makes a formula of any text that starts with =.
            cell.value, cell.data_type = _LOOKS_ESCAPED.sub("_x005F_", text), "s"
            # So it also stays text when someone edits the cell.
            cell.quotePrefix = guarded(text).startswith("'")
            self.make_room(
                text, sum(self.widths[column - 1 : last or column]), _STYLES[style][0].get("size", 10)
            )


def _format(number: float, digits: int) -> str:
    """Significant digits, and E notation where the site has it."""
    places = digits - 1
    power = int(f"{number:.{places}e}".partition("e")[2])
    if not -3 <= power < 6:
        return f"0.{'0' * places}E+00"
    return "0." + "0" * (places - power) if number and power < places else "0"
