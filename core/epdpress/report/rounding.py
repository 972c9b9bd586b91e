"""An assessment with no more digits than may be published, where it rests on licensed data.

Documents and downloads are made from this one, so neither the core nor a plugin can print further digits.
"""

import math
import re
from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from epdpress.model.analysis import Analysis, Sensitivity, UncertaintyRange, tenths
from epdpress.model.numbers import Rounded, significant
from epdpress.model.quantity import Quantity
from epdpress.model.results import Impact, Normalized, Result, Results
from epdpress.model.text import Text
from epdpress.report import cells
from epdpress.rules.assessment import Assessment
from epdpress.rules.checks import Check
from epdpress.rules.figures import Figure

# Not part of a name or of a clause such as 4.3.5.
_NUMBER = re.compile(r"(?<![0-9A-Za-z.])[0-9]+(?:\.[0-9]+)?(?:[eE][-+]?[0-9]+)?(?!\.?[0-9])")


def rounded(exact: Assessment, nudged: Assessment) -> Assessment:
    """`nudged` is the study with its licensed factors moved a little. What follows them rests on them."""
    results, others = exact.results, {check.id: check for check in nudged.checks}
    secret = {name for name, figure in exact.figures.items() if figure.licensed}
    return replace(
        exact,
        results=_solved(results, nudged.results),
        figures={name: _figure(figure, nudged.figures.get(name)) for name, figure in exact.figures.items()},
        checks=tuple(_check(check, others.get(check.id), secret) for check in exact.checks),
        analysis=exact.analysis and _analysis(exact.analysis, results.impacts),
    )


def _solved(exact: Results, nudged: Results) -> Results:
    return replace(
        exact,
        impacts={name: _impact(impact, exact, nudged) for name, impact in exact.impacts.items()},
        normalized=tuple(map(_normalized, exact.normalized)),
        beside={stage: _solved(own, nudged.beside.get(stage, own)) for stage, own in exact.beside.items()},
    )


def _result(result: Result) -> Result:
    return replace(result, value=Rounded(result.value))


def _results(results: Mapping[str, Result]) -> dict[str, Result]:
    return {name: _result(result) for name, result in results.items()}


def _impact(impact: Impact, exact: Results, nudged: Results) -> Impact:
    """An open data set that supplies a licensed one is left out, since its part tells a licensed amount."""
    others = nudged.impacts[impact.indicator.id].processes
    processes = {
        name: value
        for name, value in impact.processes.items()
        if exact.datasets[name].licensed
        or impact.indicator.licensed
        or math.isclose(value, others.get(name, math.nan), rel_tol=1e-12)
    }
    # A tag may hold one row, whose result beside its amount is a data set's unit score.
    impact = replace(impact, tags={}, untagged=None)
    return replace(
        impact,
        total=_result(impact.total),
        stages=_results(impact.stages),
        beside=_results(impact.beside),
        subtotals=_results(impact.subtotals),
        processes=processes,
    )


def _normalized(found: Normalized) -> Normalized:
    return replace(
        found,
        lines=tuple(replace(line, result=_result(line.result)) for line in found.lines),
        groups=tuple((name, _result(result)) for name, result in found.groups),
        score=found.score and _result(found.score),
    )


def _follows(own: Quantity, nudged: Quantity | None) -> bool:
    return nudged is None or not math.isclose(own.value, nudged.value, rel_tol=1e-12)


def _figure(figure: Figure, nudged: Figure | None) -> Figure:
    others = {
        (given.symbol, given.name, n): given.quantity for n, given in enumerate((nudged or figure).inputs)
    }
    inputs = tuple(
        replace(given, quantity=_cut(given.quantity, given.quantity.unit))
        if nudged is None or _follows(given.quantity, others.get((given.symbol, given.name, n)))
        else given
        for n, given in enumerate(figure.inputs)
    )
    follows = _follows(figure.quantity, nudged.quantity if nudged else None)
    note = _words(figure.note, nudged.note if nudged else None)
    return replace(figure, inputs=inputs, note=note, value=Rounded(figure.value) if follows else figure.value)


