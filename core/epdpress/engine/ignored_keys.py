"""Keys that are well formed, and yet have no effect where they stand."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from difflib import get_close_matches

from epdpress.model.dataset import DataSet
from epdpress.model.problems import Position, Problem, Problems, choose_from
from epdpress.model.process import Emission, Exchange, Process, Row, Transport, own_key
from epdpress.model.record import Record, once_for_each
from epdpress.model.results import RowResult
from epdpress.model.standard import Inputs
from epdpress.model.text import Text, fold

_IGNORED = Text("{key} 不起作用{more}：{why}", "'{key}' is ignored{more}, since {why}")
_MORE = Text("（另有 {n} 处）", " here and in {n} more")
_REMOVE = Text("请删除", "remove it")
_INCLUDE = Text(
    "请删除；自己工厂的数据请改用 include 引入", "remove it, or read a plant of your own with include"
)
_ONE = Text("该过程只有一个产品", "the process has only one product")
_CO_PRODUCTS = Text("请删除，或在 products 下补上其他产品", "remove it, or list the others under products")
# Each with why it is ignored, and the cure.
_CASES = {
    "library-stage": (
        Text(
            "共享库的数据集计入引用它的那一行的阶段",
            "a library's data set counts in the stage of the row that draws on it",
        ),
        _INCLUDE,
    ),
    "library-tags": (
        Text("按标签的结果只看研究项目自己的各行", "results by tag are of the study's own rows"),
        _INCLUDE,
    ),
    "one-product": (_ONE, _CO_PRODUCTS),
    "product-stage": (
        Text("产品本身没有阶段", "a product has no stage of its own"),
        Text("请把 stage 写在过程或其输入输出行上", "give it to the process, or to its other rows"),
    ),
    "product-tags": (
        Text(
            "产品的标签只供 among 选择产品，而该过程只有一个产品",
            "a product's tags only serve among, and it is the only one",
        ),
        Text("要按标签给出结果，请给输入输出行加标签", "for results by tag, tag the other rows"),
    ),
    "not-cut-off": (
        Text("本行没有被舍弃", "the row is not cut off"),
        Text("请删除，或用 cut_off 写明舍弃理由", "remove it, or give the reason under cut_off"),
    ),
    "cut-off": (Text("本行已被舍弃，没有供应链", "the row is cut off, and has no supply chain"), _REMOVE),
    "has-burdens": (
        Text("该过程列有环境负荷，且照常计入", "the process lists burdens, which count"),
        Text("请删除 burden_free，或删除这些负荷", "remove burden_free, or the burdens"),
    ),
    "weights": (
        Text("给出了 weights 即进行加权", "weights are given, and so applied"),
        Text("不加权时请删除 weights", "for no weighting, remove the weights"),
    ),
    "remodelled": (
        Text("此行不计入生命周期结果", "the row is not in the life cycle results"),
        _REMOVE,
    ),
}
_Found = tuple[str, str, Position | None]


def ignored_keys(inputs: Inputs, datasets: Iterable[DataSet], rows: Iterable[RowResult]) -> list[Problem]:
    """Of the data sets that are drawn on. What comes with epdpress or a plugin is not the user's to mend."""
    found: list[Problem] = []
    for dataset in (dataset for dataset in datasets if not dataset.bundled):
        if not (dataset.library and dataset.library.digest):
            found += (_of_library if dataset.library else _of_process)(dataset.process)
    unweighted = (
        x for x in inputs.study.normalization if "weighting" in x.model_fields_set and not x.weighting
    )
    others: list[_Found] = [("weighting", "weights", x.at("weighting")) for x in unweighted if x.weights]
    kept = {tag for row in rows for tag in row.tags}
    lost = (row for row in _own_rows(inputs) if not kept.issuperset(own_key(row, "tags") or ()))
    others += [("tags", "remodelled", row.at("tags")) for row in lost]
    return [*found, *_told(others)]


def check_prescribed(inputs: Inputs, problems: Problems) -> None:
    """A standard's figures and tables share its rows as it prescribes, so the results must do the same."""
    for row in _own_rows(inputs):
        for key in (key for key in ("allocation", "among") if own_key(row, key)):
            problems.add(
                row.at(key),
                Text(
                    "此行按 {id} 的规定分配，不能另写 {key}",
                    "{id} prescribes how this row is shared, so it takes no {key}",
                ),
                Text(
                    "请删除；只有过程中的行可以自定分配",
                    "remove it; only the rows of a process have their own",
                ),
                id=inputs.standard.id,
                key=key,
            )


def _own_rows(inputs: Inputs) -> list[Row]:
    return [row for part in inputs.parts.values() if part for row in _of_part(part)]


