"""A range's members, reports and average, against figures worked by hand."""

import json

import pytest
import yaml
from openpyxl import load_workbook

from epdpress import api
from epdpress.host.editions import edition
from epdpress.host.plugins import Host
from host.range_samples import (
    EPD,
    FOOTPRINTS,
    KILN,
    MATERIALS,
    MEMBERS,
    METERS,
    PLANT,
    PLANTS,
    kilns,
    meter,
    output,
    tile,
    tile_maker,
)
from manual.reader import blocks
from publish.release_samples import site
from support import GWP, ROOT, run, study, write

CFP = "gbt-24067/gwp-total"


def total(assessment, indicator=GWP):
    return assessment.results.impacts[indicator].total.value


def errors(folder):
    with pytest.raises(api.InputError) as caught:
        list(api.calculate_range(folder))
    return [f"{p.at}: {p.what.en}; {p.cure.en}" for p in caught.value.problems]


def warnings(folder):
    return [f"{w.at}: {w.what.en}" for w in api.calculate_range(folder).warnings]


def test_reports_and_the_average_weigh_their_members_by_output(tmp_path):
    found = api.calculate_range(kilns(tmp_path))
    assert {key: total(one) for key, one in found.members.items()} == {
        ("A", "north"): 2,
        ("A", "south"): 4,
        ("B", "north"): 10,
    }
    assert {name: total(one) for name, one in found.reports.items()} == pytest.approx({"A": 3.5, "B": 10})
    assert total(found.average) == total(api.calculate(tmp_path)) == pytest.approx(4.8)
    assert found.warnings == ()


def test_the_manuals_range_is_the_one_worked_here(tmp_path):
    ((_, text),) = blocks(ROOT / "docs/ranges.md")
    found = api.calculate_range(kilns(tmp_path, **yaml.safe_load(text)))
    assert (found.reports["A"].study.report.number, total(found.average)) == (
        "CFP-2025-A",
        pytest.approx(4.8),
    )


def test_each_report_has_its_own_title_model_and_number(tmp_path):
    found = api.calculate_range(kilns(tmp_path, owner={"name": "Works", "site": "{site}"}))
    told = [
        (one.study.title.en, one.study.product.model.en, one.study.report.number, one.study.owner.site.en)
        for _, one in found
    ]
    assert told == [
        ("Brick A, B", "A, B", None, "north, south"),
        ("Brick A", "A", "R-A", "north, south"),
        ("Brick B", "B", "R-B", "north"),
    ]


def test_an_average_of_one_product_names_its_sites(tmp_path):
    members = "site,name,output (t),co2 (kg)\nN,North works,1,2\nS,South works,1,4\n"
    head = {
        "title": "Brick",
        "product": {},
        "owner": {"site": "{name}"},
        "given": {"average": {"weight": "output"}},
    }
    said, facts, *_ = api.sections.averaging(api.calculate(kilns(tmp_path, members, key=["site"], **head)))
    assert "the average of 2 sites" in said.content.en
    assert [text.en for text in facts.rows[0]] == ["The sites covered", "North works, South works"]


def test_the_variation_is_of_each_products_and_each_sites_weighted_result(tmp_path):
    # Products 3.5 and 10, sites 6 and 4, against 4.8.
    facts = api.sections.averaging(api.calculate(kilns(tmp_path)))[1]
    assert [value.text.en for _, value in facts.rows[2:]] == ["-27 % to +108 %", "-17 % to +25 %"]


@pytest.mark.parametrize(
    ("average", "chosen", "result"),
    [
        ({"declare": "worst-case"}, ("B", "north"), 10),
        ({"declare": "representative", "weight": "output"}, ("A", "south"), 4),
        ({"declare": "representative", "member": ["A", "north"]}, ("A", "north"), 2),
    ],
)
def test_one_member_may_stand_for_the_range(tmp_path, average, chosen, result):
    found = api.calculate(kilns(tmp_path, given={"average": average | {"title": "All bricks"}}))
    assert (found.averaging.chosen, total(found), found.study.title.en) == (chosen, result, "All bricks")


