"""A page cut into the sections that its search finds. It does in lxml what Material does in Python."""

import re
from dataclasses import dataclass
from html import escape
from typing import Any

from lxml import etree

_HEADINGS = ("h1", "h2", "h3", "h4", "h5", "h6")
# The markup that Material shows in a result.
_KEPT = ("p", "code", "pre", "li", "ol", "ul", "sub", "sup")
_LEFT_OUT = "//@data-search-exclude/.."
# Half of a large site is such tables, so they are not even parsed.
_TABLE_LEFT_OUT = re.compile(r'(<div [^<>]*data-search-exclude="true">)\n<table .*?</table>', re.DOTALL)
_HEADING = re.compile(r'<h[1-6] id="(\d+)">(.*?)</h[1-6]>', re.DOTALL)
_PARAGRAPH = re.compile(r"(<p>.*?</p>)")


@dataclass
class Section:
    """In the shape that Material's index takes."""

    id: str | None
    title: list[str]
    text: list[str]

    def is_excluded(self) -> bool:
        return False


def sections(html: str) -> list[Section]:
    """The first is the page itself, up to its first heading."""
    html = _TABLE_LEFT_OUT.sub(r"\1", html)
    root: Any = etree.fromstring(
        f"<body>{html}</body>", etree.HTMLParser(huge_tree=True, remove_comments=True)
    )
    for element in (*root.xpath(_LEFT_OUT), *root.xpath("//a[@class='headerlink']")):
        element.tag = "left-out"
    etree.strip_elements(root, "left-out", "script", "style", "object", with_tail=False)
    ids = list[str]()
    for element in root[0].iterdescendants():
        name = element.get("id") if element.tag in _HEADINGS else None
        element.attrib.clear()
        if name:
            element.set("id", str(len(ids)))
            ids.append(name)
        elif element.tag not in _KEPT:
            element.tag = "plain"
    etree.strip_tags(root, "plain")
    body = root[0]
    inner = (etree.tostring(child, encoding="unicode", method="html") for child in body)
    first, *rest = _HEADING.split(escape(body.text or "", quote=False) + "".join(inner))
    return [
        Section(None, [], [_once(first)]),
        *(
            Section(ids[int(number)], [title.replace("\n", " ")], [_once(text)])
            for number, title, text in zip(rest[::3], rest[1::3], rest[2::3], strict=True)
        ),
    ]


def _once(text: str) -> str:
    """A table's cells repeat, and one of each is enough to find the section."""
    parts = (part.strip() for part in _PARAGRAPH.split(text.replace("\n", " ")))
    kept, seen = list[str](), {"", "<p></p>"}
    for part in parts:
        if part not in seen:
            kept.append(part)
            if part.startswith("<p>"):
                seen.add(part)
    return " ".join(kept)
