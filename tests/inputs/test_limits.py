"""Both sides of each limit in docs/limits.md."""

import zipfile

import pytest

from epdpress import api
from epdpress.inputs import decode, parameters, yaml_tree
from epdpress.inputs.tables import grid, references, workbook
from epdpress.inputs.tables.csv_file import read_csv
from epdpress.model.problems import Problems
from inputs.table_helpers import CLEAN, HEADER, ROWS, emissions, reading, rewrite, save
from support import problems, study, write

SHEET = "xl/worksheets/sheet1.xml"


@pytest.mark.parametrize("name", ["a.yaml", "a.csv", "a.xlsx"])
def test_the_largest_file(tmp_path, name):
    path = tmp_path / name
    path.write_bytes(b" " * decode.LARGEST_FILE)
    assert len(decode.read_bytes(path, name)) == 20_000_000
    path.write_bytes(b" " * (decode.LARGEST_FILE + 1))
    folder = study(tmp_path) if name == "a.yaml" else reading(path)
    assert problems(folder) == [f"{name}: the file is larger than 20 MB; split it into several"]


def test_the_most_that_aliases_repeat(tmp_path):
    def tree(more):
        thousand = "[" + ", ".join("x" * 999) + "]"
        text = f"a: &a {thousand}\nb: &b x\nc: [{'*a, ' * (yaml_tree.MOST_REPEATED // 1000)}{more}]"
        return yaml_tree.read_yaml(write(tmp_path / "a.yaml", text), "a.yaml", Problems())

    assert len(tree("")["c"]) == 200
    with pytest.raises(api.InputError, match="aliases repeat more than 200000"):
        tree("*b")


@pytest.mark.parametrize("order", [1, -1])
def test_the_longest_chain_of_parameters(tmp_path, order):
    def chain(length):
        lines = [*(f"  p{n}: =p{n + 1}" for n in range(length)), f"  p{length}: 1"]
        return study(tmp_path, "\n".join(["parameters:", *lines[::order]]))

    assert api.load(chain(parameters.LONGEST_CHAIN)).study.title.en == "Test"
    for length in (parameters.LONGEST_CHAIN + 1, 2000):
        (problem,) = problems(chain(length))
        assert "too deep: the limit is 50 links" in problem


@pytest.mark.parametrize(
    ("within", "beyond", "limit"),
    [
        ("1e-30 kg", "9e-31 kg", "from 1e-30 to 1e30"),
        ("1e30 kg", "1.1e30 kg", "from 1e-30 to 1e30"),
        ("0e-400 kg", "1e-400 kg", "from 1e-30 to 1e30"),
        ("=0.0e-400 kg", "=1e-400 kg", "from 1e-30 to 1e30"),
        ("0.000 kg", f"0.{'0' * 400}1 kg", "from 1e-30 to 1e30"),
        ("1 m4", "1 m5", "the limit is the power 4"),
        ("=(2 m)^4", "=(2 m)^5", "the limit is the power 4"),
        (f"1 kg{' ' * 96}/t", f"1 kg{' ' * 97}/t", "longer than 100 characters"),
    ],
)
def test_a_quantity_past_a_limit_is_refused_with_that_limit(tmp_path, within, beyond, limit):
    assert "a" in api.load(study(tmp_path, {"parameters": {"a": within}})).parameters
    assert limit in problems(study(tmp_path, {"parameters": {"a": beyond}}))[0]


@pytest.mark.parametrize(("within", "beyond"), [(1900, 1899), (2200, 2201)])
@pytest.mark.parametrize("typed", ["report: {{date: {}-01-01}}", "processes: [{{id: a, year: {}}}]"])
def test_a_year_past_the_limit_is_refused_with_that_limit(tmp_path, typed, within, beyond):
    assert api.load(study(tmp_path, typed.format(within))).study.title.en == "Test"
    assert "the years 1900 to 2200" in problems(study(tmp_path, typed.format(beyond)))[0]


