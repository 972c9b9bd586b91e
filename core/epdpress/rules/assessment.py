"""A study with everything that was calculated and checked for it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date

from epdpress.model.analysis import Analysis
from epdpress.model.averaging import Averaging
from epdpress.model.findings import Validation
from epdpress.model.impact import Method
from epdpress.model.problems import Problem
from epdpress.model.process import Process
from epdpress.model.results import Impact, Results
from epdpress.model.standard import Inputs
from epdpress.model.study import FunctionalUnit, Stage, Study
from epdpress.model.text import Text
from epdpress.rules.checks import Check, Verdict, verdict
from epdpress.rules.figures import Figure


@dataclass(frozen=True, kw_only=True)
class Model:
    """What a plugin adds before the solve."""

    processes: tuple[Process, ...] = ()
    # The ids of the study's processes that these take the place of.
    replaces: tuple[str, ...] = ()
    # Where given, these stand in for the study's and the standard's.
    functional_unit: FunctionalUnit | None = None
    stages: tuple[Stage, ...] = ()
    methods: tuple[Method, ...] = ()
    figures: tuple[Figure, ...] = ()
    # The results are for a declared unit, which documents must not call a functional one.
    declared_unit: bool = False


@dataclass(frozen=True, kw_only=True)
class Assessment:
    """A study with its results, figures and checks, as `calculate` gives it."""

    inputs: Inputs
    results: Results
    figures: Mapping[str, Figure]
    checks: tuple[Check, ...]
    warnings: tuple[Problem, ...] = ()
    # The inputs as they were read, before the standard's model replaced any of their methods.
    loaded: Inputs | None = None
    # None until the study is analysed, which is costly and left to those who show it.
    analysis: Analysis | None = None
    validation: Validation = field(default_factory=Validation)
    # What was solved, and the readings that the plugins asked for: True for those that shaped the model.
    model: Model | None = field(default=None, repr=False, compare=False)
    consulted: Mapping[str, bool] | None = field(default=None, repr=False, compare=False)
    # Set if it stands for several members of a range.
    averaging: Averaging | None = None

    @property
    def study(self) -> Study:
        return self.inputs.study

    @property
    def declared_unit(self) -> bool:
        return bool(self.model and self.model.declared_unit)

    @property
    def verdict(self) -> Verdict:
        return verdict(self.checks)

    @property
    def product(self) -> Text:
        return self.study.product.name or self.results.functional_unit.product

    @property
    def main_indicators(self) -> list[str]:
        """Those that the standard singles out, else all impact indicators."""
        impacts = self.results.impacts
        named = [name for name in self.inputs.standard.main_indicators if name in impacts]
        return named or [name for name, impact in impacts.items() if impact.indicator.group == "core"]

    @property
    def headline(self) -> Impact:
        """The first climate result, else the first result."""
        impacts = [self.results.impacts[name] for name in self.main_indicators]
        return next((impact for impact in impacts if impact.indicator.climate == "total"), impacts[0])

    @property
    def illustrative(self) -> bool:
        """Whether any figure that the results rest on was made up for an example."""
        marks = [self.study.illustrative, *(method.illustrative for method in self.inputs.methods)]
        marks += (dataset.illustrative for dataset in self.results.datasets.values())
        return any(marks) or any(row.record.illustrative for row in self.results.rows)

    @property
    def verified(self) -> bool:
        """The study records a verification, uses no illustrative data, and has nothing failed or missing."""
        return bool(self.study.verification) and not self.illustrative and self.verdict in ("pass", "review")

    @property
    def valid_until(self) -> date | None:
        return self.study.validity.until or self.inputs.last_valid_day
