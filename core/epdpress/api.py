"""The public Python API, for scripts and plugins.

Apart from `epdpress.testing`, all other modules may change without notice.
Importing it loads nothing else, so a script pays only for what it calls.
"""

# ruff: noqa: F405
from __future__ import annotations

from collections.abc import Iterable
from functools import cache
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

if TYPE_CHECKING:
    from epdpress._exports import *  # noqa: F403
else:

    def __getattr__(name: str) -> Any:
        if name == "__all__":
            return __dir__()
        if name.startswith("_") or name not in _origins():
            raise AttributeError(f"module '{__name__}' has no attribute '{name}'")
        module, there = _origins()[name]
        return globals().setdefault(name, getattr(__import__(module, fromlist=[there]), there))

    def __dir__() -> list[str]:
        return sorted([*_origins(), *_FUNCTIONS])

    @cache
    def _origins() -> dict[str, tuple[str, str]]:
        """Each name's module and its name there. The list is read, since to run it would import them all."""
        import ast

        lines = ast.parse(Path(__file__).with_name("_exports.py").read_bytes()).body
        imports = (line for line in lines if isinstance(line, ast.ImportFrom))
        return {one.asname or one.name: (line.module, one.name) for line in imports for one in line.names}


_FUNCTIONS = ("as_json", "build", "calculate", "calculate_range", "load", "open_library")
_Path = str | PathLike[str]


def load(study: _Path, *, plugins: Iterable[object] = ()) -> Inputs:
    """Read a study's folder. `plugins` are used beside the installed ones. Bad input raises InputError."""
    from epdpress.host import pipeline
    from epdpress.host.plugins import Host

    return pipeline.load(pipeline.one_study(Path(study)), Host(plugins))


def calculate(study: Inputs | _Path, *, analysis: bool = False, plugins: Iterable[object] = ()) -> Assessment:
    """Solve a study, loaded or not, and check it against its standard.

    With `analysis`, its scenarios and Monte Carlo are calculated too.
    """
    from epdpress.host import pipeline
    from epdpress.host.plugins import Host
    from epdpress.model.standard import Inputs

    host = Host(plugins)
    inputs = study if isinstance(study, Inputs) else pipeline.load(pipeline.one_study(Path(study)), host)
    assessment = pipeline.calculate(inputs, host)
    if not analysis:
        return assessment
    from epdpress.host.analysis import analyse

    return analyse(assessment, host)


def calculate_range(study: _Path, *, plugins: Iterable[object] = ()) -> RangeAssessment:
    """Solve each member of a product range. `load` and `calculate` give only the average that it declares."""
    from epdpress.host import pipeline, ranges
    from epdpress.host.plugins import Host

    return ranges.assess_all(pipeline.one_study(Path(study)), Host(plugins))


def as_json(assessment: Assessment) -> dict[str, Any]:
    """What `epdpress calc --json` prints, confidential parts included."""
    from epdpress.report.results_json import results_data

    return results_data(assessment)


def build(
    path: _Path,
    output: _Path = "site",
    *,
    confidential: bool = False,
    released_only: bool = False,
    downloads: bool | Literal["all"] = True,
    cache: bool = True,
    plugins: Iterable[object] = (),
) -> tuple[Problem, ...]:
    """Write the site of a study, or of a folder of studies, and return the warnings.

    It has the downloads that the settings choose, or none, or with `"all"` every one.
    """
    from epdpress.host.build import build
    from epdpress.host.plugins import Host

    return build(
        Path(path),
        Path(output),
        Host(plugins),
        confidential=confidential,
        released_only=released_only,
        downloads=downloads,
        cache=cache,
    )


def open_library(card: _Path, *, corrected: bool = True) -> StoredLibrary:
    """Open an imported library by the card that `epdpress import` wrote.

    The corrections that its repository lists are made, as for a study, unless `corrected` is false.
    """
    from epdpress.engine.stored_library import StoredLibrary

    return StoredLibrary(Path(card), corrected)
