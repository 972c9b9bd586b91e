"""From a study's folder to its editions: the releases, and the draft."""

from dataclasses import dataclass, replace
from pathlib import Path

from epdpress.host import layers
from epdpress.host.analysis import analyse
from epdpress.host.exposure import Published, equations, released_equations
from epdpress.host.licensing import publishable
from epdpress.host.pipeline import calculate, load
from epdpress.host.plugins import Host, failure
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


@dataclass(frozen=True)
class StudyEditions:
    editions: tuple[Edition, ...]
    # The draft's.
    headline: Headline | None
    warnings: tuple[Problem, ...]
    # What its editions tell of licensed factors.
    published: tuple[Published, ...] = ()
    # A library's arrays were absent, so another machine would find more.
    provisional: bool = False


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


def checked_edition(assessment: Assessment, host: Host, confidential: bool, version: str = DRAFT) -> Edition:
    """A block that cannot be rendered is the plugin's fault, and must never be frozen in a release."""
    from epdpress.publish.block_checks import check_blocks

    made, inputs = edition(assessment, host, confidential, version), assessment.inputs
    try:
        check_blocks(made.documents, made.files)
    except ValueError as error:
        raise failure(inputs.standard.id, error, inputs.at("standard")) from error
    return made


def editions_of(folder: Path, host: Host, confidential: bool, released_only: bool) -> StudyEditions:
    """A draft whose library is absent is left out, with a warning. Releases need no arrays."""
    problems, draft, warnings, headline = Problems(), Problems(), Problems(), None
    editions, standards = _released(folder, confidential, problems)
    published, provisional = (
        ([], False) if problems.found else released_equations(folder, host, confidential, warnings)
    )
    name = folder.resolve().name
    with draft.gather():
        if not released_only and is_study(folder) and not _lacks_plugin(folder, standards, host, warnings):
            assessment = publishable(analyse(calculate(load(folder, host), host), host), host)
            editions.append(checked_edition(assessment, host, confidential))
            warnings.found += assessment.warnings
            headline = headline_result(assessment)
            published.append(Published(name, DRAFT, equations(assessment, host, confidential)))
    if only_absent(draft.found):
        warnings.found += not_calculated(name, draft.found)
    else:
        problems.found += draft.found
    problems.raise_any()
    return StudyEditions(
        tuple(editions), headline, tuple(warnings.found), tuple(published), provisional or bool(draft.found)
    )


def _released(folder: Path, confidential: bool, problems: Problems) -> tuple[list[Edition], set[str]]:
    """The editions of a study's releases, and the standards that they follow."""
    from epdpress.publish.releases import list_releases
    from epdpress.publish.releases.editions import read_edition
    from epdpress.publish.releases.withdrawal import check_withdrawals

    editions, standards = [], set()
    with problems.gather():
        for release in list_releases(folder):
            with problems.gather():
                editions.append(read_edition(release, confidential))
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