def test_an_averages_row_is_the_weighted_sum_and_leads_to_each_members_cell(tmp_path):
    (row,) = (row for row in api.calculate(kilns(tmp_path)).results.rows if row.kind == "emission")
    cells = [str(cell.at) for _, own in row.amount.uses for _, cell in own.uses]
    assert (row.scaled.value, cells) == (pytest.approx(4.8), [f"members.csv:D{n}" for n in (2, 3, 4)])


def test_a_supplier_that_serves_two_stages_keeps_each_stages_average(tmp_path):
    # The supplier's factor and the stage that draws most on it both differ between the members.
    body = """
    processes:
      - id: kiln
        stage: production
        products: [{name: p, amount: 1 kg}]
        inputs: [{name: fuel, amount: =early, stage: upstream}, {name: fuel, amount: 1 kg}]
      - id: well
        coverage: all
        products: [{name: fuel, amount: 1 kg}]
        emissions: [{name: CO2, to: air, amount: =co2}]
    """
    members = "model,output (t),co2 (kg),early (kg)\nA,1,2,3\nB,1,6,1\n"
    impact = api.calculate(kilns(tmp_path, members, body, key=["model"])).results.impacts[GWP]
    assert {name: part.value for name, part in impact.stages.items()} == pytest.approx(
        {"upstream": 6, "production": 4}
    )


def test_a_scenario_and_the_monte_carlo_pass_through_the_members_of_an_average(tmp_path):
    body = KILN.replace("=co2", "=with_loss")
    head = {
        "parameters": {"loss": "100 %", "with_loss": "=co2 * loss"},
        "scenarios": [{"name": "Half", "set": {"loss": "50 %"}}],
        "uncertainty": {
            "draws": 4000,
            "inputs": {"loss": {"distribution": "uniform", "min": "90 %", "max": "110 %"}},
        },
    }
    analysis = api.calculate(kilns(tmp_path, body=body, **head), analysis=True).analysis
    assert analysis.scenarios[0].totals[GWP].value == pytest.approx(2.4)
    # One parameter for all members: a uniform 4.8 ± 0.48 has a standard deviation of 0.48 / √3.
    assert analysis.simulation.inputs == 1
    assert analysis.simulation.spreads[GWP].sd == pytest.approx(0.48 / 3**0.5, rel=0.03)


def test_an_average_meets_a_requirement_only_if_each_member_does(tmp_path):
    members = "model,output (t),co2 (kg),source\nA,1,2,a meter\nB,1,3,\n"
    body = KILN.replace("amount: =co2", 'amount: =co2, source: "{source}"').replace(
        "amount: 1 kg", "amount: 1 kg, source: log"
    )
    found = api.calculate_range(kilns(tmp_path, members, body, key=["model"]))
    a, b, both = ({c.id: c for c in one.checks} for one in (*found.members.values(), found.average))
    (name,) = (name for name in a if a[name].status != b[name].status)
    assert (a[name].status, both[name].status) == ("pass", b[name].status)


def test_members_may_be_typed_in_yaml_and_include_their_own_plant(tmp_path):
    for plant, amount in (("north", "2 kg"), ("south", "4 kg")):
        write(tmp_path / f"plants/{plant}.yaml", KILN.replace("=co2", amount))
    rows = [{"site": "north", "output": "1 t"}, {"site": "south", "output": "3000 kg"}]
    given = {"members": {"key": "site", "rows": rows}, "average": {"weight": "output"}}
    found = api.calculate(study(tmp_path, range=given, include="plants/{site}.yaml"))
    assert total(found) == pytest.approx(3.5)
    assert list(found.inputs.included) == ["plants/north.yaml", "plants/south.yaml"]


def test_doubled_braces_are_plain_ones_and_a_cells_braces_stay_text(tmp_path):
    members = MEMBERS.replace("B,", "{site},")
    found = api.calculate_range(kilns(tmp_path, members, title="{{x}} {model}"))
    assert [one.study.title.en for one in found.members.values()] == ["{x} A", "{x} A", "{x} {site}"]


