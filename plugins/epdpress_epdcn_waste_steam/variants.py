"""The study calculated again with changes: as another product, a baseline, or at an assumption's bound."""

from collections import Counter
from collections.abc import Hashable, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from epdpress.api import (
    Changes,
    Check,
    Edit,
    Figure,
    File,
    InputError,
    Inputs,
    Period,
    Problem,
    Record,
    Requirement,
    Result,
    Results,
    RowResult,
    Text,
    cells,
    edits,
    solve,
    vary,
)
from epdpress_epdcn_waste_steam import system
from epdpress_epdcn_waste_steam.data import GWP, PLANT, STEAM, say
from epdpress_epdcn_waste_steam.memory import Memory
from epdpress_epdcn_waste_steam.schema import Steam

# The readings that bear on the system, and the one of them that bears on its footprint.
_MODEL, _CLIMATE = (
    ("biogenic-carbon", "waste-as-fuel", "exported-energy", "heating-value"),
    ("biogenic-carbon",),
)
# The clauses on scope and method, as against those on what the documents say.
_METHOD_CLAUSES = ("2.1", "4.5", "4.6", "4.7", "4.8", "6.4.2")
_NOT_OF_THE_METHOD = ("report-operation", "operating-modes", "measurement-methods")


@dataclass(frozen=True)
class Step:
    """A set of changes. `key` tells it from the study's others, and `owner` is where it was typed."""

    key: Hashable
    name: Text
    owner: Record
    changes: Changes
    period: Period | None = None


@dataclass(frozen=True)
class Run:
    inputs: Inputs
    figures: Mapping[str, Figure]
    results: Results
    steps: tuple[Step, ...] = ()
    # What the last step was made on.
    before: Inputs | None = None

    @property
    def steam(self) -> Steam:
        return self.inputs.own(Steam)

    @property
    def steam_state(self) -> Text:
        shown = (cells.figure(self.figures[f"steam-{key}"]).text for key in ("pressure", "temperature"))
        return Text.join(shown, Text("，", ", "))

    @property
    def footprint(self) -> Result:
        return self.results.impacts[GWP].total

    @property
    def complete(self) -> bool:
        return self.footprint.status == "complete"

    @property
    def stages(self) -> list[str]:
        return [stage.id for stage in self.results.stages if stage.declared]

    @cached_property
    def edits(self) -> tuple[Edit, ...]:
        return edits(self.before, self.steps[-1].changes) if self.before else ()

    @cached_property
    def rows(self) -> dict[Hashable, RowResult]:
        """By a key that finds the same row in another run."""
        seen, found = Counter[Hashable](), dict[Hashable, RowResult]()
        for row in self.results.rows:
            seen[name := (row.process, row.kind, row.name)] += 1
            found[name, seen[name]] = row
        return found


_RUNS, _CHECKS, _VARIED = Memory[Run](), Memory[dict[str, Check]](), Memory[tuple[Inputs, Inputs]]()


def _parts(inputs: Inputs) -> tuple[object, ...]:
    return inputs.study, inputs.part, inputs.parameters, inputs.datasets, inputs.methods


def run(study: Run, steps: Iterable[Step], footprint_only: bool = False) -> Run:
    """The study after these steps, in their order. With `footprint_only`, read no other indicator."""
    steps, inputs = tuple(steps), study.inputs
    if not steps:
        return study
    readings = tuple(inputs.readings[name] for name in (_CLIMATE if footprint_only else _MODEL))
    cached, key = _RUNS.of(*_parts(inputs)), (tuple(step.key for step in steps), readings, footprint_only)
    if key not in cached:
        try:
            before, inputs = (replace(x, readings=inputs.readings) for x in _varied(inputs, steps))
            model = system.model(inputs, footprint_only)
            cached[key] = Run(inputs, {f.id: f for f in model.figures}, solve(inputs, model), steps, before)
        except InputError as error:
            raise _within(steps, error) from None
    return cached[key]


