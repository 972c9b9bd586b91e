"""EN 15804: what its YAML cases cannot show, which is its documents, its files and the layers around it."""

import re
from functools import cache

import openpyxl
import pytest
import yaml

from epdpress import api
from epdpress.host import layers
from epdpress.host.editions import checked_edition
from epdpress.host.plugins import Host
from epdpress.publish.columns import spans
from epdpress.testing.copies import changed_copy
from exchange.exchange_samples import emits, exchange, olca, process
from publish.digital_samples import EF31, Files, needs_outside, scope_sets
from support import PROJECTS, ROOT, run, write

HOST = Host()
STARTER = ROOT / "plugins/epdpress_en_15804/starter/en"
MODULES = "A1 A2 A3 A1-A3 A4 A5 B1 B2 B3 B4 B5 B6 B7 C1 C2 C3 C4 D"
INDICATORS = (
    "GWP-total GWP-fossil GWP-biogenic GWP-luluc ODP AP EP-freshwater EP-marine EP-terrestrial POCP "
    "ADPE ADPF WDP PM IRP ETP-fw HTP-c HTP-nc SQP GWP-GHG PERE PERM PERT PENRE PENRM PENRT SM RSF NRSF FW "
    "HWD NHWD RWD CRU MFR MER EEE EET"
)


@cache
def tile():
    found = api.calculate(PROJECTS / "ceramic-tile")
    return found, checked_edition(found, HOST, True)


def starter(folder, changes, **more):
    return api.calculate(changed_copy(STARTER, folder, changes), **more)


def words(content):
    return "".join(span.text.en for span in spans(content))


def document(edition, name):
    return next(found for found in edition.documents if found.id == name)


def printed(found):
    """The tables of results, by indicator and module."""
    tables = [block for block in found.blocks if getattr(block, "landscape", False)]
    return {
        words(row[0]): dict(zip(map(words, table.header[2:]), map(words, row[2:]), strict=True))
        for table in tables
        for row in table.rows
    }


def status(found, check):
    return next(one.status for one in found.checks if one.id == check)


@pytest.mark.parametrize("name", ["epd", "lca-report"])
def test_each_document_has_every_indicator_by_module_with_both_disclaimers_and_its_basis(name):
    found = document(tile()[1], name)
    table = printed(found)
    assert " ".join(table) == INDICATORS
    assert {" ".join(row) for row in table.values()} == {MODULES}
    # 0.2 kg of carton × 42 % × 44/12, and 60 % of 22 kg.
    biogenic = table["GWP-biogenic"]
    assert [biogenic[key] for key in ("A1-A3", "A5", "B1", "D")] == ["-3.08E-01", "3.08E-01", "ND", "0"]
    assert table["MFR"]["C3"] == "1.32E+01"
    for said in ("Disclaimer 1 (IRP)", "Disclaimer 2 (ADPE", "follows a restatement", "转述资料", "option B"):
        assert said in repr(found)


def test_only_the_clauses_that_the_restatement_confirms_are_cited_without_a_dagger():
    found = tile()[0]
    clauses = {item.clause for item in (*found.checks, *found.figures.values())}
    confirmed = {"5.2", "6.3.8.3, annex E", "6.4.3.2", "6.4.3.3", "6.4.4, 7.2.5", "C.2.4"}
    assert {clause for clause in clauses if "†" not in clause} == {*confirmed, "2008/98/EC annex II"}


def test_a_public_epd_may_merge_a1_to_a3_and_leave_the_additional_indicators_to_the_report(tmp_path):
    found = starter(tmp_path, {"epd.merge_production": "yes", "epd.additional_indicators": "no"})
    edition = checked_edition(found, HOST, False)
    table = printed(document(edition, "epd"))
    assert "lca-report" not in [one.id for one in edition.documents]
    assert "PM" not in table and list(table["AP"])[:2] == ["A1-A3", "A4"]
    # The built-in factors give climate alone, and what the content gives needs no factor: 0.05 kg × 42.
    assert [table[key]["A1-A3"] for key in ("AP", "PENRM", "PENRT")] == ["INA", "2.10E+00", "2.10E+00*"]


