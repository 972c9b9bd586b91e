"""The docstrings under a schema's keys, which editors show. Only a JSON Schema needs them."""

import ast
import inspect
import sys
from functools import cache
from itertools import pairwise


def key_docs(record: type) -> dict[str, str]:
    """By field, with those that it inherits and does not declare again."""
    found: dict[str, str] = {}
    for base in reversed(record.__mro__):
        found |= _of_module(base.__module__).get(base.__name__, {})
    return {name: said for name, said in found.items() if said}


@cache
def _of_module(name: str) -> dict[str, dict[str, str]]:
    try:
        tree = ast.parse(inspect.getsource(sys.modules[name]))
    except (KeyError, OSError, TypeError):
        return {}
    return {node.name: _of_class(node) for node in ast.walk(tree) if isinstance(node, ast.ClassDef)}


def _of_class(node: ast.ClassDef) -> dict[str, str]:
    found = {}
    for statement, following in pairwise((*node.body, None)):
        match statement, following:
            case ast.AnnAssign(ast.Name(name)), ast.Expr(ast.Constant(str() as said)):
                found[name] = inspect.cleandoc(said)
            case ast.AnnAssign(ast.Name(name)), _:
                found[name] = ""
    return found
