"""Putting a standard's forms on disk, over nothing that is there."""

from contextlib import suppress
from pathlib import Path
from typing import Any

from epdpress.inputs.aliases import ALIASES
from epdpress.inputs.forms.layout import study_shape
from epdpress.inputs.include import FORMS, merged_files
from epdpress.inputs.parameters import Parameters
from epdpress.inputs.repository import is_study, open_repository, study_files
from epdpress.inputs.starters import copy_starter
from epdpress.inputs.tables.assemble import copied
from epdpress.inputs.tables.shapes import Shape
from epdpress.model.atomic import put_study, recover, scratch_in
from epdpress.model.fields import read_quantity
from epdpress.model.problems import InputError, Position, Problems, refusal
from epdpress.model.standard import Standard
from epdpress.model.text import Lang, Text
from epdpress.model.tree import Keyed, Scalar, scalar
from epdpress.publish.forms.content import Filler
from epdpress.publish.forms.labels import Labels, providers
from epdpress.publish.forms.pages import Pages
from epdpress.publish.forms.trees import as_yaml, listed, typed_tree
from epdpress.publish.forms.workbook import workbook

WORKBOOK = "forms.xlsx"
# Of a starter's keys, these say how a study is made, and hold no figure of a plant.
_SETTINGS = ("format", "standard", "readings", "stages", "flows", "normalization", "aliases")
# These are of the made-up plant, and no workbook holds them.
_OF_THE_EXAMPLE = ("illustrative", "parameters", "parameter_names", "scenarios", "uncertainty", "chapters")
_WHY = Text(
    "# 数据填在 {name} 中，不要在此重复。本文件不必修改。\n",
    "# The data go into {name}, and are not repeated here. This file needs no change.\n",
)


def refuse_existing(folder: Path, name: str) -> None:
    recover(folder)
    if (folder / name).exists() or (folder / name).is_symlink() or folder.is_file():
        raise refusal(
            Position(str(folder if folder.is_file() else folder / name)),
            Text("此文件已存在", "this file exists already"),
            Text("请用 -o 另给一个名称", "give another name with -o"),
        )


def is_empty(folder: Path) -> bool:
    return all(path.name.startswith(".") for path in folder.glob("*"))


def write_forms(standard: Standard, lang: Lang, target: Path, example: bool = False) -> list[Path]:
    """A workbook at `target` if that is an .xlsx file; else in that folder, with a study if it is new."""
    alone = target.suffix.lower() == ".xlsx"
    folder, name = (target.parent, target.name) if alone else (target, WORKBOOK)
    refuse_existing(folder, name)
    new = not alone and is_empty(folder)
    with scratch_in(folder) as work:
        starter = copy_starter(standard, lang, work / "starter")
        tree, shape = typed_tree(starter, standard), study_shape(standard)
        own_methods = any(isinstance(method, Keyed) for method in listed(tree.get("methods")))
        settings = (*_SETTINGS, *(["methods"] if own_methods else []))
        figures = _worked_out(copied(tree), shape, Parameters(tree.get("parameters"), Problems()))
        for key in (*settings, *_OF_THE_EXAMPLE):
            figures.pop(key, None)
        stages = tuple(str(stage["id"]) for stage in listed(tree.get("stages")) if "sum_of" not in stage)
        offered = providers(open_repository(folder), standard, lang, _aliases_in(folder))
        pages = Pages(Labels(standard, lang, offered, stages), shape, figures)
        content = workbook(Filler(pages, example).tabs(), lang)
        made = starter if new and example else work / "made"
        made.mkdir(exist_ok=True)
        if new:
            for path in study_files(made):
                path.unlink()
            kept = {
                key: tree[key] for key in (*settings, *(_OF_THE_EXAMPLE if example else ())) if key in tree
            }
            if not {"scenarios", "uncertainty"} & kept.keys():
                kept = {key: value for key, value in kept.items() if not key.startswith("parameter")}
            text = _WHY.format(name=name)[lang] + as_yaml(kept | {FORMS: name})
            (made / "study.yaml").write_text(text, encoding="utf-8", newline="\n")
        (made / name).write_bytes(content)
        return put_study(work, made, folder)


def _aliases_in(folder: Path) -> Any:
    """Those of a study that is there already."""
    with suppress(InputError):
        if is_study(folder):
            return merged_files(folder, open_repository(folder), Problems()).tree.get(ALIASES)
    return None


def _worked_out(node: Any, shape: Shape, parameters: Parameters) -> Any:
    """With each formula's value in its place, since the workbook has no parameters."""
    if isinstance(node, Scalar) and shape.measured and node.startswith("="):
        with suppress(InputError):
            found = read_quantity(node, parameters)
            return scalar(f"{found.value:.15g} {found.unit}".removesuffix(" 1"), node.at)
    if isinstance(node, list):
        node[:] = (_worked_out(entry, shape.inner or shape, parameters) for entry in node)
    for key, value in node.items() if isinstance(node, dict) else ():
        node[key] = _worked_out(value, (shape.row or shape).child(key) or shape, parameters)
    return node
