"""From a study's folder to all that it holds: one assessment, or those of a range."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from functools import cache, partial
from pathlib import Path

from epdpress.host import pipeline
from epdpress.host.plugins import Host
from epdpress.host.validation import last_release
from epdpress.inputs.include import RANGE
from epdpress.inputs.load import StudyReader
from epdpress.model.problems import InputError, Problem, Problems
from epdpress.model.range_inputs import RangeInputs, Report
from epdpress.model.standard import Inputs, Member
from epdpress.rules.assessment import Assessment
from epdpress.rules.checks import judged
from epdpress.rules.range_assessment import RangeAssessment
from epdpress.validation.earlier import LastRelease

Calculated = Mapping[tuple[str, ...], Assessment]


def load_all(folder: Path, host: Host) -> RangeInputs:
    reader = StudyReader(folder, host.standard)
    if reader.merged.tree.get(RANGE, "") == "":
        return RangeInputs.single(
            pipeline.with_all_errors(partial(reader.inputs, reader.merged, reader.problems))
        )
    from epdpress.inputs.ranges import load_range

    return load_range(reader, pipeline.with_all_errors)


def calculate_all(inputs: RangeInputs, host: Host, last: LastRelease | None = None) -> RangeAssessment:
    """`last` is the release to compare with, for a frozen copy that has none beside it."""
    if not inputs.members:
        single = pipeline.calculate(inputs.typed[0], host, last)
        return RangeAssessment(inputs=inputs, warnings=single.warnings, subjects={"": lambda: single})
    members = calculate_members(inputs.members, host, last or last_release(inputs.folder))

    def report(found: Report) -> Assessment:
        made = of_members(found.inputs(), members, host)
        study = made.study.model_copy(
            update={"report": made.study.report.model_copy(update={"number": found.number})}
        )
        return replace(made, inputs=replace(made.inputs, study=study))

    own = inputs.own
    subjects = {"": cache(lambda: of_members(own(), members, host))} if own else {}
    subjects |= {name: cache(partial(report, found)) for name, found in inputs.reports.items()}
    _check_judgements(members, subjects.values())
    return RangeAssessment(
        inputs=inputs,
        members=members,
        warnings=(*inputs.warnings, *_warnings(inputs.members, members)),
        subjects=subjects,
    )


def _check_judgements(members: Calculated, subjects: Iterable[Callable[[], Assessment]]) -> None:
    """Each must be of a requirement or a finding that some member, report or average has."""
    every = members.values()
    known = {check.id for one in every for check in one.checks}
    known |= {finding.id for one in every for finding in one.validation.findings}
    stray = {j.at(): j for one in every for j in one.study.judgements if not (j.figures or j.check in known)}
    if stray:
        checks = {check.id: check for subject in subjects for check in subject().checks}
        judged(list(checks.values()), list(stray.values()), Problems())


def assess_all(folder: Path, host: Host) -> RangeAssessment:
    return calculate_all(load_all(folder, host), host)


def calculate_members(members: Sequence[Member], host: Host, last: LastRelease | None) -> Calculated:
    from epdpress.inputs.ranges import by_member
    from epdpress.validation.siblings import Siblings

    assessed, errors = {}, dict[str, Sequence[Problem]]()
    for member in members:
        try:
            assessed[member.key] = pipeline.assess(member.inputs, host)
        except InputError as error:
            errors[member.label] = error.problems
    if errors:
        raise InputError(by_member(errors, len(members)))
    siblings = Siblings(assessed.values())
    return {
        member.key: pipeline.concluded(
            assessed[member.key],
            host,
            last and last.of_member(member.label),
            partial(siblings.compare, label=member.label),
        )
        for member in members
    }


def of_members(inputs: Inputs, members: Calculated, host: Host) -> Assessment:
    """The assessment of one member, or of an average, from members that are calculated already."""
    if inputs.blend is None:
        return members[inputs.member]
    from epdpress.host.averages import average

    own = [members[member.key] for member in inputs.blend.members]
    return replace(average(inputs, own, host), warnings=tuple(_warnings(inputs.blend.members, members)))


def _warnings(members: Sequence[Member], calculated: Calculated) -> list[Problem]:
    """A judgement of one member's finding has no effect on the others, which is no fault."""
    from epdpress.inputs.ranges import by_member

    found = [calculated[member.key] for member in members]
    settled = {f.judgement.at() for one in found for f in one.validation.findings if f.judgement}
    told = {
        member.label: [warning for warning in one.warnings if warning.at is None or warning.at not in settled]
        for member, one in zip(members, found, strict=True)
    }
    return by_member(told, len(members))
