"""The completeness, sensitivity and consistency checks of B.10.2."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from epdpress.api import (
    Figure,
    Given,
    Inputs,
    Quantity,
    Results,
    Text,
    blocks,
    cells,
    labels,
    licensed_parts,
    method,
)
from epdpress_green_baijiu import footprint, fuels, indicators
from epdpress_green_baijiu.data import CO2E, GWP, MATERIALS, PACKAGING, PLANT, design, say
from epdpress_green_baijiu.schema import Baijiu


@dataclass(frozen=True)
class CrossCheck:
    """One thing that was looked at. `sound` is None where the data do not tell."""

    subject: Text
    sound: bool | None
    found: Text | None = None

    @property
    def outcome(self) -> blocks.Span:
        if self.sound is None:
            return blocks.Span(say("untold"), "missing")
        return blocks.Span(say("sound"), "pass") if self.sound else blocks.Span(say("unsound"), "review")


def completeness(inputs: Inputs, results: Results) -> Iterator[CrossCheck]:
    lacking, terms = footprint.absent(inputs), footprint.terms(inputs, results)
    for stage in footprint.STAGES:
        keys, count = lacking[stage], sum(term.stage == stage for term in terms)
        found = say("not-given", keys=Text.join(keys)) if keys else say("rows-counted", count=count)
        yield CrossCheck(say("data-of", stage=say(f"stage-{stage}")), not keys, found)
    plant = [row for row in results.rows if row.process == PLANT]
    media = [row.flow.compartment.partition("/")[0] for row in plant if row.flow and row.kind != "waste"]
    wastes = [row for row in plant if row.kind == "waste"]
    counts = {
        "sheet-water": len(design.rows("fresh-water", inputs.own(Baijiu).production)),
        "sheet-to-air": media.count("air"),
        # Wastewater that goes to a treatment works has its emissions there.
        "sheet-to-water": media.count("water") + sum(row.amount.fits("m3") for row in wastes),
        "sheet-wastes": sum(row.amount.fits("kg") for row in wastes),
    }
    for key, count in counts.items():
        yield CrossCheck(say(key), count > 0, say("rows-counted", count=count))
    names = (
        *inputs.standard.main_indicators,
        *(name for own in design.rules.results.values() for name in own),
    )
    partial = [x.indicator.name for name in names if (x := results.impacts[name]).total.status != "complete"]
    found = say("partial", names=Text.join(partial, Text("、", "; ")))
    yield CrossCheck(say("coverage"), not partial, found if partial else None)


def _packaging(inputs: Inputs, part: Baijiu) -> CrossCheck:
    subject, case = say("probe-packaging"), part.case
    if not (case and case.materials and part.packaging and all(r.amount.fits("kg") for r in part.packaging)):
        return CrossCheck(subject, None)
    cases = indicators.volume(inputs).base / (case.bottles.base * case.bottle.base)
    ratio = sum(row.amount.base for row in part.packaging) / cases / sum(m.mass.base for m in case.materials)
    return _agrees("packaging", ratio)


def _agrees(name: str, ratio: float) -> CrossCheck:
    tolerance = design.rules.tolerance
    found = say(f"{name}-ratio", share=cells.percent(ratio).text, tolerance=tolerance)
    return CrossCheck(say(f"probe-{name}"), abs(ratio - 1) <= tolerance.base + 1e-12, found)


def _recovered(part: Baijiu) -> Iterator[CrossCheck]:
    """More than that must come from lees or other wastes, which a person should confirm."""
    lists = (part.recovery.materials if part.recovery else (), part.packaging)
    recovered, packaging = (sum(row.amount.base for row in rows if row.amount.fits("kg")) for rows in lists)
    if recovered and packaging:
        found = say("recovered-ratio", share=cells.percent(recovered / packaging).text)
        yield CrossCheck(say("probe-recovered"), recovered <= packaging, found)


def consistency(inputs: Inputs, results: Results) -> Iterator[CrossCheck]:
    part, combustion = inputs.own(Baijiu), fuels.at_the_plant(inputs, results)
    yield _packaging(inputs, part)
    yield from _recovered(part)
    if combustion.all_told and combustion.expected:
        yield _agrees("co2", combustion.stated / combustion.expected)
    fresh, used = (design.total(tag, part.production) for tag in ("fresh-water", "wastewater"))
    if fresh and used and fresh.value:
        found = say("water-ratio", share=cells.percent(used.value / fresh.value).text)
        yield CrossCheck(say("probe-water"), used.value <= fresh.value, found)
    else:
        yield CrossCheck(say("probe-water"), None)
    bases = ("china/grid-co2-", "china/electricity-")
    mixed = all(any(name.startswith(basis) for name in results.datasets) for basis in bases)
    yield CrossCheck(say("probe-grid"), not mixed, say("grid-mixed") if mixed else None)
    hauled = {row.process for row in results.rows if row.kind == "transport"}
    owners = {"materials": MATERIALS, "packaging": PACKAGING}
    twice = any(owners.get(trip.carries) in hauled for trip in part.transport)
    yield CrossCheck(say("probe-transport"), not twice, say("transport-twice") if twice else None)


def variants(results: Results) -> Iterator[Figure]:
    """Global warming for one functional unit under other choices of boundary, allocation and factors."""
    impact = results.impacts[GWP]
    if impact.total.status != "complete":
        return
    whole = Quantity(impact.total.value, CO2E, figure=GWP)
    base = Given("h", impact.indicator.name, whole, say("table-b4"))

    def variant(name: str, formula: str, sign: int, parts: Sequence[tuple[Text, float, bool]]) -> Figure:
        givens = [
            Given(f"h_{{{n}}}", title, Quantity(value, CO2E, figure=GWP), say("from-model"), licensed)
            for n, (title, value, licensed) in enumerate(parts, 1)
        ]
        value = whole.value + sign * sum(value for _, value, _ in parts)
        made = Figure(id=name, title=say(name), value=value, unit=CO2E, clause="B.10.2", formula=formula)
        return replace(made, inputs=(base, *givens), digits=3, public=name != "variant-no-credit")

    less = r"h' = h - \sum_i h_i"
    later = [stage for stage in results.stages[2:] if stage.declared]
    yield variant("variant-gate", less, -1, [(s.title, impact.stages[s.id].value, False) for s in later])
    credits = [row for row in footprint.typed_rows(results) if row.kind == "avoided"]
    without = variant(
        "variant-no-credit", less, -1, [(r.name, r.contributions[GWP].value, r.licensed) for r in credits]
    )
    yield replace(without, licensed=bool(licensed_parts(results, {"credits": credits})))
    (newer,) = method("ipcc-2021").indicators
    every, published = (
        [
            (labels.flow(line.flow), line.amount * step, False)
            for line in inventory
            if (step := newer.factor(line.flow) - impact.indicator.factor(line.flow))
        ]
        for inventory in (results.inventory, results.open_inventory)
    )
    # A licensed library's flows count, but as one sum that names none of them.
    rest = sum(value for _, value, _ in every) - sum(value for _, value, _ in published)
    steps = [*published, *([(say("licensed-flows"), rest, True)] if results.licensed else [])]
    yield variant("variant-ipcc-2021", r"h' = h + \sum_i h_i", 1, steps)
