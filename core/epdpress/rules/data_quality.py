"""The rules on data quality: the period, the age of data, sources, complete results and allocation."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import date
from typing import TYPE_CHECKING, Annotated

from epdpress.model.fields import ONE_OR_MORE, Amount, Flag, Record, choice
from epdpress.model.process import Process
from epdpress.model.quantity import Quantity
from epdpress.model.results import Results, RowResult
from epdpress.model.study import Study
from epdpress.model.text import Text
from epdpress.rules.checks import Check, Requirement, Status
from epdpress.rules.classifiers import background_data, quality_of, source_of, typed_rows
from epdpress.rules.functions import listed, name_of
from epdpress.rules.routes import Route

if TYPE_CHECKING:
    from epdpress.rules.scope import Scope

_Data = Annotated[str, choice("site", "background")]
_AHEAD = Text("数据时段在报告日期之后才结束。", "The data period ends after the report's date.")
_SHORT = Text(
    "数据时段的长度不符合要求，需人工判定其代表性。",
    "The data period is not of the length required, so a person must judge whether it is representative.",
)
_NOT_CALENDAR = Text(
    "数据时段不是完整的日历年，需人工判定。",
    "The period is not of whole calendar years, so a person must judge.",
)
_OLD = Text("超过年限或未注明年份：{names}", "Too old, or undated: {names}")
_EXPLAINED = Text(
    "超过年限，所作说明需人工判定：{names}", "Too old, with an explanation to be judged: {names}"
)
_UNEXPLAINED = Text("超过年限，请在 {key} 中说明：{names}", "Too old, to be explained under {key}: {names}")
_NO_DATA = Text("没有此类数据。", "There are no such data.")
_UNSOURCED = Text("缺少 source：{names}", "No source is given for: {names}")
_UNRATED = Text("缺少 quality：{names}", "No quality is given for: {names}")
_PARTIAL = Text("下列结果不完整：{names}", "These results are incomplete: {names}")
_UNREASONED = Text("下列过程缺少 allocation_reason：{names}", "No allocation_reason is given for: {names}")


class DataPeriod(Record):
    """The requirement's limit, if it has one, is on the period's whole months."""

    shortest: Amount | None = None
    """A period under the limit goes to a person if it is at least this long."""
    calendar_years: Flag = False


class DataAge(Record):
    """The requirement's limit is on the age at the report's date."""

    of: _Data = "site"
    since: Annotated[str, choice("start", "end", "year")] = "start"
    """The age of site data counts from the period's first day, its last, or its first calendar year."""
    against: Annotated[str, choice("report", "period")] = "report"
    """Background data are this far from the report's year, or either side of the period's last."""
    rows: Route | None = None
    """Those whose own `year` counts too: by default all for site data, and none for background data."""
    datasets: Route | None = None
    """The processes that are background data, if not all that rows draw on."""
    explained: Route | None = None
    """Where a study may say why its data are older. A person then judges."""


class Sources(Record):
    of: Annotated[tuple[_Data, ...], ONE_OR_MORE] = ("site", "background")
    rows: Route | None = None
    quality: Route | None = None
    """Rows that must also say how their amounts were obtained."""


def _ahead(study: Study, rule: Requirement) -> Iterator[Check]:
    if study.period and study.report.date and study.period.to > study.report.date:
        yield rule.check("fail", _AHEAD)


def period(scope: "Scope", rule: Requirement, settings: DataPeriod, unmet: Status | None) -> Iterator[Check]:
    study = scope.inputs.study
    yield rule.needs({"period": study.period})
    yield from _ahead(study, rule)
    if (found := study.period) is None:
        return
    if rule.limit:
        check = rule.measured(months := Quantity(found.months, "month"))
        excused = unmet == "review" or (settings.shortest and months.base >= settings.shortest.base)
        yield replace(check, status="review", detail=_SHORT) if check.status == "fail" and excused else check
    ends = (found.from_.month, found.from_.day, found.to.month, found.to.day)
    if settings.calendar_years and ends != (1, 1, 12, 31):
        yield rule.check("review", _NOT_CALENDAR)


def _years(first: date, last: date) -> float:
    """Whole on each anniversary, whatever the leap days."""
    return round(
        ((last.year - first.year) * 12 + last.month - first.month + (last.day - first.day) / 31) / 12, 3
    )


