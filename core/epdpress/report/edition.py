"""One version of a study, ready to render: nothing in it needs a plugin or a calculation."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from epdpress.model.text import Text
from epdpress.report.blocks import Content, Document, Note

DRAFT = "draft"
# In place of a report's name, the range that it belongs to.
THE_RANGE = "."


@dataclass(frozen=True)
class Entry:
    """A study's line in the register."""

    title: Text
    product: Text
    owner: Content
    standard: Text
    validity: Content
    status: Content
    headline: Content
    illustrative: bool


@dataclass(frozen=True, kw_only=True)
class Headline:
    """The result that stands for a study. Two are comparable if indicator, unit and `per` are the same."""

    indicator: str
    name: Text
    unit: str
    # The functional unit.
    per: Text
    # None is not assessed.
    value: float | None
    partial: bool = False


@dataclass(frozen=True)
class Withdrawal:
    date: date
    reason: Text


@dataclass(frozen=True, kw_only=True)
class Issue:
    """What the site says of a released version, around its frozen documents."""

    issued: date
    until: date | None
    note: Text | None
    verified: bool
    headline: Headline
    fingerprint: str
    withdrawal: Withdrawal | None = None
    # 1 for a study's first release, 2 for its second.
    number: int = 1


@dataclass(frozen=True)
class Edition:
    """The documents and files of one version. Confidential parts are removed, except in the
    verifier's copy."""

    study: str
    version: str
    entry: Entry
    # The first is the summary, with the id `index`.
    documents: tuple[Document, ...]
    # Shown on every page: that it is a draft, illustrative, or the verifier's copy.
    notices: tuple[Note, ...]
    # Downloads and pictures by their name in the site: a file to copy, or the content itself.
    files: Mapping[str, Path | bytes]
    confidential: bool
    # None for the working copy.
    issue: Issue | None = None
    # For one product's report: the `study` of its range.
    range: str = ""
