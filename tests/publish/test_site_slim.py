"""What keeps a site small and quick to build loses nothing."""

import io
import json
import re

import markdown
import pytest
from material.plugins.search.plugin import Parser
from PIL import Image

from epdpress.publish.html_blocks import put_back, set_aside
from epdpress.publish.search_sections import sections
from epdpress.report import blocks as b
from epdpress.report import drawing
from epdpress.report.drawing import colours
from publish.site_samples import T, contents, edition, hostile, write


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
    def html(text):
        return markdown.markdown(text, extensions=["md_in_html"])

    left, aside = set_aside(page)
    assert len(aside) == runs and put_back(html(left), aside).split() == html(page).split()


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
