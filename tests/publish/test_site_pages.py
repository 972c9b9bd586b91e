import os
import subprocess
import sys
from html import unescape
from pathlib import Path
from xml.etree import ElementTree

import markdown
import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from epdpress.model.problems import InputError
from epdpress.publish.columns import column_kinds
from epdpress.publish.escape import anchor, escape, mathml
from epdpress.publish.material import build
from epdpress.report import blocks as b
from publish.site_samples import (
    PICTURE,
    T,
    contents,
    copy_sources,
    edition,
    number,
    released,
    with_blocks,
    write,
)

MARKS = st.text("ab1 *_`\\[](){}#<>&;!:\"'.-~$|=蒸/", min_size=1, max_size=14)


def sources(tmp_path, *editions, **options):
    return {
        n: c.decode()
        for n, c in contents(write(editions, tmp_path / "site", copy_sources, **options)).items()
    }


def test_a_study_with_any_name_gets_working_addresses(tmp_path):
    editions = released("2.0", study="蒸汽 #1 100%"), edition("蒸汽 #1 100%")
    site = sources(tmp_path, *editions, languages=("en", "zh"))
    assert "Reports" in site["docs/index.md"] and "Reports" in site["en/docs/index.md"]
    assert 'href="../%E8%92%B8%E6%B1%BD%20%231%20100%25/2.0/zh/index.html"' in site["zh/docs/index.md"]
    assert "url=2.0/en/index.html" in site["蒸汽 #1 100%/index.html"]
    assert "url=en/index.html" in site["蒸汽 #1 100%/draft/index.html"]
    assert {name: text for name, text in site.items() if name.endswith("notes.md")} == {
        f"蒸汽 #1 100%/{version}/files/notes.md": "# {{ kept }}" for version in ("2.0", "draft", "latest")
    }


def test_one_language_has_no_switch(tmp_path):
    site = sources(tmp_path, edition(), languages=("en",))
    assert not [name for name in site if "zh/" in name]
    assert yaml.safe_load(site["steam/draft/en/mkdocs.yml"])["extra"]["languages"] == []


@pytest.mark.parametrize("confidential", [True, False])
def test_the_register_is_marked_confidential_when_an_edition_is(tmp_path, confidential):
    site = sources(tmp_path, edition("a"), edition("b", confidential=confidential))
    assert ("Confidential copy" in site["en/mkdocs.yml"]) == confidential


@pytest.mark.parametrize(
    "names",
    [
        ["zh"],
        ["EN"],
        ["assets"],
        ["Search"],
        ["index.html"],
        ["register.json"],
        [".git"],
        ["a/b"],
        [".."],
        ["Pvc", "pvc"],
    ],
)
def test_a_study_without_an_address_of_its_own_is_refused(tmp_path, names):
    with pytest.raises(InputError, match=r"'.+'.*; rename"):
        write([edition(name) for name in names], tmp_path / "site", copy_sources)
    assert list(tmp_path.iterdir()) == []


def test_names_that_only_resemble_the_registers_are_fine(tmp_path):
    site = sources(tmp_path, edition("zh-steam"), edition("files"), edition("console"), languages=("en",))
    assert {"zh-steam/index.html", "files/index.html", "console/index.html"} <= set(site)


@pytest.mark.parametrize("keys", [["../x"], ["/x"], ["a\\b"], ["C:x"], ["a/../../x"], ["A.pdf", "a.pdf"]])
def test_a_file_cannot_leave_its_folder_or_cover_another(tmp_path, keys):
    with pytest.raises(InputError, match="the file"):
        write([with_blocks(files=dict.fromkeys(keys, b""))], tmp_path / "site", copy_sources)


def test_a_file_that_cannot_be_read_is_named(tmp_path):
    with pytest.raises(InputError, match=r"gone\.pdf: cannot read"):
        write([with_blocks(files={"a.pdf": tmp_path / "gone.pdf"})], tmp_path / "site", copy_sources)


def test_a_link_to_what_the_edition_lacks_is_plain_text(tmp_path):
    links = (
        number("1", "index#here"),
        number("2", "index#gone"),
        number("3", "gone"),
        b.Span(T("4"), file="gone"),
    )
    page = sources(tmp_path, with_blocks(b.Heading("here", T("H")), b.Paragraph(links)))[
        "steam/draft/en/docs/index.md"
    ]
    assert page.count("<a ") == 1 and 'href="#here"' in page
    assert ">2</span>" in page and ">3</span>4" in page


