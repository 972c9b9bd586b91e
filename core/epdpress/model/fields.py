"""The field types that schemas are made of. Every scalar arrives as text and is typed here."""

import calendar
import posixpath
import re
from dataclasses import dataclass
from datetime import date
from pathlib import PureWindowsPath
from typing import Annotated, Any, get_origin

from pydantic import (
    BeforeValidator,
    GetCoreSchemaHandler,
    GetJsonSchemaHandler,
    ValidationInfo,
)

from epdpress.model.measures import measure as measure
from epdpress.model.measures import read_quantity as read_quantity
from epdpress.model.numbers import in_years, read_date
from epdpress.model.problems import Position, refusal, unknown
from epdpress.model.quantity import Quantity
from epdpress.model.record import Record as Record
from epdpress.model.record import Typed as Typed
from epdpress.model.record import one_value as one_value
from epdpress.model.record import stray_comma as stray_comma
from epdpress.model.text import LANGUAGES, Text, fold
from epdpress.model.tree import position, scalar
from epdpress.model.units import plain


def _words(node: object, _: ValidationInfo) -> Text:
    if isinstance(node, Text):
        return node
    if not isinstance(node, dict):
        return Text.of(one_value(node))
    for key, value in node.items():
        if key not in LANGUAGES:
            at = position(value)
            raise (
                stray_comma(at, key) if value == "" else unknown(at, Text("语言", "language"), key, LANGUAGES)
            )
    given = {key: one_value(value) for key, value in node.items() if value != ""}
    first = next(iter(given.values()), None) or one_value("")
    return Text(given.get("zh", first), given.get("en", first))


def choice(*options: str | tuple[str, ...]) -> Typed:
    """One of some words, in any letter case. A tuple is a word followed by its other spellings."""
    groups = [(option,) if isinstance(option, str) else option for option in options]
    spellings = {fold(word): group[0] for group in groups for word in group}

    def read(node: object, _: ValidationInfo) -> str:
        if (found := spellings.get(fold(one_value(node)))) is None:
            raise unknown(position(node), Text("取值", "value"), str(node), (group[0] for group in groups))
        return found

    return Typed(read, {"enum": [word for group in groups for word in group]}, tuple(groups))


_YES_OR_NO = choice(("true", "yes", "是", "有", "y", "√", "✓"), ("false", "no", "否", "无", "n", "×"))


def _day(end: bool | None) -> Typed:
    def read(node: object, _: ValidationInfo) -> date:
        year, month, day = read_date(one_value(node))
        if day is None and end is None:
            raise refusal(
                None,
                Text("日期“{text}”缺少日", "the date '{text}' has no day"),
                Text("请写成 2025-03-01 的形式", "write it like 2025-03-01"),
                text=node,
            )
        return date(year, month, day or (calendar.monthrange(year, month)[1] if end else 1))

    return Typed(read, {"type": "string", "examples": ["2025-03-01"]})


def _year(node: object, _: ValidationInfo) -> int:
    if match := re.fullmatch(r"([0-9]{4})(?:\.0|\s*年度?)?", plain(one_value(node))):
        return in_years(int(match[1]), one_value(node))
    raise refusal(
        None,
        Text("“{text}”不是年份", "'{text}' is not a year"),
        Text("例如 2025", "write it like 2025"),
        text=node,
    )


def _format(node: object, _: ValidationInfo) -> str:
    if (version := plain(one_value(node))) != "1":
        raise refusal(
            None,
            Text("本版 epdpress 不支持格式“{version}”", "this epdpress cannot read format '{version}'"),
            Text("请写 format: 1，或升级 epdpress", "write format: 1, or upgrade epdpress"),
            version=version,
        )
    return version


@dataclass(frozen=True)
class File:
    """A picture or a piece of evidence, named relative to the study's folder."""

    name: str
    at: Position | None = None
    picture: bool = False


def file_name(node: object) -> str:
    """From the study's folder, also where an included file names it from its own."""
    name, at = one_value(node).replace("\\", "/"), position(node)
    if not (at and at.home) or PureWindowsPath(name).anchor:
        return name
    return posixpath.normpath(posixpath.join(at.home, name))


