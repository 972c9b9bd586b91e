"""One product's part of a table that serves many: its rows of a ledger, or its column of a matrix."""

from collections import defaultdict
from collections.abc import Callable, Collection, Hashable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

from epdpress.inputs.tables import words
from epdpress.inputs.tables.grid import Cell, Row, Sheet
from epdpress.inputs.tables.layout import is_amount, is_numeric
from epdpress.inputs.tables.stated_units import split_unit
from epdpress.model.problems import InputError, Position, Problem, Problems, refusal, unknown
from epdpress.model.text import Text, closest, fold
from epdpress.model.tree import position
from epdpress.model.units import is_unit

# A header lies among a sheet's first rows.
_TOP = 50
_COLUMN = Text("列", "column")


def name_and_unit(label: str) -> tuple[str, str]:
    """What stands in brackets is a part of the name, unless it is a unit."""
    name, unit = split_unit(label)
    return (name, unit) if unit and is_unit(unit) else (label, "")


def is_aside(row: Row) -> bool:
    """A remark, a total or a mean, which is no one product's."""
    labels = [cell.text for _, cell in sorted(row.cells.items())[:2]]
    return words.is_remark(labels[0]) or any(words.is_total(t) or words.is_statistic(t) for t in labels)


def without_dittos(rows: list[Row]) -> Iterator[Row]:
    above: dict[int, Cell] = {}
    for row in rows:
        dittos = {c: above[c] for c, cell in row.cells.items() if cell.text in words.DITTO and c in above}
        above = row.cells | {column: replace(cell, continued=False) for column, cell in dittos.items()}
        yield replace(row, cells=above) if dittos else row


@dataclass
class _Ledger:
    # The header and the headings, which every selection keeps.
    common: list[Row]
    groups: dict[tuple[str, ...], list[Row]]
    # The first cell of each group that holds one of its values.
    first: dict[tuple[str, ...], tuple[Position, list[str]]]
    read: set[tuple[str, ...]] = field(default_factory=set)


@dataclass
class _Matrix:
    header: Row
    products: set[int]
    # By a row's number, its cells that are no product's.
    shared: dict[int, dict[int, Cell]]
    # The columns that hold anything below the header.
    filled: set[int]
    read: set[int] = field(default_factory=set)


