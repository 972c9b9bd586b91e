"""What products can be measured and allocated by, and the tags of rows."""

import math
import re
from collections.abc import Mapping
from typing import Annotated, Any

from pydantic import AfterValidator, ValidationInfo

from epdpress.model.fields import ONE_OR_MORE, Typed, Word, Words, measure, one_value, read_quantity
from epdpress.model.problems import Problems, refusal
from epdpress.model.quantity import Quantity
from epdpress.model.text import Text, fold
from epdpress.model.tree import position
from epdpress.model.units import multiply, unit, without_multiplier, without_year

# The measures that need no property where the product's own amount is of that kind.
MEASURES = {"mass": "kg", "energy": "MJ", "area": "m2", "volume": "m3", "count": "item"}
BASES = (
    ("mass", "质量", "重量", "weight"),
    ("energy", "能量"),
    ("economic", "经济", "经济价值"),
    ("area", "面积"),
    ("volume", "体积"),
    ("count", "件数"),
)
_SPELLINGS = {word: group[0] for group in BASES for word in group}
_NUMBER, _ANY, _SHARE = measure("1"), measure(), measure("%", "1", most=100)


def basis_of(name: str) -> str:
    """`mass` for 质量, and a property's name without the differences that typing makes."""
    folded = re.sub("[ -]", "_", fold(name))
    return _SPELLINGS.get(folded, folded)


def per_unit(amount: Quantity) -> str:
    """The unit that a product's properties are given for."""
    return without_multiplier(without_year(amount.unit))


def check_properties(amount: Quantity, properties: Mapping[str, Quantity]) -> None:
    seen: dict[str, str] = {}
    for name, given in properties.items():
        if (first := seen.setdefault(basis := basis_of(name), name)) != name or basis == "economic":
            raise refusal(
                given.at,
                Text("“{name}”与“{first}”含义相同", "'{name}' means the same as '{first}'"),
                Text("请只保留后者", "keep the latter alone"),
                name=name,
                first="price" if basis == "economic" else first,
            )
        if (kind := MEASURES.get(basis)) is None:
            continue
        if amount.fits(kind) and not (given.fits("1") and math.isclose(given.base, 1)):
            what = Text(
                "产品已按 {per} 计，不能再有属性“{name}”",
                "the product is counted in {per} already, so it takes no property '{name}'",
            )
            cure = Text(
                "请删除或改名；每平方米 21 kg 可写作 area: =1 m2 / 21 kg",
                "remove or rename it; 21 kg to the square metre is area: =1 m2 / 21 kg",
            )
        elif multiply(given.dimension, amount.dimension) != unit(kind).dimension or not given.value:
            what = Text(
                "“{given}”不是每 {per} 产品的“{name}”",
                "'{given}' is no '{name}' for one {per} of the product",
            )
            cure = Text("请写成大于零的 {kind}/{per}", "give it in {kind}/{per}, above zero")
        else:
            continue
        raise refusal(given.at, what, cure, name=name, given=given, kind=kind, per=per_unit(amount))


def _property(node: Any, info: ValidationInfo) -> Quantity:
    """Any unit, or none, as for a weighting factor."""
    found = read_quantity(node, (info.context or {}).get("parameters", {}))
    read: Quantity = (_NUMBER if found.unit == "1" else _ANY).read(found, info)
    return read


def _tags(typed: tuple[Text, ...]) -> tuple[Text, ...]:
    """A cell or a line may list several."""
    found: dict[str, Text] = {}
    for tag in typed:
        words = re.split("[,，;；、]", tag.en) if tag.zh == tag.en else ()
        for one in (
            [Text.of(word.strip()) for word in words if word.strip() not in ("", "无")] if words else [tag]
        ):
            found.setdefault(fold(one.en), one)
    return tuple(found.values())


def _not_empty(names: tuple[str, ...]) -> tuple[str, ...]:
    if not names:
        raise refusal(
            None,
            Text("among 为空，没有产品承担本行", "among is empty, so no product would carry this row"),
            Text(
                "请写出产品或其标签；由全部产品分担时删除 among",
                "name products or their tags, or remove among to share the row among all",
            ),
        )
    return names


def _allocation(node: Any, info: ValidationInfo) -> str | Mapping[str, Quantity]:
    """Only the process knows which properties there are, so it is the engine that refuses a misspelt one."""
    if not isinstance(node, dict):
        return _SPELLINGS.get(fold(name := one_value(node)).removeprefix("按").removesuffix("分配"), name)
    problems, shares = Problems(), {}
    for name, share in node.items():
        with problems.gather(position(share)):
            shares[name] = _SHARE.read(share, info)
    problems.raise_any()
    return shares


_RULES = {"type": "string", "examples": [group[0] for group in BASES]}
_BY_PRODUCT = {"type": "object", "additionalProperties": _SHARE.schema}
Allocation = Annotated[str | Mapping[str, Quantity], Typed(_allocation, {"anyOf": [_RULES, _BY_PRODUCT]})]
Property = Annotated[Quantity, Typed(_property, {"type": ["string", "number"]})]
Tags = Annotated[tuple[Words, ...], ONE_OR_MORE, AfterValidator(_tags)]
Among = Annotated[tuple[Word, ...], ONE_OR_MORE, AfterValidator(_not_empty)]
