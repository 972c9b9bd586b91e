"""A study with modules A1 to D, in its tables, trails, downloads, releases and diffs."""

import csv
import io
import json

import pytest

from epdpress import api
from epdpress.host import pipeline
from epdpress.host.editions import edition
from epdpress.host.licensing import publishable
from epdpress.host.plugins import Host
from epdpress.model.numbers import scientific
from epdpress.publish.cards import plain
from epdpress.publish.diff.outcome import differences, moves
from epdpress.publish.downloads import word
from epdpress.publish.downloads.tables import content
from epdpress.publish.downloads.tables.flat import csv as as_csv
from epdpress.publish.downloads.tables.sheet import Front
from epdpress.publish.releases import codec
from epdpress.report import sections, trails
from epdpress.report.blocks import Document, Table
from epdpress.report.declaration import DECLARATION_FILE
from epdpress.rules.cut_off import cut_off_share
from publish.licensed_samples import library
from publish.office_samples import members, written
from publish.pdf_reading import read
from support import GWP, study

EN = "en15804-ef-3.1"
# In kg of CO2. A1-A3 is 4.25, the total is 5.16, and D is −0.392.
EMITTED = {"A1": 2, "A2": 0.25, "A3": 2, "A4": 0.3, "A5": 0.1, "B2": 0.1, "B3": 0.1, "B4": 0.1, "B5": 0.1}
EMITTED |= {"B7": 0.05, "C1": 0.01, "C2": 0.02, "C3": 0.02, "C4": 0.01}
KEYS = {
    "A1-A3": {"sum_of": ["A1", "A2", "A3"]},
    "B1": {"zero": "It emits nothing in use."},
    "B6": {"declared": False},
    "D": {"in_total": False},
}
IDS = ["A1", "A2", "A3", "A1-A3", "A4", "A5", *(f"B{n}" for n in range(1, 8)), "C1", "C2", "C3", "C4", "D"]
STAGES = [{"id": id, **KEYS.get(id, {})} for id in IDS]


def tile(folder, credit="14 kg", inputs=(), stages=STAGES, **head):
    def co2(kg, **more):
        return {"name": "CO2", "to": "air", "amount": f"{kg} kg", **more}

    own = {
        "id": "tile",
        "stage": "A3",
        "products": [{"name": "p", "amount": "1 kg"}],
        "inputs": list(inputs),
        "emissions": [co2(kg, stage=stage) for stage, kg in EMITTED.items()],
        "avoided": [{"name": "gravel", "amount": credit, "stage": "D"}],
    }
    gravel = {"id": "gravel", "products": [{"name": "gravel", "amount": "1 kg"}], "emissions": [co2(0.028)]}
    return study(folder, {"processes": [own, gravel]}, **{"stages": stages, "disclosure": "open", **head})


@pytest.fixture(scope="module")
def found(tmp_path_factory):
    return api.calculate(tile(tmp_path_factory.mktemp("tile")))


def words(cells):
    return [plain(cell).en for cell in cells]


def first_row(table):
    return dict(zip(words(table.header), words(table.rows[0]), strict=True))


@pytest.mark.parametrize(
    ("value", "text"),
    [(5.16, "5.16E+00"), (-0.392, "-3.92E-01"), (9.996, "1.00E+01"), (1245, "1.24E+03"), (0, "0")],
)
def test_e_notation(value, text):
    assert scientific(value) == text


def test_the_table_reads_as_an_epd_prints_it(found):
    (table,) = sections.results(found, [GWP])
    assert table.landscape
    assert words(table.header) == ["Indicator", "Unit", *IDS[:-1], "Total", "D"]
    shown = first_row(table)
    assert [shown[id] for id in ("A1-A3", "B1", "B6", "Total", "D")] == [
        *("4.25E+00", "0", "MND", "5.16E+00", "-3.92E-01")
    ]
    assert {"B1 is zero: It emits nothing in use.", "A1-A3 = A1 + A2 + A3."} < set(words(table.notes))
    stored = Document("d", api.Text.of("d"), (table,))
    assert codec.loads(Document, codec.dumps(stored)) == stored


def test_shares_leave_module_d_out_and_bars_set_it_apart(found):
    (bars,), (shares,) = sections.stage_chart(found, [GWP]), sections.stage_chart(found, [GWP, GWP])
    assert (bars.categories[-1].en, bars.series[0].values[-1]) == (
        "D (not in the total)",
        pytest.approx(-0.392),
    )
    assert [series.name.en for series in shares.series] == list(EMITTED)


def test_module_d_has_a_trail_and_an_inventory_of_its_own(found):
    total, aside = (b for b in trails.impact_trail(found, found.headline) if isinstance(b, Table))
    assert words(total.rows[-1])[::4] == ["Total", "5.16000"]
    assert words(aside.rows[1])[1:5] == ["14 kg", "14.0000 kg", "-0.0280000", "-0.392000"]
    assert [words(table.rows[-1])[-1] for table in sections.flows(found)] == ["5.16", "-0.392"]


