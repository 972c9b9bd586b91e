"""The one place where text is made safe for a page."""

import json
import re
from functools import lru_cache
from html import unescape
from urllib.parse import quote
from xml.etree.ElementTree import Element, tostring

from latex2mathml.converter import convert_to_element
from markupsafe import Markup

from epdpress.report.drawing.alt_text import printable

# Whatever means something to HTML, Jinja, attr_list or Markdown within a line. Text never starts a line.
_REFERENCES = {ord(c): f"&#{ord(c)};" for c in "\"'\\`*_{}[]#|~^$\n"} | {
    ord("&"): "&amp;",
    ord("<"): "&lt;",
    ord(">"): "&gt;",
}
_NOT_IN_ANCHOR = re.compile(r"[^\w./:-]|(?<![^\W_])_|_(?![^\W_])")

_BREAKS = ("=", "+", "−", "×")
_MACRO = re.compile(
    r"\\((re)?new(command|environment)|providecommand|[egx]?def|let|DeclareMathOperator)(?![a-zA-Z])"
)
_MATH_ATTRIBUTES = {
    "xmlns", "display", "displaystyle", "scriptlevel", "mathvariant", "mathsize", "accent", "accentunder",
    "fence", "form", "separator", "stretchy", "symmetric", "largeop", "movablelimits", "minsize", "maxsize",
    "lspace", "rspace", "width", "height", "depth", "voffset", "linebreak", "linethickness", "notation",
    "columnalign", "columnlines", "columnspacing", "rowlines", "rowspacing",
}  # fmt: skip


@lru_cache(maxsize=8192)
def escape(text: str) -> Markup:
    """Fit for an element, a quoted attribute or a Markdown heading. The style sheet shows its line breaks."""
    return Markup(printable(text).translate(_REFERENCES))


def yaml_string(html: Markup) -> Markup:
    """Escaped text as a value of mkdocs.yml, which the theme prints as it stands."""
    return Markup(json.dumps(str(html), ensure_ascii=False))


def css_string(text: str) -> Markup:
    letters = (
        c if c.isalnum() or c == " " else f"\\{ord(c):06x} " for c in " ".join(printable(text).split())
    )
    return Markup(f'"{"".join(letters)}"')


def anchor(name: str) -> Markup:
    """A heading's id, which may hold a name from a study. Different names give different anchors."""
    return Markup(_NOT_IN_ANCHOR.sub(lambda match: f"~{ord(match[0]):x}~", name))


def address(*parts: str) -> str:
    return quote("/".join(parts), errors="surrogateescape")


@lru_cache(maxsize=4096)
def mathml(latex: str, display: str = "inline", wraps: bool = False) -> Markup:
    """A release's LaTeX comes from a file, so it gets no link, style or macro. Bad LaTeX is a ValueError."""
    try:
        if _MACRO.search(latex):
            raise ValueError("a macro")
        root = convert_to_element(printable(latex), display=display)
    except Exception as error:  # The library's errors have no common base.
        raise ValueError(f"the formula {latex[:60]!r} is not allowed") from error
    # The library leaves references in its text, and would print a < in \text{} bare.
    for element in root.iter():
        element.text = element.text and printable(unescape(element.text))
        element.attrib = {key: value for key, value in element.attrib.items() if key in _MATH_ATTRIBUTES}
    if wraps and len(root) == 1 and root[0].tag == "mrow":
        _group_terms(root[0])
    return Markup(tostring(root, encoding="unicode", short_empty_elements=False))


def mathml_in_html(latex: str, display: str = "inline", wraps: bool = False) -> Markup:
    """A page needs no namespace, which would be half of each symbol's markup."""
    return Markup(
        str(mathml(latex, display, wraps)).replace(' xmlns="http://www.w3.org/1998/Math/MathML"', "", 1)
    )


def _group_terms(row: Element) -> None:
    """Each term with the sign before it, so that a narrow screen can wrap the formula between terms."""
    terms = [Element("mrow")]
    for part in row:
        if part.tag == "mo" and part.text in _BREAKS and len(terms[-1]):
            part.set("form", "infix")
            terms.append(Element("mrow"))
        terms[-1].append(part)
    row[:] = terms
