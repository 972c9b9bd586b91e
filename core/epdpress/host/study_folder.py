"""One study's share of a build: its folder in the site, made anew or taken from the cache."""

import gc
import os
import tempfile
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Literal

from epdpress.host.code import installed_code
from epdpress.host.editions import editions_of
from epdpress.host.exposure import Published
from epdpress.host.plugins import Host
from epdpress.inputs.repository import open_repository, reaching
from epdpress.model.problems import InputError, Position, Problem
from epdpress.model.text import Text
from epdpress.publish import digests
from epdpress.publish.addresses import check_addresses
from epdpress.publish.cache import Cache, Parts
from epdpress.publish.listing import Listing, listing
from epdpress.publish.offers import offered
from epdpress.publish.releases import RELEASES, codec
from epdpress.publish.site import Site, SiteSettings
from epdpress.publish.study import write_study
from epdpress.publish.target import is_no_input
from epdpress.publish.versions import versions_of
from epdpress.report.download import Download
from epdpress.report.edition import Edition, Headline

# `files` are those that the settings choose. With `links`, pages offer these, but none is written.
Offers = Literal["files", "all", "links", "none"]


@dataclass(frozen=True, kw_only=True)
class Options:
    confidential: bool = False
    released_only: bool = False
    downloads: Offers = "files"


@dataclass(frozen=True, kw_only=True)
class Plan:
    """All that a worker must know of a build."""

    look: SiteSettings
    options: Options
    code: str
    cache: Cache
    scratch: Path
    # The site that is being replaced.
    previous: Path

    @property
    def failed(self) -> Path:
        """Once this file exists no site will come, so the remaining studies are only checked."""
        return self.scratch / "failed"


@dataclass(frozen=True)
class _Warning:
    """A problem in a form that can be stored."""

    what: Text
    cure: Text
    # A position's file, line, path, sheet and cell.
    at: tuple[str, int, str | None, str, str] | None


@dataclass(frozen=True)
class _Read:
    """A file as a study named it, where that led, and what was there."""

    named: str
    real: str
    digest: str


@dataclass(frozen=True)
class _Note:
    listing: Listing | None
    warnings: tuple[_Warning, ...]
    read: tuple[_Read, ...]
    # By the name of each folder that it has in the site.
    parts: Mapping[str, tuple[str, ...]]
    published: tuple[Published, ...] = ()


@dataclass(frozen=True, kw_only=True)
class Outcome:
    # Nothing if it has no version to show, or has errors.
    listing: Listing | None = None
    # In the scratch folder. It holds the study's folder, and those of a range's reports.
    folder: Path = Path()
    warnings: tuple[Problem, ...] = ()
    errors: tuple[Problem, ...] = ()
    # The digest of each file that it read, by its real path.
    read: tuple[tuple[str, str], ...] = ()
    published: tuple[Published, ...] = ()


def contents_digest(folder: Path, options: Options) -> str:
    """Of all in the folder, since a plugin may read any of it. Other files are noted when read."""
    releases = folder / RELEASES

    def passed_over(entry: os.DirEntry[str]) -> bool:
        path = Path(entry.path)
        return entry.is_dir(follow_symlinks=False) and (path == releases or is_no_input(path))

    draft = [] if options.released_only else _contents(digests.walk(folder, passed_over))
    # Even an empty folder among the releases is a damaged one.
    frozen = (
        releases.is_symlink(),
        sorted(path.name for path in releases.glob("*")),
        _contents(digests.walk(releases)),
    )
    return digests.of_value((folder.resolve().name, draft, frozen))


def _contents(files: Iterable[tuple[str, os.DirEntry[str]]]) -> list[tuple[str, object]]:
    return [(name, [os.readlink(f)] if f.is_symlink() else digests.of_file(f.path)) for name, f in files]  # noqa: PTH115


def _key(folder: Path, options: Options) -> str:
    try:
        found = None if options.released_only else open_repository(folder)
    except InputError:
        found = None
    # Warnings name files by their paths. The parts do not depend on these, and outlast a move.
    places = folder, folder.resolve(), found and (found.root, found.home)
    return digests.of_value(("study", places, contents_digest(folder, options)))


