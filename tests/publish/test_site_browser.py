"""The site in real Chromium, from a sub-path of a loopback server and from file://."""

import re
import shutil
import subprocess
from datetime import datetime
from pathlib import Path
from urllib.parse import unquote, urlsplit
from urllib.request import url2pathname

import pytest
from lxml import html

from epdpress.report.blocks import Table
from epdpress.report.drawing import draw
from epdpress.report.drawing.alt_text import printable
from publish.browsing import PHONE, each, expect, overflowing, search, violations
from publish.site_samples import HOSTILE, T, number, with_blocks, write
from report.test_analysis_drawings import EACH
from report.test_drawing import LONG, chart, network

STUDY = "%E8%92%B8%E6%B1%BD%20%231%20100%25"


@pytest.mark.parametrize("scheme", ["http", "file"])
def test_the_examples_can_be_searched_and_read_in_either_language(visit, examples, scheme):
    with visit(examples, scheme) as (page, base):
        page.goto(f"{base}index.html")
        page.locator(".register h2 a").first.click()
        page.wait_for_url("**/*/*/zh/index.html")
        expect(search(page, "GWP").first).to_contain_text("GWP", ignore_case=True)
        expect(search(page, "边界").first).to_have_text("边界")
        page.locator(".md-search-result__link[href*='#']:visible").first.click()
        page.wait_for_url("**/*#*")
        chinese = page.url
        page.locator("a.language").click()
        page.wait_for_url(chinese.replace("/zh/", "/en/"))
        expect(page.locator("html")).to_have_attribute("lang", "en")
        expect(page.locator(":target")).to_be_in_viewport()
        expect(search(page, "boundary").first).to_contain_text("boundary", ignore_case=True)
        page.keyboard.press("Escape")
        page.locator(".trail__register").click()
        page.wait_for_url(f"{base}en/index.html")


# The first is the width of an A4 sheet within its margins.
VIEWS = (
    ("print", 665, "html, .scrolls"),
    ("screen", 375, "html, .scrolls, .drawing"),
    ("screen", 1280, "html, .scrolls:has(table:not(.grid-table--wide))"),
)


MODULES = ".tabular:has(.grid-table--modules)"


def fits_with_its_modules_turned(page, file):
    """A table of modules has a landscape sheet, which is 994 px wide within its margins."""
    assert set(each(page, MODULES, "getComputedStyle(e).page")) == {"turned"}, file
    page.set_viewport_size({"width": 994, "height": 800})
    assert overflowing(page, f"{MODULES} .scrolls") == [], file
    page.set_viewport_size({"width": VIEWS[0][1], "height": 800})
    each(page, MODULES, "e.style.display = 'none'")
    assert overflowing(page, VIEWS[0][2]) == [], file
    each(page, MODULES, "e.style.display = ''")


@pytest.mark.parametrize("lang", ["zh", "en"])
@pytest.mark.parametrize("built", ["examples", "samples", "versions"])
def test_every_page_has_live_links_and_fits_a_laptop_a_phone_and_paper(visit, request, built, lang):
    site = request.getfixturevalue(built)
    pages = [*sorted(site.glob(f"*/*/{lang}/*.html")), site / lang / "index.html", site / "index.html"]
    ids, links, views = {}, set(), VIEWS

    def show(media, width, _):
        page.emulate_media(media=media)
        page.set_viewport_size({"width": width, "height": 800})

    with visit(site, "file", reduced_motion="reduce") as (page, _):
        show(*views[0])
        for file in (file for file in pages if file.parts[-3] != "latest"):
            page.goto(file.as_uri())
            ids[file] = each(page, "[id]", "e.id")
            assert len(ids[file]) == len(set(ids[file])), file
            links |= set(each(page, "a[href], img", "e.href || e.src"))
            assert all(each(page, "img", "e.alt"))
            for view in views:
                if view is not views[0]:
                    show(*view)
                if view[0] == "print" and each(page, MODULES, "1"):
                    fits_with_its_modules_turned(page, file)
                else:
                    assert overflowing(page, view[2]) == [], (file, view)
            # The next page opens in the view that this one ended in, which spares it a layout.
            views = views[::-1]
    assert len(ids) > 4 and any("#" in link for link in links)
    for link in map(urlsplit, links):
        file = Path(url2pathname(link.path))
        assert link.scheme == "file" and file.is_relative_to(site) and file.is_file(), link
        if link.fragment and file not in ids:
            ids[file] = html.fromstring(file.read_bytes(), parser=html.HTMLParser(encoding="utf-8")).xpath(
                "//@id"
            )
        assert not link.fragment or unquote(link.fragment) in ids[file], link


