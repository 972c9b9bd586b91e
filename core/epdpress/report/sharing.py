"""A way of sharing rows among products, in words and as a trail."""

from epdpress.model.process import Product
from epdpress.model.quantity import Quantity
from epdpress.model.results import Results, RowResult
from epdpress.model.sharing import STATED, Split
from epdpress.model.text import Text
from epdpress.report import cells, labels
from epdpress.report.blocks import Block, Content, Span, Table
from epdpress.report.origins import Origins

_DIGITS = 6
_BASES = {
    "mass": Text("按质量分配", "by mass"),
    "energy": Text("按能量分配", "by energy"),
    "economic": Text("按经济价值分配", "by economic value"),
    "area": Text("按面积分配", "by area"),
    "volume": Text("按体积分配", "by volume"),
    "count": Text("按件数分配", "by count"),
    STATED: Text("按给定份额分配", "by stated shares"),
    "": Text("不分配", "undivided"),
}


def basis(split: Split) -> Text:
    own = Text("按“{name}”分配", "by {name}").format(name=split.basis.replace("_", " "))
    return _BASES.get(split.basis, own)


def rule(split: Split) -> Text:
    """The basis with the set of products."""
    among = Text("，限于{names}", ", among {names}") if split.basis else Text("，归于{names}", ", to {names}")
    return basis(split) + (among.format(names=Text.join(split.among)) if split.among else "")


def weight(split: Split, size: float) -> Quantity:
    """A product's measure, in the unit that suits the sum of all."""
    large = split.total.fits("kg") and split.total.value >= 1e4
    found = Quantity(size / 1000, "t") if large else Quantity(size, split.total.unit)
    return Quantity(float(f"{found.value:.9g}"), found.unit)


def drawn_products(results: Results, process: str) -> dict[int, RowResult]:
    rows = (row for row in results.rows if row.process == process and row.scaled.value)
    return {row.function: row for row in rows if row.function is not None}


def shared_rows(results: Results, process: str) -> dict[Split, list[RowResult]]:
    found: dict[Split, list[RowResult]] = {}
    for row in results.rows:
        if row.process == process and row.split and row.kind != "transport":
            found.setdefault(row.split, []).append(row)
    return found


def share_trails(results: Results, origins: Origins) -> list[Block]:
    """How each share came about, for the products that are drawn on."""
    rows: list[tuple[Content, ...]] = []
    for name in results.shares:
        process, drawn = results.datasets[name].process, drawn_products(results, name)
        for split, own in shared_rows(results, name).items():
            names = Text.join(dict.fromkeys(map(labels.row, own)))
            rows.append((labels.bracketed(process.title, rule(split)) + Text("：", ": ") + names,))
            rows += [_share(split, k, process.functions, origins) for k in drawn]
    header = (
        Text("产品", "Product"),
        Text("本产品的量", "Its measure"),
        Text("参与分配的产品合计", "All products that share"),
        Text("分配系数", "Allocation share"),
        Text("出处", "Where it comes from"),
    )
    return [Table(None, header, tuple(rows))] if rows else []


def _share(split: Split, k: int, functions: tuple[Product, ...], origins: Origins) -> tuple[Content, ...]:
    product = functions[k]
    if k not in split.weights:
        return product.name, Text("不参与", "not among them"), cells.NO_NUMBER, cells.number(0), cells.DASH
    each = {"economic": product.price, "energy": product.per_unit("energy") or product.heating_value}.get(
        split.basis, product.per_unit(split.basis)
    )
    each = (
        None if split.total.dimension == product.amount.dimension and not (each and each.fits("1")) else each
    )
    own, total = (cells.quantity(weight(split, x)).text for x in (split.weights[k], split.total.value))
    if each and split.basis != STATED:
        own = Text.join((cells.quantity(x).text for x in (product.amount, each)), " × ") + " = " + own
    first = functions[next(iter(split.weights))].position
    count = Span(Text("共 {n} 种，始于 ", "{n} in all, from ").format(n=len(split.weights)), "muted")
    return (
        product.name,
        own,
        cells.lines((total, (count, origins.line(first)) if first else None)),
        cells.number(split.shares[k], _DIGITS),
        cells.lines(origins.of(x) for x in (product.amount, each) if x and split.basis not in ("", STATED))
        or cells.DASH,
    )
