"""The last steps before a document is rendered: withholding, numbering and linking."""

from collections.abc import Callable, Container, Iterator, Mapping
from dataclasses import fields, is_dataclass, replace
from functools import cache
from operator import is_
from typing import Any

from epdpress.model.numbers import Rounded
from epdpress.model.text import Text
from epdpress.report import cells
from epdpress.report.blocks import (
    Block,
    Cover,
    Document,
    Drawing,
    Facts,
    Heading,
    Note,
    Picture,
    Series,
    Span,
    Table,
)

_WITHHELD = Note(
    Text(
        "此处的明细涉及商业秘密，仅见于供核查的版本。",
        "Details here are confidential, and appear only in the verifier's copy.",
    ),
    "withheld",
)
_WORD = Text("保密", "withheld")


@cache
def _parts(kind: type) -> tuple[str, ...] | None:
    """The fields that may hold blocks or spans. None for what is neither."""
    if not is_dataclass(kind) or issubclass(kind, Text):
        return None
    return () if kind is Span else tuple(field.name for field in fields(kind))


def rewrite(node: Any, change: Callable[[Any], Any]) -> Any:
    """Apply `change` to every block and span, innermost first. What does not change is not copied."""
    if isinstance(node, tuple | list):
        items = tuple([rewrite(item, change) for item in node])
        return node if type(node) is tuple and all(map(is_, items, node)) else items
    kind: type = type(node)
    if (names := _parts(kind)) is None:
        return node
    new = {name: part for name in names if (part := rewrite(old := getattr(node, name), change)) is not old}
    return change(replace(node, **new) if new else node)


def headed(document: Document, old: Text, new: Text) -> Document:
    """With another head for a column, in every table that has it."""
    blocks = (
        replace(block, header=tuple(new if head == old else head for head in block.header))
        if isinstance(block, Table) and old in block.header
        else block
        for block in document.blocks
    )
    return replace(document, blocks=tuple(blocks))


def withheld(document: Document) -> Document:
    """Without anything confidential. A note marks each place, so that nothing seems to be absent."""
    blocks: list[Block] = []
    for block in document.blocks:
        if not block.confidential:
            blocks.append(block)
        elif not isinstance(block, Heading) and blocks[-1:] != [_WITHHELD]:
            blocks.append(_WITHHELD)

    def hide(node: Any) -> Any:
        secret = isinstance(node, Span) and node.confidential
        if not secret:
            return node
        # In a chapter with a file for each language, a span may be of one language alone.
        word = (
            Text(node.text.zh and _WORD.zh, node.text.en and _WORD.en)
            if node.text.zh or node.text.en
            else _WORD
        )
        return Span(word, "number" if node.style == "number" else "muted")

    return replace(document, blocks=rewrite(blocks, hide))


def unlicensed(document: Document, trails: Container[str]) -> Document:
    """Without the numbers that link to these trails, however a plugin came to write them."""

    def hide(node: Any) -> Any:
        return (
            cells.LICENSED
            if isinstance(node, Span) and node.link in trails and node.style != "code"
            else node
        )

    return replace(document, blocks=rewrite(document.blocks, hide))


def files_named(document: Document, names: Mapping[str, Text]) -> Document:
    """With what the study calls each file, in place of the name that it has on disk."""

    def name(node: Any) -> Any:
        known = isinstance(node, Span) and node.file and node.text.en in names
        return replace(node, text=names[node.text.en]) if known else node

    return replace(document, blocks=rewrite(document.blocks, name)) if names else document


def charts_rounded(document: Document) -> Document:
    """A bar's length, and a release's copy of the chart, would hold more digits than its label."""

    def cut(node: Any) -> Any:
        if isinstance(node, Series):
            return replace(node, values=tuple(value and Rounded(value) for value in node.values))
        return node

    return replace(document, blocks=rewrite(document.blocks, cut))


def numbered(document: Document) -> Document:
    if not document.numbered:
        return document
    chapters: list[int] = []
    blocks, tables, figures = list[Block](), 0, 0
    for block in document.blocks:
        if isinstance(block, Heading):
            chapters = [*chapters, *[0] * block.level][: block.level]
            chapters[-1] += 1
            block = replace(block, text=".".join(map(str, chapters)) + Text("　", " ") + block.text)
        elif isinstance(block, Table | Facts) and block.caption:
            tables += 1
            block = replace(block, caption=Text(f"表 {tables}　", f"Table {tables}. ") + block.caption)
        elif isinstance(block, Drawing | Picture):
            figures += 1
            block = replace(block, caption=Text(f"图 {figures}　", f"Figure {figures}. ") + block.caption)
        blocks.append(block)
    return replace(document, blocks=tuple(blocks))


def targets(document: Document) -> Iterator[str]:
    yield document.id
    yield from (f"{document.id}#{block.id}" for block in document.blocks if isinstance(block, Heading))


def linked(document: Document, known: Container[str], publish: Callable[[str], str]) -> Document:
    """Drop links to what was withheld, and give each file the name that `publish` finds for it."""

    def link(node: Any) -> Any:
        if isinstance(node, Span) and node.link and node.link not in known:
            node = replace(node, link="")
        if isinstance(node, Span | Picture) and node.file:
            return replace(node, file=publish(node.file))
        if isinstance(node, Cover):
            return replace(
                node, picture=node.picture and publish(node.picture), logo=node.logo and publish(node.logo)
            )
        return node

    return replace(document, blocks=rewrite(document.blocks, link))
