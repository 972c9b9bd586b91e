"""A standard's formula, written once as `Z = S * (1 - X) / B_0`: its symbols and its LaTeX."""

import ast
import re
from dataclasses import dataclass
from functools import cache, cached_property

from epdpress.model.formula import FUNCTION_NAMES
from epdpress.model.problems import refusal
from epdpress.model.text import Text

_GREEK = re.compile("alpha|beta|gamma|[dD]elta|epsilon|eta|theta|lambda|mu|pi|rho|sigma|tau|phi|omega")
_INDEX = re.compile(r"(?<=_)[a-z](?=_|$)")
_NODES = (ast.BinOp, ast.UnaryOp, ast.Call, ast.Name, ast.Constant, ast.Load, ast.USub)
_OPERATORS = (ast.Add, ast.Sub, ast.Mult, ast.Div, ast.Pow)


@cache
def symbol_latex(name: str, number: int | None = None) -> str:
    """`T_p_CH4` as T_{p,CH_4}. For a term of a series, `number` takes the place of its index."""
    if number is not None:
        name = _INDEX.sub(str(number), name, count=1) if _INDEX.search(name) else f"{name}_{number}"
    head, *subscripts = name.removesuffix("_prime").split("_")
    below = ",".join(re.sub(r"(?<=[A-Za-z])(\d)", r"_\1", part) for part in subscripts if part)
    head = ("\\" if _GREEK.fullmatch(head) else "") + head + ("'" if name.endswith("_prime") else "")
    return head + (f"_{below}" if len(below) == 1 and number is None else f"_{{{below}}}" if below else "")


def _names(node: ast.AST) -> list[str]:
    called = {id(x.func) for x in ast.walk(node) if isinstance(x, ast.Call)}
    found = [x for x in ast.walk(node) if isinstance(x, ast.Name) and id(x) not in called and x.id != "pi"]
    return list(dict.fromkeys(x.id for x in sorted(found, key=lambda x: x.col_offset)))


def _factor(node: ast.expr) -> str:
    loose = isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add | ast.Sub)
    return f"({_latex(node)})" if loose else _latex(node)


def _ends_in_a_series(node: ast.expr) -> bool:
    match node:
        case ast.BinOp(_, ast.Mult(), last) | ast.UnaryOp(_, last):
            return _ends_in_a_series(last)
        case ast.Call(ast.Name("sum" | "max" | "min"), [_]):
            return True
    return False


def _latex(node: ast.expr) -> str:
    match node:
        case ast.Name(name):
            return symbol_latex(name)
        case ast.UnaryOp(_, operand):
            return "-" + _factor(operand)
        case ast.BinOp(left, ast.Add(), right):
            return f"{_latex(left)} + {_latex(right)}"
        case ast.BinOp(left, ast.Sub(), right):
            return f"{_latex(left)} - {_factor(right)}"
        case ast.BinOp(left, ast.Mult(), right):
            first, second = _factor(left), _factor(right)
            # Side by side, a number would run into its neighbour, and a sum would swallow what follows.
            first = f"({first})" if _ends_in_a_series(left) else first
            crossed = re.match(r"[\d-]|\\frac\{\d", second)
            return first + (r" \times " if crossed else r" \, ") + second
        case ast.BinOp(left, ast.Div(), right):
            return rf"\frac{{{_latex(left)}}}{{{_latex(right)}}}"
        case ast.BinOp(left, ast.Pow(), right):
            base = _latex(left) if isinstance(left, ast.Name | ast.Constant) else f"({_latex(left)})"
            return f"{base}^{{{_latex(right)}}}"
        case ast.Call(ast.Name("sum" | "max" | "min" as name), [term]):
            index = next((found[0] for x in _names(term) if (found := _INDEX.search(x))), "i")
            return rf"\{name}_{index} {_factor(term)}"
        case ast.Call(ast.Name("abs"), [term]):
            return f"|{_latex(term)}|"
        case ast.Call(ast.Name("sqrt"), [term]):
            return rf"\sqrt{{{_latex(term)}}}"
        case ast.Call(ast.Name(name), terms):
            return "\\" + name.replace("10", "_{10}") + f"({', '.join(map(_latex, terms))})"
    return ast.unparse(node)


@dataclass(frozen=True)
class Equation:
    result: str
    tree: ast.expr
    # In the order in which they first appear.
    symbols: tuple[str, ...]

    @cached_property
    def _right(self) -> str:
        return _latex(self.tree)

    def latex(self, unit: str = "") -> str:
        """Empty for a value that is merely passed on."""
        if isinstance(self.tree, ast.Name):
            return ""
        ratio = isinstance(self.tree, ast.BinOp) and isinstance(self.tree.op, ast.Div)
        left = f"{symbol_latex(self.result)} = " if self.result else ""
        return left + self._right + (r" \times 100\,\%" if ratio and unit == "%" else "")


@cache
def equation(text: str) -> Equation:
    result, _, right = text.rpartition("=")
    try:
        # Python keeps the word lambda for itself.
        tree = ast.parse(re.sub(r"\blambda\b", "lambda_", right.strip()).replace("^", "**"), mode="eval").body
        nodes = list(ast.walk(tree))
        called = [getattr(node.func, "id", "") for node in nodes if isinstance(node, ast.Call)]
        numbers = (type(node.value) in (int, float) for node in nodes if isinstance(node, ast.Constant))
        known = all(isinstance(node, _NODES + _OPERATORS) for node in nodes) and all(numbers)
        if known and set(called) <= set(FUNCTION_NAMES) and re.fullmatch(r"\w*", result.strip()):
            return Equation(result.strip(), tree, tuple(_names(tree)))
    except SyntaxError:
        pass
    raise refusal(
        None,
        Text("无法读懂公式“{text}”", "cannot read the formula '{text}'"),
        Text(
            "请写成 y = a * b 的形式，只用符号、数值、+ - * / ^、括号和 {functions}",
            "write it like y = a * b, with symbols, numbers, + - * / ^, brackets and {functions}",
        ),
        text=text,
        functions=Text.join(FUNCTION_NAMES),
    )
