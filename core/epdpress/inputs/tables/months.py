"""Columns of months or quarters as one amount, checked against the year's column."""

import math
import re
from dataclasses import replace

from epdpress.inputs.tables.grid import Cell, Row, Sheet
from epdpress.inputs.tables.periods import period_of, periods_in
from epdpress.inputs.tables.plan import Plan
from epdpress.inputs.tables.stated_units import split_unit
from epdpress.inputs.tables.totals import TOLERANCE
from epdpress.inputs.tables.values import Values
from epdpress.inputs.tables.words import DASHES, UNUSED, is_statistic, is_total, squeeze
from epdpress.model.numbers import trimmed
from epdpress.model.problems import Problems, refusal
from epdpress.model.quantity import Quantity
from epdpress.model.text import Text
from epdpress.model.units import base_unit, plain, unit

# A share, a concentration or a temperature has no sum.
_ADDITIVE = ("kg", "m", "m3", "MJ", "h", "kg*m", "item", "mol", "kBq", "CNY", "USD", "EUR")
_OF_THE_YEAR = re.compile(r"[全本]?年度?[用耗消排产购发][一-鿿]{0,2}|[用耗消排产购发][一-鿿]?总量")
_BELOW_DETECTION = re.compile(r"[<≤]|\D+\(")


