"""All that one study's folder holds: a single study, or a range's members with their reports and average."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path

from epdpress.model.problems import Problem
from epdpress.model.standard import Inputs, Member
from epdpress.model.text import Text


@dataclass(frozen=True)
class Report:
    """The members that share one report. Their average is made only when it is asked for."""

    label: str
    number: str | None
    members: tuple[Member, ...]
    inputs: Callable[[], Inputs]


@dataclass(frozen=True, kw_only=True)
class RangeInputs:
    folder: Path
    title: Text
    # The single study, or the average. None for a range that has reports alone.
    own: Callable[[], Inputs] | None
    # The names of the columns that tell the members apart.
    key: tuple[str, ...] = ()
    members: tuple[Member, ...] = ()
    # By what follows the study's name in the report's address.
    reports: Mapping[str, Report] = field(default_factory=dict)
    warnings: tuple[Problem, ...] = ()

    @staticmethod
    def single(inputs: Inputs) -> "RangeInputs":
        return RangeInputs(folder=inputs.folder, title=inputs.study.title, own=lambda: inputs)

    @property
    def typed(self) -> list[Inputs]:
        """The single study, or each member."""
        return [member.inputs for member in self.members] or ([self.own()] if self.own else [])

    def throughout(self, change: Callable[[Inputs], Inputs]) -> "RangeInputs":
        def later(inputs: Callable[[], Inputs]) -> Callable[[], Inputs]:
            return lambda: inputs().throughout(change)

        return replace(
            self,
            own=self.own and later(self.own),
            members=tuple(replace(member, inputs=change(member.inputs)) for member in self.members),
            reports={
                name: replace(found, inputs=later(found.inputs)) for name, found in self.reports.items()
            },
        )
