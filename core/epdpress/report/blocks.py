"""The typed blocks that documents are made of. They hold plain text; each renderer escapes it."""

from dataclasses import dataclass, field
from typing import Literal

from epdpress.model.text import Text

Style = Literal[
    "plain", "strong", "muted", "code", "math", "number",
    "pass", "fail", "missing", "review", "not-applicable",
]  # fmt: skip
"""How a span is set."""


@dataclass(frozen=True)
class Span:
    """A run of text. A `math` span holds LaTeX, which must never come from a study."""

    text: Text
    style: Style = "plain"
    # A document of the same edition, as `id` or `id#anchor`.
    link: str = ""
    # A key of the edition's files, for a download.
    file: str = ""
    confidential: bool = False
    # In a range: the name of one product's report, or "." for the range itself. Pages link to it.
    report: str = ""


Content = Text | Span | tuple[Text | Span, ...]
"""What a paragraph or a cell holds."""


@dataclass(frozen=True, kw_only=True)
class _Block:
    # Left out under `disclosure: results-only`, except in the verifier's copy.
    confidential: bool = False


@dataclass(frozen=True)
class Heading(_Block):
    """`id` is the anchor, the same in both languages. Level 1 is a chapter, under the document's title."""

    id: str
    text: Text
    level: int = 1


@dataclass(frozen=True)
class Paragraph(_Block):
    """Running text."""

    content: Content


@dataclass(frozen=True)
class Bullets(_Block):
    """A list of points."""

    items: tuple[Content, ...]


@dataclass(frozen=True)
class Note(_Block):
    """A remark or a warning that stands out from the text."""

    content: Content
    kind: Literal["note", "warning", "withheld"] = "note"


@dataclass(frozen=True)
class Formula(_Block):
    """A displayed formula in LaTeX, which must never come from a study."""

    latex: str
    label: Text | None = None


@dataclass(frozen=True)
class Facts(_Block):
    """A table of labels and their values."""

    rows: tuple[tuple[Text, Content], ...]
    caption: Text | None = None


@dataclass(frozen=True)
class Table(_Block):
    """A table. If it has several columns, a row of one cell is a heading for the rows below it."""

    caption: Text | None
    header: tuple[Content, ...]
    rows: tuple[tuple[Content, ...], ...]
    notes: tuple[Content, ...] = ()
    # On paper it gets a turned page, and letters small enough to keep all its columns together.
    landscape: bool = field(default=False, kw_only=True)


@dataclass(frozen=True)
class Series:
    """One named series of a chart. A value of None means not assessed, which is not zero."""

    name: Text
    values: tuple[float | None, ...]


@dataclass(frozen=True)
class Chart(_Block):
    """Horizontal bars, one group for each category.

    `bars` sets the series side by side, in `unit`. `shares` stacks them, as percentages of the sum of
    their absolute values in that category, with negative ones to the left of zero.
    """

    caption: Text
    kind: Literal["bars", "shares"]
    categories: tuple[Text, ...]
    series: tuple[Series, ...]
    unit: Text | None = None
    notes: tuple[Content, ...] = ()


@dataclass(frozen=True)
class Swing:
    """The results with one input at its low and at its high value. None is not assessed."""

    label: Text
    low: float | None
    high: float | None


@dataclass(frozen=True)
class Tornado(_Block):
    """Bars from `base` to both ends of each swing. `ends` names the low and the high value."""

    caption: Text
    base: float
    swings: tuple[Swing, ...]
    ends: tuple[Text, Text]
    unit: Text | None = None
    notes: tuple[Content, ...] = ()


@dataclass(frozen=True)
class Branch:
    """A flow, which is the sum of its branches if it has any. None is not assessed."""

    label: Text
    value: float | None
    branches: tuple["Branch", ...] = ()


@dataclass(frozen=True)
class Sankey(_Block):
    """Flows that join from left to right into `root`. Negative ones have a colour of their own."""

    caption: Text
    root: Branch
    unit: Text | None = None
    notes: tuple[Content, ...] = ()


