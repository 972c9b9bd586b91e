"""The command line. Each command is a small file that imports what it needs only when it runs."""

import atexit
import contextlib
import gc
import os
import signal
import sys

import click

from epdpress.cli.common import Group
from epdpress.cli.encodings import use_utf8

_WORK = "init new forms check calc explain build merge serve diff release verify"
_REFERENCE = "import standards flows datasets show methods schema new-plugin"


@click.group(
    cls=Group, names=f"{_WORK} {_REFERENCE}".split(), context_settings={"help_option_names": ["-h", "--help"]}
)
@click.version_option(package_name="epdpress")
def cli() -> None:
    """Build YAML studies into a checked, bilingual site of LCA reports and EPDs."""


def main() -> None:
    use_utf8()
    # Stopped by either, a command clears up after itself as it does after Ctrl+C.
    for name in ("SIGTERM", "SIGHUP"):
        if (number := getattr(signal, name, None)) and signal.getsignal(number) == signal.SIG_DFL:
            signal.signal(number, lambda number, _: sys.exit(128 + number))
    # A command makes many objects and few cycles, so the collector's usual pace is wasted on it.
    # `calc` ends too soon for its garbage to matter at all.
    gc.set_threshold(1_000_000 if sys.argv[1:2] == ["calc"] else 100_000)
    # Its last pass, as Python exits, would take a sixth of a short command's time.
    atexit.register(gc.freeze)
    # Pydantic would search every installed package for plugins of its own, which we do not use.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    # Dense systems are small, and a build has a process for each core. Further threads would only spin.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    with contextlib.suppress(BrokenPipeError):
        cli(prog_name="epdpress")
