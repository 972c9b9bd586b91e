"""A study's hooks, called on each of its layers from the bottom up. What they give adds up."""

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from typing import TYPE_CHECKING, Any, Self, TypeVar

from epdpress.host.plugins import Host, failure
from epdpress.model.layers import cited
from epdpress.model.problems import Problem
from epdpress.model.results import Results
from epdpress.model.standard import Inputs, Standard
from epdpress.model.text import Text
from epdpress.report import cells
from epdpress.report.blocks import Block, Content, Cover, Document, Heading, Note, Section, Signatures, Table
from epdpress.report.sections.averaging import ANCHOR, with_heading
from epdpress.rules.assessment import Assessment, Model
from epdpress.rules.checks import Check
from epdpress.rules.figures import Figure

if TYPE_CHECKING:
    from epdpress.report.declaration import Epd
    from epdpress.rules.updates import Comparison, Update

C = TypeVar("C", Check, Figure, "Update")
_INHERITED = Text(
    "本文件中未注明出处的条款号，均指{standard}的条款。",
    "In this document, a clause that names no standard is one of {standard}.",
)


class _Clause(str):
    """It keeps its layer, since the others must cite it by that layer's name."""

    layer: Standard
    number: str

    def read_by(self, reader: str) -> Self:
        clause = type(self)(self.number if reader == self.layer.id else cited(self.layer, self.number))
        vars(clause).update(vars(self))
        return clause


def _cited(item: C, layer: Standard, inputs: Inputs) -> C:
    if not (inputs.standard.stack and item.clause):
        return item
    clause = _Clause()
    clause.layer, clause.number = layer, getattr(item.clause, "number", item.clause)
    return replace(item, clause=clause.read_by(inputs.standard.id))


def _for(layer: Standard, items: Iterable[C]) -> dict[str, C]:
    return {
        item.id: replace(item, clause=item.clause.read_by(layer.id))
        if isinstance(item.clause, _Clause)
        else item
        for item in items
    }


def _seen_by(layer: Standard, assessment: Assessment) -> Assessment:
    if not assessment.inputs.standard.stack:
        return assessment
    return replace(
        assessment,
        inputs=assessment.inputs.seen_by(layer),
        loaded=assessment.loaded and assessment.loaded.seen_by(layer),
        figures=_for(layer, assessment.figures.values()),
        checks=tuple(_for(layer, assessment.checks).values()),
    )


def _fault(layer: Standard, inputs: Inputs, what: str) -> Exception:
    return failure(layer.id, ValueError(what), inputs.at("standard"))


def _may_give(layer: Standard, name: str, inputs: Inputs) -> None:
    if name not in layer.overrides:
        what = f"'{name}' is given already; give yours another id, or list it in `overrides`"
        raise _fault(layer, inputs, what)


def _add(below: dict[str, Any], own: list[Any], kind: str, layer: Standard, inputs: Inputs) -> None:
    """An override keeps the place of what it replaces."""
    if len({item.id for item in own}) < len(own):
        raise _fault(layer, inputs, f"{kind} need their own ids, not {[item.id for item in own]}")
    for item in own:
        if item.id in below:
            _may_give(layer, f"{kind}.{item.id}", inputs)
        below[item.id] = item


def model_of(inputs: Inputs, host: Host) -> Model:
    """Figures add up. The processes come from one layer."""
    system, figures = Model(), dict[str, Figure]()
    for layer in inputs.standard.layers:
        below = replace(system, figures=tuple(_for(layer, figures.values()).values()))
        seen, at = inputs.seen_by(layer), inputs.at("standard")
        own: Model = host.ask(layer, "epdpress_model", at, inputs=seen, model=below) or Model()
        # A layer that changes the model from below may pass its figures on.
        passed_on = set(map(id, below.figures))
        new = [_cited(figure, layer, inputs) for figure in own.figures if id(figure) not in passed_on]
        _add(figures, new, "figures", layer, inputs)
        if (built := replace(own, figures=())) not in (Model(), system):
            if layer.add_on:
                raise _fault(layer, inputs, "an add-on's model can hold only figures")
            if system != Model():
                _may_give(layer, "model", inputs)
            system = built
    return replace(system, figures=tuple(figures.values()))


def assess(
    inputs: Inputs, model: Model, results: Results, host: Host, settled: bool = False
) -> tuple[dict[str, Figure], tuple[Check, ...], list[Problem]]:
    """With `settled`, the model's figures stand, though a layer works them out again."""
    figures, checks, warnings = {figure.id: figure for figure in model.figures}, dict[str, Check](), []
    for layer in inputs.standard.layers:
        found = host.ask(
            layer,
            "epdpress_assess",
            inputs.at("standard"),
            inputs=inputs.seen_by(layer),
            model=replace(model, figures=tuple(_for(layer, model.figures).values())),
            results=results,
            figures=_for(layer, figures.values()),
            checks=_for(layer, checks.values()),
        )
        if not all(isinstance(item, Figure | Check | Problem) for item in found or ()):
            raise _fault(layer, inputs, "epdpress_assess gives Figure, Check and Problem only")
        own = [_cited(item, layer, inputs) for item in found or () if not isinstance(item, Problem)]
        new = [item for item in own if isinstance(item, Figure) and not (settled and item.id in figures)]
        _add(figures, new, "figures", layer, inputs)
        _add(checks, [item for item in own if isinstance(item, Check)], "checks", layer, inputs)
        warnings += [item for item in found or () if isinstance(item, Problem)]
        if not all(math.isfinite(figure.value) for figure in figures.values()):
            raise _fault(layer, inputs, "figures need finite values")
    return figures, tuple(checks.values()), warnings


