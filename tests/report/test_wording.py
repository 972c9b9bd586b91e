"""What the person who signs a report would stumble over."""

from xml.etree.ElementTree import fromstring

import pytest

from epdpress import api
from epdpress.library.methods import method, method_ids
from epdpress.model.text import Text
from epdpress.publish.columns import spans
from epdpress.publish.escape import mathml
from epdpress.report import cells, labels, sections
from epdpress.report.origins import provenance
from support import study

TRUCK = {"by": "china/truck-diesel-18t", "distance": "100 km"}


def said(content):
    return "".join(span.text.zh for span in spans(content))


@pytest.fixture(scope="module")
def bags(tmp_path_factory):
    resin = {"name": "树脂", "amount": "2 kg", "transport": [TRUCK, TRUCK | {"by": "china/rail"}]}
    processes = [
        {
            "id": "制袋",
            "stage": "production",
            "products": [{"name": "购物袋", "amount": "100 件"}],
            "inputs": [resin],
        },
        {"id": "树脂生产", "products": [{"name": "树脂", "amount": "1 kg"}], "impacts": {"co2e": 2}},
    ]
    unit = {"product": "购物袋", "amount": "1000 件"}
    return api.calculate(
        study(tmp_path_factory.mktemp("bags"), {"processes": processes}, functional_unit=unit)
    )


def test_a_chinese_unit_is_not_parted_from_the_words_after_it(bags):
    assert labels.functional_unit(bags).zh == "1000 件购物袋"
    assert cells.closed_up(Text.of("29.1 万吨 至 30.9 万吨")).zh == "29.1 万吨至 30.9 万吨"
    assert cells.closed_up(Text.of("29.1 t 至 30.9 t")).zh == "29.1 t 至 30.9 t"


def test_the_sensitivities_tell_legs_apart_and_list_a_suppliers_figure_once(bags):
    names = [said(row[0]) for row in sections.sensitivity(bags, least=0)[-1].rows]
    assert names == ["树脂（制袋）", "树脂运输第 1 段（制袋）", "树脂运输第 2 段（制袋）"]


def test_a_country_is_named_in_chinese(bags):
    assert "2019，中国" in said(provenance(bags.results.datasets["china/rail"].process))


@pytest.mark.parametrize(
    ("typed", "shown"),
    [
        ("≤ 5 kg CO2e/m3", "≤ 5 kg CO₂e/m³"),
        ("12 m2 和 3 Nm3", "12 m² 和 3 Nm³"),
        ("窑炉 · N2O", "窑炉 · N₂O"),
        ("plant-CO2.csv, line m3", "plant-CO2.csv, line m3"),
    ],
)
def test_units_and_formulas_in_words_are_typeset_but_names_are_not(typed, shown):
    assert cells.typeset(Text.of(typed)).zh == shown


def test_the_notes_of_the_built_in_methods_are_typeset():
    assert [note for name in method_ids() for note in method(name).notes if cells.typeset(note) != note] == []


def test_a_list_of_clauses_has_chinese_commas():
    assert cells.clause("table 1, A.9") == Text("表 1、A.9", "table 1, A.9")


def test_a_formula_may_wrap_between_its_terms_but_not_inside_brackets():
    (row,) = fromstring(mathml(r"E = a \left( 1 - b \right) + c", "block", wraps=True))
    assert ["".join(term.itertext()) for term in row] == ["E", "=a(1−b)", "+c"]
