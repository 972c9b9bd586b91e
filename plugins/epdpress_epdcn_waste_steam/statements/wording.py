"""Words that would lead a statement's reader (7.5, 2), however they are spelt."""

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path

from epdpress.api import Check, Record, Requirement, Text, Word, read_record
from epdpress_epdcn_waste_steam.data import say

# What may stand inside a word. A comma or a full stop ends it, as in 较低，碳….
_GAP = re.compile(r"[\s\-_~/·•‧・*'\"“”‘’「」()\u2010-\u2015\u2212\u30fc]")


class _Lists(Record):
    leading: tuple[Word, ...]
    technical: tuple[Word, ...]
    harmless: tuple[Word, ...]
    suggestive: tuple[Word, ...]
    offsets: tuple[Word, ...]


@dataclass(frozen=True)
class StudyText:
    """A study's text in a statement. A name, such as a company's, is not a description of the product."""

    key: str
    text: Text
    is_name: bool = False


@lru_cache(maxsize=1024)
def _plain(text: str) -> str:
    folded = unicodedata.normalize("NFKC", text).casefold()
    return "".join(c for c in folded if unicodedata.category(c) not in ("Cf", "Mn"))


def _spaced(text: str) -> str:
    """With a space for each gap, which is what the patterns know."""
    return _GAP.sub(" ", text)


def _spelt(word: str) -> str:
    letters = _GAP.sub("", _plain(word))
    # So that neither "slow carbon" nor 2030碳达峰 is found.
    before = r"(?<![a-z0-9.])" if letters[0].isdigit() else "(?<![a-z])" if letters[0].isascii() else ""
    return before + " *".join(map(re.escape, letters)) + ("(?![a-z])" if letters[-1].isascii() else "")


@cache
def _patterns() -> dict[str, re.Pattern[str]]:
    lists = read_record(_Lists, Path(__file__).with_name("wording.yaml"))
    return {
        kind: re.compile("|".join(map(_spelt, sorted(words, key=len, reverse=True)))) for kind, words in lists
    }


@lru_cache(maxsize=1024)
def names_offsets(*texts: Text | str | None) -> bool:
    sides = (_plain(side) for text in map(Text.of, filter(None, texts)) for side in (text.zh, text.en))
    return any(map(_patterns()["offsets"].search, map(_spaced, sides)))


@lru_cache(maxsize=1024)
def _found(text: str, is_name: bool, names: frozenset[str]) -> list[tuple[bool, str]]:
    """Each word, and whether it surely describes the product."""
    patterns = _patterns()
    spaced = patterns["harmless"].sub(lambda match: "|" * len(match[0]), _spaced(text))
    doubtful = [match.span() for match in patterns["technical"].finditer(spaced)]
    named = [match.span() for name in names for match in re.finditer(re.escape(name), text)]

    def inside(match: re.Match[str], spans: Iterable[tuple[int, int]]) -> bool:
        return any(start <= match.start() and match.end() <= end for start, end in spans)

    leading, suggestive = (patterns[kind].finditer(spaced) for kind in ("leading", "suggestive"))
    found = [(not (is_name or inside(match, doubtful + named)), match) for match in leading]
    found += [(False, match) for match in suggestive if not (is_name or inside(match, named))]
    return [(sure, text[match.start() : match.end()]) for sure, match in found]


def check(rule: Requirement, texts: Iterable[StudyText], proper_names: Iterable[Text | None]) -> Check:
    """`proper_names` stay names where a sentence quotes them."""
    names = frozenset(_plain(side) for name in filter(None, proper_names) for side in (name.zh, name.en))
    found: dict[bool, dict[Text, None]] = {True: {}, False: {}}
    for quoted in texts:
        for side in dict.fromkeys((quoted.text.zh, quoted.text.en)):
            for sure, word in _found(_plain(side), quoted.is_name, names):
                found[sure][say("word-in", word=word, key=quoted.key)] = None
    details = [
        say(key, names=Text.join(found[sure]))
        for sure, key in ((True, "leading-words"), (False, "doubtful-words"))
        if found[sure]
    ]
    if not details:
        return rule.check("pass", say("listed-words-only"))
    return rule.check("fail" if found[True] else "review", Text.join(details, " "))
