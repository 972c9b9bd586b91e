"""The look of a Word file. Word's own style names are used where it has one, so that pasted text
takes on the look of the template that it lands in."""

from epdpress.model.text import Lang
from epdpress.publish.downloads.word.markup import KEEP, PORTRAIT, part

LATIN, CHINESE = "Arial", "Microsoft YaHei"
BRAND, MUTED, RULE, TINT, RED = "17493F", "5A6764", "C5CFCC", "EDF3F1", "B0231C"
LEVELS = 9
# Of the letters in tables, in points, by paragraph style.
TABLE_SIZES = {"TableText": 9.0, "TableTextSmall": 8.0}
# For a table of modules, whose columns must stay together.
DENSE_SIZES = {"TableTextDense": 7.0, "TableTextDensest": 6.0}
CELL_MARGIN, DENSE_MARGIN = 85, 35
NUMBERED_HEADING = '<w:numPr><w:ilvl w:val="{}"/><w:numId w:val="2"/></w:numPr>'
UNNUMBERED, BULLET = (f'<w:numPr><w:numId w:val="{id}"/></w:numPr>' for id in (0, 1))
# By the style of a span.
SPAN_STYLES = {
    "strong": "Strong", "muted": "Muted", "code": "Code", "pass": "Pass", "fail": "Fail",
    "missing": "Missing", "review": "Review", "not-applicable": "Muted",
}  # fmt: skip
_CENTRE = '<w:jc w:val="center"/>'
_WHOLE = "<w:keepLines/>"


def _letters(size: float = 0, colour: str = "", bold: bool = False) -> str:
    halves = round(size * 2)
    return (
        ("<w:b/><w:bCs/>" if bold else "")
        + (f'<w:color w:val="{colour}"/>' if colour else "")
        + (f'<w:sz w:val="{halves}"/><w:szCs w:val="{halves}"/>' if size else "")
    )


def _space(before: float, after: float, line: float = 1) -> str:
    return (
        f'<w:spacing w:before="{round(before * 20)}" w:after="{round(after * 20)}" '
        f'w:line="{round(line * 240)}" w:lineRule="auto"/>'
    )


def border(side: str, colour: str = RULE, eighths: int = 4, space: int = 0) -> str:
    return f'<w:{side} w:val="single" w:sz="{eighths}" w:space="{space}" w:color="{colour}"/>'


def shade(colour: str) -> str:
    return f'<w:shd w:val="clear" w:color="auto" w:fill="{colour}"/>'


def _remark(colour: str, fill: str) -> str:
    # Borders in the colour of the fill are its padding.
    sides = border("top", fill, 4, 3) + border("left", colour, 18, 6) + border("bottom", fill, 4, 3)
    bar = f"<w:pBdr>{sides}</w:pBdr>"
    return f'{_WHOLE}{bar}{shade(fill)}{_space(4, 6, 1.1)}<w:ind w:left="170"/>'


def _style(kind: str, id: str, name: str, own: bool, content: str, base: str = "", then: str = "") -> str:
    custom = ' w:customStyle="1"' if own else ""
    return (
        f'<w:style w:type="{kind}"{custom} w:styleId="{id}"><w:name w:val="{name}"/>'
        + (f'<w:basedOn w:val="{base}"/>' if base else "")
        + (f'<w:next w:val="{then}"/>' if then else "")
        + f"<w:qFormat/>{content}</w:style>"
    )


def _paragraph(name: str, layout: str, letters: str = "", own: bool = True, then: str = "") -> str:
    id = name.title().replace(" ", "").replace("Toc", "TOC")
    return _style(
        "paragraph", id, name, own, f"<w:pPr>{layout}</w:pPr><w:rPr>{letters}</w:rPr>", "Normal", then
    )


def _heading(level: int, numbered: bool) -> str:
    size, before = {1: (15, 20), 2: (12, 14)}.get(level, (10.5, 10))
    number = NUMBERED_HEADING.format(level - 1) if numbered else ""
    layout = f'{KEEP}{_WHOLE}{number}{_space(before, 6)}<w:outlineLvl w:val="{level - 1}"/>'
    return _paragraph(f"heading {level}", layout, _letters(size, BRAND, True), False, "BodyText")


