"""Sections on how a study stands against its standard."""

import math
from collections import Counter
from collections.abc import Iterable
from dataclasses import replace

from epdpress.model.numbers import signed, significant, trimmed
from epdpress.model.quantity import Quantity
from epdpress.model.text import Text
from epdpress.report import cells, labels
from epdpress.report.blocks import Block, Bullets, Content, Heading, Paragraph, Span, Table
from epdpress.report.sections.general_information import close_up
from epdpress.rules.assessment import Assessment
from epdpress.rules.checks import Check, Verdict
from epdpress.rules.limits import Limit

_VERDICTS: dict[Verdict, Text] = {
    "pass": Text("符合所检查的要求", "Requirements met"),
    "fail": Text("不符合要求", "Does not conform"),
    "missing": Text("资料不全", "Information is missing"),
    "review": Text("有要求待人工判定", "Awaits judgement"),
}
CONFORMITY = "conformity"
_RECOMMENDED = "recommended"
_OPEN = {
    "fail": Text("不符合的要求", "Requirements not met"),
    "missing": Text("缺少资料的要求", "Requirements that lack information"),
    "review": Text("待判定的要求", "Requirements that await judgement"),
    _RECOMMENDED: Text("未采纳的建议项", "Recommendations not followed"),
}


def verdict_badge(assessment: Assessment) -> Span:
    return Span(_VERDICTS[assessment.verdict], assessment.verdict)


def _group(check: Check) -> str:
    return _RECOMMENDED if check.advisory and check.status == "review" else check.status


def still_open(assessment: Assessment) -> list[tuple[Heading, list[Check]]]:
    """What fails, is missing or awaits judgement, the worst first. Each count links to its heading."""
    groups = {name: [check for check in assessment.checks if _group(check) == name] for name in _OPEN}
    return [(Heading(name, _OPEN[name]), own) for name, own in groups.items() if own]


def tally(assessment: Assessment) -> tuple[Text | Span, ...]:
    counts = Counter(map(_group, assessment.checks))
    names: dict[str, Text] = dict(cells.STATUSES.items())
    names[_RECOMMENDED] = Text("建议项未满足", "recommended but not met")
    parts: list[Text | Span] = []
    for key in (key for key in (*_OPEN, "pass", "not-applicable") if counts[key]):
        said = Text("{name} {n} 项", "{n} {name}").format(name=names[key], n=counts[key])
        parts += [Text("，", ", "), Span(said, link=f"{CONFORMITY}#{key if key in _OPEN else 'checks'}")]
    return tuple(parts[1:])


def verdict(assessment: Assessment) -> list[Block]:
    """The verdict in a sentence, with the count of checks by status."""
    said = Text(
        "对照 {standard}检查了 {count} 项要求：", "Against {standard}, {count} requirements were checked: "
    )
    said = said.format(
        standard=Text.join(assessment.inputs.standard.titles, Text("、", "; ")), count=len(assessment.checks)
    )
    limit = Text(
        "。此项检查由软件完成，不能代替独立核查。",
        ". This check is made by software, and is no independent verification.",
    )
    if judged := sum(bool(check.judgement) for check in assessment.checks):
        limit = Text(
            "。其中 {n} 项依据研究中记录的判定意见，其余由软件检查；二者均不能代替独立核查。",
            ". Settled by a judgement on record: {n}. Software checked the rest, "
            "and neither is an independent verification.",
        ).format(n=judged)
    return [Paragraph((verdict_badge(assessment), "\n" + close_up(said), *tally(assessment), limit))]


def digits_against(value: Quantity, limit: Limit) -> int:
    """Enough digits not to seem to lie on the limit, on its other side, or at a full 100 %."""
    exact = value.to(limit.unit)

    def misleads(digits: int) -> bool:
        rounded = Quantity(float(significant(exact, digits)), limit.unit)
        if limit.unit == "%" and rounded.value == 100 and not math.isclose(exact, 100, rel_tol=1e-12):
            return True
        return limit.holds(rounded) != limit.holds(value) or (limit.margin(rounded) == 0) != (
            limit.margin(value) == 0
        )

    return next((n for n in range(3, 13) if not misleads(n)), 12)


