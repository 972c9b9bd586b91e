"""The cover and the numbering of annex G's template."""

from dataclasses import replace
from itertools import count
from string import ascii_uppercase

from epdpress.api import Assessment, Text, blocks, cells, sections
from epdpress_gbt_24067.data import GBT


def cover(assessment: Assessment) -> blocks.Cover:
    study, (usual,) = assessment.study, sections.cover(assessment)
    assert isinstance(usual, blocks.Cover)
    issuer = study.report.organisation or study.owner.name
    facts = {
        "product-name": assessment.product,
        "product-model": cells.given(study.product.model),
        "producer-name": cells.given(study.owner.name),
        "report-number": cells.given(study.report.number),
        "issuer": GBT.say("sealed", issuer=issuer) if issuer else cells.MISSING,
        "day": cells.given(study.report.date),
    }
    lines = (*usual.lines, GBT.say("restated-cover"))
    shown = tuple((GBT.say(key), value) for key, value in facts.items())
    return replace(usual, subject=study.title, lines=lines, facts=shown)


def numbered(document: blocks.Document) -> blocks.Document:
    """A table that is withheld keeps its number, so that table 2 is the template's in every copy."""
    tables, figures, within = count(1), count(1), count(1)
    annexes, annex, found = iter(ascii_uppercase), "", list[blocks.Block]()
    for block in document.blocks:
        if isinstance(block, blocks.Heading):
            label = Text.of("")
            if block.level == 2:
                label += f"{annex}.{next(within)} " if annex else f"{next(within)}. "
            elif block.level == 1:
                annex, within = next(annexes) if block.id.startswith("annex-") else "", count(1)
                label = GBT.say("annex", n=annex) if annex else GBT.messages.get(f"chapter-{block.id}", label)
            block = replace(block, text=label + block.text)
        elif isinstance(block, blocks.Table | blocks.Facts) and block.caption:
            block = replace(block, caption=GBT.say("table", n=next(tables)) + block.caption)
        elif isinstance(block, blocks.Drawing):
            block = replace(block, caption=GBT.say("figure", n=next(figures)) + block.caption)
        found.append(block)
    return replace(document, blocks=tuple(found))
