"""From a folder of studies to the site, or to a shard of it."""

import functools
import time
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, suppress
from pathlib import Path

from epdpress.host.code import installed_code, templates_digest
from epdpress.host.editions import editions_of
from epdpress.host.exposure import exposures
from epdpress.host.plugins import Host
from epdpress.host.study_folder import (
    Offers,
    Options,
    Outcome,
    Plan,
    StudyBuilder,
    contents_digest,
    fetch_study,
)
from epdpress.host.workers import Pool, cores
from epdpress.inputs.repository import Repository, open_repository
from epdpress.model.atomic import rename
from epdpress.model.problems import InputError, Position, Problem, Problems
from epdpress.model.text import Text
from epdpress.publish import digests
from epdpress.publish.addresses import check_studies
from epdpress.publish.cache import Cache, cache_folder
from epdpress.publish.register import write_register
from epdpress.publish.releases import RELEASES, find_with_releases
from epdpress.publish.selection import Selection, unknown_documents
from epdpress.publish.shards import STUDIES, Shard, write_shard
from epdpress.publish.site import SiteSettings
from epdpress.publish.target import replacing
from epdpress.publish.templates import check_folder

# Called with how many studies are done, and how many there are.
Progress = Callable[[int, int], None]


def build(
    path: Path,
    target: Path,
    host: Host,
    *,
    confidential: bool = False,
    released_only: bool = False,
    downloads: bool | Offers = True,
    templates: Path | None = None,
    cache: bool = True,
    jobs: int | None = None,
    shard: tuple[int, int] | None = None,
    progress: Progress = lambda done, total: None,
) -> tuple[Problem, ...]:
    """Write the site and return the warnings. Bad studies raise all their errors, and nothing is written.

    A draft that needs an absent library is left out, with a warning whose `absent` names the library.
    `shard` is its number, from 1, and how many there are.
    """
    began, warnings = time.time(), Problems()
    offers: Offers = downloads if isinstance(downloads, str) else "files" if downloads else "none"
    options = Options(confidential=confidential, released_only=released_only, downloads=offers)
    folders = _folders(path, options)
    number, count = shard or (1, 1)
    ours = folders[number - 1 :: count]
    try:
        check_studies([folder.resolve().name for folder in folders])
        repository, look = open_site(path, templates, options)
    except InputError as error:
        raise InputError([*error.problems, *_errors(ours, host, options)]) from None

    code = installed_code()
    # Nothing tells what a plugin given as an object will do, and another process cannot load it.
    known = not (host.plugins or code.stale)
    sources = _sources(code.digest, look, options)
    store = Cache(
        cache_folder(repository.root, target, warnings) if cache and known else None,
        digests.of_value(sources),
    )
    try:
        with replacing(target) as (new, scratch):
            # The digests come first, so that they cannot be of something saved later.
            studies = (
                digests.of_value([contents_digest(folder, options) for folder in folders]) if shard else ""
            )
            place = STUDIES if shard else ""
            previous = target.resolve() / place
            plan = Plan(
                look=look, options=options, code=code.digest, cache=store, scratch=scratch, previous=previous
            )
            maker = StudyBuilder(plan, host)
            outcomes = _gather(ours, plan, maker, (jobs or cores()) if known else 1, progress)
            (new / place).mkdir(exist_ok=True)
            # A range's reports have addresses that no folder showed.
            others = [folder.resolve().name for folder in folders if folder not in ours]
            check_studies([*others, *(name for o in outcomes if o.listing for name in o.listing.names)])
            for outcome in outcomes:
                warnings.found += outcome.warnings
                for name in outcome.listing.names if outcome.listing else ():
                    rename(outcome.folder / name, new / place / name)
            listings = {number - 1 + count * n: o.listing for n, o in enumerate(outcomes) if o.listing}
            warnings.found += exposures([p for o in outcomes for p in o.published], Position(str(path)))
            if not (listings or shard) and (absent := [w for w in warnings.found if w.absent]):
                raise InputError(absent)  # An empty site must not take the place of the last one.
            if shard:
                read = {_name(file, repository): digest for o in outcomes for file, digest in o.read}
                record = Shard(
                    number=number,
                    count=count,
                    sources=sources | {"studies": studies},
                    read=read,
                    title=look.title,
                    languages=look.languages,
                    url=look.url,
                    listings=tuple(listings.items()),
                )
                write_shard(new, record, look.logo)
            else:
                write_register(maker.site, list(listings.values()), new, store)
    finally:
        # A template, the logo or some code that was saved meanwhile has gone into parts under the wrong name.
        if store.folder and sources != _sources(installed_code().digest, look, options):
            store.forget()
        store.prune(began)
    if not listings and not shard:
        warnings.found.append(nothing_released(path))
    elif not shard and path.resolve() == repository.home.resolve():
        documents = (
            document.id
            for top in listings.values()
            for found in (top, *top.reports)
            for document in found.documents
        )
        warnings.found += unknown_documents(repository.settings.downloads, documents)
    # Two studies have files of the same name, so it is the path that tells their warnings apart.
    return tuple({(w, w.at and w.at.path and w.at.path.resolve()): w for w in warnings.found}.values())


