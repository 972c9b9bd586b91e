"""figures.yaml: a formula is declared once, and gives a figure's value, its LaTeX and its trail."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import zip_longest
from typing import TYPE_CHECKING, Annotated, Any, Self

from pydantic import model_validator

from epdpress.model.equation import equation, symbol_latex
from epdpress.model.fields import ONE_OR_MORE, Flag, Number, Record, Typed, Word, Words
from epdpress.model.formula import calculate
from epdpress.model.measures import read_quantity
from epdpress.model.problems import InputError, Position, refusal, unknown
from epdpress.model.quantity import Quantity
from epdpress.model.text import Text
from epdpress.rules.figures import Figure, Given
from epdpress.rules.functions import amount_of, listed, name_of
from epdpress.rules.limits import Limit
from epdpress.rules.routes import Phrase, Reference, Route, Wording, mistake, short_for

if TYPE_CHECKING:
    from epdpress.rules.scope import Scope

Givens = Mapping[str, Given | Sequence[Given]]
_OF_ROW = Text("{name}（{row}）", "{name} ({row})")


class Constant(Record):
    """A value that the standard prints. Without `name`, it is called by the message of its key."""

    value: Annotated[Quantity, Typed(lambda node, _: read_quantity(node, {}), {})]
    """A bare number is a factor without a unit."""
    source: Words
    name: Words | None = None


class Symbol(Record):
    value: Reference
    name: Wording | None = None
    """By default a figure's or a row's own, else the message of the route's last key."""
    default: Word | None = None
    """The constant that stands in where the study gives nothing."""
    source: Wording | None = None
    rows: Route | None = None
    """It is a series, with a term for each `row` of these."""


class Formula(Record):
    formula: Word
    where: dict[str, Annotated[Symbol, short_for("value")]] = {}
    unit: Word
    clause: Word
    title: Wording | None = None
    note: Wording | None = None
    number: Word | None = None
    """As the standard numbers it, such as (5)."""
    rows: Route | None = None
    """For every symbol whose route speaks of `row`."""
    empty_is_zero: Flag = False
    """Otherwise a sum over no rows leaves the figure without a value."""
    when: Route | None = None
    each: dict[str, Route] = {}
    group: Word = ""
    public: Route | None = None
    licensed: Route | None = None
    """By default it is licensed if any value put in is."""
    digits: Number = Quantity(3)
    usual: Limit | None = None
    usual_source: Wording | None = None

    @model_validator(mode="after")
    def _symbols_agree(self) -> Self:
        try:
            used = [name.rstrip("_") for name in equation(self.formula).symbols]
        except InputError as error:
            raise InputError(replace(p, at=self.at("formula")) for p in error.problems) from None
        for name in (name for name in used if name not in self.where):
            raise unknown(self.at("formula"), Text("符号", "symbol"), name, self.where)
        return self


class Formulas(Record):
    constants: dict[str, Constant] = {}
    values: dict[str, Route] = {}
    figures: dict[str, Annotated[tuple[Formula, ...], ONE_OR_MORE]] = {}
    """By id. Of several formulas for one figure, the first that applies and has its values is taken."""


def evaluated(formula: str, givens: Givens, at: Position | None = None, **fields: Any) -> Figure:
    """The figure that a formula gives with these values. `fields` are its id, title, unit and so on."""
    written = equation(formula)
    values = {
        name: found.quantity if isinstance(found, Given) else [term.quantity for term in found]
        for name, found in givens.items()
    }
    inputs: list[Given] = []
    series = {name: found for name, found in givens.items() if not isinstance(found, Given)}
    for name, found in givens.items():
        if isinstance(found, Given):
            inputs.append(replace(found, symbol=symbol_latex(name)))
        elif name in series:
            # The terms of series that share an index stand together, row by row.
            index = name.partition("_")[2][:1]
            together = {key: series.pop(key) for key in list(series) if key.partition("_")[2][:1] == index}
            for number, terms in enumerate(zip_longest(*together.values()), 1):
                pairs = zip(together, terms, strict=True)
                inputs += (replace(term, symbol=symbol_latex(key, number)) for key, term in pairs if term)
    try:
        value = calculate(written.tree, values, fields["unit"])
    except ZeroDivisionError:
        zero = next((given for given in reversed(inputs) if not given.quantity.value), None)
        raise refusal(
            zero.quantity.at if zero else next(filter(None, (x.quantity.at for x in inputs)), at),
            Text("{name}为零，无法计算{title}", "'{name}' is zero, so '{title}' cannot be calculated"),
            Text("请核对该数值", "check the amount"),
            name=zero.name if zero else Text("除数", "the divisor"),
            title=fields["title"],
        ) from None
    except (ValueError, TypeError, OverflowError) as error:
        why = error.problems[0].what if isinstance(error, InputError) else error
        what = Text(
            "公式“{formula}”无法计算（{why}）", "the formula '{formula}' cannot be calculated ({why})"
        )
        cure = Text("请核对各符号的取值和单位", "check each symbol's value and unit")
        raise mistake(refusal(at, what, cure, formula=formula, why=why)) from error
    fields.setdefault("licensed", any(given.licensed for given in inputs))
    return Figure(value=value, formula=written.latex(fields["unit"]), inputs=tuple(inputs), **fields)


