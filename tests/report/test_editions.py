"""What documents say, and what they keep to themselves."""

import pytest

from epdpress import api
from epdpress.host.editions import edition
from epdpress.host.plugins import Host
from epdpress.inputs.repository import find_studies
from epdpress.library.flows import substances
from epdpress.model.impact import Flow
from epdpress.report import cells, finish, labels, sections
from epdpress.report.summary import conformity_page
from epdpress.report.trails import trails
from support import PROJECTS, example, study, write

HOST = Host()
SECRETS = [
    "Zyx Supplies",
    "Additive Qwv",
    "4817",
    "7391",
    "2963",
    "invoice-9921",
    "Ledger Jkl",
    "no data Mnb",
]
RECIPE = """
processes:
  - id: mixer
    stage: production
    allocation: economic
    products:
      - {name: p, amount: 7391 kg, price: 2963 CNY/kg}
      - {name: side, amount: 10 kg, price: 1 CNY/kg}
    inputs:
      - {name: Additive Qwv, amount: 4817 kg, from: Zyx Supplies, stage: upstream,
         source: Ledger Jkl, evidence: invoice-9921.txt}
      - {name: Additive Qwv 2, amount: 1 kg, cut_off: no data Mnb}
    emissions: [{name: CO2, to: air, amount: 12 kg}]
  - {id: Zyx Supplies, products: [{name: Additive Qwv, amount: 1 kg}], impacts: {co2e: 1.7}}
"""
VERIFIED = {"verifier": "A", "organisation": "B", "date": "2026-11-02", "kind": "external"}


def everything(folder, confidential=False):
    found = edition(api.calculate(folder), HOST, confidential)
    return repr((found.entry, found.documents, found.notices, found.files)), found


def test_results_only_is_the_default_and_keeps_the_recipe(tmp_path):
    write(tmp_path / "invoice-9921.txt", "secret")
    study(tmp_path, RECIPE, methods=["ipcc-2021", "cml"])
    text, public = everything(tmp_path)
    assert [secret for secret in SECRETS if secret in text] == []
    assert "rows.yaml" not in text
    assert list(public.files) == ["results.json"]
    assert "1.11" in text  # (4817 × 1.7 + 12) / 7391

    text, full = everything(tmp_path, confidential=True)
    assert [secret for secret in SECRETS if secret not in text] == []
    assert "Confidential" in full.notices[0].content.en
    text, opened = everything(study(tmp_path, RECIPE, disclosure="open"))
    assert [secret for secret in SECRETS if secret not in text] == []
    assert not opened.confidential


def test_a_steam_plant_publishes_what_the_pcr_orders_and_no_more(tmp_path):
    changes = {
        "disclosure": "results-only",
        "steam.auxiliaries.0": {"name": "Additive Qwv", "amount": "4817 t", "from": "Zyx Supplies"},
        "processes": [
            {"id": "Zyx Supplies", "products": [{"name": "x", "amount": "1 t"}], "impacts": {"co2e": 1}}
        ],
        "steam.allocation": {
            "method": "economic",
            "steam_price": "296.3 CNY/t",
            "electricity_price": "0.7391 CNY/kWh",
        },
    }
    text, found = everything(example("waste-steam", tmp_path, changes))
    hidden = [*SECRETS[:4], "296.3", "365000", "36.5", "28800", "Cement", "Weighbridge", ".csv", "0.572"]
    assert [secret for secret in hidden if secret in text] == []
    assert [
        shown for shown in ("42.9 %", "0.452", "106 kg/t", "2.28 %", "Food waste") if shown not in text
    ] == []
    assert list(found.files) == ["results.json", "declaration.json", "plant.png"]


@pytest.mark.parametrize("folder", find_studies(PROJECTS), ids=lambda folder: folder.name)
def test_every_link_of_an_example_has_its_target_and_every_anchor_is_unique(folder):
    found = api.calculate(folder)
    documents = [
        *HOST.ask(found.inputs.standard, "epdpress_documents", None, assessment=found, documents={}),
        conformity_page(found),
        trails(found),
    ]
    targets = [target for document in documents for target in finish.targets(document)]
    assert len(set(targets)) == len(targets)
    for document in documents:
        assert finish.linked(document, targets, lambda name: name) == document


def test_the_steam_declaration_has_35_indicators_and_marks_an_undeclared_stage(tmp_path):
    _, found = everything(example("waste-steam", tmp_path, {"steam.network": None}))
    epd = next(document for document in found.documents if document.id == "epd")
    tables = [b for b in epd.blocks if isinstance(b, api.blocks.Table) and b.header[-1] == api.labels.TOTAL]
    assert [len(table.rows) for table in tables] == [11, 6, 10, 8]
    assert {row[4] for table in tables for row in table.rows} == {cells.MND}
    assert "Disclaimer" in repr(epd)


@pytest.mark.parametrize(
    ("changes", "verified"),
    [
        ({}, False),
        ({"verification": VERIFIED}, True),
        ({"verification": VERIFIED, "illustrative": "yes"}, False),
        ({"verification": VERIFIED, "lca.goal": None}, False),
    ],
)
def test_only_a_sound_study_with_a_record_is_called_verified(tmp_path, changes, verified):
    real = {f"processes.{n}.illustrative": "no" for n in (1, 2, 3)}
    text, _ = everything(example("pvc-ethylene", tmp_path, real | changes))
    assert ("en='Verified'" in text) == verified


def test_one_illustrative_data_set_marks_every_page():
    _, found = everything(PROJECTS / "pvc-ethylene")
    assert found.entry.illustrative
    assert any("Illustrative" in notice.content.en for notice in found.notices)


@pytest.mark.parametrize(
    ("value", "shown"), [(1.3685, "1.37 t/t"), (1.40004, "1.40004 t/t"), (1.39996, "1.39996 t/t")]
)
def test_a_value_near_its_limit_shows_which_side_it_is_on(value, shown):
    rule = api.Requirement(id="r", clause="1", title="Rule", limit=api.Limit(at_most="1.4 t/t"))
    (table,) = sections.conformity(None, [rule.measured(api.Quantity(value, "t/t", figure="f"))])
    assert table.rows[0][2].text.en == shown


def test_units_are_typeset_in_each_language():
    assert cells.unit("kg CO2 eq") == api.Text.of("kg CO₂ eq")
    assert cells.unit("万立方米") == api.Text("万立方米", "×10⁴ m³")
    assert cells.unit("元/吨") == api.Text("元/吨", "CNY/t")
    assert cells.result(api.Result(1.2, "partial")).text.en == "1.20*"
    assert cells.result(api.Result(0, "not-assessed")).text == api.Text("未评估", "INA")


def test_a_resource_is_not_called_one_twice():
    named = labels.flow(Flow(substances()["copper-in-ground"], "resource"))
    assert (named.zh, named.en) == ("铜（资源）", "Copper, in ground (resource)")
