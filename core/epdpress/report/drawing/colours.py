"""The colours of drawings, and what they become on a dark page."""

import re

INK = "#1e2826"
MUTED = "#5a6764"
RULE = "#d5dcda"
ACCENT = "#17695a"
TINT = "#e6f0ed"
GREY = "#f3f4f4"
PAPER = "#fffffe"
# These two stand on a filled shape, and so stay as they are in the dark.
ON_LIGHT = "#111111"
ON_DEEP = "#ffffff"
DEEP = "#1d6153"

# Paul Tol's "bright" scheme, which is safe for colour-blind readers, each with the colour of its label.
SERIES = (
    ("#4477aa", ON_DEEP),
    ("#ccbb44", ON_LIGHT),
    ("#66ccee", ON_LIGHT),
    ("#aa3377", ON_DEEP),
    ("#228833", ON_DEEP),
    ("#ee6677", ON_LIGHT),
    ("#bbbbbb", ON_LIGHT),
)
# More colours could not be told apart, so they come round again with a pattern.
HATCHES = ("", "////", "xxxx", "....", "||||")

_DARK = {
    INK: "#dfe6e4",
    MUTED: "#a1aeab",
    RULE: "#3a4543",
    ACCENT: "#79cdb9",
    TINT: "#22362f",
    GREY: "#232928",
    PAPER: "#171d1c",
}


def with_dark_form(svg: bytes) -> bytes:
    """The drawing takes its dark colours where its address ends in `#dark`, so one file serves both."""
    rules = "".join(
        f':target [{paint}="{light}"]{{{paint}:{dark}}}'
        for light, dark in _DARK.items()
        for paint in ("fill", "stroke")
        if f'{paint}="{light}"'.encode() in svg
    )
    return svg.replace(b">", f' id="dark"><style>{rules}</style>'.encode(), 1)


def darkened(svg: bytes) -> bytes:
    """The same drawing for a dark page."""
    return re.sub("#[0-9a-f]{6}", lambda match: _DARK.get(match[0], match[0]), svg.decode()).encode()
