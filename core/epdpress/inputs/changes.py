"""A study's inputs with a set of changes made."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

from epdpress.inputs.rewrite import GONE, following, formulas, rewritten, value_at, with_parameters
from epdpress.inputs.targets import PARAMETERS, InputField, Route, find, input_fields, spelt
from epdpress.model.changes import Changes
from epdpress.model.fields import Record, read_quantity
from epdpress.model.formula import evaluate
from epdpress.model.problems import Position, Problems, refusal, unknown
from epdpress.model.quantity import Quantity
from epdpress.model.standard import Blend, Inputs
from epdpress.model.text import Text
from epdpress.model.tree import Keyed, position
from epdpress.model.uncertainty import Uncertainty
from epdpress.model.units import plain


@dataclass(frozen=True)
class Made:
    """One change. For an addition, `slot` is the list, and `route` the new entry's."""

    slot: InputField
    route: Route
    value: Any
    at: Position | None

    @property
    def adds(self) -> bool:
        return self.route != self.slot.route


@dataclass(frozen=True)
class Changed:
    inputs: Inputs
    made: tuple[Made, ...] = ()
    # For an average over a range: what became of each member. `made` is then empty.
    members: tuple["Changed", ...] = ()

    def moved(self, route: Route) -> Route | None:
        """Where what stood at a route stands now; None if it is gone, or a part of something replaced."""
        steps = list(route)
        for made in self.made:
            depth, gone = len(made.route) - 1, made.value is GONE
            if route[: depth + 1] == made.route and (gone or route != made.route):
                return None
            if gone and len(route) > depth and route[:depth] == made.route[:depth]:
                own, other, now = route[depth], made.route[depth], steps[depth]
                if isinstance(own, int) and isinstance(other, int) and isinstance(now, int) and own > other:
                    steps[depth] = now - 1
        return tuple(steps)

    def after(self, made: Made) -> Any:
        route = self.moved(made.route)
        return route and value_at(self.inputs, route)


def vary(inputs: Inputs, changes: Changes) -> Inputs:
    """The inputs with these changes made, and formulas following. Bad changes raise InputError."""
    return changed(inputs, changes).inputs


def changed(inputs: Inputs, changes: Changes) -> Changed:
    """Targets name things as they are before any change, so the order of the changes does not matter."""
    if inputs.blend:
        return _in_members(inputs, inputs.blend, changes)
    made = _resolved(inputs, changes)
    if not made:
        return Changed(inputs)
    if given := {str(m.route[1]): m.value for m in made if m.route[0] == PARAMETERS}:
        inputs = with_parameters(inputs, given)
    values = {m.route: m.value for m in made if m.route[0] != PARAMETERS}
    amounts = {route: value for route, value in values.items() if isinstance(value, Quantity)}
    # What lies within something replaced is passed over by `rewritten`.
    kept = {route: amount for route, amount in formulas(inputs).items() if route not in values}
    return Changed(rewritten(inputs, values | following(kept | amounts, inputs.parameters)), tuple(made))


def _in_members(inputs: Inputs, blend: Blend, changes: Changes) -> Changed:
    # Each member has its own copy of a scenario, with its own cells and targets.
    place = next((n for n, one in enumerate(inputs.study.scenarios) if one is changes), None)
    every = (member.inputs for member in blend.members)
    members = tuple(changed(x, changes if place is None else x.study.scenarios[place]) for x in every)
    # Processes that were merged from the members would be out of date.
    study = inputs.study.model_copy(update={"processes": ()})
    return Changed(replace(inputs, study=study, blend=blend.of([x.inputs for x in members])), (), members)


def _resolved(inputs: Inputs, changes: Changes) -> list[Made]:
    if not (changes.set or changes.scale or changes.add or changes.remove):
        return []
    among, problems, made = input_fields(inputs), Problems(), list[Made]()

    def each(key: str, given: Mapping[str, Any]) -> Iterator[tuple[str, Any, Position | None]]:
        return ((target, node, position(node) or changes.at(key)) for target, node in given.items())

    for target, node, at in each("set", changes.set):
        with problems.gather(at):
            made += _set(find(target, among, at, lambda _: True), node, at)
    for target, node, at in each("scale", changes.scale):
        with problems.gather(at):
            slot = find(target, among, at, is_amount).amount
            made.append(
                Made(
                    slot,
                    slot.route,
                    _scaled(slot.value, node, inputs.parameters, at),
                    at,
                )
            )
    for target, node, at in each("add", changes.add):
        with problems.gather(at):
            slot = find(target, among, at, lambda slot: isinstance(slot.value, tuple))
            first = len(slot.value) + sum(m.slot is slot and m.adds for m in made)
            for n, entry in enumerate(node if isinstance(node, list | tuple) else [node], first):
                made.append(Made(slot, (*slot.route, n), entry, position(entry) or at))
    for target in changes.remove:
        with problems.gather(at := position(target) or changes.at("remove")):
            made.append(_removal(find(target, among, at, _is_given), at))
    _refuse_overlaps(made, problems)
    problems.raise_any()
    return made


