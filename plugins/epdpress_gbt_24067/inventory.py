"""The rows and data sets that a requirement or a table is about."""

import re

from epdpress.api import Given, Inputs, Quantity, Results, RowResult, Text, classifiers, labels
from epdpress_gbt_24067.data import GBT, TOTAL, UNIT

_AIRCRAFT = re.compile(
    r"航空|空运|飞机|航班|\bair(?:craft|plane|freight|line|mail)?\b|aviation|flight|\bplane", re.I
)
_SURFACE = re.compile(
    r"车|铁路|公路|陆运|船|海运|水运|管道|truck|lorry|\bvan|road|rail|train|ship|barge|\bsea|ocean|tanker|pipeline",
    re.I,
)


def counted(results: Results) -> list[RowResult]:
    """The rows that add up to the footprint, and those whose part of it is unknown."""
    parts = ((row, row.contributions.get(TOTAL)) for row in results.rows if not row.cut_off)
    return [row for row, part in parts if part and (part.value or part.status != "complete")]


def important(results: Results) -> list[RowResult]:
    """The largest, until they reach 80 % of the sum of absolute contributions."""
    rows = sorted(counted(results), key=lambda row: -abs(row.contributions[TOTAL].value))
    sizes = [abs(row.contributions[TOTAL].value) for row in rows]
    enough = GBT.constant("important").quantity.to("1") * sum(sizes) * (1 - 1e-12)
    return [row for number, row in enumerate(rows) if sum(sizes[:number]) < enough]


def datasets(results: Results, prefix: str) -> list[Text]:
    """The names of those in the footprint whose id starts so."""
    used = (name for name in results.impacts[TOTAL].processes if name.startswith(prefix))
    return [results.datasets[name].process.title for name in used]


def _carriers(results: Results) -> dict[str, str]:
    """By id, what each provider of transport is called."""
    rows = (row for row in results.rows if row.in_total and row.provider in results.datasets)
    moving = {row.provider or "" for row in rows if row.kind == "transport" or row.amount.fits("tkm")}
    titles = {name: results.datasets[name].process.title for name in sorted(moving)}
    return {name: f"{name.rpartition('/')[2]} {title.zh} {title.en}" for name, title in titles.items()}


def _aircraft(inputs: Inputs, results: Results, named: tuple[str, ...]) -> set[str]:
    stated = {found.id for name in named if (found := inputs.provider(name))}
    # "Truck to the airport" and 航空港汽车运输 go by road.
    words = _carriers(results).items()
    return stated | {name for name, said in words if _AIRCRAFT.search(said) and not _SURFACE.search(said)}


def unknown_carriers(inputs: Inputs, results: Results, named: tuple[str, ...]) -> list[Text]:
    """Transport whose name says neither that it flies nor that it does not."""
    flying = _aircraft(inputs, results, named)
    words = ((name, said) for name, said in _carriers(results).items() if name not in flying)
    unclear = (name for name, said in words if _AIRCRAFT.search(said) or not _SURFACE.search(said))
    return [results.datasets[name].process.title for name in unclear]


def flights(inputs: Inputs, results: Results, named: tuple[str, ...]) -> list[Given] | None:
    """What each row of air transport adds, with its whole supply chain. None if that is not known."""
    flying = _aircraft(inputs, results, named)
    if flying & set(results.impacts[TOTAL].not_assessed):
        return None
    rows = (r for r in results.rows if r.in_total and r.provider in flying and r.process not in flying)
    return [
        Given(
            "",
            labels.row(row),
            Quantity(row.sensitivities[TOTAL], UNIT, row.at),
            GBT.say("from-the-model"),
            licensed=row.licensed,
        )
        for row in rows
    ]


def unsupplied_fuels(results: Results) -> list[RowResult]:
    """Fuels that are burnt by a data set of combustion alone, where no other row accounts for a fuel."""
    fuels = [row for row in results.rows if row.in_total and classifiers.is_fuel(row, results)]
    burnt = [row for row in fuels if (row.provider or "").startswith("china/combustion-")]
    supplied = [classifiers.fuel_of(row, results) for row in fuels if all(row is not x for x in burnt)]
    return [row for row in burnt if row.amount.value and classifiers.fuel_of(row, results) not in supplied]


def sources(results: Results, rows: list[RowResult]) -> list[Text | None]:
    return [classifiers.source_of(row, results) for row in rows]
