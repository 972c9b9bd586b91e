"""An edition as files of a release, and back. What is read is trusted no more than any file of a study."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from epdpress.publish.block_checks import check_blocks, need
from epdpress.publish.releases import codec
from epdpress.publish.releases.store import Release, list_releases
from epdpress.publish.releases.versions import order
from epdpress.publish.releases.withdrawal import read_withdrawal
from epdpress.report import blocks
from epdpress.report.edition import Edition, Entry, Issue

_ID = re.compile(r"[a-z0-9][a-z0-9-]*")
# Nothing that a browser would run, as it would HTML, SVG or XML.
_FILE = re.compile(r"[\w-][\w.-]*\.(png|jpe?g|gif|webp|pdf|ofd|txt|csv|xlsx?|docx?|zip|json)")


@dataclass(frozen=True)
class _Contents:
    """Documents and files are named by their place in the release, so that nothing is stored twice."""

    entry: Entry
    notices: tuple[blocks.Note, ...]
    documents: tuple[str, ...]
    files: Mapping[str, str]


def _folder(confidential: bool, report: str) -> str:
    return (f"reports/{report}/" if report else "") + ("confidential" if confidential else "public")


def store_editions(editions: Mapping[str, Edition], stored: dict[str, bytes]) -> None:
    """Add the study's own edition, and those of a range's reports by their names, to a release's files."""
    names = {data: name for name, data in reversed(stored.items())}

    def keep(name: str, content: Path | bytes) -> str:
        data = content if isinstance(content, bytes) else content.read_bytes()
        stored[names.setdefault(data, name)] = data
        return names[data]

    for report, edition in editions.items():
        folder = _folder(edition.confidential, report)
        documents = tuple(keep(f"{folder}/documents/{d.id}.json", codec.dumps(d)) for d in edition.documents)
        files = {key: keep(f"{folder}/files/{key}", content) for key, content in edition.files.items()}
        contents = _Contents(edition.entry, edition.notices, documents, files)
        stored[f"{folder}/edition.json"] = codec.dumps(contents, 2)


def read_editions(release: Release, confidential: bool) -> list[Edition]:
    """The study's own, then those of a range's reports."""
    own = read_edition(release, confidential)
    assert own.issue
    return [
        own,
        *(
            replace(
                _edition(release, confidential, report.name, replace(own.issue, headline=report.headline)),
                study=f"{own.study}-{report.name}",
                range=own.study,
            )
            for report in release.record.reports
        ),
    ]


def read_edition(release: Release, confidential: bool) -> Edition:
    record = release.record
    issue = Issue(
        issued=record.issued,
        until=record.until,
        note=record.note,
        verified=record.verification is not None,
        headline=record.headline,
        fingerprint=release.fingerprint,
        withdrawal=read_withdrawal(release),
        number=1 + sum(order(r.version) < order(release.version) for r in list_releases(release.study)),
    )
    return _edition(release, confidential, "", issue)


def _edition(release: Release, confidential: bool, report: str, issue: Issue) -> Edition:
    with release.reading(f"{_folder(confidential, report)}/edition.json") as data:
        contents = codec.loads(_Contents, data)
        for key, name in contents.files.items():
            need(bool(_FILE.fullmatch(key)) and name in release.files, f"the file {key!r}")
        need(set(contents.documents) <= set(release.files), "the list of documents")
        check_blocks((contents.entry, contents.notices), contents.files)
        documents = [_document(release, name, contents.files) for name in contents.documents]
        ids = [document.id for document in documents]
        need(ids[:1] == ["index"] and len(set(ids)) == len(ids), "the list of documents")
    return Edition(
        study=release.study.resolve().name,
        version=release.version,
        entry=contents.entry,
        documents=tuple(documents),
        notices=contents.notices,
        files={key: release.files[name] for key, name in contents.files.items()},
        confidential=confidential,
        issue=issue,
    )


def _document(release: Release, name: str, files: Mapping[str, str]) -> blocks.Document:
    with release.reading(name) as data:
        document = codec.loads(blocks.Document, data)
        need(bool(_ID.fullmatch(document.id)), f"the id {document.id!r}")
        check_blocks(document, files)
    return document
