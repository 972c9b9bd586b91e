"""The plant of the manual, through reports, analysis, the cache, diff and a release."""

import re
from datetime import date

import pytest

from epdpress import api
from epdpress.engine import allocate
from epdpress.engine.chain import Chain
from epdpress.host.analysis import analyse
from epdpress.host.live_study import LiveStudy
from epdpress.host.pipeline import calculate
from epdpress.host.plugins import Host
from epdpress.host.recalculate import recalculate
from epdpress.host.release import release
from epdpress.publish.columns import spans
from epdpress.publish.downloads.tables import tags
from epdpress.publish.releases import list_releases
from epdpress.report import sections, trails
from epdpress.report.blocks import Table
from epdpress.report.results_json import results_data
from publish.build_samples import quick  # noqa: F401
from publish.diff_helpers import commit, edit
from support import GWP, ROOT, example, problems, run, study, write

# ruff: noqa: F811
PLANT, STUDY = re.findall(r"```yaml\n(.*?)```", (ROOT / "docs/plants.md").read_text("utf-8"), re.DOTALL)
HOST = Host()


@pytest.fixture
def tile(tmp_path):
    write(tmp_path / "work/epdpress.yaml", "languages: en")
    write(tmp_path / "work/plants/north.yaml", PLANT)
    return write(tmp_path / "work/t1/study.yaml", STUDY).parent


def plant_of(tile):
    return tile.parent / "plants/north.yaml"


def tables(blocks):
    found = (block for block in blocks if isinstance(block, Table))
    return [[["".join(x.text.en for x in spans(c)) for c in row] for row in table.rows] for table in found]


def test_the_manuals_tile(tile):
    found = api.calculate(tile)
    stages = {name: part.value for name, part in found.headline.stages.items()}
    assert stages == pytest.approx({"A1": 2.2, "A3": 11})
    assert not found.warnings


def test_the_report_reconciles_each_meter(tile):
    shares, meters = tables(sections.allocation(api.calculate(tile)))
    assert meters == [
        ["clay", "by mass", "20.0", "t", "1100", "220", "880", "1100"],
        ["power", "by area, among polished", "25.0", "MWh", "80", "20", "60", "80"],
        ["Carbon dioxide, fossil", "by firing time", "33.3", "t", "300", "100", "200", "300"],
    ]
    assert ["T3", "20000 m²", "5000 h", "16.7"] in shares


def test_a_plant_of_150_products_gives_short_tables(tile):
    line = "      - {name: X%d, amount: 1 m2, properties: {mass: 1 kg/m2, firing_time: 1 h/m2}}\n"
    edit(plant_of(tile), "    inputs:\n", "".join(line % n for n in range(147)) + "    inputs:\n")
    found = api.calculate(tile)
    shares, meters = tables(sections.allocation(found))
    assert [row[0] for row in shares if len(row) > 1][:2] == ["T1", "Other products (149)"]
    assert (len(shares), len(meters)) == (9, 3)
    assert len(tables(sections.process_tables(found))[0]) == 8


def test_the_shares_are_worked_out_once_for_a_process(tile, monkeypatch):
    inputs = api.calculate(tile).inputs
    monkeypatch.setattr(allocate, "_weight", None)
    assert calculate(inputs, HOST).headline.total.value == pytest.approx(13.2)


def test_the_trail_shows_how_a_share_came_about(tile):
    rows = tables(trails.scaling(api.calculate(tile)))[-1]
    name, own, everything, share, where = rows[-1]
    assert (name, own, share) == ("T1", "10000 m² × 60 min/m² = 10000 h", "0.333333")
    assert everything.startswith("30000 h") and "../plants/north.yaml:9" in where


def test_results_by_tag_add_up_in_the_report_and_the_workbook(tile):
    edit(plant_of(tile), ", tags: materials", "")
    found = api.calculate(tile)
    assert [row[:2] for row in tables(sections.tags(found))[0]] == [
        ["energy", "11.0"],
        ["polishing", "1.00"],
        ["Rows without a tag", "2.20"],
        ["Less what is counted under more than one tag", "-1.00"],
        ["Total", "13.2"],
    ]
    row = tags.sheet(results_data(found)).rows[0]
    assert [cell.number for cell in row[2:-1]] == pytest.approx([11, 1, 2.2, -1, 13.2])
    assert "polishing" in run("calc", tile).stdout


