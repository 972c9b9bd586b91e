"""The cut-off rule: what may never be left out, and how much else may be."""

from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING, Annotated, Any

from epdpress.model.fields import Flag, Number, Record, Word, choice
from epdpress.model.quantity import Quantity
from epdpress.model.results import Results, RowResult
from epdpress.model.text import Text
from epdpress.rules import classifiers
from epdpress.rules.checks import Check, Requirement, Status
from epdpress.rules.figures import Figure, Given
from epdpress.rules.formulas import evaluated
from epdpress.rules.functions import amount_of, listed, name_of
from epdpress.rules.routes import Reference, Route, Wording

if TYPE_CHECKING:
    from epdpress.rules.scope import Scope

_SHARE = Text("舍弃项对影响结果的最大贡献（估计值）", "Share of any result that was cut off (estimated)")
_BARRED = Text("不得舍弃：{names}", "These must not be cut off: {names}")
_SUSPECT = Text(
    "从名称看，下列舍弃项可能属于不得舍弃的一类，需人工判定：{names}",
    "By their names, these may be of a kind that must not be cut off, so a person must judge: {names}",
)
_NONE_LISTED = Text("清单中没有此类数据。", "The inventory lists nothing of this kind.")
_WHOLE = Text("每功能单位的总量", "The whole, per functional unit")
_MODEL = Text("由清单数据求得", "from the inventory")
_NONE_CUT = Text("没有此类舍弃项。", "Nothing of this kind is cut off.")
_UNSIZED = {
    "impact": Text("下列舍弃项缺少 estimated_share：{names}", "Cut off without an estimated_share: {names}"),
    "mass": Text("下列舍弃项的质量未知，请以质量填报：{names}", "Cut off, but not given by mass: {names}"),
    "energy": Text(
        "下列舍弃项的能量未知，请填写 heating_value：{names}", "Cut off without a heating_value: {names}"
    ),
}


class CutOff(Record):
    never: Route | None = None
    """A condition on `row`, such as is_energy. No such row may be cut off, and `rows` must hold one."""
    optional: Flag = False
    """A product may have no such row at all."""
    suspect: Route | None = None
    """A cut row that meets this condition goes to a person."""
    by: Annotated[str, choice("impact", "mass", "energy")] | None = None
    take: Annotated[str, choice("total", "largest", "kept")] = "total"
    rows: Route | None = None
    """All that the rule is about, cut off or not."""
    size: Route | None = None
    """Of a `row`, for one functional unit, where its own amount will not do. It may be a share already."""
    whole: Reference | None = None
    """What the share is of, if not all the rows."""
    unknown: Annotated[Status, choice("missing", "review")] = "missing"
    """The status while a cut row has no size."""
    figure: Word | None = None
    """It may have slots, where the rule is repeated by `each`."""
    title: Wording | None = None
    digits: Number = Quantity(3)
    note: Wording | None = None


def _rows(scope: "Scope", rule: CutOff) -> list[RowResult]:
    results = scope("results")
    if rule.rows:
        return listed(scope(rule.rows))
    if rule.by in (None, "impact"):
        return list(results.rows)
    inputs = (row for row in results.rows if row.kind == "input")
    if rule.by == "mass":
        return [row for row in inputs if row.amount.fits("kg") or not classifiers.is_energy(row, results)]
    return [row for row in inputs if classifiers.is_energy(row, results) or row.exchange.energy is not None]


def _size(scope: "Scope", rule: CutOff, row: RowResult) -> Quantity | None:
    size: Quantity | None = None
    if rule.size:
        size = amount_of(scope.where(row=row)(rule.size))
    elif rule.by == "impact":
        size = row.exchange.estimated_share if row.exchange else None
    elif rule.by == "mass" and row.scaled.fits("kg"):
        size = Quantity(abs(row.scaled.to("kg")), "kg")
    elif rule.by == "energy" and row.exchange and row.exchange.energy is not None:
        size = Quantity(abs(row.exchange.energy * row.scaled.base / row.amount.base), "MJ")
    return size and replace(size, at=size.at or row.at)


