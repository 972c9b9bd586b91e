"""From a solved system to indicator results, by stage, process and row."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from epdpress.engine.background_results import background_results
from epdpress.engine.coverage import coverage_of
from epdpress.engine.link import Line
from epdpress.engine.products import Products, scaled
from epdpress.engine.providers import Function
from epdpress.engine.solver import Floats, Network
from epdpress.engine.supply import Supply
from epdpress.engine.tags import tagged
from epdpress.library.coverage import covers, is_climate
from epdpress.model.impact import TALLY, Flow, Indicator
from epdpress.model.process import Exchange
from epdpress.model.results import Impact, InventoryLine, Result, RowResult, denoise

Solve = Callable[[Network, Floats], Floats]


def _result(value: float, gross: float, assessed: bool, gap: bool) -> Result:
    return Result(denoise(value, gross), ("partial" if assessed else "not-assessed") if gap else "complete")


class Characterization:
    """Arrays have a row for each line and a column for each indicator."""

    def __init__(self, supply: Supply, indicators: Sequence[Indicator], stages: Sequence[str]) -> None:
        self.supply, self.indicators, self.stages = supply, indicators, stages
        self.by_stage = supply.by_stage(stages)
        flows = dict.fromkeys(line.flow for line in supply.lines if line.flow)
        self.factors = {
            flow: np.array([indicator.factor(flow) for indicator in indicators]) for flow in flows
        }
        shape = len(supply.lines), len(indicators)
        self.direct, self.assessed, self.gaps = np.zeros(shape), np.zeros(shape, bool), np.zeros(shape, bool)
        for number, line in enumerate(supply.lines):
            if line.flow:
                self.direct[number] = self.factors[line.flow] * line.flow_amount
                self.assessed[number] = self.factors[line.flow] != 0
            if given := line.result:
                self.direct[number] = [given.values.get(i.id, 0.0) for i in indicators]
                self.assessed[number] = [i.id in given.values for i in indicators]
                self.gaps[number] = [i.id not in given.values or i.id in given.partial for i in indicators]
        self._mark_uncovered()
        self.background = background_results(supply, indicators)
        for library in self.background:
            self.direct[library.lines] += library.scores
            self.assessed[library.lines] |= library.assessed
            self.gaps[library.lines] |= library.lacking
        self.gaps[:, [i.foreground for i in indicators]] = False
        for number, line in enumerate(supply.lines):
            if line.undecided:
                self.gaps[number] |= [i.key in line.undecided and i.group == "waste" for i in indicators]

    def _mark_uncovered(self) -> None:
        """What is listed still counts in an indicator that is not covered, which is then partial."""
        first, system = 0, self.supply.system
        for name in self.supply.processes:
            lines, dataset = slice(first, first + len(system.lines[name])), system.datasets[name]
            if dataset.process.coverage or not all(is_climate(indicator) for indicator in self.indicators):
                coverage = coverage_of(
                    dataset, (line.flow for line in self.supply.judged_for_coverage(lines))
                )
                self.gaps[lines] |= np.logical_not(covers(coverage, self.indicators))
            first = lines.stop

    @cached_property
    def gross(self) -> Floats:
        """By indicator, the size of the terms that make the total, by which its noise is judged."""
        return abs(self.supply.levels) @ abs(self.direct)

    def _results(self, levels: Floats) -> list[Result]:
        used = levels != 0
        columns = (
            levels @ self.direct,
            abs(levels) @ abs(self.direct),
            self.assessed[used].any(axis=0),
            self.gaps[used].any(axis=0),
        )
        return [_result(*column) for column in zip(*columns, strict=True)]

    def _of_stage(self, levels: Floats) -> list[Result]:
        """A stage that holds nothing but rows cut off has not been assessed, so it shows no zero."""
        used = (line for line, level in zip(self.supply.lines, levels, strict=True) if level)
        records = [line.record for line in used if line.provider is None]
        results = self._results(levels)
        if records and all(isinstance(record, Exchange) and record.cut_off for record in records):
            return [
                Result(result.value, "complete" if result.value else "not-assessed") for result in results
            ]
        return results

    def impacts(self) -> dict[str, Impact]:
        supply = self.supply
        totals = self._results(supply.levels)
        stages = [self._of_stage(self.by_stage[:, s]) for s in range(len(self.stages))]
        used = [(n, line) for n, line in enumerate(supply.lines) if supply.levels[n]]
        by_process = {name: np.zeros((2, len(self.indicators))) for name in supply.processes}
        for n, line in used:
            part = supply.levels[n] * self.direct[n]
            by_process[line.process] += part, abs(part)
        given = [(n, line) for n, line in used if line.result or self.gaps[n].any()]
        return {
            indicator.id: Impact(
                indicator,
                totals[i],
                {stage: results[i] for stage, results in zip(self.stages, stages, strict=True)},
                {name: denoise(*sums[:, i]) for name, sums in by_process.items()},
                tuple(sorted({line.process for n, line in given if self.gaps[n, i]})),
                tuple(sorted(x.process for _, x in given if x.result and indicator.id in x.result.stand_ins)),
            )
            for i, indicator in enumerate(self.indicators)
        }

    def with_tags(self, impacts: Mapping[str, Impact]) -> Mapping[str, Impact]:
        if not (tags := tagged(self.supply.lines)):
            return impacts
        by_tag = {tag: self._of_stage(self.supply.through(lines)[0]) for tag, lines in tags.items()}
        rest = self._of_stage(self.supply.through(np.any(list(tags.values()), axis=0))[1])
        return {
            id: replace(impact, tags={tag: own[i] for tag, own in by_tag.items()}, untagged=rest[i])
            for i, (id, impact) in enumerate(impacts.items())
        }

    def inventory(self, licensed: bool = True) -> tuple[InventoryLine, ...]:
        sums: dict[Flow, Floats] = {}
        for n, line in enumerate(self.supply.lines):
            if line.flow and line.flow.compartment != TALLY and self.supply.levels[n]:
                part = np.append(self.by_stage[n], self.supply.levels[n]) * line.flow_amount
                sums[line.flow] = sums.get(line.flow, 0) + np.array([part, abs(part)])
        for library in (x for x in self.background if licensed or not x.library.licensed):
            levels = np.column_stack((self.by_stage[library.lines], library.levels))
            parts = np.stack((library.amounts.T @ levels, abs(library.amounts.T) @ abs(levels)), axis=1)
            for flow, both in zip(library.flows, parts, strict=True):
                if both.any():
                    sums[flow] = sums.get(flow, 0) + both
        lines = []
        for flow in sorted(sums, key=lambda f: (f.compartment != "resource", f.compartment, f.substance.id)):
            *stages, total = (denoise(*pair) for pair in sums[flow].T)
            # A factor of zero that a method states is a characterization too.
            known = any(flow.substance.id in i.factors and _covers(i, flow) for i in self.indicators)
            lines.append(InventoryLine(flow, total, dict(zip(self.stages, stages, strict=True)), known))
        return tuple(lines)

    def rows(self) -> Iterator[tuple[Line | Function, RowResult]]:
        supply, ids = self.supply, [indicator.id for indicator in self.indicators]
        scores = supply.network.scores(supply.of_activities(self.direct))
        # dh/d(ln a) = a × level × (own factor + provider's score), by the derivative of an inverse.
        line_scores = self.direct + supply.demand[:, None] * scores[supply.provider]
        slopes = supply.levels[:, None] * line_scores
        number_of = {line: number for number, line in enumerate(supply.lines)}
        for number, line in enumerate(supply.lines):
            if line.follows in number_of:
                slopes[number_of[line.follows]] += slopes[number]
        values = supply.contributing[:, None] * self._behind(self.direct, Network.scores, supply.demand)
        linked = (supply.demand != 0).astype(float)
        assessed, gaps = (
            self._behind(flags * 1.0, _marks, linked) > 0 for flags in (self.assessed, self.gaps)
        )
        secret = np.array([supply.system.datasets[line.process].licensed for line in supply.lines], bool)
        if any(indicator.licensed for indicator in self.indicators):
            secret |= np.array([line.flow is not None for line in supply.lines], bool)
        if secret.any():
            # Whole chains, and the transport that follows a row, since its sensitivity holds them.
            reached = _marks(supply.network, supply.of_activities(secret[:, None] * 1.0))[:, 0] > 0
            secret |= (supply.demand != 0) & reached[supply.provider]
            for number, line in enumerate(supply.lines):
                if line.follows in number_of:
                    secret[number_of[line.follows]] |= secret[number]
        # A row's own terms are not at hand, so its noise is judged by the whole system's, more finely.
        gross = self.gross * 1e-3
        products, gains = Products(supply, ids, scores, line_scores, gross), supply.loop_gains()

        for name in supply.processes:
            if supply.system.datasets[name].library and name != supply.system.reference[0]:
                continue
            own = [number_of[line] for line in supply.system.lines[name]]
            yield from (((name, k), row) for k, row in products.rows(name, own, bool(secret[own].any())))
            for line in supply.system.lines[name]:
                n, contributions = number_of[line], {}
                if supply.contributing[n]:
                    results = map(_result, values[n], gross, assessed[n], gaps[n])
                    contributions = dict(zip(ids, results, strict=True))
                row = RowResult(
                    process=name,
                    kind=line.kind,
                    name=line.name,
                    record=line.record,
                    amount=line.amount,
                    scaled=scaled(line.amount, supply.own_levels[n] or supply.levels[n]),
                    at=line.at,
                    stage=supply.line_stages[n],
                    provider=line.provider[0] if line.provider else None,
                    flow=line.flow,
                    contributions=contributions,
                    sensitivities=dict(zip(ids, map(denoise, slopes[n], gross), strict=True)),
                    licensed=bool(secret[n]),
                    tags=line.tags,
                    mass=line.mass or (line.amount if line.amount.fits("kg") else None),
                    split=line.split if len(line.split.shares) > 1 else None,
                    loop_gain=None if gains is None else float(gains[n]),
                )
                yield line, row

    def _behind(self, direct: Floats, solve: Solve, demand: Floats) -> Floats:
        """Each line's value with the stageless chain behind it, or the whole chain if it is rolled up."""
        supply = self.supply
        whole = solve(supply.network, supply.of_activities(direct))
        own: Floats = direct + (demand * supply.rollup)[:, None] * whole[supply.provider]
        passing = ~supply.rollup & ~supply.staged_provider
        stageless = solve(supply.network_of(passing), supply.of_activities(own))
        own += (demand * passing)[:, None] * stageless[supply.provider]
        return own


def _marks(network: Network, marked: Floats) -> Floats:
    return network.spread(marked > 0, transposed=True).astype(float)


def _covers(indicator: Indicator, flow: Flow) -> bool:
    return bool(
        {flow.compartment, flow.compartment.partition("/")[0]} & set(indicator.factors[flow.substance.id])
    )
