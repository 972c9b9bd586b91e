from pathlib import Path
from typing import TYPE_CHECKING

import click

from epdpress.cli.common import NOT_MET, PATH, open_host, say, tell
from epdpress.model.problems import Problems
from epdpress.model.text import Text

if TYPE_CHECKING:
    from epdpress.host.recalculate import Recalculation
    from epdpress.publish.releases import Release


def _name(release: "Release") -> str:
    name = f"{release.study.resolve().name} {release.version}"
    return "".join(c if c.isprintable() else " " for c in name)


def _intact(release: "Release") -> bool:
    from epdpress.publish.releases import read_withdrawal
    from epdpress.publish.releases.editions import read_editions

    if damage := release.damage:
        say(Text("{name}：已损坏", "{name}: DAMAGED"), name=_name(release))
        tell(damage)
        return False
    for confidential in (False, True):
        read_editions(release, confidential)
    say(
        Text("{name}：完好{withdrawn}，指纹 {digest}", "{name}: intact{withdrawn}, fingerprint {digest}"),
        name=_name(release),
        withdrawn=Text("，已撤回", ", withdrawn") if read_withdrawal(release) else "",
        digest=release.fingerprint,
    )
    return True


def _report(found: "Recalculation") -> None:
    from epdpress.cli.terminal import listing, show
    from epdpress.report.blocks import Bullets

    def shown(value: object) -> object:
        return (
            Text("（无）", "(none)") if value is None else f"{value:.10g}" if type(value) is float else value
        )

    if not found.differences:
        say(Text("  重新计算的结果与冻结的一致。", "  Recalculated: the figures are the frozen ones."))
        return
    say(
        Text("  重新计算的结果有 {n} 处不同：", "  Recalculated: DIFFERENT ({n}):"),
        n=len(found.differences),
    )
    listing(
        (Text("位置", "Where"), Text("冻结值", "Frozen"), Text("当前值", "Today")),
        ((one.where, shown(one.frozen), shown(one.today)) for one in found.differences),
    )
    moved = Text("{id} 已从 {old} 变为 {new}", "{id} went from {old} to {new}")
    edited = Text("{id} 版本号未变，但数据已变", "{id} has the same version, but other data")
    lines = (
        (edited if old.version == new.version else moved).format(id=old.id, old=old.version, new=new.version)
        for old, new in found.changed
    )
    show([Bullets(tuple(lines))] if found.changed else [])


@click.command("verify")
@click.argument("path", type=PATH, default=".")
@click.option(
    "--recalculate", is_flag=True, help="Also see whether the frozen inputs still give the figures."
)
def command(path: Path, recalculate: bool) -> None:
    """Prove that the released versions are intact.

    Exits with 1 if one is damaged or recalculates differently, and with 2 if it cannot tell.
    """
    from epdpress.publish.releases import find_with_releases, list_releases
    from epdpress.publish.releases.withdrawal import check_withdrawals

    host = open_host() if recalculate else None
    problems, verdicts = Problems(), list[bool]()
    for folder in find_with_releases(path):
        with problems.gather():
            for release in list_releases(folder):
                with problems.gather():
                    verdicts.append(_intact(release))
                    if host and verdicts[-1]:
                        from epdpress.host import recalculate as again

                        _report(found := again.recalculate(release, host))
                        verdicts.append(not found.differences)
            check_withdrawals(folder)
    if not all(verdicts):
        tell(problems.found)
        click.get_current_context().exit(NOT_MET)
    problems.raise_any()
    if not verdicts:
        say(Text("尚无发布版本。", "There are no releases yet."))
