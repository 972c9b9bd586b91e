"""The balances of mass, water, energy and carbon that hold for any unit process."""

from epdpress.library.names import kind_of_name
from epdpress.model.process import energy_content
from epdpress.model.quantity import Quantity
from epdpress.model.results import RowResult
from epdpress.model.text import Text
from epdpress.rules import classifiers
from epdpress.validation.ledger import Amount, Ledger, total
from epdpress.validation.unit_process import UnitProcess, substance, weighed

_CO2_PER_CARBON = 44 / 12
# Ours: a fuel whose CO2 would add less than this to the climate result is not worth a question.
_SLIGHT = 0.005
# Ours, in kg: more than blast furnace gas, the fuel that gives most.
_MOST_CO2_PER_MJ = 0.3
_PRODUCTS = Text("产量或处理量", "the output")
_ALL_IN = Text("投入总量", "all inputs")


def balances(unit: UnitProcess, ledger: Ledger) -> None:
    _mass(unit, ledger)
    _water(unit, ledger)
    _energy(unit, ledger)
    _power_sold(unit, ledger)
    _carbon(unit, ledger)


def _mass(unit: UnitProcess, ledger: Ledger) -> None:
    products = unit.of("product")
    # Neither items nor energy can be weighed, and a gas's volume tells too little.
    if not all(row.mass for row in products):
        return
    entering = unit.of("input", "resource", "treats")
    linked = any(weighed(row) and not row.cut_off and "uptake" not in substance(row) for row in entering)
    if (
        linked
        and not unit.meters_alone
        and not any(row.amount.fits("item") and not row.mass for row in entering)
    ):
        leaving = [*products, *(row for row in unit.dry("waste") if row.amount.fits("kg"))]
        out = unit.mass(Text("产品和固体废物", "the products and solid wastes"), leaving)
        # Steam is often typed without its water, and an ore or a crop without what nature gives.
        rule = "mass-balance" if _converts(unit) else "mass-source"
        # A standard also builds processes for its bookkeeping, whose products nobody typed.
        if (put_in := unit.mass(_ALL_IN, entering)) and (unit.typed or any(p.record.at() for p in products)):
            ledger.hold(rule, unit.id, out, put_in)
    if unit.materials and products:
        out = unit.mass(Text("产出总量", "all outputs"), unit.dry("product", "waste", "emission", "avoided"))
        ledger.hold("mass-loss", unit.id, unit.mass(Text("物料投入", "the materials"), unit.materials), out)


def _converts(unit: UnitProcess) -> bool:
    """Whether its materials are enough to be the stuff of its products, and no mere auxiliaries."""
    made = sum(row.mass.base for row in unit.of("product") if row.mass)
    return sum(row.mass.base for row in unit.materials if row.mass) >= made / 10


def _water(unit: UnitProcess, ledger: Ledger) -> None:
    if unit.wet("input", "resource", "treats"):
        leaving = unit.mass(Text("排水量", "the water discharged"), unit.wet("emission", "waste"))
        ledger.hold(
            "water-balance", unit.id, leaving, unit.mass(_ALL_IN, unit.of("input", "resource", "treats"))
        )


def _energy_of(row: RowResult, unit: UnitProcess) -> Quantity | None:
    joules = energy_content(row.amount, getattr(row.record, "heating_value", None))
    fuel = classifiers.fuel_of(row, unit.results) if joules is None and unit.is_fuel(row) else None
    if fuel and row.amount.fits(fuel.unit):
        joules = row.amount.to(fuel.unit) * fuel.heating_value
    return None if joules is None else Quantity(joules, "MJ", row.at)