class Months:
    """`header` is the header with one column of amounts for all the months, and `fold` does so for a row."""

    def __init__(self, sheet: Sheet, header: Row, rows: list[Row], plan: Plan, values: Values) -> None:
        self._sheet, self._values, self._typed, self.header = sheet, values, header, header
        # What the study says of a column holds.
        free = [c for c in sorted(header.cells) if not plan.glossary.meaning(header.text(c))]
        periods = {c: period for c, period in periods_in(header).items() if c in free}
        self._months = {
            column: period
            for column, period in sorted(periods.items())
            if period.length < 12 and not any(map(period.contains, periods.values()))
        }
        if not self._months:
            return
        sums = [c for c in free if c not in self._months and is_sum(header.text(c), c, rows)]
        years = [c for c in sums if c not in periods or periods[c].length == 12]
        years = [c for c in years if not is_statistic(header.text(c))]
        # The year before may stand beside it for comparison.
        years.sort(key=lambda c: (re.findall(r"(?:19|20)\d\d", header.text(c)) or ["9999"])[0])
        target = next(iter(plan.targets), None)
        others = header.cells.keys() - self._months.keys()
        known = {c: found for c in sorted(others) if (found := plan.column(header.text(c), target))}
        amounts = [
            c for c, k in known.items() if k.role == "@value" or (k.route, k.role) == (("amount",), "")
        ]
        self._year = (amounts or years[::-1] or [0])[0]
        self._amount, self._folded = self._year or min(self._months), {*self._months, *sums}
        own = known[self._year].unit if amounts else split_unit(header.text(self._year))[1]
        own = "" if re.fullmatch(r"(19|20)\d\d年?", own) else own
        self._unit = own or next((period.unit for period in self._months.values() if period.unit), "")
        cells = {c: cell for c, cell in header.cells.items() if c not in self._folded}
        label = f"amount ({self._unit})" if self._unit else "amount"
        self.header = replace(header, cells=cells | {self._amount: Cell(label)})
        if len({period.first for period in self._months.values()}) < len(self._months):
            raise refusal(
                sheet.at(header, min(self._months)),
                Text("同一月份出现在不止一列", "a month has more than one column"),
                Text(
                    "请只保留一年的各月，其余的在列名前加 #",
                    "keep one year's months, and put # before the names of the others",
                ),
            )

    def fold(self, row: Row, unit_column: int, default_unit: str, faults: Problems, notes: Problems) -> Row:
        """`faults` and `notes` are for the caller to tell, if the row turns out to be data."""
        if not self._months:
            return row
        cells = {column: cell for column, cell in row.cells.items() if column not in self._folded}
        year = row.cells.get(self._year)
        year = None if year is None or year.text in DASHES or year.kind == "unsaved" else year
        given = {c: cell for c in self._months if (cell := row.cells.get(c)) and cell.text not in DASHES}
        amount = year or next(iter(given.values()), row.cells.get(self._amount))
        if any(squeeze(cell.text) not in UNUSED for cell in given.values()):
            units = [name for name in (row.text(unit_column),) if name and name not in DASHES]
            with faults.gather(self._sheet.at(row, self._amount)):
                self._refuse_shifted(row)
                amount = self._sum(row, given, year, units, default_unit, faults, notes)
        if amount and given:
            amount = replace(
                amount,
                struck=any(cell.struck for cell in (amount, *given.values())),
                corrected=any(cell.corrected for cell in (amount, *given.values())),
                scaled=any(cell.scaled for cell in (amount, *given.values())),
            )
        return replace(row, cells=cells | ({self._amount: amount} if amount else {}))

    def _sum(
        self,
        row: Row,
        given: dict[int, Cell],
        year: Cell | None,
        units: list[str],
        default: str,
        faults: Problems,
        notes: Problems,
    ) -> Cell:
        def read(cell: Cell, column: int, header: str) -> Quantity:
            named = [name for name in (header or ("" if units else self._unit), *units) if name]
            return self._values.quantity(cell, named or [default], self._sheet.at(row, column))

        months = [
            read(cell, column, self._months[column].unit)
            for column, cell in given.items()
            if squeeze(cell.text) not in UNUSED
        ]
        inherited = read(Cell("1", "number"), self._amount, self._unit)
        stated = read(year, self._year, self._unit) if year else None
        common = (inherited if inherited.unit != "1" and months[0].fits(inherited.unit) else months[0]).unit
        at = self._sheet.at(row, self._amount)
        if base_unit(unit(common).dimension) not in _ADDITIVE:
            if year:
                return year
            if common == "1":
                what = Text("各月数值没有单位", "the monthly values have no unit")
                raise refusal(at, what, Text("请加一列“单位”", "add a Unit column"))
            raise refusal(
                at,
                Text("以 {name} 计的各月数值不能相加", "monthly values in {name} cannot be added up"),
                Text("请加一列“全年”，填写全年的数值", "add a column 'Annual', and give the year's value"),
                name=common,
            )
        total = math.fsum(month.to(common) for month in months)
        if year and stated:
            if not math.isclose(stated.to(common), total, rel_tol=TOLERANCE):
                notes.add(
                    at,
                    Text(
                        "“{label}”为 {stated}，而各月之和为 {total}",
                        "'{label}' is {stated}, but the months add up to {total}",
                    ),
                    Text(
                        "已按“{label}”计算；请核对两者", "it is '{label}' that counts; correct one of the two"
                    ),
                    label=self._typed.text(self._year),
                    stated=trimmed(stated.to(common)),
                    total=trimmed(total),
                )
            return year
        self._check_complete(row, given, faults, notes)
        below = "<" if any(_BELOW_DETECTION.match(plain(cell.text)) for cell in given.values()) else ""
        text = f"{below}{total:.15g} {'' if common == inherited.unit else common}".strip()
        return Cell(text, "number", continued=any(cell.continued for cell in given.values()))

    def _check_complete(self, row: Row, given: dict[int, Cell], faults: Problems, notes: Problems) -> None:
        # One bill may be merged over two months.
        covered = {column + step for column, cell in given.items() for step in range(cell.span)}
        if empty := [column for column in self._months if column not in covered]:
            faults.add(
                self._sheet.at(row, empty[0]),
                Text("“{label}”为空", "'{label}' is empty"),
                Text(
                    "请填写（空白不等于 0），停产的月份填 0",
                    "fill it in (empty is not zero), with 0 for a month at a standstill",
                ),
                label=self._typed.text(empty[0]),
            )
        if (count := sum(period.length for period in self._months.values())) < 12:
            notes.add(
                self._sheet.at(self._typed, min(self._months)),
                Text("只对 {count} 个月求和，不足一年", "only {count} months are added up, not a year"),
                Text(
                    "请补齐各月；若时段确实如此，请加一列“合计”",
                    "add the other months, or a column 'Total' if the period is that short",
                ),
                count=count,
            )

    def _refuse_shifted(self, row: Row) -> None:
        """In a file of commas, 1,500 without quotes moves every later month one column on."""
        if self._sheet.delimiter in (",", "，") and row.width > self._typed.width:
            after = row.text(max(self._folded | {self._amount}) + 1)
            if after[:1].isdigit():
                raise refusal(
                    self._sheet.at(row, min(self._months)),
                    Text(
                        "此行比表头多出单元格，可能有数值被逗号分开",
                        "this row is longer than the header, so a number may be split at its comma",
                    ),
                    Text("请去掉数值中的逗号", "write the numbers without commas"),
                )


def is_sum(label: str, column: int, rows: list[Row]) -> bool:
    """A column that is worked out from the months. Under 年度 or Year may stand years instead."""
    if squeeze(label) in ("年度", "year"):
        return not all(re.fullmatch(r"((19|20)\d\d\D*)?", row.text(column)) for row in rows)
    name = split_unit(label)[0]
    return (
        bool(period_of(label)) or is_total(name) or bool(_OF_THE_YEAR.fullmatch(name)) or is_statistic(name)
    )
