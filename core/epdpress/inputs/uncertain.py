"""Which of a study's inputs are uncertain, and the study with values drawn for them."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from epdpress.inputs.changes import Changed, is_amount
from epdpress.inputs.distributions import Distribution, distribution
from epdpress.inputs.imported import Imported
from epdpress.inputs.rewrite import following, formulas, rewritten, value_at, with_parameters
from epdpress.inputs.target_words import in_words, key_words, lineage
from epdpress.inputs.targets import PARAMETERS, InputField, Route, find, input_fields, library_fields, spelt
from epdpress.model.problems import Position, Problems
from epdpress.model.process import Process, Row
from epdpress.model.quantity import Quantity
from epdpress.model.standard import Inputs
from epdpress.model.text import Text
from epdpress.model.uncertainty import Uncertainty


@dataclass(frozen=True, kw_only=True)
class Uncertain:
    route: Route
    # It keys the input's own stream of random numbers.
    identity: str
    name: Text
    process: Text | None
    stated: Uncertainty
    distribution: Distribution
    # In an average over a range: the members that have it, by their places, each with its own route.
    members: tuple[tuple[int, "Uncertain"], ...] = ()

    def amount(self, inputs: Inputs) -> Quantity:
        own = inputs.blend.members[self.members[0][0]].inputs if inputs.blend else inputs
        found: Quantity = value_at(own, self.route)
        return found

    @property
    def at(self) -> Position | None:
        return self.stated.at()


def uncertain(inputs: Inputs, used: Iterable[str]) -> list[Uncertain]:
    """From what was loaded alone, so a row that a plugin copies or derives is never drawn again.

    `used` has the ids of the data sets that are drawn on. What cannot move is left out.
    """
    if inputs.blend:
        used = list(used)
        return _of_members([(m.inputs, uncertain(m.inputs, used)) for m in inputs.blend.members])
    problems, found = Problems(), dict[Route, Uncertain]()
    settings, own = inputs.study.uncertainty, input_fields(inputs)
    listed = settings.inputs if settings else {}
    shared = [name for name, dataset in inputs.datasets.items() if not isinstance(dataset, Imported)]
    with problems.gather():
        found |= {one.route: one for one in _of_rows(inputs, own, used)}
    for target, stated in listed.items():
        with problems.gather(stated.at()):
            libraries = [name for name in shared if spelt(target).startswith(spelt(name) + ".")]
            among = [slot for name in libraries for slot in library_fields(inputs, name)] or own
            one = _uncertain(inputs, find(target, among, stated.at(), is_amount).amount, stated, stated.name)
            if other := found.get(one.route):
                problems.add(
                    one.at,
                    Text(
                        "“{target}”的不确定性已在 {other} 给出",
                        "'{target}' has an uncertainty already, at {other}",
                    ),
                    Text("请只保留其一", "keep one of them"),
                    target=target,
                    other=other.at,
                )
            found[one.route] = one
    problems.raise_any()
    return _moving(found.values())


def carried(base: Sequence[Uncertain], changed: Changed, used: Iterable[str]) -> list[Uncertain]:
    """A scenario's uncertain inputs. Those that it keeps of the base's keep their streams and spreads."""
    if changed.members:
        used, before = list(used), _by_member(base, len(changed.members))
        pairs = zip(changed.members, before, strict=True)
        return _of_members([(x.inputs, carried([one for _, one in own], x, used)) for x, own in pairs])
    inputs, kept = changed.inputs, dict[Route, Uncertain]()
    for one in base:
        if (route := changed.moved(one.route)) and isinstance(value_at(inputs, route), Quantity):
            kept[route] = replace(one, route=route)
    taken = {one.identity for one in kept.values()}
    # What a row of the base stated holds only while the row still states it.
    found = {route: one for route, one in kept.items() if type(one.stated) is not Uncertainty}
    problems = Problems()
    for slot, stated in _stated(inputs, input_fields(inputs), used):
        with problems.gather():
            if (
                (old := kept.get(slot.route))
                and old.stated.given == stated.given
                and old.stated.at() == stated.at()
            ):
                found[slot.route] = old
                continue
            new = _uncertain(inputs, slot, stated)
            identity = old.identity if old else new.identity + ("\nadded" if new.identity in taken else "")
            found[slot.route] = replace(new, identity=identity)
    problems.raise_any()
    return _moving(found.values())


def _of_members(found: Sequence[tuple[Inputs, Sequence[Uncertain]]]) -> list[Uncertain]:
    """What members read from one cell or line is drawn once for them all."""
    alike: dict[str, list[tuple[int, Uncertain]]] = {}
    for n, (inputs, own) in enumerate(found):
        for one in own:
            kind = f"{one.identity}\n{one.amount(inputs).at}\n{one.distribution}"
            alike.setdefault(kind, []).append((n, one))
    # A scenario may type an amount elsewhere, and must still take the same stream.
    return _moving(
        replace(own[0][1], identity=f"{own[0][1].identity}\n{found[own[0][0]][0].member}", members=tuple(own))
        for own in alike.values()
    )


def _by_member(drawn: Sequence[Uncertain], count: int) -> list[list[tuple[int, Uncertain]]]:
    """For each member its own inputs, with their places among those drawn."""
    found: list[list[tuple[int, Uncertain]]] = [[] for _ in range(count)]
    for place, shared in enumerate(drawn):
        for n, one in shared.members:
            found[n].append((place, one))
    return found


def _moving(found: Iterable[Uncertain]) -> list[Uncertain]:
    return sorted((one for one in found if not one.distribution.constant), key=lambda one: one.identity)


def _stated(
    inputs: Inputs, own: Sequence[InputField], used: Iterable[str]
) -> Iterator[tuple[InputField, Uncertainty]]:
    datasets = ((name, inputs.datasets.get(name)) for name in used)
    shared = (name for name, found in datasets if found and found.library and not isinstance(found, Imported))
    for slot in (
        *own,
        *(slot for name in shared for slot in library_fields(inputs, name)),
    ):
        if isinstance(slot.value, Row) and slot.value.uncertainty:
            yield slot.amount, slot.value.uncertainty


def _of_rows(inputs: Inputs, own: Sequence[InputField], used: Iterable[str]) -> list[Uncertain]:
    problems, found = Problems(), []
    for slot, stated in _stated(inputs, own, used):
        with problems.gather():
            found.append(_uncertain(inputs, slot, stated))
    problems.raise_any()
    return found


def _uncertain(inputs: Inputs, slot: InputField, stated: Uncertainty, name: Text | None = None) -> Uncertain:
    process = next((holder for holder in lineage(slot) if isinstance(holder.value, Process)), None)
    if slot.route[0] == PARAMETERS:
        name = name or slot.steps[-1].label
    return Uncertain(
        route=slot.route,
        identity=slot.identity,
        name=name or in_words(slot, key_words(inputs), process),
        process=process.value.title if process else None,
        stated=stated,
        distribution=distribution(stated, slot.value),
    )


class Sampler:
    """Puts drawn values into a study. Each is a value of its input's distribution."""

    def __init__(self, inputs: Inputs, drawn: Sequence[Uncertain]) -> None:
        self.inputs, self.drawn, self._formulas = inputs, drawn, formulas(inputs)
        members = inputs.blend.members if inputs.blend else ()
        self._members = [
            (Sampler(member.inputs, [one for _, one in own]), [place for place, _ in own])
            for member, own in zip(members, _by_member(drawn, len(members)), strict=True)
        ]

    def __call__(self, values: Sequence[float]) -> Inputs:
        if blend := self.inputs.blend:
            own = [sampler([values[place] for place in places]) for sampler, places in self._members]
            return replace(self.inputs, datasets=own[0].datasets, blend=blend.of(own))
        inputs, pairs = self.inputs, list(zip(self.drawn, values, strict=True))
        named: Mapping[object, tuple[Uncertain, float]] = {
            one.route[1]: (one, value) for one, value in pairs if one.route[0] == PARAMETERS
        }

        def adjust(name: str, amount: Quantity) -> Quantity:
            return named[name][0].distribution.applied(amount, named[name][1]) if name in named else amount

        if named:
            inputs = with_parameters(inputs, {}, adjust)
            inputs = rewritten(inputs, following(self._formulas, inputs.parameters))
        amounts = {
            one.route: one.distribution.applied(value_at(inputs, one.route), value)
            for one, value in pairs
            if one.route[0] != PARAMETERS
        }
        return rewritten(inputs, amounts)
