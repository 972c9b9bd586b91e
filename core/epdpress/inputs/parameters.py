"""Named quantities that formulas use, in any order."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any, NoReturn

from epdpress.model.fields import read_quantity
from epdpress.model.formula import is_name
from epdpress.model.problems import InputError, Problems, refusal
from epdpress.model.quantity import Quantity
from epdpress.model.text import Text
from epdpress.model.tree import Keyed, position
from epdpress.model.units import plain

LONGEST_CHAIN = 50
_PLAIN_VALUE = Text("请给其中一个赋具体数值", "give one of them a plain value")


class Parameters(Mapping[str, Quantity]):
    """A faulty parameter is reported once, not again by every formula that uses it."""

    def __init__(
        self,
        node: Any,
        problems: Problems,
        adjust: Callable[[str, Quantity], Quantity] | None = None,
        cells: Mapping[str, Any] | None = None,
    ) -> None:
        """`adjust` has the last word on each value, before other formulas use it.

        `cells` are those of a range's member. Each is a parameter once a formula names it.
        """
        self._problems, self._adjust = problems, adjust
        self._nodes: dict[str, Any] = {}
        self._values: dict[str, Quantity | None] = {}
        self._open: list[str] = []
        # How many links lie behind each, in whichever order they were typed.
        self._links: dict[str, int] = {}
        self._told = False
        if isinstance(node, Keyed):
            for name, value in node.items():
                if not is_name(plain(name)) or plain(name) in self._nodes:
                    problems.add(
                        node.key_at[name],
                        Text("“{name}”不能用作参数名", "'{name}' cannot name a parameter"),
                        Text(
                            "请用文字、数字和下划线组成不重复的名称，不以数字开头",
                            "use a new name of letters, digits and _, not starting with a digit",
                        ),
                        name=name,
                    )
                self._nodes[plain(name)] = value
        elif node:
            problems.add(
                position(node),
                Text("parameters 应由“名称: 数量”组成", "parameters must be 'name: quantity' lines"),
                Text("例如 fuel_use: 2 L", "for example fuel_use: 2 L"),
            )
        typed = list(self._nodes)
        for name, cell in (cells or {}).items():
            if self._nodes.setdefault(name, cell) is not cell:
                problems.add(
                    position(self._nodes[name]),
                    Text(
                        "“{name}”既是参数，又是成员表的一列",
                        "'{name}' is both a parameter and a column of the members",
                    ),
                    Text("请给其中之一改名", "rename one of them"),
                    name=name,
                )
        for name in typed:
            self._value(name)

    def _value(self, name: str) -> Quantity | None:
        at = position(self._nodes[name])
        if name in self._open:
            what = Text("参数互相引用：{chain}", "parameters run in a circle: {chain}")
            raise refusal(at, what, _PLAIN_VALUE, chain=" → ".join([*self._open, name]))
        if len(self._open) > LONGEST_CHAIN:
            self._too_long(self._open[0])
        if name not in self._values:
            self._open.append(name)
            value = None
            with self._problems.gather(at):
                value = read_quantity(self._nodes[name], self)
                self._links[name] = max((self._links.get(used, 0) + 1 for used, _ in value.uses), default=0)
                if self._links[name] > LONGEST_CHAIN:
                    value = None
                    self._too_long(name)
                value = self._adjust(name, value) if self._adjust else value
            self._values[self._open.pop()] = value
        return self._values[name]

    def _too_long(self, name: str) -> NoReturn:
        """Told once, though a chain of thousands is too long at many of its links."""
        what = Text(
            "“{name}”的参数引用链过长，上限为 {most} 层",
            "the chain of parameters behind '{name}' is too deep: the limit is {most} links",
        )
        told, self._told = self._told, True
        at = position(self._nodes[name])
        raise InputError([]) if told else refusal(at, what, _PLAIN_VALUE, name=name, most=LONGEST_CHAIN)

    @property
    def sound(self) -> dict[str, Quantity]:
        return {name: value for name in self._nodes if (value := self._values.get(name)) is not None}

    def sound_among(self, names: Iterable[str]) -> dict[str, Quantity]:
        return {name: value for name in names if name in self and (value := self._value(name)) is not None}

    def __getitem__(self, name: str) -> Quantity:
        if (value := self._value(name)) is None:
            raise InputError([])
        return value

    def __contains__(self, name: object) -> bool:
        return name in self._nodes

    def __iter__(self) -> Iterator[str]:
        return iter(self._nodes)

    def __len__(self) -> int:
        return len(self._nodes)
