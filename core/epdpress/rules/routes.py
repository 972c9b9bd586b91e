"""How a plugin's YAML points at things: routes to values, and wordings. Neither ever comes from a study."""

import ast
import re
from dataclasses import dataclass, replace
from functools import cache
from typing import Annotated, Any, get_args

from pydantic import BeforeValidator, ValidationInfo

from epdpress.model.fields import ONE_OR_MORE, Typed, Words, one_value
from epdpress.model.problems import InputError, Position, refusal
from epdpress.model.text import Text
from epdpress.model.tree import Keyed, position

FAULTY = Text("插件有误：", "the plugin is faulty: ")
_NODES = (
    ast.Name, ast.Attribute, ast.Subscript, ast.Slice, ast.Call, ast.keyword, ast.Constant, ast.List,
    ast.Load, ast.BoolOp, ast.boolop, ast.UnaryOp, ast.Not, ast.Compare, ast.cmpop, ast.IfExp, ast.BinOp,
    ast.Add,
)  # fmt: skip


class Mistake(InputError):
    """A fault in a plugin's YAML, as against one in a study."""


def mistake(error: InputError) -> Mistake:
    """Said so that a study's author does not look for it in the study."""
    return Mistake(replace(problem, what=FAULTY + problem.what) for problem in error.problems)


@cache
def _parsed(text: str) -> ast.expr | None:
    # A hyphen joins the words of a name, as in ids. In the tree it is a double underscore.
    source = re.sub(r"""('[^']*'|"[^"]*")|(?<=\w)-(?=\w)""", lambda match: match[1] or "__", text)
    try:
        tree = ast.parse(" ".join(source.split("\n")), mode="eval").body
    except SyntaxError:
        return None
    return tree if all(isinstance(node, _NODES) for node in ast.walk(tree)) else None


@cache
def _speaks_of(text: str, name: str) -> bool:
    return bool(re.search(rf"(?<![\w.-]){name}(?![\w-])", re.sub(r"\[[^\[\]']*\]", "", text)))


@dataclass(frozen=True)
class Path:
    """A route as typed, such as `product.use` or `results.rows[row.cut_off].name`."""

    text: str
    at: Position | None = None

    def speaks_of(self, name: str) -> bool:
        """Outside the brackets of a condition, which have a `row` of their own."""
        return _speaks_of(self.text, name)

    @property
    def tree(self) -> ast.expr:
        if tree := _parsed(self.text):
            return tree
        raise mistake(
            refusal(
                self.at,
                Text("无法读懂“{text}”", "cannot read '{text}'"),
                Text(
                    "请写成 a.b、a[条件] 或 f(a)，条件用 and、or、not 和比较；算式写在 figures.yaml 中",
                    "write a.b, a[condition] or f(a), with and, or, not and comparisons; "
                    "arithmetic belongs in figures.yaml",
                ),
                text=self.text,
            )
        )


@dataclass(frozen=True)
class Phrase:
    """The key of a message, or its words in both languages."""

    said: str | Text
    at: Position | None = None


def _route(node: object, _: ValidationInfo) -> Path:
    route = Path(one_value(node), position(node))
    assert route.tree
    return route


def _wording(node: object, info: ValidationInfo) -> Phrase:
    read = get_args(Words)[1].read
    return Phrase(read(node, info) if isinstance(node, dict) else one_value(node), position(node))


def short_for(key: str) -> BeforeValidator:
    """Annotates a record for which the value of one key may stand."""

    def spelt_out(node: Any) -> Any:
        if isinstance(node, dict) or not (at := position(node)):
            return node
        record = Keyed(at)
        if key:
            record.put(key, node, at)
        elif node != "yes":
            return node
        return record

    return BeforeValidator(spelt_out)


Route = Annotated[Path, Typed(_route, {"type": "string"})]
"""A field of a plugin's YAML that points at a value, such as `product.use`."""
Routes = Annotated[tuple[Route, ...], ONE_OR_MORE]
# A route, or the id of a figure or constant, which may have slots and so is not read as a route at once.
Reference = Annotated[Path, Typed(lambda node, _: Path(one_value(node), position(node)), {"type": "string"})]
Wording = Annotated[Phrase, Typed(_wording, {"type": ["string", "object"]})]
Wordings = Annotated[tuple[Wording, ...], ONE_OR_MORE]
# `yes` stands for a rule kind's defaults.
DEFAULTS = short_for("")
