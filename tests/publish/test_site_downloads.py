"""Downloads on the site: where they lie, which page offers them, and what they are told."""

import json
import re
from datetime import date

import pytest

from epdpress import api
from epdpress.host.plugins import Host
from epdpress.host.preview import Preview
from epdpress.host.release import release
from epdpress.host.study_folder import Options
from epdpress.inputs.repository import open_repository
from epdpress.model.problems import InputError
from epdpress.publish import downloads as formats
from epdpress.report.download import Download
from epdpress.report.edition import Withdrawal
from publish.build_samples import SETTINGS, portfolio, quick  # noqa: F401
from publish.site_samples import T, contents, copy_sources, edition, released, write
from support import run
from support import write as put

# ruff: noqa: F811


def file(name, document="index", lang=None, write=lambda: b"content"):
    return Download(name=name, label=T(name.upper()), write=write, document=document, lang=lang)


def built(tmp_path, editions, *downloads, **options):
    return contents(write(editions, tmp_path / "site", copy_sources, offer=lambda *_: downloads, **options))


def test_a_page_offers_its_own_downloads_and_the_summary_all(tmp_path):
    downloads = file("zh.pdf", "report", "zh"), file("en.pdf", "report", "en"), file("结果 #1.csv")
    site = built(tmp_path, [edition()], *downloads)
    report, summary = (site[f"steam/draft/en/docs/{name}.md"].decode() for name in ("report", "index"))
    assert report.count("../downloads/") == 1 and '"../downloads/en.pdf"' in report
    # The other language's come last.
    assert (
        summary.index("/en.pdf") < summary.index("/%E7%BB%93%E6%9E%9C%20%231.csv") < summary.index("/zh.pdf")
    )
    assert site["steam/draft/downloads/结果 #1.csv"] == b"content"


def test_a_language_that_the_site_lacks_has_no_download(tmp_path):
    site = built(tmp_path, [edition()], file("zh.pdf", lang="zh"), languages=("en",))
    assert "zh.pdf" not in str(site) and b"Downloads" not in site["steam/draft/en/docs/index.md"]


@pytest.mark.parametrize("gone", [None, Withdrawal(date(2025, 6, 1), T("A wrong meter"))])
def test_latest_has_copies_unless_it_is_withdrawn(tmp_path, gone):
    site = built(tmp_path, [released("1"), released("2", withdrawal=gone)], file("a.pdf"))
    places = {name.split("/")[1] for name in site if name.endswith("downloads/a.pdf")}
    assert places == ({"1", "2"} if gone else {"1", "2", "latest"})


def test_a_name_under_latest_outlasts_its_version(tmp_path):
    site = built(tmp_path, [released("1.0")], file("steam-1.0-epd-1.0.pdf"))
    assert sorted(name for name in site if name.endswith(".pdf")) == [
        "steam/1.0/downloads/steam-1.0-epd-1.0.pdf",
        "steam/latest/downloads/steam-latest-epd-1.0.pdf",
    ]


@pytest.mark.parametrize("url", ["", "https://example.org/epd/"])
def test_a_download_is_told_its_standing_and_address(tmp_path, url):
    told = {}

    def offer(edition, imprint):
        told[edition.version] = imprint
        return ()

    gone = Withdrawal(date(2025, 6, 1), T("A wrong meter"))
    editions = [released("1", withdrawal=gone), released("2", until=date(2030, 1, 2)), edition()]
    write(editions, tmp_path / "site", copy_sources, offer=offer, url=url, languages=("en",))
    assert [told[v].standing for v in ("1", "2", "draft")] == ["withdrawn", "latest", "draft"]
    said = {version: " ".join(note.content.en for note in told[version].notices) for version in told}
    assert "A wrong meter" in said["1"] and "superseded by 2" in said["1"] and not said["draft"]
    assert said["2"] == "Version 2, issued 2025-01-01, expiry date 2030-01-02."
    assert told["2"].url == (url and "https://example.org/epd/steam/2/") and told["2"].languages == ("en",)


@pytest.mark.parametrize("names", [["../a"], ["a/b"], [".a"], ["con.pdf"], ["a", "a"], ["a.pdf", "A.pdf"]])
def test_a_download_needs_a_name_of_its_own(tmp_path, names):
    with pytest.raises(InputError, match="steam: the download '"):
        built(tmp_path, [edition()], *map(file, names))


@pytest.mark.parametrize(
    "download",
    [file("a.pdf", write=lambda: 1 / 0), file("a.pdf", write=lambda: "text"), file("a.pdf", "none")],
)
def test_a_download_that_fails_names_study_and_file(tmp_path, download):
    with pytest.raises(InputError, match=r"steam/draft/downloads/a\.pdf: cannot write.*--no-downloads"):
        built(tmp_path, [edition()], download)
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize(
    "typed, url",
    [
        ("https://example.org", "https://example.org/"),
        ("HTTP://example.org:8080/epd//", "http://example.org:8080/epd/"),
        ("https://example.org/声明/a%20b", "https://example.org/%E5%A3%B0%E6%98%8E/a%20b/"),
    ],
)
def test_the_sites_address_ends_in_a_slash(tmp_path, typed, url):
    put(tmp_path / "epdpress.yaml", {"url": typed})
    assert open_repository(tmp_path).settings.url == url


