"""Spans as runs for the template: where they may break, and what of them sets a column's width."""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from typing import Any

from epdpress.model.text import WIDE, text_width

# `text` is a list of parts, between which a line may break. A `whole` run stays on one line.
Run = dict[str, Any]
_STATUSES = ("pass", "fail", "missing", "review", "not-applicable")
# Lengths are in Latin letters; a Chinese character takes two.
_LONGEST_WORD = 24
_LONGEST_WHOLE = 24
_LONGEST_STATUS = 14
# A line breaks after a space, a hyphen before a letter, or a slash before more than a unit.
_WORD = re.compile(rf"(?:[^ \n{WIDE}/-]|-(?![A-Za-z])|/(?![A-Za-z]{{5}}))+[/-]?|[{WIDE}]{{1,2}}")
_PART = re.compile(r"\d[\d.]{0,16}(?:[eE][-+]?\d{1,3})?|[^\W\d_]{1,8}[_.:/=&?,-]?|.")
_MEASURED = 3


def run(text: str, style: str) -> Run:
    most = _LONGEST_WHOLE if style == "number" else _LONGEST_STATUS if style in _STATUSES else -1
    return {"style": style, "text": _parts(text), "whole": text_width(text) <= most and "\n" not in text}


def _parts(text: str) -> list[str]:
    """An address or a hash would run off the page, so it may break, though not within a number."""
    parts, start = [], 0
    for word in _WORD.finditer(text) if len(text) > _LONGEST_WORD else ():
        if len(word[0]) > _LONGEST_WORD:
            for part in list(_PART.finditer(word[0]))[:-1]:
                parts.append(text[start : word.start() + part.end()])
                start = word.start() + part.end()
    return [*parts, text[start:]]


def length(runs: Iterable[Run]) -> int:
    return sum(text_width(part) for run in runs for part in run["text"])


def lines(runs: Sequence[Run]) -> list[list[Run]]:
    """Split at each line break, and without links, to be measured."""
    found: list[list[Run]] = [[]]
    for run in runs:
        bare = {key: value for key, value in run.items() if key != "link"}
        for index, line in enumerate("".join(run["text"]).split("\n")):
            if index:
                found.append([])
            found[-1].append(bare | {"text": [line]})
    return found


def words(runs: Sequence[Run]) -> Iterator[list[Run]]:
    """What cannot be broken."""
    for run in runs:
        bare = {key: value for key, value in run.items() if key != "link"}
        if run["whole"]:
            yield [bare]
        else:
            yield from ([bare | {"text": [word]}] for part in run["text"] for word in _WORD.findall(part))


def widest(candidates: Iterable[list[Run]]) -> list[list[Run]]:
    """The few that may be the widest. Typst measures these alone, since all would be slow."""
    distinct = {"".join(run["style"] + run["text"][0] for run in runs): runs for runs in candidates}
    return sorted(distinct.values(), key=_rough_width, reverse=True)[:_MEASURED]


def _rough_width(runs: Sequence[Run]) -> float:
    return sum(_width_of(run["text"][0], run["style"]) for run in runs)


@lru_cache(8192)
def _width_of(text: str, style: str) -> float:
    width: float = text_width(text) + (2 if style in _STATUSES else 0)
    if style != "code":
        width += 0.3 * sum(c.isupper() or c in "mw%" for c in text) - 0.45 * sum(map(text.count, " .,-il"))
    return width
