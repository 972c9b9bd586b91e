"""A standard's open readings: a check that another option would change is left for review."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace

from epdpress.model.problems import InputError
from epdpress.model.standard import Inputs, Reading
from epdpress.model.text import Text
from epdpress.rules.assessment import Assessment
from epdpress.rules.checks import Check


class Consulted(Mapping[str, str]):
    """A study's readings, which note each that is asked for. No other can change what a plugin finds."""

    def __init__(self, readings: Mapping[str, str]) -> None:
        self._readings = readings
        self.asked: set[str] = set()

    def __getitem__(self, name: str) -> str:
        self.asked.add(name)
        return self._readings[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._readings)

    def __len__(self) -> int:
        return len(self._readings)


def left_open(
    checks: tuple[Check, ...], assessment: Assessment, assess: Callable[[Inputs, str], Assessment]
) -> tuple[Check, ...]:
    """`assess` gets the inputs with another option, and the id of that reading."""
    inputs, consulted = assessment.loaded or assessment.inputs, assessment.consulted
    statuses = {check.id: check.status for check in assessment.checks}
    for reading in inputs.standard.readings:
        if reading.id in inputs.study.readings or (consulted is not None and reading.id not in consulted):
            continue
        for option in list(reading.options)[1:]:
            try:
                other = assess(replace(inputs, readings={**inputs.readings, reading.id: option}), reading.id)
            except InputError:
                continue  # The study lacks what that option needs, so it is not open to it.
            moved = {check.id for check in other.checks if statuses.get(check.id) != check.status}
            checks = tuple(_open(check, reading) if check.id in moved else check for check in checks)
    return checks


def _open(check: Check, reading: Reading) -> Check:
    why = Text(
        "结论取决于对 {clause} 的解读，请在 readings 下为 {id} 选择：{options}。",
        "The outcome depends on how {clause} is read. Under readings, set {id} to one of: {options}.",
    ).format(clause=reading.clause, id=reading.id, options=Text.join(reading.options))
    detail = Text.join((check.detail, why), " ") if check.detail else why
    return replace(check, status="review", detail=detail, judgement=None)
