"""A unit process as a balance sees it: what goes in and what comes out, as typed."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property

from epdpress.library.names import nearest_fuel
from epdpress.model.process import Process, Row
from epdpress.model.quantity import Quantity
from epdpress.model.results import Results, RowKind, RowResult
from epdpress.model.text import Text
from epdpress.rules import classifiers
from epdpress.rules.assessment import Assessment
from epdpress.validation.ledger import Amount, total

# Ours, and generous: a balance must not miss mass that was typed as a volume.
_KG_PER_M3 = 1000


def is_water(row: Row | RowResult, results: Results) -> bool:
    if isinstance(row, RowResult) and row.flow:
        return row.flow.substance.id.endswith("water") and row.flow.substance.unit == "m3"
    return classifiers.kind_of(row, results) in ("water", "wastewater")


def substance(row: RowResult) -> str:
    return row.flow.substance.id if row.flow else ""


def weighed(row: RowResult) -> Quantity | None:
    """Its mass, with a volume taken for water's, or a fuel gas's at a kilogram for each cubic metre."""
    if row.amount.fits("kg"):
        return Quantity(row.amount.value, row.amount.unit, row.at)
    if row.mass:
        return Quantity(row.mass.base, "kg", row.at)
    if not row.amount.fits("m3"):
        return None
    gas = (fuel := nearest_fuel(row.name)) and fuel.unit == "m3"
    return Quantity(row.amount.base * (1 if gas else _KG_PER_M3), "kg", row.at)


def of_row(row: RowResult) -> Amount:
    return Amount.typed(row.name, Quantity(row.amount.value, row.amount.unit, row.at))


@dataclass(frozen=True)
class UnitProcess:
    id: str
    process: Process
    rows: tuple[RowResult, ...]
    results: Results
    # The id of the indicator of climate change, if the study has one.
    climate: str | None
    # It stands under `processes`, and was not built by a standard.
    typed: bool

    def of(self, *kinds: RowKind) -> list[RowResult]:
        return [row for row in self.rows if row.kind in kinds and row.amount.value > 0]

    @cached_property
    def waters(self) -> set[int]:
        return {id(row) for row in self.rows if row.row and is_water(row, self.results)}

    def dry(self, *kinds: RowKind) -> list[RowResult]:
        return [row for row in self.of(*kinds) if id(row) not in self.waters]

    def wet(self, *kinds: RowKind) -> list[RowResult]:
        return [row for row in self.of(*kinds) if id(row) in self.waters]

    @cached_property
    def fuels(self) -> list[RowResult]:
        return [row for row in self.of("input") if self.is_fuel(row)]

    def is_fuel(self, row: RowResult) -> bool:
        return row.kind == "input" and classifiers.is_fuel(row, self.results)

    @cached_property
    def materials(self) -> list[RowResult]:
        """What is put in by mass, other than water and energy."""
        rows = (row for row in self.dry("input", "resource", "treats") if row.mass)
        return [row for row in rows if classifiers.kind_of(row, self.results) not in ("fuel", "heat")]

    @property
    def meters_alone(self) -> bool:
        """A plant that shares out its fuel and power, while each product's recipe holds the materials."""
        if len(self.process.products) < 2 or self.materials:
            return False
        return any(row.provider == self.id and row.process != self.id for row in self.results.rows)

    def named(self, what: Text) -> Text:
        return Text("“{process}”的{what}", "{what} of '{process}'").format(
            process=self.process.title, what=what
        )

    def mass(self, what: Text, rows: Iterable[RowResult]) -> Amount | None:
        parts = list(filter(None, map(weighed, rows)))
        return total(self.named(what), parts, "t" if sum(part.base for part in parts) >= 1e4 else "kg")

    def burden(self, row: RowResult) -> float:
        """What a row adds to the climate result, its supply chain included."""
        return row.sensitivities.get(self.climate or "", 0.0)


def climate_indicator(results: Results) -> str | None:
    totals = (impact for impact in results.impacts.values() if impact.indicator.climate == "total")
    return next((i.indicator.id for i in totals if i.total.status != "not-assessed"), None)


def unit_processes(assessment: Assessment) -> Iterator[UnitProcess]:
    results, rows = assessment.results, defaultdict(list)
    for row in results.rows:
        rows[row.process].append(row)
    typed, climate = {id(process) for process in assessment.study.processes}, climate_indicator(results)
    for name, own in rows.items():
        if not (dataset := results.datasets[name]).library:
            yield UnitProcess(
                name, dataset.process, tuple(own), results, climate, id(dataset.process) in typed
            )
