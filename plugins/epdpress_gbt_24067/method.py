"""The 100-year warming potentials of AR6, split by the origin of the carbon."""

from functools import cache
from typing import Any

from epdpress.api import Indicator, Method, method
from epdpress_gbt_24067.data import GBT, METHOD

_BIOGENIC = ("biogenic-emissions", "biogenic-removals")
# Methods under which a supplier's results are split by origin. Their figures are taken as they are given.
_SPLIT = ("en15804-ef-3.1", "en15804-ef-3.0", "ef-3.1")
_UNSPLIT = ("ipcc-2021/gwp100", "ipcc-2013/gwp100")


def _origin(substance: str) -> str:
    if substance.endswith("land-use"):
        return "luluc"
    if "uptake" in substance:
        return "biogenic-removals"
    return "biogenic-emissions" if substance.endswith("biogenic") else "fossil"


def _factors(methane: str) -> dict[str, dict[str, float]]:
    factors = {name: dict(own) for name, own in method("ipcc-2021").indicators[0].factors.items()}
    for name in factors:
        if name.startswith("carbon-dioxide"):
            factors[name] = {"resource": -1.0} if "uptake" in name else {"air": 1.0}
        elif name.startswith("methane-") and methane == "annex-f":
            factors[name] = {"air": GBT.constant("methane").quantity.value}
    return factors


@cache
def footprint_method(methane: str) -> Method:
    """`methane` is the option of that reading."""
    factors = _factors(methane)

    def indicator(key: str, *origins: str, **more: Any) -> Indicator:
        climate = None if key in _BIOGENIC else key
        equivalents = [f"{other}/gwp-{key}" for other in _SPLIT if climate]
        return Indicator(
            method=METHOD,
            key=f"gwp-{key}",
            name=GBT.say(f"gwp-{key}"),
            abbreviation="CFP" if key == "total" else f"CFP-{key}",
            unit="kg CO2 eq",
            factors={name: own for name, own in factors.items() if not origins or _origin(name) in origins},
            model="IPCC 2021, GWP100",
            equivalents=(*equivalents, *(_UNSPLIT if key in ("total", "fossil") else ())),
            **{"climate": climate, **more},
        )

    indicators = (
        indicator("total", parts=("gwp-fossil", "gwp-biogenic", "gwp-luluc")),
        indicator("fossil", "fossil"),
        indicator("biogenic", *_BIOGENIC, parts=tuple(f"gwp-{key}" for key in _BIOGENIC)),
        *(indicator(key, key, group="additional") for key in _BIOGENIC),
        indicator("luluc", "luluc"),
    )
    notes = (GBT.say(f"methane-{methane}"), GBT.say("method-biogenic"), GBT.say("method-given"))
    return Method(METHOD, GBT.say("method"), GBT.say("method-source"), indicators, "AR6", notes)
