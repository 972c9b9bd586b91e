"""The workbook that `calc` writes. It is for its author, so nothing in it is withheld."""

from pathlib import Path

from epdpress.model.problems import Position, refusal
from epdpress.model.text import Lang, Text
from epdpress.publish.downloads.tables import content
from epdpress.publish.downloads.tables.sheet import Front
from epdpress.publish.downloads.tables.stored import text_of
from epdpress.publish.downloads.tables.workbook import workbook
from epdpress.publish.words import WORDS
from epdpress.report.results_json import Json


def workbook_of(data: Json, target: Path, lang: Lang) -> bytes:
    if target.suffix.lower() != ".xlsx":
        what = Text("结果只能写成 .xlsx 文件", "the results can be written as an .xlsx file only")
        raise refusal(Position(str(target)), what, Text("请以 .xlsx 结尾", "end its name with .xlsx"))
    marks = [WORDS["draft"], WORDS["confidential"], *[WORDS["illustrative"]] * data["illustrative"]]
    front = Front(
        title=text_of(data["title"]), per=content.per(data), facts=(), marks=tuple(marks), notices=()
    )
    return workbook(content.sheets(data), front, lang)
