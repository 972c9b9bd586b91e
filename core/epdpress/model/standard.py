"""What a plugin says of its standard, and a study loaded under it."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date, timedelta
from pathlib import Path
from typing import Protocol, TypeVar

from epdpress.model.averaging import Averaging
from epdpress.model.chapters import ChapterText
from epdpress.model.dataset import DataSet as DataSet
from epdpress.model.fields import Record, Word, Words
from epdpress.model.general_information import months_later
from epdpress.model.impact import Method, Substance
from epdpress.model.problems import Position, Problem
from epdpress.model.product_range import Basis
from epdpress.model.quantity import Quantity
from epdpress.model.study import Stage, Study
from epdpress.model.text import Text

R = TypeVar("R", bound=Record)
NO_STARTER = Path()


class Reading(Record):
    """A place where a standard's text is damaged or unclear, and the ways to take it."""

    id: Word
    clause: Word
    trouble: Words
    options: dict[str, Words]
    """The first is the default."""

    @property
    def default(self) -> str:
        return next(iter(self.options))


@dataclass(frozen=True, kw_only=True)
class Standard:
    """What `epdpress_standard` says of a standard, of one that extends another, or of an add-on."""

    # As a study or the settings name it.
    id: str
    name: Text
    # Its number and version, as a report cites it; empty if it has none.
    designation: str = ""
    # The study's top-level key for this standard's own inputs, if it has any, and their schema.
    key: str = ""
    schema: type[Record] = Record
    # A folder with `zh/` and `en/`, each a study that builds at once, or files to add to the study below.
    starter: Path = NO_STARTER
    draft: bool = False
    methods: tuple[str, ...] = ()
    # The ids of the results that the summary shows, if not all impact indicators.
    main_indicators: tuple[str, ...] = ()
    # If it prescribes stages, a study can use no others.
    stages: tuple[Stage, ...] = ()
    readings: tuple[Reading, ...] = ()
    # What tables print for a stage that is not declared, if not MND.
    not_declared: str = ""
    # A library file with the standard's own methods, flows and data sets.
    library: Path | None = None
    # How long a declaration holds after its verification.
    validity_years: int | None = None
    # The id of the standard that it builds on. An add-on without one applies to every study.
    extends: str = ""
    # A repository's settings name it, under `add_ons`, and no study does.
    add_on: bool = False
    # What it replaces of the layers below: `checks.ID`, `figures.ID`, `documents.ID`, `readings.ID`,
    # `model`, `epd` or `forms`.
    overrides: tuple[str, ...] = ()
    # Where its forms.yaml and keys.yaml lie, if not beside the starter.
    folder: Path | None = None
    # Its documents hold for a weighted average over a range, and do not assume one plant's yearly records.
    averages: bool = False
    # Filled in by epdpress. Read `layers`.
    stack: tuple["Standard", ...] = field(default=(), repr=False)

    @property
    def layers(self) -> tuple["Standard", ...]:
        """Those that it extends, itself and the add-ons, bottom up, each as its plugin gave it."""
        return self.stack or (self,)

    @property
    def schemas(self) -> dict[str, type[Record]]:
        """By key, those of all layers that have inputs."""
        return {layer.key: layer.schema for layer in self.layers if layer.key}

    @property
    def home(self) -> Path | None:
        """The folder of this layer's own data files."""
        return self.folder or (self.starter.parent if self.starter != NO_STARTER else None)

    def file(self, name: str) -> Path | None:
        """One of this layer's own data files, if it is there."""
        return self.home / name if self.home and (self.home / name).is_file() else None

    def files(self, name: str) -> list[Path]:
        """The data files of that name in all layers, bottom up."""
        return [path for layer in self.layers if (path := layer.file(name))]

    @property
    def forms(self) -> Path | None:
        """The uppermost layout of data collection tables."""
        return next(reversed(self.files("forms.yaml")), None)

    @property
    def titles(self) -> list[Text]:
        """Its own, then those of the other layers."""
        return [self.title, *(layer.title for layer in self.layers if layer.id != self.id)]

    @property
    def title(self) -> Text:
        title = (
            Text("{number}《{name}》", "{number} {name}")
            if self.designation
            else Text("《{name}》", "{name}")
        )
        draft = Text("（征求意见稿）", " (draft for comment)") if self.draft else ""
        return title.format(number=self.designation, name=self.name) + draft


