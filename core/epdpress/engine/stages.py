"""The stages of a study: which are allowed, which are used, and their subtotals."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from epdpress.engine.supply import UNASSIGNED
from epdpress.inputs.catalogue import claim
from epdpress.model.problems import Position, Problems, refusal, unknown
from epdpress.model.process import Exchange, Process
from epdpress.model.results import Result, add_up
from epdpress.model.study import Stage
from epdpress.model.text import Text, fold

# Names for the stage ids that studies often use without listing them, in life cycle order.
USUAL_STAGES = {
    "raw-materials": Text("原材料获取", "Raw materials"),
    "upstream": Text("上游阶段", "Upstream"),
    "transport": Text("运输", "Transport"),
    "core": Text("核心阶段", "Core"),
    "production": Text("生产", "Production"),
    "distribution": Text("分销", "Distribution"),
    "downstream": Text("下游阶段", "Downstream"),
    "use": Text("使用", "Use"),
    "end-of-life": Text("生命末期", "End of life"),
    UNASSIGNED: Text("未划分阶段", "No stage"),
}
_STAGE = Text("阶段", "stage")
_NO_REASON = ("yes", "y", "true", "1", "是")


def check_stages(processes: Sequence[Process], stages: Sequence[Stage], problems: Problems) -> None:
    seen: dict[str, Position | None] = {}
    listed = {stage.id: stage for stage in stages}
    for stage in stages:
        with problems.gather():
            claim(seen, stage.id, stage.at())
            _check_keys(stage)
            _check_parts(stage, listed)
    if stages and not any(stage.in_total and stage.declared for stage in stages):
        problems.add(
            stages[0].at(),
            Text("没有任何阶段计入合计", "no stage counts in the total"),
            Text("请至少声明一个不带 in_total: no 的阶段", "declare at least one without in_total: no"),
        )
    for name, at in (named for process in processes for named in _named_stages(process)):
        if name in listed:
            with problems.gather():
                _check_takes_data(listed[name], at)
        elif stages and name:
            problems.found += unknown(at, _STAGE, name, seen).problems


def _named_stages(process: Process) -> Iterator[tuple[str | None, Position | None]]:
    yield process.stage, process.at("stage")
    for row in process.burdens():
        yield row.stage, row.at("stage")
        for leg in row.transport if isinstance(row, Exchange) else ():
            yield leg.stage, leg.at("stage")


def _check_keys(stage: Stage) -> None:
    if stage.zero and (stage.sum_of or not stage.declared):
        raise refusal(
            stage.at("zero"),
            Text("阶段“{id}”同时有 zero 和 {key}", "the stage '{id}' has both zero and {key}"),
            Text("请只保留其一", "keep one of them"),
            id=stage.id,
            key="sum_of" if stage.sum_of else "declared: no",
        )
    if stage.zero and fold(stage.zero.en) in _NO_REASON:
        raise refusal(
            stage.at("zero"),
            Text("zero 应写明该阶段为零的理由", "zero takes the reason why the stage is zero"),
            Text("例如 zero: 使用中没有排放", "for example, zero: The product emits nothing in use"),
        )
    if not (stage.show_parts or stage.sum_of):
        raise refusal(
            stage.at("show_parts"),
            Text("show_parts 只用于小计", "show_parts belongs to a subtotal"),
            Text("请添加 sum_of，或删除 show_parts", "add sum_of, or remove show_parts"),
        )


def _check_parts(subtotal: Stage, listed: Mapping[str, Stage]) -> None:
    at = subtotal.at("sum_of")
    for name in subtotal.sum_of:
        if name not in listed:
            raise unknown(at, _STAGE, name, (id for id, stage in listed.items() if not stage.sum_of))
        if listed[name].sum_of:
            why = Text("“{name}”本身是小计", "'{name}' is itself a subtotal")
        elif subtotal.sum_of.count(name) > 1:
            why = Text("“{name}”列了两次", "'{name}' is listed twice")
        elif listed[name].in_total != listed[subtotal.sum_of[0]].in_total:
            why = Text(
                "“{name}”与“{first}”只有一个计入合计", "only one of '{first}' and '{name}' is in the total"
            )
        elif listed[name].declared != listed[subtotal.sum_of[0]].declared:
            why = Text("“{name}”与“{first}”只有一个已声明", "only one of '{first}' and '{name}' is declared")
        elif listed[name].in_total and not subtotal.in_total:
            why = Text(
                "它带有 in_total: no，而“{name}”计入合计", "it has in_total: no, but '{name}' is in the total"
            )
        else:
            continue
        raise refusal(
            at,
            Text("无法计算小计“{id}”：{why}", "the subtotal '{id}' cannot be added up: {why}"),
            Text(
                "请在 sum_of 中把各阶段列一次，它们的 declared 和 in_total 须一致",
                "under sum_of, list each stage once; they must agree in declared and in_total",
            ),
            id=subtotal.id,
            why=why.format(name=name, first=subtotal.sum_of[0]),
        )


def _check_takes_data(stage: Stage, at: Position | None) -> None:
    if stage.sum_of:
        what = Text("“{name}”是小计，不能计入数据", "'{name}' is a subtotal, so nothing can count in it")
        cure = Text("请改用 {parts} 之一", "use one of {parts}")
    elif not stage.declared:
        what = Text(
            "阶段“{name}”未声明（MND），却有数据计入",
            "the stage '{name}' is not declared, yet this counts in it",
        )
        cure = Text("请声明该阶段，或改用其他阶段", "declare the stage, or use another")
    elif stage.zero:
        what = Text(
            "阶段“{name}”已声明为零，却有数据计入",
            "the stage '{name}' is stated to be zero, yet this counts in it",
        )
        cure = Text("请删除该阶段的 zero，或改用其他阶段", "remove the stage's zero, or use another stage")
    else:
        return
    raise refusal(at, what, cure, name=stage.id, parts=Text.join(stage.sum_of))


def beside_total(stages: Iterable[Stage]) -> list[str]:
    """The ids of the stages whose rows are kept out of the total."""
    return [stage.id for stage in stages if not (stage.in_total or stage.sum_of) and stage.declared]


def settled(listed: Sequence[Stage], used: Sequence[str]) -> tuple[Stage, ...]:
    """The listed stages and the used ones, each with a name. A subtotal takes after its parts."""
    known = {stage.id: stage for stage in listed}
    if empty := [s for s in listed if s.declared and not (s.id in used or s.zero or s.sum_of)]:
        raise refusal(
            empty[0].at(),
            Text(
                "阶段 {names} 没有任何数据，其结果不能记为零",
                "nothing counts in the stage {names}, which is not a zero",
            ),
            Text(
                "请添加数据，或写 declared: false；确实为零的，用 zero 写明理由",
                "give it data, or mark it declared: false; if it is truly zero, give the reason under zero",
            ),
            names=Text.join(stage.id for stage in empty),
        )
    stages = [*listed, *(Stage(id=name) for name in dict.fromkeys(used) if name not in known)]
    if not listed and all(stage.id in USUAL_STAGES for stage in stages):
        stages.sort(key=lambda stage: list(USUAL_STAGES).index(stage.id))

    def whole(stage: Stage) -> Stage:
        part = known[stage.sum_of[0]] if stage.sum_of else stage
        name = stage.name or USUAL_STAGES.get(stage.id) or Text.of(stage.id)
        declared = stage.declared and part.declared
        return stage.model_copy(update={"name": name, "declared": declared, "in_total": part.in_total})

    return tuple(map(whole, stages))


def subtotals(stages: Iterable[Stage], parts: Mapping[str, Result]) -> dict[str, Result]:
    return {s.id: add_up([parts[name] for name in s.sum_of]) for s in stages if s.sum_of and s.declared}
