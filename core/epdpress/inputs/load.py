"""From a study's folder to its inputs."""

from collections.abc import Callable, Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any

from epdpress.inputs.aliases import Aliases
from epdpress.inputs.catalogue import Catalogue, open_catalogue, with_products
from epdpress.inputs.chapters import read_chapters
from epdpress.inputs.include import Merged, merged_files
from epdpress.inputs.parameters import Parameters
from epdpress.inputs.repository import open_repository
from epdpress.inputs.tabled import StudyTables
from epdpress.inputs.validate import Route, validate
from epdpress.model.fields import File, Record, one_value
from epdpress.model.impact import Method
from epdpress.model.problems import InputError, Position, Problem, Problems, refusal, unknown
from epdpress.model.process import Process
from epdpress.model.settings import Settings
from epdpress.model.standard import Inputs, Standard
from epdpress.model.study import OwnMethod, Study
from epdpress.model.text import Text, closest, fold
from epdpress.model.tree import Items, Keyed, Scalar, items, position

if TYPE_CHECKING:
    from epdpress.inputs.shared_processes import MemberOfRange

FindStandard = Callable[[str, Position | None, Settings], Standard]
_ROW_LISTS = ("inputs", "emissions", "resources", "wastes", "avoided", "tallies")


class PartlyRead(InputError):
    """Bad input, with what remains once the faulty parts are left out, so that it can be checked too."""

    def __init__(self, problems: Iterable[Problem], rest: Inputs, whole_processes: bool) -> None:
        super().__init__(problems)
        self.rest = rest
        # Whether every provider is still there, so that a link to none is the user's fault.
        self.whole_processes = whole_processes


class StudyReader:
    """A study's files, and what every member of a range has in common."""

    def __init__(self, folder: Path, find_standard: FindStandard) -> None:
        self.folder, self.problems = folder, Problems()
        self.repository = open_repository(folder)
        self.merged = merged_files(folder, self.repository, self.problems)
        self.standard = _standard(self.merged.tree, find_standard, self.repository.settings, self.problems)
        self.tables = StudyTables(folder, self.repository, self.standard)
        self._catalogue: tuple[object, Catalogue] | None = None

    def inputs(self, merged: Merged, problems: Problems, member: "MemberOfRange | None" = None) -> Inputs:
        """It takes the top of the tree apart. Bad input raises InputError."""
        folder, repository, standard = self.folder, self.repository, self.standard
        named, warnings = list[File](), Problems()
        aliases = Aliases(merged.tree, repository.settings, standard, problems)
        shared = merged.tree.pop("processes") if member and member.shares(merged.tree) else None
        tree = aliases.put_in(self.tables.put_in(merged.tree, problems, warnings), problems)
        parameters = Parameters(tree.get("parameters"), problems, cells=member.cells if member else None)
        context = {"parameters": parameters, "files": named, "warnings": warnings}
        if member and shared is not None:
            tree["processes"] = member.processes(shared, aliases, context, problems)
            tree.key_at["processes"] = merged.tree.key_at["processes"]

        parts = _parts(tree, standard, problems, context) if standard else {}
        if not standard:
            # Without the standard, its key cannot be told from a misspelt one.
            for key in [key for key in tree if not closest(key, Study.model_fields)]:
                del tree[key]
        study, faults = validate(Study, tree, problems, context)
        if study is None:
            study, _ = validate(Study, _without(tree, faults), Problems(), context)
        if study is None or standard is None:
            raise InputError(problems.found)

        before = len(problems.found)
        catalogue = self._opened(standard, study, problems)
        aliases.check(catalogue.datasets, problems)
        if any(process.based_on for process in study.processes):
            study = study.model_copy(
                update={"processes": with_products(study.processes, catalogue, problems)}
            )
        sound = len(problems.found) == before and not any(r[0] in ("flows", "methods") for r in faults)
        chapters, files = read_chapters(study.chapters, folder, repository, problems, warnings)
        for name in (name for name in study.parameter_names if name not in parameters):
            at = tree["parameter_names"].key_at[name]
            problems.found += unknown(at, Text("参数", "parameter"), name, parameters).problems
        for file in named:
            with problems.gather():
                files[file.name] = repository.attachment(folder, file)
        attached = {file.name.rpartition("/")[2] for file in named}
        for name in (name for name in study.file_names if name not in attached and not faults):
            at = tree["file_names"].key_at[name]
            warnings.found += unknown(at, Text("证明文件", "file of evidence"), name, attached).problems
        inputs = Inputs(
            folder=folder,
            study=study,
            standard=standard,
            part=parts.pop(standard.key) if standard.key else Record.model_construct(),
            other_parts=parts,
            methods=_methods(study, standard, catalogue, problems, excused=bool(faults)),
            own_methods=catalogue.own_methods,
            own_flows=tuple(catalogue.flows),
            datasets=catalogue.datasets,
            readings=_readings(tree, study, standard, problems),
            files=files,
            chapters=chapters,
            tables=self.tables.paths,
            included=merged.included,
            parameters=parameters.sound,
            warnings=tuple(dict.fromkeys((*catalogue.warnings.found, *warnings.found))),
        )
        if problems.found and sound:
            raise PartlyRead(problems.found, inputs, not any(map(_costs_a_process, faults)))
        problems.raise_any()
        return inputs

    def _opened(self, standard: Standard, study: Study, problems: Problems) -> Catalogue:
        defined = [entry for entry in study.methods if isinstance(entry, OwnMethod)]
        if self._catalogue and self._catalogue[0] == (study.flows, defined):
            return self._catalogue[1]
        before, bundled = len(problems.found), [layer.library for layer in standard.layers if layer.library]
        catalogue = open_catalogue(self.repository, problems, bundled, study.flows, defined)
        self._catalogue = ((study.flows, defined), catalogue) if len(problems.found) == before else None
        return catalogue


