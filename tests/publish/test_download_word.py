"""Word files, read back with python-docx."""

import io
import re
import subprocess
import sys
import time
from dataclasses import replace
from typing import get_args

import docx
import lxml.html
import pytest
from docx.enum.section import WD_ORIENT
from lxml import etree
from PIL import Image

from epdpress import api
from epdpress.model.text import Text
from epdpress.publish.downloads import word
from epdpress.publish.downloads.word import pictures
from epdpress.publish.releases import codec
from epdpress.report import blocks as b
from epdpress.report import finish
from epdpress.report.download import Imprint
from publish import site_samples as samples
from publish.office_samples import SECRETS, edition_of, members, old_release, recipe, secrets_in, written
from publish.site_samples import HOSTILE, T, number, with_blocks
from support import PROJECTS, ROOT

W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
# The sequences of ECMA-376, part 1, as far as we use them. Word refuses any other order.
ORDER = {
    "pPr": "pStyle keepNext keepLines pageBreakBefore widowControl numPr pBdr shd "
    "tabs spacing ind jc outlineLvl rPr sectPr",
    "rPr": "rStyle rFonts b bCs i noProof color sz szCs u vertAlign lang",
    "tblPr": "tblStyle tblW jc tblInd tblBorders shd tblLayout tblCellMar tblLook tblCaption",
    "tcPr": "tcW gridSpan tcBorders shd noWrap vAlign",
    "pBdr": "top left bottom right",
    "style": "name basedOn next qFormat pPr rPr tblPr tblStylePr",
    "lvl": "start numFmt pStyle suff lvlText lvlJc pPr rPr",
    "numbering": "abstractNum num",
    "tbl": "tblPr tblGrid tr",
}


def opened(found, end="index-en.docx", **imprint):
    content = written(word, found, end, **imprint)
    check_parts(content)
    return docx.Document(io.BytesIO(content))


