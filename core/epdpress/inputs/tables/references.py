"""Finding `table:` in a study, and putting the table's content in its place."""

import io
import re
import zipfile
from collections.abc import Callable, Collection
from dataclasses import replace
from pathlib import Path
from typing import Annotated, Any, Protocol

from epdpress.inputs.decode import read_bytes
from epdpress.inputs.include import joined
from epdpress.inputs.tables.assemble import copied, leave_blank, put, reach
from epdpress.inputs.tables.csv_file import read_csv
from epdpress.inputs.tables.grid import MOST_ROWS, Cell, Sheet, too_many
from epdpress.inputs.tables.headers import Glossary
from epdpress.inputs.tables.layout import is_numeric
from epdpress.inputs.tables.plan import ROW_ROLES, Plan, Target, plan_for
from epdpress.inputs.tables.reader import Content, Reading, read_sheet
from epdpress.inputs.tables.selection import Selector
from epdpress.inputs.tables.shapes import Shape
from epdpress.inputs.tables.words import squeeze
from epdpress.inputs.tables.workbook import Workbook, refusing_damage
from epdpress.inputs.validate import validate
from epdpress.model.fields import FileName, Record, Word, choice, file_name
from epdpress.model.problems import InputError, Position, Problem, Problems, refusal, unknown
from epdpress.model.text import Text, fold
from epdpress.model.tree import Items, Keyed, Pieces, Scalar, faulty, items, typed_in

_TEXT, _WORKBOOKS = (".csv", ".tsv", ".txt"), (".xlsx", ".xlsm", ".xls", ".ods")


class Reference(Record):
    """Rows or keys from a table. Any other key here holds for each row that has no value of its own."""

    table: FileName
    """A CSV file or an .xlsx, .xls or .ods workbook, relative to the file that names it."""
    sheet: Word | None = None
    """Needed if the workbook has several."""
    columns: dict[str, Word] = {}
    """By a header of your own: the key that it feeds, or `ignore`."""
    decimal: Annotated[str, choice(("point", "."), ("comma", ","))] | None = None
    """The decimal mark of numbers that are stored as text."""
    where: dict[str, Word] = {}
    """Only the rows that have these values in these columns."""
    blank: Annotated[str, choice(("unused", "未使用"))] | None = None
    """With `unused`, a blank in the column that `amount` names is no error, nor is finding no row."""


class _NamesASheet(Protocol):
    @property
    def table(self) -> str | None: ...
    @property
    def sheet(self) -> str | None: ...
    def at(self, key: str = "") -> Position | None: ...


