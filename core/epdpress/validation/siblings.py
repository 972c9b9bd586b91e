"""A member of a range beside the others. Quartiles, so that one slip does not move the yardstick."""

import statistics
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace

from epdpress.model.quantity import Quantity
from epdpress.model.text import Text
from epdpress.rules.assessment import Assessment
from epdpress.validation.ledger import Amount, Ledger, total

# Of fewer, no quartile says what is usual.
FEWEST = 4
# A row whose upper quartile is more than this many times its lower one differs by design.
_WIDEST = 2
_Key = tuple[object, ...]


def _amounts(assessment: Assessment) -> Iterator[tuple[_Key, Amount]]:
    """Its rows, and last its main result, each for one unit of the functional unit."""
    results, unit = assessment.results, assessment.results.functional_unit.amount
    per = Text("每 {unit} 的“{name}”", "'{name}' per {unit}")
    rows = defaultdict(list)
    for row in results.rows:
        if row.scaled.value > 0 and row.kind not in ("product", "treats", "impacts"):
            rows[unit, row.process, row.kind, row.name, row.scaled.unit].append(row)
    for key, alike in rows.items():
        scaled = (replace(row.scaled, at=row.amount.at or row.at) for row in alike)
        if amount := total(per.format(unit=unit, name=alike[0].name), scaled):
            yield key, amount
    impact = assessment.headline
    if impact.total.value > 0:
        weights = ((row.contributions.get(impact.indicator.id), row) for row in results.rows)
        largest = max(
            ((abs(part.value), n, row) for n, (part, row) in enumerate(weights) if part), default=None
        )
        at = largest and (largest[2].amount.at or largest[2].at)
        value = Quantity(impact.total.value, "kg CO2e" if impact.indicator.climate else "1")
        yield (unit,), Amount(impact.indicator.name, value, (at,) if at else (), bool(results.licensed))


class Siblings:
    def __init__(self, members: Iterable[Assessment]) -> None:
        self._own = {id(member.results): list(_amounts(member)) for member in members}
        values = defaultdict(list)
        for amounts in self._own.values():
            for key, amount in amounts:
                values[key].append(amount.quantity.value)
        self._quartiles = {
            key: (statistics.quantiles(found, method="inclusive"), len(found))
            for key, found in values.items()
            if len(found) >= FEWEST
        }

    def compare(self, assessment: Assessment, ledger: Ledger, label: str) -> None:
        """A row that stands out explains a result that does."""
        told = False
        for key, amount in self._own[id(assessment.results)]:
            if key not in self._quartiles:
                continue
            ((low, middle, high), count), is_row = self._quartiles[key], len(key) > 1
            # Among few members, the odd one has a part in its own quartile.
            if count < 2 * FEWEST:
                low = high = middle
            if (is_row and high > _WIDEST * low) or (told and not is_row):
                continue
            usual = min(max(amount.quantity.value, low), high)
            name = Text("同系列成员的通常值", "what is usual among the range's members")
            others = Amount(name, replace(amount.quantity, value=usual, at=None), (), amount.licensed)
            rule, about = ("range-rows", f"{label} {key[1]} {key[3]}") if is_row else ("range-result", label)
            told |= ledger.hold(rule, about, amount, others)
