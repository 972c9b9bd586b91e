"""The licensed factors that a site's results give away, though it prints none of them.

Each result, in total and by stage, is a sum of amount × factor. An open study publishes the amounts, so
its results are linear equations in the factors, and a reader can pool those of all studies and versions.
"""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from epdpress.engine.characterize import Characterization
from epdpress.engine.solver import Floats
from epdpress.host.pipeline import characterize, characterize_beside, model_of
from epdpress.host.plugins import Host
from epdpress.host.ranges import assess_all
from epdpress.model.numbers import Rounded, significant
from epdpress.model.problems import Position, Problem, Problems
from epdpress.model.results import Results
from epdpress.model.text import Text
from epdpress.publish.releases import Release, frozen_study, list_releases
from epdpress.report import labels
from epdpress.rules.assessment import Assessment
from epdpress.rules.licensing import remaining_errors, rests_on_licensed_data
from epdpress.rules.range_assessment import RangeAssessment

# Our own margin. A share to one digit, as the pages print it, is never closer than this.
WITHIN = 0.05
_MOST_NAMED = 8


@dataclass(frozen=True)
class Factor:
    """A licensed data set's result, or a licensed method's factor for a flow."""

    name: str
    # Of its library. Another import has other factors.
    digest: str


@dataclass(frozen=True)
class Equation:
    """One published result. The cache keeps it, so its terms have the factors to two digits only."""

    indicator: str
    terms: tuple[tuple[Factor, float], ...]
    # The standard deviation of its rounding.
    error: float


@dataclass(frozen=True)
class Published:
    study: str
    version: str
    equations: tuple[Equation, ...]


def equations(
    assessment: Assessment, host: Host, confidential: bool, exact: bool = False
) -> tuple[Equation, ...]:
    """None where the amounts are not published. `exact` is for results that were frozen unrounded."""
    results, inputs = assessment.results, assessment.loaded or assessment.inputs
    if not rests_on_licensed_data(results) or not (confidential or inputs.study.disclosure == "open"):
        return ()
    model = model_of(inputs, host)
    found = characterize(inputs, model)
    stages = [stage.id for stage in results.stages if stage.declared]
    by_stage = dict(zip(stages, found.supply.by_stage(stages).T, strict=True))
    # A lone stage only repeats the total, which is None here.
    sums: dict[str | None, Floats] = dict(by_stage.items()) if len(stages) > 1 else {}
    for stage in (s for s in results.all_stages if s.sum_of and s.in_total and s.declared):
        sums[stage.id] = np.sum([by_stage[part] for part in stage.sum_of], axis=0)
    made = list(_equations(found, sums | {None: found.supply.levels}, results, exact))
    for name, own in characterize_beside(inputs, model).items():
        made += _equations(own, {name: own.supply.levels}, results, exact)
    return tuple(made)


def all_equations(
    found: RangeAssessment, host: Host, confidential: bool, exact: bool = False
) -> tuple[Equation, ...]:
    """Where amounts are published, so are the results of a range's members."""
    every = {id(one): one for one in (*found.members.values(), *(subject for _, subject in found))}
    return tuple(equation for one in every.values() for equation in equations(one, host, confidential, exact))


def _equations(
    found: Characterization, sums: Mapping[str | None, Floats], results: Results, exact: bool
) -> Iterator[Equation]:
    """`sums` has the multiples of each line in each published result."""
    levels = np.column_stack(list(sums.values()))
    for i, indicator in enumerate(found.indicators):
        impact = results.impacts[indicator.id]
        terms: dict[Factor, Floats] = defaultdict(lambda: np.zeros(len(sums)))
        for line, factor, size in _factors(found, i):
            terms[factor] += levels[line] * size
        for column, stage in enumerate(sums):
            result = impact.all_stages[stage] if stage else impact.total
            own = tuple((factor, float(sizes[column])) for factor, sizes in terms.items() if sizes[column])
            if own and result.status != "not-assessed":
                yield Equation(indicator.id, own, 0.0 if exact else _rounding_error(result.value))


