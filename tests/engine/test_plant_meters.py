"""A plant's meters, shared out among its tiles. Every figure is worked by hand."""

import pytest

from epdpress import api
from support import GWP, problems, study, write

# By mass 2,000 + 6,000 + 2,000 kg, by area 100 + 300 + 200 m2, by firing time 100 + 150 + 50 h.
PLANT = """
    processes:
      - id: plant
        stage: A3
        allocation: mass
        products:
          - {name: a, amount: 100 m2, tags: polished, properties: {mass: 20 kg/m2, firing_time: 60 min/m2}}
          - {name: b, amount: 300 m2, tags: polished, properties: {质量: 20 kg/m2, firing_time: 0.5 h/m2}}
          - {name: c, amount: 200 m2, properties: {mass: 10 kg/m2, Firing time: 15 min/m2}}
        inputs:
          - {name: clay, amount: 10 t, tags: materials, transport: {by: lorry, distance: 100 km}}
          - {name: power, amount: 800 kWh, allocation: area, among: polished, tags: [energy, polishing]}
        emissions:
          - {name: CO2, amount: 3 t, to: air, origin: fossil, allocation: firing_time, tags: energy}
          - {name: CO2, amount: 500 kg, to: air, origin: fossil}
      - {id: pit, products: [{name: clay, amount: 1 kg}], impacts: {co2e: 0.1}}
      - {id: grid, products: [{name: power, amount: 1 kWh}], impacts: {co2e: 0.5}}
      - {id: lorry, products: [{name: freight, amount: 1 tkm}], impacts: {co2e: 0.1}}
"""
# For 1 m2 of a: clay 2 and its transport 0.2, power 1, firing 10, and the rest 1.
TOTALS = {"a": 14.2, "b": 9.2, "c": 4.1}


def tile(folder, name="a", plant=PLANT, amount="1 m2", **head):
    return study(folder, plant, functional_unit={"product": name, "amount": amount}, **head)


def total(folder):
    return api.calculate(folder).results.impacts[GWP].total.value


def told(folder):
    return [warning.what.en for warning in api.calculate(folder).warnings]


@pytest.mark.parametrize("name", TOTALS)
def test_each_row_is_shared_by_its_own_basis_among_its_own_set(tmp_path, name):
    assert total(tile(tmp_path, name)) == pytest.approx(TOTALS[name])
    assert told(tmp_path) == []


def test_the_products_carry_all_that_the_meters_show():
    assert 100 * TOTALS["a"] + 300 * TOTALS["b"] + 200 * TOTALS["c"] == pytest.approx(1100 + 400 + 3500)


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("among: polished", "among: [a, c]", 13.2 + 4 / 3),
        ("among: polished", "among: [polished, a]", 14.2),
        ("among: polished", "among: 全部", 13.2 + 2 / 3),
        ("allocation: area, among: polished", "among: a", 13.2 + 4),
        ("allocation: area, among: polished", "among: [a, c]", 13.2 + 2),
        ("allocation: area, among: polished", "allocation: {a: 10 %, c: 90 %}", 13.2 + 0.4),
        ("allocation: mass", "allocation: 按面积分配", 11 + 1600 / 600),
        ("allocation: mass", "allocation: {a: 50 %, b: 25 %, c: 25 %}", 11 + 8),
        ("to: air, origin: fossil}", "to: air, origin: fossil, among: c}", 13.2),
        ("100 km}}", "100 km}, among: [a, c]}", 12 + 5.5),
    ],
)
def test_other_ways_to_share(tmp_path, old, new, expected):
    assert total(tile(tmp_path, plant=PLANT.replace(old, new))) == pytest.approx(expected)


