"""How a study differs from an earlier state of it, and what its standard asks for then."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field

from epdpress.model.problems import Position
from epdpress.model.results import Result
from epdpress.model.text import Text
from epdpress.rules.assessment import Assessment


@dataclass(frozen=True, kw_only=True, eq=False)
class Change:
    """One input that differs. `before` is None for what was added, and `after` for what was removed."""

    # Keys as typed, with the id or name of each entry of a list: processes, kiln, inputs, coal, amount.
    path: tuple[str | Text, ...]
    before: object
    after: object
    # In the earlier state for what was removed, else in the present one.
    at: Position | None = None
    # The id of the shared library that holds it, if the study does not.
    library: str | None = None
    # It is part of a library's data set, of a ready-made result, or of a record marked `quality: secondary`.
    secondary: bool = False

    @property
    def keys(self) -> tuple[str, ...]:
        return tuple(map(str, self.path))


@dataclass(frozen=True)
class Move:
    """A result before and after. None is a side that lacks the indicator, or does not declare the stage."""

    name: Text
    unit: str
    before: Result | None
    after: Result | None
    # The most that rounding alone can make of a difference.
    noise: float = 0.0
    stages: Mapping[str, "Move"] = field(default_factory=dict)

    @property
    def difference(self) -> float | None:
        """None unless both sides have a figure."""
        if not (self.before and self.after) or "not-assessed" in (self.before.status, self.after.status):
            return None
        difference = self.after.value - self.before.value
        return difference if abs(difference) > self.noise else 0.0

    @property
    def percent(self) -> float | None:
        """The change in % of the earlier absolute value, so a rise is positive. From zero it is infinite."""
        if not self.difference or self.before is None:
            return self.difference
        size = abs(self.before.value)
        return 100 * self.difference / size if size else math.copysign(math.inf, self.difference)

    @property
    def status_changed(self) -> bool:
        """The result was added or removed, or changed between complete, partial and not assessed."""
        return (self.before and self.before.status) != (self.after and self.after.status)

    @property
    def moved(self) -> bool:
        return self.status_changed or bool(self.difference)


@dataclass(frozen=True, kw_only=True)
class Comparison:
    """A study beside an earlier state of it, as `epdpress_updates` gets it."""

    # For a release, its inputs as calculated today; None if they can no longer be.
    before: Assessment | None
    after: Assessment
    # Every indicator of either side, by id. For a release, `before` is its frozen figure.
    moves: Mapping[str, Move]
    changes: tuple[Change, ...]
    # A release's own inputs no longer give its figures: built-in data, factors or formulas differ.
    drifted: bool = False

    def changed(self, *routes: str) -> list[str]:
        """Those of the routes, such as `owner.name`, at which or under which the study's files differ."""
        own = [change.keys for change in self.changes if change.library is None]

        def touched(steps: list[str]) -> bool:
            return any(all(a == b for a, b in zip(keys, steps, strict=False)) for keys in own)

        return [route for route in routes if touched(route.split("."))]


@dataclass(frozen=True, kw_only=True)
class Update:
    """What a standard calls for after a change. It may be posted in public, so it names no input's value."""

    id: str
    clause: str
    title: Text
    detail: Text | None = None
