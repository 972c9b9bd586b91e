from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

import click

from epdpress.cli.common import PATH, assess, language, member_option, open_host, subject, warn
from epdpress.model.text import Text

if TYPE_CHECKING:
    from epdpress.host.plugins import Host
    from epdpress.report.blocks import Block
    from epdpress.report.results_json import Json
    from epdpress.rules.assessment import Assessment
    from epdpress.rules.range_assessment import RangeAssessment

_MADE_UP = Text("含示例数据。", "It rests on illustrative data.")


@click.command("calc")
@click.argument("study", type=PATH)
@click.option("--json", "as_json", is_flag=True, help="Print everything, for programs.")
@click.option("--analysis", is_flag=True, help="Also calculate the scenarios and the Monte Carlo.")
@member_option
@click.option("-o", "--output", type=PATH, help="Also write the results to this .xlsx file.")
def command(study: Path, as_json: bool, analysis: bool, member: str | None, output: Path | None) -> None:
    """Print a study's results, without building a site. A range has a row for each product."""
    found = assess(study, host := open_host(every=False))
    if found.members and member is None:
        _range(
            found.each(partial(_analysed, host=host), members=False) if analysis else found, as_json, output
        )
        return
    assessment = subject(found, member)
    assessment = _analysed(assessment, host) if analysis else assessment
    if output:
        from epdpress.report.results_json import results_data

        _write(results_data(assessment), output)
    if as_json:
        from epdpress.report.results_json import results_json

        # Escaped, it reads the same through any shell's code page.
        click.echo(results_json(assessment, ascii_only=True, licensed=True), nl=False)
        return

    from epdpress.cli.terminal import show
    from epdpress.report import cells, labels, sections
    from epdpress.report.blocks import Heading, Paragraph, Table

    per = Text("每 {unit}", "per {unit}").format(unit=labels.functional_unit(assessment))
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
            *([Paragraph(_MADE_UP)] if assessment.illustrative else []),
            *sections.results(assessment),
            *sections.tags(assessment),
            *sections.normalization(assessment),
            *([Table(None, header, figures)] if figures else []),
            *(_analysis(assessment) if analysis else []),
            *sections.verdict(assessment),
        ]
    )


def _analysed(assessment: "Assessment", host: "Host") -> "Assessment":
    from epdpress.host.analysis import analyse

    analysed = analyse(assessment, host)
    warn(problem for problem in analysed.warnings if problem not in assessment.warnings)
    return analysed


def _write(data: "Json", output: Path) -> None:
    from epdpress.model.atomic import write_file
    from epdpress.publish.downloads.tables import calculated

    write_file(output, calculated.workbook_of(data, output, language()))


def _range(found: "RangeAssessment", as_json: bool, output: Path | None) -> None:
    from epdpress.report.range_json import range_data, range_json

    if output:
        _write(range_data(found, brief=True), output)
    if as_json:
        click.echo(range_json(found, ascii_only=True, licensed=True), nl=False)
        return
    from epdpress.cli.terminal import show
    from epdpress.report import cells, range_page, sections
    from epdpress.report.blocks import Heading, Paragraph
    from epdpress.report.sections.averaging import variations

    made_up = any(member.illustrative for member in found.members.values())
    blocks: list[Block] = [Heading("", found.inputs.title), Paragraph(range_page.size(found))]
    blocks += [Paragraph(_MADE_UP)] * made_up
    blocks += range_page.tables(found, whole=True)
    if average := found.average:
        blocks += [Heading("", Text("整个系列", "The whole range")), *sections.averaging(average)[:1]]
        blocks += sections.results(average)
        blocks += (Paragraph((name, Text("：", ": "), value)) for name, value in variations(average))
        blocks += _analysis(average) if average.analysis else []
    show([*blocks, Paragraph((Text("总体结论：", "Verdict: "), cells.status(found.verdict)))])


def _analysis(assessment: "Assessment") -> list["Block"]:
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