def _given(scope: "Scope", symbol: Symbol, value: Any) -> Given | None:
    if value is None:
        if symbol.default and symbol.default not in scope.package.constants:
            at = symbol.at("default")
            raise mistake(unknown(at, Text("常数", "constant"), symbol.default, scope.package.constants))
        value = symbol.default and scope.constant(symbol.default)
    if value is None:
        return None
    if isinstance(value, Figure):
        value = scope.figures.setdefault(value.id, value).given("")
    quantity = amount_of(value)
    if not isinstance(quantity, Quantity):
        what = Text("“{text}”不是数量", "'{text}' is no quantity")
        cure = Text("请指向带单位的数值、清单行或图表数值", "name an amount, a row or a figure")
        raise mistake(refusal(symbol.value.at, what, cure, text=symbol.value.text))
    if not isinstance(value, Given):
        key = symbol.default or symbol.value.text.rpartition(".")[2].replace("_", "-")
        bare = isinstance(value, Quantity | int | float)
        if bare and "row" in scope.names and not symbol.name and key not in scope.package.messages:
            value, bare = scope.names["row"], False
        name = scope.words(symbol.name or Phrase(key, symbol.value.at)) if bare else name_of(value)
        value = Given("", name, quantity)
    given: Given = value
    source = scope.words(symbol.source) if symbol.source and not given.source else given.source
    if not symbol.name and source is given.source:
        return given
    return replace(given, name=scope.words(symbol.name) if symbol.name else given.name, source=source)


def _term(scope: "Scope", symbol: Symbol) -> Given | None:
    """A row's own quantity is called after the row, unless the symbol's name has a slot for that."""
    value = scope.refer(symbol.value)
    given = _given(scope, symbol, value)
    if given and isinstance(value, Quantity | int | float | None):
        row = name_of(scope("row"))
        return (
            given
            if row.en in given.name.en
            else replace(given, name=_OF_ROW.format(name=given.name, row=row))
        )
    return given


def _symbol(scope: "Scope", formula: Formula, symbol: Symbol) -> Given | list[Given] | None:
    rows = symbol.rows or (formula.rows if symbol.value.speaks_of("row") else None)
    if rows:
        terms = [_term(inner, symbol) for inner in scope.each({"row": rows})]
    elif isinstance(value := scope.refer(symbol.value), list | tuple):
        terms = [_given(scope, symbol, item) for item in listed(value)]
    else:
        return _given(scope, symbol, value)
    known = [term for term in terms if term]
    return known if len(known) == len(terms) and (known or formula.empty_is_zero) else None


def _figure(scope: "Scope", name: str, formula: Formula) -> Figure | None:
    symbols = {key: formula.where[key.rstrip("_")] for key in equation(formula.formula).symbols}
    found = {key: _symbol(scope, formula, symbol) for key, symbol in symbols.items()}
    givens = {key: given for key, given in found.items() if given is not None}
    if absent := [symbols[key].value.text for key in found if key not in givens]:
        scope.lacking[name] = [route for text in absent for route in scope.lacking.get(text, [text])]
        return None
    figure = evaluated(
        formula.formula,
        givens,
        formula.at("formula"),
        id=name,
        title=scope.words(formula.title) if formula.title else scope.package.title(name, formula.at()),
        unit=scope.fill(formula.unit, formula.at("unit")),
        clause=scope.fill(formula.clause, formula.at("clause")),
        note=formula.note and scope.words(formula.note),
        public=bool(formula.public and scope(formula.public)),
        digits=int(formula.digits.value),
        **({"licensed": bool(scope(formula.licensed))} if formula.licensed else {}),
        usual=formula.usual,
        usual_source=formula.usual_source and scope.words(formula.usual_source),
    )
    return replace(figure, formula=rf"{figure.formula} \qquad {formula.number}") if formula.number else figure


def derive(scope: "Scope", key: str) -> Figure | None:
    formulas = scope.package.formulas[key]
    name = scope.fill(key, formulas[0].at())
    if name is None or name in scope.figures:
        return scope.figures.get(name or "")
    if name in scope.names.get("_deriving", ()):
        what = Text("“{id}”的公式用到了它自己", "the formula of '{id}' draws on itself")
        raise mistake(refusal(formulas[0].at(), what, Text("请核对 where", "check its where"), id=name))
    scope = scope.where(_deriving=(*scope.names.get("_deriving", ()), name))
    for formula in formulas:
        if scope.holds(formula.when) and (figure := _figure(scope, name, formula)):
            scope.figures[name] = figure
            return figure
    return None


def derive_group(scope: "Scope", group: str) -> None:
    for key, (first, *_) in scope.package.formulas.items():
        if first.group == group:
            for inner in scope.each(first.each):
                derive(inner, key)
