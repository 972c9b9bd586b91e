"""Results that hold a value for each Monte Carlo draw, for a plugin whose model needs a solve."""

from collections.abc import Mapping
from dataclasses import fields, replace
from typing import Any

import numpy as np

from epdpress.engine.batch import MOST_CELLS, Batch
from epdpress.engine.characterize import Characterization
from epdpress.engine.solver import Floats
from epdpress.model.gaps import Gap
from epdpress.model.quantity import Quantity
from epdpress.model.results import Impact, InventoryLine, Normalized, Result, Results, RowResult, Weighted
from epdpress.model.sampled import Trace

_NOISE = 1e-12
_SOLVED = Results | Impact | Result | InventoryLine | RowResult | Normalized | Weighted | Gap | Quantity
# What a result merely passes on from the inputs.
_PASSED_ON = {(RowResult, "amount"), (Results, "shares"), (Results, "datasets")}


def with_draws(found: Characterization, trace: Trace, results: Results) -> Results:
    """Totals and contributions have their draws. All else is marked as known for the first draw alone."""
    supply, ids = found.supply, list(results.impacts)
    marked: Results = _marked(results, trace)
    if len(supply.lines) * len(ids) * trace.count > 4 * MOST_CELLS:
        return marked
    batch = Batch(found, trace)

    def carrying(result: Result, values: Floats, i: int) -> Result:
        if np.ptp(values) <= _NOISE * found.gross[i]:
            return result
        return replace(result, value=trace.number(result.value, values))

    totals, parts = batch.totals(), list(batch.contributions())
    # In the order of `Characterization.rows`, which puts a process's functions before its lines.
    datasets, reference = supply.system.datasets, supply.system.reference[0]
    shown = (
        n for n, x in enumerate(supply.lines) if not datasets[x.process].library or x.process == reference
    )
    rows = []
    for first, row in zip(results.rows, marked.rows, strict=True):
        if row.in_total and row.kind not in ("product", "treats"):
            n, own = next(shown), first.contributions
            row = replace(
                row, contributions={k: carrying(own[k], parts[i][n], i) for i, k in enumerate(ids) if own}
            )
        rows.append(row)
    impacts = {
        k: replace(marked.impacts[k], total=carrying(results.impacts[k].total, totals[i], i))
        for i, k in enumerate(ids)
    }
    return replace(marked, impacts=impacts, rows=tuple(rows))


def _marked(node: Any, trace: Trace) -> Any:
    if isinstance(node, float):
        return trace.unknown(node)
    if isinstance(node, tuple):
        return tuple(_marked(part, trace) for part in node)
    if isinstance(node, Mapping):
        return {key: _marked(part, trace) for key, part in node.items()}
    if isinstance(node, _SOLVED):
        names = (field.name for field in fields(node) if (type(node), field.name) not in _PASSED_ON)
        return replace(node, **{name: _marked(getattr(node, name), trace) for name in names})
    return node
