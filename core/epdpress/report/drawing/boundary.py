"""The system boundary: stages in rows, with a dashed line round those that are declared."""

import itertools
import math
from collections.abc import Sequence

from epdpress.model.text import Lang, Text
from epdpress.report.blocks import Boundary, Zone
from epdpress.report.drawing.alt_text import BOUNDARY, COLON, EXCLUDED, MND, SEMICOLON
from epdpress.report.drawing.canvas import Box, Canvas
from epdpress.report.drawing.colours import ACCENT, DEEP, GREY, INK, MUTED, ON_DEEP, PAPER, RULE, TINT
from epdpress.report.drawing.lettering import SMALL, wrap

_NARROWEST = 116.0
_MARGIN = 10.0
_GAP = 20.0
_PAD = 6.0
_TITLE = 20.0


def draw_boundary(boundary: Boundary, lang: Lang, width: float) -> Canvas:
    canvas = Canvas(width)
    zones = boundary.zones
    runs = [list(run) for _, run in itertools.groupby(zones, lambda zone: zone.declared)]
    last_declared = max((index for index, run in enumerate(runs) if run[0].declared), default=None)
    across = max(1, int(width // _NARROWEST))
    y = 1.0
    if zones and len(zones) <= across:
        boxes = iter(_row(canvas, zones, y + _TITLE, lang))
        for index, run in enumerate(runs):
            own = [next(boxes) for _ in run]
            y = max(y, own[0].bottom)
            if run[0].declared:
                frame = _frame(canvas, own, lang)
                y = max(
                    y, _product(canvas, boundary, frame, lang) if index == last_declared else frame.bottom
                )
    else:
        before: Box | None = None
        for index, run in enumerate(runs):
            own = []
            for number, row in enumerate(_balanced(run, across)):
                framed = run[0].declared and number == 0
                lane = y + _GAP / 2
                y += (_GAP + 2 if before else 0) + (_TITLE if framed else 0)
                own += (placed := _row(canvas, row, y, lang))
                if before:
                    _connect(canvas, before, placed[0], lane)
                before, y = placed[-1], placed[-1].bottom
            if run[0].declared:
                frame = _frame(canvas, own, lang)
                y = _product(canvas, boundary, frame, lang) if index == last_declared else frame.bottom
    if last_declared is None:
        y = _product(canvas, boundary, Box(0, y, width, 0), lang, arrow=False)
    if boundary.excluded:
        said = EXCLUDED + COLON + Text.join(boundary.excluded, SEMICOLON)
        words = wrap(said[lang], width - 2 - 2 * _PAD, SMALL + 0.5)
        box = Box(1, y + 12, width - 2, words.height + 2 * _PAD)
        canvas.shape(box, GREY, radius=2)
        canvas.text(words, box.x + _PAD, box.y + _PAD, colour=MUTED)
        y = box.bottom
    canvas.height = y + 2
    return canvas


def _balanced(zones: Sequence[Zone], across: int) -> list[Sequence[Zone]]:
    each = math.ceil(len(zones) / math.ceil(len(zones) / across))
    return [zones[first : first + each] for first in range(0, len(zones), each)]


def _row(canvas: Canvas, zones: Sequence[Zone], y: float, lang: Lang) -> list[Box]:
    width = (canvas.width - 2 * _MARGIN + _GAP) / len(zones) - _GAP
    names = [wrap(zone.name[lang], width - 2 * _PAD, 8.5) for zone in zones]
    items = [[wrap(item[lang], width - 2 * _PAD - 7, SMALL + 0.5) for item in zone.items] for zone in zones]
    marks = [
        wrap("" if zone.declared else (zone.mark or MND)[lang], width - 2 * _PAD, SMALL + 0.5)
        for zone in zones
    ]
    head = max(name.height for name in names) + 2 * _PAD
    body = max(
        sum(lines.height + 2 for lines in (mark, *own) if lines.lines)
        for mark, own in zip(marks, items, strict=True)
    )
    boxes: list[Box] = []
    for index, zone in enumerate(zones):
        box = Box(_MARGIN + index * (width + _GAP), y, width, head + (body + 2 * _PAD - 2 if body else 0))
        top = Box(box.x, y, width, head)
        ink = INK if zone.declared else MUTED
        canvas.shape(box, PAPER)
        canvas.shape(top, TINT if zone.declared else GREY)
        canvas.shape(box, edge=ACCENT if zone.declared else RULE)
        canvas.centred(names[index], top, ink)
        line = top.bottom + _PAD
        if not zone.declared:
            canvas.text(marks[index], box.centre, line, "centre")
            line += marks[index].height + 2
        for item in items[index]:
            if item.lines:
                canvas.text(wrap("•", size=item.size), box.x + _PAD, line, colour=MUTED)
                canvas.text(item, box.x + _PAD + 7, line, colour=ink)
                line += item.height + 2
        if boxes:
            canvas.line((boxes[-1].right, top.middle), (box.x, top.middle), head=True)
        boxes.append(box)
    return boxes


def _connect(canvas: Canvas, start: Box, end: Box, lane: float) -> None:
    """From the end of one row to the start of the next, clear of the product and the boundary's name."""
    out = start.right - 16
    into = min(out, end.right - 16)
    canvas.line((out, start.bottom), (out, lane), (into, lane), (into, end.y), head=True)


def _frame(canvas: Canvas, boxes: Sequence[Box], lang: Lang) -> Box:
    left, top = min(box.x for box in boxes) - 8, boxes[0].y - _TITLE
    frame = Box(left, top, max(box.right for box in boxes) + 8 - left, boxes[-1].bottom + 9 - top)
    canvas.shape(frame, edge=ACCENT, radius=4, dashed=True)
    canvas.text(wrap(BOUNDARY[lang], size=SMALL + 0.5), left + 8, top + 5, colour=ACCENT)
    return frame


def _product(canvas: Canvas, boundary: Boundary, frame: Box, lang: Lang, arrow: bool = True) -> float:
    """It leaves the system as a whole, not its last stage, which may be disposal. Returns where it ends."""
    words = wrap(boundary.product[lang], min(canvas.width * 0.6, canvas.width - 100))
    width = words.width + 4 * _PAD
    left = min(max(frame.centre - width / 2, 1), canvas.width - width - 1)
    box = Box(left, frame.bottom + 16, width, words.height + 2 * _PAD)
    if arrow:
        canvas.line((frame.centre, frame.bottom), (frame.centre, box.y), colour=ACCENT, weight=1.1, head=True)
    canvas.shape(box, DEEP, radius=8)
    canvas.centred(words, box, ON_DEEP)
    return box.bottom
