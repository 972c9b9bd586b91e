"""A process that several members of a range have in common is read once, and is one object to all."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from epdpress.inputs.aliases import Aliases
from epdpress.inputs.include import FORMS
from epdpress.inputs.tabled import StudyTables
from epdpress.inputs.validate import validate
from epdpress.model.fields import File
from epdpress.model.problems import Problems
from epdpress.model.process import Process
from epdpress.model.quantity import Quantity
from epdpress.model.tree import Items, Keyed, Scalar, items


class _Watched(Mapping[str, Quantity]):
    """Parameters that note which of them were asked for."""

    def __init__(self, parameters: Mapping[str, Quantity]) -> None:
        self._parameters, self.used = parameters, dict[str, Quantity]()

    def __getitem__(self, name: str) -> Quantity:
        return self.used.setdefault(name, self._parameters[name])

    def __contains__(self, name: object) -> bool:
        return name in self._parameters

    def __iter__(self) -> Iterator[str]:
        return iter(self._parameters)

    def __len__(self) -> int:
        return len(self._parameters)


def _same(one: Quantity, other: Quantity) -> bool:
    """A trail cites the place too."""
    pairs = zip(one.uses, other.uses, strict=False)
    return (one, one.at) == (other, other.at) and all(_same(a, b) for (_, a), (_, b) in pairs)


@dataclass
class _Read:
    node: Any
    # Its processes with their tables in, and what reading those found.
    trees: Items
    problems: Problems
    warnings: Problems
    # As last typed, with the parameters that this took.
    processes: list[Process] = field(default_factory=list)
    used: Mapping[str, Quantity] = field(default_factory=dict)
    files: list[File] = field(default_factory=list)
    typed_warnings: Problems = field(default_factory=Problems)


@dataclass
class MemberOfRange:
    cells: Mapping[str, Scalar]
    tables: StudyTables
    # Shared by all members, by the id of an entry of `processes` and the aliases that hold for it.
    known: dict[tuple[int, object], _Read]

    def shares(self, tree: Keyed) -> bool:
        """Forms put rows into the processes, which each member must then have for itself."""
        return isinstance(tree.get("processes"), Items) and tree.get(FORMS, "") == ""

    def processes(self, nodes: Items, aliases: Aliases, context: dict[str, Any], problems: Problems) -> Items:
        """A faulty process stays a tree, so that it is told with the rest of the study."""
        found: list[Any] = []
        for node in nodes:
            read, parameters = self._read(node, nodes, aliases), context["parameters"]
            problems.found += read.problems.found
            context["warnings"].found += read.warnings.found
            sound = parameters.sound_among(read.used)
            if not (read.processes and all(n in sound and _same(sound[n], q) for n, q in read.used.items())):
                self._type(read, context)
            found += read.processes or read.trees
            context["files"] += read.files
            context["warnings"].found += read.typed_warnings.found
        return items(found, nodes.at)

    def _read(self, node: Any, nodes: Items, aliases: Aliases) -> _Read:
        if (key := (id(node), aliases.pairs)) not in self.known:
            top, problems, warnings = Keyed(nodes.at), Problems(), Problems()
            top.put("processes", items([node], nodes.at), nodes.at)
            trees = aliases.put_in(self.tables.put_in(top, problems, warnings), problems)["processes"]
            self.known[key] = _Read(node, trees, problems, warnings)
        return self.known[key]

    def _type(self, read: _Read, context: dict[str, Any]) -> None:
        watched = _Watched(context["parameters"])
        read.files, read.typed_warnings, read.used = [], Problems(), watched.used
        own = context | {"parameters": watched, "files": read.files, "warnings": read.typed_warnings}
        typed = [validate(Process, tree, Problems(), own)[0] for tree in read.trees]
        read.processes = [process for process in typed if process] if all(typed) else []
