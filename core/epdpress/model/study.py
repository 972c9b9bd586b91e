"""The schema of a study and of a shared library."""

from typing import Annotated, Any

from pydantic import GetCoreSchemaHandler, GetJsonSchemaHandler, ValidationInfo
from pydantic.json_schema import SkipJsonSchema
from pydantic_core import core_schema

from epdpress.model.changes import Scenario
from epdpress.model.chapters import Chapter
from epdpress.model.corrections import Correction
from epdpress.model.fields import (
    ONE_OR_MORE,
    Evidence,
    Flag,
    Format,
    Number,
    Paragraphs,
    Reason,
    Record,
    Share,
    Typed,
    Word,
    Words,
    choice,
    measure,
    one_value,
)
from epdpress.model.general_information import (
    Judgement,
    Owner,
    Period,
    ProductInformation,
    ReportInformation,
    Validity,
    Verification,
)
from epdpress.model.impact import ClimatePart
from epdpress.model.problems import refusal
from epdpress.model.process import CarbonOrigin, Process
from epdpress.model.product_range import ProductRange
from epdpress.model.quantity import Quantity
from epdpress.model.text import Text
from epdpress.model.tree import Keyed, Scalar, position
from epdpress.model.uncertainty import MonteCarlo


class FunctionalUnit(Record):
    """The amount of a product that all results are for."""

    product: Words
    amount: Annotated[Quantity, measure(above=0)]
    from_: Word | None = None
    description: Words | None = None


class Stage(Record):
    """A life cycle stage, or a module of an EPD."""

    id: Word
    name: Words | None = None
    description: Words | None = None
    declared: Flag = True
    """A stage that is not declared shows as MND."""
    in_total: Flag = True
    """With `no`, its results stand beside the total and are no part of it, as module D's do."""
    zero: Reason = None
    """Why its results are zero. No data may count in it."""
    sum_of: Annotated[tuple[Word, ...], ONE_OR_MORE] = ()
    """Makes it a subtotal of these stages, such as A1-A3."""
    show_parts: Flag = True
    """With `no`, tables of results print a subtotal in place of its parts."""

    @property
    def title(self) -> Text:
        return self.name or Text.of(self.id)


class OwnFlow(Record):
    """A flow that the built-in list lacks."""

    name: Words
    unit: Word = "kg"
    formula: Word = ""
    cas: Word = ""


class Factor(Record):
    name: Word
    factor: Number
    """Per unit of the flow, as `epdpress flows` gives it."""
    to: Word = "resource"
    """air, water, soil or a part of one; left out for a resource."""
    origin: CarbonOrigin | None = None


class OwnIndicator(Record):
    id: Word
    name: Words
    unit: Word
    abbreviation: Word | None = None
    model: Word = ""
    climate: Annotated[ClimatePart, choice("total", "fossil", "biogenic", "luluc")] | None = None
    """For a 100-year climate indicator, so that a plain CO2e figure may stand in."""
    factors: tuple[Factor, ...]


class OwnMethod(Record):
    id: Word
    name: Words
    source: Words
    version: Word = ""
    notes: Paragraphs = ()
    illustrative: Flag = False
    indicators: tuple[OwnIndicator, ...]


class _NamedOrDefined:
    """Annotates an entry of `methods`: the id of a known method, or a method written out."""

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> Any:
        def read(node: Any, defined: Any) -> Any:
            if isinstance(node, Keyed | OwnMethod):
                return defined(node)
            one_value(node)
            return node if isinstance(node, Scalar) else str(node)

        return core_schema.no_info_wrap_validator_function(read, handler.generate_schema(OwnMethod))

    def __get_pydantic_json_schema__(self, schema: Any, handler: GetJsonSchemaHandler) -> Any:
        return {"anyOf": [{"type": "string"}, handler(schema)]}


class Group(Record):
    name: Words
    indicators: tuple[Word, ...]


