"""How numbers, units, results and statuses read in a document."""

import re
from collections.abc import Iterable
from datetime import date

from epdpress.model.fields import File
from epdpress.model.numbers import decimals, significant, trimmed
from epdpress.model.quantity import Quantity
from epdpress.model.results import Result
from epdpress.model.text import Text
from epdpress.model.units import symbol
from epdpress.report.blocks import Content, Span
from epdpress.rules.checks import Status
from epdpress.rules.figures import Figure

TRAILS = "trails"
"""The id of the document that holds the trails."""
DASH = Span(Text("—", "—"), "muted")
NO_NUMBER = Span(Text("—", "—"), "number")
MISSING = Span(Text("未提供", "missing"), "missing")
MND = Span(Text("MND", "MND"), "number")
LICENSED = Span(Text("许可数据", "licensed"), "number")
NOT_ASSESSED = Text("未评估", "INA")
STATUSES: dict[Status, Text] = {
    "pass": Text("符合", "pass"),
    "fail": Text("不符合", "fail"),
    "missing": Text("缺少资料", "missing"),
    "review": Text("待判定", "review"),
    "not-applicable": Text("不适用", "not applicable"),
}
"""The words for each status of a check."""
_CHINESE_UNITS = {
    "disease incidence": "疾病发病率",
    "world eq": "eq",
    "crop eq": "耕地当量",
    "oil eq": "油当量",
    "item": "件",
    "month": "个月",
    "CNY": "元",
}
_CLAUSE_WORDS = {"annex": "附录", "table": "表"}
_ENGLISH_PREFIXES = {"万": "×10⁴ ", "百万": "×10⁶ ", "亿": "×10⁸ ", "每": "/"}
_FORMULAS = re.compile(r"(?<![\w./-])(?:CO2e?|SO2|NO2|N2O|CH4|NH3|SF6|NF3|H2S|PO4)(?![\w.])", re.ASCII)
_SUBSCRIPTS = str.maketrans("0123456789.", "₀₁₂₃₄₅₆₇₈₉.")
_SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


def unit(name: str) -> Text:
    """`kg CO2 eq` as `kg CO₂ eq`; Chinese unit words as symbols in English."""
    if name == "1":
        return Text.of("")
    zh = re.sub("|".join(_CHINESE_UNITS), lambda match: _CHINESE_UNITS[match[0]], name)
    en = re.sub("百万(?!千焦)|(?<!百)万|亿|每", lambda match: _ENGLISH_PREFIXES[match[0]], name)
    return Text(_typeset(zh), _typeset(re.sub("[一-鿿]+", lambda match: symbol(match[0]), en)))


def _typeset(name: str) -> str:
    name = re.sub(r"\b(CO|SO|PO|NO)(\d)(?=e?\b)", lambda m: m[1] + m[2].translate(_SUBSCRIPTS), name)
    name = re.sub(r"(?<=m)\^?([23])|\^(-?\d+)", lambda m: (m[1] or m[2]).translate(_SUPERSCRIPTS), name)
    return name.replace("*", "·").replace("H+", "H⁺")


def typeset(words: Text) -> Text:
    """Words that quote units or formulas as they were typed, with m3 as m³ and N2O as N₂O."""

    def one(said: str) -> str:
        said = re.sub(r"(?:(?<=\d )|(?<=/))[kN]?m([23])\b", lambda m: _typeset(m[0]), said, flags=re.ASCII)
        return _FORMULAS.sub(lambda match: match[0].translate(_SUBSCRIPTS), said)

    return Text(one(words.zh), one(words.en))


def closed_up(words: Text) -> Text:
    """A Latin unit needs a space before the Chinese that follows it, and a Chinese unit has none."""
    return Text(re.sub(r"(?<=\d )([一-鿿]{1,3}) (?=[一-鿿])", r"\1", words.zh, count=1), words.en)


def number(value: float, digits: int = 3, link: str = "") -> Span:
    """A number to significant digits, with halves rounded to even as in GB/T 8170."""
    return Span(Text.of(significant(value, digits)), "number", link)


def typed_number(value: float) -> Span:
    """A value put in, without padding."""
    return Span(Text.of(trimmed(value)), "number")


