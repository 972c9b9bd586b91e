"""A study and its scenarios, each built and solved as typed."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace

from epdpress.engine.characterize import Characterization
from epdpress.host.pipeline import characterize, model_of, solve_model
from epdpress.host.plugins import Host
from epdpress.inputs.catalogue import claim
from epdpress.inputs.changes import Changed, changed
from epdpress.inputs.uncertain import Uncertain, carried, uncertain
from epdpress.model.changes import Scenario
from epdpress.model.problems import InputError, Position, Problems
from epdpress.model.results import Results
from epdpress.model.text import Text
from epdpress.rules.assessment import Assessment


@dataclass(frozen=True)
class Variant:
    # None for the study as it stands.
    scenario: Scenario | None
    changed: Changed
    results: Results
    found: Characterization
    uncertain: Sequence[Uncertain]

    @property
    def licensed(self) -> bool:
        return bool(self.results.licensed) or any(row.licensed for row in self.results.rows)


def variants(assessment: Assessment, host: Host) -> list[Variant]:
    """The base first. None at all if the study asks for no analysis. Bad input raises InputError."""
    inputs, results = assessment.loaded or assessment.inputs, assessment.results
    problems, drawn, others = Problems(), list[Uncertain](), list[Variant]()
    with problems.gather():
        drawn = uncertain(inputs, results.datasets)
    if not (drawn or problems.found or inputs.study.scenarios or inputs.study.uncertainty):
        return []
    seen: dict[str, Position | None] = {}
    for scenario in inputs.study.scenarios:
        with problems.gather():
            for name in {scenario.name.zh, scenario.name.en}:
                claim(seen, name, scenario.at("name"))
        with problems.gather(), _within(scenario):
            made = changed(inputs, scenario)
            model = model_of(made.inputs, host)
            own = solve_model(made.inputs, model)
            found = characterize(made.inputs, model)
            others.append(Variant(scenario, made, own, found, carried(drawn, made, own.datasets)))
    problems.raise_any()
    model = model_of(inputs, host)
    # An average's scenarios have its members side by side, so its base must too.
    results = solve_model(inputs, model) if inputs.blend else results
    return [Variant(None, Changed(inputs), results, characterize(inputs, model), drawn), *others]


@contextmanager
def _within(scenario: Scenario) -> Iterator[None]:
    """A change may make a fault of a line that is sound in the base, so the scenario is named."""
    try:
        yield
    except InputError as error:
        prefix = Text("情景“{name}”：", "in the scenario '{name}': ").format(name=scenario.name)
        raise InputError(
            replace(p, at=p.at or scenario.at(), what=prefix + p.what) for p in error.problems
        ) from None
