"""A linked system: each row as a line with its provider or flow, and its shares."""

from dataclasses import dataclass, field

from epdpress.engine.aggregated import AggregatedResult
from epdpress.engine.providers import Function
from epdpress.inputs.imported import Imported
from epdpress.model.impact import Flow
from epdpress.model.problems import Position
from epdpress.model.process import (
    Sourced,
)
from epdpress.model.quantity import Quantity
from epdpress.model.results import RowKind
from epdpress.model.sharing import WHOLE, Split
from epdpress.model.standard import DataSet
from epdpress.model.text import Text


@dataclass(frozen=True, kw_only=True, eq=False)
class Line:
    """One row, for the amounts of its process as typed."""

    process: str
    kind: RowKind
    name: Text
    record: Sourced
    amount: Quantity
    at: Position | None
    # The row's stage, else its process's; None where it takes the stage of what draws on it.
    stage: str | None
    provider: Function | None = None
    # In multiples of the provider's own amount; negative for an avoided product.
    demand: float = 0.0
    rollup: bool = False
    flow: Flow | None = None
    flow_amount: float = 0.0
    result: AggregatedResult | None = None
    # The data set whose whole supply chain, in its library's arrays, this line stands for.
    imported: Imported | None = None
    # Keys of the bookkeeping indicators that the row may feed, but does not say how.
    undecided: tuple[str, ...] = ()
    # The line whose amount this one follows: transport grows with what is carried.
    follows: "Line | None" = None
    split: Split = WHOLE
    tags: tuple[Text, ...] = ()
    # Where the amount is none, but the product that it draws has a mass for each unit.
    mass: Quantity | None = None


@dataclass
class System:
    datasets: dict[str, DataSet] = field(default_factory=dict)
    # By each process's own rule. A line's are in its `split`.
    shares: dict[str, tuple[float, ...]] = field(default_factory=dict)
    lines: dict[str, list[Line]] = field(default_factory=dict)
    reference: Function = ("", 0)
    demand: float = 0.0
    # By process, the functions that the functional unit reaches in any stage.
    drawn: dict[str, set[int]] = field(default_factory=dict)

    def reached(self) -> list[Function]:
        found, seen = [self.reference], {self.reference}
        for name, k in found:
            for line in self.lines[name]:
                if line.provider and line.provider not in seen and line.split.shares[k] and line.demand:
                    seen.add(line.provider)
                    found.append(line.provider)
        return found
