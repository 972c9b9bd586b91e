"""The studies in a folder beside a commit or a release."""

import tempfile
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path

from epdpress.host import git
from epdpress.host.compare_ranges import bases_in, bases_of, compare_all
from epdpress.host.plugins import Host
from epdpress.host.ranges import assess_all
from epdpress.inputs.absent import not_calculated, only_absent
from epdpress.inputs.repository import is_study
from epdpress.model.problems import InputError, Position, choose_from, refusal
from epdpress.model.text import Text
from epdpress.publish.diff.releases import compare_releases, damaged_releases
from epdpress.publish.diff.result import Diff, ReleaseDiff, RequiredUpdate, StudyDiff
from epdpress.publish.releases import Release, find_with_releases, list_releases, withdrawal_file
from epdpress.rules.range_assessment import RangeAssessment

LATEST = "latest"


def diff(base: str, path: Path, host: Host) -> Diff:
    """A version that a study here has released comes before a Git ref of the same name."""
    path = path.parent if path.is_file() and is_study(path.parent) else path
    folders = _folders(path)
    if any(_release(folder, base) for folder in folders):
        return _against_releases(base, folders, host)
    if (root := git.work_tree(path)) is None:
        versions = sorted(
            {release.version for folder in find_with_releases(path) for release in list_releases(folder)}
        )
        raise refusal(
            Position(str(path)),
            Text(
                "“{base}”不是已发布的版本，此处也不是 Git 仓库",
                "'{base}' is no release, and this is no Git repository",
            ),
            Text.of("{cure}"),
            base=base,
            cure=choose_from(base, versions)
            if versions
            else Text(
                "请先运行 epdpress init 并提交，或发布一个版本",
                "run `epdpress init` and commit, or release a version",
            ),
        )
    commit = git.commit_of(root, base)
    with tempfile.TemporaryDirectory(prefix="epdpress-") as scratch:
        top = Path(scratch).resolve() / root.name
        # It bounds the search for settings and libraries, so the base has its own and no others.
        (top / ".git").mkdir(parents=True)
        git.export(root, commit, top)
        here = path.resolve()
        there = top / here.relative_to(root)
        present = {folder.relative_to(path): folder for folder in folders}
        earlier = (folder.relative_to(there) for folder in _folders(there))
        studies, releases = list[StudyDiff](), list[ReleaseDiff]()
        if not (names := sorted({*present, *earlier}, key=str)):
            find_with_releases(path)
        for relative in names:
            name, before, after = (here / relative).name, there / relative, path / relative
            releases += compare_releases(name, before, after)
            if is_study(after):
                studies.append(_guarded(name, after, host, partial(_against_commit, name, before, host)))
            elif is_study(before):
                studies.append(StudyDiff(name=name, standing="removed"))
    return Diff(base, commit, tuple(studies), tuple(releases))


def _folders(path: Path) -> list[Path]:
    with suppress(InputError):
        return find_with_releases(path)
    return []


def _release(study: Path, version: str) -> Release | None:
    """`latest` is the newest that is not withdrawn."""
    for release in reversed(list_releases(study)):
        if release.version == version or (version == LATEST and not withdrawal_file(release).exists()):
            return release
    return None


def _guarded(name: str, folder: Path, host: Host, tell: Callable[[RangeAssessment], StudyDiff]) -> StudyDiff:
    """One study's bad input does not hide what happened to the others."""
    try:
        return tell(assess_all(folder, host))
    except InputError as error:
        if only_absent(error.problems):
            return StudyDiff(
                name=name, standing="not-calculated", problems=tuple(not_calculated(name, error.problems))
            )
        return StudyDiff(name=name, standing="broken", problems=error.problems)


def _against_commit(name: str, before: Path, host: Host, after: RangeAssessment) -> StudyDiff:
    if not is_study(before):
        return compare_all(name, None, after, host)
    found = compare_all(name, bases_in(before, host), after, host)
    if found.standing == "unchanged" or (release := _release(before, LATEST)) is None:
        return found
    # Two merged changes of 6 % are one of 12 % to the readers of what was released.
    with bases_of(release, host) as bases:
        since = compare_all(name, bases, after, host, explain=False)
    told = {required.update for required in found.updates}
    more = (
        RequiredUpdate(required.update, release.version)
        for required in since.updates
        if required.update not in told
    )
    return replace(found, updates=(*found.updates, *more))


def _against_releases(version: str, folders: list[Path], host: Host) -> Diff:
    def tell(name: str, release: Release | None, after: RangeAssessment) -> StudyDiff:
        if release is None:
            return replace(compare_all(name, None, after, host), standing="unreleased")
        with bases_of(release, host) as bases:
            return compare_all(name, bases, after, host)

    studies, releases = list[StudyDiff](), list[ReleaseDiff]()
    for folder in folders:
        name, release = folder.resolve().name, _release(folder, version)
        releases += damaged_releases(name, folder)
        if is_study(folder):
            studies.append(_guarded(name, folder, host, partial(tell, name, release)))
        elif release:
            studies.append(StudyDiff(name=name, standing="removed", release=release.version))
    return Diff(version, None, tuple(studies), tuple(releases))