@pytest.mark.parametrize("scheme, lang", [("http", "zh"), ("file", "en")])
def test_each_site_finds_words_of_both_languages(visit, samples, scheme, lang):
    with visit(samples, scheme) as (page, base):
        page.goto(f"{base}{STUDY}/index.html")
        page.wait_for_url(f"{base}{STUDY}/draft/zh/index.html")
        page.goto(f"{base}{STUDY}/draft/{lang}/report.html")
        for word in ("焚烧", "exergy", "垃圾"):
            expect(search(page, word).first).to_contain_text(word)
        expect(search(page, "垃圾焚烧")).to_have_text(["垃圾", "焚烧"])
        expect(search(page, "蒸汽").filter(has_text="水蒸汽")).to_have_count(1)
        expect(search(page, "垃圾填埋")).to_have_count(0)


@pytest.mark.parametrize("scheme, lang", [("http", "zh"), ("file", "en")])
def test_the_version_switch_and_latest_keep_the_page_and_the_place(visit, versions, scheme, lang):
    def switch(version):
        page.locator(".versions summary").click()
        page.locator(f".versions a[href*='/{version}/']").click()

    with visit(versions, scheme, viewport={"width": 375, "height": 700}) as (page, base):
        page.goto(f"{base}steam/latest/{lang}/report.html#trail")
        page.wait_for_url(f"{base}steam/1.10/{lang}/report.html#trail")
        switch("1.9")
        page.wait_for_url(f"{base}steam/1.9/{lang}/report.html#trail")
        page.locator(".banner--superseded a").click()
        page.wait_for_url(f"{base}steam/1.10/{lang}/report.html#trail")
        switch("1.0")
        page.wait_for_url(f"{base}steam/1.0/{lang}/index.html")
        expect(page.locator(".banner--withdrawn")).to_contain_text(HOSTILE)
        switch("history")
        expect(page.get_by_role("cell").filter(has_text=HOSTILE)).to_have_count(2)
        assert page.evaluate("window.hacked") is None


@pytest.mark.parametrize(
    "now, expired", [("2030-06-30T23:59+08:00", False), ("2030-07-01T00:01+08:00", True)]
)
def test_expiry_shows_by_the_readers_calendar_without_a_rebuild(visit, versions, now, expired):
    with visit(versions, timezone_id="Asia/Shanghai") as (page, base):
        page.clock.set_fixed_time(datetime.fromisoformat(now))
        page.goto(f"{base}steam/1.10/en/report.html")
        expect(page.locator(".banner--expired")).to_be_visible(visible=expired)
        page.goto(f"{base}steam/history/en/index.html")
        expect(page.locator("article").get_by_text("Expired")).to_be_visible(visible=expired)
        page.goto(f"{base}en/index.html")
        expect(page.locator(".register").get_by_text("Expired")).to_be_visible(visible=expired)
        expect(page.get_by_text("2030-01-01")).to_be_visible(visible=not expired)


def test_without_scripts_latest_leads_on_and_the_expiry_date_is_told(visit, versions):
    with visit(versions, java_script_enabled=False) as (page, base):
        page.goto(f"{base}steam/latest/en/report.html")
        page.wait_for_url(f"{base}steam/1.10/en/report.html")
        expect(page.locator(".notices")).to_contain_text("expiry date 2030-06-30")


@pytest.mark.parametrize("lang", ["zh", "en"])
@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_the_pages_are_accessible(visit, examples, versions, lang, scheme):
    # Each language and each scheme is seen on a laptop and on a phone.
    size = {"width": 1280 if (lang == "zh") == (scheme == "dark") else 375, "height": 800}
    pages = {
        examples: [
            "",
            "waste-steam/history",
            "waste-steam/1.0/epd",
            "green-pvc/draft",
        ],
        versions: ["steam/1.0", "steam/1.9/report"],
    }
    found = []
    for site, names in pages.items():
        with visit(site, color_scheme=scheme, viewport=size, reduced_motion="reduce") as (page, base):
            for name in names:
                folders, document = name.split("/")[:2], (name.split("/")[2:] or ["index"])[0]
                page.goto(base + "/".join(filter(None, (*folders, lang, f"{document}.html"))))
                found += violations(page)
            if site is versions:
                page.locator(".versions summary").click()
                found += violations(page, ".versions")
    assert found == []


def test_an_inaccessible_page_would_be_noticed(visit, versions):
    with visit(versions) as (page, base):
        page.goto(f"{base}steam/1.9/en/report.html")
        page.evaluate("document.querySelector('.picture img').removeAttribute('alt')")
        assert [rule for _, rule, _ in violations(page)] == ["image-alt"]


def test_an_outside_request_would_be_noticed(visit, samples):
    with pytest.raises(AssertionError, match="elsewhere"), visit(samples) as (page, base):
        page.goto(f"{base}index.html")
        page.evaluate("fetch('/elsewhere').catch(() => {})")


