"""How processes with several products share their rows, and that the shares add up to each meter."""

import math
from collections.abc import Iterator

from epdpress.engine.allocate import splits
from epdpress.model.numbers import trimmed
from epdpress.model.process import Process, Product
from epdpress.model.results import Results, RowResult
from epdpress.model.sharing import MOST_LISTED, STATED, Split
from epdpress.model.text import Text
from epdpress.report import cells, labels
from epdpress.report.blocks import Block, Content, Paragraph, Span, Table
from epdpress.report.sharing import basis, drawn_products, rule, weight
from epdpress.rules.assessment import Assessment

_DIGITS = 7
_SHARE = Text("份额（%）", "Share (%)")


def allocation(assessment: Assessment) -> list[Block]:
    """How each process with several products shares its burden, and why; and each meter reconciled."""
    results = assessment.results
    ways = {name: _ways(results, name) for name in results.shares}
    said = Text(
        "系统中没有多产品过程，无需分配。", "No process has several products, so nothing is allocated."
    )
    every = [split for own in ways.values() for split in own]
    if rules := dict.fromkeys(basis(split) for split in every if split.basis):
        said = Text(
            "多产品过程的环境负荷{rules}。",
            "The burden of processes with several products is allocated {rules}.",
        ).format(rules=Text.join(rules, Text("或", " or ")))
    elif every:
        said = Text("多产品过程的各清单项无需分配。", "No row of a process with several products is divided.")
    if any(split.among for split in every):
        said += Text(
            "只与部分产品有关的清单项，仅由这些产品承担。",
            " A row that serves only some products is carried by those alone.",
        )
    if any(row.kind == "avoided" and row.in_total for row in results.rows):
        said += Text(
            "被替代的产品按系统扩展处理，其负荷从结果中扣除。",
            " Avoided products are treated by system expansion: their burden is subtracted.",
        )
    return [Paragraph(said), *([_shares(results, ways)] if every else []), *_reconciled(assessment)]


def _ways(results: Results, name: str) -> list[Split]:
    process = results.datasets[name].process
    shared = splits(process)
    return list(dict.fromkeys(map(shared.of, process.burdens()))) or [shared.usual]


def _listed(results: Results, name: str, split: Split) -> list[int]:
    """Of many products, only those that the study draws on."""
    if len(split.shares) <= MOST_LISTED:
        return list(split.weights)
    functions = results.datasets[name].process.functions
    # A library's own rows are not among the results.
    asked = [row.name for row in results.rows if row.provider == name]
    drawn = list(drawn_products(results, name)) or [
        k for k, function in enumerate(functions) if any(map(function.is_named, asked))
    ]
    return [k for k in drawn if k in split.weights]


def _shares(results: Results, ways: dict[str, list[Split]]) -> Table:
    processes = {name: results.datasets[name].process for name in ways}
    weighed = any(len(ways[name]) > 1 or _by_property(process) for name, process in processes.items())
    priced = not weighed or any(f.price for process in processes.values() for f in process.functions)

    def line(name: Content, product: Product | None, split: Split, size: float) -> tuple[Content, ...]:
        price = cells.quantity(product.price) if product and product.price else cells.NO_NUMBER
        shown = weight(split, size) if split.basis not in ("", STATED) else None
        return (
            name,
            cells.quantity(product.amount) if product else cells.NO_NUMBER,
            *([price] if priced else []),
            *([cells.quantity(shown) if shown else cells.NO_NUMBER] if weighed else []),
            cells.number(100 * size / split.total.value),
        )

    rows: list[tuple[Content, ...]] = []
    for name, process in processes.items():
        for number, split in enumerate(ways[name]):
            heading = (labels.bracketed(process.title, rule(split)), not number and process.allocation_reason)
            rows.append((Text.join(filter(None, heading), Text("：", ": ")),))
            listed = _listed(results, name, split)
            rows += [
                line(process.functions[k].name, process.functions[k], split, split.weights[k]) for k in listed
            ]
            if rest := [size for k, size in split.weights.items() if k not in listed]:
                others = Text("其他产品（{n} 种）", "Other products ({n})").format(n=len(rest))
                rows.append(line(others, None, split, math.fsum(rest)))
    header = (
        Text("产品", "Product"),
        Text("数量", "Amount"),
        *([Text("单价", "Price")] if priced else []),
        *([Text("分配依据的量", "Measure of the basis")] if weighed else []),
        _SHARE,
    )
    return Table(Text("分配系数", "Allocation shares"), header, tuple(rows), confidential=True)


def _by_property(process: Process) -> bool:
    return any(function.properties for function in process.functions)


def _reconciled(assessment: Assessment) -> Iterator[Block]:
    """A standard's own model has its own tables, so these are for the processes that a study types."""
    results, tables, whole = assessment.results, [], True
    datasets = (results.datasets[name] for name in results.shares)
    for process in (dataset.process for dataset in datasets if dataset.process.at() and not dataset.library):
        meters = [
            (row, row.split)
            for row in results.rows
            if row.process == process.id and row.split and row.kind not in ("transport", "impacts")
        ]
        whole &= all(math.isclose(math.fsum(split.shares), 1, rel_tol=1e-6) for _, split in meters)
        tables += [_meters(results, process, meters)] if meters else []
    if tables and whole:
        yield Paragraph(
            Text(
                "每一清单项均已全部分配：各产品所得之和等于其计量总量。",
                "Every row is allocated in full: what the products receive adds up to its metered total.",
            )
        )
    yield from tables


def _meters(results: Results, process: Process, meters: list[tuple[RowResult, Split]]) -> Table:
    drawn, rows = drawn_products(results, process.id), list[tuple[Content, ...]]()
    parts = {
        split: [
            math.fsum(x for k, x in enumerate(split.shares) if (k in drawn) == own) for own in (True, False)
        ]
        for split in dict.fromkeys(split for _, split in meters)
    }
    for row, split in meters:
        (own, others), metered = parts[split], row.amount.value
        # To the same decimal place, so that a reader can add them up.
        places = max(0, _DIGITS - 1 - math.floor(math.log10(abs(metered) or 1)))
        sizes = (
            Span(Text.of(trimmed(round(metered * x, places), 15)), "number")
            for x in (1, own, others, own + others)
        )
        rows.append(
            (labels.row(row), rule(split), cells.number(own * 100), cells.unit(row.amount.unit), *sizes)
        )
    one = len(drawn) == 1
    header = (
        labels.ITEM,
        Text("分配依据", "Basis"),
        _SHARE,
        labels.UNIT,
        Text("计量总量", "Metered"),
        Text("本产品", "This product") if one else Text("所用产品", "Products drawn on"),
        Text("其他产品", "Other products"),
        labels.TOTAL,
    )
    note = Text(
        "份额和所得数量针对{names}的全部产量，而非单位产品。运输随所运的清单项分配。",
        "Shares and amounts are for the whole output of {names}, not for one unit of it. "
        "Transport is shared as the row that it carries.",
    ).format(
        names=Text.join(labels.bracketed(row.name, cells.quantity(row.amount).text) for row in drawn.values())
    )
    caption = Text("{name}：分配量与计量总量的核对", "{name}: allocated amounts against the meters")
    return Table(caption.format(name=process.title), header, tuple(rows), (note,), confidential=True)
