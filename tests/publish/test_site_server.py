"""`serve`: what it answers, what it tells the author, and what it leaves undone until it is needed."""

import json
import re
import shutil
import socket
from datetime import date
from urllib.parse import quote

import pytest

from epdpress import api
from epdpress.host import live_study
from epdpress.host.build import build
from epdpress.host.plugins import Host
from epdpress.host.release import release
from epdpress.publish import server
from epdpress.publish.watch import Watcher
from publish.build_samples import LIBRARY, ROWS, portfolio
from publish.site_samples import previewing, wait_until
from support import run, study, write

SUMMARY = "/a/draft/en/index.html"
# The kiln's own CO2, and 2 kWh at 0.5 kg each. Its methane is below the limit of detection.
KILN = ROWS.replace("      - {name: CH4, to: air, amount: <0.01 kg}\n", "")
# With a second stage, so that the summary has a chart.
UNCERTAIN = KILN.replace("shared/power}", "shared/power, stage: supply}").replace(
    "%s kg}", "%s kg, uncertainty: {distribution: normal, sd: 1 %%}}"
)


def save(epd, amount, rows=KILN):
    write(epd / "a" / "rows.yaml", rows % amount)


@pytest.fixture
def epd(tmp_path):
    save(folder := portfolio(tmp_path / "work", "a"), 3)
    return folder


@pytest.fixture(scope="module")
def unchanging(tmp_path_factory):
    """Two studies, one of them released and oddly named, for the tests that save nothing."""
    epd = portfolio(tmp_path_factory.mktemp("served"), ["a", "汽 #%"])
    for encoding in ("utf-8", "utf-8-sig", "gbk", "utf-16", "utf-16-le"):
        (epd / "a" / f"{encoding}.txt").write_bytes("检测报告 No. 2025\n".encode(encoding))
    study(epd / "a", UNCERTAIN % 3, evidence=sorted(p.name for p in epd.glob("a/*.txt")), disclosure="open")
    release(epd / "汽 #%", "1.0", Host(), issued=date(2025, 1, 1))
    with previewing(epd) as preview:
        preview.folder = epd
        yield preview


def shows(preview, words, address=SUMMARY):
    wait_until(lambda: words in preview.get(address).text)
    return preview.get(address)


def figure(value):
    return f">{value} kg"


def test_every_address_of_a_build_is_served_with_the_same_content(unchanging, tmp_path):
    build(unchanging.folder, site := tmp_path / "site", Host(), downloads="links", cache=False, jobs=1)
    ours = re.compile(rb"<style>\s*\.author.*?</script>|<div class=\"author\".*?</div>", re.DOTALL)
    names = sorted(file.relative_to(site).as_posix() for file in site.rglob("[!.]*") if file.is_file())
    assert {"a/draft/en/analysis.html", "汽 #%/latest/en/index.html", "汽 #%/history/en/index.html"} < {
        *names
    }
    for name in names:
        built, reply = (site / name).read_bytes(), unchanging.get(quote(f"/{name}"))
        if b"location.replace(document.links" in built:
            assert reply.status == 302, name
        elif name in ("index.html", "en/index.html"):
            assert reply.status == 200
        else:
            assert ours.sub(b"", reply.body) == built, name


def test_a_study_and_the_register_lead_to_the_draft_not_to_the_last_release(unchanging):
    name = "%E6%B1%BD%20%23%25"
    assert unchanging.get("/").headers["Location"] == "./index.html"
    assert unchanging.get(f"/{name}").headers["Location"] == f"./{name}/"
    assert unchanging.get(f"/{name}/").headers["Location"] == "./draft/en/index.html"
    assert f'<a href="./{name}/draft/en/index.html">' in unchanging.get("/index.html").text
    assert unchanging.get(f"/{name}/latest/en/index.html").headers["Location"].endswith("/1.0/en/index.html")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "gbk", "utf-16", "utf-16-le"])
def test_chinese_evidence_is_served_unchanged_and_names_its_encoding(unchanging, encoding):
    reply = unchanging.get(f"/a/draft/files/{encoding}.txt")
    assert reply.body == "检测报告 No. 2025\n".encode(encoding)
    assert reply.body.decode(reply.headers.get_content_charset()).lstrip("\ufeff") == "检测报告 No. 2025\n"


def test_nothing_but_the_site_is_served(unchanging):
    paths = ["/../epdpress.yaml", "/a/study.yaml", "/a/draft/files/../../rows.yaml", "/..%5ca/rows.yaml"]
    paths += ["/.git/HEAD", "/%00", "/none.html", "/a/draft/en/figures/99.svg", "/a/draft/fr/index.html"]
    assert [unchanging.get(path).status for path in paths] == [404] * len(paths)


def test_only_our_own_host_names_are_answered(unchanging):
    hosts = ["localhost", "127.0.0.1", "other.example", "localhost.other.example"]
    statuses = [unchanging.get(SUMMARY, Host=f"{host}:{unchanging.port}").status for host in hosts]
    assert statuses == [200, 200, 403, 403]


