"""Next year's study: this year's model, and a workbook that asks for each figure anew."""

import re
import shutil
from dataclasses import dataclass, replace
from datetime import date, timedelta
from pathlib import Path
from typing import Any

from epdpress.inputs.aliases import ALIASES
from epdpress.inputs.forms.empty_cells import found_at
from epdpress.inputs.forms.layout import study_shape
from epdpress.inputs.include import FORMS, RANGE, merged_files
from epdpress.inputs.repository import open_repository
from epdpress.inputs.tables.shapes import Shape
from epdpress.model.atomic import put_study, recover, scratch_in
from epdpress.model.fields import file_name
from epdpress.model.general_information import months_later
from epdpress.model.problems import InputError, Position, Problems, refusal
from epdpress.model.standard import Inputs
from epdpress.model.text import LANGUAGES, Lang, Text, fold
from epdpress.publish.forms.labels import Labels, providers
from epdpress.publish.forms.trees import as_yaml, flat, typed_tree
from epdpress.publish.forms.workbook import workbook
from epdpress.publish.forms.write import WORKBOOK, is_empty
from epdpress.publish.forms.yearly import Group, Yearly
from epdpress.publish.forms.yearly_grids import Sheets

# What was signed or proved for one year says nothing of the next.
_OF_ONE_REPORT = ("title", "period", "verification", "validity", "judgements", "evidence")
_WHY = Text(
    "# 由上年的研究生成。本年的数据填在 {name} 中。以下文字沿用上年，请核对。\n",
    "# Made from last year's study. This year's figures go into {name}. The texts below are last year's.\n",
)


@dataclass(frozen=True)
class NextYear:
    paths: list[Path]
    # Keys whose own figures are still last year's.
    left: list[str]


def first_day(inputs: Inputs) -> date | None:
    return inputs.study.period.to + timedelta(1) if inputs.study.period else None


def refuse_a_range(folder: Path) -> None:
    tree = merged_files(folder, open_repository(folder), Problems()).tree
    if tree.get(RANGE):
        raise refusal(
            tree.key_at[RANGE],
            Text(
                "不能为产品系列生成下一年的工作簿", "next year's workbook is not written for a product range"
            ),
            Text(
                "其数据已在自己的表格中；请复制该文件夹，再填入新一年的数值",
                "its figures are in tables of its own; copy its folder, and type the new year's into them",
            ),
        )


def write_next_year(inputs: Inputs, lang: Lang, folder: Path) -> NextYear:
    """Into a new or empty folder. Included files and tables become part of the new study."""
    recover(folder)
    if folder.suffix.lower() == ".xlsx" or folder.is_file() or not is_empty(folder):
        raise refusal(
            Position(str(folder)),
            Text("下一年的研究需要一个新的或空的文件夹", "next year's study needs a new or empty folder"),
            Text("请用 -o 另给一个文件夹", "name another with -o"),
        )
    standard, study, shape = inputs.standard, inputs.study, study_shape(inputs.standard)
    tree = _tidied(typed_tree(inputs.folder, standard), shape)
    first, period = first_day(inputs), study.period
    years = range(period.from_.year, period.to.year + 1) if period else range(0)
    yearly = Yearly(shape, tree.get("parameters"), {str(year): str(year + 1) for year in years})
    general, kept = _general(tree, shape, first), {}
    for key, node in tree.items():
        if key not in _OF_ONE_REPORT:
            of_the_year = key in ("parameters", "processes", *standard.schemas)
            kept[key] = yearly.take(key, node) if of_the_year else node
    kept["report"] = {k: v for k, v in (kept.get("report") or {}).items() if k not in ("number", "date")}
    kept, groups = {key: node for key, node in kept.items() if node}, list(yearly.filled())
    used = (text for key, text in flat(tree, shape) if key.endswith(".stage"))
    stages = tuple(stage.id for stage in study.stages if not stage.sum_of) or tuple(dict.fromkeys(used))
    offered = providers(open_repository(inputs.folder), standard, lang, tree.get(ALIASES))
    offered = {process.id: inputs.provider(process.id) for process in study.processes} | offered
    sheets = Sheets(
        Labels(standard, lang, offered, stages), shape, first.month if first else 1, study.parameter_names
    )
    title = Text("下一年的数据收集表", "Data collection for the next year")[lang]
    with scratch_in(folder) as work:
        (made := work / "made").mkdir()
        tabs = replace(sheets, rehearsal=True).tabs(general, groups, title)
        kept = _with_its_files(kept, shape, inputs, made)
        text = as_yaml(kept | {FORMS: {"workbook": WORKBOOK, "sheets": [tab.name for tab in tabs]}})
        (made / "study.yaml").write_text(_WHY.format(name=WORKBOOK)[lang] + text, "utf-8", newline="\n")
        (made / WORKBOOK).write_bytes(workbook(tabs, lang))
        _reads_back(made, inputs, groups)
        (made / WORKBOOK).write_bytes(workbook(sheets.tabs(general, groups, title), lang))
        left = [key for key in ("scenarios", "uncertainty") if key in kept]
        return NextYear(put_study(work, made, folder), [*left, *yearly.left])


