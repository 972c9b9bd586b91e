"""Every command and every piece of YAML or Python in the manual is run."""

import math
import os
import shutil
from pathlib import Path

import pytest
import yaml

from epdpress import api
from epdpress.inputs.forms import read_forms
from epdpress.report.declaration import declaration_json
from exchange.exchange_samples import drawing, emits, exchange, packed, process
from inputs.table_helpers import HEADER, ROWS, save
from manual.reader import PAGES, blocks, follow
from support import GWP, PROJECTS, ROOT, change, example, read, run, study, write

DOCS = ROOT / "docs"
PRODUCT = {"name": "p", "amount": "1 kg"}
PLAIN = ["first-study.md", "first-study.zh.md", "review.md", "data.md", "limits.md", "performance.md"]
PLAIN += ["range-tutorial.md", "range-tutorial.zh.md"]
READMES = ["../README.md", "../README.zh.md"]
ON_PROJECTS = ["releases.md", "site.md"]
ON_AN_EXAMPLE = {
    "commands.md": "waste-steam",
    "standards/cntac-52.md": "recycled-polyester",
    "standards/green-baijiu.md": "green-baijiu",
    "standards/green-pvc.md": "green-pvc",
}
BELOW = ["study-format.md", "analysis.md", "spreadsheets.md", "importing.md", "downloads.md"]
BELOW += ["forms.md"]
BELOW += ["licensed-data.md", "standards/cace-0163.md", "standards/epdcn-waste-steam.md"]
# tests/plugins/test_green_design.py, tests/testing/ and test_tutorials.py make plugins of these.
ELSEWHERE = ["standards/green-design.md", "plugins.md", "new-standard.md", "add-ons.md", "plugin-yaml.md"]
# tests/exchange/test_tiangong.py follows this one.
ELSEWHERE += ["databases.md"]
# tests/publish/test_plants.py follows this one.
ELSEWHERE += ["plants.md"]
# tests/host/test_ranges.py follows this one.
ELSEWHERE += ["ranges.md"]
# tests/report/test_chapters.py follows this one.
ELSEWHERE += ["chapters.md"]
# tests/plugins/test_gbt_24067.py follows this one.
ELSEWHERE += ["standards/gbt-24067.md"]
# tests/plugins/test_en_15804.py follows this one.
ELSEWHERE += ["standards/en-15804.md"]
# tests/validation/test_standard_rules.py follows this one.
ELSEWHERE += ["validation.md"]


