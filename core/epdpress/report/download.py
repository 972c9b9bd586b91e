"""A file to hand in or to feed to a program, made from an edition alone, and so as secret as it."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from epdpress.model.text import LANGUAGES, Lang, Text
from epdpress.report.blocks import Note

Standing = Literal["draft", "latest", "superseded", "withdrawn"]


@dataclass(frozen=True, kw_only=True)
class Imprint:
    """What the site knows of an edition, beyond its frozen content."""

    languages: tuple[Lang, ...] = LANGUAGES
    standing: Standing = "draft"
    # Its dates of issue and expiry, and why it was withdrawn or by what it was superseded.
    notices: tuple[Note, ...] = ()
    # The site's logo.
    logo: Path | None = None
    # The version's full address, ending in `/`. Empty if the site has none.
    url: str = ""
    # The user's folder of templates that take the place of ours.
    templates: Path | None = None


@dataclass(frozen=True, kw_only=True)
class Download:
    """A file that the site offers. `write` makes it when needed, and must give the same bytes each time."""

    # Its file's name in the version's `downloads/`.
    name: str
    label: Text
    write: Callable[[], bytes]
    # The page that offers it.
    document: str = "index"
    # None is offered in every language.
    lang: Lang | None = None
