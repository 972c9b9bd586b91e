"""Each document as a PDF. The blocks become JSON, which the Typst template in `pdf/` lays out."""

from collections.abc import Iterator
from functools import partial

from epdpress.model.text import Lang, Text
from epdpress.publish.downloads.paper import printed
from epdpress.report.blocks import Document
from epdpress.report.download import Download, Imprint
from epdpress.report.edition import Edition


def offer(edition: Edition, imprint: Imprint) -> Iterator[Download]:
    for document in edition.documents:
        for lang in imprint.languages:
            yield Download(
                name=f"{edition.study}-{edition.version}-{document.id}-{lang}.pdf",
                label=Text("PDF", "PDF"),
                write=partial(_write, edition, imprint, document, lang),
                document=document.id,
                lang=lang,
            )


def _write(edition: Edition, imprint: Imprint, document: Document, lang: Lang) -> bytes:
    from epdpress.publish.downloads.pdf import links, parts
    from epdpress.publish.downloads.pdf.manuscript import Manuscript
    from epdpress.publish.downloads.pdf.typeset import Template, packed

    edition, imprint, document = printed(edition, imprint, document.id)
    template = Template(imprint.templates)
    manuscript = Manuscript(edition, imprint, document, lang, template.fonts)
    data, tagged = manuscript.data(), manuscript.tagged
    if not tagged and template.sets_parts and len(split := parts.split(data)) > 1:
        return parts.joined(
            data, split, lambda part: template.typeset(manuscript.files(part), False, large=True)
        )
    return packed(links.to_headings(template.typeset(manuscript.files(data), tagged)))
