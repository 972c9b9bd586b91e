"""Runs Typst in a folder that holds the template and one document's files, and nothing else."""

import re
import tempfile
import zlib
from collections.abc import Mapping
from pathlib import Path

import pylopdf
import typst

from epdpress.model.problems import Position, refusal
from epdpress.model.text import Text
from epdpress.publish.downloads.pdf import memory
from epdpress.publish.downloads.pdf.fonts import SUFFIXES, Fonts
from epdpress.publish.templates import broken, packaged

_PACKAGE = re.compile(r'^(?!\s*//).*"@[\w-]+/[\w-]+:\d')
_XREF = re.compile(rb"(\d+ 0 obj\n<<.*?/Type/XRef.*?)/Length (\d+)>>stream\n", re.DOTALL)
_PLACE = re.compile(r"([\w.-]+\.typ):(\d+)")


class Template:
    """Our `pdf/` folder, with the files of a user's `pdf/` laid over it."""

    def __init__(self, own: Path | None) -> None:
        files = _files(own / "pdf") if own else {}
        self._own = {name: file for name, file in files.items() if file.suffix.lower() not in SUFFIXES}
        self.fonts = Fonts([file for name, file in files.items() if name not in self._own])
        # A user's own may know nothing of parts, or set their headings otherwise.
        self.sets_parts = not {"main.typ", "blocks.typ"} & self._own.keys()
        for name in self._own:
            if name.endswith(".typ"):
                self._check(name)

    def typeset(self, document: Mapping[str, bytes], tagged: bool, large: bool = False) -> bytes:
        """`large` is for a document that has more pages than its size tells."""
        template = {
            name: file.read_bytes() for name, file in (_files(packaged() / "pdf") | self._own).items()
        }
        with tempfile.TemporaryDirectory(prefix="epdpress-") as folder:
            root = Path(folder).resolve()
            for name, content in {**template, **document}.items():
                (root / name).parent.mkdir(parents=True, exist_ok=True)
                (root / name).write_bytes(content)
            size = sum(len(content) for name, content in document.items() if name.endswith((".json", ".svg")))
            large = large or size > memory.LARGE
            if large and (apart := memory.typeset_apart(root, tagged, self.fonts.folders)):
                return apart
            try:
                pdf, warnings = typst.compile_with_warnings(
                    str(root / "main.typ"),
                    root=str(root),
                    font_paths=self.fonts.book,
                    format="pdf",
                    timestamp=0,
                    pdf_tags=tagged,
                )
            except typst.TypstError as error:
                if at := self._blame(error.diagnostic):
                    raise broken(at, ValueError(error.message)) from error
                raise
            finally:
                memory.note_layout(size)
        # Typst would go on in another font, which the user did not ask for.
        for warning in warnings:
            if "unknown font" in warning.message and (at := self._blame(warning.diagnostic)):
                raise refusal(
                    at,
                    Text(
                        "缺少模板所用的字体（{said}）", "the template names a font that is not there ({said})"
                    ),
                    Text(
                        "请将字体文件放入模板的 pdf 文件夹；PDF 不使用系统字体",
                        "put its file in the templates' pdf folder, since a PDF uses no font of the system",
                    ),
                    said=warning.message,
                )
        return pdf

    def _check(self, name: str) -> None:
        try:
            lines = self._own[name].read_text(encoding="utf-8").split("\n")
        except UnicodeDecodeError as error:
            raise broken(self._at(name), error) from error
        for number, line in enumerate(lines, 1):
            if _PACKAGE.match(line):
                raise refusal(
                    self._at(name, number),
                    Text(
                        "模板引用了需要下载的 Typst 包", "the template asks for a Typst package, a download"
                    ),
                    Text(
                        "请将该包的文件复制到模板的 pdf 文件夹，并按路径导入",
                        "copy the package's files into the templates' pdf folder, and import them by path",
                    ),
                )

    def _blame(self, diagnostic: str) -> Position | None:
        """The user's line that Typst names. A wrong value of theirs may also show only in a file of ours."""
        sources = {Path(name).name: name for name in self._own if name.endswith(".typ")}
        for file, line in _PLACE.findall(diagnostic):
            if file in sources:
                return self._at(sources[file], int(line))
        return next(map(self._at, sources.values()), None)

    def _at(self, name: str, line: int = 0) -> Position:
        return Position(f"pdf/{name}", line, self._own[name])


def packed(pdf: bytes) -> bytes:
    """Typst leaves its objects uncompressed, and the tags make most of a file."""
    with pylopdf.open(stream=pdf) as whole:
        return saved(whole)


def saved(whole: pylopdf.Document, garbage: int = 0) -> bytes:
    """pylopdf compresses all but the table of objects. That comes last, so no offset moves if it shrinks."""
    pdf = whole.tobytes(garbage=garbage, object_streams=True, max_size=None)
    start = int(pdf[pdf.rindex(b"startxref") :].split()[1])
    if not (head := _XREF.match(pdf, start)) or b"/Filter" in head[0]:
        return pdf
    end = head.end() + int(head[2])
    table = zlib.compress(pdf[head.end() : end])
    return b"%b%b/Filter/FlateDecode/Length %d>>stream\n%b%b" % (
        pdf[:start],
        head[1],
        len(table),
        table,
        pdf[end:],
    )


def _files(folder: Path) -> dict[str, Path]:
    return {file.relative_to(folder).as_posix(): file for file in sorted(folder.rglob("*")) if file.is_file()}
