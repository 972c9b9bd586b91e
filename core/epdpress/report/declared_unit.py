"""Our own sentences about the functional unit, as they must read where a study has a declared unit."""

from epdpress.model.text import Text
from epdpress.rules.assessment import Assessment


def for_its_unit(assessment: Assessment, said: Text) -> Text:
    if not assessment.declared_unit:
        return said
    return Text(said.zh.replace("功能单位", "声明单位"), said.en.replace("functional unit", "declared unit"))
