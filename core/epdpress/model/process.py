"""Unit processes and their rows."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from functools import cache
from inspect import get_annotations
from typing import Annotated, Any, Self

from pydantic import ValidationInfo, model_validator

from epdpress.model.fields import (
    ONE_OR_MORE,
    Amount,
    Evidence,
    Flag,
    Percent,
    Reason,
    Record,
    Typed,
    Word,
    Words,
    Year,
    choice,
    measure,
    one_value,
)
from epdpress.model.formula import evaluate
from epdpress.model.impact import Origin
from epdpress.model.numbers import split_number
from epdpress.model.problems import Position, refusal
from epdpress.model.properties import MEASURES, Allocation, Among, Property, Tags, basis_of, check_properties
from epdpress.model.quantity import Quantity
from epdpress.model.record import once_for_each
from epdpress.model.text import Text, fold
from epdpress.model.tree import position
from epdpress.model.uncertainty import Uncertainty
from epdpress.model.units import plain

Quality = Annotated[
    str,
    choice(
        ("measured", "实测", "测量"),
        ("calculated", "计算"),
        ("estimated", "估算", "估计"),
        ("secondary", "次级数据", "二手数据", "背景数据"),
    ),
]
Fate = Annotated[
    str,
    choice(
        ("disposal", "处置", "填埋"),
        ("radioactive-disposal", "放射性废物处置"),
        ("recycling", "回收利用", "综合利用"),
        ("energy-recovery", "能量回收"),
        ("reuse", "再使用"),
        ("treatment", "中间处理"),
    ),
]
CarbonOrigin = Annotated[
    Origin,
    choice(
        ("fossil", "化石", "化石源", "矿物"),
        ("biogenic", "生物", "生物源", "生物质"),
        ("land-use", "luluc", "土地利用"),
    ),
]
HeatingValue = Annotated[Quantity, measure("MJ/kg", "MJ/m3")]
Distance = Annotated[Quantity, measure("km")]
Signed = Annotated[Quantity, measure(least=None)]
Coverage = Annotated[tuple[Word, ...], ONE_OR_MORE]


class Sourced(Record):
    """Where data come from and how good they are."""

    source: Words | None = None
    quality: Quality | None = None
    year: Year | None = None
    place: Words | None = None
    note: Words | None = None
    evidence: Evidence = ()
    illustrative: Flag = False
    """Made up for an example. Every page that rests on it says so."""


class Transport(Sourced):
    """One leg of a row's transport."""

    by: Word
    """A process or data set that is counted in tkm."""
    distance: Distance
    mass: Annotated[Quantity, measure("kg")] | None = None
    """What is carried, if that is not the row's own amount."""
    stage: Word | None = None


Legs = Annotated[tuple[Transport, ...], ONE_OR_MORE]


class Row(Sourced):
    """One line of a process's inventory: a name and an amount."""

    name: Words
    amount: Amount
    stage: Word | None = None
    uncertainty: Uncertainty | None = None
    hazardous: Flag = False
    tags: Tags = ()
    """Results are given by these. A product's tags name sets of products for `among`."""

    @property
    def position(self) -> Position | None:
        """A row that a plugin built stands where its amount was typed."""
        return self.at() or self.amount.at

    def is_named(self, name: Text) -> bool:
        return bool({fold(self.name.zh), fold(self.name.en)} & {fold(name.zh), fold(name.en)})


class Product(Row):
    """Something that a process makes, or a waste that it treats."""

    amount: Annotated[Quantity, measure(above=0)]
    price: Amount | None = None
    """For economic allocation, such as 0.6 CNY/kWh."""
    heating_value: HeatingValue | None = None
    properties: dict[str, Property] = {}
    """For one unit of it, such as mass: 21 kg/m2. Rows can be allocated by any of them."""

    @model_validator(mode="after")
    def _properties_fit(self) -> Self:
        check_properties(self.amount, own_key(self, "properties") or {})
        return self

    def per_unit(self, basis: str) -> Quantity | None:
        """The property of that name."""
        given = own_key(self, "properties") or {}
        return next((value for name, value in given.items() if basis_of(name) == basis_of(basis)), None)

    def measured(self, unit: str) -> Quantity | None:
        """Its whole amount as a mass, an area or the like, if it is one or a property makes it one."""
        if self.amount.fits(unit):
            return self.amount
        for basis, kind in MEASURES.items():
            if Quantity(1, kind).fits(unit) and (each := self.per_unit(basis)):
                return Quantity(self.amount.base * each.base, kind, self.amount.at)
        return None


class Burden(Row):
    """A row that a process's products share."""

    allocation: Allocation | None = None
    """This row's allocation rule, in place of the process's."""
    among: Among = ()
    """The products that the row is allocated to, by their names or tags. By default, all."""


@cache
def _redefined(kind: type[Row], key: str) -> bool:
    return any(key in get_annotations(base) for base in kind.__mro__ if base.__module__ != __name__)


def own_key(row: Row, key: str) -> Any:
    """None where a plugin's row has a key of that name with a meaning of its own."""
    return None if _redefined(type(row), key) else getattr(row, key, None)


class Exchange(Burden):
    """A row that another process must answer for."""

    cut_off: Reason = None
    """Why it is left out of the calculation."""
    estimated_share: Percent | None = None
    """For a row that is cut off: the most that it could add to any impact result."""
    heating_value: HeatingValue | None = None
    transport: Legs = ()
    rollup: Flag = False
    """Count the whole supply chain toward this row's stage, whatever stages its processes have."""

    @property
    def energy(self) -> float | None:
        """In MJ, if the row is energy or has a heating value."""
        return energy_content(self.amount, self.heating_value)


