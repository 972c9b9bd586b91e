"""Which indicators an imported data set's supply chain counts toward, and which it leaves short."""

from collections.abc import Mapping, Sequence
from weakref import WeakKeyDictionary

import numpy as np

from epdpress.engine.solver import Flags, Floats, Indices
from epdpress.library.coverage import covers, is_climate, is_greenhouse_gas
from epdpress.library.exchanges import OUTSIDE
from epdpress.library.stored import Array, Stored
from epdpress.model.gaps import INCOMPLETE
from epdpress.model.impact import TALLY, Flow, Indicator

# Ours. Where fewer data sets than this list greenhouse gases alone, the database is a full inventory, and
# those few, such as the venting of a refrigerant, have nothing else to list.
_RARE = 0.01
_UNCOVERED: WeakKeyDictionary[Stored, dict[tuple[str, ...], Flags]] = WeakKeyDictionary()


def factor_table(flows: Sequence[Flow], indicators: Sequence[Indicator]) -> Floats:
    """[flow, indicator]."""
    table, ids = np.zeros((len(flows), len(indicators))), [flow.substance.id for flow in flows]
    for column, indicator in enumerate(indicators):
        known = [row for row, id in enumerate(ids) if id in indicator.factors]
        table[known, column] = [indicator.factor(flows[row]) for row in known]
    return table


def missing_from(gaps: Sequence[Mapping[str, str]], indicators: Sequence[Indicator]) -> Flags:
    """[gap, indicator]."""
    missed = [[gap["kind"] in INCOMPLETE or _misses(i, gap) for i in indicators] for gap in gaps]
    return np.array(missed, dtype=bool).reshape(len(gaps), len(indicators))


def _misses(indicator: Indicator, gap: Mapping[str, str]) -> bool:
    """Natural gas by mass has no factor, yet it is plain which indicators miss it."""
    counts = any(indicator.factors.get(gap["namesake"], {}).values())
    return counts and gap["substance"] not in indicator.factors


def lacking(missed: Flags, any_burden: Flags, indicators: Sequence[Indicator]) -> Flags:
    """Databases keep no tallies of waste and output, and a chain without any burden says nothing."""
    tallied = [all(set(by) == {TALLY} for by in i.factors.values()) for i in indicators]
    return np.asarray(missed | ~any_burden[:, None] | np.array(tallied, dtype=bool))


def uncovered(stored: Stored, indicators: Sequence[Indicator]) -> Flags:
    """[activity, indicator]: its supply chain has a data set that does not cover the indicator."""
    known, key = _UNCOVERED.setdefault(stored, {}), tuple(indicator.id for indicator in indicators)
    if key not in known:
        known[key] = _uncovered(stored, indicators)
    return known[key]


def _uncovered(stored: Stored, indicators: Sequence[Indicator]) -> Flags:
    short = np.zeros((len(stored), len(indicators)), bool)
    if others := [column for column, indicator in enumerate(indicators) if not is_climate(indicator)]:
        gases = np.array(
            [[gas := is_greenhouse_gas(flow.substance.id), not gas] for flow in stored.flows], bool
        ).reshape(-1, 2)
        # Where each data set lists some other flow itself, no chain need be followed.
        if not _united(*_entries(stored, "biosphere"), gases[:, 1].astype(np.uint64)).all():
            some, more = _reached(stored, biosphere=gases).T
            short[np.ix_(some & ~more, others)] = True
    # A data set whose chain lists nothing else stays short, however rare such data sets are.
    own, passed_on = short.copy(), short & (short.any(axis=1).mean() >= _RARE)
    for activity in sorted(stored.coverage, key=lambda activity: activity is not None):
        which = slice(None) if activity is None else activity
        own[which] = passed_on[which] = np.logical_not(covers(stored.coverage[activity], indicators))
    return np.asarray(own | _reached(stored, own=passed_on) if passed_on.any() else own)


def coverage(
    stored: Stored, activities: Indices, indicators: Sequence[Indicator], factors: Floats
) -> tuple[Flags, Flags]:
    """Assessed and lacking, [activity, indicator], from what chains reach and without solving them."""
    count, gaps = len(indicators), list(stored.rows("gaps"))
    by_flow, by_gap = (np.zeros((stored.count(name), 2 * count + 1), bool) for name in ("flows", "gaps"))
    by_flow[:, :count], by_flow[:, -1] = factors != 0, True
    by_gap[:, count:-1], by_gap[:, -1] = missing_from(gaps, indicators), [g["kind"] == OUTSIDE for g in gaps]
    flags = _reached(stored, biosphere=by_flow, lacking=by_gap)[activities]
    missed = flags[:, count:-1] | uncovered(stored, indicators)[activities]
    return flags[:, :count], lacking(missed, flags[:, -1], indicators)


def _reached(stored: Stored, **marked: Flags) -> Flags:
    """For each activity, the marks in its chain: of flows (`biosphere`), gaps (`lacking`) or its `own`."""
    gaps, suppliers, found = stored.matrix("lacking"), _entries(stored, "technosphere"), []
    for words in zip(*map(_packed, marked.values()), strict=True):
        marks = np.zeros(len(stored), np.uint64)
        for name, word in zip(marked, words, strict=True):
            rows = _entries(stored, name) if name == "biosphere" else (gaps.starts, gaps.rows)
            marks |= word if name == "own" else _united(*rows, word)
        while ((wider := marks | _united(*suppliers, marks)) != marks).any():
            marks = wider
        found.append(marks)
    width = next(iter(marked.values())).shape[1]
    return np.unpackbits(np.column_stack(found).view(np.uint8), axis=1)[:, :width].astype(bool)


def _packed(flags: Flags) -> Array:
    """Sixty-four columns to a row of numbers, so that one pass moves them all."""
    padded = np.pad(flags, ((0, 0), (0, -flags.shape[1] % 64)))
    return np.ascontiguousarray(np.packbits(padded, axis=1).view(np.uint64).T)


def _entries(stored: Stored, name: str) -> tuple[Array, Array]:
    """Where each column of a matrix starts, and the rows in which it is not zero."""
    matrix = stored.matrix(name)
    if matrix.values.all():
        return matrix.starts, matrix.rows
    zeros = np.flatnonzero(matrix.values == 0)
    return matrix.starts - np.searchsorted(zeros, matrix.starts), np.delete(matrix.rows, zeros)


def _united(starts: Array, rows: Array, marks: Array) -> Array:
    """For each column, the marks of all its rows."""
    found, filled = np.zeros(len(starts) - 1, np.uint64), np.flatnonzero(np.diff(starts))
    found[filled] = np.bitwise_or.reduceat(marks.take(rows), starts[filled])
    return found
