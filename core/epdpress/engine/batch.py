"""Solving a system whose amounts carry draws, for all of them at once. The last axis is the draws'."""

from collections.abc import Iterator, Sequence

import numpy as np

from epdpress.engine.characterize import Characterization
from epdpress.engine.link import System
from epdpress.engine.solver import Flags, Floats, Indices
from epdpress.model.sampled import Sampled, Trace

# Enough for a loop that gives back 4 % of what it makes. A draw that needs more is solved alone.
_MOST_TERMS = 1000
# Numbers in one array.
MOST_CELLS = 4_000_000


def trace_of(system: System) -> Trace | None:
    return next((number.trace for number in _numbers(system) if isinstance(number, Sampled)), None)


def _numbers(system: System) -> Iterator[object]:
    yield system.demand
    for lines in system.lines.values():
        for line in lines:
            yield line.split.total.value
            yield from (line.demand, line.flow_amount, *(line.result.values.values() if line.result else ()))


def _summed(into: Indices, parts: Floats, size: int) -> Floats:
    """`into` is in order."""
    sums = np.zeros((size, *parts.shape[1:]))
    if len(into):
        starts = np.flatnonzero(np.diff(into, prepend=-1))
        sums[into[starts]] = np.add.reduceat(parts, starts)
    return sums


class Batch:
    """`found` is the first draw's solution, which gives the structure."""

    def __init__(self, found: Characterization, trace: Trace) -> None:
        self.found, self.supply, self.trace = found, found.supply, trace
        supply = self.supply
        self._line, self._activity = supply.carried
        carried = zip(self._line, self._activity, strict=True)
        self._share = self._array([supply.lines[n].split.shares[supply.activities[a][1]] for n, a in carried])
        self._demand = self._array([line.demand for line in supply.lines]) * (supply.provider >= 0)[:, None]
        self._all = np.ones(len(supply.lines), dtype=bool)
        self.levels = self._levels(self._all)

    def _array(self, numbers: Sequence[float]) -> Floats:
        array = np.empty((len(numbers), self.trace.count))
        for row, number in zip(array, numbers, strict=True):
            row[:] = self.trace.values(number)
        return array

    def _solve(self, chosen: Flags, given: Floats, transposed: bool) -> Floats:
        """x = f + Zf + Z²f + …. A draw in which that does not settle is struck out."""
        keep = np.flatnonzero((chosen & (self.supply.demand != 0))[self._line])
        rows, columns = self.supply.provider[self._line[keep]], self._activity[keep]
        rows, columns = (columns, rows) if transposed else (rows, columns)
        order = np.argsort(rows, kind="stable")
        rows, columns, keep = rows[order], columns[order], keep[order]
        values = self._demand[self._line[keep]] * self._share[keep]
        total, term = given.copy(), given
        for _ in range(_MOST_TERMS):
            term = _summed(rows, values * term[columns], len(given))
            total += term
            settled = np.asarray(((abs(term) <= 1e-16 * abs(total)) & np.isfinite(total)).all(axis=0))
            if settled[self.trace.agreed].all():
                break
        self.trace.agreed &= settled
        return total

    def _levels(self, chosen: Flags) -> Floats:
        supply = self.supply
        final = np.zeros((len(supply.activities), self.trace.count))
        final[supply.index[supply.system.reference]] = self.trace.values(supply.system.demand)
        runs = self._solve(chosen, final, transposed=False)
        return _summed(self._line, runs[self._activity] * self._share, len(supply.lines))

    def _moving(self) -> Iterator[tuple[int, Floats]]:
        """Each line whose own score carries draws, with that score by indicator."""
        found = self.found
        for n, line in enumerate(self.supply.lines):
            if line.flow and isinstance(line.flow_amount, Sampled):
                yield n, np.outer(found.factors[line.flow], self.trace.values(line.flow_amount))
            elif line.result and any(isinstance(value, Sampled) for value in line.result.values.values()):
                yield n, self._array([line.result.values.get(i.id, 0.0) for i in found.indicators])

    def totals(self) -> Floats:
        """By indicator."""
        fixed, totals = self.found.direct.copy(), np.zeros((len(self.found.indicators), self.trace.count))
        for n, score in self._moving():
            fixed[n] = 0
            totals += score * self.levels[n]
        # Not by BLAS, whose last digits depend on its threads.
        return np.asarray(totals + np.einsum("li,ld->id", fixed, self.levels))

    def contributions(self) -> Iterator[Floats]:
        """For each indicator, each line's with the chain behind it, as `Characterization.rows` has them."""
        supply, moving = self.supply, dict(self._moving())
        passing, levels = ~supply.rollup & ~supply.staged_provider, self._levels(~supply.rollup)
        order = np.argsort(self._activity, kind="stable")

        def behind(chosen: Flags, through: Flags, direct: Floats) -> Floats:
            if not (through.any() and direct.any()):
                return direct
            parts = (direct[self._line] * self._share)[order]
            scores = self._solve(chosen, _summed(self._activity[order], parts, len(supply.activities)), True)
            return direct + self._demand * through[:, None] * scores[supply.provider]

        for i, column in enumerate(self.found.direct.T):
            direct = np.repeat(column[:, None], self.trace.count, axis=1)
            for n, score in moving.items():
                direct[n] = score[i]
            yield levels * behind(passing, passing, behind(self._all, supply.rollup, direct))
