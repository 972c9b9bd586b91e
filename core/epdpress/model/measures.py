"""Fields that hold a quantity: its kind, its bounds, and results below detection."""

import re
from collections.abc import Mapping
from dataclasses import replace

from pydantic import (
    ValidationInfo,
)

from epdpress.model.formula import evaluate
from epdpress.model.problems import InputError, Problem, Problems, refusal
from epdpress.model.quantity import Quantity
from epdpress.model.record import Typed, one_value
from epdpress.model.text import Text
from epdpress.model.tree import position
from epdpress.model.units import plain, without_year

_UNDETECTED = re.compile(
    r"(?:未检出|未检测出|低于检出限|not detected|n\.?d\.?)\s*(?:\(\s*(?:<|检出限:?)?(?P<limit>.+)\))?"
    r"|[<≤](?P<below>.+)",
    re.IGNORECASE,
)


def read_quantity(node: object, parameters: Mapping[str, Quantity]) -> Quantity:
    if isinstance(node, Quantity):
        return node
    text, at = one_value(node), position(node)
    if plain(text).startswith("="):
        return evaluate(text, parameters, at)
    if text in parameters:
        raise refusal(
            at,
            Text("“{text}”是参数名", "'{text}' is a parameter"),
            Text("请写成 ={text}", "write ={text}"),
            text=text,
        )
    return Quantity.parse(text, at)


def _below_detection(node: object, info: ValidationInfo, allowed: bool) -> Quantity | None:
    """`<0.01 kg` counts at its limit, which is on the safe side only for a pollutant."""
    match = _UNDETECTED.fullmatch(plain(node)) if isinstance(node, str) else None
    if match is None:
        return None
    at, limit, text = position(node), match["limit"] or match["below"], str(node).strip()
    if not (allowed and limit):
        raise refusal(
            at,
            Text(
                "“{text}”不是可计算的数量，也不能当作 0",
                "'{text}' is no amount to calculate with, and is not zero",
            ),
            Text(
                "请写出检出限，如 <0.01 kg，或写出应计入的数量",
                "give the detection limit, as in <0.01 kg, or the amount to count",
            )
            if allowed
            else Text("请写出应计入的数量", "give the amount to count"),
            text=text,
        )
    quantity = replace(Quantity.parse(limit, at), formula=text)
    (info.context or {}).get("warnings", Problems()).add(
        at,
        Text("“{text}”按其上限 {limit} 计入", "'{text}' is counted at its limit, {limit}"),
        Text("如应按其他数量计，请直接写出", "to count another amount, write that"),
        text=text,
        limit=quantity,
    )
    return quantity


def measure(
    *units: str,
    above: float | None = None,
    least: float | None = 0,
    most: float | None = None,
    pollutant: bool = False,
) -> Typed:
    """A quantity of the kind of one of `units` (any unit, if none is named), bounded in that unit.

    A bare number is taken only where "1" is among the units, since 0.8 may mean 0.8 % or 80 %.
    A `pollutant`, and any concentration in mg, may be given as below a detection limit.
    """
    pollutant = pollutant or any(name in ("mg/m3", "mg/L") for name in units)

    def read(node: object, info: ValidationInfo) -> Quantity:
        parameters = (info.context or {}).get("parameters", {})
        quantity = _below_detection(node, info, pollutant) or read_quantity(node, parameters)
        # A capacity typed as t/a is a rate, though the same words elsewhere are a year's total.
        if units and quantity.yearly and not any(map(quantity.fits, units)):
            rate = replace(quantity, unit=without_year(quantity.unit) + "/(a)")
            quantity = rate if any(map(rate.fits, units)) else quantity
        name = next((name for name in units if quantity.fits(name)), None)
        sure = "1" in units or (name and (quantity.uses or not quantity.value))
        if quantity.unit == "1" and not sure and not (name and "%" in quantity.formula):
            raise _no_unit(quantity, units[0] if units else "kg")
        if name is None and units:
            quantity.to(units[0])
        _within(quantity, name or quantity.unit, above, least, most)
        # A formula's fraction is printed as the percentage that the field asks for.
        if quantity.unit == "1" and name == "%" and "1" not in units:
            return replace(quantity, value=quantity.to("%"), unit="%")
        return quantity

    example = {"examples": [f"1 {name}" for name in units if name != "1"]} if units else {}
    bare = "1" in units or "%" in units
    return Typed(read, {"type": ["string", "number"] if bare else "string", **example})


def _no_unit(given: Quantity, name: str) -> InputError:
    cure = Text("请写上单位，如 {number} {name}", "add one, as in {number} {name}")
    if name == "%" and 0 < given.value <= 1:
        cure = Text(
            "若指 {hundredfold} %，请照此写出；确为 {number} % 时才写 {number} %",
            "write {hundredfold} % if it is a fraction of the whole, or {number} % if it is that little",
        )
    return refusal(
        given.at,
        Text("“{given}”缺少单位", "'{given}' has no unit"),
        cure,
        given=given.formula or given,
        number=given,
        hundredfold=Quantity(given.value * 100),
        name=name,
    )


def _within(given: Quantity, name: str, above: float | None, least: float | None, most: float | None) -> None:
    value = given.to(name)
    if above is not None and value <= above:
        bound, rule = above, Text("应大于", "must be more than")
    elif least is not None and value < least:
        bound, rule = least, Text("不得小于", "must not be less than")
    elif most is not None and value > most * (1 + 1e-12):
        bound, rule = most, Text("不得大于", "must not be more than")
    else:
        return
    cure = Text("请核对数值和单位", "check the number and its unit")
    if name == "%" and given.unit == "1":
        cure = Text("百分数请带 % 号", "write a percentage with its % sign")
    what = Text("“{given}”{rule} {bound}", "'{given}' {rule} {bound}")
    raise InputError(
        [Problem(given.at, what.format(given=given, rule=rule, bound=Quantity(bound, name)), cure)]
    )
