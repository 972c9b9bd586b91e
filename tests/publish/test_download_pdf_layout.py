"""What a PDF's pages hold, and where."""

import re
import unicodedata

import pytest

from epdpress.model.text import Text
from epdpress.report import blocks as b
from publish.pdf_reading import alternatives, links, missing_glyphs, pages, placed, read, squeezed, text
from publish.site_samples import HOSTILE, T, edition, hostile, number, released, with_blocks

URL = "https://example.com/steam/1.0/"
TYPST = '#read("/main.typ") #panic("x") ]} $ a^2 $ *b* _c_ @d <e> // f /* g \\u{41} -- ~ \'h\' "i" `j` = k'
# A4, less its margins, in points.
RIGHT, BOTTOM = 595.3 - 62, 68


def test_a_report_has_its_cover_contents_bookmarks_and_metadata():
    headings = (
        b.Heading("a", Text("1　目的", "1 Goal")),
        b.Heading("b", Text("1.1　范围", "1.1 Scope"), 2),
        b.Heading("c", Text("2　结果", "2 Results")),
    )
    cover = b.Cover(Text("蒸汽", "Steam"), facts=((T("编号"), T("0001")),))
    reader = read(with_blocks(cover, *headings), "index", "zh")
    front, contents, body = map(squeezed, pages(reader))
    assert "蒸汽" in front and "编号0001" in front and "草稿，尚未发布" in front and "尚未生效" in front
    assert re.search(r"目录1目的\.+31\.1范围\.+32结果\.+3", contents)
    assert "蒸汽研究" in body and "第3页共3页" in body
    first, (inner,), second = reader.outline
    assert [mark.title for mark in (first, inner, second)] == ["1 目的", "1.1 范围", "2 结果"]
    assert (reader.metadata.title, reader.metadata.author) == ("蒸汽研究 — Summary", "Example plant")
    assert reader.root_object["/Lang"] == "zh-CN"


@pytest.mark.parametrize(
    "standing, confidential, marks",
    [
        ("draft", False, {"DRAFT"}),
        ("latest", False, set()),
        ("superseded", False, {"Superseded"}),
        ("withdrawn", True, {"WITHDRAWN", "CONFIDENTIAL"}),
    ],
)
def test_every_page_says_how_the_version_stands(standing, confidential, marks):
    made = edition(version="1.0", confidential=confidential, notices=(b.Note(T("Illustrative: made up.")),))
    front, *others = pages(read(made, "report", standing=standing, notices=(b.Note(T("Issued today")),)))
    assert "Issued today" in front and "Illustrative: made up." in front and len(others) > 1
    for page in others:
        assert set(re.findall("DRAFT|WITHDRAWN|CONFIDENTIAL|Superseded", squeezed(page))) == marks
        assert "Illustrative" in page and "Version 1.0" in page
    assert all(mark in squeezed(front) for mark in marks if mark.isupper())


def test_links_lead_within_the_file_or_to_the_site_if_there_is_one():
    made = released("1.0")
    assert links(read(made)) == [] and set(links(read(made, "report"))) == {"here"}
    online = read(made, url=URL)
    assert set(links(online)) == {
        URL,
        f"{URL}en/report.html#trail",
        f"{URL}files/evidence/%E8%AE%A1%E9%87%8F%20%231.txt",
    }
    assert any("current status" in said for said in alternatives(online)) and not alternatives(read(made))


@pytest.mark.parametrize("rows", [3, 1100])
def test_a_link_leads_to_its_heading_with_tags_and_without(rows):
    table = b.Table(None, (), ((number("1"),),) * rows)
    reader = read(with_blocks(b.Paragraph(number("2", "index#末尾")), table, b.Heading("末尾", T("The end"))))
    assert ("/StructTreeRoot" in reader.root_object) == (rows == 3)
    (link,) = (each.get_object() for page in reader.pages for each in page.get("/Annots", ()))
    target = reader.named_destinations[link["/Dest"] if "/Dest" in link else link["/A"]["/D"]]
    assert "The end" in reader.pages[reader.get_destination_page_number(target)].extract_text()


