"""The site's settings, from `epdpress.yaml`."""

import re
from typing import Annotated
from urllib.parse import quote

from epdpress.model.fields import ONE_OR_MORE, Format, Logo, Record, Typed, Word, Words, choice, one_value
from epdpress.model.problems import refusal
from epdpress.model.text import LANGUAGES, Lang, Text

SETTINGS_FILE = "epdpress.yaml"
# No user name, query or fragment: a version's path is added at the end, and the whole is printed.
_URL = re.compile(r"(https?)://((?:[\w-]+(?:\.[\w-]+)*|\[[0-9a-f:]+\])(?::[0-9]{1,5})?)(/[^\s?#\\]*)?", re.I)


def _url(node: object, _: object) -> str:
    text = one_value(node)
    if not (text.isprintable() and (match := _URL.fullmatch(text))):
        raise refusal(
            None,
            Text("“{text}”不是网站地址", "'{text}' is not the address of a site"),
            Text(
                "请以 https:// 或 http:// 开头，不含空格、?、# 和 @，如 https://example.org/epd/",
                "start it with https:// or http://, without space, ?, # or @, as in https://example.org/epd/",
            ),
            text=text,
        )
    return f"{match[1].lower()}://{match[2]}{quote(match[3] or '', safe='/%~').rstrip('/')}/"


_FORMAT = choice("pdf", ("word", "docx"), ("excel", "xlsx"), "csv", "ilcd-epd", "openepd", "other")


class DownloadSettings(Record):
    documents: Annotated[tuple[Word, ...], ONE_OR_MORE] | None = None
    """Those that get a PDF and a Word file: `prescribed` for all that the standard prescribes, `summary`, or
    a page's name, such as `epd` or `trails`. By default, all."""
    formats: Annotated[tuple[Annotated[str, _FORMAT], ...], ONE_OR_MORE] | None = None
    """By default, all. `other` is any further format that a plugin adds."""


class Settings(Record):
    format: Format = "1"
    title: Words = Text("生命周期评价与环境产品声明", "LCA reports and EPDs")
    languages: Annotated[tuple[Annotated[Lang, choice(*LANGUAGES)], ...], ONE_OR_MORE] = LANGUAGES
    """The first is the one that the site opens in."""
    logo: Logo | None = None
    url: Annotated[str, Typed(_url, {"type": "string", "examples": ["https://example.org/epd/"]})] = ""
    """Where the site is published. Downloads print their version's address, and its QR code."""
    downloads: DownloadSettings = DownloadSettings.model_construct()
    """Which downloads the site has. Every document is a page whatever this says."""
    libraries: Annotated[tuple[Word, ...], ONE_OR_MORE] = ()
    """YAML files of shared data sets, methods and flows, or cards of imported libraries, relative to
    this file."""
    aliases: dict[str, Word] = {}
    """Words that every study's rows may give for a data set, each with that data set's id."""
    add_ons: Annotated[tuple[Word, ...], ONE_OR_MORE] = ()
    """Installed add-ons, such as a programme operator's rules, that every study here must also meet."""
