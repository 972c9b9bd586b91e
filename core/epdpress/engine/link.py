"""From processes to lines: every row with its provider or flow, in base units."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any, Protocol

from epdpress.engine.adapt import add_copies, base_row
from epdpress.engine.aggregated import Chosen, aggregated_result
from epdpress.engine.allocate import Splits, splits
from epdpress.engine.background import outside_demands
from epdpress.engine.coverage import check_coverage
from epdpress.engine.providers import Function, Providers
from epdpress.engine.system import Line as Line
from epdpress.engine.system import System as System
from epdpress.inputs import flow_names
from epdpress.inputs.catalogue import claim
from epdpress.inputs.imported import Imported
from epdpress.library.files import text
from epdpress.model.impact import RESOURCE, TALLY, Substance
from epdpress.model.problems import InputError, Position, Problems, refusal, unknown
from epdpress.model.process import (
    Avoided,
    Emission,
    Exchange,
    Input,
    Process,
    Resource,
    Row,
    Tally,
    Transport,
    Waste,
    function_names,
    own_key,
)
from epdpress.model.quantity import Quantity
from epdpress.model.results import RowKind
from epdpress.model.sharing import WHOLE
from epdpress.model.standard import DataSet
from epdpress.model.study import FunctionalUnit
from epdpress.model.text import Text, fold

_FATES = {"radioactive-disposal": "rwd", "recycling": "mfr", "energy-recovery": "mer", "reuse": "cru"}
_EXPORTS = {"electricity": "ee", "heat": "ete"}


class Sources(Chosen, Protocol):
    """What linking needs of a study's inputs."""

    @property
    def datasets(self) -> Mapping[str, DataSet]: ...
    @property
    def own_flows(self) -> Sequence[Substance]: ...


def link(
    inputs: Sources, processes: Sequence[Process], unit: FunctionalUnit | None, check_links: bool = True
) -> System:
    """Link all of `processes`, used or not, and the library data sets that they draw on."""
    problems, seen = Problems(), dict[str, Position | None]()
    for process in processes:
        with problems.gather():
            claim(seen, process.id, process.at("id"))
    own = [DataSet(process.id, process) for process in processes]
    linker = _Linker(inputs, Providers(own, inputs.datasets), problems, check_links)
    add_copies(linker.providers)
    system, waiting = System(), [dataset.id for dataset in own]
    if unit:
        with problems.gather(unit.at()):
            system.reference = _reference(unit, processes, linker.providers)
            system.demand = linker.multiples(unit.amount, system.reference)
            waiting.append(system.reference[0])
    for name in waiting:
        if name not in system.datasets:
            dataset = system.datasets[name] = linker.providers.datasets[name]
            shared = Splits(WHOLE)
            with problems.gather(dataset.process.at()):
                shared = splits(dataset.process)
            system.shares[name] = shared.usual.shares
            system.lines[name] = linker.lines(dataset, shared)
            waiting += (line.provider[0] for line in system.lines[name] if line.provider)
    problems.raise_any()
    for name, k in system.reached() if unit else ():
        system.drawn.setdefault(name, set()).add(k)
    return system


def _reference(unit: FunctionalUnit, processes: Sequence[Process], providers: Providers) -> Function:
    """The functional unit is a product, or else the treatment of a waste."""
    named = [process for process in processes if unit.from_ in (None, process.id)]
    words = {fold(unit.product.zh), fold(unit.product.en)}
    kinds = {k < len(p.products) for p in named for word in words for k in function_names(p).get(word, ())}
    made, treated = True in kinds, False in kinds
    if not (made or treated or unit.from_):
        names = [row.name.en for process in processes for row in process.functions]
        if not names:
            what = Text("没有任何过程产出“{name}”", "no process makes '{name}'")
            cure = Text("请把它列为某个过程的产品", "list it among the products of a process")
            raise refusal(unit.at("product"), what, cure, name=unit.product)
        raise unknown(unit.at("product"), Text("产品", "product"), unit.product.en, names)
    return providers.find(unit.product, unit.from_, treated and not made, None, unit.at("product"))


