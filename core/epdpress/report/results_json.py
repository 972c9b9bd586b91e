"""An assessment as JSON, for `calc --json` and the site's download."""

import json
from collections.abc import Callable, Mapping
from typing import Any

from epdpress.model.gaps import GAPS
from epdpress.model.numbers import Rounded
from epdpress.model.results import Impact, Normalized, Result, Results, RowResult
from epdpress.model.study import Stage
from epdpress.model.text import Text
from epdpress.report import labels
from epdpress.report.analysis_json import analysis_data
from epdpress.report.validation_json import validation_data
from epdpress.rules.assessment import Assessment
from epdpress.rules.checks import Check
from epdpress.rules.licensing import is_rounded, rests_on_licensed_data

Json = dict[str, Any]


def stages_of(data: Mapping[str, Any]) -> list[Json]:
    """Every stage in a stored result, which lists them a second time only if it has more to say."""
    listed = data.get("all_stages") or data.get("stages", ())
    return [{"in_total": True, "zero": None, "sum_of": [], **stage} for stage in listed]


def stage_result(impact: Mapping[str, Any], stage: str) -> Result | None:
    """Of any stage or subtotal in a stored result. None if it is not declared."""
    kinds = (("stages", "stage_status"), ("subtotals", "subtotals_status"), ("beside", "beside_status"))
    found = (
        Result(impact[key][stage], impact[status][stage])
        for key, status in kinds
        if stage in impact.get(key, ())
    )
    return next(found, None)


def results_data(assessment: Assessment, whole: bool = True, licensed: bool = True) -> Json:
    """Without `whole`, only what `results-only` lets out. Without `licensed`, no licensed figures."""
    results, unit = assessment.results, assessment.results.functional_unit
    hidden = set() if licensed else {name for name, found in results.datasets.items() if found.licensed}
    secret = set() if licensed else {name for name, found in assessment.figures.items() if found.licensed}
    data = {
        "format": 1,
        "standard": assessment.inputs.standard.id,
        **({"layers": [layer.id for layer in stack]} if (stack := assessment.inputs.standard.stack) else {}),
        "title": _text(assessment.study.title),
        "functional_unit": {
            "product": _text(unit.product),
            "amount": unit.amount.value,
            "unit": unit.amount.unit,
            **({"declared": True} if assessment.declared_unit else {}),
        },
        "illustrative": assessment.illustrative,
        "verified": assessment.verified,
        "stages": [{"id": s.id, "name": _text(s.title), "declared": s.declared} for s in results.stages],
        "impacts": {
            name: _impact(impact, whole, hidden, licensed) for name, impact in results.impacts.items()
        },
        "normalized": [_normalized(found) for found in results.normalized],
        "figures": {
            name: {
                "value": None if name in secret else figure.value,
                "unit": figure.unit,
                "clause": figure.clause,
            }
            for name, figure in assessment.figures.items()
            if whole or figure.public
        },
        "readings": dict(assessment.inputs.readings),
        "checks": [_check(check, whole, secret) for check in assessment.checks],
        "validation": validation_data(assessment.validation, whole, licensed),
        "verdict": assessment.verdict,
    }
    if results.all_stages != results.stages or any(stage.zero for stage in results.stages):
        data["all_stages"] = [_stage(stage) for stage in results.all_stages]
    if mark := assessment.inputs.standard.not_declared:
        data["not_declared"] = mark
    if is_rounded(results):
        data["digits"] = Rounded.DIGITS
    if whole:
        data["inventory"] = _inventory(results, bool(hidden))
        data["rows"] = [_row(row, row.licensed and not licensed) for row in results.rows]
        if aside := results.beside.items():
            data["inventory_beside"] = {stage: _inventory(own, bool(hidden)) for stage, own in aside}
            data["rows_beside"] = {
                stage: [
                    _row(row, row.licensed and not licensed) | {"in_total": False, "sensitivities": {}}
                    for row in own.rows
                    if row.contributions
                ]
                for stage, own in aside
            }
        if (licensed or not rests_on_licensed_data(results)) and (by_tag := _by_tag(results)):
            data["by_tag"] = by_tag
        if libraries := _libraries(results, licensed):
            data["libraries"] = libraries
    if assessment.analysis:
        data["analysis"] = analysis_data(assessment.analysis, whole, licensed, results.impacts)
    data["names"] = _names(assessment, data)
    return data


def results_json(
    assessment: Assessment, whole: bool = True, ascii_only: bool = False, licensed: bool = False
) -> str:
    """It goes into sites and releases, so licensed figures must be asked for."""
    data = results_data(assessment, whole, licensed)
    return json.dumps(data, ensure_ascii=ascii_only, indent=1, allow_nan=False) + "\n"


def _stage(stage: Stage) -> Json:
    return {
        "id": stage.id,
        "name": _text(stage.title),
        "declared": stage.declared,
        "in_total": stage.in_total,
        "zero": stage.zero and _text(stage.zero),
        "sum_of": list(stage.sum_of),
    }


def _inventory(results: Results, withheld: bool) -> list[Json]:
    return [
        {
            "id": line.flow.substance.id,
            "name": line.flow.substance.name.en,
            "compartment": line.flow.compartment,
            "amount": line.amount,
            "unit": line.flow.substance.unit,
            "stages": dict(line.stages),
            "characterized": line.characterized,
        }
        for line in (results.open_inventory if withheld else results.inventory)
    ]


