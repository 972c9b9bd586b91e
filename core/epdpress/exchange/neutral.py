"""The one form that every reader gives. Linking, allocation, units and flow names come after it."""

import math
import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from epdpress.library.stored import LOGNORMAL, NORMAL, TRIANGULAR, UNIFORM
from epdpress.model.problems import InputError
from epdpress.model.text import Text

# `input` and `output` are from and to nature if the flow is elementary. Else an input is bought,
# and an output is a waste that something must treat. `unreadable` keeps the place of a faulty one.
Role = Literal["product", "treats", "input", "output", "avoided", "unreadable"]
# A distribution's code in the stored format, and its three parameters.
Spread = tuple[int, float, float, float]
_NO_TEXT = Text("", "")


class SourceFlow(NamedTuple):
    """A flow, as its file gives it. `key` is the same wherever a database means the same flow."""

    key: str
    name: Text
    elementary: bool = False
    # The source's own words for its compartment or category.
    category: str = ""
    cas: str = ""


class SourceExchange(NamedTuple):
    """An input or an output of a data set, as its file gives it."""

    flow: SourceFlow
    role: Role
    amount: float
    unit: str
    # The key of the process that supplies or treats it, where the source says so.
    provider: str = ""
    spread: Spread | None = None

    def negated(self, role: Role) -> "SourceExchange":
        """The same exchange, written in the other direction."""
        return self._replace(role=role, amount=-self.amount, spread=self.spread and scaled(self.spread, -1))


@dataclass
class SourceProcess:
    """A data set, as its file gives it."""

    key: str
    name: Text
    exchanges: list[SourceExchange]
    place: str = ""
    year: int | None = None
    # The index of the exchange that is its reference, if that is not its first product.
    reference: int | None = None
    # By rule, then by product's flow key, the share of the burden. The first rule is the default.
    shares: dict[str, dict[str, float]] = field(default_factory=dict)
    # By rule, then by product's flow key and exchange's index, where exchanges have shares of their own.
    exchange_shares: dict[str, dict[tuple[str, int], float]] = field(default_factory=dict)
    # It is meant to be empty.
    burden_free: bool = False
    # It gives a plant's emissions, and nothing of what the plant takes in.
    lacks_inputs: bool = False
    # Its general comment, then what it says of its technology.
    description: Text = _NO_TEXT
    # The rule that it allocates by, in a format that names one: a key of `shares` or `exchange_shares`,
    # `none`, or `unstated`. Empty for the first rule that has factors.
    allocation: str = ""
    # Where its figures rest on our reading, and may not be its source program's. A study is told of these.
    assumptions: list[Text] = field(default_factory=list)
    # openLCA wrote it, where any emission that is taken in counts against what is emitted.
    nets_inputs: bool = False

    def assume(self, what: Text) -> None:
        """Adds to its `assumptions`, once."""
        if what not in self.assumptions:
            self.assumptions.append(what)


@dataclass
class SourceIndicator:
    """An impact category that a database brings, with its factors."""

    method: str
    name: Text
    unit: str
    # Flow, the unit of it that the factor is for, and factor: for a resource taken, or an emission released.
    factors: list[tuple[SourceFlow, str, float]]
    # How many factors hold for one place only. They are left out.
    regional: int = 0


@dataclass
class Declaration:
    """A supplier's EPD."""

    key: str
    name: Text
    amount: float
    unit: str
    # By module, with a scenario after a space, then by indicator id. Figures stay as printed,
    # since their digits tell how they were rounded. What is not declared is absent.
    modules: dict[str, dict[str, str]]
    place: str = ""
    year: int | None = None
    # An ISO date, or a year.
    valid_until: str = ""
    # The names of results that no indicator here answers to.
    unknown: list[str] = field(default_factory=list)
    # What its format's fields say of it, such as `draft` or `withdrawn`.
    standings: list[str] = field(default_factory=list)
    description: Text = _NO_TEXT


class Unreadable(ValueError):
    """One data set is faulty, and the rest can do without it."""

    def __init__(self, why: Text, /, **values: object) -> None:
        self.why = why.format(**values)
        super().__init__(self.why.en)


@dataclass
class Source:
    """All that a reader found in a database or an EPD, as `epdpress_read` returns it."""

    format: str
    processes: list[SourceProcess] = field(default_factory=list)
    indicators: list[SourceIndicator] = field(default_factory=list)
    declarations: list[Declaration] = field(default_factory=list)
    # Where each broken data set stands, and why.
    broken: list[tuple[str, Text]] = field(default_factory=list)
    # Each warning, with the data sets or files that it is about. They are imported all the same.
    warnings: dict[Text, list[str]] = field(default_factory=dict)
    # Its format has no treatments, so a waste may go to a process whose product is the disposal.
    disposals_are_products: bool = False

    def warn(self, where: str, what: Text) -> None:
        """`what` is one sentence for all cases of its kind, so that a thousand of them print as one."""
        places = self.warnings.setdefault(what, [])
        if places[-1:] != [where]:
            places.append(where)

    @contextmanager
    def reading(self, where: str) -> Iterator[None]:
        """A fault within is recorded as a broken data set, and reading goes on."""
        try:
            yield
        except Unreadable as error:
            self.broken.append((where, error.why))
        except InputError:
            raise
        except (LookupError, TypeError, ValueError, AttributeError, ArithmeticError, RecursionError) as error:
            said = Text(
                "结构不符合该格式（{kind}: {error}）", "not laid out as its format is ({kind}: {error})"
            )
            self.broken.append((where, said.format(kind=type(error).__name__, error=error)))


def number(given: object) -> float:
    """A finite number from a file's value. Anything else raises `Unreadable`."""
    try:
        if isinstance(given, str | int | float) and math.isfinite(value := float(given)):
            return value
    except (ValueError, OverflowError):
        pass
    raise Unreadable(Text("“{given}”不是数值", "'{given}' is not a number"), given=str(given or "")[:40])


def year(given: object) -> int | None:
    """The year that a value starts with, if it has one."""
    found = re.match(r"\s*((?:19|20|21)\d\d)", str(given))
    return int(found[1]) if found else None


def day_or_year(given: object) -> str:
    """The ISO date or the year that a value starts with; empty if it has none."""
    found = re.match(r"\s*((?:19|20|21)\d\d(?:-\d\d-\d\d)?)(?!\d)", str(given))
    return found[1] if found else ""


def spread(kind: str, given: Mapping[str, object], scale: float = 1.0) -> Spread | None:
    """A distribution from `gsd`, `sd`, or `min`, `max` and `mode`. None if they are absent or give
    no spread."""
    try:
        if kind == "lognormal":
            return (LOGNORMAL, math.log(gsd), 0, 0) if (gsd := number(given["gsd"])) > 1 else None
        if kind == "normal":
            return scaled((NORMAL, sd, 0, 0), scale) if (sd := number(given["sd"])) > 0 else None
        if kind in ("triangular", "uniform") and (low := number(given["min"])) < (
            high := number(given["max"])
        ):
            if kind == "uniform":
                return scaled((UNIFORM, low, high, 0), scale)
            return scaled((TRIANGULAR, low, high, min(max(number(given["mode"]), low), high)), scale)
    except Unreadable:
        pass
    return None


def scaled(given: Spread, by: float) -> Spread:
    """The distribution of an amount that is multiplied by a factor."""
    kind, first, second, mode = given
    if kind in (LOGNORMAL, NORMAL):
        return kind, first * (abs(by) if kind == NORMAL else 1), 0, 0
    return kind, min(first * by, second * by), max(first * by, second * by), mode * by
