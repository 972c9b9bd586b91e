"""Where an input stands, and what is wrong with it."""

import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path

from epdpress.model.text import Lang, Text, closest


@dataclass(frozen=True, slots=True)
class Position:
    """`file` is the name that pages print, the same on every machine; `path` is where it really is."""

    file: str
    line: int = 0
    path: Path | None = field(default=None, compare=False)
    # In a table, such as 原料 and C5. `line` is then a sheet's row, or the line of a CSV file.
    sheet: str = ""
    cell: str = ""
    # In an included file and its tables: the folder, from the study's, that files are named from.
    home: str = field(default="", compare=False, repr=False)

    def __str__(self) -> str:
        return self._within(self.file)

    def _within(self, name: str) -> str:
        place = "!".join(filter(None, (self.sheet, self.cell))) or self.line
        return f"{name}:{place}" if place else name

    def on_disk(self) -> str:
        """The form that a terminal or an editor can open."""
        if self.path is None:
            return str(self)
        name = str(self.path)
        if self.path.is_absolute() and self.path.is_relative_to(Path.cwd()):
            name = os.path.relpath(self.path)
        return self._within(name)


@dataclass(frozen=True, slots=True, order=True)
class AbsentLibrary:
    """An imported library whose card is in the repository, but whose arrays are not on this machine."""

    id: str
    version: str
    # The arrays' name within a folder of libraries.
    file: str


@dataclass(frozen=True, slots=True)
class Problem:
    """An error or a warning: where it is, what is wrong, and the cure."""

    at: Position | None
    what: Text
    cure: Text
    # Set if the input may well be sound, and it is this machine that lacks the data.
    absent: AbsentLibrary | None = None

    def render(self, lang: Lang) -> str:
        place = f"{self.at.on_disk()}: " if self.at else ""
        line = place + Text.join((self.what, self.cure), Text("；", "; "))[lang]
        # Users' text must not steer a terminal or fake a second message.
        return "".join(c if c.isprintable() or c == "\u3000" else " " for c in line)


class InputError(ValueError):
    """Bad input. It carries every problem found, so that all can be corrected at once."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        # Two studies have files of the same name, so it is the path that tells their problems apart.
        places = {
            ((str(p.at.path or p.at.file), p.at.sheet, p.at.line) if p.at else ("", "", 0), p): p
            for p in problems
        }
        self.problems = tuple(places[key] for key in sorted(places, key=lambda key: key[0]))
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(problem.render("en") for problem in self.problems)

    def __reduce__(self) -> tuple[type["InputError"], tuple[tuple[Problem, ...]]]:
        return InputError, (self.problems,)


def refusal(at: Position | None, what: Text, cure: Text, /, **values: object) -> InputError:
    """An InputError of one problem, with `values` filled into both texts."""
    return InputError([Problem(at, what.format(**values), cure.format(**values))])


class Problems:
    """Gathers problems, so that the first does not hide the rest."""

    def __init__(self) -> None:
        self.found: list[Problem] = []

    def add(self, at: Position | None, what: Text, cure: Text, /, **values: object) -> None:
        self.found += refusal(at, what, cure, **values).problems

    @contextmanager
    def gather(self, at: Position | None = None) -> Iterator[None]:
        """Keep the problems of an InputError and go on; those without a position get `at`."""
        try:
            yield
        except InputError as error:
            self.found += [replace(p, at=p.at or at) for p in error.problems]

    def raise_any(self) -> None:
        if self.found:
            raise InputError(self.found)


def choose_from(word: str, choices: Iterable[str]) -> Text:
    """The cure for an unknown name: the likely one, else what there is."""
    known = list(choices)
    if likely := closest(word, known):
        return Text("是否应为 {names}？", "did you mean {names}?").format(
            names=Text.join(likely, Text(" 或 ", " or "))
        )
    if not known:
        return Text("请删除此项，或先给出其定义", "remove it, or define it first")
    shown = [*known[:24], "…"] if len(known) > 24 else known
    return Text("可选：{names}", "use one of: {names}").format(names=Text.join(shown))


def unknown(at: Position | None, kind: Text, word: str, choices: Iterable[str]) -> InputError:
    what = Text("未知的{kind}“{word}”", "unknown {kind} '{word}'").format(kind=kind, word=word)
    return InputError([Problem(at, what, choose_from(word, choices))])
