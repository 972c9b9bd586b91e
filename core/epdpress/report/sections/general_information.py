"""Sections on who and what a study is about."""

from collections.abc import Iterable

from epdpress.model.text import Text
from epdpress.report import cells, labels
from epdpress.report.blocks import Block, Bullets, Content, Cover, Facts, Note, Paragraph, Picture, Span
from epdpress.rules.assessment import Assessment

Fact = tuple[Text, Content]


def prose(paragraphs: Iterable[Text] | Text | None, label: Text | None = None) -> list[Block]:
    """A study's own text, or a mark that it is missing. `label` names what is missing."""
    texts = [paragraphs] if isinstance(paragraphs, Text) else list(paragraphs or ())
    missing = (label or Text("文字说明", "Description")) + Text("：", ": "), cells.MISSING
    return [Paragraph(text) for text in texts] or [Paragraph(missing)]


def points(items: Iterable[Text], label: Text | None = None) -> list[Block]:
    """As `prose`, but several make a list."""
    texts = tuple(items)
    return [Bullets(texts)] if len(texts) > 1 else prose(texts, label)


def _stated(*facts: tuple[Text, Text | str | tuple[Text, ...] | None]) -> list[Fact]:
    return [(label, cells.given(value)) for label, value in facts if value]


def period(assessment: Assessment) -> Content:
    """The period that the data cover, for a cell."""
    found = assessment.study.period
    if found is None:
        return cells.MISSING
    return Text("{first}至{last}", "{first} to {last}").format(
        first=cells.day(found.from_), last=cells.day(found.to)
    )


def close_up(text: Text) -> Text:
    """Without the space that a standard's number needs before it, where its title comes first."""
    return Text(text.zh.replace(" 《", "《"), text.en)


def cover(assessment: Assessment, *more: Fact) -> list[Block]:
    """A report's title page. `more` are further facts for it."""
    study, report = assessment.study, assessment.study.report
    own = (Text("研究名称", "Study"), study.title), (Text("规格型号", "Model"), study.product.model)
    facts = (
        # Unless the standard's own facts give them.
        *_stated(
            *(fact for fact in own if fact[1] not in (assessment.product, *(value for _, value in more)))
        ),
        (Text("企业名称", "Owner"), cells.given(study.owner.name)),
        *_stated(
            (Text("报告编号", "Report number"), report.number),
            (Text("编制单位", "Prepared by"), report.organisation),
        ),
        (Text("报告日期", "Report date"), cells.given(report.date)),
        *((label, value) for label, value in more),  # A route gives its pairs as lists.
    )
    basis = Text("依据 {standard}", "In accordance with {standard}")
    if assessment.verdict != "pass":
        basis = Text("对照 {standard}编制", "Prepared against {standard}")
    picture = study.product.pictures[0].name if study.product.pictures else ""
    lines = (close_up(basis.format(standard=assessment.inputs.standard.title)),)
    return [
        Cover(assessment.product, lines, facts, picture, study.owner.logo.name if study.owner.logo else "")
    ]


def owner(assessment: Assessment) -> list[Block]:
    """The company that the study is about."""
    found = assessment.study.owner
    facts = _stated(
        (Text("统一社会信用代码", "Registration number"), found.code),
        (Text("地址", "Address"), found.address),
        (Text("生产地址", "Production site"), found.site),
        (Text("联系人", "Contact"), found.contact),
        (Text("电话", "Telephone"), found.phone),
        (Text("电子邮件", "E-mail"), found.email),
        (Text("网站", "Website"), found.website),
        (Text("环境方针", "Environmental policy"), found.environmental_policy),
        (Text("管理体系认证", "Certifications"), found.certifications),
    )
    name = Text("企业名称", "Name"), cells.given(found.name)
    return [*map(Paragraph, found.description), Facts((name, *facts))]


def product(assessment: Assessment) -> list[Block]:
    """The product's name, specification and use."""
    found = assessment.study.product
    facts = _stated(
        (Text("产品名称", "Name"), assessment.product),
        (Text("规格型号", "Specification"), found.model),
        (Text("产品分类编码", "Classification"), found.codes),
        (Text("用途", "Use"), found.use),
        (Text("构成材料和物质", "Materials and substances"), found.composition),
    )
    return [*map(Paragraph, found.description), Facts(tuple(facts))]


def pictures(assessment: Assessment) -> list[Block]:
    """The product's pictures."""
    return [Picture(file.name, assessment.product) for file in assessment.study.product.pictures]


def verification_state(assessment: Assessment) -> Span:
    if assessment.verified:
        return Span(Text("已核查", "Verified"), "pass")
    return Span(Text("未经核查", "Not verified"), "review")


def validity(assessment: Assessment) -> Text:
    """The period of validity, from the study's own dates and never from today's."""
    until = assessment.valid_until
    if assessment.inputs.standard.validity_years is None:
        if until is None:
            return Text("未规定有效期", "No period of validity applies")
    elif not assessment.verified or until is None:
        return Text("通过核查并发布后方可生效", "Not in force until verified and published")
    return Text("有效期至 {day}", "Valid until {day}").format(day=cells.day(until))


def verification(assessment: Assessment) -> list[Block]:
    """Who verified the study, or that nobody has."""
    found = assessment.study.verification
    if found is None:
        return [
            Paragraph(
                Text("本研究尚无独立核查记录。", "No independent verification of this study is on record.")
            )
        ]
    kind = Text("外部", "external") if found.kind == "external" else Text("内部", "internal")
    facts = _stated(
        (Text("核查人员", "Verifier"), found.verifier),
        (Text("核查机构", "Organisation"), found.organisation),
        (Text("核查方式", "Kind"), kind),
        (Text("核查日期", "Date"), cells.day(found.date)),
        (Text("核查意见", "Statement"), found.statement),
    )
    if found.evidence:
        facts.append((Text("核查文件", "Documents"), cells.files(found.evidence)))
    belied = Text(
        "虽有下列核查记录，但本研究使用了示例数据，或有要求未满足，不得视为已通过核查。",
        "Despite the record below, this study does not count as verified: it rests on illustrative data, "
        "or a requirement is not met.",
    )
    return [*([] if assessment.verified else [Note(belied, "warning")]), Facts(tuple(facts))]


def key_facts(assessment: Assessment) -> list[Block]:
    study = assessment.study
    facts = (
        (Text("企业名称", "Owner"), cells.given(study.owner.name)),
        *_stated(
            (Text("生产地址", "Production site"), study.owner.site),
            (Text("规格型号", "Specification"), study.product.model),
        ),
        (Text("采用的标准", "Standard"), Text.join(assessment.inputs.standard.titles, "\n")),
        (Text("数据时段", "Data period"), period(assessment)),
        (Text("报告日期", "Report date"), cells.given(study.report.date)),
        (Text("计算软件", "Software"), Text.of(labels.SOFTWARE)),
    )
    return [Facts(facts)]
