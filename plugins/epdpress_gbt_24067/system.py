"""The study's processes under the five stages of annex G."""

from collections.abc import Callable
from typing import Any, TypeVar

from epdpress.api import Inputs, Model, Process, Record, Stage
from epdpress_gbt_24067.data import GBT
from epdpress_gbt_24067.method import footprint_method
from epdpress_gbt_24067.schema import STAGES, Footprint

S = TypeVar("S", bound=Record)
OUTSIDE = "outside"
_LISTS = ("inputs", "emissions", "resources", "wastes", "avoided", "tallies", "transport")


def typed_stages(inputs: Inputs) -> set[str]:
    """As the processes, their rows and their legs name them; for an average, those of its members."""
    every = [member.inputs for member in inputs.blend.members] if inputs.blend else [inputs]
    records: list[Any] = [x for one in every for p in one.study.processes for x in (p, *p.burdens())]
    return {x.stage for record in records for x in (record, *getattr(record, "transport", ())) if x.stage}


def rewritten(record: S, field: str, change: Callable[[Any], Any]) -> S:
    """With one field changed in a process, its rows and their legs. What does not change is not copied."""
    changes: dict[str, object] = {}
    if hasattr(record, field) and (value := change(getattr(record, field))) != getattr(record, field):
        changes[field] = value
    for key in _LISTS:
        old = getattr(record, key, ())
        new = tuple(rewritten(each, field, change) for each in old)
        if any(one is not other for one, other in zip(old, new, strict=True)):
            changes[key] = new
    return record.model_copy(update=changes) if changes else record


def _with_a_stage(process: Process) -> Process:
    """If every row names its stage, the process's own moves nothing, and lets table 1 list those rows."""
    stages = [row.stage for row in process.burdens()]
    inside = [stage for stage in stages if stage in STAGES]
    if process.stage or process.impacts or not (inside and all(stages)):
        return process
    return process.model_copy(update={"stage": inside[0]})


def model(inputs: Inputs) -> Model:
    study, own = inputs.study, inputs.own(Footprint)
    spellings = {"D": OUTSIDE} | {
        word.upper(): OUTSIDE if name in own.outside else name
        for name, others in STAGES.items()
        for word in (name, *others)
    }
    used = {word: spellings.get(word.upper(), word) for word in typed_stages(inputs)}
    renamed = any(word != name for word, name in used.items())
    processes = tuple(
        _with_a_stage(rewritten(p, "stage", used.get) if renamed else p) for p in study.processes
    )
    # All are replaced or none, so that they keep their order.
    same = all(new is old for new, old in zip(processes, study.processes, strict=True))
    declared = {*own.zero, *used.values()}
    stages = [
        stage.model_copy(update={"declared": stage.id in declared, "zero": own.zero.get(stage.id)})
        for stage in GBT.rules.stages
    ]
    if OUTSIDE in used.values():
        stages.append(Stage(id=OUTSIDE, name=GBT.say("stage-outside"), in_total=False))
    named = [entry for entry in study.methods if isinstance(entry, str)]
    others = (m for m in inputs.methods if m.id not in inputs.standard.methods or m.id in named)
    return Model(
        processes=() if same else processes,
        replaces=() if same else tuple(process.id for process in processes),
        stages=tuple(stages),
        methods=(footprint_method(inputs.readings["methane"]), *others),
        declared_unit=own.unit == "declared" or not (own.unit or all(stage.declared for stage in stages)),
    )