def _never(scope: "Scope", requirement: Requirement, rule: CutOff) -> Iterator[Check]:
    def meeting(condition: Route | None, rows: list[RowResult]) -> list[RowResult]:
        return [row for row in rows if condition and scope.where(row=row)(condition)]

    cut = scope("cut_rows")
    if barred := meeting(rule.never, cut):
        yield requirement.check("fail", _BARRED.format(names=name_of(barred)))
    if not (rule.optional or meeting(rule.never, _rows(scope, rule))):
        yield replace(requirement.check("missing", _NONE_LISTED), public=True)
    if suspects := meeting(rule.suspect, cut):
        yield requirement.check("review", _SUSPECT.format(names=name_of(suspects)))
    yield requirement.check("pass")


def _share(scope: "Scope", requirement: Requirement, rule: CutOff) -> Iterator[Figure | Check]:
    rows = [row for row in _rows(scope, rule) if getattr(row, "in_total", True)]
    rows = [row for row in rows if not getattr(row, "of_other_products", False)]
    sizes = [(row, _size(scope, rule, row)) for row in rows if row.amount.value]
    kept, cut = (
        [Given("", row.name, size) for row, size in sizes if size and bool(row.cut_off) == out]
        for out in (False, True)
    )
    if unsized := [row for row, size in sizes if row.cut_off and size is None]:
        yield requirement.check(rule.unknown, _UNSIZED[rule.by or ""].format(names=name_of(unsized)))
    shares = rule.by == "impact" or any(given.quantity.fits("%") for given in (*kept, *cut))
    top = "max" if rule.take == "largest" else "sum"
    formula, givens = f"c = {top}(c_i)", dict[str, Any](c_i=cut)
    if rule.whole and cut:
        whole = scope.refer(rule.whole)
        if isinstance(whole, Quantity):
            whole = Given("", _WHOLE, whole, None if whole.at or whole.figure else _MODEL)
        givens = {
            "m_i": cut,
            "m": scope.figures.setdefault(whole.id, whole).given("") if isinstance(whole, Figure) else whole,
        }
        formula = f"{top}(m_i) / m"
    elif not (shares or rule.whole):
        formula = f"{'sum(x_i)' if rule.take == 'kept' else top + '(y_j)'} / (sum(x_i) + sum(y_j))"
        givens = {"x_i": kept, "y_j": cut}
    wholes = [givens["m"]] if "m" in givens else [*kept, *cut] if "x_i" in givens else None
    if not rows or (wholes is not None and not any(given and given.quantity.value for given in wholes)):
        yield requirement.check("missing", _NONE_LISTED)
        return
    name = scope.fill(rule.figure or "", rule.at("figure")) or requirement.id
    title = scope.package.messages.get(name) or (_SHARE if rule.by == "impact" else requirement.title)
    title = scope.words(rule.title) if rule.title else title
    note = scope.words(rule.note) if rule.note else None if cut else _NONE_CUT
    figure = evaluated(
        formula, givens, rule.at(), id=name, title=title, unit="%", clause=requirement.clause, note=note
    )
    figure = replace(figure, public=requirement.public, digits=int(rule.digits.value))
    # What is known can already break the limit, but cannot keep it.
    if (check := requirement.measured(figure)).status == "fail" or not unsized:
        yield from (figure, check)


def check(scope: "Scope", requirement: Requirement, rule: CutOff) -> Iterator[Figure | Check]:
    if rule.never:
        yield from _never(scope, requirement, rule)
    if rule.by:
        yield from _share(scope, requirement, rule)


def cut_off_share(results: Results, clause: str) -> Figure | None:
    """The sum of the cut-off rows' estimated shares. None if a row has no estimate, since unknown
    is not zero."""
    estimates = []
    for number, row in enumerate((row for row in results.cut_offs if row.amount.value and row.in_total), 1):
        if row.exchange is None or row.exchange.estimated_share is None:
            return None
        estimates.append(Given(f"c_{{{number}}}", row.name, row.exchange.estimated_share))
    return Figure(
        id="cut-off-share",
        title=_SHARE,
        value=sum(estimate.quantity.to("%") for estimate in estimates),
        unit="%",
        clause=clause,
        formula=r"c = \sum_i c_i",
        inputs=tuple(estimates),
        public=True,
    )
