"""Which of a version's downloads the settings publish."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from epdpress.model.problems import Problem
from epdpress.model.settings import DownloadSettings
from epdpress.model.text import Text
from epdpress.publish.words import PURPOSES
from epdpress.report.download import Download

_ENDINGS = {
    ".pdf": "pdf",
    ".docx": "word",
    ".xlsx": "excel",
    ".csv": "csv",
    "-ilcd-epd.zip": "ilcd-epd",
    "-openepd.json": "openepd",
}
_PRESCRIBED = "prescribed"


def format_of(download: Download) -> str:
    return next((name for end, name in _ENDINGS.items() if download.name.lower().endswith(end)), "other")


@dataclass(frozen=True)
class Selection:
    """None stands for all."""

    documents: tuple[str, ...] | None = None
    formats: tuple[str, ...] | None = None

    @classmethod
    def of(cls, settings: DownloadSettings) -> "Selection":
        named = settings.documents
        names = None if named is None else tuple(name.lower() for name in named)
        return cls(names, settings.formats)

    def has(self, download: Download) -> bool:
        kind = format_of(download)
        if self.formats is not None and kind not in self.formats:
            return False
        # The other formats hold the whole study's data, whichever page offers them.
        if self.documents is None or kind not in ("pdf", "word"):
            return True
        return not _names(download.document).isdisjoint(self.documents)


def _names(document: str) -> set[str]:
    return {document, "summary" if document == "index" else document if document in PURPOSES else _PRESCRIBED}


def unknown_documents(settings: DownloadSettings, documents: Iterable[str]) -> Iterator[Problem]:
    """A warning for each name that none of the site's documents has, since it may be misspelt."""
    known = sorted({name for one in (*documents, *PURPOSES) for name in _names(one)})
    for name in settings.documents or ():
        if name.lower() not in (*known, _PRESCRIBED):
            yield Problem(
                settings.at("documents"),
                Text("没有哪项研究含有文件“{name}”", "no study has a document '{name}'").format(name=name),
                Text("请从中选择：{known}", "choose from: {known}").format(known=Text.join(known)),
            )
