"""A cached build is a clean one, only sooner."""

import json
import os
import shutil
import subprocess
import sys
import time
import zipfile
from concurrent.futures import ThreadPoolExecutor
from datetime import date

import pytest

from epdpress import api
from epdpress.host import ranges
from epdpress.host.code import Code
from epdpress.host.plugins import Host
from epdpress.host.release import release, withdraw
from epdpress.publish import cache as caching
from epdpress.publish import material
from epdpress.publish.cache import Cache
from publish.build_samples import LIBRARY, PICTURE, ROWS, SETTINGS, portfolio, quick  # noqa: F401
from publish.site_samples import contents
from support import study, write

# ruff: noqa: F811
DAY = date(2025, 1, 1)


@pytest.fixture
def epd(tmp_path):
    return portfolio(tmp_path / "work")


def clean(quick, epd, **options):
    return quick.build(epd, epd.parents[1] / "clean", cache=False, **options)


def entries(quick):
    return sorted(quick.cache.glob("*/*"))


def test_a_rebuild_calculates_and_writes_nothing_and_warns_alike(quick, epd, tmp_path):
    first = quick.build(epd)
    assert [warning.split(": ")[0] for warning in first[1]] == [f"{epd / n / 'rows.yaml'}:8" for n in "ab"]
    for target in ("site", "elsewhere"):
        assert quick.build(epd, tmp_path / target) == first
        assert quick.calculated == quick.written == []


def test_a_warning_about_a_shared_file_is_given_once(quick, epd):
    write(epd.parent / "data" / "shared.yaml", LIBRARY % 0.5 + "flows: [{name: CO2, unit: kg}]")
    assert sum("shared.yaml" in warning for warning in quick.build(epd)[1]) == 1


def test_one_changed_study_is_the_only_one_made_again(quick, epd, tmp_path):
    quick.build(epd)
    before = (tmp_path / "site/a/draft/en/docs/index.md").stat()
    write(epd / "b" / "rows.yaml", ROWS % 4)
    built = quick.build(epd)
    assert quick.calculated == ["b"] and quick.written.count("draft") == 1
    assert os.path.samestat(before, (tmp_path / "site/a/draft/en/docs/index.md").stat())
    assert built == clean(quick, epd)


def test_a_change_that_moves_nothing_is_calculated_but_writes_no_page(quick, epd):
    quick.build(epd)
    write(epd.parent / "data" / "shared.yaml", LIBRARY % 0.5 + "# A remark")
    quick.build(epd)
    assert (quick.calculated, quick.written) == (["a", "b"], [])


def test_saving_the_draft_leaves_the_releases(quick, epd):
    release(epd / "a", "1.0", Host(), issued=DAY)
    quick.build(epd)
    write(epd / "a" / "rows.yaml", ROWS % 4)
    built = quick.build(epd)
    assert "draft" in quick.written and not {"1.0", "history"} & set(quick.written)
    assert built == clean(quick, epd)


def same_size_and_time(path, content):
    before = path.stat()
    path.write_text(content)
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))


CHANGES = {
    "a row": lambda epd: same_size_and_time(epd / "a/rows.yaml", (ROWS % 4).lstrip()),
    "a new file": lambda epd: write(epd / "a/more.yaml", {"owner": {"name": "Someone"}}),
    "evidence": lambda epd: same_size_and_time(epd.parent / "data/meter.txt", "reading 2"),
    "a table": lambda epd: write(epd.parent / "data/air.csv", "name,to,amount\nCO2,air,7 kg"),
    "a library": lambda epd: write(epd.parent / "data/shared.yaml", LIBRARY % 0.6),
    "the title": lambda epd: write(epd / "epdpress.yaml", SETTINGS | {"title": "Ours"}),
    "the address": lambda epd: write(epd / "epdpress.yaml", SETTINGS | {"url": "https://example.org"}),
    "the languages": lambda epd: write(epd / "epdpress.yaml", SETTINGS | {"languages": ["zh"]}),
    "the logo": lambda epd: (epd / "logo.png").write_bytes(PICTURE + b"\0"),
    "a template": lambda epd: write(epd.parent / "own/blocks/note.html", "<p>Noted</p>"),
    "a release": lambda epd: release(epd / "a", "2.0", Host(), issued=DAY),
    "a withdrawal": lambda epd: withdraw(epd / "a", "1.0", DAY, api.Text.of("Wrong")),
    "a release removed": lambda epd: shutil.rmtree(epd / "a/releases"),
    "a draft removed": lambda epd: (epd / "a/study.yaml").unlink(),
    "a study renamed": lambda epd: (epd / "a").rename(epd / "c"),
}


