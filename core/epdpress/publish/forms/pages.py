"""Which sheets a standard's workbook has: its own, the general ones, and those for all its other keys."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from epdpress.inputs.decode import read_text
from epdpress.inputs.forms.layout import Item, Page, Section, general_pages, route_of, routes_of
from epdpress.inputs.tables.shapes import Route, Shape
from epdpress.model.process import Row, Sourced
from epdpress.model.text import Text
from epdpress.model.tree import Keyed
from epdpress.publish.forms.grids import tab_name
from epdpress.publish.forms.labels import Labels
from epdpress.publish.forms.trees import listed, node_at, split

_OTHER = Text("其他数据和说明", "Other data and statements")
_IN_YAML = re.compile(r"[{}\[\]`]|\w: |\b[a-z]+_[a-z]+\b")
_PAIRS = Text(
    "写成“名称: 数值”，用分号隔开，数值带单位", "As name: value, with units, and semicolons between"
)


@dataclass(frozen=True)
class Pages:
    labels: Labels
    shape: Shape
    # The starter, less the keys that no workbook holds.
    starter: Keyed

    @cached_property
    def modelled(self) -> bool:
        """Whether the plant's own rows stand under `processes`, rather than under the standard's key."""
        return any(process.get("inputs") for process in listed(self.starter.get("processes")))

    @cached_property
    def fixed(self) -> list[Page]:
        """Those that forms.yaml files lay out."""
        own = self.labels.forms.sheets
        given = routes_of(own, self.shape)
        general = (self._less(page, given) for page in general_pages(self.labels.forms))
        kept = [page for page in general if page.sections]
        # The standard's own tables lead, where the plant's figures go into them.
        optional = all(page.use == "optional" for page in own)
        return [*kept, *own] if optional else [*own, *kept]

    def _less(self, page: Page, given: set[Route]) -> Page:
        processes = listed(self.starter.get("processes"))
        if any("*" in str(section.key) for section in page.sections):
            needed = ("processes",) not in given and any("impacts" not in one for one in processes)
            blank = (section.model_copy(update={"rows": ()}) for section in page.sections)
            sections = (
                () if not needed else tuple(map(self._staged, page.sections) if self.modelled else blank)
            )
            return page.model_copy(update={"sections": sections})

        def asked(item: Item) -> bool:
            route = route_of(str(item.key), self.shape, None)[0]
            own_choice = route[0] in ("functional_unit", "methods")
            return route not in given and (route[0] in self.starter or not own_choice)

        less = (s.model_copy(update={"items": tuple(filter(asked, s.items))}) for s in page.sections)
        return page.model_copy(update={"sections": tuple(s for s in less if s.items or s.key)})

    def _staged(self, section: Section) -> Section:
        """The printed process is in the stage that the starter's plant is in."""
        stage = next(one.get("stage") for one in listed(self.starter["processes"]) if one.get("inputs"))
        rows = tuple(
            row | {"stage": Text.of(stage)} if stage and "id" in row else row for row in section.rows
        )
        return section.model_copy(update={"rows": rows})

    @cached_property
    def keyed(self) -> list[Page]:
        """An item's section has the key of its record here, and the item its own key from there."""
        more = [route_of(key, self.shape, self.labels.forms.at("more"))[0] for key in self.labels.forms.more]
        given = {_bare(route) for route in routes_of(self.fixed, self.shape)}
        general = {route[0] for route in routes_of(general_pages(self.labels.forms), self.shape)}
        own = [*(key for key in self.starter if key not in general), *self.labels.standard.schemas]
        own = [key for key in self.shape.fields if key in own]
        rest = [s for key in own for s in self._sections((key,), given | set(more), whole=False)]
        pages: list[Page] = []
        parts = [
            (self._title(route), list(self._sections(route, given, whole=True)), route) for route in more
        ]
        for title, sections, _ in ((_OTHER[self.labels.lang], rest, ()), *parts):
            taken = [page.name[self.labels.lang] for page in (*self.fixed, *pages)]
            if sections:
                name = Text.of(tab_name(title.rpartition(" · ")[2], taken))
                pages.append(Page(name=name, title=Text.of(title), sections=tuple(sections)))
        return pages

    def _sections(self, route: Route, given: set[Route], whole: bool) -> Iterator[Section]:
        """`whole` takes every key of the schema; else a list or a demanding part needs the starter's lead."""
        shape = self.shape.follow(route)
        if shape.row:
            yield from self._lists(route, shape.row, given)
            return
        inner = list(self._children(route, given, whole)) if _holds_keys(shape) else []
        items = [item for child in inner for item in self._items(child, len(route), given, whole)]
        labels = [item.label for item in items]
        for n, item in enumerate(items):
            if labels.index(item.label) < n:
                items[n] = item.model_copy(update={"label": item.label + f" ({item.key})"})
        if items:
            yield Section(title=Text.of(self._title(route)), key=_dotted(route), items=tuple(items))
        while inner:
            child = inner.pop(0)
            if self.shape.follow(child).row or self._stands_apart(child):
                yield from self._sections(child, given, whole)
            elif _holds_keys(self.shape.follow(child)):
                inner[:0] = self._children(child, given, whole)

    def _children(self, route: Route, given: set[Route], whole: bool) -> Iterator[Route]:
        shape, node = self.shape.follow(route), node_at(self.starter, route)
        typed = list(node) if isinstance(node, dict) else []
        if shape.kind == "mapping" and not typed:
            typed = list(self.labels.entries(str(route[-1])))
        in_a_mapping = len(route) > 1 and self.shape.follow(route[:-1]).kind == "mapping"
        for key in dict.fromkeys((*typed, *shape.fields)):
            child = shape.child(key)
            if child is None or (*route, key) in given or _changes_others(child):
                continue
            demanding = child.row or child.required or child.kind == "mapping"
            sideline = key in Sourced.model_fields and key not in ("source", "evidence")
            if key in typed or not (sideline or ((demanding or in_a_mapping) and not whole)):
                yield (*route, key)

    def _stands_apart(self, route: Route) -> bool:
        """A part of the standard's key has a section; what lies deeper shares it, unless it has lists."""
        shape = self.shape.follow(route)
        return (
            _holds_keys(shape)
            and (len(route) == 2 or any(map(_has_lists, shape.fields.values())))
            and not (len(route) > 2 and self.shape.follow(route[:-1]).kind == "mapping")
        )

    def _items(self, route: Route, depth: int, given: set[Route], whole: bool) -> Iterator[Item]:
        shape = self.shape.follow(route)
        if shape.row or self._stands_apart(route):
            return
        if _holds_keys(shape):
            for child in self._children(route, given, whole):
                yield from self._items(child, depth, given, whole)
            return
        node, examples = node_at(self.starter, route), shape.schema.get("examples") or [""]
        unit = split(node if isinstance(node, str) and node else examples[0])[1] if shape.measured else ""
        hint = self._hint(route) or (_PAIRS[self.labels.lang] if shape.kind == "mapping" else "")
        label = self._title(route, depth)
        yield Item(
            label=Text.of(label),
            key=_dotted(route[depth:]),
            unit=Text.of(unit),
            hint=Text.of("" if hint in label else hint),
        )

    def _lists(self, route: Route, row: Shape, given: set[Route]) -> Iterator[Section]:
        if any(other[: len(route)] == route for other in given):
            return
        lists = {
            key: x.row for key, x in row.fields.items() if x.row and "id" in row.fields and _is_row(x.row)
        }
        columns = _columns(row)
        if len(columns) > 1:
            title, hint = Text.of(self._title(route)), Text.of(self._hint(route))
            yield Section(title=title, key=_dotted(route), columns=columns, hint=hint or None)
            for key, inner in lists.items():
                title = Text.of(f"{self._title(route)} · {self.labels.word(key)}")
                yield Section(
                    title=title, key=f"{_dotted(route)}.*.{key}", columns=(*_columns(inner), "process")
                )

    def _title(self, route: Route, depth: int = 1) -> str:
        own = route[0] in self.labels.standard.schemas
        alone = _OTHER[self.labels.lang] if own else self.labels.word(str(route[0]))
        return self.labels.title(self.shape, route, depth) or alone

    def _hint(self, route: Route) -> str:
        """That of forms.yaml, else what the starter says beside the key, unless it speaks of YAML."""
        if (own := self.labels.forms.columns.get(str(route[-1]))) and own.hint:
            return own.hint[self.labels.lang]
        holder = node_at(self.starter, route[:-1])
        at = holder.key_at.get(str(route[-1])) if isinstance(holder, Keyed) else None
        if not (at and at.path) or at.cell or (holder.braces and route[-1] != next(iter(holder))):
            return ""
        comment = read_text(at.path, at.file).splitlines()[at.line - 1].partition("  # ")[2].strip()
        return "" if _IN_YAML.search(comment) else comment[:1].upper() + comment[1:]


