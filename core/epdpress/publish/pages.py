"""An edition's documents as Markdown pages and drawings, in one language."""

import re
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache

from markupsafe import Markup

from epdpress.model.text import Lang
from epdpress.publish import cards
from epdpress.publish.columns import column_kinds, spans
from epdpress.publish.escape import address, anchor
from epdpress.publish.selection import format_of
from epdpress.publish.standing import restated, when_expired
from epdpress.publish.templates import Templates
from epdpress.publish.words import FORMATS, PURPOSES, WORDS
from epdpress.report import drawing
from epdpress.report.blocks import Block, Content, Cover, Document, Heading, Plot, Span, Table
from epdpress.report.download import Download, Standing
from epdpress.report.edition import THE_RANGE, Edition

_HAN = re.compile("[\u3400-\u9fff]")
_UNBREAKABLE = re.compile("[!-~]{25}")
_FIGURE = re.compile(r"figures/(\d{1,6})(-phone)?(-dark)?\.svg")
# A drawing this much wider than a phone is still read there.
_SHRINK = 1.25


@dataclass(frozen=True)
class DrawingFiles:
    """A drawing's files are `name` and `.svg`, with `-phone` in between if `phone`. `#dark` darkens one."""

    name: str
    alternative: str
    width: int
    phone: bool
    # On a phone it loses detail, so the page links to the whole.
    reduced: bool


@lru_cache(maxsize=64)
def _svg(block: drawing.Drawing, lang: Lang, width: float) -> bytes:
    """Versions share drawings, and most outlast an edit."""
    return drawing.svg(block, lang, width)


def _drawings(documents: Sequence[Document]) -> list[drawing.Drawing]:
    blocks = (block for document in documents for block in document.blocks)
    return list(dict.fromkeys(drawing.uncaptioned(b) for b in blocks if isinstance(b, drawing.Drawing)))