def test_titles_totals_remarks_and_a_row_of_units_are_no_members(tmp_path):
    members = "Output in 2025\nmodel,site,output,co2\n,,t,kg\n"
    members += "A,north,100,2\n同上,south,300,4\n# C,north,1,1\n合计,,400,\n"
    assert total(api.calculate(kilns(tmp_path, members))) == pytest.approx(3.5)


@pytest.mark.parametrize("stated, warned", [(500, False), (502, False), (503, True), (5000, True)])
def test_the_members_outputs_are_held_against_their_total(tmp_path, stated, warned):
    # The last column holds a mean, and the first total is that of one model.
    members = MEMBERS.replace("B,", "小计,,400,3.5\nB,") + f"合计,,{stated},4.8\n"
    said = f"members.csv:C6: '合计' is {stated}, but the rows above add up to 500"
    assert [line for line in warnings(kilns(tmp_path, members)) if "add up" in line] == [said] * warned


@pytest.mark.parametrize(
    ("members", "said"),
    [
        (MEMBERS + "a,North,5,1\n", "members.csv:A5: the member 'A / north' is also at members.csv:A2"),
        (MEMBERS + ",north,5,1\n", "members.csv:A5: this member does not give its 'model'"),
        (MEMBERS.replace("300,4", "300,"), "members.csv:D3: this is empty"),
        (MEMBERS.replace("300,4", "300,4O"), "members.csv:D3: "),
        (MEMBERS.replace("300,4", "0,4"), "members.csv:C3: the weight 0 t must be above zero"),
        (MEMBERS.replace("300,4", ",4"), "members.csv:C3: this is empty"),
        (MEMBERS.replace("300,4", "#REF!,4"), "members.csv:C3: this cell holds the error #REF!"),
        (MEMBERS.replace("site", "plant"), "unknown column 'site'"),
        (MEMBERS.replace("B,", "A+,").replace("A,", "A+!,"), "cannot have an address of its own"),
        ("model,site,output (t),co2 (kg)\n", "the range has 0 members, not 1 to 2000"),
    ],
)
def test_a_slip_in_the_table_of_members_is_told_at_its_cell(tmp_path, members, said):
    (error,) = errors(kilns(tmp_path, members))
    assert said in error


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ({"title": "Brick {modle}"}, "unknown column 'modle'; did you mean model?"),
        ({"given": {"reports": {"per": "model"}}}, "which needs their weights"),
        ({"given": {"reports": {"number": "R-1"}, "key": 1}}, "unknown key 'key'"),
        ({"given": {"reports": {"number": "R-{model}"}}}, "are both numbered 'R-A'"),
        ({"given": {"reports": {"per": "model", "number": "{site}", "weight": "output"}}}, "several numbers"),
        ({"given": {"average": {"declare": "representative", "member": "A"}}}, "unknown member 'A'"),
        (
            {"judgements": [{"check": "gaol", "outcome": "pass", "by": "QA", "reason": "x"}]},
            "unknown check 'gaol'",
        ),
        ({"parameters": {"co2": "1 kg"}}, "'co2' is both a parameter and a column"),
        ({"functional_unit": {"product": "p", "amount": "=co2"}}, "functional units 2 kg and 4 kg"),
    ],
)
def test_a_slip_in_the_range_is_told_once(tmp_path, changes, said):
    (error,) = errors(kilns(tmp_path, **changes))
    assert said in error


def test_a_fault_of_some_members_names_them(tmp_path):
    body = KILN.replace("emissions", 'inputs: [{name: x, amount: 1 kg, from: "china/{site}"}]\n    emissions')
    (error,) = errors(kilns(tmp_path, MEMBERS.replace("north", "clay"), body))
    assert "for A / south: " in error and "china/south" in error


def test_weights_in_another_unit_than_the_functional_unit_are_warned_of(tmp_path):
    (said,) = warnings(kilns(tmp_path, MEMBERS.replace("output (t)", "output (m2)")))
    assert "the weights are in m2 but the results are per kg" in said


