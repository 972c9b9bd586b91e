"""What a renderer relies on in blocks, whether they come from a plugin or from a release's files."""

from collections.abc import Iterator, Mapping
from dataclasses import fields, is_dataclass

from epdpress.model.text import LANGUAGES, Text
from epdpress.publish.escape import mathml
from epdpress.report import blocks, drawing


def need(holds: bool, what: str) -> None:
    if not holds:
        raise ValueError(f"{what} is not allowed")


def _nodes(node: object) -> Iterator[object]:
    if isinstance(node, tuple):
        for item in node:
            yield from _nodes(item)
    elif isinstance(node, blocks.Span):
        yield node
    elif is_dataclass(node) and not isinstance(node, Text):
        yield node
        yield from _nodes(tuple(getattr(node, field.name) for field in fields(node)))


def check_blocks(content: object, files: Mapping[str, object]) -> None:
    """What the types cannot say, and a renderer relies on. Links are looked up when a page is written."""
    for node in _nodes(content):
        if isinstance(node, blocks.Heading):
            need(node.level >= 1, f"the level {node.level}")
        elif isinstance(node, blocks.Picture) or (isinstance(node, blocks.Span) and node.file):
            need(node.file in files, f"the file {node.file!r}")
        elif isinstance(node, blocks.Cover):
            for name in filter(None, (node.picture, node.logo)):
                need(name in files, f"the file {name!r}")
        elif isinstance(node, blocks.Drawing):
            drawing.check(node)
        elif isinstance(node, blocks.Formula):
            mathml(node.latex)
        if isinstance(node, blocks.Span) and node.style == "math":
            for latex in {node.text[lang] for lang in LANGUAGES}:
                mathml(latex)