def nothing_released(path: Path) -> Problem:
    return Problem(
        Position(str(path)),
        Text("尚无发布版本，网站为空", "nothing is released yet, so the site is empty"),
        Text("请用 epdpress release 发布一个版本", "release a version with `epdpress release`"),
    )


def _folders(path: Path, options: Options) -> list[Path]:
    return [f for f in find_with_releases(path) if not options.released_only or (f / RELEASES).exists()]


def open_site(path: Path, templates: Path | None, options: Options) -> tuple[Repository, SiteSettings]:
    check_folder(templates)
    repository = open_repository(path if path.is_dir() else path.parent)
    settings = repository.settings
    return repository, SiteSettings(
        title=settings.title,
        languages=tuple(dict.fromkeys(settings.languages)),
        url=settings.url,
        logo=repository.attachment(repository.home, settings.logo) if settings.logo else None,
        templates=templates,
        downloads=Selection() if options.downloads == "all" else Selection.of(settings.downloads),
    )


def _errors(folders: Sequence[Path], host: Host, options: Options) -> list[Problem]:
    problems = Problems()
    for folder in folders:
        with problems.gather():
            editions_of(folder, host, options.confidential, options.released_only)
    return problems.found


def _sources(code: str, look: SiteSettings, options: Options) -> dict[str, str]:
    """Digests of what every study's pages depend on. They are the same on any machine of one kind."""
    logo = look.logo and (look.logo.suffix, digests.of_file(look.logo))
    return {
        "code": code,
        "templates": templates_digest(look.templates),
        "settings": digests.of_value((look.title, look.languages, look.url, logo, look.downloads)),
        "options": digests.of_value(options),
    }


def _name(file: str, repository: Repository) -> str:
    with suppress(ValueError):
        return Path(file).relative_to(repository.root).as_posix()
    return file


def _gather(
    folders: Sequence[Path], plan: Plan, maker: StudyBuilder, jobs: int, progress: Progress
) -> list[Outcome]:
    done = dict[Path, Outcome]()
    progress(0, len(folders))
    # Threads will do here: the work is in reading files and taking their digests.
    with ThreadPoolExecutor(jobs) as threads:
        fetch = functools.partial(fetch_study, plan, functools.cache(digests.of_file))
        for folder, outcome in zip(folders, threads.map(fetch, folders), strict=True):
            if outcome:
                done[folder] = outcome
                progress(len(done), len(folders))
    # Those with the most versions go first, so that all processes end at about the same time.
    left = sorted((f for f in folders if f not in done), key=lambda f: -len(list((f / RELEASES).glob("*"))))
    pool = Pool(functools.partial(StudyBuilder.in_worker, plan), left)
    with closing(pool.run(maker, jobs)) as results:
        for index, made in results:
            done[left[index]] = made
            progress(len(done), len(folders))
    if errors := [problem for folder in folders for problem in done[folder].errors]:
        raise InputError(errors)
    return [done[folder] for folder in folders]
