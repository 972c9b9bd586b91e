"""A study that rests on licensed data, as it may be published."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import Any

from epdpress.host.pipeline import calculate
from epdpress.host.plugins import Host
from epdpress.inputs.imported import DataSets
from epdpress.model.dataset import DataSet
from epdpress.model.impact import Method
from epdpress.model.problems import InputError
from epdpress.model.standard import Inputs
from epdpress.report.rounding import rounded
from epdpress.rules.assessment import Assessment
from epdpress.rules.licensing import is_rounded, rests_on_licensed_data


def publishable(assessment: Assessment, host: Host) -> Assessment:
    """With three digits in all that rests on licensed data. Any other study comes back as it is."""
    if not rests_on_licensed_data(assessment.results) or is_rounded(assessment.results):
        return assessment
    try:
        loaded = assessment.loaded or assessment.inputs
        nudged = calculate(loaded.throughout(partial(_nudged, drawn=assessment.results.datasets)), host)
    except InputError:
        nudged = replace(assessment, figures={}, checks=())  # Then all count as following them.
    return rounded(assessment, nudged)


def as_frozen(assessment: Assessment, frozen: Mapping[str, Any], host: Host) -> Assessment:
    """With the precision of a release's results.json, so that the two can be compared."""
    return publishable(assessment, host) if frozen.get("digits") else assessment


def scaled(dataset: DataSet, by: float) -> DataSet:
    """With all its results for one unit multiplied."""
    process = dataset.process
    functions = {
        key: tuple(
            row.model_copy(update={"amount": replace(row.amount, value=row.amount.value / by)})
            for row in getattr(process, key)
        )
        for key in ("products", "treats")
    }
    return replace(dataset, process=process.model_copy(update=functions))


def _nudge(number: int) -> float:
    """Each factor has its own, so that ratios move too."""
    return 1 + 0.01 * (1 + number * 0.618 % 1)


def _nudged(inputs: Inputs, drawn: Mapping[str, DataSet]) -> Inputs:
    datasets = DataSets(inputs.datasets)
    for number, (name, dataset) in enumerate({**datasets, **drawn}.items()):
        if dataset.licensed:
            datasets[name] = scaled(dataset, _nudge(number))
    return replace(
        inputs,
        datasets=datasets,
        methods=tuple(map(_nudged_method, inputs.methods)),
        own_methods={name: _nudged_method(method) for name, method in inputs.own_methods.items()},
    )


def _nudged_method(method: Method) -> Method:
    indicators = (
        replace(
            indicator,
            factors={
                flow: {compartment: factor * _nudge(number) for compartment, factor in factors.items()}
                for number, (flow, factors) in enumerate(indicator.factors.items())
            },
        )
        if indicator.licensed
        else indicator
        for indicator in method.indicators
    )
    return replace(method, indicators=tuple(indicators))
