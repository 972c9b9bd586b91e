"""A key that is accepted and then has no effect gets a warning, and sound data get none."""

import pytest

from epdpress import api
from support import GWP, study, write

KILN = """
    processes:
      - id: kiln
        products: [{name: p, amount: 1 kg}]
        inputs:
          - {name: coal, amount: 1 kg, from: shared/mine}
          - {name: oil, amount: 1 g, cut_off: slight}
        emissions: [{name: CO2, amount: 1 kg, to: air, origin: fossil}]
"""
LIBRARY = """
    format: 1
    id: shared
    version: 1
    title: Shared
    processes:
      - id: mine
        products: [{name: coal, amount: 1 kg}]
        inputs:
          - name: power
            amount: 1 kWh
            transport: {by: lorry, distance: 1 km, mass: 1 t}
        emissions: [{name: CO2, amount: 0.1 kg, to: air, origin: fossil}]
      - {id: grid, products: [{name: power, amount: 1 kWh}], impacts: {co2e: 0.1}}
      - {id: lorry, products: [{name: freight, amount: 1 tkm}], impacts: {co2e: 0.1}}
"""


def calculated(folder, kiln=KILN, library=LIBRARY, **head):
    write(folder / "epdpress.yaml", "libraries: shared.yaml")
    write(folder / "shared.yaml", library)
    return api.calculate(study(folder / "p", kiln, **head))


def told(*given, **head):
    return [f"{w.at}: {w.what.en}" for w in calculated(*given, **head).warnings]


def test_sound_data_stay_quiet(tmp_path):
    assert told(tmp_path) == []


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("- id: mine", "- id: mine\n        stage: A1", "7: 'stage' is ignored, since a library's data set"),
        ("amount: 1 kWh\n", "amount: 1 kWh\n            stage: A1\n", "11: 'stage' is ignored"),
        ("mass: 1 t", "mass: 1 t, stage: A2", "11: 'stage' is ignored"),
        (
            "1 t}\n        emissions: [{",
            "1 t, stage: A2}\n        emissions: [{stage: A1, ",
            "here and in 1 more",
        ),
        ("amount: 1 kWh\n", "amount: 1 kWh\n            rollup: yes\n", "11: 'rollup' is ignored"),
        ("origin: fossil", "origin: fossil, tags: flue", "12: 'tags' is ignored"),
        ("- id: mine", "- id: mine\n        evidence: bill.pdf", "7: 'evidence' is ignored"),
        ("- id: mine", "- id: mine\n        allocation: mass", "7: 'allocation' is ignored"),
    ],
)
def test_in_a_library(tmp_path, old, new, said):
    found = calculated(tmp_path, library=LIBRARY.replace(old, new))
    (warning,) = found.warnings
    assert warning.at.file == "shared.yaml" and said in f"{warning.at}: {warning.what.en}"
    assert found.results.impacts[GWP].total.value == pytest.approx(1.3)


@pytest.mark.parametrize(
    ("old", "new", "key"),
    [
        ("- id: kiln", "- id: kiln\n        allocation: mass", "allocation"),
        ("- id: kiln", "- id: kiln\n        allocation_reason: By mass.", "allocation_reason"),
        ("- id: kiln", "- id: kiln\n        burden_free: It is waste.", "burden_free"),
        ("origin: fossil", "origin: fossil, allocation: mass", "allocation"),
        ("p, amount: 1 kg", "p, amount: 1 kg, price: 1 CNY/kg", "price"),
        ("p, amount: 1 kg", "p, amount: 1 kg, stage: A3", "stage"),
        ("p, amount: 1 kg", "p, amount: 1 kg, tags: tiles", "tags"),
        ("shared/mine", "shared/mine, estimated_share: 1 %", "estimated_share"),
        ("slight", "slight, rollup: yes", "rollup"),
    ],
)
def test_in_a_study(tmp_path, old, new, key):
    (warning,) = told(tmp_path, KILN.replace(old, new))
    assert warning.startswith("rows.yaml:") and f"'{key}' is ignored" in warning


def test_prices_beside_another_rule_are_sound(tmp_path):
    both = "[{name: p, amount: 1 kg, price: 1 CNY/kg}, {name: q, amount: 1 kg, price: 2 CNY/kg, tags: x}]"
    assert (
        told(tmp_path, KILN.replace("[{name: p, amount: 1 kg}]", both + "\n        allocation: mass")) == []
    )


@pytest.mark.parametrize(
    ("stages", "warned"), [(("A1", "A2"), True), (("A1", ""), False), (("A1", "A3"), False)]
)
def test_a_tables_default_that_no_row_takes(tmp_path, stages, warned):
    write(tmp_path / "p/flue.csv", "name,amount,stage\nCO2,1 kg,{}\nCH4,1 g,{}\n".format(*stages))
    table = "{table: flue.csv, stage: A3, to: air, origin: fossil}"
    found = told(tmp_path, KILN.replace("[{name: CO2, amount: 1 kg, to: air, origin: fossil}]", table))
    assert found == ["rows.yaml:7: 'stage' is ignored, since each row of the table has its own"][:warned]


def test_weights_overrule_no_weighting(tmp_path):
    own = {"method": "ipcc-2021", "references": {"gwp100": 1}, "weights": {"gwp100": 1}, "source": "Ours"}
    assert told(tmp_path, normalization=own) == []
    assert "'weighting' is ignored" in told(tmp_path, normalization=own | {"weighting": "no"})[0]


def test_a_librarys_evidence_is_linked_nowhere(tmp_path):
    found = calculated(tmp_path, library=LIBRARY.replace("- id: mine", "- id: mine\n        evidence: a.pdf"))
    assert found.results.datasets["shared/mine"].process.evidence == ()


def test_a_library_with_a_table_is_pointed_to_include(tmp_path):
    with pytest.raises(api.InputError, match=r"a library cannot read a spreadsheet; .* with include"):
        calculated(
            tmp_path, library=LIBRARY.replace("- id: mine", "- id: mine\n        wastes: {table: a.csv}")
        )
