"""ILCD+EPD and openEPD, for an edition that holds a declaration."""

import io
import zipfile
from collections.abc import Iterator
from typing import TYPE_CHECKING

from epdpress.model.text import Text
from epdpress.publish.stable_zip import stable_zip
from epdpress.report.declaration import DECLARATION_FILE, read_declaration
from epdpress.report.download import Download, Imprint
from epdpress.report.edition import Edition

if TYPE_CHECKING:
    from epdpress.exchange.writers.statement import Statement


def offer(edition: Edition, imprint: Imprint) -> Iterator[Download]:
    if DECLARATION_FILE in edition.files:
        stem = f"{edition.study}-{edition.version}"
        yield Download(
            name=f"{stem}-ilcd-epd.zip",
            label=Text("数字化 EPD（ILCD+EPD）", "Digital EPD (ILCD+EPD)"),
            write=lambda: _ilcd_epd(edition, imprint),
        )
        yield Download(
            name=f"{stem}-openepd.json",
            label=Text("数字化 EPD（openEPD）", "Digital EPD (openEPD)"),
            write=lambda: _openepd(edition, imprint),
        )


def _statement(edition: Edition, imprint: Imprint) -> "Statement":
    from epdpress.exchange.writers.statement import Statement

    content = edition.files[DECLARATION_FILE]
    return Statement(
        declaration=read_declaration(content if isinstance(content, bytes) else content.read_bytes()),
        study=edition.study,
        version=edition.version,
        standing=imprint.standing,
        issue=edition.issue,
        url=imprint.url,
    )


def _ilcd_epd(edition: Edition, imprint: Imprint) -> bytes:
    from epdpress.exchange.writers.ilcd_epd import ilcd_epd

    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, content in ilcd_epd(_statement(edition, imprint)).items():
            archive.writestr(name, content)
    return stable_zip(packed.getvalue(), zipfile.ZIP_DEFLATED)


def _openepd(edition: Edition, imprint: Imprint) -> bytes:
    from epdpress.exchange.writers.openepd import openepd

    return openepd(_statement(edition, imprint), "en" if "en" in imprint.languages else "zh")
