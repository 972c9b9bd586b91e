"""Aggregated results, such as a supplier's figure."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Protocol

from epdpress.library.methods import method, method_ids
from epdpress.model.impact import Indicator, Method
from epdpress.model.problems import InputError, Position, Problems, refusal, unknown
from epdpress.model.process import Process
from epdpress.model.quantity import Quantity
from epdpress.model.text import Text, fold
from epdpress.model.units import plain

CO2E = "co2e"
# Published parts have three digits, so their sum may miss the published total by this much.
_ROUNDING = 0.01


class Chosen(Protocol):
    """The methods in use, and those that could have been chosen beside the built-in ones."""

    @property
    def methods(self) -> Sequence[Method]: ...
    @property
    def own_methods(self) -> Mapping[str, Method]: ...


@dataclass(frozen=True)
class AggregatedResult:
    """`values` holds the chosen indicators that are given; `partial` those of them that lack a part."""

    values: dict[str, float]
    partial: frozenset[str] = frozenset()
    stand_ins: frozenset[str] = frozenset()


def aggregated_result(process: Process, inputs: Chosen, check_sums: bool = True) -> AggregatedResult:
    """An imported EPD's sums were checked at its import, against the digits that it prints."""
    problems, given = Problems(), {}
    for name, figure in (process.impacts or {}).items():
        with problems.gather(figure.at):
            id, unit = id_and_unit(name, inputs, figure.at)
            given[id] = _in_unit(figure, unit)
    indicators = [indicator for chosen in inputs.methods for indicator in chosen.indicators]
    for chosen in inputs.methods:
        if not any(i.id in given for i in chosen.indicators):
            for i in chosen.indicators:
                if other := next((name for name in i.equivalents if name in given), None):
                    given[i.id] = given[other]
    values = {i.id: given[i.id] for i in indicators if i.id in given}
    stand_ins, partial = set(), set()
    for chosen in inputs.methods:
        climate = [i for i in chosen.indicators if i.climate]
        # A plain figure counts as fossil, and yields to anything more exact. It is not split, so
        # it says nothing of the biogenic and land-use parts.
        if CO2E in given and not any(i.id in given for i in climate):
            stand_ins |= {i.id for i in climate if i.climate in ("total", "fossil")}
    values |= dict.fromkeys(sorted(stand_ins), given.get(CO2E, 0.0))
    # From the last, since a sum stands before any of its parts that are sums themselves.
    for total in (i for i in reversed(indicators) if i.parts):
        parts = [values[name] for key in total.parts if (name := f"{total.method}/{key}") in values]
        if total.id not in values and parts:
            values[total.id] = sum(parts)
            lacking = any(f"{total.method}/{key}" in partial for key in total.parts)
            partial |= {total.id} if lacking or len(parts) < len(total.parts) else set()
        elif check_sums and len(parts) == len(total.parts) and _misses(values[total.id], parts):
            problems.add(
                process.at("impacts"),
                Text(
                    "{id} 为 {total}，但各分项之和为 {sum}", "{id} is {total}, but its parts add up to {sum}"
                ),
                Text("请核对数值，或只给出分项", "check the figures, or give the parts alone"),
                id=total.id,
                total=f"{values[total.id]:g}",
                sum=f"{sum(parts):g}",
            )
    problems.raise_any()
    return AggregatedResult(values, frozenset(partial), frozenset(stand_ins))


def id_and_unit(name: str, inputs: Chosen, at: Position | None) -> tuple[str, str]:
    """Of a key under `impacts`."""
    if fold(name) == CO2E:
        return CO2E, "kg CO2 eq"
    indicator = _indicator(name, inputs, at)
    return indicator.id, indicator.unit


def _misses(total: float, parts: list[float]) -> bool:
    return abs(total - sum(parts)) > _ROUNDING * sum(map(abs, parts))


def _indicator(name: str, inputs: Chosen, at: Position | None) -> Indicator:
    """Also of a method that the study has not chosen, since a misspelt id must not pass unseen."""
    method_id = fold(name).partition("/")[0]
    methods = [own for own in inputs.own_methods.values() if fold(own.id) == method_id]
    methods += [method(method_id)] if method_id in method_ids() else []
    # A standard may have added indicators to a method.
    methods += [chosen for chosen in inputs.methods if fold(chosen.id) == method_id]
    known = {i.id: i for found in methods or inputs.methods for i in found.indicators}
    for indicator in known.values():
        if fold(indicator.id) == fold(name):
            return indicator
    raise unknown(at, Text("指标", "indicator"), name, (*known, CO2E))


def _in_unit(figure: Quantity, unit: str) -> float:
    """A bare number is in the indicator's unit; `2 t CO2e` is converted to it."""
    if figure.unit == "1":
        return figure.value
    typed, (leading, _, rest) = _squeezed(figure.unit), unit.partition(" ")
    if typed == _squeezed(unit):
        return figure.value
    if typed.endswith(ending := _squeezed(rest)) and (start := plain(figure.unit).replace(" ", "")):
        try:
            return Quantity(figure.value, start[: len(typed) - len(ending)]).to(leading)
        except InputError:
            pass
    raise refusal(
        figure.at,
        Text("“{figure}”的单位不是该指标的单位 {unit}", "'{figure}' is not in the indicator's unit, {unit}"),
        Text(
            "请给出本过程产品数量所对应的结果，以 {unit} 计，可不写单位",
            "give the result for the process's product amount in {unit}; the unit may be left out",
        ),
        figure=figure,
        unit=unit,
    )


def _squeezed(unit: str) -> str:
    return re.sub(r"-?(eq\.?|当量)$", "e", fold(plain(unit)).replace(" ", "").replace("^", ""))
