"""From a cell, and the unit beside or above it, to the text that YAML would have held."""

import re
from collections.abc import Iterable
from contextlib import suppress
from functools import cached_property
from typing import Any

from epdpress.inputs.tables.grid import Cell, Sheet
from epdpress.inputs.tables.shapes import Shape
from epdpress.inputs.tables.words import DASHES
from epdpress.model.numbers import DIGITS, split_number
from epdpress.model.problems import InputError, Position, Problems, refusal
from epdpress.model.quantity import Quantity
from epdpress.model.text import Text
from epdpress.model.tree import items, scalar
from epdpress.model.units import is_unit, plain, unit, without_year

_MEASURED = re.compile(
    r"(?P<before>[<≤]\s*|\D{2,12}\(\s*(?:<|检出限:?)?\s*|)"
    rf"{DIGITS}(?P<after>.*)",
    re.DOTALL,
)
_ALONE = r"(?:[eE][+-]?\d+)?\s*(?:[^\W\d]\S{0,9}|%)?"
_COMMA_DECIMAL = re.compile(
    rf"[<+-]?(?:0,\d+|\d+,(?:\d{{1,2}}|\d{{4,}})|\d{{4,}},\d+|\d+(?:\.\d{{3}})+,\d+"
    rf"|[1-9]\d{{0,2}}(?:\.\d{{3}}){{2,}}){_ALONE}"
)
_POINT_DECIMAL = re.compile(
    rf"[<+-]?(?:0?\.\d+|\d+\.(?:\d{{1,2}}|\d{{4,}})|\d{{4,}}\.\d+|\d+(?:,\d{{3}})+\.\d+){_ALONE}"
)
_COMMA_GROUPS = re.compile(rf"[+-]?\d{{1,3}},\d{{3}}(?:(?:,\d{{3}})+|(?:,\d{{3}})*\.\d+){_ALONE}")
_ERROR = re.compile(r"#(N/A|NAME\?|(DIV/0|VALUE|REF|NUM|NULL|SPILL|CALC)!|#{2,})|Err:\d{3}")
_MULTIPLIERS = ("万", "百万", "亿")


class Values:
    """`decimal` is the mark that the study declares for this table, if it does."""

    def __init__(self, sheet: Sheet, decimal: str = "") -> None:
        self._sheet, self._decimal = sheet, decimal

    @property
    def declares_decimal(self) -> bool:
        return bool(self._decimal)

    def node(self, cell: Cell, shape: Shape, units: Iterable[str], at: Position) -> Any:
        check_stored(cell, at)
        if shape.kind == "list" and shape.inner:
            # Prose may hold a semicolon, and a list of names or files cannot.
            parts = re.split("\n" if shape.inner.kind == "words" else "[\n;；、]", cell.text)
            cells = (Cell(part.strip(), cell.kind) for part in parts if part.strip())
            return items([self.node(part, shape.inner, units, at) for part in cells], at)
        if shape.kind == "plain" and re.fullmatch(r"(19|20)\d\d\.1", cell.text):
            raise refusal(
                at,
                Text(
                    "“{year}.1”可能是 1 月，也可能是被电子表格去掉了 0 的 10 月",
                    "'{year}.1' may be January, or an October whose zero a spreadsheet dropped",
                ),
                Text("请写成 {year}年1月 或 {year}年10月", "write {year}-01 or {year}-10"),
                year=cell.text[:4],
            )
        return scalar(self._measured(cell, units, at) if shape.measured else cell.text, at)

    def number(self, cell: Cell | None) -> float | None:
        """What a spreadsheet's SUM would take the cell for."""
        with suppress(InputError):
            if cell and cell.kind in ("text", "number"):
                return split_number(self._measured(cell, (), self._sheet.at()).lstrip("<≤"))[0]
        return None

    def quantity(self, cell: Cell, units: Iterable[str], at: Position) -> Quantity:
        """What is below a detection limit counts at that limit."""
        check_stored(cell, at)
        text, problems = self._measured(cell, units, at), Problems()
        if (match := _MEASURED.fullmatch(text)) and match["before"]:
            text = text.removeprefix(match["before"]).removesuffix(")")
        with problems.gather(at):
            return Quantity.parse(text, at)
        raise InputError(problems.found)

    def _measured(self, cell: Cell, units: Iterable[str], at: Position) -> str:
        if cell.kind == "date":
            raise refusal(
                at,
                Text(
                    "此单元格是日期（{text}），而不是数量", "this cell holds a date ({text}), not an amount"
                ),
                Text("请把单元格格式改为“常规”后重新输入", "format it as General, and type the number again"),
                text=cell.text,
            )
        text, given = plain(cell.text), [plain(name) for name in units if name and name not in (*DASHES, "1")]
        if text.startswith("=") and given:
            raise refusal(
                at,
                Text("公式之外又给出了单位 {name}", "this formula has the unit {name} beside it"),
                Text(
                    "请把单位写进公式，并清空单位", "put the unit into the formula, and leave the unit empty"
                ),
                name=given[0],
            )
        if not (match := _MEASURED.fullmatch(text)):
            return cell.text
        digits = match["digits"] if cell.kind == "number" else self._digits(match["digits"], at)
        closing = ")" if "(" in match["before"] and text.endswith(")") else ""
        typed = digits + match["after"].removesuffix(closing)
        try:
            own = split_number(typed)[1]
        except InputError:
            return cell.text  # Its field tells what is wrong with it.
        name = _one_unit([own, *given] if own else given, at)
        return f"{match['before']}{typed.strip().removesuffix(own).strip()} {name}".strip() + closing

    @cached_property
    def _marks(self) -> tuple[bool, ...]:
        """Whether some number here clearly has a decimal comma, a decimal point, or commas for groups."""
        texts = {
            plain(cell.text)
            for row in self._sheet.rows
            for cell in row.cells.values()
            if cell.kind == "text" and len(cell.text) < 40
        }
        return tuple(
            any(map(kind.fullmatch, texts)) for kind in (_COMMA_DECIMAL, _POINT_DECIMAL, _COMMA_GROUPS)
        )

    def _digits(self, typed: str, at: Position) -> str:
        digits = re.sub("[ ']", "", typed)
        if "," not in digits and "." not in digits:
            return digits
        if not self._decimal and re.fullmatch(r"[+-]?[1-9]\d{0,2}(\.\d{3}){2,}", digits):
            return digits.replace(".", "")
        unclear = re.fullmatch(r"[+-]?[1-9]\d{0,2}[.,]\d{3}", digits)
        decimal = self._decimal
        if not decimal and (unclear or "," in digits):
            (comma, point, groups), semicolons = self._marks, self._sheet.delimiter == ";"
            if "," in digits:
                decimal = "," if semicolons and comma and not point else "." if groups and not comma else ""
            elif not comma and (point or not semicolons):
                decimal = "."
            if unclear and not decimal:
                raise _unclear(at, typed, digits)
        if not decimal:
            return digits
        group = "." if decimal == "," else ","
        if re.fullmatch(rf"[+-]?(?:[1-9]\d{{0,2}}(?:[{group}]\d{{3}})+|\d*)(?:[{decimal}]\d+)?", digits):
            return digits.replace(group, "").replace(decimal, ".")
        if not self._decimal:
            return digits
        raise refusal(
            at,
            Text(
                "“{text}”的小数点不是所声明的“{mark}”",
                "'{text}' does not have the declared decimal mark '{mark}'",
            ),
            Text("请改正此数值，或修改 decimal", "correct the number, or change decimal"),
            text=typed,
            mark=decimal,
        )


