"""Units and multipliers that a title, a header, a name or a note states in its own words."""

import math
import re
from dataclasses import dataclass
from functools import lru_cache

from epdpress.inputs.tables.words import split_label
from epdpress.model.units import Dimension, base_unit, is_unit, plain, unit, without_multiplier

_SCALES = {"百": 1e2, "千": 1e3, "万": 1e4, "十万": 1e5, "百万": 1e6, "千万": 1e7, "亿": 1e8, "000": 1e3}
_SCALES |= {"thousand": 1e3, "ten thousand": 1e4, "million": 1e6, "billion": 1e9, "kilo": 1e3, "mega": 1e6}
_SCALE = re.compile(
    r"['’]?(?P<word>{})(?:['’]?s)?(?: of)?\s*".format("|".join(sorted(_SCALES, key=len, reverse=True)))
    + r"|(?P<times>[x×*]\s*)?(?:10\^(?P<power>\d\d?)|(?P<figure>10{0,2}(?:[, ]?000)+))(?:s of|s\b)?\s*",
    re.IGNORECASE,
)
# Too unclear to calculate with, but clear enough to contradict a column.
_SPELT_OUT = {"ton": "t", "tons": "t", "metric tons": "t", "metric tonnes": "t", "Mt": "10^6 t"}
_SPELT_OUT |= {"cubic metres": "m3", "cubic meters": "m3", "kilowatt hours": "kWh", "megawatt hours": "MWh"}
_BREAK = re.compile(
    r"([()\[\]【】;、。:=]|,(?!000)|单位|\bunits?\b|\b(?:in|and|is|are)\b|[均为是以按和及]|\.$"
    r"|(?:计算?|填[报写列]|统计)(?=$|\W))",
    re.IGNORECASE,
)
# Where a unit may start inside a phrase.
_START = re.compile(r"^|(?<=[\s/_—-])\S|(?<![十百千万])[十百千万亿]|(?<=[一-鿿])[A-Za-z×]")
_OF_SOMETHING_ELSE = re.compile(r"(?:[\d一二两三四五六七八九每]|\bper|\ba)\s*$", re.IGNORECASE)
_DECLARES = re.compile(
    r"(?:^|\W|[量值表中上据])单位[\s:均为是(]*$|(?<!functional )(?<!declared )\bunits?(?: of \w+)?[\s:=(]*$",
    re.IGNORECASE,
)
_OF_THE_PRODUCT = re.compile(r"[功声][能明]单位|(?:functional|declared) unit", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class StatedUnit:
    text: str
    scale: float
    # None for a multiplier alone, such as 万 or "in thousands".
    dimension: Dimension | None
    # It follows "Unit:", or fills the label's last brackets.
    declared: bool = False
    bracketed: bool = False

    @property
    def multiplied(self) -> bool:
        return _SCALE.match(self.text) is not None and not self.text.startswith(("千克", "千瓦", "kilo"))

    def bears_on(self, name: str) -> bool:
        return self.dimension in (None, unit(name).dimension)

    def agrees_with(self, name: str) -> bool:
        if self.dimension is None:
            single = "t" if name in ("kt", "千吨") else without_multiplier(name)
            return math.isclose(self.scale * unit(single).scale, unit(name).scale)
        return self.bears_on(name) and math.isclose(self.scale, unit(name).scale)


def is_bulk_unit(text: str) -> bool:
    """Of mass, volume or energy. Few labels are such a unit by chance, as Min, C and 年 are of others."""
    return is_unit(text) and base_unit(unit(text).dimension) in ("kg", "m3", "MJ")


@lru_cache(maxsize=4096)
def units_in(label: str, sizes: bool = False) -> tuple[StatedUnit, ...]:
    """With `sizes`, as in the name of a row, (1000 L) is the size of a drum and no unit."""
    # Cut short, "this" must not end in a tonne.
    text, found, before = plain(label if len(label) <= 200 else f"{label[:200]}…"), [], ""
    if _OF_THE_PRODUCT.search(text):
        return ()
    for index, phrase in enumerate(_BREAK.split(text)):
        if index % 2 == 0 and (stated := _ending(phrase.strip(), sizes)):
            last = text[len(before) + len(phrase) :].strip(" *") in (")", "]", "】")
            alone = stated[0] == phrase.strip()
            found.append(StatedUnit(*stated, alone and bool(_DECLARES.search(before)), alone and last))
        before += phrase
    return tuple(found)


def split_unit(label: str) -> tuple[str, str]:
    """用电量 and 万kWh for 用电量（万kWh）, 用电量/万kWh and 用电量万kWh."""
    if bracketed := split_label(label):
        return bracketed[0], re.sub(r"(?i)^(单位|unit)\s*[:：]\s*", "", bracketed[1])
    text = plain(label)
    for stated in units_in(label)[-1:]:
        if text.endswith(stated.text):
            return re.sub(r"(?:\bin|[\s/_,:—-])*$", "", text.removesuffix(stated.text)), stated.text
    return text, ""


def _ending(phrase: str, sizes: bool) -> tuple[str, float, Dimension | None] | None:
    for start in (match.start() for match in _START.finditer(phrase)):
        before, text = phrase[:start], phrase[start:]
        if is_unit(text) and not is_bulk_unit(text) and not _SCALE.fullmatch(text):
            return None
        scale = None if is_bulk_unit(text) else _SCALE.match(text)
        if scale and scale["figure"] and not scale["times"] and (sizes or before or scale.end() == len(text)):
            return None
        rest = text[scale.end() if scale else 0 :]
        name = _SPELT_OUT.get(rest) or _SPELT_OUT.get(rest.lower(), rest)
        if not (is_bulk_unit(name) or (scale and not name)):
            continue
        # 年产 20 万吨 is a capacity, and Line G is not in grams.
        if _OF_SOMETHING_ELSE.search(before) or (
            len(text) == 1 and text not in "t吨万亿" and before[-1:] not in "/"
        ):
            return None
        times = _times(scale) if scale else 1
        return (text, times * unit(name).scale, unit(name).dimension) if name else (text, times, None)
    return None


def _times(scale: re.Match[str]) -> float:
    if scale["word"]:
        return _SCALES[scale["word"].lower()]
    return 10.0 ** int(scale["power"]) if scale["power"] else float(re.sub("[, ]", "", scale["figure"]))
