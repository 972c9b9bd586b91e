"""Numbers and dates as people type them, and numbers as reports print them."""

import math
import re
from datetime import date
from decimal import MAX_PREC, ROUND_HALF_EVEN, Context, Decimal
from functools import lru_cache

from epdpress.model.problems import refusal
from epdpress.model.text import Text
from epdpress.model.units import plain

DIGITS = r"(?P<digits>[+-]?(?:[0-9]{1,3}(?:[ '][0-9]{3})+(?![0-9^])(?:[.,][0-9]+)?|[0-9][0-9.,]*|\.[0-9]+))"
_NUMBER = re.compile(DIGITS + r"(?:[eE](?P<e>[+-]?[0-9]{1,4})|\s*[x×*]\s*10\^(?P<ten>[+-]?[0-9]{1,3}))?")
_DATE = re.compile(r"(\d{4})\s*[-/.年]\s*(\d{1,2})\s*(?:[-/.月]\s*(\d{1,2})\s*日?|月)?")
_YEAR_LAST = re.compile(r"(\d{1,2})[-/.](\d{1,2})[-/.](\d{4})")
_NAMED = re.compile(r"(?:(\d{1,2})[ -])?([a-z]{3,9})\.?(?: (\d{1,2}),?)?[ -](\d{4})", re.IGNORECASE)
# The calendar module's names follow the locale.
_MONTHS = "january february march april may june july august september october november december"
_LARGEST = 1e30
YEARS = range(1900, 2201)


@lru_cache(1024)
def split_number(text: str) -> tuple[float, str]:
    """The number that a text starts with, and the rest of it."""
    typed = plain(text)
    match = _NUMBER.match(typed)
    if not match or typed[match.end() :].startswith("^"):
        raise _not_a_number(text)
    digits = _without_separators(re.sub("[ ']", "", match["digits"]), text)
    try:
        value = float(f"{digits}e{match['e'] or match['ten'] or 0}")
    except ValueError:
        raise _not_a_number(text) from None
    return in_range(value, text, digits), typed[match.end() :].strip()


def in_range(value: float, text: str, digits: str = "") -> float:
    """`digits` are those typed before any power of ten, since 1e-400 is zero to a float."""
    if (value or re.search("[1-9]", digits)) and not 1 / _LARGEST <= abs(value) <= _LARGEST:
        raise refusal(
            None,
            Text("“{text}”超出可计算的范围", "'{text}' is too large or too small to be a measurement"),
            Text(
                "除零以外，数值的大小应在 1e-30 至 1e30 之间，请检查数量级和单位",
                "check its power of ten and its unit: other than zero, sizes go from 1e-30 to 1e30",
            ),
            text=text,
        )
    return value


def _without_separators(digits: str, text: str) -> str:
    if "," not in digits:
        return digits
    if re.fullmatch(r"[+-]?[1-9]\d{0,2},\d{3}", digits):
        raise refusal(
            None,
            Text("“{text}”可能是 {large}，也可能是 {small}", "'{text}' may mean {large} or {small}"),
            Text("请去掉逗号，写成其中之一", "write one of these, without the comma"),
            text=text,
            large=digits.replace(",", ""),
            small=f"{float(digits.replace(',', '.')):g}",
        )
    if re.fullmatch(r"[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d+)?", digits):
        return digits.replace(",", "")
    # Chinese writers may group by four digits, so 12,3456 is not surely a decimal comma.
    if re.fullmatch(r"[+-]?(0,\d+|\d+,\d{1,2}|\d+,\d{5,}|\d{4,},\d{3}|[1-9]\d{0,2}(\.\d{3})+,\d+)", digits):
        return digits.replace(".", "").replace(",", ".")
    raise _not_a_number(text)


def _not_a_number(text: str) -> Exception:
    return refusal(
        None,
        Text("无法从“{text}”读出数值", "cannot read a number in '{text}'"),
        Text(
            "请写成 1500、0.25 或 1.2e-3 的形式，公式以 = 开头",
            "write it like 1500, 0.25 or 1.2e-3, or start a formula with =",
        ),
        text=text,
    )


