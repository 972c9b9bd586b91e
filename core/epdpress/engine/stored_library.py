"""An imported library for scripts: the scores of many data sets at once, without a study."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from epdpress.engine.background import Chain, chains
from epdpress.engine.library_coverage import factor_table
from epdpress.engine.library_scores import Outside, library_scores, outside_parts, statuses
from epdpress.engine.solver import Flags, Floats, Indices
from epdpress.inputs.arrays import may_have_corrections, open_arrays, plain_label
from epdpress.inputs.yaml_tree import read_yaml
from epdpress.library.files import text
from epdpress.library.methods import method, method_ids
from epdpress.library.spellings import searchable
from epdpress.model.gaps import GAPS, Gap
from epdpress.model.impact import Indicator, Method
from epdpress.model.problems import Problems, refusal, unknown
from epdpress.model.quantity import Quantity
from epdpress.model.text import Text

if TYPE_CHECKING:
    from epdpress.inputs.catalogue import Catalogue
    from epdpress.inputs.imported import Database
    from epdpress.model.description import Description
    from epdpress.model.results import Result


@dataclass(frozen=True, eq=False)
class Scores:
    """Arrays are [data set, indicator], each data set with its supply chain and for its `amounts`."""

    datasets: tuple[str, ...]
    amounts: tuple[Quantity, ...]
    indicators: tuple[Indicator, ...]
    # NaN where nothing was assessed.
    values: Floats
    # `complete`, `partial` or `not-assessed`, as in a study.
    status: NDArray[np.str_]

    def __getitem__(self, key: tuple[str, str]) -> tuple[float, str]:
        """Value and status, by the ids of a data set and an indicator."""
        at = self._rows[key[0]], self._columns[key[1]]
        return self.values.item(at), self.status.item(at)

    @cached_property
    def _rows(self) -> dict[str, int]:
        return {id: row for row, id in enumerate(self.datasets)}

    @cached_property
    def _columns(self) -> dict[str, int]:
        return {indicator.id: column for column, indicator in enumerate(self.indicators)}


@dataclass(frozen=True, eq=False)
class Draws:
    """The Monte Carlo results of an imported library's data sets."""

    # Without uncertainty. Its order and its statuses hold for every draw.
    scores: Scores
    # [draw, data set, indicator]. NaN where nothing was assessed, and where `unproductive`.
    values: Floats
    # [draw, data set]: the draw made a loop of its supply chain use up as much as it makes.
    unproductive: Flags


class _Chosen(NamedTuple):
    methods: tuple[Method, ...]
    own_methods: Mapping[str, Method]

    @property
    def indicators(self) -> tuple[Indicator, ...]:
        return tuple(indicator for one in self.methods for indicator in one.indicators)


