"""A standard's figures for an average, each the weighted mean of its members'."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from epdpress.model.quantity import Quantity
from epdpress.model.standard import Member
from epdpress.model.text import Text
from epdpress.rules.figures import Figure, Given

_Own = tuple[Member, Figure]


def mean_figures(members: Sequence[Member], figures: Iterable[Iterable[Figure]]) -> Iterator[Figure]:
    """An amount that some members lack counts as 0 for them, as its rows do. A ratio does not."""
    found: dict[str, list[_Own]] = {}
    for member, own in zip(members, figures, strict=True):
        for figure in own:
            found.setdefault(figure.id, []).append((member, figure))
    for pairs in found.values():
        first = pairs[0][1]
        ratio = "/" in first.unit or first.quantity.fits("1")
        if (ratio or len(pairs) == len(members)) and all(x.value == first.value for _, x in pairs):
            yield first
        else:
            yield _mean(pairs, sum(member.share for member, _ in pairs) if ratio else 1)


def corrected(
    averaged: Mapping[str, Figure], members: Sequence[Member], figures: Sequence[Mapping[str, Figure]]
) -> dict[str, Figure]:
    """Those that the averaged inputs get wrong: a product or a quotient of means is no mean."""
    found = {}
    for name, figure in averaged.items():
        pairs = [(member, own[name]) for member, own in zip(members, figures, strict=True) if name in own]
        # A numbered figure may be of another row in each member.
        kinds = {(x.unit, x.title) for x in (figure, *(x for _, x in pairs))}
        if len(pairs) == len(members) and len(kinds) == 1:
            mean = _mean(pairs, 1)
            if not math.isclose(mean.value, figure.value, rel_tol=1e-9, abs_tol=1e-12):
                found[name] = mean
    return found


def _mean(pairs: Sequence[_Own], whole: float) -> Figure:
    given = (
        Given(
            f"x_{{{n}}}",
            Text.of(f"{member.label} (w = {member.share / whole:.6g})"),
            Quantity(figure.value, figure.unit, figure.quantity.at),
            licensed=figure.licensed,
        )
        for n, (member, figure) in enumerate(pairs, 1)
    )
    return replace(
        pairs[0][1],
        value=sum(member.share * figure.value for member, figure in pairs) / whole,
        formula=r"\bar{x} = \sum_i w_i \, x_i",
        inputs=tuple(given),
        licensed=any(figure.licensed for _, figure in pairs),
    )
