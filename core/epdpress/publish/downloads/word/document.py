"""A whole Word file: title, contents, sections, and what stands on every page."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby

from epdpress.model.text import Lang, Text
from epdpress.publish.columns import spans
from epdpress.publish.downloads.word import house_style, markup, styles
from epdpress.publish.downloads.word.body import GAP, Body, Piece, bookmark
from epdpress.publish.downloads.word.markup import PORTRAIT, Sheet, field, paragraph, part, run
from epdpress.publish.downloads.word.package import Package
from epdpress.publish.standing import validity
from epdpress.publish.words import WORDS
from epdpress.report.blocks import Cover, Document
from epdpress.report.download import Imprint
from epdpress.report.edition import Edition

_FEWEST_FOR_CONTENTS = 4
_LONGEST_RUNNING_TITLE = 90


def write(edition: Edition, imprint: Imprint, document: Document, lang: Lang) -> bytes:
    package = Package(house_style.find(imprint.templates, lang))
    body = Body(edition, imprint, document, lang, package)
    package.add("styles", styles.styles(lang, body.counts))
    package.add("numbering", styles.numbering(body.counts))
    listed = len(body.headings) >= _FEWEST_FOR_CONTENTS and document.id != "index"
    package.add("settings", styles.settings(update=listed))
    package.add("fontTable", styles.fonts())
    margins = _margins(body, package)

    covered = bool(document.blocks) and isinstance(document.blocks[0], Cover)
    notices = "".join(map(body.note, (*imprint.notices, *edition.notices)))
    pieces = list(body.pieces())
    sections = [(pieces.pop(0).xml + notices, PORTRAIT)] if covered else []
    if not covered:
        study = edition.entry.title[lang]
        above = paragraph(run(study), "Subtitle") if study != document.title[lang] else ""
        pieces.insert(0, Piece(above + paragraph(body.runs(document.title), "Title") + notices + GAP))
    if listed:
        if covered:
            sections.append((_contents(body, 2), PORTRAIT))
        else:
            pieces.insert(1, Piece(_contents(body, 1)))
    sections += _sections(pieces)

    # One Chinese letter doubles a string's size, and a long document's is copied several times over.
    pieces.clear()
    content = b""
    for number, (xml, sheet) in enumerate(sections, 1):
        layout = _layout(sheet, margins, covered and number == 1)
        if number == len(sections):
            content += xml.encode() + layout.encode()
        else:
            content += xml.removesuffix(GAP).encode() + paragraph("", "Gap", layout).encode()
    del sections, xml
    start, end = part("document", "<w:body>@</w:body>").split(b"@")
    content = b"".join((start, content, end))
    return package.saved(
        content,
        title=document.title[lang],
        subject=edition.entry.title[lang],
        author="".join(span.text[lang] for span in spans(edition.entry.owner) if span.style != "missing"),
        version=edition.version,
        content_status=Text.join(_marks(body))[lang],
        language="zh-CN" if lang == "zh" else "en-GB",
    )


def _sections(pieces: list[Piece]) -> list[tuple[str, Sheet]]:
    for index in reversed(range(len(pieces) - 1)):
        if pieces[index].leads:
            pieces[index] = replace(pieces[index], sheet=pieces[index + 1].sheet)
    return [
        ("".join(piece.xml for piece in group), sheet) for sheet, group in groupby(pieces, lambda p: p.sheet)
    ]


def _layout(sheet: Sheet, margins: str, cover: bool) -> str:
    turned = ' w:orient="landscape"' if sheet.width > sheet.height else ""
    return (
        f'<w:sectPr>{margins}<w:pgSz w:w="{sheet.width}" w:h="{sheet.height}"{turned}/>'
        f'<w:pgMar w:top="1361" w:right="{sheet.margin}" w:bottom="1247" w:left="{sheet.margin}" '
        f'w:header="680" w:footer="567" w:gutter="0"/>{"<w:titlePg/>" if cover else ""}</w:sectPr>'
    )


def _contents(body: Body, depth: int) -> str:
    """Only Word knows its pages. It numbers the entries on opening; until then they are a list of links."""
    lines = [
        (
            f'<w:hyperlink w:anchor="{bookmark(n)}">{body.runs(heading.text)}</w:hyperlink>',
            f"TOC{heading.level}",
        )
        for n, heading in enumerate(body.headings)
        if heading.level <= depth
    ]
    start = markup.field_start(f'TOC \\o "1-{depth}" \\h \\z')
    entries = (paragraph(("" if n else start) + runs, style) for n, (runs, style) in enumerate(lines))
    return (
        '<w:sdt><w:sdtPr><w:docPartObj><w:docPartGallery w:val="Table of Contents"/><w:docPartUnique/>'
        f"</w:docPartObj></w:sdtPr><w:sdtContent>{paragraph(body.runs(WORDS['menu']), 'TOCHeading')}"
        f"{''.join(entries)}{paragraph(markup.FIELD_END, 'Gap')}</w:sdtContent></w:sdt>"
    )


def _marks(body: Body) -> list[Text]:
    standing = [] if body.imprint.standing == "latest" else [WORDS[body.imprint.standing]]
    return standing + ([WORDS["confidential"]] if body.edition.confidential else [])


def _margins(body: Body, package: Package) -> str:
    """Adds headers and footers, and returns a section's references to them. A cover has the marks alone."""
    edition, lang, marks = body.edition, body.lang, _marks(body)
    titles = " · ".join(dict.fromkeys((edition.entry.title[lang], body.document.title[lang])))
    title = " ".join(titles.split())
    if len(title) > _LONGEST_RUNNING_TITLE:
        title = " ".join(body.document.title[lang].split())[:_LONGEST_RUNNING_TITLE]
    said = [*marks, *([WORDS["illustrative"]] if edition.entry.illustrative else [])]
    head = "".join(run(mark[lang], "Fail") + run(" · ") for mark in said) + run(title)
    version = f"{WORDS['version'][lang]} {edition.version}" if edition.issue else ""
    state = validity(edition, body.imprint.standing)[lang]
    cover = run(" · ".join(filter(None, (version, state, body.imprint.url))))
    page = (
        run(" · 第 " if lang == "zh" else " · Page ")
        + field("PAGE", "1")
        + run(" 页" if lang == "zh" else "")
    )
    foot = cover + ("" if package.house and package.house.counts_pages else page)
    parts = {
        ("header", "default"): paragraph(_watermark(marks, lang, 1) + head, "Header"),
        ("header", "first"): paragraph(_watermark(marks, lang, 2), "Footer"),
        ("footer", "default"): paragraph(foot, "Footer"),
        ("footer", "first"): paragraph(cover, "Footer"),
    }
    references = ""
    for (kind, where), content in parts.items():
        id = package.add(kind, part("hdr" if kind == "header" else "ftr", content), where == "first")
        references += f'<w:{kind}Reference w:type="{where}" r:id="{id}"/>'
    return references


