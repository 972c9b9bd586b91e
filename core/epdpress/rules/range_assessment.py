"""All that is calculated for one study's folder: a single study, or a range."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

from epdpress.model.problems import Problem
from epdpress.model.range_inputs import RangeInputs
from epdpress.rules.assessment import Assessment
from epdpress.rules.checks import Verdict, verdict


@dataclass(frozen=True, kw_only=True)
class RangeAssessment:
    """A range's members, with its reports and its average, which are worked out when first asked for."""

    inputs: RangeInputs
    # By the cells of the key's columns.
    members: Mapping[tuple[str, ...], Assessment] = field(default_factory=dict)
    warnings: tuple[Problem, ...] = ()
    # Each gives an assessment, and is cheap the second time. "" is the single study or the average.
    subjects: Mapping[str, Callable[[], Assessment]] = field(repr=False)

    @property
    def average(self) -> Assessment | None:
        """What the range declares as a whole."""
        return self.subjects[""]() if "" in self.subjects else None

    @cached_property
    def reports(self) -> dict[str, Assessment]:
        """By what follows the study's name in the report's address."""
        return {name: subject() for name, subject in self.subjects.items() if name}

    def __iter__(self) -> Iterator[tuple[str, Assessment]]:
        return ((name, subject()) for name, subject in self.subjects.items())

    @property
    def first(self) -> Assessment:
        """For what all have in common, such as the standard."""
        return next(iter(self.members.values()), None) or self.subjects[""]()

    @property
    def verdict(self) -> Verdict:
        """The worst of all members and of the average."""
        found = (*self.members.values(), *filter(None, [self.average]))
        return verdict([check for assessment in found for check in assessment.checks])

    @property
    def all_warnings(self) -> tuple[Problem, ...]:
        """With those that an analysis has added to a report or to the average."""
        if not self.members:
            return self.first.warnings
        told = {(w.at, w.cure) for member in self.members.values() for w in member.warnings}
        added = (w for _, subject in self for w in subject.warnings if (w.at, w.cure) not in told)
        return (*self.warnings, *dict.fromkeys(added))

    def each(self, change: Callable[[Assessment], Assessment], members: bool = True) -> "RangeAssessment":
        """With every report and the average changed, and the members too unless that is waived."""
        done: dict[int, tuple[Assessment, Assessment]] = {}

        def once(assessment: Assessment) -> Assessment:
            if id(assessment) not in done:
                done[id(assessment)] = assessment, change(assessment)
            return done[id(assessment)][1]

        def later(subject: Callable[[], Assessment]) -> Callable[[], Assessment]:
            return lambda: once(subject())

        return replace(
            self,
            members={key: once(found) for key, found in self.members.items()} if members else self.members,
            subjects={name: later(subject) for name, subject in self.subjects.items()},
        )