def _value(value: Quantity, limit: Limit | None) -> Span:
    unit = limit.unit if limit else value.unit
    exact, digits = value.to(unit), digits_against(value, limit) if limit else 3
    typed = not (value.figure or value.formula) and len(trimmed(exact, 12)) <= 6
    text = trimmed(exact, 12) if typed else significant(exact, digits)
    return Span(cells.with_unit(text, unit), "number", cells.trail_link(value.figure))


def _limit(limit: Limit | None) -> Span:
    if limit is None:
        return cells.NO_NUMBER
    bounds = (sign + " " + cells.quantity(bound).text for sign, bound in limit.bounds)
    return Span(Text.join(bounds, Text("，", ", ")), "number")


def _row(check: Check) -> tuple[Content, ...]:
    secret = not check.public
    title = check.title + (Text("（宜）", " (recommended)") if check.advisory else "")
    remarks = [Span(check.detail, "muted", confidential=secret)] if check.detail else []
    if judgement := check.judgement:
        said = Text("由{by}判定：{reason}", "Judged by {by}: {reason}").format(
            by=judgement.by, reason=judgement.reason
        )
        remarks.append(Span(said, "muted", confidential=True))
    value, margin = cells.NO_NUMBER, cells.NO_NUMBER
    if check.value_text:
        value = Span(check.value_text, confidential=secret)
    elif check.value:
        value = replace(_value(check.value, check.limit), confidential=secret)
    if check.limit and check.margin is not None:
        margin = Span(cells.with_unit(signed(check.margin), check.limit.unit), "number", confidential=secret)
    requirement = cells.lines((title, *remarks, cells.files(check.evidence)))
    return (
        cells.clause(check.clause),
        requirement,
        value,
        check.limit_text or _limit(check.limit),
        margin,
        cells.status(check.status),
    )


def conformity(
    assessment: Assessment, checks: Iterable[Check] | None = None, caption: Text | None = None
) -> list[Block]:
    """A table of checks, by default all, with their values, limits and statuses."""
    shown = list(assessment.checks if checks is None else checks)
    header = (
        labels.CLAUSE,
        Text("要求", "Requirement"),
        Text("数值", "Value"),
        Text("限值", "Limit"),
        Text("裕量", "Margin"),
        Text("结论", "Status"),
    )
    rows, notes = [header, *map(_row, shown)], []
    if any(check.limit or check.value or check.limit_text for check in shown):
        notes.append(
            Text(
                "数值按未修约值与限值比较；裕量为负表示超出限值。",
                "Values are compared unrounded. A negative margin is outside the limit.",
            )
        )
    else:
        rows = [(*row[:2], row[-1]) for row in rows]
    return [Table(caption or Text("符合性检查", "Conformity"), rows[0], tuple(rows[1:]), tuple(notes))]


def readings(assessment: Assessment, names: Iterable[str] | None = None) -> list[Block]:
    """The places where the standard's text had to be interpreted; by default all."""
    inputs, rows = assessment.inputs, []
    wanted = set(inputs.readings if names is None else names)
    for reading in (reading for reading in inputs.standard.readings if reading.id in wanted):
        taken = inputs.readings[reading.id]
        how = (
            Text("（本研究选定的解读）", "(the reading that this study chose)")
            if reading.id in inputs.study.readings
            else Text("（缺省的解读）", "(the default reading)")
        )
        label = Span(how, "muted") if len(reading.options) > 1 else None
        rows.append(
            (cells.clause(reading.clause), reading.trouble, cells.lines((reading.options[taken], label)))
        )
    header = (
        labels.CLAUSE,
        Text("标准文本的问题", "What is unclear"),
        Text("本报告的处理", "How it is taken here"),
    )
    return [Table(Text("对标准条文的解读", "Readings of the standard"), header, tuple(rows))] if rows else []


def evidence(assessment: Assessment) -> list[Block]:
    """Every file that the study names, other than its pictures and chapters."""
    pictures = {file.name for file in assessment.study.product.pictures}
    pictures.update(*(text.files for text in assessment.inputs.chapters))
    titles = assessment.study.file_names

    def link(name: str) -> Span:
        """With its own name too, by which it is found among the attachments."""
        own = name.rpartition("/")[2]
        said = labels.bracketed(titles[own], own) if own in titles else Text.of(own)
        return Span(said, file=name, confidential=True)

    links = tuple((link(name),) for name in assessment.inputs.files if name not in pictures)
    return (
        [Bullets(links, confidential=True)]
        if links
        else [Paragraph(Text("没有附件。", "There are no attachments."))]
    )
