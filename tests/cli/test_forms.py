import json
import os
import re
import shutil
import subprocess
import sys
from dataclasses import replace

import jsonschema
import openpyxl
import pytest
import yaml

from epdpress import api
from epdpress.host.plugins import Host
from epdpress.publish.forms.write import write_forms
from support import GWP, ROOT, problems, read, run, write

STEAM = "epdcn-waste-steam"
TABLES = {
    STEAM: "1 2 3",
    "cace-0163": "B.1 B.2 B.3",
    "cntac-52": "C.1 C.2 C.3 C.4 C.5 C.6 C.7",
    "green-pvc": "B.1 B.2 B.3 B.4 B.5",
    "green-baijiu": "B.1 B.2",
}
EACH = pytest.mark.parametrize("standard", TABLES)


def forms(folder, standard, *more, lang="en"):
    assert run("forms", "--standard", standard, "--lang", lang, "-o", folder, *more).exit_code == 0
    return folder


def outcome(folder):
    found = api.calculate(folder)
    numbers = {key: figure.value for key, figure in found.figures.items()}
    for key, impact in found.results.impacts.items():
        numbers |= {f"{key} {stage}": r.value for stage, r in {**impact.stages, "": impact.total}.items()}
    return numbers, {check.id: check.status for check in found.checks}


def same(folder, starter):
    (numbers, checks), expected = outcome(folder), outcome(starter)
    assert numbers == pytest.approx(expected[0], rel=1e-9, abs=0)
    assert checks == expected[1]


def filling(folder, cells):
    """Type beside labels, as a user does: {label: value, or values from the unit column on}."""
    book = openpyxl.load_workbook(folder / "forms.xlsx")
    for label, typed in cells.items():
        (row,) = [row for sheet in book for row in sheet.iter_rows() if row[0].value == label]
        for cell, value in zip(row[1:], typed if isinstance(typed, list) else [None, typed], strict=False):
            cell.value = cell.value if value is None else value
    book.save(folder / "forms.xlsx")
    return folder


def changing(folder, change):
    book = openpyxl.load_workbook(folder / "forms.xlsx")
    change(book)
    book.save(folder / "forms.xlsx")
    return folder


# testing.forms_lead_to_a_report takes each standard from its empty forms to its starter's results.
@EACH
def test_blank_forms_have_the_standards_tables_and_no_figure_of_the_starter(tmp_path, standard):
    book = openpyxl.load_workbook(forms(tmp_path, standard) / "forms.xlsx")
    numbered = [name.split()[0] for name in book.sheetnames if any(map(str.isdigit, name))]
    assert numbered == TABLES[standard].split()
    assert [c.value for sheet in book for row in sheet for c in row if isinstance(c.value, int | float)] == []
    typed = yaml.safe_load((tmp_path / "study.yaml").read_bytes())
    assert set(typed) - {"readings"} == {"format", "standard", "forms"}
    jsonschema.validate(typed, json.loads(run("schema", standard).stdout))


@pytest.mark.parametrize("standard", Host().standards)
def test_chinese_forms_have_a_word_for_each_key(tmp_path, standard):
    book = openpyxl.load_workbook(forms(tmp_path / "f.xlsx", standard, lang="zh"))
    labelled = ("forms label", "forms header", "forms heading")
    labels = [
        str(c.value)
        for s in book
        for row in s
        for c in row[: None if row[0].style != labelled[0] else 1]
        if c.style in labelled and c.value
    ]
    words = [word for label in labels for word in re.split(r" · |\. ?", label.partition(" [")[0])]
    assert [word for word in words if re.fullmatch("[a-z][a-z_ -]{2,}", word)] == []


def cells(folder):
    return [line.partition(": ")[0].removeprefix("forms.xlsx:") for line in problems(folder)]


def under(book, heading, *rows):
    """Type rows under a heading, each as {header: value}."""
    ((sheet, top),) = [
        (sheet, row[0].row)
        for sheet in book
        for row in sheet
        if str(row[0].value).partition(". ")[2].partition(" [")[0] == heading
    ]
    columns = {cell.value: cell.column for cell in sheet[top + 1]}
    for number, row in enumerate(rows, top + 2):
        for header, value in row.items():
            sheet.cell(number, columns[header]).value = value