@pytest.mark.parametrize(
    ("most", "more", "words"),
    [
        ("x\n" * 100_000, "x", "100000 rows"),
        ("x," * 1000, "x", "1000 columns"),
        (("x," * 200 + "\n") * 5000, "x", "1000000 cells"),
    ],
    ids=["rows", "columns", "cells"],
)
def test_the_largest_table(tmp_path, most, more, words):
    sheet = read_csv(save(tmp_path / "t.csv", "sep=,\n" + most + "\n,,\n"), "t.csv")
    assert sheet.cells == most.count("x")
    with pytest.raises(api.InputError, match=f"more than {words}"):
        read_csv(save(tmp_path / "t.csv", "sep=,\n" + most + more), "t.csv")


def test_rows_are_counted_over_the_study_and_in_workbooks(tmp_path, monkeypatch):
    table = save(tmp_path / "t.xlsx", [HEADER, *ROWS])
    twice = "processes: [{id: a, products: [{name: p, amount: 1 kg}], emissions: [&t {table: t.xlsx}, *t]}]"
    monkeypatch.setattr(references, "MOST_ROWS", 8)
    assert len(api.load(study(tmp_path, twice)).study.processes[0].emissions) == 6
    monkeypatch.setattr(references, "MOST_ROWS", 7)
    assert "more than 7 rows" in problems(tmp_path)[0]
    monkeypatch.setattr(grid, "MOST_ROWS", 3)
    assert problems(reading(table))[0].startswith("t.xlsx:排放!A4: there are more than 3 rows")


def test_the_largest_workbook_unpacked(tmp_path):
    table = save(tmp_path / "t.xlsx", [HEADER, *ROWS])
    with zipfile.ZipFile(table, "a", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        used = sum(member.file_size for member in archive.infolist())
        archive.writestr("filler.bin", bytes(workbook.LARGEST_UNPACKED - used))
    assert emissions(table) == CLEAN
    with zipfile.ZipFile(table, "a") as archive:
        archive.writestr("one.bin", b"1")
    assert "unpacks to more than 100 MB" in problems(tmp_path)[0]


def test_a_false_extent_and_a_huge_merge_cost_nothing(tmp_path):
    table = save(tmp_path / "t.xlsx", [HEADER, *ROWS])
    merge = b'</sheetData><mergeCells><mergeCell ref="F1:XFD1048576"/></mergeCells>'
    rewrite(
        table, SHEET, lambda xml: xml.replace(b"</sheetData>", merge).replace(b'ref="A1:D4"', b'ref="A1:A1"')
    )
    assert emissions(table) == CLEAN


@pytest.mark.parametrize("part", [SHEET, "xl/sharedStrings.xml", "xl/workbook.xml", "[Content_Types].xml"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_xml_entities_are_refused(tmp_path, part, encoding):
    table = save(tmp_path / "t.xlsx", [HEADER, *ROWS])
    rewrite(table, part, lambda xml: f'<!DOCTYPE x [<!ENTITY e "CO2">]>{xml.decode()}'.encode(encoding))
    assert "declares XML entities" in problems(reading(table))[0]


@pytest.mark.parametrize("data", [b"", b"PK\x03\x04", b"\xd0\xcf\x11\xe0" + bytes(600), b"name,amount"])
def test_what_is_no_workbook(tmp_path, data):
    (tmp_path / "t.xlsx").write_bytes(data)
    assert "damaged, encrypted or no workbook" in problems(reading(tmp_path / "t.xlsx"))[0]


def test_tables_stay_inside_the_repository(tmp_path):
    outside = save(tmp_path / "outside.csv", [HEADER, *ROWS])
    write(tmp_path / "r/epdpress.yaml", "format: 1")
    shared = save(tmp_path / "r/shared.csv", [HEADER, *ROWS])

    def naming(name):
        return study(
            tmp_path / "r/s",
            {
                "processes": [
                    {"id": "a", "products": [{"name": "p", "amount": "1 kg"}], "emissions": {"table": name}}
                ]
            },
        )

    assert api.load(naming("..\\shared.csv")).tables == {"../shared.csv": shared.resolve()}
    for name in ("../../outside.csv", str(outside), "C:\\outside.csv"):
        assert "outside the repository" in problems(naming(name))[0]
    try:
        (tmp_path / "r/s/link.csv").symlink_to(outside)
    except OSError:
        pytest.skip("this account may not make symbolic links")
    assert "outside the repository" in problems(naming("link.csv"))[0]
