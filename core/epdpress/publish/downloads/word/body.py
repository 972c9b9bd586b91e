"""Blocks as paragraphs and tables, in one language."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import count, pairwise
from pathlib import Path
from typing import assert_never

from epdpress.model.text import Lang, Text
from epdpress.publish.columns import column_kinds, spans
from epdpress.publish.downloads.paper import SIGNATURE_PAGE, turned
from epdpress.publish.downloads.word import pictures, tables
from epdpress.publish.downloads.word.equations import equation
from epdpress.publish.downloads.word.markup import KEEP, PORTRAIT, WIDEST, Sheet, field, paragraph, run
from epdpress.publish.downloads.word.package import Package
from epdpress.publish.downloads.word.styles import BULLET, LEVELS, NUMBERED_HEADING, SPAN_STYLES, UNNUMBERED
from epdpress.publish.downloads.word.widths import fits
from epdpress.publish.escape import address, anchor
from epdpress.publish.words import WORDS
from epdpress.report import blocks as b
from epdpress.report import drawing
from epdpress.report.download import Imprint
from epdpress.report.edition import Edition

GAP = paragraph("", "Gap")
_NOTE_STYLES = {"note": "Remark", "warning": "Warning", "withheld": "Withheld"}
_COUNTED = re.compile(r"(表|图|Table|Figure) (\d+)(?=　|\. )")
# A number with a 0 in it comes of a skipped level, which Word would count otherwise.
_HEADING_NUMBER = re.compile(r"[1-9]\d*(\.[1-9]\d*){0,8}[　 ]")
_DAMAGED = Text(
    "图片文件已损坏或过大，无法显示", "The picture's file is damaged or too large, and cannot be shown"
)
# In points.
_WIDTH = PORTRAIT.text_width / 20
_LOGO, _COVER_PICTURE, _PICTURE, _DRAWING = (200, 45), (_WIDTH, 180), (_WIDTH, 230), (_WIDTH, 620)


@dataclass(frozen=True)
class Piece:
    xml: str
    sheet: Sheet = PORTRAIT
    # A heading goes on the sheet of what it heads.
    leads: bool = False


class Body:
    def __init__(
        self, edition: Edition, imprint: Imprint, document: b.Document, lang: Lang, package: Package
    ) -> None:
        self.edition, self.imprint, self.document, self.lang = edition, imprint, document, lang
        self.headings = [block for block in document.blocks if isinstance(block, b.Heading)]
        # Whether Word counts the headings, so that they renumber themselves where they are pasted.
        self.counts = document.numbered and all(_HEADING_NUMBER.match(h.text[lang]) for h in self.headings)
        self._package = package
        self._bookmarks = {heading.id: n for n, heading in reversed(list(enumerate(self.headings)))}
        self._headings, self._pictures = count(), count(1)

    def pieces(self) -> Iterator[Piece]:
        blocks = self.document.blocks
        for (block, following), wide in zip(pairwise((*blocks, None)), turned(blocks), strict=True):
            if isinstance(block, b.Table):
                yield from self._table(block)
            elif isinstance(block, b.Signatures) and block.roles and following is None:
                yield Piece(self._signature_page() + self._block(block, None))
            elif block:
                yield Piece(
                    self._block(block, following),
                    WIDEST if wide else PORTRAIT,
                    leads=isinstance(block, b.Heading),
                )

    def runs(self, content: b.Content, style: str = "") -> str:
        return "".join(self._span(span, style) for span in spans(content))

    def note(self, note: b.Note) -> str:
        return paragraph(self.runs(note.content), _NOTE_STYLES[note.kind])

    def _block(self, block: b.Block, following: b.Block | None) -> str:
        match block:
            case b.Heading():
                return self._heading(block)
            case b.Paragraph():
                # One that opens in bold heads what follows, and signatures need what they sign.
                heads = any(span.style == "strong" for span in spans(block.content)[:1])
                held = heads or isinstance(following, b.Signatures | b.Formula | b.Bullets)
                return paragraph(self.runs(block.content), "BodyText", KEEP if held else "")
            case b.Bullets():
                bullet = BULLET if self._package.house else ""
                return "".join(paragraph(self.runs(item), "ListBullet", bullet) for item in block.items)
            case b.Note():
                return self.note(block)
            case b.Formula():
                shown = f"<m:oMathPara>{equation(block.latex, True)}</m:oMathPara>"
                if not block.label:
                    return paragraph(shown, "Equation", KEEP)
                return tables.labelled(paragraph(shown, "Equation"), self.runs(block.label))
            case b.Facts():
                title = block.caption[self.lang] if block.caption else ""
                table = tables.facts(block.rows, self.runs, title) + GAP if block.rows else ""
                return self._caption(block.caption, KEEP) + table
            case b.Picture():
                shown = self._photograph(self.edition.files[block.file], block.caption, _PICTURE)
                return paragraph(shown, "Figure", KEEP) + self._caption(block.caption) + GAP
            case b.Tiles():
                return tables.tiles(block.tiles, self.runs) + GAP if block.tiles else ""
            case b.Signatures():
                return tables.signatures(block.roles, self.runs) + GAP if block.roles else ""
            case b.Cover():
                return self._cover(block)
            case b.Table():
                raise TypeError("a table may need several sheets")
        if not isinstance(block, drawing.Drawing):
            assert_never(block)
        notes = getattr(block, "notes", ())
        shown = self._picture(
            pictures.drawn(block, self.lang), drawing.alternative(block, self.lang), _DRAWING
        )
        caption = self._caption(block.caption, KEEP if notes else "")
        return paragraph(shown, "Figure", KEEP) + caption + self._notes(notes) + GAP

    def _signature_page(self) -> str:
        """Nobody should sign a sheet that does not say what it belongs to, and only Word knows the sheets."""
        before = self.document.blocks[-2:-1]
        if not before or isinstance(before[0], b.Heading | b.Paragraph):
            return ""  # These are kept with the signatures.
        said = self.runs(SIGNATURE_PAGE.format(title=self.document.title))
        return paragraph(said, "Caption", f"{KEEP}<w:pageBreakBefore/>")

    def _span(self, span: b.Span, style: str) -> str:
        text = span.text[self.lang]
        if span.style == "math":
            # Word centres an equation that has its paragraph to itself.
            return equation(text) + run("\u200b")
        # A result's link to its trail would follow it into the template that it is pasted in.
        target = "" if span.style == "number" else self._target(span)
        made = run(text, SPAN_STYLES.get(span.style, "Hyperlink" if target and not style else style))
        return f"<w:hyperlink {target}>{made}</w:hyperlink>" if target else made

    def _target(self, span: b.Span) -> str:
        """Other documents and files are linked on the site, if it has an address."""
        document, _, heading = span.link.partition("#")
        if document == self.document.id and heading in self._bookmarks:
            return f'w:anchor="{bookmark(self._bookmarks[heading])}"'
        if span.file in self.edition.files:
            place = address("files", span.file)
        elif any(document == other.id != self.document.id for other in self.edition.documents):
            place = address(self.lang, f"{document}.html") + (heading and f"#{address(anchor(heading))}")
        else:
            return ""
        return self.imprint.url and f'r:id="{self._package.link(self.imprint.url + place)}"'

    def _heading(self, heading: b.Heading) -> str:
        text, number = heading.text[self.lang], next(self._headings)
        said = run(_HEADING_NUMBER.sub("", text, 1) if self.counts else text)
        marked = (
            f'<w:bookmarkStart w:id="{number}" w:name="{bookmark(number)}"/>{said}'
            f'<w:bookmarkEnd w:id="{number}"/>'
        )
        level = min(heading.level, LEVELS)
        # A house style may count headings otherwise, or not at all, and the text cites their numbers.
        counted = NUMBERED_HEADING.format(level - 1) if self.counts else UNNUMBERED
        return paragraph(marked, f"Heading{level}", counted if self._package.house else "")

    def _caption(self, caption: Text | None, keep: str = "", counted: bool = True) -> str:
        if not caption:
            return ""
        said = run(text := caption[self.lang])
        if counted and self.document.numbered and (match := _COUNTED.match(text)):
            number = field(f"SEQ {match[1]} \\* ARABIC", match[2])
            said = run(f"{match[1]} ") + number + run(text[match.end() :])
        return paragraph(said, "Caption", keep)

    def _notes(self, notes: Sequence[b.Content]) -> str:
        return "".join(paragraph(self.runs(note), "SmallPrint") for note in notes)

    def _table(self, table: b.Table) -> Iterator[Piece]:
        if not (kinds := column_kinds(table, self.lang)):
            yield Piece(self._caption(table.caption) + self._notes(table.notes))
            return
        for number, fit in enumerate(fits(table, kinds, self.lang)):
            caption = table.caption and table.caption + (Text("（续）", " (continued)") if number else "")
            made = tables.grid(table, kinds, fit, self.runs, caption[self.lang] if caption else "")
            yield Piece(
                self._caption(caption, KEEP, not number) + made + self._notes(table.notes) + GAP, fit.sheet
            )

    def _picture(self, bitmap: pictures.Bitmap, alternative: str, room: tuple[float, float]) -> str:
        relation = self._package.image(bitmap.content, bitmap.kind)
        return pictures.inline(bitmap, relation, next(self._pictures), alternative, room)

    def _photograph(self, source: Path | bytes, alternative: Text, room: tuple[float, float]) -> str:
        if bitmap := pictures.photograph(source):
            return self._picture(bitmap, alternative[self.lang], room)
        return self.runs(_DAMAGED, "Missing")

    def _cover(self, cover: b.Cover) -> str:
        files = self.edition.files
        logo = files[cover.logo] if cover.logo else self.imprint.logo
        # A fuller cover starts higher, to stay on one page.
        drop = max(700, 3900 - 1600 * bool(cover.picture) - 160 * len(cover.facts) - 600 * bool(logo))
        made = [
            paragraph(self._photograph(logo, WORDS["logo"], _LOGO), "Figure") if logo else "",
            paragraph(self.runs(self.document.title), "CoverTitle", f'<w:spacing w:before="{drop}"/>'),
            paragraph(self.runs(cover.subject), "CoverSubject"),
            *(paragraph(self.runs(line), "CoverLine") for line in cover.lines),
        ]
        if cover.picture:
            made.append(
                paragraph(self._photograph(files[cover.picture], cover.subject, _COVER_PICTURE), "Figure")
            )
        made.append(paragraph("", "Gap", f'<w:spacing w:before="{drop // 2 if cover.picture else drop}"/>'))
        return "".join(made) + (tables.facts(cover.facts, self.runs) + GAP if cover.facts else "")


def bookmark(number: int) -> str:
    """Of the heading at that place. Word hides a name that starts so."""
    return f"_Toc{number + 1:09d}"