def _energy(unit: UnitProcess, ledger: Ledger) -> None:
    parts = {id(row): _energy_of(row, unit) for row in unit.dry("input", "resource", "treats")}
    used = total(unit.named(Text("能源投入", "the energy inputs")), filter(None, parts.values()))
    functions = unit.of("product", "treats")
    if all(row.mass for row in functions):
        ledger.hold("energy-use", unit.id, used, unit.mass(_PRODUCTS, functions))
    if all(row.mass or id(row) in unit.waters for row in functions):
        power = (row for row in unit.of("input") if classifiers.kind_of(row, unit.results) == "electricity")
        bought = (Quantity(row.amount.to("kWh"), "kWh", row.at) for row in power if row.amount.fits("MJ"))
        rule = "electricity-use" if unit.of("product") else "treatment-energy"
        rule = "water-energy" if unit.wet("product", "treats") == functions else rule
        ledger.hold(
            rule,
            unit.id,
            total(unit.named(Text("用电量", "the electricity")), bought),
            unit.mass(_PRODUCTS, functions),
        )
    # Only where fuel is the source: a heat pump gives more than it takes, and a waste's heat is not known.
    others = (row for row in unit.dry("input", "resource", "treats") if not parts[id(row)])
    if used and unit.fuels and not any(unit.is_fuel(row) or row.kind != "input" for row in others):
        given = (_energy_of(row, unit) for row in unit.of("product", "avoided") if row.amount.fits("MJ"))
        made = total(unit.named(Text("能量产出", "the energy outputs")), filter(None, given))
        if all(row.amount.fits("MJ") for row in functions):
            ledger.hold("energy-balance", unit.id, made, used)


def _power_sold(unit: UnitProcess, ledger: Ledger) -> None:
    """Electricity that a plant is credited with must come of some heat. A waste's heat is not known."""
    power = {
        id(row) for row in unit.rows if row.row and classifiers.kind_of(row, unit.results) == "electricity"
    }
    rows = (row for row in unit.of("avoided") if id(row) in power and row.record.at())
    sold = total(
        unit.named(Text("外供电量", "the electricity credited")),
        filter(None, (_energy_of(row, unit) for row in rows)),
    )
    heats = (_energy_of(row, unit) for row in unit.dry("input", "resource") if id(row) not in power)
    heat = total(unit.named(Text("燃料和热力投入", "the fuels and heat")), filter(None, heats))
    if heat and not unit.of("treats"):
        ledger.hold("power-sold", unit.id, sold, heat)


def _unburnt(row: RowResult, unit: UnitProcess) -> Quantity | None:
    """The CO2 of burning a fuel, unless its data set holds that already."""
    fuel = classifiers.fuel_of(row, unit.results)
    if not (fuel and row.provider and (co2 := classifiers.combustion_co2(row, fuel))):
        return None
    climate = unit.results.impacts[unit.climate or ""].total
    if unit.burden(row) >= co2 / 2 or co2 < _SLIGHT * abs(climate.value):
        return None
    return Quantity(co2 * row.amount.base / row.scaled.base, "kg", row.at)


def _carbon(unit: UnitProcess, ledger: Ledger) -> None:
    stack = [row for row in unit.of("emission") if substance(row) == "carbon-dioxide-fossil"]
    name = Text("化石源 CO₂ 排放", "the fossil CO₂")
    emitted = unit.mass(name, stack)
    made = unit.of("product")
    # A refinery's fuel leaves as fuel.
    burns = not any(kind_of_name(row.name) == "fuel" for row in made) and unit.process.impacts is None
    fuels = [co2 for row in unit.fuels if unit.climate and burns and (co2 := _unburnt(row, unit))]
    if due := total(unit.named(Text("燃料燃烧应产生的 CO₂", "the CO₂ due from the fuels")), fuels):
        ledger.hold("fuel-burnt", unit.id, emitted or Amount(unit.named(name), Quantity(0, "kg")), due)
    # Any of it might be carbon. A gas weighs about a kilogram for each cubic metre, a liquid a tonne.
    carriers = [row for row in unit.dry("input", "resource", "treats", "product") if row.mass]
    volumes = [row for row in unit.dry("input", "resource", "treats", "product") if row.amount.fits("m3")]
    heats = [row for row in (*unit.fuels, *unit.of("resource")) if row.amount.fits("MJ")]
    if emitted and (unit.fuels or unit.materials):
        parts = [Quantity(row.mass.base * _CO2_PER_CARBON, "kg", row.at) for row in carriers if row.mass]
        parts += (Quantity(row.amount.base * _per_m3(row, unit), "kg", row.at) for row in volumes)
        parts += (Quantity(row.amount.base * _MOST_CO2_PER_MJ, "kg", row.at) for row in heats)
        most = total(unit.named(Text("物料最多可产生的 CO₂", "the most CO₂ from all matter")), parts)
        if most:
            ledger.hold("carbon-source", unit.id, emitted, most)


def _per_m3(row: RowResult, unit: UnitProcess) -> float:
    fuel = classifiers.fuel_of(row, unit.results)
    return _CO2_PER_CARBON * (1 if fuel and fuel.unit == "m3" else 1000)
