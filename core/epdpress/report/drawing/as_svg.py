"""A canvas as SVG. It is written directly, since a matplotlib figure takes twenty times as long.

A PDF has the fonts that the text was measured in. A page has the reader's, which are no wider.
"""

from collections.abc import Iterator, Sequence
from html import escape
from itertools import groupby

from epdpress.model.text import text_width
from epdpress.report.drawing.canvas import ALIGNED, Canvas, Label, Shape
from epdpress.report.drawing.colours import HATCHES, PAPER
from epdpress.report.drawing.lettering import family, measure
from epdpress.report.drawing.outlines import DASHES, EDGE, Outline, baseline, outlines

# One tile, 6 points square, for each of the hatches.
_TILES = {
    "////": "M-1 1L1 -1M0 6L6 0M5 7L7 5",
    "xxxx": "M0 6L6 0M0 0L6 6",
    "....": "M1 1.5h1v.6h-1zM4 4.5h1v.6h-1z",
    "||||": "M1.5 0V6M4.5 0V6",
}
# As in site.css, which a picture cannot see.
_PAGE_FONTS = (
    "Segoe UI,Helvetica Neue,Liberation Sans,Arial,PingFang SC,Microsoft YaHei,"
    "Noto Sans CJK SC,Noto Sans SC,Source Han Sans SC,sans-serif"
)
_ANCHORS = {"left": "start", "centre": "middle", "right": "end"}


def as_svg(canvas: Canvas, for_pdf: bool = False) -> bytes:
    width, height = _number(canvas.width), _number(canvas.height)
    hatches = sorted({mark.hatch for mark in canvas.marks if isinstance(mark, Shape) and mark.hatch})
    lines = [
        '<svg xmlns="http://www.w3.org/2000/svg" '
        f'width="{width}pt" height="{height}pt" viewBox="0 0 {width} {height}">',
        "<defs>",
        *map(_pattern, hatches),
        "</defs>",
        *(_shape(mark) if isinstance(mark, Shape) else _path(mark) for mark in outlines(canvas.marks)),
        *(map(_runs, canvas.labels) if for_pdf else _labels(canvas.labels)),
        "</svg>\n",
    ]
    return "\n".join(lines).encode()


def _number(value: float) -> str:
    return f"{round(value, 2) + 0:g}"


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


def _runs(label: Label) -> str:
    """One element for each font's run, each placed as it was measured."""
    x, runs = label.box.x, []
    for name, letters in groupby(label.text, family):
        text = "".join(letters)
        look = f'font-family="{name}" font-size="{label.size:g}" fill="{label.colour}" kerning="0"'
        place = f'x="{_number(x)}" y="{_number(baseline(label))}" xml:space="preserve"'
        runs.append(f"<text {place} {look}>{escape(text)}</text>")
        x += measure(text, label.size)
    return "".join(runs)


def _labels(labels: Sequence[Label]) -> Iterator[str]:
    """Each is held at the side that it is aligned to, so a narrower font moves none out of its place."""
    # Where none of the fonts is there, a browser might otherwise take Japanese forms.
    lang = ' xml:lang="zh"' if any(text_width(label.text) > len(label.text) for label in labels) else ""
    yield f'<g font-family="{_PAGE_FONTS}"{lang}>'
    for (size, colour, align), alike in groupby(
        labels, lambda label: (label.size, label.colour, label.align)
    ):
        yield f'<g font-size="{size:g}" fill="{colour}" text-anchor="{_ANCHORS[align]}">'
        for label in alike:
            x = label.box.x + label.box.width * ALIGNED[align]
            yield f'<text x="{_number(x)}" y="{_number(baseline(label))}">{escape(label.text)}</text>'
        yield "</g>"
    yield "</g>"