def test_columns_of_figures_are_told_from_prose():
    mnd = b.Span(T("MND"), "muted")
    sentence = (T("The plant burned "), number("5"), T(" t in a year"))
    rows = (
        (T("Sub-heading of the rows that follow, and a long one too"),),
        (T("kg"), number("1"), mnd, sentence),
        (T("MJ"), T("not assessed"), mnd, sentence),
    )
    assert column_kinds(b.Table(None, (T("h"),) * 4, rows), "en") == ["short", "number", "number", "text"]


@given(MARKS.map(str.strip).filter(bool), MARKS)
@settings(derandomize=True, deadline=None, max_examples=200)
def test_a_heading_comes_through_markdown_as_typed(text, name):
    html = markdown.markdown(f'## {escape(text)} {{: id="{anchor(name)}" }}', extensions=["attr_list"])
    heading = ElementTree.fromstring(html)
    assert (heading.tag, heading.attrib, heading.text, len(heading)) == ("h2", {"id": anchor(name)}, text, 0)


def test_anchors_are_readable_and_distinct():
    assert anchor("ipcc-2021/gwp_100") == "ipcc-2021/gwp_100"
    names = ["a b", "a-b", "a_b", "a~20~b", "a  b", "_a", "a"]
    assert len(set(map(anchor, names))) == len(names)


def test_controls_cannot_reach_a_page():
    assert unescape(escape("1\u202e23\x02\r\n4\ud800")) == "1\ufffd23\ufffd\n4\ufffd"


def test_a_formula_is_well_formed():
    assert "".join(ElementTree.fromstring(mathml(r"\eta < \text{a<b}")).itertext()) == "η<a<b"


def own_templates(tmp_path, files):
    for name, text in files.items():
        (tmp_path / "own" / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / "own" / name).write_bytes(text if isinstance(text, bytes) else text.encode())
    return {"templates": tmp_path / "own", "languages": ("en",)}


def test_a_users_templates_override_ours(tmp_path):
    own = {"blocks/paragraph.html": "<aside>{{ block.content }}</aside>", "theme/assets/custom.css": "p{}"}
    (logo := tmp_path / "我们.SVG").write_bytes(PICTURE)
    editions = [with_blocks(b.Paragraph(T("a<b")))]
    site = contents(write(editions, tmp_path / "site", logo=logo, **own_templates(tmp_path, own)))
    assert b"<aside>a&lt;b</aside>" in site["steam/draft/en/index.html"]
    assert site["assets/custom.css"] == b"p{}"
    assert b'href="../../../assets/custom.css"' in site["steam/draft/en/index.html"]
    assert b'src="assets/logo.svg"' in site["index.html"] and site["assets/logo.svg"] == PICTURE


@pytest.mark.parametrize(
    "name, text, place",
    [
        ("blocks/paragraph.html", "\n{% if %}", "paragraph.html:2"),
        ("blocks/paragraph.html", "\n\n{{ unknown }}", "paragraph.html:3"),
        ("blocks/paragraph.html", "蒸汽".encode("gbk"), "paragraph.html"),
        ("theme/main.html", "\n{% if %}", "theme/main.html:2"),
        ("mkdocs.yml", "site_name: [", "mkdocs.yml"),
    ],
)
def test_a_broken_template_is_named_with_its_line(tmp_path, name, text, place):
    with pytest.raises(InputError, match=f"{place}: the template fails"):
        write([edition()], tmp_path / "site", build, **own_templates(tmp_path, {name: text}))


def test_two_processes_write_the_same_bytes_and_print_nothing(tmp_path):
    code = (
        "import sys, pathlib; from publish.site_samples import *;"
        "write([hostile()], pathlib.Path(sys.argv[1]), languages=['zh'])"
    )
    places = {"1": tmp_path / "one", "2000000000": tmp_path / "另一个 place" / "two"}
    runs = [
        subprocess.Popen(
            [sys.executable, "-c", code, str(place)],
            cwd=Path(__file__).parents[1],
            env=os.environ | {"PYTHONHASHSEED": seed, "SOURCE_DATE_EPOCH": seed},
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
        )
        for seed, place in places.items()
    ]
    assert [(run.communicate()[0], run.returncode) for run in runs] == [(b"", 0)] * 2
    one, two = map(contents, places.values())
    assert "hostile/draft/zh/figures/4.svg" in one
    assert [name for name in {*one, *two} if one.get(name) != two.get(name)] == []
    assert [name for name in one if name.endswith((".map", ".gz")) or "lunr" in name] == []
    assert not any(b"sourceMappingURL" in content for content in one.values())
