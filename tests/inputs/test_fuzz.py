"""Whatever is typed gives a finite value or an InputError, and a messy table gives a clean one's rows.

For a long run: EPDPRESS_FUZZ=20000 pytest tests/inputs/test_fuzz.py
"""

import math
import os
import tempfile
from contextlib import suppress
from pathlib import Path

from hypothesis import HealthCheck, assume, given, settings
from hypothesis import strategies as st

from epdpress.api import InputError, Quantity
from epdpress.host.plugins import Host
from epdpress.inputs.load import StudyReader
from epdpress.model.formula import evaluate
from epdpress.model.numbers import read_date
from inputs.table_helpers import HEADER, ROWS, reading, rewrite, save
from support import study

RUNS = int(os.environ.get("EPDPRESS_FUZZ", "0"))
HOST = Host()


def fuzz(share=1.0):
    runs = int((RUNS or 200) * share)
    return settings(
        max_examples=runs,
        derandomize=not RUNS,
        database=None,
        deadline=None,
        suppress_health_check=list(HealthCheck),
    )


def joined(pieces, most):
    return st.lists(st.sampled_from(pieces) | st.characters(), max_size=most).map("".join)


NUMBERS = ["0", "1", "25", "500", "1e30", "1e-30", "1e999", "10^", "99", "１", "²", "⁻", "٣", *".,'+-e× "]
UNITS = [
    "kg",
    "t",
    "m3",
    "m",
    "kWh",
    "°C",
    "K",
    "%",
    "万",
    "亿",
    "/a",
    "ng",
    "CO2",
    "TEQ",
    "^4",
    "^-4",
    "ng4 " * 4,
    *"/·()每 ",
]
WORDS = ["x", "n", "zero", "warm", "min(", "max(", "sqrt(", "exp(", "ln(", "abs(", "**", *"+-*/^(), ="]
PARAMETERS = {"x": Quantity(2, "t"), "n": Quantity(4), "zero": Quantity(0), "warm": Quantity(20, "°C")}
ATOMS = st.sampled_from(
    ["x", "n", "zero", "warm", "0.5", "3", "1e30", "1e-30 t", "2 m3", "5 %", "1 K", "1e-9 ng"]
)
EXPRESSIONS = st.recursive(
    ATOMS,
    lambda inner: (
        st.builds("({}{}{})".format, inner, st.sampled_from("+-*/^"), inner)
        | st.builds("{}({})".format, st.sampled_from(["sqrt", "exp", "ln", "abs", "-"]), inner)
        | st.builds("{}({}, {})".format, st.sampled_from(["min", "max"]), inner, inner)
    ),
)


def usable(quantity):
    assert math.isfinite(quantity.base) and str(quantity)
    assert math.isfinite(quantity.everyday().value)


@fuzz()
@given(joined(NUMBERS, 5), joined(UNITS, 8))
def test_quantities_and_dates(number, unit):
    with suppress(InputError):
        usable(Quantity.parse(f"{number} {unit}"))
    with suppress(InputError):
        assert 1900 <= read_date(f"2025-{number}")[0] <= 2200


@fuzz()
@given(
    st.integers(-(10**12), 10**12),
    st.integers(0, 5),
    st.sampled_from([",.", " .", " ,", ".,", "'.", "_.", "_,"]),
)
def test_a_number_with_separators_is_itself_or_refused(digits, places, marks):
    value = digits / 10**places
    typed = f"{value:,.{places}f}".translate(str.maketrans(",.", marks)).replace("_", "")
    # Outside a table, a lone point is always the decimal mark.
    if marks == ".," and "," not in typed:
        return
    with suppress(InputError):
        assert Quantity.parse(f"{typed} kg").value == value


@fuzz()
@given(joined(NUMBERS + UNITS + WORDS * 2, 12) | EXPRESSIONS)
def test_any_formula_is_a_usable_quantity_or_refused(text):
    with suppress(InputError):
        usable(evaluate(f"={text}", PARAMETERS))


@fuzz()
@given(
    st.integers(1, 10**6),
    st.sampled_from(["", "万", "×10⁴ ", "*10^-3 ", "e2 ", ".5 "]),
    st.sampled_from(["t", "m³", "m^2", "km²", "kg/m³", "kW·h", "mg/Nm³", "kg·m⁻³", "%", "元/t", "t/a"]),
)
def test_a_quantity_is_the_same_in_a_formula(digits, scale, unit):
    assume((scale, unit) != ("万", "%"))
    typed = f"{digits}{scale}{unit}"
    alone, inside = Quantity.parse(typed), evaluate(f"={typed}", {})
    assert inside.dimension == alone.dimension and math.isclose(inside.base, alone.base)


