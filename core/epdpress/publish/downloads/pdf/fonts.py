"""The fonts that a PDF may use. None is the machine's, so that every machine makes the same file."""

import unicodedata
from collections.abc import Sequence
from functools import cache
from pathlib import Path

import matplotlib
import pylopdf_fonts_zh_cn
import typst
from matplotlib.ft2font import FT2Font

from epdpress.model.problems import Position, refusal
from epdpress.model.text import Text
from epdpress.report.drawing.alt_text import printable

SUFFIXES = (".ttf", ".otf", ".ttc")
# Typst itself brings Libertinus Serif, New Computer Modern Math and DejaVu Sans Mono.
_OURS = (
    pylopdf_fonts_zh_cn.sans_path(),
    pylopdf_fonts_zh_cn.serif_path(),
    Path(matplotlib.get_data_path(), "fonts", "ttf", "DejaVuSans.ttf"),
)


class Fonts:
    """Ours, and those among a user's templates."""

    def __init__(self, own: Sequence[Path]) -> None:
        self._faces = [*map(_our_face, _OURS), *map(_face, own)]
        self.own_families = list(dict.fromkeys(face.family_name for face in self._faces[len(_OURS) :]))
        self.folders = _folders(own)
        self.book = _book(own) if own else _our_book()

    def legible(self, text: str) -> str:
        """A character that no font has is spelt out as its code, such as [U+20BB7]."""
        text = printable(text)
        if text.isascii():
            return text
        return "".join(c if self._has(c) else f"[U+{ord(c):04X}]" for c in text)

    def _has(self, letter: str) -> bool:
        if letter == "\n" or any(face.get_char_index(ord(letter)) for face in self._faces):
            return True
        # These only choose a shape for the character before them.
        return "VARIATION SELECTOR" in unicodedata.name(letter, "")


def _face(file: Path) -> FT2Font:
    try:
        return FT2Font(str(file))
    except (OSError, RuntimeError) as error:
        raise refusal(
            Position(file.name, 0, file),
            Text("无法读取此字体", "this font cannot be read"),
            Text(
                "请换用完好的 TTF 或 OTF 文件，或将其删除", "replace it with a sound TTF or OTF, or remove it"
            ),
        ) from error


def _folders(own: Sequence[Path]) -> list[str]:
    return list(dict.fromkeys(str(file.parent) for file in (*_OURS, *own)))


def _book(own: Sequence[Path] = ()) -> typst.Fonts:
    return typst.Fonts(include_system_fonts=False, font_paths=_folders(own))


# A user's fonts are read anew, since they may change while `serve` runs.
_our_face = cache(_face)
_our_book = cache(_book)
