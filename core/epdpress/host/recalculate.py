"""Whether today's epdpress still gets a release's figures from its frozen inputs."""

import json
from dataclasses import dataclass
from functools import partial

from epdpress.host import components
from epdpress.host.licensing import as_frozen
from epdpress.host.plugins import Host
from epdpress.host.ranges import calculate_all, load_all
from epdpress.host.release import dated
from epdpress.host.validation import last_release
from epdpress.publish.diff.outcome import Difference, differences
from epdpress.publish.releases import Release, frozen_study
from epdpress.publish.releases.record import Component
from epdpress.report.range_json import range_json


@dataclass(frozen=True)
class Recalculation:
    differences: tuple[Difference, ...]
    # What may account for them, as it was and as it is.
    changed: tuple[tuple[Component, Component], ...]


def recalculate(release: Release, host: Host) -> Recalculation:
    """Raises InputError if the frozen inputs no longer load, as without their plugin."""
    record = release.record
    with frozen_study(release) as folder:
        inputs = dated(load_all(folder, host), record.issued, record.until)
        found = calculate_all(inputs, host, last_release(release.study, before=release.version))
        today = json.loads(range_json(found.each(partial(as_frozen, frozen=release.results(), host=host))))
        assessment = found.first
        now = (
            (components.software(), components.plugin(assessment.inputs.standard)),
            components.layers(assessment.inputs.standard, host),
            components.methods(assessment),
            components.libraries(assessment),
        )
    then = ((record.software, record.plugin), record.layers, record.methods, record.libraries)
    pairs = ((old, new) for olds, news in zip(then, now, strict=True) for old in olds for new in news)
    return Recalculation(
        tuple(differences(release.results(), today)),
        tuple((old, new) for old, new in pairs if old.id == new.id and old != new),
    )
