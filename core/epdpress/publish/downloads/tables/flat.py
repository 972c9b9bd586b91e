"""A sheet as CSV, with one figure to a line, so that each has its status beside it."""

import io
import re
import unicodedata
from csv import QUOTE_NONNUMERIC, writer

from epdpress.model.text import Lang, Text
from epdpress.publish.downloads.tables.sheet import STATUS, Front, Sheet, Value
from epdpress.report import labels
from epdpress.report.drawing.alt_text import printable

_DIGIT = "[\\d〇零一二三四五六七八九十]"
_MONTH = (
    "jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?"
    "|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?"
)
_TIME = r"(?<=\d)(?:[etz]| ?[ap]m?)|[上下]午|[年月日时分秒]"
# What a spreadsheet would read as a formula or an error; a truth value; a number, a date or a time.
_NOT_TEXT = re.compile(
    rf"[=+\-−@#].*|true|false|(?=.*{_DIGIT})(?:{_DIGIT}|\W|{_MONTH}|{_TIME})+",
    re.IGNORECASE | re.DOTALL,
)


def csv(sheet: Sheet, front: Front, lang: Lang) -> bytes:
    """With a byte order mark, without which a Chinese Excel reads it as GBK."""
    first = sheet.rows[0] if sheet.rows else ()
    figures = [n for n, cell in enumerate(first) if isinstance(cell, Value)]
    words = [n for n, name in enumerate(sheet.header) if n not in figures and name is not STATUS]
    before = [n for n in words if not figures or n < figures[0]]
    after = words[len(before) :]
    said = Text.join((*front.marks, *sheet.caveats), Text("；", "; "))
    lines: list[list[object]] = [
        [
            *(sheet.header[n] for n in before),
            *(labels.STAGE, Text("数值", "Value"), STATUS),
            *(sheet.header[n] for n in after),
            *(front.kind_of_unit, Text("研究", "Study"), Text("说明", "Remarks")),
        ]
    ]
    lines += [
        [
            *(row[n] for n in before),
            *(sheet.header[column], value.number, value.status_name),
            *(row[n] for n in after),
            *(front.per, front.title, said),
        ]
        for row in sheet.rows
        for column, value in enumerate(row)
        if isinstance(value, Value)
    ]
    output = io.StringIO()
    writer(output, quoting=QUOTE_NONNUMERIC).writerows(
        [_field(item, lang) for item in line] for line in lines
    )
    return output.getvalue().encode("utf-8-sig")


def _field(item: object, lang: Lang) -> object:
    if isinstance(item, int | float) or item is None:
        return item
    return guarded(Text.of(item)[lang])


def guarded(text: str) -> str:
    """Quotes do not stop a spreadsheet from reading a meaning into text. An apostrophe does."""
    text = " ".join(printable(text).split())
    seen = "".join(c for c in unicodedata.normalize("NFKC", text) if unicodedata.category(c) != "Cf").strip()
    # Where Excel splits lines at semicolons, what follows one starts a cell.
    text = re.sub(r";(?=[\s\"]*[=+\-@])", ";'", text)
    return f"'{text}" if _NOT_TEXT.fullmatch(seen) else text
