"""Writes docs/api.md from the docstrings of the public names."""

import ast
import dataclasses
import inspect
import re
import sys
import textwrap
from collections.abc import Iterator
from functools import cache, cached_property
from importlib import import_module
from pathlib import Path
from types import ModuleType
from typing import Any

from epdpress import api, testing

ROOT = Path(__file__).parent.parent
PAGE = ROOT / "docs" / "api.md"
# What `new-plugin` writes, and the usual next steps.
FIRST = {
    "epdpress.api": "Definition hooks Record Quantity measure choice Word Words Paragraphs Flag Percent Day",
    "epdpress.testing": "CHECKS read_cases",
}
HEAD = """\
# API reference

`python scripts/api_reference.py` makes this page from the docstrings. Only what it lists is public: all \
other modules may change without notice.

A [new standard](new-standard.md) or an [add-on](add-ons.md) needs only the names marked ★: {first}. \
A script starts from [`calculate`](#apicalculate).
"""


def modules() -> Iterator[tuple[str, ModuleType]]:
    yield "api", api
    yield from ((name, found) for name in _names(api) if inspect.ismodule(found := getattr(api, name)))
    yield "testing", testing
    for path in sorted(ROOT.glob("plugins/*/__init__.py")):
        if not hasattr(kit := import_module(path.parent.name), "EPDPRESS_API"):
            yield kit.__name__, kit


@cache
def _tree(module: ModuleType) -> ast.Module:
    return ast.parse(inspect.getsource(module))


def _assigned(node: ast.stmt) -> list[str]:
    targets = node.targets if isinstance(node, ast.Assign) else [getattr(node, "target", None)]
    return [
        part.id for target in targets if target for part in ast.walk(target) if isinstance(part, ast.Name)
    ]


def _names(module: ModuleType) -> list[str]:
    own = (name for node in _tree(module).body for name in [*_assigned(node), getattr(node, "name", "_")])
    names = getattr(module, "__all__", None) or [name for name in own if not name.startswith("_")]
    return sorted(names, key=lambda name: (name.lower(), name))


def _documented(body: list[ast.stmt], lines: list[str]) -> Iterator[tuple[str, ast.stmt, str]]:
    """Each assigned name, with the string below it, or else the comment above it."""
    for node, below in zip(body, [*body[1:], None], strict=True):
        said = getattr(below.value, "value", "") if isinstance(below, ast.Expr) else ""
        above = node.lineno - 1
        while lines[above - 1].lstrip().startswith("#"):
            above -= 1
        comment = " ".join(line.strip("# ") for line in lines[above : node.lineno - 1])
        yield from ((name, node, said or comment) for name in _assigned(node))


def _of_value(module: ModuleType, name: str) -> str:
    """It is looked for where it is assigned, by way of the imports."""
    module = import_module("epdpress._exports") if module is api else module
    for node in _tree(module).body:
        if isinstance(node, ast.ImportFrom) and name in [alias.name for alias in node.names]:
            return _of_value(import_module(node.module or ""), name)
    found = _documented(_tree(module).body, inspect.getsource(module).splitlines())
    return next((said for other, _, said in found if other == name), "")


def docstring(module: ModuleType, name: str) -> str:
    value = getattr(module, name)
    text = value.text if isinstance(value, api.blocks.Span) else value
    if inspect.isclass(value):
        return ast.get_docstring(_source(value)[0]) or ""
    if inspect.ismodule(value) or inspect.isfunction(inspect.unwrap(value)):
        return inspect.cleandoc(value.__doc__ or "")
    words = f"The words “{text.zh}” and “{text.en}”." if isinstance(text, api.Text) else ""
    return inspect.cleandoc(_of_value(module, name)) or words


def _source(thing: Any) -> tuple[Any, list[str]]:
    source = textwrap.dedent(inspect.getsource(thing))
    return ast.parse(source).body[0], source.splitlines()


def _signature(function: Any) -> str:
    node = _source(function)[0]
    arguments = re.sub(r"^(self|cls)(, /)?(, )?", "", ast.unparse(node.args))
    return f"({arguments}) -> {ast.unparse(node.returns)}".replace("'", '"').replace("_Path", "PathLike")


def _members(kind: type) -> Iterator[str]:
    members: dict[str, str] = {}
    for base in reversed(kind.__mro__):
        if not base.__module__.startswith("epdpress") or (base is not kind and _is_public(base)):
            continue
        node, lines = _source(base)
        if dataclasses.is_dataclass(base) or issubclass(base, api.Record):
            for name, field, said in _documented(node.body, lines):
                if isinstance(field, ast.AnnAssign):
                    members[name] = f"`{name}: {ast.unparse(field.annotation)}` {said}"
        for name, member in list(vars(base).items()):
            getter = member.func if isinstance(member, cached_property) else getattr(member, "fget", None)
            function = getter or getattr(member, "__func__", member)
            written = name in [getattr(part, "name", "") for part in node.body]
            if inspect.isfunction(function) and written:
                shape = _signature(function)
                shape = shape.replace("() ->", ":") if getter else shape
                members[name] = f"`{name}{shape}` {function.__doc__ or ''}"
    shown = (text for name, text in members.items() if not name.startswith("_") or name == "__init__")
    return ("- " + " ".join(text.split()) for text in shown)


def _is_public(kind: type) -> bool:
    return getattr(api, kind.__name__, None) is kind


def _entry(label: str, module: ModuleType, name: str) -> Iterator[str]:
    value = getattr(module, name)
    yield f"### {label}.{name}"
    star = "★ " if name in FIRST.get(module.__name__, "").split() else ""
    if inspect.isclass(value) and value.__name__ != name:
        yield f"Another name of `{value.__name__}`."
        return
    if inspect.isfunction(inspect.unwrap(value)):
        yield f"`{name}{_signature(inspect.unwrap(value))}`"
    said = "\n\n".join(" ".join(paragraph.split()) for paragraph in docstring(module, name).split("\n\n"))
    bases = [b.__name__ for b in value.__mro__[1:] if _is_public(b)] if inspect.isclass(value) else []
    yield star + said + (f" It extends `{bases[0]}`." if bases else "")
    if inspect.isclass(value) and (members := "\n".join(_members(value))):
        yield members


def undocumented() -> list[str]:
    return [
        f"{label}.{name}"
        for label, module in modules()
        for name in _names(module)
        if not docstring(module, name)
    ]


def page() -> str:
    first = (
        f"[`{name}`](#{module.rpartition('.')[2]}{name.lower()})"
        for module, names in FIRST.items()
        for name in names.split()
    )
    parts = [HEAD.format(first=", ".join(first)).strip()]
    for label, module in modules():
        parts += [f"## {label}", " ".join((module.__doc__ or "").split("\n\n")[0].split())]
        for name in _names(module):
            parts += () if inspect.ismodule(getattr(module, name)) else _entry(label, module, name)
    return "\n\n".join(parts) + "\n"


if __name__ == "__main__":
    PAGE.write_bytes(page().encode())
    if missing := undocumented():
        sys.exit(f"These public names need a docstring: {', '.join(missing)}")
