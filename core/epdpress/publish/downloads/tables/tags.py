"""The sheet of results by tag."""

from epdpress.model.text import Text
from epdpress.publish.downloads.tables.sheet import Cell, Sheet
from epdpress.publish.downloads.tables.stored import ID, legend, name_of, result, text_of
from epdpress.report import cells, labels
from epdpress.report.results_json import Json
from epdpress.report.sections.tags import MEANING, REPEATED, UNTAGGED


def sheet(data: Json) -> Sheet:
    found = data.get("by_tag", {"tags": {}, "untagged": {}, "tagged_twice": {}})
    columns = [(text_of(tag["name"]), tag["impacts"], 1) for tag in found["tags"].values()]
    columns.append((UNTAGGED, found["untagged"], 1))
    if any(part["value"] for part in found["tagged_twice"].values()):
        columns.append((REPEATED, found["tagged_twice"], -1))
    rows: tuple[tuple[Cell, ...], ...] = tuple(
        (
            name_of(data, "indicators", id),
            cells.unit(impact["unit"]),
            *(result(sign * parts[id]["value"] or 0.0, parts[id]["status"]) for _, parts, sign in columns),
            result(impact["total"], impact["status"]),
            Text.of(id),
        )
        for id, impact in data["impacts"].items()
        if id in found["untagged"]
    )
    return Sheet(
        name=Text("按标签", "By tag"),
        title=Text("按标签的结果", "Results by tag"),
        header=(labels.INDICATOR, labels.UNIT, *(name for name, *_ in columns), labels.TOTAL, ID),
        rows=rows,
        notes=(MEANING, *legend(rows)),
    )