def test_hostile_text_stays_text(visit, samples):
    harm = "script:not([src]):text('hacked'), img[src='x'], [onerror], [onmouseover], #g, .f, em"
    with visit(samples) as (page, base):
        page.goto(f"{base}hostile/draft/en/index.html")
        assert page.title() == f"{HOSTILE} · {HOSTILE}"
        places = "h1, dd, td, figcaption, li a[class^=link], .trail__name, .notices p, .colophon a"
        places += ", .md-nav__link .md-ellipsis"
        assert {text.strip() for text in page.locator(places).all_text_contents()} == {HOSTILE}
        assert page.locator("article h2").text_content() == f"{HOSTILE}#"
        assert page.locator(".picture img").get_attribute("alt") == HOSTILE
        page.wait_for_function("[...document.images].every(image => image.naturalWidth > 0)")
        for address in ("hostile/draft/en/other.html", "hostile/draft/en/index.html", "en/index.html"):
            page.goto(base + address)
            expect(search(page, "needle").first).to_have_text("needle")
            expect(page.locator(".md-search-result__list")).to_contain_text(HOSTILE)
            assert page.locator(harm).count() == 0
            assert page.evaluate("window.hacked") is None


def test_figures_line_up_and_line_breaks_show(visit, samples):
    with visit(samples) as (page, base):
        page.goto(f"{base}{STUDY}/draft/en/index.html")
        assert page.locator("article li").last.inner_text() == "first line\nsecond line"
        page.locator(".tile a").click()
        page.wait_for_url("**/report.html#trail")
        align = "all => all.map(e => getComputedStyle(e).textAlign)"
        for cells in ("thead th", "tbody tr:nth-child(2) td"):
            assert page.locator(f".scrolls {cells}").evaluate_all(align) == ["left"] * 2 + ["right"] * 6


def test_dark_follows_the_system_until_one_chooses_and_never_prints(visit, samples):
    with visit(samples, color_scheme="dark") as (page, base):
        page.goto(f"{base}hostile/draft/en/index.html")
        shown = page.locator(".drawing img:visible").first
        expect(shown).to_have_attribute("src", "figures/1.svg#dark")
        page.emulate_media(media="print")
        expect(shown).to_have_attribute("src", "figures/1.svg")
        expect(page.locator(".md-header")).to_be_hidden()
        expect(page.locator(".notices")).to_be_visible()
        page.emulate_media(media="screen")
        page.get_by_title("Switch to light").click()
        expect(shown).to_have_attribute("src", "figures/1.svg")
        page.goto(f"{base}zh/index.html")
        expect(page.locator("body")).to_have_attribute("data-md-color-scheme", "default")


@pytest.mark.skipif(not shutil.which("pdftotext"), reason="there is no pdftotext on PATH")
def test_each_printed_sheet_has_its_mark_and_its_table_header(visit, samples):
    def sheets(address):
        page.goto(base + address)
        pdf = page.pdf(prefer_css_page_size=True)
        text = subprocess.run(["pdftotext", "-", "-"], input=pdf, capture_output=True, check=True).stdout
        return text.decode().split("\f")[:-1]

    with visit(samples) as (page, base):
        secret, public = sheets("hostile/draft/en/index.html"), sheets(f"{STUDY}/draft/en/report.html")
    assert len(secret) > 1 and all("Confidential copy" in sheet for sheet in secret)
    assert all(
        "Steam study · Draft · Illustrative" in sheet and "Confidential" not in sheet for sheet in public
    )
    with_rows = [sheet for sheet in public if "-4.92E-05" in sheet]
    assert len(with_rows) > 1 and all("Upstream" in sheet for sheet in with_rows)


@pytest.mark.parametrize("lang", ["zh", "en"])
def test_a_drawings_labels_keep_to_their_places_in_the_readers_fonts(visit, samples, lang):
    with visit(samples) as (page, _):
        for block in (*EACH, chart("shares", [1] * 9, name=LONG), network(1, 6)):
            canvas = draw(block, lang)
            page.set_content(canvas.svg().decode())
            shown = each(page, "text", "[e.textContent, e.getBBox().x, e.getBBox().width]")
            assert shown
            for label, (said, x, width) in zip(canvas.labels, shown, strict=True):
                assert said == label.text
                assert not said or (label.box.x - 1.5 <= x and x + width <= label.box.right + 1.5), said


def test_on_a_phone_each_figure_of_a_card_has_its_heading_as_text(visit, root):
    headings = [HOSTILE, "a\\", "b; color: red", *"cdefghi"]
    table = Table(None, (T("Item"), *map(T, headings)), ((T("row"), *(number("1") for _ in headings)),))
    site = write([with_blocks(table)], root / "sub" / "cards", languages=("en",))
    with visit(site, **PHONE) as (page, base):
        page.goto(f"{base}steam/draft/en/index.html")
        found = each(page, ".cards td:not(.name)", "getComputedStyle(e, '::before').content")
    shown = [re.sub(r"\\(.)", r"\1", content[1:-1]) for content in found]
    assert shown[1:] == headings[1:] and shown[0].split() == printable(HOSTILE).split()
