"""A clerk's words for data sets, such as 汽车, replaced by the ids that they stand for."""

from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING, Any

from epdpress.inputs.imported import named
from epdpress.model.dataset import DataSet
from epdpress.model.problems import Problems
from epdpress.model.process import Emission
from epdpress.model.settings import Settings
from epdpress.model.standard import Standard
from epdpress.model.text import Text, fold
from epdpress.model.tree import Items, Keyed, Scalar, items, scalar

if TYPE_CHECKING:
    from epdpress.inputs.tables.shapes import Shape

ALIASES = "aliases"
_LINKS = ("from", "by", "to", "replaces", "based_on")


def is_link(holder: "Shape", key: str) -> bool:
    """Whether this key of a record names a process or a data set."""
    shape, record = holder.fields.get(key), holder.record or object
    elsewhere = issubclass(record, Emission) or (key == "to" and "fate" not in holder.fields)
    return key in _LINKS and shape is not None and shape.kind == "word" and not (shape.choices or elsewhere)


def aliases_of(own: Any, settings: Settings) -> dict[str, Scalar]:
    """The study's, and those of the settings for words that the study does not map."""
    mapped = (
        {word: id for word, id in own.items() if isinstance(id, Scalar) and id}
        if isinstance(own, dict)
        else {}
    )
    taken, at = set(map(fold, mapped)), settings.at(ALIASES)
    shared = {word: scalar(id, at) for word, id in settings.aliases.items() if at and fold(word) not in taken}
    return mapped | shared


class Aliases:
    """Everything after the reading sees the id alone, so no page or trail can name the wrong thing."""

    def __init__(
        self, tree: Keyed, settings: Settings, standard: Standard | None, problems: Problems
    ) -> None:
        self._standard, self._own = standard, tree.get(ALIASES) or ()
        self._ids: dict[str, Scalar] = {}
        self._used: dict[str, Scalar] = {}
        self._own_links: set[str] = set()
        for word, id in aliases_of(self._own, settings).items():
            if self._ids.setdefault(fold(word), id) != id:
                what = Text("“{word}”对应了两个数据集", "'{word}' is mapped to two data sets")
                problems.add(id.at, what, Text("请只保留一个", "keep one"), word=word)
        self._give_way(tree, problems)

    @property
    def pairs(self) -> tuple[tuple[str, str], ...]:
        return tuple(self._ids.items())

    def put_in(self, tree: Keyed, problems: Problems) -> Keyed:
        """Once its tables are in."""
        if not (self._ids and self._standard):
            return tree

        from epdpress.inputs.forms.layout import forms_of, study_shape

        self._give_way(tree, problems)
        columns = forms_of(self._standard).columns
        self._own_links = {key for key, column in columns.items() if column.options == "datasets"}
        replaced: Keyed = self._replaced(tree, study_shape(self._standard))
        return replaced

    def _give_way(self, tree: Keyed, problems: Problems) -> None:
        """A process of the study goes before the repository's word, and clashes with the study's own."""
        for name in _ids(tree) if self._ids else ():
            id = self._ids.pop(fold(name), None)
            if id and id != name and fold(name) in map(fold, map(str, self._own)):
                problems.add(
                    id.at,
                    Text(
                        "“{word}”已是本研究中某个过程的标识", "'{word}' is the id of a process of the study"
                    ),
                    Text("请删除此别名，或给该过程改名", "remove the alias, or rename the process"),
                    word=name,
                )

    def check(self, datasets: Mapping[str, DataSet], problems: Problems) -> None:
        """A wrong id is told where it was mapped. One without a library may be of a process built later."""
        for id in (id for id in self._used.values() if "/" in id):
            with problems.gather():
                named(datasets, id, id.at)

    def _replaced(self, node: Any, shape: "Shape") -> Any:
        """Nodes may be shared, so those that change are copied."""
        if isinstance(node, Items) and shape.row:
            return items((self._replaced(entry, shape.row) for entry in node), node.at)
        holder = shape.row or shape
        if not (isinstance(node, Keyed) and holder.record):
            return node
        twin = Keyed(node.at)
        twin.braces = node.braces
        for key, value in node.items():
            if is_link(holder, fold(key)) or (key in self._own_links and key in holder.fields):
                value = self._id(value)
            elif key == "set" and holder.record.names_targets and isinstance(value, Keyed):
                value = self._in_changes(value)
            elif child := holder.child(fold(key)):
                value = self._replaced(value, child)
            twin.put(key, value, node.key_at[key])
        return twin

    def _in_changes(self, changes: Keyed) -> Keyed:
        twin = Keyed(changes.at)
        for target, value in changes.items():
            links = target.rpartition(".")[2] in (*_LINKS, *self._own_links)
            twin.put(target, self._id(value) if links else value, changes.key_at[target])
        return twin

    def _id(self, word: Any) -> Any:
        if not (isinstance(word, Scalar) and (id := self._ids.get(fold(word)))):
            return word
        self._used[id] = id
        return scalar(id, word.at)


def _ids(node: Any) -> Iterator[str]:
    """Those of whatever has rows or results of its own."""
    if (
        isinstance(node, dict)
        and isinstance(node.get("id"), str)
        and {"products", "treats", "inputs", "based_on", "table"} & node.keys()
    ):
        yield node["id"]
    for inner in node.values() if isinstance(node, dict) else node if isinstance(node, list) else ():
        yield from _ids(inner)
