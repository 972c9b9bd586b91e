"""One data set with its exchanges, providers, contributions, gaps and loops."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from typing import Literal

import numpy as np

from epdpress.engine.browse import Browser, unit_of
from epdpress.engine.library_coverage import factor_table
from epdpress.engine.link import link
from epdpress.engine.loops import causes
from epdpress.engine.solver import Floats, Network, series
from epdpress.inputs.imported import Imported, named
from epdpress.library.exchanges import OUTSIDE, Listed, listed
from epdpress.library.files import text
from epdpress.library.stored import MATRICES
from epdpress.model.dataset import DataSet
from epdpress.model.description import Description, ListedExchange, LoopExchange
from epdpress.model.gaps import largest_first
from epdpress.model.impact import RESOURCE, Flow
from epdpress.model.problems import InputError
from epdpress.model.quantity import Quantity
from epdpress.model.results import Result
from epdpress.model.text import Text

_ORDER = ("input", "waste", "resource", "emission")


def describe(browser: Browser, id: str, depth: int) -> Description:
    dataset = named(browser.datasets, id, None)
    process, (told, set_aside) = dataset.process, _about(dataset)
    product = process.functions[0]
    found = Description(
        id=dataset.id, name=process.title, product=product.name, amount=product.amount,
        treats=not process.products, place=process.place, year=process.year, source=process.source,
        description=told, set_aside=set_aside, indicator=browser.indicators[0], result=None,
        exchanges=_Tree(browser).below(dataset, 1.0, depth),
    )  # fmt: skip
    try:
        solved = browser.solved(dataset)
    except InputError:
        if isinstance(dataset, Imported) and (loops := tuple(_loops(dataset))):
            return replace(found, loops=loops)
        raise
    impact = solved.impacts()[found.indicator.id]
    # The engine has an imported supply chain as one figure, which is taken apart here.
    levels = zip(solved.supply.lines, solved.supply.levels, strict=True)
    whole = {
        line.imported.id: (line.imported, n) for line, n in levels if line.imported and line.imported.linked
    }
    parts = defaultdict(float, {name: part for name, part in impact.processes.items() if name not in whole})
    for imported, level in whole.values():
        for name, part in _within(imported, found):
            parts[name] += level * part
    ranked = sorted(((name, float(part)) for name, part in parts.items() if part), key=lambda x: -abs(x[1]))
    return replace(
        found,
        result=impact.total,
        contributions=tuple(ranked),
        gaps=tuple(
            sorted((gap for library in solved.background for gap in library.gaps()), key=largest_first)
        ),
        corrections=tuple(made for library in solved.background for made in library.corrections()),
    )


def _about(dataset: DataSet) -> tuple[Text | None, Text | None]:
    """Its description with its note, and why it was set aside."""
    told, aside = dataset.process.description, None
    if isinstance(dataset, Imported) and dataset.activity is not None:
        row = (stored := dataset.database.stored).row("activities", dataset.activity)
        told = text(stored.row("descriptions", row["description"])) if "description" in row else None
        aside = text(row["set_aside"]["why"]) if row.get("set_aside") else None
    said = [part for part in (told, dataset.process.note) if part]
    return Text.join(said, "\n") if said else None, aside


def _chain(dataset: Imported) -> tuple[list[int], Network]:
    """The activities that it reaches, itself first, and their network."""
    from scipy.sparse.csgraph import breadth_first_order

    z = (stored := dataset.database.stored).matrix("technosphere").sparse(len(stored))
    reached = breadth_first_order((z != 0).T, dataset.activity, return_predecessors=False)
    part = z[reached][:, reached].tocoo()
    return reached.tolist(), Network(len(reached), part.row, part.col, part.data)


def _within(dataset: Imported, found: Description) -> Iterator[tuple[str, float]]:
    stored, (reached, network) = dataset.database.stored, _chain(dataset)
    demand = np.eye(1, len(reached))[0]
    runs: Floats = (
        network.supply(demand[:, None])[:, 0] if (quick := series(network.z, demand)) is None else quick
    )
    factors = factor_table(stored.flows, [found.indicator])[:, 0]
    parts = runs * (stored.matrix("biosphere").sparse(len(factors)).T @ factors)[reached]
    for n in np.flatnonzero(parts):
        yield f"{dataset.database.card.id}/{stored.id(reached[n])}", parts[n]


def _loops(dataset: Imported) -> Iterator[tuple[LoopExchange, ...]]:
    database, (reached, network) = dataset.database, _chain(dataset)

    def exchange(consumer: int, provider: int, amount: float) -> LoopExchange:
        user, maker = database.dataset(reached[consumer]), database.dataset(reached[provider])
        product = maker.process.functions[0]
        return LoopExchange(user.id, maker.id, product.name, Quantity(amount, product.amount.unit))

    for loop in network.unproductive_loops():
        yield tuple(exchange(*cause) for cause in causes(network.z, loop))


class _Tree:
    def __init__(self, browser: Browser) -> None:
        self.browser, self.indicator = browser, browser.indicators[0]
        # By data set: its exchanges, each with the multiple of its provider that it takes.
        self._known: dict[str, list[tuple[ListedExchange, float]]] = {}

    def below(self, dataset: DataSet, times: float, depth: int) -> tuple[ListedExchange, ...]:
        if depth < 1:
            return ()
        if dataset.id not in self._known:
            self._known[dataset.id] = self._scored(dataset)
        return tuple(self._scaled(one, taken, times, depth) for one, taken in self._known[dataset.id])

    def _scaled(self, one: ListedExchange, taken: float, times: float, depth: int) -> ListedExchange:
        provider = self.browser.datasets.get(one.provider) if one.provider else None
        return replace(
            one,
            amount=one.amount and Quantity(one.amount.value * times, one.amount.unit),
            result=one.result and Result(one.result.value * times, one.result.status),
            exchanges=self.below(provider, times * taken, depth - 1) if provider else (),
        )

    def _scored(self, dataset: DataSet) -> list[tuple[ListedExchange, float]]:
        own = list(self._stored(dataset) if isinstance(dataset, Imported) else self._typed(dataset))
        ids = dict.fromkeys(one.provider for one, _ in own if one.provider)
        hits = self.browser.hits([named(self.browser.datasets, id, None) for id in ids])
        results = {hit.dataset.id: hit.result for hit in hits}
        for n, (one, taken) in enumerate(own):
            if result := results.get(one.provider or ""):
                own[n] = replace(one, result=Result(result.value * taken, result.status)), taken
        return sorted(
            own, key=lambda x: (_ORDER.index(x[0].kind), -abs(x[0].result.value) if x[0].result else 0)
        )

    def _elementary(self, flow: Flow, amount: float) -> ListedExchange:
        kind: Literal["resource", "emission"] = "resource" if flow.compartment == RESOURCE else "emission"
        name, result = (
            Listed(flow.substance.name, "", flow).label,
            Result(amount * self.indicator.factor(flow)),
        )
        return ListedExchange(kind, name, Quantity(amount, flow.substance.unit), result=result)

    def _stored(self, dataset: Imported) -> Iterator[tuple[ListedExchange, float]]:
        stored, activity = dataset.database.stored, dataset.activity or 0
        for name in MATRICES:
            matrix, sums = stored.matrix(name), defaultdict[int, float](float)
            for entry in range(*matrix.starts[activity : activity + 2]):
                sums[matrix.rows.item(entry)] += matrix.values.item(entry)
            for row, value in sums.items():
                if (one := listed(stored, name, row)) is None:
                    continue
                if one.flow:
                    yield self._elementary(one.flow, value), 0.0
                    continue
                gap = stored.row("gaps", row) if name == "lacking" else None
                amount = Quantity(-value if one.role == "avoided" else value, one.unit) if one.unit else None
                found = ListedExchange("waste" if one.role == "output" else "input", one.name, amount)
                if gap is None:
                    yield replace(found, provider=f"{dataset.database.card.id}/{stored.id(row)}"), value
                elif gap["kind"] == OUTSIDE:
                    offered = named(self.browser.datasets, gap["provider"], None).process.functions[0].amount
                    yield replace(found, provider=gap["provider"]), value / offered.value
                else:
                    emitted = gap["kind"] in ("unmatched", "mistyped")
                    yield replace(found, kind="emission" if emitted else found.kind, gap=gap["kind"]), 0.0

    def _typed(self, dataset: DataSet) -> Iterator[tuple[ListedExchange, float]]:
        system = link(self.browser, (), unit_of(dataset))
        for line in system.lines[dataset.id]:
            share = line.split.shares[0]
            if line.flow and line.kind in ("emission", "resource"):
                yield self._elementary(line.flow, line.flow_amount * share), 0.0
            elif line.kind not in ("impacts", "tally"):
                amount = line.amount.value * share * (-1 if line.kind == "avoided" else 1)
                found = ListedExchange(
                    "waste" if line.kind == "waste" else "input",
                    line.name,
                    Quantity(amount, line.amount.unit),
                    line.provider[0] if line.provider else None,
                    None if line.provider else "cut-off",
                )
                yield found, line.demand * share
