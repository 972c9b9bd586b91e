from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

import click

from epdpress.cli.common import PATH, assess, open_host, warn

if TYPE_CHECKING:
    from epdpress.report.blocks import Block
    from epdpress.rules.assessment import Assessment


@click.command("calc")
@click.argument("study", type=PATH)
@click.option("--json", "as_json", is_flag=True, help="Print everything, for programs.")
@click.option("--analysis", is_flag=True, help="Also calculate the scenarios and the Monte Carlo.")
def command(study: Path, as_json: bool, analysis: bool) -> None:
    """Print a study's results, without building a site."""
    assessment = assess(study, host := open_host(every=False))
    if analysis:
        from epdpress.host.analysis import analyse

        told, assessment = assessment.warnings, analyse(assessment, host)
        warn(problem for problem in assessment.warnings if problem not in told)
    if as_json:
        from epdpress.report.results_json import results_json

        # Escaped, it reads the same through any shell's code page.
        click.echo(results_json(assessment, ascii_only=True, licensed=True), nl=False)
        return

    from epdpress.cli.terminal import show
    from epdpress.model.text import Text
    from epdpress.report import cells, labels, sections
    from epdpress.report.blocks import Heading, Paragraph, Table

    per = Text("每 {unit}", "per {unit}").format(unit=labels.functional_unit(assessment))
    made_up = Text("含示例数据。", "It rests on illustrative data.")
    figures = tuple(
        (
            figure.title,
            cells.figure(replace(figure, licensed=False)),
            cells.clause(figure.clause),
            Text.of(name),
        )
        for name, figure in assessment.figures.items()
    )
    header = (Text("计算值", "Figure"), Text("数值", "Value"), labels.CLAUSE, Text.of("ID"))
    show(
        [
            Heading("", labels.bracketed(assessment.study.title, per)),
            *([Paragraph(made_up)] if assessment.illustrative else []),
            *sections.results(assessment),
            *sections.tags(assessment),
            *sections.normalization(assessment),
            *([Table(None, header, figures)] if figures else []),
            *(_analysis(assessment) if analysis else []),
            *sections.verdict(assessment),
        ]
    )


def _analysis(assessment: "Assessment") -> list["Block"]:
    from epdpress.model.text import Text
    from epdpress.report import sections
    from epdpress.report.blocks import Bullets, Note, Paragraph, Table

    assert assessment.analysis
    # On one's own machine nothing is withheld.
    scenarios = tuple(replace(each, licensed=False) for each in assessment.analysis.scenarios)
    if simulation := assessment.analysis.simulation:
        spreads = {name: replace(spread, licensed=False) for name, spread in simulation.spreads.items()}
        simulation = replace(simulation, spreads=spreads)
    analysis = replace(assessment.analysis, scenarios=scenarios, simulation=simulation)
    assessment = replace(assessment, analysis=analysis)
    blocks = [*sections.scenarios(assessment), *sections.uncertainty(assessment)]
    nothing = Text(
        "本研究没有情景，也没有给出不确定性。", "The study has no scenarios and states no uncertainty."
    )
    return [b for b in blocks if isinstance(b, Table | Paragraph | Note | Bullets)] or [Paragraph(nothing)]