def _dated(results: Results, rows: list[RowResult]) -> list[tuple[Text, int | None]]:
    years = ((row.name, row.record.year or results.datasets[row.process].process.year) for row in rows)
    return [(name, year) for name, year in years if year]


def data_age(scope: "Scope", rule: Requirement, settings: DataAge, unmet: Status | None) -> Iterator[Check]:
    study, results, site = scope.inputs.study, scope("results"), settings.of == "site"
    day, span = study.report.date, study.period
    if span is None or (day is None and (site or settings.against == "report")):
        yield rule.needs({"period": span, "report.date": day})
        return
    assert rule.limit
    day = day if day and (site or settings.against == "report") else span.to
    rows = listed(scope(settings.rows)) if settings.rows else typed_rows(results) if site else []
    dated = _dated(results, rows)
    dated += [] if site else [(p.title, p.year) for p in scope(settings.datasets or "background_data")]
    ages: list[tuple[Text, float | None]] = [(name, year and abs(day.year - year)) for name, year in dated]
    if site:
        yield from _ahead(study, rule)
        since = {
            "start": _years(span.from_, day),
            "end": _years(span.to, day),
            "year": day.year - span.from_.year,
        }
        ages.insert(0, (Text("数据时段", "the data period"), since[settings.since]))
    value = Quantity(max(age or 0 for _, age in ages), "a", span.at("from")) if site else None
    old = name_of([name for name, age in ages if age is None or not rule.limit.holds(Quantity(age, "a"))])
    if not old.en:
        check = rule.check("pass") if ages else rule.check("missing", _NO_DATA)
    elif settings.explained is None:
        check = rule.check(unmet or "fail", _OLD.format(names=old))
    elif scope(settings.explained):
        check = rule.check("review", _EXPLAINED.format(names=old))
    else:
        check = rule.check("missing", _UNEXPLAINED.format(names=old, key=settings.explained.text))
    yield replace(check, value=value)


def has_sources(process: Process) -> bool:
    return bool(process.source) or (not process.aggregated and all(row.source for row in process.burdens()))


def sources(scope: "Scope", rule: Requirement, settings: Sources, unmet: Status | None) -> Iterator[Check]:
    results = scope("results")
    bare: list[RowResult | Process] = []
    if "site" in settings.of:
        rows = listed(scope(settings.rows)) if settings.rows else typed_rows(results)
        bare += (row for row in rows if not source_of(row, results))
        if not rows and (settings.rows or not background_data(scope.inputs, results)):
            yield rule.check("missing", _NO_DATA)
    if "background" in settings.of:
        own = (d.process for d in results.datasets.values() if d.process.aggregated and d.process.at())
        named = (
            *background_data(scope.inputs, results),
            *(p for p in own if p.id == results.reference_process),
        )
        bare += (process for process in named if not has_sources(process))
    unrated = [r for r in listed(settings.quality and scope(settings.quality)) if not quality_of(r, results)]
    for things, said in ((bare, _UNSOURCED), (unrated, _UNRATED)):
        yield rule.check(unmet or "missing", said.format(names=name_of(things))) if things else rule.met(True)


def complete(scope: "Scope", rule: Requirement, indicators: Route, unmet: Status | None) -> Iterator[Check]:
    impacts, named = scope("results.impacts"), scope(indicators)
    chosen = [
        impacts.get(x, x) if isinstance(x, str) else x for x in listed(impacts if named is True else named)
    ]
    partial = [
        x if isinstance(x, str) else x.indicator.abbreviation
        for x in chosen
        if isinstance(x, str) or x.not_assessed or x.total.status != "complete"
    ]
    if partial:
        yield rule.check(unmet or "missing", _PARTIAL.format(names=name_of(partial)))
    yield rule.met(True if chosen else None)


def allocation(scope: "Scope", rule: Requirement, _: bool, unmet: Status | None) -> Iterator[Check]:
    results = scope("results")
    own = [results.datasets[name].process for name in results.shares if not results.datasets[name].library]
    if silent := [process for process in own if not process.allocation_reason]:
        yield rule.check(unmet or "missing", _UNREASONED.format(names=name_of(silent)))
    yield rule.check("pass" if own else "not-applicable")
