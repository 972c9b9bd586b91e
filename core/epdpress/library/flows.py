"""The bundled flow list, and how names resolve to it."""

import re
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from types import MappingProxyType

from epdpress.library.compartments import COMPARTMENTS, compartment_id
from epdpress.library.files import read, text
from epdpress.model.impact import RESOURCE, TALLY, Origin, Substance
from epdpress.model.text import Text, closest

__all__ = [
    "COMPARTMENTS",
    "compartment_id",
    "find",
    "has_origins",
    "media",
    "search",
    "spelling",
    "substances",
    "suggest",
]

_CAS = re.compile(r"0*(\d{2,7}-\d\d-\d)")
_DASHES = re.compile("[\u2010-\u2015\u2212]")
# A name that states no origin takes the first of these that its substance has.
_ORIGINS: tuple[Origin, ...] = ("fossil", "biogenic", "land-use")


@dataclass(frozen=True, eq=False)
class _Entry:
    substance: Substance
    media: tuple[str, ...]
    origin: Origin | None
    words: tuple[str, ...]


def spelling(word: str) -> str:
    """A name without spaces, full-width forms, subscripts or a CAS number's zeros. Letter case stays."""
    if not word.isascii():
        word = _DASHES.sub("-", unicodedata.normalize("NFKC", word))
    word = "".join(word.split())
    return cas[1] if word.startswith("0") and (cas := _CAS.fullmatch(word)) else word


def _key(word: str) -> str:
    return spelling(word).casefold()


@cache
def _entries() -> Mapping[str, _Entry]:
    entries = {}
    for row in read("flows.json"):
        s = Substance(
            id=row["id"],
            name=Text(row.get("zh", row["en"]), row["en"]),
            unit=row.get("unit", "kg"),
            formula=row.get("formula", ""),
            cas=row.get("cas", ""),
            synonyms=tuple(row.get("synonyms", ())),
            conversions=row.get("conversions", {}),
            note=text(row["note"]) if "note" in row else None,
        )
        words = tuple(filter(None, (s.name.en, s.name.zh, s.formula, *s.synonyms, s.cas, s.id)))
        entries[s.id] = _Entry(s, tuple(row["media"]), row.get("origin"), words)
    return entries


@cache
def _index() -> Mapping[str, Sequence[_Entry]]:
    index: dict[str, list[_Entry]] = {}
    for entry in _entries().values():
        for key in set(map(_key, entry.words)):
            index.setdefault(key, []).append(entry)
    return index


@cache
def substances() -> Mapping[str, Substance]:
    return MappingProxyType({name: entry.substance for name, entry in _entries().items()})


def media(substance: Substance) -> tuple[str, ...]:
    """The top-level compartments in which the list knows it; none for a user's own."""
    entry = _entries().get(substance.id)
    return entry.media if entry else ()


def has_origins(substance: Substance) -> bool:
    """Whether `origin` bears on it: CO2, CH4 and CO, and the uptake of CO2."""
    entry = _entries().get(substance.id)
    return bool(entry and entry.origin)


@lru_cache(4096)
def find(name: str, compartment: str, origin: Origin | None = None) -> tuple[Substance, ...]:
    """What a name means in a compartment: nothing, one substance, or several if it is ambiguous.

    `origin` has no bearing on a substance that has no origins.
    """
    typed, medium = spelling(name), compartment.partition("/")[0]
    found = list(_index().get(typed.casefold(), ()))
    if medium != TALLY and any(entry.substance.formula == typed for entry in found):
        # A formula in its right case is meant as written: CO is never cobalt, not even as a resource.
        found = [entry for entry in found if typed in map(spelling, entry.words)]
    found = _of_origin([entry for entry in found if _fits(entry, medium)], origin)
    if not any(typed.casefold() in (e.substance.formula.casefold(), e.substance.cas) for e in found):
        # "Nitrogen" is the gas in air and the nutrient in water. Isomers are never told apart so.
        found = [entry for entry in found if medium in entry.media] or found
    return tuple(entry.substance for entry in found)


def _fits(entry: _Entry, medium: str) -> bool:
    if medium in (RESOURCE, TALLY):
        return medium in entry.media
    return RESOURCE not in entry.media and TALLY not in entry.media


def _of_origin(entries: Sequence[_Entry], origin: Origin | None) -> list[_Entry]:
    present = {entry.origin for entry in entries}
    wanted = origin or next((known for known in _ORIGINS if known in present), None)
    return [entry for entry in entries if entry.origin in (None, wanted)]


def suggest(name: str, compartment: str) -> list[str]:
    """Known names that are close to an unknown one, best first. Each resolves in the compartment."""
    medium = compartment.partition("/")[0]
    words = [
        word for e in _entries().values() if _fits(e, medium) for word in e.words if word != e.substance.id
    ]
    holding = (
        s.name["en" if name.isascii() else "zh"] for s in search(name) if _fits(_entries()[s.id], medium)
    )
    by_meaning: dict[tuple[Substance, ...], str] = {}
    for word in (*closest(name, words, 6), *holding):
        by_meaning.setdefault(find(word, compartment), word)
        if len(by_meaning) == 4:
            break
    return [_in_prose(word) for word in by_meaning.values()]


def _in_prose(word: str) -> str:
    """Without its opening capital, unless that is part of a formula or an abbreviation."""
    return word.lower() if re.fullmatch(r"[A-Z][a-z]{2}[^A-Z]*", word) else word


def search(word: str) -> list[Substance]:
    """Substances with the word in any of their names: whole names first, then beginnings, then the rest."""
    typed = spelling(word)
    ranked = [
        (rank, s.name.zh == s.name.en, len(s.name.en), s.id)
        for entry in _entries().values()
        if typed and (rank := _rank(typed, entry.words)) is not None
        for s in (entry.substance,)
    ]
    return [substances()[row[-1]] for row in sorted(ranked)]


def _rank(typed: str, words: Iterable[str]) -> int | None:
    spellings = [spelling(word) for word in words]
    key, keys = typed.casefold(), [word.casefold() for word in spellings]
    tests = (
        typed in spellings,
        key in keys,
        any(k.startswith(key) for k in keys),
        any(key in k for k in keys),
    )
    return tests.index(True) if any(tests) else None
