"""Where a study's tree takes in its tables. A study without any loads none of their code."""

from dataclasses import dataclass
from functools import cached_property, partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from epdpress.inputs.include import FORMS as FORMS
from epdpress.inputs.repository import Repository
from epdpress.model.problems import InputError, Problems
from epdpress.model.standard import Standard
from epdpress.model.study import Study
from epdpress.model.tree import Keyed

if TYPE_CHECKING:
    from epdpress.inputs.tables.references import Tables
    from epdpress.inputs.tables.shapes import Shape


@dataclass
class StudyTables:
    """A study's tables. Each file is opened once, however many members of a range read it."""

    folder: Path
    repository: Repository
    standard: Standard | None

    @cached_property
    def _tables(self) -> "Tables":
        from epdpress.inputs.forms import forms_of
        from epdpress.inputs.tables.headers import Glossary
        from epdpress.inputs.tables.references import Tables

        glossary = forms_of(self.standard).glossary if self.standard else Glossary({})
        return Tables(partial(self.repository.inside, self.folder), glossary, Problems())

    @cached_property
    def _shape(self) -> "Shape":
        from epdpress.inputs.forms import study_shape
        from epdpress.inputs.tables.shapes import shape_of

        return study_shape(self.standard) if self.standard else shape_of(Study)

    @property
    def paths(self) -> dict[str, Path]:
        """The files that were read, by the name that the study gives them."""
        return dict(sorted(self._tables.paths.items())) if "_tables" in vars(self) else {}

    def started(self, problems: Problems, warnings: Problems) -> "Tables":
        self._tables.start(problems, warnings)
        return self._tables

    def put_in(self, tree: Keyed, problems: Problems, warnings: Problems) -> Keyed:
        """The tree with its tables and its forms in their places."""
        workbook = tree.pop(FORMS, "")
        if workbook == "" and not _names_a_table(tree):
            return tree
        tree = self.started(problems, warnings).keys(tree, self._shape)
        if workbook != "" and self.standard:
            from epdpress.inputs.forms import with_forms

            try:
                tree = with_forms(tree, workbook, self.standard, self._tables)
            except InputError as error:
                raise InputError([*problems.found, *error.problems]) from None
        return tree


def _names_a_table(node: Any) -> bool:
    if isinstance(node, dict):
        return any(key.lower() == "table" or _names_a_table(value) for key, value in node.items())
    return isinstance(node, list) and any(map(_names_a_table, node))
