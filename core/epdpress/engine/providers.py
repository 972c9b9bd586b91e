"""Which process answers for a row."""

from collections import defaultdict
from collections.abc import Iterable, Mapping

from epdpress.inputs.imported import Imported, look_up, named
from epdpress.model.problems import Position, refusal
from epdpress.model.process import Process, Product, Row, function_names
from epdpress.model.standard import DataSet
from epdpress.model.study import Library
from epdpress.model.text import Text, closest, fold

# A process's id, and the index of one of its functions.
Function = tuple[str, int]
# A process with more functions is searched by its own index, which outlasts one linking.
_FEW = 8


class Providers:
    def __init__(self, own: Iterable[DataSet], libraries: Mapping[str, DataSet]) -> None:
        self.datasets = {**libraries, **{dataset.id: dataset for dataset in own}}
        # Rows of adapted data sets, whose providers the study has named.
        self.relinked: list[Row | None] = []
        self._by_name: dict[tuple[str | None, bool, str], list[Function]] = defaultdict(list)
        self._plants: list[DataSet] = []
        for dataset in (d for d in self.datasets.values() if not isinstance(d, Imported)):
            if len(dataset.process.functions) > _FEW:
                self._plants.append(dataset)
                continue
            for name, indices in function_names(dataset.process).items():
                for index in indices:
                    treats = index >= len(dataset.process.products)
                    self._by_name[_scope(dataset.library), treats, name].append((dataset.id, index))

    def product(self, function: Function) -> Product:
        return self.datasets[function[0]].process.functions[function[1]]

    def find(
        self, name: Text, id: str | None, treats: bool, library: Library | None, at: Position | None
    ) -> Function:
        """A row of a library looks in that library; a row of the study, in the study."""
        if id is not None:
            return _function_of(self.dataset(id, library, at), name, treats, at)
        keys = ((_scope(library), treats, fold(word)) for word in (name.zh, name.en))
        plants = [plant for plant in self._plants if _scope(plant.library) == _scope(library)]
        in_plants = ((plant.id, k) for plant in plants for k in _named(plant.process, name, treats))
        found = sorted({*in_plants, *(function for key in keys for function in self._by_name.get(key, ()))})
        if len(found) == 1:
            return found[0]
        key = "to" if treats else "from"
        if found:
            raise refusal(
                at,
                Text("有多个过程对应“{name}”：{ids}", "several processes could answer for '{name}': {ids}"),
                Text("请用 {key}: 指定其一", "choose one with {key}:"),
                name=name,
                ids=Text.join(id for id, _ in found),
                key=key,
            )
        cure = Text(
            "请用 {key}: 指定过程或数据集（见 epdpress datasets），或用 cut_off: 写明舍弃理由",
            "name one with {key}: (see `epdpress datasets`), or give a reason with cut_off:",
        )
        names = [word for scope, kind, word in self._by_name if (scope, kind) == (_scope(library), treats)]
        names += (row.name.en for d in plants for row in (d.process.treats if treats else d.process.products))
        if likely := closest(name.en, names, 1):
            cure = Text("是否应为“{likely}”？否则", "did you mean '{likely}'? Else ") + cure
        what = Text("没有过程处理“{name}”", "no process treats '{name}'")
        what = what if treats else Text("没有过程提供“{name}”", "no process provides '{name}'")
        raise refusal(at, what, cure, name=name, key=key, likely="".join(likely))

    def dataset(self, name: str, library: Library | None, at: Position | None) -> DataSet:
        """A library's row never means a process of the study."""
        found = (library and look_up(self.datasets, f"{library.id}/{name}")) or named(self.datasets, name, at)
        if library and not found.library:
            found = named({id: other for id, other in self.datasets.items() if other.library}, name, at)
        return self.datasets.setdefault(found.id, found)


def _scope(library: Library | None) -> str | None:
    return library.id if library else None


def _named(process: Process, name: Text, treats: bool) -> set[int]:
    alike = (k for word in (name.zh, name.en) for k in function_names(process).get(fold(word), ()))
    return {k for k in alike if (k >= len(process.products)) == treats}


def _function_of(dataset: DataSet, name: Text, treats: bool, at: Position | None) -> Function:
    process = dataset.process
    offered, first = (process.treats, len(process.products)) if treats else (process.products, 0)
    matching = {first} if len(offered) == 1 else _named(process, name, treats)
    if len(matching) == 1:
        return dataset.id, matching.pop()
    if offered:
        raise refusal(
            at,
            Text("无法确定“{name}”是“{id}”的哪一项", "'{name}' names no single function of '{id}'"),
            Text("请把本行命名为其中之一：{names}", "give the row the name of one of: {names}"),
            name=name,
            id=dataset.id,
            names=Text.join(function.name for function in offered),
        )
    raise refusal(
        at,
        Text("“{id}”没有 {key}", "'{id}' has no {key}"),
        Text(
            "wastes 应指向带 treats 的过程，inputs 应指向带 products 的过程",
            "wastes go to a process with treats, and inputs come from one with products",
        ),
        id=dataset.id,
        key="treats" if treats else "products",
    )
