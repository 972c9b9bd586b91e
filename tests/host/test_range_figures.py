"""What differs between a range's members besides its rows: a standard's figures, and scenarios' targets."""

import shutil

import pytest

from epdpress import api
from epdpress.host.editions import checked_edition
from epdpress.host.plugins import Host
from host.range_samples import KILN, MEMBERS, kilns
from publish.digital_samples import Files
from support import GWP, PROJECTS, write

PACKED = "model,site,output (t),co2 (kg),box (kg),carbon (%)\nA,N,1,2,0.1,10\nB,S,1,2,0.3,50\nC,S,2,2,0,40\n"
BURNT = {"fate": "incineration", "share": "100 %", "heat": "40 %", "burden_free": "illustrative"}
EPD = {
    "type": "cradle-to-gate-c-d-options",
    "inert": "yes",
    "modules": {"A1": {"zero": "illustrative"}, "A2": {"zero": "illustrative"}},
    "packaging": {"name": "box", "mass": "=box", "biogenic_carbon": "=carbon", "heating_value": "15 MJ/kg"},
    "feedstock_option": "B",
    "replaced_heat": "china/heat",
    "packaging_waste": [BURNT],
}


def boxes(folder, epd):
    head = {"standard": "en-15804", "methods": None, "epd": epd, "owner": {"name": "Works", "site": "{site}"}}
    return kilns(folder, PACKED, KILN.replace("production", "A3"), **head)


@pytest.fixture(scope="module")
def packed(tmp_path_factory):
    power = {"name": "power", "amount": "1 kWh", "from": "china/electricity-2024"}
    modules = EPD["modules"] | {"A5": {"inputs": [power]}}
    recycled = {
        "fate": "recycling",
        "share": "100 %",
        "burden_free": "illustrative",
        "replaces": "china/sand",
    }
    epd = EPD | {"modules": modules, "end_of_life": [recycled]}
    return api.calculate(boxes(tmp_path_factory.mktemp("packed"), epd))


def test_a_module_that_one_member_lacks_is_named_with_that_member(tmp_path):
    with pytest.raises(api.InputError, match="A / N declares A5 but C / S does not"):
        api.calculate(boxes(tmp_path, EPD))


def test_an_averages_figure_is_the_mean_of_the_products_not_the_product_of_the_means(packed):
    # (0.1 × 10 % + 0.3 × 50 % + 2 × 0) / 4. The mean mass times the mean content would be 0.035.
    assert packed.figures["carbon/packaging"].value == pytest.approx(0.04)
    assert packed.figures["uptake/packaging"].value == pytest.approx(0.04 * 44 / 12)


def test_a_member_without_a_stream_lowers_its_mean_mass_but_not_its_heating_value(packed):
    assert packed.figures["mass/packaging-1"].value == pytest.approx(0.1)
    assert packed.figures["heating-value/packaging-1"].value == pytest.approx(15)


def test_a_percentage_that_a_formula_gives_is_printed_as_one(packed):
    (box,) = packed.inputs.part.packaging
    assert (box.biogenic_carbon.value, box.biogenic_carbon.unit) == (pytest.approx(35), "%")


def test_an_averages_openepd_has_a_plant_for_each_site(packed):
    files = Files(checked_edition(packed, Host(), False))
    assert files.open["plants"] == [{"name": "N"}, {"name": "S"}]


def test_a_standard_of_one_plant_refuses_a_weighted_average_but_takes_the_worst_case(tmp_path):
    folder = shutil.copytree(PROJECTS / "green-pvc", tmp_path / "pvc")
    for name in ("epdpress.yaml", "background.yaml"):
        shutil.copy(PROJECTS / name, tmp_path)
    rows = [{"grade": "SG-5", "site": site, "output": "1 t"} for site in "NS"]
    members = {"key": ["grade", "site"], "rows": rows}
    for given in ({"average": {"weight": "output"}}, {"reports": {"per": "grade", "weight": "output"}}):
        write(folder / "range.yaml", {"range": {"members": members, **given}})
        with pytest.raises(api.InputError, match=r"range.yaml.*cannot give a weighted average"):
            api.calculate_range(folder)
    write(folder / "range.yaml", {"range": {"members": members, "average": {"declare": "worst-case"}}})
    assert api.calculate(folder).averaging.chosen == ("SG-5", "N")