class Pages:
    """`base` leads from the page being written to the edition's folder in this language."""

    def __init__(
        self,
        edition: Edition,
        templates: Templates,
        logo: str = "",
        base: str = "",
        standing: Standing = "draft",
    ) -> None:
        self._edition = restated(edition, standing)
        self._standing = standing
        self._templates = templates
        self._logo = logo
        self._base = base
        self._anchors = {
            document.id: {"", *(block.id for block in document.blocks if isinstance(block, Heading))}
            for document in edition.documents
        }
        # In the order of their numbers.
        self._numbered = _drawings(self._edition.documents)
        self._shown: dict[str, None] = {}
        self._spans: dict[Span, Markup] = {}

    def files(
        self, downloads: Sequence[Download] = (), only: Collection[str] = ()
    ) -> Iterator[tuple[str, bytes]]:
        """What goes under docs/. If `only` names documents, the others are blank and no drawing is given."""
        for document in self._edition.documents:
            page = self._page(document, downloads) if not only or document.id in only else ""
            # Users' text has its quotes escaped, so these are links of ours.
            page = str(page).replace(f'href="{address(document.id)}.html#', 'href="#')
            yield f"{document.id}.md", f"{page}\n".encode()
        if not only:
            yield from self.drawings()

    def drawings(self) -> Iterator[tuple[str, bytes]]:
        """The files of those that were shown so far."""
        return ((name, svg) for name in self._shown if (svg := self.figure(name)))

    def figure(self, name: str) -> bytes | None:
        """A drawing's file, by its address in the edition's folder."""
        if not (match := _FIGURE.fullmatch(name)) or not 0 < int(match[1]) <= len(self._numbered):
            return None
        width = drawing.PHONE if match[2] else drawing.PAGE
        svg = _svg(self._numbered[int(match[1]) - 1], self._templates.lang, width)
        # A template may still ask for the dark form as a file of its own.
        return drawing.darkened(svg) if match[3] else drawing.with_dark_form(svg)

    def in_summary(self, name: str) -> bool:
        """Whether this is a file of one of the summary's drawings, which are numbered first."""
        own = _drawings(self._edition.documents[:1])
        return bool((match := _FIGURE.fullmatch(name)) and int(match[1]) <= len(own))

    def _page(self, document: Document, downloads: Sequence[Download]) -> Markup:
        summary, *others = self._edition.documents

        def buttons(of: Document, ours: bool = True) -> Markup:
            links = [
                (download, f"../downloads/{address(download.name)}")
                for download in downloads
                if download.document == of.id and (download.lang in (None, self._templates.lang)) == ours
            ]
            return self._templates.render("blocks/downloads.html", links=links) if links else Markup()

        def rows(row: Callable[[Document], Markup]) -> list[tuple[Document, Markup]]:
            return [(d, found) for d in (*others, summary) if document is summary and (found := row(d))]

        offered = set(map(format_of, downloads))
        main = next((other for other in others[:1] if other.id not in PURPOSES), None)
        return self._templates.render(
            "pages/document.md",
            edition=self._edition,
            standing=self._standing,
            document=document,
            has_cover=any(isinstance(block, Cover) for block in document.blocks),
            blocks=[self.block(block, document) for block in document.blocks],
            downloads=buttons(document),
            main=main,
            main_downloads=main and buttons(main),
            all_downloads=rows(buttons),
            translations=rows(lambda other: buttons(other, ours=False)),
            formats=[said for kinds, said in FORMATS.items() if offered.intersection(kinds)],
            purposes={
                other.id: PURPOSES.get(other.id, WORDS["main_purpose" if other is main else "other_purpose"])
                for other in self._edition.documents
            },
        )

    def block(self, block: Block, document: Document | None = None) -> Markup:
        name = type(block).__name__.lower()
        values: dict[str, object] = {}
        if isinstance(block, Table):
            values["kinds"] = kinds = column_kinds(block, self._templates.lang)
            values["roles"] = cards.column_roles(block, kinds) if len(kinds) > cards.FITTING else []
            values["rows"] = ([(self.content(c), cards.is_blank(c)) for c in row] for row in block.rows)
            values["labels"] = [cards.plain(cell) for cell in block.header]
        elif isinstance(block, drawing.Drawing):
            name, values["drawn"] = "drawing", self._draw(block)
        made = self._templates.render(
            f"blocks/{name}.{'md' if isinstance(block, Heading) else 'html'}",
            block=block,
            document=document,
            logo=self._logo,
            content=self.content,
            file=self._file,
            **values,
        )
        if name == "drawing":
            self._shown |= dict.fromkeys(match[0] for match in _FIGURE.finditer(made))
        return made

    def content(self, content: Content) -> Markup:
        said = [span for span in spans(content) if span.text[self._templates.lang]]
        # Most of a table's cells have been met before.
        return Markup("".join([self._spans.get(s) or self._spans.setdefault(s, self._span(s)) for s in said]))

    def _span(self, span: Span) -> Markup:
        issue = self._edition.issue
        if issue and self._standing == "latest" and (later := when_expired(span, issue)):
            now, then = self._run(span), self._run(later)
            return self._templates.render("blocks/expiring.html", now=now, then=then, until=issue.until)
        return self._run(span)

    def _run(self, span: Span) -> Markup:
        text = span.text[self._templates.lang]
        download = self._file(span.file) if span.file in self._edition.files else ""
        return self._templates.render(
            "blocks/span.html",
            style=span.style,
            text=text,
            link=self._report(span.report) if span.report else self._link(span.link),
            download=download,
            chinese=self._templates.lang != "zh" and bool(_HAN.search(text)),
            unbreakable=bool(_UNBREAKABLE.search(text)),
        )

    def _link(self, link: str) -> Markup:
        """Nothing where the target is not in this edition, as when it was withheld."""
        document, _, heading = link.partition("#")
        if heading not in self._anchors.get(document, ()):
            return Markup()
        page = f"{self._base}{address(document)}.html"
        return Markup(f"{page}#{anchor(heading)}" if heading else page)

    def _report(self, name: str) -> Markup:
        """The summary of a range or of one of its reports, in this version and language."""
        edition = self._edition
        study = (edition.range or edition.study) + ("" if name == THE_RANGE else f"-{name}")
        return Markup(
            f"{self._base}../../../{address(study, edition.version, self._templates.lang)}/index.html"
        )

    def _file(self, key: str) -> str:
        if key not in self._edition.files:
            raise ValueError(f"{self._edition.study} shows {key!r}, which is not among its files")
        return f"{self._base}../files/{address(key)}"

    def _draw(self, block: drawing.Drawing) -> DrawingFiles:
        if (bare := drawing.uncaptioned(block)) not in self._numbered:
            self._numbered.append(bare)
        lang, name = self._templates.lang, f"figures/{self._numbered.index(bare) + 1}"
        width = drawing.width_of(_svg(bare, lang, drawing.PAGE))
        wide = width > drawing.PHONE * _SHRINK
        # A plugin's own plot has one form alone.
        phone = wide and not isinstance(block, Plot)
        reduced = wide and not drawing.fits_a_phone(block)
        return DrawingFiles(
            name, drawing.alternative(block, lang), round(100 * width / drawing.PAGE), phone, reduced
        )
