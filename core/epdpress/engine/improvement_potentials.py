"""Exchanges that cannot be reduced, and so are left out of the improvement potentials."""

from epdpress.model.results import Results, RowResult

_UPTAKE, _RELEASE = "carbon-dioxide-uptake-biogenic", "carbon-dioxide-biogenic"


def is_biogenic_return(results: Results, row: RowResult) -> bool:
    """Biogenic CO2 that is taken up, or given off where an uptake is counted. One moves with the other."""
    if row.flow is None or row.flow.substance.id not in (_UPTAKE, _RELEASE):
        return False
    return any(line.flow.substance.id == _UPTAKE and line.amount for line in results.inventory)


def is_handed_on(results: Results, row: RowResult, cut: float) -> bool:
    """The product itself on its way through the study's processes, whose own rows are the levers.

    It is a material from a process of the same stage, or so close to what its taker makes that less
    of it could not make that.
    """
    provider = results.datasets.get(row.provider or "")
    if row.kind != "input" or not provider or provider.library or not provider.process.stage:
        return False
    if provider.process.aggregated or row.provider == row.process or (row.exchange and row.exchange.energy):
        return False
    taker = results.datasets[row.process].process
    if row.amount.fits("kg") and provider.process.stage == taker.stage:
        return True
    made = [product.amount.base for product in taker.products if product.amount.fits(row.amount.unit)]
    # An average over a range takes it from several copies of one process, such as `plant (north)`.
    typed, copy, _ = provider.id.partition(" (")
    alike = (x.amount for x in taker.inputs if (x.from_ or "").startswith(typed + copy))
    taken = sum(x.base for x in alike if x.fits(row.amount.unit)) if copy else row.amount.base
    return (1 - cut) * taken < sum(made) <= taken * (1 + 1e-9)
