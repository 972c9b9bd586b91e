"""Several figures in one cell, and a long title above a table. The figures are illustrative."""

import pytest

from epdpress import api
from support import problems, study, write

ROWS = "processes: [{id: a, products: {table: p.csv}, burden_free: It is a test}]"


def tile(folder, properties, title=""):
    write(folder / "p.csv", f"{title}\nname,amount (m2),properties\np,10,{properties}\n")
    return study(folder, ROWS, functional_unit={"product": "p", "amount": "1 m2"})


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("mass: 20 kg/m2; firing: 2 h/m2;", {"mass": "20 kg/m2", "firing": "2 h/m2"}),
        ("质量：２０ kg/m2；系数：1.5", {"质量": "20 kg/m2", "系数": "1.5"}),
        ("无", {}),
    ],
)
def test_names_with_figures_fit_one_cell(tmp_path, typed, expected):
    (product,) = api.load(tile(tmp_path, typed)).study.processes[0].products
    assert {name: str(value) for name, value in product.properties.items()} == expected


@pytest.mark.parametrize("typed", ["mass 20 kg/m2", "mass:", "mass: 20 kg/m2; mass: 21 kg/m2"])
def test_a_pair_that_is_incomplete_or_repeated_is_refused(tmp_path, typed):
    assert "is no 'name: value', or repeats a name" in problems(tile(tmp_path, typed))[0]


def test_a_long_title_is_not_cut_into_a_unit(tmp_path):
    write(tmp_path / "e.csv", f"{'x' * 195} in the plant\nname,amount (kg),to\nCO2,5,air\n")
    body = "processes: [{id: a, products: [{name: p, amount: 1 kg}], emissions: {table: e.csv}}]"
    assert api.load(study(tmp_path, body)).warnings == ()
