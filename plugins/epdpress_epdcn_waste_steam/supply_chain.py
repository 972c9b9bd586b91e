"""Whether a supplier's data already hold the water or the fuel itself, which must count once."""

from epdpress.api import FunctionalUnit, Input, InputError, Inputs, Model, Process, Product, Quantity, solve
from epdpress_epdcn_waste_steam.data import METHOD, STEAM
from epdpress_epdcn_waste_steam.memory import Memory

_SUPPLIED = Memory[dict[str, float]]()


def results_of(inputs: Inputs, row: Input) -> dict[str, float]:
    """The results of supplying the row, by indicator key."""
    if row.cut_off:
        return {}
    # In a Monte Carlo run an amount carries its draws, and is no key.
    if any(type(given.value) is not float for given in (row.amount, row.heating_value) if given):
        return _solved(inputs, row)
    known = _SUPPLIED.of(inputs.study.processes, inputs.datasets, inputs.methods)
    key = row.name, row.from_, row.amount, row.heating_value
    if key not in known:
        known[key] = _solved(inputs, row)
    return known[key]


def _solved(inputs: Inputs, row: Input) -> dict[str, float]:
    alone = row.model_copy(update={"transport": (), "stage": None})
    one = Quantity(1, "item")
    probe = Process(id="supply-probe", products=(Product(name="probe", amount=one),), inputs=(alone,))
    unit = FunctionalUnit(product="probe", amount=one, from_=probe.id)
    try:
        results = solve(inputs, Model(processes=(probe,), functional_unit=unit))
    except InputError:
        return {}  # The study's own solve reports it, with all other faults.
    return {i.indicator.key: i.total.value for i in results.impacts.values() if i.indicator.method == METHOD}


def includes(found: float, own: float) -> bool:
    """A supply chain without the thing itself has a small part of it; one with it has more than all."""
    return found >= own * STEAM.constant("held").quantity.base
