"""Imported libraries: the card that a repository keeps, and the arrays that it stands for."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from copy import copy
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, Self

from pydantic import model_validator

from epdpress.inputs.arrays import DIGEST, ID, Label, open_arrays, remember
from epdpress.library.files import text
from epdpress.library.spellings import searchable
from epdpress.model.corrections import Correction
from epdpress.model.dataset import DataSet
from epdpress.model.fields import Format, Record, Word, Words, choice
from epdpress.model.problems import InputError, Position, refusal, unknown
from epdpress.model.process import Process, Product
from epdpress.model.quantity import Quantity
from epdpress.model.standing import ILLUSTRATIVE
from epdpress.model.study import Library
from epdpress.model.text import Text, closest

if TYPE_CHECKING:
    from epdpress.library.stored import Stored


class Card(Record):
    """All that a repository or a release holds of an imported library."""

    format: Format
    id: Word
    version: Word
    title: Words
    imported: Word
    """The digest of its arrays."""
    data: Annotated[str, choice("licensed", "open")] = "licensed"

    @model_validator(mode="after")
    def _as_written(self) -> Self:
        for key, pattern in (("id", ID), ("imported", DIGEST)):
            if not pattern.fullmatch(getattr(self, key)):
                raise refusal(
                    self.at(key),
                    Text("{key} 不是 epdpress import 写入的值", "this {key} is not one that `import` wrote"),
                    Text("请恢复此文件，或重新导入", "restore this file, or import the library again"),
                    key=key,
                )
        return self


class Database:
    """An imported library. Its arrays are opened only when a study draws on it."""

    def __init__(self, card: Card, folder: Path) -> None:
        self.card, self.folder = card, folder
        remember(folder)
        self.library = Library.model_construct(
            format=card.format, id=card.id, version=card.version, title=card.title,
            digest=card.imported, licensed=card.data == "licensed",
        )  # fmt: skip
        self.library._source = card._source
        # The data sets of other libraries, which its corrections may name as providers.
        self.others: Mapping[str, DataSet] = {}
        self._adapt: Callable[[], Stored] | None = None

    def correct(self, corrections: Sequence[Correction], others: Mapping[str, DataSet]) -> None:
        self.library = self.library.model_copy(
            update={"corrections": (*self.library.corrections, *corrections)}
        )
        self.others = others

    def adapted(self, processes: Sequence[Process], datasets: Mapping[str, DataSet]) -> "Database":
        """The same library, with a changed copy of the data set that each process is based on."""
        from epdpress.inputs.corrections import adapted

        other = copy(self)
        vars(other).pop("stored", None)
        other._adapt = lambda: adapted(self, self.stored, processes, datasets)
        return other

    @cached_property
    def as_imported(self) -> "Stored":
        card = self.card
        places = {key: card.at(key) for key in Card.model_fields}
        return open_arrays(Label(card.id, card.version, card.data, card.imported, places), self.folder)

    @cached_property
    def stored(self) -> "Stored":
        if self._adapt:
            return self._adapt()
        if not self.library.corrections:
            return self.as_imported
        from epdpress.inputs.corrections import corrected

        return corrected(self, self.as_imported)

    def dataset(self, activity: int, stored: "Stored | None" = None) -> "Imported":
        stored = self.stored if stored is None else stored
        row, id = stored.row("activities", activity), stored.id(activity)
        function = Product.model_construct(
            name=text(row["product"]), amount=Quantity(row["amount"], row["unit"])
        )
        declared = row.get("impacts")
        fields: dict[str, Any] = {
            "id": id,
            "name": text(row["name"]) + (Text("（经调整）", " (adapted)") if "+" in id else ""),
            "treats" if row["treats"] else "products": (function,),
            "impacts": None if declared is None else {key: Quantity(v) for key, v in declared.items()},
            "source": Text("{title}（版本 {version}）", "{title}, version {version}").format(
                title=self.card.title, version=self.card.version
            ),
            "quality": "secondary",
            "year": row["year"],
            "place": Text.of(row["place"]) if row["place"] else None,
            "note": text(row["note"]) if row["note"] else None,
            "illustrative": ILLUSTRATIVE in row.get("standings", ()),
        }
        process = (_Linked if declared is None else Process).model_construct(**fields)
        return Imported(f"{self.card.id}/{id}", process, self.library, False, self, activity)

    def search(self, words: list[str]) -> Iterator["Imported"]:
        """The data sets that hold each of some `searchable` words in their id, names or place."""
        for activity, row in enumerate(self.stored.rows("activities")):
            names = (*row["name"].values(), *row["product"].values(), row["place"], row["key"])
            searched = searchable(" ".join((f"{self.card.id}/{self.stored.id(activity)}", *names)))
            if all(word in searched for word in words):
                yield self.dataset(activity)


class _Linked(Process):
    """Its rows stay in the arrays, so having none here does not make it a result that lists nothing."""

    @property
    def aggregated(self) -> bool:
        return self.impacts is not None


@dataclass(frozen=True)
class Imported(DataSet):
    database: Database = None  # type: ignore[assignment]
    # None in the one entry, `library/`, that stands for all the data sets not yet asked for.
    activity: int | None = None

    @property
    def linked(self) -> bool:
        """Whether it is a unit process, rather than an EPD's figures."""
        return isinstance(self.process, _Linked)

    @property
    def defect(self) -> Text | None:
        """Why the import set it aside, if that puts its own result in doubt."""
        row = {} if self.activity is None else self.database.stored.row("activities", self.activity)
        return text(found["why"]) if (found := row.get("set_aside")) and not found["harmless"] else None


