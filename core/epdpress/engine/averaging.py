"""The product systems of several members as one, whose results are their weighted average."""

from collections import Counter, defaultdict
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from epdpress.engine.providers import Providers
from epdpress.inputs.blending import content, updated, weighted_sum
from epdpress.model.dataset import DataSet
from epdpress.model.process import Exchange, Input, Process, Row, Waste
from epdpress.model.results import Results
from epdpress.model.standard import Wording
from epdpress.model.study import FunctionalUnit
from epdpress.model.text import Text

MIX = "range-average"
_LISTS = ("inputs", "resources", "emissions", "wastes", "avoided", "tallies")
_NOT_ALIKE = ("name", "description", "products", "treats", *_LISTS)


@dataclass(frozen=True, eq=False)
class MemberSystem:
    key: tuple[str, ...]
    share: float
    processes: Sequence[Process]
    unit: FunctionalUnit
    # Without them, nothing is merged.
    results: Results | None = None

    @cached_property
    def _providers(self) -> Providers:
        return Providers((DataSet(process.id, process) for process in self.processes), {})

    def provider(self, name: Text, named: str | None, treats: bool) -> str | None:
        """The id of the member's own process that answers for a row, if it is none of a library."""
        if named is not None:
            return named if named in self._providers.datasets else None
        return self._providers.find(name, None, treats, None, None)[0]

    @cached_property
    def root(self) -> str | None:
        named = [process for process in self.processes if self.unit.from_ in (None, process.id)]
        made = any(process.products_named(self.unit.product) for process in named)
        return self.provider(self.unit.product, self.unit.from_, treats=not made)

    @cached_property
    def levels(self) -> dict[str, float]:
        """By id, how many times the functional unit takes each process that has one function."""
        rows = (row for row in self.results.rows if row.kind in ("product", "treats")) if self.results else ()
        return {row.process: row.scaled.base / row.amount.base for row in rows}

    @cached_property
    def drawn_on(self) -> dict[str, list[str]]:
        def providers(process: Process) -> list[str | None]:
            rows = [row for row in process.burdens() if isinstance(row, Exchange)]
            named = [*(leg.by for row in rows for leg in row.transport), *process.relink.values()]
            return [
                *map(self.provider_of, rows),
                *(self.provider(Text.of(""), name, False) for name in named),
            ]

        return {process.id: list(filter(None, providers(process))) for process in self.processes}

    def provider_of(self, row: Exchange) -> str | None:
        if row.cut_off:
            return None
        return self.provider(row.name, getattr(row, _link(row)), isinstance(row, Waste))


# A process as one member has it.
_Own = tuple[MemberSystem, Process]


@dataclass(frozen=True)
class Averaged:
    processes: tuple[Process, ...]
    unit: FunctionalUnit
    # For each process, the id that it has in the members.
    typed_as: Mapping[str, str]


def averaged(
    members: Sequence[MemberSystem], wording: Wording, product: Text, share: bool = False, merge: bool = False
) -> Averaged:
    """Each member's processes side by side, under a mix of their products.

    With `share`, a process that is the same for several members stands once. With `merge`, so does one
    whose amounts differ: each row is then the members' weighted sum for the functional unit.
    """
    groups: dict[str, list[_Own]] = defaultdict(list)
    for member in members:
        for process in member.processes:
            groups[process.id].append((member, process))
    merged = {name for name, group in groups.items() if merge and _can_merge(group, wording)}
    ids = _ids(groups, merged, share)
    found: dict[str, list[_Own]] = defaultdict(list)
    for name, group in groups.items():
        for member, process in group:
            found[ids[member, name]].append((member, process))
    linker = _Linker(ids, merged, wording, Counter(group[0][1].title for group in found.values()))
    processes = [linker.process(name, group) for name, group in found.items()]
    typed_as = {name: group[0][1].id for name, group in found.items()}
    first, roots = members[0].unit, {member.root for member in members}
    if len(roots) == 1 and (root := members[0].root) in merged:
        return Averaged(tuple(processes), updated(first, {"product": product, "from_": root}), typed_as)
    unit = updated(first, {"product": product, "from_": MIX})
    return Averaged((_mix(members, ids, unit), *processes), unit, typed_as)


