"""What the register needs of a study, for its page and for its index in JSON."""

import json
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import Any

from epdpress.model.text import Lang, Text
from epdpress.publish.addresses import HISTORY, LATEST
from epdpress.publish.cards import plain
from epdpress.publish.columns import spans
from epdpress.publish.escape import address
from epdpress.publish.versions import Versions
from epdpress.publish.words import PURPOSES
from epdpress.report.blocks import Cover, Document, Facts, Heading, Paragraph
from epdpress.report.download import Download, Standing
from epdpress.report.edition import Edition, Entry, Headline, Issue
from epdpress.report.summary import RESULTS_FILE

Json = dict[str, Any]


@dataclass(frozen=True, kw_only=True)
class Listing:
    """Of the version that stands for the study. It is small, and can be stored."""

    study: str
    version: str
    entry: Entry
    issue: Issue | None
    confidential: bool
    has_draft: bool
    has_releases: bool
    standing: Standing
    headline: Headline | None
    # What else it is searched by: its documents' titles, and the words of its summary.
    documents_named: tuple[Text, ...]
    words: tuple[Text, ...]
    # Only what the entry links to.
    documents: tuple[Document, ...]
    files: tuple[str, ...]
    # The study in the index, as JSON.
    index: str
    # Of a range: those of its products' reports.
    reports: tuple["Listing", ...] = ()

    @property
    def names(self) -> list[str]:
        """Of its folders in the site."""
        return [self.study, *(report.study for report in self.reports)]

    @property
    def edition(self) -> Edition:
        files = dict.fromkeys(self.files, b"")
        return Edition(
            self.study, self.version, self.entry, self.documents, (), files, self.confidential, self.issue
        )


def listing(
    versions: Versions,
    languages: Sequence[Lang],
    downloads: Mapping[str, Sequence[Download]],
    draft: Headline | None,
    draft_first: bool = False,
) -> Listing:
    """`downloads` is by version, and `draft` is the headline result of the working copy.

    With `draft_first`, the draft stands for the study even if there is a release.
    """
    shown = versions.editions[0] if draft_first else versions.shown
    entry = shown.entry
    parts = [
        span for cell in (entry.owner, entry.validity, entry.status, entry.headline) for span in spans(cell)
    ]
    links = {span.link for span in parts}
    documents = tuple(
        Document(
            d.id, d.title, tuple(b for b in d.blocks if isinstance(b, Heading) and f"{d.id}#{b.id}" in links)
        )
        for d in shown.documents
    )
    released = bool(versions.releases)
    index = {
        "id": versions.study,
        **({"range": shown.range} if shown.range else {}),
        "latest": versions.shown.version if released else None,
        "address": address(versions.study, *([LATEST] if released else []), "index.html"),
        "history": _pages(languages, versions.study, HISTORY, "index") if released else None,
        "versions": [
            _version(versions, e, languages, downloads[e.version], draft) for e in versions.editions
        ],
    }
    return Listing(
        study=versions.study,
        version=shown.version,
        entry=entry,
        issue=shown.issue,
        confidential=any(edition.confidential for edition in versions.editions),
        has_draft=versions.editions[0].issue is None,
        has_releases=released,
        standing=versions.standing(shown),
        headline=shown.issue.headline if shown.issue else draft,
        documents_named=tuple(d.title for d in shown.documents if d.id not in PURPOSES),
        words=tuple(dict.fromkeys(_words(shown))),
        documents=documents,
        files=tuple(span.file for span in parts if span.file in shown.files),
        index=json.dumps(index, allow_nan=False),
    )


def _words(edition: Edition) -> Iterator[Text]:
    """What describes this study. Labels and tables are left out, since every study has the same."""
    own = [document for document in edition.documents if document.id not in PURPOSES]
    yield from map(Text.of, (edition.study, _results(edition).get("standard", ""), *(d.id for d in own)))
    for block in edition.documents[0].blocks:
        if isinstance(block, Paragraph):
            yield plain(block.content)
        elif isinstance(block, Facts):
            yield from (plain(value) for _, value in block.rows)
    for cover in (block for document in own for block in document.blocks if isinstance(block, Cover)):
        yield from (plain(value) for _, value in cover.facts)


def index_json(listings: Sequence[Listing], title: Text, languages: Sequence[Lang], url: str) -> bytes:
    index = {
        "format": 1,
        "title": _text(title),
        "url": url or None,
        "languages": languages,
        "confidential": any(found.confidential for found in listings),
        "studies": [json.loads(found.index) for top in listings for found in (top, *top.reports)],
    }
    return f"{json.dumps(index, ensure_ascii=False, indent=1)}\n".encode(errors="backslashreplace")


def _version(
    versions: Versions,
    edition: Edition,
    languages: Sequence[Lang],
    downloads: Sequence[Download],
    draft: Headline | None,
) -> Json:
    entry, issue, place = edition.entry, edition.issue, (edition.study, edition.version)
    results, gone = _results(edition), issue.withdrawal if issue else None
    headline = issue.headline if issue else draft
    # A muted word stands in for an owner that is not given.
    owner = [span.text for span in spans(entry.owner) if span.style not in ("muted", "missing")]
    return {
        "version": edition.version,
        "standing": versions.standing(edition),
        "title": _text(entry.title),
        "product": _text(entry.product),
        "owner": _text(Text.join(owner, "")) if owner else None,
        "standard": {"id": results.get("standard"), "title": _text(entry.standard)},
        "issued": _day(issue.issued) if issue else None,
        "until": _day(issue.until) if issue else None,
        "withdrawn": {"date": _day(gone.date), "reason": _text(gone.reason)} if gone else None,
        "fingerprint": issue.fingerprint if issue else None,
        "illustrative": entry.illustrative,
        "verified": issue.verified if issue else results.get("verified"),
        "verdict": results.get("verdict"),
        "headline": _headline(headline) if headline else None,
        "results": address(*place, "files", RESULTS_FILE) if RESULTS_FILE in edition.files else None,
        "documents": [
            {"id": d.id, "title": _text(d.title), "pages": _pages(languages, *place, d.id)}
            for d in edition.documents
        ],
        "downloads": [
            {
                "name": download.name,
                "label": _text(download.label),
                "document": download.document,
                "lang": download.lang,
                "address": address(*place, "downloads", download.name),
            }
            for download in downloads
        ],
    }


def _results(edition: Edition) -> Json:
    """The words in the edition's own results. A release's may hold anything."""
    content = edition.files.get(RESULTS_FILE, b"{}")
    try:
        found = json.loads(content.read_bytes() if isinstance(content, Path) else content)
        return {key: value for key, value in found.items() if isinstance(value, str | bool)}
    except (ValueError, AttributeError, RecursionError):
        return {}


def _headline(headline: Headline) -> Json:
    status = "not-assessed" if headline.value is None else "partial" if headline.partial else "complete"
    return {
        "indicator": headline.indicator,
        "name": _text(headline.name),
        "value": headline.value,
        "unit": headline.unit,
        "per": _text(headline.per),
        "status": status,
    }


def _pages(languages: Sequence[Lang], study: str, folder: str, document: str) -> Json:
    return {lang: address(study, folder, lang, f"{document}.html") for lang in languages}


def _text(text: Text) -> Json:
    return {"zh": text.zh, "en": text.en}


def _day(day: date | None) -> str | None:
    return day.isoformat() if day else None