def matrix(folder, table="name,unit,A,B\nCO2,kg,2,4\nCH4,kg,,0\n", **head):
    write(folder / "stack.csv", table)
    rows = '{table: stack.csv, amount: "{model}", blank: unused, to: air}'
    body = KILN.replace("[{name: CO2, to: air, amount: =co2}]", rows)
    return kilns(folder, "model,output (t),low\nA,1,1 kg\nB,3,3 kg\n", body, key=["model"], **head)


def test_a_scenario_takes_each_members_own_cell(tmp_path):
    folder = matrix(tmp_path, scenarios=[{"name": "Low", "set": {"kiln.CO2": "{low}"}}])
    (scenario,) = api.calculate(folder, analysis=True).analysis.scenarios
    assert scenario.totals[GWP].value == pytest.approx((1 + 3 * 3) / 4)


def test_a_target_that_only_some_members_have_applies_to_those(tmp_path):
    table = "name,unit,A,B\nCO2,kg,2,\nCH4,kg,,1\n"
    head = {
        "scenarios": [{"name": "Half", "scale": {"kiln.CO2": "50 %"}}],
        "uncertainty": {"draws": 100, "inputs": {"kiln.CO2": {"gsd": 1.2}}},
    }
    found = api.calculate(matrix(tmp_path, table, **head), analysis=True)
    saved = found.results.impacts[GWP].total.value - found.analysis.scenarios[0].totals[GWP].value
    assert (saved, found.analysis.simulation.inputs) == (pytest.approx(2 / 2 / 4), 1)


def test_a_target_that_no_member_has_is_refused(tmp_path):
    with pytest.raises(api.InputError, match=r"the study has no 'kiln\.N2O'"):
        api.calculate(matrix(tmp_path, scenarios=[{"name": "X", "remove": ["kiln.N2O"]}]), analysis=True)


def test_a_product_without_a_column_is_told_with_both_tables(tmp_path):
    with pytest.raises(api.InputError, match=r"members.csv:A3: stack.csv has no column 'B'; add that column"):
        api.calculate(matrix(tmp_path, "name,unit,A\nCO2,kg,2\n"))


@pytest.mark.parametrize(
    ("row", "count"), [("Maximum,north,1,1", 1), ("Maximum,,1,1", 0), ("# Maximum,north,1,1", 0)]
)
def test_a_member_that_is_taken_for_a_statistic_is_not_dropped_unseen(tmp_path, row, count):
    told = api.calculate_range(kilns(tmp_path, MEMBERS + row)).warnings
    assert ["is no member" in warning.what.en for warning in told] == [True] * count


METERS = """
processes:
  - id: recipe
    stage: production
    products: [{name: p, amount: 1 kg}]
    inputs: [{name: cement, amount: 1 kg, from: china/cement}, {name: "{model}", amount: 1 kg, from: plant}]
  - id: plant
    stage: production
    allocation: mass
    products: [{name: A, amount: 500 t}, {name: B, amount: 500 t}]
    inputs: [{name: %s, amount: 1 t, from: china/%s}]
"""


@pytest.mark.parametrize(
    ("row", "rules"),
    [(("diesel", "combustion-diesel"), []), (("sand", "sand"), ["mass-source", "footprint-mass-low"])],
)
def test_a_plant_that_shares_out_its_fuel_alone_needs_no_mass_behind_its_products(tmp_path, row, rules):
    found = api.calculate(kilns(tmp_path, body=METERS % row))
    assert [finding.rule for finding in found.validation.findings] == rules
