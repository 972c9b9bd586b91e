"""What the tests share: small studies, changed copies of the examples, and the command line."""

import sys
import textwrap
import tomllib
from contextlib import contextmanager
from importlib.metadata import EntryPoint
from pathlib import Path

import pytest
from click.testing import CliRunner

from epdpress import api
from epdpress.cli import cli
from epdpress.host import plugins
from epdpress.testing.copies import change as change
from epdpress.testing.copies import changed_copy, dump
from epdpress.testing.copies import read as read

ROOT = Path(__file__).parent.parent
PROJECTS = ROOT / "projects"
SHARED = ROOT.parent / "shared"
# The examples but for ranges, whose average has no processes of its own to change.
SINGLE = sorted(p.parent.name for p in PROJECTS.glob("*/study.yaml") if "range" not in read(p))
GWP = "ipcc-2021/gwp100"
HEAD = {
    "format": 1,
    "standard": "iso-14044",
    "title": "Test",
    "functional_unit": {"product": "p", "amount": "1 kg"},
    "methods": ["ipcc-2021"],
}


def write(path, content):
    """Text is written as it is, less its indentation; anything else as YAML."""
    path.parent.mkdir(parents=True, exist_ok=True)
    if not isinstance(content, str):
        content = dump(content)
    path.write_text(textwrap.dedent(content).lstrip("\n"), encoding="utf-8")
    return path


def study(folder, body="", **head):
    """An ISO 14044 study of 1 kg of p. `body` is rows.yaml, so its lines count from 1. None drops a key."""
    write(folder / "study.yaml", {key: value for key, value in (HEAD | head).items() if value is not None})
    write(folder / "rows.yaml", body)
    return folder


def problems(folder):
    """The error lines of a study that must be refused."""
    with pytest.raises(api.InputError) as caught:
        api.calculate(folder)
    return [f"{p.at}: {p.what.en}; {p.cure.en}" for p in caught.value.problems]


def example(name, folder, changes=None):
    """A copy of an example in `folder`, with the shared files beside it, as one changed study.yaml."""
    return changed_copy(PROJECTS / name, folder, changes or {})


def run(*arguments):
    """Run a command in this process. The result has exit_code, stdout and stderr."""
    return CliRunner().invoke(cli, list(map(str, arguments)), env={"LC_ALL": "C"}, catch_exceptions=False)


@contextmanager
def installed(project):
    """As after `pip install -e project`, in this process."""
    points = tomllib.loads((project / "pyproject.toml").read_text(encoding="utf-8"))["project"][
        "entry-points"
    ]
    own = [EntryPoint(name, module, "epdpress") for name, module in points["epdpress"].items()]
    others = list(plugins.entry_points(group="epdpress"))

    def entry_points(group):
        # Each command is a process of its own, which reads the plugin's files anew.
        for point in own:
            for name in [name for name in sys.modules if name.partition(".")[0] == point.module]:
                del sys.modules[name]
        return [*others, *own]

    with pytest.MonkeyPatch.context() as patch:
        patch.syspath_prepend(project.resolve())
        patch.setattr(sys, "dont_write_bytecode", True)
        patch.setattr(plugins, "entry_points", entry_points)
        try:
            yield
        finally:
            entry_points("")
