"""results.json's names and results as cells. A release from before it had `names` shows ids instead."""

from collections.abc import Iterable

from epdpress.model.text import Text
from epdpress.publish.downloads.tables.sheet import Cell, Value
from epdpress.report import labels
from epdpress.report.results_json import Json
from epdpress.report.stage_marks import BESIDE

BLANK = Text.of("")
ID = Text("标识", "Id")
_LEGEND = {
    "partial": Text(
        "* 黄色单元格为部分结果：有数据集缺少该指标或其供应链有缺口，数值只含已评估的部分。",
        "* Yellow cells are partial: some data sets lack this indicator or part of their supply chain, "
        "and the figure holds only what was assessed.",
    ),
    "not-assessed": Text(
        "未评估：所用数据集缺少该指标，不表示结果为零。",
        "INA: indicator not assessed, for want of data. It is not zero.",
    ),
    "not-declared": Text(
        "{mark}：未声明的模块，不表示结果为零。", "{mark}: module not declared. It is not zero."
    ),
    "absent": Text("—：没有数据，不表示结果为零。", "—: there is no figure, which is not to say zero."),
}


def result(number: float | None, status: str) -> Value:
    """results.json has 0 for what was not assessed."""
    if status == "not-assessed":
        return Value(None, status)
    return Value(number, "absent" if number is None else status)


def not_declared(data: Json) -> Value:
    return Value(None, "not-declared", data.get("not_declared", "MND"))


def legend(rows: Iterable[Iterable[Cell]]) -> tuple[Text, ...]:
    met = {cell.status: cell.mark for row in rows for cell in row if isinstance(cell, Value)}
    return tuple(text.format(mark=met[status]) for status, text in _LEGEND.items() if status in met)


def stage_name(stage: Json) -> Text:
    """It says what must not be added up, since a line of a CSV file stands alone."""
    said = [
        *([Text("小计", "subtotal")] if stage["sum_of"] else []),
        *([] if stage["in_total"] else [BESIDE]),
    ]
    name = text_of(stage["name"])
    return labels.bracketed(name, Text.join(said)) if said else name


def name_of(data: Json, kind: str, id: str, otherwise: str = "") -> Text:
    found = data.get("names", {}).get(kind, {}).get(id)
    return text_of(found) if found else Text.of(otherwise or id)


def text_of(stored: Json) -> Text:
    return Text(stored["zh"], stored["en"])


def is_declared(data: Json) -> bool:
    """Whether its results are for a declared unit rather than a functional one."""
    return bool(data.get("functional_unit", {}).get("declared"))
