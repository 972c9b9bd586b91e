"""A product range: one study that stands for many products or sites."""

from typing import Annotated, Any, Literal, Self

from pydantic import model_validator

from epdpress.model.fields import ONE_OR_MORE, FileName, Paragraphs, Record, Typed, Word, Words, choice
from epdpress.model.problems import refusal
from epdpress.model.text import Text

Basis = Literal["weighted-average", "representative", "worst-case"]
Names = Annotated[tuple[Word, ...], ONE_OR_MORE]
_ROWS = Typed(lambda node, _: node, {"type": "array", "items": {"type": "object"}})


class Members(Record):
    """A row for each product, or for each product at each site. Any text may name a column as {column}."""

    key: Names
    """The columns that tell the members apart: the product's first, then the site's."""
    table: FileName | None = None
    sheet: Word | None = None
    decimal: Annotated[str, choice(("point", "."), ("comma", ","))] | None = None
    rows: Annotated[Any, _ROWS] = None
    """The members in YAML, in place of a table."""
    where: dict[str, Word] = {}
    """Only the rows that have these values in these columns."""

    @model_validator(mode="after")
    def _has_one_source(self) -> Self:
        if (self.table is None) == (self.rows is None):
            raise refusal(
                self.at(),
                Text("members 需要 table 或 rows，且只能有其一", "members needs either table or rows"),
                Text(
                    "例如 members: {table: 产品.xlsx, key: 型号}",
                    "for example members: {table: products.xlsx, key: model}",
                ),
            )
        return self


class Reports(Record):
    """The standard's documents for each product. One that is made at several sites gets their average."""

    per: Names = ()
    """Members that agree in these columns share a report. By default each has its own."""
    number: Word | None = None
    """The report's number, such as CFP-2025-{model}."""
    weight: Word | None = None
    """The column of each member's output, if it is not the average's."""


class Average(Record):
    """One declaration for the whole range."""

    weight: Word | None = None
    """The column of each member's output."""
    declare: Annotated[
        Basis,
        choice(
            ("weighted-average", "加权平均"), ("representative", "代表性产品"), ("worst-case", "最不利情形")
        ),
    ] = "weighted-average"
    member: Names = ()
    """The representative product by its key. By default it is the member nearest to the average."""
    title: Words | None = None
    product: Words | None = None
    """What the declaration calls the product."""
    reason: Paragraphs = ()
    """Why these products and sites may share a declaration."""


class ProductRange(Record):
    members: Members
    title: Words | None = None
    reports: Reports | None = None
    average: Average | None = None
