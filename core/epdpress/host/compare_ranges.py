"""A folder beside an earlier state of it: a single study, or a range as one group."""

from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path

from epdpress.host.compare import Base, alone, compare, released_base
from epdpress.host.plugins import Host
from epdpress.host.ranges import assess_all, calculate_all
from epdpress.host.release import dated
from epdpress.model.problems import InputError, Problem
from epdpress.publish.diff import overview
from epdpress.publish.diff.inputs import State
from epdpress.publish.diff.outcome import Outcome
from epdpress.publish.diff.result import StudyDiff
from epdpress.publish.releases import Release, frozen_study
from epdpress.report.results_json import results_data
from epdpress.rules.assessment import Assessment
from epdpress.rules.range_assessment import RangeAssessment

# Telling why a result moved takes a solve for each change, so only the largest moves are explained.
_EXPLAINED = 3


@dataclass(frozen=True)
class Bases:
    # By member. "" is the single study, or the average.
    parts: Mapping[str, Base] = field(default_factory=dict)
    problems: tuple[Problem, ...] = ()
    release: str | None = None


def _parts(found: RangeAssessment) -> dict[str, Assessment]:
    members = {" / ".join(key): member for key, member in found.members.items()}
    return ({"": found.average} if found.average else {}) | members


def _state(assessment: Assessment) -> State:
    return State(assessment.loaded or assessment.inputs, assessment)


def bases_in(folder: Path, host: Host) -> Bases:
    try:
        parts = _parts(assess_all(folder, host))
    except InputError as error:
        return Bases(problems=error.problems)
    return Bases({name: Base(results_data(part), _state(part)) for name, part in parts.items()})


@contextmanager
def bases_of(release: Release, host: Host) -> Iterator[Bases]:
    """Its frozen figures stand, whether or not its inputs still load."""
    stated, version = dict[str, Outcome](), release.version
    with ExitStack() as stack:
        try:
            frozen = release.results()
            stated = ({"": frozen} if "impacts" in frozen else {}) | frozen.get("range", {}).get(
                "members", {}
            )
            found = assess_all(stack.enter_context(frozen_study(release)), host)
            issued = _parts(
                calculate_all(dated(found.inputs, release.record.issued, release.record.until), host)
            )
            parts = {
                name: released_base(stated[name], _state(part), issued[name], version, host)
                for name, part in _parts(found).items()
                if name in stated
            }
            bases = Bases(parts, release=version)
        except InputError as error:
            parts = {name: Base(own, None, error.problems, version) for name, own in stated.items()}
            bases = Bases(parts, error.problems, version)
        yield bases


def compare_all(
    name: str, bases: Bases | None, after: RangeAssessment, host: Host, explain: bool = True
) -> StudyDiff:
    """Without `bases`, the folder is new."""
    now, earlier = _parts(after), bases.parts if bases else {}

    def one(label: str, explain: bool) -> StudyDiff:
        if bases is None or (label not in earlier and not bases.problems):
            return alone(label or name, _state(now[label]))
        base = earlier.get(label) or Base({}, None, bases.problems, bases.release)
        return compare(label or name, base, _state(now[label]), host, explain=explain)

    if not after.members:
        return one("", explain)
    members = {label: one(label, False) for label in now if label}
    moved = overview.ranked(member for member in members.values() if member.standing == "changed")
    members |= {member.name: one(member.name, True) for member in moved[: _EXPLAINED * explain]}
    members |= {
        label: StudyDiff(name=label, standing="removed") for label in earlier if label and label not in now
    }
    changes = tuple(dict.fromkeys(change for member in members.values() for change in member.changes))
    average = None
    if "" in now and "" in earlier:
        average = compare(name, earlier[""], _state(now[""]), host, known_changes=changes)
    elif "" in now:
        average = one("", False)
    return replace(_group(name, average, list(members.values())), changes=changes)


def _group(name: str, average: StudyDiff | None, members: list[StudyDiff]) -> StudyDiff:
    """It has the average's figures, or else those of the member that moved most."""
    every = [*filter(None, [average]), *members]
    known = [member for member in every if member.standing != "removed"]
    leading = average or next(iter(overview.ranked(m for m in known if m.standing == "changed")), known[0])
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
