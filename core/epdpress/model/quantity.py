"""An amount with its unit, and where it was typed."""

import re
from dataclasses import dataclass, field

from epdpress.model.numbers import split_number, trimmed
from epdpress.model.problems import InputError, Position, refusal
from epdpress.model.text import Text
from epdpress.model.units import Dimension, base_unit, unit, without_multiplier, without_year


@dataclass(frozen=True, slots=True)
class Quantity:
    """`Quantity(2, "t").to("kg")` is 2000."""

    value: float
    unit: str = "1"
    at: Position | None = field(default=None, compare=False)
    # For a quantity given by a formula: its text, and the parameters that it names.
    formula: str = field(default="", compare=False)
    uses: tuple[tuple[str, "Quantity"], ...] = field(default=(), compare=False)
    # For a quantity that a standard's formula gave: the id of that figure.
    figure: str = field(default="", compare=False)

    @staticmethod
    def parse(text: str, at: Position | None = None) -> "Quantity":
        value, name = split_number(text)
        unit(name or "1")
        return Quantity(value, name or "1", at)

    @property
    def dimension(self) -> Dimension:
        return unit(self.unit).dimension

    @property
    def base(self) -> float:
        """The value in the base unit of its dimension."""
        own = unit(self.unit)
        return self.value * own.scale + own.offset

    @property
    def yearly(self) -> bool:
        """Whether it was typed as so much a year."""
        return unit(self.unit).yearly or any(used.yearly for _, used in self.uses)

    @property
    def celsius(self) -> bool:
        """Whether its unit has an offset, as °C has, so that it cannot be multiplied."""
        try:
            return bool(unit(self.unit).offset)
        except InputError:
            return False  # A ready-made result has its indicator's unit.

    def fits(self, name: str) -> bool:
        """Whether it can be converted to this unit."""
        return self.dimension == unit(name).dimension

    def to(self, name: str) -> float:
        if not self.fits(name):
            raise refusal(
                self.at,
                Text("“{given}”不能换算为 {name}", "'{given}' cannot be converted to {name}"),
                Text("请使用可换算为 {name} 的单位", "use a unit of the same kind as {name}"),
                given=self,
                name=name,
            )
        own, wanted = unit(self.unit), unit(name)
        return self.value if own == wanted else (self.base - wanted.offset) / wanted.scale

    def everyday(self) -> "Quantity":
        """In the unit that an amount for one functional unit reads best in."""
        electric = re.search(r"w\W?h|度|瓦时", self.unit, re.IGNORECASE)
        names = ("kg", "m3", "kWh" if electric else "MJ", "tkm", without_multiplier(without_year(self.unit)))
        name = next(filter(self.fits, names))
        return Quantity(self.to(name), name)

    def __str__(self) -> str:
        number = trimmed(self.value, 9)
        return number if self.unit == "1" else f"{number} {self.unit}"


def in_base_units(value: float, dimension: Dimension) -> Quantity:
    return Quantity(value, base_unit(dimension))
