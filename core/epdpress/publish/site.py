"""What all parts of a site share, and how each of its small sites is written."""

import gc
import shutil
import tempfile
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from epdpress.model.problems import Position, refusal
from epdpress.model.text import Lang, Text
from epdpress.publish.heap import release_free_memory
from epdpress.publish.pages import Pages
from epdpress.publish.selection import Selection
from epdpress.publish.templates import Templates
from epdpress.publish.words import WORDS
from epdpress.report.blocks import Note
from epdpress.report.edition import Edition

Files = Mapping[str, Path | bytes]
_LARGE = 4_000_000


@dataclass(frozen=True, kw_only=True)
class SiteSettings:
    """The settings that every page depends on."""

    title: Text
    languages: tuple[Lang, ...]
    url: str = ""
    logo: Path | None = None
    # The user's folder of templates.
    templates: Path | None = None
    downloads: Selection = field(default_factory=Selection)


@dataclass(frozen=True)
class Site:
    look: SiteSettings
    builder: Callable[[Path, Path], object]
    # A folder for the sources.
    scratch: Path

    @cached_property
    def templates(self) -> Mapping[Lang, Templates]:
        return {lang: Templates(lang, self.look.templates) for lang in self.look.languages}

    @property
    def logo(self) -> str:
        """Its name in each small site, or nothing."""
        return f"assets/logo{self.look.logo.suffix.lower()}" if self.look.logo else ""

    @cached_property
    def _shared(self) -> Files:
        theme = self.templates[self.look.languages[0]].theme()
        logo = {f"docs/{self.logo}": self.look.logo} if self.look.logo else {}
        return {f"theme/{name}": file for name, file in theme.items()} | logo

    def build(self, target: Path, lang: Lang, docs: Files, **values: object) -> None:
        """`values` fill mkdocs.yml. The builder may empty `target`."""
        usual = {"root": "../../../", "beside": "../", "banners": (), "versions": (), "history": ""}
        usual |= {"standing": "", "until": "", "register": ""}
        config = self.templates[lang].render(
            "mkdocs.yml",
            title=self.look.title,
            languages=self.look.languages,
            logo=self.logo,
            **usual | values,
        )
        with tempfile.TemporaryDirectory(dir=self.scratch, ignore_cleanup_errors=True) as work:
            source = Path(work, "src")
            write_files(source, {**self._shared, "mkdocs.yml": f"{config}\n".encode()})
            write_files(source / "docs", docs)
            self.builder(source, target)
        # MkDocs' pages are a few objects in a cycle, so the collector sees no need to run.
        if sum(len(content) for content in docs.values() if isinstance(content, bytes)) > _LARGE:
            gc.collect()
            release_free_memory()

    def secrecy(self, editions: list[Edition], lang: Lang) -> dict[str, object]:
        """For a page that speaks of several editions."""
        secret = [edition for edition in editions if edition.confidential][:1]
        notice = Note(WORDS["confidential_note"], "warning")
        notices = [Pages(edition, self.templates[lang]).block(notice) for edition in secret]
        return {"notices": notices, "confidential": bool(secret)}


def write_files(folder: Path, files: Files) -> None:
    for name, content in files.items():
        path = folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        if isinstance(content, bytes):
            path.write_bytes(content)
            continue
        try:
            source = content.open("rb")
        except OSError as error:
            raise refusal(
                Position(str(content)),
                Text("无法读取此文件：{reason}", "cannot read this file: {reason}"),
                Text(
                    "请确认它存在，且未被其他程序占用",
                    "check that it exists and no other program has locked it",
                ),
                reason=error.strerror,
            ) from error
        with source, path.open("wb") as copy:
            shutil.copyfileobj(source, copy)
