"""The libraries, methods and flows that a study can draw on."""

import os
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

from epdpress import library
from epdpress.inputs import flow_names
from epdpress.inputs.imported import Card, Database, DataSets, named, whole
from epdpress.inputs.repository import Repository, open_repository
from epdpress.inputs.validate import read_one_of, read_record
from epdpress.library.methods import method, method_ids
from epdpress.model.corrections import Corrections
from epdpress.model.fields import File, Record
from epdpress.model.impact import RESOURCE, Indicator, Method, Substance
from epdpress.model.problems import Position, Problems, refusal, unknown
from epdpress.model.process import Process
from epdpress.model.standard import DataSet
from epdpress.model.study import Library, OwnFlow, OwnIndicator, OwnMethod
from epdpress.model.text import Text, fold
from epdpress.model.tree import Keyed

DEFAULT_BACKGROUND = Path(library.__file__).parent / "data" / "china.yaml"


@dataclass
class Catalogue:
    datasets: dict[str, DataSet] = field(default_factory=DataSets)
    databases: list[Database] = field(default_factory=list)
    flows: list[Substance] = field(default_factory=list)
    own_methods: dict[str, Method] = field(default_factory=dict)
    warnings: Problems = field(default_factory=Problems)

    @property
    def method_ids(self) -> tuple[str, ...]:
        return (*method_ids(), *self.own_methods)

    def method(self, name: str, at: Position | None = None) -> Method:
        # An imported method's id starts with its library's, so no other library need be opened.
        for database in self.databases if fold(name) not in map(fold, self.method_ids) else ():
            if f"{fold(name)}-".startswith(f"{database.card.id}-"):
                self.take_methods(database)
        found = next((known for known in self.method_ids if fold(known) == fold(name)), None)
        if found is None:
            raise unknown(at, Text("评价方法", "method"), name, self.method_ids)
        return self.own_methods.get(found) or method(found)

    def take_methods(self, database: Database) -> None:
        for name, imported in database.stored.methods.items():
            if name not in self.method_ids:
                self.own_methods[name] = imported


@cache
def _bundled(path: Path) -> Library:
    # Once built, its schema serves both the library and the study. Otherwise each builds its own.
    Process.model_rebuild()
    return read_record(Library, path)


def _schema(tree: Keyed) -> type[Record]:
    keys = set(map(fold, tree))
    _refuse_tables(tree.get("processes"))
    return Card if "imported" in keys else Corrections if keys & {"corrects", "corrections"} else Library


def open_catalogue(
    repository: Repository,
    problems: Problems,
    bundled: Iterable[Path] = (),
    flows: Sequence[OwnFlow] = (),
    methods: Sequence[OwnMethod] = (),
) -> Catalogue:
    """What comes with epdpress and the plugin, then the repository's libraries, then the study's own."""
    libraries = [(_bundled(path), True) for path in (DEFAULT_BACKGROUND, *bundled)]
    catalogue, seen = Catalogue(), dict[str, Position | None]()
    libraries += ((shared, False) for shared in _listed(repository, catalogue, problems))
    for shared, built_in in libraries:
        with problems.gather():
            claim(seen, shared.id, shared.at("id"))
        for process in shared.processes:
            with problems.gather():
                claim(seen, name := f"{shared.id}/{process.id}", process.at("id"))
                catalogue.datasets[name] = DataSet(name, process, shared, built_in)
    declared = [*(flow for shared, _ in libraries for flow in shared.flows), *flows]
    catalogue.flows = flow_names.own_substances(declared, problems, catalogue.warnings)
    defined = [(own, shared.illustrative) for shared, _ in libraries for own in shared.methods]
    seen = dict.fromkeys(method_ids())
    for own, illustrative in (*defined, *((own, False) for own in methods)):
        with problems.gather():
            claim(seen, fold(own.id), own.at("id"))
            catalogue.own_methods[own.id] = _method(own, illustrative, catalogue.flows, problems)
    return catalogue


def catalogue_at(folder: Path, bundled: Iterable[Path] = ()) -> Catalogue:
    """All that the repository there shares. Bad input raises InputError."""
    found = open_catalogue(open_repository(folder), problems := Problems(), bundled)
    problems.raise_any()
    return found


def catalogue_of(database: Database) -> Catalogue:
    return Catalogue(DataSets({whole(database).id: whole(database)}), [database])