def _link(row: Exchange) -> str:
    return "to" if isinstance(row, Waste) else "from_"


def _can_merge(group: Sequence[_Own], wording: Wording) -> bool:
    """A plant's allocation, an aggregated result and an adapted data set stay as they were typed."""

    def outline(process: Process) -> Hashable:
        rest = [getattr(process, key) for key in Process.model_fields if key not in _NOT_ALIKE]
        return content(rest, wording.kind), bool(process.products), process.functions[0].amount.dimension

    processes = {id(process): process for _, process in group}.values()
    if any(len(p.functions) != 1 or p.aggregated or p.based_on for p in processes):
        return False
    # A property converts what draws on the product, and by another factor for each member.
    if (
        len(processes) > 1
        and len({content(getattr(p.functions[0], "properties", ())) for p in processes}) > 1
    ):
        return False
    return len(set(map(outline, processes))) == 1


def _ids(
    groups: Mapping[str, Sequence[_Own]], merged: set[str], share: bool
) -> dict[tuple[MemberSystem, str], str]:
    """Two members share a process if it is the same, and so is all that it draws on."""
    kinds: dict[tuple[MemberSystem, str], Hashable] = {}
    for name, group in groups.items():
        distinct = {id(process): process for _, process in group} if share and name not in merged else {}
        contents = {
            number: content(process) if len(distinct) > 1 else 0 for number, process in distinct.items()
        }
        for member, process in group:
            kinds[member, name] = name, 0 if name in merged else contents.get(id(process), member)
    count = 0
    while True:
        numbers: dict[Hashable, int] = {}
        classes = {own: numbers.setdefault(kind, len(numbers)) for own, kind in kinds.items()}
        if len(numbers) == count or not share:
            break
        count = len(numbers)
        kinds = {
            (member, name): (
                number,
                *(classes[member, x] for x in member.drawn_on[name] if name not in merged),
            )
            for (member, name), number in classes.items()
        }
    users: dict[int, list[MemberSystem]] = defaultdict(list)
    for (member, _), number in classes.items():
        users[number].append(member)
    ids = {}
    for name, group in groups.items():
        own = dict.fromkeys(classes[member, name] for member, _ in group)
        labels = {number: _label(users[number]) for number in own}
        if len(set(labels.values())) < len(own) or not all(labels.values()):
            labels = {number: " / ".join(users[number][0].key) for number in own}
        for member, _ in group:
            ids[member, name] = f"{name} ({labels[classes[member, name]]})" if len(own) > 1 else name
    return ids


def _label(members: Sequence[MemberSystem]) -> str:
    """What they have in common, such as their site."""
    return " / ".join(
        words[0] for words in zip(*(m.key for m in members), strict=True) if len(set(words)) == 1
    )


def _mix(
    members: Sequence[MemberSystem], ids: Mapping[tuple[MemberSystem, str], str], unit: FunctionalUnit
) -> Process:
    inputs, wastes = list[Input](), list[Waste]()
    for member in members:
        root = next((process for process in member.processes if process.id == member.root), None)
        # Its row brings no stage of its own to the results.
        staged = [row.stage for row in root.burdens()] if root else [None]
        given: dict[str, Any] = {
            "name": member.unit.product,
            "amount": weighted_sum([member.unit.amount], [member.share]),
            "stage": (root and root.stage) or (staged[0] if staged and all(staged) else None),
        }
        provider = ids[member, root.id] if root else member.unit.from_
        if root and root.treats and not root.products_named(member.unit.product):
            wastes.append(Waste.model_construct(**given, to=provider, fate="treatment"))
        else:
            inputs.append(Input.model_construct(**given, from_=provider))
    stage = next(row.stage for row in (*inputs, *wastes))
    made = Process.model_validate({"id": MIX, "products": [{"name": unit.product, "amount": unit.amount}]})
    name = Text("按产量加权的产品组合", "Mix of the products, by output")
    return updated(made, {"name": name, "stage": stage, "inputs": tuple(inputs), "wastes": tuple(wastes)})


