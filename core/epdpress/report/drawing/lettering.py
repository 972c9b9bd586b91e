"""The fonts of drawings, and text measured and wrapped in them."""

import re
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path

import matplotlib
import pylopdf_fonts_zh_cn
from matplotlib.ft2font import FT2Font, LoadFlags

from epdpress.model.text import WIDE
from epdpress.report.drawing.alt_text import printable

SIZE = 8.0
SMALL = 7.0
LEADING = 1.35
# The size of an outline's em square. A step is a thirtieth of a point in a label.
EM = 250
# Under names of our own, so that no font of the system can stand in for one.
FONT_FILES = {
    "epdpress latin": Path(matplotlib.get_data_path(), "fonts", "ttf", "DejaVuSans.ttf"),
    "epdpress chinese": pylopdf_fonts_zh_cn.sans_path(),
}
# What stays on one line: a word or a Chinese character, with the punctuation that clings to it.
# A number keeps its sign and its power of ten.
_NUMBER = rf"-?[0-9][0-9.]*(?:E[+-][0-9]+)?(?![^\s{WIDE})\],;:%*])"
_PIECE = re.compile(
    rf"[（《“‘(\[]*(?:{_NUMBER}\*?|[{WIDE}]|[^\s{WIDE}/-]+[/-]?|\S)[，。、；：！？）》”’)\],.;:%]* *"
)


@dataclass(frozen=True)
class Lines:
    lines: tuple[str, ...]
    size: float

    @property
    def width(self) -> float:
        return max((measure(line, self.size) for line in self.lines), default=0)

    @property
    def height(self) -> float:
        return len(self.lines) * self.size * LEADING


@cache
def _fonts() -> list[FT2Font]:
    fonts = [FT2Font(str(file)) for file in FONT_FILES.values()]
    for font in fonts:
        font.set_size(100, 72)
    return fonts


@cache
def advance(letter: str) -> float | None:
    """In ems; None where no font has the letter."""
    for font in _fonts():
        if font.get_char_index(ord(letter)):
            return font.load_char(ord(letter), LoadFlags.NO_HINTING).linearHoriAdvance / 65536 / 100
    return None


@cache
def family(letter: str) -> str:
    """The name that the letter's font gives itself."""
    return next((font for font in _fonts() if font.get_char_index(ord(letter))), _fonts()[0]).family_name


def letter_outline(letter: str) -> tuple[list[tuple[int, int]], list[int]]:
    """Its points, upwards from the baseline, and matplotlib's code for each. A space has none."""
    font = next((font for font in _fonts() if font.get_char_index(ord(letter))), None)
    if font is None:
        return [], []
    font.load_char(ord(letter), LoadFlags.NO_HINTING)
    vertices, codes = font.get_path()
    return [(round(x * EM / 100), round(y * EM / 100)) for x, y in vertices.tolist()], codes.tolist()


def measure(line: str, size: float) -> float:
    return size * _ems(line)


@lru_cache(maxsize=8192)
def _ems(line: str) -> float:
    return sum(advance(letter) or 0 for letter in line)


def wrap(text: str, width: float = float("inf"), size: float = SIZE) -> Lines:
    """Nothing is cut off: a word wider than the line is broken."""
    text = "".join(c if c == "\n" or advance(c) is not None else "□" for c in printable(text).strip())
    lines = []
    for paragraph in text.splitlines():
        line = ""
        for piece in _PIECE.findall(" ".join(paragraph.split())):
            for part in piece if measure(piece.rstrip(), size) > width else [piece]:
                if line and measure((line + part).rstrip(), size) > width:
                    lines.append(line.strip())
                    line = ""
                line += part
        lines.append(line.strip())
    return Lines(tuple(lines), size)
