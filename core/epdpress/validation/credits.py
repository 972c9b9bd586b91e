"""Credits and offsets that hide a burden."""

from collections.abc import Sequence

from epdpress.model.quantity import Quantity
from epdpress.model.results import RowResult
from epdpress.model.text import Text
from epdpress.rules.classifiers import is_offset
from epdpress.validation.ledger import Amount, Ledger, total
from epdpress.validation.unit_process import UnitProcess, of_row, substance


def credits(units: Sequence[UnitProcess], ledger: Ledger) -> None:
    for unit in units:
        for row in unit.rows:
            _row(unit, row, ledger)
    if units and units[0].climate:
        _substitutes(units, ledger)
        _in_all(units, ledger)


def _row(unit: UnitProcess, row: RowResult, ledger: Ledger) -> None:
    if row.amount.figure or not row.at:
        return  # The standard's own formula gave it.
    stated = of_row(row).stated
    lowers = unit.burden(row) < 0 and row.kind not in ("product", "treats")
    if row.kind == "emission" or lowers:
        ledger.tried("offset")
    if lowers and is_offset(row):
        what = Text("{row}似为碳抵消，却冲减了结果", "{row} looks like an offset, yet lowers the result")
    elif row.kind == "emission" and row.amount.value < 0 and _shows(row, unit):
        what = Text("{row}是负的排放，冲减了结果", "{row} is a negative emission, which lowers the result")
    elif lowers and row.kind == "resource" and row.record.at() and not (unit.typed or unit.process.at()):
        what = Text(
            "{row}是工厂自身的碳吸收，冲减了结果",
            "{row} is an uptake by the plant itself, which lowers the result",
        )
    elif lowers and row.kind in ("input", "waste") and _below_nothing(row, unit):
        what = Text(
            "{row}的碳足迹为负，冲减了结果", "{row} has a footprint below nothing, which lowers the result"
        )
    else:
        return
    cure = Text(
        "购买的抵消不得计入清单，应单独披露；碳吸收请列于 resources，替代的产品请列于 avoided",
        "disclose an offset apart, and put an uptake under resources or a substitute under avoided",
    )
    ledger.add("offset", f"{unit.id} {row.name}", "unlikely", what.format(row=stated.text), cure, stated)


def _shows(row: RowResult, unit: UnitProcess) -> bool:
    """Ours: by a thousandth of some result. A net load, outlet less intake, may be just below 0."""
    impacts = unit.results.impacts
    return any(
        abs(slope) > abs(impacts[name].total.value) / 1000 for name, slope in row.sensitivities.items()
    )


def _below_nothing(row: RowResult, unit: UnitProcess) -> bool:
    """A supplier's figure that takes up more CO2 than if the material were pure carbon."""
    supplier = unit.results.datasets.get(row.provider or "")
    given = bool(supplier and supplier.process.impacts and not supplier.library)
    return given and row.scaled.fits("kg") and -unit.burden(row) > row.scaled.base * 44 / 12


def _substitutes(units: Sequence[UnitProcess], ledger: Ledger) -> None:
    """Recovered material that is credited as one of the system's own inputs, beyond what it buys of that."""
    rows = [row for unit in units for row in unit.of("input", "avoided") if row.amount.fits("kg")]
    rows = [row for row in rows if row.in_total]
    for row in (row for row in rows if row.kind == "avoided" and not row.amount.figure):
        bought = [other for other in rows if other.kind == "input" and other.provider == row.provider]
        name = Text("每功能单位消耗的“{id}”", "what one functional unit uses of '{id}'").format(
            id=row.provider
        )
        used = total(name, (Quantity(other.scaled.base, "kg", other.at) for other in bought))
        name = Text("每功能单位抵扣的“{name}”", "what it is credited with for '{name}'").format(name=row.name)
        if used:
            credited = Amount.typed(name, Quantity(row.scaled.base, "kg", row.at))
            ledger.hold("substitution", f"{row.process} {row.name}", credited, used)


def _in_all(units: Sequence[UnitProcess], ledger: Ledger) -> None:
    results, climate = units[0].results, units[0].climate or ""
    net, licensed = results.impacts[climate].total.value, bool(results.licensed)
    parts = {"avoided": list[Quantity](), "uptake": list[Quantity]()}
    for unit in units:
        for row in unit.rows:
            kind = "uptake" if substance(row).startswith("carbon-dioxide-uptake") else row.kind
            if kind in parts and unit.burden(row) < 0:
                parts[kind].append(Quantity(-unit.burden(row), "kg CO2e", row.at))
    credited, taken_up = (sum(part.value for part in found) for found in parts.values())
    if credit := total(Text("替代产品的抵扣", "the credits for avoided products"), parts["avoided"]):
        gross = Quantity(max(net + credited + taken_up, 0), "kg CO2e")
        before = Amount(Text("抵扣前的气候变化结果", "the climate result before them"), gross, (), licensed)
        if ledger.hold("credits", "", Amount(credit.name, credit.quantity, credit.places, licensed), before):
            return
    # Wood and crops do leave the gate with more carbon than their making released.
    reference = results.functional_unit.amount
    stored = min(taken_up, reference.base * 44 / 12) if reference.fits("kg") else taken_up
    lowest = min(
        (row for unit in units for row in unit.rows if row.kind != "product"),
        key=units[0].burden,
        default=None,
    )
    name = Text("不计产品固碳的气候变化结果", "the climate result without carbon in the product")
    places = (lowest.at,) if lowest and lowest.at else ()
    ledger.hold("negative-total", "", Amount(name, Quantity(net + stored, "kg CO2e"), places, licensed))
