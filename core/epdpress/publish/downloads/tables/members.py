"""A range's results, with a row for each product or member."""

from collections.abc import Iterator

from epdpress.model.text import Text
from epdpress.publish.downloads.tables.sheet import Cell, Sheet, Value
from epdpress.publish.downloads.tables.stored import is_declared, legend, name_of, result, stage_name
from epdpress.report import cells, labels
from epdpress.report.results_json import Json, stage_result, stages_of

_ABSENT = Value(None, "absent")


def sheets(data: Json) -> Iterator[Sheet]:
    """Nothing for a single study."""
    found = data.get("range", {})
    reports, members = list(found.get("reports", {}).values()), list(found.get("members", {}).values())
    if reports:
        names: list[tuple[Text, ...]] = [
            (Text.of(one["label"]), Text.of(one["number"] or "")) for one in reports
        ]
        header = (Text("产品", "Product"), Text("报告编号", "Report number"))
        yield _sheet(Text("各产品", "Products"), header, names, reports)
    if members and len(members) != len(reports):
        names = [tuple(map(Text.of, one["key"])) for one in members]
        yield _sheet(Text("各成员", "Members"), tuple(map(Text.of, found["key"])), names, members)


def _sheet(name: Text, first: tuple[Text, ...], names: list[tuple[Text, ...]], every: list[Json]) -> Sheet:
    """Each indicator's total, followed by its stages."""
    impacts = {id: (one, impact) for one in every for id, impact in one["impacts"].items()}
    stages = {s["id"]: s for one in every for s in stages_of(one) if s["declared"]}
    stages = stages if len(stages) > 1 else {}
    declared = all(map(is_declared, every))
    header = [
        *first,
        labels.DECLARED_UNIT if declared else labels.FUNCTIONAL_UNIT,
        Text("符合性", "Conformity"),
    ]
    for id, (one, impact) in impacts.items():
        title, unit = name_of(one, "indicators", id), cells.unit(impact["unit"])
        parts = (labels.TOTAL, *map(stage_name, stages.values()))
        header += (
            Text("{a}：{b}（{unit}）", "{a}: {b} ({unit})").format(a=title, b=part, unit=unit)
            for part in parts
        )

    def figures(impact: Json | None) -> Iterator[Cell]:
        yield result(impact["total"], impact["status"]) if impact else _ABSENT
        for stage in stages:
            own = stage_result(impact, stage) if impact else None
            yield result(own.value, own.status) if own else _ABSENT

    rows = tuple(
        (
            *label,
            cells.with_unit(f"{one['functional_unit']['amount']:g}", one["functional_unit"]["unit"]),
            cells.STATUSES[one["verdict"]],
            *(value for id in impacts for value in figures(one["impacts"].get(id))),
        )
        for label, one in zip(names, every, strict=True)
    )
    title = Text("{name}的结果", "Results: {name}").format(name=name)
    return Sheet(
        name=name, title=title, header=tuple(header), rows=rows, per_unit=False, notes=tuple(legend(rows))
    )
