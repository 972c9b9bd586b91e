"""GB/T 24067-2024 (ISO 14067): the carbon footprint of a product, from a restatement of the standard."""

from collections.abc import Iterable

from epdpress.api import Assessment, Inputs, Model, blocks, hookimpl, hooks
from epdpress_gbt_24067 import layout, system
from epdpress_gbt_24067.data import GBT
from epdpress_gbt_24067.schema import Footprint

EPDPRESS_API = 2
epdpress_standard, _, epdpress_assess, _ = hooks(GBT, Footprint)


@hookimpl
def epdpress_model(inputs: Inputs) -> Model:
    GBT.audit(inputs)
    return system.model(inputs)


@hookimpl
def epdpress_documents(assessment: Assessment) -> Iterable[blocks.Document | blocks.Section]:
    found = GBT.documents(assessment)
    return [layout.numbered(each) if isinstance(each, blocks.Document) else each for each in found]
