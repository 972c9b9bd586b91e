"""How one report or declaration stands for several members of a range."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from epdpress.model.product_range import Basis
from epdpress.model.quantity import Quantity
from epdpress.model.results import Impact, Result
from epdpress.model.text import Text


@dataclass(frozen=True, kw_only=True)
class MemberResult:
    key: tuple[str, ...]
    # Its output as typed, and its part of the whole.
    weight: Quantity | None
    share: float
    impacts: Mapping[str, Impact]

    @property
    def label(self) -> str:
        return " / ".join(self.key)

    def result(self, indicator: str, stage: str = "") -> Result:
        """In total, or of one stage or subtotal."""
        impact = self.impacts[indicator]
        return impact.all_stages.get(stage, Result(0)) if stage else impact.total


@dataclass(frozen=True, kw_only=True)
class Averaging:
    """How a report or a declaration stands for several members of a range."""

    basis: Basis
    # The names of the key's columns, and of the weight's.
    key: tuple[str, ...]
    weight: str | None
    members: tuple[MemberResult, ...]
    # The column of the key that tells the sites apart, and what each of its values is called.
    site_column: int | None = None
    sites: Mapping[str, Text] = field(default_factory=dict)
    # The key of the representative product or of the worst case.
    chosen: tuple[str, ...] = ()
    reason: tuple[Text, ...] = ()

    def names(self, key: tuple[str, ...]) -> list[Text]:
        """A member's cells in the key's columns, with its site by name."""
        return [
            self.sites.get(x, Text.of(x)) if n == self.site_column else Text.of(x) for n, x in enumerate(key)
        ]

    def groups(self, column: int, indicator: str, stage: str = "") -> dict[str, float]:
        """The weighted result of each product (column 0) or site, for the functional unit."""
        shares: dict[str, float] = {}
        sums: dict[str, float] = {}
        for member in self.members:
            name = member.key[column]
            shares[name] = shares.get(name, 0) + member.share
            sums[name] = sums.get(name, 0) + member.share * member.result(indicator, stage).value
        return {name: sums[name] / share for name, share in shares.items() if share}

    def variation(self, declared: Impact, stage: str = "") -> Quantity | None:
        """The furthest that a product or a site lies from the declared result. None if that is no figure."""
        own = declared.all_stages[stage] if stage else declared.total
        if own.status == "not-assessed" or not own.value:
            return None
        groups = (self.groups(column, declared.indicator.id, stage) for column in range(len(self.key)))
        # A column in which all members agree tells nothing of their spread.
        values = [value for group in groups if len(group) > 1 for value in group.values()]
        return Quantity(round(100 * max((abs(x / own.value - 1) for x in values), default=0), 9), "%")
