"""What the person who signs a report would stumble over."""

from xml.etree.ElementTree import fromstring

import pytest

from epdpress import api
from epdpress.host.editions import edition
from epdpress.host.plugins import Host
from epdpress.library.methods import method, method_ids
from epdpress.model.text import Text
from epdpress.publish.columns import spans
from epdpress.publish.escape import mathml
from epdpress.report import cells, labels, sections
from epdpress.report.origins import provenance
from support import study, write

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


def made(name, product, **more):
    return {"id": name, "products": [{"name": product, "amount": "1 kg"}], **more}


def test_a_process_without_a_name_is_called_after_its_product_in_chinese(tmp_path):
    rows = [{"name": "水泥", "amount": "1 kg", "from": name} for name in ("cement-a", "cement-b")]
    suppliers = [made(row["from"], "水泥", impacts={"co2e": 1}) for row in rows]
    processes = [made("mixer", "p", stage="production", inputs=rows), *suppliers]
    found = api.calculate(study(tmp_path, {"processes": processes}))
    assert labels.process(found, "cement-a") == Text("水泥生产", "cement-a")
    assert labels.process(found, "mixer") == Text.of("mixer")
    assert [warning.cure.en for warning in found.warnings] == ["give 'cement-b' a name"]


def test_evidence_is_called_as_the_study_names_it_and_a_misspelt_file_gets_a_warning(tmp_path):
    write(tmp_path / "proof" / "meters.txt", "Readings")
    emitting = made("kiln", "p", stage="production", evidence="proof/meters.txt")
    emitting["emissions"] = [{"name": "CO2", "to": "air", "amount": "1 kg"}]
    names = {"meters.txt": {"zh": "计量记录", "en": "Meters"}, "meter.csv": "x"}
    found = api.calculate(study(tmp_path, {"processes": [emitting]}, file_names=names))
    shown = {document.id: repr(document) for document in edition(found, Host(), True).documents}
    assert "zh='计量记录'" in shown["lca-report"] and "zh='meters.txt'" not in shown["lca-report"]
    assert "计量记录（meters.txt）" in shown["conformity"]
    assert ["meter.csv" in warning.what.en for warning in found.warnings] == [True]
    assert "计量记录" not in repr(edition(found, Host(), False).documents)


def test_a_row_that_a_scenario_adds_names_its_provider(bags):
    row = {"name": "电力", "amount": "1 kWh", "from": "china/electricity-2024"}
    (edit,) = api.edits(bags.inputs, api.Changes(add={"processes.制袋.inputs": [row]}))
    assert edit.after.zh == "电力，1 kWh，全国平均电力碳足迹（2024 年）"


@pytest.mark.parametrize(("amount", "shown"), [("1e-14 kg", 1e-14), ("1e-16 kg", 0)])
def test_a_stage_that_is_lost_in_the_last_digit_of_the_total_reads_as_zero(tmp_path, amount, shown):
    rows = [{"name": "CO2", "to": "air", "amount": "1 kg"}]
    rows.append(rows[0] | {"amount": amount, "stage": "use"})
    found = api.calculate(
        study(tmp_path, {"processes": [made("kiln", "p", stage="production", emissions=rows)]})
    )
    assert found.headline.stages["use"].value == pytest.approx(shown, abs=0)
