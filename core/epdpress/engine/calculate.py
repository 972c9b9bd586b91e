"""The whole calculation, from processes to results."""

from collections.abc import Mapping, Sequence
from contextlib import nullcontext
from dataclasses import replace

import numpy as np

from epdpress.engine.background_warnings import background_warnings
from epdpress.engine.batch import trace_of
from epdpress.engine.beside import SupplyBeside, without
from epdpress.engine.characterize import Characterization
from epdpress.engine.ignored_keys import check_prescribed, ignored_keys
from epdpress.engine.inventory_warnings import inventory_warnings
from epdpress.engine.link import Line, Sources, System, link
from epdpress.engine.providers import Function
from epdpress.engine.sampled_results import with_draws
from epdpress.engine.stages import beside_total, check_stages, settled, subtotals
from epdpress.engine.supplier_epds import epd_warnings
from epdpress.engine.supply import UNASSIGNED, Supply
from epdpress.engine.weighting import normalize
from epdpress.model.corrections import Correction
from epdpress.model.impact import Indicator
from epdpress.model.problems import Problems, refusal
from epdpress.model.process import Process
from epdpress.model.results import Result, Results, RowResult
from epdpress.model.standard import Inputs
from epdpress.model.study import FunctionalUnit, Stage
from epdpress.model.text import Text

_Rows = Mapping[Line | Function, RowResult]


def solve(
    inputs: Inputs, processes: Sequence[Process], unit: FunctionalUnit, stages: Sequence[Stage]
) -> Results:
    """If `stages` lists any, they are the only ones allowed; else they are those that rows name."""
    problems = Problems()
    check_stages(processes, stages, problems)
    check_prescribed(inputs, problems)
    with problems.gather():
        system = link(inputs, processes, unit)
    problems.raise_any()
    trace = trace_of(system)
    with np.errstate(all="ignore"), trace.unwatched() if trace else nullcontext():
        found, results = _solved(inputs, system, processes, unit, stages)
        return with_draws(found, trace, results) if trace else results


def _solved(
    inputs: Inputs,
    system: System,
    processes: Sequence[Process],
    unit: FunctionalUnit,
    stages: Sequence[Stage],
) -> tuple[Characterization, Results]:
    supply, aside = _supplies(system, stages)
    used = [*filter(None, supply.line_stages), *aside]
    used += (stage for stage in supply.stage_of.values() if stage and stage != UNASSIGNED)
    every = settled(stages, [name for name in used if name in aside or name not in beside_total(stages)])
    counted = tuple(stage for stage in every if stage.in_total and not stage.sum_of)
    found, rows, results = _characterized(inputs, supply, unit, counted)
    parts = {}
    for stage in (stage for stage in every if stage.id in aside):
        parts[stage.id] = _characterized(inputs, aside[stage.id], unit, (stage,))[1:]
    results = replace(results, all_stages=every, impacts=found.with_tags(results.impacts))
    if len(every) > len(counted):
        results = _with_others(results, rows, parts)
    # Any supply beside the total is laid out over all that the functional unit reaches.
    whole = next(iter(aside.values()), supply)
    gaps = [*results.gaps, *(gap for own in results.beside.values() for gap in own.gaps)]
    warnings = (
        *inventory_warnings(processes, whole, results.rows, results.impacts, inputs.included),
        *ignored_keys(inputs, results.datasets.values(), results.rows),
        *background_warnings(whole, gaps, found.indicators),
        *epd_warnings(results.datasets.values(), inputs.study),
    )
    problems, normalized = Problems(), []
    for wanted in inputs.study.normalization:
        with problems.gather():
            normalized.append(normalize(wanted, inputs.methods, results.impacts))
    problems.raise_any()
    return found, replace(results, warnings=warnings, normalized=tuple(normalized))


def _supplies(system: System, stages: Sequence[Stage]) -> tuple[Supply, dict[str, SupplyBeside]]:
    """That of the total, and that of each stage beside it in which anything counts."""
    names = beside_total(stages)
    supply = Supply(without(system, names))
    reached = {line.stage for name in supply.processes for line in system.lines[name]}
    return supply, {name: SupplyBeside(system, supply, name) for name in names if name in reached}


