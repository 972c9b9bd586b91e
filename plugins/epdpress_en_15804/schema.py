"""What stands under `epd:`. Amounts are for the declared unit."""

from typing import Annotated

from epdpress import api
from epdpress.api import (
    ONE_OR_MORE,
    Flag,
    Paragraphs,
    Percent,
    Quantity,
    Record,
    Word,
    Words,
    choice,
    measure,
)
from epdpress_en_15804.data import MODULES, say

Mass = Annotated[Quantity, measure("kg", "kg/m2", "kg/m3", "kg/m", "kg/item")]
Energy = Annotated[Quantity, measure("MJ")]
Years = Annotated[Quantity, measure("a", above=0)]
Legs = Annotated[tuple[api.Transport, ...], ONE_OR_MORE]
Inputs = Annotated[tuple[api.Input, ...], ONE_OR_MORE]


def _one_of(prefix: str, names: str) -> object:
    """Each may also be typed as its Chinese message."""
    return choice(*((name, say(prefix + name).zh) for name in names.split()))


Level = Annotated[str, _one_of("level-", "very-good good fair poor very-poor")]
_TYPES = "cradle-to-gate-c-d cradle-to-gate-c-d-options cradle-to-grave cradle-to-gate cradle-to-gate-options"


class Material(api.Sourced):
    name: Words
    mass: Mass | None = None
    share: Percent | None = None
    recycled: Percent | None = None
    inert: Flag = False
    """It holds neither biogenic carbon nor feedstock energy."""
    biogenic_carbon: Percent | None = None
    heating_value: Annotated[Quantity, measure("MJ/kg")] | None = None
    renewable: Flag | None = None
    from_epd: Flag = False
    """A supplier's EPD already brings its carbon, feedstock energy and secondary material in."""


class Incinerator(Record):
    """A plant's energy in a year, for the R1 formula."""

    electricity: Energy
    heat: Energy
    waste: Energy
    fuel: Energy
    imported: Energy
    climate_factor: Annotated[Quantity, measure("1", above=0)] | None = None


class Route(api.Sourced):
    """Where a share of the product or of its packaging goes."""

    fate: Annotated[str, _one_of("", "reuse recycling fuel incineration landfill")]
    share: Percent
    material: Words | None = None
    collected: Annotated[str, choice(("separately", "分类收集"), ("mixed", "混合收集"))] | None = None
    hazardous: Flag = False
    transport: Legs = ()
    to: Word | None = None
    per_tonne: Inputs = ()
    """What the treatment of one tonne uses, in place of a data set under `to`."""
    burden_free: Words | None = None
    processing: Word | None = None
    """The data set of what follows the end-of-waste state, counted in module D."""
    replaces: Word | None = None
    quality_ratio: Annotated[Quantity, measure("%", above=0, most=100)] | None = None
    secondary_input: Mass | None = None
    heat: Percent | None = None
    electricity: Percent | None = None
    permitted: api.Year | None = None
    r1: Incinerator | None = None


class Module(api.Sourced):
    description: Words | None = None
    zero: Words | None = None
    transport: Legs = ()
    inputs: Inputs = ()
    emissions: Annotated[tuple[api.Emission, ...], ONE_OR_MORE] = ()
    resources: Annotated[tuple[api.Resource, ...], ONE_OR_MORE] = ()
    wastes: Annotated[tuple[api.Waste, ...], ONE_OR_MORE] = ()
    vehicle: Words | None = None
    fuel_use: api.Amount | None = None
    load_factor: Percent | None = None
    bulk_density: Annotated[Quantity, measure("kg/m3")] | None = None
    volume_factor: Annotated[Quantity, measure("1")] | None = None
    wastage: Percent | None = None
    cycle: api.Amount | None = None
    inspection: Words | None = None
    power: Annotated[Quantity, measure("kW")] | None = None
    performance: Words | None = None


class Rating(Record):
    data: Words
    geography: Level
    technology: Level
    time: Level


class Substance(Record):
    name: Words
    cas: Word | None = None
    share: Percent


class Programme(Record):
    operator: Words | None = None
    address: Words | None = None
    registration_number: Word | None = None
    pcr: Words | None = None
    follow_up: Flag | None = None


class Declaration(Record):
    type: Annotated[str, _one_of("type-", _TYPES)] | None = None
    functional: Flag = False
    """The unit is a functional unit, not a declared one."""
    mass: Mass | None = None
    inert: Flag = False
    content: Annotated[tuple[Material, ...], ONE_OR_MORE] = ()
    packaging: Annotated[tuple[Material, ...], ONE_OR_MORE] = ()
    modules: dict[Annotated[str, choice(*MODULES)], Module] = {}
    end_of_life: Annotated[tuple[Route, ...], ONE_OR_MORE] = ()
    packaging_waste: Annotated[tuple[Route, ...], ONE_OR_MORE] = ()
    replaced_heat: Word | None = None
    replaced_electricity: Word | None = None
    feedstock_option: Annotated[str, choice("A", "B", "C")] | None = None
    service_life: Years | None = None
    service_conditions: dict[str, Words] = {}
    exemption: dict[str, Words] = {}
    programme: Programme = Programme.model_construct()
    contains_svhc: Flag | None = None
    svhc: Annotated[tuple[Substance, ...], ONE_OR_MORE] = ()
    data_quality: Annotated[tuple[Rating, ...], ONE_OR_MORE] = ()
    merge_production: Flag = False
    additional_indicators: Flag = True
    geography: Words | None = None
    electricity: Paragraphs = ()
    scenario_basis: Paragraphs = ()
    end_of_waste: Paragraphs = ()
    releases: Paragraphs = ()
    additional: Paragraphs = ()
    changes: Paragraphs = ()
    goal: Paragraphs = ()
    conclusions: Paragraphs = ()
    references: Paragraphs = ()