LABELS = [
    *HEADER,
    "序号",
    "类别",
    "数据项",
    "数值",
    "运输.2.距离",
    "transport",
    "运输方式",
    "name.zh",
    "数量（万）",
    "amount unit",
    "证明文件",
    "impacts.co2e",
    "allocation.p",
    "uncertainty.sd",
    "inputs.2.name",
    "id",
]
CELLS = [
    "",
    "",
    "CO2",
    "kg",
    "t",
    "air",
    "废水",
    "产品",
    "1、原料",
    "合计",
    "同上",
    "-",
    "不适用",
    "未检出",
    "<1",
    "1,500",
    "0,5",
    "=1",
    "注：",
    "#",
    '"',
    "#N/A",
    0,
    1.5,
    -2,
    1e300,
    True,
]
LINES = st.lists(st.sampled_from(LABELS), max_size=5) | st.lists(
    st.sampled_from(CELLS + LABELS[:4]), max_size=5
)
MERGES = st.lists(
    st.sampled_from(["A1:A2", "A1:C1", "A2:A4", "B2:C3", "A3:E3", "C2:C3"]), max_size=2, unique=True
)
PLACES = [
    "processes: [{id: a, emissions: {table: NAME, to: air}}]",
    "processes: [{id: a, inputs: [{table: NAME, transport: {by: x}, unit: t}]}]",
    "processes: [{id: a, table: NAME, inputs: {name: x}, allocation: mass}]",
    "processes: {table: NAME}",
    "parameters: {table: NAME}\nreport: {table: NAME}",
]


def load(folder):
    reader = StudyReader(folder, HOST.standard)
    return reader.inputs(reader.merged, reader.problems)


@fuzz(0.4)
@given(
    st.lists(LINES, max_size=7),
    st.booleans(),
    st.sampled_from(["t.csv"] * 3 + ["t.xlsx"]),
    MERGES,
    st.sampled_from(PLACES),
)
def test_a_table_of_any_cells_is_read_or_refused(lines, headed, name, merges, place):
    with tempfile.TemporaryDirectory() as folder, suppress(InputError):
        save(
            Path(folder, name),
            [HEADER] * headed + lines,
            edit=lambda s: [s.merge_cells(m) for m in merges[:1]],
        )
        assert list(load(study(Path(folder), place.replace("NAME", name))).tables) == [name]


@fuzz(0.1)
@given(
    st.sampled_from(["xl/worksheets/sheet1.xml", "xl/styles.xml", "xl/workbook.xml"]),
    st.integers(0, 1500),
    joined([*'<>/"19A-.', "nan", "inf"], 3),
    st.integers(0, 3),
)
def test_a_damaged_workbook_is_read_or_refused(part, start, new, length):
    with tempfile.TemporaryDirectory() as folder, suppress(InputError):
        table = save(Path(folder, "t.xlsx"), [HEADER, *ROWS])
        rewrite(table, part, lambda xml: xml[:start] + new.encode(errors="replace") + xml[start + length :])
        assert all(
            math.isfinite(row.amount.base) for row in load(reading(table)).study.processes[0].emissions
        )


NOISE = st.sampled_from([[], [], [""], ["一、车间"], ["注：估算"], ["合计"], HEADER])


@fuzz(0.2)
@given(
    st.lists(st.tuples(st.integers(0, 10**9), st.integers(0, 4), NOISE), min_size=1, max_size=5),
    st.sampled_from([(",", ",."), (";", ".,"), (";", ",."), ("\t", " ,")]),
    st.sampled_from(["utf-8", "gbk", "utf-16"]),
)
def test_a_messy_table_is_itself_or_refused_as_unclear(lines, marks, encoding):
    rows, values = [HEADER], [digits / 10**places for digits, places, _ in lines]
    for value, (_, places, noise) in zip(values, lines, strict=True):
        rows += [
            ["CO2", "kg", f"{value:,.{places}f}".translate(str.maketrans(",.", marks[1])), "空气"],
            noise,
        ]
    with tempfile.TemporaryDirectory() as folder:
        try:
            found = load(reading(save(Path(folder, "t.csv"), rows, marks[0], encoding)))
        except InputError as error:
            assert all("may mean" in p.what.en or "cannot read a number" in p.what.en for p in error.problems)
        else:
            assert [row.amount.value for row in found.study.processes[0].emissions] == values
