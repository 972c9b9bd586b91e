"""What a target such as `kiln.coal.from` names, among a study's typed values."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from epdpress.model.fields import Record
from epdpress.model.problems import InputError, Position, refusal
from epdpress.model.process import Emission, Resource
from epdpress.model.quantity import Quantity
from epdpress.model.standard import Inputs
from epdpress.model.text import Text, closest, fold

# Field names, keys and indices. It starts with one of the names below.
Route = tuple[str | int, ...]
STUDY, PART, PARAMETERS, LIBRARIES = "study", "part", "parameters", "libraries"
OTHER_PARTS = "other_parts"
_MOST_NAMED = 6


@dataclass(frozen=True)
class Step:
    label: Text
    spellings: frozenset[str]
    # The same whatever the order of rows and their units.
    identity: str


@dataclass(frozen=True)
class InputField:
    route: Route
    steps: tuple[Step, ...]
    value: Any
    parent: "InputField | None" = None

    @property
    def label(self) -> Text:
        return Text.join((step.label for step in self.steps), ".")

    @property
    def identity(self) -> str:
        return "\n".join(step.identity for step in self.steps)

    def under(self, key: str | int, step: Step, value: Any) -> "InputField":
        return InputField((*self.route, key), (*self.steps, step), value, self)

    def field(self, name: str) -> "InputField":
        return self.under(name, _key(name.rstrip("_")), getattr(self.value, name))

    def entry(self, key: str) -> "InputField":
        known = next((known for known in self.value if spelt(known) == spelt(key)), key)
        return self.under(known, _key(known), self.value.get(known))

    @property
    def amount(self) -> "InputField":
        """A row stands for its amount, and a part of a mix for its share."""
        fields = type(self.value).model_fields if isinstance(self.value, Record) else {}
        return next((self.field(name) for name in ("amount", "share") if name in fields), self)


def spelt(name: str) -> str:
    return fold(name).replace(" ", "").replace("-", "_").replace("。", ".")


@lru_cache(maxsize=4096)
def _key(name: str) -> Step:
    return Step(Text.of(name), frozenset([spelt(name)]), spelt(name))


def input_fields(inputs: Inputs) -> list[InputField]:
    """All that can be changed, parents before their parts. Keys that were not given are among them."""
    tops = (
        _Top((STUDY, "processes"), "processes", inputs.study.processes),
        _Top((PART,), inputs.standard.key, inputs.part),
        *(_Top((OTHER_PARTS, key), key, part) for key, part in inputs.other_parts.items()),
    )
    parameters = within(InputField((PARAMETERS,), (_key(PARAMETERS),), inputs.parameters))
    return [*parameters, *(slot for top in tops for slot in _under(top))]


@dataclass(frozen=True, eq=False)
class _Top:
    """Equal only for the very same records, since equal ones may be typed elsewhere."""

    route: Route
    key: str
    value: Any

    def __hash__(self) -> int:
        return id(self.value)

    def __eq__(self, other: Any) -> bool:
        return self.value is other.value and (self.route, self.key) == (other.route, other.key)


@lru_cache(maxsize=4)
def _under(top: _Top) -> list[InputField]:
    """Each scenario and each bound starts from the same records."""
    return list(within(InputField(top.route, (_key(top.key),), top.value)))


def library_fields(inputs: Inputs, name: str) -> list[InputField]:
    return list(within(InputField((LIBRARIES, name), (_key(name),), inputs.datasets[name].process)))


def within(slot: InputField) -> Iterator[InputField]:
    waiting = [slot]
    while waiting:
        yield (slot := waiting.pop())
        value = slot.value
        if value is None or isinstance(value, str | Text | Quantity):
            continue
        if isinstance(value, Record) and not value.names_targets:
            parts = [slot.field(name) for name in type(value).model_fields if name in vars(value)]
        elif isinstance(value, Mapping):
            parts = [slot.under(key, _key(key), entry) for key, entry in value.items()]
        elif isinstance(value, tuple) and all(isinstance(entry, Record) for entry in value):
            parts = [slot.under(n, step, value[n]) for n, step in enumerate(_steps(value))]
        else:
            continue
        waiting += reversed(parts)


def _words(entry: Record) -> dict[str, str]:
    words = {key: value for key, value in vars(entry).items() if isinstance(value, str)}
    return {"origin": "fossil", **words} if isinstance(entry, Resource) else words


def _names(entry: Record) -> list[Text]:
    """An entry without id or name goes by its first word, as a leg does by its vehicle."""
    given = (getattr(entry, key, None) for key in ("id", "name"))
    names = [Text.of(name) for name in given if isinstance(name, str | Text)]
    return names or [Text.of(word) for word in _words(entry).values()][:1]


def _steps(entries: Sequence[Record]) -> list[Step]:
    """Namesakes are told apart by a word of theirs or by their number: `CO2 (biogenic)`, `CO2 (2)`."""
    names = [_names(entry) for entry in entries]
    namesakes: dict[str, list[int]] = defaultdict(list)
    for n, own in enumerate(names):
        namesakes[spelt(own[0].en) if own else ""].append(n)
    steps = {}
    for first, group in namesakes.items():
        words = {n: _words(entries[n]) for n in group}
        kinds = {n: first + _flow_kind(entries[n]) for n in group}
        ranked = sorted(group, key=lambda n: (sorted(words[n].items()), _size(entries[n])))
        for number, n in enumerate(group, 1):
            others = {word for other in group if other != n for word in words[other].values()}
            marks = [*(word for word in words[n].values() if word not in others), str(number)]
            typed = {spelt(side) for name in names[n] for side in (name.zh, name.en)}
            marked = {f"{name}({spelt(mark)})" for name in typed for mark in marks}
            label = names[n][0] + (f" ({marks[0]})" if len(group) > 1 else "") if first else Text.of(number)
            rank = [other for other in ranked if kinds[other] == kinds[n]].index(n)
            steps[n] = Step(label, frozenset(typed | marked or [str(number)]), f"{kinds[n]} {rank}")
    return [steps[n] for n in range(len(entries))]


def _flow_kind(entry: Record) -> str:
    medium = spelt(entry.to) if isinstance(entry, Emission) else ""
    return f" {medium} {entry.origin or 'fossil'}" if isinstance(entry, Resource) else ""


def _size(entry: Record) -> float:
    amount = getattr(entry, "amount", None)
    try:
        return amount.base if isinstance(amount, Quantity) else 0.0
    except InputError:
        return 0.0


def _fits(typed: str, steps: Sequence[Step], skipping: bool) -> bool:
    """From the end, since a target must name its last step. A name may itself hold a dot."""
    for name in steps[-1].spellings:
        if typed == name and (skipping or len(steps) == 1):
            return True
        if typed.endswith(f".{name}"):
            ends = range(1, len(steps)) if skipping else range(1, len(steps))[-1:]
            if any(_fits(typed[: -len(name) - 1], steps[:end], skipping) for end in ends):
                return True
    return False


def names_any(target: str, among: Sequence[InputField]) -> bool:
    typed = spelt(target)
    return any(_fits(typed, slot.steps, True) for slot in among)


def find(
    target: str, among: Sequence[InputField], at: Position | None, suits: Callable[[InputField], bool]
) -> InputField:
    """The one field that suits and that the target names. A route without gaps goes first."""
    typed = spelt(target)
    named = [slot for slot in among if _fits(typed, slot.steps, True)]
    whole = [slot for slot in named if _fits(typed, slot.steps, False)]
    # `kiln.stage` is the kiln's own, though each of its rows has a stage too.
    unbroken = [s for s in named if any(_fits(typed, s.steps[n:], False) for n in range(len(s.steps) - 1))]
    found = list(filter(suits, whole or unbroken or named))
    if len(found) == 1:
        return found[0]
    if found:
        what = Text("“{target}”对应多处", "'{target}' names several things")
        cure = Text("请写明其一：{names}", "write one of: {names}")
    elif named:
        what = Text("“{target}”不能这样改动", "'{target}' cannot take this")
        cure = Text(
            "scale 和不确定性针对已给出的数量，add 针对列表，remove 针对已给出的项；它指的是 {names}",
            "scale and uncertainty need an amount that is given, add a list, and remove something "
            "that is given; this is {names}",
        )
    else:
        what = Text("研究中没有“{target}”", "the study has no '{target}'")
        cure = Text("是否应为 {names}？", "did you mean {names}?")
        if not (found := _likely(typed, list(filter(suits, among)))):
            cure = Text(
                "请写参数名，或用点连接过程、行和键，如 kiln.coal.amount",
                "name a parameter, or join process, row and key with dots, as in kiln.coal.amount",
            )
    labels = [slot.label for slot in found or named]
    shown = [*labels[:_MOST_NAMED], "…"] if len(labels) > _MOST_NAMED else labels
    raise refusal(at, what, cure, target=target, names=Text.join(shown))


def _likely(typed: str, among: Sequence[InputField]) -> list[InputField]:
    """Those that the target would name with its steps spelt otherwise, else those like its last step."""
    known = {name for slot in among for step in slot.steps for name in step.spellings}
    words = [word if word in known else "".join(closest(word, sorted(known), 1)) for word in typed.split(".")]
    mended = [slot for slot in among if _fits(".".join(words), slot.steps, True)]
    alike = set(closest(typed.rpartition(".")[2], sorted(known)))
    return mended or [slot for slot in among if alike & slot.steps[-1].spellings and slot.value]