def is_amount(slot: InputField) -> bool:
    return isinstance(slot.amount.value, Quantity)


def _is_given(slot: InputField) -> bool:
    return slot.parent is not None and slot.route[0] != PARAMETERS and slot.value not in (None, ())


def _removal(slot: InputField, at: Position | None) -> Made:
    holder = slot.parent.value if slot.parent else None
    if isinstance(holder, Record) and type(holder).model_fields[str(slot.route[-1])].is_required():
        raise refusal(
            at,
            Text("{target} 不可缺少", "{target} cannot be left out"),
            Text(
                "请用 set 给出新值，或删除其所在的整行",
                "give it a new value under set, or remove its whole row",
            ),
            target=slot.label,
        )
    return Made(slot, slot.route, GONE, at)


def _set(slot: InputField, node: Any, at: Position | None) -> Iterator[Made]:
    """Under a row or a mapping, keys that are not named stay as they are."""
    old = slot.value
    if node is None or (isinstance(node, str) and not node.strip()):
        raise refusal(
            at,
            Text("{target} 没有给出新值", "{target} is given no value"),
            Text("请填写；要去掉此项，请列在 remove 下", "fill it in, or list it under remove"),
            target=slot.label,
        )
    if len(slot.route) == 1 and not isinstance(node, Mapping):
        raise refusal(
            at,
            Text("“{key}”下应为“键: 值”", "'key: value' pairs belong under '{key}'"),
            Text("请写明要改动其中的哪一项", "name the key that is to change"),
            key=slot.label,
        )
    if not (isinstance(node, Mapping) and isinstance(old, Record | Mapping)) or isinstance(old, Uncertainty):
        slot = slot if isinstance(node, Record | Mapping) else slot.amount
        yield Made(slot, slot.route, node, at)
        return
    fields = (
        {spelt(name.rstrip("_")): name for name in type(old).model_fields} if isinstance(old, Record) else {}
    )
    for key, value in node.items():
        line = node.key_at[key] if isinstance(node, Keyed) else at
        if isinstance(old, Record) and spelt(key) not in fields:
            raise unknown(line, Text("键", "key"), key, fields)
        if slot.route == (PARAMETERS,) and slot.entry(key).value is None:
            raise unknown(line, Text("参数", "parameter"), key, slot.value)
        yield from _set(slot.field(fields[spelt(key)]) if fields else slot.entry(key), value, line)


def _scaled(amount: Quantity, node: Any, parameters: Mapping[str, Quantity], at: Position | None) -> Quantity:
    factor = read_quantity(node, parameters)
    # A bare 90 may mean 90 %, and +10 % a tenth more.
    if factor.unit != "%" or factor.value < 0 or str(node).lstrip()[0] in "+＋" or amount.celsius:
        raise refusal(
            at,
            Text("不能按“{given}”缩放 {amount}", "{amount} cannot be scaled by '{given}'"),
            Text(
                "请写占现值的百分数，如减少一成写 90 %；温度请用 set",
                "give a percentage of the present value, such as 90 % for a tenth less; set a temperature",
            ),
            amount=amount,
            given=node,
        )
    if plain(amount.formula).startswith("="):
        return evaluate(f"=({amount.formula[1:]}) * {factor.base!r}", dict(amount.uses), at)
    return replace(amount, value=amount.value * factor.base, at=at, formula="")


def _refuse_overlaps(made: list[Made], problems: Problems) -> None:
    for n, later in enumerate(made):
        for earlier in made[:n]:
            if all(a == b for a, b in zip(earlier.route, later.route, strict=False)):
                problems.add(
                    later.at,
                    Text(
                        "{target} 被改动了两次（另见 {other}）", "{target} is changed twice (also at {other})"
                    ),
                    Text("请只保留其一", "keep one of them"),
                    target=later.slot.label,
                    other=earlier.at or earlier.slot.label,
                )