def test_the_stages_in_json_add_up_and_the_csv_names_what_does_not(found):
    data = api.as_json(found)
    impact = data["impacts"][GWP]
    assert sum(impact["stages"].values()) == pytest.approx(5.16) == impact["total"]
    assert {stage["id"] for stage in data["stages"] if stage["declared"]} == set(impact["stages"])
    front = Front(title=api.Text.of("t"), per=api.Text.of("p"), facts=(), marks=(), notices=())
    for sheet in (content.impacts(data), content.inventory(data)):
        lines = list(csv.DictReader(io.StringIO(as_csv(sheet, front, "en").decode("utf-8-sig"))))
        shown = {line["Stage"]: line["Value"] for line in reversed(lines)}
        assert [float(shown[key]) for key in ("Total", "D (not in the total)")] == pytest.approx(
            [5.16, -0.392]
        )


def test_a_diff_and_a_verification_see_module_d_move_alone(found, tmp_path):
    before, after = api.as_json(found), api.as_json(api.calculate(tile(tmp_path, "15 kg")))
    move = moves(before, after, [found])[GWP]
    assert (move.difference, move.stages["D"].difference) == (0, pytest.approx(-0.028))
    assert f"impacts.{GWP}.beside.D" in [one.where for one in differences(before, after)]


def test_a_row_cut_off_in_module_d_is_in_no_percentage(tmp_path):
    cut = {"name": "flux", "amount": "1 kg", "cut_off": "Small."}
    rows = [
        {**cut, "estimated_share": "1 %"},
        {**cut, "name": "lime", "estimated_share": "9 %", "stage": "D"},
    ]
    assert cut_off_share(api.calculate(tile(tmp_path, inputs=rows)).results, "").value == 1


def test_licensed_data_in_module_d_alone_are_rounded_and_withheld(tmp_path):
    library(tmp_path)
    glaze = {"name": "glaze", "amount": "1 kg", "from": "db/glaze", "stage": "D"}
    shown = publishable(api.calculate(tile(tmp_path / "tile", inputs=[glaze])), Host())
    # 2.71828 − 0.392
    assert shown.results.impacts[GWP].beside["D"].value == 2.33
    host = Host()
    files = edition(api.calculate(tmp_path / "tile"), host, False).files
    assert not any(text in files["results.json"] for text in (b"2.718", b"2.326"))


class Tiles:
    @api.hookimpl
    def epdpress_standard(self):
        return api.Standard(id="tiles", name=api.Text.of("Tiles"), not_declared="ND")

    @api.hookimpl
    def epdpress_model(self):
        alone = {"A1-A3": {"show_parts": False}}
        return api.Model(stages=tuple(api.Stage(**stage, **alone.get(stage["id"], {})) for stage in STAGES))

    @api.hookimpl
    def epdpress_epd(self, assessment):
        modules = {id: id for id in IDS} | dict.fromkeys(("A1", "A2", "A3"), "A1-A3")
        return api.Epd(operator=api.Text.of("An operator"), modules=modules, indicators=(f"{EN}/gwp-total",))


def test_a_plugin_passes_such_stages_and_its_epd_counts_nothing_twice(tmp_path):
    host = Host([Tiles()])
    folder = tile(tmp_path, stages=None, standard="tiles", methods=[EN])
    assessment = pipeline.calculate(pipeline.load(folder, host), host)
    table = sections.results(assessment, total=False)[0]
    assert (words(table.header)[2:], len(table.rows), first_row(table)["B6"]) == (IDS[3:], 13, "ND")
    declared = json.loads(edition(assessment, host, False).files[DECLARATION_FILE])["results"][0]["modules"]
    assert [declared[id]["value"] for id in ("A1-A3", "B1", "D")] == [4.25, 0, -0.392]
    assert "B6" not in declared
    assert "ND: module not declared. It is not zero." in words(content.impacts(api.as_json(assessment)).notes)


def test_on_paper_all_modules_stand_on_one_turned_page(tmp_path):
    made = edition(api.calculate(tile(tmp_path, methods=[EN])), Host(), False)
    turned = [page for page in read(made).pages if page.mediabox.width > page.mediabox.height]
    assert {*IDS, "GWP-total", "WDP", "4.25E+00", "-3.92E-01"} <= set(turned[0].extract_text().split())
    body = members(written(word, made, "index-en.docx"))["word/document.xml"].decode()
    table = next(part for part in body.split("<w:tbl>") if "4.25E+00" in part)
    assert table.count("<w:gridCol ") == len(IDS) + 3
    assert 'w:orient="landscape"' in body
