"""Office files whose bytes do not depend on when or where they were saved."""

import io
import zipfile
from datetime import datetime
from typing import Any


def stable_zip(packed: bytes, compression: int = zipfile.ZIP_STORED) -> bytes:
    """The same archive, without its dates and its maker's system.

    By default nothing is compressed, since zlib's output varies by its build.
    """
    steady = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(packed)) as source, zipfile.ZipFile(steady, "w") as archive:
        for name in source.namelist():
            # A bare ZipInfo has a fixed date.
            member = zipfile.ZipInfo(name)
            member.create_system = 0
            archive.writestr(member, source.read(name), compression)
    return steady.getvalue()


def workbook_bytes(book: Any, compression: int = zipfile.ZIP_STORED) -> bytes:
    """An openpyxl workbook as a file. Its own `save` would stamp it with the time."""
    from openpyxl.writer.excel import ExcelWriter

    book.properties.creator = "epdpress"
    book.properties.created = book.properties.modified = datetime(2000, 1, 1)
    packed = io.BytesIO()
    ExcelWriter(book, zipfile.ZipFile(packed, "w")).save()
    return stable_zip(packed.getvalue(), compression)
