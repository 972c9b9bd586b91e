"""Units as Chinese and English users type them, from one explicit table."""

import math
import re
import unicodedata
from dataclasses import dataclass
from functools import cache

from epdpress.model.problems import InputError, refusal
from epdpress.model.text import Text, closest

# A dimension is its base units with their powers. Energy and pressure are bases of their own:
# nothing here needs their link to mass, and base amounts stay of a readable size.
Dimension = tuple[tuple[str, int], ...]

_BASES: dict[str, dict[str, float]] = {
    "": {"1 - 无量纲": 1, "%": 1e-2, "‰": 1e-3, "ppm": 1e-6},
    "kg": {
        "kg 千克 公斤 kilogram kilograms": 1,
        "g 克 gram grams": 1e-3,
        "mg 毫克": 1e-6,
        "μg ug 微克": 1e-9,
        "ng 纳克": 1e-12,
        "t 吨 公吨 tonne tonnes": 1e3,
        "kt 千吨": 1e6,
        "jin 斤": 0.5,
        "lb": 0.45359237,
    },
    "m": {"m 米": 1, "km 千米 公里": 1e3, "cm 厘米": 1e-2, "mm 毫米": 1e-3, "μm um 微米": 1e-6},
    "m2": {"m2 平方米": 1, "ha 公顷": 1e4, "mu 亩": 1e4 / 15},
    "m3": {
        "m3 立方米 立方 方": 1,
        # No state of reference is converted: a gas must be stated on the basis of its factors.
        "Nm3 Sm3 标方 标立方米 标准立方米": 1,
        "L 升 litre litres liter liters": 1e-3,
        "mL 毫升": 1e-6,
        "kL 千升": 1,
    },
    "h": {
        "h hr hour hours 小时 时": 1,
        "s 秒": 1 / 3600,
        "min 分钟": 1 / 60,
        "d day days 天 日": 24,
        "month months 个月 月": 730,
        "a yr year years 年": 8760,
    },
    "MJ": {
        "J 焦 焦耳": 1e-6,
        "kJ 千焦": 1e-3,
        "MJ 兆焦": 1,
        "GJ 吉焦 百万千焦": 1e3,
        "TJ 太焦": 1e6,
        "Wh 瓦时": 3.6e-3,
        "kWh 度 千瓦时": 3.6,
        "MWh 兆瓦时": 3.6e3,
        "GWh 吉瓦时": 3.6e6,
        "kcal 千卡 大卡": 4.1868e-3,
        "Gcal": 4186.8,
        # Coal equivalent: 7000 kcal a kilogram.
        "kgce 千克标准煤 千克标煤": 29.3076,
        "tce 吨标准煤 吨标煤": 29307.6,
    },
    "MJ/h": {"W 瓦": 3.6e-3, "kW 千瓦": 3.6, "MW 兆瓦": 3.6e3},
    "kg*m": {"tkm 吨公里 吨千米": 1e6, "kgkm": 1e3},
    "kg/m": {"dtex 分特": 1e-7, "tex 特": 1e-6, "den D denier 旦 旦尼尔": 1e-6 / 9},
    "m2*h": {"m2a": 8760},
    "MPa": {"MPa 兆帕": 1, "kPa 千帕": 1e-3, "Pa 帕": 1e-6, "bar": 0.1},
    "MPa*m2": {"kgf 千克力 公斤力": 9.80665e-6},
    "K": {"K": 1, "°C 摄氏度": 1},
    "kBq": {"kBq": 1, "Bq": 1e-3},
    "mol": {"mol 摩尔": 1, "kmol": 1e3},
    "dB": {"dB 分贝": 1},
    "item": {"item items piece pieces pcs 个 件 只 台 套 瓶": 1},
    "CNY": {"CNY RMB yuan 元 ¥": 1},
    "USD": {"USD 美元": 1},
    "EUR": {"EUR 欧元 €": 1},
}
LONGEST_UNIT = 100
HIGHEST_POWER = 4
_CELSIUS = ("°C", "摄氏度")
# Each is two units a thousand or more apart, or a tenth apart, depending on who types it.
_AMBIGUOUS = {"ton": "t", "tons": "t", "Mt": "t", "MT": "t", "mt": "t", "Mg": "mg, t", "MG": "mg, t"}
_AMBIGUOUS |= {"ML": "mL, m3", "Ml": "mL, m3", "nm3": "Nm3", "M": "m"}
# Trades write km3 and Mm3 for a thousand and a million m3. The others are milli by SI, and mega by a slip.
_AMBIGUOUS |= dict.fromkeys(("km3", "Km3", "KM3", "Mm3", "MM3"), "m3, 10^3 m3, 10^6 m3") | {"Mm": "mm, km"}
_AMBIGUOUS |= {"mJ": "MJ, J", "mW": "MW, W", "mWh": "MWh, Wh", "mPa": "MPa, Pa"}
_MULTIPLIER = re.compile(r"(百万|万|亿|[x×*]?\s*10\^(\d{1,2}))\s*")
_MULTIPLES = {"万": 1e4, "百万": 1e6, "亿": 1e8}
_PER_YEAR = re.compile(r"\s*(/|每|per )\s*(a|y|yr|year|年)$", re.IGNORECASE)
# Words that say what is measured, not how much of it.
_QUALIFIER = re.compile(r"[\s-]*(I-)?TEQ|\s*CO2([\s-]*(eq\.?|e|当量))?|(?<=dB)\s*\(A\)", re.IGNORECASE)
_SUPERSCRIPTS = re.compile("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_FOOTNOTES = re.compile("[①-⑳⒈-⒛⓪]")


@dataclass(frozen=True, slots=True)
class Unit:
    """`value * scale + offset` is the amount in base units."""

    scale: float
    dimension: Dimension
    offset: float = 0.0
    # Typed with "/a": a year's total, whose dimension is that of the total.
    yearly: bool = False


def multiply(left: Dimension, right: Dimension, power: int = 1) -> Dimension:
    powers = dict(left)
    for base, exponent in right:
        powers[base] = powers.get(base, 0) + exponent * power
    return tuple(sorted((base, exponent) for base, exponent in powers.items() if exponent))


def base_unit(dimension: Dimension) -> str:
    """A name for the base unit of a dimension, which `unit` reads back."""

    def side(sign: int) -> list[str]:
        return [b + (str(abs(e)) if abs(e) > 1 else "") for b, e in dimension if e * sign > 0]

    above, below = "*".join(side(1)) or "1", side(-1)
    return "/".join([above, *below])


def _dimension(spelling: str) -> Dimension:
    found = re.findall(r"(/?)([A-Za-z]+)(\d?)", spelling)
    return tuple(sorted((base, int(power or 1) * (-1 if per else 1)) for per, base, power in found))


_TABLE = {
    name: Unit(scale, _dimension(base))
    for base, units in _BASES.items()
    for names, scale in units.items()
    for name in names.split()
}
# A small d is a day, and a capital one denier.
_ANY_CASE = {name.lower(): found for name, found in _TABLE.items() if name != "D"}
_LETTERS = re.compile(r"(?:(?![每百万亿])[^\W\d_])+")
_WORDS = {word for name in (*_TABLE, "degc", "c", "x") for word in _LETTERS.findall(name.lower())}


def plain(text: str) -> str:
    """Full-width and typeset characters as their plain twins; 10⁴ stays a power, and 5① is not 51."""
    if text.isascii():
        return text.strip()
    raised = _FOOTNOTES.sub(r"[\g<0>]", _SUPERSCRIPTS.sub(r"^\g<0>", text))
    return unicodedata.normalize("NFKC", raised).replace("−", "-").strip()


def symbol(word: str) -> str:
    """`t` for 吨. Other words come back as they are."""
    names = (names.split() for units in _BASES.values() for names in units)
    return next((spellings[0] for spellings in names if word in spellings), word)


def without_multiplier(text: str) -> str:
    """`t` for `万t`."""
    prefix = _MULTIPLIER.match(text)
    return text[prefix.end() :] if prefix and text[prefix.end() :][:1].isalpha() else text


def without_year(text: str) -> str:
    """`t` for `t/a`."""
    return _PER_YEAR.sub("", text) or "1"


@cache
def unit(text: str) -> Unit:
    """Read a unit such as `t`, `万kW·h`, `m³/年` or `W/(m·K)`."""
    # The patterns below are slow on long runs of spaces.
    if len(text) > LONGEST_UNIT:
        what = Text(
            "单位“{text}…”过长，上限为 {most} 个字符", "the unit '{text}…' is longer than {most} characters"
        )
        cure = Text("请只写单位，说明文字写在 note 中", "write the unit alone, and put any remark under note")
        raise refusal(None, what, cure, text=text[:20], most=LONGEST_UNIT)
    spelling = _QUALIFIER.sub("", plain(text))
    if spelling in _CELSIUS or spelling.lower() in ("°c", "degc", "c"):
        return Unit(1, _dimension("K"), offset=273.15)
    spelling, yearly = _PER_YEAR.subn("", spelling)
    scale, dimension = 1.0, _dimension("")
    parts = re.split("[/每]", spelling or "1")
    # A number here is the rest of a range, a fraction or a sum, and no unit.
    if not all(parts) or any(re.match(r"[-+]?\d(?!0\^)|-\s", part) and part != "1" for part in parts):
        raise _unknown(text, text)
    for index, part in enumerate(parts):
        if index and re.search("[·⋅•*×]", part) and "(" not in part and not _MULTIPLIER.match(part.strip()):
            raise refusal(
                None,
                Text("单位“{text}”的分母不明确", "it is not clear what '{text}' is divided by"),
                Text("请给分母加括号，如 W/(m·K)", "put the divisor in brackets, as in W/(m·K)"),
                text=text,
            )
        factor = _product(part.strip().removeprefix("(").removesuffix(")"), text)
        if not factor.scale:
            raise _unknown(text, text)
        scale = scale / factor.scale if index else scale * factor.scale
        dimension = multiply(dimension, factor.dimension, -1 if index else 1)
    if not 0 < scale < math.inf:
        raise _unknown(text, text)
    return Unit(scale, dimension, yearly=bool(yearly))


def is_unit(text: str) -> bool:
    """Quick for words that are none, since `unit` would look for the unit that they resemble."""
    if not text or len(text) > LONGEST_UNIT:
        return False
    spelling = without_year(_QUALIFIER.sub("", plain(text)))
    try:
        return _WORDS.issuperset(_LETTERS.findall(spelling.lower())) and bool(unit(text))
    except InputError:
        return False


def _product(spelling: str, whole: str) -> Unit:
    scale, dimension = 1.0, _dimension("")
    if prefix := _MULTIPLIER.match(spelling):
        scale = 10.0 ** int(prefix[2]) if prefix[2] else _MULTIPLES[prefix[1]]
        spelling = spelling[prefix.end() :] or "1"
    for name in re.split(r"\s*[·⋅•*×.]\s*|\s+", spelling):
        factor, power = _single(name, whole)
        scale *= factor.scale**power
        dimension = multiply(dimension, factor.dimension, power)
    return Unit(scale, dimension)


def _single(name: str, whole: str) -> tuple[Unit, int]:
    whole_name = name.replace("^", "")
    if whole_name in _AMBIGUOUS:
        raise refusal(
            None,
            Text("单位“{name}”有歧义", "the unit '{name}' can mean more than one thing"),
            Text("请改用明确的单位，如 {clear}", "use a plain one, such as {clear}"),
            name=name,
            clear=_AMBIGUOUS[whole_name],
        )
    if found := _TABLE.get(whole_name) or _ANY_CASE.get(whole_name.lower()):
        return found, 1
    raised = re.fullmatch(r"([^\d^]+)\^?(-?[1-9]\d{0,8})", name)
    # Only what has a dimension has a power: 10%3 is no percentage cubed.
    if raised and (found := _single(raised[1], whole)[0]).dimension:
        if abs(int(raised[2])) > HIGHEST_POWER:
            raise too_high(whole)
        return found, int(raised[2])
    raise _unknown(name, whole)


def too_high(text: str) -> InputError:
    return refusal(
        None,
        Text(
            "“{text}”中单位的幂次过高，上限为 {most}",
            "'{text}' raises a unit too high: the limit is the power {most}",
        ),
        Text("请核对单位", "check the unit"),
        text=text,
        most=HIGHEST_POWER,
    )


def _unknown(name: str, whole: str) -> Exception:
    return refusal(
        None,
        Text("未知的单位“{whole}”", "unknown unit '{whole}'"),
        Text("请使用 {known} 等单位", "use a unit such as {known}"),
        whole=whole,
        known=Text.join(closest(name, _TABLE) or ("kg", "t", "m3", "kWh", "MJ", "km")),
    )