def test_a_process_needs_no_rule_if_each_row_has_one(tmp_path):
    plant = PLANT.replace("        allocation: mass\n", "").replace("10 t,", "10 t, allocation: mass,")
    assert problems(tile(tmp_path, plant=plant))[0].startswith("rows.yaml:13: 'plant' has several products")
    plant = plant.replace("500 kg,", "500 kg, allocation: mass,")
    assert total(tile(tmp_path, plant=plant)) == pytest.approx(14.2)


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        (
            "among: polished",
            "among: polishd",
            "11: no product of 'plant' is named or tagged",
        ),
        ("among: polished", "among: []", "11: among is empty"),
        ("allocation: area", "allocation: aera", "11: unknown basis of allocation 'aera'; did you mean area"),
        ("allocation: area", "allocation: volume", "6: 'a' cannot take part in an allocation by volume"),
        ("allocation: area", "allocation: {a: 100 %}", "has both stated shares and among"),
        ("allocation: area, among: polished", "allocation: {a: 99 %}", "add up to 99 %"),
        (", Firing time: 15 min/m2", "", "8: 'c' cannot take part in an allocation by firing_time"),
        ("15 min/m2", "50 h", "give it properties.firing_time for one m2 of it"),
        ("15 min/m2", "50 h/a", "give it properties.firing_time for one m2 of it"),
        ("15 min/m2", "15 kg/m2", "'c' is weighed in kg, but 'a' in h"),
        ("15 min/m2", "-15 min/m2", "must not be less than 0"),
        ("10 kg/m2", "10 kg", "8: '10 kg' is no 'mass' for one m2 of the product; give it in kg/m2"),
        ("10 kg/m2", "0 kg/m2", "above zero"),
        ("10 kg/m2", "10 kg/m2, 重量: 9 kg/m2", "'重量' means the same as 'mass'"),
        ("10 kg/m2", "10 kg/m2, area: 2", "is counted in m2 already"),
        ("200 m2,", "200 m2, among: a,", "unknown key 'among'"),
    ],
)
def test_a_slip_is_refused(tmp_path, old, new, said):
    assert said in problems(tile(tmp_path, plant=PLANT.replace(old, new)))[0]


def test_a_product_that_carries_no_row_is_no_silent_zero(tmp_path):
    plant = """
        processes:
          - id: plant
            products: [{name: a, amount: 1 m2}, {name: b, amount: 1 m2}]
            emissions: [{name: CO2, amount: 1 kg, to: air, origin: fossil, among: b}]
    """
    assert told(tile(tmp_path, plant=plant)) == ["no row of 'plant' is shared with 'a', so it has no burden"]


def test_a_mass_property_serves_rows_legs_and_the_functional_unit(tmp_path):
    assert total(tile(tmp_path, amount="1 t")) == pytest.approx(50 * 14.2)
    laying = """
      - id: laying
        stage: A5
        products: [{name: floor, amount: 1 m2}]
        inputs: [{name: a, amount: 2 m2, transport: {by: lorry, distance: 500 km}}, {name: c, amount: 30 kg}]
    """
    assert total(tile(tmp_path, "floor", PLANT + laying)) == pytest.approx(2 * 14.2 + 2 + 3 * 4.1)


@pytest.mark.parametrize(("clay", "found"), [("10 t", False), ("5 t", True)])
def test_a_mass_property_enters_the_mass_balance(tmp_path, clay, found):
    findings = api.calculate(tile(tmp_path, plant=PLANT.replace("10 t", clay))).validation.findings
    assert ("mass-balance" in [finding.rule for finding in findings]) is found


def test_sensitivities_follow_each_rows_share(tmp_path):
    rows = api.calculate(tile(tmp_path)).results.rows
    slopes = {row.name.en: row.sensitivities[GWP] for row in rows if row.process == "plant"}
    # Each row's part of the result (3.2 by mass, 1 by area, 10 by time), times that product's share of it.
    shares = {"a": (0.2, 0.25, 1 / 3), "b": (0.6, 0.75, 1 / 2), "c": (0.2, 0, 1 / 6)}
    for name, (mass, area, time) in shares.items():
        assert slopes[name] == pytest.approx(-(3.2 * mass + area + 10 * time))
    assert slopes["power"] == pytest.approx(1)


def test_results_by_tag(tmp_path):
    impact = api.calculate(tile(tmp_path)).results.impacts[GWP]
    by_tag = {tag.en: result.value for tag, result in impact.tags.items()}
    assert by_tag == pytest.approx({"materials": 2.2, "energy": 11, "polishing": 1})
    assert impact.untagged.value == pytest.approx(1)


def test_a_tag_counts_its_supply_chain_once(tmp_path):
    laying = """
      - id: laying
        stage: A5
        products: [{name: floor, amount: 1 m2}]
        inputs: [{name: a, amount: 1 m2, tags: {zh: 材料, en: Materials}}, {name: c, amount: 1 m2}]
    """
    impact = api.calculate(tile(tmp_path, "floor", PLANT + laying)).results.impacts[GWP]
    by_tag = {tag.zh: result.value for tag, result in impact.tags.items()}
    assert by_tag == pytest.approx({"材料": 14.2 + 1.1, "energy": 11 + 2.5, "polishing": 1})
    assert impact.untagged.value == pytest.approx(0.5)


