from pathlib import Path
from typing import TYPE_CHECKING

import click

from epdpress.cli.build import chosen_downloads, site_options
from epdpress.cli.common import open_host, say, tell, warn
from epdpress.model.problems import Problem
from epdpress.model.text import Text

if TYPE_CHECKING:
    from epdpress.publish.author_notes import AuthorNotes


class _Terminal:
    """Tells each problem once for as long as it lasts, and tells when the errors are gone."""

    def __init__(self) -> None:
        # Requests are answered in threads, which have no context of their own.
        self._context = click.get_current_context()
        self._errors: tuple[Problem, ...] = ()
        self._warnings: tuple[Problem, ...] = ()
        self._withheld = False

    def __call__(self, notes: "AuthorNotes") -> None:
        from epdpress.publish.author_notes import FULL_COPY

        with self._context.scope(cleanup=False):
            tell(error for error in notes.errors if error not in self._errors)
            warn(warning for warning in notes.warnings if warning not in self._warnings)
            if self._errors and not notes.errors:
                say(Text("错误已改正。", "The errors are mended."))
            if notes.withheld and not self._withheld:
                say(FULL_COPY)
        self._errors, self._warnings = notes.errors, notes.warnings
        self._withheld |= notes.withheld


@click.command("serve")
@site_options
@click.option("--no-cache", is_flag=True, expose_value=False, help="Has no effect: serve uses no cache.")
@click.option(
    "--jobs", type=click.IntRange(1), expose_value=False, help="Has no effect: serve is one process."
)
@click.option("--port", type=click.IntRange(0, 65535), default=8000, show_default=True)
@click.option("--poll", is_flag=True, help="Look for changes twice a second, as a network drive needs.")
def command(
    path: Path,
    port: int,
    poll: bool,
    confidential: bool,
    released_only: bool,
    no_downloads: bool,
    all_downloads: bool,
    templates: Path | None,
) -> None:
    """Show the site on this computer, and update it on each save."""
    import tempfile

    from epdpress.host.preview import Preview
    from epdpress.host.study_folder import Options
    from epdpress.publish.server import serve

    def ready(address: str) -> None:
        say(
            Text("请打开 {address}，按 Ctrl+C 结束。", "Open {address}, and press Ctrl+C to stop."),
            address=address,
        )

    downloads = chosen_downloads(no_downloads, all_downloads)
    options = Options(confidential=confidential, released_only=released_only, downloads=downloads)
    with tempfile.TemporaryDirectory(prefix="epdpress-", ignore_cleanup_errors=True) as scratch:
        serve(Preview(path, open_host(), options, templates, Path(scratch)), port, ready, _Terminal(), poll)
