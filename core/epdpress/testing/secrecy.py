"""Whether a study that publishes results only keeps its recipe."""

import math
import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from epdpress.inputs.rewrite import rewritten
from epdpress.inputs.targets import STUDY, Route
from epdpress.model.quantity import Quantity
from epdpress.model.standard import Inputs
from epdpress.model.text import Text
from epdpress.report.blocks import Series
from epdpress.rules.assessment import Assessment
from epdpress.testing.trial import Trial, check, page, parts
from epdpress.testing.variation import spelt, typed, with_choices_made, with_most

_SUPPLIER = "Zqxj Supplies"
# Amounts and prices. A density or a temperature describes the product, and may be shown.
_AMOUNTS = ("kg", "m3", "MJ", "tkm", "item", "CNY", "CNY/kg", "CNY/m3", "CNY/MJ")
_NUMBER = re.compile(r"[0-9]+(?:,[0-9]{3})*(?:\.[0-9]+)?(?:[eE][-+]?[0-9]+)?")
# What rounding to three digits can do.
_ROUNDING = 0.0051


@check
def results_only_hides_amounts(trial: Trial) -> Iterator[str]:
    """No page shows an amount, a price, a supplier, evidence, or a figure that is not `public`."""
    for label, loaded in trial.studies():
        inputs = rewritten(with_choices_made(loaded), {(STUDY, "disclosure"): "results-only"})
        if found := list(_leaks(trial, inputs, 0.618)):
            # Among thousands of numbers one may follow an amount by chance, but hardly twice.
            again = set(_leaks(trial, inputs, 0.414))
            yield from (f"{label}: {leak}" for leak in found if leak in again)


def _leaks(trial: Trial, inputs: Inputs, stride: float) -> Iterator[str]:
    """Each amount is lowered by 3 to 20 %. `stride` spreads the amounts over that range."""
    # A number may equal an amount by chance. One that also follows it, in the same place, shows it.
    values: dict[Route, object] = {
        route: replace(value, value=value.value * (0.97 - 0.17 * (n * stride % 1)), formula="", uses=())
        for n, (route, value) in enumerate(typed(inputs, "processes"))
        if isinstance(value, Quantity) and not value.fits("1")
        if spelt(inputs, tuple(step for step in route if isinstance(step, str))) not in trial.published
    }
    for n, process in enumerate(inputs.study.processes):
        if process.impacts:
            values[STUDY, "processes", n, "name"] = Text.of(_SUPPLIER)
    one, other = trial.calculate(inputs), trial.calculate(with_most(trial, inputs, values))
    editions = [trial.edition(found, confidential=False) for found in (one, other)]
    shown, moved = (dict(parts((*edition.documents, edition.entry))) for edition in editions)
    numbers = [(at, _numbers(node), _numbers(moved.get(at))) for at, node in shown.items()]
    numbers = [(at, old, new) for at, old, new in numbers if old != new]
    for name, pair in _secrets(one, other):
        for place, old, new in numbers:
            if any(_near(found, pair, _ROUNDING) for found in zip(old, new, strict=False)):
                yield f"{page(place)} shows {name}; mark it confidential"
    for place, node in moved.items():
        if isinstance(node, Text) and _SUPPLIER in node.zh + node.en:
            yield f"{page(place)} names a supplier; mark it confidential"
    for file in editions[0].files.values():
        if isinstance(file, Path) and file.suffix.lower() not in (
            ".png",
            ".jpg",
            ".jpeg",
            ".gif",
            ".webp",
        ):
            yield f"the evidence {file.name} is published; link to it with cells.files"


def _numbers(node: object) -> list[float]:
    if isinstance(node, Series):
        return [abs(value or 0) for value in node.values]
    words = f"{node.en} {node.zh}" if isinstance(node, Text) else ""
    return [float(found.replace(",", "")) for found in _NUMBER.findall(words)]


def _near(ones: tuple[float, float], others: tuple[float, float], within: float) -> bool:
    return all(math.isclose(a, abs(b), rel_tol=within) for a, b in zip(ones, others, strict=True))


def _secrets(one: Assessment, other: Assessment) -> Iterator[tuple[str, tuple[float, float]]]:
    """Those that differ between the two, and that the standard does not order published."""
    public, secret = (
        [(name, (abs(old[name]), abs(new[name]))) for name in old if name in new]
        for old, new in (
            map(kind, (one, other)) for kind in (lambda a: dict(_public(a)), lambda a: dict(_own(a)))
        )
    )
    for name, pair in secret:
        moves = not math.isclose(*pair, rel_tol=4 * _ROUNDING)
        if moves and not any(_near(pair, known, 2 * _ROUNDING) for _, known in public):
            yield name, pair


def _own(found: Assessment) -> Iterator[tuple[str, float]]:
    for row in found.results.rows:
        if row.row:
            yield f"the amount of '{row.name.en}' at {row.at}", row.amount.value
            if row.kind == "input":
                yield f"the amount of '{row.name.en}' at {row.at}, per functional unit", row.scaled.value
            if price := getattr(row.row, "price", None):
                yield f"the price at {row.at}", price.value
    given_by_study = {(x.at, x) for _, x in typed(found.inputs) if isinstance(x, Quantity)}
    for figure in found.figures.values():
        yield f"the figure {figure.id}, which is not public", figure.value
        for given in figure.inputs:
            if (given.quantity.at, given.quantity) in given_by_study and any(
                map(given.quantity.fits, _AMOUNTS)
            ):
                yield f"'{given.name.en}' at {given.quantity.at}", given.quantity.value


def _public(found: Assessment) -> Iterator[tuple[str, float]]:
    yield from ((f"figure {name}", f.value) for name, f in found.figures.items() if f.public)
    yield from ((f"check {c.id}", c.value.value) for c in found.checks if c.public and c.value)
    for name, impact in found.results.impacts.items():
        yield name, impact.total.value
        yield from ((f"{name} {stage}", result.value) for stage, result in impact.all_stages.items())
