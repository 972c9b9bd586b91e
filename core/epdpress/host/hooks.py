"""The hooks. Those that take a study are called on each of its layers, from the bottom up."""

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING

import pluggy

from epdpress.model.problems import Problem
from epdpress.model.results import Results
from epdpress.model.standard import Inputs, Standard
from epdpress.report.blocks import Document, Section
from epdpress.rules.assessment import Assessment, Model
from epdpress.rules.checks import Check
from epdpress.rules.figures import Figure

if TYPE_CHECKING:
    from epdpress.exchange.archive import Archive
    from epdpress.exchange.neutral import Source
    from epdpress.report.declaration import Epd
    from epdpress.report.download import Download, Imprint
    from epdpress.report.edition import Edition
    from epdpress.rules.updates import Comparison, Update

hookspec = pluggy.HookspecMarker("epdpress")
hookimpl = pluggy.HookimplMarker("epdpress")
"""Marks a function in a plugin's module as a hook."""


@hookspec(firstresult=True)
def epdpress_standard() -> Standard | None:
    """Name the plugin's standard or add-on, and give the schema of its inputs."""


@hookspec(firstresult=True)
def epdpress_model(inputs: Inputs, model: Model) -> Model | None:
    """Before the solve: add processes, the functional unit and the figures behind them.

    `model` is that of the layers below.
    """


@hookspec(firstresult=True)
def epdpress_assess(
    inputs: Inputs, model: Model, results: Results, figures: Mapping[str, Figure], checks: Mapping[str, Check]
) -> Iterable[Figure | Check | Problem] | None:
    """After the solve: give further figures, a check for each requirement, and any warnings.

    `figures` and `checks` are those given so far.
    """


@hookspec(firstresult=True)
def epdpress_documents(
    assessment: Assessment, documents: Mapping[str, Document]
) -> Iterable[Document | Section] | None:
    """Give each document that the standard prescribes, and sections for the `documents` of lower layers."""


@hookspec(firstresult=True)
def epdpress_epd(assessment: Assessment, epd: "Epd | None") -> "Epd | None":
    """Say that the study is an EPD, and map its stages to modules, so that it gets digital EPDs.

    `epd` is that of the layers below.
    """


@hookspec(firstresult=True)
def epdpress_updates(comparison: "Comparison") -> "Iterable[Update] | None":
    """Say what the standard calls for after a change, such as a new verification."""


@hookspec(firstresult=True)
def epdpress_read(files: "Archive") -> "Source | None":
    """Read a database or an EPD for `import`, or return None if its format is another."""


@hookspec(firstresult=True)
def epdpress_downloads(edition: "Edition", imprint: "Imprint") -> "Iterable[Download] | None":
    """Offer files of one version, such as a PDF. Every plugin is asked, for every study."""


@hookspec(firstresult=True)
def epdpress_build_site(source: Path, target: Path) -> bool | None:
    """Turn a folder of Markdown and mkdocs.yml into pages, and return True."""