def check_stored(cell: Cell, at: Position) -> None:
    if cell.kind == "unsaved":
        raise refusal(
            at,
            Text("此单元格是公式，但文件中没有它的计算结果", "this cell is a formula with no stored value"),
            Text(
                "请用电子表格软件打开，重新计算后保存",
                "open the file in a spreadsheet, recalculate it and save it",
            ),
        )
    # A CSV file holds a spreadsheet's errors as text.
    if cell.kind == "error" or _ERROR.fullmatch(cell.text):
        raise refusal(
            at,
            Text("此单元格是错误值 {text}", "this cell holds the error {text}"),
            Text("请修正其公式，或直接输入数值", "mend its formula, or type the value"),
            text=cell.text,
        )


def _unclear(at: Position, typed: str, digits: str) -> InputError:
    return refusal(
        at,
        Text("“{text}”可能是 {large}，也可能是 {small}", "'{text}' may mean {large} or {small}"),
        Text(
            "请写成其中之一，或在 table 旁用 decimal: point 或 decimal: comma 声明小数点",
            "write one of these, or say which mark is the decimal one beside table: decimal: point or comma",
        ),
        text=typed,
        large=re.sub("[.,]", "", digits),
        small=f"{float(digits.replace(',', '.')):g}",
    )


def _one_unit(names: list[str], at: Position) -> str:
    """The unit that a cell, its row and its header agree on. One of them may give just 万."""
    times, names = [n for n in names if n in _MULTIPLIERS], [n for n in names if n not in _MULTIPLIERS]
    # After a number, the 100 of `100 km` would read as its last three digits.
    if odd := next((name for name in names if re.match(r"[\d.,]", name) and not is_unit(name)), None):
        unit(odd)
    sizes = {unit(without_year(name)) if is_unit(name) else name for name in names}
    if len(sizes) > 1 or len(times) > 1 or (times and names and names[0].startswith(_MULTIPLIERS)):
        raise refusal(
            at,
            Text("此数值有多个不同的单位：{names}", "this number has more than one unit: {names}"),
            Text(
                "请只在单元格、单位列、表头中的一处写单位",
                "give it in one place: the cell or its format, the unit column, or the header",
            ),
            names=Text.join([*times, *names]),
        )
    return "".join(times + names[:1])
