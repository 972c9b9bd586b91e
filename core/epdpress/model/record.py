"""What schemas are built on: a mapping that knows where it was typed, and a field's reader."""

import re
import weakref
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache, wraps
from typing import Any, ClassVar, Self, TypeVar, cast

from pydantic import (
    BaseModel,
    ConfigDict,
    GetCoreSchemaHandler,
    GetJsonSchemaHandler,
    ModelWrapValidatorHandler,
    PrivateAttr,
    ValidationInfo,
    model_validator,
)
from pydantic_core import core_schema

from epdpress.model.key_docs import key_docs
from epdpress.model.problems import InputError, Position, refusal
from epdpress.model.text import Text, fold
from epdpress.model.tree import Faulty, Keyed, position


class Record(BaseModel):
    """A mapping in a study. Unknown keys are errors, and a key left empty counts as absent."""

    model_config = ConfigDict(
        extra="forbid",
        frozen=True,
        defer_build=True,
        arbitrary_types_allowed=True,
        # Python's keywords are fields with a trailing underscore: `from_` is `from`.
        alias_generator=lambda name: name.rstrip("_"),
        populate_by_name=True,
    )
    # Set in a record that names targets of changes, so that no target is looked for inside it.
    names_targets: ClassVar[bool] = False
    _source: Keyed | None = PrivateAttr(default=None)

    @model_validator(mode="wrap")
    @classmethod
    def _keep_source(cls, data: Any, handler: ModelWrapValidatorHandler[Self]) -> Self:
        if not isinstance(data, Keyed):
            return handler(data)
        known = data.known = _keys(cls)
        for typed in [key for key in data if key not in known]:
            if (meant := re.sub("[ -]", "_", fold(typed))) in known and meant not in data:
                data.put(meant, data.pop(typed), data.key_at[typed])
        record = handler({key: value for key, value in data.items() if value != "" or key not in known})
        # As `record._source`, it would take several times as long, here and below.
        cast("dict[str, Any]", record.__pydantic_private__)["_source"] = data
        return record

    def at(self, key: str = "") -> Position | None:
        """Where a key was typed; where the record starts, if the key is absent."""
        source = (self.__pydantic_private__ or {}).get("_source")
        return None if source is None else source.key_at.get(key, source.at)

    @classmethod
    def __get_pydantic_json_schema__(cls, schema: Any, handler: GetJsonSchemaHandler, /) -> Any:
        """Reads the keys' docstrings, which `use_attribute_docstrings` would do in every command."""
        made = handler(schema)
        keys = handler.resolve_ref_schema(made).get("properties", {})
        for name, said in key_docs(cls).items():
            keys.get(name.rstrip("_"), {}).setdefault("description", said)
        return made


@cache
def _keys(schema: type[Record]) -> tuple[str, ...]:
    return tuple(name.rstrip("_") for name in schema.model_fields)


_R = TypeVar("_R", bound=Record)
_T = TypeVar("_T")


def once_for_each(work: Callable[[_R], _T]) -> Callable[[_R], _T]:
    """Keeps the answer while that very record lives, so the answer must not hold the record.

    A cached property would pass on to the record's changed copies.
    """
    kept: dict[int, _T] = {}

    @wraps(work)
    def answer(record: _R) -> _T:
        if id(record) not in kept:
            kept[id(record)] = work(record)
            weakref.finalize(record, kept.pop, id(record), None).atexit = False
        return kept[id(record)]

    return answer


@dataclass(frozen=True)
class Typed:
    """Annotates a field with the function that reads it and the JSON Schema that editors see."""

    read: Callable[[Any, ValidationInfo], Any]
    schema: Mapping[str, Any]
    # For a choice: each option with its other spellings.
    choices: tuple[tuple[str, ...], ...] = ()

    def __hash__(self) -> int:
        return id(self)

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> Any:
        return core_schema.with_info_plain_validator_function(self.read)

    def __get_pydantic_json_schema__(self, schema: Any, handler: GetJsonSchemaHandler) -> Any:
        return dict(self.schema)


def one_value(node: object) -> str:
    if isinstance(node, Faulty):
        raise InputError([])
    if isinstance(node, list | dict):
        raise refusal(
            position(node),
            Text("此处应为单个值，而不是列表或映射", "one value belongs here, not a list or a mapping"),
            Text("若文字中含有“: ”或括号，请加引号", "if the text holds ': ' or brackets, put it in quotes"),
        )
    if not (text := str(node).strip()):
        raise refusal(position(node), Text("此处为空", "this is empty"), Text("请填写或删除", "fill it in"))
    return text


def stray_comma(at: Position | None, key: str) -> InputError:
    return refusal(
        at,
        Text("花括号内的逗号把“{key}”切成了单独的键", "a comma between braces made '{key}' a key of its own"),
        Text(
            "请给含逗号的文字加引号，数值中不写逗号，冒号后留一个空格",
            "quote text that holds a comma, write numbers without commas, and put a space after a colon",
        ),
        key=key,
    )
