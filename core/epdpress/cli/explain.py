from pathlib import Path

import click

from epdpress.cli.common import PATH, assess, member_option, open_host, subject


@click.command("explain")
@click.argument("study", type=PATH)
@click.argument("name", metavar="ID")
@member_option
def command(study: Path, name: str, member: str | None) -> None:
    """Show the trail of a figure, an indicator or a check."""
    from epdpress.cli.terminal import show
    from epdpress.model.problems import unknown
    from epdpress.model.text import Text, fold
    from epdpress.report import sections, trails
    from epdpress.report.blocks import Block

    assessment = subject(assess(study, open_host(every=False)), member)
    figures, impacts = assessment.figures, assessment.results.impacts
    known = [*figures, *impacts, *(check.id for check in assessment.checks)]
    # An indicator's key will do without its method.
    found = {id for id in known if fold(id) == fold(name)} or {
        id for id in impacts if id.endswith("/" + fold(name))
    }
    if not found:
        raise unknown(None, Text("标识", "id"), name, known)
    checks = [check for check in assessment.checks if check.id in found]
    found |= {check.value.figure for check in checks if check.value}
    blocks: list[Block] = sections.conformity(assessment, checks) if checks else []
    blocks += [block for id in figures if id in found for block in trails.figure_trail(figures[id])]
    blocks += [
        block for id in impacts if id in found for block in trails.impact_trail(assessment, impacts[id])
    ]
    show([*blocks, *(trails.scaling(assessment) if found & set(impacts) else ())])