@dataclass(frozen=True)
class _Linker:
    ids: Mapping[tuple[MemberSystem, str], str]
    merged: set[str]
    wording: Wording
    # How many of the processes have each title.
    titles: Mapping[Text, int]

    def process(self, name: str, group: Sequence[_Own]) -> Process:
        member, first = group[0]
        relinked = [(member, self._relinked(member, first))]
        if first.id in self.merged:
            relinked += [(member, self._relinked(member, process)) for member, process in group[1:]]
            if len({content(process) for _, process in relinked}) > 1:
                return self._merge(relinked)
        if name == first.id:
            return relinked[0][1]
        label = name.removeprefix(f"{first.id} (").removesuffix(")")
        both = Text("{name}（{label}）", "{name} ({label})").format(name=first.title, label=label)
        # A name that holds the member's cells tells the copies apart already.
        return updated(
            relinked[0][1], {"id": name, "name": first.title if self.titles[first.title] == 1 else both}
        )

    def _relinked(self, member: MemberSystem, process: Process) -> Process:
        def renamed(name: str) -> str:
            return self.ids.get((member, name), name)

        def row(typed: Row) -> Row:
            if not isinstance(typed, Exchange):
                return typed
            legs = tuple(updated(leg, {"by": renamed(leg.by)}) for leg in typed.transport)
            provider = member.provider_of(typed)
            return updated(
                typed, {"transport": legs} | ({_link(typed): renamed(provider)} if provider else {})
            )

        lists: dict[str, Any] = {key: tuple(map(row, getattr(process, key))) for key in _LISTS}
        return updated(process, lists | {"relink": {key: renamed(x) for key, x in process.relink.items()}})

    def _merge(self, group: Sequence[_Own]) -> Process:
        first = group[0][1]
        factors = [member.share * member.levels.get(first.id, 0) for member, _ in group]
        factors = factors if sum(factors) > 0 else [member.share for member, _ in group]
        fields: dict[str, Any] = {}
        for key in ("products", "treats", *_LISTS):
            alike: dict[Hashable, list[tuple[Row, float]]] = defaultdict(list)
            for (_, process), factor in zip(group, factors, strict=True):
                for row in getattr(process, key) if factor else ():
                    alike[self._kind(row) if key in _LISTS else key].append((row, factor))
            fields[key] = tuple(map(self._sum, alike.values()))
        for key in ("name", "description"):
            texts = [text for _, process in group if (text := getattr(process, key))]
            fields[key] = self.wording.for_all(texts) if texts else None
        return updated(first, fields)

    def _kind(self, row: Row) -> Hashable:
        """Rows are one if they differ in their amounts alone. A name finds a flow or a plant's product."""
        rest = {key: getattr(row, key) for key in type(row).model_fields if key not in ("name", "amount")}
        free = isinstance(row, Exchange) and getattr(row, _link(row)) in self.merged
        if isinstance(row, Exchange):
            rest["transport"] = [
                updated(leg, {"mass": leg.mass and replace(leg.mass, value=1)}) for leg in row.transport
            ]
        return self.wording.kind(row.name) if free else row.name, row.amount.dimension, content(rest)

    def _sum(self, pairs: Sequence[tuple[Row, float]]) -> Row:
        rows, factors = [row for row, _ in pairs], [factor for _, factor in pairs]
        fields: dict[str, Any] = {
            "name": self.wording.for_all([row.name for row in rows]),
            "amount": weighted_sum([row.amount for row in rows], factors),
        }
        if exchanges := [row for row in rows if isinstance(row, Exchange)]:
            fields["transport"] = tuple(
                updated(legs[0], {"mass": weighted_sum([leg.mass for leg in legs], factors)})
                if legs[0].mass
                else legs[0]
                for legs in zip(*(row.transport for row in exchanges), strict=True)
            )
        return updated(rows[0], fields)