class Tables:
    """The tables of one study. `locate` finds a file by the name that the study gives it."""

    def __init__(
        self, locate: Callable[[str, Position | None], Path], glossary: Glossary, problems: Problems
    ) -> None:
        self.glossary, self.problems, self.warnings = glossary, problems, Problems()
        self.paths: dict[str, Path] = {}
        self._locate, self._rows = locate, 0
        self._files: dict[str, Sheet | Workbook] = {}
        self._selectors: dict[tuple[str | None, str | None], Selector] = {}

    def start(self, problems: Problems, warnings: Problems) -> None:
        """For another tree. The files stay open."""
        self.problems, self.warnings, self._rows = problems, warnings, 0

    def selector(self, reference: _NamesASheet) -> Selector:
        if (name := (reference.table, reference.sheet)) not in self._selectors:
            sheet = self._sheet(reference)
            same = (known for known in self._selectors.values() if known.sheet is sheet)
            self._selectors[name] = next(same, None) or Selector(sheet)
        return self._selectors[name]

    def unread(self, excused: Collection[str]) -> list[Problem]:
        return [p for selector in dict.fromkeys(self._selectors.values()) for p in selector.unread(excused)]

    def expand(self, node: Any, shape: Shape, key: str = "") -> Any:
        """The node with each table in its place."""
        if isinstance(node, Pieces):
            return joined([self.expand(piece, shape, key) for piece in node], self.problems)
        if _is_reference(node, shape):
            content = self._table(node, shape, key)
            name = next(value for typed, value in node.items() if typed.lower() == "table")
            if isinstance(name, Scalar) and name.strip():
                typed_in(content, file_name(name), name.at.home)
            return content
        if isinstance(node, Items) and shape.row:
            rows: list[Any] = []
            for item in node:
                # Beside an id, a table holds that one record's own lists.
                many = _is_reference(item, shape) and not ("id" in item and "id" in shape.row.fields)
                found = self.expand(item, shape if many else shape.row, key)
                rows += found if many and isinstance(found, Items) else [found]
            return items(rows, node.at)
        holder = shape.row or shape
        return (
            self.keys(node, holder)
            if isinstance(node, Keyed) and holder.kind in ("record", "mapping")
            else node
        )

    def keys(self, node: Keyed, shape: Shape) -> Keyed:
        twin = Keyed(node.at)
        twin.braces = node.braces
        for name, value in node.items():
            child = shape.child(name) or shape.child(fold(name))
            twin.put(name, self.expand(value, child, name) if child else value, node.key_at[name])
        return twin

    def _table(self, node: Keyed, shape: Shape, key: str) -> Any:
        own, rest = Keyed(node.at), Keyed(node.at)
        for name, value in node.items():
            # Among a mapping's keys, which are the user's own, `where` and `blank` may be two.
            theirs = shape.kind == "mapping" and (fold(name), type(value)) in (
                ("where", Scalar),
                ("blank", Scalar),
            )
            (own if fold(name) in Reference.model_fields and not theirs else rest).put(
                name, value, node.key_at[name]
            )
        reference, _ = validate(Reference, own, self.problems, {})
        with self.problems.gather(node.at):
            if reference is None:
                raise InputError([])
            glossary = self._glossary(reference, shape)
            plan = (
                Plan(glossary, only=Target((key,), shape.row, rest))
                if shape.row
                else plan_for(shape, glossary)
            )
            if (sheet := self._selected(reference, rest, plan)) is None:
                return items((), node.at) if shape.row else self.keys(rest, shape)
            decimal = {"point": ".", "comma": ","}.get(reference.decimal or "", "")
            reading = Reading(shape, self.problems, self.warnings, decimal)
            if not shape.row:
                return self._record(self.read(sheet, plan, reading), self.keys(rest, shape), shape)
            if "unit" in rest and "unit" not in shape.row.fields:
                reading = replace(reading, unit=str(rest.pop("unit")))
            return self._list(sheet, plan, reading, may_be_empty=bool(reference.blank))
        return faulty(node.at)

    def _selected(self, reference: Reference, rest: Keyed, plan: Plan) -> Sheet | None:
        """The rows that `where` asks for, and the column that `amount` names, which is taken from `rest`."""
        selector, column = self.selector(reference), rest.get("amount")
        sheet: Sheet | None = selector.sheet
        if reference.where:
            kept = [label for label in reference.where if plan.glossary.meaning(label)]
            sheet = selector.rows(reference.where, kept, reference.at("where"))
        if sheet is None and not reference.blank:
            wanted = [f"{label} = {value}" for label, value in reference.where.items()]
            raise refusal(
                reference.at("where"),
                Text("{place} 中没有 {wanted} 的行", "no row of {place} has {wanted}"),
                Text(
                    "请核对写法；若确实没有用到，请在 table 旁写 blank: unused",
                    "check the spelling; if there really is none, write blank: unused beside table",
                ),
                place=selector.sheet.at(),
                wanted=Text.join(wanted),
            )
        # Any other `amount` holds for the rows that have none.
        if not isinstance(column, str) or not (selector.has(column) or (plan.only and _is_no_amount(column))):
            return sheet
        del rest["amount"]
        targets: list[Target | None] = [*plan.targets, *([] if plan.only else [None])]
        reader = (plan.only.row if plan.only else plan.shape, *plan.glossary.renamed.items())
        return sheet and selector.column(
            sheet,
            column,
            lambda label: any(plan.column(label, t) for t in targets),
            reader,
            bool(reference.blank),
        )

    def _list(self, sheet: Sheet, plan: Plan, reading: Reading, may_be_empty: bool) -> Items:
        before = len(self.problems.found)
        rows = [line.node for line in self.read(sheet, plan, reading).rows]
        if not rows and len(self.problems.found) > before:
            raise InputError([])
        if not (rows or may_be_empty):
            raise refusal(
                sheet.at(),
                Text("表中没有数据行", "this table has no rows"),
                Text(
                    "请填写；若确实没有，请在 YAML 中改写为 []",
                    "fill it in, or write [] in the YAML if there are none",
                ),
            )
        return items(rows, sheet.at())

    def _record(self, content: Content, given: Keyed, shape: Shape) -> Keyed:
        record: Keyed = copied(given)
        for line in content.items:
            put(record, shape, line.route, line.node, self.problems)
        for line in content.rows:
            reach(record, shape, line.route, line.node.at, self.problems).append(line.node)
        for route, at in content.blanks:
            leave_blank(record, shape, route, at)
        return record

    def read(self, sheet: Sheet, plan: Plan, reading: Reading) -> Content:
        # Aliases could read one large table again and again.
        self._rows += len(sheet.rows)
        if self._rows > MOST_ROWS:
            raise too_many(sheet.at(), MOST_ROWS, Text("行", "rows"))
        return read_sheet(sheet, plan, reading)

    def _glossary(self, reference: Reference, shape: Shape) -> Glossary:
        shapes = [shape.row] if shape.row else [field.row for field in shape.fields.values() if field.row]
        meant = {}
        for label, key in reference.columns.items():
            if not any(self.glossary.column(key, row, ROW_ROLES) for row in shapes):
                known = [*(name for row in shapes for name in row.fields), "unit", "category", "ignore"]
                raise unknown(reference.at("columns"), Text("键", "key"), key, dict.fromkeys(known))
            meant[squeeze(label)] = key
        return replace(self.glossary, renamed=meant)

    def open(self, name: str, at: Position | None) -> Sheet | Workbook:
        name = name.replace("\\", "/")
        if name not in self._files:
            path, suffix = self._locate(name, at), Path(name).suffix.lower()
            if suffix in _WORKBOOKS:
                self._files[name] = open_workbook(path, name)
            elif suffix in _TEXT:
                self._files[name] = read_csv(path, name)
            else:
                raise refusal(
                    at,
                    Text(
                        "不能从“{name}”这类文件读取表格", "'{name}' is not a kind of table that can be read"
                    ),
                    Text("请另存为 .xlsx 或 .csv", "save it as .xlsx or .csv"),
                    name=name,
                )
            self.paths[name] = path
        return self._files[name]

    def _sheet(self, reference: _NamesASheet) -> Sheet:
        file, wanted = self.open(reference.table or "", reference.at("table")), reference.sheet
        if isinstance(file, Sheet):
            if wanted:
                what = Text("CSV 文件没有工作表", "a CSV file has no sheets")
                raise refusal(reference.at("sheet"), what, Text("请删除 sheet", "remove sheet"))
            return file
        if wanted:
            alike = [name for name in file.names if name == wanted] or [
                n for n in file.names if fold(n) == fold(wanted)
            ]
            if len(alike) != 1:
                raise unknown(reference.at("sheet"), Text("工作表", "sheet"), wanted, file.names)
            return file.sheet(alike[0])
        # A sheet of notes holds no numbers.
        filled = [name for name in file.visible if file.sheet(name).rows] or file.names[:1]
        used = [name for name in filled if _has_numbers(file.sheet(name))] or filled
        if len(used) != 1:
            raise refusal(
                reference.at("table"),
                Text("工作簿中有多张工作表", "the workbook has more than one sheet"),
                Text("请用 sheet 指定其一：{names}", "name one with sheet: {names}"),
                names=Text.join(file.visible),
            )
        return file.sheet(used[0])