@dataclass
class _Linker:
    inputs: Sources
    providers: Providers
    problems: Problems
    check_links: bool

    def lines(self, dataset: DataSet, shared: Splits) -> list[Line]:
        process, lines = dataset.process, []
        stage = None if dataset.library else process.stage
        kinds: tuple[tuple[RowKind, Sequence[Row]], ...] = (
            ("input", process.inputs),
            ("resource", process.resources),
            ("emission", process.emissions),
            ("waste", process.wastes),
            ("avoided", process.avoided),
            ("tally", process.tallies),
        )
        for kind, rows in kinds:
            for row in rows:
                own_stage = None if dataset.library else row.stage or stage
                line = Line(
                    process=dataset.id, kind=kind, name=row.name, record=row,
                    amount=row.amount, at=row.position, stage=own_stage, split=shared.of(row),
                    tags=() if dataset.library else own_key(row, "tags") or (),
                )  # fmt: skip
                with self.problems.gather(row.position):
                    if isinstance(row, Tally):
                        lines.append(self.elementary(line, row))
                    elif isinstance(row, Exchange) and self.check_links:
                        lines += self.exchange(line, row, dataset)
        with self.problems.gather(process.at("coverage")):
            check_coverage(process.coverage, self.inputs, process.at("coverage"))
        if process.based_on:
            with self.problems.gather(process.at("based_on")):
                lines.insert(0, self.added(base_row(dataset, self.providers), dataset, stage))
        imported = dataset if isinstance(dataset, Imported) else None
        if imported:
            lines += self.outside(imported)
        if process.aggregated or imported:
            with self.problems.gather(process.at()):
                given = aggregated_result(process, self.inputs, not imported) if process.aggregated else None
                lines.append(
                    Line(
                        process=dataset.id, kind="impacts", name=process.title, record=process,
                        amount=Quantity(1), at=process.at("impacts"), stage=stage,
                        result=given, imported=imported, split=shared.usual,
                    )
                )  # fmt: skip
        return lines

    def added(self, row: Input | Waste, dataset: DataSet, stage: str | None) -> Line:
        """A row that nobody typed, and that so feeds no indicator of waste."""
        waste = isinstance(row, Waste)
        named = row.to if isinstance(row, Waste) else row.from_
        provider = self.providers.find(row.name, named, waste, None, row.position)
        return Line(
            process=dataset.id, kind="waste" if waste else "input", name=row.name, record=row,
            amount=row.amount, at=row.at("based_on"), stage=stage,
            provider=provider, demand=self.multiples(row.amount, provider),
        )  # fmt: skip

    def outside(self, dataset: Imported) -> Iterator[Line]:
        """What its supply chain takes from providers that a correction or an adaptation has named."""
        for correction in dataset.database.library.corrections:
            with self.problems.gather():
                check_coverage(correction.coverage, self.inputs, correction.at("coverage"))
        demands = []
        # A loop is reported later, at the row that draws on it.
        with suppress(InputError):
            demands = outside_demands(dataset)
        for gap, amount in demands:
            given: dict[str, Any] = {"name": text(gap["product"]), "amount": Quantity(amount, gap["unit"])}
            kind, key = (Waste, "to") if gap["role"] == "output" else (Input, "from_")
            with self.problems.gather():
                yield self.added(kind.model_construct(**given, **{key: gap["provider"]}), dataset, None)

    def elementary(self, line: Line, row: Tally) -> Line:
        if isinstance(row, Emission):
            medium = flow_names.compartment(row.to, row.at("to"))
        else:
            medium = RESOURCE if isinstance(row, Resource) else TALLY
        origin = row.origin if isinstance(row, Resource) else None
        name, at = Text.of(row.flow or row.name), row.at("flow" if row.flow else "name") or line.at
        flow = flow_names.resolve(name, medium, origin, self.inputs.own_flows, at)
        return replace(line, flow=flow, flow_amount=flow_names.flow_amount(row.amount, flow.substance))

    def exchange(self, line: Line, row: Exchange, dataset: DataSet) -> Iterator[Line]:
        assert isinstance(row, Input | Waste)
        key, named = ("to", row.to) if isinstance(row, Waste) else ("from", row.from_)
        if row.cut_off and named:
            raise refusal(
                row.position,
                Text("“{name}”同时有 {key} 和 cut_off", "'{name}' has both {key} and cut_off"),
                Text("请只保留其一", "keep one of them"),
                name=row.name,
                key=key,
            )
        _ = row.energy  # A heating value that does not fit the amount is refused here.
        if not row.cut_off:
            scope = None if any(row is other for other in self.providers.relinked) else dataset.library
            provider = self.providers.find(row.name, named, key == "to", scope, row.at(key) or line.at)
            amount = row.amount
            if row.energy is not None and self.providers.product(provider).amount.fits("MJ"):
                amount = Quantity(row.energy, "MJ")
            demand = self.multiples(amount, provider) * (-1 if isinstance(row, Avoided) else 1)
            whole = None if row.amount.fits("kg") else self.providers.product(provider).measured("kg")
            mass = whole and Quantity(abs(demand) * whole.base, "kg", row.amount.at)
            line = replace(line, provider=provider, demand=demand, rollup=row.rollup, mass=mass)
        line = self.tallied(line, row)
        yield line
        for number, leg in enumerate(row.transport, 1):
            moved = self.transport(line, leg, dataset)
            # Otherwise a report would list several rows of one name.
            numbered = Text("{name}第 {n} 段", "{name}, leg {n}").format(name=moved.name, n=number)
            yield replace(moved, name=numbered) if len(row.transport) > 1 else moved

    def multiples(self, amount: Quantity, provider: Function) -> float:
        product = self.providers.product(provider)
        offered = product.measured(amount.unit) or product.amount
        if amount.dimension != offered.dimension:
            raise refusal(
                amount.at,
                Text(
                    "数量为 {amount}，但“{id}”以 {unit} 计",
                    "this is {amount}, but '{id}' is counted in {unit}",
                ),
                Text(
                    "请换算为同类单位，例如用公式乘以密度，或给出 heating_value",
                    "convert it to that kind of unit, by a formula with a density, or with a heating_value",
                ),
                amount=amount,
                id=provider[0],
                unit=offered.unit,
            )
        return amount.base / offered.base

    def transport(self, carried: Line, leg: Transport, dataset: DataSet) -> Line:
        at, mass = leg.at() or leg.distance.at, leg.mass or carried.mass or carried.amount
        if not mass.fits("kg"):
            raise refusal(
                at,
                Text(
                    "运输按质量计算，而“{name}”以 {unit} 计",
                    "transport is by mass, but '{name}' is in {unit}",
                ),
                Text("请在 transport 中添加 mass", "add its mass to the transport"),
                name=carried.name,
                unit=mass.unit,
            )
        uses = (("m", mass), ("d", leg.distance))
        work = Quantity(mass.to("t") * leg.distance.to("km"), "tkm", at, "=m * d", uses)
        provider = self.providers.find(
            Text("运输", "transport"), leg.by, False, dataset.library, leg.at("by") or at
        )
        return Line(
            process=carried.process,
            kind="transport",
            name=Text("{name}运输", "{name}, transport").format(name=carried.name),
            record=leg,
            amount=work,
            at=at,
            stage=carried.stage if dataset.library else leg.stage or carried.stage,
            provider=provider,
            demand=self.multiples(work, provider) * (-1 if carried.kind == "avoided" else 1),
            follows=None if leg.mass else carried,
            split=carried.split,
            tags=carried.tags,
        )

    def tallied(self, line: Line, row: Exchange) -> Line:
        """Wastes and exports feed the indicators of waste and output."""
        key = None
        if isinstance(row, Avoided):
            key = _EXPORTS.get(row.exported or "")
            if key is None and row.amount.fits("MJ"):
                return replace(line, undecided=tuple(_EXPORTS.values()))
        elif isinstance(row, Waste):
            disposal = "hwd" if row.hazardous else "nhwd"
            treatment = self.providers.datasets[line.provider[0]].process if line.provider else None
            if row.fate is None:
                if not row.amount.fits("kg") or (treatment and _lists(treatment, disposal)):
                    return line
                # A treatment's own wastes may be this one passed on, or others beside it.
                if treatment and (treatment.wastes or any(_tallies_waste(t) for t in treatment.tallies)):
                    return replace(line, undecided=(disposal,))
                key = disposal
            else:
                key = disposal if row.fate == "disposal" else _FATES.get(row.fate)
        if key is None:
            return line
        flow = flow_names.resolve(Text.of(key), TALLY, None, (), line.at)
        return replace(line, flow=flow, flow_amount=flow_names.flow_amount(row.amount, flow.substance))


def _lists(process: Process, key: str) -> bool:
    return any(name.lower().endswith(f"/{key}") for name in process.impacts or ())


def _tallies_waste(row: Tally) -> bool:
    return (row.flow or row.name.en).lower() in ("hwd", "nhwd")
