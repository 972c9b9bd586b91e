"""A reader finds their way: on a desktop and by taps on a phone, light and dark, served and from file://."""

import re
from datetime import datetime

import pytest

from publish.browsing import DESKTOP, PHONE, each, expect, overflowing, press, search, violations

# Each pair of device, colours and scheme occurs.
WAYS = {
    "desktop-light-served": ("http", "en", DESKTOP | {"color_scheme": "light"}),
    "desktop-dark-file": ("file", "zh", DESKTOP | {"color_scheme": "dark"}),
    "phone-light-file": ("file", "en", PHONE | {"color_scheme": "light"}),
    "phone-dark-served": ("http", "zh", PHONE | {"color_scheme": "dark"}),
}
every_way = pytest.mark.parametrize("scheme, lang, options", WAYS.values(), ids=list(WAYS))
on_a_phone = pytest.mark.parametrize("scheme, lang, options", [*WAYS.values()][2:], ids=list(WAYS)[2:])


def said(lang, zh, en):
    return zh if lang == "zh" else en


def find(page, words):
    """In the header's search, which a phone must open first."""
    if page.viewport_size["width"] < 500 and not page.locator("#__search").is_checked():
        press(page, ".md-header__button[for=__search]")
        expect(page.locator("body")).to_have_attribute("data-md-scrolllock", "")
    search(page, words)
    return page.locator(".md-search-result__link")


def stands_just_below_the_header(page, selector):
    gap = "document.querySelector(s).getBoundingClientRect().top - "
    gap += "document.querySelector('header').clientHeight"
    page.wait_for_function(f"s => {gap} >= 0 && {gap} < 80", arg=selector)


@every_way
def test_the_standing_stays_in_the_header_far_down_a_page(visit, versions, scheme, lang, options):
    with visit(versions, scheme, **options) as (page, base):
        for place, zh, en in (
            ("1.0/%s/index.html#downloads", "已撤回", "Withdrawn"),
            ("1.9/%s/report.html#fifth", "已被取代", "Superseded"),
            ("draft/%s/report.html#fifth", "草稿", "Draft"),
        ):
            page.goto(f"{base}steam/{place % lang}")
            expect(page.locator("header .standing").get_by_text(said(lang, zh, en))).to_be_in_viewport(
                ratio=1
            )
        expect(page.locator(".notices")).not_to_be_in_viewport()
        stands_just_below_the_header(page, "#fifth")


@pytest.mark.parametrize("now, expired", [("2030-06-30T23:59", False), ("2030-07-01T00:01", True)])
def test_an_expired_or_withdrawn_summary_has_no_green_tick(visit, versions, now, expired):
    with visit(versions, **PHONE) as (page, base):
        page.clock.set_fixed_time(datetime.fromisoformat(now))
        page.goto(f"{base}steam/1.10/en/index.html")
        shown = page.locator("body").inner_text()
        assert [words in shown for words in ("Verified", "Valid until", "The document to hand in")] == [
            not expired
        ] * 3
        assert ("Expired" in page.locator(".tile").first.inner_text()) == expired
        assert ("Expired" in page.locator("header .standing").inner_text()) == expired
        page.goto(f"{base}steam/history/en/index.html")
        expect(page.locator(".badge--pass:visible", has_text="Verified")).to_have_count(0 if expired else 1)
        page.goto(f"{base}steam/1.0/en/index.html")
        assert "Withdrawn on 2025-03-01" in page.locator(".tile").first.inner_text()
        assert not re.search("Verified|Valid until", page.locator("body").inner_text())


