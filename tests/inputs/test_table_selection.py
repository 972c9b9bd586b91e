"""One product's rows of a ledger, and its column of a matrix."""

import pytest

from epdpress import api
from host.range_samples import kilns
from inputs.table_helpers import save
from support import problems, study, write

LEDGER = "product,name,amount (kg)\nA,CO2,5\nB,CO2,7\na ,CH4,2\nTotal,,14\n"
MATRIX = "name,unit,A,B,600\nCO2,kg,5,7,9\nCH4,kg,2,,1\n"


def reading(folder, content, name="t.csv", **keys):
    (write if isinstance(content, str) else save)(folder / name, content)
    process = {"id": "a", "products": [{"name": "p", "amount": "1 kg"}]}
    return study(folder, {"processes": [process | {"emissions": {"table": name, "to": "air", **keys}}]})


def rows(folder):
    inputs = api.load(folder)
    assert inputs.warnings == ()
    return [(row.name.en, str(row.amount), row.amount.at.cell) for row in inputs.study.processes[0].emissions]


def test_where_takes_the_rows_of_one_product_whatever_their_case(tmp_path):
    assert rows(reading(tmp_path, LEDGER, where={"product": "A"})) == [
        ("CO2", "5 kg", "C2"),
        ("CH4", "2 kg", "C4"),
    ]


def test_a_ditto_is_the_product_of_the_row_above(tmp_path):
    ledger = "产品,名称,数量（kg）\nA,CO2,5\nB,同上,7\n同上,CH4,2\n"
    assert rows(reading(tmp_path, ledger, where={"产品": "B"})) == [
        ("CO2", "7 kg", "C3"),
        ("CH4", "2 kg", "C4"),
    ]


def test_a_row_that_names_no_product_is_refused(tmp_path):
    (said,) = problems(reading(tmp_path, LEDGER + ",N2O,1\n", where={"product": "A"}))
    assert said.startswith("t.csv:A6: this row does not give its 'product'")


def test_finding_no_row_is_an_error_unless_blanks_are_unused(tmp_path):
    (said,) = problems(reading(tmp_path, LEDGER, where={"product": "C"}))
    assert "no row of t.csv has product = C" in said
    assert rows(reading(tmp_path, LEDGER, where={"product": "C"}, blank="unused")) == []


@pytest.mark.parametrize(("column", "amounts"), [("A", ["5 kg", "2 kg"]), ("600", ["9 kg", "1 kg"])])
def test_amount_names_the_column_of_one_product(tmp_path, column, amounts):
    assert [row[1] for row in rows(reading(tmp_path, MATRIX, amount=column))] == amounts


def test_a_number_names_a_product_in_the_second_row_of_a_header_but_not_in_a_row_of_data(tmp_path):
    matrix = "name,unit,amount,\n,,600,800\nCO2,kg,5,7\n"
    assert rows(reading(tmp_path, matrix, amount="800")) == [("CO2", "7 kg", "D3")]
    matrix = "name,amount,\n,600 (t),800 (t)\nCO2,5,7\n"
    assert rows(reading(tmp_path, matrix, amount="800")) == [("CO2", "7 t", "C3")]
    (said,) = problems(reading(tmp_path, "name,unit,A,B\nCO2,kg,600,800\n", amount="800"))
    assert "unknown column" in said


def test_a_blank_in_a_matrix_is_an_error_unless_it_means_unused(tmp_path):
    (said,) = problems(reading(tmp_path, MATRIX, amount="B"))
    assert said.startswith("t.csv:D3: this cell is empty") and "blank: unused" in said
    assert rows(reading(tmp_path, MATRIX, amount="B", blank="unused")) == [("CO2", "7 kg", "D2")]


def test_a_column_or_a_ledger_that_was_never_filled_in_is_no_zero(tmp_path):
    empty = MATRIX.replace(",7,", ",,")
    (said,) = problems(reading(tmp_path, empty, amount="B", blank="unused"))
    assert said.startswith("t.csv:D1: the column 'B' holds no amount at all")
    assert (
        rows(reading(tmp_path, MATRIX.replace(",7,", ",not applicable,"), amount="B", blank="unused")) == []
    )
    (said,) = problems(
        reading(tmp_path, "product,name,amount (kg)\n", where={"product": "A"}, blank="unused")
    )
    assert "this table has no rows" in said


def test_the_unit_may_stand_in_a_products_header_or_over_all_products(tmp_path):
    assert rows(reading(tmp_path, "name,A (t),B (kg)\nCO2,5,7\n", amount="A")) == [("CO2", "5 t", "B2")]
    save(
        tmp_path / "t.xlsx",
        [["名称", "排放量（t）", None], [None, "A", "B"], ["CO2", 5, 7]],
        edit=lambda sheet: [sheet.merge_cells(cells) for cells in ("A1:A2", "B1:C1")],
    )
    write(
        tmp_path / "rows.yaml",
        (tmp_path / "rows.yaml").read_text().replace("t.csv", "t.xlsx").replace(": A", ": B"),
    )
    assert rows(tmp_path) == [("CO2", "7 t", "C3")]


def test_an_amount_with_a_unit_still_holds_for_rows_that_have_none(tmp_path):
    assert rows(reading(tmp_path, "name,source\nCO2,meter\n", amount="3 kg"))[0][:2] == ("CO2", "3 kg")


@pytest.mark.parametrize(
    ("content", "keys", "said"),
    [
        (MATRIX, {"amount": "C"}, "unknown column 'C'"),
        (MATRIX.replace("B", "A"), {"amount": "A"}, "t.csv:D1: two columns are called 'A'"),
        (LEDGER, {"where": {"prodct": "A"}}, "unknown column 'prodct'; did you mean product?"),
        ("name,unit,A,sorce\nCO2,kg,5,meter\n", {"amount": "A"}, "unknown column 'sorce'"),
        ("name;unit;A;distanse (km)\nCO2;kg;5;30\n", {"amount": "A"}, "unknown column 'distanse (km)'"),
    ],
)
def test_a_column_that_is_misspelt_or_doubled_is_refused(tmp_path, content, keys, said):
    (error,) = problems(reading(tmp_path, content, **keys))
    assert said in error


@pytest.mark.parametrize(
    ("table", "keys", "place"),
    [
        ("model,name,amount (kg)\nA,CO2,5\nB,CO2,7\n8,CH4,1\n", 'where: {model: "{model}"}', "t.csv:A4: '8'"),
        ("name,unit,A,B,8\nCO2,kg,5,7,1\n", "amount: {model}", "t.csv:E1: '8'"),
    ],
)
def test_in_a_range_figures_that_no_member_reads_are_warned_of(tmp_path, table, keys, place):
    write(tmp_path / "t.csv", table)
    body = f"""
    processes:
      - id: a
        coverage: all
        products: [{{name: p, amount: 1 kg}}]
        emissions: {{table: t.csv, to: air, {keys}}}
    """
    (warning,) = api.calculate_range(kilns(tmp_path, body=body)).warnings
    assert f"{warning.at}: {warning.what.en}".startswith(f"{place} is no member of the range")
