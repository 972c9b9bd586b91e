"""What a plugin's routes and wordings mean for one study."""

import ast
import inspect
import operator
import re
from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import replace
from functools import cache
from importlib import import_module
from types import ModuleType
from typing import TYPE_CHECKING, Any

from epdpress.model.problems import InputError, Position, refusal, unknown
from epdpress.model.process import Row
from epdpress.model.quantity import Quantity
from epdpress.model.results import RowResult
from epdpress.model.standard import Inputs
from epdpress.model.study import Study
from epdpress.model.text import Text
from epdpress.rules import formulas
from epdpress.rules.figures import Figure, Given
from epdpress.rules.functions import amount_of, listed
from epdpress.rules.routes import Mistake, Path, Phrase, mistake

if TYPE_CHECKING:
    from epdpress.rules.package import Package

_SLOT = re.compile(r"\{([^{}]+)\}")
_ORDERS: dict[type, Callable[[Any, Any], bool]] = {
    ast.Lt: operator.lt, ast.LtE: operator.le, ast.Gt: operator.gt, ast.GtE: operator.ge
}  # fmt: skip
_STUDY_KEYS = dict.fromkeys(Study.model_fields)
# A function gets these whatever else it is given, as a hook does.
_CONTEXT = ("assessment", "inputs", "results", "figures", "scope")


class _Unbound(Mistake):
    """A name that nothing has given a value."""


class _Signature:
    def __init__(self, function: Callable[..., Any]) -> None:
        self._signature = inspect.signature(function)
        self.parameters = tuple(self._signature.parameters.values())
        self._fitting = set[tuple[object, ...]]()

    def check(self, count: int, names: Collection[str]) -> None:
        """Raises TypeError unless it takes so many arguments in turn, and these by name."""
        if (shape := (count, *names)) not in self._fitting:
            self._signature.bind(*range(count), **dict.fromkeys(names))
            self._fitting.add(shape)


_unbound_signature = cache(_Signature)


def _signature(function: Callable[..., Any]) -> _Signature:
    """A method's is not kept, since that would keep its study."""
    return _Signature(function) if inspect.ismethod(function) else _unbound_signature(function)


def _same(one: Any, other: Any) -> bool:
    return one is other or (not isinstance(one, Row | RowResult) and one == other)


def _compare(op: ast.cmpop, left: Any, right: Any) -> bool:
    if isinstance(op, ast.In | ast.NotIn):
        keyed = isinstance(right, Mapping) or (isinstance(right, str) and left is not None)
        inside = left in right if keyed else any(_same(left, item) for item in listed(right))
        return inside == isinstance(op, ast.In)
    if type(op) not in _ORDERS:
        same = left is right if isinstance(op, ast.Is | ast.IsNot) else _same(left, right)
        return same == isinstance(op, ast.Eq | ast.Is)
    if left is None or right is None:
        return False
    left, right = (Quantity.parse(x) if isinstance(x, str) else amount_of(x) for x in (left, right))
    if isinstance(left, Quantity):
        left, right = left.value, right.to(left.unit)
        # As for a limit, floating-point noise is forgiven and nothing more.
        if abs(left - right) <= 1e-12 * abs(right):
            return isinstance(op, ast.LtE | ast.GtE)
    return _ORDERS[type(op)](left, right)


