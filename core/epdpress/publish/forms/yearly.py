"""Telling a study's figures of one year from the model that stays."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Any

from epdpress.inputs.parameters import Parameters
from epdpress.inputs.tables.shapes import Route, Shape
from epdpress.model.fields import read_quantity
from epdpress.model.problems import InputError, Problems
from epdpress.model.process import Row, Sourced, Transport
from epdpress.model.quantity import Quantity
from epdpress.publish.forms.trees import Value, flat, listed, split

# What a year adds up to. A distance, a share or a price is none of these.
_TOTALS = ("kg", "m2", "m3", "MJ", "h", "tkm", "item", "mol", "kBq", "CNY", "USD", "EUR")


@dataclass(frozen=True)
class Asked:
    """A value that is asked for anew, as it was last year."""

    value: Value
    unit: str = ""
    # Whether months add up to it.
    total: bool = False


@dataclass(frozen=True)
class Entry:
    """A row: by dotted key, what stays and what is asked for."""

    kept: dict[str, str]
    asked: dict[str, Asked]


@dataclass
class Group:
    """The items of one record, or the rows of one list. `path` names a process by its id."""

    route: Route
    path: tuple[str, ...]
    # The process that it is of, if any.
    process: Any = None
    items: dict[Route, Asked] = field(default_factory=dict)
    rows: list[Entry] = field(default_factory=list)


class Yearly:
    """`years` gives, for a year of the data period, the one after it."""

    def __init__(self, shape: Shape, parameters: Any, years: dict[str, str]) -> None:
        self.shape, self.years, self.groups = shape, years, list[Group]()
        self._parameters = Parameters(parameters, Problems())
        self._doubled = Parameters(parameters, Problems(), lambda _, value: _doubled(value))
        # Parts that change other figures by amounts of their own, which no workbook holds.
        self.left: list[str] = []

    def take(self, key: str, node: Any) -> Any:
        """What stays of the value of a top-level key. The rest goes to `groups`."""
        return self._part(node, (key,), self._group((key,), (key,), None))

    def _group(self, route: Route, path: tuple[str, ...], process: Any) -> Group:
        self.groups.append(Group(route, path, process))
        return self.groups[-1]

    def _part(self, node: Any, route: Route, group: Group) -> Any:
        shape, own = self.shape.follow(route), route[len(group.route) :]
        path, record = (*group.path, *map(str, own)), (shape.row or shape).record
        if node in ("", [], {}):
            return node
        if record and record.names_targets:
            self.left.append(".".join(path))
            return node
        if shape.row:
            return self._list(listed(node), route, path, group.process)
        if isinstance(node, dict) and not all(map(shape.child, node)):
            self.left += [".".join(path)] if shape.measured else []
            return node
        if isinstance(node, dict) and shape.kind != "words":
            if len(route) == 2 and shape.kind != "open":
                group = self._group(route, path, group.process)
            kept = {key: self._part(value, (*route, key), group) for key, value in node.items()}
            return {key: value for key, value in kept.items() if value is not None} or None
        holder = self.shape.follow(route[:-1])
        if _is_file(shape) or _is_declared(holder, shape) or _is_dated(holder, shape):
            group.items[own] = Asked("; ".join(listed(node)))
        elif shape.measured and (asked := self._asked(node, str(route[-1]))):
            group.items[own] = asked
        else:
            return self.years.get(node, node) if route[-1] == "year" else node
        return None

    def _list(self, entries: list[Any], route: Route, path: tuple[str, ...], process: Any) -> Any:
        row = self.shape.follow((*route, 0))
        if "id" in row.fields and any(x.row and _is_a(x.row, Row) for x in row.fields.values()):
            return [
                self._part(one, (*route, n), self._group((*route, n), (*path, str(one["id"])), one))
                if route != ("processes",) or _has_burdens(one, row)
                else one
                for n, one in enumerate(entries)
            ]
        rows = [self._entry(one, row) for one in entries]
        files = any(_is_file(row.fields[key]) and value for one in entries for key, value in one.items())
        if not (files or any(one.asked or "amount" in one.kept for one in rows)):
            return entries
        self._group(route, path, process).rows = rows
        return None

    def _entry(self, node: Any, row: Shape) -> Entry:
        entry = Entry({}, {})
        for key, text in flat(node, row):
            route = row.route(key) or ()
            shape = row.follow(route)
            asked = self._asked(text, str(route[-1])) if shape.measured else None
            # Without an amount, a row's figures are in its other keys, such as a concentration.
            own = key == "amount" or (
                len(route) == 1 and not node.get("amount") and not _is_a(row, Transport)
            )
            if asked and (own or asked.total):
                entry.asked[key] = asked
            elif not _is_file(shape):
                entry.kept[key] = self.years.get(text, text) if route[-1:] == ("year",) else text
        return entry

    def _asked(self, node: Any, key: str) -> Asked | None:
        """None for a formula that follows the parameters, which are asked for themselves."""
        text = "; ".join(listed(node))
        if key == "allocation" and not any(map(str.isdigit, text)):
            return None
        found = _read(text, self._parameters)
        if found and found.uses:
            twice = _read(text, self._doubled)
            if not _is_total(found) or (twice and abs(twice.base - 2 * found.base) <= 1e-9 * abs(found.base)):
                return None
        if found and found.formula:
            return Asked(
                float(f"{found.value:.15g}"), "" if found.unit == "1" else found.unit, _is_total(found)
            )
        below = re.fullmatch(r"([<≤]\s*[\d.]+(?:[eE][+-]?\d+)?)\s*(.*)", text)
        value, unit = below.groups() if below else split(text)
        one = _read(f"1 {unit}", self._parameters)
        return Asked(value, unit, bool(one and _is_total(one)))

    def filled(self) -> Iterator[Group]:
        return (group for group in self.groups if group.items or group.rows)


def _read(text: str, parameters: Parameters) -> Quantity | None:
    with suppress(InputError):
        return read_quantity(text, parameters)
    return None


def _is_total(quantity: Quantity) -> bool:
    return any(map(quantity.fits, _TOTALS))


def _doubled(value: Quantity) -> Quantity:
    return replace(value, value=2 * value.value) if _is_total(value) and not value.uses else value


def _is_a(shape: Shape, kind: type) -> bool:
    return bool(shape.record and issubclass(shape.record, kind))


def _is_file(shape: Shape) -> bool:
    return "file" in (shape.kind, shape.inner and shape.kind == "list" and shape.inner.kind)


def _is_declared(holder: Shape, shape: Shape) -> bool:
    """A yes or no that evidence backs holds for the year of that evidence."""
    flag = shape.kind == "plain" and bool(shape.choices)
    return flag and "evidence" in holder.fields and not _is_a(holder, Sourced)


def _is_dated(holder: Shape, shape: Shape) -> bool:
    return shape.kind == "plain" and not shape.choices and not _is_a(holder, Sourced)


def _has_burdens(process: Any, shape: Shape) -> bool:
    """One without is a supplier's figure for a fixed amount, or a data set with changes."""
    lists = (key for key, inner in shape.fields.items() if inner.row and _is_a(inner.row, Row))
    return any(process.get(key) for key in lists if key not in ("products", "treats"))
