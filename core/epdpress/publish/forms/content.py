"""What stands in each section of a standard's forms: printed lines to fill in, or the starter's figures."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from epdpress.inputs.forms.empty_cells import REQUIRED
from epdpress.inputs.forms.keyed import KEY, NONE
from epdpress.inputs.forms.layout import Item, Page, Section, general_forms, route_of, target_of
from epdpress.inputs.tables.headers import label_of
from epdpress.inputs.tables.shapes import Route, Shape
from epdpress.inputs.tables.words import NOT_APPLICABLE
from epdpress.library.compartments import compartment_id
from epdpress.model.process import Exchange
from epdpress.model.quantity import Quantity
from epdpress.model.text import LANGUAGES, Lang, Text, fold
from epdpress.publish.forms.grids import Field, Grid, Tab
from epdpress.publish.forms.labels import Labels
from epdpress.publish.forms.pages import Pages
from epdpress.publish.forms.trees import Value, flat, in_a_cell, listed, node_at, split

_SPARE_ROWS, _OPEN_ROWS = 2, 4
_ROLES = ("unit", "process")
_HOW = Text(
    "请在黄色单元格中填写数据时段内的总量，单位可以改。可插入行；"
    "用不到的行请删除，或在数量处写“{word}”。空白不等于 0。",
    "Fill in the yellow cells with the period's totals; a unit may be changed. Insert rows as needed. "
    "Delete a row that you do not need, or write '{word}' for its amount. An empty cell is not zero.",
).format(word=NOT_APPLICABLE)
_HOW_KEYED = Text(
    "请填写适用的黄色单元格；留空而标准有要求的，报告中记为缺失。某张清单确实没有内容的，在其第一格写“{word}”。"
    "方括号中的键和“{key}”列供程序使用，请勿修改。",
    "Fill in the yellow cells that apply; what the standard asks for and stays empty is reported as missing. "
    "Where a list truly has no rows, write '{word}' in its first cell. Leave the keys as they are.",
).format(word=NONE, key=KEY)
_USE = {
    "required": Text.of(""),
    "optional": Text("本表可整张留空。", " This sheet may be left blank."),
    "one-of": Text("同类各表中只填写一张。", " Fill in only one of these sheets."),
}
_EXAMPLE = Text("表中数值仅为示例。", " The figures here are illustrative.")


@dataclass(frozen=True)
class Filler:
    pages: Pages
    # Whether the starter's figures are filled in. Either way, there is a column for each of its keys.
    example: bool

    @property
    def labels(self) -> Labels:
        return self.pages.labels

    @property
    def lang(self) -> Lang:
        return self.labels.lang

    def tabs(self) -> Iterator[Tab]:
        start, end = self.labels.standard.title + Text("。", ". "), _EXAMPLE if self.example else ""
        for keyed, pages in ((False, self.pages.fixed), (True, self.pages.keyed)):
            for page in pages:
                note = start + (_HOW_KEYED if keyed else _HOW + _USE[page.use]) + end
                tree = self.pages.starter if page.use != "one-of" or page is self._chosen else None
                grids = [
                    self._items(section, tree, keyed)
                    if section.items
                    else self._rows(section, page, tree, keyed)
                    for section in page.sections
                ]
                yield Tab(page.name[self.lang], page.title[self.lang], note[self.lang], grids)

    @cached_property
    def _chosen(self) -> Page:
        """The sheet whose printed values are the starter's."""

        def agreement(page: Page) -> int:
            items = (item for section in page.sections for item in section.items if item.key and item.value)
            found = ((Text.of(i.value).en, *route_of(str(i.key), self.pages.shape, None)) for i in items)
            tree = self.pages.starter
            return sum(
                1 if _same(value, node_at(tree, route), shape) else -9 for value, route, shape in found
            )

        return max((page for page in self.pages.fixed if page.use == "one-of"), key=agreement)

    def _is_required(self, route: Route) -> bool:
        shape, forms = self.pages.shape, self.labels.forms
        keys = (*forms.required, *(["processes.*.products"] if self.pages.modelled else []))
        if route in (route_of(key, shape, forms.at("required"))[0] for key in keys):
            return True
        within = (step in shape.follow(route[:n]).required or step == 0 for n, step in enumerate(route) if n)
        return (
            "*" not in route and len(route) > 1 and route[0] in self.labels.standard.schemas and all(within)
        )

    def _items(self, section: Section, tree: Any, keyed: bool) -> Grid:
        header = [label_of(key)[self.lang] for key in ("@item", "@unit", "@value", "@ignore")]
        rows = [self._item(item, f"{section.key}." if keyed else "", tree) for item in section.items]
        # `check` names what is missing by its key. After #, the column is not read.
        general = any(section.title == own.title for own in general_forms().sheets[0].sections)
        if keyed or (general and all(item.key for item in section.items)):
            header.insert(3, KEY[self.lang] if keyed else f"# {KEY[self.lang]}")
            for row, item in zip(rows, section.items, strict=True):
                row.insert(3, Field(str(item.key), "hint"))
        hint = section.hint[self.lang] if section.hint else ""
        return Grid(self._title(section, keyed), header, rows, hint, items=True)

    def _item(self, item: Item, prefix: str, tree: Any) -> list[Field]:
        value: Value
        value, unit, hint = (x[self.lang] if x else "" for x in (item.value, item.unit, item.hint))
        route, shape = route_of(prefix + item.key, self.pages.shape, item.at()) if item.key else ((), None)
        node = node_at(tree, route) if route else None
        # The choice of a method is no made-up figure.
        if shape and node not in (None, "") and (self.example or route == ("methods",)):
            typed = self._in_a_cell(node, shape)
            value, unit = split(typed) if shape.measured else (typed, unit)
        if route and self._is_required(route) and not (self.example and value == ""):
            hint = REQUIRED[self.lang] + hint
        measured = shape is not None and shape.measured
        cell = Field(value, "number" if measured else "text", self.labels.options(self.pages.shape, route))
        beside = Field(unit, "text" if measured else "label")
        return [Field(item.label[self.lang]), beside, cell, Field(hint.strip(), "hint")]

    def _in_a_cell(self, node: Any, shape: Shape) -> str:
        """Of a text in two languages, the workbook's."""
        if shape.kind == "words" and isinstance(node, dict):
            return str(node.get(self.lang) or next(iter(node.values())))
        if shape.kind == "list" and shape.inner:
            return in_a_cell([self._in_a_cell(entry, shape.inner) for entry in listed(node)], shape)
        return in_a_cell(node, shape)

    def _title(self, section: Section, keyed: bool) -> str:
        return section.title[self.lang] + (f" [{section.key}]" if keyed else "")

    def _rows(self, section: Section, page: Page, tree: Any, keyed: bool) -> Grid:
        target = target_of(section, self.pages.shape)
        assert target
        printed = [{key: value[self.lang] for key, value in row.items()} for row in section.rows]
        examples = list(self._examples(section, page, target.route, target.row)) if tree is not None else []
        rows = examples if self.example and tree is not None else printed
        used = [key for row in (*printed, *examples) for key in row if key != "illustrative" or self.example]
        keys = list(dict.fromkeys([*section.columns, *self._lacking(section, target.row), *used]))
        stems = [key.partition(".")[0] for key in keys]
        keys.sort(key=lambda key: stems.index(key.partition(".")[0]))
        routes = {k: () if k in _ROLES else route_of(k, target.row, section.at("columns"))[0] for k in keys}
        blank = {
            key: Field(
                "",
                "number" if target.row.follow(route).measured else "text",
                self.labels.options(target.row, route),
            )
            for key, route in routes.items()
        }
        if self.example and keyed and node_at(tree, target.route) == []:
            rows = [{keys[0]: NONE[self.lang]}]
        lines = []
        for row in [*rows, *[{}] * (_SPARE_ROWS if rows or keyed else _OPEN_ROWS)]:
            values: dict[str, Value] = {key: self._in_column(key, text) for key, text in row.items()}
            if "unit" in keys and "amount" in row:
                values["amount"], values["unit"] = split(row["amount"])
            lines.append([Field(values.get(key, ""), cell.kind, cell.options) for key, cell in blank.items()])
        hint = REQUIRED[self.lang] if self._is_required(target.route) else ""
        hint += section.hint[self.lang] if section.hint else ""
        header = [self._label(key, target.row) for key in keys]
        return Grid(self._title(section, keyed), header, lines, hint.strip())

    def _lacking(self, section: Section, row: Shape) -> Iterator[str]:
        """A row that needs a provider can be cut off, and each key that the standard adds has a column."""
        assert row.record
        general = next(kind for kind in row.record.__mro__ if kind.__module__.startswith("epdpress."))
        if issubclass(row.record, Exchange):
            yield from (key for key in ("from", "to", "cut_off", "estimated_share") if key in row.fields)
        rivals = (s for page in self.pages.fixed for s in page.sections if s.key == section.key)
        known = {key for s in (section, *rivals) for key in (*s.columns, *s.with_)}
        known |= {name.rstrip("_") for name in getattr(general, "model_fields", ())}
        for key, shape in row.fields.items():
            if key not in known and (inner := shape.row or shape).record:
                yield from (
                    f"{key}.{name}"
                    for name in inner.fields
                    if (name in inner.required or name == "from") and f"{key}.{name}" not in known
                )
            elif key not in known and (shape.kind != "mapping" or (shape.inner and shape.inner.measured)):
                yield key

    def _examples(self, section: Section, page: Page, route: Route, shape: Shape) -> Iterator[dict[str, str]]:
        pages = [p for p in (*self.pages.fixed, *self.pages.keyed) if p is page or p.use != "one-of"]
        results = _takes_results(section)
        sections = [other for sheet in pages for other in sheet.sections if _takes_results(other) == results]
        rivals = [other for other in sections if other.key == section.key]
        elsewhere = {str(s.key).removeprefix(f"{section.key}.*.") for s in sections}
        tree = self.pages.starter
        if route[0] == "processes":
            tree = {"processes": [p for p in listed(tree.get("processes")) if ("impacts" in p) == results]}  # type: ignore[assignment]
        for process, node in _rows_at(tree, route):
            pairs = {
                k: self._in_a_cell(v, shape.fields[k])
                for k, v in node.items()
                if _is_whole(k, v, shape, results)
            }
            rest = flat({key: value for key, value in node.items() if key not in pairs}, shape)
            row = {key: text for key, text in rest if key.partition(".")[0] not in elsewhere} | pairs
            if max(rivals, key=lambda rival: _fit(rival, row, shape)) is section:
                kept = {key: text for key, text in row.items() if not _implied(section, key, text, shape)}
                yield kept | ({"process": process} if process else {})

    def _label(self, key: str, row: Shape) -> str:
        if key in _ROLES:
            return label_of(f"@{key}")[self.lang]
        own = self.labels.forms.columns.get(key)
        unit = Text("（{unit}）", " ({unit})").format(unit=own.unit)[self.lang] if own and own.unit else ""
        return self.labels.column(key, row) + unit

    def _in_column(self, key: str, text: str) -> Value:
        own, (value, unit) = self.labels.forms.columns.get(key), split(text)
        if not (own and own.unit and isinstance(value, float)):
            return NONE[self.lang] if text == NONE.en and not own else text
        return value if unit in ("", own.unit) else float(f"{Quantity(value, unit).to(own.unit):.15g}")


