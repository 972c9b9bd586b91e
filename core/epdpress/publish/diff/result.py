"""All that a comparison found, ready to be told."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from epdpress.model.problems import Problem
from epdpress.model.text import Text
from epdpress.publish.diff.attribution import Cause
from epdpress.publish.diff.outcome import StatusChange
from epdpress.rules.checks import Verdict
from epdpress.rules.updates import Change, Move, Update

# `broken` is the working copy that does not load; `base-broken`, the earlier state.
# `not-calculated` lacks the arrays of a library, so nothing is known of it.
Standing = Literal[
    "unchanged", "changed", "added", "removed", "unreleased", "broken", "base-broken", "not-calculated"
]


@dataclass(frozen=True)
class RequiredUpdate:
    update: Update
    # The release that it is called for against, if not the base.
    release: str | None = None


@dataclass(frozen=True, kw_only=True)
class StudyDiff:
    # The folder's name.
    name: str
    standing: Standing
    # The release that stands as its base, if one does.
    release: str | None = None
    # Whether the inputs of both sides may be published.
    open: bool = False
    # Either side rests on licensed data.
    licensed: bool = False
    illustrative: bool = False
    # The functional unit, and the verdict, before and after.
    per: tuple[Text | None, Text | None] = (None, None)
    verdict: tuple[Verdict | None, Verdict | None] = (None, None)
    changes: tuple[Change, ...] = ()
    # What its keys are called.
    words: Mapping[str, Text] = field(default_factory=dict)
    moves: Mapping[str, Move] = field(default_factory=dict)
    # The name of each indicator's method.
    methods: Mapping[str, Text] = field(default_factory=dict)
    main: tuple[str, ...] = ()
    causes: tuple[Cause, ...] = ()
    status_changes: tuple[StatusChange, ...] = ()
    updates: tuple[RequiredUpdate, ...] = ()
    # Why a side does not load.
    problems: tuple[Problem, ...] = ()
    # A release's own inputs no longer give its figures or its statuses.
    drifted: bool = False
    # Of a range. Its own figures are the average's, or those of the report that `shown_by` names.
    members: tuple["StudyDiff", ...] = ()
    shown_by: str | None = None

    @property
    def libraries(self) -> list[str]:
        """The shared libraries that changed in something that this study draws on."""
        return sorted({change.library for change in self.changes if change.library})


@dataclass(frozen=True)
class ReleaseDiff:
    study: str
    version: str
    standing: Literal["added", "withdrawn", "reinstated", "edited", "removed"]
    files: tuple[str, ...] = ()

    @property
    def forbidden(self) -> bool:
        return self.standing in ("edited", "removed")


@dataclass(frozen=True)
class Diff:
    base: str
    # None where the base is a release.
    commit: str | None
    studies: tuple[StudyDiff, ...]
    releases: tuple[ReleaseDiff, ...]
