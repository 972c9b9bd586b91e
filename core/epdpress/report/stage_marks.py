"""How stages are named and explained in tables and drawings."""

import re
from collections.abc import Iterator, Sequence

from epdpress.model.results import Results
from epdpress.model.study import Stage
from epdpress.model.text import Text
from epdpress.report import labels
from epdpress.rules.assessment import Assessment

BESIDE = Text("不计入合计", "not in the total")
# Such as A1, A1-A3, B6.1 and D.
_MODULE = re.compile(r"[A-Z]\d{0,2}([-–+/.][A-Z]?\d{1,2})?")


def not_declared(assessment: Assessment) -> str:
    return assessment.inputs.standard.not_declared or "MND"


def not_declared_note(mark: str) -> Text:
    return Text("{mark}：未声明的模块。", "{mark}: module not declared.").format(mark=mark)


def printed(results: Results) -> list[Stage]:
    """The stages that a table of results has a column for."""
    hidden = {part for stage in results.all_stages if not stage.show_parts for part in stage.sum_of}
    return [stage for stage in results.all_stages if stage.id not in hidden]


def are_modules(stages: Sequence[Stage]) -> bool:
    return all(_MODULE.fullmatch(stage.id) for stage in stages)


def title(stage: Stage) -> Text:
    return stage.title if stage.in_total else labels.bracketed(stage.title, BESIDE)


def notes(results: Results, by_id: bool = False, total: bool = True) -> Iterator[Text]:
    """What the subtotals add up, what is not in the total, and why a stage is zero."""
    names = {stage.id: Text.of(stage.id) if by_id else stage.title for stage in results.all_stages}
    shown = [stage for stage in printed(results) if stage.declared]
    for stage in (stage for stage in shown if stage.sum_of):
        parts = Text.join((names[part] for part in stage.sum_of), " + ")
        yield names[stage.id] + " = " + parts + Text("。", ".")
    if aside := [names[stage.id] for stage in shown if not stage.in_total]:
        said = Text("{names}：单独列示，不计入合计。", "{names}: given separately, and not in the total.")
        apart = Text(
            "{names}：单独列示，不得与其他各项相加。",
            "{names}: given separately, not to be added to the rest.",
        )
        yield (said if total else apart).format(names=Text.join(aside))
    zeros: dict[Text, list[Text]] = {}
    for stage in results.all_stages:
        if stage.zero:
            zeros.setdefault(stage.zero, []).append(names[stage.id])
    for reason, own in zeros.items():
        yield Text.join(own) + Text(" 为零：", " is zero: " if len(own) == 1 else " are zero: ") + reason
