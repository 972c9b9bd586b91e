"""The terms in which a data set states which indicators it covers."""

from collections.abc import Iterable, Sequence

from epdpress.library.methods import method
from epdpress.model.impact import Indicator
from epdpress.model.text import fold

ALL, CLIMATE = "all", "climate"
WORDS = {
    **dict.fromkeys((ALL, "全部", "所有指标"), ALL),
    **dict.fromkeys((CLIMATE, "climate only", "climate-only", "气候变化", "仅气候变化", "碳足迹"), CLIMATE),
}


def is_greenhouse_gas(substance: str) -> bool:
    """By its id. The uptake of CO2, and biogenic CO2, belong to such an inventory too."""
    gases = method("ipcc-2021").indicators[0].factors
    return substance.startswith("carbon-dioxide") or any(gases.get(substance, {}).values())


def is_climate(indicator: Indicator) -> bool:
    """Of any time horizon. An imported one is known by its unit, or by counting nothing else."""
    counted = (substance for substance, factors in indicator.factors.items() if any(factors.values()))
    stated = indicator.climate is not None or "co2" in fold(indicator.unit)
    return stated or (bool(indicator.factors) and all(map(is_greenhouse_gas, counted)))


def covers(coverage: Iterable[str], indicators: Sequence[Indicator]) -> list[bool]:
    """Any other term is the id of a method or an indicator, or an indicator's key in every method."""
    terms = {WORDS.get(fold(term), fold(term)) for term in coverage}
    if ALL in terms:
        return [True] * len(indicators)
    return [
        not terms.isdisjoint(map(fold, (i.id, i.key, i.method))) or (CLIMATE in terms and is_climate(i))
        for i in indicators
    ]
