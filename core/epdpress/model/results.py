"""What the engine finds. Every amount is for one functional unit."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

from epdpress.model.corrections import Correction
from epdpress.model.dataset import DataSet
from epdpress.model.gaps import Gap
from epdpress.model.impact import Flow, Indicator, Method
from epdpress.model.problems import Position, Problem
from epdpress.model.process import Exchange, Row, Sourced
from epdpress.model.quantity import Quantity
from epdpress.model.sharing import Split
from epdpress.model.study import FunctionalUnit, Stage
from epdpress.model.text import Text

# Of the terms that make a sum. Anything smaller is left by rounding.
NOISE = 1e-12
RowKind = Literal[
    "product", "treats", "input", "resource", "emission", "waste", "avoided", "transport", "tally", "impacts"
]


@dataclass(frozen=True, slots=True)
class Result:
    """`value` is the sum of what was assessed; the status says whether that is all, some or none."""

    value: float
    status: Literal["complete", "partial", "not-assessed"] = "complete"


@dataclass(frozen=True)
class Impact:
    """One indicator's result for the functional unit: in total, by stage and by process."""

    indicator: Indicator
    total: Result
    # The declared stages that are in the total. They add up to it.
    stages: Mapping[str, Result]
    # Each process's own flows, without those of its suppliers. They add up to the total.
    processes: Mapping[str, float]
    # The ids of the data sets that lack this indicator.
    not_assessed: tuple[str, ...]
    # The ids of the data sets whose plain CO2e figure stands in for it.
    stand_ins: tuple[str, ...] = ()
    # The declared stages with `in_total: no`.
    beside: Mapping[str, Result] = field(default_factory=dict)
    subtotals: Mapping[str, Result] = field(default_factory=dict)
    # The part of the total that each tag's rows bring, with their supply chains. Tags may overlap.
    tags: Mapping[Text, Result] = field(default_factory=dict)
    # The part that no tag covers. None if no row has a tag.
    untagged: Result | None = None

    @property
    def tagged_twice(self) -> Result:
        """By how much the tags and the untagged rest exceed the total, since tags may overlap."""
        parts = [part.value for part in (*self.tags.values(), self.untagged or self.total)]
        excess = denoise(sum(parts) - self.total.value, 100 * sum(map(abs, parts)))
        return Result(excess, self.total.status if excess else "complete")

    @property
    def all_stages(self) -> Mapping[str, Result]:
        """By id, every declared stage and subtotal. These do not add up to the total."""
        return {**self.stages, **self.subtotals, **self.beside}


@dataclass(frozen=True)
class InventoryLine:
    """Amounts are in the substance's unit."""

    flow: Flow
    amount: float
    stages: Mapping[str, float]
    characterized: bool


@dataclass(frozen=True, kw_only=True)
class RowResult:
    """A row for the functional unit, with what it contributes to each indicator."""

    process: str
    kind: RowKind
    name: Text
    # The row itself; the leg, for transport; the process, for a ready-made result.
    record: Sourced
    # As typed, and for one functional unit.
    amount: Quantity
    scaled: Quantity
    at: Position | None
    # None in a process that counts toward whichever stage draws on it.
    stage: str | None
    provider: str | None = None
    flow: Flow | None = None
    # By indicator: the row with the stageless supply chain behind it. These add up to the total;
    # a row of a stageless process has none, since it is part of the row that draws on it.
    contributions: Mapping[str, Result] = field(default_factory=dict)
    # By indicator: the derivative of the total by the logarithm of the row's amount.
    # A hundredth of it is the change that 1 % more of the row brings.
    sensitivities: Mapping[str, float] = field(default_factory=dict)
    # Its contributions hold licensed data: divided by its amount, they give a data set's unit scores.
    licensed: bool = False
    # False if only a stage beside the total draws on it. Its contributions are then in `Results.beside`.
    in_total: bool = True
    # Its own, or those of the row that a leg of transport carries.
    tags: tuple[Text, ...] = ()
    # Of its amount as typed, if that is a mass, or a product's property makes it one.
    mass: Quantity | None = None
    # How it is shared, in a process with several functions.
    split: Split | None = None
    # Of a product: its index in `Process.functions`. None for the sum of a plant's other products.
    function: int | None = None
    # Of a product that is drawn on: by indicator, what the amount drawn carries with its supply chain.
    burdens: Mapping[str, float] = field(default_factory=dict)
    # How much of itself it draws through loops, where its process's rows are shared in several ways.
    loop_gain: float | None = None

    @property
    def cut_off(self) -> Text | None:
        return self.exchange.cut_off if self.exchange else None

    @property
    def of_other_products(self) -> bool:
        """It is shared among products that the functional unit does not draw on."""
        return bool(self.split and self.amount.value and not self.scaled.value)

    @property
    def exchange(self) -> Exchange | None:
        """The row, if it is an input, a waste or an avoided product."""
        return self.record if isinstance(self.record, Exchange) else None

    @property
    def row(self) -> Row | None:
        return self.record if isinstance(self.record, Row) else None