@dataclass(frozen=True)
class Histogram(_Block):
    """`counts` has one item fewer than `edges`, which rise. Each mark is a named line at a value."""

    caption: Text
    edges: tuple[float, ...]
    counts: tuple[int, ...]
    marks: tuple[tuple[Text, float], ...] = ()
    unit: Text | None = None
    notes: tuple[Content, ...] = ()


@dataclass(frozen=True)
class Interval:
    """A range with a point in it, such as a median between two percentiles."""

    label: Text
    low: float
    middle: float
    high: float


@dataclass(frozen=True)
class Intervals(_Block):
    """Ranges on one axis, each with a point in it, and a line across them at `base`."""

    caption: Text
    intervals: tuple[Interval, ...]
    base: float
    unit: Text | None = None
    notes: tuple[Content, ...] = ()


@dataclass(frozen=True)
class Zone:
    """A life cycle stage in a boundary drawing, with what it holds."""

    name: Text
    items: tuple[Text, ...] = ()
    declared: bool = True
    # Why it stands outside the boundary, in place of MND.
    mark: Text | None = None


@dataclass(frozen=True)
class Boundary(_Block):
    """The stages in order. Those not declared stand outside the boundary line, marked MND."""

    caption: Text
    zones: tuple[Zone, ...]
    product: Text
    excluded: tuple[Text, ...] = ()


@dataclass(frozen=True)
class Node:
    """A box of a flowchart. `outside` is a supply or treatment beyond the plant; `product` is the study's."""

    id: str
    label: Text
    kind: Literal["process", "outside", "product"] = "process"


@dataclass(frozen=True)
class Arrow:
    """A flow between two nodes of a flowchart, by their ids."""

    start: str
    end: str
    label: Text | None = None


@dataclass(frozen=True)
class Flowchart(_Block):
    """Boxes and arrows, which may form loops."""

    caption: Text
    nodes: tuple[Node, ...]
    arrows: tuple[Arrow, ...]


@dataclass(frozen=True)
class Plot(_Block):
    """A plugin's own matplotlib figure, as `api.plot` makes it."""

    caption: Text
    description: Text
    # In points.
    width: float
    height: float
    # A PNG in base64 for each language, Chinese first.
    images: tuple[str, str]
    notes: tuple[Content, ...] = ()


@dataclass(frozen=True)
class Picture(_Block):
    """`file` is a key of the edition's files."""

    file: str
    caption: Text


@dataclass(frozen=True)
class Tile:
    """One of the answers in `Tiles`."""

    label: Text
    value: Content
    detail: Content | None = None


@dataclass(frozen=True)
class Tiles(_Block):
    """A few answers, to be read at a glance."""

    tiles: tuple[Tile, ...]


@dataclass(frozen=True)
class Cover(_Block):
    """A document's title page. The renderer adds the document's own title."""

    subject: Text
    lines: tuple[Text, ...] = ()
    facts: tuple[tuple[Text, Content], ...] = ()
    picture: str = ""
    # The owner's, in place of the site's. Like `picture`, it is a key of the edition's files.
    logo: str = ""


@dataclass(frozen=True)
class Signatures(_Block):
    """Spaces to sign and seal on paper, one for each role."""

    roles: tuple[Text, ...]


Drawing = Chart | Tornado | Sankey | Histogram | Intervals | Boundary | Flowchart | Plot
"""The blocks that are charts or diagrams."""
Block = (
    Heading | Paragraph | Bullets | Note | Formula | Facts | Table | Drawing
    | Picture | Tiles | Cover | Signatures
)  # fmt: skip
"""Anything that a document is made of."""


@dataclass(frozen=True)
class Document:
    """A report or another page, whose address is `id`. `numbered` numbers its headings, tables and
    figures."""

    id: str
    title: Text
    blocks: tuple[Block, ...]
    numbered: bool = field(default=True, kw_only=True)
    confidential: bool = field(default=False, kw_only=True)


@dataclass(frozen=True)
class Section:
    """Blocks for a document of a lower layer, which is the first one unless `document` names another.

    They follow the section whose heading has the id `after`, or else end the document, before any signatures.
    """

    blocks: tuple[Block, ...]
    document: str = field(default="", kw_only=True)
    after: str = field(default="", kw_only=True)
