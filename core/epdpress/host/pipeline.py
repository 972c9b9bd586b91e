"""From a study's folder to its assessment."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from epdpress.engine.calculate import solve, solve_beside, solve_totals
from epdpress.engine.characterize import Characterization
from epdpress.engine.link import link
from epdpress.host import layers
from epdpress.host.plugins import Host
from epdpress.host.readings import Consulted, left_open
from epdpress.host.validation import last_release, own_rules
from epdpress.inputs.load import PartlyRead
from epdpress.inputs.repository import find_studies
from epdpress.model.problems import InputError, Position, Problems, refusal
from epdpress.model.process import Process
from epdpress.model.results import Results
from epdpress.model.standard import Inputs
from epdpress.model.study import FunctionalUnit, Stage
from epdpress.model.text import Text
from epdpress.rules.assessment import Assessment, Model
from epdpress.rules.checks import evidenced
from epdpress.validation.earlier import LastRelease
from epdpress.validation.run import Comparison, validated


def one_study(path: Path) -> Path:
    folders = find_studies(path)
    if len(folders) > 1:
        raise refusal(
            Position(str(path)),
            Text("此文件夹含多个研究项目", "this folder holds several studies"),
            Text("请指定其中一个，如 {first}", "name one of them, such as {first}"),
            first=folders[0],
        )
    return folders[0]


def load(folder: Path, host: Host) -> Inputs:
    """A single study, or the average that a range declares."""
    from epdpress.host.ranges import load_all

    if (found := load_all(folder, host)).own is None:
        raise refusal(
            found.members[0].inputs.at(),
            Text(
                "本系列只有各产品的报告，没有整体的结果",
                "this range has a report for each product, and no one result",
            ),
            Text(
                "请在 range 下添加 average，或用 epdpress calc 查看各产品的结果",
                "add average under range, or see each product's results with `epdpress calc`",
            ),
        )
    return found.own()


def with_all_errors(read: Callable[[], Inputs]) -> Inputs:
    try:
        return read()
    except PartlyRead as error:
        # Unknown flows and providers in the rest are told now, not after the next save.
        problems = Problems()
        with problems.gather():
            link(error.rest, error.rest.study.processes, None, check_links=error.whole_processes)
        raise InputError([*error.problems, *problems.found]) from None


def calculate(inputs: Inputs, host: Host, last: LastRelease | None = None) -> Assessment:
    """`last` is the release to compare with, for a frozen copy that has none beside it."""
    last = last or last_release(inputs.folder)
    if inputs.blend is None:
        return concluded(assess(inputs, host), host, last and last.of_member(" / ".join(inputs.member)))
    from epdpress.host.ranges import calculate_members, of_members

    return of_members(inputs, calculate_members(inputs.blend.members, host, last), host)


def concluded(
    assessment: Assessment, host: Host, last: LastRelease | None, more: Comparison | None = None
) -> Assessment:
    """With its data validated, and its judgements, evidence and readings applied to its checks."""
    inputs = assessment.loaded or assessment.inputs
    judged = validated(assessment, own_rules(inputs), last, more)
    checks = evidenced(judged.checks, inputs.files)

    def read_otherwise(other: Inputs, reading: str) -> Assessment:
        same_model = assessment.consulted is not None and not assessment.consulted[reading]
        return assess(other, host, assessment if same_model else None)

    # Last, so that it is the study's choice of a reading that settles these, not a judgement.
    return replace(judged, checks=left_open(checks, assessment, read_otherwise))


def model_of(inputs: Inputs, host: Host) -> Model:
    if inputs.blend is None:
        return layers.model_of(inputs, host)
    from epdpress.host.averages import side_by_side

    return side_by_side(inputs, host)


def solve_model(inputs: Inputs, model: Model) -> Results:
    """Solve the study's processes with a model's. A plugin may call it for a variant to compare."""
    return solve(*joined(inputs, model))


def characterize(inputs: Inputs, model: Model) -> Characterization:
    return solve_totals(*joined(inputs, model))


def characterize_beside(inputs: Inputs, model: Model) -> dict[str, Characterization]:
    return solve_beside(*joined(inputs, model))


def joined(inputs: Inputs, model: Model) -> tuple[Inputs, list[Process], FunctionalUnit, tuple[Stage, ...]]:
    study, standard = inputs.study, inputs.standard
    unit = model.functional_unit or study.functional_unit
    if unit is None:
        raise refusal(
            inputs.at(),
            Text("缺少“functional_unit”", "'functional_unit' is missing"),
            Text(
                "请添加如 functional_unit: {product: 电力, amount: 1 kWh}",
                "add one, as in functional_unit: {product: electricity, amount: 1 kWh}",
            ),
        )
    if study.stages and (model.stages or standard.stages):
        raise refusal(
            inputs.at("stages"),
            Text("{id} 已规定生命周期阶段", "{id} prescribes its own stages"),
            Text("请删除 stages", "remove stages"),
            id=standard.id,
        )
    processes = [*model.processes, *(p for p in study.processes if p.id not in model.replaces)]
    stages = model.stages or standard.stages or study.stages
    return replace(inputs, methods=model.methods or inputs.methods), processes, unit, stages


def assess(loaded: Inputs, host: Host, solved: Assessment | None = None) -> Assessment:
    """`solved` has the same model and results, which are then not worked out again."""
    readings = Consulted(loaded.readings)
    model = solved.model if solved and solved.model else model_of(replace(loaded, readings=readings), host)
    inputs, of_model = replace(loaded, methods=model.methods or loaded.methods), set(readings.asked)
    results = solved.results if solved else solve_model(inputs, model)
    figures, checks, warnings = layers.assess(replace(inputs, readings=readings), model, results, host)
    return Assessment(
        inputs=inputs,
        loaded=loaded,
        results=results,
        figures=figures,
        checks=checks,
        warnings=(*inputs.warnings, *results.warnings, *warnings),
        model=model,
        # An average's members have readings of their own, which are not watched.
        consulted=None if loaded.blend else {name: name in of_model for name in readings.asked},
    )
