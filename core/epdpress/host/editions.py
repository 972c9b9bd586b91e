"""From a study's folder to its editions: the releases, and the draft."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from epdpress.host import layers
from epdpress.host.analysis import analyse
from epdpress.host.exposure import Published, all_equations, released_equations
from epdpress.host.licensing import publishable
from epdpress.host.plugins import Host, failure
from epdpress.host.ranges import assess_all
from epdpress.inputs.absent import not_calculated, only_absent
from epdpress.inputs.include import merged_files
from epdpress.inputs.repository import is_study, open_repository
from epdpress.model.problems import Problem, Problems
from epdpress.model.text import Text, fold
from epdpress.report.chapters import with_chapters
from epdpress.report.compose import compose
from epdpress.report.edition import DRAFT, Edition, Headline
from epdpress.report.finish import charts_rounded
from epdpress.report.key_names import keys_in_words
from epdpress.report.summary import headline_result
from epdpress.rules.assessment import Assessment
from epdpress.rules.licensing import is_rounded
from epdpress.rules.range_assessment import RangeAssessment


@dataclass(frozen=True)
class StudyEditions:
    editions: tuple[Edition, ...]
    # The drafts', by the name of their study in the site.
    headlines: Mapping[str, Headline]
    warnings: tuple[Problem, ...]
    # What its editions tell of licensed factors.
    published: tuple[Published, ...] = ()
    # A library's arrays were absent, so another machine would find more.
    provisional: bool = False

    @property
    def by_study(self) -> dict[str, list[Edition]]:
        """The folder's own first, then each report of a range."""
        found: dict[str, list[Edition]] = {}
        for edition in self.editions:
            found.setdefault(edition.study, []).append(edition)
        return found


def edition(assessment: Assessment, host: Host, confidential: bool, version: str = DRAFT) -> Edition:
    assessment = publishable(assessment, host)
    inputs = assessment.inputs
    at = inputs.at("standard")
    documents, epd = layers.documents(keys_in_words(assessment), host), layers.epd(assessment, host)
    documents = tuple(with_chapters(assessment, documents))
    try:
        made = compose(assessment, documents, confidential, version, epd)
        if is_rounded(assessment.results):
            return replace(made, documents=tuple(map(charts_rounded, made.documents)))
        return made
    except (AttributeError, LookupError, TypeError, ValueError) as error:
        raise failure(inputs.standard.id, error, at) from error


def resummarized(earlier: Edition, assessment: Assessment, host: Host) -> Edition:
    """A draft with a new summary. Its other documents are those of `earlier`, and must not be shown."""
    assessment = publishable(assessment, host)
    made = compose(assessment, (), earlier.confidential, earlier=earlier)
    summary = charts_rounded(made.documents[0]) if is_rounded(assessment.results) else made.documents[0]
    return replace(made, documents=(summary, *made.documents[1:]))


def checked_edition(assessment: Assessment, host: Host, confidential: bool, version: str = DRAFT) -> Edition:
    """A block that cannot be rendered is the plugin's fault, and must never be frozen in a release."""
    from epdpress.publish.block_checks import check_blocks

    made, inputs = edition(assessment, host, confidential, version), assessment.inputs
    try:
        check_blocks(made.documents, made.files)
    except ValueError as error:
        raise failure(inputs.standard.id, error, inputs.at("standard")) from error
    return made


def fit_to_show(found: RangeAssessment, host: Host) -> RangeAssessment:
    """Its reports and its average analysed, and all with the digits that may be published."""
    return found.each(partial(analyse, host=host), members=False).each(partial(publishable, host=host))


def subject_edition(
    found: RangeAssessment, name: str, make: Callable[[Assessment], Edition], confidential: bool, version: str
) -> Edition:
    """That of a range's report, or without a name that of the range itself, or of a single study."""
    if not found.members:
        return make(found.first)
    from epdpress.report import range_page

    if name:
        return range_page.of_range(make(found.subjects[name]()), name, found.inputs.title)
    return range_page.front(found, make(found.average) if found.average else None, confidential, version)


def subject_headline(found: RangeAssessment, name: str) -> Headline:
    """Without an average, no figure stands for a range."""
    if name in found.subjects:
        return headline_result(found.subjects[name]())
    return replace(headline_result(found.first), value=None)


def all_editions(
    found: RangeAssessment, host: Host, confidential: bool, version: str = DRAFT
) -> dict[str, Edition]:
    """The study's own under "", then those of a range's reports."""
    make = partial(checked_edition, host=host, confidential=confidential, version=version)
    return {
        name: subject_edition(found, name, make, confidential, version)
        for name in ("", *found.inputs.reports)
    }


def editions_of(folder: Path, host: Host, confidential: bool, released_only: bool) -> StudyEditions:
    """A draft whose library is absent is left out, with a warning. Releases need no arrays."""
    problems, draft, warnings, headlines = Problems(), Problems(), Problems(), {}
    editions, standards = _released(folder, confidential, problems)
    published, provisional = (
        ([], False) if problems.found else released_equations(folder, host, confidential, warnings)
    )
    name = folder.resolve().name
    with draft.gather():
        if not released_only and is_study(folder) and not _lacks_plugin(folder, standards, host, warnings):
            found = fit_to_show(assess_all(folder, host), host)
            for subject, made in all_editions(found, host, confidential).items():
                editions.append(made)
                headlines[made.study] = subject_headline(found, subject)
            warnings.found += found.all_warnings
            published.append(Published(name, DRAFT, all_equations(found, host, confidential)))
    if only_absent(draft.found):
        warnings.found += not_calculated(name, draft.found)
    else:
        problems.found += draft.found
    problems.raise_any()
    return StudyEditions(
        tuple(editions), headlines, tuple(warnings.found), tuple(published), provisional or bool(draft.found)
    )


def _released(folder: Path, confidential: bool, problems: Problems) -> tuple[list[Edition], set[str]]:
    """The editions of a study's releases, and the standards that they follow."""
    from epdpress.publish.releases import list_releases
    from epdpress.publish.releases.editions import read_editions
    from epdpress.publish.releases.withdrawal import check_withdrawals

    editions, standards = [], set()
    with problems.gather():
        for release in list_releases(folder):
            with problems.gather():
                editions += read_editions(release, confidential)
                standards.add(fold(release.record.standard))
        check_withdrawals(folder)
    return editions, standards


def _lacks_plugin(folder: Path, standards: set[str], host: Host, warnings: Problems) -> bool:
    """Only a standard that a release follows is excused. Any other may be misspelt."""
    gone = standards - set(map(fold, host.standards))
    if not gone:
        return False
    tree = merged_files(folder, open_repository(folder), Problems()).tree
    if fold(name := str(tree.get("standard", ""))) in gone:
        warnings.add(
            tree.key_at["standard"],
            Text(
                "未安装标准“{name}”的插件，网站只含发布版本，不含草稿",
                "no plugin for '{name}' is installed, so the site has the releases but not the draft",
            ),
            Text("请安装该插件，或加上 --released-only", "install it, or build with --released-only"),
            name=name,
        )
        return True
    return False