def _contents(level: int) -> str:
    tabs = f'<w:tabs><w:tab w:val="right" w:leader="dot" w:pos="{PORTRAIT.text_width}"/></w:tabs>'
    layout = f'{tabs}{_space(4 if level == 1 else 0, 1)}<w:ind w:left="{(level - 1) * 284}"/>'
    return _paragraph(f"toc {level}", layout, _letters(bold=level == 1), False)


def _paragraphs(lang: Lang) -> list[str]:
    # The Chinese font brings its own leading.
    line = 1.05 if lang == "zh" else 1.15
    under = f"<w:pBdr>{border('bottom', RULE, 4, 4)}</w:pBdr>"
    return [
        _paragraph("Body Text", _space(0, 6, line), own=False),
        _paragraph("List Bullet", BULLET + _space(0, 4, line), own=False),
        _paragraph("Title", KEEP + _space(6, 12), _letters(22, BRAND, True), False, "BodyText"),
        _paragraph("Subtitle", KEEP + _space(0, 6), _letters(14, MUTED), False, "BodyText"),
        _paragraph("caption", _WHOLE + _space(8, 5) + _CENTRE, _letters(9, BRAND, True), False, "BodyText"),
        _paragraph("TOC Heading", KEEP + _space(12, 8), _letters(15, BRAND, True), False),
        _paragraph("header", under + _space(0, 0), _letters(8, MUTED), False),
        _paragraph("footer", _space(0, 0) + _CENTRE, _letters(8, MUTED), False),
        _paragraph("Cover Title", _space(0, 8) + _CENTRE, _letters(26, BRAND, True)),
        _paragraph("Cover Subject", _space(4, 8) + _CENTRE, _letters(17, bold=True)),
        _paragraph("Cover Line", _space(0, 3) + _CENTRE, _letters(10.5, MUTED)),
        _paragraph("Figure", _space(8, 0) + _CENTRE),
        _paragraph("Equation", _WHOLE + _space(4, 8) + _CENTRE),
        _paragraph("Remark", _remark(BRAND, TINT), _letters(9)),
        _paragraph("Warning", _remark(RED, "FBEFED"), _letters(9)),
        _paragraph("Withheld", _remark(RULE, "F6F7F7"), _letters(9, MUTED)),
        _paragraph("Table Text", _space(0, 0), _letters(TABLE_SIZES["TableText"])),
        _paragraph("Table Text Small", _space(0, 0), _letters(TABLE_SIZES["TableTextSmall"])),
        _paragraph("Table Text Dense", _space(0, 0), _letters(DENSE_SIZES["TableTextDense"])),
        _paragraph("Table Text Densest", _space(0, 0), _letters(DENSE_SIZES["TableTextDensest"])),
        _paragraph("Key Figure", _space(3, 3), _letters(11, BRAND)),
        _paragraph("Small Print", _WHOLE + _space(3, 0), _letters(8, MUTED)),
        _paragraph("Gap", '<w:spacing w:before="0" w:after="0" w:line="160" w:lineRule="exact"/>'),
    ]


def _characters() -> list[str]:
    looks = {
        "Strong": _letters(bold=True),
        "Hyperlink": _letters(colour="17695A") + '<w:u w:val="single"/>',
        "Muted": _letters(colour=MUTED),
        "Code": '<w:rFonts w:ascii="Courier New" w:hAnsi="Courier New"/><w:noProof/>',
        "Pass": _letters(0, "17643A", True),
        "Fail": _letters(0, RED, True),
        "Missing": _letters(0, "8A5200", True),
        "Review": _letters(0, "24589C", True),
    }
    return [
        _style("character", name, name, name not in ("Strong", "Hyperlink"), f"<w:rPr>{look}</w:rPr>")
        for name, look in looks.items()
    ]


