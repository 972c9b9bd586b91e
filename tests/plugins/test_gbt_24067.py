"""GB/T 24067: what its YAML cases cannot show, which is mostly the report."""

import re
from functools import cache

import openpyxl
import pytest
import yaml

from epdpress import api
from epdpress.host.editions import checked_edition
from epdpress.host.plugins import Host
from epdpress.host.ranges import assess_all
from epdpress.publish.columns import spans
from support import PROJECTS, ROOT, example, read, run, write

HOST = Host()
TOTAL = "gbt-24067/gwp-total"


def report(assessment, confidential=False):
    edition = checked_edition(assessment, HOST, confidential)
    return next(document for document in edition.documents if document.id == "carbon-footprint").blocks


@cache
def example_report():
    return report(api.calculate(PROJECTS / "bamboo-board"))


def words(content):
    return "".join(span.text.zh for span in spans(content))


def captions(blocks):
    return [block.caption.zh.partition("（")[0] for block in blocks if getattr(block, "caption", None)]


def table(blocks, name):
    """By its number, or by words of its caption."""
    name = name if isinstance(name, str) else f"表 {name}　"
    found = next(block for block in blocks if getattr(block, "caption", None) and name in block.caption.zh)
    return [[words(cell) for cell in row] for row in found.rows]


def test_the_report_has_the_cover_and_the_chapters_of_annex_g():
    cover, *blocks = example_report()
    labels = [label.zh for label, _ in cover.facts]
    assert labels == ["产品名称", "产品规格型号", "生产者名称", "报告编号", "出具报告机构", "日期"]
    assert "盖章" in words(cover.facts[4][1]) and "转述" in cover.lines[-1].zh
    headings = [block.text.zh for block in blocks if isinstance(block, api.blocks.Heading)]
    assert " ".join(headings).startswith(
        "一、概况 1. 生产者信息 2. 产品信息 3. 量化方法 二、量化目的 "
        "三、量化范围 1. 功能单位或声明单位 2. 系统边界 3. 取舍准则 4. 时间范围 "
        "四、清单分析 1. 数据来源说明 2. 分配原则与程序 3. 清单结果及计算 4. 数据质量评价 "
        "5. 特定排放和清除的处理 "
        "五、影响评价 1. 影响类型和特征化因子选择 2. 产品碳足迹结果计算 "
        "六、结果解释 1. 结果说明 2. 假设和局限性说明 3. 改进建议 附录 A"
    )
    assert captions(blocks)[:4] == [
        "图 1　系统边界",
        "表 1　生命周期碳排放清单",
        "表 2　生命周期各阶段碳排放情况",
        "图 2　各生命周期阶段碳排放分布",
    ]


def test_table_2_keeps_its_number_where_table_1_is_withheld(tmp_path):
    blocks = report(api.calculate(example("bamboo-board", tmp_path, {"disclosure": "results-only"})))
    assert captions(blocks)[:2] == ["图 1　系统边界", "表 2　生命周期各阶段碳排放情况"]


def test_the_tables_hold_the_figures_worked_out_on_paper():
    # cases/gbt-24067.yaml has the working.
    blocks = example_report()
    assert ["电力", "0.9600 kWh", "0.5777 kg CO₂e/kWh", "0.555"] in table(blocks, 1)
    assert table(blocks, 2)[1] == ["生产阶段", "1.05", "114.1"]  # 1.053777 of 0.923397
    apart = [value for _, value in table(blocks, 3)]
    assert apart[:1] + apart[2:] == ["0.889", "2.48*", "-2.48*", "0.0300*", "0.923", "0.120", "1.98"]
    # By value the boards bear 12 of 13.2 parts, not 3 of 4: 2.22384 - 1.300443 × (12 / 13.2) / 0.75.
    assert table(blocks, "改用其他分配方法") == [["砧板加工", "按经济价值", "0.648", "-29.9"]]


@pytest.mark.parametrize(
    ("reading", "printed"), [("annex-f", ["27.9", "27.9"]), ("by-origin", ["29.8", "27"])]
)
def test_the_report_prints_the_potentials_of_methane_that_it_uses(tmp_path, reading, printed):
    blocks = report(api.calculate(example("bamboo-board", tmp_path, {"readings.methane": reading})))
    facts = [fact for block in blocks if isinstance(block, api.blocks.Facts) for fact in block.rows]
    assert [words(value) for label, value in facts if label.zh.startswith("甲烷")] == printed


def test_table_1_adds_up_where_a_process_has_no_stage_but_one_of_its_rows_has(tmp_path):
    changes = {"processes.2.stage": None, "processes.2.emissions.1.stage": "production"}
    rows = table(report(api.calculate(example("bamboo-board", tmp_path, changes))), 1)
    # 1.5 kg of bamboo with 20 kg of CO2 a tonne.
    assert [row[-1] for row in rows if "转出" in row[0]] == ["-0.0300", "0.0300"]


