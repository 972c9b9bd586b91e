"""A sheet to draw on, in points from the top left."""

import itertools
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Literal

from epdpress.report.drawing.colours import INK, MUTED
from epdpress.report.drawing.lettering import LEADING, Lines, measure

if TYPE_CHECKING:
    from matplotlib.figure import Figure

Point = tuple[float, float]
Align = Literal["left", "centre", "right"]
# How far along a label its point of alignment is.
ALIGNED = {"left": 0, "centre": 0.5, "right": 1}


@dataclass(frozen=True)
class Box:
    x: float
    y: float
    width: float
    height: float

    @property
    def right(self) -> float:
        return self.x + self.width

    @property
    def bottom(self) -> float:
        return self.y + self.height

    @property
    def centre(self) -> float:
        return self.x + self.width / 2

    @property
    def middle(self) -> float:
        return self.y + self.height / 2


@dataclass(frozen=True)
class Shape:
    box: Box
    fill: str
    edge: str
    radius: float
    dashed: bool
    hatch: str


@dataclass(frozen=True)
class Stroke:
    """`head` puts an arrowhead at the last point."""

    points: tuple[Point, ...]
    colour: str
    weight: float
    head: bool


@dataclass(frozen=True)
class Ribbon:
    """A translucent band, level at both ends. The points are those of its upper edge."""

    start: Point
    end: Point
    thickness: float
    colour: str


Mark = Shape | Stroke | Ribbon


@dataclass(frozen=True)
class Label:
    box: Box
    text: str
    size: float
    colour: str
    align: Align = "left"


@dataclass
class Canvas:
    """Keeps what is drawn, since the height is known only at the end. Labels lie above all else."""

    width: float
    height: float = 1
    marks: list[Mark] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)

    def shape(
        self,
        box: Box,
        fill: str = "none",
        edge: str = "none",
        *,
        radius: float = 0,
        dashed: bool = False,
        hatch: str = "",
    ) -> None:
        self.marks.append(Shape(box, fill, edge, radius, dashed, hatch))

    def line(self, *points: Point, colour: str = MUTED, weight: float = 0.8, head: bool = False) -> None:
        distinct = tuple(point for point, _ in itertools.groupby(points))
        if len(distinct) > 1:
            self.marks.append(Stroke(distinct, colour, weight, head))

    def text(
        self,
        lines: Lines,
        x: float,
        top: float,
        align: Align = "left",
        colour: str = INK,
    ) -> None:
        step = lines.size * LEADING
        for index, line in enumerate(lines.lines):
            width = measure(line, lines.size)
            box = Box(x - width * ALIGNED[align], top + index * step, width, step)
            self.labels.append(Label(box, line, lines.size, colour, align))

    def centred(self, lines: Lines, box: Box, colour: str = INK) -> None:
        self.text(lines, box.centre, box.middle - lines.height / 2, "centre", colour)

    def svg(self, for_pdf: bool = False) -> bytes:
        from epdpress.report.drawing.as_svg import as_svg

        return as_svg(self, for_pdf)

    def png(self, dpi: int) -> bytes:
        from epdpress.report.drawing.as_png import as_png

        return as_png(self, dpi)

    def figure(self) -> "Figure":
        from epdpress.report.drawing.as_figure import as_figure

        return as_figure(self)