def test_a_download_is_written_when_it_is_asked_for(unchanging):
    assert "../downloads/a-draft-results-en.csv" in unchanging.get(SUMMARY).text
    reply = unchanging.get("/a/draft/downloads/a-draft-results-en.csv")
    assert reply.headers["Content-Type"] == "text/csv; charset=utf-8" and "GWP" in reply.text


@pytest.mark.parametrize("poll", [False, True])
def test_a_mistake_marks_the_old_figures_and_names_file_line_and_cure(epd, poll):
    with previewing(epd, poll) as preview:
        assert "data-out-of-date>" not in shows(preview, figure("4.00")).text
        write(epd / "a" / "rows.yaml", (KILN % 5).replace("5 kg", "5 kgg"))
        page = shows(preview, "data-out-of-date>").text
        assert figure("4.00") in page and re.search(r"rows\.yaml:7: .*'kgg'.*; .*kg", page)
        assert [error.at.line for error in preview.told.errors] == [7]
        assert "data-out-of-date>" in preview.get("/en/index.html").text
        # A file has no place for a mark.
        for name in (
            "a/draft/files/results.json",
            "a/draft/downloads/a-draft-results-en.csv",
            "register.json",
        ):
            assert preview.get(f"/{name}").status == 500
        save(epd, 5)
        assert "data-out-of-date>" not in shows(preview, figure("6.00")).text and not preview.told.errors


@pytest.mark.parametrize("name", ["a/rows.yaml", "a/study.yaml", "epdpress.yaml", "../data/shared.yaml"])
def test_it_starts_on_a_broken_file_and_recovers_when_that_is_mended(epd, name):
    sound = (epd / name).read_bytes()
    (epd / name).write_bytes(sound + b"\nbroken: [<b>\n")
    with previewing(epd / "a") as preview:
        assert preview.get("/").headers["Location"] == "./a/"
        reply = preview.get(SUMMARY)
        assert reply.status == 500 and re.search(rf"{name.split('/')[-1]}:\d+: ", reply.text)
        (epd / name).write_bytes(sound)
        assert shows(preview, figure("4.00")).status == 200


def test_a_broken_template_is_told_in_the_browser_and_the_terminal_until_it_is_mended(epd, tmp_path):
    template = write(tmp_path / "own" / "blocks" / "tiles.html", "{{ nothing }}")
    with previewing(epd, templates=tmp_path / "own") as preview:
        reply = preview.get(SUMMARY)
        assert reply.status == 500 and "tiles.html:1: the template fails" in reply.text
        assert [error.at.file for error in preview.told.errors] == ["blocks/tiles.html"]
        write(template, "<p>mended</p>")
        assert shows(preview, "<p>mended</p>").status == 200 and not preview.told.errors


def test_the_summary_waits_for_no_analysis_and_no_old_analysis_is_shown(epd, monkeypatch):
    def mean():
        spreads = json.loads(preview.get("/a/draft/files/results.json").body)["analysis"]["monte_carlo"][
            "impacts"
        ]
        return next(spread["mean"] for name, spread in spreads.items() if "gwp" in name)

    analysed, analyse = [], live_study.analyse
    monkeypatch.setattr(live_study, "analyse", lambda *given: analysed.append(1) or analyse(*given))
    save(epd, 3, UNCERTAIN)
    with previewing(epd) as preview:
        shows(preview, figure("4.00"))
        assert preview.get("/a/draft/en/figures/1-phone.svg").status == 200 and not analysed
        assert mean() == pytest.approx(4, rel=0.01) and analysed == [1]
        save(epd, 30, UNCERTAIN)
        shows(preview, figure("31.0"))
        assert analysed == [1] and mean() == pytest.approx(31, rel=0.01)


def test_an_error_that_only_a_scenario_has_reaches_the_open_summary(epd):
    scenario = "scenarios: [{name: less, set: {nowhere: 1 kg}}]"
    with previewing(epd) as preview:
        shows(preview, figure("4.00"))
        write(epd / "a" / "more.yaml", scenario)
        wait_until(lambda: preview.told.errors)
        assert "more.yaml:1: " in preview.get(SUMMARY).text


def test_a_library_elsewhere_and_a_new_or_removed_study_are_noticed(epd):
    with previewing(epd) as preview:
        shows(preview, figure("4.00"))
        write(epd.parent / "data" / "shared.yaml", LIBRARY % 2)
        shows(preview, figure("7.00"))
        shutil.copytree(epd / "a", epd / "b")
        shows(preview, "b/draft/en/index.html", "/index.html")
        shutil.rmtree(epd / "a")
        wait_until(lambda: preview.get(SUMMARY).status == 404)


@pytest.mark.parametrize(
    "disclosure, confidential, led",
    [("results-only", False, True), ("results-only", True, False), ("open", False, False)],
)
def test_the_author_of_a_results_only_study_is_led_to_the_full_copy(epd, disclosure, confidential, led):
    study(epd / "a", KILN % 3, disclosure=disclosure)
    with previewing(epd, confidential=confidential) as preview:
        assert ("serve with --confidential" in preview.get(SUMMARY).text) == led == preview.told.withheld
        assert preview.get("/a/draft/en/trails.html").status == (404 if led else 200)