@every_way
def test_after_scrolling_both_switches_keep_the_section_in_view(visit, versions, scheme, lang, options):
    other = said(lang, "en", "zh")

    def scroll_into(section):
        page.evaluate("s => { document.querySelector(s).scrollIntoView(); scrollBy(0, 200) }", section)

    with visit(versions, scheme, **options) as (page, base):
        page.goto(f"{base}steam/1.10/{lang}/report.html#trail")
        scroll_into("#fifth")
        press(page, "a.language")
        page.wait_for_url(f"{base}steam/1.10/{other}/report.html#fifth")
        stands_just_below_the_header(page, "#fifth")
        scroll_into("#fourth")
        press(page, ".versions summary")
        press(page, ".versions a[href*='/1.9/']")
        page.wait_for_url(f"{base}steam/1.9/{other}/report.html#fourth")
        stands_just_below_the_header(page, "#fourth")
        page.evaluate("scrollTo(0, 0)")
        press(page, "a.language")
        page.wait_for_url(f"{base}steam/1.9/{lang}/report.html")


@every_way
def test_a_search_result_in_the_same_page_leads_there_and_co2_finds_it(
    visit, versions, scheme, lang, options
):
    with visit(versions, scheme, **options) as (page, base):
        page.goto(f"{base}steam/1.10/{lang}/report.html")
        # The second time, the address has that anchor already.
        for words in ("CO2", "CO₂"):
            page.evaluate("scrollTo(0, 300)")
            expect(find(page, words).last).to_contain_text("Capture of CO")
            press(page, ".md-search-result__link[href$='#checks']")
            expect(page.locator("#__search")).not_to_be_checked()
            # Material would scroll back a moment later.
            page.wait_for_timeout(400)
            stands_just_below_the_header(page, "#checks")


@on_a_phone
def test_on_a_phone_a_row_shows_its_name_with_its_total_or_status(visit, versions, scheme, lang, options):
    with visit(versions, scheme, **options) as (page, base):
        page.goto(f"{base}steam/draft/{lang}/report.html")
        assert overflowing(page, "html, .scrolls, .drawing, .formula__math") == []
        for name, key in (
            (said(lang, "非生物资源", "Abiotic"), "-4.92E-05"),
            ("A long requirement", "not met"),
        ):
            row = page.locator("tr", has_text=name).first
            row.scroll_into_view_if_needed()
            left, right = row.get_by_text(name).bounding_box(), row.get_by_text(key).bounding_box()
            assert left["x"] >= 0 and right["x"] + right["width"] <= 390 and abs(left["y"] - right["y"]) < 30
        # No figure stands without the heading of its column.
        labels = each(
            page, ".cards tr:nth-child(2) td.cell--number", "getComputedStyle(e, '::before').content"
        )
        headings = said(lang, "上游,核心过程,下游,A5,C1,合计", "Upstream,Core process,Downstream,A5,C1,Total")
        assert [label.strip('"') for label in labels] == headings.split(",")


@on_a_phone
def test_on_a_phone_a_deep_supply_chain_fits_and_opens_whole(visit, versions, scheme, lang, options):
    with visit(versions, scheme, **options) as (page, base):
        page.goto(f"{base}steam/draft/{lang}/report.html")
        picture = page.locator(".drawing img:visible")
        box = picture.bounding_box()
        assert box["x"] >= 0 and box["x"] + box["width"] <= 390
        assert "-phone" in picture.evaluate("e => e.currentSrc")
        press(page, ".drawing__whole a")
        page.wait_for_url("**/figures/1.svg")


@every_way
def test_the_summary_opens_with_the_document_to_hand_in(visit, versions, scheme, lang, options):
    with visit(versions, scheme, **options) as (page, base):
        page.goto(f"{base}steam/1.10/{lang}/index.html")
        button = page.locator(".hand-in a[download]")
        expect(button).to_be_in_viewport(ratio=1)
        expect(button).to_have_attribute("href", f"../downloads/report%20%23{lang}.pdf")
        expect(page.locator(".offers").first).to_contain_text(said(lang, "不用于提交", "not for handing in"))
        expect(page.locator(".offers a:visible")).to_have_count(2)
        press(page, ".translations summary")
        expect(page.locator(".offers a:visible")).to_have_count(4)


def numbers(page):
    """Of the studies that the register shows, in its order."""
    return [int(name[1:]) for name in each(page, ".register h2", "e.id")]


