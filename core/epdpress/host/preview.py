"""The site as `serve` shows it: each address is rendered when it is asked for, from the files as they are."""

import os
import tempfile
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from epdpress.host.build import open_site
from epdpress.host.live_study import LiveStudy
from epdpress.host.plugins import Host
from epdpress.host.study_folder import Options
from epdpress.model.problems import InputError, Problem
from epdpress.model.settings import SETTINGS_FILE
from epdpress.model.text import LANGUAGES, Lang
from epdpress.publish.addresses import HISTORY, INDEX, LATEST, latest_name
from epdpress.publish.author_notes import AuthorNotes
from epdpress.publish.escape import address
from epdpress.publish.listing import Listing, index_json, listing
from epdpress.publish.offers import offered, written
from epdpress.publish.register import write_register_page
from epdpress.publish.releases import find_with_releases
from epdpress.publish.server import Redirect
from epdpress.publish.site import Site
from epdpress.publish.study import edition_pages, onward_links, write_edition, write_history
from epdpress.publish.versions import Versions
from epdpress.report.download import Download
from epdpress.report.edition import DRAFT, Edition

_PAGE = "index.html"
# What the pages of one small site share with all others.
_ASSETS = "assets"


class Preview:
    """One thread at a time may use it."""

    def __init__(
        self, path: Path, host: Host, options: Options, templates: Path | None, scratch: Path
    ) -> None:
        self._path, self._host, self._options = path, host, options
        self._templates, self._scratch = templates, scratch
        self._site: Site | None = None
        self._settings_files: set[Path] = set()
        self._studies: dict[str, LiveStudy] = {}
        self._register: dict[str, bytes] = {}
        self._assets: dict[str, bytes] = {}
        # Those of the settings, or that there is no study any more.
        self._errors: tuple[Problem, ...] = ()
        self._find(find_with_releases(path))
        self._open()

    def first_page(self) -> str:
        """The draft of a single study, else the register, which leads to the drafts."""
        return f"{address(*self._studies)}/" if len(self._studies) == 1 else _PAGE

    def folders(self) -> set[Path]:
        """Those to watch."""
        files = self._settings_files.union(*(study.read for study in self._studies.values()))
        path = self._path.resolve()
        folders = {path if path.is_dir() else path.parent, *(file.parent for file in files)}
        folders |= {study.folder.resolve() for study in self._studies.values()}
        return folders | ({self._templates.resolve()} if self._templates else set())

    def notice(self, changed: Collection[Path]) -> bool:
        """Forgets what these files bear on, and tells whether that is anything."""
        names, theme = list(self._studies), self._templates and self._templates.resolve()
        everything = bool(self._errors) or any(
            path.name == SETTINGS_FILE
            or path in self._settings_files
            or (theme and path.is_relative_to(theme))
            for path in changed
        )
        try:
            self._find(find_with_releases(self._path))
        except InputError as error:
            self._errors = error.problems
            return True
        if everything:
            self._assets = {}
            self._open()
        moved = [study.notice(changed, everything) for study in self._studies.values()]
        if not any(moved) and names == list(self._studies):
            return False
        self._register.clear()
        return True

    def check_one(self) -> bool:
        """Looks for the errors of a study that has changed. False if none is left."""
        study = next((study for study in self._studies.values() if not study.checked), None)
        if study is None or self._errors:
            return False
        study.check()
        return True

    @property
    def amended(self) -> int:
        """It changes when a page that was served is out of date, though no file has changed."""
        return sum(study.amended for study in self._studies.values())

    def notes(self, parts: Sequence[str] = ()) -> AuthorNotes:
        """What the author must know of the page at this address. The register speaks of every study."""
        study = self._at(parts[0])[0] if parts else None
        studies = [study] if study else list(self._studies.values())
        errors = self._errors or tuple(dict.fromkeys(error for one in studies for error in one.errors))
        on_draft = not study or parts[1:2] == [DRAFT]
        first = self._site.look.languages[0] if self._site else LANGUAGES[0]
        return AuthorNotes(
            lang=next((lang for lang in LANGUAGES if lang in parts[2 if study else 0 :][:1]), first),
            errors=errors,
            out_of_date=bool(self._errors or (errors and on_draft)),
            warnings=tuple(warning for one in studies for warning in one.warnings) if on_draft else (),
            withheld=any(one.withholds for one in studies),
        )

    def asset(self, parts: Sequence[str]) -> bytes | None:
        """A script or style sheet that is at hand. Any thread may ask."""
        found = (self._assets.get("/".join(parts[n:])) for n in (3, 1, 0) if parts[n:][:1] == [_ASSETS])
        return next(filter(None, found), None)

    def get(self, parts: Sequence[str]) -> bytes | Redirect | None:
        """What is at an address, whose last part is a file's name. Bad input raises InputError."""
        if self._site is None:
            raise InputError(self._errors)
        study, report = self._at(parts[0])
        if study:
            # Broken settings break every study, and a file has no place for a mark.
            if self._errors and not parts[-1].endswith((".html", ".svg")):
                raise InputError(self._errors)
            return self._of_study(self._site, study, report, parts[1:])
        look = self._site.look
        if parts == [INDEX]:
            listings = self._listings(self._site, draft_first=False)
            self._refuse(self.notes().errors)
            return index_json(listings, look.title, look.languages, look.url)
        lang = next((lang for lang in look.languages if lang == parts[0]), None)
        if not (name := "/".join(parts[1:] if lang else parts)):
            return Redirect(f"{lang}/")
        if name.startswith(f"{_ASSETS}/"):
            # An empty register has them too, and needs no study.
            write = partial(write_register_page, self._site, [], lang=look.languages[0], root="./")
            return self._assets.get(name) or self._rendered({}, "", name, write)
        if name != _PAGE and not name.startswith("search/"):
            return None
        write = partial(self._write_register, self._site, lang)
        return self._rendered(self._register, lang or "", name, write)

    def _at(self, name: str) -> tuple[LiveStudy | None, str]:
        """The study at an address, and the report if it is that of one of a range's."""
        if name in self._studies:
            return self._studies[name], ""
        for own, study in self._studies.items():
            if name.startswith(f"{own}-") and (
                (report := name[len(own) + 1 :]) in study.reports or study.errors
            ):
                return study, report
        return None, ""

    def _find(self, folders: Sequence[Path]) -> None:
        options, known = self._options, self._studies
        self._studies = {
            name: known.get(name)
            or LiveStudy(folder, self._host, options.confidential, options.released_only)
            for folder in folders
            if (name := folder.resolve().name)
        }

    def _open(self) -> None:
        try:
            repository, look = open_site(self._path, self._templates, self._options)
        except InputError as error:
            self._errors = error.problems
            self._settings_files |= {p.at.path.resolve() for p in error.problems if p.at and p.at.path}
            return
        self._site, self._errors = Site(look, self._host.build_site, self._scratch), ()
        self._settings_files = {repository.home / SETTINGS_FILE, *([look.logo] if look.logo else [])}

    def _refuse(self, errors: Sequence[Problem]) -> None:
        if errors:
            raise InputError(errors)

    def _downloads(self, site: Site, versions: Versions, edition: Edition) -> Sequence[Download]:
        if self._options.downloads == "none":
            return ()
        return offered(self._host.downloads, site.look, versions, edition)

    def _listings(self, site: Site, draft_first: bool) -> list[Listing]:
        def of(study: LiveStudy, report: str) -> Iterator[Listing]:
            if versions := study.versions(report):
                downloads = {e.version: self._downloads(site, versions, e) for e in versions.editions}
                yield listing(versions, site.look.languages, downloads, study.headline(report), draft_first)

        return [
            replace(own, reports=tuple(found for report in study.reports for found in of(study, report)))
            for study in self._studies.values()
            for own in of(study, "")
        ]

    def _write_register(self, site: Site, lang: Lang | None, target: Path) -> None:
        listings = self._listings(site, draft_first=True)
        write_register_page(site, listings, target, lang or site.look.languages[0], "../" if lang else "./")

    def _of_study(
        self, site: Site, study: LiveStudy, report: str, parts: Sequence[str]
    ) -> bytes | Redirect | None:
        if not parts:
            return Redirect(f"{address(f'{study.name}-{report}' if report else study.name)}/")
        version, path, first = parts[0], "/".join(parts), site.look.languages[0]
        versions = study.versions(report)
        known = {edition.version: edition for edition in (versions.editions if versions else ())}
        if path == _PAGE and (study.errors or known):
            return Redirect(address(DRAFT if study.errors else next(iter(known)), first, _PAGE))
        if versions is None or (version == DRAFT and version not in known):
            self._refuse(study.errors)
            return None
        if link := onward_links(site, versions).get(path):
            return Redirect(link[1])
        if version in known and parts[1:] == [_PAGE]:
            return Redirect(address(first, _PAGE))
        if len(parts) < 3:
            return Redirect(f"{address(parts[-1])}/") if "." not in parts[-1] or path in known else None
        place, name = parts[1], "/".join(parts[2:])
        lang = next((lang for lang in site.look.languages if lang == place), None)
        if version == HISTORY and lang and versions.releases:
            write = partial(write_history, site, versions, lang=lang)
            return self._rendered(study.rendered, f"{versions.study}/{HISTORY}/{lang}", name, write)
        if version == LATEST and not lang and versions.standing(versions.shown) == "latest":
            return self._file(site, versions, versions.shown, place, name, latest=True)
        if version not in known:
            return None
        if version == DRAFT and self._needs_analysis(site, versions, lang, name):
            versions = study.versions(report, analysed=True)
            if versions is None or versions.editions[0].issue or not lang:
                self._refuse(study.errors)
            assert versions
            known[DRAFT] = versions.editions[0]
        if lang:
            return self._page(site, study, versions, known[version], lang, name)
        return self._file(site, versions, known[version], place, name)

    def _needs_analysis(self, site: Site, versions: Versions, lang: Lang | None, name: str) -> bool:
        """All but the draft's summary and its drawings may show scenarios or Monte Carlo results."""
        if lang and name.startswith("figures/"):
            return not edition_pages(site, versions, versions.editions[0], lang).in_summary(name)
        return not lang or not (name == _PAGE or name.startswith(f"{_ASSETS}/"))

    def _page(
        self, site: Site, study: LiveStudy, versions: Versions, edition: Edition, lang: Lang, name: str
    ) -> bytes | None:
        if name.startswith("figures/"):
            return edition_pages(site, versions, edition, lang).figure(name)
        pages = {f"{document.id}.html": document.id for document in edition.documents}
        if name not in pages and not name.startswith(("search/", f"{_ASSETS}/")):
            return None
        # Only the search index needs every page.
        only = list(pages.values()) if name.startswith("search/") else [pages.get(name, "index")]
        downloads = self._downloads(site, versions, edition)
        write = partial(write_edition, site, versions, edition, downloads, lang=lang, only=only)
        kept = (lambda made: made == name) if len(only) == 1 else (lambda made: True)
        return self._rendered(study.rendered, f"{edition.study}/{edition.version}/{lang}", name, write, kept)

    def _file(
        self, site: Site, versions: Versions, edition: Edition, place: str, name: str, latest: bool = False
    ) -> bytes | None:
        if place == "files" and (content := edition.files.get(name)) is not None:
            return content if isinstance(content, bytes) else content.read_bytes()
        for download in self._downloads(site, versions, edition) if place == "downloads" else ():
            if name == (latest_name(edition, download.name) if latest else download.name):
                return written(edition, download)
        return None

    def _rendered(
        self,
        store: dict[str, bytes],
        folder: str,
        name: str,
        write: Callable[[Path], None],
        kept: Callable[[str], bool] = lambda made: True,
    ) -> bytes | None:
        """A file of the small site that `write` makes, which is asked only if `store` lacks the file."""
        if f"{folder}/{name}" not in store:
            with tempfile.TemporaryDirectory(dir=self._scratch, ignore_cleanup_errors=True) as work:
                write(target := Path(work, "site"))
                for file in (Path(root, file) for root, _, files in os.walk(target) for file in files):
                    made = file.relative_to(target).as_posix()
                    if made.startswith(f"{_ASSETS}/"):
                        self._assets[made] = file.read_bytes()
                    elif kept(made):
                        store[f"{folder}/{made}"] = file.read_bytes()
        return store.get(f"{folder}/{name}") or self._assets.get(name)
