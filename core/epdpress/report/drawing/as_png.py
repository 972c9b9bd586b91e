"""A canvas as a PNG with a palette, which is a third of the size of one without.

It is painted by matplotlib's renderer alone, since a figure and its text take four times as long.
"""

import io
import math
import zlib
from functools import cache, lru_cache
from itertools import combinations
from typing import Any, cast

import numpy as np
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.colors import to_rgb, to_rgba
from matplotlib.patches import BoxStyle
from matplotlib.path import Path
from matplotlib.transforms import Affine2D
from PIL import Image

from epdpress.report.drawing.canvas import Canvas, Shape
from epdpress.report.drawing.colours import PAPER
from epdpress.report.drawing.lettering import EM, advance, letter_outline
from epdpress.report.drawing.outlines import DASHES, EDGE, Outline, baseline, outlines

_CODES = {"M": Path.MOVETO, "L": Path.LINETO, "Q": Path.CURVE3, "C": Path.CURVE4, "Z": Path.CLOSEPOLY}


def as_png(canvas: Canvas, dpi: int) -> bytes:
    """On white, so that its dark letters also show in Word's dark mode."""
    sheet = _Sheet(canvas, dpi)
    for mark in outlines(canvas.marks):
        if isinstance(mark, Shape):
            sheet.shape(mark)
        elif mark.weight:
            sheet.paint(path_of(mark), edge=mark.colour, weight=mark.weight)
        else:
            sheet.paint(path_of(mark), mark.colour, opacity=mark.opacity)
    for label in canvas.labels:
        x, letters = 0.0, []
        for letter in label.text:
            if (outline := _letter(letter)) is not None:
                letters.append(Path(outline.vertices + np.array((x * EM, 0)), outline.codes))
            x += advance(letter) or 0
        if letters:
            place = (
                Affine2D().scale(label.size / EM, -label.size / EM).translate(label.box.x, baseline(label))
            )
            sheet.paint(Path.make_compound_path(*letters).transformed(place), label.colour)
    # Runs alone take a third of the time, and Word's own compression finds the rest.
    sheet.with_palette().save(file := io.BytesIO(), "PNG", dpi=(dpi, dpi), compress_type=zlib.Z_RLE)
    return file.getvalue()


def path_of(outline: Outline) -> Path:
    steps = [(point, _CODES[kind]) for kind, points in outline.steps for point in points or [(0.0, 0.0)]]
    return Path([point for point, _ in steps], [code for _, code in steps])


@cache
def _letter(letter: str) -> Path | None:
    points, codes = letter_outline(letter)
    return Path(points, codes) if points else None


class _Sheet:
    def __init__(self, canvas: Canvas, dpi: int) -> None:
        width, height = (math.ceil(side * dpi / 72) for side in (canvas.width, canvas.height))
        self._renderer = cast(Any, RendererAgg)(width, height, dpi)
        self._pixels = np.asarray(self._renderer.buffer_rgba())
        self._pixels.fill(255)
        self._downwards = Affine2D().scale(dpi / 72, -dpi / 72).translate(0, height)
        self._colours = set[tuple[str, float]]()

    def shape(self, shape: Shape) -> None:
        box, corners = shape.box, BoxStyle.Round(0, shape.radius) if shape.radius else BoxStyle.Square(0)
        path = corners(box.x, box.y, box.width, box.height, 1)
        edge = "none" if shape.hatch else shape.edge
        self.paint(path, shape.fill, edge, EDGE, dashed=shape.dashed, hatch=shape.hatch)

    def paint(
        self,
        path: Path,
        fill: str = "none",
        edge: str = "none",
        weight: float = 0,
        *,
        opacity: float = 1,
        dashed: bool = False,
        hatch: str = "",
    ) -> None:
        pen = self._renderer.new_gc()
        # Whatever a user's matplotlibrc says.
        path.should_simplify = False
        pen.set_snap(False)
        pen.set_joinstyle("miter")
        pen.set_foreground(edge)
        pen.set_linewidth(0 if edge == "none" else weight)
        if dashed:
            pen.set_dashes(0, [length * weight for length in DASHES])
        if hatch:
            pen.set_hatch(hatch)
            pen.set_hatch_color(to_rgba(PAPER))
            pen._hatch_linewidth = 0.6  # It has no setter before matplotlib 3.10.
        self._colours |= {(colour, opacity) for colour in (fill, edge) if colour != "none"}
        self._renderer.draw_path(
            pen, path, self._downwards, None if fill == "none" else to_rgba(fill, opacity)
        )

    def with_palette(self) -> Image.Image:
        palette = Image.new("P", (1, 1))
        palette.putpalette(_palette(frozenset(self._colours)))
        return (
            Image.fromarray(self._pixels).convert("RGB").quantize(palette=palette, dither=Image.Dither.NONE)
        )


@lru_cache(maxsize=64)
def _palette(colours: frozenset[tuple[str, float]]) -> bytes:
    """The drawing's own colours exactly, and then the blends along their edges, while there is room."""
    white = np.full(3, 255.0)
    own = [white + opacity * (255 * np.array(to_rgb(name)) - white) for name, opacity in sorted(colours)]
    blends = [white + step / 4 * (colour - white) for colour in own for step in range(1, 4)]
    blends += [(one + other) / 2 for one, other in combinations(own, 2)]
    kept = white[None]
    for colour in (*own, *blends):
        # Pillow looks a colour up by its first six bits, and would mistake a close one for white.
        if len(kept) < 256 and abs(kept - colour).max(axis=1).min() > 8:
            kept = np.vstack((kept, colour))
    return bytes(np.rint(kept).astype(np.uint8).tobytes())
