"""A study's inputs as a repository in miniature, so that they load with the same file names and lines."""

import os
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace
from pathlib import Path

from epdpress.inputs.catalogue import open_catalogue
from epdpress.inputs.decode import read_text
from epdpress.inputs.repository import is_study, open_repository, study_files
from epdpress.model.problems import InputError, Problem, Problems
from epdpress.model.settings import SETTINGS_FILE
from epdpress.model.standard import Inputs
from epdpress.publish.addresses import check_files
from epdpress.publish.releases.store import RECORD, Release

INPUTS = "inputs"


@dataclass(frozen=True)
class FrozenInputs:
    """Names are those in the release, so each starts with `inputs`."""

    files: Mapping[str, bytes]
    study: str


def freeze_inputs(*members: Inputs) -> FrozenInputs:
    """YAML becomes UTF-8 with LF, which any tool can compare. Other files keep their bytes."""
    folder = members[0].folder.resolve()
    repository = open_repository(folder)
    home, settings = repository.home, repository.home / SETTINGS_FILE

    def text(path: Path) -> bytes:
        return read_text(path, path.name).encode()

    # A file goes where its name leads, also if a link stands there.
    found = {folder / path.name: text(path) for path in study_files(folder)}
    found[settings] = text(settings) if settings.is_file() else b"format: 1\n"
    for name in repository.settings.libraries:
        found[_place(home, name)] = text(repository.inside(home, name, None))
    included = {name: path for inputs in members for name, path in inputs.included.items()}
    found |= {_place(folder, name): text(path) for name, path in included.items()}
    others = {
        name: path for inputs in members for name, path in (*inputs.files.items(), *inputs.tables.items())
    }
    found |= {_place(folder, name): path.read_bytes() for name, path in others.items()}
    top = Path(os.path.commonpath([folder, *(path.parent for path in found)]))
    files = {(INPUTS / path.relative_to(top)).as_posix(): data for path, data in found.items()}
    check_files(folder.name, files)
    return FrozenInputs(files, (INPUTS / folder.relative_to(top)).as_posix())


def _place(folder: Path, name: str) -> Path:
    return Path(os.path.normpath(folder / name.replace("\\", "/")))


@contextmanager
def laid_out(frozen: FrozenInputs, origin: Path) -> Iterator[Path]:
    """Yields a temporary folder that holds `inputs`. Problems are told as if it were `origin`."""
    with tempfile.TemporaryDirectory(prefix="epdpress-") as scratch:
        top = Path(scratch).resolve()
        # It makes this the top of a work tree, beyond which no study looks for settings or files.
        (top / INPUTS / ".git").mkdir(parents=True)
        for name, data in frozen.files.items():
            (top / name).parent.mkdir(parents=True, exist_ok=True)
            (top / name).write_bytes(data)
        try:
            yield top
        except InputError as error:
            raise InputError(_moved(problem, top, origin) for problem in error.problems) from None


def _moved(problem: Problem, top: Path, origin: Path) -> Problem:
    at = problem.at
    if not (at and at.path and at.path.is_relative_to(top)):
        return problem
    return replace(problem, at=replace(at, path=origin / at.path.relative_to(top)))


@contextmanager
def frozen_study(release: Release) -> Iterator[Path]:
    """Yields the folder of a temporary copy that loads as any study, and can reach no live file.

    Load and calculate within the block. A damaged release raises InputError.
    """
    files = {name: data for name, data in release.files.items() if name.startswith(f"{INPUTS}/")}
    frozen = FrozenInputs(files, release.record.study)
    check_files(release.version, [*files, frozen.study])
    # Of an imported library only the card is frozen. Its arrays are found, by digest, beside any card read.
    with suppress(InputError):
        open_catalogue(open_repository(release.study), Problems())
    with laid_out(frozen, release.folder) as top:
        with release.reading(RECORD):
            if not is_study(top / frozen.study):
                raise ValueError(f"no study in {frozen.study}")
        yield top / frozen.study
