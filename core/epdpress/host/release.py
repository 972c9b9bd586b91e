"""From a study's working copy to a release, and its withdrawal."""

from collections.abc import Mapping
from dataclasses import replace
from datetime import date
from pathlib import Path
from typing import Any

from epdpress.host import components
from epdpress.host.analysis import check_analysis
from epdpress.host.editions import all_editions, fit_to_show, subject_headline
from epdpress.host.exposure import Published, all_equations, exposures, released_equations
from epdpress.host.plugins import Host
from epdpress.host.ranges import calculate_all, load_all
from epdpress.host.validation import last_release
from epdpress.model.problems import Position, Problem, Problems, refusal, unknown
from epdpress.model.range_inputs import RangeInputs
from epdpress.model.standard import Inputs
from epdpress.model.text import Text
from epdpress.publish.releases import RELEASES, Release, codec, list_releases
from epdpress.publish.releases.editions import store_editions
from epdpress.publish.releases.inputs import FrozenInputs, freeze_inputs, laid_out
from epdpress.publish.releases.record import FORMAT, ReleaseRecord, ReportRecord, Verifier
from epdpress.publish.releases.store import RECORD, RESULTS
from epdpress.publish.releases.write import check_free, write_release, write_withdrawal
from epdpress.report.edition import Withdrawal
from epdpress.report.range_json import range_json
from epdpress.rules.assessment import Assessment
from epdpress.rules.range_assessment import RangeAssessment


def release(
    study: Path,
    version: str,
    host: Host,
    *,
    issued: date | None = None,
    until: date | None = None,
    note: Text | None = None,
) -> tuple[Release, tuple[Problem, ...]]:
    """Freeze the study, and return the warnings too. Dates given here take the place of the study's."""
    problems, warnings = Problems(), Problems()
    last = next((found for found in reversed(list_releases(study)) if not found.damage), None)
    with problems.gather():
        check_free(study, version)
    with problems.gather():
        loaded = load_all(study, host)
        inputs = loaded.typed[0]
        until = until or inputs.study.validity.until or inputs.last_valid_day
        issued = issued or inputs.study.validity.issued or _assumed_issue(inputs, last, warnings)
        for own in loaded.typed:
            _check_dates(own, issued, until, last, problems)
        live = calculate_all(dated(loaded, issued, until), host)
        for _, subject in live:
            check_analysis(subject, host)
            _check_verification(subject)
        frozen = freeze_inputs(*loaded.typed)
    problems.raise_any()
    assert issued

    # Everything is made from the copy, so the release holds just the inputs that gave its figures.
    with laid_out(frozen, study / RELEASES / version) as top:
        copy = dated(load_all(top / frozen.study, host), issued, until)
        found = fit_to_show(calculate_all(copy, host, last_release(study)), host)
        for _, subject in found:
            _check_verification(subject)
        record = _record(found, host, frozen, version, issued, until, note)
        published = Published(study.resolve().name, version, all_equations(found, host, confidential=False))
        files = {**frozen.files, RECORD: codec.dumps(record, 2), RESULTS: range_json(found).encode()}
        for confidential in (False, True):
            store_editions(all_editions(found, host, confidential, version), files)
    earlier, _ = released_equations(study, host, False, Problems())
    warnings.found += exposures([*earlier, published], inputs.at("disclosure"))
    made = write_release(study, version, files)
    return made, (*live.warnings, *warnings.found, *_carried_over(inputs, made, last))


def withdraw(study: Path, version: str, day: date, reason: Text) -> Path:
    """Returns the file that records it. A damaged release can be withdrawn too."""
    releases = {found.version: found for found in list_releases(study)}
    if (found := releases.get(version)) is None:
        raise unknown(Position(str(study / RELEASES)), Text("版本", "version"), version, releases)
    if not found.damage and day < found.record.issued:
        raise refusal(
            found.at(RECORD),
            Text(
                "撤回日期 {day} 早于发布日期 {issued}",
                "the withdrawal on {day} is before the issue on {issued}",
            ),
            Text("请核对 --withdraw 的日期", "check the date after --withdraw"),
            day=day,
            issued=found.record.issued,
        )
    return write_withdrawal(found, Withdrawal(day, reason))


def dated(loaded: RangeInputs, issued: date, until: date | None) -> RangeInputs:
    """With a release's dates, so that its checks and documents know them."""

    def change(inputs: Inputs) -> Inputs:
        validity = inputs.study.validity.model_copy(update={"issued": issued, "until": until})
        return replace(inputs, study=inputs.study.model_copy(update={"validity": validity}))

    return loaded.throughout(change)


