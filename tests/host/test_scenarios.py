"""Scenarios on a kiln: 10 kg of coal at 3 kg of CO2 each, 4 kg of its own, and 2 kg of product."""

import json
import textwrap

import pytest
from pytest import approx

from epdpress import api
from epdpress.inputs.changes import is_amount, vary
from epdpress.inputs.rewrite import rewritten
from epdpress.inputs.target_words import in_words, key_words
from epdpress.inputs.targets import find, input_fields
from epdpress.model.changes import Changes
from epdpress.report.analysis_json import analysis_data
from exchange.exchange_samples import emits, olca, process
from host.analysis_samples import analysed, faults
from support import GWP, PROJECTS, SINGLE, example, run, study, write

KILN = """
parameters: {fuel: 10 kg, twice: =2 * fuel}
processes:
  - id: kiln
    name: {zh: 窑炉, en: Kiln}
    stage: production
    allocation: mass
    products: [{name: p, amount: 2 kg, price: 3 CNY/kg}, {name: slag, amount: 2 kg, price: 1 CNY/kg}]
    inputs:
      - {name: {zh: 煤, en: coal}, amount: =twice / 2, from: mine}
    emissions:
      - {name: CO2, to: air, amount: 4 kg}
      - {name: CO2, to: air, origin: biogenic, amount: 7 kg}
      - {name: PM2.5, to: air, amount: 1 g}
  - {id: mine, products: [{name: a, amount: 1 kg}], emissions: [{name: CO2, to: air, amount: 3 kg}]}
  - {id: forest, products: [{name: b, amount: 1 kg}], emissions: [{name: CO2, to: air, amount: 1 kg}]}
  - {id: unknown, products: [{name: c, amount: 1 kg}]}
"""
BASE = (10 * 3 + 4) / 4


def with_scenario(folder, text, body=KILN, **head):
    """The scenario's own keys start on line 3."""
    write(
        folder / "what-if.yaml", "scenarios:\n  - name: S\n" + textwrap.indent(textwrap.dedent(text), "    ")
    )
    return study(folder, body, **head)


def scenario(folder, text, body=KILN, **head):
    (found,) = analysed(with_scenario(folder, text, body, **head)).analysis.scenarios
    return found


@pytest.mark.parametrize(
    ("text", "total"),
    [
        ("set: {fuel: 20 kg}", (60 + 4) / 4),
        ("set: {twice: =fuel}", (15 + 4) / 4),
        ("scale: {fuel: 50 %}", (15 + 4) / 4),
        ("scale: {twice: 50 %}", (15 + 4) / 4),
        ("set: {coal: 0.002 t}", (6 + 4) / 4),
        ("set: {窑炉。煤: 2 千克}", (6 + 4) / 4),
        ("set: {processes.kiln.inputs.coal.amount: =fuel * 2, fuel: 1 kg}", (6 + 4) / 4),
        ("set: {fuel: 20 kg}\nscale: {coal: 10 %}", (6 + 4) / 4),
        ("set: {coal.from: forest}", (10 + 4) / 4),
        ("set: {coal: {from: forest, amount: 2 kg}}", (2 + 4) / 4),
        ("set: {kiln.allocation: economic}", 34 * 0.75 / 2),
        ("set: {kiln.allocation: {p: 90 %, slag: 10 %}}", 34 * 0.9 / 2),
        ("set: {kiln.CO2 (fossil): 8 kg}", (30 + 8) / 4),
        ("set: {kiln.CO2（1）: 8 kg}", (30 + 8) / 4),
        ("set: {PM2.5: 2 g, mine.CO2: 1 kg}", (10 + 4) / 4),
        ("set: {parameters: {fuel: 20 kg}}", (60 + 4) / 4),
        ("set: {kiln.name: Oven, mine.a: 3 kg}", (10 + 4) / 4),
        ("remove: coal", 4 / 4),
        ("remove: [CO2 (biogenic), kiln.CO2 (fossil)]", 30 / 4),
        ("remove: CO2 (biogenic).origin", (30 + 4 + 7) / 4),
        ("add: {kiln.inputs: {name: wood, amount: =fuel, from: forest}}", (34 + 10) / 4),
        (
            """
            add:
              processes: [{id: well, products: [{name: gas, amount: 1 kg}], impacts: {co2e: 2}}]
              kiln.inputs: [{name: gas, amount: 5 kg}, {name: b, amount: 1 kg}]
            remove: [coal, mine]
            """,
            (10 + 1 + 4) / 4,
        ),
    ],
)
def test_a_scenario_gives_what_the_changed_study_would(tmp_path, text, total):
    found = scenario(tmp_path, text)
    assert found.totals[GWP].value == approx(total, rel=1e-12)
    assert found.stages[GWP]["production"].value == approx(total, rel=1e-12)
    assert found.differences[GWP] == approx(total - BASE, rel=1e-12)