def _columns(row: Shape) -> tuple[str, ...]:
    """Of a row of an inventory, the general keys are added later, as far as they are needed."""
    if _is_row(row):
        return (
            "name",
            "unit",
            "amount",
            *(key for key in row.required if key not in ("name", "amount")),
            "source",
        )
    plain = (key for key, x in row.fields.items() if not (x.row or _holds_keys(x)))
    own = [key for key in plain if key in row.required or key == "source" or key not in _sourced(row)]
    return tuple(sorted(own, key=lambda key: (key not in ("id", "name"), key == "source")))


def _sourced(row: Shape) -> Any:
    return Sourced.model_fields if row.record and issubclass(row.record, Sourced) else ()


def _is_row(row: Shape) -> bool:
    return bool(row.record and issubclass(row.record, Row))


def _holds_keys(shape: Shape) -> bool:
    return bool(shape.record or (shape.kind == "mapping" and shape.inner and not shape.inner.measured))


def _has_lists(shape: Shape) -> bool:
    return bool(shape.row) or any(map(_has_lists, shape.fields.values()))


def _changes_others(shape: Shape) -> bool:
    record = (shape.row or shape).record
    return bool(record and record.names_targets)


def _bare(route: Route) -> Route:
    return tuple(step for step in route if not isinstance(step, int))


def _dotted(route: Route) -> str:
    return ".".join(map(str, route))
