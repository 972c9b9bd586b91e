"""Allocation: the share of each row of a process that each of its functions carries."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from epdpress.model.problems import InputError, Position, Problems, choose_from, refusal, unknown
from epdpress.model.process import Process, Product, Row, energy_content, function_names, name_index, own_key
from epdpress.model.properties import BASES, MEASURES, basis_of, per_unit
from epdpress.model.quantity import Quantity, in_base_units
from epdpress.model.record import once_for_each
from epdpress.model.sharing import STATED, WHOLE, Split
from epdpress.model.text import Text, fold
from epdpress.model.units import multiply

_CURRENCIES = [((name, 1),) for name in ("CNY", "USD", "EUR")]
_EVERY = ("all", "全部", "全部产品", "所有产品", "全厂")
_Rule = str | Mapping[str, Quantity] | None


@dataclass(frozen=True)
class Splits:
    # The process's own; that of its first row, if it has no rule and needs none.
    usual: Split
    # By the identity of each row that has a rule or a set of its own.
    by_row: Mapping[int, Split] = field(default_factory=dict)

    def of(self, row: object) -> Split:
        return self.by_row.get(id(row), self.usual)


@once_for_each
def splits(process: Process) -> Splits:
    if not process.functions:
        raise refusal(
            process.at(),
            Text("过程“{id}”没有产品，也不处理废物", "the process '{id}' neither makes nor treats anything"),
            Text("请添加 products 或 treats", "add products or treats"),
            id=process.id,
        )
    rows = list(process.burdens())
    own = [row for row in rows if own_key(row, "allocation") is not None or own_key(row, "among")]
    if len(process.functions) == 1 and not (own or process.allocation is not None):
        return Splits(WHOLE)
    splitter, problems, by_row, usual = _Splitter(process), Problems(), {}, None
    ruled = set(map(id, own))
    for row in own:
        with problems.gather(row.position):
            by_row[id(row)] = splitter.of_row(row)
    if process.allocation is not None or len(own) < len(rows) or process.aggregated or not own:
        with problems.gather():
            bare = next((row for row in rows if id(row) not in ruled), None) if own else None
            at = process.at("allocation") if process.allocation is not None or not bare else bare.position
            usual = splitter.split(process.allocation, (), at, None)
    problems.raise_any()
    return Splits(usual or next(iter(by_row.values())), by_row)


class _Splitter:
    def __init__(self, process: Process) -> None:
        self.process, self.functions = process, process.functions
        self.made: dict[tuple[object, tuple[int, ...]], Split] = {}
        self.tags = name_index(own_key(function, "tags") or () for function in self.functions)

    def of_row(self, row: Row) -> Split:
        rule, among = own_key(row, "allocation"), own_key(row, "among") or ()
        if isinstance(rule, Mapping) and among:
            raise refusal(
                row.at("among"),
                Text("“{name}”已逐个给出份额，又有 among", "'{name}' has both stated shares and among"),
                Text(
                    "请删除 among；未列出的产品不分担", "remove among; a product with no share carries none"
                ),
                name=row.name,
            )
        at = (
            row.at("allocation") if rule or self.process.allocation is None else self.process.at("allocation")
        )
        return self.split(self.process.allocation if rule is None else rule, among, at or row.position, row)

    def split(self, rule: _Rule, among: Sequence[str], at: Position | None, row: Row | None) -> Split:
        chosen = self._chosen(among, row.at("among") if row else None)
        key = basis_of(rule) if isinstance(rule, str) else id(rule), chosen
        if key in self.made:
            return self.made[key]
        if isinstance(rule, Mapping):
            stated = self._stated(rule, at, every=rule is self.process.allocation)
            basis, weights = STATED, {k: Quantity(stated[k]) for k in chosen if k in stated}
        elif len(chosen) == 1:
            if rule:
                self._known(rule, at)
            basis, weights = "", {chosen[0]: Quantity(1)}
        elif rule is None:
            raise self._no_rule(at)
        else:
            basis, weights = self._known(rule, at), self._weights(rule, chosen, at)
        bases = {k: weight.base for k, weight in weights.items()}
        if not (total := sum(bases.values())):
            raise refusal(
                row.position if row else at,
                Text("各产品的分配依据均为零", "every product weighs zero by this allocation"),
                Text(
                    "请核对价格、热值、属性或份额", "check the prices, heating values, properties or shares"
                ),
            )
        self.made[key] = Split(
            basis,
            tuple(among) if len(chosen) < len(self.functions) else (),
            bases,
            in_base_units(total, next(iter(weights.values())).dimension),
            tuple(bases[k] / total if k in bases else 0.0 for k in range(len(self.functions))),
        )
        return self.made[key]

    def _no_rule(self, at: Position | None) -> InputError:
        return refusal(
            at,
            Text("过程“{id}”有多个产品，但没有 allocation", "'{id}' has several products and no allocation"),
            Text(
                "请添加 allocation: mass、energy、economic、area 或某项属性，或逐个给出份额",
                "add allocation: mass, energy or economic, area or a property, or each product's share",
            ),
            id=self.process.id,
        )

    def _chosen(self, among: Sequence[str], at: Position | None) -> tuple[int, ...]:
        everything, chosen, names = range(len(self.functions)), set[int](), function_names(self.process)
        for name in among:
            found = [*names.get(fold(name), ()), *self.tags.get(fold(name), ())]
            if not found and fold(name) not in _EVERY:
                what = Text(
                    "“{id}”的产品中没有名称或标签为“{name}”的",
                    "no product of '{id}' is named or tagged '{name}'",
                )
                tags = (tag for function in self.functions for tag in own_key(function, "tags") or ())
                known = (*tags, *(function.name for function in self.functions))
                cure = choose_from(name, dict.fromkeys(x for text in known for x in (text.en, text.zh)))
                raise refusal(at, what, Text.of("{cure}"), id=self.process.id, name=name, cure=cure)
            chosen.update(found or everything)
        return tuple(sorted(chosen) if among else everything)

    def _known(self, rule: str, at: Position | None) -> str:
        """The basis as reports name it."""
        known = {basis_of(name): name for f in self.functions for name in own_key(f, "properties") or ()}
        known |= {group[0]: group[0] for group in BASES}
        if basis_of(rule) not in known:
            raise unknown(at, Text("分配依据", "basis of allocation"), rule, known.values())
        return str(known[basis_of(rule)])

    def _weights(self, rule: str, chosen: Sequence[int], at: Position | None) -> dict[int, Quantity]:
        problems, weights = Problems(), {}
        for k in chosen:
            with problems.gather():
                weights[k] = _weight(self.functions[k], rule)
        problems.raise_any()
        first = weights[chosen[0]]
        if (odd := next((k for k in chosen if weights[k].dimension != first.dimension), None)) is None:
            return weights
        if basis_of(rule) == "economic":
            what = Text("价格的币种不一致", "the prices are in several currencies")
            raise refusal(at, what, Text("请统一币种", "use one"))
        raise refusal(
            self.functions[odd].position,
            Text(
                "按 {rule} 分配时，“{name}”以 {unit} 计，“{first}”却以 {other} 计",
                "by {rule}, '{name}' is weighed in {unit}, but '{first}' in {other}",
            ),
            Text("请给各产品的该属性使用同类单位", "give the property the same kind of unit in each product"),
            rule=rule,
            name=self.functions[odd].name,
            unit=weights[odd].unit,
            first=self.functions[chosen[0]].name,
            other=first.unit,
        )

    def _stated(self, rule: Mapping[str, Quantity], at: Position | None, every: bool) -> dict[int, float]:
        """A process's shares name `every` product, and a row's only those that carry it."""
        functions, stated = self.functions, dict[int, float]()
        for name, share in rule.items():
            alike = function_names(self.process).get(fold(name), ())
            if (index := next((k for k in alike if k not in stated), None)) is None:
                raise unknown(share.at or at, Text("产品", "product"), name, (f.name.en for f in functions))
            stated[index] = share.base
        if every and (absent := [f.name for i, f in enumerate(functions) if i not in stated]):
            raise refusal(
                at,
                Text("allocation 没有给出 {names} 的份额", "the allocation gives no share to {names}"),
                Text("请补上；不分担负荷的写 0 %", "add it, as 0 % if it carries nothing"),
                names=Text.join(absent),
            )
        if abs((total := sum(stated.values())) - 1) > 1e-9:
            raise refusal(
                at,
                Text(
                    "“{id}”的分配份额合计为 {total} %", "the allocation shares of '{id}' add up to {total} %"
                ),
                Text("合计应为 100 %；三分之一可写作 =1/3", "make them add up to 100 %; a third is =1/3"),
                id=self.process.id,
                total=f"{total * 100:.9g}",
            )
        return stated


def _weight(function: Product, rule: str) -> Quantity:
    basis, amount, price = basis_of(rule), function.amount, function.price
    if basis == "economic":
        sold = (amount, *filter(None, map(function.measured, MEASURES.values())))
        values = (_times(size, price) for size in sold if price)
        weight = next((value for value in values if value.dimension in _CURRENCIES), None)
        needs = Text("单价，如 price: 3 CNY/{unit}", "a unit price, such as price: 3 CNY/{unit}")
    elif kind := MEASURES.get(basis):
        weight = function.measured(kind)
        needs = Text(
            "以 {kind} 计的数量，或以 {kind}/{unit} 计的属性 properties.{rule}",
            "an amount in {rule}, or properties.{rule} in {kind}/{unit}",
        )
        if basis == "energy" and weight is None:
            joules = energy_content(amount, function.heating_value)
            weight = None if joules is None else Quantity(joules, "MJ")
            needs = Text("以能量计的数量或 heating_value", "an amount in energy, or a heating_value")
    else:
        given = function.per_unit(basis)
        weight = _times(amount, given) if given and _is_per_unit(given, amount) else None
        needs = Text(
            "每 {unit} 产品的属性 properties.{rule}，单位如 h/{unit}",
            "properties.{rule} for one {unit} of it, in a unit such as h/{unit}",
        )
    if weight is None:
        raise refusal(
            function.position,
            Text("“{name}”无法按 {rule} 分配", "'{name}' cannot take part in an allocation by {rule}"),
            Text("请给出{needs}，或改用其他分配方法", "give it {needs}, or choose another allocation"),
            name=function.name,
            rule=rule,
            needs=needs.format(unit=per_unit(amount), rule=rule, kind=MEASURES.get(basis, "")),
        )
    return weight


def _times(amount: Quantity, each: Quantity) -> Quantity:
    return in_base_units(amount.base * each.base, multiply(amount.dimension, each.dimension))


def _is_per_unit(given: Quantity, amount: Quantity) -> bool:
    """A year's total, such as 1200 h, would be multiplied by the output unseen. A thickness is per area."""
    divided = re.search("[/每]", given.unit) and not given.yearly
    return bool(divided or given.fits("1") or (given.fits("m") and amount.fits("m2")))