def test_a_long_table_repeats_its_header_and_number():
    rows = tuple((T(f"row{n}"), number(str(n))) for n in range(90))
    table = b.Table(
        T("Table 7. Results"), (T("Indicator"), T("Total")), ((T("Group"),), *rows), (T("Remark"),)
    )
    first, *later = pages(read(with_blocks(table)))
    assert "Table 7. Results" in first and "continued" not in first and later
    assert all("Table 7 (continued)" in page and "Indicator" in page and "Group" in page for page in later)
    assert re.findall(r"row(\d+)", "".join((first, *later))) == [str(n) for n in range(90)]
    assert "row89" in later[-1] and "".join(later).count("Remark") == later[-1].count("Remark") == 1


@pytest.mark.parametrize("count, parts", [(8, 1), (17, 2), (30, 4)])
def test_a_wide_table_keeps_every_number_whole_and_on_the_page(count, parts):
    figures = [f"-1.{n:02}E-05" for n in range(count)]
    header = (T("Indicator"), T("Unit"), *(T(f"A{n}") for n in range(count)))
    row = (T("Abiotic depletion, minerals and metals"), T("kg NMVOC eq"), *map(number, figures))
    (page,) = read(with_blocks(b.Table(T("Table 1. Wide"), header, (row,)))).pages
    said = page.extract_text()
    assert re.findall(r"-1\.\d\dE-05", said) == figures and said.count("kg NMVOC eq") == parts
    assert max(x for words, x, _ in placed(page) if "E-05" in words) < RIGHT - 25


@pytest.mark.parametrize("lines", range(34, 41))
def test_no_heading_or_caption_is_left_at_the_foot_of_a_page(lines):
    table = b.Table(T("Caption"), (T("Head"),), tuple((T(f"row{n}"),) for n in range(30)))
    filler = b.Paragraph(T("\n".join(["line"] * lines)))
    found = pages(read(with_blocks(filler, b.Heading("h", T("Heading")), table)))
    assert [("Heading" in page, "Caption" in page) for page in found if "row0" in page] == [(True, True)]


@pytest.mark.parametrize("count", range(26, 35))
def test_a_tables_notes_or_its_last_row_are_never_alone_on_a_page(count):
    table = b.Table(None, (T("Head"),), tuple((T(f"row{n}"),) for n in range(count)), (T("Remark"),))
    last = pages(read(with_blocks(table)))[-1]
    assert "Remark" in last and last.count("row") >= 2


def test_a_sheet_with_signatures_alone_says_what_is_signed():
    signatures = b.Signatures((T("编制"),))
    assert "签署页" not in text(read(with_blocks(signatures), "index", "zh"))
    filler = b.Note(T("\n".join(["文"] * 36)))
    _, last = pages(read(with_blocks(filler, signatures), "index", "zh"))
    assert "本页无正文，为《Summary》签署页" in squeezed(last)


LONG = T(" ".join(f"w{n}" for n in range(1500)))


@pytest.mark.parametrize(
    "block",
    [
        b.Table(None, (T("a"), T("b")), ((T("x"), LONG),)),
        b.Table(None, (T("a"), T("b")), ((T("x"), T("y")),), (LONG,)),
        b.Facts(((T("a"), LONG),)),
        b.Note(LONG),
        b.Tiles((b.Tile(T("a"), LONG),)),
        b.Picture("plant.svg", LONG),
        b.Cover(T("a"), facts=((T("a"), LONG),)),
    ],
    ids=lambda block: type(block).__name__,
)
def test_text_longer_than_a_page_goes_on_to_the_next(block):
    reader = read(with_blocks(block))
    assert re.findall(r"w\d+", " ".join(pages(reader))) == LONG.en.split()
    assert min(y for page in reader.pages for words, _, y in placed(page) if words.startswith("w")) > 40


def test_a_word_longer_than_a_line_is_broken_and_not_changed():
    word = "0123abcdef" * 30
    (page,) = pages(read(with_blocks(b.Paragraph(T(word)))))
    assert word in squeezed(page) and max(map(len, page.splitlines())) < 110