def test_scenarios_change_rules_sets_and_properties(tile):
    changes = {
        "north.allocation": ("area", 11 + 11 / 6),
        "north.power.among": ("T2", 12.2),
        "north.power.allocation": ("firing_time", 12.2 + 1.6),
        "T1.properties.mass": ("80 kg/m2", 11 + 5.5),
    }
    scenarios = [{"name": key, "set": {key: value}} for key, (value, _) in changes.items()]
    write(tile / "more.yaml", {"scenarios": scenarios})
    found = analyse(api.calculate(tile), HOST).analysis.scenarios
    assert [x.totals[GWP].value for x in found] == pytest.approx([total for _, total in changes.values()])


def test_an_uncertain_property_moves_the_shares(tile):
    stated = {"distribution": "uniform", "min": "30 min/m2", "max": "120 min/m2"}
    write(tile / "more.yaml", {"uncertainty": {"inputs": {"T1.properties.firing_time": stated}}})
    found = analyse(api.calculate(tile), HOST).analysis
    # At t hours for each m2, firing is 30 t / (t + 2) kg: 6 at half an hour, 15 at two, 11.54 at the median.
    (swing,) = found.swings
    assert (swing.at_low[GWP], swing.at_high[GWP]) == pytest.approx((3.2 + 6, 3.2 + 15))
    assert found.simulation.spreads[GWP].percentiles[50] == pytest.approx(3.2 + 150 / 13, rel=0.02)


def test_a_product_that_feeds_its_sibling_is_no_loop(tmp_path):
    plant = """
        processes:
          - id: plant
            stage: A3
            products: [{name: p, amount: 1 kg}, {name: body, amount: 1 kg}]
            inputs: [{name: body, amount: 1 kg, among: p}]
            emissions: [{name: CO2, to: air, amount: 5 kg, among: body}]
    """
    chain = Chain(api.calculate(study(tmp_path, plant)).results, GWP)
    assert chain.change(chain.links["plant"][0], 0.1) == pytest.approx(0.5)


def test_a_standards_own_rows_take_no_allocation(tmp_path):
    folder = example("green-pvc", tmp_path, {"pvc.base.inputs.0.among": "SG-5"})
    assert "green-pvc prescribes how this row is shared" in problems(folder)[0]


def test_the_cache_sees_the_plant_and_only_the_verifier_sees_its_meters(tile, quick):
    def text(**options):
        files, _ = quick.build(tile.parent, **options)
        return "".join(content.decode(errors="replace") for content in files.values())

    public = text()
    assert "allocated in full" in public
    assert not any(secret in public for secret in ("polish", "MWh", "T2", "north.yaml"))
    assert text() == public and quick.calculated == []
    edit(plant_of(tile), "300 t", "600 t")
    assert "23.2" in text() and quick.calculated == ["t1"]
    whole = text(target=tile.parents[1] / "whole", confidential=True)
    assert "../plants/north.yaml:16" in whole and "MWh" in whole


def test_the_preview_sees_the_plant(tile):
    live = LiveStudy(tile, HOST, False, False)
    live.versions()
    assert not live.notice([plant_of(tile).with_name("south.yaml")])
    assert live.notice([plant_of(tile).resolve()])


def test_a_changed_meter_is_one_cause_of_all_its_studies(tile):
    write(tile.parent / "t2/study.yaml", STUDY.replace("T1", "T2"))
    commit(tile.parent)
    edit(plant_of(tile), "80 MWh", "160 MWh")
    shown = run("diff", "main", tile.parent).stdout
    assert re.search(r"power +80 MWh +160 MWh +\.\./plants/north\.yaml:14 +2\n", shown)


def test_a_release_freezes_the_plant(tile):
    release(tile, "1.0", HOST, issued=date(2025, 3, 1))
    plant_of(tile).unlink()
    (frozen,) = list_releases(tile)
    assert frozen.files["inputs/plants/north.yaml"].decode() == PLANT
    assert frozen.results()["impacts"][GWP]["total"] == pytest.approx(13.2)
    assert recalculate(frozen, HOST).differences == ()
