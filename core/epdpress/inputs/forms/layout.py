"""What a standard's forms hold: its own sheets from forms.yaml, and the general ones."""

from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import Annotated, Any

from pydantic import create_model

from epdpress.inputs.tables.headers import Glossary
from epdpress.inputs.tables.plan import Target
from epdpress.inputs.tables.shapes import Route, Shape, shape_of
from epdpress.inputs.tables.words import KEYS, squeeze
from epdpress.inputs.target_words import standard_words
from epdpress.inputs.validate import read_record
from epdpress.model.fields import Format, Record, Word, Words, choice
from epdpress.model.problems import Position, refusal, unknown
from epdpress.model.standard import Standard
from epdpress.model.study import Study
from epdpress.model.text import LANGUAGES, Text, fold
from epdpress.model.tree import Keyed, scalar

_GENERAL = Path(__file__).with_name("general.yaml")


class Item(Record):
    """A line of label, unit and value."""

    label: Words
    key: Word | None = None
    """Dotted, from the top of a study. Without one, the line is only for the reader's eye."""
    unit: Words | None = None
    value: Words | None = None
    hint: Words | None = None


class Section(Record):
    """Either items, or the rows of the list at `key`, where `*` is the process that a row names."""

    title: Words
    hint: Words | None = None
    items: tuple[Item, ...] = ()
    key: Word | None = None
    columns: tuple[Word, ...] = ()
    with_: dict[str, Word] = {}
    """Holds for each of its rows."""
    rows: tuple[dict[str, Words], ...] = ()
    """Printed ready, by column."""


class Page(Record):
    name: Words
    title: Words
    use: Annotated[str, choice("required", "optional", "one-of")] = "required"
    """An optional sheet may be left blank. Of those marked one-of, exactly one is filled in."""
    sections: tuple[Section, ...]

    def is_named(self, name: Text) -> bool:
        return any(fold(self.name[lang]) == fold(name[lang]) for lang in LANGUAGES)


class Header(Record):
    label: Words | None = None
    unit: Word | None = None
    options: Word | None = None
    """A list in limits.yaml, whose entries the drop-down offers; or `datasets`, for a key that names one."""
    hint: Words | None = None
    """For the line or list of this key on a sheet that is made from the starter."""


class Forms(Record):
    format: Format
    columns: dict[str, Header] = {}
    """By key. A label here is understood in every table of a study."""
    sheets: tuple[Page, ...] = ()
    more: tuple[Word, ...] = ()
    """Parts of a study that get a sheet each, with all their keys, whether the starter has them or not."""
    required: tuple[Word, ...] = ()
    """Items and lists that must be filled in, beyond those that the schema demands."""
    unlinked: tuple[Word, ...] = ()
    """Lists whose rows may need neither a provider nor a reason for cutting them off."""

    @property
    def glossary(self) -> Glossary:
        labels: dict[str, list[str]] = {}
        for key, header in self.columns.items():
            for lang in LANGUAGES if header.label else ():
                labels.setdefault(squeeze(Text.of(header.label)[lang]), []).append(key)
        return Glossary(labels)


@cache
def read_forms(path: Path) -> Forms:
    return read_record(Forms, path)


def study_shape(standard: Standard) -> Shape:
    return _study_shape(tuple(standard.schemas.items()))


@cache
def _study_shape(schemas: tuple[tuple[str, type[Record]], ...]) -> Shape:
    own: dict[str, Any] = {key: (schema, None) for key, schema in schemas}
    return shape_of(create_model("Study", __base__=Study, **own))


def general_forms() -> Forms:
    return read_forms(_GENERAL)


def forms_of(standard: Standard) -> Forms:
    """The own sheets of all its layers, which may be none, with the general columns beside theirs."""
    whole = general_forms().model_copy(update={"sheets": ()})
    for layer in standard.layers:
        if not (path := layer.file("forms.yaml")):
            continue
        own, sheets = read_forms(path), [] if "forms" in layer.overrides else list(whole.sheets)
        for page in own.sheets:
            if any(page.is_named(other.name) for other in sheets):
                what = Text("已有名为“{name}”的工作表", "there is a sheet '{name}' already")
                cure = Text("请改名，或在 overrides 中列出 forms", "rename it, or list forms in `overrides`")
                raise refusal(page.at("name"), what, cure, name=page.name)
            sheets.append(page)
        lists = {key: getattr(whole, key) + getattr(own, key) for key in ("more", "required", "unlinked")}
        whole = own.model_copy(update={"columns": whole.columns | own.columns, "sheets": (*sheets,), **lists})
    return whole


def general_pages(forms: Forms) -> list[Page]:
    """A standard's own sheet takes the place of a general one of its name."""
    return [
        page for page in general_forms().sheets if not any(own.is_named(page.name) for own in forms.sheets)
    ]


def glossary_of(standard: Standard) -> Glossary:
    """In the forms, a column may also have its key's word from keys.yaml, if that has no other meaning."""
    labels = {word: list(keys) for word, keys in forms_of(standard).glossary.own.items()}
    for key, label in standard_words(standard).items():
        for word in {squeeze(label[lang]) for lang in LANGUAGES} - KEYS.keys():
            labels.setdefault(word, []).append(key)
    return Glossary(labels)


def route_of(key: str, shape: Shape, at: Position | None) -> tuple[Route, Shape]:
    """Where a key of forms.yaml leads, and what is expected there."""
    route = shape.route(key.replace("*", "1"))
    if not route:
        raise unknown(at, Text("键", "key"), key, shape.fields)
    star = len(shape.route(key.partition(".*")[0]) or ()) if "*" in key else -1
    return tuple("*" if index == star else step for index, step in enumerate(route)), shape.follow(route)


def routes_of(pages: Iterable[Page], shape: Shape) -> set[Route]:
    """The keys that these sheets give in place of the YAML."""
    parts: list[Section | Item] = [
        part for page in pages for section in page.sections for part in section.items or [section]
    ]
    return {route_of(part.key, shape, part.at("key"))[0] for part in parts if part.key}


def target_of(section: Section, shape: Shape) -> Target | None:
    if section.key is None:
        return None
    at = section.at("key") or Position("forms.yaml")
    route, found = route_of(section.key, shape, at)
    if found.row is None:
        what = Text("“{key}”不是由若干行组成的列表", "'{key}' is no list of rows")
        raise refusal(at, what, Text("请改用 items", "use items for it"), key=section.key)
    defaults = Keyed(at)
    for key, value in section.with_.items():
        defaults.put(key, scalar(value, at), at)
    return Target(route, found.row, defaults)