def _is_whole(key: str, node: Any, row: Shape, results: bool) -> bool:
    """Whether a mapping goes into one cell, since its keys are the starter's own names."""
    shape = row.child(key)
    mapped = shape and (shape.kind == "words" or (shape.kind == "mapping" and not results))
    return bool(mapped) and isinstance(node, dict)


def _takes_results(section: Section) -> bool:
    """Whether each of its rows is a whole process: a ready-made result with its product."""
    return any(column.startswith("impacts.") for column in section.columns)


def _rows_at(tree: Any, route: Route) -> list[tuple[str, Any]]:
    if "*" not in route:
        return [("", node) for node in listed(node_at(tree, route))]
    star = route.index("*")
    processes = listed(node_at(tree, route[:star]))
    return [(p["id"], node) for p in processes for node in listed(node_at(p, route[star + 1 :]))]


def _same(one: str, other: Any, shape: Shape) -> bool:
    spellings = {fold(word): group[0] for group in shape.choices for word in group}
    first, second = (spellings.get(fold(x)) or compartment_id(x) or fold(x) for x in (one, str(other)))
    return first == second


def _implied(section: Section, key: str, text: str, shape: Shape) -> bool:
    return key in section.with_ and _same(section.with_[key], text, shape.fields[key])


def _fit(section: Section, row: dict[str, str], shape: Shape) -> tuple[int, ...]:
    """Of the sections of one list, a row goes to that whose printed lines are most like it."""
    names = {fold(line["name"][lang]) for line in section.rows if "name" in line for lang in LANGUAGES}
    value, unit = split(row.get("amount", ""))
    units = (line["unit"].en for line in section.rows if "unit" in line)
    return (
        all(_implied(section, key, row.get(key, ""), shape) for key in section.with_),
        fold(row.get("name", "")) in names,
        len(section.with_),
        isinstance(value, float) and any(map(Quantity(value, unit or "1").fits, units)),
        len(row.keys() & set(section.columns)),
    )
