"""What a version offers for download: asking for it, checking it, and writing it."""

import gc
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace

from epdpress.model.problems import InputError, Position, refusal
from epdpress.model.text import Text
from epdpress.publish.addresses import check_downloads, latest_name
from epdpress.publish.escape import address
from epdpress.publish.heap import release_free_memory
from epdpress.publish.site import SiteSettings
from epdpress.publish.versions import Versions, issue_notes
from epdpress.report.blocks import Note
from epdpress.report.download import Download, Imprint
from epdpress.report.edition import Edition

Offer = Callable[[Edition, Imprint], Iterable[Download]]
_LARGE = 300_000


def offered(offer: Offer, site: SiteSettings, versions: Versions, edition: Edition) -> Sequence[Download]:
    # Whether it has expired depends on the day it is read, so a file only states its last day.
    marks = [Note(banner.text, "warning") for banner in versions.banners(edition) if not banner.after]
    imprint = Imprint(
        languages=site.languages,
        logo=site.logo,
        templates=site.templates,
        standing=versions.standing(edition),
        notices=(*issue_notes(edition), *marks),
        url=site.url and f"{site.url}{address(edition.study, edition.version)}/",
    )
    found = [download for download in offer(edition, imprint) if download.lang in (None, *site.languages)]
    check_downloads(edition.study, [download.name for download in found])
    check_downloads(edition.study, [latest_name(edition, download.name) for download in found])
    for download in found:
        if download.document not in {document.id for document in edition.documents}:
            raise _failure(edition, download, LookupError(f"there is no document '{download.document}'"))
    return list(filter(site.downloads.has, found))


def written(edition: Edition, download: Download) -> bytes:
    try:
        content = download.write()
        if not isinstance(content, bytes):
            raise TypeError(f"{type(content).__name__} in place of bytes")
    except InputError as error:
        where = Text("生成 {name} 时：", "while writing {name}: ").format(name=_place(edition, download))
        raise InputError(replace(problem, what=where + problem.what) for problem in error.problems) from error
    except (Exception, SystemExit) as error:
        raise _failure(edition, download, error) from error
    if len(content) > _LARGE:
        gc.collect(1)
        release_free_memory()
    return content


def _place(edition: Edition, download: Download) -> str:
    return f"{edition.study}/{edition.version}/downloads/{download.name}"


def _failure(edition: Edition, download: Download, error: BaseException) -> InputError:
    return refusal(
        Position(_place(edition, download)),
        Text("无法生成此文件（{kind}: {error}）", "cannot write this download ({kind}: {error})"),
        Text(
            "请告知该格式的作者；可先加上 --no-downloads 生成网站",
            "tell the author of this format; meanwhile, build with --no-downloads",
        ),
        kind=type(error).__name__,
        error=error,
    )