class Input(Exchange):
    """A product that a process takes from another process or from a data set."""

    from_: Word | None = None


class Waste(Exchange):
    """A waste that leaves a process, for treatment elsewhere."""

    to: Word | None = None
    fate: Fate | None = None
    """Which of the waste and output indicators it feeds."""


class Avoided(Input):
    """A product that the process's output displaces elsewhere, and whose burden is credited."""

    exported: Annotated[str, choice(("electricity", "电力"), ("heat", "热力"))] | None = None
    """Which of the exported energy indicators it feeds."""


class Tally(Burden):
    """An amount that counts in an inventory indicator, such as the use of secondary material."""

    flow: Word | None = None
    """The elementary flow or indicator, if `name` is a label of your own."""


class Resource(Tally):
    """An elementary flow that is taken from nature."""

    amount: Signed
    origin: CarbonOrigin | None = None


class Emission(Resource):
    """An elementary flow to air, water or soil."""

    amount: Annotated[Quantity, measure(least=None, pollutant=True)]
    to: Word
    """air, water or soil, or a part of one such as water/ocean."""


def energy_content(amount: Quantity, heating_value: Quantity | None) -> float | None:
    if amount.fits("MJ"):
        return amount.base
    if heating_value is None:
        return None
    return amount.to("kg" if heating_value.fits("MJ/kg") else "m3") * heating_value.base


def _result(node: Any, info: ValidationInfo) -> Quantity:
    """Indicators have units of their own, which the engine checks once it knows the indicator."""
    if isinstance(node, Quantity):
        return node
    text, at = one_value(node), position(node)
    if plain(text).startswith("="):
        return evaluate(text, (info.context or {}).get("parameters", {}), at)
    value, unit = split_number(text)
    return Quantity(value, unit or "1", at)


class Process(Sourced):
    """A unit process with its inputs and outputs, or an aggregated result for its product."""

    id: Word
    name: Words | None = None
    description: Words | None = None
    stage: Word | None = None
    based_on: Word | None = None
    """A data set that this process adapts. Its own rows count on top of that one's."""
    relink: dict[str, Word] = {}
    """Other providers for exchanges of that data set, by their names."""
    change: dict[str, Signed] = {}
    """Other amounts for exchanges of that data set, for the amount of product that it is given for."""
    drop: Annotated[tuple[Word, ...], ONE_OR_MORE] = ()
    """Exchanges of that data set to leave out."""
    coverage: Coverage = ()
    """The indicators that its rows are complete for: `all`, `climate`, or methods and indicators by id."""
    allocation: Allocation | None = None
    """mass, energy, economic, area, volume, count, a property of the products, or shares by name."""
    allocation_reason: Words | None = None
    products: tuple[Product, ...] = ()
    treats: tuple[Product, ...] = ()
    inputs: tuple[Input, ...] = ()
    emissions: tuple[Emission, ...] = ()
    resources: tuple[Resource, ...] = ()
    wastes: tuple[Waste, ...] = ()
    avoided: tuple[Avoided, ...] = ()
    tallies: tuple[Tally, ...] = ()
    """Amounts for the bookkeeping indicators, named by their abbreviation: sm, rsf, penrm and so on."""
    impacts: dict[str, Annotated[Quantity, Typed(_result, {"type": ["number", "string"]})]] | None = None
    """Aggregated results. Indicators that it does not list are not assessed."""
    burden_free: Reason = None
    """Why a process with no rows really has no burden."""
    unchecked: Flag = False
    """A second-hand figure, still to be checked against its source."""

    @model_validator(mode="after")
    def _changes_have_a_base(self) -> Self:
        for key in (key for key in ("relink", "change", "drop") if getattr(self, key) and not self.based_on):
            what = Text("{key} 需要与 based_on 一起使用", "{key} needs based_on beside it")
            raise refusal(
                self.at(key), what, Text("请写明所依据的数据集", "name the data set to adapt"), key=key
            )
        return self

    @property
    def title(self) -> Text:
        """Its name, else its id. A Chinese report names a process with a Latin id after its product."""
        if self.name or not (self.id.isascii() and self.functions) or self.functions[0].name.zh.isascii():
            return self.name or Text.of(self.id)
        more = "等" if len(self.functions) > 1 else ""
        return Text(f"{self.functions[0].name.zh}{more}{'生产' if self.products else '处理'}", self.id)

    @property
    def functions(self) -> tuple[Product, ...]:
        return self.products + self.treats

    @property
    def aggregated(self) -> bool:
        """Whether it gives results in place of rows. An empty process counts as not assessed, not zero."""
        empty = next(self.burdens(), None) is None and not (self.burden_free or self.based_on)
        return empty or self.impacts is not None

    @property
    def ready_made(self) -> bool:
        """Another name for `aggregated`."""
        return self.aggregated

    def products_named(self, name: Text) -> tuple[Product, ...]:
        """Those with this name in either language. It is as quick for a plant with hundreds."""
        found = {k for word in (name.zh, name.en) for k in function_names(self).get(fold(word), ())}
        return tuple(self.products[k] for k in sorted(found) if k < len(self.products))

    def burdens(self) -> Iterator[Row]:
        for rows in (self.inputs, self.resources, self.emissions, self.wastes, self.avoided, self.tallies):
            yield from rows


@once_for_each
def function_names(process: Process) -> Mapping[str, list[int]]:
    """Indices into `process.functions`, by folded name in either language."""
    return name_index([function.name] for function in process.functions)


def name_index(names: Iterable[Iterable[Text]]) -> dict[str, list[int]]:
    found = defaultdict(list)
    for k, own in enumerate(names):
        for word in dict.fromkeys(fold(side) for name in own for side in (name.zh, name.en)):
            found[word].append(k)
    return dict(found)