def open_workbook(path: Path, name: str) -> Workbook:
    """By its content, since exports often have the wrong suffix. Only the library in need is loaded."""
    data = read_bytes(path, name)
    with refusing_damage(Position(name, 0, path)):
        if not data.startswith(b"PK"):
            from epdpress.inputs.tables.xls_file import XlsWorkbook

            return XlsWorkbook(path, name, data)
        if "content.xml" in zipfile.ZipFile(io.BytesIO(data)).namelist():
            from epdpress.inputs.tables.ods_file import OdsWorkbook

            return OdsWorkbook(path, name, data)
        from epdpress.inputs.tables.xlsx_file import XlsxWorkbook

        return XlsxWorkbook(path, name, data)


def _is_no_amount(text: str) -> bool:
    return not (
        text.startswith(("=", "＝")) or (is_numeric(Cell(text)) and not re.fullmatch(r"[\d.]+", text))
    )


def _has_numbers(sheet: Sheet) -> bool:
    return any(is_numeric(cell) for row in sheet.rows for cell in row.cells.values())


def _is_reference(node: Any, shape: Shape) -> bool:
    name = (
        next((value for key, value in node.items() if key.lower() == "table"), None)
        if isinstance(node, Keyed)
        else None
    )
    if name is None or "table" in (shape.row or shape).fields:
        return False
    if shape.row or shape.record:
        return True
    # A mapping's keys are the user's own, and one of them may be `table`.
    return shape.route("key") is not None and str(name).strip().lower().endswith((*_TEXT, *_WORKBOOKS))