def _words(own: Text | None, nudged: Text | None) -> Text | None:
    """With three digits in each number that is not also in the other text."""

    def cut(text: str, other: str) -> str:
        # In another sentence, a whole number may be a year or a count.
        alike, fixed = _NUMBER.sub("", text) == _NUMBER.sub("", other), set(_NUMBER.findall(other))

        def one(match: re.Match[str]) -> str:
            kept = match[0] in fixed or (match[0].isdigit() and not alike)
            return (
                match[0]
                if kept or Rounded(float(match[0])) == float(match[0])
                else significant(float(match[0]))
            )

        return _NUMBER.sub(one, text)

    other = nudged or Text.of("")
    return own and Text(cut(own.zh, other.zh), cut(own.en, other.en))


def _check(check: Check, nudged: Check | None, secret: set[str]) -> Check:
    """The margin follows from the value and the limit, so it is rounded or withheld with them."""
    check = replace(
        check,
        detail=_words(check.detail, nudged.detail if nudged else None),
        value_text=_words(check.value_text, nudged.value_text if nudged else None),
        limit_text=_words(check.limit_text, nudged.limit_text if nudged else None),
    )
    value, limit = check.value, check.limit
    if value and value.figure in secret:
        check, value = replace(check, value=None, value_text=cells.LICENSED.text), None
    follows = value is not None and _follows(value, nudged.value if nudged else None)
    if limit is None:
        return replace(check, value=_cut(value, value.unit)) if value and follows else check
    others = dict(nudged.limit) if nudged and nudged.limit else {}
    bounds = {key: bound for key, bound in limit if bound and _follows(bound, others.get(key))}
    # It takes further digits where three would put the value on the limit, or on its other side.
    for digits in range(Rounded.DIGITS, 12):
        shown = _cut(value, limit.unit, digits) if value and follows else value
        within = limit.model_copy(update={key: _cut(x, x.unit, digits) for key, x in bounds.items()})
        if not (value and shown) or np.sign(within.margin(shown)) == np.sign(limit.margin(value)):
            return replace(check, value=shown, limit=within)
    return check


def _cut(amount: Quantity, unit: str, digits: int = Rounded.DIGITS) -> Quantity:
    value = float(significant(amount.value if unit == amount.unit else amount.to(unit), digits))
    return replace(amount, value=Rounded(value) if digits == Rounded.DIGITS else value, unit=unit)


def _analysis(analysis: Analysis, exact: Mapping[str, Impact]) -> Analysis:
    totals, simulation = {name: impact.total.value for name, impact in exact.items()}, analysis.simulation
    if simulation:
        spreads = {name: _range(spread, totals[name]) for name, spread in simulation.spreads.items()}
        simulation = replace(simulation, spreads=spreads)
    scenarios = (
        replace(each, totals=_results(each.totals), stages={k: _results(v) for k, v in each.stages.items()})
        for each in analysis.scenarios
    )
    swings = (_sensitivity(swing, totals) for swing in analysis.swings)
    return replace(analysis, scenarios=tuple(scenarios), simulation=simulation, swings=tuple(swings))


def _range(spread: UncertaintyRange, total: float) -> UncertaintyRange:
    """Counted from the rounded total. Else each percentile, less its known deviation, would narrow it."""

    def moved(value: float) -> float:
        return Rounded(total) + Rounded(value - total)

    ends = [moved(edge) for edge in (*spread.edges[:1], *spread.edges[-1:])]
    return replace(
        spread,
        mean=Rounded(moved(spread.mean)),
        sd=Rounded(spread.sd),
        percentiles={point: Rounded(moved(value)) for point, value in spread.percentiles.items()},
        edges=tuple(np.linspace(ends[0], ends[1], len(spread.edges)).tolist()) if ends else (),
        unstated=tenths(spread.unstated) / 10,
    )


def _sensitivity(swing: Sensitivity, totals: Mapping[str, float]) -> Sensitivity:
    """Only its distance from the total is shown, which the total's rounding must not alter."""
    low, high = (
        end and {name: value - totals[name] + Rounded(totals[name]) for name, value in end.items()}
        for end in (swing.at_low, swing.at_high)
    )
    return replace(swing, at_low=low, at_high=high)
