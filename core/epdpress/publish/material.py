"""The default site builder, and the only module that knows MkDocs."""

import logging
import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import lru_cache, partial
from pathlib import Path
from types import CodeType, SimpleNamespace
from typing import TYPE_CHECKING

import jinja2
from jinja2.bccache import Bucket

from epdpress.model.problems import Position
from epdpress.publish.html_blocks import put_back, set_aside
from epdpress.publish.slimming import share_assets, store_index_once
from epdpress.publish.templates import broken, place_in

if TYPE_CHECKING:
    from mkdocs.config.defaults import MkDocsConfig
    from mkdocs.structure.pages import Page


def build(source: Path, target: Path) -> None:
    """Turn `source`, which holds mkdocs.yml and docs/, into pages in `target`. That is emptied first."""
    from mkdocs.commands.build import build as run
    from mkdocs.config import load_config
    from mkdocs.exceptions import MkDocsException

    source = source.resolve()
    with _quiet() as complaints, _our_search():
        try:
            config = load_config(str(source / "mkdocs.yml"), site_dir=str(target.resolve()))
            # The sitemap holds the date, and both it and the 404 page need to know the site's address.
            config.theme.static_templates.clear()
            config.theme.get_env = partial(_quicker, config.theme.get_env, source)  # type: ignore[method-assign]
            _spare_markdown(config)
            run(config)
        except MkDocsException as error:
            raise broken(Position("mkdocs.yml"), Exception("; ".join(complaints) or error)) from error
        except Exception as error:
            if at := place_in(source, error):
                raise broken(Position(at.file, at.line), error) from error
            raise
    store_index_once(target)
    share_assets(target, config.extra.get("shared_assets", ""))


def _spare_markdown(config: "MkDocsConfig") -> None:
    aside: dict[str, list[str]] = {}

    def before(markdown: str, page: "Page", **_: object) -> str:
        markdown, aside[page.url] = set_aside(markdown)
        return markdown

    config.plugins.events["page_markdown"].append(before)
    config.plugins.events["page_content"].append(lambda html, page, **_: put_back(html, aside.pop(page.url)))


def _quicker(make: Callable[[], jinja2.Environment], source: Path) -> jinja2.Environment:
    """Most of a small site's time would go to compiling the theme again, and to listing its icons."""
    environment = make()
    assert isinstance(environment.loader, jinja2.FileSystemLoader)
    environment.loader = _WithoutIcons(environment.loader.searchpath)
    # The theme's tags would leave a fifth of a short page as blank lines.
    environment.trim_blocks = environment.lstrip_blocks = True
    environment.bytecode_cache = _Compiled(source)
    return environment


class _WithoutIcons(jinja2.FileSystemLoader):
    def list_templates(self) -> list[str]:
        names: set[str] = set()
        for root in self.searchpath:
            for folder, folders, files in os.walk(root):
                folders[:] = [name for name in folders if name != ".icons"]
                names.update(Path(folder, name).relative_to(root).as_posix() for name in files)
        return sorted(names)


class _Compiled(jinja2.BytecodeCache):
    """Keeps Material's own templates for the life of the process; a site's are not met again."""

    _kept: dict[tuple[str, str], CodeType | None] = {}

    def __init__(self, source: Path) -> None:
        self._source = source

    def load_bytecode(self, bucket: Bucket) -> None:
        bucket.code = self._kept.get((bucket.key, bucket.checksum))

    def dump_bytecode(self, bucket: Bucket) -> None:
        if bucket.code and not Path(bucket.code.co_filename).is_relative_to(self._source):
            self._kept[bucket.key, bucket.checksum] = bucket.code


@contextmanager
def _quiet() -> Iterator[list[str]]:
    """Keeps MkDocs' log from the terminal, and yields its errors."""
    complaints: list[str] = []

    class Keep(logging.Handler):
        def emit(self, record: logging.LogRecord) -> None:
            complaints.append(record.getMessage())

    logger = logging.getLogger("mkdocs")
    before = logger.handlers, logger.propagate
    logger.handlers, logger.propagate = [Keep(logging.ERROR)], False
    try:
        yield complaints
    finally:
        logger.handlers, logger.propagate = before


@contextmanager
def _our_search() -> Iterator[None]:
    """Lends Material's search a segmenter and a parser, under the names of the slower ones that it has."""
    from material.plugins.search import plugin

    from epdpress.publish.search_sections import sections

    class Parser:
        def feed(self, html: str) -> None:
            self.data = sections(html)

        def close(self) -> None:
            pass

    before = plugin.jieba, plugin.Parser
    plugin.Parser = Parser
    plugin.jieba = SimpleNamespace(cut=_words)
    try:
        yield
    finally:
        plugin.jieba, plugin.Parser = before


@lru_cache(maxsize=16384)
def _words(text: bytes) -> tuple[str, ...]:
    return tuple(_cut(text.decode()))


def _cut(text: str) -> Iterator[str]:
    """Compounds are split, so that 气候变化 is the same two words wherever it stands."""
    import rjieba

    for word in rjieba.cut(text):
        inner = set(rjieba.cut_for_search(word))
        split = next((index for index in range(2, len(word) - 1) if word[index:] in inner), None)
        yield from [word] if split is None else [*_cut(word[:split]), *_cut(word[split:])]
