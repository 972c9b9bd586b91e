"""What `{{ name }}` stands for in a study's own chapter."""

from epdpress.model.problems import Position, refusal, unknown
from epdpress.model.results import Impact
from epdpress.model.text import Text, fold
from epdpress.report import cells, labels, stage_marks
from epdpress.report.blocks import Content, Span
from epdpress.report.sections.general_information import period
from epdpress.rules.assessment import Assessment


def live_figure(assessment: Assessment, typed: str, at: Position) -> Span:
    """It is as confidential here as anywhere else."""
    inputs, study = assessment.inputs, assessment.study
    if typed.startswith("="):
        if (parameter := inputs.parameters.get(typed[1:].strip())) is None:
            raise unknown(at, Text("参数", "parameter"), typed[1:].strip(), inputs.parameters)
        return Span(cells.quantity(parameter).text, "number", confidential=True)
    if typed in assessment.figures:
        return cells.figure(assessment.figures[typed])
    facts: dict[str, Content] = {
        "functional_unit": labels.functional_unit(assessment),
        "product": assessment.product,
        "owner": cells.given(study.owner.name),
        "period": period(assessment),
    }
    if isinstance(fact := facts.get(typed), Text | Span):
        return fact if isinstance(fact, Span) else Span(fact)
    name, _, stage = (part.strip() for part in fold(typed).partition("@"))
    impacts = assessment.results.impacts.values()
    found = [
        x for x in impacts if name in map(fold, (x.indicator.id, x.indicator.key, x.indicator.abbreviation))
    ]
    if not found:
        known = (
            *assessment.results.impacts,
            *(x.indicator.abbreviation for x in impacts),
            *assessment.figures,
        )
        known += (*facts, *(f"={parameter}" for parameter in inputs.parameters))
        raise unknown(at, Text("数值", "figure"), typed.partition("@")[0].strip(), known)
    if len(found) > 1:
        raise refusal(
            at,
            Text("多种方法都有指标“{name}”", "several methods have an indicator '{name}'"),
            Text("请写出其中之一：{ids}", "write one of: {ids}"),
            name=name,
            ids=Text.join(x.indicator.id for x in found),
        )
    return _result(assessment, found[0], stage, at)


def _result(assessment: Assessment, impact: Impact, stage: str, at: Position) -> Span:
    result, share, stage = impact.total, stage.endswith("%"), stage.rstrip("% ")
    if stage or share:
        stages = assessment.results.all_stages
        ids = {fold(name): x.id for x in stages for name in (x.id, x.title.zh, x.title.en)}
        if stage not in ids:
            raise unknown(at, Text("阶段", "stage"), stage, (x.id for x in stages))
        if ids[stage] not in impact.all_stages:
            return Span(Text.of(stage_marks.not_declared(assessment)), "number")
        if share and not next(x.in_total for x in stages if x.id == ids[stage]):
            raise refusal(
                at,
                Text(
                    "阶段“{id}”不计入合计，因而没有占比",
                    "the stage '{id}' is not in the total, so it has no share",
                ),
                Text("请删除 %", "remove the %"),
                id=ids[stage],
            )
        result = impact.all_stages[ids[stage]]
    if result.status == "not-assessed":
        return Span(Text("未评估", "not assessed"), "number")
    partial = "partial" in (result.status, impact.total.status if share else "")
    said = cells.with_unit(cells.number(result.value).text.en, impact.indicator.unit)
    if share:
        gross = sum(abs(part.value) for part in impact.stages.values())
        said = cells.percent(result.value / gross if gross else None).text + " %"
    said = labels.bracketed(said, Text("部分结果", "partial")) if partial else said
    return Span(said, "number", cells.trail_link(impact.indicator.id))