@pytest.mark.parametrize("name", SINGLE)
def test_an_empty_scenario_and_one_that_sets_every_amount_anew_equal_the_base(tmp_path, name):
    found = analysed(example(name, tmp_path, {"scenarios": [{"name": "Nothing"}]}))
    (empty,), impacts = found.analysis.scenarios, found.results.impacts
    assert empty.totals == {name: impact.total for name, impact in impacts.items()}
    assert empty.stages == {name: impact.stages for name, impact in impacts.items()}
    assert empty.differences == {
        n: None if i.total.status == "not-assessed" else 0 for n, i in impacts.items()
    }
    amounts = {s.route: s.value for s in input_fields(found.loaded) if isinstance(s.value, api.Quantity)}
    assert api.calculate(rewritten(found.loaded, amounts)).results.impacts == impacts


def test_the_changes_are_told_with_their_lines(tmp_path):
    text = "set: {煤.from: forest}\nadd: {kiln.inputs: {name: b, amount: 1 t}}\nremove: PM2.5"
    told = [
        (e.target.zh, e.before and e.before.en, e.after and e.after.en, e.at.line)
        for e in scenario(tmp_path, text).edits
    ]
    assert told == [
        ("processes.kiln.inputs.煤.from", "mine", "forest", 3),
        ("processes.kiln.inputs", None, "b, 1 t", 4),
        ("processes.kiln.emissions.PM2.5", "PM2.5, 1 g, air", None, 5),
    ]


def test_a_change_is_named_in_words(tmp_path):
    text = "set: {煤.from: forest}\nadd: {kiln.inputs: {name: b, amount: 1 t}}\nremove: PM2.5"
    names = [edit.name.zh.partition(" · ")[2] for edit in scenario(tmp_path, text).edits]
    assert names == ["煤 · 上游过程", "投入", "PM2.5"]


@pytest.mark.parametrize(
    ("name", "target", "zh", "en"),
    [
        ("waste-steam", "pipes.insulation", "管网 · 管段 · 保温层厚度", "network · pipes · insulation"),
        ("waste-steam", "plastics.share", "垃圾 · 塑料类 · 占比", "waste · plastics · share"),
        ("biodegradable-bag", "landfill.share", "生命末期 · 填埋 · 占比", "end of life · landfill · share"),
    ],
)
def test_a_standard_has_words_for_its_keys(name, target, zh, en):
    inputs = api.load(PROJECTS / name)
    assert in_words(find(target, input_fields(inputs), None, is_amount), key_words(inputs)) == api.Text(
        zh, en
    )


