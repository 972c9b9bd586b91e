"""What a study came to, in the form that a calculation and a release share, and how two differ."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

from epdpress.model.results import Result
from epdpress.model.text import Text
from epdpress.report import labels
from epdpress.report.results_json import stage_result, stages_of
from epdpress.report.stage_marks import BESIDE
from epdpress.rules.assessment import Assessment
from epdpress.rules.checks import Status
from epdpress.rules.updates import Move

# As `calc --json` prints it.
Outcome = Mapping[str, Any]
# Of a figure, or of the terms that it is the sum of. Another processor's order of adding stays within it.
_NOISE = 1e-9
_COMPARED = (
    "functional_unit",
    "impacts",
    "normalized",
    "by_tag",
    "figures",
    "inventory",
    "inventory_beside",
    "checks",
    "verdict",
)
_WORDING = ("name", "product", "detail", "clause")


@dataclass(frozen=True)
class Difference:
    """`where` is a route into results.json. None is absent."""

    where: str
    frozen: object
    today: object


@dataclass(frozen=True)
class StatusChange:
    """None is a side on which the requirement was not checked."""

    id: str
    clause: str
    title: Text
    before: Status | None
    after: Status | None


def moves(before: Outcome, after: Outcome, known: list[Assessment]) -> dict[str, Move]:
    """An empty outcome is a side that has no results. Names come from the assessments at hand."""
    names = {
        name: labels.indicator(impact.indicator)
        for assessment in known
        for name, impact in assessment.results.impacts.items()
    }
    stages = {
        s["id"]: Text(**s["name"]) if s["in_total"] else labels.bracketed(Text(**s["name"]), BESIDE)
        for side in (before, after)
        for s in stages_of(side)
        if not s["sum_of"]
    }
    old, new = before.get("impacts", {}), after.get("impacts", {})
    found = {}
    for name in {**new, **old}:
        title, was, now = names.get(name, Text.of(name)), old.get(name), new.get(name)
        if was and now and was["unit"] != now["unit"]:
            # Figures in two units have no difference, so they are told as two indicators.
            found[f"{name} ({was['unit']})"], was = _move(title, was, None, stages), None
        found[name] = _move(title, was, now, stages)
    return found


def _move(name: Text, before: Outcome | None, after: Outcome | None, stages: Mapping[str, Text]) -> Move:
    sides = [side for side in (before, after) if side]
    old, new = (Result(side["total"], side["status"]) if side else None for side in (before, after))
    total = Move(name, sides[-1]["unit"], old, new, _noise(*sides))

    def part(side: Outcome | None, stage: str) -> Result | None:
        return stage_result(side, stage) if side else None

    parts = {
        stage: replace(total, name=title, before=part(before, stage), after=part(after, stage))
        for stage, title in stages.items()
    }
    return replace(total, stages={stage: m for stage, m in parts.items() if m.before or m.after})


def status_changes(before: Outcome, after: Outcome, known: list[Assessment]) -> Iterator[StatusChange]:
    titles = {check.id: check.title for assessment in known for check in assessment.checks}
    old, new = (_by_name(side["checks"]) for side in (before, after))
    for name, check in {**old, **new}.items():
        was, now = (side[name]["status"] if name in side else None for side in (old, new))
        if was != now:
            yield StatusChange(name, check["clause"], titles.get(name, Text.of(name)), was, now)


def differences(frozen: Outcome, today: Outcome) -> Iterator[Difference]:
    """Every figure and status. A key that only today's have is no difference, but an entry of a list is."""
    for key in _COMPARED:
        yield from _differences(key, frozen.get(key), today.get(key), 0.0)
    for kind in ("members", "reports"):
        old, new = (side.get("range", {}).get(kind, {}) for side in (frozen, today))
        for name in old | new:
            for found in differences(old.get(name, {}), new.get(name, {})):
                yield replace(found, where=f"range.{kind}.{name}.{found.where}")


def _differences(where: str, frozen: Any, today: Any, noise: float) -> Iterator[Difference]:
    if isinstance(frozen, list) and isinstance(today, list):
        old, new = _by_name(frozen), _by_name(today)
        for name in old | new:
            yield from _differences(f"{where}.{name}", old.get(name), new.get(name), noise)
    elif isinstance(frozen, dict) and isinstance(today, dict):
        noise = _noise(frozen, today) if "stage_status" in frozen else noise
        for key, value in frozen.items():
            # As against a stage or a figure that happens to be called so.
            wording = key in _WORDING and (
                isinstance(value, str) or (isinstance(value, dict) and "zh" in value)
            )
            if not wording and key not in ("margin", "processes"):
                yield from _differences(f"{where}.{key}", value, today.get(key), noise)
    elif isinstance(frozen, int | float) and isinstance(today, int | float):
        if not math.isclose(frozen, today, rel_tol=_NOISE, abs_tol=noise):
            yield Difference(where, frozen, today)
    elif frozen != today:
        yield Difference(where, _brief(frozen), _brief(today))


def _noise(*impacts: Outcome) -> float:
    terms = (impact.get(key, {}).values() for impact in impacts for key in ("stages", "processes", "beside"))
    return _NOISE * float(max(sum(map(abs, values)) for values in terms))


def _by_name(items: list[Any]) -> dict[str, Any]:
    def name(item: Any) -> str:
        keys = ("id", "compartment", "method")
        return (
            "/".join(str(item[key]) for key in keys if key in item) if isinstance(item, dict) else str(item)
        )

    return {name(item) or str(index): item for index, item in enumerate(items)}


def _brief(value: Any) -> object:
    if isinstance(value, dict):
        return next((value[key] for key in ("total", "amount", "status", "value") if key in value), "…")
    return value
