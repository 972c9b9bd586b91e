"""The whole validation of one assessment."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from epdpress.model.fields import Record
from epdpress.model.problems import Problems
from epdpress.rules.assessment import Assessment
from epdpress.rules.checks import judged
from epdpress.validation import (
    balances,
    credits,
    earlier,
    emissions,
    evidence,
    omissions,
    periods,
    ranges,
    reasons,
)
from epdpress.validation.earlier import LastRelease
from epdpress.validation.ledger import Ledger
from epdpress.validation.schema import merged
from epdpress.validation.standard_rules import StandardRules
from epdpress.validation.terms import records
from epdpress.validation.unit_process import unit_processes

# Holds an assessment against figures from elsewhere, such as its siblings' in a range.
Comparison = Callable[[Assessment, Ledger], None]


def validated(
    assessment: Assessment,
    own: Sequence[StandardRules],
    last: LastRelease | None,
    more: Comparison | None = None,
) -> Assessment:
    """With its findings, and with the study's judgements applied to them and to the checks."""
    inputs, study = assessment.inputs, assessment.study
    ledger = Ledger(merged(rules.file for rules in own), inputs.at())
    typed = list(records((*inputs.parts.values(), study.processes)))
    _apply(assessment, own, typed, last, ledger)
    if more:
        more(assessment, ledger)
    empty = evidence.empty_files(inputs, [*records(study), *typed], ledger)

    known, warnings = {check.id for check in assessment.checks}, Problems()
    requirements = [r for rules in own for r in rules.file.requirements if r.id not in known]
    known |= {requirement.id for requirement in requirements}
    ids = {reasons.CHECK, *(finding.id for finding in ledger.findings)}
    on_findings = [j for j in study.judgements if j.check not in known and (j.figures or j.check in ids)]
    found = reasons.with_reasons(ledger.closed(), on_findings, warnings)
    checks = (*assessment.checks, *(reasons.answered(requirement, found) for requirement in requirements))
    others = [
        j for j in study.judgements if j not in on_findings and reasons.still_holds(j, checks, warnings)
    ]
    # In a range, a judgement may be of another member's requirement, or of the average's.
    checks = judged(checks, [j for j in others if j.check in known or not inputs.member], warnings)
    return replace(
        assessment,
        checks=(*(evidence.unproven(check, empty) for check in checks), *reasons.overall(found)),
        validation=found,
        warnings=(*assessment.warnings, *reasons.warnings_of(found), *warnings.found),
    )


def _apply(
    assessment: Assessment,
    own: Sequence[StandardRules],
    typed: Sequence[Record],
    last: LastRelease | None,
    ledger: Ledger,
) -> None:
    """From single figures to whole results, so that the first finding is nearest to the slip."""
    units = list(unit_processes(assessment))
    periods.periods(assessment.study, typed, ledger)
    ranges.typed_figures(typed, ledger)
    omissions.hazards(typed, ledger)
    for rules in own:
        rules.apply(assessment, ledger)
    earlier.base_figures(assessment, ledger)
    ranges.figures(assessment, ledger)
    for unit in units:
        balances.balances(unit, ledger)
        emissions.emissions(unit, ledger)
        omissions.carbon_alone(unit, ledger)
    credits.credits(units, ledger)
    ranges.footprints(units, ledger)
    if last:
        earlier.last_release(last, units, assessment, ledger)