@pytest.mark.parametrize(
    ("text", "line", "said"),
    [
        ("set: {kiln.cole: 1 kg}", 3, "has no 'kiln.cole'; did you mean processes.kiln.inputs.coal"),
        ("set: {zzz: 1 kg}", 3, "has no 'zzz'; name a parameter"),
        ("set: {kiln.CO2: 1 kg}", 3, "emissions.CO2 (fossil), processes.kiln.emissions.CO2 (biogenic)"),
        ("set: {coal: -1 kg}", 3, "must not be less than 0"),
        ("set: {parameters: {fule: 1 kg}}", 3, "did you mean fuel"),
        ("set: {lca: x}", 3, "pairs belong under 'lca'"),
        ("set: {coal: 5}", 3, "has no unit"),
        ("set: {coal: 5 MJ}", 3, "is counted in kg"),
        ("set: {coal: }", 3, "is given no value"),
        ("set: {coal: {form: forest}}", 3, "did you mean from"),
        ("set: {coal.from: forrest}", 3, "did you mean forest"),
        ("set: {kiln.allocation: heft}", 3, "unknown basis of allocation 'heft'"),
        ("set: {fuel: =fuel * 2}", 3, "run in a circle"),
        ("scale: {coal: 90}", 3, "such as 90 % for a tenth less"),
        ("scale: {coal: -10 %}", 3, "such as 90 % for a tenth less"),
        ("scale: {coal: +10 %}", 3, "such as 90 % for a tenth less"),
        ("scale: {coal.from: 90 %}", 3, "cannot take this"),
        ("add: {coal: {name: x}}", 3, "cannot take this"),
        ("add:\n  kiln.inputs:\n    - {name: b, amont: 1 kg}", 5, "did you mean amount"),
        ("remove:\n  - PM2.5\n  - coal.amount", 5, "cannot be left out"),
        ("remove: fuel", 3, "cannot take this"),
        ("set: {coal: 1 kg}\nremove: coal", 4, "changed twice (also at what-if.yaml:3)"),
        ("set: {coal: 1 kg}\nscale: {煤: 5 %}", 4, "changed twice"),
    ],
)
def test_a_bad_change_is_told_at_its_line(tmp_path, text, line, said):
    (fault,) = faults(with_scenario(tmp_path, text))
    assert fault.startswith(f"what-if.yaml:{line}: in the scenario 'S': ") and said in fault


def test_a_fault_that_a_change_makes_elsewhere_names_the_scenario(tmp_path):
    (fault,) = faults(with_scenario(tmp_path, "remove: mine"))
    assert fault.startswith("rows.yaml:9: in the scenario 'S': unknown process")
    assert "S" in faults(study(tmp_path / "twice", KILN, scenarios=[{"name": "S"}, {"name": "S"}]))[0]


def test_a_factor_cannot_follow_a_changed_parameter(tmp_path):
    factors = [{"name": "CO2", "to": "air", "factor": "=fuel / 1 kg"}]
    own = {
        "id": "m",
        "name": "M",
        "source": "x",
        "indicators": [{"id": "i", "name": "I", "unit": "kg", "factors": factors}],
    }
    assert "cannot follow" in faults(with_scenario(tmp_path, "set: {fuel: 1 kg}", methods=[own]))[0]


LACKING = KILN.replace("from: mine}", "from: mine}\n      - {name: c, amount: 1 kg}")


@pytest.mark.parametrize(
    ("body", "text", "status", "difference"),
    [
        (KILN, "set: {coal.from: unknown}", "partial", None),
        (LACKING, "set: {kiln.c.from: forest}", "complete", None),
        # Partial for the same reason on both sides, yet more of what is unknown is drawn.
        (LACKING, "set: {coal.from: unknown}", "partial", None),
        (LACKING, "scale: {kiln.c: 50 %}", "partial", None),
        (LACKING, "scale: {coal: 50 %}", "partial", -15 / 4),
        (KILN, "set: {coal.cut_off: no data}\nremove: coal.from", "complete", None),
    ],
)
def test_missing_data_are_no_saving(tmp_path, body, text, status, difference):
    found = scenario(tmp_path, text, body, uncertainty={"inputs": {"fuel": {"gsd": 1.1}}})
    assert (found.totals[GWP].status, found.differences[GWP]) == (status, approx(difference))
    assert (GWP in found.paired) == (difference is not None)