def test_no_clause_is_cited_below_its_second_level():
    folder = HOST.standards["gbt-24067"].home
    for path in (*folder.glob("*.yaml"), ROOT / "docs/standards/gbt-24067.md"):
        assert not re.findall(r"\b\d+\.\d+\.\d+", path.read_text(encoding="utf-8")), path


def test_the_manual_lists_every_check_and_its_ten_lines_complete_the_starter(tmp_path):
    page = (ROOT / "docs/standards/gbt-24067.md").read_text(encoding="utf-8")
    study = read(HOST.standards["gbt-24067"].starter / "en" / "study.yaml")
    study |= yaml.safe_load(re.search(r"```yaml\n(.*?)```", page, re.DOTALL)[1])
    general = read(PROJECTS / "bamboo-board" / "study.yaml")
    study |= {
        key: general[key] for key in ("owner", "product", "report", "period", "assumptions", "limitations")
    }
    write(tmp_path / "study.yaml", study)
    found = api.calculate(tmp_path)
    assert {check.status for check in found.checks} == {"pass", "not-applicable"}
    assert [check.id for check in found.checks if f"`{check.id}`" not in page] == []


def test_an_empty_workbook_is_filled_in_to_a_report_that_lacks_nothing(tmp_path):
    assert run("forms", "--standard", "gbt-24067", "--lang", "zh", "-o", tmp_path).exit_code == 0
    book = openpyxl.load_workbook(tmp_path / "forms.xlsx")
    said = "报告名称 企业名称 报告编号 假设 局限性 产品种类规则 应用意图 研究理由 目标受众 预期的信息交流"
    said += " 系统边界 数据质量 土地利用变化 不确定性 改进建议"
    values = dict.fromkeys(said.split(), "示例") | {"功能单位的产品": "砖", "功能单位的数量": "1 t"}
    values |= {
        "起始时间": "2025年1月",
        "终止时间": "2025年12月",
        "报告日期": "2026年3月1日",
        "产品中的生物碳": 0,
    }
    for row in (row for sheet in book for row in sheet.iter_rows() if row[0].value in values):
        row[2].value = values[row[0].value]
    sheet = book["清单数据"]
    headings = {cell.value[:2]: cell.row for cell in sheet["A"] if isinstance(cell.value, str)}

    def fill(section, line, typed):
        top = headings[f"{section}."] + 1
        for header in (cell for cell in sheet[top] if cell.value in typed):
            sheet.cell(top + line, header.column, typed[header.value])

    fill(1, 1, {"数据来源": "年报", "获取方式": "实测"})
    fill(2, 1, {"名称": "砖", "单位": "t", "数量": 1000})
    fill(3, 1, {"数量": 20000})
    fill(
        3, 2, {"名称": "水泥", "单位": "t", "数量": 100, "阶段": "原材料获取阶段", "背景数据": "china/cement"}
    )
    fill(3, 3, {"名称": "砂", "单位": "t", "数量": 900, "阶段": "原材料获取阶段", "背景数据": "china/sand"})
    fill(4, 1, {"名称": "甲烷", "单位": "kg", "数量": 100})
    book.save(tmp_path / "forms.xlsx")
    found = api.calculate(tmp_path)
    assert (found.verdict, found.warnings) == ("pass", ())
    stages = {name: part.value for name, part in found.results.impacts[TOTAL].stages.items()}
    assert stages == pytest.approx(
        {"raw-materials": 0.1 * 735 + 0.9 * 2.51, "production": 20 * 0.5777 + 0.1 * 27.9}
    )
    assert table(report(found), 2)[-1] == ["总计", "90.1", "100.0"]


def test_an_average_tells_of_its_members_without_moving_tables_1_and_2():
    found = assess_all(PROJECTS / "tiles", HOST)
    blocks = report(found.average)
    assert captions(blocks)[1:3] == ["表 1　生命周期碳排放清单", "表 2　生命周期各阶段碳排放情况"]
    assert [block.text.zh for block in blocks if getattr(block, "id", "") == "averaging"] == [
        "A.1 平均方法与差异"
    ]


def test_a_credit_of_module_d_is_not_said_to_be_subtracted(tmp_path):
    credit = {"name": "power", "amount": "1 MWh", "from": "china/electricity-2024", "stage": "D"}
    said = repr(report(api.calculate(example("bamboo-board", tmp_path, {"processes.0.avoided": [credit]}))))
    assert "模块 D 不计入" in said and "系统扩展" not in said
