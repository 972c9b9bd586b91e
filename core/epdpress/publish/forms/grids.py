"""A sheet's content, before it is given a look."""

from dataclasses import dataclass

from epdpress.model.text import fold
from epdpress.publish.forms.trees import Value


@dataclass(frozen=True)
class Field:
    value: Value = ""
    # `number` and `text` are to be filled in; the others are for the eye.
    kind: str = "label"
    options: tuple[str, ...] = ()


@dataclass(frozen=True)
class Grid:
    title: str
    header: list[str]
    rows: list[list[Field]]
    hint: str = ""
    # Its lines are items, each with its own guidance, rather than rows of a list.
    items: bool = False


@dataclass(frozen=True)
class Tab:
    name: str
    title: str
    note: str
    grids: list[Grid]


def tab_name(wanted: str, taken: list[str]) -> str:
    """One that spreadsheets allow, and that no other sheet has."""
    bare = "".join(" " if letter in "[]:*?/\\'#" else letter for letter in wanted if letter.isprintable())
    bare = " ".join(bare.split()) or "-"
    # Cut within a word, the name might end in what reads as a unit.
    bare = bare if len(bare) <= 26 else bare[:27].rpartition(" ")[0] or bare[:26]
    names = (bare if number == 1 else f"{bare} ({number})" for number in range(1, len(taken) + 3))
    return next(name for name in names if fold(name) not in map(fold, (*taken, "History")))