def rough(value: float) -> float:
    """Round to one digit, since a licensed row's exact share would reveal its factor."""
    return float(significant(value, 1))


def percent(share: float | None, licensed: bool = False) -> Span:
    """A share of 1 in per cent, to one decimal place, or to one digit if it is of licensed data."""
    if share is None:
        return NO_NUMBER
    figures = decimals(share * 100, 1)
    tiny = share and not float(figures)
    if licensed and share and not tiny:
        return Span(Text.of(f"≈ {trimmed(rough(share * 100))}"), "number")
    return Span(Text.of(("< 0.1" if share > 0 else "> -0.1") if tiny else figures), "number")


def with_unit(figures: str, name: str) -> Text:
    """A number that is already text, followed by its unit."""
    shown = unit(name) + (Text("", "s") if name in ("month", "item") and figures != "1" else "")
    return Text(f"{figures} {shown.zh}".strip(), f"{figures} {shown.en}".strip())


def quantity(amount: Quantity | None, digits: int | None = None) -> Span:
    """As typed, unless it was calculated or `digits` is given. A figure links to its trail."""
    if amount is None:
        return MISSING
    exact = trimmed(amount.value, 12)
    calculated = amount.figure or amount.formula or len(exact) > 11
    figures = significant(amount.value, digits) if digits else trimmed(amount.value) if calculated else exact
    return Span(with_unit(figures, amount.unit), "number", trail_link(amount.figure))


def figure(found: Figure | None) -> Span:
    """A figure's value for a cell. It is withheld unless the figure is public, and always if it is
    licensed."""
    if found is None:
        return MISSING
    if found.licensed:
        return LICENSED
    text = with_unit(significant(found.value, found.digits), found.unit)
    return Span(text, "number", trail_link(found.id), confidential=not found.public)


def result(found: Result | None, link: str = "", digits: int = 3) -> Span:
    """A result for a cell, with a star if it is partial. None stands for a stage that is not declared."""
    if found is None:
        return MND
    if found.status == "not-assessed":
        return Span(NOT_ASSESSED, "number", link)
    star = "*" if found.status == "partial" else ""
    return Span(Text.of(significant(found.value, digits) + star), "number", link)


def clause(number: str) -> Text:
    """`annex 2` or `table 1` with its word in Chinese too."""
    zh = re.sub(r"\b(annex|table)(?![a-z-])", lambda m: _CLAUSE_WORDS[m[0]], number)
    return Text(zh.replace(", ", "、"), number)


def status(found: Status) -> Span:
    """A check's status, in its colour."""
    return Span(STATUSES[found], found)


def day(when: date) -> Text:
    """A date, as each language writes it."""
    return Text(f"{when.year}年{when.month}月{when.day}日", when.isoformat())


def given(value: Text | str | date | Quantity | Iterable[Text] | None) -> Content:
    """What a study says, or the mark that it is missing."""
    if isinstance(value, date):
        return day(value)
    if isinstance(value, Quantity):
        return quantity(value).text
    if isinstance(value, Text | str):
        return Text.of(value)
    texts = list(value or ())
    return Text.join(texts, "\n") if texts else MISSING


def files(evidence: Iterable[File]) -> tuple[Text | Span, ...]:
    """Links to evidence files, which are never public under `results-only`."""
    spans = (
        Span(Text.of(file.name.rpartition("/")[2]), file=file.name, confidential=True) for file in evidence
    )
    return lines(spans)


def lines(parts: Iterable[Content | None]) -> tuple[Text | Span, ...]:
    """The parts one below another, leaving out the empty ones."""
    joined: list[Text | Span] = []
    for part in filter(None, parts):
        joined += [Text.of("\n"), *(part if isinstance(part, tuple) else (part,))]
    return tuple(joined[1:])


def anchor(name: str) -> str:
    """An id as an anchor. Other characters are spelt out, so that no two ids meet."""
    return re.sub(r"[^a-z0-9-]", lambda m: {"/": "--", ".": "_"}.get(m[0], f"_{ord(m[0]):x}_"), name)


def trail_link(name: str) -> str:
    """The link to the trail of a figure or an indicator, by its id."""
    return f"{TRAILS}#{anchor(name)}" if name else ""
