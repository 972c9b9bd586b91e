"""What keeps a site small and quick to build loses nothing."""

import io
import json
import re

import markdown
import pytest
from lxml import html
from material.plugins.search.plugin import Parser
from PIL import Image
from pypdf import PdfReader

from epdpress.publish.html_blocks import put_back, set_aside
from epdpress.publish.search_sections import sections
from epdpress.report import blocks as b
from epdpress.report import drawing
from epdpress.report.drawing import colours
from publish import pdf_reading
from publish.site_samples import T, contents, edition, hostile, with_blocks, write


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    return contents(
        write([edition(), hostile()], tmp_path_factory.mktemp("slim") / "site", languages=("zh",))
    )


def test_assets_the_search_index_and_each_drawing_are_stored_once(site):
    assert "assets/site.css" in site and not [n for n in site if n.count("/") > 2 and "/zh/assets/" in n]
    assert json.loads(site["steam/draft/zh/search/search_index.json"])["docs"] == []
    assert "焚烧".encode() in site["steam/draft/zh/search/search_index.js"]
    assert "hostile/draft/zh/figures/1.svg" in site and not [name for name in site if "-dark" in name]


def test_templates_written_for_a_site_with_copies_still_get_them(tmp_path):
    own = {
        "blocks/drawing.html": """<img src="{{ drawn.name }}-dark.svg" style="mask: url(assets/icon.svg)">""",
        "theme/assets/search.js": "// Leaves the index to Material.",
    }
    for name, text in own.items():
        (path := tmp_path / "own" / name).parent.mkdir(parents=True)
        path.write_text(text, encoding="utf-8")
    site = contents(write([hostile()], tmp_path / "site", languages=("en",), templates=tmp_path / "own"))
    assert {"hostile/draft/en/figures/1-dark.svg", "hostile/draft/en/assets/icon.svg"} < set(site)
    assert json.loads(site["hostile/draft/en/search/search_index.json"])["docs"]


@pytest.mark.parametrize(
    "page, runs",
    [
        ("<p>*a*</p>\n\n<div><div>b</div></div>\n\n## c\n\n<ul><li>d</li></ul>", 2),
        ("<div>\n<div>a</div>\n\n<p>b</p>\n\n</div>\n\n*c*", 1),
        ('<div markdown="1">*a*</div>', 0),
        ("<p>a</p> and *b*", 0),
    ],
)
def test_markdown_gives_the_same_page_without_seeing_its_html(page, runs):
    def made(text):
        return markdown.markdown(text, extensions=["md_in_html"])

    left, aside = set_aside(page)
    assert len(aside) == runs and put_back(made(left), aside).split() == made(page).split()


def test_the_sections_have_the_words_that_material_would_find():
    page = (
        '<header data-search-exclude="true"><h1>Title</h1></header>\nloose <b>words</b><p>a &lt;b&gt; c</p>'
        '<h2 id="one">First <code>x</code><a class="headerlink" href="#one">#</a></h2>'
        "<table><tr><td><p>cell</p></td><td><p>cell</p></td><td><p></p></td></tr></table><script>no</script>"
        '<h3 id="二">第二</h3><ul><li>item <span data-search-exclude="true">hidden</span> tail</li></ul>'
    )

    def words(found):
        parts = ((s.id, "".join(s.title), "".join(s.text)) for s in found)
        return [(name, title, set(re.sub("<[^>]*>", " ", text).split())) for name, title, text in parts]

    (theirs := Parser()).feed(page)
    assert words(sections(page)) == words(theirs.data)
    assert sections(page)[1].text == ["<p>cell</p>"]


def test_a_chart_for_word_has_a_palette_with_its_exact_colours():
    series = tuple(b.Series(T(f"s{n}"), (1.0, 2.0)) for n in range(9))
    canvas = drawing.draw(b.Chart(T("Chart"), "bars", (T("a"), T("b")), series, T("kg")), "en")
    image = Image.open(io.BytesIO(canvas.png(144)))
    assert image.mode == "P" and image.width == 2 * canvas.width
    used = {"#" + bytes(rgb).hex(): count for count, rgb in image.convert("RGB").getcolors()}
    assert max(used, key=used.get) == "#ffffff"
    assert all(used[colour] > 1000 for colour, _ in colours.SERIES) and colours.INK in used


def test_a_drawing_under_two_captions_is_one_file(tmp_path):
    def chart(caption, value):
        return b.Chart(T(caption), "bars", (T("a"),), (b.Series(T("s"), (value,)),), notes=(T(caption),))

    blocks = chart("One", 1.0), chart("Two", 1.0), chart("Three", 2.0)
    site = contents(write([with_blocks(*blocks)], tmp_path / "site", languages=("en",)))
    page = html.fromstring(site["steam/draft/en/index.html"])
    assert page.xpath("//*[@class='only-light']//img/@src") == [f"figures/{n}.svg" for n in (1, 1, 2)]
    assert page.xpath("//*[@class='drawing']/figcaption/p/text()") == ["One", "Two", "Three"]


def test_search_finds_a_trail_by_its_heading_and_leaves_its_rows_to_the_reports(tmp_path):
    def document(name, row):
        table = b.Table(None, (T("Item"),), ((T(row),),))
        return b.Document(
            name, T("D"), (b.Heading("h", T(f"{name}heading")), table, b.Paragraph(T(f"{name}after")))
        )

    made = edition(documents=(document("index", "limestone"), document("trails", "dolomite")))
    site = contents(write([made], tmp_path / "site", languages=("en",)))
    index = site["steam/draft/en/search/search_index.js"].decode()
    assert [word in index for word in ("limestone", "trailsheading", "trailsafter")] == [True] * 3
    assert "dolomite" not in index and b"dolomite" in site["steam/draft/en/trails.html"]


def test_a_pdfs_table_of_objects_is_compressed_and_still_finds_them():
    pdf = pdf_reading.make(edition(), "report", "zh")
    assert b"/FlateDecode" in pdf[pdf.rindex(b"/XRef") :][:200]
    assert "蒸汽研究报告" in pdf_reading.text(PdfReader(io.BytesIO(pdf), strict=True))
