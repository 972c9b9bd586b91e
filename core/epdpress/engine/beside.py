"""Stages that stand beside the total, such as module D.

The total is solved without their lines, so nothing that is derived from it can hold them. Each is then
solved on its own: the lines that the total's processes have in it, with their whole supply chains.
"""

from collections.abc import Collection
from dataclasses import replace

import numpy as np

from epdpress.engine.link import Line, System
from epdpress.engine.solver import Floats
from epdpress.engine.supply import Supply


def without(system: System, stages: Collection[str]) -> System:
    if not stages:
        return system
    lines = {name: [x for x in own if x.stage not in stages] for name, own in system.lines.items()}
    return replace(system, lines=lines)


class SupplyBeside(Supply):
    """All that it reaches counts in its one stage, so a credit never lands in a stage of the total."""

    def __init__(self, system: System, total: Supply, stage: str) -> None:
        super().__init__(system)
        self.stage_of = {name: own if own == stage else None for name, own in self.stage_of.items()}
        self.line_stages = [stage if line.stage == stage else None for line in self.lines]
        self.staged_provider = np.array(
            [bool(line.provider and self.stage_of.get(line.provider[0])) for line in self.lines], bool
        )
        runs = np.zeros((len(self.activities), 1))
        runs[[self.index[function] for function in total.activities]] = total.runs
        first = self.of_lines(runs) * np.array([[own is not None] for own in self.line_stages], bool)
        self.runs = self.network.supply(self._asked(first, self.provider >= 0))
        self.levels = (first + self.of_lines(self.runs))[:, 0]
        self.own_runs = self.network_of(~self.rollup).supply(self._asked(first, ~self.rollup))
        drawn = self.of_lines(self.own_runs)[:, 0]
        self.own_levels = first[:, 0] + drawn
        self.contributing = first[:, 0] + drawn * self._in_staged_process()

    def by_stage(self, stages: Collection[str]) -> Floats:
        return np.repeat(self.levels[:, None], len(stages), axis=1)

    def judged_for_coverage(self, lines: slice) -> list[Line]:
        return [line for line, level in zip(self.lines[lines], self.levels[lines], strict=True) if level]
