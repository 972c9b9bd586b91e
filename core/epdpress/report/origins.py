"""Where a value in a trail comes from: a line that was typed, a formula, another figure, or a default."""

from collections.abc import Iterator, Mapping
from functools import cached_property

from epdpress.model.problems import Position
from epdpress.model.process import Sourced
from epdpress.model.quantity import Quantity
from epdpress.model.record import Record
from epdpress.model.text import Text
from epdpress.report import cells, labels
from epdpress.report.blocks import Content, Span
from epdpress.report.cited_lines import CitedLines
from epdpress.rules.assessment import Assessment

_TYPED, _CALCULATED = Text("填报值", "as typed"), Text("计算值", "calculated")
_DEFAULT = Text("缺省值", "default")
_PLACES: dict[object, Text] = {Text.of("CN"): Text("中国", "CN"), Text.of("GLO"): Text("全球", "GLO")}
ILLUSTRATIVE = Span(Text("示例数据", "illustrative"), "review")


def provenance(record: Sourced) -> tuple[Text | Span, ...]:
    when = Text.join(
        filter(
            None,
            (
                labels.QUALITIES.get(record.quality or ""),
                record.year,
                _PLACES.get(record.place, record.place),
            ),
        ),
        Text("，", ", "),
    )
    marks = (ILLUSTRATIVE if record.illustrative else None, cells.files(record.evidence))
    return cells.lines((record.source, Span(when, "muted") if when.en else None, record.note, *marks))


def _quantities(node: object) -> Iterator[Quantity]:
    if isinstance(node, Quantity):
        yield node
    elif isinstance(node, Record | Mapping | tuple):
        parts = vars(node) if isinstance(node, Record) else node
        for part in parts.values() if isinstance(parts, Mapping) else parts:
            yield from _quantities(part)


class Origins:
    """Without an assessment, as for one figure in a terminal, it gives ids and lines alone."""

    def __init__(self, assessment: Assessment | None = None) -> None:
        self._assessment = assessment
        self.lines = assessment and CitedLines(assessment)

    @cached_property
    def _read(self) -> tuple[set[tuple[Position, Quantity]], set[int]]:
        """What the files hold, and the defaults of their schemas. A plugin's own amounts are neither."""
        assert self._assessment
        inputs = self._assessment.loaded or self._assessment.inputs
        libraries = tuple(d.process for d in self._assessment.results.datasets.values() if d.library)
        found = list(_quantities((inputs.study, inputs.parts, inputs.parameters, libraries)))
        return {(x.at, x) for x in found if x.at}, {id(x) for x in found if not x.at}

    @cached_property
    def _amount_lines(self) -> dict[Position | None, Position]:
        """From the line on which a row starts to that of its amount."""
        rows = self._assessment.results.rows if self._assessment else ()
        return {row.at: row.amount.at for row in rows if row.amount.at and not row.amount.figure}

    def kind(self, amount: Quantity) -> Text | None:
        if self._assessment is None:
            return None
        if amount.figure or amount.formula:
            return _CALCULATED
        typed, defaults = self._read
        if (amount.at, amount) in typed:
            return _TYPED
        bundled = amount.at and amount.at.path in self._standards_files(amount.at)
        return _DEFAULT if bundled or id(amount) in defaults else _CALCULATED

    def _standards_files(self, at: Position) -> list[object]:
        assert self._assessment
        return list(self._assessment.inputs.standard.files(at.path.name)) if at.path else []

    def line(self, at: Position, more: str = "") -> Span:
        return self.lines.cite(at, more) if self.lines else Span(Text.of(f"{at}  {more}".strip()), "code")

    def figure(self, name: str) -> Span:
        found, link = self._assessment, cells.trail_link(name)
        if found and name in found.figures:
            # Any other span that links to a licensed figure is taken for its value.
            return Span(found.figures[name].title, "code" if found.figures[name].licensed else "plain", link)
        if found and name in found.results.impacts:
            return Span(labels.indicator(found.results.impacts[name].indicator), link=link)
        return Span(Text.of(name), "code", link)

    def place(self, amount: Quantity, sourced: bool = False) -> tuple[Text | Span, ...]:
        """How it was obtained, and where. One with a source but no line needs no more."""
        kind = self.kind(amount)
        where: list[Span] = []
        if amount.figure:
            where = [self.figure(amount.figure)]
        elif at := amount.at:
            exact = kind == _TYPED or amount.formula
            where = [self.line(at if exact else self._amount_lines.get(at, at), amount.formula)]
        if kind is None or (sourced and not where and kind != _DEFAULT):
            return tuple(where)
        return (Span(kind + (" " if where else ""), "muted"), *where)

    def of(self, amount: Quantity, sourced: bool = False) -> tuple[Text | Span, ...]:
        """Its place; for a formula also that of each parameter, and of each of theirs, once."""
        return cells.lines((self.place(amount, sourced), *self._used(amount, set())))

    def _used(self, amount: Quantity, seen: set[str]) -> Iterator[Content]:
        for name, used in amount.uses:
            if (key := f"{name} {used.at}") not in seen:
                seen.add(key)
                names = self._assessment.study.parameter_names if self._assessment else {}
                label = labels.bracketed(name, names[name]) if name in names else Text.of(name)
                yield (label + " = " + cells.quantity(used).text + " ", *self.place(used))
                yield from self._used(used, seen)