class Selector:
    """It indexes its sheet once, so that a selection costs no more than its own rows."""

    def __init__(self, sheet: Sheet) -> None:
        self.sheet = sheet
        self._labels: dict[str, list[tuple[Row, int]]] = defaultdict(list)
        self._ledgers: dict[tuple[tuple[str, ...], tuple[str, ...]], _Ledger] = {}
        self._matrices: dict[Hashable, _Matrix] = {}
        for row in sheet.rows[:_TOP]:
            for column, cell in row.cells.items() if len(row.cells) > 1 else ():
                if not cell.continued:
                    for label in {fold(cell.text), fold(name_and_unit(cell.text)[0])}:
                        self._labels[label].append((row, column))

    def has(self, label: str) -> bool:
        """Whether a header bears this label. A number does only in the rows that name the columns."""
        found, heads = self._labels.get(fold(label), ()), [row.number for row in self._header_rows]
        return any(not is_numeric(row.cells[column]) or row.number in heads for row, column in found)

    @cached_property
    def _header_rows(self) -> list[Row]:
        """The first row that names a column, and the next if it only divides a heading among products."""
        rows = [row for row in self.sheet.rows[:_TOP] if len(row.cells) > 1]
        for row, below in zip(rows, [*rows[1:], None], strict=True):
            if any(map(words.is_header_word, _texts(row))):
                return [row, below] if below and _divides(row, below) else [row]
        return []

    def header(self, label: str, at: Position | None) -> tuple[Row, int]:
        """The row and the column of a label, which must stand there once."""
        if not self.has(label):
            raise self._lacks(label, position(label) or at)
        (row, column), *others = self._labels[fold(label)]
        problems = Problems()
        for twin in (twin for other, twin in others if other is row):
            what = Text("有两列名为“{label}”", "two columns are called '{label}'")
            cure = Text("请给其中一列改名", "rename one of them")
            problems.add(self.sheet.at(row, twin), what, cure, label=label)
        problems.raise_any()
        return row, column

    def _lacks(self, label: str, at: Position | None) -> InputError:
        heads = self._header_rows or [row for row in self.sheet.rows[:_TOP] if len(row.cells) > 1][:1]
        known = list(dict.fromkeys(text for row in reversed(heads) for text in _texts(row)))
        if not (at and at.cell):
            return unknown(at, _COLUMN, label, known)
        # A member's cell names it, so either table may be at fault.
        cure = Text(
            "请添加该列，或更正其中一处的写法", "add that column, or correct one of the two spellings"
        )
        if near := closest(label, known):
            cure += Text("（相近的列：{near}）", " (the nearest: {near})").format(near=Text.join(near))
        what = Text("{place} 中没有“{label}”列", "{place} has no column '{label}'")
        return InputError([Problem(at, what.format(place=self.sheet.at(), label=label), cure)])

    def rows(self, where: Mapping[str, str], kept: Collection[str], at: Position | None) -> Sheet | None:
        """The rows with these values, less their columns, unless `kept` names them. None if there is none."""
        if (name := (tuple(where), tuple(kept))) not in self._ledgers:
            self._ledgers[name] = self._ledger(list(where), kept, at)
        ledger, values = self._ledgers[name], tuple(map(fold, where.values()))
        ledger.read.add(values)
        if values not in ledger.groups:
            return None
        return replace(self.sheet, rows=sorted(ledger.common + ledger.groups[values], key=lambda r: r.number))

    def values(self, label: str) -> list[str]:
        header, column = self.header(label, None)
        below = (row.text(column) for row in self.sheet.rows if row.number > header.number)
        return list(dict.fromkeys(filter(None, below)))

    def _ledger(self, labels: list[str], kept: Collection[str], at: Position | None) -> _Ledger:
        found = [self.header(label, at) for label in labels]
        top, columns = max(row.number for row, _ in found), [column for _, column in found]
        gone = {column for column, label in zip(columns, labels, strict=True) if label not in kept}
        ledger, problems = _Ledger([], defaultdict(list), {}), Problems()
        heads = [row.text(column) for row, column in found]
        for row in without_dittos(self.sheet.rows):
            typed = [row.text(column) for column in columns]
            figures = any(map(is_amount, row.cells.values()))
            if row.number <= top or typed == heads or not (figures or (all(typed) and len(row.cells) > 1)):
                lone = len(row.cells) == 1
                ledger.common.append(row if lone else _less(row, gone, keep_merges=True))
            elif all(typed):
                ledger.groups[values := tuple(map(fold, typed))].append(_less(row, gone))
                if not is_aside(row):
                    ledger.first.setdefault(values, (self.sheet.at(row, columns[0]), typed))
            elif not is_aside(row) and len(row.cells) > 1:
                problems.add(
                    self.sheet.at(row, columns[typed.index("")]),
                    Text("此行没有填写“{label}”", "this row does not give its '{label}'"),
                    Text("请填写，否则此行不会计入任何产品", "fill it in, or the row counts for nothing"),
                    label=labels[typed.index("")],
                )
        if not (ledger.groups or problems.found):
            problems.add(
                self.sheet.at(),
                Text("表中没有数据行", "this table has no rows"),
                Text("请填写", "fill it in"),
            )
        problems.raise_any()
        ledger.common = [row for row in ledger.common if row.cells]
        return ledger

    def column(
        self, sheet: Sheet, label: str, known: Callable[[str], bool], reader: Hashable, unused: bool
    ) -> Sheet:
        """`sheet`, which holds some of our rows, with that column for its amounts and no other product's.

        `known` tells a header that feeds a key, and `reader` stands for it. With `unused`, a row whose cell
        is blank is left out.
        """
        header, chosen = self.header(label, None)
        if (name := (header.number, reader)) not in self._matrices:
            self._matrices[name] = self._matrix(header, chosen, known)
        matrix, title = self._matrices[name], header.text(chosen)
        matrix.read.add(chosen)
        if unused and chosen not in matrix.filled:
            raise refusal(
                self.sheet.at(header, chosen),
                Text("“{label}”列没有任何数量", "the column '{label}' holds no amount at all"),
                Text(
                    "请填写；若确实一项也没有用到，请在任一行写“不适用”",
                    "fill it in; if it really uses none of these, write 'not applicable' in any row",
                ),
                label=label,
            )
        if not unused:
            self._refuse_blanks(sheet, matrix, chosen)
        unit, rows = name_and_unit(title)[1], list[Row]()
        for row in sheet.rows:
            cells = {c: row.cells[c] for c in matrix.shared[row.number] if c in row.cells and c != chosen}
            own = row.cells.get(chosen)
            if row.number < header.number:
                # A title over all the products' columns is one over this product's.
                unmerged = [x.number for x in self._header_rows] == [row.number, header.number]
                left = sorted((c for c in row.cells if c <= chosen and c in matrix.products), reverse=True)
                over = (row.cells[c] for c in left if chosen < c + row.cells[c].span or unmerged)
                own = replace(group, span=1) if (group := next(over, None)) else None
            elif row.number == header.number or (own and own.text == title and not is_numeric(own)):
                own = Cell(f"value ({unit})" if unit else "value")
                # Without merged cells, a lone word would not be taken for a header's second row.
                if not cells and rows and chosen in rows[-1].cells and len(self._header_rows) > 1:
                    own = Cell(unit) if unit else None
            elif unused and (own is None or own.text in words.DASHES) and len(row.cells) > 1:
                own = None if is_aside(row) else Cell(words.NOT_APPLICABLE.en)
            if cells := cells | ({chosen: own} if own else {}):
                rows.append(replace(row, cells=cells))
        return replace(sheet, rows=rows)

    def _refuse_blanks(self, sheet: Sheet, matrix: _Matrix, chosen: int) -> None:
        """Where another product has an amount, since the cure is then seldom to delete the row."""
        problems = Problems()
        for row in (x for x in sheet.rows if x.number > matrix.header.number and chosen not in x.cells):
            if not is_aside(row) and any(is_numeric(x) for c, x in row.cells.items() if c in matrix.products):
                problems.add(
                    self.sheet.at(row, chosen),
                    Text("此单元格为空，缺少数量", "this cell is empty, so the amount is missing"),
                    Text(
                        "请填写；若空白表示未使用，请在 table 旁写 blank: unused",
                        "fill it in; if a blank means unused, write blank: unused beside table",
                    ),
                )
        problems.raise_any()

    def _matrix(self, header: Row, chosen: int, known: Callable[[str], bool]) -> _Matrix:
        body = [row for row in self.sheet.rows if row.number > header.number]
        unit = name_and_unit(header.text(chosen))[1]

        def is_product(column: int, label: str) -> bool:
            """A misspelt header of another key stays, to be refused."""
            cells = [x for row in body if (x := row.cells.get(column)) and x.text not in words.DASHES]
            alike = bool(name_and_unit(label)[1]) == bool(unit)
            if known(label) or not alike or 2 * sum(map(is_numeric, cells)) < len(cells):
                return False
            return not (len(label) > 3 and not label.isascii() and closest(label, words.KEYS, 1))

        products = {c for c, cell in header.cells.items() if c == chosen or is_product(c, cell.text)}
        rows = (row for row in body if not is_aside(row))
        filled = {
            column for row in rows for column, cell in row.cells.items() if cell.text not in words.DASHES
        }
        shared = {
            row.number: {c: cell for c, cell in row.cells.items() if c not in products}
            for row in self.sheet.rows
        }
        return _Matrix(header, products, shared, filled)

    def unread(self, excused: Collection[str]) -> Iterator[Problem]:
        """Rows and columns that no selection took, unless their folded name is among the excused."""
        read = {(labels, values) for (labels, _), ledger in self._ledgers.items() for values in ledger.read}
        places = {
            at: typed
            for (labels, _), ledger in self._ledgers.items()
            for values, (at, typed) in ledger.first.items()
            if (labels, values) not in read
        }
        columns = {(m.header.number, column) for m in self._matrices.values() for column in m.read}
        for matrix in self._matrices.values():
            for column in sorted(c for c in matrix.products if (matrix.header.number, c) not in columns):
                label = name_and_unit(matrix.header.text(column))[0]
                if not (words.is_total(label) or words.is_statistic(label)):
                    places[self.sheet.at(matrix.header, column)] = [label]
        for at, typed in places.items():
            if not all(fold(name) in excused for name in typed):
                yield Problem(
                    at,
                    Text(
                        "“{name}”不是本系列的成员，其数据未被计入",
                        "'{name}' is no member of the range, so its figures count for nothing",
                    ).format(name=Text.join(typed, " / ")),
                    Text(
                        "请核对写法，或把它加入成员表；不需要的行或列请在开头加“# ”",
                        "check its spelling, or add it to the members; start a row or a column that "
                        "is not needed with '# '",
                    ),
                )


def _texts(row: Row) -> list[str]:
    return [cell.text for cell in row.cells.values()]


def _divides(header: Row, below: Row) -> bool:
    """Its own cells start under one heading and go on beside it, where the header has none."""
    own = [column for column, cell in below.cells.items() if not cell.continued]
    named = [column for column in own if column in header.cells and not header.cells[column].continued]
    return len(own) > 1 and named in ([], [min(own)]) and min(own) > min(header.cells)


def _less(row: Row, gone: Collection[int], keep_merges: bool = False) -> Row:
    """The row that a merged word began in may be another product's. A merged amount stays an error."""
    cells = {
        column: cell if keep_merges or is_numeric(cell) else replace(cell, continued=False)
        for column, cell in row.cells.items()
        if column not in gone
    }
    return replace(row, cells=cells)
