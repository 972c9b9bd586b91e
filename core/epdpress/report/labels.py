"""What the parts of an assessment are called in a document."""

import re
from collections.abc import Iterable
from importlib.metadata import version

from epdpress.library.flows import COMPARTMENTS
from epdpress.model.impact import Flow, Indicator
from epdpress.model.process import Tally
from epdpress.model.results import RowKind, RowResult
from epdpress.model.text import Text
from epdpress.report import cells
from epdpress.rules.assessment import Assessment

SOFTWARE = f"epdpress {version('epdpress')}"
"""This program and its version, as a report cites them."""
KINDS: dict[RowKind, Text] = {
    "product": Text("产品", "Products"),
    "treats": Text("处理的废物", "Waste treated"),
    "input": Text("物料与能源输入", "Material and energy inputs"),
    "transport": Text("运输", "Transport"),
    "resource": Text("自然资源", "Natural resources"),
    "emission": Text("排放", "Emissions"),
    "waste": Text("废物", "Wastes"),
    "avoided": Text("替代的产品", "Avoided products"),
    "tally": Text("资源与输出流统计量", "Resource and output tallies"),
    "impacts": Text("汇总的影响评价结果", "Aggregated result"),
}
"""The heading for each kind of row."""
QUALITIES = {
    "measured": Text("实测", "measured"),
    "calculated": Text("计算", "calculated"),
    "estimated": Text("估算", "estimated"),
    "secondary": Text("次级数据", "secondary"),
}
"""The words for each value of a row's `quality`."""
STAGE = Text("阶段", "Stage")
UNIT = Text("单位", "Unit")
TOTAL = Text("合计", "Total")
PROCESS = Text("过程", "Process")
INDICATOR = Text("指标", "Indicator")
ITEM = Text("清单项", "Item")
SOURCE = Text("来源", "Source")
CLAUSE = Text("条款", "Clause")
FUNCTIONAL_UNIT, DECLARED_UNIT = Text("功能单位", "Functional unit"), Text("声明单位", "Declared unit")
PER_UNIT, PER_DECLARED_UNIT = (
    Text("每功能单位", "Per functional unit"),
    Text("每声明单位", "Per declared unit"),
)
LICENSED = Text("许可数据，不予列出", "licensed, so not shown")
ROUGH = Text(
    "使用许可数据的各项只给出比例，且只保留一位有效数字。",
    "What draws on licensed data is given as a percentage only, to one significant digit.",
)
# The phrases of the built-in methods' models. Model-labelled.
_MODEL_WORDS = {
    " with climate-carbon feedback": "（含气候-碳反馈）",
    " without climate-carbon feedback": "（不含气候-碳反馈）",
    "with fate, average Europe": "含归趋，欧洲平均",
    "without fate": "不含归趋",
    "ultimate reserves": "极限储量",
    "steady state": "稳态",
    "Steady-state ODPs": "稳态臭氧消耗潜势",
    "net calorific value": "低位热值",
    "infinite horizon": "无限时间尺度",
    "high NOx": "高 NOx 背景",
    "Accumulated exceedance": "累积超标量模型",
    "Soil quality index based on LANCA": "基于 LANCA 的土壤质量指数",
    "as adapted for EF": "EF 修订版",
    "midpoint (H)": "中点（H）",
    "Cumulative energy demand (CED)": "累积能源需求（CED）",
    "et al.": "等",
}
_BRACKETED = Text("{name}（{more}）", "{name} ({more})")


def bracketed(name: object, more: object) -> Text:
    """A name with a remark in each language's own brackets."""
    return _BRACKETED.format(name=name, more=more)


def functional_unit(assessment: Assessment) -> Text:
    """The amount and the product, as in `1 t of steam`."""
    unit = assessment.results.functional_unit
    amount = cells.quantity(unit.amount).text
    said = Text("{amount} {product}", "{amount} of {product}").format(amount=amount, product=unit.product)
    return cells.closed_up(said) if "一" <= amount.zh[-1:] <= "鿿" else said


def kind_of_unit(assessment: Assessment) -> Text:
    """Functional unit, or declared unit."""
    return DECLARED_UNIT if assessment.declared_unit else FUNCTIONAL_UNIT


def indicator(found: Indicator) -> Text:
    """An indicator's name, with its abbreviation."""
    # 气候变化（总计） would otherwise end in two pairs of brackets.
    name = Text(re.sub("（(.*)）$", r"-\1", found.name.zh), found.name.en)
    return bracketed(name, found.abbreviation)


def method(assessment: Assessment, found: Indicator) -> Text:
    """The name of an indicator's method."""
    return next(method.name for method in assessment.inputs.methods if method.id == found.method)


def abbreviated(assessment: Assessment, found: Indicator, among: Iterable[Indicator]) -> Text:
    """An indicator's abbreviation, with its method's name unless the first of `among` has that method."""
    if next(iter(among)).method == found.method:
        return Text.of(found.abbreviation)
    name = method(assessment, found)
    return found.abbreviation + Text(f"，{name.zh.partition('，')[0]}", f", {name.en.partition(', ')[0]}")


def model(found: Indicator) -> Text:
    """An indicator's characterization model. Names of authors and of models stay as they are published."""
    words = re.sub("|".join(map(re.escape, _MODEL_WORDS)), lambda match: _MODEL_WORDS[match[0]], found.model)
    return Text(re.sub(r" (?=[，（])|(?<=[，）]) ", "", words.replace(", ", "，")), found.model)


def flow(found: Flow) -> Text:
    """An elementary flow, with its compartment."""
    name, place = found.substance.name, COMPARTMENTS[found.compartment]
    whole = bracketed(name, place)
    # Ores are already called 铜（资源） and so on.
    return Text(name.zh, whole.en) if name.zh.endswith(f"（{place.zh}）") else whole


def stage(assessment: Assessment, name: str | None) -> Text:
    """The title of a stage, by its id."""
    titles = (stage.title for stage in assessment.results.all_stages if stage.id == name)
    return next(titles, Text("随使用它的阶段", "that of its user"))


def process(assessment: Assessment, name: str) -> Text:
    """The title of a process or a data set, by its id."""
    found = assessment.results.datasets.get(name) or assessment.inputs.provider(name)
    return found.process.title if found else Text.of(name)


def row(found: RowResult) -> Text:
    """A row's name. An emission typed as a formula, such as CO2, gets the substance's name in both
    languages."""
    labelled = isinstance(found.record, Tally) and found.record.flow
    if found.flow and isinstance(found.record, Tally) and not labelled and found.name.zh == found.name.en:
        return found.flow.substance.name
    return found.name


def row_in_process(assessment: Assessment, found: RowResult) -> Text:
    """A row's name, with its process in brackets."""
    owner = process(assessment, found.process)
    return owner if found.kind == "impacts" else bracketed(row(found), owner)
