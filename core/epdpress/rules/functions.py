"""The functions that every route may call."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any

from epdpress.model.quantity import Quantity
from epdpress.model.results import Results, RowResult
from epdpress.model.text import Text
from epdpress.rules import classifiers
from epdpress.rules.figures import Given


def listed(value: Any) -> list[Any]:
    """A list as it is, a mapping's values, one thing as a list of one, and nothing as an empty list."""
    if type(value) in (list, tuple):
        return list(value)
    if isinstance(value, Mapping):
        return list(value.values())
    one = isinstance(value, str) or hasattr(value, "model_fields_set") or not isinstance(value, Iterable)
    return [] if value is None else [value] if one else list(value)


def name_of(value: Any) -> Text:
    """What a thing is called in a message. A list names each of its things once."""
    if isinstance(value, list | tuple):
        return Text.join(dict.fromkeys(name_of(item) for item in value if item is not None))
    if isinstance(value, Text | str):
        return Text.of(value)
    named = (getattr(value, key, None) for key in ("title", "name", "id"))
    return Text.of(next(filter(None, named), value))


def amount_of(value: Any) -> Quantity | None:
    """The quantity of a row, a figure or a given; a plain number has no unit."""
    found = getattr(value, "quantity", None) or getattr(value, "amount", value)
    return Quantity(found) if isinstance(found, int | float) else found


def _sum(values: Any) -> Quantity | None:
    amounts = [amount for value in listed(values) if (amount := amount_of(value))]
    if not amounts:
        return None
    return Quantity(sum(amount.to(amounts[0].unit) for amount in amounts), amounts[0].unit, amounts[0].at)


def _emitted(substances: Any, rows: Any) -> list[RowResult]:
    emissions = (row for row in listed(rows) if row.kind == "emission" and row.flow)
    return [row for row in emissions if row.flow.substance.id in listed(substances)]


def _result(results: Results, indicator: str, stage: str | None = None) -> Given | None:
    """For one functional unit, if it is complete. `kg SO2 eq` is a mass, so that formulas can convert it."""
    impact = results.impacts.get(indicator)
    found = impact and (impact.all_stages.get(stage) if stage else impact.total)
    if not impact or not found or found.status != "complete":
        return None
    name = impact.indicator.unit
    name = name.partition(" ")[0] if name.startswith(("kg ", "m3 ", "MJ ", "mol ")) else name
    source = Text("生命周期评价的结果", "Result of the life cycle assessment")
    return Given("", impact.indicator.name, Quantity(found.value, name, figure=indicator), source)


def _cut_rows(results: Results) -> list[RowResult]:
    return [row for row in results.cut_offs if row.amount.value]


_CLASSIFIERS = (
    "is_fuel is_energy is_water is_wastewater is_solid_waste is_hazardous may_be_hazardous "
    "is_offset kind_of includes_combustion source_of quality_of typed_rows background_data"
)
FUNCTIONS: dict[str, Callable[..., Any]] = {
    **{name: getattr(classifiers, name) for name in _CLASSIFIERS.split()},
    "cut_rows": _cut_rows,
    "result": _result,
    "emitted": _emitted,
    "any": lambda values: any(listed(values)),
    "all": lambda values: all(listed(values)),
    "count": lambda values: len(listed(values)),
    "first": lambda values: next(iter(listed(values)), None),
    "list": lambda values: [value for value in listed(values) if value is not None],
    "keys": lambda mapping: list(mapping or ()),
    "unique": lambda values: list(dict.fromkeys(listed(values))),
    "names": lambda values: name_of(listed(values)) if listed(values) else None,
    "join": lambda values, between=None: Text.join(map(name_of, listed(values)), between) if values else None,
    "sum": _sum,
    "field": lambda record, key: getattr(record, key, None),
}
