"""What release.json says of a release."""

from dataclasses import dataclass
from datetime import date

from epdpress.model.text import Text
from epdpress.report.edition import Headline

FORMAT = 1


@dataclass(frozen=True)
class Component:
    """A program, a layer of rules, a method or a library, as it was at the release."""

    id: str
    version: str
    # Of a layer's YAML, a method's factors, or an imported library's data. None is copied into a release.
    digest: str = ""


@dataclass(frozen=True, kw_only=True)
class Verifier:
    name: Text
    organisation: Text
    date: date
    kind: str
    statement: Text | None = None


@dataclass(frozen=True)
class ReportRecord:
    """One product's report in a range."""

    name: str
    headline: Headline


@dataclass(frozen=True, kw_only=True)
class ReleaseRecord:
    format: int
    version: str
    issued: date
    until: date | None
    note: Text | None
    verification: Verifier | None
    verdict: str
    illustrative: bool
    headline: Headline
    standard: str
    # The study's folder among the frozen inputs.
    study: str
    software: Component
    plugin: Component
    methods: tuple[Component, ...]
    libraries: tuple[Component, ...]
    # The standard, those that it extends and the add-ons, bottom up. Early releases have only `plugin`.
    layers: tuple[Component, ...] = ()
    reports: tuple[ReportRecord, ...] = ()