@dataclass(frozen=True)
class Weighted:
    indicator: Indicator
    result: Result
    reference: float | None
    weight: float | None
    group: Text | None

    @property
    def normalized(self) -> float | None:
        return None if self.reference is None else self.result.value / self.reference

    @property
    def weighted(self) -> float | None:
        return None if self.normalized is None or self.weight is None else self.normalized * self.weight


@dataclass(frozen=True)
class Normalized:
    method: Method
    lines: tuple[Weighted, ...]
    # Sums of weighted results with weighting, else of normalized ones.
    groups: tuple[tuple[Text, Result], ...]
    score: Result | None
    sources: tuple[Text, ...]


@dataclass(frozen=True, kw_only=True)
class Results:
    """The inventory and the impact results of a study, for its functional unit."""

    functional_unit: FunctionalUnit
    # The id of the process that supplies it.
    reference_process: str
    # Those that make the total, declared or not. See `all_stages` for the others.
    stages: tuple[Stage, ...]
    impacts: Mapping[str, Impact]
    inventory: tuple[InventoryLine, ...]
    # Of the study's and the plugin's processes; a library's rows stay in the library.
    rows: tuple[RowResult, ...]
    # Every process and data set that the functional unit draws on.
    datasets: Mapping[str, DataSet]
    # For each process with several functions, their shares in the order of `Process.functions`,
    # by its own rule. A row may have another, which is in its `split`.
    shares: Mapping[str, tuple[float, ...]]
    normalized: tuple[Normalized, ...] = ()
    warnings: tuple[Problem, ...] = ()
    # The inventory without the flows of licensed libraries. Only this one may be published.
    open_inventory: tuple[InventoryLine, ...] = ()
    # What the imported data sets that are drawn on lack, with their supply chains.
    gaps: tuple[Gap, ...] = ()
    # By imported library, the corrections to those data sets and to their supply chains.
    corrections: Mapping[str, tuple[Correction, ...]] = field(default_factory=dict)
    # Every stage in the order listed, with the subtotals and those beside the total.
    all_stages: tuple[Stage, ...] = ()
    # For each stage beside the total that has data: its own impacts, inventory and rows.
    beside: Mapping[str, "Results"] = field(default_factory=dict)

    @property
    def licensed(self) -> tuple[str, ...]:
        """The ids of the licensed libraries that are drawn on."""
        return tuple(sorted({d.library.id for d in self.datasets.values() if d.library and d.licensed}))

    @property
    def cut_offs(self) -> tuple[RowResult, ...]:
        return tuple(row for row in self.rows if row.cut_off and not row.of_other_products)


def add_up(results: Sequence[Result]) -> Result:
    """The sum of results. It is partial if any part is not complete.

    It is not assessed if one part is not assessed and each of the others is too, or is a complete zero.
    """
    values = [result.value for result in results]
    total = denoise(sum(values), sum(map(abs, values)))
    if all(result.status == "complete" for result in results):
        return Result(total)
    some = any(result.value or result.status == "partial" for result in results)
    return Result(total, "partial" if some else "not-assessed")


def denoise(total: float, gross: float) -> float:
    """Terms that cancel leave rounding noise, which would print as a result of 1E-14."""
    return 0.0 if abs(total) <= NOISE * gross else float(total)
