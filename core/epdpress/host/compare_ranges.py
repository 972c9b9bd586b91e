"""A folder beside an earlier state of it: a single study, or a range as one group."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Literal

from epdpress.host.compare import Base, alone, compare, released_base
from epdpress.host.plugins import Host
from epdpress.host.ranges import assess_all, calculate_all
from epdpress.host.release import dated
from epdpress.model.problems import InputError, Problem
from epdpress.model.quantity import Quantity
from epdpress.publish.diff import overview
from epdpress.publish.diff.inputs import State
from epdpress.publish.diff.outcome import Outcome
from epdpress.publish.diff.result import StudyDiff
from epdpress.publish.releases import Release, frozen_study
from epdpress.report.results_json import results_data
from epdpress.rules.assessment import Assessment
from epdpress.rules.range_assessment import RangeAssessment
from epdpress.rules.updates import Change

# Telling why a result moved takes a solve for each change, so only the largest moves are explained.
_EXPLAINED = 3


# What kind of part it is, and its label. The single study, or a range's average, has neither.
_Part = tuple[Literal["", "members", "reports"], str]
_OWN: _Part = ("", "")


@dataclass(frozen=True)
class Bases:
    parts: Mapping[_Part, Base] = field(default_factory=dict)
    # Of a range whose inputs load: each member's output.
    weights: Mapping[str, Quantity] = field(default_factory=dict)
    problems: tuple[Problem, ...] = ()
    release: str | None = None


def _parts(found: RangeAssessment) -> dict[_Part, Assessment]:
    """A report of one member is that member."""
    parts = {_OWN: found.average} if found.average else {}
    parts |= {("members", " / ".join(key)): member for key, member in found.members.items()}
    reports = found.inputs.reports.items()
    return parts | {("reports", r.label): found.reports[name] for name, r in reports if len(r.members) > 1}


def _stated(frozen: Outcome) -> dict[_Part, Outcome]:
    parts, own = {_OWN: frozen} if "impacts" in frozen else {}, frozen.get("range", {})
    parts |= {("members", label): member for label, member in own.get("members", {}).items()}
    return parts | {
        ("reports", r["label"]): r for r in own.get("reports", {}).values() if len(r["members"]) > 1
    }


def _weights(found: RangeAssessment) -> dict[str, Quantity]:
    averaged = (subject.averaging.members for _, subject in found if subject.averaging)
    return {member.label: member.weight for members in averaged for member in members if member.weight}


def _state(assessment: Assessment) -> State:
    return State(assessment.loaded or assessment.inputs, assessment)


def bases_in(folder: Path, host: Host) -> Bases:
    try:
        parts = _parts(found := assess_all(folder, host))
    except InputError as error:
        return Bases(problems=error.problems)
    return Bases(
        {name: Base(results_data(part), _state(part)) for name, part in parts.items()}, _weights(found)
    )


@contextmanager
def bases_of(release: Release, host: Host) -> Iterator[Bases]:
    """Its frozen figures stand, whether or not its inputs still load."""
    stated, version = dict[_Part, Outcome](), release.version
    with ExitStack() as stack:
        try:
            stated = _stated(release.results())
            found = assess_all(stack.enter_context(frozen_study(release)), host)
            issued = _parts(
                calculate_all(dated(found.inputs, release.record.issued, release.record.until), host)
            )
            parts = {
                name: released_base(stated[name], _state(part), issued[name], version, host)
                for name, part in _parts(found).items()
                if name in stated
            }
            bases = Bases(parts, _weights(found), release=version)
        except InputError as error:
            parts = {name: Base(own, None, error.problems, version) for name, own in stated.items()}
            bases = Bases(parts, {}, error.problems, version)
        yield bases


def compare_all(
    name: str, bases: Bases | None, after: RangeAssessment, host: Host, explain: bool = True
) -> StudyDiff:
    """Without `bases`, the folder is new."""
    now, earlier = _parts(after), bases.parts if bases else {}

    def one(part: _Part, explain: bool = False, changes: tuple[Change, ...] | None = None) -> StudyDiff:
        if bases is None or (part not in earlier and not bases.problems):
            return alone(part[1] or name, _state(now[part]))
        base = earlier.get(part) or Base({}, None, bases.problems, bases.release)
        return compare(part[1] or name, base, _state(now[part]), host, explain=explain, known_changes=changes)

    if not after.members:
        return one(_OWN, explain)
    members = {label: one((kind, label)) for kind, label in now if kind == "members"}
    moved = overview.ranked(member for member in members.values() if member.standing == "changed")
    members |= {x.name: one(("members", x.name), True) for x in moved[: _EXPLAINED * explain]}
    gone = (label for kind, label in earlier if kind == "members" and label not in members)
    members |= {label: StudyDiff(name=label, standing="removed") for label in list(gone)}
    reweighted = {
        label: Change(path=("range", label, "weight"), before=was, after=weight, at=weight.at)
        for label, weight in _weights(after).items()
        if bases and (was := bases.weights.get(label, weight)) != weight
    }

    def changes_of(labels: Iterable[str]) -> tuple[Change, ...]:
        own = (change for x in labels for change in (*members[x].changes, reweighted.get(x)) if change)
        return tuple(dict.fromkeys(own))

    reports = [
        one(("reports", report.label), changes=changes_of(member.label for member in report.members))
        if len(report.members) > 1
        else replace(members[report.members[0].label], name=report.label)
        for report in after.inputs.reports.values()
    ]
    average = one(_OWN, changes=changes_of(members)) if _OWN in now else None
    return replace(_group(name, average, reports, list(members.values())), changes=changes_of(members))


def _group(
    name: str, average: StudyDiff | None, reports: list[StudyDiff], members: list[StudyDiff]
) -> StudyDiff:
    """It has the average's figures, or else those of the report that moved most."""
    every = [*filter(None, [average]), *reports, *members]
    known = [part for part in every if part.standing != "removed"]
    leading = average or next(iter(overview.ranked(r for r in reports if r.standing == "changed")), known[0])
    standings = {member.standing for member in every}
    order = ("fail", "missing", "review", "pass", None)
    before, after = (min((m.verdict[side] for m in every), key=order.index) for side in (0, 1))
    return replace(
        leading,
        name=name,
        standing=standings.pop() if len(standings) == 1 else "changed",
        open=all(member.open for member in known),
        licensed=any(member.licensed for member in every),
        verdict=(before, after),
        status_changes=tuple(dict.fromkeys(flip for member in every for flip in member.status_changes)),
        updates=tuple(
            {required.update.id: required for m in reversed(every) for required in m.updates}.values()
        ),
        drifted=any(member.drifted for member in every),
        members=tuple(members),
        shown_by=None if average else leading.name,
    )