def test_another_functional_unit_or_boundary_is_no_saving(tmp_path):
    unit = {"product": "p", "amount": "=fuel"}
    found = scenario(tmp_path / "unit", "scale: {fuel: 50 %}", functional_unit=unit)
    assert (found.totals[GWP].value, found.differences[GWP]) == (approx(5 * (15 + 4) / 4), None)
    gate = example("waste-steam", tmp_path, {"scenarios": [{"name": "Gate", "remove": "steam.network"}]})
    assert set(analysed(gate).analysis.scenarios[0].differences.values()) == {None}


@pytest.mark.parametrize(
    ("name", "changes", "typed"),
    [
        ("waste-steam", {"set": {"measured_loss": "6 %"}}, {"steam.network.measured_loss": "6 %"}),
        ("waste-steam", {"scale": {"waste_burnt": "110 %"}}, {"parameters.waste_burnt": "401500 t"}),
        (
            "biodegradable-bag",
            {"set": {"composting": "70 %", "incineration": "5 %"}},
            {"plastic.end_of_life.composting.share": "70 %", "plastic.end_of_life.incineration.share": "5 %"},
        ),
    ],
)
def test_a_standards_formulas_are_run_again(tmp_path, name, changes, typed):
    inputs = api.load(example(name, tmp_path))
    varied, retyped = (
        api.calculate(vary(inputs, Changes(**changes))),
        api.calculate(example(name, tmp_path / "b", typed)),
    )
    assert varied.headline.total.value == approx(retyped.headline.total.value, rel=1e-12)
    assert varied.headline.total.value != approx(api.calculate(inputs).headline.total.value, rel=1e-4)


def test_a_licensed_provider_in_a_scenario_is_withheld(tmp_path):
    olca(tmp_path, process("coal", emits(1.234)), licensed=True)
    found = analysed(with_scenario(tmp_path / "s", "set: {coal.from: db/coal}")).analysis
    assert analysis_data(found)["scenarios"][0]["impacts"][GWP]["total"] == approx((12.34 + 4) / 4)
    assert analysis_data(found, licensed=False)["scenarios"][0]["impacts"] is None
    assert analysis_data(found, whole=False) == {"monte_carlo": None}


def test_only_the_commands_that_show_an_analysis_make_one(tmp_path):
    folder = with_scenario(tmp_path, "set: {fuel: 20 kg}")
    assert "analysis" not in json.loads(run("calc", folder, "--json").stdout)
    (found,) = json.loads(run("calc", folder, "--json", "--analysis").stdout)["analysis"]["scenarios"]
    assert found["impacts"][GWP]["difference"] == approx(30 / 4)
    assert "+88.2 %" in run("calc", folder, "--analysis").stdout
    checked = run("check", with_scenario(tmp_path, "set: {fuell: 20 kg}"))
    assert (
        checked.exit_code == 2 and "what-if.yaml:3" in checked.stderr and "parameters.fuel" in checked.stderr
    )


def test_a_release_keeps_its_analysis_and_a_diff_tells_of_a_changed_scenario(tmp_path):
    head = {
        "disclosure": "open",
        "report": {"date": "2026-01-01"},
        "uncertainty": {"inputs": {"fuel": {"gsd": 1.1}}},
    }
    folder = with_scenario(
        tmp_path / "s", "set: {fuel: 20 kg}\nadd: {kiln.inputs: [{name: b, amount: 1 kg}]}", **head
    )
    assert run("release", folder, "1.0").exit_code == 0
    frozen = json.loads((folder / "releases/1.0/results.json").read_text(encoding="utf-8"))["analysis"]
    assert frozen["scenarios"][0]["impacts"][GWP]["total"] == approx(65 / 4)
    assert frozen["monte_carlo"]["impacts"][GWP]["percentiles"]["50"] == approx(BASE, rel=1e-3)
    assert run("verify", folder, "--recalculate").exit_code == 0
    with_scenario(folder, "set: {fuel: 30 kg}\nadd: {kiln.inputs: [{name: b, amount: 2 kg}]}", **head)
    told = run("diff", "1.0", folder, "--format", "markdown")
    assert told.exit_code == 0 and "30 kg" in told.stdout and "amount: 2 kg" in told.stdout