def test_masses_at_their_margins_raise_no_finding_but_a_scenario_without_amounts_warns(tmp_path):
    """A tenth of the 125.05 kg of materials, and packaging of twice that."""
    changes = {
        "epd.mass": "12.505 kg",
        "epd.packaging.0.mass": "25.01 kg",
        "epd.modules.A4": {"vehicle": "Van"},
    }
    (warning,) = starter(tmp_path, changes).warnings
    assert warning.what.en.startswith("module A4 has no amounts") and warning.at.line


def test_peers_read_the_subtotal_and_module_d_back(tmp_path):
    found, edition = tile()
    files, total = Files(edition), found.results.impacts[f"{EF31}/gwp-total"]
    expected = {name: total.stages[name].value for name in ("A4", "A5", "C1", "C2", "C3", "C4")}
    expected["A1A2A3"] = sum(total.stages[name].value for name in ("A1", "A2", "A3"))
    # 12.1 kg net × 90 % × 10 kWh/t of gravel, and 3.84 MJ × 20 %, each with 3 % wastage. C1 is 0.11 kWh.
    expected["D"] = -(12.1 * 0.9 * 0.01 + 3.84 * 0.2 / 3.6) * 1.03 * expected["C1"] / 0.11
    for epd in (files.by_ilcdlib(tmp_path), files.by_openepd()):
        read = {key: {name: one[0] for name, one in own.items()} for key, own in scope_sets(epd).items()}
        assert len(read) == 37 and read["gwp"] == pytest.approx(expected)
        assert (read["mfr"]["C3"], read["perm"]["A1A2A3"]) == pytest.approx((13.2, 3))
    assert (epd.kg_per_declared_unit.qty, epd.kg_C_biogenic_per_declared_unit.qty) == (22, 0)
    systems = [one.get("refObjectId") for one in files.process.iter("{*}referenceToComplianceSystem")]
    assert systems[1:] == ["d4aa3ec7-b1d7-4a4a-a6cb-37af88dcc902"]  # InData's, for EF 3.1.
    assert "follows a restatement" in files.text("useAdviceForDataSet")


@needs_outside
def test_the_ilcd_file_keeps_its_schema():
    assert Files(tile()[1]).schema_errors() == []


def test_the_manuals_tile_declares_its_modules_on_the_built_in_factors(tmp_path):
    page = (ROOT / "docs/standards/en-15804.md").read_text(encoding="utf-8")
    found = starter(tmp_path, yaml.load(re.search(r"```yaml\n(.*?)```", page, re.S)[1], yaml.BaseLoader))
    checks = ("modules", "scenario-tables", "module-d", "biogenic-carbon", "feedstock", "indicators")
    assert [status(found, check) for check in checks] == [*["pass"] * 5, "missing"]
    # 60 % of 22 kg replaces crushed stone, at 2.18 kg CO2e/t.
    assert found.results.impacts[f"{EF31}/gwp-total"].beside["D"].value == pytest.approx(-0.0132 * 2.18)


def test_an_imported_database_completes_all_indicators_but_those_of_waste(tmp_path):
    flows = emits(0.1), emits(0.001, "Sulfur dioxide"), emits(5, "Carbon dioxide, biogenic")
    olca(tmp_path, process("stone", *flows), process("lorry", *flows, makes=exchange("lorry", 1, "t*km")))
    stone = {"name": "stone", "amount": "1 kg", "from": "db/stone"}
    carried = {"transport": {"by": "db/lorry", "distance": "10 km"}}
    route = {"fate": "recycling", "share": "100 %", "per_tonne": stone, "replaces": "db/stone", **carried}
    rows = [stone | {"amount": "13000 t", "stage": "A1"}, stone | {"stage": "A2"}]
    changes = {"processes.0.inputs": rows, "epd.modules.C1.inputs": stone, "epd.end_of_life": route}
    found = api.calculate(changed_copy(STARTER, tmp_path / "studies", changes | {"epd.packaging": None}))
    impacts = found.results.impacts.values()
    assert [i.indicator.key for i in impacts if i.total.status != "complete"] == ["hwd", "nhwd", "rwd"]
    assert (status(found, "indicators"), status(found, "waste-indicators")) == ("pass", "review")
    # 130 kg × 0.1, without the database's unbalanced biogenic CO2.
    assert found.results.impacts[f"{EF31}/gwp-total"].stages["A1"].value == pytest.approx(13)


