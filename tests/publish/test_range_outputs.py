"""A range as one group in a release, a review, the site and `serve`."""

import json
import re

import pytest
from openpyxl import load_workbook

from epdpress import api
from epdpress.host.recalculate import recalculate
from host.range_samples import BOTH, MEMBERS, kilns
from publish.browsing import each, overflowing, press, search
from publish.build_samples import quick  # noqa: F401
from publish.diff_helpers import commit, edit, one
from publish.release_samples import HOST, freeze, site
from publish.site_samples import previewing
from support import GWP, run, write

REPORTS = {"reports": BOTH["reports"] | {"weight": "output"}}


def bricks(top, given=BOTH, **head):
    write(top / "epdpress.yaml", "format: 1\nlanguages: [en]\n")
    return kilns(top / "bricks", given=given, **head)


@pytest.mark.parametrize("given", [BOTH, REPORTS], ids=["with an average", "reports alone"])
def test_one_release_freezes_every_report(tmp_path, given):
    folder = bricks(tmp_path / "epd", given)
    made = freeze(folder)
    assert [(report.name, report.headline.value) for report in made.record.reports] == [("A", 3.5), ("B", 10)]
    edit(folder / "members.csv", "300,4", "300,8", "B,north", "C,north")
    assert recalculate(made, HOST).differences == ()
    pages, warnings = site(tmp_path / "epd", tmp_path / "site", downloads=False)
    listed = {study["id"]: study["versions"] for study in json.loads(pages["register.json"])["studies"]}
    found = {name: [(v["version"], v["headline"]["value"]) for v in own] for name, own in listed.items()}
    assert found.pop("bricks")[1] == ("1.0", pytest.approx(4.8) if "average" in given else None)
    assert found == {
        "bricks-A": [("draft", 6.5), ("1.0", 3.5)],
        "bricks-B": [("1.0", 10)],
        "bricks-C": [("draft", 10)],
    }
    assert "../../../bricks-B/1.0/en/index.html" in pages["bricks/1.0/en/docs/index.md"]
    assert re.findall(r'<small class="badge badge--tag">(\w+)', pages["docs/index.md"]) == ["Draft"]
    assert warnings == []


def test_a_member_is_held_against_its_own_last_release(tmp_path):
    freeze(folder := bricks(tmp_path))
    edit(folder / "members.csv", "300,4", "300,40")
    found = api.calculate_range(folder).members
    assert {key: [f.rule for f in one.validation.findings] for key, one in found.items()} == {
        ("A", "north"): [],
        ("A", "south"): ["last-release"],
        ("B", "north"): [],
    }


def test_results_only_publishes_no_members_output_or_result(tmp_path):
    bricks(tmp_path / "epd", members=MEMBERS.replace("300,4", "317.25,4.4321"))

    def published(**options):
        return "\n".join(site(tmp_path / "epd", tmp_path / "site", downloads=False, **options)[0].values())

    secrets, whole, public = ("317.25", "4.43"), published(confidential=True), published()
    assert [word for word in secrets if word in whole] == list(secrets)
    assert [word for word in secrets if word in public] == []
    assert "Variation between sites" in public


def test_the_ranges_workbook_has_a_row_for_each_product(tmp_path):
    site(bricks(tmp_path / "epd", REPORTS), tmp_path / "site", downloads="all")
    book = load_workbook(tmp_path / "site/bricks/draft/downloads/bricks-draft-results-en.xlsx")
    assert book.sheetnames == ["Products", "About"]
    assert [row[4] for row in book["Products"].values if row[0] in ("A", "B")] == [3.5, 10]


def test_a_report_may_not_take_another_studys_address(tmp_path):
    bricks(tmp_path / "epd")
    kilns(tmp_path / "epd/bricks-a", given={"average": BOTH["average"]})
    with pytest.raises(api.InputError, match="would share an address with"):
        site(tmp_path / "epd", tmp_path / "site", downloads=False)


