"""One study's general information and its standard's inputs, for several members of a range."""

import math
from collections import defaultdict
from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import replace
from datetime import date
from typing import Any, TypeVar

from epdpress.model.fields import File, Record
from epdpress.model.problems import Position, refusal
from epdpress.model.quantity import Quantity
from epdpress.model.standard import Blend, Inputs, Wording
from epdpress.model.text import Text

R = TypeVar("R", bound=Record)
# What describes the product and its report. The members' other keys must agree.
_DESCRIBING = ("title", "owner", "product", "report", "period", "assumptions", "limitations", "evidence")
_AGREEING = ("stages", "methods", "normalization", "readings", "validity", "verification", "disclosure")
# What a member that lacks a row has none of.
_ADDITIVE = ("amount", "mass", "share")


def weighted_sum(amounts: Sequence[Quantity], factors: Sequence[float]) -> Quantity:
    """In the first one's unit. Its formula names each amount, so that a trail leads to all their lines."""
    terms: dict[tuple[Quantity, Position | None], float] = defaultdict(float)
    for amount, factor in zip(amounts, factors, strict=True):
        terms[amount, amount.at] += factor
    first = amounts[0]
    if len(terms) == 1 and math.isclose(sum(factors), 1, rel_tol=1e-12):
        return first
    value = sum((x.value if x.unit == first.unit else x.to(first.unit)) * k for (x, _), k in terms.items())
    formula = " + ".join(f"{factor:.6g} * a{n}" for n, factor in enumerate(terms.values(), 1))
    uses = tuple((f"a{n}", amount) for n, (amount, _) in enumerate(terms, 1))
    return Quantity(value, first.unit, first.at, f"={formula}", uses)


def mean(amounts: Sequence[Quantity], shares: Sequence[float]) -> Quantity:
    if all(amount == amounts[0] for amount in amounts):
        return amounts[0]
    return weighted_sum(amounts, [share / sum(shares) for share in shares])


def content(value: Any, kind: Callable[[Text], Text] = Text.of, amounts: bool = True) -> Hashable:
    """What is equal for two values that differ only in their lines. `kind` may pass over more in a text."""
    if isinstance(value, Record):
        return tuple(content(getattr(value, name), kind, amounts) for name in type(value).model_fields)
    if isinstance(value, Mapping):
        return tuple((key, content(part, kind, amounts)) for key, part in value.items())
    if isinstance(value, tuple | list):
        return tuple(content(part, kind, amounts) for part in value)
    if isinstance(value, Quantity):
        return value if amounts else value.dimension
    if isinstance(value, File):
        return value.name
    found: Hashable = kind(value) if isinstance(value, Text) else value
    return found


def blended(blend: Blend, title: Text | None = None, product: Text | None = None) -> Inputs:
    """Inputs without processes, since those stay with the members. Bad input raises InputError."""
    every, shares = [m.inputs for m in blend.members], [m.share for m in blend.members]
    first, studies = every[0], [inputs.study for inputs in every]
    general, strict = _Blender(blend.wording, lenient=True), _Blender(blend.wording, lenient=False)
    own = {
        key: general.of([getattr(s, key) for s in studies], shares, key, first.at(key)) for key in _DESCRIBING
    }
    for key in _AGREEING:
        if len({content(getattr(study, key), blend.wording.kind) for study in studies}) > 1:
            raise _differs(key, first.at(key))
    units = [study.functional_unit for study in studies]
    check_one_unit([unit.amount for unit in units if unit])
    own["functional_unit"] = general.of(units, shares, "functional_unit", first.at("functional_unit"))
    own["title"] = title or own["title"]
    if product:
        own["product"] = own["product"].model_copy(update={"name": product})
        own["functional_unit"] = (unit := own["functional_unit"]) and unit.model_copy(
            update={"product": product}
        )
    own["illustrative"] = any(study.illustrative for study in studies)
    names = [name for name in first.parameters if all(name in inputs.parameters for inputs in every)]
    inputs = replace(
        first,
        study=first.study.model_copy(update={**own, "processes": ()}),
        files={name: path for inputs in every for name, path in inputs.files.items()},
        included={name: path for inputs in every for name, path in inputs.included.items()},
        parameters={name: mean([inputs.parameters[name] for inputs in every], shares) for name in names},
        warnings=(),
        member=(),
        blend=blend,
    )
    if blend.basis != "weighted-average":
        return inputs
    parts = {key: strict.of([x.parts[key] for x in every], shares, key, first.at()) for key in first.parts}
    return replace(inputs, part=parts.pop(first.standard.key, first.part), other_parts=parts)


