"""A process's emissions, each against the matter, flue gas or effluent that carries it."""

from epdpress.model.text import Text, fold
from epdpress.validation.ledger import Amount, Ledger
from epdpress.validation.unit_process import UnitProcess, of_row, substance

_LOADS = {"nitrous-oxide": "nitrous-oxide-load", "mercury": "mercury-load"}
# Air that passes through, and soil that a field loses.
_BULK = ("nitrogen-gas", "oxygen", "suspended-solids")
_NITROGEN_OXIDES = ("nitrogen-oxides", "nitrogen-dioxide")
_IN_EFFLUENT = ("cod", "bod5", "ammonia-nitrogen", "nitrogen-total", "phosphorus-total")


def _throughput(unit: UnitProcess) -> Amount | None:
    functions = unit.of("product", "treats")
    if not all(row.mass or row.amount.fits("m3") for row in functions):
        return None
    sides = (unit.mass(Text("物料通过量", "the throughput"), rows) for rows in (functions, unit.materials))
    return max(filter(None, sides), key=lambda side: side.quantity.base, default=None)


def emissions(unit: UnitProcess, ledger: Ledger) -> None:
    rows = [row for row in unit.dry("emission") if row.amount.fits("kg")]
    stack = [row for row in rows if substance(row).startswith("carbon-dioxide")]
    flue_gas = unit.mass(Text("CO₂ 排放", "the CO₂"), stack) if unit.fuels else None
    liquid = (row for row in unit.wet("emission") if row.flow and row.flow.compartment.startswith("water"))
    effluent, throughput = unit.mass(Text("排水量", "the water discharged"), liquid), _throughput(unit)
    typed = (row for row in rows if not row.amount.figure and substance(row) not in _BULK)
    for row in (row for row in typed if not substance(row).startswith("carbon-dioxide")):
        about, own, name = f"{unit.id} {row.name}", of_row(row), substance(row)
        if "co2" in fold(row.amount.unit):
            what = Text("已是 CO₂ 当量，却再次加权", " is in CO₂ equivalents, yet weighted again")
            cure = Text("请填写该气体本身的质量", "give the mass of the gas itself")
            ledger.add("weighted-twice", about, "impossible", own.stated.text + what, cure, own.stated)
        elif throughput and ledger.hold(_LOADS.get(name, "pollutant-load"), about, own, throughput):
            continue
        elif flue_gas and name in _NITROGEN_OXIDES:
            ledger.hold("nitrogen-oxides", about, own, flue_gas)
        elif effluent and name in _IN_EFFLUENT:
            ledger.hold("effluent-strength", about, own, effluent)