def test_a_plant_of_many_products_lists_the_others_in_one_row(tmp_path):
    more = "".join(
        f"          - {{name: t{n}, amount: 50 m2, properties: {{mass: 10 kg/m2, firing_time: 0.3 h/m2}}}}\n"
        for n in range(20)
    )
    plant = PLANT.replace("        inputs:\n", more + "        inputs:\n").replace("10 t", "20 t")
    results = api.calculate(tile(tmp_path, plant=plant)).results
    assert results.impacts[GWP].total.value == pytest.approx(2.2 + 1 + 5 + 0.5)
    own, others = (row for row in results.rows if (row.process, row.kind) == ("plant", "product"))
    assert (own.name.en, others.name.en, str(others.amount)) == ("a", "Other products (22)", "1500 m2")
    assert others.mass.to("t") == pytest.approx(18)
    assert own.sensitivities[GWP] + others.sensitivities[GWP] == pytest.approx(-8.7)


def test_spreadsheets_give_properties_sets_and_tags(tmp_path):
    write(
        tmp_path / "products.csv",
        """
        名称,产量,单位,单位质量（kg/m2）,属性.烧成时间（min/m2）,属性.难度,标签
        a,100,m2,20,60,1,抛光、大板
        b,300,m2,20,30,2,抛光
        c,200,m2,10,15,1.5,
        """,
    )
    write(
        tmp_path / "flue.csv",
        """
        名称,数量,单位,分配方法,分配范围,标签
        CO2,400,kg,面积,抛光,能源；抛光
        CO2,3000,kg,烧成时间,,能源
        CO2,1000,kg,难度,全部,
        CO2,500,kg,,,无
        """,
    )
    plant = """
        processes:
          - id: plant
            allocation: 质量
            products: {table: products.csv}
            emissions: {table: flue.csv, to: air, origin: fossil}
    """
    impact = api.calculate(tile(tmp_path, plant=plant)).results.impacts[GWP]
    assert impact.total.value == pytest.approx(1 + 10 + 1 + 1)
    assert {tag.zh: part.value for tag, part in impact.tags.items()} == pytest.approx({"能源": 11, "抛光": 1})


@pytest.mark.parametrize(
    ("tag", "warned"),
    [
        ("polishd", True),
        ("polished/large", True),
        ("polished 大板", True),
        ("not polished", False),
        ("unpolished", False),
        ("glazed", False),
    ],
)
def test_a_products_misspelt_tag_is_pointed_out(tmp_path, tag, warned):
    plant = PLANT.replace("200 m2,", f"200 m2, tags: {tag},")
    assert told(tile(tmp_path, plant=plant)) == [f"no row's among names the tag '{tag}'"][:warned]


@pytest.mark.parametrize(("name", "count"), [("a", 1), ("c", 0)])
def test_a_row_is_cut_off_only_for_the_products_that_carry_it(tmp_path, name, count):
    plant = PLANT.replace("among: polished", "among: polished, cut_off: slight")
    assert len(api.calculate(tile(tmp_path, name, plant)).results.cut_offs) == count


def test_a_library_shares_its_rows_in_the_same_way(tmp_path):
    write(tmp_path / "epdpress.yaml", "libraries: tiles.yaml")
    write(tmp_path / "tiles.yaml", "    format: 1\n    id: tiles\n    version: 1\n    title: Tiles" + PLANT)
    laying = """
        processes:
          - id: laying
            products: [{name: floor, amount: 1 m2}]
            inputs: [{name: b, amount: 40 kg, from: tiles/plant}]
    """
    assert total(tile(tmp_path / "floor", "floor", laying)) == pytest.approx(2 * TOTALS["b"])


@pytest.mark.parametrize(
    ("header", "columns"),
    [
        ("mass (kg/m2)", "{mass: properties.mass}"),
        ("mass (kg/m2)", "{mass (kg/m2): properties.mass}"),
        ("坯重（kg/m²）", "{坯重: properties.质量}"),
        ("properties.mass [kg/m2]", "{}"),
        ("properties.mass in kg/m2", "{}"),
        ("mass (kg/m2)", "{}"),
        ("质量（kg/m2）", "{}"),
    ],
)
def test_a_propertys_unit_may_stand_in_its_header(tmp_path, header, columns):
    write(tmp_path / "products.csv", f"name,amount (m2),{header}\na,1,30\nb,1,10\n")
    plant = f"""
        processes:
          - id: plant
            allocation: mass
            products: {{table: products.csv, columns: {columns}}}
            emissions: [{{name: CO2, amount: 4 kg, to: air}}]
    """
    assert total(tile(tmp_path, plant=plant)) == pytest.approx(3)
