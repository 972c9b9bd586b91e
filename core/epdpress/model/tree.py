"""A file's content before it is typed: text, lists and mappings that know where they stand."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from epdpress.model.problems import Position


class Scalar(str):
    at: Position


class Faulty(Scalar):
    """Stands for something that could not be read, and whose problem has been told already."""


class Items(list[Any]):
    at: Position


class Pieces(Items):
    """One mapping that several files add to, and that can be merged only once its tables are read."""


class Keyed(dict[str, Any]):
    at: Position
    # Written between braces, where a stray comma starts a new key.
    braces: bool = False
    # The keys that its schema knows, once one has looked at it.
    known: tuple[str, ...] = ()

    def __init__(self, at: Position) -> None:
        super().__init__()
        self.at = at
        self.key_at: dict[str, Position] = {}

    def put(self, key: str, value: Any, at: Position) -> None:
        self[key], self.key_at[key] = value, at


def scalar(text: str, at: Position) -> Scalar:
    node = Scalar(text)
    node.at = at
    return node


def faulty(at: Position) -> Faulty:
    node = Faulty("?")
    node.at = at
    return node


def items(values: Iterable[Any], at: Position) -> Items:
    node = Items(values)
    node.at = at
    return node


def position(node: object) -> Position | None:
    return node.at if isinstance(node, Scalar | Items | Keyed) else None


def typed_in(node: Any, file: str, home: str) -> None:
    """Notes on each value from that file that the files which it names start from `home`."""
    if isinstance(node, Scalar) and home and node.at.file == file:
        node.at = replace(node.at, home=home)
    elif isinstance(node, Items | Keyed) and home:
        for part in node.values() if isinstance(node, Keyed) else node:
            typed_in(part, file, home)