class Scope:
    """A study as a plugin's YAML sees it. `scope("product.use")` follows a route.

    `figures` holds those that were given and those calculated so far, and is shared with `where`'s scopes.
    """

    def __init__(self, package: "Package[Any]", inputs: Inputs, names: Mapping[str, Any]) -> None:
        self.package, self.inputs, self.names, self._root = package, inputs, dict(names), self
        self.figures: dict[str, Figure] = dict(self.names.pop("figures", {}))
        # By the id of a figure that has no value: the routes that it lacks.
        self.lacking: dict[str, list[str]] = {}
        self._values: dict[str, Any] = {}
        self._trying = 0
        self._parts = inputs.parts

    def where(self, **names: Any) -> "Scope":
        """The same with further names, such as the `row` of a table."""
        inner = object.__new__(type(self))
        inner.__dict__ = self.__dict__ | {"names": self.names | names}
        return inner

    def each(self, lists: Mapping[str, Path]) -> Iterator["Scope"]:
        """One for each combination of the lists' things, with `n` counting the last from 1."""
        if not lists:
            yield self
            return
        (name, route), *rest = lists.items()
        for number, item in enumerate(listed(self(route)), 1):
            if item is not None:
                yield from self.where(**{"n": number, name: item}).each(dict(rest))

    def given(self, routes: Mapping[str, Path]) -> "Scope":
        """The same with a name for the value of each route."""
        return self.where(**{name: self(route) for name, route in routes.items()}) if routes else self

    def holds(self, condition: Path | None) -> bool:
        return condition is None or bool(self(condition))

    def __call__(self, route: Path | str) -> Any:
        route = Path(route) if isinstance(route, str) else route
        return self._value(route.tree, route.at)

    def figure(self, key: str, /, **names: Any) -> Figure | None:
        """The figure that figures.yaml declares under this key; None if a value that it needs is absent."""
        return formulas.derive(self.where(**names), key)

    def calculate(self, group: str = "", /, **names: Any) -> list[Figure]:
        """The figures of one `group` of figures.yaml and all that they draw on, if not known before."""
        before = len(self.figures)
        formulas.derive_group(self.where(**names), group)
        return list(self.figures.values())[before:]

    def refer(self, reference: Path) -> Any:
        """A declared figure or constant by its id, else the value of a route."""
        if reference.text in self.package.formulas:
            return self.figure(reference.text)
        if reference.text in self.package.constants:
            return self.constant(reference.text)
        return self.figures.get(reference.text) or self(reference)

    def constant(self, key: str, symbol: str = "") -> Given:
        return replace(self.package.constant(key), symbol=symbol)

    def fill(self, template: str, at: Position | None = None) -> str | None:
        """An id or a key with its `{routes}` filled in; None if one of them has no value."""
        if "{" not in template:
            return str(template)
        values = {slot: self(Path(slot, at)) for slot in _SLOT.findall(template)}
        if any(value is None for value in values.values()):
            return None
        return _SLOT.sub(lambda slot: str(values[slot[1]]), template)

    def words(self, wording: Phrase, /, **values: Any) -> Text:
        """A message with its slots filled, each from `values` or as a route."""
        text = wording.said
        if isinstance(text, str):
            text = self.package.message(self.fill(text, wording.at) or text, wording.at)
        if "{" not in text.zh + text.en:
            return text
        scope = self.where(**values) if values else self
        slots = {
            slot: self.package.text_of(scope(Path(slot, wording.at)))
            for slot in _SLOT.findall(text.zh + text.en)
        }
        zh = _SLOT.sub(lambda slot: slots[slot[1]].zh, text.zh)
        return Text(zh, _SLOT.sub(lambda slot: slots[slot[1]].en, text.en))

    def _named(self, name: str, at: Position | None) -> Any:
        if name in self.names:
            return self.names[name]
        if name in self._parts:
            return self._parts[name]
        if name in self.package.values:
            return self._declared(name)
        inputs, package = self.inputs, self.package
        own = {
            "yes": True, "no": False, "none": None, "scope": self, "figures": self.figures, "inputs": inputs,
            "study": inputs.study, "standard": inputs.standard, "readings": inputs.readings,
        }  # fmt: skip
        if name in own:
            return own[name]
        # The core places a study's own chapters, so that name is left to plugins.
        if name in _STUDY_KEYS and name not in (*package.names, "chapters"):
            return getattr(inputs.study, name)
        if (value := package.lookup(name)) is not None:
            return value
        if self._root._trying:
            raise _Unbound([])  # Nobody reads this one, and finding similar names is slow.
        known = [*self.names, *self._parts, *package.values, *own, *_STUDY_KEYS, *package.names]
        raise _Unbound(mistake(unknown(at, Text("名称", "name"), name, [*known, *package.formulas])).problems)

    def _declared(self, name: str) -> Any:
        """Worked out once, unless it speaks of something that an inner scope names, such as `row`."""
        outer, values = self._root.names, self.package.values
        hidden = self is not self._root and [
            key
            for key, value in self.names.items()
            if (value is not outer[key] if key in outer else key in _STUDY_KEYS or key in values)
        ]
        if hidden:
            return self(self.package.values[name])
        if name not in self._values:
            self._root._trying += 1
            try:
                self._values[name] = self._root(self.package.values[name])
            except _Unbound:
                self._values[name] = _Unbound
            finally:
                self._root._trying -= 1
        return self(self.package.values[name]) if self._values[name] is _Unbound else self._values[name]

    def _step(self, owner: Any, key: str, at: Position | None) -> Any:
        if owner is None or isinstance(owner, Mapping):
            return owner.get(key) if owner else None
        if isinstance(owner, list | tuple):
            steps = (self._step(item, key, at) for item in owner)
            return [x for item in steps for x in (item if isinstance(item, list | tuple) else [item])]
        if isinstance(owner, ModuleType) and hasattr(owner, "__path__") and not hasattr(owner, key):
            return import_module(f"{owner.__name__}.{key}")
        if key.startswith("_") or (found := getattr(owner, key, _Unbound)) is _Unbound:
            known = [name for name in dir(owner) if not name.startswith(("_", "model_"))]
            raise mistake(unknown(at, Text("键", "key"), key, known))
        return found

    def _call(self, function: Any, given: list[Any], named: dict[str, Any], at: Position | None) -> Any:
        arguments, signature = list[Any](), _signature(function)
        for place, p in enumerate(signature.parameters):
            context = p.name in _CONTEXT or p.name in self._parts
            if p.kind is p.VAR_POSITIONAL:
                arguments, given = [*arguments, *given], []
            elif p.kind is p.VAR_KEYWORD or p.name in named:
                continue
            elif given and not context and p.kind is not p.KEYWORD_ONLY:
                arguments.append(given.pop(0))
            elif p.default is p.empty or (context and p.name in self.names):
                in_turn = p.kind is not p.KEYWORD_ONLY and place == len(arguments)
                value = self._named(p.name, at)
                arguments += [value] if in_turn else []
                named |= {} if in_turn else {p.name: value}
        try:
            signature.check(len(arguments) + len(given), named)
        except TypeError as error:
            raise _wrong(at, f"{function.__name__}: {error}") from error
        answer = function(*arguments, **named)
        return list(answer) if isinstance(answer, Iterator) else answer

    def _reach(self, node: ast.expr, at: Position | None) -> Any:
        if type(node) is ast.Name:
            return self._named(node.id.replace("__", "-"), at)
        if type(node) is ast.Attribute:
            return self._step(self._value(node.value, at), node.attr.replace("__", "-"), at)
        if type(node) is ast.Constant or type(node) in _COMPOUNDS:
            return self._value(node, at)
        raise _wrong(at, ast.unparse(node))

    def _value(self, node: ast.expr, at: Position | None) -> Any:
        if type(node) is ast.Constant:
            return self.fill(node.value, at) if isinstance(node.value, str) else node.value
        if compound := _COMPOUNDS.get(type(node)):
            return compound(self, node, at)
        found = self._reach(node, at)
        return self._call(found, [], {}, at) if callable(found) and inspect.isroutine(found) else found

    def _called(self, node: ast.Call, at: Position | None) -> Any:
        def named() -> dict[str, Any]:
            return {str(keyword.arg): self._value(keyword.value, at) for keyword in node.keywords}

        if type(node.func) is ast.Name and node.func.id == "say" and len(node.args) == 1:
            said = self._value(node.args[0], at)
            return said and self.words(Phrase(said, at), **named())
        function, given = self._reach(node.func, at), [self._value(argument, at) for argument in node.args]
        by_name = named()
        if function is None or inspect.isbuiltin(function):
            return function and function(*given, **by_name)
        if not callable(function):
            raise _wrong(at, ast.unparse(node.func))
        return self._call(function, given, by_name, at)

    def _selected(self, node: ast.Subscript, at: Position | None) -> Any:
        found, key = self._value(node.value, at), node.slice
        if isinstance(key, ast.Slice):
            return listed(found)[slice(*(self._value(x, at) if x else None for x in (key.lower, key.upper)))]
        if isinstance(found, Mapping):
            return found.get(self._value(key, at))
        if isinstance(key, ast.Constant) and isinstance(key.value, int):
            return next(iter(listed(found)[key.value :]), None)
        return [item for item in listed(found) if self.where(row=item)._value(key, at)]

    def _joined(self, node: ast.BinOp, at: Position | None) -> Any:
        one, other = self._value(node.left, at), self._value(node.right, at)
        if isinstance(one, Text | str) and isinstance(other, Text | str):
            return one + other
        return [*listed(one), *listed(other)]

    def _either(self, node: ast.BoolOp, at: Position | None) -> Any:
        for part in node.values[:-1]:
            if bool(found := self._value(part, at)) == isinstance(node.op, ast.Or):
                return found
        return self._value(node.values[-1], at)

    def _chosen(self, node: ast.IfExp, at: Position | None) -> Any:
        return self._value(node.body if self._value(node.test, at) else node.orelse, at)

    def _compared(self, node: ast.Compare, at: Position | None) -> bool:
        sides = [self._value(side, at) for side in (node.left, *node.comparators)]
        return all(map(_compare, node.ops, sides, sides[1:]))


# A table, since a `match` would try its cases in turn for each of some ten thousand nodes.
_COMPOUNDS: dict[type, Callable[[Scope, Any, Position | None], Any]] = {
    ast.Call: Scope._called,
    ast.Subscript: Scope._selected,
    ast.BinOp: Scope._joined,
    ast.BoolOp: Scope._either,
    ast.IfExp: Scope._chosen,
    ast.Compare: Scope._compared,
    ast.List: lambda scope, node, at: [scope._value(item, at) for item in node.elts],
    ast.UnaryOp: lambda scope, node, at: not scope._value(node.operand, at),
}


def _wrong(at: Position | None, why: str) -> InputError:
    what = Text("无法求值（{why}）", "this cannot be worked out ({why})")
    return mistake(
        refusal(at, what, Text("请核对函数及其参数", "check the function and its arguments"), why=why)
    )
