"""Worked examples and limits as YAML, which a standards expert can read without knowing Python."""

import tempfile
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from os import PathLike
from pathlib import Path
from typing import Annotated, Any, Self, get_args

from pydantic import model_validator

from epdpress.host.pipeline import calculate, load
from epdpress.host.plugins import Host
from epdpress.inputs.repository import is_study
from epdpress.inputs.validate import read_record
from epdpress.model.fields import Format, Number, Record, Typed, Word, choice, one_value
from epdpress.model.problems import InputError, Position, choose_from, refusal
from epdpress.model.quantity import Quantity
from epdpress.model.text import Text
from epdpress.rules.assessment import Assessment
from epdpress.rules.checks import Status, Verdict
from epdpress.testing.copies import changed_copy, plain
from epdpress.testing.trial import crashed

_Changes = dict[str, Annotated[Any, Typed(lambda node, _: plain(node), {})]]
_EXPECTATIONS = ("checks", "verdict", "figures", "impacts", "refused")


class _Entry(Record):
    name: Word
    set: _Changes = {}
    checks: dict[str, Annotated[str, choice(*get_args(Status))]] = {}
    verdict: Annotated[str, choice(*get_args(Verdict))] | None = None
    figures: dict[str, Annotated[Quantity, Typed(lambda node, _: Quantity.parse(one_value(node)), {})]] = {}
    impacts: dict[str, Number] = {}
    refused: Word | None = None

    @model_validator(mode="after")
    def _expects_something(self) -> Self:
        given = [key for key in _EXPECTATIONS if getattr(self, key)]
        if not given or (self.refused and len(given) > 1):
            raise refusal(
                self.at(),
                Text(
                    "用例应给出预期结果，或只给出 refused", "a case expects results, or else a refusal alone"
                ),
                Text("请从 {keys} 中选用", "choose among {keys}"),
                keys=Text.join(_EXPECTATIONS),
            )
        return self


class _File(Record):
    format: Format = "1"
    study: Word
    set: _Changes = {}
    cases: tuple[_Entry, ...]


@dataclass(frozen=True)
class Case:
    """`str(case)` names it, and `case.run()` raises AssertionError unless all is as it expects."""

    _name: str
    _study: Path
    _changes: Mapping[str, object]
    _entry: _Entry

    def __str__(self) -> str:
        return self._name

    __repr__ = __str__

    def run(self, *, plugins: Iterable[object] = ()) -> None:
        __tracebackhide__ = True
        entry, host, cause = self._entry, Host(plugins), None
        with tempfile.TemporaryDirectory(prefix="epdpress-") as scratch:
            try:
                folder = changed_copy(self._study, Path(scratch), self._changes)
                faults = list(_differences(entry, calculate(load(folder, host), host)))
            except InputError as error:
                faults, cause = list(_wrong_refusal(entry, error)), error.__cause__
        if faults:
            at = entry.at()
            raise AssertionError("\n  ".join((f"{at and at.on_disk()}: {entry.name}", *faults))) from cause


def read_cases(path: str | PathLike[str], studies: str | PathLike[str] | None = None) -> list[Case]:
    """The cases of a YAML file or a folder. A file's `study` is a folder in `studies`, or else
    beside the file."""
    path, cases = Path(path), []
    for file in sorted([*path.glob("*.yaml"), *path.glob("*.yml")]) if path.is_dir() else [path]:
        read = read_record(_File, file)
        if not is_study(study := (Path(studies or file.parent) / read.study).resolve()):
            raise refusal(
                read.at("study"),
                Text("{study} 不是研究项目", "there is no study at {study}"),
                Text("请给出含 study.yaml 的文件夹", "name a folder that has a study.yaml"),
                study=study,
            )
        cases += [Case(f"{file.stem}: {one.name}", study, read.set | one.set, one) for one in read.cases]
    if not cases:
        # With none, a test runner would skip in silence.
        raise refusal(
            Position(str(path)),
            Text("此处没有用例", "there is no case here"),
            Text("请核对路径", "check the path"),
        )
    return cases


def _wrong_refusal(entry: _Entry, error: InputError) -> Iterator[str]:
    lines = [(p.at, [f"{p.at}: {p.what[x]}; {p.cure[x]}" for x in ("en", "zh")]) for p in error.problems]
    places = [at for at, both in lines if entry.refused and any(entry.refused in line for line in both)]
    if crashed(error) or len(places) != 1:
        if entry.refused:
            yield f"expected one refusal that says '{entry.refused}'"
        yield from (f"refused: {both[0].removeprefix('None: ')}" for _, both in lines)
    elif not (places[0] and places[0].line):
        yield "the refusal names no file and line; give it record.at(key)"


def _differences(entry: _Entry, found: Assessment) -> Iterator[str]:
    if entry.refused:
        yield f"expected a refusal that says '{entry.refused}', but the study is accepted"
    statuses = {check.id: check.status for check in found.checks}
    for name, status in entry.checks.items():
        if name not in statuses:
            yield _unknown("check", name, statuses)
        elif statuses[name] != status:
            yield f"the check {name} is {statuses[name]}, not {status}"
    if entry.verdict not in (None, found.verdict):
        yield f"the verdict is {found.verdict}, not {entry.verdict}"
    for name, expected in entry.figures.items():
        figure = found.figures.get(name)
        if figure is None:
            yield _unknown("figure", name, found.figures)
        elif not (figure.quantity.fits(expected.unit) and _same(figure.quantity.to(expected.unit), expected)):
            yield f"the figure {name} is {figure.quantity}, not {expected}"
    results = {name: impact.total for name, impact in found.results.impacts.items()}
    for name, impact in found.results.impacts.items():
        results |= {f"{name} {stage}": result for stage, result in impact.all_stages.items()}
    for name, expected in entry.impacts.items():
        if name not in results:
            yield _unknown("result", name, results)
        elif results[name].status == "not-assessed":
            yield f"the result {name} is not assessed, which is not {expected}"
        elif not _same(results[name].value, expected):
            yield f"the result {name} is {results[name].value:.9g}, not {expected}"


def _same(value: float, expected: Quantity) -> bool:
    """To five digits, however small. Only an expected 0 forgives floating-point noise."""
    return abs(value - expected.value) <= (1e-5 * abs(expected.value) or 1e-12)


def _unknown(kind: str, name: str, known: Iterable[str]) -> str:
    return f"there is no {kind} {name}; {choose_from(name, known).en}"