def _names(assessment: Assessment, data: Json) -> Json:
    """What the ids in `data` are called. It names nothing that was left out."""
    results = assessment.results
    inventories = (data.get("inventory", ()), *data.get("inventory_beside", {}).values())
    flows = {line["id"] for lines in inventories for line in lines}
    processes = (row[key] for row in data.get("rows", ()) for key in ("process", "provider") if row[key])
    substances = (
        line.flow.substance for own in (results, *results.beside.values()) for line in own.inventory
    )
    names = {
        "methods": {method.id: method.name for method in assessment.inputs.methods},
        "indicators": {name: labels.indicator(impact.indicator) for name, impact in results.impacts.items()},
        "figures": {name: assessment.figures[name].title for name in data["figures"]},
        "flows": {substance.id: substance.name for substance in substances if substance.id in flows},
        "processes": {name: labels.process(assessment, name) for name in dict.fromkeys(processes)},
    }
    return {kind: {id: _text(name) for id, name in found.items()} for kind, found in names.items() if found}


def _libraries(results: Results, licensed: bool) -> Json:
    """The imported ones, with the gaps and the corrections of what is drawn from them."""
    found = {}
    for id, library in {d.library.id: d.library for d in results.datasets.values() if d.library}.items():
        if library.digest:
            gaps = [gap for gap in results.gaps if gap.library.id == id]
            withheld = library.licensed and not licensed
            found[id] = {
                "version": library.version,
                "digest": library.digest,
                "withheld": withheld,
                "gap_counts": {kind: sum(gap.kind == kind for gap in gaps) for kind in GAPS},
                "gaps": [
                    {"kind": gap.kind, "name": _text(gap.name), "amount": gap.amount, "unit": gap.unit}
                    for gap in ([] if withheld else gaps)
                ],
                "corrections": [
                    {"datasets": list(made.dataset), "exchange": made.exchange, "reason": _text(made.reason)}
                    for made in results.corrections.get(id, ())
                ],
            }
    return found


def _text(text: Text) -> Json:
    return {"zh": text.zh, "en": text.en}


def _impact(impact: Impact, whole: bool, hidden: set[str], licensed: bool) -> Json:
    data = {
        "unit": impact.indicator.unit,
        "total": impact.total.value,
        "status": impact.total.status,
        "stages": {stage: result.value for stage, result in impact.stages.items()},
        "stage_status": {stage: result.status for stage, result in impact.stages.items()},
    }
    for key, others in (("subtotals", impact.subtotals), ("beside", impact.beside)):
        if others:
            data[key] = {stage: result.value for stage, result in others.items()}
            data[f"{key}_status"] = {stage: result.status for stage, result in others.items()}
    processes = {name: value for name, value in impact.processes.items() if name not in hidden}
    if impact.indicator.licensed and not licensed:
        # A process with one emission would give the method's factor away.
        processes = {}
    return data | ({"not_assessed": list(impact.not_assessed), "processes": processes} if whole else {})


def _by_tag(results: Results) -> Json:
    """The tags and `untagged`, less `tagged_twice`, add up to each total."""

    def each(part: Callable[[Impact], Result]) -> Json:
        found = {name: part(impact) for name, impact in results.impacts.items()}
        return {name: {"value": result.value, "status": result.status} for name, result in found.items()}

    def of_tag(tag: Text) -> Json:
        return {"name": _text(tag), "impacts": each(lambda impact: impact.tags[tag])}

    if not (tags := next((impact.tags for impact in results.impacts.values()), None)):
        return {}
    return {
        "tags": {tag.en: of_tag(tag) for tag in tags},
        "untagged": each(lambda impact: impact.untagged or impact.total),
        "tagged_twice": each(lambda impact: impact.tagged_twice),
    }


def _normalized(found: Normalized) -> Json:
    return {
        "method": found.method.id,
        "indicators": {
            line.indicator.id: {
                "normalized": line.normalized,
                "weighted": line.weighted,
                "status": line.result.status,
            }
            for line in found.lines
        },
        "groups": [{"name": _text(name), "value": r.value, "status": r.status} for name, r in found.groups],
        "score": {"value": found.score.value, "status": found.score.status} if found.score else None,
    }


def _check(check: Check, whole: bool, secret: set[str]) -> Json:
    data: Json = {"id": check.id, "clause": check.clause, "status": check.status, "advisory": check.advisory}
    if whole or check.public:
        if check.value and check.value.figure not in secret:
            unit = check.limit.unit if check.limit else check.value.unit
            data |= {"value": check.value.to(unit), "unit": unit, "margin": check.margin}
        if check.detail:
            data["detail"] = _text(check.detail)
    return data


def _row(row: RowResult, withheld: bool) -> Json:
    data = {
        "process": row.process,
        "kind": row.kind,
        "name": _text(row.name),
        "at": str(row.at) if row.at else None,
        "stage": row.stage,
        "provider": row.provider,
        "amount": row.scaled.value,
        "unit": row.scaled.unit,
        "cut_off": bool(row.cut_off),
        **({} if row.in_total else {"in_total": False}),
        "contributions": {name: part.value for name, part in row.contributions.items() if part.value},
        "not_assessed": [name for name, part in row.contributions.items() if part.status != "complete"],
        "sensitivities": {name: slope for name, slope in row.sensitivities.items() if slope},
    }
    if row.tags:
        data["tags"] = [tag.en for tag in row.tags]
    if row.split:
        data["allocation"] = {"basis": row.split.basis or None, "among": list(row.split.among)}
    # Null, since an empty mapping would say that the row contributes nothing.
    return data | (dict.fromkeys(("contributions", "sensitivities")) if withheld else {})
