"""The pages that every study has, whatever its standard: the summary and the conformity check."""

from collections.abc import Sequence
from dataclasses import replace

from epdpress.model.numbers import significant
from epdpress.model.text import Text
from epdpress.report import cells, labels
from epdpress.report.blocks import Block, Bullets, Document, Heading, Paragraph, Span, Table, Tile, Tiles
from epdpress.report.edition import Entry, Headline
from epdpress.report.sections import conformity, evidence, pictures, readings, results, stage_chart, verdict
from epdpress.report.sections.averaging import with_heading
from epdpress.report.sections.conformity import CONFORMITY, still_open, tally, verdict_badge
from epdpress.report.sections.general_information import key_facts, validity, verification_state
from epdpress.report.sections.validation import validation
from epdpress.rules.assessment import Assessment

RESULTS_FILE = "results.json"


def _headline(assessment: Assessment) -> Text:
    total, unit = assessment.headline.total, assessment.headline.indicator.unit
    if total.status == "not-assessed":
        return Text("未评估", "not assessed")
    figure = cells.with_unit(significant(total.value), unit)
    return labels.bracketed(figure, Text("部分结果", "partial")) if total.status == "partial" else figure


def headline_result(assessment: Assessment) -> Headline:
    total, indicator = assessment.headline.total, assessment.headline.indicator
    return Headline(
        indicator=indicator.id,
        name=labels.indicator(indicator),
        unit=indicator.unit,
        per=labels.functional_unit(assessment),
        value=None if total.status == "not-assessed" else total.value,
        partial=total.status == "partial",
    )


def entry(assessment: Assessment) -> Entry:
    per = Text("{name}，每 {unit}", "{name} per {unit}")
    per = per.format(name=assessment.headline.indicator.abbreviation, unit=labels.functional_unit(assessment))
    return Entry(
        title=assessment.study.title,
        product=assessment.product,
        owner=cells.given(assessment.study.owner.name),
        standard=assessment.inputs.standard.title,
        validity=cells.lines((verification_state(assessment), Span(validity(assessment), "muted"))),
        status=verdict_badge(assessment),
        headline=cells.lines((Span(_headline(assessment), "strong"), Span(per, "muted"))),
        illustrative=assessment.illustrative,
    )


def _uncaptioned(tables: Sequence[Block]) -> list[Block]:
    """Under a heading that says what they hold."""
    return [replace(table, caption=None) if isinstance(table, Table) else table for table in tables]


def summary(assessment: Assessment, documents: Sequence[Document]) -> Document:
    headline, unit = assessment.headline.indicator, labels.functional_unit(assessment)
    tiles = (
        Tile(
            Text("产品", "Product"),
            assessment.product,
            labels.kind_of_unit(assessment) + Text("：", ": ") + unit,
        ),
        Tile(
            labels.indicator(headline),
            Span(_headline(assessment), link=cells.trail_link(headline.id)),
            Text("每 {unit}", "per {unit}").format(unit=unit),
        ),
        Tile(Text("符合性", "Conformity"), verdict_badge(assessment), tally(assessment)),
        Tile(
            Text("核查与有效期", "Verification and validity"),
            verification_state(assessment),
            validity(assessment),
        ),
    )
    links = [Span(document.title, link=document.id) for document in documents]
    links.append(Span(Text("机器可读的结果（JSON）", "Machine-readable results (JSON)"), file=RESULTS_FILE))
    blocks: list[Block] = [
        Tiles(tiles),
        *map(Paragraph, assessment.study.product.description[:1]),
        *key_facts(assessment),
    ]
    if groups := still_open(assessment):
        titles = [heading.text for heading, _ in groups]
        title = titles[0] if len(titles) == 1 else Text("需要关注的要求", "Requirements that need attention")
        unmet = [check for _, own in groups for check in own]
        blocks += [Heading("open", title), *_uncaptioned(conformity(assessment, unmet))]
    blocks += [Heading("results", Text("主要结果", "Main results")), *stage_chart(assessment, [headline.id])]
    blocks += [
        *results(assessment, assessment.main_indicators),
        *with_heading(assessment),
        Heading("documents", Text("文件", "Documents")),
        Bullets(tuple(links)),
    ]
    return Document("index", assessment.study.title, (*blocks, *pictures(assessment)), numbered=False)


def conformity_page(assessment: Assessment) -> Document:
    blocks = verdict(assessment)
    for heading, own in still_open(assessment):
        blocks += [heading, *_uncaptioned(conformity(assessment, own))]
    blocks += [Heading("checks", Text("逐项检查", "Each requirement")), *conformity(assessment)]
    blocks += [Heading("validation", Text("数据校验", "Validation of the data")), *validation(assessment)]
    if read := readings(assessment):
        blocks += [Heading("readings", Text("条文解读", "Readings")), *read]
    blocks += [Heading("evidence", Text("证明材料", "Evidence")), *evidence(assessment)]
    return Document(CONFORMITY, Text("符合性检查", "Conformity"), tuple(blocks), numbered=False)
