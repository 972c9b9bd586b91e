import re
import sys
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

import click

from epdpress.cli.common import NOT_MET, PATH, language, open_host, say, tell, warn
from epdpress.model.problems import InputError, Position, refusal
from epdpress.model.text import Text

if TYPE_CHECKING:
    from epdpress.host.plugins import Host

_BUILDING = Text("正在生成", "Building")
OUTPUT = click.option("-o", "--output", type=PATH, help="The site's folder: site, or site-confidential.")
TEMPLATES = click.option(
    "--templates",
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    help="A folder whose files override the site's templates.",
)


def site_options(function: Callable[..., Any]) -> Callable[..., Any]:
    for option in (
        TEMPLATES,
        click.option("--no-downloads", is_flag=True, help="Leave out PDF, Word and the other downloads."),
        click.option("--all-downloads", is_flag=True, help="Every download, whatever the settings choose."),
        click.option("--released-only", is_flag=True, help="Leave out the drafts."),
        click.option("--confidential", is_flag=True, help="Write the verifier's full copy."),
        click.argument("path", type=PATH, default="."),
    ):
        function = option(function)
    return function


def chosen_downloads(no_downloads: bool, all_downloads: bool) -> Literal["none", "all", "files"]:
    if no_downloads and all_downloads:
        raise refusal(
            Position("--all-downloads"),
            Text("它与 --no-downloads 矛盾", "it contradicts --no-downloads"),
            Text("请只保留其中一个", "keep one of the two"),
        )
    return "none" if no_downloads else "all" if all_downloads else "files"


def build_with_progress(path: Path, output: Path, host: "Host", **options: Any) -> None:
    from rich.console import Console
    from rich.progress import Progress

    from epdpress.host.build import build

    said, live = _BUILDING[language()], sys.stderr.isatty()
    with Progress(console=Console(stderr=True), transient=True, disable=not live) as bar:
        task = bar.add_task(said, total=None)

        def progress(done: int, total: int) -> None:
            bar.update(task, completed=done, total=total)
            # A log gets a line for each tenth of a long build.
            if not live and total >= 30 and done * 10 // total > (done - 1) * 10 // total:
                click.echo(f"{said} {done}/{total}", err=True)

        warnings = build(path, output, host, progress=progress, **options)
    warn(warnings)


def site_folder(confidential: bool) -> Path:
    """The verifier's copy must not land where the public site is picked up."""
    return Path("site-confidential" if confidential else "site")


def tell_site(output: Path) -> None:
    say(Text("已生成网站：{page}", "The site is at {page}"), page=output / "index.html")


def _shard(text: str) -> tuple[int, int]:
    match = re.fullmatch("([0-9]{1,6})/([0-9]{1,6})", text)
    if not (match and 1 <= int(match[1]) <= int(match[2])):
        raise refusal(
            Position("--shard"),
            Text("“{text}”不是分片", "'{text}' is no shard"),
            Text("请写成 I/N，I 取 1 至 N，如 2/4", "write I/N, with I from 1 to N, as in 2/4"),
            text=text,
        )
    return int(match[1]), int(match[2])


@click.command("build")
@site_options
@click.option("--no-cache", is_flag=True, help="Neither read nor write the cache.")
@click.option("--jobs", type=click.IntRange(1), help="How many processes; by default one a core.")
@OUTPUT
@click.option("--shard", metavar="I/N", help="Build the I-th of N shares of the studies, for `merge`.")
def command(path: Path, output: Path | None, shard: str | None, no_cache: bool, **options: Any) -> None:
    """Build the site of a study, or of a folder of studies.

    A draft whose library's data are not on this machine is left out, with a warning. If that leaves
    nothing, no site is written, and the exit status is 1.
    """
    from epdpress.inputs.absent import only_absent

    share, usual = None if shard is None else _shard(shard), site_folder(options["confidential"])
    output = output or (Path(f"{usual}-shards", str(share[0])) if share else usual)
    downloads = chosen_downloads(options.pop("no_downloads"), options.pop("all_downloads"))
    options |= {"downloads": downloads, "cache": not no_cache, "shard": share}
    try:
        build_with_progress(path, output, open_host(), **options)
    except InputError as error:
        if not only_absent(error.problems):
            raise
        tell(error.problems)
        click.get_current_context().exit(NOT_MET)
    if share:
        say(Text("已生成分片：{folder}", "The shard is in {folder}"), folder=output)
    else:
        tell_site(output)