@once_for_each
def _of_part(part: Record) -> list[Row]:
    return list(_loose_rows(part))


def _loose_rows(node: object) -> Iterator[Row]:
    """Those of a standard's own inputs that stand in no process."""
    if isinstance(node, Row):
        yield node
    elif isinstance(node, Record | Mapping | tuple) and not isinstance(node, Process):
        parts = vars(node) if isinstance(node, Record) else node
        for part in parts.values() if isinstance(parts, Mapping) else parts:
            yield from _loose_rows(part) if isinstance(part, Record | dict | tuple) else ()


@once_for_each
def _of_process(process: Process) -> list[Problem]:
    return [*_told(_anywhere(process)), *_misspelt_tags(process)]


def _misspelt_tags(process: Process) -> Iterator[Problem]:
    """A product whose tag is mistyped would drop out of its set unseen."""
    named = {fold(name): name for row in process.burdens() for name in own_key(row, "among") or ()}
    what = Text("没有任何 among 用到标签“{tag}”", "no row's among names the tag '{tag}'")
    for product in process.functions if named else ():
        own = own_key(product, "tags") or ()
        borne = {fold(word) for tag in own for word in (tag.zh, tag.en)}
        for tag in (tag for tag in own if named.keys().isdisjoint((fold(tag.en), fold(tag.zh)))):
            if meant := _meant(fold(tag.en), [word for word in named if word not in borne]):
                yield Problem(product.at("tags"), what.format(tag=tag), choose_from(meant, [named[meant]]))


def _meant(tag: str, words: list[str]) -> str | None:
    """One letter off, or run together with another. Unpolished is not polished, nor kiln 1 kiln 2."""
    if tag.isascii() and tag.isalpha():
        return next((x for x in get_close_matches(tag, words, 1, 0.85) if abs(len(x) - len(tag)) <= 1), None)
    parts = re.split(r"[^\w\s-]" if tag.isascii() else r"[^\w-]", tag)
    return next((part.strip() for part in parts if part.strip() in words), None)


@once_for_each
def _of_library(process: Process) -> list[Problem]:
    rows = list(process.burdens())
    legs = [leg for row in rows if isinstance(row, Exchange) for leg in row.transport]
    records: list[Process | Row | Transport] = [process, *process.functions, *rows, *legs]
    found: list[_Found] = [("stage", "library-stage", x.at("stage")) for x in records if x.stage]
    found += [
        ("rollup", "library-stage", x.at("rollup")) for x in rows if isinstance(x, Exchange) and x.rollup
    ]
    found += [("tags", "library-tags", row.at("tags")) for row in rows if row.tags]
    return _told([*found, *(x for x in _anywhere(process) if x[0] not in ("stage", "rollup"))])


def _anywhere(process: Process) -> Iterator[_Found]:
    rows = list(process.burdens())
    for row in (row for row in rows if isinstance(row, Exchange)):
        if row.estimated_share and not row.cut_off:
            yield "estimated_share", "not-cut-off", row.at("estimated_share")
        if row.rollup and row.cut_off:
            yield "rollup", "cut-off", row.at("rollup")
    if not process.at():
        return  # A standard built it, and the other keys are the standard's.
    if process.burden_free and (process.impacts or process.based_on or _has_burden(rows)):
        yield "burden_free", "has-burdens", process.at("burden_free")
    # Those of a process that is based on a data set may be that one's.
    products = process.functions if not process.based_on else ()
    yield from (
        ("stage", "product-stage", x.at("stage")) for x in products if x.stage not in (None, process.stage)
    )
    if len(process.functions) == 1:
        for key in (key for key in ("allocation", "allocation_reason") if getattr(process, key)):
            yield key, "one-product", process.at(key)
        yield from (
            ("allocation", "one-product", x.at("allocation")) for x in rows if own_key(x, "allocation")
        )
        yield from (("price", "one-product", x.at("price")) for x in products if x.price)
        yield from (("tags", "product-tags", x.at("tags")) for x in products if own_key(x, "tags"))


def _has_burden(rows: Iterable[Row]) -> bool:
    """Material that enters free of burden may still be tallied, or hold carbon that it took up."""
    return any(isinstance(row, Exchange | Emission) and row.amount.value for row in rows)


def _told(found: Iterable[_Found]) -> list[Problem]:
    """Once for each key, though a column of a table has it in every row."""
    places = defaultdict[tuple[str, str], dict[Position, None]](dict)
    for key, case, at in found:
        if at:
            places[key, case][at] = None
    told = []
    for (key, case), (first, *rest) in places.items():
        why, cure = _CASES[case]
        told.append(
            Problem(
                first, _IGNORED.format(key=key, more=_MORE.format(n=len(rest)) if rest else "", why=why), cure
            )
        )
    return told
