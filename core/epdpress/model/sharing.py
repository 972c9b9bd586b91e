"""How the rows of a process are shared among its products."""

from collections.abc import Mapping
from dataclasses import dataclass

from epdpress.model.quantity import Quantity

STATED = "stated"
# Of a process with more products, results list those that are drawn on, and the sum of the rest.
MOST_LISTED = 12


@dataclass(frozen=True, eq=False)
class Split:
    """One way of sharing. All rows of a process that have the same basis and set have the same one."""

    # mass, economic and so on, a property's name as typed, `stated`, or empty if one product takes all.
    basis: str
    # The products and tags that the row names. Empty for all products.
    among: tuple[str, ...]
    # For each product in the set, by its index in `Process.functions`: its mass, its value and so on.
    weights: Mapping[int, float]
    total: Quantity
    # In the order of `Process.functions`; they add up to 1.
    shares: tuple[float, ...]


WHOLE = Split("", (), {0: 1.0}, Quantity(1), (1.0,))
