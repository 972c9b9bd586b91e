"""The command line. Each command is a small file that imports what it needs only when it runs."""

import atexit
import contextlib
import gc
import os
import signal
import sys

import click

from epdpress.cli import (
    build,
    calc,
    check,
    datasets,
    diff,
    explain,
    flows,
    forms,
    import_,
    init,
    merge,
    methods,
    new,
    new_plugin,
    release,
    schema,
    serve,
    show,
    standards,
    verify,
)
from epdpress.cli.common import Group
from epdpress.cli.encodings import use_utf8


@click.group(cls=Group, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="epdpress")
def cli() -> None:
    """Build YAML studies into a checked, bilingual site of LCA reports and EPDs."""


_WORK = (init, new, forms, check, calc, explain, build, merge, serve, diff, release, verify)
for _module in (*_WORK, import_, standards, flows, datasets, show, methods, schema, new_plugin):
    cli.add_command(_module.command)


def main() -> None:
    use_utf8()
    # Stopped by either, a command clears up after itself as it does after Ctrl+C.
    for name in ("SIGTERM", "SIGHUP"):
        if (number := getattr(signal, name, None)) and signal.getsignal(number) == signal.SIG_DFL:
            signal.signal(number, lambda number, _: sys.exit(128 + number))
    # A command makes many objects and few cycles, so the collector's usual pace is wasted on it.
    gc.set_threshold(100_000)
    # Its last pass, as Python exits, would take a sixth of a short command's time.
    atexit.register(gc.freeze)
    # Pydantic would search every installed package for plugins of its own, which we do not use.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    with contextlib.suppress(BrokenPipeError):
        cli(prog_name="epdpress")
