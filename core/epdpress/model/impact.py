"""Elementary flows and the methods that characterize them."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from epdpress.model.text import Text

Origin = Literal["fossil", "biogenic", "land-use"]
ClimatePart = Literal["total", "fossil", "biogenic", "luluc"]
IndicatorGroup = Literal["core", "additional", "resource", "waste"]

RESOURCE = "resource"
TALLY = "tally"


@dataclass(frozen=True)
class Substance:
    """Something taken from nature, released to it, or tallied for a bookkeeping indicator."""

    id: str
    name: Text
    unit: str
    formula: str = ""
    cas: str = ""
    synonyms: tuple[str, ...] = ()
    # How many of `unit` one of another kind of unit makes: {"kg": 0.001} for water in m3.
    conversions: Mapping[str, float] = field(default_factory=dict, compare=False)
    # What a report must tell its reader when a study uses this substance, such as a stand-in factor.
    note: Text | None = None


@dataclass(frozen=True)
class Flow:
    """A substance in a compartment: `air`, `air/urban`, `water`, `resource`, `tally` and so on."""

    substance: Substance
    compartment: str


@dataclass(frozen=True)
class Indicator:
    """An impact category or an inventory indicator of a method, with its characterization factors."""

    method: str
    key: str
    name: Text
    abbreviation: str
    unit: str
    # Substance id, then compartment, to the factor per unit of the substance.
    factors: Mapping[str, Mapping[str, float]] = field(default_factory=dict, compare=False, repr=False)
    group: IndicatorGroup = "core"
    # The characterization model, as a citation.
    model: str = ""
    # Set on 100-year climate indicators only, for which a plain CO2e figure may stand in.
    climate: ClimatePart | None = None
    # Keys of the indicators of the same method whose sum this one is.
    parts: tuple[str, ...] = ()
    # Normalization reference in `unit` per person and year, and weight as a fraction.
    reference: float | None = None
    weight: float | None = None
    # Its factors came with a licensed library, and may not be published.
    licensed: bool = False
    # Ids of other methods' indicators. Of an aggregated result that lacks this one, the first given counts.
    equivalents: tuple[str, ...] = ()
    # It counts what rows and suppliers state, so a data set that says nothing of it does not lack it.
    foreground: bool = False

    @property
    def id(self) -> str:
        return f"{self.method}/{self.key}"

    def factor(self, flow: Flow) -> float:
        """A subcompartment without a factor of its own takes its compartment's."""
        if not (by_compartment := self.factors.get(flow.substance.id)):
            return 0.0
        own = by_compartment.get(flow.compartment)
        return by_compartment.get(flow.compartment.partition("/")[0], 0.0) if own is None else own


@dataclass(frozen=True)
class Method:
    """An impact assessment method: its indicators, and where they come from."""

    id: str
    name: Text
    source: Text
    indicators: tuple[Indicator, ...]
    version: str = ""
    # What a report must say of this method: how it counts biogenic carbon, water and the like.
    notes: tuple[Text, ...] = ()
    # Where the normalization references and weights come from.
    reference_source: Text | None = None
    illustrative: bool = False