@dataclass(frozen=True, kw_only=True)
class Inputs:
    """A study whose files have been read and found well formed."""

    folder: Path
    study: Study
    standard: Standard
    # What stands under the standard's key.
    part: Record
    # Those that the standard demands, then the study's.
    methods: tuple[Method, ...]
    # Every method that could have been chosen, other than the built-in ones.
    own_methods: Mapping[str, Method]
    own_flows: tuple[Substance, ...]
    datasets: Mapping[str, DataSet]
    # The option in force for each of the standard's readings.
    readings: Mapping[str, str]
    # Pictures and evidence by the name that the study gives them.
    files: Mapping[str, Path]
    # CSV files and workbooks that rows were read from, by the name that the study gives them.
    tables: Mapping[str, Path] = field(default_factory=dict)
    parameters: Mapping[str, Quantity] = field(default_factory=dict)
    warnings: tuple[Problem, ...] = ()
    # The other layers' inputs. Read `parts`.
    other_parts: Mapping[str, Record] = field(default_factory=dict)
    # The study's own chapters. Their Markdown files and pictures are among `files`.
    chapters: tuple[ChapterText, ...] = ()
    # For a member of a range: its cells in the key's columns.
    member: tuple[str, ...] = ()
    # For an average over a range: its members, which hold the processes.
    blend: "Blend | None" = None

    def throughout(self, change: "Callable[[Inputs], Inputs]") -> "Inputs":
        """With a change made to it, and to each member of an average."""
        if self.blend is None:
            return change(self)
        return replace(change(self), blend=self.blend.of([change(m.inputs) for m in self.blend.members]))

    # The YAML files that it includes, by their names from its folder.
    included: Mapping[str, Path] = field(default_factory=dict)
    # For the requirements of a declaration that stands for several members of a range.
    averaging: Averaging | None = None

    @property
    def parts(self) -> dict[str, Record]:
        """What stands under the key of each layer."""
        return ({self.standard.key: self.part} if self.standard.key else {}) | dict(self.other_parts)

    def own(self, schema: type[R]) -> R:
        """The inputs of the layer that has this schema, typed as it."""
        part = next((part for part in self.parts.values() if isinstance(part, schema)), None)
        assert part is not None, f"no layer has the schema {schema.__name__}"
        return part

    def seen_by(self, layer: Standard) -> "Inputs":
        """With that layer's `part` and `standard.key`, as its hooks get them."""
        if not layer.key or layer.key == self.standard.key:
            return self
        others, standard = self.parts, replace(self.standard, key=layer.key, schema=layer.schema)
        return replace(self, standard=standard, part=others.pop(layer.key), other_parts=others)

    def at(self, key: str = "") -> Position | None:
        return self.study.at(key)

    @property
    def last_valid_day(self) -> date | None:
        """The latest that the standard allows, counting the day of verification as the first."""
        verification, years = self.study.verification, self.standard.validity_years
        return months_later(verification.date, 12 * years) - timedelta(1) if verification and years else None

    def provider(self, name: str) -> DataSet | None:
        """The process of the study, or the library's data set, that `from: name` means."""
        own = (DataSet(process.id, process) for process in self.study.processes if process.id == name)
        bare = [found for found in self.datasets.values() if found.process.id == name]
        return next(own, None) or self.datasets.get(name) or (bare[0] if len(bare) == 1 else None)


@dataclass(frozen=True, kw_only=True)
class Member:
    """One product of a range, or one product at one site."""

    key: tuple[str, ...]
    inputs: Inputs
    # Its output, and its part of that of the members that it is averaged with.
    weight: Quantity | None = None
    share: float = 1.0

    @property
    def label(self) -> str:
        return " / ".join(self.key)


class Wording(Protocol):
    """The texts of a range, which its members' cells were put into."""

    def kind(self, text: Text) -> Text: ...
    def for_all(self, texts: Sequence[Text], whole: bool = False) -> Text: ...


@dataclass(frozen=True, kw_only=True)
class Blend:
    """The members that one report or declaration stands for."""

    members: tuple[Member, ...]
    wording: Wording
    # The names of the key's columns, and of the weight's.
    key: tuple[str, ...]
    weight: str | None
    basis: Basis = "weighted-average"
    # The representative product, if the study names it.
    named: tuple[str, ...] = ()
    reason: tuple[Text, ...] = ()

    def of(self, inputs: Sequence[Inputs]) -> "Blend":
        members = (replace(member, inputs=own) for member, own in zip(self.members, inputs, strict=True))
        return replace(self, members=tuple(members))