def _tidied(node: Any, shape: Shape) -> Any:
    """With each key spelt as its schema does."""
    if isinstance(node, list):
        node[:] = (_tidied(entry, shape.inner or shape) for entry in node)
    holder = shape.row or shape
    for typed in list(node) if isinstance(node, dict) else ():
        key = re.sub("[ -]", "_", fold(typed)) if holder.record else typed
        node[key] = _tidied(node.pop(typed), holder.child(key) or holder)
        node.key_at[key] = node.key_at[typed]
    return node


def _general(tree: Any, shape: Shape, first: date | None) -> dict[str, tuple[str, str]]:
    before = dict(flat({key: tree.get(key) for key in ("title", "period", "report")}, shape))
    proposed = {key: text for key, text in before.items() if key.startswith("title")}
    # A title that names its year must be typed anew.
    proposed = {key: "" if re.search(r"(19|20)\d\d", text) else text for key, text in proposed.items()}
    proposed["period.from"] = str(first or "")
    proposed["period.to"] = str(months_later(first, 12) - timedelta(1)) if first else ""
    proposed |= dict.fromkeys(("report.number", "report.date", "evidence"), "")
    return {key: (before.get(key, ""), text) for key, text in proposed.items()}


def _with_its_files(tree: Any, shape: Shape, inputs: Inputs, folder: Path) -> Any:
    """Pictures, chapters and suppliers' evidence are copied, so that the new study stands by itself."""
    named: set[str] = set()

    def copy(name: str) -> str:
        own = "/".join("shared" if step == ".." else step for step in name.split("/"))
        (folder / own).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(inputs.files[name], folder / own)
        return own

    def visit(node: Any, shape: Shape, key: str) -> Any:
        if isinstance(node, list):
            return [visit(entry, shape.inner or shape, key) for entry in node]
        if isinstance(node, dict):
            inner = ((k, v, (shape.row or shape).child(k) or shape) for k, v in node.items())
            return {k: visit(v, child, key if k in LANGUAGES else k) for k, v, child in inner}
        file = "file" in (shape.kind, key, shape.inner and shape.inner.kind)
        if file and node and (name := file_name(node)) in inputs.files:
            named.add(name)
            return copy(name)
        return node

    tree = visit(tree, shape, "")
    for name in inputs.files.keys() - named:
        # The pictures of a chapter are named in its own text.
        if inputs.chapters and Path(name).suffix.lower() in (".png", ".jpg", ".jpeg", ".gif", ".webp"):
            copy(name)
    return tree


def _reads_back(folder: Path, inputs: Inputs, groups: list[Group]) -> None:
    """A table is read more warily than YAML: a row called Total, for one, is not counted."""
    try:
        tree = typed_tree(folder, inputs.standard)
    except InputError as error:
        raise _unfit(inputs, error.problems[0].what) from None
    for group in groups:
        found = [row for rows in found_at(tree, group.route) for row in rows] if group.rows else []
        lost = [route for route in group.items if not found_at(tree, (*group.route, *route))]
        if lost or len(found) != len(group.rows):
            what = Text(
                "{key} 下有一行会被当作合计或说明", "a line of {key} would be taken for a total or a remark"
            )
            raise _unfit(inputs, what.format(key=".".join(group.path)))


def _unfit(inputs: Inputs, why: Text) -> InputError:
    return refusal(
        inputs.at(),
        Text("写成工作簿后不能原样读回：{why}", "as a workbook, this study would not read back: {why}"),
        Text("请给该行改名后重试", "give that row another name, and try again"),
        why=why,
    )