@pytest.mark.parametrize("change", CHANGES)
def test_whatever_moves_a_page_is_noticed(quick, tmp_path, change):
    epd = portfolio(tmp_path / "work", "a")
    write(epd.parent / "data/air.csv", "name,to,amount\nCO2,air,6 kg")
    process = {"id": "k", "stage": "production", "products": [{"name": "p", "amount": "1 kg"}]}
    study(epd / "t", {"processes": [process | {"emissions": {"table": "../../data/air.csv"}}]})
    (own := epd.parent / "own").mkdir()
    release(epd / "a", "1.0", Host(), issued=DAY)
    first = quick.build(epd, templates=own)
    CHANGES[change](epd)
    assert first != quick.build(epd, templates=own) == clean(quick, epd, templates=own)


@pytest.mark.parametrize(
    "fault, said",
    [
        (lambda epd: (epd.parent / "data/meter.txt").unlink(), "there is no file"),
        (lambda epd: write(epd / "a/releases/1.0/.git/added", "1"), "added after the release"),
        (lambda epd: (epd / "a/releases/2.0").mkdir(), "no manifest"),
    ],
)
def test_what_a_clean_build_refuses_a_cached_one_does(quick, epd, tmp_path, fault, said):
    release(epd / "a", "1.0", Host(), issued=DAY)
    first, _ = quick.build(epd)
    fault(epd)
    with pytest.raises(api.InputError, match=said):
        quick.build(epd)
    assert contents(tmp_path / "site") == first


def test_a_link_that_now_leads_outside_is_refused_though_the_content_is_the_same(quick, epd, tmp_path):
    quick.build(epd)
    (epd.parent / "data").rename(tmp_path / "outside")
    try:
        (epd.parent / "data").symlink_to(tmp_path / "outside")
    except OSError:
        pytest.skip("this account cannot make links")
    with pytest.raises(api.InputError, match="outside the repository"):
        quick.build(epd)


def test_the_verifiers_copy_never_reaches_a_public_site(quick, epd):
    study(epd / "a", ROWS % 3.21987, disclosure="results-only")
    whole, _ = quick.build(epd, confidential=True)
    public, _ = quick.build(epd)
    assert b"3.21987" in b"".join(whole.values()) and b"3.21987" not in b"".join(public.values())
    assert public == clean(quick, epd)[0]


def test_other_code_shares_nothing_and_code_of_unknown_state_keeps_nothing(quick, epd):
    quick.build(epd)
    quick.code = Code("later", stale=False)
    quick.build(epd)
    assert quick.calculated == ["a", "b"] and quick.written.count("draft") == 2
    kept = entries(quick)
    quick.build(epd, host=Host([object()]))
    assert quick.calculated == ["a", "b"]
    quick.code = Code("edited", stale=True)
    quick.build(epd)
    assert entries(quick) == kept


def test_the_digest_of_the_code_follows_an_editable_plugin_and_what_it_imports(tmp_path):
    write(tmp_path / "ours-1.dist-info/METADATA", "Name: ours\nVersion: 1")
    write(tmp_path / "ours-1.dist-info/entry_points.txt", "[epdpress]\nours = ours")
    write(tmp_path / "ours/__init__.py", "def late():\n    import os, helper.sums as sums")
    write(tmp_path / "helper/sums.py", "A = 1")
    script = """
import pathlib, sys, time
from epdpress.host.code import installed_code
sys.path.append(sys.argv[1])
time.sleep(0.05)
seen = [installed_code().digest]
for name in ("unrelated.py", "ours/limits.yaml", "helper/sums.py", "typst-99.dist-info/METADATA"):
    (path := pathlib.Path(sys.argv[1], name)).parent.mkdir(exist_ok=True)
    path.write_text("B = 2")
    seen.append(installed_code().digest)
print(*map(seen.index, seen), installed_code().stale)
"""
    done = subprocess.run([sys.executable, "-c", script, tmp_path], capture_output=True, text=True)
    assert (done.stdout.strip(), done.stderr) == ("0 0 2 3 4 True", "")


@pytest.mark.parametrize("name, text", [("a/rows.yaml", ROWS % 4), ("../data/shared.yaml", LIBRARY % 9)])
def test_a_file_that_is_saved_during_a_build_and_restored_after_does_no_harm(quick, epd, name, text):
    before, load = (epd / name).read_bytes(), ranges.load_all
    with pytest.MonkeyPatch.context() as patch:

        def late(inputs, *given):
            write(epd / name, text)
            return load(inputs, *given)

        patch.setattr(ranges, "load_all", late)
        quick.build(epd)
    (epd / name).write_bytes(before)
    assert quick.build(epd) == clean(quick, epd)


def test_a_logo_that_is_saved_during_a_build_and_restored_after_does_no_harm(quick, epd):
    builder = material.build
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(
            material, "build", lambda *at: ((epd / "logo.png").write_bytes(PICTURE[:99]), builder(*at))
        )
        quick.build(epd)
    (epd / "logo.png").write_bytes(PICTURE)
    assert quick.build(epd) == clean(quick, epd)


def rewritten(path, change):
    with zipfile.ZipFile(path) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    with zipfile.ZipFile(path, "w") as archive:
        for name, data in members.items():
            archive.writestr(name, change(name, data))


