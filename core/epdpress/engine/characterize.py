"""From a solved system to indicator results, by stage, process and row."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Literal

import numpy as np

from epdpress.engine.background_results import background_results
from epdpress.engine.coverage import coverage_of
from epdpress.engine.link import Line
from epdpress.engine.products import Products, scaled
from epdpress.engine.providers import Function
from epdpress.engine.solver import Flags, Floats, Network
from epdpress.engine.supply import Supply
from epdpress.engine.tags import tagged
from epdpress.library.coverage import covers, is_climate
from epdpress.model.impact import TALLY, Flow, Indicator
from epdpress.model.process import Exchange
from epdpress.model.results import NOISE, Impact, InventoryLine, Result, RowResult

Solve = Callable[[Network, Floats], Floats]


_Status = Literal["complete", "partial", "not-assessed"]
# By twice the gap plus whether anything was assessed.
_STATUSES: tuple[_Status, ...] = ("complete", "complete", "not-assessed", "partial")
# Most of a row's results are zero, so these are shared.
_ZEROS = tuple(Result(0.0, status) for status in _STATUSES)


def _denoised(values: Floats, gross: Floats) -> Floats:
    """`denoise`, for whole arrays."""
    return np.where(abs(values) <= NOISE * gross, 0.0, values)


def _listed(values: Floats, assessed: Flags, gaps: Flags) -> list[Result]:
    pairs = zip(values.tolist(), (2 * gaps + assessed).tolist(), strict=True)
    return [Result(value, _STATUSES[kind]) if value else _ZEROS[kind] for value, kind in pairs]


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
        climate_only = all(map(is_climate, self.indicators))
        for name in self.supply.processes:
            lines, dataset = slice(first, first + len(system.lines[name])), system.datasets[name]
            if dataset.process.coverage or not climate_only:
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
        # As for a row, a stage's result that is lost in the last digit of the total reads as zero.
        values = _denoised(
            levels @ self.direct, np.maximum(abs(levels) @ abs(self.direct), self.gross * 1e-3)
        )
        return _listed(values, self.assessed[used].any(axis=0), self.gaps[used].any(axis=0))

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
        processes = {name: _denoised(*sums).tolist() for name, sums in by_process.items()}
        lacking = [(line.process, self.gaps[n].tolist()) for n, line in used if self.gaps[n].any()]
        given = [(line.process, line.result.stand_ins) for _, line in used if line.result]
        return {
            indicator.id: Impact(
                indicator,
                totals[i],
                {stage: results[i] for stage, results in zip(self.stages, stages, strict=True)},
                {name: values[i] for name, values in processes.items()},
                tuple(sorted({name for name, gaps in lacking if gaps[i]})),
                tuple(sorted(name for name, stand_ins in given if indicator.id in stand_ins)),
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
            *stages, total = _denoised(*sums[flow]).tolist()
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
        values, slopes = _denoised(values, gross), _denoised(slopes, gross)
        products, gains = Products(supply, ids, scores, line_scores, gross), supply.loop_gains()

        for name in supply.processes:
            if supply.system.datasets[name].library and name != supply.system.reference[0]:
                continue
            own = [number_of[line] for line in supply.system.lines[name]]
            yield from (((name, k), row) for k, row in products.rows(name, own, bool(secret[own].any())))
            for line in supply.system.lines[name]:
                n, contributions = number_of[line], {}
                if supply.contributing[n]:
                    contributions = dict(zip(ids, _listed(values[n], assessed[n], gaps[n]), strict=True))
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
                    sensitivities=dict(zip(ids, slopes[n].tolist(), strict=True)),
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