def whole(database: Database) -> Imported:
    return Imported(f"{database.card.id}/", Process.model_construct(id=""), database.library, False, database)


def database_of(datasets: Mapping[str, DataSet], name: str) -> Database | None:
    library, slash, _ = name.partition("/")
    entry = datasets[library + slash] if slash and library + slash in datasets else None
    return entry.database if isinstance(entry, Imported) else None


def look_up(datasets: Mapping[str, DataSet], name: str, corrected: bool = True) -> DataSet | None:
    if name in datasets:
        found = datasets[name]
        return None if isinstance(found, Imported) and found.activity is None else found
    if (database := database_of(datasets, name)) is None:
        return None
    stored = database.stored if corrected else database.as_imported
    activity = stored.find(name.partition("/")[2])
    return None if activity is None else database.dataset(activity, stored)


_MAP_IT = Text(
    "若这是你们自己的叫法，请在 study.yaml 或 epdpress.yaml 中写明：aliases: {{{name}: 数据集的标识}}",
    " If it is a word of your own, map it in study.yaml or epdpress.yaml: aliases: {{{name}: ID}}",
)


def named(datasets: Mapping[str, DataSet], name: str, at: Position | None) -> DataSet:
    """By its whole id, or by the bare id of just one library's data set."""
    shared = (d for d in datasets.values() if d.library and not isinstance(d, Imported))
    found = [one] if (one := look_up(datasets, name)) else [d for d in shared if d.process.id == name]
    if len(found) == 1:
        return found[0]
    database = database_of(datasets, name)
    ids = (
        [f"{database.card.id}/{database.stored.id(i)}" for i in range(len(database.stored))]
        if database
        else []
    )
    own = [id for id, dataset in datasets.items() if not dataset.library]
    choices = [d.id for d in found] or closest(name, ids or datasets) or [*own, "`epdpress datasets`"]
    (problem,) = unknown(at, Text("过程或数据集", "process or data set"), name, choices).problems
    if "/" not in name and (not name.isascii() or (at and at.cell)):
        stop = "" if problem.cure.en.endswith("?") else Text("。", ".")
        problem = replace(problem, cure=problem.cure + stop + _MAP_IT.format(name=name))
    raise InputError([problem])


class DataSets(dict[str, DataSet]):
    """An imported library has thousands, so `get` takes each in when it is first asked for."""

    def get(self, name: str, default: Any = None) -> Any:
        found = look_up(self, name)
        return default if found is None else self.setdefault(name, found)