def _listed(repository: Repository, catalogue: Catalogue, problems: Problems) -> list[Library]:
    """The settings list libraries in YAML, the cards of imported ones, and corrections to those."""
    found, corrections, before = list[Library | Database](), [], len(problems.found)
    for name in repository.settings.libraries:
        with problems.gather():
            path = repository.inside(repository.home, name, repository.settings.at("libraries"))
            name, files = Path(os.path.relpath(path, repository.home)).as_posix(), list[File]()
            record = read_one_of(_schema, path, name, files)
            if files and isinstance(record, Library):
                record = _without_evidence(record)
                catalogue.warnings.add(
                    files[0].at,
                    Text(
                        "evidence 不起作用：共享库的证明文件不随报告发布",
                        "'evidence' is ignored, since a library's files are not published",
                    ),
                    Text(
                        "请在 source 中写明出处；自己工厂的数据请改用 include 引入",
                        "cite them under source, or read a plant of your own with include",
                    ),
                )
            if isinstance(record, Corrections):
                corrections.append(record)
            elif isinstance(record, Card | Library):
                found.append(Database(record, path.parent) if isinstance(record, Card) else record)
    catalogue.databases = [entry for entry in found if isinstance(entry, Database)]
    by_id = {database.card.id: database for database in catalogue.databases}
    for file in corrections:
        if file.corrects in by_id:
            by_id[file.corrects].correct(file.corrections, catalogue.datasets)
        elif len(problems.found) == before:
            kind = Text("导入的数据库", "imported library")
            problems.found += unknown(file.at("corrects"), kind, file.corrects, by_id).problems
    catalogue.datasets |= {entry.id: entry for entry in map(whole, catalogue.databases)}
    return [entry.library if isinstance(entry, Database) else entry for entry in found]


def _without_evidence(node: Any) -> Any:
    if isinstance(node, Record):
        return node.model_copy(
            update={key: () if key == "evidence" else _without_evidence(part) for key, part in node}
        )
    return tuple(map(_without_evidence, node)) if isinstance(node, tuple) else node


def _refuse_tables(node: Any) -> None:
    if isinstance(node, Keyed) and "table" in node:
        raise refusal(
            node.key_at["table"],
            Text("共享库不能读取电子表格", "a library cannot read a spreadsheet"),
            Text(
                "请把各行写在此处；自己工厂的数据请改用 include 引入",
                "type its rows here, or read a plant of your own with include",
            ),
        )
    for part in node.values() if isinstance(node, dict) else node if isinstance(node, list) else ():
        _refuse_tables(part)


def with_products(
    processes: Sequence[Process], catalogue: Catalogue, problems: Problems
) -> tuple[Process, ...]:
    """A process that is based on a data set has that one's name and product, unless it states its own."""
    found = list(processes)
    for n, process in enumerate(found):
        if process.based_on and not process.functions:
            with problems.gather(process.at("based_on")):
                base = named(catalogue.datasets, process.based_on, process.at("based_on")).process
                taken = {"name": process.name or base.name, "products": base.products, "treats": base.treats}
                found[n] = process.model_copy(update=taken)
    return tuple(found)


def claim(seen: dict[str, Position | None], name: str, at: Position | None) -> None:
    """Take an id, or refuse it as taken."""
    if name in seen:
        raise refusal(
            at or seen[name],
            Text("标识“{name}”已被占用（{first}）", "the id '{name}' is already taken ({first})"),
            Text("请换一个标识", "give it another"),
            name=name,
            first=(at and seen[name]) or Text("内置", "built in"),
        )
    seen[name] = at


def _method(own: OwnMethod, illustrative: bool, flows: Sequence[Substance], problems: Problems) -> Method:
    seen: dict[str, Position | None] = {}
    indicators = []
    for indicator in own.indicators:
        with problems.gather():
            claim(seen, indicator.id, indicator.at("id"))
            indicators.append(_indicator(own.id, indicator, flows, problems))
    made_up = illustrative or own.illustrative
    return Method(
        own.id, own.name, own.source, tuple(indicators), own.version, own.notes, illustrative=made_up
    )


def _indicator(
    method_id: str, own: OwnIndicator, flows: Sequence[Substance], problems: Problems
) -> Indicator:
    factors: dict[str, dict[str, float]] = {}
    for row in own.factors:
        with problems.gather():
            medium = RESOURCE if row.to == RESOURCE else flow_names.compartment(row.to, row.at("to"))
            flow = flow_names.resolve(Text.of(row.name), medium, row.origin, flows, row.at())
            if medium in (by_medium := factors.setdefault(flow.substance.id, {})):
                raise refusal(
                    row.at(),
                    Text("“{name}”在本指标中已有因子", "'{name}' already has a factor in this indicator"),
                    Text("请只保留一行", "keep one row"),
                    name=flow.substance.name,
                )
            by_medium[medium] = row.factor.base
    short = own.abbreviation or own.id.upper()
    return Indicator(
        method_id, own.id, own.name, short, own.unit, factors, model=own.model, climate=own.climate
    )