DAMAGE = {
    "empty": lambda path, _: path.write_bytes(b""),
    "cut short": lambda path, _: path.write_bytes(path.read_bytes()[:-40]),
    "overwritten": lambda path, _: path.write_bytes((d := path.read_bytes())[:110] + bytes(40) + d[150:]),
    "another's": lambda path, other: path.write_bytes(other),
    "other pages": lambda path, _: rewritten(path, lambda n, data: data if "." in n else b"injected"),
    "a way out": lambda path, _: rewritten(path, lambda _, data: data.replace(b'"draft/', b'"../../../../')),
    "other types": lambda path, _: rewritten(path, lambda *_: json.dumps({"files": 1})),
}


@pytest.mark.parametrize("damage", DAMAGE)
def test_a_damaged_cache_does_no_harm_and_is_mended(quick, epd, tmp_path, damage):
    first = quick.build(epd)
    other = entries(quick)[0].read_bytes()
    for path in entries(quick):
        DAMAGE[damage](path, other)
    assert quick.build(epd, tmp_path / "second") == first
    assert quick.build(epd, tmp_path / "third") == first and quick.written == []
    assert {path.name for path in tmp_path.iterdir()} == {"work", "cache", "site", "second", "third"}


def test_an_edit_of_the_site_reaches_neither_the_next_one_nor_another(quick, epd, tmp_path):
    first = quick.build(epd)
    quick.build(epd, tmp_path / "other")
    page = tmp_path / "site/a/draft/en/docs/index.md"
    same_size_and_time(page, page.read_text().swapcase())
    (tmp_path / "site/b/index.html").unlink()
    assert contents(tmp_path / "other") == first[0] and quick.build(epd) == first


def test_without_hard_links_files_come_from_the_cache(quick, epd, monkeypatch):
    def refuse(*_):
        raise OSError

    first = quick.build(epd)
    monkeypatch.setattr(os, "link", refuse)
    assert quick.build(epd) == first and quick.written == []


def test_builds_at_once_may_share_cache_and_site(quick, epd, tmp_path):
    expected = clean(quick, epd)
    builds = [lambda: api.build(epd, tmp_path / "site", downloads=False) for _ in range(6)]
    quick.code = Code("no worker has this", stale=False)
    with ThreadPoolExecutor(3) as threads:
        assert {len(warnings) for warnings in threads.map(lambda build: build(), builds)} == {2}
    assert contents(tmp_path / "site") == expected[0] and quick.build(epd) == expected
    assert not list(tmp_path.glob(".*"))


@pytest.mark.parametrize("place", ["work/.cache", "work/epd/a/cache", "site/cache"])
def test_a_cache_that_a_commit_could_fill_or_the_site_would_publish_is_not_used(
    quick, epd, tmp_path, monkeypatch, place
):
    quick.build(epd)
    shutil.copytree(quick.cache, tmp_path / place)
    monkeypatch.setenv("EPDPRESS_CACHE", str(tmp_path / place))
    _, warnings = quick.build(epd)
    assert quick.calculated == ["a", "b"] and "the cache is not used: it lies in" in warnings[0]


@pytest.mark.skipif(os.name == "nt", reason="Windows has other permissions")
def test_a_cache_is_its_users_alone(quick, epd):
    quick.build(epd)
    (folder,) = quick.cache.iterdir()
    assert folder.stat().st_mode & 0o077 == 0
    folder.chmod(0o777)
    assert "other users can write" in quick.build(epd)[1][0] and quick.calculated == ["a", "b"]


def test_a_cache_that_cannot_be_made_is_a_warning(quick, epd):
    write(quick.cache, "a file")
    assert "the cache is not used" in quick.build(epd)[1][0]


def test_the_cache_can_be_switched_off(quick, epd, monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    quick.build(epd, cache=False)
    monkeypatch.setenv("EPDPRESS_CACHE", "off")
    quick.build(epd)
    assert {path.name for path in tmp_path.iterdir()} == {"work", "site"}


def test_old_entries_go_and_then_the_least_used_but_none_of_this_build(tmp_path, monkeypatch):
    cache, now = Cache(tmp_path, "a" * 64), time.time()
    ages = {"now": 0, "recent": 1, "older": 29.9, "old": 30.1}
    for key, days in ages.items():
        cache.keep(key, "note")
        os.utime(cache._path(key), (now, now - days * 86400))
    os.utime(write(tmp_path / "theirs.zip", "not ours"), (0, 0))

    def left(most):
        monkeypatch.setattr(caching, "MOST_BYTES", most)
        cache.prune(now)
        return [key for key in ages if cache._path(key).exists()]

    size = sum(cache._path(key).stat().st_size for key in ("now", "recent"))
    assert left(10**9) == ["now", "recent", "older"] and left(size) == ["now", "recent"]
    assert left(size - 1) == left(0) == ["now"] and (tmp_path / "theirs.zip").exists()