@pytest.fixture(autouse=True)
def _an_empty_desk(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in ("HOME", "USERPROFILE"):
        monkeypatch.setenv(name, str(tmp_path))
    monkeypatch.setenv("EPDPRESS_LIBRARIES", "")


def copied(name):
    shutil.copytree(PROJECTS / name, Path("projects", name), ignore=shutil.ignore_patterns("releases"))
    for shared in PROJECTS.glob("*.yaml"):
        shutil.copy(shared, "projects")


def total(folder):
    return api.calculate(folder).headline.total.value


def test_no_page_is_left_out():
    names = (*READMES, *PLAIN, *ON_PROJECTS, *ON_AN_EXAMPLE, *BELOW, *ELSEWHERE)
    tried = {(DOCS / name).resolve() for name in names}
    assert {page.resolve() for page in PAGES if blocks(page) and page.name != "NOTICE.md"} == tried


@pytest.mark.parametrize("name", PLAIN)
def test_a_page_that_needs_nothing(name):
    follow(DOCS / name)


@pytest.mark.parametrize("name", READMES)
def test_the_readme_builds_the_published_example_with_its_pdf(name):
    copied("permeable-brick")
    follow(DOCS / name)
    reports = sorted(Path("site/permeable-brick/draft/downloads").glob("*-lca-report-*.pdf"))
    assert [(path.stem[-2:], path.read_bytes()[:4]) for path in reports] == [("en", b"%PDF"), ("zh", b"%PDF")]


@pytest.mark.parametrize("name", ON_PROJECTS)
def test_a_page_that_needs_some_study(name):
    """The browser tests build the real examples."""
    assert run("new", "projects/steam", "--standard", "iso-14044").exit_code == 0
    # Each page builds several times, and opens no download.
    write(Path("projects/epdpress.yaml"), {"downloads": {"formats": "csv"}})
    Path("my-templates").mkdir()
    follow(DOCS / name)
    assert Path("site/steam/index.html").is_file()


@pytest.mark.parametrize("name", ON_AN_EXAMPLE)
def test_a_page_that_needs_an_example(name):
    copied(ON_AN_EXAMPLE[name])
    follow(DOCS / name)


def test_study_format():
    parts = []
    follow(DOCS / "study-format.md", [lambda text: parts.append(yaml.safe_load(text))] * 6)
    main, stages, modules, weighting, own, settings = parts
    own["methods"] += ["ipcc-2021", "ef-3.1"]
    stages["stages"].append({"id": "upstream"})
    write(Path("power/study.yaml"), main | stages | weighting | own)
    write(Path("epdpress.yaml"), settings)
    shutil.copy(PROJECTS / "background.yaml", ".")
    shutil.copy(PROJECTS / "waste-steam" / "plant.png", "logo.png")
    assert api.calculate("power").results.impacts[GWP].total.value == pytest.approx(100 + 204 * 0.1)
    rows = [{"name": "CO2", "to": "air", "amount": "1 kg", "stage": s} for s in ("A1", "A2", "A3", "C4", "D")]
    tile = {"id": "tile", "stage": "A3", "products": [{"name": "p", "amount": "1 kg"}], "emissions": rows}
    impact = api.calculate(study(Path("tile"), modules | {"processes": [tile]})).results.impacts[GWP]
    assert (impact.total.value, impact.subtotals["A1-A3"].value, impact.beside["D"].value) == (4, 3, 1)


def kiln():
    def bought(name, amount, co2e):
        return {"id": name, "products": [{"name": name, "amount": amount}], "impacts": {"co2e": co2e}}

    own = {
        "id": "kiln",
        "allocation": "mass",
        "products": [
            {"name": "p", "amount": "=1000 t * (1 - loss)", "price": "3 CNY/t"},
            {"name": "q", "amount": "970 t", "price": "1 CNY/t"},
        ],
        "inputs": [
            {"name": "electricity", "amount": "100 MWh", "from": "china/electricity-2024"},
            {"name": "coal", "amount": "900 t"},
        ],
        "emissions": [{"name": name, "to": "air", "amount": "1000 t"} for name in ("CO2", "NOx")],
    }
    others = [bought("coal", "1 t", 100), bought("solar", "1 MWh", 50), bought("gas-supply", "1 m3", 0.3)]
    return {"parameters": {"loss": "4 %"}, "processes": [own, *others]}


def test_analysis():
    def scenarios(text):
        write(study(Path("kiln"), kiln()) / "analysis.yaml", text)
        found = api.as_json(api.calculate("kiln", analysis=True))["analysis"]["scenarios"][0]
        # Three quarters by price, for 970 t.
        assert found["impacts"][GWP]["total"] == pytest.approx((600e3 + 90 * 50 + 400e3 * 0.3) * 0.75 / 970e3)

    def uncertainty(text):
        given, body = yaml.safe_load(text), kiln()
        body["processes"][0]["inputs"][1:] = given.pop("processes")[0]["inputs"]
        found = api.as_json(api.calculate(study(Path("drawn"), body | given), analysis=True))["analysis"]
        # NOx moves no climate result.
        assert (found["monte_carlo"]["draws"], found["monte_carlo"]["inputs"]) == (1000, 3)

    follow(DOCS / "analysis.md", [scenarios, uncertainty])


def test_spreadsheets():
    def table(text):
        save(Path("boiler/data/2025.xlsx"), [HEADER, *ROWS[:1]])
        folder = study(Path("boiler"), text, functional_unit={"product": "steam", "amount": "1 t"})
        assert total(folder) == pytest.approx(1.5)

    follow(DOCS / "spreadsheets.md", [table])


def test_forms():
    def aliases(text):
        leg = {"by": "汽车", "distance": "100 km"}
        row = {"name": "sand", "amount": "1 t", "cut_off": "no data", "transport": leg}
        body = {"processes": [{"id": "a", "products": [PRODUCT], "inputs": [row]}]} | yaml.safe_load(text)
        (process,) = api.load(study(Path("words"), body)).study.processes
        assert process.inputs[0].transport[0].by == "china/truck-diesel-18t"

    def forms(text):
        assert len(read_forms(write(Path("forms.yaml"), text)).sheets) == 1

    follow(DOCS / "forms.md", [aliases, forms])


def test_importing():
    name = "Electricity, at grid, US, 2010"
    grid = process(name, emits(0.5), makes=exchange(name, 1, "kWh"), place="RNA")
    packed(Path("uslci.zip"), {"processes/1.json": grid})
    shutil.unpack_archive("uslci.zip", "ecoinvent/datasets")

    def row(text):
        (given,) = yaml.safe_load(text)["inputs"]
        assert total(drawing(Path(), {given["from"]: given["amount"]})) == pytest.approx(950e3 * 0.5)

    follow(DOCS / "importing.md", [lambda text: write(Path("epdpress.yaml"), text), row])


def test_licensed_data():
    packed(Path("any.zip"), {"processes/1.json": process("grid", emits(0.5))})
    shutil.unpack_archive("any.zip", "ecoinvent/datasets")
    Path("libraries").mkdir()
    follow(DOCS / "licensed-data.md")
    assert Path(os.environ["EPDPRESS_LIBRARIES"], "ecoinvent").is_dir()


def test_downloads():
    names = {"api": api}
    (_, settings), (_, code) = blocks(DOCS / "downloads.md")
    assert run("init", "--install-from", "https://example.org/epdpress.git@v1").exit_code == 0
    assert read(Path("epdpress.yaml"))["downloads"] == yaml.safe_load(settings)["downloads"]
    exec(code, names)
    stages = ["supply", "making", "delivery"]
    rows = [{"name": "CO2", "to": "air", "amount": "1 kg", "stage": stage} for stage in stages]
    body = {"processes": [{"id": "a", "stage": "making", "products": [PRODUCT], "emissions": rows}]}
    found = api.calculate(study(Path("epd"), body, methods=["en15804-ef-3.1"]))
    declared = declaration_json(found, names["epdpress_epd"](found))
    assert b"A1-A3" in declared and b"Example Programme" in declared


def test_cace_0163():
    copied("biodegradable-bag")
    parts = []
    follow(DOCS / "standards" / "cace-0163.md", [lambda text: parts.append(yaml.safe_load(text))] * 3)
    (recycled,), route, uptake = parts
    before, data = total("my-bag"), read(Path("my-bag/study.yaml"))
    data["plastic"] |= uptake
    data["plastic"]["end_of_life"]["incineration"] |= route
    recycler = {"id": "recycler", "products": [{"name": "rPLA", "amount": "1 t"}], "impacts": {"co2e": 300}}
    for place, value in {
        "plastic.components.0.elements": {"S": "0.2 %"},
        "plastic.production.0.inputs.1.amount": "9.9 t",
        "plastic.production.0.inputs.3": recycled,
        "plastic.uptake_included.recycler": "0 kg",
        "processes.2": recycler,
    }.items():
        change(data, place, value)
    write(Path("my-bag/study.yaml"), data)
    after = api.calculate("my-bag")
    assert not math.isclose(after.headline.total.value, before)
    assert "Sulfur dioxide" in [line.flow.substance.name.en for line in after.results.inventory]


def test_waste_steam():
    def statements(text):
        given = {f"steam.{key}": value for key, value in yaml.load(text, yaml.BaseLoader)["steam"].items()}
        folder = example("waste-steam", Path(), given)
        for name in ("footprint-2024", "acceptance", "mill-lca"):
            (folder / "evidence" / f"{name}.pdf").write_bytes(b"%PDF-1.4\n")
        assert {"7.1", "7.5", "7.6"} <= {check.clause[:3] for check in api.calculate(folder).checks}

    follow(DOCS / "standards" / "epdcn-waste-steam.md", [statements])