def _indicators(inputs: Sources) -> list[Indicator]:
    return [indicator for method in inputs.methods for indicator in method.indicators]


def _characterized(
    inputs: Inputs, supply: Supply, unit: FunctionalUnit, stages: tuple[Stage, ...]
) -> tuple[Characterization, _Rows, Results]:
    system = supply.system
    found = Characterization(supply, _indicators(inputs), [stage.id for stage in stages if stage.declared])
    impacts, rows = found.impacts(), dict(found.rows())
    if not np.isfinite([*supply.levels, *(impact.total.value for impact in impacts.values())]).all():
        raise refusal(
            unit.at() or inputs.at(),
            Text("结果超出可计算的范围", "the results are too large to calculate"),
            Text("请检查各行的数量级和单位", "check the rows' powers of ten and units"),
        )
    inventory = found.inventory()
    licensed = any(library.library.licensed for library in found.background)
    results = Results(
        functional_unit=unit,
        reference_process=system.reference[0],
        stages=stages,
        all_stages=stages,
        impacts=impacts,
        inventory=inventory,
        open_inventory=found.inventory(licensed=False) if licensed else inventory,
        gaps=tuple(gap for library in found.background for gap in library.gaps()),
        corrections={x.library.id: made for x in found.background if (made := x.corrections())},
        rows=tuple(rows.values()),
        datasets={name: system.datasets[name] for name in supply.processes},
        shares={name: system.shares[name] for name in supply.processes if len(system.shares[name]) > 1},
    )
    return found, rows, results


def _with_others(total: Results, counted: _Rows, parts: Mapping[str, tuple[_Rows, Results]]) -> Results:
    """Adds the subtotals and the stages beside the total, whose rows and data sets are the study's too."""
    impacts, aside = {}, beside_total(total.all_stages)
    for id, impact in total.impacts.items():
        beside = {s: parts[s][1].impacts[id].stages[s] if s in parts else Result(0.0) for s in aside}
        sums = subtotals(total.all_stages, {**impact.stages, **beside})
        impacts[id] = replace(impact, beside=beside, subtotals=sums)
    if not parts:
        return replace(total, impacts=impacts)
    laid_out, whole = next(iter(parts.values()))
    rows, unmoved = [], dict.fromkeys(impacts, 0.0)
    for key in laid_out:
        if (row := counted.get(key)) is None:
            row = max((own[key] for own, _ in parts.values()), key=lambda row: bool(row.scaled.value))
            row = replace(row, contributions={}, sensitivities=unmoved, in_total=False)
        rows.append(row)
    corrections: dict[str, list[Correction]] = {}
    for results in (total, *(own for _, own in parts.values())):
        for library, made in results.corrections.items():
            known = corrections.setdefault(library, [])
            known += [correction for correction in made if correction not in known]
    return replace(
        total,
        impacts=impacts,
        rows=tuple(rows),
        datasets=whole.datasets,
        shares=whole.shares,
        corrections={library: tuple(made) for library, made in corrections.items()},
        beside={
            name: replace(own, rows=tuple(row for row in own.rows if row.scaled.value))
            for name, (_, own) in parts.items()
        },
    )


def solve_totals(
    inputs: Sources, processes: Sequence[Process], unit: FunctionalUnit, stages: Sequence[Stage] = ()
) -> Characterization:
    """As much of `solve` as the totals need."""
    trace = trace_of(system := link(inputs, processes, unit))
    with np.errstate(all="ignore"), trace.unwatched() if trace else nullcontext():
        return Characterization(Supply(without(system, beside_total(stages))), _indicators(inputs), ())


def solve_beside(
    inputs: Sources, processes: Sequence[Process], unit: FunctionalUnit, stages: Sequence[Stage]
) -> dict[str, Characterization]:
    """The same for each stage beside the total."""
    if not beside_total(stages):
        return {}
    _, aside = _supplies(link(inputs, processes, unit), stages)
    return {name: Characterization(supply, _indicators(inputs), ()) for name, supply in aside.items()}