def _standard(
    tree: Keyed, find_standard: FindStandard, settings: Settings, problems: Problems
) -> Standard | None:
    if tree.get("standard", "") != "":
        with problems.gather(tree.key_at["standard"]):
            return find_standard(one_value(tree["standard"]), tree.key_at["standard"], settings)
    return None


def _parts(tree: Keyed, standard: Standard, problems: Problems, context: dict[str, Any]) -> dict[str, Record]:
    """Takes each layer's key out of the tree."""
    schemas, parts = standard.schemas, {}
    for name, schema in schemas.items():
        own = tree.pop(name, "") or Keyed(tree.key_at.get(name, tree.at))
        for key in [key for key in tree if closest(key, (*Study.model_fields, *schemas), 1) == [name]]:
            if own or fold(key) != name:
                problems.found += unknown(tree.key_at[key], Text("键", "key"), key, [name]).problems
            misspelt = tree.pop(key)
            own = own or misspelt
        parts[name] = validate(schema, own, problems, context)[0] or schema.model_construct()
    return parts


def _costs_a_process(route: Route) -> bool:
    return route[0] == "processes" and not (len(route) > 2 and _spares_process(route[2]))


def _spares_process(key: str | int) -> bool:
    meant = closest(str(key), Process.model_fields, 1)
    return not {"id", "products", "treats", "allocation"}.intersection(meant)


def _without(tree: Keyed, faults: list[Route]) -> Keyed:
    """The tree less each faulty row, else less the faulty key or process that holds the fault."""

    def cut(route: Route) -> Route:
        if route[0] != "processes":
            return route[:1]
        return route[:2] if _costs_a_process(route) else route[: 4 if route[2] in _ROW_LISTS else 3]

    cuts = {cut(route) for route in faults}

    def copy(node: Any, route: Route) -> Any:
        if not any(other[: len(route)] == route for other in cuts):
            return node
        if isinstance(node, Items):
            kept = (copy(item, (*route, i)) for i, item in enumerate(node) if (*route, i) not in cuts)
            return items(kept, node.at)
        pruned = Keyed(node.at)
        pruned.key_at = node.key_at
        pruned.update({k: copy(v, (*route, k)) for k, v in node.items() if (*route, k) not in cuts})
        return pruned

    rest: Keyed = copy(tree, ())
    rest.setdefault("title", Scalar("-"))
    return rest


def _methods(
    study: Study, standard: Standard, catalogue: Catalogue, problems: Problems, excused: bool
) -> tuple[Method, ...]:
    names = [*standard.methods, *(m.id if isinstance(m, OwnMethod) else m for m in study.methods)]
    chosen: dict[str, Method] = {}
    for name in names:
        with problems.gather(study.at("methods")):
            found = catalogue.method(name, position(name))
            chosen[found.id] = found
    if not names and not excused:
        with problems.gather():
            raise refusal(
                study.at("methods"),
                Text("没有选择评价方法", "no impact method is chosen"),
                Text(
                    "请添加如 methods: [ipcc-2021]；epdpress methods 可列出全部方法",
                    "add one, as in methods: [ipcc-2021]; `epdpress methods` lists them",
                ),
            )
    return tuple(chosen.values())


def _readings(tree: Keyed, study: Study, standard: Standard, problems: Problems) -> dict[str, str]:
    known = {reading.id: reading for reading in standard.readings}
    chosen = {reading.id: reading.default for reading in standard.readings}
    for name, option in study.readings.items():
        with problems.gather(tree["readings"].key_at[name]):
            if name not in known:
                raise unknown(None, Text("条文解读", "reading"), name, known)
            if option not in known[name].options:
                raise unknown(None, Text("解读选项", "option"), option, known[name].options)
            chosen[name] = option
    return chosen
