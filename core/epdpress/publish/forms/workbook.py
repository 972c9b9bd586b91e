"""The forms as an .xlsx file."""

import math
from collections.abc import Iterable
from typing import Any

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font, NamedStyle, PatternFill, Side
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.page import PageMargins

from epdpress.inputs.forms.empty_cells import LAST_YEAR, NOTE
from epdpress.inputs.tables.grid import column_name, tidy
from epdpress.inputs.tables.periods import period_of
from epdpress.model.text import Lang, Text, text_width
from epdpress.publish.forms.grids import Field, Grid, Tab
from epdpress.publish.forms.trees import Value
from epdpress.publish.stable_zip import workbook_bytes

_FIRST_WIDTHS, _WIDTH, _MONTH_WIDTH, _LEAST_COLUMNS = (34, 13, 25), 21, 11, 6
_PROSE_WIDTH, _COLUMNS_ON_A_PAGE = 44, 12
_UNITS = ("单位", "Unit", "数量单位", "Amount unit")
_LINE = Side(style="thin", color="B7C2C7")
_BOX = Border(_LINE, _LINE, _LINE, _LINE)
_ALIGNMENT = Alignment(horizontal="left", vertical="center", indent=1, wrap_text=True)
_STYLES: dict[str, tuple[dict[str, Any], str | None]] = {
    "title": ({"bold": True, "size": 14}, None),
    "note": ({"color": "55636A", "size": 9}, None),
    "heading": ({"bold": True, "color": "FFFFFF"}, "2F5D62"),
    "header": ({"bold": True}, "DFE9EA"),
    "label": ({}, None),
    "hint": ({"color": "55636A", "size": 9}, None),
    "earlier": ({"color": "55636A"}, "F0F2F3"),
    "number": ({}, "FFFBE6"),
    "text": ({}, "FFFBE6"),
}
_LISTS = Text("#选项", "#Choices")


def workbook(tabs: Iterable[Tab], lang: Lang) -> bytes:
    book, long = Workbook(), list[tuple[str, ...]]()
    book.remove(book.active)
    for name in _STYLES:
        book.add_named_style(_style(name, lang))
    for tab in tabs:
        _Sheet(book.create_sheet(tab.name), lang, tab, long).write()
    if long:
        sheet = book.create_sheet(_LISTS[lang])
        sheet.sheet_state = "hidden"
        for column, options in enumerate(long, 1):
            for row, option in enumerate(options, 1):
                _set(sheet.cell(row, column), option)
    return workbook_bytes(book)


def _set(cell: Any, value: Value) -> None:
    if isinstance(value, float):
        cell.value = value
    elif value:
        # Left to itself, openpyxl makes a formula of any text that starts with =.
        cell.value, cell.data_type = tidy(value), "s"
        cell.quotePrefix = cell.value.startswith(("=", "+", "-", "@"))


def _style(name: str, lang: Lang) -> NamedStyle:
    font, fill = _STYLES[name]
    return NamedStyle(
        f"forms {name}",
        font=Font(**{"name": "Microsoft YaHei" if lang == "zh" else "Calibri", "size": 10, **font}),
        fill=PatternFill("solid", fgColor=fill) if fill else PatternFill(),
        # Borders around merged cells are slow to write and to read.
        border=_BOX if name in ("label", "earlier", "number", "text") else Border(),
        alignment=_ALIGNMENT,
        # As text, 2025-12 and 0163 stay as they are typed.
        number_format="@" if name == "text" else "General",
    )