def offered(book, sheet, cell):
    (formula,) = [one.formula1 for one in book[sheet].data_validations.dataValidation if cell in one.sqref]
    name, _, area = formula.rpartition("!")
    return [row[0].value for row in book[name.strip("'")][area]] if name else formula.strip('"').split(",")


def test_iso_14044_from_an_empty_workbook_to_a_report(tmp_path):
    write(tmp_path / "epdpress.yaml", {"aliases": {"汽车": "china/truck-diesel-18t", "市电": "china/heat"}})
    folder = forms(tmp_path / "plant", "iso-14044", lang="zh")
    general = [f"基本信息!C{row}" for row in (6, 7, 8, 10, 11)]
    assert sorted(cells(folder)) == sorted([*general, "清单数据!A13", "清单数据!C13", "清单数据!C21"])

    def fill(book):
        vehicles, providers = offered(book, "清单数据", "G22"), offered(book, "清单数据", "E22")
        assert (vehicles[0], "市电" in vehicles, "市电" in providers) == ("汽车", False, True)
        assert offered(book, "清单数据", "E6") == ["实测", "计算", "估算", "次级数据"]
        (grid,) = [name for name in providers if name.endswith("[china/electricity-2024]")]
        under(book, "产品产出", {"名称": "托盘", "单位": "t", "数量": 100})
        resin = {"名称": "树脂", "单位": "t", "数量": 110, "运输方式": "汽车", "运输距离（km）": 200}
        under(book, "原料和能源投入", {"数量": "5万", "背景数据": grid}, resin)
        under(book, "直接排放", {"名称": "二氧化碳", "单位": "t", "数量": 3, "去向": "空气"})
        footprint = {"产品基准量": "1 t", "基准量的碳足迹（kg CO2e）": 2000}
        under(book, "外购产品", {"标识": "树脂厂", "所供产品": "树脂", **footprint})

    typed = {"报告名称": "托盘的评价", "功能单位的产品": "托盘", "功能单位的数量": ["t", 1], "结论": "甲\n乙"}
    typed |= {"起始时间": "2025年1月", "终止时间": "2025年12月", "企业名称": "示例公司", "报告编号": "0163"}
    found = api.calculate(filling(changing(folder, fill), typed))
    # The national grid's 0.5777 kg/kWh, and 0.129 kg/tkm from GB/T 51366.
    expected = (50000 * 0.5777 + 110 * 2000 + 110 * 200 * 0.129 + 3000) / 100
    assert found.results.impacts[GWP].total.value == pytest.approx(expected)
    study = found.inputs.study
    assert (study.owner.name.zh, study.report.number, study.period.months) == ("示例公司", "0163", 12)
    assert [text.zh for text in found.inputs.part.interpretation.conclusions] == ["甲", "乙"]
    assert (found.illustrative, found.inputs.warnings) == (False, ())


def test_cace_0163_names_the_cells_of_b_1_and_has_a_column_for_a_fuels_factor(tmp_path):
    first = cells(forms(tmp_path, "cace-0163", lang="zh"))
    assert [cell[-3:].lstrip("!") for cell in first if cell.startswith("B.1")] == ["C7", "C8", "A19", "C19"]
    # The water's amount, and its provider.
    assert {"B.2 原辅材料和能源!C6", "B.2 原辅材料和能源!F6"} <= set(first)
    header = openpyxl.load_workbook(tmp_path / "forms.xlsx").worksheets[1][5]
    assert {"实测排放因子", "热值"} <= {cell.value for cell in header}


def test_none_is_an_empty_list_and_pairs_fill_a_mapping(tmp_path):
    def fill(book):
        under(book, "End of life · Landfill · Wastes", {"Name": "none"})

    routes = api.load(changing(forms(tmp_path, "cace-0163", "--example"), fill)).part.end_of_life
    assert ("wastes" in routes.landfill.model_fields_set, routes.landfill.wastes) == (True, ())
    assert "wastes" not in routes.composting.model_fields_set
    assert {name: str(share) for name, share in routes.landfill.degraded.items()} == {
        "PBAT": "20 %",
        "PLA": "10 %",
    }
    changing(tmp_path, lambda book: book.copy_worksheet(book["Incineration"]))
    assert "repeats a section of 'Incineration'" in problems(tmp_path)[0]


