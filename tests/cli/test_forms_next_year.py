"""`epdpress forms STUDY`. The figures are illustrative, and results are worked out beside each test."""

import itertools
from datetime import date

import openpyxl
import pytest

from epdpress import api
from support import GWP, example, problems, read, run, study, write

PLANT = """
parameters: {output: 100 t, loss: 10 %}
processes:
  - id: kiln.1
    name: Kiln
    stage: production
    year: 2025
    products: [{name: p, amount: =output}]
    inputs:
      - name: {zh: 黏土, en: clay}
        amount: =output * (1 + loss)
        stage: raw-materials
        transport: [{by: lorry, distance: 50 km}, {by: lorry, distance: 10 km, mass: 20 t}]
      - {name: power, amount: 12 MWh, from: grid, evidence: bill.txt, uncertainty: {gsd: 1.1}}
      - {name: sand, amount: =5 t + output / 100, from: pit}
    emissions: {table: stack.csv}
  - {id: pit, products: [{name: clay, amount: 1 t}], impacts: {co2e: 10}, evidence: pit.txt}
  - {id: grid, products: [{name: power, amount: 1 kWh}], impacts: {co2e: 0.5}}
  - {id: truck, products: [{name: haul, amount: 1 tkm}], impacts: {co2e: 0.1}}
"""
HEAD = {
    "title": "Tiles in 2025",
    "include": "../plants/north.yaml",
    "functional_unit": {"product": "p", "amount": "1 t"},
    "aliases": {"lorry": "truck"},
    "period": {"from": "2025-04", "to": "2026-03"},
    "report": {"number": "R-1", "authors": "The plant"},
    "verification": {"verifier": "V", "organisation": "O", "date": "2026-05-01", "kind": "external"},
}


def last_year(root, plant=PLANT):
    write(root / "epdpress.yaml", {"format": 1})
    write(root / "plants/north.yaml", plant)
    write(root / "plants/stack.csv", "name,unit,amount,to\nCO2,t,30,air\n")
    for name in ("bill.txt", "pit.txt"):
        write(root / "plants" / name, name)
    return study(root / "tile", **HEAD)


@pytest.fixture
def folder(tmp_path):
    assert run("forms", last_year(tmp_path), "--lang", "en").exit_code == 0
    return tmp_path / "tile-2026"


def typing(folder, rows):
    """{a line's first cell: {header: value}}"""
    book = openpyxl.load_workbook(folder / "forms.xlsx")
    for row in (row for sheet in book for row in sheet):
        if "# Last year" in (labels := [cell.value for cell in row]):
            header = labels
        for label, value in rows.get(row[0].value, {}).items():
            row[header.index(label)].value = value
    book.save(folder / "forms.xlsx")
    return folder


MONTHS = ["Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec", "Jan", "Feb", "Mar"]
FIGURES = {
    "Title of the report": {"Value": "Tiles in 2026"},
    "output": {"Value": 200},
    "loss": {"Value": 5},
    "clay": {"Transport.2.Mass": 40},
    "power": dict.fromkeys(MONTHS, 2),
    "sand": {"Amount": 8},
    "CO2": {"Amount": 50},
}


def test_each_figure_is_asked_for_and_none_of_last_years_counts(folder):
    asked = [line.partition("is missing (")[2].partition(")")[0] for line in problems(folder)]
    assert sorted(asked) == sorted(FIGURES)
    sheet = openpyxl.load_workbook(folder / "forms.xlsx")["Kiln"]
    rows = {row[0]: row for row in sheet.values}
    assert rows["Name"][1:17] == ("Amount unit", "# Last year", "Amount", *MONTHS, "Evidence")
    assert '"production,raw-materials"' in [one.formula1 for one in sheet.data_validations.dataValidation]
    # A formula with a total of its own is asked for, at its value.
    assert (rows["power"][1:4], rows["sand"][1:4]) == (("MWh", 12, None), ("t", 6, None))


