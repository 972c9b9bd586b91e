"""Makes PDFs, and reads them back with pypdf."""

import io
import re

from pypdf import PdfReader
from pypdf.generic import ContentStream

from epdpress.publish.downloads import pdf
from epdpress.report.download import Imprint


def make(edition, document="index", lang="en", **imprint):
    offers = pdf.offer(edition, Imprint(**imprint))
    return next(offer for offer in offers if (offer.document, offer.lang) == (document, lang)).write()


def read(edition, *which, **imprint):
    return PdfReader(io.BytesIO(make(edition, *which, **imprint)))


def pages(reader):
    return [page.extract_text() for page in reader.pages]


def squeezed(text):
    """Without the spaces and breaks, which are the layout's to choose."""
    return re.sub(r"\s", "", text)


def text(reader):
    return squeezed("".join(pages(reader)))


def missing_glyphs(reader):
    """How often glyph 0, a font's empty box, is drawn. Each glyph takes two bytes."""
    count = 0
    forms = [form for page in reader.pages for form in page["/Resources"].get("/XObject", {}).values()]
    drawn = [ContentStream(form, reader) for form in forms if form["/Subtype"] == "/Form"]
    for content in (*(page.get_contents() for page in reader.pages), *drawn):
        for operands, operator in content.operations:
            if operator in (b"Tj", b"TJ"):
                for shown in operands[0] if operator == b"TJ" else operands:
                    codes = getattr(shown, "original_bytes", b"")
                    count += sum(codes[n : n + 2] == b"\0\0" for n in range(0, len(codes), 2))
    return count


def placed(page):
    """Each piece of text, and the point at which it starts, from the bottom left."""
    found = []

    def visit(words, cm, tm, font, size):
        if words.strip():
            x, y = tm[4] * cm[0] + tm[5] * cm[2] + cm[4], tm[4] * cm[1] + tm[5] * cm[3] + cm[5]
            found.append((words.strip(), x, y))

    page.extract_text(visitor_text=visit)
    return found


def links(reader):
    annotations = [each.get_object() for page in reader.pages for each in page.get("/Annots", ())]
    return [each["/A"]["/URI"] if "/URI" in each.get("/A", {}) else "here" for each in annotations]


def alternatives(reader):
    def walk(node):
        node = node.get_object()
        if isinstance(node, list):
            for child in node:
                yield from walk(child)
        elif isinstance(node, dict):
            if "/Alt" in node:
                yield node["/Alt"]
            if "/K" in node:
                yield from walk(node["/K"])

    return list(walk(reader.root_object["/StructTreeRoot"]))
