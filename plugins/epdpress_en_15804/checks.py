"""What the rules of limits.yaml cannot say themselves."""

from epdpress import api
from epdpress_en_15804.data import EN, say


def revenue_gap(inputs: api.Inputs, process: api.Process) -> api.Quantity | None:
    """Of the highest revenue. None without prices, or if no two co-products can be compared."""
    priced = [(row, row.price) for row in process.functions if row.price]
    if len(priced) < len(process.functions) or not any(price.value for _, price in priced):
        return None
    earned = [(row, price.base * row.amount.base) for row, price in priced]
    least = EN.constants["negligible"].value.base * sum(revenue for _, revenue in earned)
    kept = [(row, revenue) for row, revenue in earned if revenue > least * (1 + 1e-12)]
    per_unit = (
        inputs.readings["revenue"] == "per-unit" and len({row.amount.dimension for row, _ in kept}) == 1
    )
    values = [revenue / row.amount.base if per_unit else revenue for row, revenue in kept]
    return api.Quantity(100 * (1 - min(values) / max(values)), "%") if len(values) > 1 else None


def data_hold_energy(inputs: api.Inputs) -> bool:
    own = inputs.study.processes
    drawn = [d.process for p in own for row in p.inputs if (d := inputs.datasets.get(row.from_ or ""))]
    results = {name for process in (*own, *drawn) for name in process.impacts or ()} - {"co2e"}
    typed = any(row.amount.fits("MJ") for process in own for row in process.resources)
    return typed or bool(results) or not all(process.aggregated for process in drawn)


def contribution(row: api.RowResult) -> api.Given | None:
    part = row.contributions["en15804-ef-3.1/gwp-total"]
    given = api.Given("", row.name, api.Quantity(part.value, "kg"), say("from-results"), row.licensed)
    return given if part.status == "complete" else None