def test_forms_of_an_earlier_version_still_read(tmp_path):
    folder = shutil.copytree(ROOT / "tests/fixtures/forms-1", tmp_path / "old")
    found = api.load(filling(folder, {"起始时间": "", "终止时间": ""}))
    (step,) = found.part.production
    assert [str(row.amount) for row in step.inputs] == ["93.1 吨", "39.9 吨", "11.5 万kWh"]
    assert (found.study.period, found.warnings) == (None, ())


POLLUTANTS = {
    "二氧化硫": 28800,
    "氮氧化物": 216000,
    "颗粒物": 5120,
    "氯化氢": 15200,
    "一氧化碳": 9600,
    "汞": 6.4,
}
POLLUTANTS |= {"镉": 1.6, "铅": 19, "砷": 2.4, "铬": 9.6, "镍": 6.4, "二噁英": 0.032}
SHARES = {
    "厨余": 52,
    "纸类": 14,
    "塑料": 18,
    "橡胶": "不适用",
    "纺织物": 5,
    "木竹": 4,
    "金属": 2,
    "玻璃": 5,
    "灰土": "不适用",
}
ANNEX_1 = (
    POLLUTANTS
    | {name: [share] for name, share in SHARES.items()}
    | dict.fromkeys(("天然气", "氨水", "尿素"), "不适用")
    | {
        "报告名称": "蒸汽",
        "起始时间": "2025年1月",
        "终止时间": "2025/12",
        "入厂生活垃圾总量": ["万吨", 36.5],
        "垃圾平均低位热值": 7500,
        "垃圾平均运输距离": 28,
        "垃圾运输车辆类型": "china/truck-diesel-10t",
        "柴油": [None, 88, None, "暂无数据", 0.1],
        "消石灰": [None, 3600, "石灰生产"],
        "活性炭": [None, 40, None, "暂无数据", 0.3],
        "辅料平均运输距离": 120,
        "辅料运输车辆类型": "china/truck-diesel-18t",
        "总发电量": 110e6,
        "上网电量": "9000万",
        "外购电量": "350,000.0",
        "外购电力的背景数据": "china/electricity-2024",
        "总产蒸汽量": 850000,
        "外供蒸汽量": 300000,
        "外供蒸汽压力": 1,
        "外供蒸汽温度": 250,
        "新鲜水消耗量": 980000,
        "循环水补充量": 610000,
        "垃圾平均含水率": 50,
        "烟气 CO2 监测总量": 315000,
        "烟气数据获取方式": "实测",
        "飞灰": [None, 11000, "飞灰填埋"],
        "炉渣": [None, 76000, None, "回收利用", "暂无数据", 0.3],
    }
)


def test_annex_1_filled_in_by_hand_without_its_optional_sheet(tmp_path):
    folder = filling(forms(tmp_path / "forms", STEAM, lang="zh"), ANNEX_1)
    run("new", tmp_path / "yaml", "--standard", STEAM, "--lang", "zh")
    typed, rest = read(tmp_path / "yaml/study.yaml"), read(folder / "study.yaml")
    del typed["steam"]["network"]
    write(tmp_path / "yaml/study.yaml", typed)
    # Rows in the YAML join those of the workbook.
    others = [row for row in typed["steam"]["stack"]["pollutants"] if row["name"] not in POLLUTANTS]
    own = {"plant": typed["steam"]["plant"], "stack": {"pollutants": others}}
    write(folder / "study.yaml", rest | {"steam": own, "processes": typed["processes"]})
    same(folder, tmp_path / "yaml")
    assert "forms.xlsx:2 核心阶段!C12" in run("explain", folder, "steam-heat").stdout


def test_a_value_left_out_or_given_twice_names_its_cell(tmp_path):
    filling(forms(tmp_path, STEAM, "--example"), {"Steam supplied": "", "Hg": ""})
    data = read(tmp_path / "study.yaml")
    data["steam"] = {"waste": {"received": "1 t"}}
    write(tmp_path / "study.yaml", data)
    twice, supplied = [line for line in problems(tmp_path) if "Hg" not in line]
    assert twice.startswith(
        "forms.xlsx:1 Upstream!C11: the key 'received' is given twice, first at study.yaml:"
    )
    assert supplied.startswith("forms.xlsx:2 Core!C12: this cell is empty, so 'supplied' is missing")


