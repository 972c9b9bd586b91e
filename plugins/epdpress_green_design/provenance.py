"""For plugins of API 1: the core's rule on sources, under the names that the kit had for it."""

from collections.abc import Sequence

from epdpress.api import Check, Inputs, Requirement, Results, RowResult, classifiers
from epdpress_green_design.data import KIT

background = classifiers.background_data


def sources(rule: Requirement, inputs: Inputs, results: Results, site: Sequence[RowResult]) -> Check:
    """The check that all data name a source. `site` is the plant's rows, which may use their
    process's source."""
    return KIT.check(rule, {"sources": {"rows": "site"}}, inputs, results=results, site=list(site))
