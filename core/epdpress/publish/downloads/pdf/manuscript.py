"""One document in one language, as the files that the template reads. Text gets there as JSON alone."""

import io
import json
import re
from collections.abc import Iterator, Sequence
from functools import cached_property, lru_cache
from itertools import groupby
from typing import Any

import segno

from epdpress.model.problems import InputError
from epdpress.model.text import Lang, Text
from epdpress.publish.columns import spans
from epdpress.publish.downloads.paper import SEAL, SIGNATURE_PAGE, seals, turned
from epdpress.publish.downloads.pdf import formulas, links, pictures, runs, tables
from epdpress.publish.downloads.pdf.fonts import Fonts
from epdpress.publish.downloads.pdf.runs import Run
from epdpress.publish.escape import address, anchor
from epdpress.publish.standing import validity
from epdpress.publish.words import WORDS
from epdpress.report import blocks as b
from epdpress.report import drawing
from epdpress.report.download import Imprint
from epdpress.report.edition import DRAFT, Edition

Data = dict[str, Any]
_WORDS = {
    **{key: WORDS[key] for key in ("signature", "date", "logo", "fingerprint")},
    "contents": Text("目　录", "Contents"),
    "continued": Text("（续）", " (continued)"),
    "seal": SEAL,
    "signing": SIGNATURE_PAGE,
    "online": Text("扫码查看本版本及其当前状态", "This version and its current status"),
    "page": Text("第 {page} 页　共 {pages} 页", "Page {page} of {pages}"),
}
_UNREADABLE = Text("图片 {name} 无法读取，未能显示。", "The picture {name} cannot be read, and is not shown.")
_MOST_TAGGED = 1000
_HEADING = re.compile(r"(\d+(?:\.\d+)*)\s(.*)", re.DOTALL)
_CAPTION = re.compile(r"(表|Table) \d+")
# The word that a notice opens with, as in "Illustrative: some figures are made up".
_GIST = re.compile(r"([^:：,，.。\n]{1,20})[:：]")


def _sheets(blocks: Sequence[b.Block]) -> Iterator[tuple[int, int, bool]]:
    """Runs of blocks by where they start and end, and whether their pages are turned."""
    end = 0
    for landscape, run in groupby(turned(blocks)):
        yield end, (end := end + len(list(run))), landscape


@lru_cache(64)
def _svg(block: drawing.Drawing, lang: Lang) -> bytes:
    if isinstance(block, b.Plot):
        return drawing.svg(block, lang)
    return drawing.draw(block, lang).svg(for_pdf=True)


