"""A study's charts, for a script."""

from collections.abc import Iterable

from epdpress.host.plugins import Host
from epdpress.report.blocks import Drawing
from epdpress.rules.assessment import Assessment


def charts(assessment: Assessment, *, plugins: Iterable[object] = ()) -> list[Drawing]:
    """Every chart and diagram of the verifier's copy, in order. `matplotlib_figure` draws each."""
    from epdpress.host.editions import edition

    documents = edition(assessment, Host(plugins), confidential=True).documents
    return [block for document in documents for block in document.blocks if isinstance(block, Drawing)]