def _varied(study: Inputs, steps: tuple[Step, ...]) -> tuple[Inputs, Inputs]:
    """The inputs before and after the last step. Many runs start with the same steps."""
    cached, key = _VARIED.of(*_parts(study)), tuple(step.key for step in steps)
    if key not in cached:
        before, last = _varied(study, steps[:-1])[1] if steps[1:] else study, steps[-1]
        if last.period:
            before = replace(before, study=before.study.model_copy(update={"period": last.period}))
        cached[key] = before, vary(before, last.changes)
    return cached[key]


def _within(steps: tuple[Step, ...], error: InputError) -> InputError:
    """A change may make a fault of a line that is sound in the study, so the change is named."""
    prefix = say("in-variant", names=Text.join((step.name for step in steps), " + "))
    return InputError(Problem(p.at or steps[-1].owner.at(), prefix + p.what, p.cure) for p in error.problems)


def is_empty(changes: Changes) -> bool:
    return not (changes.set or changes.scale or changes.add or changes.remove)


def _method_checks(found: Run) -> dict[str, Check]:
    try:
        items = list(STEAM.assess(found.inputs, found.results, found.figures, own=()))
    except InputError as error:
        raise _within(found.steps, error) if found.steps else error from None
    return {
        check.id: check
        for check in items
        if isinstance(check, Check) and check.clause.startswith(_METHOD_CLAUSES)
        if not check.advisory and check.id not in _NOT_OF_THE_METHOD
    }


def _checks_of(study: Run, found: Run) -> dict[str, Check]:
    """Of the readings, only that of the heating value bears on them, through the cut-off by energy."""
    cached = _CHECKS.of(*_parts(study.inputs))
    key = tuple(step.key for step in found.steps), study.inputs.readings["heating-value"]
    if key not in cached:
        cached[key] = _method_checks(found)
    return cached[key]


def same_rules(rule: Requirement, study: Run, others: Iterable[Run], excused: Iterable[str] = ()) -> Check:
    """Whether each keeps the PCR's scope and method. What is open in the study too is judged there."""
    own, spared = _checks_of(study, study), set(excused)
    found: dict[str, list[Text]] = {"fail": [], "missing": [], "review": []}
    for other in others:
        name = other.steps[-1].name
        if other.stages != study.stages:
            found["fail"].append(say("of-part", name=name, what=say("other-stages")))
        for check in _checks_of(study, other).values():
            judged_there = check.status == "review" and own[check.id].status == "review"
            if check.status in found and check.id not in spared and not judged_there:
                found[check.status].append(say("of-part", name=name, what=f"{check.clause} " + check.title))
    listed = Text.join((text for texts in found.values() for text in texts), Text("；", "; "))
    for status in ("fail", "missing", "review"):
        if found[status]:
            return rule.check(status, say("not-kept", names=listed))
    return rule.met(True)


def unique_files(files: Iterable[File]) -> list[File]:
    return list({file.name: file for file in files}.values())


def described(found: Run, values: bool = True) -> Iterator[Text]:
    """What its last step changed. A known change of a known result would give a licensed data set's away."""
    for edit in found.edits:
        if edit.after is None:
            yield say("removed", name=edit.name)
        else:
            yield say(
                "added" if edit.added else "set-to",
                name=edit.name,
                value=edit.after if values else "…",
            )


def _inventory_data(run: Run, row: RowResult) -> tuple[object, ...]:
    impacts = run.results.datasets[row.process].process.impacts if row.kind == "impacts" else None
    return row.provider, impacts, f"{row.amount.base:.10g}"


def differing(one: Run, other: Run) -> set[Hashable]:
    """The keys of the rows whose amount or provider is not the same in both, or that only one has."""
    ours, theirs = ({key: _inventory_data(run, row) for key, row in run.rows.items()} for run in (one, other))
    found = {key for key in ours | theirs if ours.get(key) != theirs.get(key)}
    if one.results.shares != other.results.shares:
        found |= {key for key, row in one.rows.items() if row.process == PLANT and row.kind == "product"}
    return found
