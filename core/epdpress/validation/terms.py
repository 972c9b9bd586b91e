"""Finds the amounts that a validation.yaml names, by the routes that a plugin's other files use."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from fnmatch import fnmatchcase
from pathlib import Path
from typing import Any

from epdpress.library.names import nearest_fuel
from epdpress.model.fields import Record
from epdpress.model.formula import evaluate
from epdpress.model.process import Input, Process, Row
from epdpress.model.quantity import Quantity
from epdpress.model.record import once_for_each
from epdpress.model.results import Results, RowResult
from epdpress.model.standard import Inputs
from epdpress.model.text import Text
from epdpress.rules import classifiers
from epdpress.rules.assessment import Assessment
from epdpress.rules.figures import Figure, Given
from epdpress.rules.functions import amount_of, listed
from epdpress.rules.package import Package
from epdpress.rules.routes import Path as Route
from epdpress.rules.rulebook import Rulebook
from epdpress.rules.scope import Scope
from epdpress.validation.ledger import Amount, places_of
from epdpress.validation.periods import period_length
from epdpress.validation.schema import RuleFile, Term
from epdpress.validation.unit_process import is_water

# A word after a number is a unit, and one before a bracket a function.
_NAME = re.compile(r"(?<![\w/])(?<!\d )[a-z_]\w*\b(?!\()")


def records(node: object) -> Iterator[Record]:
    """Every record in it, parents first."""
    if isinstance(node, Record):
        yield node
        yield from _within(node) if isinstance(node, Process) else records(tuple(vars(node).values()))
    elif isinstance(node, tuple | dict):
        for child in node.values() if isinstance(node, dict) else node:
            if isinstance(child, Record | tuple | dict):
                yield from records(child)


@once_for_each
def _within(process: Process) -> tuple[Record, ...]:
    """The members of a range share a plant, which may have hundreds of products."""
    return tuple(records(tuple(vars(process).values())))


def in_unit(quantity: Quantity, unit: str, water: bool) -> Quantity | None:
    if quantity.fits(unit):
        return quantity
    for typed, same in (("m3", "t"), ("t", "m3")) if water else ():
        if quantity.fits(typed) and Quantity(1, same).fits(unit):
            return Quantity(quantity.to(typed), same, quantity.at)
    return None


def leaves(figure: Figure, figures: Mapping[str, Figure], seen: set[str] | None = None) -> Iterator[Quantity]:
    """The values at the ends of its trail."""
    seen = {figure.id} if seen is None else seen
    for given in figure.inputs:
        if (name := given.quantity.figure) not in figures:
            yield given.quantity
        elif name not in seen:
            seen.add(name)
            yield from leaves(figures[name], figures, seen)


def of_figure(figure: Figure, assessment: Assessment) -> Amount:
    places = places_of(leaf.at for leaf in leaves(figure, assessment.figures))
    licensed = figure.licensed or bool(assessment.results.licensed and "CO2" in figure.unit)
    return Amount(figure.title, Quantity(figure.value, figure.unit), places, licensed)


def _own_rows(assessment: Assessment) -> list[RowResult]:
    """Those of the processes that the standard built, and not of suppliers' processes."""
    typed, datasets = {id(process) for process in assessment.study.processes}, assessment.results.datasets
    return [row for row in assessment.results.rows if id(datasets[row.process].process) not in typed]


def _matching(figures: Mapping[str, Figure], pattern: str) -> list[Figure]:
    return [figure for name, figure in figures.items() if fnmatchcase(name, pattern)]


def _climate(results: Results, part: str) -> Given | None:
    for impact in results.impacts.values():
        if impact.indicator.climate == part and impact.total.status == "complete":
            total = Quantity(impact.total.value, "kg")
            return Given("", impact.indicator.name, total, licensed=bool(results.licensed))
    return None


def _as_solved(results: Results, row: Row | RowResult) -> Row | RowResult:
    """So that its provider can tell what it is. A standard may copy a row, but keeps its amount."""
    return next((solved for solved in results.rows if solved.amount is row.amount), row)


