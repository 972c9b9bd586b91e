"""A range as JSON: its average's results as any study's, and its members and reports under `range`."""

import json

from epdpress.model.numbers import Rounded
from epdpress.report.results_json import Json, results_data
from epdpress.rules.licensing import is_rounded
from epdpress.rules.range_assessment import RangeAssessment


def range_data(
    found: RangeAssessment, whole: bool = True, licensed: bool = True, brief: bool = False
) -> Json:
    """A single study's is that of `results_data`. Members are given only if `whole`.

    With `brief`, members and reports have no inventory, which each report's own file holds.
    """
    inputs, first, average = found.inputs, found.first, found.average
    data = results_data(average, whole, licensed) if average else {}
    if not found.members:
        return data
    everyone = [*found.members.values(), *filter(None, [average])]
    own = {
        "format": 1,
        "standard": first.inputs.standard.id,
        "title": {"zh": inputs.title.zh, "en": inputs.title.en},
        "illustrative": any(one.illustrative for one in everyone),
        "verified": all(one.verified for one in everyone),
        "verdict": found.verdict,
    }
    if any(is_rounded(one.results) for one in everyone):
        own["digits"] = Rounded.DIGITS
    detailed = whole and not brief
    reports = {
        name: {
            "label": report.label,
            "number": report.number,
            "members": [member.label for member in report.members],
            **results_data(found.reports[name], detailed, licensed),
        }
        for name, report in inputs.reports.items()
    }
    members = {
        " / ".join(key): {"key": list(key), **results_data(member, detailed, licensed)}
        for key, member in (found.members.items() if whole else ())
    }
    return own | data | {"range": {"key": list(inputs.key), "members": members, "reports": reports}}


def range_json(
    found: RangeAssessment,
    whole: bool = True,
    ascii_only: bool = False,
    licensed: bool = False,
    brief: bool = False,
) -> str:
    """It goes into sites and releases, so licensed figures must be asked for."""
    data = range_data(found, whole, licensed, brief)
    return json.dumps(data, ensure_ascii=ascii_only, indent=1, allow_nan=False) + "\n"