def _factors(found: Characterization, i: int) -> Iterator[tuple[int, Factor, float]]:
    """Each line that holds a licensed factor, with its result for one multiple of the line."""
    indicator = found.indicators[i]
    for number, line in enumerate(found.supply.lines):
        if line.imported and line.imported.library and (line.imported.licensed or indicator.licensed):
            # An open data set's result under a licensed method is unknown to the reader, but no secret.
            name = line.imported.id if line.imported.licensed else ""
            factor = Factor(name, f"{line.imported.library.digest} {line.imported.id}")
            yield number, factor, float(significant(found.direct[number, i], 2))
        elif line.flow and indicator.licensed:
            size = line.flow_amount * float(significant(indicator.factor(line.flow), 2))
            yield number, Factor(labels.flow(line.flow).en, ""), size


def _rounding_error(value: float) -> float:
    least, most = Rounded(value).range
    return (most - least) / math.sqrt(12)


def released_equations(
    study: Path, host: Host, confidential: bool, warnings: Problems
) -> tuple[list[Published], bool]:
    """Those of each release whose frozen inputs can be calculated, and whether any lacks its arrays."""
    published, problems = [], Problems()
    for release in list_releases(study):
        with problems.gather():
            found = _frozen_equations(release, host, confidential, warnings)
            published.append(Published(study.resolve().name, release.version, found))
    return published, any(problem.absent for problem in problems.found)


def _frozen_equations(
    release: Release, host: Host, confidential: bool, warnings: Problems
) -> tuple[Equation, ...]:
    frozen = release.results()
    exact = not frozen.get("digits")
    if exact and not any(library.get("withheld") for library in frozen.get("libraries", {}).values()):
        return ()
    if exact:
        warnings.add(
            Position(str(release.folder)),
            Text(
                "该版本使用许可数据，其结果未经修约即已冻结，可能泄露许可因子",
                "this release rests on licensed data and froze its results unrounded, "
                "which may give factors away",
            ),
            Text(
                "发布版本不会改动；请发布新版本，并向许可方确认此版本能否继续公开",
                "a release never changes: release a new version, "
                "and ask the licensor whether this one may stay",
            ),
        )
    with frozen_study(release) as folder:
        return all_equations(assess_all(folder, host), host, confidential, exact)


def exposures(published: Sequence[Published], at: Position | None) -> list[Problem]:
    """One warning for each set of editions that gives factors away. It names no value."""
    by_indicator: dict[str, list[tuple[Published, Equation]]] = defaultdict(list)
    for edition in published:
        for equation in edition.equations:
            by_indicator[equation.indicator].append((edition, equation))
    exposed: dict[tuple[str, ...], dict[str, list[str]]] = defaultdict(lambda: defaultdict(list))
    for indicator, found in by_indicator.items():
        # A draft that is still as it was released tells nothing new.
        distinct = dict.fromkeys(equation for _, equation in found)
        errors = remaining_errors([(dict(equation.terms), equation.error) for equation in distinct])
        users: dict[Factor, dict[str, None]] = defaultdict(dict)
        for edition, equation in found:
            for factor, _ in equation.terms:
                users[factor][f"{edition.study}/{edition.version}"] = None
        for factor, error in errors.items():
            if factor.name and error < WITHIN:
                exposed[tuple(users[factor])][factor.name].append(indicator)
    warnings = Problems()
    for editions, factors in exposed.items():
        warnings.add(
            at,
            Text(
                "由 {editions} 公开的结果和数量，可解出以下许可因子，误差在 {within} % 以内：{factors}",
                "the results and amounts published in {editions} can be solved for these licensed factors, "
                "to within {within} %: {factors}",
            ),
            Text(
                "请改用 disclosure: results-only、合并阶段，或征得许可方同意",
                "use disclosure: results-only, join stages, or get the licensor's consent",
            ),
            editions=_some(editions),
            within=round(100 * WITHIN),
            factors=_some(labels.bracketed(name, _some(ids, 3)) for name, ids in factors.items()),
        )
    return warnings.found


def _some(names: Iterable[Text | str], most: int = _MOST_NAMED) -> Text:
    every = list(names)
    more = Text(" 等 {all} 项", " and {n} more").format(all=len(every), n=len(every) - most)
    return Text.join(every[:most]) + (more if len(every) > most else "")
