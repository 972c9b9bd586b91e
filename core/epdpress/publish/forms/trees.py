"""A study as it is typed, with its includes and tables in their places, and its values as cells hold them."""

from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any

import yaml

from epdpress.inputs.forms import forms_of, study_shape, with_forms
from epdpress.inputs.include import FORMS, merged_files
from epdpress.inputs.repository import open_repository
from epdpress.inputs.tables.references import Tables
from epdpress.inputs.tables.shapes import Route, Shape
from epdpress.model.numbers import split_number
from epdpress.model.problems import InputError, Problems
from epdpress.model.standard import Standard
from epdpress.model.text import LANGUAGES
from epdpress.model.tree import Keyed

Value = str | float


def typed_tree(folder: Path, standard: Standard) -> Keyed:
    problems, repository = Problems(), open_repository(folder)
    tree = merged_files(folder, repository, problems).tree
    tables = Tables(partial(repository.inside, folder), forms_of(standard).glossary, problems)
    book, tree = tree.pop(FORMS, ""), tables.keys(tree, study_shape(standard))
    tree = with_forms(tree, book, standard, tables) if book else tree
    problems.raise_any()
    return tree


def as_yaml(tree: Any) -> str:
    class Dumper(yaml.SafeDumper):
        # A study's reader takes every value as text, so 2025 and yes need no quotes.
        yaml_implicit_resolvers = {
            first: [(tag, form) for tag, form in known if tag.endswith((":null", ":merge"))]
            for first, known in yaml.SafeDumper.yaml_implicit_resolvers.items()
        }

    def plain(node: Any) -> Any:
        if isinstance(node, dict):
            return {str(key): plain(value) for key, value in node.items() if value != ""}
        return [plain(entry) for entry in node] if isinstance(node, list) else str(node)

    pieces = ({key: value} for key, value in plain(tree).items())
    return "".join(
        yaml.dump(
            piece,
            Dumper=Dumper,
            allow_unicode=True,
            sort_keys=False,
            width=110,
            default_flow_style=False if isinstance(*piece.values(), str) else None,  # type: ignore[call-arg]
        )
        for piece in pieces
    )


def listed(node: Any) -> list[Any]:
    return node if isinstance(node, list) else [node] if node else []


def node_at(node: Any, route: Route) -> Any:
    for step in route:
        if isinstance(node, list):
            node = node[step] if isinstance(step, int) and step < len(node) else None
        elif not isinstance(step, int):
            node = node.get(step) if isinstance(node, dict) else None
    return node


def split(text: str) -> tuple[Value, str]:
    """A number and its unit; any other text as it is."""
    with suppress(InputError):
        return split_number(text)
    return text, ""


def flat(node: Any, shape: Shape, key: str = "") -> Iterator[tuple[str, str]]:
    """Each value under its dotted key, as a header would name it."""
    if shape.row:
        for number, row in enumerate(listed(node), 1):
            yield from flat(row, shape.row, key if number == 1 else f"{key}.{number}")
    elif shape.kind == "mapping" and node == {}:
        yield key, "none"
    elif isinstance(node, dict) and shape.kind == "list":
        yield from flat([node], shape, key)
    elif isinstance(node, dict):
        for name, value in node.items():
            yield from flat(value, shape.child(name) or shape, f"{key}.{name}".lstrip("."))
    elif isinstance(node, list) and shape.inner and any(isinstance(entry, dict) for entry in node):
        for number, entry in enumerate(node, 1):
            both = entry if isinstance(entry, dict) else dict.fromkeys(LANGUAGES, entry)
            yield from flat(both, shape.inner, f"{key}.{number}")
    elif node:
        yield key, in_a_cell(node, shape)


def in_a_cell(node: Any, shape: Shape) -> str:
    if isinstance(node, dict):
        return "; ".join(f"{name}: {value}" for name, value in node.items()) or "none"
    prose = shape.inner is not None and shape.inner.kind == "words"
    return ("\n" if prose else "; ").join(map(str, listed(node)))
