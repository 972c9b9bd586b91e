from collections import Counter
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

import click

from epdpress.cli.common import BAD_INPUT, NOT_MET, PATH, language, open_host, say, tell, warn
from epdpress.cli.output import deliver, needs_a_format, output_option
from epdpress.model.text import Text

if TYPE_CHECKING:
    from epdpress.rules.assessment import Assessment
    from epdpress.rules.range_assessment import RangeAssessment

_NOT_CALCULATED = Text(
    "{study}：未经计算，各项要求均未检查。", "{study}: not calculated, so no requirement was checked."
)


@click.command("check")
@click.argument("path", type=PATH, default=".")
@click.option(
    "--format",
    "form",
    type=click.Choice(["text", "github", "gitlab", "junit", "sarif"]),
    default="text",
    help="github and gitlab mark the lines of a pull request.",
)
@output_option
def command(path: Path, form: str, output: Path | None) -> None:
    """Validate, calculate, and list each requirement's status.

    Exits with 1 if a requirement fails or is missing, or a study cannot be calculated because a library's
    data are not on this machine, and with 2 on bad input.
    """
    from epdpress.host.analysis import check_analysis
    from epdpress.host.licensing import publishable
    from epdpress.host.ranges import assess_all
    from epdpress.inputs.absent import not_calculated, only_absent
    from epdpress.inputs.repository import find_studies, study_files
    from epdpress.model.problems import InputError, Problems
    from epdpress.report.finding_formats import FORMATS
    from epdpress.report.findings import Finder, Finding, for_a_log

    needs_a_format(form, output)
    host, problems, unmet, findings = open_host(every=False), Problems(), False, list[Finding]()
    # A runner would take a study's words in its log for commands, so annotations stand alone there.
    quiet = form == "github" and not output
    for folder in find_studies(path):
        finder = Finder(_top(folder), study_files(folder)[0])
        try:
            found = assess_all(folder, host)
            for _, subject in found:
                check_analysis(subject, host)
        except InputError as error:
            if only_absent(error.problems):
                lacking = not_calculated(folder.resolve().name, error.problems)
                findings += finder.problems(lacking, "not-calculated")
                tell(() if quiet else lacking)
                if form == "text" or output:
                    say(_NOT_CALCULATED, study=for_a_log(folder.resolve().name))
                unmet = True
            else:
                problems.found += error.problems
                findings += finder.problems(error.problems)
            continue
        # Reports for CI are posted, and its logs are read by others.
        found = found if form == "text" else found.each(partial(publishable, host=host))
        unmet |= found.verdict in ("fail", "missing")
        if form != "text":
            findings += finder.assessment(_as_one(found))
        warn(() if quiet else found.warnings if found.members else found.first.warnings)
        if form == "text" or output:
            _show_range(found) if found.members else _show(found.first)
    if form != "text":
        deliver(FORMATS[form](findings, language()), output)
    tell(() if quiet else InputError(problems.found).problems)
    click.get_current_context().exit(BAD_INPUT if problems.found else NOT_MET if unmet else 0)


def _top(study: Path) -> Path:
    """What file names are counted from."""
    from epdpress.host.git import work_tree

    here, folder = Path.cwd().resolve(), study.resolve()
    return work_tree(folder) or (here if folder.is_relative_to(here) else folder.parent)


def _as_one(found: "RangeAssessment") -> "Assessment":
    from epdpress.host.averages import as_one

    return as_one(found) if found.members else found.first


def _show_range(found: "RangeAssessment") -> None:
    from epdpress.cli.terminal import show
    from epdpress.report import range_page
    from epdpress.report.blocks import Paragraph
    from epdpress.report.cells import STATUSES

    _show(_as_one(found))
    verdicts = Counter(member.verdict for member in found.members.values())
    tally = Text.join(
        (STATUSES[verdict] + f" {n}" for verdict, n in verdicts.most_common()), Text("，", ", ")
    )
    show(
        [
            Paragraph(
                range_page.size(found) + Text("各成员的结论：", " Their verdicts: ") + tally + Text("。", ".")
            )
        ]
    )


def _show(assessment: "Assessment") -> None:
    from epdpress.cli.terminal import show
    from epdpress.report import labels, sections
    from epdpress.report.blocks import Heading, Table
    from epdpress.report.sections.validation import data_findings, validation_summary

    (table,) = sections.conformity(assessment)
    assert isinstance(table, Table)
    rows = ((*row, Text.of(check.id)) for row, check in zip(table.rows, assessment.checks, strict=True))
    title = Heading("", labels.bracketed(assessment.study.title, assessment.inputs.folder.resolve().name))
    found = [*data_findings(assessment, for_terminal=True), validation_summary(assessment)]
    show(
        [
            title,
            Table(None, (*table.header, Text.of("ID")), tuple(rows)),
            *found,
            *sections.verdict(assessment),
        ]
    )