def test_a_cached_build_and_a_merge_of_shards_hold_the_reports(tmp_path, quick):  # noqa: F811
    bricks(tmp_path / "epd")
    first = quick.build(tmp_path / "epd")
    assert "bricks-A/draft/en/docs/index.md" in first[0]
    assert (quick.build(tmp_path / "epd"), quick.calculated) == (first, [])
    quick.build(tmp_path / "epd", tmp_path / "shard", shard=(1, 1))
    assert run("merge", tmp_path / "shard", "-o", tmp_path / "merged").exit_code == 0
    assert (tmp_path / "merged/bricks-B/draft/en/docs/index.md").is_file()


def test_a_review_gives_a_range_one_line_with_its_average(tmp_path):
    folder = bricks(tmp_path)
    commit(tmp_path)
    edit(folder / "members.csv", "300,4", "300,5")
    found = one(tmp_path)
    assert (found["impacts"][GWP]["before"], found["impacts"][GWP]["after"]) == pytest.approx((4.8, 5.4))
    assert {name: member["status"] for name, member in found["members"].items()} == {
        "A / north": "unchanged",
        "A / south": "changed",
        "B / north": "unchanged",
    }
    assert "members.csv:D3" in [change["at"] for change in found["changes"]]
    comment = run("diff", "main", tmp_path, "--format", "markdown").stdout
    (line,) = (line for line in comment.splitlines() if line.startswith("| bricks"))
    assert "12.5" in line and "members, changed" in line and "south" not in comment


def test_a_review_against_a_release_tells_of_added_and_removed_members(tmp_path):
    freeze(folder := bricks(tmp_path, REPORTS))
    assert one(tmp_path, "1.0")["status"] == "unchanged"
    edit(folder / "members.csv", "B,north", "C,north", "100,2", "100,3")
    found = one(tmp_path, "1.0")
    assert {name: member["status"] for name, member in found["members"].items()} == {
        "A / north": "changed",
        "A / south": "unchanged",
        "C / north": "added",
        "B / north": "removed",
    }
    assert (found["shown_by"], found["impacts"][GWP]["percent"]) == (
        "A",
        pytest.approx(100 * (3.75 / 3.5 - 1)),
    )


def test_a_changed_weight_moves_the_average_though_no_member_moved(tmp_path):
    folder = bricks(tmp_path)
    commit(tmp_path)
    edit(folder / "members.csv", "300,4", "200,4")
    found = one(tmp_path)
    assert (found["status"], found["impacts"][GWP]["after"]) == ("changed", pytest.approx(5))


def test_a_changed_weight_is_a_change_where_a_products_report_alone_rests_on_it(tmp_path):
    folder = bricks(tmp_path, REPORTS)
    commit(tmp_path)
    edit(folder / "members.csv", "300,4", "100,4")
    found = one(tmp_path)
    assert (found["status"], found["shown_by"], found["impacts"][GWP]["after"]) == ("changed", "A", 3)


def test_serve_shows_each_report_at_its_own_address(tmp_path):
    bricks(tmp_path)
    with previewing(tmp_path) as preview:
        assert "3.50 kg" in preview.get("/bricks-A/draft/en/index.html").text
        assert "weighted by their output" in preview.get("/bricks-A/draft/en/lca-report.html").text
        assert "bricks-B/draft/en/index.html" in preview.get("/index.html").text
        assert preview.get("/bricks-C/draft/en/index.html").status == 404


@pytest.mark.parametrize("width", [390, 1280])
def test_the_register_folds_a_ranges_reports_and_finds_each(examples, visit, width):
    with visit(examples, viewport={"width": width, "height": 800}, has_touch=True) as (page, base):
        page.goto(f"{base}en/index.html")
        shown = ".register__reports[open] li:not([hidden]) > a"
        assert each(page, shown, "e.textContent") == []
        if width > 500:
            search(page, "P800")
            page.locator(".md-search-result__link").first.wait_for()
            assert "/tiles-P800/" in each(page, ".md-search-result__link", "e.href")[0]
            page.reload()
        page.locator(".filters__text input").fill("P800")
        assert len(each(page, shown, "e.textContent")) == 1 and overflowing(page, "html") == []
        press(page, shown)
        page.wait_for_url("**/tiles-P800/draft/en/index.html")
        press(page, "a[href*='/tiles/draft/']")
        page.wait_for_url("**/tiles/draft/en/index.html")
        assert len(each(page, "a[href*='/tiles-']", "e.href")) == 3
