"""The products of a process as rows of the results."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from epdpress.engine.solver import Floats
from epdpress.engine.supply import Supply
from epdpress.model.process import Process, Product
from epdpress.model.quantity import Quantity
from epdpress.model.record import once_for_each
from epdpress.model.results import RowResult, denoise
from epdpress.model.sharing import MOST_LISTED, STATED, Split
from epdpress.model.text import Text
from epdpress.model.units import Dimension, base_unit

_OTHERS = Text("其他产品（{n} 种）", "Other products ({n})")
_OTHER_WASTES = Text("其他废物（{n} 种）", "Other wastes ({n})")


@dataclass(frozen=True)
class _Alike:
    """A process's functions of one kind of unit, which can stand in one row."""

    indices: tuple[int, ...]
    amount: float
    mass: float | None


def _kind(process: Process, k: int) -> tuple[bool, Dimension, bool]:
    function = process.functions[k]
    return k < len(process.products), function.amount.dimension, function.measured("kg") is not None


def _mass(function: Product) -> float:
    return mass.base if (mass := function.measured("kg")) else 0.0


@once_for_each
def _alike(process: Process) -> list[_Alike]:
    groups, functions = defaultdict(list), process.functions
    for k in range(len(functions)):
        groups[_kind(process, k)].append(k)
    return [
        _Alike(
            tuple(own),
            sum(functions[k].amount.base for k in own),
            sum(_mass(functions[k]) for k in own) if weighed else None,
        )
        for (_, _, weighed), own in groups.items()
    ]


def _listed(process: Process, drawn: Collection[int]) -> Iterator[tuple[Product, Sequence[int]]]:
    """Each row with the functions that it stands for. Of many, those not drawn on are summed."""
    functions = process.functions
    if len(functions) <= MOST_LISTED:
        yield from ((function, (k,)) for k, function in enumerate(functions))
        return
    yield from ((functions[k], (k,)) for k in sorted(drawn))
    for group in _alike(process):
        own = [functions[k] for k in drawn if k in group.indices]
        rest = [k for k in group.indices if k not in drawn]
        if len(rest) == 1:
            yield functions[rest[0]], rest
        elif rest:
            first = functions[rest[0]].amount
            amount = group.amount - sum(function.amount.base for function in own)
            properties = {}
            if group.mass is not None and not first.fits("kg"):
                each = (group.mass - sum(map(_mass, own))) / amount
                properties["mass"] = Quantity(each, f"kg/{base_unit(first.dimension)}")
            name = (_OTHERS if rest[0] < len(process.products) else _OTHER_WASTES).format(n=len(rest))
            total = Quantity(amount / Quantity(1, first.unit).base, first.unit, first.at)
            yield Product.model_construct(name=name, amount=total, properties=properties), rest


@dataclass(frozen=True)
class Products:
    """Arrays have a column for each indicator."""

    supply: Supply
    indicators: Sequence[str]
    # Of one run of each activity, and of one multiple of each line, with their supply chains.
    scores: Floats
    line_scores: Floats
    gross: Floats

    def rows(self, name: str, lines: Sequence[int], licensed: bool) -> Iterator[tuple[int, RowResult]]:
        """Each with the index of its first function."""
        supply = self.supply
        process, by_split = supply.system.datasets[name].process, defaultdict[Split, list[int]](list)
        for n in lines:
            by_split[supply.lines[n].split].append(n)
        flows = {split: supply.levels[own] @ self.line_scores[own] for split, own in by_split.items()}
        for function, indices in _listed(process, supply.system.drawn.get(name, ())):
            own, slope = supply.index.get((name, indices[0])), np.zeros(len(self.indicators))
            runs = 0.0 if own is None else float(supply.runs[own, 0])
            # More of a product thins its burden; under a rule, it thins all products' by its share.
            for split, numbers in by_split.items():
                flow = runs * self.line_scores[numbers].sum(axis=0) if split.basis == STATED else flows[split]
                slope -= float(sum(map(split.shares.__getitem__, indices))) * flow
            yield (
                indices[0],
                RowResult(
                    process=name,
                    kind="product" if indices[0] < len(process.products) else "treats",
                    name=function.name,
                    record=function,
                    amount=function.amount,
                    scaled=scaled(function.amount, (own is not None and supply.own_runs[own, 0]) or runs),
                    at=function.position,
                    stage=supply.stage_of[name],
                    licensed=licensed,
                    sensitivities=self._by_indicator(slope),
                    mass=function.measured("kg"),
                    function=indices[0] if len(indices) == 1 else None,
                    burdens=self._by_indicator(runs * self.scores[own]) if own is not None else {},
                ),
            )

    def _by_indicator(self, values: Floats) -> Mapping[str, float]:
        return dict(zip(self.indicators, map(denoise, values, self.gross), strict=True))


def scaled(amount: Quantity, level: float) -> Quantity:
    return Quantity(amount.value * float(level), amount.unit).everyday()
