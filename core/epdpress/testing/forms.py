"""The way of a user who opens no YAML: from an empty workbook, by `check`, to a report."""

import math
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path

from epdpress.host.pipeline import load
from epdpress.inputs.forms.empty_cells import REQUIRED
from epdpress.inputs.forms.layout import forms_of
from epdpress.inputs.tables.headers import label_of
from epdpress.model.problems import InputError, Problem
from epdpress.model.text import LANGUAGES, Lang
from epdpress.publish.forms.write import WORKBOOK, write_forms
from epdpress.rules.assessment import Assessment
from epdpress.testing.trial import StandardCheck, Trial, check


@check
def forms_lead_to_a_report(trial: Trial) -> Iterator[str]:
    """Empty forms name all that must be filled in, and with the starter's figures they give its results."""
    return _faults(trial)


def _from_api_2() -> StandardCheck:
    @check
    def forms_lead_to_a_report(trial: Trial) -> Iterator[str]:
        """A plugin that states API 1 passed without this check, and is held to it only if it asks."""
        return _faults(trial) if trial.host.api(trial.layer) > 1 else iter(())

    return forms_lead_to_a_report


FROM_API_2 = _from_api_2()


def _faults(trial: Trial) -> Iterator[str]:
    pages = forms_of(trial.standard).sheets
    choosing = any(page.use == "one-of" for page in pages)
    for lang in LANGUAGES:
        optional = [page.name[lang] for page in pages if page.use == "optional"]
        empty, filled = (trial.scratch / f"{name}-{lang}" for name in ("empty", "filled"))
        write_forms(trial.standard, lang, empty)
        write_forms(trial.standard, lang, filled, example=True)
        for problem in _problems(trial, empty):
            if not (problem.at and problem.at.cell) and not (choosing and "not one" in problem.what.en):
                yield f"the empty forms ({lang}) have a problem that no cell cures: {problem.render('en')}"
        found, starter = trial.calculate(load(filled, trial.host)), trial.load(f"starter/{lang}")
        yield from (f"the filled forms ({lang}) warn: {w.render('en')}" for w in found.inputs.warnings)
        if unlike := _differences(found, trial.calculate(starter)):
            yield f"the forms ({lang}) do not hold all of the starter, so they differ in {', '.join(unlike)}"
        _keep_what_is_required(filled / WORKBOOK, lang, optional)
        for problem in _problems(trial, filled):
            yield (
                f"the empty forms ({lang}) do not ask for all that is needed; list its key under required "
                f"in forms.yaml: {problem.render('en')}"
            )


def _problems(trial: Trial, folder: Path) -> list[Problem]:
    try:
        trial.calculate(load(folder, trial.host))
    except InputError as error:
        return list(error.problems)
    return []


def _differences(one: Assessment, other: Assessment) -> list[str]:
    first, second = ({k: i.total.value for k, i in a.results.impacts.items()} for a in (one, other))
    unlike = [k for k in first | second if not math.isclose(first.get(k, math.nan), second.get(k, math.nan))]
    statuses = {(c.id, c.status) for c in one.checks} ^ {(c.id, c.status) for c in other.checks}
    return [*unlike, *sorted({name for name, _ in statuses})]


def _keep_what_is_required(path: Path, lang: Lang, optional: list[str]) -> None:
    """Empties each section of items that has no required one."""
    import openpyxl

    book, mark = openpyxl.load_workbook(path), REQUIRED[lang].strip()
    for sheet in (sheet for sheet in book if sheet.title not in optional):
        for _, rows in groupby(sheet.iter_rows(), lambda row: row[0].value is None):
            lines = list(rows)
            of_items = len(lines) > 1 and lines[1][0].value == label_of("@item")[lang]
            if of_items and not any(str(cell.value).startswith(mark) for line in lines for cell in line):
                for line in (line for line in lines[2:] if line[2].value is not None):
                    line[2].value = None
    book.save(path)