def siblings(folder, last, **head):
    members = "model,output (t),co2 (kg)\n" + "".join(f"M{n},1,1\n" for n in range(8)) + f"X,1,{last}\n"
    return kilns(folder, members, key=["model"], **head)


@pytest.mark.parametrize(
    ("last", "rule"),
    [
        (2.5, None),
        (2.51, "range-result"),
        (4.99, "range-result"),
        (5, "range-rows"),
        (0.4, None),
        (0.39, "range-result"),
        (0.2, "range-rows"),
    ],
)
def test_a_member_far_from_its_siblings_is_a_finding(tmp_path, last, rule):
    found = api.calculate_range(siblings(tmp_path, last))
    findings = {key: [f.rule for f in one.validation.findings] for key, one in found.members.items()}
    assert {key: rules for key, rules in findings.items() if rules} == ({("X",): [rule]} if rule else {})
    assert [f.rule for f in found.average.validation.findings] == ([rule] if rule else [])


def test_a_judgement_settles_one_members_finding_and_troubles_no_other(tmp_path):
    (finding,) = api.calculate(siblings(tmp_path, 3)).validation.findings
    judgement = {
        "check": finding.id,
        "figures": finding.figures,
        "outcome": "pass",
        "by": "QA",
        "reason": "thick",
    }
    found = api.calculate_range(siblings(tmp_path, 3, judgements=[judgement]))
    assert (found.warnings, found.average.validation.open) == ((), ())


def test_calc_gives_a_row_for_each_product_in_the_terminal_a_workbook_and_json(tmp_path):
    folder = kilns(tmp_path / "bricks")
    printed = run("calc", folder, "-o", tmp_path / "out.xlsx").stdout
    assert "A R-A 3.50" in " ".join(printed.split())
    rows = list(load_workbook(tmp_path / "out.xlsx")["Products"].values)
    assert [(row[0], row[1], row[4]) for row in rows if row[0] in ("A", "B")] == [
        ("A", "R-A", 3.5),
        ("B", "R-B", 10),
    ]
    data = json.loads(run("calc", folder, "--json").stdout)
    assert data["impacts"][GWP]["total"] == pytest.approx(4.8)
    assert data["range"]["members"]["A / south"]["impacts"][GWP]["total"] == 4
    one = json.loads(run("calc", folder, "--json", "--member", "a/south").stdout)
    assert one["impacts"][GWP]["total"] == 4 and "range" not in one


def test_a_range_without_an_average_has_no_one_result(tmp_path):
    folder = kilns(tmp_path, given={})
    with pytest.raises(api.InputError, match="add average under range"):
        api.calculate(folder)
    assert "name a product with --member, such as A / north" in run("explain", folder, "gwp100").stderr
    assert "members.csv:D4" in run("explain", folder, "gwp100", "--member", "B/north").stdout


def test_check_lists_a_range_once_and_names_the_member_at_fault(tmp_path):
    printed = run("check", siblings(tmp_path, 9)).stdout
    assert printed.count("data-validity") == 1 and "This concerns 1 of the products and sites: X." in printed


@pytest.fixture(scope="module")
def maker(tmp_path_factory):
    return tile_maker(tmp_path_factory.mktemp("maker"), 30)


@pytest.fixture(scope="module")
def footprints(maker):
    return api.calculate_range(maker / "footprints")


def test_under_100_lines_take_one_workbook_to_30_footprint_reports_and_one_average_epd(maker, tmp_path):
    assert sum(len(text.strip().splitlines()) for text in (PLANT, FOOTPRINTS, EPD)) < 100
    pages, warnings = site(maker, tmp_path / "site", downloads=False)
    for n in range(30):
        page = pages[f"footprints-T{n:03}/draft/zh/docs/carbon-footprint.md"]
        cover = page[page.index('class="cover') : page.index("概况")]
        assert f"CFP-2025-T{n:03}" in cover and f">T{n:03}<" in cover
    declaration = pages["epd/draft/zh/docs/epd.md"]
    assert "2 个生产场所的 30 种产品" in declaration and "生产场所之间的差异" in declaration
    register = json.loads(pages["register.json"])["studies"]
    assert [study.get("range") for study in register] == [None, None, *["footprints"] * 30]
    assert (pages["docs/index.md"].count("<tr data-standing"), warnings) == (2, [])


