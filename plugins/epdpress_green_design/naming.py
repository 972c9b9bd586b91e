"""What a row's name says it is, so that no energy or water drops out of an indicator unseen."""

import re
from collections.abc import Iterable

from epdpress.api import Fuel, Text, classifiers
from epdpress_green_design.data import fold, references


def _any(words: Iterable[str]) -> str:
    return "|".join(rf"(?<![a-z]){w}(?![a-z])" if w.isascii() else w for w in words)


def _holds(name: Text, words: Iterable[str]) -> bool:
    said = re.sub(_any(references().false_friends), " ", fold(f"{name.zh} {name.en}"))
    return bool(re.search(_any(words), said))


def sounds_like_steam(name: Text) -> bool:
    return _holds(name, references().steam_words)


def sounds_like_energy(name: Text) -> bool:
    return _holds(name, (*references().steam_words, *references().fuel_words))


def sounds_like_water(name: Text) -> bool:
    """Whether a name means water. Its last word outside brackets decides, so 水泥 and water glass do not."""
    names = [re.sub(r"\(.*\)", "", fold(words)).strip() for words in (name.zh, name.en)]
    if names[0].endswith(references().desalted):
        return True
    if any(re.search(f"({_any(references().false_friends)})$", words) for words in names):
        return False
    return any(re.search(r"(水|water)$", words) for words in names)


def known_fuel(*names: Text | str | None) -> Fuel | None:
    """The first of these fuels that has default properties, else a similar fuel that has."""
    return classifiers.nearest_fuel(*names)
