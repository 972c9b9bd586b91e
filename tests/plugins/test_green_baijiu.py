"""What the YAML cases cannot say of the baijiu standard: its report, its disclosure and its cross-checks."""

import re

import pytest

from epdpress import api
from epdpress.api import blocks
from epdpress_green_baijiu import epdpress_documents, robustness
from support import PROJECTS, example, problems, read, write

GWP = "green-baijiu/gwp"


@pytest.fixture(scope="module")
def found():
    return api.calculate(PROJECTS / "green-baijiu")


def changed(folder, changes):
    return api.calculate(example("green-baijiu", folder, changes))


def report(assessment):
    (document,) = epdpress_documents(assessment)
    return document.blocks


def words(content):
    if isinstance(content, tuple):
        return " ".join(map(words, content))
    return getattr(content, "text", content).en


def table(assessment, caption):
    tables = (block for block in report(assessment) if isinstance(block, blocks.Table) and block.caption)
    (block,) = (block for block in tables if block.caption.en.startswith(caption))
    return [[words(cell) for cell in row] for row in block.rows]


def published(folder, target, **options):
    # No PDF or Word file is opened here.
    settings = folder.parent / "epdpress.yaml"
    write(settings, read(settings) | {"downloads": {"formats": ["csv", "openepd", "other"]}})
    api.build(folder, target, **options)
    files = (path for path in target.rglob("*") if path.suffix in (".html", ".json", ".svg", ".csv", ".txt"))
    search = target.rglob("search_index.js")
    return "\n".join(path.read_text(encoding="utf-8") for path in (*files, *search))


def test_global_warming_is_the_footprint_plus_what_its_formulas_leave_out(found):
    whole = found.figures["footprint-total"].value + found.figures["footprint-other"].value
    assert found.results.impacts[GWP].total.value == pytest.approx(whole / 4_000_000)


def test_the_disposal_of_packaging_counts_in_global_warming_but_not_in_the_formulas(found, tmp_path):
    tip = {"id": "tip", "treats": [{"name": "waste", "amount": "1 kg"}], "impacts": {"co2e": 2}}
    glass = {"name": "Glass", "amount": "2000 t", "to": "tip"}
    changes = {f"processes.{len(found.study.processes)}": tip, "baijiu.recovery.disposal": glass}
    figures = changed(tmp_path, changes).figures
    more = [figures[x].value - found.figures[x].value for x in ("footprint-other", "footprint-total")]
    assert more == pytest.approx([4_000_000, 0], abs=1)


def test_each_stage_follows_from_the_amounts_and_factors_in_its_trail(found):
    for stage in ("materials", "production", "storage", "transport", "recovery"):
        figure = found.figures[f"footprint-{stage}"]
        pairs = zip(figure.inputs[::2], figure.inputs[1::2], strict=True)
        credit = "M" if stage == "recovery" else "none"
        terms = (a.quantity.base * f.quantity.base * (-1 if a.symbol[0] == credit else 1) for a, f in pairs)
        assert sum(terms) == pytest.approx(figure.value), stage


def test_the_use_of_lees_counts_in_the_last_stage_and_their_disposal_in_production(found):
    stages = {row.name.en: row.stage for row in found.results.rows if row.kind == "waste"}
    assert stages["Lees for fertilizer"] == "end-of-life"
    assert stages["Spoilt lees"] == "production"


def test_the_report_follows_the_outline_of_6_2(found):
    headings = [block.id for block in report(found) if isinstance(block, blocks.Heading)]
    wanted = ["report", "applicant", "product", "standard", "practice", "scope", "boundary", "inventory"]
    wanted += ["allocation", "impacts", "improvement", "conclusion", "annexes", "packaging-picture"]
    wanted += ["materials", "flow-chart", "data-sheets"]
    assert [name for name in headings if name in wanted] == wanted
    assert len(set(headings)) == len(headings)


def test_the_data_sheets_have_the_groups_of_tables_b1_and_b2(found):
    first = table(found, "Materials and production")
    assert [row[0] for row in first if len(row) == 1][:8] == [
        *("Products", "Materials", "Energy", "Fresh water", "Packaging"),
        *("Emissions to air", "Emissions to water", "Solid waste"),
    ]
    assert ["Glass bottles", "2400 t", "0.600 kg"] in [row[:3] for row in first]
    (stored,) = (row for row in table(found, "Transport and storage") if row[0] == "Electricity for storage")
    assert stored[1] == "105120 kWh"
    assert "12 kW × 8760 h" in stored[4]


def test_the_report_prints_the_factors_of_table_b4(found):
    assert [row[2] for row in table(found, "Classification")] == [
        "CO₂ 1; CH₄ 28; N₂O 296; HFCs 11700; SF₆ 22200",
        "NO₂ 0.5; SO₂ 1.2; SO₃ 0.96; NH₃ 1.6",
        "COD 0.022; total N 0.1; total P 1",
        "hard coal 27.91; natural gas (per m³) 38.84; crude oil 41.97; bituminous coal 13.96",
    ]


def test_the_worked_examples_packaging_fails_by_what_it_lacks(tmp_path):
    parts = [("glass", "3600 g", "yes"), ("board", "420 g", "yes"), ("the rest", "60 g", "no")]
    case = [dict(zip(("name", "mass", "recyclable"), part, strict=True)) for part in parts]
    failed = changed(tmp_path, {"baijiu.case.materials": case})
    (row,) = table(failed, "Requirements not met")
    assert row[2:] == ["98.5 %", "≥ 99 %", "-0.471 %", "fail"]