def check_parts(content):
    roots = {n: etree.fromstring(part) for n, part in members(content).items() if not n.count("/media/")}
    styles = {style.get(f"{W}styleId") for style in roots["word/styles.xml"]}
    for element in (element for root in roots.values() for element in root.iter(f"{W}*")):
        tag, children = element.tag.removeprefix(W), [child.tag.removeprefix(W) for child in element]
        if tag in ORDER:
            assert children == sorted(children, key=ORDER[tag].split().index)
        elif tag in ("pStyle", "rStyle", "tblStyle", "basedOn", "next"):
            assert element.get(f"{W}val") in styles
        elif tag == "tc":
            assert children[-1] == "p"
        elif tag == "body":
            assert "tbl tbl" not in " ".join(children), "Word would join the two"
    body = roots["word/document.xml"]
    marks = [mark.get(f"{W}name") for mark in body.iter(f"{W}bookmarkStart")]
    assert len(set(marks)) == len(marks)
    assert {link.get(f"{W}anchor") for link in body.iter(f"{W}hyperlink")} <= {None, *marks}
    fields = [mark.get(f"{W}fldCharType") for mark in body.iter(f"{W}fldChar")]
    assert fields == ["begin", "separate", "end"] * (len(fields) // 3)


def rows_of(table):
    return [[text_of(cell) for cell in row.findall(f"{W}tc")] for row in table._tbl.findall(f"{W}tr")]


def text_of(element):
    return "".join(part.text or "\n" for part in element.iter(f"{W}t", f"{W}br"))


def styled(document, *names):
    return [paragraph.text for paragraph in document.paragraphs if paragraph.style.name in names]


def photo(kind="PNG", size=(80, 40), **options):
    output = io.BytesIO()
    Image.new("RGB", size, "green").save(output, kind, **options)
    return output.getvalue()


def test_offering_names_each_document_in_each_language_and_loads_no_library():
    offered = word.offer(samples.edition(), Imprint(languages=("en",)))
    assert [(d.name, d.document, d.lang) for d in offered] == [
        ("steam-draft-index-en.docx", "index", "en"),
        ("steam-draft-report-en.docx", "report", "en"),
    ]
    code = "import sys; from epdpress.publish.downloads import tables, word; print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout
    assert not {"docx", "openpyxl", "matplotlib", "PIL"} & set(loaded.split())


def test_the_steam_epds_tables_are_those_of_the_site(tmp_path):
    found = edition_of(PROJECTS / "waste-steam")
    epd = next(document for document in found.documents if document.id == "epd")
    found = replace(found, documents=(replace(epd, id="index"),))
    site = samples.write([found], tmp_path / "site", samples.copy_sources)
    for lang in ("zh", "en"):
        (page,) = site.glob(f"waste-steam/draft/{lang}/docs/index.md")
        shown = [
            [[cell.text_content().strip() for cell in row] for row in table.iter("tr")]
            for table in lxml.html.fromstring(page.read_text(encoding="utf-8")).iter("table")
        ]
        document = opened(found, f"{lang}.docx")
        ours = list(map(rows_of, document.tables))
        assert [table for table in shown if table not in ours] == []
        assert sum(bool(re.search(r"\dE-\d", cell)) for table in shown for row in table for cell in row) > 20
        assert len(document.inline_shapes) >= 4


def test_a_results_only_study_keeps_its_recipe(tmp_path):
    assert secrets_in(word, edition_of(recipe(tmp_path))) == []
    assert secrets_in(word, edition_of(tmp_path, confidential=True)) == SECRETS


@pytest.mark.parametrize("more", ["", "\x00\x0b\x1f\ud800\uffff\u202e]]></w:t><w:fldSimple w:instr='DDE'/>"])
def test_hostile_text_stays_text(more):
    found = samples.hostile(HOSTILE + more)
    document = opened(found, url="https://example.com/a&b/", notices=(b.Note(T(HOSTILE + more)),))
    paragraphs = [text_of(p) for p in document.element.iter(f"{W}p") if "needle" in text_of(p)]
    assert len(paragraphs) > 25 and all(HOSTILE in text for text in paragraphs)
    assert HOSTILE in document.inline_shapes[0]._inline.docPr.get("descr")
    assert not list(document.element.iter(f"{W}fldSimple", f"{W}instrText"))
    assert document.core_properties.subject.startswith("</title>")


def test_the_bytes_do_not_depend_on_the_clock(monkeypatch):
    chart = b.Chart(T("c"), "bars", (T("a"),), (b.Series(T("s"), (1.0,)),))
    first = written(word, with_blocks(chart), "en.docx")
    pictures._painted.cache_clear()
    monkeypatch.setattr(time, "time", lambda: 2e9)
    assert written(word, with_blocks(chart), "en.docx") == first
    assert set(re.findall(rb"(\d{4})-\d\d-\d\dT", members(first)["docProps/core.xml"])) == {b"2000"}


def test_a_release_in_format_1_renders():
    document = opened(old_release(), "kiln-1.0-lca-report-zh.docx", standing="withdrawn")
    assert ["20.0", "150", "170"] in [row[-3:] for table in document.tables for row in rows_of(table)]
    assert "版本 1.0" in document.sections[-1].footer.paragraphs[0].text


def test_every_kind_of_block_renders():
    stored = codec.loads(b.Document, (ROOT / "tests/fixtures/format-1/blocks.json").read_bytes())
    x = T("x")
    drawings = (
        b.Tornado(x, 1, (b.Swing(x, 0.5, 2),), (x, x), notes=(T("under the drawing"),)),
        b.Sankey(x, b.Branch(x, 1, (b.Branch(x, 1),))),
        b.Histogram(x, (0, 1), (1,)),
        b.Intervals(x, (b.Interval(x, 0, 1, 2),), 1),
        api.plot(x, lambda figure, _: figure.subplots(), description=x),
    )
    empty = (b.Table(x, (), ()), b.Facts(()), b.Tiles(()), b.Signatures(()), b.Bullets(()))
    blocks = (*stored.blocks, *drawings, *empty)
    assert set(map(type, blocks)) == set(get_args(b.Block))
    names = re.findall(r"(?:file|picture)='([^']+)'", repr(blocks))
    document = opened(with_blocks(*blocks, files=dict.fromkeys(names, photo())))
    assert len(document.inline_shapes) >= sum(isinstance(block, b.Drawing | b.Picture) for block in blocks)
    assert all(shape._inline.docPr.get("descr") for shape in document.inline_shapes)
    assert "under the drawing" in styled(document, "Small Print")


def report(*levels):
    headings = (b.Heading(f"h{n}", T(f"Part {n}"), level) for n, level in enumerate(levels))
    table = b.Table(T("Results"), (T("a"),), ((b.Span(T("see"), link="report#h1"),),))
    return samples.edition(documents=(finish.numbered(b.Document("report", T("R"), (*headings, table))),))


def test_word_counts_headings_and_captions_and_lists_them_in_the_contents():
    content = written(word, report(1, 2, 1, 1), "zh.docx")
    document = opened(report(1, 2, 1, 1), "zh.docx")
    assert styled(document, "Heading 1") == ["Part 0", "Part 2", "Part 3"]
    assert document.styles["Heading 2"].element.pPr.numPr.ilvl.val == 1
    assert styled(document, "Caption") == ["表 1　Results"]
    contents, count = (field.text.strip() for field in document.element.iter(f"{W}instrText"))
    assert contents.startswith("TOC") and count == "SEQ 表 \\* ARABIC"
    links = [text_of(link) for link in document.element.iter(f"{W}hyperlink")]
    assert links == ["1　Part 0", "2　Part 2", "3　Part 3", "see"]
    assert re.search(b'w:eastAsia="Microsoft YaHei".*w:eastAsia="zh-CN"', members(content)["word/styles.xml"])


def test_numbers_that_word_would_count_otherwise_stay_as_typed():
    document = opened(report(2, 1), "en.docx")
    assert styled(document, "Heading 1", "Heading 2") == ["0.1 Part 0", "1 Part 1"]
    assert document.styles["Heading 1"].element.pPr.numPr is None


@pytest.mark.parametrize("count, turned, parts", [(5, False, 1), (10, True, 1), (20, True, 2), (70, True, 7)])
def test_a_wide_table_turns_the_page_and_then_continues(count, turned, parts):
    figures = [f"-1.{n:02d}E-05" for n in range(count)]
    table = b.Table(
        T("Results"),
        (T("Indicator"), T("Unit"), *(T(f"A{n}") for n in range(count))),
        ((T("Abiotic depletion potential, minerals and metals"), T("kg Sb eq"), *map(number, figures)),),
    )
    document = opened(with_blocks(b.Heading("a", T("Wide")), table, b.Paragraph(T("after"))))
    turns = [section.orientation == WD_ORIENT.LANDSCAPE for section in document.sections]
    assert (turns, len(document.tables)) == ([False, True, False] if turned else [False], parts)
    section = document.sections[turned]
    assert sorted((round(section.page_width.mm), round(section.page_height.mm))) == [210, 297]
    assert "Wide" in [getattr(item, "text", "") for item in section.iter_inner_content()]
    assert [cell for part in document.tables for cell in rows_of(part)[1][2:]] == figures
    for part in document.tables:
        assert rows_of(part)[1][1] == "kg Sb eq"
        assert part.rows[0]._tr.trPr.find(f"{W}tblHeader") is not None
        widths = [column.width.pt for column in part.columns]
        assert sum(widths) <= section.page_width.pt - section.left_margin.pt - section.right_margin.pt
        # By Arial's metrics the figure is 4.391 ems wide, and the cell's margins take 8.5 pt.
        assert min(widths[2:]) >= 4.391 * part.cell(1, 2).paragraphs[0].style.font.size.pt + 8.5


@pytest.mark.parametrize(
    "standing, confidential, said",
    [
        ("latest", False, []),
        ("draft", False, ["Draft"]),
        ("superseded", False, ["Superseded"]),
        ("withdrawn", True, ["Withdrawn", "Confidential"]),
    ],
)
def test_every_page_is_marked(standing, confidential, said):
    found = samples.edition(confidential=confidential)
    document = opened(found, "report-en.docx", standing=standing, notices=(b.Note(T("Issued then")),))
    assert styled(document, "Remark", "Warning")[:2] == ["Issued then", "Draft, not released"]
    for section in document.sections:
        assert section.header.paragraphs[0].text == " · ".join(
            [*said, "Illustrative", "Steam study", "Report"]
        )
        assert "PAGE" in section.footer._element.xml
        for header in (section.header, section.first_page_header):
            marks = re.findall('string="(.*?)"', header._element.xml)
            assert marks == ([" · ".join(said).upper()] if said else [])


@pytest.mark.parametrize("own, shape", [("own.png", 4), ("", 1)])
def test_the_owners_logo_comes_before_the_sites(tmp_path, own, shape):
    (tmp_path / "site.png").write_bytes(photo(size=(40, 40)))
    found = with_blocks(b.Cover(T("Steam"), logo=own), files={"own.png": photo(size=(160, 40))})
    (logo,) = opened(found, logo=tmp_path / "site.png").inline_shapes
    assert logo.width / logo.height == pytest.approx(shape)


def test_pictures_fit_the_page_upright_in_a_form_that_word_shows():
    turned = Image.Exif()
    turned[0x0112] = 6
    files = {"a": photo("WEBP", (4000, 400)), "b": photo("JPEG", exif=turned), "c": photo()[:50]}
    document = opened(with_blocks(*(b.Picture(name, T(name)) for name in files), files=files))
    wide, upright = document.inline_shapes
    assert wide.width.mm < 170 and wide.width / wide.height == pytest.approx(10, rel=1e-4)
    assert upright.height == 2 * upright.width
    assert sorted(part.content_type for part in document.part.package.image_parts) == [
        "image/jpeg",
        "image/png",
    ]
    assert "damaged" in styled(document, "Figure")[2]


def test_other_documents_are_linked_only_where_the_site_has_an_address():
    def targets(**imprint):
        relations = opened(samples.edition(), **imprint).part.rels.values()
        return [relation.target_ref for relation in relations if relation.is_external]

    assert targets() == []
    assert targets(url="https://example.com/s/1/") == [
        "https://example.com/s/1/files/evidence/%E8%AE%A1%E9%87%8F%20%231.txt"
    ]
    linking = b.Document("index", T("S"), (b.Paragraph(b.Span(Text("见", "see"), link="report#trail")),))
    found = samples.edition(documents=(linking, samples.edition().documents[1]))
    (link,) = (h for p in opened(found, url="https://example.com/").paragraphs for h in p.hyperlinks)
    assert link.url == "https://example.com/en/report.html#trail"


@pytest.mark.parametrize("first", [(T("A group"),), (T("A row"), number("1"))], ids=["heading", "row"])
def test_a_long_tables_first_row_is_not_kept_with_the_next_since_libreoffice_then_loses_rows(first):
    rows = (first, *[(T("A row"), number("1"))] * 20)
    document = opened(with_blocks(b.Table(T("Long"), (T("Name"), T("Value")), rows)))
    table = next(table for table in document.tables if len(table.rows) == 22)
    kept = [n for n, row in enumerate(table.rows) if row._tr.find(f".//{W}keepNext") is not None]
    assert kept == [0, 20]
