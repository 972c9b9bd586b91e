"""The materials of product and packaging, and the streams in which they leave."""

from dataclasses import dataclass

from epdpress.api import Inputs, Quantity, Text
from epdpress_en_15804.data import EN, say
from epdpress_en_15804.schema import Declaration, Material, Route


def in_kg(inputs: Inputs, mass: Quantity | None) -> Quantity | None:
    """A mass for each square metre, say, is multiplied by the declared unit."""
    if mass is None or (unit := inputs.study.functional_unit) is None or mass.fits("kg"):
        return mass
    value = mass.to(f"kg/({unit.amount.unit})") * unit.amount.value
    return Quantity(value, "kg", mass.at, "=m * u", (("m", mass), ("u", unit.amount)))


def _weighed(inputs: Inputs, row: Material, whole: Quantity | None, inert: bool) -> Material:
    mass, carbon = in_kg(inputs, row.mass), row.biogenic_carbon
    if row.share and whole:
        uses = (("m", whole), ("w", row.share))
        mass = Quantity(whole.base * row.share.base, "kg", row.share.at, "=m * w", uses)
    renewable = bool(carbon and carbon.value) if row.renewable is None else row.renewable
    inert = row.inert or (inert and not (carbon or row.heating_value))
    return row.model_copy(update={"mass": mass, "renewable": renewable, "inert": inert})


def content(inputs: Inputs, epd: Declaration) -> list[Material]:
    """Each with its mass. What the rows leave of the product's mass is a last row, which has no line."""
    whole: Quantity = EN.scope(inputs)("product-mass")
    rows = [_weighed(inputs, row, whole, epd.inert) for row in epd.content]
    rest = whole.base - sum(row.mass.base for row in rows if row.mass)
    if rest > 1e-9 * whole.base:
        name = say("other-materials" if rows else "whole-product")
        rows.append(Material(name=name, mass=Quantity(rest, "kg", whole.at), inert=epd.inert))
    return rows


def packaging(inputs: Inputs, epd: Declaration) -> list[Material]:
    return [_weighed(inputs, row, None, False) for row in epd.packaging]


def routes_of(row: Material, routes: list[Route]) -> list[Route]:
    """Those that name it, else those that name no material."""
    names = {row.name.zh.casefold(), row.name.en.casefold()}
    own = [r for r in routes if r.material and {r.material.zh.casefold(), r.material.en.casefold()} & names]
    return own or [route for route in routes if not route.material]


@dataclass(frozen=True)
class Stream:
    """A route with the materials that take it."""

    id: str
    name: Text
    route: Route
    materials: list[Material]
    packaging: bool
    # The materials whose secondary input is netted here: each on its first route to recycling or reuse.
    netted: list[Material]


def leaving(inputs: Inputs, epd: Declaration) -> list[Stream]:
    found = []
    kinds = ("product", epd.end_of_life, content), ("packaging", epd.packaging_waste, packaging)
    for kind, routes, materials in kinds:
        taken = [(row, routes_of(row, list(routes))) for row in materials(inputs, epd)]
        for number, route in enumerate(routes, 1):
            name = say("stream", what=route.material or say(f"whole-{kind}"), fate=say(route.fate))
            rows = [row for row, own in taken if any(r is route for r in own)]
            firsts = [(row, [r for r in own if r.fate in ("recycling", "reuse")][:1]) for row, own in taken]
            netted = [row for row, first in firsts if first and first[0] is route]
            found.append(Stream(f"{kind}-{number}", name, route, rows, kind == "packaging", netted))
    return found