class Manuscript:
    def __init__(
        self, edition: Edition, imprint: Imprint, document: b.Document, lang: Lang, fonts: Fonts
    ) -> None:
        self._edition = edition
        self._imprint = imprint
        self._document = document
        self._lang = lang
        self._fonts = fonts
        self._images: dict[str, bytes] = {}
        self._unreadable: list[b.Note] = []
        self._targets: set[str] = set()
        self._runs: dict[b.Span, Run] = {}
        self._headings = {
            found.id: {block.id for block in found.blocks if isinstance(block, b.Heading)}
            for found in edition.documents
        }

    @cached_property
    def tagged(self) -> bool:
        """Tags for screen readers make a long run of tables six times as large. A figure needs them."""
        blocks = self._document.blocks
        cells = sum(len(row) for block in blocks if isinstance(block, b.Table) for row in block.rows)
        return cells <= _MOST_TAGGED or any(
            isinstance(block, drawing.Drawing | b.Picture) for block in blocks
        )

    def data(self) -> Data:
        edition, imprint, document = self._edition, self._imprint, self._document
        logo, blocks = self._logo(), [self._block(block) for block in document.blocks]
        notices = dict.fromkeys((*imprint.notices, *edition.notices, *self._unreadable))
        return {
            "format": 1,
            "lang": self._lang,
            "words": {key: self._plain(word) for key, word in _WORDS.items()},
            "fonts": self._fonts.own_families,
            "title": self._content(document.title),
            "study": self._content(edition.entry.title),
            "metadata": self._metadata(),
            "version": self._plain(
                "" if edition.version == DRAFT else WORDS["version"] + f" {edition.version}"
            ),
            "fingerprint": edition.issue.fingerprint if edition.issue else "",
            "standing": imprint.standing,
            "validity": self._plain(validity(edition, imprint.standing)),
            "watermarks": [self._plain(WORDS[key]) for key in self._states() if key != "superseded"],
            "flags": self._flags(),
            "notices": [self._block(note) for note in notices],
            "logo": logo,
            "online": self._online(),
            "blocks": blocks,
            "sheets": list(_sheets(document.blocks)),
        }

    def files(self, data: Data) -> dict[str, bytes]:
        return {"document.json": json.dumps(data, ensure_ascii=False).encode(), **self._images}

    def _metadata(self) -> Data:
        edition = self._edition
        titles = dict.fromkeys(title[self._lang] for title in (edition.entry.title, self._document.title))
        owner = [span.text[self._lang] for span in spans(edition.entry.owner) if span.style != "missing"]
        return {
            "title": self._plain(" — ".join(titles)),
            "author": self._plain("".join(owner)),
            "date": edition.issue.issued.timetuple()[:3] if edition.issue else None,
        }

    def _states(self) -> list[str]:
        states = [self._imprint.standing, "confidential" if self._edition.confidential else "latest"]
        return [state for state in states if state != "latest"]

    def _flags(self) -> list[str]:
        """For the foot of every page, since pages get copied without their cover."""
        flags = [WORDS[key][self._lang] for key in self._states()]
        for note in self._edition.notices:
            if gist := _GIST.match("".join(span.text[self._lang] for span in spans(note.content))):
                flags.append(self._plain(gist[1]))
        return list(dict.fromkeys(flags))

    def _logo(self) -> str | None:
        covers = (block for blocks in (self._document, *self._edition.documents) for block in blocks.blocks)
        if key := next((block.logo for block in covers if isinstance(block, b.Cover) and block.logo), ""):
            return self._picture(key)
        logo = self._imprint.logo
        return self._keep(*pictures.prepared(logo.name, logo)) if logo else None

    def _online(self) -> Data | None:
        if not (url := self._imprint.url):
            return None
        segno.make_qr(url, error="m").save(code := io.BytesIO(), kind="svg", border=0)
        return {"url": url, "text": self._content(Text.of(url)), "code": self._keep(".svg", code.getvalue())}

    def _block(self, block: b.Block) -> Data:
        if isinstance(block, drawing.Drawing):
            return {"kind": "drawing", **self._drawing(block)}
        return {"kind": type(block).__name__.lower(), **self._fields(block)}

    def _fields(self, block: b.Block) -> Data:
        content = self._content
        match block:
            case b.Heading():
                parts = _HEADING.fullmatch(block.text[self._lang]) if self._document.numbered else None
                number, text = (parts[1], Text.of(parts[2])) if parts else (None, block.text)
                # Of two headings with one id the first is the target, as in a browser.
                target = None if block.id in self._targets else anchor(block.id)
                self._targets.add(block.id)
                return {"id": target, "level": block.level, "number": number, "text": content(text)}
            case b.Paragraph():
                return {"text": content(block.content)}
            case b.Bullets():
                return {"items": [content(item) for item in block.items]}
            case b.Note():
                return {"tone": block.kind, "text": content(block.content)}
            case b.Formula():
                return {**self._math(block.latex), "label": content(block.label)}
            case b.Facts():
                return self._table(b.Table(block.caption, (), block.rows))
            case b.Table():
                return self._table(block)
            case b.Picture():
                alt = self._plain(block.caption)
                return {"file": self._picture(block.file), "caption": content(block.caption), "alt": alt}
            case b.Tiles():
                tiles = [
                    {
                        "label": content(tile.label),
                        "value": content(tile.value),
                        "detail": content(tile.detail),
                    }
                    for tile in block.tiles
                ]
                return {"tiles": tiles}
            case b.Cover():
                return {
                    "subject": content(block.subject),
                    "lines": [content(line) for line in block.lines],
                    "facts": [(content(label), content(value)) for label, value in block.facts],
                    "picture": self._picture(block.picture) if block.picture else None,
                    "alt": self._plain(block.subject),
                }
            case b.Signatures():
                roles = [{"name": content(role), "seal": seals(role)} for role in block.roles]
                return {"roles": roles}
        raise TypeError(f"a PDF has no form for {type(block).__name__}")

    def _table(self, block: b.Table) -> Data:
        number = _CAPTION.match(block.caption[self._lang]) if block.caption else None
        return {
            "caption": self._content(block.caption),
            "number": number[0] if number else None,
            **tables.table(block, self._lang, self._content),
        }

    def _drawing(self, block: drawing.Drawing) -> Data:
        svg = _svg(drawing.uncaptioned(block), self._lang)
        return {
            "file": self._keep(".svg", svg),
            "width": drawing.width_of(svg) / drawing.PAGE,
            "alt": drawing.alternative(block, self._lang),
            "caption": self._content(block.caption),
            "notes": [self._content(note) for note in getattr(block, "notes", ())],
        }

    def _picture(self, key: str) -> str:
        try:
            return self._keep(*pictures.prepared(key, self._edition.files[key]))
        except InputError:
            # A release cannot be mended, and must not stop every later build.
            if self._edition.issue is None:
                raise
            self._unreadable.append(b.Note(_UNREADABLE.format(name=key), "warning"))
            return self._keep(".svg", pictures.CROSSED_OUT)

    def _keep(self, suffix: str, content: bytes) -> str:
        """Under a name of our own, so that no name from a study becomes a path."""
        name = f"images/{len(self._images) + 1}{suffix}"
        self._images[name] = content
        return f"/{name}"

    def _plain(self, text: Text | str) -> str:
        return self._fonts.legible(Text.of(text)[self._lang])

    def _math(self, latex: str) -> Data:
        return {"math": formulas.tree(latex, self._fonts.legible), "alt": self._plain(latex)}

    def _content(self, content: b.Content | None) -> list[Run]:
        said = (span for span in spans(content or ()) if span.text[self._lang])
        # Most of a table's cells have been met before.
        return [self._runs.get(span) or self._runs.setdefault(span, self._run(span)) for span in said]

    def _run(self, span: b.Span) -> Run:
        run = runs.run(self._plain(span.text), span.style)
        if span.style == "math":
            run |= self._math(span.text[self._lang]) | {"whole": True}
        return run | {"link": link} if (link := self._link(span)) else run

    def _link(self, span: b.Span) -> str:
        """`#` and a heading here, else an address on the site, if it has one."""
        url, (document, _, heading) = self._imprint.url, span.link.partition("#")
        if span.file in self._edition.files:
            return url and f"{url}files/{address(span.file)}"
        if document not in self._headings or (heading and heading not in self._headings[document]):
            return ""
        place = f"#{anchor(heading)}" if heading else ""
        if document == self._document.id:
            return place if self.tagged or not place else links.as_address(place)
        return url and f"{url}{self._lang}/{address(document)}.html{place}"
