"""What an inventory row is. Every standard asks these, so that a row is the same thing under all of them."""

import re

from epdpress.library import flows
from epdpress.library.fuels import Fuel
from epdpress.library.names import Kind, kind_of_name, names_a_hazard
from epdpress.library.names import nearest_fuel as nearest_fuel
from epdpress.model.process import Exchange, Process, Row, Waste
from epdpress.model.results import Results, RowResult
from epdpress.model.standard import Inputs
from epdpress.model.text import Text

# Ours: a fuel's supply alone comes to well under this share of the CO2 of burning it.
_BURNT = 0.5
_OFFSET = re.compile(
    r"绿电证书|green (?:power |electricity )?certificate|"
    r"抵消|抵销|碳汇|碳信用|减排量|配额|绿证|offset|carbon credit|allowance|\b(?:c?cer|vcu|i-?rec)s?\b",
    re.I,
)
_NO_OFFSET = re.compile(r"offset (?:print|paper|ink|plate|press|lith)", re.I)


def _sold(row: Row | RowResult, results: Results | None) -> list[Text]:
    provider = results.datasets.get(row.provider or "") if results and isinstance(row, RowResult) else None
    return [product.name for product in provider.process.products] if provider else []


def kind_of(row: Row | RowResult, results: Results | None = None) -> Kind:
    """The kind of a row, judged by its name, or failing that by what its provider makes."""
    kinds = (kind_of_name(name) for name in (row.name, *_sold(row, results)))
    return next((kind for kind in kinds if kind != "other"), "other")


def _typed(row: Row | RowResult) -> object:
    return row.record if isinstance(row, RowResult) else row


def _is_input(row: Row | RowResult) -> bool:
    return isinstance(_typed(row), Exchange) and not isinstance(_typed(row), Waste)


def is_fuel(row: Row | RowResult, results: Results | None = None) -> bool:
    """An input that can be burnt for its heat."""
    return _is_input(row) and kind_of(row, results) == "fuel"


def is_energy(row: Row | RowResult, results: Results | None = None) -> bool:
    """An input of fuel, electricity or heat, by its name or its unit."""
    return _is_input(row) and (
        row.amount.fits("MJ") or kind_of(row, results) in ("fuel", "electricity", "heat")
    )


def is_water(row: Row | RowResult, results: Results | None = None) -> bool:
    """Water that is bought, or drawn from nature."""
    if isinstance(row, RowResult) and row.flow:
        return row.kind == "resource" and kind_of_name(row.flow.substance.name) == "water"
    return not isinstance(_typed(row), Waste) and kind_of(row, results) == "water"


def is_wastewater(row: Row | RowResult) -> bool:
    """A waste that is water. Its sludge is a solid waste."""
    return isinstance(_typed(row), Waste) and kind_of(row) in ("wastewater", "water")


def is_solid_waste(row: Row | RowResult) -> bool:
    """Any waste but wastewater."""
    return isinstance(_typed(row), Waste) and not is_wastewater(row)


def is_hazardous(row: Row | RowResult) -> bool:
    """The study marks it as hazardous."""
    return bool(getattr(_typed(row), "hazardous", False))


def may_be_hazardous(row: Row | RowResult) -> bool:
    """It is not marked as hazardous, but its name suggests that it is."""
    return not is_hazardous(row) and names_a_hazard(row.name)


def is_offset(row: Row | RowResult) -> bool:
    """Its name is that of a carbon offset, a credit or a certificate."""
    words = f"{row.name.zh} {row.name.en}"
    return bool(_OFFSET.search(words)) and not _NO_OFFSET.search(words)


def names_substance(name: Text, substance: str, compartment: str = "air") -> bool:
    """Whether an emission of this name is the substance of that id. It needs no results."""
    return any(
        found.id == substance for word in (name.zh, name.en) for found in flows.find(word, compartment)
    )


def fuel_of(row: RowResult, results: Results, *names: Text | str | None) -> Fuel | None:
    """The fuel with default properties that it is, or is most like. `names` are tried before its own."""
    return nearest_fuel(*names, row.name, *_sold(row, results))


def combustion_co2(row: RowResult, fuel: Fuel) -> float | None:
    """The kg of CO2 from burning its amount for one functional unit; None if its unit does not tell."""
    if row.scaled.fits("MJ"):
        return fuel.co2 * row.scaled.to("MJ") / fuel.heating_value
    return fuel.co2 * row.scaled.to(fuel.unit) if row.scaled.fits(fuel.unit) else None


def includes_combustion(row: RowResult, results: Results, *names: Text | str | None) -> bool | None:
    """Whether a fuel's data set holds the CO2 of burning it, by its climate result. None is not known."""
    fuel = fuel_of(row, results, *names)
    co2 = fuel and combustion_co2(row, fuel)
    climate = [name for name, impact in results.impacts.items() if impact.indicator.climate == "total"]
    if co2 and not row.contributions:
        # In a stageless process it has only sensitivities, which are as large but may be partial.
        return any(row.sensitivities.get(name, 0) / co2 >= _BURNT for name in climate) or None
    found = [part for name in climate if (part := row.contributions.get(name))]
    if not co2 or not found:
        return None
    if any(part.value / co2 >= _BURNT for part in found):
        return True
    return False if any(part.status == "complete" for part in found) else None


def source_of(row: RowResult, results: Results) -> Text | None:
    """Its own source, else that of its process."""
    return row.record.source or results.datasets[row.process].process.source


def quality_of(row: RowResult, results: Results) -> str | None:
    """How its amount was obtained, as the row or else its process says."""
    return row.record.quality or results.datasets[row.process].process.quality


def typed_rows(results: Results) -> list[RowResult]:
    """The rows that are typed in the study's files, without products and aggregated results."""
    return [r for r in results.rows if r.kind not in ("product", "treats", "impacts") and r.record.at()]


def background_data(inputs: Inputs, results: Results) -> list[Process]:
    """The data sets and suppliers' processes that rows use, other than those that are free of burden."""
    suppliers = {process.id for process in inputs.study.processes}
    named = dict.fromkeys(row.provider for row in results.rows)
    found = (results.datasets[name] for name in named if name and name in results.datasets)
    return [d.process for d in found if (d.library or d.id in suppliers) and not d.process.burden_free]
