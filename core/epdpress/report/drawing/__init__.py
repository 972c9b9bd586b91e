"""Charts and diagrams as SVG, or as matplotlib figures. matplotlib is loaded only when one is drawn."""

import re
from dataclasses import replace
from typing import TYPE_CHECKING

from epdpress.model.text import Lang, Text
from epdpress.report.blocks import (
    Boundary,
    Chart,
    Drawing,
    Flowchart,
    Histogram,
    Intervals,
    Plot,
    Sankey,
    Tornado,
)
from epdpress.report.drawing.alt_text import alternative
from epdpress.report.drawing.colours import darkened, with_dark_form
from epdpress.report.drawing.plots import plot_figure, plot_svg
from epdpress.report.drawing.values import check, depth

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from epdpress.report.drawing.canvas import Canvas

__all__ = [
    "PAGE",
    "PHONE",
    "Drawing",
    "alternative",
    "check",
    "darkened",
    "draw",
    "fits_a_phone",
    "matplotlib_figure",
    "svg",
    "uncaptioned",
    "width_of",
    "with_dark_form",
]

# Widths in points: the text of an A4 sheet, and what a phone shows at a like size of letter.
PAGE = 500.0
PHONE = 270.0


def svg(block: Drawing, lang: Lang, width: float = PAGE) -> bytes:
    """For a page, on a clear ground."""
    return plot_svg(block, lang) if isinstance(block, Plot) else draw(block, lang, width).svg()


def uncaptioned(block: Drawing) -> Drawing:
    """What is drawn of it. A study's documents and versions show the same under several numbers."""
    bare = replace(block, caption=Text("", ""), confidential=False)
    return bare if isinstance(bare, Boundary | Flowchart) else replace(bare, notes=())


def matplotlib_figure(block: Drawing, lang: Lang = "en") -> "Figure":
    """Any chart or diagram as a matplotlib figure, to save or to draw on. It has artists, but no Axes."""
    return plot_figure(block, lang) if isinstance(block, Plot) else draw(block, lang).figure()


def draw(block: Drawing, lang: Lang, width: float = PAGE) -> "Canvas":
    """A flowchart takes the width that it needs, which is seldom more than `width`."""
    from epdpress.report.drawing.boundary import draw_boundary
    from epdpress.report.drawing.charts import draw_chart
    from epdpress.report.drawing.flowchart import draw_flowchart
    from epdpress.report.drawing.ranges import draw_histogram, draw_intervals, draw_tornado
    from epdpress.report.drawing.sankey import draw_sankey

    check(block)
    if isinstance(block, Tornado):
        return draw_tornado(block, lang, width)
    if isinstance(block, Sankey):
        return draw_sankey(block, lang, width)
    if isinstance(block, Histogram):
        return draw_histogram(block, lang, width)
    if isinstance(block, Intervals):
        return draw_intervals(block, lang, width)
    if isinstance(block, Chart):
        return draw_chart(block, lang, width)
    if isinstance(block, Boundary):
        return draw_boundary(block, lang, width)
    assert isinstance(block, Flowchart)
    return draw_flowchart(block, lang, width)


def fits_a_phone(block: Drawing) -> bool:
    """What does not is scrolled. A deep Sankey diagram would lose its outer columns."""
    return not isinstance(block, Flowchart | Plot) and not (
        isinstance(block, Sankey) and depth(block.root) > 2
    )


def width_of(drawn: bytes) -> float:
    """In points."""
    return float(re.findall(rb'<svg [^>]*\bwidth="([\d.]+)pt"', drawn)[0])