@pytest.mark.parametrize(
    ("changes", "odd"),
    [
        ({}, []),
        # The cases filled hold 2704 t, and the other packaging is 308 t.
        ({"baijiu.packaging.0.amount": "2125.6 t"}, []),
        ({"baijiu.packaging.0.amount": "2125 t"}, ["Total packaging"]),
        # There are 2708 t of packaging.
        ({"baijiu.recovery.materials.0.amount": "2708 t"}, []),
        ({"baijiu.recovery.materials.0.amount": "2709 t"}, ["Credited materials"]),
        # 1.1 million m3 of gas give 2378.4 t.
        ({"baijiu.production.emissions.0.amount": "2616 t"}, []),
        ({"baijiu.production.emissions.0.amount": "2617 t"}, ["The stated"]),
        ({"baijiu.production.records.0.amount": "17000 m3"}, []),
        ({"baijiu.production.records.0.amount": "17001 m3"}, ["Wastewater does"]),
        (
            {
                "baijiu.storage.from": "china/grid-co2-2023",
                "baijiu.production.inputs.1.from": "china/electricity-2024",
            },
            ["The default"],
        ),
        ({"baijiu.materials.0.transport": {"by": "example/truck", "distance": "9 km"}}, ["Each kind"]),
    ],
)
def test_the_consistency_check_finds_what_disagrees(changes, odd, tmp_path):
    assessed = changed(tmp_path, changes)
    probes = robustness.consistency(assessed.inputs, assessed.results)
    assert [" ".join(p.subject.en.split()[:2]) for p in probes if not p.sound] == odd


def test_a_method_that_the_study_adds_is_shown_whole(tmp_path):
    assessed = changed(tmp_path, {"methods": ["cml"]})
    assert {"cml/ap", "cml/adp-elements", "ced/ced"} <= set(assessed.results.impacts)
    shown = [block for block in report(assessed) if isinstance(block, blocks.Table)]
    assert any("ODP" in words(row[0]) for block in shown for row in block.rows)


def test_a_study_of_nothing_but_its_output_has_a_report_and_no_zero_result(tmp_path):
    bare = {"baijiu": {"output": "1 kL", "density": "0.9 t/kL"}, "processes": "", "judgements": ""}
    assessed = changed(tmp_path, bare)
    assert assessed.verdict == "missing"
    assert assessed.results.impacts[GWP].total.status == "not-assessed"
    assert table(assessed, "Carbon footprint by stage")[-1][1:4] == ["missing"] * 3
    assert [row[2] for row in table(assessed, "List of annexes")] == ["in this report", *["missing"] * 3, "—"]


def test_a_note_on_built_in_factors_is_printed_only_where_one_is_used(found):
    text = repr(report(found))
    (note,) = re.findall("en='([^']*)is subtracted from the withdrawal", text)
    assert note.startswith("In the built-in methods: ")
    assert "Its factors are those of ammonium" not in text


def test_a_ringelmann_number_is_not_said_to_be_undetected(found):
    values = {
        row[0].split(" production")[0].strip(): row[2]
        for row in table(found, "Conformity with the ind")
        if row[2:]
    }
    assert values["Gas boiler, smoke (Ringelmann number)"] == "< 1"
    assert values["Lead (as Pb)"] == "ND (< 0.02 mg/kg)"


@pytest.mark.parametrize(
    ("key", "stage"),
    [("packaging", "raw-materials"), ("storage", "production"), ("recovery", "end-of-life")],
)
def test_a_stage_that_lacks_a_part_is_partial(key, stage, tmp_path):
    impact = changed(tmp_path, {f"baijiu.{key}": ""}).results.impacts[GWP]
    assert [name for name, result in impact.stages.items() if result.status == "partial"] == [stage]
    assert impact.total.status == "partial"


def test_without_transport_to_market_distribution_is_not_declared(tmp_path):
    results = changed(tmp_path, {"baijiu.transport.2": ""}).results
    assert [stage.id for stage in results.stages if not stage.declared] == ["distribution"]


def test_contradictions_are_all_told_at_once(tmp_path):
    wrong = {"baijiu.production.emissions.0": "", "baijiu.production.resources.1.counts_as": ""}
    lines = problems(example("green-baijiu", tmp_path, wrong))
    assert len(lines) == 2
    assert all(re.match(r"study\.yaml:\d+: ", line) for line in lines)


def test_results_only_publishes_no_amount_supplier_or_evidence(tmp_path):
    changes = {
        "disclosure": "results-only",
        "baijiu.output": "2013.7 kL",
        "baijiu.materials.0": {"name": "Quillgrain", "amount": "4173.9 t", "from": "grain"},
        "baijiu.materials.3.name": "Quillearth",
        "baijiu.production.inputs.0.amount": "1098761 m3",
        "baijiu.case.materials.0.mass": "3587.3 g",
        "baijiu.storage.power": "12.347 kW",
        "baijiu.transport.0.name": "Quillhaul",
        "baijiu.indicators.starch-yield.result": "39.53 %",
        "processes.0.name": "Quillfarm",
        "processes.0.year": "2019",
    }
    folder = example("green-baijiu", tmp_path / "in", changes)
    secrets = ["Quillgrain", "Quillearth", "Quillhaul", "Quillfarm", "test-results-2025"]
    # The last is A.1's result: 17000 t over 2013.7 kL at 0.92.
    secrets += ["2013.7 kL", "4173.9 t", "1098761", "3587.3 g", "12.347 kW", "39.53 %", "9.176 t/t"]
    whole = published(folder, tmp_path / "whole", confidential=True).replace("\xa0", " ")
    public = published(folder, tmp_path / "public").replace("\xa0", " ")
    assert [secret for secret in secrets if secret not in whole] == []
    assert [secret for secret in secrets if secret in public] == []
    assert "Cradle to gate (table 1)" in public
