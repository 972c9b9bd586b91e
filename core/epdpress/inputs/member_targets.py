"""A range's scenarios and uncertainties may name a row that only some of its members have."""

from collections.abc import Collection, Sequence
from dataclasses import replace

from epdpress.inputs.blending import updated
from epdpress.inputs.targets import input_fields, names_any
from epdpress.model.standard import Member
from epdpress.model.study import Study

_MAPPINGS = ("set", "scale", "add")


def with_own_targets(members: Sequence[Member]) -> list[Member]:
    """Each keeps the targets that it has, and those that none has, which are refused later."""
    had = [_had(member) for member in members]
    known = set().union(*had)
    return [
        replace(member, inputs=replace(member.inputs, study=_without(member.inputs.study, known - own)))
        if known - own
        else member
        for member, own in zip(members, had, strict=True)
    ]


def _had(member: Member) -> set[str]:
    study = member.inputs.study
    targets = {x for one in study.scenarios for key in (*_MAPPINGS, "remove") for x in getattr(one, key)}
    targets |= set(study.uncertainty.inputs if study.uncertainty else ())
    among = input_fields(member.inputs) if targets else ()
    return {target for target in targets if names_any(target, among)}


def _without(study: Study, lacked: Collection[str]) -> Study:
    scenarios = tuple(
        updated(
            one,
            {key: {k: x for k, x in getattr(one, key).items() if k not in lacked} for key in _MAPPINGS}
            | {"remove": tuple(target for target in one.remove if target not in lacked)},
        )
        for one in study.scenarios
    )
    if stated := study.uncertainty:
        stated = updated(stated, {"inputs": {k: x for k, x in stated.inputs.items() if k not in lacked}})
    return updated(study, {"scenarios": scenarios, "uncertainty": stated})
