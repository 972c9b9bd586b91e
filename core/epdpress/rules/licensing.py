"""Which published sums would give a licensed data set's own results away."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import TypeVar

import numpy as np

from epdpress.model.numbers import Rounded
from epdpress.model.results import Results, RowResult

K = TypeVar("K")
H = TypeVar("H", bound=Hashable)
# Of a sum's terms. A figure in full precision is taken to be this exact.
EXACT = 1e-9


def rests_on_licensed_data(results: Results) -> bool:
    """On a licensed library's data sets, or on the factors of its methods."""
    return bool(results.licensed) or any(impact.indicator.licensed for impact in results.impacts.values())


def is_rounded(results: Results) -> bool:
    return any(isinstance(impact.total.value, Rounded) for impact in results.impacts.values())


def remaining_errors(sums: Sequence[tuple[Mapping[H, float], float]]) -> dict[H, float]:
    """For each factor, the relative error left to a reader who solves the published sums for it.

    A sum is its terms, amount × factor, and the error of its rounding. With B the terms over that error,
    and a reader who knows each factor's order of magnitude alone, least squares leaves the variances
    diag (I + BᵀB)⁻¹. For exact sums that is 0 just where the rank of B settles the factor.
    """
    columns = {key: n for n, key in enumerate(dict.fromkeys(key for terms, _ in sums for key in terms))}
    matrix = np.zeros((len(sums), len(columns)))
    for row, (terms, error) in zip(matrix, sums, strict=True):
        if gross := sum(map(abs, terms.values())):
            row[[columns[key] for key in terms]] = np.array([*terms.values()]) / max(error, EXACT * gross)
    if not matrix.any():
        return dict.fromkeys(columns, 1.0)
    _, singular, directions = np.linalg.svd(matrix, full_matrices=False)
    known = (singular**2 / (1 + singular**2)) @ directions**2
    return dict(zip(columns, np.sqrt(np.clip(1 - known, 0, 1)).tolist(), strict=True))


def licensed_parts(results: Results, parts: Mapping[K, Iterable[RowResult]]) -> set[K]:
    """The keys of the sums of rows that must be withheld, since they would reveal licensed data.

    A part that rests on a single licensed data set, over its amount, is that data set's result, and several
    parts may be solved for one, with the stages' results too. Then all parts with licensed data go, since
    the total less the others would bring one back.
    """
    terms = {key: found for key, rows in parts.items() if (found := _terms(results, rows))}
    if any(len(found.keys() - {""}) < 2 for found in terms.values()):
        return set(terms)
    stages = [_terms(results, (r for r in results.rows if r.stage == s.id)) for s in results.stages]
    own = list(terms.values())
    return set(terms) if _solved(own) or _solved([*own, *stages]) - _solved(stages) else set()


def _terms(results: Results, rows: Iterable[RowResult]) -> dict[str, float]:
    """The amount of each licensed data set. What is reached through other processes counts as one, ''."""
    terms: dict[str, float] = defaultdict(float)
    for row in rows:
        if row.licensed and any(part.value for part in row.contributions.values()):
            dataset = results.datasets.get(row.provider or "")
            amount = -row.scaled.base if row.kind == "avoided" else row.scaled.base
            terms[dataset.id if dataset and dataset.licensed else ""] += amount
    return terms


def _solved(sums: Sequence[Mapping[str, float]]) -> set[str]:
    """By rank alone. Amounts are in any unit, so each data set's largest counts as one."""
    largest: dict[str, float] = defaultdict(float)
    for name, amount in (pair for terms in sums for pair in terms.items()):
        largest[name] = max(largest[name], abs(amount))
    even = [
        ({name: amount / largest[name] for name, amount in terms.items() if amount}, 0.0) for terms in sums
    ]
    return {name for name, error in remaining_errors(even).items() if name and error < 1e-6}