class StoredLibrary:
    """An imported library, whose data sets go by the ids that rows use. It shows licensed data too."""

    def __init__(self, card: Path, corrected: bool = True) -> None:
        self._path = card
        self._card = read_yaml(card, card.name, problems := Problems())
        label = None if problems.found else plain_label(self._card)
        self._plain = label is not None
        self._corrected = corrected and may_have_corrections(card)
        if label and not self._corrected:
            self._stored, self.id = open_arrays(label, card.parent), label.id
        else:
            self._stored, self.id = self._database.stored, self._database.card.id

    @cached_property
    def _catalogue(self) -> "Catalogue":
        """A study's view of it, whose schemas take longer to load than a large library takes to solve."""
        from epdpress.inputs.catalogue import catalogue_at, catalogue_of
        from epdpress.inputs.imported import Card, Database
        from epdpress.inputs.validate import read_record

        if self._corrected:
            return catalogue_at(self._path.parent)
        # A plain card is not read again, since another import may have replaced it.
        card = Card.model_validate(self._card) if self._plain else read_record(Card, self._path)
        return catalogue_of(Database(card, self._path.parent))

    @cached_property
    def _database(self) -> "Database":
        return next(found for found in self._catalogue.databases if found.card.id == self._card["id"])

    def datasets(self, words: str = "") -> list[str]:
        """The ids of those that hold each word in their id, names or place."""
        if wanted := searchable(words).split():
            return [dataset.id for dataset in self._database.search(wanted)]
        return list(map(self._id, range(len(self._stored))))

    def describe(self, dataset: str, indicator: str = "ipcc-2021/gwp100", *, depth: int = 1) -> "Description":
        """One data set, with its exchanges down to a depth, its contributions, its gaps and its loops."""
        from epdpress.engine.browse import Browser
        from epdpress.engine.describe import describe

        self._find([dataset])
        return describe(Browser.of_indicator(self._catalogue, indicator), dataset, depth)

    def scores(self, datasets: Iterable[str], methods: Iterable[str | Method]) -> Scores:
        """A data set whose supply chain has an unproductive loop raises InputError."""
        return self._scores(self._find(datasets), self._chosen(methods))

    def draws(
        self, datasets: Iterable[str], methods: Iterable[str | Method], *, count: int = 1000, seed: int = 0
    ) -> Draws:
        """Monte Carlo simulation. With the same seed, each draw has the same values for any `datasets`."""
        from epdpress.engine import background_monte_carlo

        if not (isinstance(count, int | np.integer) and isinstance(seed, int | np.integer)) or (
            count < 1 or seed < 0
        ):
            raise refusal(
                None,
                Text("无法按 count={count}、seed={seed} 抽样", "cannot draw with count={count}, seed={seed}"),
                Text("请用整数：count 至少为 1，seed 至少为 0", "give whole numbers, from 1 and from 0"),
                count=count,
                seed=seed,
            )
        scores = self._scores(found := self._find(datasets), chosen := self._chosen(methods))
        factors = factor_table(self._stored.flows, scores.indicators).T
        values = background_monte_carlo.scores(self._stored, found.tolist(), factors, count, seed)
        for amounts, results in outside_parts(self._stored, found, self._outside(chosen)):
            values += np.outer(amounts, [result.value for result in results])
        unproductive = np.asarray(np.isnan(values).any(axis=2))
        # An EPD states no uncertainty.
        fixed = np.isnan(scores.values) | np.array([_is_epd(row) for row in self._rows(found)], bool)[:, None]
        values[:, fixed] = scores.values[fixed]
        return Draws(scores, values, unproductive)

    def gaps(self, dataset: str) -> tuple[Gap, ...]:
        """What its supply chain lacks."""
        (chain,) = self._chains(self._find([dataset]))
        reached = np.flatnonzero(chain.reached).tolist()
        rows = ((self._stored.row("gaps", i), chain.gaps.item(i)) for i in reached)
        library = self._database.library
        return tuple(
            Gap(library, x["kind"], text(x["name"]), amount, x["unit"])
            for x, amount in rows
            if x["kind"] in GAPS
        )

    def _find(self, datasets: Iterable[str]) -> Indices:
        found = []
        for name in [datasets] if isinstance(datasets, str) else datasets:
            library, _, id = name.partition("/")
            if library != self.id or (activity := self._stored.find(id)) is None:
                raise unknown(None, Text("数据集", "data set"), name, self.datasets())
            found.append(activity)
        return np.array(found, dtype=np.intp)

    def _id(self, activity: int) -> str:
        return f"{self.id}/{self._stored.id(activity)}"

    def _rows(self, found: Indices) -> list[Mapping[str, Any]]:
        return [self._stored.row("activities", activity) for activity in found.tolist()]

    def _chains(self, found: Indices) -> list[Chain]:
        solved = chains([(self._database.dataset(activity), None) for activity in found.tolist()])
        return [solved[self._id(activity)] for activity in found]

    def _chosen(self, methods: Iterable[str | Method]) -> _Chosen:
        problems, found = Problems(), {}
        for given in [methods] if isinstance(methods, str | Method) else methods:
            with problems.gather():
                one = given if isinstance(given, Method) else self._method(given)
                found[one.id] = one
        if not (found or problems.found):
            cure = Text("请至少给出一种，如 ipcc-2021", "name at least one, such as ipcc-2021")
            problems.add(None, Text("没有指定评价方法", "no method is chosen"), cure)
        problems.raise_any()
        return _Chosen(tuple(found.values()), {})

    def _method(self, name: str) -> Method:
        if name in method_ids():
            return method(name)
        self._catalogue.take_methods(self._database)
        return self._catalogue.method(name)

    def _outside(self, chosen: _Chosen) -> Outside:
        def results(row: Any) -> Sequence["Result"]:
            from epdpress.engine.browse import Browser

            return Browser(self._catalogue, chosen.methods, chosen.indicators).outside(row)

        return results

    def _scores(self, found: Indices, chosen: _Chosen) -> Scores:
        indicators = chosen.indicators
        values, status = library_scores(self._stored, found, indicators, self._outside(chosen))
        if len(blocked := found[np.isnan(values).any(axis=1)]):
            self._chains(blocked)  # It names their loops, as in a study.
        for row, about in enumerate(rows := self._rows(found)):
            if _is_epd(about):
                from epdpress.engine.aggregated import aggregated_result

                process = self._database.dataset(found.item(row)).process
                given = aggregated_result(process, chosen, check_sums=False)
                values[row] = [given.values.get(i.id, 0.0) for i in indicators]
                assessed = np.array([i.id in given.values for i in indicators])
                status[row] = statuses(assessed, ~assessed | [i.id in given.partial for i in indicators])
        values[status == "not-assessed"] = np.nan
        amounts = tuple(Quantity(about["amount"], about["unit"]) for about in rows)
        return Scores(tuple(map(self._id, found.tolist())), amounts, indicators, values, status)


def _is_epd(about: Mapping[str, Any]) -> bool:
    return about.get("impacts") is not None
