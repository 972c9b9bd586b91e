"""A very long run of tables, typeset part by part, since Typst takes about 4 MB for each page at once.

The parts are bare pages. A frame then supplies what needs the whole: the title, contents and bookmarks, and
each page's head, foot and watermark. Tags would not survive this, so it is only for files that have none.
"""

from collections.abc import Callable, Iterator
from typing import Any

import pylopdf
from pylopdf import Name

from epdpress.publish.downloads.pdf import links
from epdpress.publish.downloads.pdf.typeset import saved
from epdpress.publish.heap import release_free_memory

Data = dict[str, Any]
# In table cells. A part ends at the first heading after this many, or inside a table at half as many again.
USUAL = 3000
# Typst's bookmarks point this far above their headings, in points.
_ABOVE = 10


def split(data: Data) -> list[list[Data]]:
    """The blocks of each part. A document with a cover or with turned pages stays whole."""
    blocks: list[Data] = data["blocks"]
    most = USUAL * 3 // 2
    plain = not any(block["kind"] == "cover" or block.get("landscape") for block in blocks)
    if not plain or sum(map(_cells, blocks)) <= most:
        return [blocks]
    parts, held = [list[Data]()], 0
    for block in blocks:
        if block["kind"] == "heading" and held >= USUAL:
            parts.append([])
            held = 0
        while held + _cells(block) > most and len(block["rows"]) > 2:
            start, block = _cut(block, (most - held) // len(block["columns"]), data["words"]["continued"])
            parts[-1].append(start)
            parts.append([])
            held = 0
        parts[-1].append(block)
        held += _cells(block)
    return parts


def _cells(block: Data) -> int:
    return len(block["rows"]) * len(block["columns"]) if "rows" in block else 0


def _cut(table: Data, count: int, continued: str) -> tuple[Data, Data]:
    rows = table["rows"]
    count = min(max(count, 2), len(rows) - 1)
    # A subheading stays with its rows.
    count -= rows[count - 1]["heads"]
    caption = [{"style": "plain", "text": [f"{table['number']}{continued}"], "whole": False}]
    return (
        table | {"rows": rows[:count], "notes": [], "long-notes": False},
        table | {"rows": rows[count:], "caption": caption if table["number"] else table["caption"]},
    )


def joined(data: Data, parts: list[list[Data]], typeset: Callable[[Data], bytes]) -> bytes:
    """It empties `data` and `parts` as it goes, to spare memory."""
    headings = [block for block in data.pop("blocks") if block["kind"] == "heading"]
    bodies, places = [], list[list[float]]()
    for blocks in parts:
        bodies.append(typeset(data | {"blocks": blocks, "sheets": [(0, len(blocks), False)], "bare": True}))
        places += _headings_by_page(bodies[-1])
        blocks.clear()
    numbers = iter(range(len(headings)))
    frame = [[(next(numbers), y) for y in page] for page in places]
    framed = typeset(data | {"blocks": headings, "sheets": [], "frame": frame})
    release_free_memory()
    with pylopdf.open(stream=framed) as whole:
        count = whole.page_count
        while bodies:
            with pylopdf.open(stream=bodies.pop(0)) as part:
                whole.insert_pdf(part)
        both = whole.objects[whole.objects.add_stream(b"/Frame Do /Body Do")]
        pages = [page.obj for page in whole]
        for page, body_page in zip(pages[count - len(frame) : count], pages[count:], strict=True):
            page["Resources"] = {"XObject": {"Frame": _as_form(page), "Body": _as_form(body_page)}}
            page["Contents"] = both
            if "Annots" in body_page:
                page["Annots"] = [links.to_heading(link) for link in body_page["Annots"]]
                del body_page["Annots"]
        # `delete_pages` would walk the whole file once for each.
        whole.catalog["Pages"].update(Kids=pages[:count], Count=count)
        return saved(whole, garbage=1)


def _headings_by_page(pdf: bytes) -> list[list[float]]:
    """How far each is from the top of its page."""
    with pylopdf.open(stream=pdf) as part:
        found: dict[int | None, list[float]] = {page.xref: [] for page in part}
        for mark in _bookmarks(part.catalog.get("Outlines", {})):
            page, _, _, y, _ = mark["Dest"]
            found[page.xref].append(round(page["MediaBox"][3] - y + _ABOVE, 2))
        return list(found.values())


def _bookmarks(parent: Any) -> Iterator[Any]:
    mark = parent.get("First")
    while mark is not None:
        yield mark
        yield from _bookmarks(mark)
        mark = mark.get("Next")


def _as_form(page: Any) -> Any:
    """Its content, as something that another page can draw."""
    form = page["Contents"]
    form.update(Type=Name("XObject"), Subtype=Name("Form"), BBox=list(page["MediaBox"]))
    form["Resources"] = page["Resources"]
    return form