class Normalization(Record):
    """Normalized, grouped and weighted results of one method, shown beside the plain ones."""

    method: Word
    references: dict[str, Annotated[Quantity, measure("1", above=0)]] = {}
    """By indicator, in its unit. They replace or add to the method's own."""
    weighting: Flag = False
    weights: dict[str, Share] = {}
    """By indicator, adding up to 100 %. They replace the method's own."""
    groups: tuple[Group, ...] = ()
    source: Words | None = None
    """Where references or weights given here come from."""


# Read before the rest, since formulas elsewhere need them.
Parameters = Annotated[
    Any,
    Typed(lambda node, _: None, {"type": "object", "additionalProperties": {"type": ["string", "number"]}}),
]


class Study(Record):
    format: Format
    standard: Word
    title: Words
    disclosure: Annotated[str, choice("results-only", "open")] = "results-only"
    illustrative: Flag = False
    """The figures are made up for an example. Every page says so."""
    functional_unit: FunctionalUnit | None = None
    methods: Annotated[tuple[Annotated[str | OwnMethod, _NamedOrDefined()], ...], ONE_OR_MORE] = ()
    """Added to those that the standard demands."""
    normalization: Annotated[tuple[Normalization, ...], ONE_OR_MORE] = ()
    readings: dict[str, Word] = {}
    parameters: Parameters = None
    parameter_names: dict[str, Words] = {}
    """What reports call each parameter."""
    file_names: dict[str, Words] = {}
    """What reports call each file of evidence, by its name without any folder."""
    aliases: dict[str, Word] = {}
    """Words that rows may give for a data set, such as 汽车, each with that data set's id."""
    stages: tuple[Stage, ...] = ()
    flows: tuple[OwnFlow, ...] = ()
    processes: tuple[Process, ...] = ()
    range: ProductRange | None = None
    """Makes this the study of many products or sites, each with its own cells of a table."""
    scenarios: tuple[Scenario, ...] = ()
    """Named sets of changes, each calculated beside the study as it stands."""
    uncertainty: MonteCarlo | None = None
    """The Monte Carlo's settings, and uncertainties beside those that rows state."""
    owner: Owner = Owner.model_construct()
    product: ProductInformation = ProductInformation.model_construct()
    report: ReportInformation = ReportInformation.model_construct()
    period: Period | None = None
    """When the data were collected."""
    assumptions: Paragraphs = ()
    limitations: Paragraphs = ()
    chapters: Annotated[tuple[Chapter, ...], ONE_OR_MORE] = ()
    """Chapters of your own, from Markdown files."""
    evidence: Evidence = ()
    validity: Validity = Validity.model_construct()
    verification: Verification | None = None
    judgements: tuple[Judgement, ...] = ()


def _not_typed(node: Any, _: ValidationInfo) -> Any:
    if type(node) not in (str, bool):
        raise refusal(
            position(node),
            Text("只有导入的数据库才有此项", "only an imported library has this key"),
            Text("请删除此行", "remove this line"),
        )
    return node


class Library(Record):
    """Data sets, methods and flows that several studies share."""

    format: Format
    id: Word
    version: Word
    title: Words
    illustrative: Flag = False
    parameters: Parameters = None
    flows: tuple[OwnFlow, ...] = ()
    methods: tuple[OwnMethod, ...] = ()
    processes: tuple[Process, ...] = ()
    digest: SkipJsonSchema[Annotated[str, Typed(_not_typed, {})]] = ""
    """Of an imported library alone, whose data stay in its own file: `sha256:` and 64 digits."""
    licensed: SkipJsonSchema[Annotated[bool, Typed(_not_typed, {})]] = False
    """Nothing from which its figures follow may be published."""
    corrections: SkipJsonSchema[Annotated[tuple[Correction, ...], Typed(_not_typed, {})]] = ()
    """Of an imported library alone, from the files that name it under `corrects`."""
