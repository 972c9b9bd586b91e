"""How much of each line counts under each tag."""

from collections.abc import Sequence

import numpy as np

from epdpress.engine.link import Line
from epdpress.engine.solver import Flags
from epdpress.model.text import Text, fold


def tagged(lines: Sequence[Line]) -> dict[Text, Flags]:
    """The lines that bear each tag. A tag in one language is the same as that tag in two."""
    typed = dict.fromkeys(tag for line in lines for tag in line.tags)
    known: dict[str, Text] = {}
    for tag in sorted(typed, key=lambda tag: tag.zh == tag.en):
        same = known.get(fold(tag.en)) or known.get(fold(tag.zh)) or tag
        known |= {fold(tag.zh): same, fold(tag.en): same} | known
    found = {known[fold(tag.en)]: np.zeros(len(lines), dtype=bool) for tag in typed}
    for number, line in enumerate(lines):
        for tag in line.tags:
            found[known[fold(tag.en)]][number] = True
    return found
