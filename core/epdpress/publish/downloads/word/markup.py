"""WordprocessingML as strings, a hundred times as quick as python-docx's objects on a long table.

Text enters only through `escaped`. Word refuses properties that are out of the schema's order.
Lengths are in twips, twentieths of a point.
"""

import re
from dataclasses import dataclass
from html import escape

from epdpress.report.drawing.alt_text import printable

NAMESPACES = (
    'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" '
    'xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships" '
    'xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math" '
    'xmlns:wp="http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing" '
    'xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main" '
    'xmlns:pic="http://schemas.openxmlformats.org/drawingml/2006/picture" '
    'xmlns:v="urn:schemas-microsoft-com:vml" xmlns:o="urn:schemas-microsoft-com:office:office"'
)
KEEP = "<w:keepNext/>"
_HAN = re.compile("[\u3400-\u9fff]")
# Word sets these in the Latin font, unless it is told that they are Chinese.
_SHARED_MARKS = re.compile("([“”‘’…]+)")


@dataclass(frozen=True)
class Sheet:
    """A4, one way up."""

    width: int
    height: int
    margin: int = 1247

    @property
    def text_width(self) -> int:
        return self.width - 2 * self.margin


PORTRAIT = Sheet(11906, 16838)
LANDSCAPE = Sheet(16838, 11906)
# For a table of modules.
WIDEST = Sheet(16838, 11906, 567)


def escaped(text: str) -> str:
    """Fit for an element or a quoted attribute."""
    return escape(printable(text))


def part(root: str, content: str) -> bytes:
    head = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
    return f"{head}<w:{root} {NAMESPACES}>{content}</w:{root}>".encode()


def run(text: str, style: str = "") -> str:
    named = f'<w:rStyle w:val="{style}"/>' if style else ""
    pieces = _SHARED_MARKS.split(text) if _HAN.search(text) else [text]
    return "".join(
        _run(piece, named + ('<w:rFonts w:hint="eastAsia"/>' if index % 2 else ""))
        for index, piece in enumerate(pieces)
        if piece
    )


def _run(text: str, properties: str) -> str:
    lines = (line and f'<w:t xml:space="preserve">{line}</w:t>' for line in escaped(text).split("\n"))
    return f"<w:r>{properties and f'<w:rPr>{properties}</w:rPr>'}{'<w:br/>'.join(lines)}</w:r>"


def paragraph(runs: str, style: str, properties: str = "") -> str:
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{properties}</w:pPr>{runs}</w:p>'


def field_start(instruction: str) -> str:
    return (
        '<w:r><w:fldChar w:fldCharType="begin"/></w:r>'
        f'<w:r><w:instrText xml:space="preserve"> {escaped(instruction)} </w:instrText></w:r>'
        '<w:r><w:fldChar w:fldCharType="separate"/></w:r>'
    )


FIELD_END = '<w:r><w:fldChar w:fldCharType="end"/></w:r>'


def field(instruction: str, shown: str) -> str:
    return field_start(instruction) + run(shown) + FIELD_END