@pytest.mark.parametrize(("marked", "balance", "net"), [("yes", "review", 0), ("no", "fail", -11)])
def test_carbon_that_a_suppliers_epd_brings_in_counts_once_if_the_material_says_so(
    tmp_path, marked, balance, net
):
    """6 kg of timber at 50 % carbon hold 11 kg of CO2."""
    parts = {f"{EF31}/gwp-{key}": value for key, value in (("fossil", 2), ("biogenic", -11), ("luluc", 1))}
    changes = {
        "processes.1": {
            "id": "sawmill",
            "products": [{"name": "timber", "amount": "6 kg"}],
            "impacts": parts,
        },
        "processes.0.inputs.0": {"name": "timber", "amount": "600 t", "stage": "A1"},
        "epd.content.2": {"name": "timber", "mass": "6 kg", "biogenic_carbon": "50 %", "from_epd": marked},
    }
    found = starter(tmp_path, changes)
    assert status(found, "biogenic-balance") == balance
    assert found.results.impacts[f"{EF31}/gwp-biogenic"].total.value == pytest.approx(net, abs=1e-9)
    ghg = found.results.impacts[f"{EF31}/gwp-ghg"]
    assert (ghg.processes["sawmill"], ghg.total.status) == (pytest.approx(3), "partial")


@pytest.mark.parametrize(("after", "due"), [(110, True), (90, True), (109.9, False), (90.1, False)])
def test_a_change_of_ten_per_cent_calls_for_an_update(after, due):
    found, before = tile()[0], api.Result(100)
    moves = {name: api.Move(api.Text.of(name), "", before, before) for name in found.results.impacts}
    moves[f"{EF31}/ap"] = api.Move(api.Text.of("AP"), "", before, api.Result(after))
    updates = layers.updates(api.Comparison(before=found, after=found, moves=moves, changes=()), HOST)
    assert [": AP." in update.detail.en for update in updates] == [True] * due


@pytest.mark.parametrize(
    ("heavier", "average", "outcome", "subtype"),
    [
        (110, {}, "pass", "average dataset"),
        (110.1, {}, "review", "average dataset"),
        (110.1, {"reason": "One recipe"}, "pass", "average dataset"),
        (110, {"declare": "worst-case"}, "review", "representative dataset"),
    ],
)
def test_a_range_that_varies_by_over_ten_per_cent_should_say_why(
    tmp_path, heavier, average, outcome, subtype
):
    """All of A1-A3 follows the mass. 90 kg and 110 kg lie 10 % from their mean, and 18 % apart."""
    cement = {"name": "cement", "amount": "{weight}", "from": "china/cement", "stage": "A1"}
    changes = {
        "range": {
            "members": {"table": "range.csv", "key": "model"},
            "average": {"weight": "sold", **average},
        },
        "processes.0.products.0.amount": "1 m2",
        "processes.0.inputs": [cement],
        "epd.modules.A2": {"zero": "Made next door"},
        "epd.mass": "{weight}",
    }
    folder = changed_copy(STARTER, tmp_path, changes)
    write(folder / "range.csv", f"model,weight (kg),sold (m2)\nA,90,1000\nB,{heavier},1000\n")
    found = api.calculate(folder)
    edition = checked_edition(found, HOST, False)
    files = Files(edition)
    assert (status(found, "variation"), files.text("subType")) == (outcome, subtype)
    assert "several products or sites" in files.open["product_description"]
    mass = heavier if "declare" in average else (90 + heavier) / 2
    assert files.open["kg_per_declared_unit"]["qty"] == pytest.approx(mass)
    headings = [
        block.id for block in document(edition, "epd").blocks if isinstance(block, api.blocks.Heading)
    ]
    assert headings[headings.index("function") + 1] == "averaging"