@every_way
def test_the_register_filters_300_studies_by_text_standard_and_standing(
    visit, register, scheme, lang, options
):
    with visit(register, scheme, **options) as (page, base):
        page.goto(f"{base}{lang}/index.html")
        assert numbers(page) == list(range(300)) and overflowing(page, "html") == []
        for standing, last_digits in (
            ("withdrawn", "0"),
            ("expired", "1"),
            ("draft", "2"),
            ("current", "3456789"),
        ):
            page.locator("[name=standing]").select_option(standing)
            assert numbers(page) == [n for n in range(300) if str(n)[-1] in last_digits]
        page.locator("[name=standing]").select_option("draft")
        page.locator("[name=standard]").select_option("PCR 102")
        page.locator("[name=text]").fill("pvc")
        assert numbers(page) == list(range(22, 300, 30))
        expect(page.locator("output")).to_have_text(said(lang, "共 300 项，显示 10 项", "Showing 10 of 300"))
        press(page, "a.language")
        page.wait_for_url(f"{base}{said(lang, 'en', 'zh')}/index.html?*")
        expect(page.locator(".register h2")).to_have_count(10)
        page.locator("[name=text]").fill("steam")
        expect(page.locator("output")).to_have_text(said(lang, "No study matches.", "没有符合条件的研究。"))


def test_the_register_ranks_figures_only_within_one_standard_and_unit(visit, register):
    steam, resin, fibre = (list(range(first, 300, 3)) for first in range(3))
    with visit(register, **DESKTOP) as (page, base):
        page.goto(f"{base}en/index.html")
        expect(page.locator(".comparability")).to_contain_text("may be compared only if")
        # The groups keep their places, so 4.51 per kg is neither the best nor the worst of 300.
        press(page, ".register__headline button")
        assert numbers(page) == [*fibre, *steam[::-1], *resin[::-1]]
        press(page, ".register__headline button")
        assert numbers(page) == [*fibre, *steam, *resin]
        assert [" ".join(text.split()) for text in each(page, ".register .subheading", "e.textContent")] == [
            "GWP in kg per 1 kg, by PCR 103",
            "GWP in kg per 1 t, by PCR 101",
            "GWP in kg per 1 t, by PCR 102",
        ]
        page.locator("[name=sort]").select_option("product")
        assert numbers(page) == [*fibre, *resin, *steam]
        page.locator("[name=text]").fill("co2")
        page.locator("[name=sort]").select_option("headline")
        assert violations(page) == []


@pytest.mark.parametrize("lang", ["zh", "en"])
def test_the_register_finds_a_study_by_owner_standard_document_and_words(visit, register, lang):
    steam, resin, fibre = (list(range(first, 300, 3)) for first in range(3))
    wanted = {
        # Every study has these two words, but one company has that name.
        "Example Energy": steam,
        "示例能源": steam,
        "declaration": steam,
        "声明 蒸汽": steam,
        "PVC": resin,
        "ＰＶＣ": resin,
        "pcr102": resin,
        "碳足迹": fibre,
        "涤纶碳足迹": fibre,
        "CO2": [7],
        "CO₂": [7],
        "涤纶声明": [],
        "team": [],
        "(steam*": steam,
    }
    with visit(register, **DESKTOP) as (page, base):
        page.goto(f"{base}{lang}/index.html")
        found = {words: page.locator("[name=text]").fill(words) or numbers(page) for words in wanted}
    assert found == wanted


@every_way
def test_a_result_of_the_registers_search_opens_the_study(visit, register, scheme, lang, options):
    with visit(register, scheme, **options) as (page, base):
        page.goto(f"{base}{lang}/index.html")
        expect(find(page, "Example Energy").first).to_contain_text(said(lang, "蒸汽 0", "Steam 0"))
        expect(page.locator(".md-search-result__meta")).to_contain_text("100")
        press(page, ".md-search-result__link")
        page.wait_for_url(f"{base}s0/1.0/{lang}/index.html")