def test_the_terminal_tells_each_error_once_and_says_when_it_is_mended(epd, monkeypatch):
    def serve(preview, port, ready, report, poll):
        for amount in ("x", "x", 3):
            save(epd, amount)
            preview.notice([(epd / "a" / "rows.yaml").resolve()])
            preview.check_one()
            report(preview.notes())

    monkeypatch.setattr(server, "serve", serve)
    said = run("--lang", "en", "serve", epd, "--jobs", "2", "--no-cache")
    assert said.exit_code == 0 and said.output.count("rows.yaml:7: ") == 1 and "mended" in said.output


def test_an_open_page_follows_each_save_and_search_waits_until_it_is_used(browser, epd):
    from publish.browsing import PHONE, expect, press, search

    with browser.new_context(**PHONE) as context:
        page, asked = context.new_page(), []
        page.on("request", lambda request: asked.append(request.url))
        with previewing(epd) as preview:
            page.goto(preview.address)
            assert page.url.endswith(SUMMARY)
            page.evaluate("scrollTo(0, 600)")
            save(epd, "3 t")
            expect(page.get_by_role("alert")).to_contain_text(re.compile(r"out of date[^$]*rows\.yaml:7"))
            expect(page.get_by_role("alert")).to_be_in_viewport(ratio=1)
            save(epd, 5)
            expect(page.locator(".tiles")).to_contain_text("6.00")
            expect(page.get_by_role("alert")).to_have_count(0)
            assert not [url for url in asked if "search_index" in url]
            press(page, ".md-header__button[for=__search]")
            expect(search(page, "kiln").first).to_have_text("kiln")
        expect(page.get_by_role("status")).to_contain_text("has stopped")


def test_stopping_frees_the_port(epd):
    with previewing(epd) as preview:
        assert preview.get("/").status == 302
    with pytest.raises(ConnectionRefusedError):
        preview.get("/")


def test_a_port_in_use_and_a_folder_without_studies_have_a_cure(epd, tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        said = run("--lang", "en", "serve", epd, "--port", taken.getsockname()[1])
    assert said.exit_code == 2 and re.search(r"in use; .*--port", said.output)
    said = run("--lang", "en", "serve", tmp_path / "nowhere")
    assert said.exit_code == 2 and "there is no study here" in said.output


def test_saving_moving_and_removing_count_but_reading_git_and_built_sites_do_not(tmp_path):
    def changes(action):
        """Events come in order, so all have come once that of a later file has."""
        action()
        (last := tmp_path / f"last-{len(list(tmp_path.iterdir()))}").touch()
        wait_until(lambda: seen.update(watcher.changes()) or last in seen)
        found = {path.name for path in seen if not path.name.startswith("last")}
        seen.clear()
        return found

    for name in (".git/HEAD", "site/.epdpress-site.json", "study/a.yaml"):
        write(tmp_path / name, "1")
    file, seen, watcher = tmp_path / "study" / "a.yaml", set(), Watcher()
    watcher.watch([tmp_path])
    try:
        assert changes(file.read_bytes) == set()
        assert (
            changes(lambda: [write(tmp_path / n, "2") for n in (".git/a", "site/a", "study/.a.swp")]) == set()
        )
        assert changes(lambda: file.write_text("2")) == {"a.yaml"}
        assert changes(lambda: file.rename(file.with_name("b.yaml"))) == {"a.yaml", "b.yaml"}
        assert changes(file.with_name("b.yaml").unlink) == {"b.yaml"}
    finally:
        watcher.close()


def test_a_summary_made_before_its_documents_is_corrected_where_they_differ(tmp_path):
    class Titled:
        @api.hookimpl
        def epdpress_standard(self):
            return api.Standard(id="titled", name=api.Text.of("Titled"))

        @api.hookimpl
        def epdpress_documents(self, assessment):
            title = "Heavy" if assessment.headline.total.value > 10 else "Light"
            return [api.blocks.Document("report", api.Text.of(title), ())]

    def edited(kg):
        co2 = {"name": "CO2", "to": "air", "amount": f"{kg} kg"}
        kiln = {"id": "kiln", "products": [{"name": "p", "amount": "1 kg"}], "emissions": [co2]}
        study(tmp_path, {"processes": [kiln]}, standard="titled")
        live.notice([tmp_path.resolve() / "rows.yaml"])
        first = live.versions().editions[0]
        live.check()
        return first, live.versions().editions[0]

    live = live_study.LiveStudy(tmp_path, Host([Titled()]), False, False)
    edited(1)
    first, checked = edited(2)
    assert (first.documents[0], live.headline().value, live.amended) == (checked.documents[0], 2, 0)
    assert (edited(20)[1].documents[1].title.en, live.amended) == ("Heavy", 1)
