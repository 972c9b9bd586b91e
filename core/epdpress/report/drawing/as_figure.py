"""A canvas as a matplotlib figure, for a script to draw on."""

from functools import cache
from typing import Any

from matplotlib.artist import Artist
from matplotlib.figure import Figure
from matplotlib.font_manager import FontEntry, fontManager
from matplotlib.patches import FancyBboxPatch, PathPatch, Rectangle
from matplotlib.text import Text
from matplotlib.transforms import Affine2D

from epdpress.report.drawing.as_png import path_of
from epdpress.report.drawing.canvas import Canvas, Shape
from epdpress.report.drawing.colours import PAPER
from epdpress.report.drawing.lettering import FONT_FILES
from epdpress.report.drawing.outlines import DASHES, EDGE, Outline, baseline, outlines


def as_figure(canvas: Canvas) -> Figure:
    figure = Figure((canvas.width / 72, canvas.height / 72), dpi=72, frameon=False)
    artists = [_patch(mark) if isinstance(mark, Shape) else _path(mark) for mark in outlines(canvas.marks)]
    for label in canvas.labels:
        look: dict[str, Any] = {"size": label.size, "color": label.colour, "family": families()}
        artists.append(Text(label.box.x, baseline(label), label.text, parse_math=False, usetex=False, **look))
    downwards = Affine2D().scale(1 / canvas.width, -1 / canvas.height).translate(0, 1) + figure.transFigure
    for artist in artists:
        artist.set_transform(downwards)
        figure.add_artist(artist)
    return figure


@cache
def families() -> list[str]:
    fontManager.ttflist += [FontEntry(fname=str(file), name=name) for name, file in FONT_FILES.items()]
    return list(FONT_FILES)


def _patch(shape: Shape) -> Artist:
    box = shape.box
    look: dict[str, Any] = {"facecolor": shape.fill, "edgecolor": shape.edge, "linewidth": EDGE}
    if shape.dashed:
        look["linestyle"] = (0, DASHES)
    if shape.hatch:
        look |= {"hatch": shape.hatch, "edgecolor": PAPER, "linewidth": 0}
    if shape.radius:
        style = f"round,pad=0,rounding_size={shape.radius}"
        return FancyBboxPatch((box.x, box.y), box.width, box.height, style, **look)
    return Rectangle((box.x, box.y), box.width, box.height, **look)


def _path(outline: Outline) -> Artist:
    path = path_of(outline)
    if outline.weight:
        return PathPatch(path, fill=False, edgecolor=outline.colour, linewidth=outline.weight)
    return PathPatch(path, facecolor=outline.colour, linewidth=0, alpha=outline.opacity)
