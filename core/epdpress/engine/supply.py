"""Solving a linked system: how much of each line the functional unit needs, and in which stage."""

from collections import Counter
from collections.abc import Collection

import numpy as np

from epdpress.engine.background import named
from epdpress.engine.link import Line, System
from epdpress.engine.solver import Flags, Floats, Network
from epdpress.model.problems import Problems
from epdpress.model.text import Text

# The stage of a functional unit's process that names none.
UNASSIGNED = "unassigned"


class Supply:
    """An activity is one function of a process with its share of every line; a run is its typed amount."""

    def __init__(self, system: System) -> None:
        self.system = system
        self.activities = system.reached()
        self.index = {function: i for i, function in enumerate(self.activities)}
        functions: dict[str, list[int]] = {}
        for name, k in sorted(self.activities):
            functions.setdefault(name, []).append(k)
        self.processes = [name for name in system.datasets if name in functions]
        root = system.reference[0]
        self.stage_of = {name: self._stage(name) for name in self.processes}
        self.stage_of[root] = self.stage_of[root] or UNASSIGNED
        self.lines = [line for name in self.processes for line in system.lines[name]]
        self.line_stages = [line.stage or self.stage_of[line.process] for line in self.lines]

        # Each line once for every activity that carries a share of it.
        carried = [
            (number, self.index[line.process, k], line.split.shares[k])
            for number, line in enumerate(self.lines)
            for k in functions[line.process]
            if line.split.shares[k]
        ]
        self._line = np.array([entry[0] for entry in carried], dtype=np.intp)
        self._activity = np.array([entry[1] for entry in carried], dtype=np.intp)
        self.carried = self._line, self._activity
        self._share = np.array([entry[2] for entry in carried], dtype=float)
        self.provider = np.array(
            [self.index.get(line.provider or ("", 0), -1) for line in self.lines], np.intp
        )
        self.demand = np.array([line.demand for line in self.lines], dtype=float) * (self.provider >= 0)
        self.rollup = np.array([line.rollup for line in self.lines], dtype=bool)
        self.staged_provider = np.array(
            [bool(self.stage_of.get(_provider(line))) for line in self.lines], bool
        )

        self.network = self.network_of(np.ones(len(self.lines), dtype=bool))
        final = np.zeros((len(self.activities), 1))
        final[self.index[system.reference]] = system.demand
        self.runs = self.network.supply(final)
        # Multiples of each line in all, and without those that a rolled-up row draws.
        self.levels = self.of_lines(self.runs)[:, 0]
        self.own_runs = self.network_of(~self.rollup).supply(final)
        self.own_levels = self.of_lines(self.own_runs)[:, 0]
        # The multiples that a line answers for itself. The rest are part of the row that draws on it.
        self.contributing = self.own_levels * self._in_staged_process()

    def _in_staged_process(self) -> Flags:
        return np.array([bool(self.stage_of[line.process]) for line in self.lines], bool)

    def judged_for_coverage(self, lines: slice) -> list[Line]:
        """Those of a process's lines whose flows tell which indicators it covers."""
        return self.lines[lines]

    def _stage(self, name: str) -> str | None:
        dataset = self.system.datasets[name]
        return None if dataset.library else dataset.process.stage

    def network_of(self, chosen: Flags) -> Network:
        """The network that the chosen lines make."""
        keep = chosen[self._line] & (self.demand[self._line] != 0)
        lines = self._line[keep]
        values = self.demand[lines] * self._share[keep]
        network = Network(len(self.activities), self.provider[lines], self._activity[keep], values)
        self._refuse_unproductive(network)
        return network

    def gross_levels(self, chosen: Flags) -> Floats:
        """Multiples of each line that the chosen lines lead to, where a credit cancels no burden."""
        keep = chosen[self._line] & (self.demand[self._line] != 0)
        lines = self._line[keep]
        values = abs(self.demand[lines]) * self._share[keep]
        network = Network(len(self.activities), self.provider[lines], self._activity[keep], values)
        final = np.zeros((len(self.activities), 1))
        final[self.index[self.system.reference]] = self.system.demand
        # A loop may be sound only thanks to its credits.
        network = self.network_of(chosen) if network.unproductive_loops() else network
        return abs(self.of_lines(network.supply(final))[:, 0])

    def of_lines(self, runs: Floats) -> Floats:
        """From runs of activities to multiples of lines."""
        levels = np.zeros((len(self.lines), runs.shape[1]))
        np.add.at(levels, self._line, runs[self._activity] * self._share[:, None])
        return levels

    def of_activities(self, values: Floats) -> Floats:
        """From a value for each line to its allocated sum for one run of each activity."""
        sums = np.zeros((len(self.activities), values.shape[1]))
        np.add.at(sums, self._activity, values[self._line] * self._share[:, None])
        return sums

    def by_stage(self, stages: Collection[str]) -> Floats:
        """Multiples of each line, split among the stages. Each row of the result adds up to its level."""
        fixed = np.array([[stage == own for stage in stages] for own in self.line_stages], dtype=bool)
        fixed = fixed.reshape(len(self.lines), len(stages))
        free, passing = np.array(~fixed.any(axis=1)), ~self.rollup & ~self.staged_provider
        levels: Floats = fixed * self.own_levels[:, None]
        inherited = self.network_of(free & passing).supply(self._asked(levels, passing))
        levels = levels + free[:, None] * self.of_lines(inherited)
        return levels + self.of_lines(self.network.supply(self._asked(levels, self.rollup)))

    def through(self, marked: Flags) -> tuple[Floats, Floats]:
        """Multiples of each line that are marked or lie behind one that is, and the rest of them."""
        final = np.zeros((len(self.activities), 1))
        final[self.index[self.system.reference]] = self.system.demand
        met = self.of_lines(self.network_of(~marked).supply(final))
        behind = self.of_lines(self.network.supply(self._asked(met, marked & (self.provider >= 0))))
        return met[:, 0] * marked + behind[:, 0], met[:, 0] * ~marked

    def loop_gains(self) -> Floats | None:
        """The multiples of itself that each line draws. None where the processes' graph tells as much."""
        several = Counter(name for name, _ in self.activities)
        ways = Counter(name for name, _ in {(line.process, line.split) for line in self.lines})
        if not any(several[name] > 1 and ways[name] > 1 for name in self.processes):
            return None
        inverse, gains = self.network.supply(np.eye(len(self.activities))), np.zeros(len(self.lines))
        np.add.at(gains, self._line, self._share * inverse[self._activity, self.provider[self._line]])
        return np.asarray(gains * self.demand)

    def _asked(self, levels: Floats, chosen: Flags) -> Floats:
        demand = np.zeros((len(self.activities), levels.shape[1]))
        np.add.at(demand, self.provider[chosen], (levels * self.demand[:, None])[chosen])
        return demand

    def _refuse_unproductive(self, network: Network) -> None:
        problems = Problems()
        for loop in network.unproductive_loops():
            names = sorted({self.activities[i][0] for i in loop})
            rows = (line for name in names for line in self.system.lines[name] if _provider(line) in names)
            problems.add(
                next(rows).at,
                Text(
                    "过程 {names} 构成的循环消耗不少于产出，无法提供净产品",
                    "the loop of {names} uses up as much as it makes, or more, so it cannot supply anything",
                ),
                Text(
                    "请核对这些过程相互投入的数量和单位",
                    "check the amounts and units that these draw from each other",
                ),
                names=named(names),
            )
        problems.raise_any()


def _provider(line: Line) -> str:
    return line.provider[0] if line.provider else ""