@pytest.mark.parametrize(
    "typed",
    [
        "example.org",
        "javascript:alert(1)",
        "ftp://a.org",
        "https://",
        "https://u:p@a.org",
        "https://a.org/?q",
    ],
)
def test_any_other_address_is_refused(tmp_path, typed):
    put(tmp_path / "epdpress.yaml", {"format": 1, "url": typed})
    with pytest.raises(InputError, match=r"epdpress.yaml:2: .* is not the address of a site; start"):
        open_repository(tmp_path)


@pytest.fixture
def counted(quick, monkeypatch):
    """One download in place of ours, and the versions for which it was written."""
    written = []

    def offer(edition, imprint):
        said = f"{edition.version} {imprint.standing} {edition.confidential}".encode()
        return [file("a.txt", write=lambda: written.append(edition.version) or said)]

    monkeypatch.setattr(formats, "offer", offer)
    return written


def test_downloads_can_be_left_out_with_their_links(counted, tmp_path):
    epd, site = portfolio(tmp_path / "work", "a"), tmp_path / "site"
    assert run("build", epd, "-o", site).exit_code == 0 and "a/draft/downloads/a.txt" in contents(site)
    assert run("build", epd, "-o", site, "--no-downloads").exit_code == 0
    assert "a.txt" not in str(contents(site))
    api.build(epd, tmp_path / "scripted", downloads=False)
    assert contents(tmp_path / "scripted") == contents(site) and counted == ["draft"]


@pytest.mark.parametrize("released_only, draft", [(False, b"draft draft False"), (True, None)])
def test_serve_writes_each_download_on_request(counted, tmp_path, released_only, draft):
    epd = portfolio(tmp_path / "work", "a")
    release(epd / "a", "1.0", Host(), issued=date(2025, 1, 1))
    preview = Preview(epd, Host(), Options(downloads="links", released_only=released_only), None, tmp_path)
    served = [preview.get(["a", v, "downloads", "a.txt"]) for v in ("1.0", "latest", "draft", "2.0", "..")]
    served += [
        preview.get(["a", "1.0", "downloads", "b.txt"]),
        preview.get(["..", "1.0", "downloads", "a.txt"]),
    ]
    assert served == [b"1.0 latest False", b"1.0 latest False", draft, None, None, None, None]


PAPER = {"lca-report-en.pdf", "lca-report-en.docx"}


def choosing(tmp_path, choice):
    epd = portfolio(tmp_path, "a")
    put(epd / "epdpress.yaml", SETTINGS | {"downloads": choice})
    return epd


def offers(site, version="draft"):
    """The same by the summary's links and by the index for machines."""
    summary = site[f"a/{version}/en/docs/index.md"].decode()
    (listed,) = (
        v for v in json.loads(site["register.json"])["studies"][0]["versions"] if v["version"] == version
    )
    names = {download["name"] for download in listed["downloads"]}
    assert names == set(re.findall(r'\.\./downloads/([^"]+)', summary))
    return {name.removeprefix(f"a-{version}-") for name in names}


@pytest.mark.parametrize(
    "choice, expected",
    [
        ({"documents": "prescribed", "formats": ["pdf", "word"]}, PAPER),
        ({"documents": ["Summary", "trails"], "formats": "PDF"}, {"index-en.pdf", "trails-en.pdf"}),
        ({"documents": "lca-report"}, PAPER | {"results-en.xlsx", "results-en.csv", "inventory-en.csv"}),
        ({"formats": "xlsx"}, {"results-en.xlsx"}),
        ({"formats": []}, set()),
    ],
)
def test_the_settings_choose_the_downloads(quick, tmp_path, choice, expected):
    site, warnings = quick.build(choosing(tmp_path, choice), downloads="links")
    assert offers(site) == expected and not [w for w in warnings if "epdpress.yaml" in w]
    summary = site["a/draft/en/docs/index.md"]
    assert (b"A Word file" in summary) == any(name.endswith(".docx") for name in expected)


def test_a_release_made_under_a_narrow_choice_still_gives_every_download(quick, tmp_path, monkeypatch):
    monkeypatch.setattr("epdpress.publish.study.written", lambda *_: b"content")
    epd = choosing(tmp_path, {"documents": "prescribed", "formats": "pdf"})
    release(epd / "a", "1.0", Host(), issued=date(2025, 1, 1))
    narrow, whole = (quick.build(epd, downloads=choice)[0] for choice in (True, "all"))
    assert {name for name in narrow if "/downloads/" in name} == {
        f"a/{version}/downloads/a-{version}-lca-report-en.pdf" for version in ("draft", "1.0", "latest")
    }
    put(epd / "epdpress.yaml", SETTINGS)
    unset, _ = quick.build(epd, downloads=True)
    assert set(whole) == set(unset) and offers(whole, "1.0") >= PAPER | {"trails-en.pdf", "results-en.csv"}


def test_a_misspelt_choice_is_told_with_its_line(quick, tmp_path):
    epd = choosing(tmp_path, {"documents": "lca-reprot"})
    (warning,) = (warning for warning in quick.build(epd)[1] if "lca-reprot" in warning)
    assert re.search(r"epdpress.yaml:\d", warning) and "lca-report" in warning
    put(epd / "epdpress.yaml", "downloads:\n  formats: [pfd]\n")
    with pytest.raises(InputError, match=r"epdpress.yaml:2.*pfd"):
        quick.build(epd)
    assert "keep one of the two" in run("build", epd, "--all-downloads", "--no-downloads").stderr
