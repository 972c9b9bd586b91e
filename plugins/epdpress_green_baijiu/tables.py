"""The report's tables whose cells are calculated: the footprint by stage (A.4) and the variants (B.10.2)."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from epdpress.api import Figure, Indicator, Quantity, Results, Text, blocks, cells, labels
from epdpress_green_baijiu.data import CO2E, GWP, functional_unit, say
from epdpress_green_baijiu.footprint import STAGES

Figures = Mapping[str, Figure]


def _bare(found: Figure | None, times: float = 1) -> blocks.Span:
    if found is None:
        return cells.MISSING
    if found.licensed:
        return cells.LICENSED
    span = cells.number(found.value * times, min(found.digits, 4), cells.trail_link(found.id))
    return replace(span, confidential=not found.public)


def _per_unit(figures: Figures) -> float:
    return functional_unit().base / figures["total-output-volume"].quantity.base


def kilograms(value: float | None) -> blocks.Span:
    return cells.MISSING if value is None else blocks.Span(Text.of(round(value)), "number")


def in_grams(amount: Quantity) -> Quantity:
    return Quantity(amount.to("g"), "g") if amount.fits("g") else amount


def factors(indicator: Indicator, substances: Mapping[str, Text]) -> Text:
    values = {
        shown: cells.typed_number(*indicator.factors[key].values()) for key, shown in substances.items()
    }
    return Text.join((shown + " " + value.text for shown, value in values.items()), say("semicolon"))


def footprint_by_stage(figures: Figures) -> Iterator[blocks.Block]:
    stages = {say(f"stage-{stage}"): figures.get(f"footprint-{stage}") for stage in STAGES}
    total, share, rows = figures.get("footprint-total"), _per_unit(figures), []
    for name, found in (*stages.items(), (labels.TOTAL, total)):
        hidden = bool(found and found.licensed)
        part = found.value / total.value if found and total and total.value > 0 else None
        whole = cells.LICENSED if hidden else kilograms(found.value if found else None)
        per_tonne = _bare(found, 1 / figures["total-output-mass"].value)
        rows.append((name, whole, per_tonne, _bare(found, share), cells.percent(part, hidden)))
    header = (labels.STAGE, *map(say, ("in-period-kg", "per-tonne", "per-bottle", "share")))
    yield blocks.Table(say("stage-table"), header, tuple(rows), confidential=True)
    values = tuple(found.value * share if found else None for found in stages.values())
    series = (blocks.Series(say("heading-footprint"), values),)
    if not any(found and found.licensed for found in stages.values()):
        yield blocks.Chart(
            say("stage-table"), "bars", tuple(stages), series, say("per-bottle"), confidential=True
        )


def other_emissions(figures: Figures) -> Iterator[blocks.Block]:
    if other := figures.get("footprint-other"):
        amount = replace(_bare(other, _per_unit(figures)), style="plain")
        said = (say("other-before") + " ", amount, " " + say("other-after", unit=cells.unit(CO2E)))
        yield blocks.Paragraph(said, confidential=True)


def variants(results: Results, others: Sequence[Figure]) -> blocks.Block:
    total = results.impacts[GWP].total.value
    rows = [(say("as-assessed"), cells.number(total), cells.NO_NUMBER)]
    for found in others:
        change = cells.percent((found.value - total) / abs(total) if total else None, found.licensed)
        rows.append((found.title, _bare(found), replace(change, confidential=not found.public)))
    return blocks.Table(say("variant-table"), (say("variant"), say("per-bottle"), say("change")), tuple(rows))
