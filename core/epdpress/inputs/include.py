"""A study's own files and those that it includes, as one tree."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, get_origin

from epdpress.inputs.repository import Repository, study_files
from epdpress.inputs.yaml_tree import given_twice, read_yaml
from epdpress.model.fields import file_name
from epdpress.model.problems import InputError, Position, Problems, refusal, unknown
from epdpress.model.settings import SETTINGS_FILE
from epdpress.model.study import Study
from epdpress.model.text import LANGUAGES, Text, closest, fold
from epdpress.model.tree import Faulty, Items, Keyed, Pieces, items, position, typed_in

INCLUDE, FORMS, RANGE = "include", "forms", "range"
# In a range, it stands for a member's cell. Doubled braces are plain ones.
PLACEHOLDER = re.compile(r"\{\{|\}\}|\{\s*([^\W\d][\w -]*?)\s*\}")
DEEPEST = 20
_TOP_KEYS = (*Study.model_fields, FORMS, INCLUDE)
_LISTS = {key for key, info in Study.model_fields.items() if get_origin(info.annotation) is tuple}
# Each file may state these, if all agree.
_REPEATABLE = ("format", "standard", "illustrative")


@dataclass(frozen=True)
class Merged:
    tree: Keyed
    # By their names from the study's folder.
    included: dict[str, Path]
    # Includes that name a column of a range's members, and so are not read yet.
    deferred: tuple[Any, ...] = ()


def merged_files(
    folder: Path, repository: Repository, problems: Problems, fill: Callable[[Any], Any] | None = None
) -> Merged:
    """Faults that leave every file readable go to `problems`; others are raised.

    `fill` puts a member's cells into the name of an included file.
    """
    paths = study_files(folder)
    files, tree = _Files(folder, repository, problems, fill), Keyed(Position(paths[0].name, 1, paths[0]))
    for own in files.all(paths):
        for typed, value in own.items():
            key = fold(typed) if fold(typed) in _TOP_KEYS else typed
            if key in _REPEATABLE and fold(str(tree.get(key, ""))) == fold(str(value)):
                continue
            if key in _LISTS and "" not in (tree.get(key, ""), value):
                tree[key], value = _listed(tree[key]), _listed(value)
            _add(tree, key, value, own.key_at[typed], problems)
    if files.unreadable.found:
        raise InputError([*problems.found, *files.unreadable.found])
    if files.deferred and tree.get(RANGE, "") == "":
        return merged_files(folder, repository, problems, lambda name: name)
    return Merged(tree, dict(sorted(files.included.items())), tuple(files.deferred))


@dataclass
class _Files:
    folder: Path
    repository: Repository
    problems: Problems
    fill: Callable[[Any], Any] | None
    deferred: list[Any] = field(default_factory=list)
    unreadable: Problems = field(default_factory=Problems)
    included: dict[str, Path] = field(default_factory=dict)
    # Real paths. A file counts once, however many others include it.
    seen: set[Path] = field(default_factory=set)

    def all(self, paths: list[Path]) -> Iterator[Keyed]:
        own = {}
        for path in paths:
            with self.unreadable.gather():
                own[path] = self.repository.inside(self.folder, path.name, Position(path.name, 0, path))
        self.seen |= set(own.values())
        for path, real in own.items():
            with self.unreadable.gather():
                yield from self._with_includes(read_yaml(path, path.name, self.problems), {real: path.name})

    def _with_includes(self, tree: Keyed, chain: dict[Path, str]) -> Iterator[Keyed]:
        named: list[Any] = []
        unsure = (key for key in tree if key == INCLUDE or key not in _TOP_KEYS)
        for key in [key for key in unsure if closest(key, _TOP_KEYS, 1) == [INCLUDE]]:
            if fold(key) != INCLUDE:
                raise unknown(tree.key_at[key], Text("键", "key"), key, [INCLUDE])
            named += _listed(tree.pop(key))
        yield tree
        for node in (node for node in named if node != ""):
            if not self.fill and PLACEHOLDER.search(str(node)):
                self.deferred.append(node)
                continue
            with self.unreadable.gather(position(node)):
                name = file_name(self.fill(node) if self.fill else node)
                yield from self._included(name, position(node), chain)

    def _included(self, name: str, at: Position | None, chain: dict[Path, str]) -> Iterator[Keyed]:
        path = self._locate(name, at)
        if path in chain or len(chain) > DEEPEST:
            raise refusal(
                at,
                Text("文件互相包含：{chain}", "files include each other in a circle: {chain}")
                if path in chain
                else Text("文件层层包含，超过 {most} 层", "files are included more than {most} deep"),
                Text("请删除其中一处 include", "remove one of these includes"),
                chain=" → ".join([*chain.values(), name]),
                most=DEEPEST,
            )
        if path not in self.seen:
            self.seen.add(path)
            self.included[name] = path
            tree = read_yaml(path, name, self.problems)
            if {"id", "version"} <= set(map(fold, tree)):
                raise refusal(
                    at,
                    Text("“{name}”是共享库", "'{name}' is a library"),
                    Text(
                        "若要包含它，请删除其 id、version 和 title，并从 {settings} 的 libraries 中移除",
                        "to include it, remove its id, version and title, and take it off "
                        "the libraries in {settings}",
                    ),
                    name=name,
                    settings=SETTINGS_FILE,
                )
            typed_in(tree, name, name.rpartition("/")[0])
            yield from self._with_includes(tree, chain | {path: name})

    def _locate(self, name: str, at: Position | None) -> Path:
        if Path(name).suffix.lower() not in (".yaml", ".yml") or Path(name).name == SETTINGS_FILE:
            raise refusal(
                at,
                Text("不能包含“{name}”", "'{name}' cannot be included"),
                Text(
                    "请给出写有研究项目各键的 YAML 文件，如 ../plants/north.yaml；电子表格用 table 读取",
                    "name a YAML file of a study's keys, such as ../plants/north.yaml; "
                    "a spreadsheet is read with table",
                ),
                name=name,
            )
        try:
            return self.repository.inside(self.folder, name, at)
        except InputError as error:
            if not (name.startswith("../") and self.repository.root == self.folder.resolve()):
                raise
            cure = Text(
                "仓库目前只有本研究项目的文件夹；请在同时含有两者的文件夹中运行 epdpress init",
                "the repository is the study's folder alone; "
                "run `epdpress init` in the folder that holds both",
            )
            raise InputError(replace(problem, cure=cure) for problem in error.problems) from None


def _listed(node: Any) -> Items:
    return node if isinstance(node, Items) else items([node], node.at)


def joined(parts: list[Any], problems: Problems) -> Any:
    """The pieces of one key as one value, once their tables are read."""
    whole = Keyed(parts[0].at)
    for part in parts:
        if isinstance(part, Faulty):
            return part
        _add(whole, "", part, part.at, problems)
    return whole[""]


def _add(tree: Keyed, key: str, value: Any, at: Position, problems: Problems) -> None:
    """Lists are joined, and mappings merged key by key. Nothing is ever replaced."""
    first = tree.get(key, "")
    if first == "":
        tree.put(key, value, at)
    elif isinstance(first, Pieces) and isinstance(value, Keyed):
        first.append(value)
    elif isinstance(first, Items) and isinstance(value, Items):
        tree[key] = items([*first, *value], first.at)
    elif isinstance(first, Keyed) and isinstance(value, Keyed) and not set(first) <= set(LANGUAGES):
        if "table" in map(fold, (*first, *value)):
            tree[key] = Pieces([first, value])
            tree[key].at = first.at
            return
        # An alias may share the first.
        tree[key] = both = Keyed(first.at)
        for part in (first, value):
            for name, inner in part.items():
                _add(both, name, inner, part.key_at[name], problems)
    elif value != "":
        given_twice(problems, key, at, tree.key_at[key])