def _assumed_issue(inputs: Inputs, last: Release | None, warnings: Problems) -> date:
    """The study's own latest date. The clock is asked only where it has none, and never silently."""
    study = inputs.study
    own = [day for day in (study.report.date, study.verification and study.verification.date) if day]
    day = max(*(own or [date.today()]), last.record.issued if last else date.min)
    warnings.add(
        inputs.at("validity"),
        Text("未给出发布日期，已取 {day}", "no date of issue was given, so it is {day}"),
        Text(
            "若不合适，请在提交前删除该版本的文件夹，加上 --issued 重新发布",
            "if that is wrong, delete the version's folder before you commit, and release with --issued",
        ),
        day=day,
    )
    return day


def _check_dates(
    inputs: Inputs, issued: date, until: date | None, last: Release | None, problems: Problems
) -> None:
    at, verification, most = inputs.at("validity"), inputs.study.verification, inputs.last_valid_day
    cure = Text(
        "请核对 --issued、--until 或 validity 中的日期",
        "check --issued and --until, or the dates in validity",
    )
    if until and until < issued:
        what = Text(
            "有效期止于 {until}，早于发布日期 {issued}",
            "it would expire on {until}, before its issue on {issued}",
        )
        problems.add(at, what, cure, until=until, issued=issued)
    if until and most and until > most:
        what = Text(
            "有效期止于 {until}，而标准最多允许到 {most}",
            "it would hold until {until}, but its standard allows {most} at most",
        )
        problems.add(at, what, cure, until=until, most=most)
    if verification and issued < verification.date:
        what = Text(
            "发布日期 {issued} 早于核查日期 {day}",
            "the issue on {issued} is before the verification on {day}",
        )
        problems.add(at, what, cure, issued=issued, day=verification.date)
    if last and issued < last.record.issued:
        what = Text(
            "发布日期 {issued} 早于版本 {last} 的 {day}",
            "the issue on {issued} is before that of {last} on {day}",
        )
        problems.add(at, what, cure, issued=issued, last=last.version, day=last.record.issued)


def _check_verification(assessment: Assessment) -> None:
    if not assessment.study.verification or assessment.verified:
        return
    unmet = [c.id for c in assessment.checks if c.status in ("fail", "missing") and not c.advisory]
    reasons = [Text("使用了示例数据", "it rests on illustrative data")] if assessment.illustrative else []
    if unmet or not reasons:
        reasons.append(Text("有要求未满足：", "requirements are not met: ") + Text.join(unmet))
    raise refusal(
        assessment.inputs.at("verification"),
        Text("本研究不能作为已核查的版本发布：{why}", "this study cannot be released as verified: {why}"),
        Text(
            "请先解决这些问题，或删除 verification，作为未经核查的版本发布",
            "mend that first, or remove verification to release it as not verified",
        ),
        why=Text.join(reasons, Text("；", ", and ")),
    )


def _impacts(results: Mapping[str, Any]) -> list[object]:
    members = results.get("range", {}).get("members", {})
    return [results.get("impacts"), {label: member["impacts"] for label, member in members.items()}]


def _carried_over(inputs: Inputs, made: Release, last: Release | None) -> list[Problem]:
    """Some standards let a verification outlast a small change, so this is no error."""
    if not (last and made.record.verification and made.record.verification == last.record.verification):
        return []
    if _impacts(made.results()) == _impacts(last.results()):
        return []
    what = Text(
        "结果与版本 {last} 不同，核查记录却未变",
        "the results differ from those of {last}, but the verification is the same",
    )
    cure = Text(
        "提交前请用 epdpress diff {last} 确认是否需要重新核查",
        "before you commit it, see with `epdpress diff {last}` whether it must be verified again",
    )
    return [
        Problem(inputs.at("verification"), what.format(last=last.version), cure.format(last=last.version))
    ]


def _record(
    found: RangeAssessment,
    host: Host,
    frozen: FrozenInputs,
    version: str,
    issued: date,
    until: date | None,
    note: Text | None,
) -> ReleaseRecord:
    verifier, assessment, every = None, found.first, [subject for _, subject in found]
    if signed := assessment.study.verification:
        verifier = Verifier(
            name=signed.verifier,
            organisation=signed.organisation,
            date=signed.date,
            kind=signed.kind,
            statement=signed.statement,
        )
    return ReleaseRecord(
        format=FORMAT,
        version=version,
        issued=issued,
        until=until,
        note=note,
        verification=verifier,
        verdict=found.verdict,
        illustrative=any(one.illustrative for one in every),
        headline=subject_headline(found, ""),
        standard=assessment.inputs.standard.id,
        study=frozen.study,
        software=components.software(),
        plugin=components.plugin(assessment.inputs.standard),
        layers=components.layers(assessment.inputs.standard, host),
        methods=components.methods(assessment),
        libraries=tuple(dict.fromkeys(library for one in every for library in components.libraries(one))),
        reports=tuple(ReportRecord(name, subject_headline(found, name)) for name in found.reports),
    )