def test_empty_blocks_and_a_repeated_id_do_no_harm():
    heading = b.Heading("a", T("Twice"), 7)
    empty = (
        b.Table(None, (), ()),
        b.Facts(()),
        b.Bullets(()),
        b.Tiles(()),
        b.Signatures(()),
        b.Paragraph(T("")),
    )
    reader = read(with_blocks(*empty, heading, heading, b.Paragraph(b.Span(T("see"), link="index#a"))))
    assert "TwiceTwicesee" in text(reader) and links(reader) == ["here"]


def test_only_a_role_that_seals_gets_room_for_a_seal():
    said = text(read(with_blocks(b.Signatures((T("编制"), T("审核"), T("申请单位（盖章）")))), "index", "zh"))
    assert (said.count("签字"), said.count("盖章处"), said.count("日期")) == (2, 1, 3)


@pytest.mark.parametrize("words", [HOSTILE, TYPST])
def test_hostile_text_stays_text(words):
    reader = read(hostile(words))
    # Once for each place in `hostile` outside the drawings.
    assert text(reader).count(squeezed(words)) >= 30
    assert reader.metadata.title == f"{words} — Summary" and set(links(reader)) == {"here"}


def test_a_drawing_has_its_figures_in_words():
    chart = b.Chart(T("Figure 1. GWP"), "bars", (T("Core"),), (b.Series(T("Fossil"), (12.5,)),), T("kg"))
    assert alternatives(read(with_blocks(chart))) == ["Figure 1. GWP. Core: Fossil 12.5 kg"]


@pytest.mark.parametrize("lang", ["zh", "en"])
def test_signs_are_printed_and_a_character_without_a_glyph_is_spelt_out(lang):
    signs = "CO₂m⁻³≤≥‰℃㎡µΩ±×→①Ⅲ☑㶲"
    reader = read(
        with_blocks(b.Heading("a", T(signs)), b.Paragraph(T(f"{signs}\U00020bb7\x07"))), "index", lang
    )
    assert text(reader).count(signs) == 2 and "[U+20BB7]\ufffd" in text(reader)
    assert missing_glyphs(reader) == 0


def formula(latex):
    """Its pieces as plain letters, each with its place."""
    (page,) = read(with_blocks(b.Formula(latex), notices=()), standing="latest").pages
    found = [(unicodedata.normalize("NFKC", words), x, y) for words, x, y in placed(page)]
    return [piece for piece in found if piece[2] > BOTTOM and not re.search("Summary|Steam", piece[0])]


@pytest.mark.parametrize(
    "latex, letters",
    [
        (r"\frac{WF_i \, (1 - C_w)}{\sum_j x_j} \times 100\,\%", "WFi(1−Cw)∑jxj×100%"),
        (r"\sqrt[3]{a} \le \max_i \left| b \right| \ln \eta", "3√a≤maxi|b|lnη"),
        (r"\begin{cases} a & b \\ c & d \end{cases} \mathbf{A} \text{产量}", "{abcdA产量"),
        (r'\text{#panic("x")}', '#panic("x")'),
    ],
)
def test_a_formula_loses_no_symbol(latex, letters):
    assert sorted(squeezed("".join(words for words, _, _ in formula(latex)))) == sorted(letters)


def test_a_long_formula_breaks_within_the_margins():
    pieces = formula(" + ".join(f"a_{{{n}}}" for n in range(60)))
    assert squeezed("".join(words for words, _, _ in pieces)) == "+".join(f"a{n}" for n in range(60))
    heights = [y for _, _, y in pieces]
    assert max(heights) - min(heights) > 30 and all(60 < x < RIGHT for _, x, _ in pieces)


@pytest.mark.parametrize("rows, sheets", [(10, [False, True]), (20, [True, True])])
def test_a_table_of_under_a_third_of_a_page_is_not_broken(rows, sheets):
    filler = b.Paragraph(T("\n".join(["line"] * 30)))
    table = b.Table(T("Table 1 Rows"), (T("A"), T("B")), ((T("cell"), number("1")),) * rows)
    assert ["cell" in page for page in pages(read(with_blocks(filler, table)))] == sheets
