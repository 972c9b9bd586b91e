"""Where a study's tree takes in its tables. A study without any loads none of their code."""

from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Any

from epdpress.inputs.include import FORMS as FORMS
from epdpress.inputs.repository import Repository
from epdpress.model.problems import InputError, Problem, Problems
from epdpress.model.standard import Standard
from epdpress.model.tree import Keyed


@dataclass(frozen=True)
class Tabled:
    tree: Keyed
    paths: dict[str, Path] = field(default_factory=dict)
    warnings: tuple[Problem, ...] = ()


def with_tables(
    tree: Keyed, folder: Path, repository: Repository, standard: Standard | None, problems: Problems
) -> Tabled:
    workbook = tree.pop(FORMS, "")
    if workbook == "" and not _names_a_table(tree):
        return Tabled(tree)

    from epdpress.inputs.forms import forms_of, study_shape, with_forms
    from epdpress.inputs.tables.headers import Glossary
    from epdpress.inputs.tables.references import Tables
    from epdpress.inputs.tables.shapes import shape_of
    from epdpress.model.study import Study

    glossary = forms_of(standard).glossary if standard else Glossary({})
    tables = Tables(partial(repository.inside, folder), glossary, problems)
    tree = tables.keys(tree, study_shape(standard) if standard else shape_of(Study))
    if workbook != "" and standard:
        try:
            tree = with_forms(tree, workbook, standard, tables)
        except InputError as error:
            raise InputError([*problems.found, *error.problems]) from None
    return Tabled(tree, dict(sorted(tables.paths.items())), tuple(dict.fromkeys(tables.warnings.found)))


def _names_a_table(node: Any) -> bool:
    if isinstance(node, dict):
        return any(key.lower() == "table" or _names_a_table(value) for key, value in node.items())
    return isinstance(node, list) and any(map(_names_a_table, node))
