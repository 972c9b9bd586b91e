"""documents.yaml: each document as an outline of named sections, which another outline changes by name."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Annotated, Any

from pydantic import ValidationInfo

from epdpress.model.fields import Flag, Number, Record, Typed, Word, one_value
from epdpress.model.problems import InputError, Position, Problem, refusal, unknown
from epdpress.model.quantity import Quantity
from epdpress.model.text import Text
from epdpress.model.tree import Keyed, position
from epdpress.report.blocks import Block, Heading
from epdpress.report.items import Items, render
from epdpress.rules.routes import Phrase, Route, Wording, mistake, short_for
from epdpress.rules.scope import Scope

_SECTION = Text("章节", "section")


@dataclass(frozen=True)
class Entry:
    name: str
    at: Position | None
    below: tuple["Entry", ...] = ()


def _entries(node: Any, info: ValidationInfo) -> tuple[Entry, ...]:
    """Names, each of which may have a list of its own: `[cover, scope: [unit, boundary]]`."""
    if isinstance(node, list):
        return tuple(entry for item in node for entry in _entries(item, info))
    if isinstance(node, Keyed):
        return tuple(Entry(name, node.key_at[name], _entries(below, info)) for name, below in node.items())
    return (Entry(one_value(node), position(node)),)


_Entries = Annotated[tuple[Entry, ...], Typed(_entries, {})]


class _Section(Record):
    content: Items = ()
    title: Wording | None = None
    """By default that of the section replaced, else the message `heading-` and its name."""
    heading: Flag = True
    anchor: Word | None = None
    when: Route | None = None


Section = Annotated[_Section, short_for("content")]
# Each section with those that it replaces, the latest first.
Library = Mapping[str, tuple[_Section, ...]]


class Outline(Record):
    title: Wording | None = None
    from_: Word | None = None
    outline: _Entries = ()
    before: dict[str, _Entries] = {}
    after: dict[str, _Entries] = {}
    inside: dict[str, _Entries] = {}
    remove: _Entries = ()
    replace: dict[str, Section] = {}
    when: Route | None = None
    with_: dict[str, Route] = {}
    numbered: Flag = True
    confidential: Flag = False


class Addition(Record):
    """Sections for a document of a layer below: by default its first, and at its end."""

    outline: _Entries
    document: Word = ""
    after: Word = ""
    level: Number = Quantity(1)


class Values(Record, extra="ignore"):
    """All that a calculation needs of documents.yaml."""

    values: dict[str, Route] = {}


class Documents(Values, extra="forbid"):
    sections: dict[str, Section] = {}
    replace: dict[str, Section] = {}
    """The kit's sections, for all the documents here."""
    documents: dict[str, Outline] = {}
    additions: tuple[Addition, ...] = ()


def replaced(library: Library, sections: Mapping[str, _Section]) -> Library:
    for name in (name for name in sections if name not in library):
        raise mistake(unknown(sections[name].at(), _SECTION, name, library))
    return {**library, **{name: (section, *library[name]) for name, section in sections.items()}}


def extended(library: Library, file: Documents) -> Library:
    for name in (name for name in file.sections if name in library):
        raise mistake(
            refusal(
                file.sections[name].at(),
                Text("套件中已有章节“{name}”", "the kit has a section '{name}' already"),
                Text("请写在 replace 下，或另取名称", "put it under replace, or give it another name"),
                name=name,
            )
        )
    return {**replaced(library, file.replace), **{name: (x,) for name, x in file.sections.items()}}


def _walk(entries: Sequence[Entry]) -> Iterator[Entry]:
    for entry in entries:
        yield from (entry, *_walk(entry.below))


def patched(entries: Sequence[Entry], changes: Outline) -> tuple[Entry, ...]:
    """What is removed may be put back elsewhere, and what stood before or after it stays."""
    names, removed = (
        [entry.name for entry in _walk(entries)],
        {entry.name: entry.at for entry in changes.remove},
    )
    places = {
        name: changes.at(key) for key in ("before", "after", "inside") for name in getattr(changes, key)
    }
    for name, at in (places | removed).items():
        if name not in names:
            raise mistake(unknown(at, _SECTION, name, names))

    def patch(own: Sequence[Entry]) -> Iterator[Entry]:
        for entry in own:
            yield from changes.before.get(entry.name, ())
            if entry.name not in removed:
                yield replace(entry, below=(*patch(entry.below), *changes.inside.get(entry.name, ())))
            yield from changes.after.get(entry.name, ())

    return tuple(patch(entries))


def check_names(entries: Sequence[Entry], library: Library) -> None:
    """A chapter that only holds other sections needs no more than its heading."""
    seen: dict[str, Position | None] = {}
    for entry in _walk(entries):
        if not (entry.name in library or entry.below):
            raise mistake(unknown(entry.at, _SECTION, entry.name, library))
        if entry.name in seen:
            what = Text("章节“{name}”在大纲中出现两次", "the section '{name}' stands twice in the outline")
            cure = Text("若要移动它，请同时写在 remove 下", "to move it, name it under remove too")
            twice = (Problem(at, what.format(name=entry.name), cure) for at in (seen[entry.name], entry.at))
            raise mistake(InputError(twice))
        seen[entry.name] = entry.at


def _content(scope: Scope, library: Library, stack: Sequence[_Section], level: int) -> Iterator[Block]:
    def use(inner: Scope, name: str, at: Position | None, depth: int) -> Iterator[Block]:
        found = stack[1:] if name == "inherited" else library.get(name)
        if not found:
            raise mistake(unknown(at, _SECTION, name, library))
        using = inner.names.get("_using", ())
        if any(found[0] is section for section in using):
            what = Text("章节“{name}”用到了它自己", "the section '{name}' uses itself")
            raise mistake(
                refusal(at, what, Text("是否应为 inherited？", "did you mean inherited?"), name=name)
            )
        return _content(inner.where(_using=(*using, found[0])), library, found, depth)

    if stack and scope.holds(stack[0].when):
        kept = len(stack) > 1 and "content" not in stack[0].model_fields_set
        yield from (
            use(scope, "inherited", None, level) if kept else render(scope, stack[0].content, level, use)
        )


def pieces(
    scope: Scope, entries: Sequence[Entry], library: Library, level: int = 1
) -> Iterator[tuple[str, list[Block]]]:
    """Each section's name and blocks, heading first. One that has nothing to say has no heading either."""
    for entry in entries:
        stack = library.get(entry.name, ())

        def setting(key: str, stack: Sequence[_Section] = stack) -> Any:
            return next((getattr(x, key) for x in stack if key in x.model_fields_set), None)

        if not scope.holds(setting("when")):
            yield from ((below.name, []) for below in _walk([entry]))
            continue
        own = list(_content(scope, library, stack, level + 1))
        below = list(pieces(scope, entry.below, library, level + 1))
        if setting("heading") is not False and (own or any(found for _, found in below)):
            title = scope.words(setting("title") or Phrase(f"heading-{entry.name}", entry.at))
            own.insert(0, Heading(setting("anchor") or entry.name, title, level))
        yield from ((entry.name, own), *below)
