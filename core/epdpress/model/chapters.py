"""A study's own chapters: where each goes, and what its Markdown file says."""

from dataclasses import dataclass
from typing import Literal, Self

from pydantic import model_validator

from epdpress.model.fields import FileNames, Flag, Record, Word
from epdpress.model.problems import Position, refusal
from epdpress.model.text import Text


class Chapter(Record):
    """Text of your own, from a Markdown file."""

    file: FileNames
    """One file, or one for each language: {zh: 工艺.md, en: process.md}."""
    document: Word = ""
    """As in its page's address, such as lca-report. By default the standard's first."""
    before: Word = ""
    after: Word = ""
    inside: Word = ""
    """A section's name or title. Without any of the three, the chapter ends the document."""
    confidential: Flag = False
    """Under results-only, it is in the verifier's copy alone."""

    @model_validator(mode="after")
    def _one_place(self) -> Self:
        if sum(map(bool, (self.before, self.after, self.inside))) > 1:
            raise refusal(
                None,
                Text("一个章节只能有一个位置", "a chapter has one place"),
                Text("before、after 和 inside 只保留一个", "keep one of before, after and inside"),
            )
        return self


@dataclass(frozen=True)
class Run:
    """Plain text. That of a `live` one names a figure."""

    text: str
    at: Position
    style: Literal["plain", "strong", "code", "live"] = "plain"
    # A section of the same document.
    link: str = ""


Line = tuple[Run, ...]


@dataclass(frozen=True)
class Passage:
    """A table's first row is its header, and a list has a row for each item. Others have one cell."""

    kind: Literal["heading", "paragraph", "list", "quotation", "table", "picture"]
    at: Position
    rows: tuple[tuple[Line, ...], ...] = ()
    level: int = 0
    caption: str = ""
    file: str = ""


@dataclass(frozen=True)
class ChapterText:
    chapter: Chapter
    # Chinese and English, side by side.
    passages: tuple[tuple[Passage, Passage], ...]

    @property
    def files(self) -> set[str]:
        pictures = (side.file for pair in self.passages for side in pair if side.file)
        return {name.replace("\\", "/") for name in (self.chapter.file.zh, self.chapter.file.en, *pictures)}
