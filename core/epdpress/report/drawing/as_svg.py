"""A canvas as SVG. It is written directly, since a matplotlib figure takes twenty times as long.

For a page, no text gets into the file: each letter is an outline, defined once. A PDF has the fonts, and
would repeat each outline wherever it is used, so it gets text.
"""

from functools import cache
from html import escape
from itertools import groupby

from epdpress.report.drawing.canvas import Canvas, Label, Shape
from epdpress.report.drawing.colours import HATCHES, PAPER
from epdpress.report.drawing.lettering import EM, advance, family, glyph, measure
from epdpress.report.drawing.outlines import DASHES, EDGE, Outline, baseline, outlines

# One tile, 6 points square, for each of the hatches.
_TILES = {
    "////": "M-1 1L1 -1M0 6L6 0M5 7L7 5",
    "xxxx": "M0 6L6 0M0 0L6 6",
    "....": "M1 1.5h1v.6h-1zM4 4.5h1v.6h-1z",
    "||||": "M1.5 0V6M4.5 0V6",
}


def as_svg(canvas: Canvas, as_text: bool = False) -> bytes:
    width, height = _number(canvas.width), _number(canvas.height)
    letters = sorted({letter for label in canvas.labels for letter in label.text if not as_text})
    hatches = sorted({mark.hatch for mark in canvas.marks if isinstance(mark, Shape) and mark.hatch})
    lines = [
        '<svg xmlns="http://www.w3.org/2000/svg" '
        f'width="{width}pt" height="{height}pt" viewBox="0 0 {width} {height}">',
        "<defs>",
        *filter(None, map(_definition, letters)),
        *map(_pattern, hatches),
        "</defs>",
        *(_shape(mark) if isinstance(mark, Shape) else _path(mark) for mark in outlines(canvas.marks)),
        *map(_text if as_text else _label, canvas.labels),
        "</svg>\n",
    ]
    return "\n".join(lines).encode()


def _number(value: float) -> str:
    return f"{round(value, 2) + 0:g}"


@cache
def _definition(letter: str) -> str:
    return f'<path id="g{ord(letter):x}" d="{glyph(letter)}"/>' if glyph(letter) else ""


def _pattern(hatch: str) -> str:
    return (
        f'<pattern id="h{HATCHES.index(hatch)}" patternUnits="userSpaceOnUse" width="6" height="6">'
        f'<path d="{_TILES[hatch]}" fill="none" stroke="{PAPER}" stroke-width="0.6"/></pattern>'
    )


def _shape(shape: Shape) -> str:
    box = shape.box
    x, y, width, height = map(_number, (box.x, box.y, box.width, box.height))
    start = f'<rect x="{x}" y="{y}" width="{width}" height="{height}"'
    start += f' rx="{_number(shape.radius)}"' if shape.radius else ""
    if shape.hatch:
        return f'{start} fill="{shape.fill}"/>{start} fill="url(#h{HATCHES.index(shape.hatch)})"/>'
    look = f' stroke="{shape.edge}" stroke-width="{EDGE}"' if shape.edge != "none" else ""
    look += f' stroke-dasharray="{" ".join(_number(n * EDGE) for n in DASHES)}"' if shape.dashed else ""
    return f'{start} fill="{shape.fill}"{look}/>'


def _path(outline: Outline) -> str:
    steps = "".join(
        kind + " ".join(f"{_number(x)} {_number(y)}" for x, y in points) for kind, points in outline.steps
    )
    if outline.weight:
        return f'<path d="{steps}" fill="none" stroke="{outline.colour}" stroke-width="{outline.weight}"/>'
    clear = f' fill-opacity="{outline.opacity}"' if outline.opacity < 1 else ""
    return f'<path d="{steps}" fill="{outline.colour}"{clear}/>'


def _text(label: Label) -> str:
    """One element for each font's run, each placed as it was measured."""
    x, runs = label.box.x, []
    for name, letters in groupby(label.text, family):
        text = "".join(letters)
        look = f'font-family="{name}" font-size="{label.size:g}" fill="{label.colour}" kerning="0"'
        place = f'x="{_number(x)}" y="{_number(baseline(label))}" xml:space="preserve"'
        runs.append(f"<text {place} {look}>{escape(text)}</text>")
        x += measure(text, label.size)
    return "".join(runs)


def _label(label: Label) -> str:
    x, uses = 0.0, []
    for letter in label.text:
        if glyph(letter):
            uses.append(f'<use href="#g{ord(letter):x}" x="{round(x * EM)}"/>')
        x += advance(letter) or 0
    scale = f"{label.size / EM:g}"
    place = f"matrix({scale} 0 0 -{scale} {_number(label.box.x)} {_number(baseline(label))})"
    return f'<g fill="{label.colour}" transform="{place}">{"".join(uses)}</g>'
