"""Comparison with the base year and with the last release."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from epdpress.model.process import Row
from epdpress.model.quantity import Quantity
from epdpress.model.text import Text, fold
from epdpress.rules.assessment import Assessment
from epdpress.rules.functions import listed
from epdpress.rules.scope import Scope
from epdpress.validation.ledger import Amount, Ledger, total
from epdpress.validation.schema import BaseYear
from epdpress.validation.terms import of_figure
from epdpress.validation.unit_process import UnitProcess, climate_indicator

_BASE = "base/"
_OF_BASE = Text("基期的同一数值", "that of the base year")


@dataclass(frozen=True)
class LastRelease:
    version: str
    # Its results.json.
    results: Mapping[str, Any]

    def of_member(self, label: str) -> "LastRelease | None":
        """Without a label, that of a single study."""
        if "range" not in self.results:
            return None if label else self
        found = self.results["range"]["members"].get(label)
        return LastRelease(self.version, found) if found else None


def base_figures(assessment: Assessment, ledger: Ledger) -> None:
    """Totals follow the output, so only rates are compared."""
    figures = assessment.figures
    told = {finding.at for finding in ledger.findings if finding.rule == "base-year-rows"}
    for name, before in figures.items():
        now = figures.get(name.replace(_BASE, "", 1)) if _BASE in name else None
        if now and "/" in now.unit and now.value > 0:
            one, other = of_figure(now, assessment), of_figure(before, assessment)
            if told.isdisjoint(one.places):
                ledger.hold("base-year", now.id, one, replace(other, name=_OF_BASE))


def _by_name(rows: Iterable[object]) -> dict[tuple[object, ...], list[Row]]:
    found: dict[tuple[object, ...], list[Row]] = defaultdict(list)
    for row in rows:
        if isinstance(row, Row) and row.amount.value > 0:
            found[fold(row.name.en), row.amount.dimension, getattr(row, "fate", None)].append(row)
    return found


def base_rows(rule: BaseYear, scope: Scope, ledger: Ledger) -> None:
    assessment = scope.names["assessment"]
    outputs = (assessment.figures.get(name) for name in (rule.output, _BASE + rule.output))
    made = [of_figure(figure, assessment) for figure in outputs if figure and figure.value]
    if len(made) < 2 or ledger.hold("base-year-output", "", made[0], replace(made[1], name=_OF_BASE)):
        return
    growth = made[0].quantity.base / made[1].quantity.base
    before = _by_name(listed(scope(rule.before)))
    name = Text("基期用量按本期产量折算", "the base year's at this year's output")
    for key, rows in _by_name(listed(scope(rule.now))).items():
        scaled = (replace(row.amount, value=row.amount.value * growth) for row in before.get(key, ()))
        if expected := total(name, scaled, rows[0].amount.unit):
            ledger.hold(
                "base-year-rows", rows[0].name, total(rows[0].name, (row.amount for row in rows)), expected
            )


def last_release(
    last: LastRelease, units: Sequence[UnitProcess], assessment: Assessment, ledger: Ledger
) -> None:
    """Each row for one unit of its process's product, so that a slip is not told all up its chain."""
    before: dict[tuple[str, ...], float] = defaultdict(float)
    for old in last.results.get("rows", ()):
        before[old["process"], old["kind"], old["name"]["en"], old["unit"]] += old["amount"]
    then = Text("版本 {version} 中的同一数值", "that of release {version}").format(version=last.version)
    count = len(ledger.findings)
    for unit in units:
        now = defaultdict(list)
        for row in unit.rows:
            if (
                row.scaled.value > 0
                and before.get(key := (row.process, row.kind, row.name.en, row.scaled.unit), 0) > 0
            ):
                now[key].append(row)
        functions = [key for key in now if key[1] in ("product", "treats")]
        for key in (key for key in now if functions and key not in functions):
            made = now[functions[0]][0]
            name = Text("每 {unit} {product}的“{row}”", "'{row}' for 1 {unit} of {product}")
            name = name.format(row=now[key][0].name, unit=made.scaled.unit, product=made.name)
            rates = (Quantity(row.scaled.value / made.scaled.value, key[3], row.at) for row in now[key])
            old = Quantity(before[key] / before[functions[0]], key[3])
            ledger.hold("last-release", f"{unit.id} {key[2]}", total(name, rates), Amount(then, old))
    if len(ledger.findings) == count:
        _last_result(last, assessment, then, ledger)


def _last_result(last: LastRelease, assessment: Assessment, then: Text, ledger: Ledger) -> None:
    """For what no row shows, such as a supplier's factor."""
    results, old_unit = assessment.results, last.results.get("functional_unit", {})
    climate, unit = climate_indicator(results), results.functional_unit.amount
    old = last.results.get("impacts", {}).get(climate)
    if climate and old and (unit.value, unit.unit) == (old_unit.get("amount"), old_unit.get("unit")):
        impact, licensed = results.impacts[climate], bool(results.licensed)
        now = Amount(impact.indicator.name, Quantity(impact.total.value, "kg CO2e"), (), licensed)
        ledger.hold(
            "last-release", "result", now, Amount(then, Quantity(old["total"], "kg CO2e"), (), licensed)
        )
