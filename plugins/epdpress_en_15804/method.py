"""EF 3.1 as an EPD counts it: biogenic CO2 follows the declared content, and GWP-GHG is added."""

from dataclasses import replace
from functools import cache

from epdpress import api
from epdpress_en_15804.data import say

METHOD, HELD = "en15804-ef-3.1", "Biogenic carbon dioxide held in product and packaging"
_LAST = ("sm", "rsf", "nrsf", "fw", "cru", "mfr", "mer", "ee", "ete")
_FOREGROUND = {"perm", "penrm", *_LAST} - {"fw"}
_ABBREVIATIONS = {"adp-minerals": "ADPE", "adp-fossil": "ADPF", "ee": "EEE", "ete": "EET"}


@cache
def adapted() -> api.Method:
    base = api.method(METHOD)
    found = {i.key: replace(i, foreground=i.key in _FOREGROUND) for i in base.indicators}
    found |= {key: replace(found[key], abbreviation=short) for key, short in _ABBREVIATIONS.items()}
    # Databases seldom balance their biogenic CO2, so it is neutral there and the content is booked instead.
    neutral = {
        name: dict.fromkeys(factors, 0.0)
        for name, factors in found["gwp-biogenic"].factors.items()
        if name.startswith("carbon-dioxide")
    }
    held = {f"own/{HELD.lower()}": {"resource": -1.0, "air": 1.0}}
    total, name = found["gwp-total"], say("gwp-ghg")
    # A supplier's EPD does not give its biogenic methane, so the sum of its other parts is partial.
    parts = ("gwp-fossil", "gwp-luluc", "biogenic-methane")
    ghg = replace(total, key="gwp-ghg", abbreviation="GWP-GHG", name=name, group="additional", parts=parts)
    found["gwp-ghg"] = replace(ghg, factors={**total.factors, **neutral})
    for key in ("gwp-total", "gwp-biogenic"):
        found[key] = replace(found[key], factors={**found[key].factors, **neutral, **held})
    return replace(base, indicators=tuple(found.values()), notes=(say("carbon-counted"), *base.notes[1:]))


def ids(*groups: str) -> list[str]:
    """Those of the standard, so without GWP-GHG, in the order that EPDs print them."""
    found = [i for i in api.method(METHOD).indicators if i.group in groups]
    return [i.id for i in sorted(found, key=lambda i: _LAST.index(i.key) if i.key in _LAST else -1)]