@pytest.mark.parametrize("plant", PLANTS)
def test_what_is_allocated_to_the_members_adds_up_to_each_meter(footprints, plant):
    for name, (unit, *_) in METERS.items():
        allocated = sum(
            row.scaled.to(unit) * output(n, plant)
            for n in range(30)
            for row in footprints.members[tile(n)[0], plant].results.rows
            if row.name.zh == name
        )
        assert allocated == pytest.approx(meter(name, plant, 30), rel=1e-12)


@pytest.mark.parametrize(("n", "plant"), [(3, "北厂"), (10, "南厂")])
def test_a_member_equals_its_product_typed_as_a_study_with_the_shares_worked_out(
    footprints, tmp_path, n, plant
):
    model, mass, polished, recipe = tile(n)
    fired = sum(output(k, plant) * tile(k)[1] for k in range(30))
    shiny = sum(output(k, plant) for k in range(30) if tile(k)[2])
    shares = {"天然气": mass / fired, "球磨用电": mass / fired, "抛光用电": polished / shiny}
    leg = {"by": "china/truck-diesel-30t", "distance": "100 km", "stage": "A2"}
    rows = [
        {"name": x, "amount": f"{kg} kg", "from": MATERIALS[x], "transport": leg} for x, kg in recipe.items()
    ]
    rows += (
        {"name": x, "amount": f"{meter(x, plant, 30) * shares[x]} {unit}", "from": dataset, "stage": "A3"}
        for x, (unit, dataset, *_) in METERS.items()
    )
    process = {"id": "a", "stage": "A1", "products": [{"name": "p", "amount": "1 m2"}], "inputs": rows}
    unit = {"product": "p", "amount": "1 m2"}
    own = api.calculate(
        study(tmp_path, {"processes": [process]}, standard="gbt-24067", methods=None, functional_unit=unit)
    )
    member = footprints.members[model, plant].results.impacts[CFP]
    expected = {stage: result.value for stage, result in own.results.impacts[CFP].stages.items()}
    assert {stage: result.value for stage, result in member.stages.items()} == pytest.approx(
        expected, rel=1e-12
    )


def test_a_partial_footprint_is_for_a_declared_unit_in_its_summary_too(footprints):
    made = edition(footprints.reports["T000"], Host(), confidential=True)
    assert made.documents[0].blocks[0].tiles[0].detail.en.startswith("Declared unit: 1 m²")
    heads = {head for d in made.documents for block in d.blocks for head in getattr(block, "header", ())}
    assert api.labels.PER_DECLARED_UNIT in heads and api.labels.PER_UNIT not in heads
    own = repr([d for d in made.documents if d.id in ("index", "analysis", "trails")])
    assert "functional unit" not in own.lower() and "功能单位" not in own


def test_the_average_epd_has_the_weighted_footprints_and_the_weighted_mass(maker, footprints):
    found = api.calculate(maker / "epd")
    weights = {(tile(n)[0], plant): output(n, plant) for n in range(30) for plant in PLANTS}
    whole = sum(weights.values())
    mean = sum(weights[key] * total(member, CFP) for key, member in footprints.members.items()) / whole
    mass = sum(output(n, plant) * tile(n)[1] for n in range(30) for plant in PLANTS) / whole
    assert found.headline.subtotals["A1-A3"].value == pytest.approx(mean, rel=1e-9)
    recycled = next(impact for name, impact in found.results.impacts.items() if name.endswith("/mfr"))
    assert recycled.total.value == pytest.approx(0.6 * mass)
    # One recipe and two plants, not sixty systems side by side.
    assert [process.id for process in found.study.processes] == ["body", "plant (北厂)", "plant (南厂)"]