def read_date(text: str) -> tuple[int, int, int | None]:
    """Year, month and day, if there is one. 03/04/2025 is refused, since it is one of two days."""
    if match := _DATE.fullmatch(_year_first(plain(text))):
        year, month, day = int(match[1]), int(match[2]), int(match[3]) if match[3] else None
        try:
            date(year, month, 1 if day is None else day)
        except ValueError:
            pass
        else:
            return in_years(year, text), month, day
    raise refusal(
        None,
        Text("“{text}”不是明确的日期", "'{text}' is not a clear date"),
        Text("请按年、月、日书写，如 2025-03-01", "write year, month and day, as in 2025-03-01"),
        text=text,
    )


def in_years(year: int, text: str) -> int:
    if year not in YEARS:
        raise refusal(
            None,
            Text(
                "“{text}”不在 {first} 年至 {last} 年之间",
                "'{text}' is not within the years {first} to {last}",
            ),
            Text("请核对年份", "check the year"),
            text=text,
            first=YEARS[0],
            last=YEARS[-1],
        )
    return year


def _year_first(text: str) -> str:
    if match := _YEAR_LAST.fullmatch(text):
        month, day = sorted((int(match[1]), int(match[2])))
        return f"{match[3]}-{month}-{day}" if day > 12 or day == month else text
    if (match := _NAMED.fullmatch(text)) and not (match[1] and match[3]):
        for month, name in enumerate(_MONTHS.split(), 1):
            if name.startswith(match[2].lower()):
                return f"{match[4]}-{month}-{match[1] or match[3] or ''}".rstrip("-")
    return text


def _rounded(value: float, places: int) -> Decimal:
    """The one rounding of all that is printed: halves go to the even digit, as in GB/T 8170."""
    # Twelve digits drop the binary noise that would decide a tie.
    exact = Decimal(f"{value:.11e}" if abs(value) < 10.0 ** min(11 - places, 15) else repr(float(value)))
    return exact.quantize(Decimal(1).scaleb(-places), ROUND_HALF_EVEN, Context(MAX_PREC))


def decimals(value: float, places: int = 0) -> str:
    """Round to decimal places. What rounds to nothing has no sign."""
    return f"{_rounded(value, places):zf}"


class Rounded(float):
    """A figure that has lost all but three digits. It never prints with more, which would be false zeros."""

    DIGITS = 3

    def __new__(cls, value: float) -> "Rounded":
        return super().__new__(cls, significant(value, cls.DIGITS))

    @property
    def range(self) -> tuple[float, float]:
        """The figures that round to it. Below a power of ten the steps are finer."""
        if not self:
            return 0.0, 0.0
        mantissa, _, power = f"{abs(self):e}".partition("e")
        half = 0.5 * 10.0 ** (int(power) + 1 - self.DIGITS)
        least, most = abs(self) - half / (10 if float(mantissa) == 1 else 1), abs(self) + half
        return (least, most) if self > 0 else (-most, -least)


def significant(value: float, digits: int = 3) -> str:
    """Round to significant digits; far from 1, use E notation."""
    if value == 0:
        return "0"
    digits = min(digits, Rounded.DIGITS) if isinstance(value, Rounded) else digits
    rounded = _rounded(value, digits - 1 - Decimal(f"{value:.11e}").adjusted())
    power = rounded.adjusted()
    if -3 <= power < max(digits, 6):
        return f"{rounded:.{max(0, digits - 1 - power)}f}"
    return f"{rounded.scaleb(-power):.{digits - 1}f}E{power:+03d}"


def scientific(value: float) -> str:
    """Three digits in E notation, as EPDs print their tables."""
    if value == 0:
        return "0"
    rounded = _rounded(value, 2 - Decimal(f"{value:.11e}").adjusted())
    return f"{rounded.scaleb(-rounded.adjusted()):.2f}E{rounded.adjusted():+03d}"


def signed(change: float) -> str:
    return ("+" if change > 0 else "") + significant(change)


def trimmed(value: float, digits: int = 6) -> str:
    """For values put in, which should read as typed: no padding zeros, whole numbers in full."""
    if math.isclose(value, round(value), rel_tol=1e-12) and abs(value) < 1e15:
        return str(round(value))
    if 10.0**digits <= abs(value) < 1e15:
        return decimals(value)
    mantissa, mark, power = significant(value, digits).partition("E")
    return (mantissa.rstrip("0").rstrip(".") if "." in mantissa else mantissa) + mark + power
