"""The root of the site: the register of all studies in each language, and its index for machines."""

from collections.abc import Sequence
from pathlib import Path

from epdpress.model.atomic import rename
from epdpress.model.numbers import significant
from epdpress.model.text import Lang
from epdpress.publish.addresses import HISTORY, INDEX
from epdpress.publish.cache import Cache, Parts
from epdpress.publish.cards import plain
from epdpress.publish.escape import address
from epdpress.publish.listing import Listing, index_json
from epdpress.publish.pages import Pages
from epdpress.publish.site import Site, write_files
from epdpress.publish.templates import Templates
from epdpress.publish.versions import label
from epdpress.publish.words import WORDS
from epdpress.report import cells
from epdpress.report.edition import DRAFT


def write_register(site: Site, listings: Sequence[Listing], target: Path, cache: Cache) -> None:
    """`target` may hold the studies already."""
    look, parts = site.look, Parts(site.scratch / "register", cache)

    def write() -> None:
        # The root comes first, since a builder may empty its target.
        write_register_page(site, listings, parts.folder, look.languages[0], root="./")
        for lang in look.languages:
            write_register_page(site, listings, parts.folder / lang, lang, root="../")
        write_files(parts.folder, {INDEX: index_json(listings, look.title, look.languages, look.url)})

    parts.make(lambda: ("register", listings), write)
    for path in list(parts.folder.iterdir()):
        rename(path, target / path.name)


def write_register_page(site: Site, listings: Sequence[Listing], target: Path, lang: Lang, root: str) -> None:
    templates, title, rows = site.templates[lang], site.look.title, []
    for found in listings:
        edition, folder = found.edition, f"{root}{address(found.study)}"
        base = f"{folder}/{address(edition.version, lang)}/"
        more = [(WORDS["history"], HISTORY)] if found.has_releases else []
        more += [(WORDS["draft"], DRAFT)] if found.issue and found.has_draft else []
        rows.append(
            {
                "edition": edition,
                "version": label(edition),
                "base": base,
                "content": Pages(edition, templates, base=base).content,
                "standing": found.standing,
                "owner": plain(edition.entry.owner),
                "documents": found.documents_named,
                "words": _searched(found),
                "reports": [_report(report, found, templates, root, lang) for report in found.reports],
                **_ranking(found),
                "more": [(name, f"{folder}/{address(place, lang)}/index.html") for name, place in more],
            }
        )
    standards = sorted({found.entry.standard for found in listings}, key=lambda text: (text[lang], text.en))
    page = templates.render("pages/register.md", title=title, rows=rows, standards=standards, day=cells.day)
    site.build(
        target,
        lang,
        {"index.md": f"{page}\n".encode()},
        name=title,
        nav=[("index", WORDS["register"])],
        root=root,
        beside=root,
        version=None,
        register=True,
        foot=title,
        **site.secrecy([found.edition for found in listings], lang),
    )


def _report(found: Listing, of: Listing, templates: Templates, root: str, lang: Lang) -> dict[str, object]:
    """One product's line under its range."""
    base = f"{root}{address(found.study, found.version, lang)}/"
    return {
        "title": found.entry.title,
        "base": base,
        # A product that the range's version lacks is a draft still, or was left behind in an earlier one.
        "version": None if found.version == of.version else label(found.edition),
        "withdrawn": found.standing == "withdrawn" != of.standing,
        "headline": Pages(found.edition, templates, base=base).content(found.entry.headline),
        "words": _searched(found),
    }


def _searched(found: Listing) -> str:
    """Its words in both languages, whichever the page is in."""
    entry = found.entry
    texts = [entry.title, entry.product, plain(entry.owner), entry.standard, plain(entry.headline)]
    texts += [*found.documents_named, *found.words, *([found.headline.name] if found.headline else [])]
    own = (words for text in texts for words in (text.zh, text.en))
    theirs = (words for report in found.reports for words in _searched(report).split("\n"))
    return "\n".join(dict.fromkeys((*own, *theirs)))


def _ranking(found: Listing) -> dict[str, object]:
    """Figures are ranked only within a group, whose studies share standard, indicator and functional unit."""
    headline, standard = found.headline, found.entry.standard
    if headline is None or headline.value is None or headline.partial:
        return {"group": "", "basis": WORDS["unranked"], "value": ""}
    unit = cells.unit(headline.unit)
    return {
        "group": "\n".join(
            (standard.en, headline.indicator, headline.unit, headline.per.zh, headline.per.en)
        ),
        "basis": WORDS["ranked"].format(name=headline.name, unit=unit, per=headline.per, standard=standard),
        # No more digits than the page prints.
        "value": significant(headline.value),
    }