def test_an_empty_workbook_is_filled_in_to_an_epd(tmp_path):
    assert run("forms", "--standard", "en-15804", "-o", tmp_path, "--lang", "zh").exit_code == 0
    book = openpyxl.load_workbook(tmp_path / "forms.xlsx")

    def line(sheet, start):
        return next(row[0].row for row in book[sheet] if re.match(rf"(\d+\. )?{start}$", str(row[0].value)))

    def items(sheet, **values):
        for label, value in values.items():
            book[sheet].cell(line(sheet, label.replace("_", ".")), 3, value)

    def rows(sheet, title, *typed):
        header = line(sheet, title) + 1
        columns = {str(cell.value).partition("（")[0]: cell.column for cell in book[sheet][header]}
        for number, row in enumerate(typed, header + 1):
            for label, value in row.items():
                book[sheet].cell(number, columns[label], value)

    lorry = {"运输方式": "china/truck-diesel-30t", "运输距离": 100}
    items(
        "基本信息",
        报告名称="砖",
        功能单位的产品="砖",
        功能单位的数量="1 m2",
        起始时间="2025-01",
        终止时间="2025-12",
    )
    rows("清单数据", "单元过程", {"阶段": "A3"})
    rows("清单数据", "产品产出", {"名称": "砖", "单位": "m2", "数量": 1000})
    clay = {"名称": "黏土", "单位": "t", "数量": 21, "背景数据": "china/clay", "阶段": "A1"}
    rows("清单数据", "原料和能源投入", {"数量": 5000}, {**clay, **lorry, "运输所属模块": "A2"})
    items("成分声明", EPD_类型="从摇篮到大门，含可选模块、模块 C1-C4 和 D", 产品质量=20, 产品为惰性材料="是")
    items("运输和施工", 运输的背景数据=lorry["运输方式"], 运至工地的距离=500)
    items("生命末期", C1_为零的理由="随建筑一并拆除")
    route = {
        "处置方式": "回收利用",
        "占比": "100 %",
        "没有负荷的理由": "直接利用",
        "替代的产品": "china/sand",
    }
    rows("生命末期", "产品废弃后的去向", route | lorry)
    book.save(tmp_path / "forms.xlsx")
    found = api.calculate(tmp_path)
    total = printed(document(checked_edition(found, HOST, False), "epd"))["GWP-total"]
    # The lorry takes 0.078 kg for each tkm, and sand 2.51 kg for each t.
    expected = {"A2": "1.64E-01", "A4": "7.80E-01", "A5": "ND", "C1": "0", "C2": "1.56E-01", "D": "-5.02E-02"}
    assert status(found, "modules") == "pass" and expected.items() <= total.items()


class Paving(api.Record):
    thickness: api.Amount | None = None


@pytest.mark.parametrize(("thickness", "outcome"), [("50 mm", "pass"), ("49.9 mm", "fail")])
def test_a_product_pcr_extends_it_in_yaml(tmp_path, thickness, outcome):
    """The rules are made up: a density of at most 2600 kg/m3, and an EPD for three years."""
    files = {
        "standard": {"id": "paving", "name": "Paving", "designation": "PCR 7", "key": "paving"}
        | {"extends": "en-15804", "validity_years": 3},
        "figures": """
            figures:
              density:
                formula: rho = m / (A * t)
                where: {m: figures.product-mass, A: functional_unit.amount, t: paving.thickness}
                unit: kg/m3
                clause: "2"
                public: yes
            """,
        "limits": """
            requirements:
              - {id: type, clause: "1", title: Type, rule: {holds: epd.type == 'cradle-to-gate-c-d'}}
              - {id: density, clause: "2", title: Dense, limit: {at_most: 2600 kg/m3}, rule: {value: density}}
            """,
        "documents": """
            sections: {technical: [{figures: [density], caption: heading-technical}]}
            additions: [{outline: [technical], document: epd, after: description, level: 3}]
            """,
        "messages": {"messages": {"heading-technical": "Technical data", "thickness": "t", "amount": "A"}},
    }
    for name, content in files.items():
        write(tmp_path / "pcr" / f"{name}.yaml", content)
    hooks = api.hooks(api.Definition(tmp_path / "pcr"), Paving)
    names = (f"epdpress_{name}" for name in ("standard", "model", "assess", "documents"))
    pcr = type("Pcr", (), dict(zip(names, map(staticmethod, hooks), strict=True)))()
    found = starter(tmp_path / "s", {"standard": "paving", "paving": {"thickness": thickness}}, plugins=[pcr])
    assert [status(found, check) for check in ("type", "density", "modules")] == ["pass", outcome, "pass"]
    assert found.inputs.standard.validity_years == 3
    assert found.checks[0].clause == "EN 15804:2012+A2:2019/AC:2021 5.2"
    edition = checked_edition(found, Host([pcr]), False)
    epd = document(edition, "epd")
    assert "Technical data" in repr(epd) and printed(epd)["MFR"]["B1"] == "ND"
    assert Files(edition).open["pcr"]["issuer_doc_id"] == "PCR 7"
