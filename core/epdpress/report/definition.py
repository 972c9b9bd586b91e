"""A standard as data."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, ClassVar

from epdpress.model.problems import unknown
from epdpress.model.text import Text
from epdpress.report import blocks, cells, columns, labels, outline, sections
from epdpress.report.blocks import Block, Document, Heading, Section
from epdpress.rules.assessment import Assessment
from epdpress.rules.functions import FUNCTIONS
from epdpress.rules.package import Package, R
from epdpress.rules.routes import Phrase, Route, mistake
from epdpress.rules.scope import Scope


@dataclass(frozen=True)
class _Plan:
    """A document's outline, once all changes to it are made."""

    entries: tuple[outline.Entry, ...]
    # The outline and those that it is made from, the earliest first.
    steps: tuple[outline.Outline, ...]


class Definition(Package[R]):
    """A plugin's YAML files: standard.yaml, limits.yaml, figures.yaml, documents.yaml and messages.yaml.

    `Definition(__name__)` reads those beside the module. `rules` is a subclass of `Rulebook` where
    limits.yaml has tables of its own. `kit` is a definition whose sections, outlines, formulas, values and
    messages may be used. `names` are further functions or values for routes.
    """

    shared: ClassVar[Mapping[str, Any]] = FUNCTIONS | {
        "sections": sections,
        "blocks": blocks,
        "cells": cells,
        "labels": labels,
    }

    @cached_property
    def _documents(self) -> outline.Documents:
        return self._read(outline.Documents, "documents.yaml")

    def _own_values(self) -> dict[str, Route]:
        return super()._own_values() | self._read(outline.Values, "documents.yaml").values

    @cached_property
    def _library(self) -> outline.Library:
        return outline.extended(
            self.kit._library if isinstance(self.kit, Definition) else {}, self._documents
        )

    @cached_property
    def _plans(self) -> dict[str, _Plan]:
        plans = dict(self.kit._plans) if isinstance(self.kit, Definition) else {}
        for name, own in self._documents.documents.items():
            if own.from_ and own.from_ not in plans:
                raise mistake(unknown(own.at("from"), Text("文档", "document"), own.from_, plans))
            base = plans[own.from_] if own.from_ else _Plan((), ())
            plans[name] = _Plan(outline.patched(own.outline or base.entries, own), (*base.steps, own))
            outline.check_names(plans[name].entries, outline.replaced(self._library, own.replace))
        return plans

    def text_of(self, value: Any) -> Text:
        return columns.text_of(value)

    def heading(self, name: str, level: int = 2) -> Heading:
        """For Python that writes a section itself: the message `heading-<name>`, anchored at `name`."""
        return Heading(name, self.say(f"heading-{name}"), level)

    def _scope(self, assessment: Assessment, names: Mapping[str, Any]) -> Scope:
        checks = {check.id: check for check in assessment.checks}
        known = {"results": assessment.results, "figures": assessment.figures, "checks": checks}
        return self.scope(assessment.inputs, **{"assessment": assessment, **known, **names})

    def pieces(self, assessment: Assessment, document: str, /, **names: Any) -> dict[str, list[Block]]:
        """A document's sections by name, in its order, each with its heading or empty."""
        plan, library = self._plans[document], self._library
        scope = self._scope(assessment, names)
        for step in plan.steps:
            library = outline.replaced(library, step.replace)
            scope = self._scope(assessment, scope.given(step.with_).names) if step.with_ else scope
        return dict(outline.pieces(scope, plan.entries, library))

    def documents(self, assessment: Assessment, **names: Any) -> list[Document | Section]:
        """For `epdpress_documents`: the documents that apply, and any additions. `names` are for routes."""
        scope, found = self._scope(assessment, names), list[Document | Section]()
        for name, own in self._documents.documents.items():
            if scope.holds(own.when):
                titles = (step.title for step in reversed(self._plans[name].steps) if step.title)
                title = scope.words(next(titles, Phrase(name, own.at())))
                content = tuple(
                    block for piece in self.pieces(assessment, name, **names).values() for block in piece
                )
                found.append(
                    Document(name, title, content, numbered=own.numbered, confidential=own.confidential)
                )
        for addition in self._documents.additions:
            outline.check_names(addition.outline, self._library)
            pieces = outline.pieces(scope, addition.outline, self._library, int(addition.level.value))
            if content := tuple(block for _, piece in pieces for block in piece):
                found.append(Section(content, document=addition.document, after=addition.after))
        return found