def _tables() -> list[str]:
    def margins(vertical: int) -> str:
        sides = {"top": vertical, "left": CELL_MARGIN, "bottom": vertical, "right": CELL_MARGIN}
        each = "".join(f'<w:{side} w:w="{size}" w:type="dxa"/>' for side, size in sides.items())
        return f"<w:tblCellMar>{each}</w:tblCellMar>"

    lines = (
        border("top", BRAND, 8) + border("left") + border("bottom", BRAND, 8) + border("right")
        + border("insideH") + border("insideV")
    )  # fmt: skip
    ruled = f"<w:tblPr><w:tblBorders>{lines}</w:tblBorders>{margins(45)}</w:tblPr>" + "".join(
        f'<w:tblStylePr w:type="{where}"><w:rPr>{_letters(bold=bold)}</w:rPr>'
        f"<w:tcPr>{shade(fill)}</w:tcPr></w:tblStylePr>"
        for where, bold, fill in (("firstRow", True, "DCE8E4"), ("firstCol", False, TINT))
    )
    return [
        '<w:style w:type="table" w:default="1" w:styleId="TableNormal"><w:name w:val="Normal Table"/>'
        f"<w:tblPr>{margins(0)}</w:tblPr></w:style>",
        _style("table", "ReportTable", "Report Table", True, ruled, "TableNormal"),
    ]


def styles(lang: Lang, numbered: bool) -> bytes:
    defaults = (
        "<w:docDefaults><w:rPrDefault><w:rPr>"
        f'<w:rFonts w:ascii="{LATIN}" w:hAnsi="{LATIN}" w:eastAsia="{CHINESE}" w:cs="{LATIN}"/>'
        f'{_letters(10)}<w:lang w:val="en-GB" w:eastAsia="zh-CN"/></w:rPr></w:rPrDefault>'
        "<w:pPrDefault><w:pPr><w:widowControl/></w:pPr></w:pPrDefault></w:docDefaults>"
        '<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/>'
        "<w:qFormat/></w:style>"
    )
    headings = [_heading(level, numbered) for level in range(1, LEVELS + 1)]
    every = [*headings, _contents(1), _contents(2), *_paragraphs(lang), *_characters(), *_tables()]
    return part("styles", defaults + "".join(every))


def numbering(numbered: bool) -> bytes:
    """List 1 is bullets, and list 2 counts the headings."""

    def level(index: int, form: str, style: str, text: str, indent: int) -> str:
        return (
            f'<w:lvl w:ilvl="{index}"><w:start w:val="1"/><w:numFmt w:val="{form}"/>'
            f'<w:pStyle w:val="{style}"/><w:lvlText w:val="{text}"/><w:lvlJc w:val="left"/>'
            f'<w:pPr><w:ind w:left="{indent}" w:hanging="{indent}"/></w:pPr></w:lvl>'
        )

    def heading(index: int) -> str:
        text = ".".join(f"%{above + 1}" for above in range(index + 1))
        return level(index, "decimal", f"Heading{index + 1}", text, 567 + 142 * index)

    lists = [level(0, "bullet", "ListBullet", "•", 284)]
    lists += ["".join(map(heading, range(LEVELS)))] if numbered else []
    kinds = "".join(
        f'<w:abstractNum w:abstractNumId="{id}"><w:multiLevelType w:val="multilevel"/>{each}</w:abstractNum>'
        for id, each in enumerate(lists, 1)
    )
    uses = (f'<w:num w:numId="{n + 1}"><w:abstractNumId w:val="{n + 1}"/></w:num>' for n in range(len(lists)))
    return part("numbering", kinds + "".join(uses))


def settings(update: bool) -> bytes:
    """Without a mode, Word opens the file as one of 2007. With `update`, it fills in the fields."""
    return part(
        "settings",
        '<w:characterSpacingControl w:val="compressPunctuation"/>'
        + ('<w:updateFields w:val="true"/>' if update else "")
        + "<w:compat><w:useFELayout/>"
        '<w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" '
        'w:val="15"/></w:compat><m:mathPr><m:mathFont m:val="Cambria Math"/></m:mathPr>'
        '<w:themeFontLang w:val="en-GB" w:eastAsia="zh-CN"/>',
    )


def fonts() -> bytes:
    """What to take where the Chinese font is absent, as on Linux."""
    return part(
        "fonts",
        f'<w:font w:name="{CHINESE}"><w:altName w:val="微软雅黑"/><w:charset w:val="86"/>'
        '<w:family w:val="swiss"/><w:pitch w:val="variable"/></w:font>',
    )