def test_filled_in_it_is_next_years_study(folder):
    write(folder / "meter.txt", "")
    more = {
        "power": FIGURES["power"] | {"Evidence": "meter.txt"},
        "output": {"Value": 200, "Evidence": "meter.txt"},
    }
    found = api.calculate(typing(folder, FIGURES | more))
    stages = {name: result.value for name, result in found.results.impacts[GWP].stages.items()}
    clay = 210 * 10 + (210 * 50 + 40 * 10) * 0.1
    assert stages == pytest.approx({"raw-materials": clay / 200, "production": (12000 + 80 + 50000) / 200})
    new = found.inputs.study
    assert (new.period.from_, new.period.to) == (date(2026, 4, 1), date(2027, 3, 31))
    assert (new.verification, new.report.number, new.report.authors[0].en) == (None, None, "The plant")
    kiln, (clay, power, _) = new.processes[0], new.processes[0].inputs
    assert (kiln.year, clay.name.zh, power.uncertainty.gsd.value) == (2026, "黏土", 1.1)
    assert [file.name for file in (*power.evidence, *new.evidence)] == ["meter.txt", "meter.txt"]
    assert sorted(found.inputs.files) == ["meter.txt", "shared/plants/pit.txt"]
    assert found.inputs.warnings == ()
    # And from forms, the year after.
    assert run("forms", folder, "--lang", "zh").exit_code == 0
    sheet = openpyxl.load_workbook(folder.with_name("tile-2027") / "forms.xlsx")["Kiln"]
    assert [row[1:3] for row in sheet.values if row[0] == "power"] == [("MWh", 24)]


def test_a_gap_in_the_months_or_a_lost_sheet_is_no_zero(folder):
    typing(folder, FIGURES | {"power": FIGURES["power"] | {"Jun": None}})
    assert [line.split(": ")[1].split(";")[0] for line in problems(folder)] == ["'Jun' is empty"]
    book = openpyxl.load_workbook(folder / "forms.xlsx")
    book["Kiln"].title = "Kiln 2"
    book.save(folder / "forms.xlsx")
    assert "must have one sheet 'Kiln'" in problems(folder)[0]


def test_a_column_put_before_the_first_changes_nothing(folder):
    book = openpyxl.load_workbook(typing(folder, FIGURES | {"clay": {}}) / "forms.xlsx")
    for sheet in book:
        sheet.merged_cells.ranges.clear()
        sheet.insert_cols(1)
    book.save(folder / "forms.xlsx")
    (line,) = problems(folder)
    assert "so 'mass' is missing (clay)" in line


def test_rows_follow_their_process_when_the_yaml_is_reordered(folder):
    data = read(typing(folder, FIGURES | {"sand": {"Amount": "not applicable"}}) / "study.yaml")
    write(folder / "study.yaml", data | {"processes": data["processes"][::-1]})
    assert [len(process.inputs) for process in api.load(folder).study.processes] == [0, 0, 0, 2]


def test_what_cannot_be_written_is_refused_and_nothing_is_left(tmp_path):
    old = last_year(tmp_path, PLANT.replace("name: sand", "name: Total"))
    for more, words in (
        ((), "would not read back"),
        (("-o", old), "new or empty folder"),
        (("-o", tmp_path / "x.xlsx"), "new or empty folder"),
        (("--standard", "iso-14044"), "either a standard or a study"),
    ):
        done = run("forms", old, *more)
        assert (done.exit_code, words in done.stderr) == (2, True), done.stderr
    write(old / "rows.yaml", {"range": {"members": {"key": "model", "rows": [{"model": "A"}]}}})
    assert "not written for a product range" in run("forms", old).stderr
    assert sorted(path.name for path in tmp_path.iterdir()) == ["epdpress.yaml", "plants", "tile"]


@pytest.mark.parametrize(("name", "lang"), [("waste-steam", "zh"), ("green-pvc", "en")])
def test_with_last_years_figures_typed_again_an_example_keeps_its_results(tmp_path, name, lang):
    old, new = example(name, tmp_path), tmp_path / "next"
    assert run("forms", old, "-o", new, "--lang", lang).exit_code == 0
    book = openpyxl.load_workbook(new / "forms.xlsx")
    for row in (row for sheet in book for row in sheet):
        for before, cell in itertools.pairwise(row):
            if before.style == "forms earlier" and before.value and "evidence/" not in str(before.value):
                cell.value = cell.value or before.value
            elif before.style == "forms earlier" and before.value == 0:
                cell.value = 0
    book.save(new / "forms.xlsx")
    first, second = (
        {k: i.total.value for k, i in api.calculate(f).results.impacts.items()} for f in (old, new)
    )
    assert second == pytest.approx(first, rel=1e-9)