class _Sheet:
    def __init__(self, sheet: Any, lang: Lang, tab: Tab, long: list[tuple[str, ...]]) -> None:
        """`long` gathers the lists that do not fit into a drop-down's own formula."""
        self.sheet, self.lang, self.tab, self.long, self.row = sheet, lang, tab, long, 0
        columns = max(_LEAST_COLUMNS, *(len(grid.header) for grid in tab.grids))
        self.widths = [*_FIRST_WIDTHS, *[_WIDTH] * columns][:columns]
        headers = [label for grid in tab.grids for label in grid.header]
        if any(grid.header[1] not in _UNITS for grid in tab.grids):
            self.widths[1] = _WIDTH
        if all(grid.items for grid in tab.grids) and LAST_YEAR[lang] not in headers:
            self.widths[2] = _PROSE_WIDTH
        for index, label in (pair for grid in tab.grids for pair in enumerate(grid.header)):
            if (period := period_of(label)) and period.length == 1:
                self.widths[index], self.widths[2], self.widths[3] = _MONTH_WIDTH, 15, 15
        self.lists: dict[tuple[str, ...], Any] = {}

    def write(self) -> None:
        self.banner(self.tab.title, "title")
        self.banner(self.tab.note, "note")
        for number, grid in enumerate(self.tab.grids, 1):
            self.row += 1
            self.section(number, grid)
        for index, width in enumerate(self.widths, 1):
            self.sheet.column_dimensions[column_name(index)].width = width
        if len(self.widths) > _COLUMNS_ON_A_PAGE:
            self.sheet.freeze_panes, self.sheet.print_title_cols = "B1", "A:A"
            self.sheet.page_setup.fitToWidth = 2
        self.sheet.page_margins = PageMargins(0.4, 0.4, 0.5, 0.5)
        self.sheet.sheet_view.showGridLines = False
        self.sheet.page_setup.orientation, self.sheet.page_setup.paperSize = "landscape", 9
        self.sheet.page_setup.fitToHeight, self.sheet.sheet_properties.pageSetUpPr.fitToPage = 0, True

    def section(self, number: int, grid: Grid) -> None:
        # The hints of items take the rest of the first screen.
        last = max(len(grid.header), _LEAST_COLUMNS if grid.items else 0)
        self.banner(f"{number}. {grid.title}", "heading", last)
        for fields in ([Field(label, "header") for label in grid.header], *grid.rows):
            self.row += 1
            for column, field in enumerate(fields, 1):
                cell = self.cell(column, field.value, field.kind, last if column == len(fields) else column)
                if field.options:
                    self.drop_down(field.options).add(cell)
        if grid.hint:
            self.banner(NOTE[self.lang] + grid.hint, "note")

    def banner(self, text: str, style: str, last: int = _LEAST_COLUMNS) -> None:
        self.row += 1
        self.cell(1, text, style, last)

    def cell(self, column: int, value: Value, style: str, last: int) -> Any:
        cell = self.sheet.cell(self.row, column)
        cell.style, size = f"forms {style}", _STYLES[style][0].get("size", 10)
        _set(cell, value)
        if last > column:
            self.sheet.merge_cells(start_row=self.row, start_column=column, end_row=self.row, end_column=last)
        # Spreadsheets do not fit a row to its merged cells.
        room = (sum(self.widths[column - 1 : last]) - 2) * 10 / size
        lines = sum(math.ceil(text_width(line) / room) or 1 for line in str(value).split("\n"))
        row = self.sheet.row_dimensions[self.row]
        row.height = min(400, max(row.height or 0, 5 + lines * size * 1.45))
        return cell

    def drop_down(self, options: tuple[str, ...]) -> Any:
        """It offers, and does not insist: another spelling, or a supplier's id, may be typed."""
        if options not in self.lists:
            formula = '"{}"'.format(",".join(options))
            plain = all(option[:1].isalnum() and not {",", '"'} & set(option) for option in options)
            if len(formula) > 250 or not plain:
                self.long += [] if options in self.long else [options]
                column = column_name(self.long.index(options) + 1)
                formula = f"'{_LISTS[self.lang]}'!${column}$1:${column}${len(options)}"
            self.lists[options] = DataValidation(type="list", formula1=formula, allow_blank=True)
            self.sheet.add_data_validation(self.lists[options])
        return self.lists[options]