def _is_material(results: Results, row: Row | RowResult) -> bool:
    typed = row.record if isinstance(row, RowResult) else row
    other = classifiers.kind_of(_as_solved(results, row), results) == "other"
    return isinstance(typed, Input) and row.amount.fits("kg") and other and not typed.heating_value


def _is_electricity(results: Results, row: Row | RowResult) -> bool:
    return classifiers.kind_of(_as_solved(results, row), results) == "electricity"


def identity(amount: Quantity) -> tuple[object, ...]:
    # One line may hold several rows, and a standard may copy an amount.
    return amount.at, amount.value, amount.unit


def _counts_in(figures: Mapping[str, Figure], name: str, row: Row | RowResult) -> bool:
    return name in figures and identity(row.amount) in map(identity, leaves(figures[name], figures))


_FUNCTIONS = {
    "counts_in": _counts_in,
    "own_rows": _own_rows,
    "matching": _matching,
    "climate": _climate,
    "solved": _as_solved,
    "is_fossil": lambda row: nearest_fuel(row.name) is not None,
    "is_material": _is_material,
    "is_electricity": _is_electricity,
}


def scope_of(file: RuleFile, inputs: Inputs, assessment: Assessment) -> Scope:
    """It reads none of the plugin's other files, so that one of API 1 can have a validation.yaml too."""
    package = Package(Path(__file__).parent, Rulebook, names=_FUNCTIONS)
    vars(package)["values"] = file.values
    return package.scope(
        inputs, assessment=assessment, results=assessment.results, figures=assessment.figures
    )


def amount(term: Term | None, scope: Scope) -> Amount | None:
    if term is None:
        return None
    found = _summed(scope(term.value), term.unit, scope) if term.value else _formula(term, scope)
    return replace(found, name=term.name) if found and term.name else found


def _one(thing: Any, assessment: Assessment) -> Amount | None:
    if isinstance(thing, Figure):
        return of_figure(thing, assessment)
    quantity = Quantity.parse(thing) if isinstance(thing, str) else amount_of(thing)
    if quantity is None:
        return None
    places = places_of([thing.at if isinstance(thing, RowResult) else quantity.at])
    licensed = isinstance(thing, Given) and thing.licensed
    return Amount(Text.of(getattr(thing, "name", "")), quantity, places, licensed)


def _summed(things: Any, unit: str | None, scope: Scope) -> Amount | None:
    assessment, parts = scope.names["assessment"], list[Amount]()
    for thing in listed(things):
        if part := _one(thing, assessment):
            unit = unit or part.quantity.unit
            water = not isinstance(thing, Row | RowResult) or is_water(thing, assessment.results)
            if quantity := in_unit(part.quantity, unit, water and unit in ("t", "m3")):
                parts.append(replace(part, quantity=Quantity(quantity.to(unit), unit)))
    if not (parts and unit):
        return None
    parts.sort(key=lambda part: -abs(part.quantity.value))
    return _joined(Quantity(sum(part.quantity.value for part in parts), unit), parts)


def _joined(quantity: Quantity, parts: list[Amount]) -> Amount:
    places = places_of(place for part in parts for place in part.places)
    return Amount(parts[0].name, quantity, places, any(part.licensed for part in parts))


def _formula(term: Term, scope: Scope) -> Amount | None:
    at, formula, parts = term.at("formula"), term.formula or "", dict[str, Amount]()
    for name in _NAME.findall(formula):
        if name == "days":
            part = period_length(scope.inputs.study)
        else:
            part = _summed(scope(Route(name, at)), None, scope)
        if part is None or ("/" in formula and not part.quantity.base):
            return None
        parts[name] = part
    value = evaluate(formula, {name: part.quantity for name, part in parts.items()}, at)
    unit = term.unit or value.unit
    return _joined(Quantity(value.to(unit), unit), list(parts.values())) if parts else None