def _file_names(node: Any, info: ValidationInfo) -> Text:
    typed = _words(node, info)
    at = position(next(iter(node.values())) if isinstance(node, dict) else node)
    return Text(*(file_name(scalar(typed[lang], at)) for lang in LANGUAGES)) if at and at.home else typed


def _file(picture: bool) -> Typed:
    def read(node: object, info: ValidationInfo) -> File:
        file = File(file_name(node), position(node), picture)
        # The reader checks each one that is named, whichever schema names it.
        (info.context or {}).get("files", []).append(file)
        return file

    return Typed(read, {"type": "string"})


class _OneOrMore:
    """Annotates a list for which a single item may stand."""

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> Any:
        assert get_origin(source) is tuple
        listed = BeforeValidator(lambda node: node if isinstance(node, list | tuple) else [node])
        return listed.__get_pydantic_core_schema__(source, handler)

    def __get_pydantic_json_schema__(self, schema: Any, handler: GetJsonSchemaHandler) -> Any:
        listed = handler(schema)
        return {"anyOf": [listed["items"], listed]}


ONE_OR_MORE = _OneOrMore()
"""Annotates a schema's tuple, so that a study may give a single item without a list."""
_NO_REASON = (
    "no",
    "n",
    "false",
    "none",
    "0",
    "否",
    "无",
    "不",
    "不舍弃",
    "×",
    "-",
    "—",
    "/",
    "n/a",
    "不适用",
)
_SCALAR = {"type": ["string", "number", "boolean"]}
_PAIR = {"type": "object", "properties": {"zh": _SCALAR, "en": _SCALAR}, "additionalProperties": False}

Word = Annotated[str, Typed(lambda node, _: one_value(node), _SCALAR)]
"""A schema's field for one piece of text that needs no translation, such as an id."""
Words = Annotated[Text, Typed(_words, {"anyOf": [_SCALAR, _PAIR]})]
"""A schema's field for a `Text`, typed as one string or as `{zh: ..., en: ...}`."""
# Giving a reason is what leaves a thing out, so `cut_off: no` must not count as one.
Reason = Annotated[
    Text | None,
    Typed(
        lambda node, info: None if fold(str(node)) in _NO_REASON else _words(node, info),
        {"anyOf": [_SCALAR, _PAIR]},
    ),
]
Paragraphs = Annotated[tuple[Words, ...], ONE_OR_MORE]
"""A schema's field for one `Words` or a list of them."""
Flag = Annotated[
    bool,
    Typed(
        lambda node, info: _YES_OR_NO.read(node, info) == "true",
        {"anyOf": [{"type": "boolean"}, _YES_OR_NO.schema]},
        (("yes", "是"), ("no", "否")),
    ),
]
"""A schema's field for yes or no, in either language."""
Day = Annotated[date, _day(None)]
"""A schema's field for a date, such as 2025-03-01 or 2025年3月1日."""
FirstDay = Annotated[date, _day(False)]
LastDay = Annotated[date, _day(True)]
Year = Annotated[int, Typed(_year, {"type": ["integer", "string"]})]
"""A schema's field for a calendar year."""
Amount = Annotated[Quantity, measure()]
"""A schema's field for a quantity in any unit, which is not negative."""
Percent = Annotated[Quantity, measure("%", most=100)]
"""A schema's field for a percentage from 0 % to 100 %."""
# For shares that must add up to a whole, where a bare 0.6 cannot be misread unnoticed.
Share = Annotated[Quantity, measure("%", "1", most=100)]
Number = Annotated[Quantity, measure("1", least=None)]
FileName = Annotated[str, Typed(lambda node, _: file_name(node), _SCALAR)]
FileNames = Annotated[Text, Typed(_file_names, {"anyOf": [_SCALAR, _PAIR]})]
Pictures = Annotated[tuple[Annotated[File, _file(True)], ...], ONE_OR_MORE]
Evidence = Annotated[tuple[Annotated[File, _file(False)], ...], ONE_OR_MORE]
"""A schema's field for one file or several, named from the study's folder."""
Logo = Annotated[File, _file(True)]
Format = Annotated[str, Typed(_format, {"enum": [1, "1"]})]
