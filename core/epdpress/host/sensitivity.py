"""The results with one uncertain input at an end of its range, and all others as typed."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace

import numpy as np

from epdpress.engine import sampling, summaries
from epdpress.engine.aggregated import id_and_unit
from epdpress.engine.simulate import Simulator
from epdpress.engine.solver import Floats
from epdpress.host.variants import Variant
from epdpress.model.analysis import Sensitivity
from epdpress.model.problems import InputError

# Each costs as much as two draws, and no chart shows so many.
_MOST = 100


def most_sensitive(values: Floats, totals: Floats) -> list[int]:
    """All inputs, or of very many those whose draws correlate most with any indicator's."""
    if len(values) <= _MOST:
        return list(range(len(values)))
    inputs, results = values - values.mean(axis=1, keepdims=True), totals - totals.mean(axis=0)
    moving = results[:, results.std(axis=0) > 1e-10 * abs(totals).max(axis=0)]
    joint = abs(np.einsum("kd,di->ki", inputs, moving / moving.std(axis=0))).max(axis=1, initial=0)
    return sorted(np.argsort(-joint / inputs.std(axis=1), kind="stable")[:_MOST].tolist())


def sensitivities(base: Variant, chosen: Sequence[int], simulator: Simulator) -> list[Sensitivity]:
    """An input that moves no result has none."""
    values = np.empty((len(base.uncertain), 2 * len(chosen)))
    for row, one in zip(values, base.uncertain, strict=True):
        row[:] = one.distribution.centre
    for k, n in enumerate(chosen):
        values[n, 2 * k : 2 * k + 2] = sampling.ends(base.uncertain[n].distribution)
    impacts = base.results.impacts
    typed = np.array([impact.total.value for impact in impacts.values()])
    totals = summaries.settled(simulator.run(values, None).totals, typed, base.found.gross)

    def assessed(row: Floats) -> Mapping[str, float] | None:
        pairs = zip(impacts.items(), row.tolist(), strict=True)
        found = {name: value for (name, impact), value in pairs if impact.total.status != "not-assessed"}
        return None if np.isnan(row).any() else found

    found = []
    for k, n in enumerate(chosen):
        one, results = base.uncertain[n], totals[2 * k : 2 * k + 2]
        if (results == typed).all():
            continue
        amount = one.amount(base.changed.inputs)
        unit = amount.unit
        if unit == "1" and one.route[-2] == "impacts":
            # A plugin's own key may have that name too.
            with suppress(InputError):
                _, unit = id_and_unit(str(one.route[-1]), base.changed.inputs, amount.at)
        ends = (
            replace(one.distribution.applied(amount, end), unit=unit, formula="", uses=())
            for end in sampling.ends(one.distribution)
        )
        (low, at_low), (high, at_high) = sorted(zip(ends, results, strict=True), key=lambda end: end[0].value)
        found.append(
            Sensitivity(
                name=one.name,
                process=one.process,
                at=one.at,
                amount=replace(amount, unit=unit),
                low=low,
                high=high,
                at_low=assessed(at_low),
                at_high=assessed(at_high),
                licensed=base.licensed,
            )
        )
    return found
