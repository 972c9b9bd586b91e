"""The words of headers and headings, in Chinese and English."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache

from epdpress.model.text import Text, fold

# A key, its Chinese and English labels, and other words for it. Those with @ say how to read the rest.
_COLUMNS = (
    (
        "name",
        "名称",
        "Name",
        "品名 物料 物料名称 材料 材料名称 原料 原料名称 原材料 原材料名称 产品 产品名称",
    ),
    ("name", "", "", "污染物 污染物名称 废物名称 物质 物质名称 组分 能耗种类 排放种类 项目 数据项"),
    ("name", "", "", "产品类型 原料类型 原材料类型 能源类型 水资源类型 包材类型"),
    ("name", "", "", "item material substance pollutant product flow"),
    ("name.zh", "中文名称", "Chinese name", "中文名"),
    ("name.en", "英文名称", "English name", "英文名"),
    (
        "amount",
        "数量",
        "Amount",
        "数值 用量 使用量 消耗量 年用量 年消耗量 产量 排放量 实际排放量 quantity qty value",
    ),
    ("id", "标识", "ID", "代号"),
    ("description", "描述", "Description", "单元过程描述"),
    ("stage", "阶段", "Stage", "生命周期阶段"),
    ("from", "背景数据", "From", "上游过程 数据集 背景数据集 provider dataset"),
    ("to", "去向", "To", "排放去向 处置去向 排放介质 环境介质 compartment destination"),
    ("flow", "基本流", "Flow", ""),
    ("origin", "碳来源", "Carbon origin", "碳源"),
    ("fate", "处置方式", "Fate", "处理方式"),
    ("hazardous", "危险物质", "Hazardous", "危险 危废 危险废物 是否危险 是否危废 是否危险废物 有毒有害"),
    ("cut_off", "舍弃理由", "Cut off because", "取舍理由"),
    ("estimated_share", "估计影响占比", "Estimated share", "估计占比"),
    ("heating_value", "热值", "Heating value", "低位热值 低位发热量"),
    ("price", "单价", "Price", "价格"),
    ("share", "占比", "Share", "比例 质量分数"),
    ("concentration", "浓度", "Concentration", "排放浓度"),
    ("exported", "输出能源", "Exported", ""),
    ("rollup", "并入本阶段", "Roll up", ""),
    ("allocation", "分配方法", "Allocation", "分配依据 分配方式 分摊依据 分摊方法 分摊方式"),
    ("among", "分配范围", "Among", "分摊范围 分配对象 分摊对象 适用产品"),
    ("tags", "标签", "Tags", "tag"),
    ("properties.mass", "单位质量", "Mass per unit", "单位重量 单重 面密度"),
    ("properties.area", "单位面积", "Area per unit", ""),
    ("properties.volume", "单位体积", "Volume per unit", ""),
    ("properties", "属性", "Properties", "property"),
    ("source", "数据来源", "Source", "来源 datasource"),
    ("quality", "获取方式", "Quality", "数据质量 数据类型 dataquality"),
    ("year", "年份", "Year", "数据年份 年度"),
    ("place", "产地", "Place", "地点 地区 原材料产地 location"),
    ("note", "备注", "Note", "说明 notes remark remarks comment comments"),
    ("evidence", "证明文件", "Evidence", "证明材料"),
    ("illustrative", "示例数据", "Illustrative", ""),
    ("transport.by", "运输方式", "Transport by", "运输工具"),
    ("transport.distance", "运输距离", "Transport distance", "运距 距离 distance"),
    ("transport.mass", "运输质量", "Transported mass", ""),
    ("transport", "运输", "Transport", ""),
    ("by", "运输方式", "By", "方式 运输工具"),
    ("distance", "距离", "Distance", "运输距离 运距"),
    ("mass", "质量", "Mass", "重量"),
    ("properties.mass", "", "", "质量 重量 mass"),
    ("uncertainty.distribution", "概率分布", "Distribution", "分布"),
    ("uncertainty.gsd", "几何标准差", "GSD", ""),
    ("uncertainty.sd", "标准差", "SD", ""),
    ("uncertainty.min", "最小值", "Min", ""),
    ("uncertainty.max", "最大值", "Max", ""),
    ("uncertainty", "不确定性", "Uncertainty", ""),
    ("result", "结果", "Result", "检测结果 实测值"),
    ("limit.at_most", "上限", "Upper limit", ""),
    ("limit.at_least", "下限", "Lower limit", ""),
    ("factor", "因子", "Factor", "特征化因子"),
    ("unit", "单位", "Unit", ""),
    ("formula", "化学式", "Formula", ""),
    ("date", "日期", "Date", ""),
    ("reason", "理由", "Reason", ""),
    ("@unit", "单位", "Unit", "计量单位 units uom"),
    ("@category", "类别", "Category", "类型 分类 数据类别 group section type"),
    ("@item", "数据项", "Item", "项目 名称 参数 name key parameter"),
    ("@value", "数值", "Value", "数量 内容 取值 amount quantity"),
    ("@process", "单元过程", "Unit process", "产污节点 工序 process"),
    ("@ignore", "填写说明", "Guidance", "序号 编号 no no. nr index # ignore 忽略"),
)
# The lists that may stand under a heading, the keys that it gives their rows, and its words.
_HEADINGS: tuple[tuple[str, dict[str, str], str], ...] = (
    ("products", {}, "产品 产品产出 主要产品 副产品 product products co-products"),
    ("inputs", {}, "投入 输入 原料 辅料 主料 原材料 原辅料 原辅材料 辅助材料 原料消耗 原材料消耗 材料 物料"),
    ("inputs", {}, "能源 能源消耗 能耗 能源资源消耗 燃料 包装 包材 包装材料 运输 公用工程"),
    (
        "inputs",
        {},
        "input inputs materials rawmaterials auxiliaries energy fuels packaging utilities transport",
    ),
    ("resources inputs", {}, "资源 资源消耗 水资源 水资源消耗 resources"),
    ("emissions", {}, "排放 污染物 污染物排放 温室气体 emissions pollutants greenhousegases"),
    ("emissions wastes", {"to": "air"}, "废气 大气 大气污染物 大气排放 排放到空气 emissionstoair toair air"),
    ("emissions wastes", {"to": "water"}, "废水 水体 水污染物 水体排放 排放到水体 emissionstowater towater"),
    ("emissions", {"to": "soil"}, "土壤 排放到土壤 emissionstosoil tosoil"),
    ("wastes", {}, "废物 废弃物 固废 固体废物 固体废弃物 一般固废 waste wastes solidwaste solidwastes"),
    ("wastes", {"hazardous": "yes"}, "危废 危险废物 危险固废 hazardouswaste hazardouswastes"),
    ("avoided", {}, "替代产品 avoided avoidedproducts"),
)
_BRACKETED = re.compile(r"(.+?)\s*[(\[【](.*)[)\]】]\s*\*?", re.DOTALL)
_NUMBERED = re.compile(
    r"(?:\d{1,2}(?:\.\d{1,2})*(?:\s*、|[.)](?!\d)|\s+(?![\s%#号]))"
    r"|[一二三四五六七八九十]{1,3}\s*[、. ]|[a-h][.)]\s"
    r"|\((?:\d{1,2}|[一二三四五六七八九十]{1,3})\))\s*(?=\D)"
)
_TOTAL = re.compile(
    r"(.*?)(?:[合小总總共][计計]|汇总)(?:数|值|量|\d)?|(?:总[量和数]|总(?:用|消耗|排放)量|累计|overall|[σ∑])"
    r"|(?:(?:grand|sub)?totals?|sum)(?:amount|quantity|\d{4})?(.*)|(.*?)(?:sub)?total"
)
_STATISTIC = re.compile(
    r"[月日年]?(?:平均|均)[值数]?|[月日]均.{1,3}|最[大小高低]值?|(?:monthly|daily)?(?:average|avg\.?|mean|maximum|minimum)"
)
_REMARK = re.compile(
    r"\*\s|(?:制表|填表|填报|审核|复核|批准)(?:人|日期|时间|单位)?\s*(?::|$)"
    r"|(?:注|备注|说明|数据来源|来源|notes?|source|(?:prepared|checked|approved) by)\s*\d?\s*:"
)


@lru_cache(maxsize=4096)
def squeeze(label: str) -> str:
    """A label less all that typing varies: `Cut-off *` is `cut_off`."""
    return re.sub(r"[\s_-]+", "", fold(label)).strip("*:")


@dataclass(frozen=True)
class Heading:
    lists: tuple[str, ...]
    gives: Mapping[str, str]


LABELS = {key: Text(zh, en) for key, zh, en, _ in _COLUMNS if zh}
KEYS: dict[str, list[str]] = {}
for _key, _zh, _en, _others in _COLUMNS:
    for _word in filter(None, (_key.lstrip("@"), _zh, _en, *_others.split())):
        KEYS.setdefault(squeeze(_word), []).append(_key)
HEADINGS = {
    squeeze(word): Heading(tuple(lists.split()), gives)
    for lists, gives, words in _HEADINGS
    for word in words.split()
}
# What stands in a cell for which there is nothing to say, and for a line that does not apply.
DASHES = ("-", "--", "—", "——", "–", "－", "/", "／", "\\")
NOT_APPLICABLE = Text("不适用", "not applicable")
UNUSED = tuple(map(squeeze, (NOT_APPLICABLE.zh, NOT_APPLICABLE.en, "未使用", "not used")))
DITTO = ("同上", "〃", "ditto")


def split_label(label: str) -> tuple[str, str] | None:
    """`数量` and `t` for `数量（t）`."""
    match = _BRACKETED.fullmatch(label.replace("（", "(").replace("）", ")")) if len(label) < 200 else None
    return (match[1], match[2].strip()) if match else None


def is_header_word(label: str) -> bool:
    return squeeze((split_label(label) or (label,))[0]) in KEYS


def is_numbered(text: str) -> bool:
    return _NUMBERED.match(fold(text)) is not None


def without_numbering(text: str) -> str:
    folded = fold(text)
    number = _NUMBERED.match(folded)
    return folded[number.end() if number else 0 :]


def heading_word(text: str) -> str:
    """`能源消耗` for `4、能源消耗：`."""
    return squeeze(without_numbering(text)).strip("【】[]—=")


def total_of(text: str) -> str | None:
    """What a label is the total of: 废气 for 废气合计, and nothing in particular for 合计."""
    match = _TOTAL.fullmatch(squeeze((split_label(text) or (text,))[0])) if len(text) < 200 else None
    if match is None:
        return None
    # Total energy is a total, and total nitrogen is a substance.
    english = match[2] or match[3]
    return (english if english in HEADINGS else None) if english else match[1] or ""


def is_total(text: str) -> bool:
    return total_of(text) is not None


def is_statistic(text: str) -> bool:
    return _STATISTIC.fullmatch(squeeze((split_label(text) or (text,))[0])) is not None


def is_comment(text: str) -> bool:
    """#1 is a boiler's name."""
    return re.match(r"#\s+\D|#$|```", text) is not None


def is_remark(text: str) -> bool:
    return is_comment(text) or _REMARK.match(fold(text[:40])) is not None