def check_one_unit(amounts: Sequence[Quantity]) -> None:
    first = amounts[0] if amounts else None
    for amount in amounts:
        if first and (amount.dimension != first.dimension or abs(amount.base / first.base - 1) > 1e-9):
            raise refusal(
                amount.at,
                Text(
                    "成员的功能单位不同（{one} 与 {other}），不能合为一份结果",
                    "members with the functional units {one} and {other} cannot make one result",
                ),
                Text("请使用相同的功能单位，或为其分别出具报告", "give them the same, or a report each"),
                one=first,
                other=amount,
            )


def _differs(key: str, at: Position | None) -> Exception:
    return refusal(
        at,
        Text(
            "各成员的“{key}”不同，不能合为一份结果",
            "the members differ in '{key}', so they cannot make one result",
        ),
        Text("请改为相同的值，或为其分别出具报告", "give all the same value, or a report each"),
        key=key.rstrip("_"),
    )


class _Blender:
    """Amounts are averaged and texts listed. Only if `lenient` may words and dates differ."""

    def __init__(self, wording: Wording, lenient: bool) -> None:
        self.wording, self.lenient = wording, lenient

    def of(self, values: Sequence[Any], shares: Sequence[float], key: str, at: Position | None) -> Any:
        first = values[0]
        if all(value is first for value in values):
            return first
        if self.lenient and None in values:
            pairs = [(value, share) for value, share in zip(values, shares, strict=True) if value is not None]
            return self.of([value for value, _ in pairs], [share for _, share in pairs], key, at)
        if any(type(value) is not type(first) for value in values) and not isinstance(first, str):
            raise _differs(key, at)
        if isinstance(first, Record):
            names = type(first).model_fields
            fields = {
                n: self.of([getattr(v, n) for v in values], shares, n, first.at(n) or at) for n in names
            }
            return updated(first, fields)
        if isinstance(first, Quantity):
            return mean(values, shares)
        if isinstance(first, Text):
            return self.wording.for_all(values, whole=key == "model")
        if isinstance(first, tuple):
            return self._rows(values, shares, key, at)
        if isinstance(first, Mapping) and all(value.keys() == first.keys() for value in values):
            return {name: self.of([value[name] for value in values], shares, name, at) for name in first}
        if len({content(value, self.wording.kind) for value in values}) == 1:
            return first
        if self.lenient and isinstance(first, date):
            return min(values) if key == "from_" else max(values)
        if self.lenient and isinstance(first, str):
            return self.wording.for_all([Text.of(value) for value in values]).en
        raise _differs(key, at)

    def _rows(
        self, lists: Sequence[tuple[Any, ...]], shares: Sequence[float], key: str, at: Position | None
    ) -> tuple[Any, ...]:
        """Entries that differ in their amounts alone become one."""
        alike: dict[Hashable, list[tuple[Any, float]]] = defaultdict(list)
        for entries, share in zip(lists, shares, strict=True):
            seen: dict[Hashable, int] = defaultdict(int)
            for entry in entries:
                seen[kind := content(entry, self.wording.kind, amounts=False)] += 1
                alike[kind, seen[kind]].append((entry, share))
        found = []
        for pairs in alike.values():
            entries, own = tuple(entry for entry, _ in pairs), [share for _, share in pairs]
            one = self.of(entries, own, key, at)
            if isinstance(one, Record) and len(pairs) < len(lists):
                names = [name for name in _ADDITIVE if isinstance(getattr(one, name, None), Quantity)]
                parts = [share / sum(shares) for share in own]
                one = updated(one, {n: weighted_sum([getattr(e, n) for e in entries], parts) for n in names})
            found.append(one)
        return tuple(found)


def updated(record: R, fields: Mapping[str, Any]) -> R:
    new = {name: value for name, value in fields.items() if value is not getattr(record, name)}
    copy = record.model_copy(update=new)
    # A copy also takes what a cached property worked out from the old values.
    for cached in vars(copy).keys() - type(record).model_fields.keys():
        del vars(copy)[cached]
    return copy
