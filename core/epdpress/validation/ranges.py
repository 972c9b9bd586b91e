"""Physical bounds and usual ranges, by the kind of figure."""

import re
from collections.abc import Iterable, Sequence

from epdpress.library.names import kind_of_name, nearest_fuel
from epdpress.model.fields import Record
from epdpress.model.process import Transport
from epdpress.model.quantity import Quantity
from epdpress.model.text import Text
from epdpress.rules.assessment import Assessment
from epdpress.validation.ledger import Amount, Ledger, places_of
from epdpress.validation.schema import Rule
from epdpress.validation.terms import of_figure
from epdpress.validation.unit_process import UnitProcess

_ROAD = re.compile("truck|lorry|road|van\\b|货车|卡车|公路|汽车", re.IGNORECASE)
_STEAM = re.compile("蒸汽|蒸气|steam", re.IGNORECASE)
_FOOTPRINTS = {
    "kg": "footprint-mass",
    "m3": "footprint-volume",
    "m2": "footprint-area",
    "MJ": "footprint-energy",
    "tkm": "footprint-freight",
}


def typed_figures(found: Iterable[Record], ledger: Ledger) -> None:
    for record in found:
        if isinstance(record, Transport) and record.distance.value:
            name = Text("“{by}”的运距", "the distance by '{by}'").format(by=record.by)
            rule = "road-distance" if _ROAD.search(record.by) else "distance"
            ledger.hold(rule, record.by, Amount.typed(name, record.distance))
        value = vars(record).get("heating_value")
        if isinstance(value, Quantity) and value.value > 0:
            owner = vars(record).get("name") or vars(record).get("id")
            _heating_value(Text.of(owner) if owner else None, value, ledger)


def _heating_value(owner: Text | None, value: Quantity, ledger: Ledger) -> None:
    name = (
        Text("“{name}”的热值", "the heating value of '{name}'")
        if owner
        else Text("热值", "the heating value")
    )
    typed = Amount.typed(name.format(name=owner), value)
    fuel = nearest_fuel(owner)
    if ledger.hold("heating-value" if value.fits("MJ/kg") else "heating-value-volume", owner or "", typed):
        return
    if owner and kind_of_name(owner) == "heat" and _STEAM.search(f"{owner.zh} {owner.en}"):
        ledger.hold("steam-heat", owner, typed)
    elif fuel and value.fits(f"MJ/{fuel.unit}"):
        default = Text("{name}的缺省热值", "the default for {name}").format(name=fuel.name)
        ledger.hold(
            "fuel-heating-value",
            owner,
            typed,
            Amount(default, Quantity(fuel.heating_value, f"MJ/{fuel.unit}")),
        )


def footprints(units: Sequence[UnitProcess], ledger: Ledger) -> None:
    """A supplier's odd footprint makes its customers' odd too, and tells more than theirs."""
    trial = Ledger(ledger.rules, None)
    odd = {unit.id for unit in units if _footprint(unit, trial)}
    customers = {u.id for u in units if any(row.provider in odd and row.provider != u.id for row in u.rows)}
    # In a loop, each is another's customer.
    for unit in (unit for unit in units if unit.id not in customers or odd <= customers):
        _footprint(unit, ledger)


def _footprint(unit: UnitProcess, ledger: Ledger) -> bool:
    """The climate result of one unit of a process's product, with its supply chain."""
    drawn = [row for row in unit.of("product", "treats") if row.scaled.value]
    kind = next((name for name in _FOOTPRINTS if drawn and drawn[0].scaled.fits(name)), None)
    if not (kind and unit.climate):
        return False
    made, others = drawn[0], [row for row in unit.rows if row.kind not in ("product", "treats")]
    value = Quantity(made.burdens.get(unit.climate, 0.0) / made.scaled.to(kind), f"kg CO2e/{kind}")
    weightiest = sorted(others, key=lambda row: -abs(unit.burden(row)))[:1]
    name = Text("“{name}”的碳足迹", "the footprint of '{name}'").format(name=made.name)
    places = places_of(row.at for row in (*weightiest, made))
    found = Amount(name, value, places, made.licensed)
    if ledger.hold(_FOOTPRINTS[kind], unit.id, found):
        return True
    # A small figure is no surprise for water, for a treatment, or for only a part of the chain.
    whole = (
        not (any(row.cut_off for row in others) or unit.meters_alone)
        and unit.results.impacts[unit.climate].total.status == "complete"
    )
    if unit.typed and whole and value.value > 0 and made.kind == "product" and id(made) not in unit.waters:
        return kind in ("kg", "m2", "MJ") and ledger.hold(f"{_FOOTPRINTS[kind]}-low", unit.id, found)
    return False


def figures(assessment: Assessment, ledger: Ledger) -> None:
    """A figure against the range that its formula declares, and a result against its limit."""
    for own in assessment.figures.values():
        if usual := own.usual:
            name, source = f"usual-{own.id}", own.usual_source
            ledger.rules[name] = Rule.model_construct(id=name, title=own.title, usual=usual, source=source)
            ledger.hold(name, "", of_figure(own, assessment))
    for check in assessment.checks:
        if not (check.value and check.limit and check.status == "pass"):
            continue
        figure = assessment.figures.get(check.value.figure)
        value = of_figure(figure, assessment) if figure else Amount.typed(check.title, check.value)
        least, most = check.limit.at_least or check.limit.above, check.limit.at_most or check.limit.below
        if least and not most and least.unit == "%" and least.value <= 100:
            ledger.hold("share", check.id, value)
        elif most and check.value.value > 0 and "/" in most.unit and not least:
            limit = Amount(Text("标准限值", "the standard's limit"), Quantity(most.value, most.unit))
            ledger.hold("far-below-limit" if figure else "test-result", check.id, value, limit)
