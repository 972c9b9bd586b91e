"""Users' pictures made fit for print: upright, in RGB, no larger than a page needs, without metadata."""

import io
from functools import lru_cache
from pathlib import Path

from PIL import Image, ImageOps

from epdpress.model.problems import Position, refusal
from epdpress.model.text import Text
from epdpress.publish.downloads import photographs

CROSSED_OUT = (
    b'<svg xmlns="http://www.w3.org/2000/svg" width="160" height="40">'
    b'<path d="M60 5h40v30H60zl40 30m0-30L60 35" fill="none" stroke="#999"/></svg>'
)
# About 280 dots an inch across the text of an A4 sheet.
_SIDE = 1800
_LARGE_PNG = 600_000


def prepared(name: str, source: Path | bytes) -> tuple[str, bytes]:
    """The suffix and content of a file that Typst can show. Of an animation, that is its first frame."""
    at = Position(name, 0, source if isinstance(source, Path) else None)
    try:
        data = source if isinstance(source, bytes) else source.read_bytes()
        if name.endswith(".svg"):
            return ".svg", data
        return _of_bitmap(data)
    except Image.DecompressionBombError as error:
        raise refusal(
            at,
            Text("图片超过 {wan} 万像素", "the picture has more than {millions} million pixels"),
            Text("请将其缩小，长边 {side} 像素即可", "scale it down: {side} pixels a side are enough"),
            side=_SIDE,
            wan=f"{photographs.MOST_PIXELS / 1e4:g}",
            millions=f"{photographs.MOST_PIXELS / 1e6:g}",
        ) from error
    except Exception as error:  # The decoders' errors have no common base.
        raise refusal(
            at,
            Text("图片已损坏，无法放入 PDF", "the picture is damaged, and cannot go into a PDF"),
            Text(
                "请用看图软件打开，另存为 PNG 或 JPEG", "open it in a viewer, and save it anew as PNG or JPEG"
            ),
        ) from error


@lru_cache(8)
def _of_bitmap(data: bytes) -> tuple[str, bytes]:
    """Each document and language of a study shows the same few."""
    with photographs.opened(data) as image:
        return _printed(image)


def _printed(image: Image.Image) -> tuple[str, bytes]:
    photograph = image.format in ("JPEG", "MPO")
    image.draft(None, (_SIDE, _SIDE))
    image = ImageOps.exif_transpose(image)
    if image.mode.startswith("I"):
        # A plain conversion would cut 16 bits off at 255, and leave a white sheet.
        image = image.point(lambda value: value / 257)
    image = image.convert("RGBA" if image.has_transparency_data else "RGB")
    image.thumbnail((_SIDE, _SIDE), Image.Resampling.LANCZOS)
    image.info.clear()
    if not photograph:
        image.save(png := io.BytesIO(), "PNG", compress_level=3)
        if png.tell() <= _LARGE_PNG:
            return ".png", png.getvalue()
    sheet = Image.new("RGB", image.size, "white")
    sheet.paste(image, mask=image if image.mode == "RGBA" else None)
    sheet.save(jpeg := io.BytesIO(), "JPEG", quality=88)
    return ".jpg", jpeg.getvalue()
