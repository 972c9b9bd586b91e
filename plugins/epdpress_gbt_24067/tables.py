"""Annex G's tables and figures, and the tables that clause 7 adds."""

from dataclasses import replace
from math import isclose

from epdpress import api
from epdpress.api import Assessment, Quantity, Result, RowResult, Stage, Text, blocks, cells, labels
from epdpress_gbt_24067 import inventory, system
from epdpress_gbt_24067.data import GBT, TOTAL, UNIT
from epdpress_gbt_24067.schema import STAGES

Line = tuple[blocks.Content, ...]
_BLANK = Text.of("")
_LINK = cells.trail_link(TOTAL)


def _header(*keys: str) -> Line:
    return tuple(map(GBT.say, keys))


def _per(key: str, assessment: Assessment) -> Text:
    return GBT.say("per", caption=GBT.say(key), unit=labels.functional_unit(assessment))


def _strong(key: str) -> blocks.Span:
    return blocks.Span(GBT.say(key), "strong")


def shown_stages(assessment: Assessment) -> list[Stage]:
    """Those of annex G, and what stands in no stage if that is anything."""
    parts = assessment.results.impacts[TOTAL].stages
    return [s for s in assessment.results.stages if s.id in STAGES or parts[s.id].value]


def stage_contents(assessment: Assessment) -> dict[str, list[Text]]:
    """For figure 1: the names of each stage's rows, or only their kinds where names are withheld."""
    named, held = assessment.study.disclosure == "open", dict[str, dict[Text, None]]()
    for row in sorted(inventory.counted(assessment.results), key=lambda row: row.kind == "transport"):
        held.setdefault(row.stage or "", {})[labels.row(row) if named else labels.KINDS[row.kind]] = None
    return {stage: [*own][:6] + [Text.of("…")] * (len(own) > 6) for stage, own in held.items()}


def _share(assessment: Assessment, part: Result | None) -> blocks.Span:
    total = assessment.results.impacts[TOTAL].total.value
    known = part and part.status != "not-assessed" and total > 0
    return cells.percent(part.value / total if part and known else None)


def _activity(assessment: Assessment, row: RowResult, names: list[Text]) -> Line:
    """In the unit that its factor is published for, unless that would be a small part of a tonne."""
    provider, part = assessment.results.datasets.get(row.provider or ""), row.contributions[TOTAL]
    unit = provider.process.functions[0].amount.unit if provider else "kg"
    unit = "kg" if row.scaled.fits("kg") and abs(row.scaled.base) < 100 else unit
    unit = unit if row.scaled.fits(unit) else row.scaled.unit
    amount, factor = Quantity(row.scaled.to(unit), unit), cells.NO_NUMBER
    if amount.value and part.status == "complete":
        factor = cells.quantity(Quantity(float(f"{part.value / amount.value:.5g}"), f"{UNIT}/{unit}"))
    figures = (cells.LICENSED, cells.LICENSED) if row.licensed else (factor, cells.result(part))
    name = labels.row(row)
    name = labels.row_in_process(assessment, row) if names.count(name) > 1 else name
    return name, cells.quantity(amount, 4), *figures


def activities(assessment: Assessment) -> blocks.Table:
    """Table 1."""
    impact, lines = assessment.results.impacts[TOTAL], list[Line]()
    rows = inventory.counted(assessment.results)
    for stage in (stage for stage in shown_stages(assessment) if stage.declared):
        own, whole = [row for row in rows if row.stage == stage.id], impact.stages[stage.id]
        names = [labels.row(row) for row in own]
        lines += [(stage.title,), *(_activity(assessment, row, names) for row in own)]
        # A process without a stage shows as one row, though some of its own rows may count elsewhere.
        parts = [row.contributions[TOTAL].value for row in own]
        licensed = bool(assessment.results.licensed)
        if abs(rest := whole.value - sum(parts)) > (5e-3 if licensed else 1e-9) * sum(map(abs, parts)):
            moved = cells.LICENSED if licensed else cells.number(rest)
            lines.append((GBT.say("moved"), cells.NO_NUMBER, cells.NO_NUMBER, moved))
        lines.append((_strong("subtotal"), _BLANK, _BLANK, cells.result(whole, _LINK)))
    lines.append((_strong("grand-total"), _BLANK, _BLANK, cells.result(impact.total, _LINK)))
    header = _header("stage-and-item", "activity", "factor", "footprint-column")
    notes = (GBT.say("activities-note"), *api.sections.legend(impact.stages.values()))
    return blocks.Table(_per("activities", assessment), header, tuple(lines), notes, confidential=True)


def by_stage(assessment: Assessment) -> list[blocks.Block]:
    """Table 2 and figure 2."""
    impact = assessment.results.impacts[TOTAL]
    parts = [(stage.title, impact.stages[stage.id]) for stage in shown_stages(assessment) if stage.declared]
    named: list[tuple[blocks.Content, Result]] = [*parts, (_strong("grand-total"), impact.total)]
    lines = tuple((name, cells.result(part, _LINK), _share(assessment, part)) for name, part in named)
    header = _header("life-cycle-stage", "footprint-column", "percent")
    notes = api.sections.legend(part for _, part in parts)
    values = tuple(None if part.status == "not-assessed" else part.value for _, part in parts)
    names = tuple(name + ("*" if part.status == "partial" else "") for name, part in parts)
    series = (blocks.Series(impact.indicator.name, values),)
    return [
        blocks.Table(_per("by-stage", assessment), header, lines, notes),
        blocks.Chart(_per("distribution", assessment), "bars", names, series, cells.unit(UNIT)),
    ]


def other_allocations(assessment: Assessment) -> list[blocks.Block]:
    """The footprint under each other rule that a process has the data for. Only documents solve these."""
    results, inputs, lines = assessment.results, assessment.loaded or assessment.inputs, list[Line]()
    base, total = system.model(inputs), results.impacts[TOTAL].total.value
    processes = base.processes or inputs.study.processes
    every = tuple(process.id for process in processes)
    # The difference between two totals would be one licensed row's own result.
    for process in (p for p in processes if p.id in results.shares and not results.licensed):
        plain = system.rewritten(process, "allocation", lambda _: None)
        for rule in ("mass", "energy", "economic"):
            other = plain.model_copy(update={"allocation": rule})
            changed = tuple(other if p is process else p for p in processes)
            try:
                solved = api.solve(inputs, replace(base, processes=changed, replaces=every))
            except api.InputError:
                continue  # Its products lack a mass, a heating value or a price.
            if not isclose((found := solved.impacts[TOTAL].total).value, total):
                change = cells.percent((found.value - total) / abs(total) if total else None)
                lines.append((process.title, GBT.say(f"by-{rule}"), cells.result(found), change))
    header = (labels.PROCESS, *_header("other-rule", "footprint-column", "change"))
    table = blocks.Table(_per("other-allocations", assessment), header, tuple(lines), confidential=True)
    return [table] if lines else []
