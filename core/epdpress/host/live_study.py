"""A study that is being edited: each step from its files to its editions is taken only when it is needed."""

from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

from epdpress.host.analysis import analyse, check_analysis
from epdpress.host.editions import (
    checked_edition,
    edition,
    editions_of,
    resummarized,
    subject_edition,
    subject_headline,
)
from epdpress.host.licensing import publishable
from epdpress.host.plugins import Host
from epdpress.host.ranges import assess_all
from epdpress.inputs.repository import is_study, reaching
from epdpress.model.problems import InputError, Problem
from epdpress.publish.addresses import check_addresses
from epdpress.publish.releases import RELEASES
from epdpress.publish.versions import Versions, versions_of
from epdpress.report.edition import DRAFT, Edition, Headline
from epdpress.rules.assessment import Assessment
from epdpress.rules.range_assessment import RangeAssessment


@dataclass
class _Draft:
    found: RangeAssessment
    # With the digits that may be published.
    shown: RangeAssessment
    warnings: tuple[Problem, ...]
    # By a report's name, "" for the study itself. Without scenarios and Monte Carlo, so only the summary
    # of each is fit to show.
    outlines: dict[str, Edition] = field(default_factory=dict)
    analysed: dict[str, Edition] = field(default_factory=dict)
    # Its own outline has a new summary, but the other documents of the draft before.
    borrowed: bool = False

    @property
    def shape(self) -> object:
        """Where this stays the same, an edit has hardly changed which documents and sections there are."""
        own = self.found.first
        checks = [(check.id, check.status) for check in own.checks]
        return own.inputs.standard, own.study.disclosure, checks, list(own.figures), list(own.results.impacts)


def _framing(outline: Edition) -> object:
    """All that the summary's page shows of an edition."""
    return outline.documents[0], [(d.id, d.title) for d in outline.documents], set(outline.files)


class LiveStudy:
    """After bad input it keeps the last draft that could be made, and `errors` says that this is old."""

    def __init__(self, folder: Path, host: Host, confidential: bool, released_only: bool) -> None:
        self.folder, self._real = folder, folder.resolve()
        self._host, self._confidential, self._released_only = host, confidential, released_only
        # The files that it names, in its folder or elsewhere.
        self.read: set[Path] = set()
        self.errors: tuple[Problem, ...] = ()
        # Whether all that `check` looks at was looked at.
        self.checked = False
        # What was rendered from it, by address.
        self.rendered: dict[str, bytes] = {}
        # How often a summary had to be corrected after it was shown.
        self.amended = 0
        self._current = False
        self._releases: tuple[Edition, ...] | None = None
        self._draft: _Draft | None = None

    @property
    def name(self) -> str:
        return self._real.name

    @property
    def warnings(self) -> tuple[Problem, ...]:
        return self._draft.warnings if self._draft and not self.errors else ()

    @property
    def reports(self) -> list[str]:
        """The names of a range's reports, in its draft or in any release."""
        self._refresh()
        released = (e.study.removeprefix(f"{self.name}-") for e in self._releases or () if e.range)
        return list(dict.fromkeys((*(self._draft.found.inputs.reports if self._draft else ()), *released)))

    def headline(self, report: str = "") -> Headline | None:
        drafted = self._draft and report in self._draft.outlines
        return subject_headline(self._draft.shown, report) if self._draft and drafted else None

    @property
    def withholds(self) -> bool:
        """Whether the verifier's copy shows more of the draft."""
        return bool(
            self._draft and not self._confidential and self._draft.found.first.study.disclosure != "open"
        )

    def notice(self, changed: Collection[Path], everything: bool = False) -> bool:
        """Whether these changes concern it. Any file may be the one that a broken study lacks."""
        own = [path for path in changed if path.is_relative_to(self._real) or path in self._real.parents]
        named = any(file.is_relative_to(path) for path in changed for file in self.read)
        if not (everything or own or named or self.errors):
            return False
        releases = self._real / RELEASES
        if any(path.is_relative_to(releases) or path in releases.parents for path in own):
            self._releases = None
        self._current = self.checked = False
        self.rendered.clear()
        return True

    def versions(self, report: str = "", analysed: bool = False) -> Versions | None:
        """Those of the study, or of one report of a range. An `analysed` draft is whole, or left out."""
        self._refresh()
        draft, name = self._draft, f"{self.name}-{report}" if report else self.name
        made = (draft.analysed if analysed else draft.outlines) if draft else {}
        wanted = draft and (not report or report in draft.found.inputs.reports)
        if draft and wanted and report not in made and not self.errors:
            with self._reading():
                made[report] = self._edition(draft, report, analysed)
        editions = [edition for edition in self._releases or () if edition.study == name]
        editions += [made[report]] if report in made else []
        return versions_of(editions) if editions else None

    def _edition(self, draft: _Draft, report: str, analysed: bool) -> Edition:
        def whole(assessment: Assessment) -> Edition:
            made = analyse(assessment, self._host)
            added = (warning for warning in made.warnings if warning not in assessment.warnings)
            draft.warnings = tuple(dict.fromkeys((*draft.warnings, *added)))
            return checked_edition(made, self._host, self._confidential)

        outline = partial(edition, host=self._host, confidential=self._confidential)
        make = whole if analysed else outline
        # The report is made from the exact figures, which an analysis needs, and a range's tables are not.
        return subject_edition(
            draft.shown, report, lambda _: make(draft.found.subjects[report]()), self._confidential, DRAFT
        )

    def check(self) -> None:
        """Finds the errors that no summary meets, those of scenarios and uncertainties. Nothing is drawn."""
        self.checked = True
        self._refresh()
        if self._draft and not self.errors:
            with self._reading():
                self._compose(self._draft)
                for _, subject in self._draft.found:
                    check_analysis(subject, self._host)

    def _compose(self, draft: _Draft) -> None:
        """Puts the draft's own documents in the place of borrowed ones."""
        if draft.borrowed:
            own = self._edition(draft, "", analysed=False)
            check_addresses([own, *(e for e in self._releases or () if not e.range)])
            if _framing(own) != _framing(draft.outlines[""]):
                self.rendered.clear()
                self.amended += 1
            draft.outlines[""], draft.borrowed = own, False

    def _refresh(self) -> None:
        if self._current:
            return
        was_broken, self.errors = bool(self.errors), ()
        if self._releases is None:
            with self._reading():
                self._releases = editions_of(self.folder, self._host, self._confidential, True).editions
        if self._released_only or not is_study(self.folder):
            self._draft = None
        else:
            with self._reading():
                found = assess_all(self.folder, self._host)
                draft = _Draft(found, found.each(partial(publishable, host=self._host)), found.warnings)
                old = self._draft
                if (
                    old
                    and not (found.members or old.found.members or was_broken)
                    and old.shape == draft.shape
                ):
                    draft.outlines[""] = resummarized(old.outlines[""], draft.shown.first, self._host)
                    draft.borrowed = True
                else:
                    draft.outlines[""] = self._edition(draft, "", analysed=False)
                check_addresses([draft.outlines[""], *(e for e in self._releases or () if not e.range)])
                self._draft = draft
        self._current = True
        # It must not seem mended while the same error waits to be found.
        if was_broken and not self.checked:
            self.check()

    @contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            with reaching(lambda named, real: self.read.add(real)):
                yield
        except InputError as error:
            self.errors += error.problems