def documents(assessment: Assessment, host: Host) -> tuple[Document, ...]:
    inputs, at, found = assessment.inputs, assessment.inputs.at("standard"), dict[str, Document]()
    for layer in inputs.standard.layers:
        seen = _seen_by(layer, assessment)
        own = list(host.ask(layer, "epdpress_documents", at, assessment=seen, documents=dict(found)) or ())
        if not all(isinstance(item, Document | Section) for item in own):
            raise _fault(layer, inputs, "epdpress_documents gives Document and Section only")
        whole = [item for item in own if isinstance(item, Document)]
        if not layer.add_on and layer.id != inputs.standard.id:
            whole = [_inherited(document, layer) for document in whole]
        _add(found, whole, "documents", layer, inputs)
        for section in (item for item in own if isinstance(item, Section)):
            try:
                found |= _with(section, found)
            except ValueError as error:
                raise failure(layer.id, error, at) from error
    # No document may pass an average off as one product's results.
    for name, document in found.items() if assessment.averaging else ():
        if not any(isinstance(block, Heading) and block.id == ANCHOR for block in document.blocks):
            found[name] = _with(Section(tuple(with_heading(assessment)), document=name), found)[name]
    return tuple(found.values())


def _inherited(document: Document, layer: Standard) -> Document:
    start = sum(isinstance(block, Cover) for block in document.blocks[:1])
    note = Note(_INHERITED.format(standard=layer.title))
    return replace(document, blocks=(*document.blocks[:start], note, *document.blocks[start:]))


def _with(section: Section, found: Mapping[str, Document]) -> dict[str, Document]:
    document = found.get(section.document or next(iter(found), ""))
    if document is None:
        raise ValueError(f"a section is for the document '{section.document}', but there are {list(found)}")
    headings = {
        block.id: (n, block.level) for n, block in enumerate(document.blocks) if isinstance(block, Heading)
    }
    if taken := [block.id for block in section.blocks if isinstance(block, Heading) and block.id in headings]:
        raise ValueError(f"'{document.id}' has a heading '{taken[0]}' already")
    end = len(document.blocks) - sum(isinstance(block, Signatures) for block in document.blocks[-1:])
    if section.after:
        if section.after not in headings:
            raise ValueError(f"'{document.id}' has no heading '{section.after}', only {list(headings)}")
        start, level = headings[section.after]
        end = next((n for n, other in headings.values() if n > start and other <= level), end)
    blocks = (*document.blocks[:end], *map(_cited_by_name, section.blocks), *document.blocks[end:])
    return {document.id: replace(document, blocks=blocks)}


def _cited_by_name(block: Block) -> Block:
    """In another layer's document, a bare clause would be taken for that layer's."""

    def cell(content: Content) -> Content:
        clause = content.en if isinstance(content, Text) else None
        return cells.clause(clause.read_by("")) if isinstance(clause, _Clause) else content

    return (
        replace(block, rows=tuple(tuple(map(cell, row)) for row in block.rows))
        if isinstance(block, Table)
        else block
    )


def epd(assessment: Assessment, host: Host) -> "Epd | None":
    inputs, found = assessment.inputs, None
    for layer in inputs.standard.layers:
        seen = _seen_by(layer, assessment)
        if own := host.ask(layer, "epdpress_epd", inputs.at("standard"), assessment=seen, epd=found):
            if found:
                _may_give(layer, "epd", inputs)
            found = own
    return found


def updates(comparison: "Comparison", host: Host) -> "Iterator[Update]":
    from epdpress.rules.updates import Update

    inputs, before = comparison.after.inputs, comparison.before
    for layer in inputs.standard.layers:
        # The earlier state may lack the layer. If it lacks the study's standard, the plugin is asked as ever.
        known = before and (
            not inputs.standard.stack or layer.id in [x.id for x in before.inputs.standard.layers]
        )
        seen = replace(
            comparison,
            before=_seen_by(layer, before) if before and known else None,
            after=_seen_by(layer, comparison.after),
        )
        for update in host.ask(layer, "epdpress_updates", inputs.at("standard"), comparison=seen) or ():
            if not isinstance(update, Update):
                raise _fault(layer, inputs, "epdpress_updates gives Update only")
            yield _cited(update, layer, inputs)
