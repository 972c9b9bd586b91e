"""What all commands share: the user's language, and how problems and exit statuses reach the user."""

import locale
import os
from collections.abc import Iterable, Sequence
from importlib import import_module
from keyword import iskeyword
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from epdpress.model.problems import InputError, Position, Problem, refusal, unknown
from epdpress.model.text import LANGUAGES, Lang, Text, fold

if TYPE_CHECKING:
    from epdpress.host.plugins import Host
    from epdpress.model.standard import Standard
    from epdpress.rules.assessment import Assessment
    from epdpress.rules.range_assessment import RangeAssessment

NOT_MET, BAD_INPUT = 1, 2
PATH = click.Path(path_type=Path)
member_option = click.option(
    "--member", metavar="NAME", help="In a range: one product, or one member as in A01/north."
)


def language() -> Lang:
    """`--lang`, else the locale."""
    if chosen := click.get_current_context().meta.get("lang"):
        return "zh" if chosen == "zh" else "en"
    variables = (os.environ.get(name) for name in ("LC_ALL", "LC_MESSAGES", "LANG"))
    try:
        name = next(filter(None, variables), None) or locale.getlocale()[0] or ""
    except ValueError:
        name = ""
    return "zh" if name.lower().startswith(("zh", "chinese")) else "en"


def _language_option() -> click.Option:
    def keep(context: click.Context, _: click.Parameter, value: str | None) -> None:
        if value:
            context.meta["lang"] = value

    return click.Option(
        ["--lang"],
        type=click.Choice(LANGUAGES),
        callback=keep,
        expose_value=False,
        help="Language of messages; by default the locale's.",
    )


class Group(click.Group):
    """Takes `--lang` before or after a command's name, and turns bad input into exit status 2.

    Each of `names` is a module here, which is imported when its command is asked for.
    """

    def __init__(self, *args: Any, names: Sequence[str], **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self._names = names
        self.params.append(_language_option())

    def add_command(self, cmd: click.Command, name: str | None = None) -> None:
        cmd.params.append(_language_option())
        super().add_command(cmd, name)

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(self._names)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        # For a mistyped name, click looks among all for a similar one.
        for name in [cmd_name] if cmd_name in self._names else self._names:
            if name not in self.commands:
                module = name.replace("-", "_") + "_" * iskeyword(name)
                self.add_command(import_module(f"{__package__}.{module}").command)
        return self.commands.get(cmd_name)

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except InputError as error:
            tell(error.problems)
        except BrokenPipeError:
            raise
        except OSError as error:
            at = Position(str(error.filename)) if error.filename else None
            what = Text("无法读写文件（{why}）", "cannot read or write ({why})")
            cure = Text("请检查路径、权限和磁盘空间", "check the path, the permissions and the free space")
            tell(refusal(at, what, cure, why=error.strerror or error).problems)
        ctx.exit(BAD_INPUT)


def say(text: Text, **values: object) -> None:
    click.echo(text.format(**values)[language()])


def tell(problems: Iterable[Problem]) -> None:
    for problem in problems:
        click.echo(problem.render(language()), err=True)


def warn(problems: Iterable[Problem]) -> None:
    tell(Problem(p.at, Text("警告：", "warning: ") + p.what, p.cure) for p in problems)


def open_host(every: bool = True) -> "Host":
    """`every` loads all plugins and names the broken ones. Without it, each loads when a study needs it."""
    from epdpress.host.plugins import Host

    host = Host()
    if every:
        warn((*host.broken.values(), *host.idle.values()))
    return host


def standard_for(name: str, place: Path) -> "Standard":
    """With the add-ons that a study at that place would get."""
    from epdpress.inputs.repository import open_repository

    return open_host(every=False).standard(name, None, open_repository(place).settings)


def assess(study: Path, host: "Host") -> "RangeAssessment":
    from epdpress.host.pipeline import one_study
    from epdpress.host.ranges import assess_all

    found = assess_all(one_study(study), host)
    warn(found.warnings)
    return found


def subject(found: "RangeAssessment", member: str | None) -> "Assessment":
    """The single study or the average, or else a range's member or report, as `--member` names it."""
    if member is None and found.average:
        return found.average
    known = {report.label: found.subjects[name] for name, report in found.inputs.reports.items()}
    members = {" / ".join(key): one for key, one in found.members.items()}
    wanted = fold(member or "").replace(" ", "")
    for label in (*members, *known):
        if fold(label).replace(" ", "") == wanted:
            return members.get(label) or known[label]()
    if not members:
        raise refusal(
            Position("--member"),
            Text("本研究不是产品系列", "this study is no range"),
            Text("请去掉此选项", "leave it out"),
        )
    if member is None:
        raise refusal(
            Position(str(found.inputs.folder)),
            Text("本系列没有整体的结果", "this range has no one result"),
            Text("请用 --member 指定一个产品，如 {first}", "name a product with --member, such as {first}"),
            first=next(iter(known)),
        )
    raise unknown(Position("--member"), Text("成员", "member"), member, dict.fromkeys((*known, *members)))
