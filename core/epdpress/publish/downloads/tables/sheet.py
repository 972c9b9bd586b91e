"""A table of figures, before it is a workbook's sheet or a CSV file."""

from dataclasses import dataclass

from epdpress.model.text import Text
from epdpress.report import cells, labels
from epdpress.report.blocks import Note

# By a value's status: its name, and what stands in the cell if there is no number.
STATUSES = {
    "complete": (Text("完整", "complete"), None),
    "partial": (Text("部分结果", "partial"), None),
    "not-assessed": (Text("未评估", "not assessed (INA)"), cells.NOT_ASSESSED),
    "not-declared": (Text("未声明（{mark}）", "not declared ({mark})"), Text.of("{mark}")),
    "absent": (Text("无数据", "no data"), cells.NO_NUMBER.text),
    "licensed": (labels.LICENSED, labels.LICENSED),
    "recorded": (Text("有数据", "recorded"), None),
}
STATUS = Text("状态", "Status")


@dataclass(frozen=True)
class Value:
    number: float | None
    status: str = "complete"
    # The standard's mark for a stage that is not declared.
    mark: str = "MND"

    @property
    def status_name(self) -> Text:
        return STATUSES[self.status][0].format(mark=self.mark)

    @property
    def in_place_of_number(self) -> Text:
        return (STATUSES[self.status][1] or Text.of("")).format(mark=self.mark)


Cell = Text | Value


@dataclass(frozen=True, kw_only=True)
class Sheet:
    name: Text
    title: Text
    header: tuple[Text, ...]
    rows: tuple[tuple[Cell, ...], ...]
    # Whether its figures are for one functional unit.
    per_unit: bool = True
    notes: tuple[Text, ...] = ()
    # What a CSV file must say in every line, since it has no place for notes.
    caveats: tuple[Text, ...] = ()


@dataclass(frozen=True, kw_only=True)
class Front:
    """What is said of the edition as a whole."""

    title: Text
    per: Text
    facts: tuple[tuple[Text, Text], ...]
    # In a word each: its version, or that it is a draft, and whether withdrawn, illustrative or confidential.
    marks: tuple[Text, ...]
    notices: tuple[Note, ...]
    # Its results rest on licensed data, and have three digits.
    rounded: bool = False
    kind_of_unit: Text = labels.FUNCTIONAL_UNIT