def test_a_sheet_or_heading_that_is_lost_is_no_zero(tmp_path):
    folder = forms(tmp_path, "green-pvc", "--example")
    fresh = (folder / "forms.xlsx").read_bytes()
    for change, words in (
        (lambda book: book.remove(book["B.4 Emissions"]), "must have one sheet 'B.4 Emissions'"),
        (lambda book: book["B.4 Emissions"].cell(11, 1, "2. To the river"), "unknown heading"),
        (lambda book: book["B.4 Emissions"].cell(11, 1, ""), "must hold its heading alone"),
    ):
        (folder / "forms.xlsx").write_bytes(fresh)
        (line,) = problems(changing(folder, change))
        assert words in line


def test_a_sheet_of_ones_own_is_not_passed_over_in_silence(tmp_path):
    changing(
        forms(tmp_path, STEAM, "--example"), lambda book: [book.create_sheet(n) for n in ("More", "#Sums")]
    )
    assert [str(problem.at) for problem in api.load(tmp_path).warnings] == ["forms.xlsx:More"]


def test_one_of_annex_c_is_filled_in(tmp_path):
    filling(forms(tmp_path, "cntac-52", "--example"), {"Staple fibre": 5})
    assert "2 of the sheets C.2 Physical POY, C.5 Physical staple are filled in" in problems(tmp_path)[0]


def test_rows_go_to_the_unit_process_that_they_name(tmp_path):
    def second_step(book):
        book.worksheets[0]["A13"] = "printing"

    changing(forms(tmp_path, "cace-0163", "--example"), second_step)
    filling(tmp_path, {"NMVOC": [None, None, "Printing"]})
    assert [[row.name.en for row in step.emissions] for step in api.load(tmp_path).part.production] == [
        [],
        ["NMVOC"],
    ]
    assert "did you mean printing" in problems(filling(tmp_path, {"NMVOC": [None, None, "prnting"]}))[0]
    assert "names no unit process" in problems(filling(tmp_path, {"NMVOC": [None, None, ""]}))[0]


def test_nothing_is_overwritten(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    mine = write(tmp_path / "study.yaml", "mine")
    assert run("forms", "--standard", STEAM, "-o", ".").stdout.endswith("\nforms: forms.xlsx\n")
    (tmp_path / "forms.xlsx").write_bytes(b"filled in")
    for more in ((), ("-o", "."), ("-o", "study.yaml")):
        done = run("forms", "--standard", STEAM, *more)
        assert (done.exit_code, "exists already" in done.stderr) == (2, True)
    assert (
        {path.read_bytes() for path in tmp_path.iterdir()}
        == {mine.read_bytes(), b"filled in"}
        == {b"mine", b"filled in"}
    )


def test_the_same_call_gives_the_same_bytes(tmp_path):
    command = [
        sys.executable,
        "-m",
        "epdpress",
        "forms",
        "--standard",
        "cntac-52",
        "--lang",
        "en",
        "-o",
        tmp_path / "a.xlsx",
    ]
    subprocess.run(command, check=True, env=os.environ | {"PYTHONHASHSEED": "7", "TZ": "Asia/Shanghai"})
    assert forms(tmp_path / "b.xlsx", "cntac-52").read_bytes() == (tmp_path / "a.xlsx").read_bytes()


def test_text_never_becomes_a_formula(tmp_path):
    label = '=HYPERLINK("x")'
    write(tmp_path / "starter/en/study.yaml", {"standard": "x", "owner": {"name": "=1+1"}})
    item = {"key": "owner.name", "label": label, "hint": "@SUM(1)"}
    write(
        tmp_path / "forms.yaml",
        {
            "format": 1,
            "sheets": [{"name": "s", "title": label, "sections": [{"title": "t", "items": [item]}]}],
        },
    )
    standard = replace(Host().standard(STEAM).layers[0], folder=tmp_path, starter=tmp_path / "starter")
    (path,) = write_forms(standard, "en", tmp_path / "f.xlsx", example=True)
    cells = [c for sheet in openpyxl.load_workbook(path) for row in sheet for c in row if c.value]
    assert {c.value for c in cells if c.quotePrefix} == {label, "=1+1", "@SUM(1)"}
    assert {c.data_type for c in cells} == {"s"}
