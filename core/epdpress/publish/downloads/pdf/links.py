"""Links to a document's own headings, which pass through Typst as addresses.

A real link makes Typst lay out its table again once the headings have their places, and cannot lead into
another part of a long document. A tagged file keeps real links, since Typst describes each to a reader.
"""

import re
from typing import Any

from pylopdf import Name, String

_ADDRESS = re.compile(rb"(\n<</Type/Annot/Subtype/Link/[^\n(]*)/S/URI/URI\(epdpress:([0-9a-f]+)\)")


def as_address(target: str) -> str:
    return f"epdpress:{target.encode().hex()}"


def to_headings(pdf: bytes) -> bytes:
    """In a file as Typst wrote it. Each link keeps its length, so no object moves."""
    return _ADDRESS.sub(lambda link: (b"%b/S/GoTo/D<%b>" % (link[1], link[2])).ljust(len(link[0])), pdf)


def to_heading(link: Any) -> Any:
    """One link of joined parts. The joining would drop it if it led to a heading already."""
    action = link.get("A")
    scheme, _, target = action.get("URI", b"").decode().partition(":") if action else ("", "", "")
    if scheme == "epdpress":
        link["A"] = {"S": Name("GoTo"), "D": String(bytes.fromhex(target))}
    return link