def _watermark(marks: Sequence[Text], lang: Lang, number: int) -> str:
    """Under the name that Word gives its own, so that its Watermark menu knows it."""
    if not marks:
        return ""
    text = Text.join(marks, " · ")[lang].upper()
    ems = len(text) * (1 if lang == "zh" else 0.68)
    height = min(110, 460 / ems)
    place = (
        f"position:absolute;margin-left:0;margin-top:0;width:{height * ems:.0f}pt;height:{height:.0f}pt;"
        "rotation:315;z-index:-251654144;mso-position-horizontal:center;"
        "mso-position-horizontal-relative:margin;mso-position-vertical:center;"
        "mso-position-vertical-relative:margin"
    )
    font = styles.CHINESE if lang == "zh" else styles.LATIN
    return (
        '<w:r><w:pict><v:shapetype id="_x0000_t136" coordsize="21600,21600" o:spt="136" adj="10800" '
        'path="m0,0l21600,0m0,21600l21600,21600e"><v:path textpathok="t"/>'
        '<v:textpath on="t" fitshape="t"/></v:shapetype>'
        f'<v:shape id="PowerPlusWaterMarkObject{number}" type="#_x0000_t136" style="{place}" '
        'o:allowincell="f" fillcolor="#e2e2e2" stroked="f"><v:fill opacity=".5"/>'
        f'<v:textpath style="font-family:&quot;{font}&quot;;font-size:1pt" string="{markup.escaped(text)}"/>'
        "</v:shape></w:pict></w:r>"
    )
