"""The study's own processes as a graph of one indicator's flows, read from the rows' sensitivities.

A row's sensitivity is its amount times the result of its whole supply chain, so it is what flows along the
row. One node serves for all products of a process. If they share its rows in several ways, the node would
show loops that are not there, so each row brings its own gain.
"""

from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from epdpress.model.results import Result, Results, RowResult, denoise


@dataclass(frozen=True, eq=False)
class Link:
    row: RowResult
    # With its supply chain, but without the transport that follows its amount. That is in `legs`.
    flow: Result
    legs: tuple["Link", ...] = ()


class Chain:
    def __init__(self, results: Results, indicator: str) -> None:
        self._results, self._indicator = results, indicator
        rows = [row for row in results.rows if row.kind not in ("product", "treats") and row.scaled.value]
        rows = [row for row in rows if row.in_total]
        self._lacking = self._lacking_processes(rows)
        self.links: dict[str, list[Link]] = defaultdict(list)
        # Backwards, since a row's transport comes after it.
        legs: list[Link] = []
        for row in reversed(rows):
            following = {id(leg) for leg in row.exchange.transport if not leg.mass} if row.exchange else ()
            own = tuple(leg for leg in legs if id(leg.row.record) in following)
            terms = [row.sensitivities[indicator], *(-leg.flow.value for leg in own)]
            value = denoise(sum(terms), sum(map(abs, terms)))
            whole = not self._lacks(row)
            link = Link(
                row, Result(value, "complete" if whole else "partial" if value else "not-assessed"), own
            )
            legs = [*legs, link] if row.kind == "transport" else []
            self.links[row.process].append(link)
        self.links = {name: links[::-1] for name, links in reversed(self.links.items())}
        # What passes through each process. In a loop it is more than what leaves the loop.
        self.through = {name: _sum(links) for name, links in self.links.items()}

    def _lacking_processes(self, rows: list[RowResult]) -> set[str]:
        datasets = self._results.datasets
        lacking = set(self._results.impacts[self._indicator].not_assessed)
        # A library's rows are not at hand, so any of its data sets that has inputs may reach the gap.
        if any(datasets[name].library for name in lacking):
            lacking |= {
                k for k, d in datasets.items() if d.library and (d.process.inputs or d.process.wastes)
            }
        self._lacking = lacking
        while more := {row.process for row in rows if row.process not in lacking and self._lacks(row)}:
            lacking |= more
        return lacking

    def _lacks(self, row: RowResult) -> bool:
        part, provider = (
            row.contributions.get(self._indicator),
            self._results.datasets.get(row.provider or ""),
        )
        if part and (part.status != "complete" or not provider or provider.library):
            return part.status != "complete"
        if row.kind == "impacts":
            return row.process in self._results.impacts[self._indicator].not_assessed
        return row.provider in self._lacking

    def change(self, link: Link, by: float) -> float | None:
        """Of the result, when a row and its transport grow by this fraction. None if a loop runs dry.

        Only one column of the matrix changes, so by Sherman and Morrison the change is exactly
        by × s / (1 - by × g), where s is the row's sensitivity and g what it draws of its own process.
        """
        index, inverse = self._loops
        moved, own = (link, *link.legs), index.get(link.row.process)
        gain = 0.0
        for each in moved:
            if each.row.loop_gain is not None:
                gain += each.row.loop_gain
            elif (provider := each.row.provider) in index and own is not None:
                gain += each.flow.value / self.through[provider] * float(inverse[own, index[provider]])
        left = 1 - by * gain
        return by * sum(each.flow.value for each in moved) / left if left > 1e-9 else None

    @cached_property
    def _loops(self) -> tuple[dict[str, int], np.ndarray]:
        """The processes on or between loops, and the Leontief inverse of their shares of each other."""
        names = {name for name, flow in self.through.items() if flow}
        edges = [link for links in self.links.values() for link in links if link.flow.value]
        while True:
            edges = [link for link in edges if link.row.process in names and link.row.provider in names]
            inner = {link.row.process for link in edges} & {link.row.provider or "" for link in edges}
            if inner == names:
                break
            names = inner
        index = {name: number for number, name in enumerate(sorted(names))}
        matrix = np.eye(len(index))
        for link in edges:
            provider = link.row.provider or ""
            matrix[index[provider], index[link.row.process]] -= link.flow.value / self.through[provider]
        return index, np.linalg.inv(matrix)


def _sum(links: list[Link]) -> float:
    values = [link.flow.value for link in links]
    return denoise(sum(values), sum(map(abs, values)))
