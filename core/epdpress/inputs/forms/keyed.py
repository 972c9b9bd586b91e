"""Sheets that say themselves where their cells go: each heading ends with its key in square brackets."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any

from epdpress.inputs.forms.layout import route_of
from epdpress.inputs.tables.grid import Row, Sheet
from epdpress.inputs.tables.headers import Glossary, label_of
from epdpress.inputs.tables.plan import Plan, Target
from epdpress.inputs.tables.shapes import Route, Shape
from epdpress.inputs.tables.words import heading_word, squeeze
from epdpress.model.problems import Position, refusal, unknown
from epdpress.model.text import LANGUAGES, Text, fold
from epdpress.model.tree import Items, Keyed, items, scalar

KEY, NONE = Text("键", "Key"), Text("无", "none")
# The key of a heading over items from the top of a study.
TOP = "study"
_HEADING = re.compile(r"\d{1,2}\.\s.*?\s\[(.+)\]", re.DOTALL)


@dataclass(frozen=True)
class Part:
    """What is read in one go: a whole sheet of the standard's, or one section of a keyed sheet."""

    sheet: Sheet
    plan: Plan
    # What the section gives beside its rows or items: evidence for items, or a list that is empty.
    lists: list[tuple[Route, Items]] = field(default_factory=list)


def is_word(text: str, word: Text) -> bool:
    return any(squeeze(text) == squeeze(word[lang]) for lang in LANGUAGES)


def lead(row: Row) -> str:
    """What its first cell holds, which need not be in column A."""
    return row.text(min(row.cells))


def is_keyed(sheet: Sheet) -> bool:
    return any(map(_key_of, sheet.rows))


def parts_of(sheet: Sheet, tree: Keyed, shape: Shape, glossary: Glossary) -> Iterator[Part]:
    starts = [index for index, row in enumerate(sheet.rows) if _key_of(row)]
    for start, end in zip(starts, [*starts[1:], len(sheet.rows)], strict=True):
        heading, rows = sheet.rows[start], sheet.rows[0 if start == starts[0] else start : end]
        key, word = _key_of(heading), heading_word(lead(heading))
        route = () if key == TOP else _route(key, tree, shape, sheet.at(heading))
        found = shape.follow(tuple(0 if step == "*" else step for step in route))
        if found.row:
            nothing = [row for row in rows if len(row.cells) == 1 and is_word(lead(row), NONE)]
            plan = Plan(glossary, headings={word: Target(route, found.row)}, shape=shape, fixed=True)
            empty = [(route, items((), sheet.at(row))) for row in nothing if "*" not in route]
            yield Part(replace(sheet, rows=[row for row in rows if row not in nothing]), plan, empty)
        else:
            plan = Plan(glossary, headings={word: None}, fixed=True, shape=Shape("record"))
            yield _items(replace(sheet, rows=rows), heading, route, shape, plan)


def _key_of(row: Row) -> str:
    match = _HEADING.fullmatch(lead(row)[:500]) if len(row.cells) == 1 else None
    return match[1] if match else ""


def _route(key: str, node: Any, shape: Shape, at: Position) -> Route:
    """An entry of a list goes by its id, so that the study's entries can be put in another order."""
    if ".*." in key:
        return route_of(key, shape, at)[0]
    route: list[str | int] = []
    while key:
        step: str | int
        if shape.row and "id" in shape.row.fields:
            entries = node if isinstance(node, list) else [node]
            ids = [str(entry.get("id", "")) if isinstance(entry, Keyed) else "" for entry in entries]
            fitting = [name for name in ids if name and f"{key}.".startswith(f"{name}.")]
            if not fitting:
                raise unknown(at, Text("单元过程", "unit process"), key.partition(".")[0], filter(None, ids))
            name = max(fitting, key=len)
            step, key, node = ids.index(name), key[len(name) + 1 :], entries[ids.index(name)]
        else:
            step, _, key = key.partition(".")
            node = node.get(step) if isinstance(node, Keyed) else None
        if (inner := shape.child(step)) is None:
            raise unknown(at, Text("键", "key"), str(step), shape.fields)
        route.append(step)
        shape = inner
    return tuple(route)


def _items(sheet: Sheet, heading: Row, route: Route, shape: Shape, plan: Plan) -> Part:
    """The columns of keys and of evidence are taken out here, and the rest is read as any items are."""
    header, *lines = [row for row in sheet.rows if row.number > heading.number] or [heading]
    labels, keys, proof = (
        next((column for column in header.cells if is_word(header.text(column), word)), 0)
        for word in (label_of("@item"), KEY, label_of("evidence"))
    )
    if not (labels and keys):
        raise refusal(
            sheet.at(header),
            Text("此表头缺少“{key}”列", "this header lacks the column '{key}'"),
            Text("请从新生成的表格中复制", "copy it from fresh forms"),
            key=KEY if labels else label_of("@item"),
        )
    routes: dict[str, Route] = {}
    evidence: list[tuple[Route, Items]] = []
    for row in (row for row in lines if keys in row.cells):
        at, label = sheet.at(row, keys), squeeze(row.text(labels))
        own = (*route, *route_of(row.text(keys), shape.follow(route), at)[0])
        if routes.setdefault(label, own) != own or not label:
            what = Text("此行没有自己的名称", "this line has no label of its own")
            raise refusal(sheet.at(row), what, Text("请给它一个名称", "give it one"))
        names = (name.strip() for name in re.split("[\n;；、]", row.text(proof)))
        if files := [scalar(name, sheet.at(row, proof)) for name in names if fold(name).strip("-/—")]:
            evidence.append((_evidence_of(own, shape), items(files, files[0].at)))
    rest = [
        replace(row, cells={c: x for c, x in row.cells.items() if c not in (keys, proof)}) for row in lines
    ]
    bare = replace(header, cells={c: x for c, x in header.cells.items() if c not in (keys, proof)})
    rows = [*(row for row in sheet.rows if row.number <= heading.number), bare, *(r for r in rest if r.cells)]
    return Part(replace(sheet, rows=rows), replace(plan, items=routes), evidence)


def _evidence_of(route: Route, shape: Shape) -> Route:
    """That of the nearest record which takes any, and at last the study's."""
    holders = (route[:length] for length in reversed(range(len(route))))
    return next((*holder, "evidence") for holder in holders if "evidence" in shape.follow(holder).fields)
