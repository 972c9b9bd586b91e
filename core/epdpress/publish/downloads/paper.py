"""What PDF and Word files share: a document as it must read away from the site."""

import re
from collections.abc import Sequence
from dataclasses import replace

from epdpress.model.text import Text
from epdpress.publish.standing import on_paper
from epdpress.publish.words import WORDS
from epdpress.report.blocks import Block, Bullets, Document, Heading, Note, Paragraph, Table
from epdpress.report.download import Imprint
from epdpress.report.edition import Edition

SIGNATURE_PAGE = Text("（本页无正文，为《{title}》签署页）", "Signature page: {title}")
_SUMMARY = Text(
    "本概要仅供查阅，不能代替《{title}》。", "This summary is for reference, and is not the {title}."
)
# Every study has these, and none is handed in.
_SUPPORTING = ("index", "analysis", "conformity", "trails")
SEAL = Text("盖章处", "Seal")


def seals(role: Text) -> bool:
    """Whether it is a company that seals here, rather than a person who signs."""
    return bool(re.search(r"[盖公签印]章|\b(seal|stamp)\b", f"{role.zh} {role.en}", re.IGNORECASE))


def turned(blocks: Sequence[Block]) -> list[bool]:
    """Whether each block is on a turned page. Text that leads into its table, or parts two, goes along."""
    found = [isinstance(block, Table) and block.landscape for block in blocks]
    for table in [index for index, wide in enumerate(found) if wide]:
        first = table
        while first and isinstance(blocks[first - 1], Heading | Paragraph | Note | Bullets):
            first -= 1
        if not (first and found[first - 1]):
            headings = [n for n in range(first, table) if isinstance(blocks[n], Heading)]
            first = headings[-1] if headings and table - headings[-1] <= 2 else table
            while first and isinstance(blocks[first - 1], Heading):
                first -= 1
        found[first:table] = [True] * (table - first)
    return found


def printed(edition: Edition, imprint: Imprint, name: str) -> tuple[Edition, Imprint, Document]:
    """The summary's page bears the study's title, under which its file would pass for the declaration."""
    document = next(document for document in edition.documents if document.id == name)
    alone = on_paper(replace(edition, documents=(document,)), imprint.standing)
    document = alone.documents[0]
    if name == "index" and document.title == edition.entry.title:
        document = replace(document, title=WORDS["summary"])
        if main := next((other for other in edition.documents if other.id not in _SUPPORTING), None):
            imprint = replace(imprint, notices=(*imprint.notices, Note(_SUMMARY.format(title=main.title))))
    return edition, imprint, document
