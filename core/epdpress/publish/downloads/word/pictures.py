"""Photographs and drawings in the forms that Word shows: PNG and JPEG."""

import io
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from PIL import Image, ImageOps

from epdpress.model.text import Lang
from epdpress.publish.downloads.photographs import opened
from epdpress.publish.downloads.word.markup import escaped
from epdpress.report import drawing
from epdpress.report.blocks import Plot
from epdpress.report.drawing.plots import png

# What Word itself keeps of a picture for print.
_DPI = 220
_EMU_A_POINT = 12700
_ORIENTATION = 0x0112


@dataclass(frozen=True)
class Bitmap:
    content: bytes
    kind: str
    # In points.
    width: float
    height: float


def photograph(source: Path | bytes) -> Bitmap | None:
    """None if it is damaged or too large."""
    content = source if isinstance(source, bytes) else source.read_bytes()
    try:
        with opened(content) as image:
            image.load()
            kind = "jpeg" if image.format in ("JPEG", "MPO") else "png"
            upright = ImageOps.exif_transpose(image) or image
            # Browsers turn a phone's photograph the right way up, and Word does not.
            if image.format not in ("PNG", "JPEG") or image.getexif().get(_ORIENTATION, 1) != 1:
                output = io.BytesIO()
                upright.convert("RGB" if kind == "jpeg" else "RGBA").save(output, kind, quality=92)
                content = output.getvalue()
            return Bitmap(content, kind, upright.width * 0.75, upright.height * 0.75)
    except (OSError, SyntaxError, ValueError, Image.DecompressionBombError):
        return None


def drawn(block: drawing.Drawing, lang: Lang) -> Bitmap:
    return _painted(drawing.uncaptioned(block), lang)


@lru_cache(64)
def _painted(block: drawing.Drawing, lang: Lang) -> Bitmap:
    """Kept, since a study's documents and versions share many."""
    if isinstance(block, Plot):
        return Bitmap(png(block, lang), "png", block.width, block.height)
    canvas = drawing.draw(block, lang)
    return Bitmap(canvas.png(_DPI), "png", canvas.width, canvas.height)


def inline(bitmap: Bitmap, relation: str, number: int, alternative: str, room: tuple[float, float]) -> str:
    """A run with the picture, made small enough for `room`, in points."""
    scale = min(1, room[0] / bitmap.width, room[1] / bitmap.height) * _EMU_A_POINT
    size = f'cx="{max(1, round(bitmap.width * scale))}" cy="{max(1, round(bitmap.height * scale))}"'
    name = f'id="{number}" name="Picture {number}"'
    return (
        f'<w:r><w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0"><wp:extent {size}/>'
        f'<wp:docPr {name} descr="{escaped(alternative)}"/>'
        '<wp:cNvGraphicFramePr><a:graphicFrameLocks noChangeAspect="1"/></wp:cNvGraphicFramePr>'
        '<a:graphic><a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/picture"><pic:pic>'
        f"<pic:nvPicPr><pic:cNvPr {name}/><pic:cNvPicPr/></pic:nvPicPr>"
        f'<pic:blipFill><a:blip r:embed="{relation}"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>'
        f'<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {size}/></a:xfrm>'
        '<a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr>'
        "</pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"
    )