def _unchanged(read: Sequence[_Read], digest: Callable[[str], str]) -> bool:
    return all(
        os.path.realpath(file.named) == file.real and digest(file.real) == file.digest for file in read
    )


def _parts(plan: Plan, work: Path, name: str) -> Parts:
    return Parts(work / name, plan.cache, plan.previous / name)


def _outcome(note: _Note, work: Path) -> Outcome:
    def place(file: str, line: int, path: str | None, sheet: str, cell: str) -> Position:
        return Position(file, line, None if path is None else Path(path), sheet, cell)

    return Outcome(
        listing=note.listing,
        folder=work,
        warnings=tuple(Problem(place(*w.at) if w.at else None, w.what, w.cure) for w in note.warnings),
        read=tuple((file.real, file.digest) for file in note.read),
        published=note.published,
    )


def _storable(problem: Problem) -> _Warning:
    at = problem.at
    place = (at.file, at.line, str(at.path) if at.path else None, at.sheet, at.cell) if at else None
    return _Warning(problem.what, problem.cure, place)


def fetch_study(plan: Plan, digest: Callable[[str], str], folder: Path) -> Outcome | None:
    """None unless the cache has all of it. `digest` gives a file's, and may remember it."""
    if plan.cache.folder is None or (stored := plan.cache.fetch(_key(folder, plan.options))) is None:
        return None
    try:
        note = codec.loads(_Note, stored.encode())
    except ValueError:
        return None
    if not _unchanged(note.read, digest):
        return None
    work = Path(tempfile.mkdtemp(dir=plan.scratch))
    whole = all(all(map(_parts(plan, work, name).fetch, keys)) for name, keys in note.parts.items())
    return _outcome(note, work) if whole else None


class StudyBuilder:
    """Calculates and writes studies, one at a time."""

    def __init__(self, plan: Plan, host: Host) -> None:
        self._plan, self._host = plan, host
        self.site = Site(plan.look, host.build_site, plan.scratch)

    @classmethod
    def in_worker(cls, plan: Plan) -> "StudyBuilder":
        if installed_code().digest != plan.code:
            raise RuntimeError("the worker has other code than its parent")
        return cls(plan, Host())

    def __call__(self, folder: Path) -> Outcome:
        try:
            return self._make(folder)
        except InputError as error:
            self._plan.failed.touch()
            return Outcome(errors=error.problems)
        finally:
            gc.collect()

    def _make(self, folder: Path) -> Outcome:
        plan, options, read = self._plan, self._plan.options, dict[Path, _Read]()

        def note_file(named: Path, real: Path) -> None:
            if named not in read:
                read[named] = _Read(str(named.absolute()), str(real), digests.of_file(real))

        key = _key(folder, options) if plan.cache.folder else ""
        with reaching(note_file):
            found = editions_of(folder, self._host, options.confidential, options.released_only)
        if plan.failed.exists():
            return Outcome()
        work, listings, keys = Path(tempfile.mkdtemp(dir=plan.scratch)), list[Listing](), {}
        for name, editions in found.by_study.items():
            parts = _parts(plan, work, name)
            listings.append(self._write(editions, found.headlines.get(name), parts))
            keys[name] = tuple(parts.keys)
        listed = replace(listings[0], reports=tuple(listings[1:])) if listings else None
        note = _Note(
            listed,
            tuple(map(_storable, found.warnings)),
            tuple(read.values()),
            keys,
            found.published,
        )
        if found.provisional:
            return replace(_outcome(note, work), warnings=found.warnings)
        # Not if a file was saved while we worked.
        if key and key == _key(folder, options) and _unchanged(note.read, digests.of_file):
            plan.cache.keep(key, codec.dumps(note, 0).decode())
        return _outcome(note, work)

    def _write(self, editions: Sequence[Edition], draft: Headline | None, parts: Parts) -> Listing:
        check_addresses(editions)
        versions, look, wanted = versions_of(editions), self._plan.look, self._plan.options.downloads
        downloads: Mapping[str, Sequence[Download]] = {
            e.version: () if wanted == "none" else offered(self._host.downloads, look, versions, e)
            for e in versions.editions
        }
        write_study(self.site, versions, downloads, parts, links_only=wanted == "links")
        return listing(versions, look.languages, downloads, draft)
