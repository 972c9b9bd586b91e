"""What the sheets of results and inventory hold."""

from epdpress.library.compartments import COMPARTMENTS
from epdpress.model.numbers import trimmed
from epdpress.model.text import Text
from epdpress.publish.columns import spans
from epdpress.publish.downloads.tables import analysis, members, tags
from epdpress.publish.downloads.tables.sheet import STATUS, STATUSES, Cell, Front, Sheet, Value
from epdpress.publish.downloads.tables.stored import (
    BLANK,
    ID,
    is_declared,
    legend,
    name_of,
    not_declared,
    result,
    stage_name,
    text_of,
)
from epdpress.publish.words import WORDS
from epdpress.report import cells, labels
from epdpress.report.blocks import Content
from epdpress.report.download import Imprint
from epdpress.report.edition import Edition
from epdpress.report.results_json import Json, stage_result, stages_of

_METHOD = Text("方法", "Method")
_READY_MADE = Text(
    "只给出影响结果的数据集没有基本流，不在清单之列",
    "Data sets that give only impact results have no flows, and are not in the inventory",
)
_LICENSED = Text(
    "许可数据库的基本流已计入影响结果，但不在清单之列",
    "The flows of licensed databases are in the impact results, but not in the inventory",
)
_WEIGHTING = Text(
    "加权基于价值选择，不得用于向公众发布的对比论断（ISO 14044，4.4.5）。",
    "Weighting rests on value choices, "
    "and must not support public comparative assertions (ISO 14044, 4.4.5).",
)


def per(data: Json) -> Text:
    if not (unit := data.get("functional_unit")):
        return Text("见各行", "as each row says")
    amount = cells.with_unit(trimmed(unit["amount"], 12), unit["unit"])
    return Text("{amount} {product}", "{amount} of {product}").format(
        amount=amount, product=text_of(unit["product"])
    )


def front(edition: Edition, imprint: Imprint, data: Json) -> Front:
    entry = edition.entry
    marks = [
        WORDS["version"] + f" {edition.version}" if edition.issue else None,
        WORDS[imprint.standing] if imprint.standing != "latest" else None,
        WORDS["illustrative"] if entry.illustrative else None,
        WORDS["confidential"] if edition.confidential else None,
    ]
    kind = labels.DECLARED_UNIT if is_declared(data) else labels.FUNCTIONAL_UNIT
    facts = [
        (WORDS["product"], entry.product),
        (kind, per(data)),
        (WORDS["owner"], _plain(entry.owner)),
        (WORDS["standard"], entry.standard),
        (WORDS["version"], Text.of(edition.version) if edition.issue else WORDS["draft"]),
        (Text("符合性", "Conformity"), _plain(entry.status)),
        (Text("核查与有效期", "Verification and validity"), _plain(entry.validity)),
    ]
    facts += [(WORDS["fingerprint"], Text.of(edition.issue.fingerprint))] if edition.issue else []
    facts += [(Text("网址", "Address"), Text.of(imprint.url))] if imprint.url else []
    return Front(
        title=entry.title,
        per=per(data),
        facts=tuple(facts),
        marks=tuple(filter(None, marks)),
        notices=(*imprint.notices, *edition.notices),
        rounded=bool(data.get("digits")),
        kind_of_unit=kind,
    )


def sheets(data: Json) -> list[Sheet]:
    if "impacts" not in data:
        return list(members.sheets(data))
    every = (
        impacts(data),
        tags.sheet(data),
        *members.sheets(data),
        _normalized(data),
        _figures(data),
        inventory(data),
        _rows(data),
        *analysis.sheets(data),
    )
    return [sheet for sheet in every if sheet.rows]


def impacts(data: Json) -> Sheet:
    def stage(impact: Json, id: str) -> Value:
        found = stage_result(impact, id)
        return result(found.value, found.status) if found else not_declared(data)

    counted, aside = ([s for s in stages_of(data) if s["in_total"] == side] for side in (True, False))
    zeros = (
        text_of(s["name"]) + Text(" 为零：", " is zero: ") + text_of(s["zero"])
        for s in stages_of(data)
        if s["zero"]
    )
    rows: tuple[tuple[Cell, ...], ...] = tuple(
        (
            name_of(data, "indicators", id),
            cells.unit(impact["unit"]),
            *(stage(impact, found["id"]) for found in counted),
            result(impact["total"], impact["status"]),
            *(stage(impact, found["id"]) for found in aside),
            STATUSES[impact["status"]][0],
            name_of(data, "methods", id.rpartition("/")[0]),
            Text.of(id),
        )
        for id, impact in data["impacts"].items()
    )
    return Sheet(
        name=Text("影响结果", "Impacts"),
        title=Text("环境影响结果", "Environmental impacts"),
        header=(
            labels.INDICATOR,
            labels.UNIT,
            *map(stage_name, counted),
            labels.TOTAL,
            *map(stage_name, aside),
            STATUS,
            _METHOD,
            ID,
        ),
        rows=rows,
        notes=(*legend(rows), *zeros),
    )


def inventory(data: Json) -> Sheet:
    def by_flow(lines: list[Json]) -> dict[tuple[str, str], Json]:
        return {(line["id"], line["compartment"]): line for line in lines}

    totals = by_flow(data.get("inventory", []))
    beside = {id: by_flow(own) for id, own in data.get("inventory_beside", {}).items()}
    lines = totals | {key: line for own in beside.values() for key, line in own.items() if key not in totals}
    stages = data["stages"] if all("stages" in line for line in lines.values()) else ()
    aside = [found for found in stages_of(data) if found["id"] in beside]

    def amount(line: Json | None) -> Value:
        return Value(line["amount"], "recorded") if line else Value(None, "absent")

    def stage(line: Json, found: Json) -> Value:
        if not found["declared"]:
            return not_declared(data)
        # A stage without the flow may only lack the data, so it gets no zero.
        amount = line["stages"].get(found["id"])
        return Value(amount, "recorded") if amount else Value(None, "absent")

    rows: tuple[tuple[Cell, ...], ...] = tuple(
        (
            name_of(data, "flows", line["id"], line["name"]),
            COMPARTMENTS.get(line["compartment"]) or Text.of(line["compartment"]),
            cells.unit(line["unit"]),
            *(stage(line, found) for found in stages),
            amount(totals.get(key)),
            *(amount(beside[found["id"]].get(key)) for found in aside),
            Text("是", "yes") if line["characterized"] else Text("否", "no"),
            Text.of(line["id"]),
        )
        for key, line in lines.items()
    )
    licensed = any(library["withheld"] for library in data.get("libraries", {}).values())
    caveats = (_READY_MADE, _LICENSED) if licensed else (_READY_MADE,)
    return Sheet(
        name=Text("清单结果", "Inventory"),
        title=Text("生命周期清单结果", "Life cycle inventory"),
        header=(
            Text("基本流", "Elementary flow"),
            Text("环境介质", "Compartment"),
            labels.UNIT,
            *(text_of(found["name"]) for found in stages),
            labels.TOTAL,
            *map(stage_name, aside),
            Text("有特征化因子", "Characterized"),
            ID,
        ),
        rows=rows,
        notes=(*(caveat + Text("。", ".") for caveat in caveats), *legend(rows)),
        caveats=caveats,
    )


def _normalized(data: Json) -> Sheet:
    rows: list[tuple[Cell, ...]] = []
    for found in data["normalized"]:
        lines = [
            (name_of(data, "indicators", id), line["normalized"], line["weighted"], line["status"])
            for id, line in found["indicators"].items()
        ]
        score = found["score"]
        for group in found["groups"]:
            unweighted, weighed = (None, group["value"]) if score else (group["value"], None)
            lines.append(
                (Text("小计：", "Sum: ") + text_of(group["name"]), unweighted, weighed, group["status"])
            )
        lines += [(Text("加权总分", "Single score"), None, score["value"], score["status"])] if score else []
        method = name_of(data, "methods", found["method"])
        rows += [
            (name, result(normalized, status), result(weighted, status), STATUSES[status][0], method)
            for name, normalized, weighted, status in lines
        ]
    weighted = any(found["score"] for found in data["normalized"])
    return Sheet(
        name=Text("归一化与加权", "Normalized"),
        title=Text("归一化与加权结果", "Normalized and weighted results"),
        header=(
            labels.INDICATOR,
            Text("归一化结果", "Normalized"),
            Text("加权结果", "Weighted"),
            STATUS,
            _METHOD,
        ),
        rows=tuple(rows),
        notes=(*legend(rows), *([_WEIGHTING] if weighted else [])),
    )


def _figures(data: Json) -> Sheet:
    return Sheet(
        name=Text("计算值", "Figures"),
        title=Text("按标准计算的数值", "Figures that the standard defines"),
        header=(Text("名称", "Figure"), labels.UNIT, Text("数值", "Value"), labels.CLAUSE, ID),
        rows=tuple(
            (
                name_of(data, "figures", id),
                cells.unit(figure["unit"]),
                Value(figure["value"], "licensed" if figure["value"] is None else "complete"),
                cells.clause(figure["clause"]),
                Text.of(id),
            )
            for id, figure in data["figures"].items()
        ),
        per_unit=False,
    )


def _rows(data: Json) -> Sheet:
    stages = {stage["id"]: stage_name(stage) for stage in stages_of(data)}
    rows: tuple[tuple[Cell, ...], ...] = tuple(
        (
            name_of(data, "processes", row["process"]),
            labels.KINDS[row["kind"]],
            text_of(row["name"]),
            cells.unit(row["unit"]),
            Value(row["amount"]),
            stages.get(row["stage"]) or Text("随使用它的阶段", "that of its user"),
            name_of(data, "processes", row["provider"]) if row["provider"] else BLANK,
            Text("已舍弃", "cut off") if row["cut_off"] else BLANK,
            Text.of(row["at"] or ""),
        )
        for row in data.get("rows", ())
    )
    header = (
        *(labels.PROCESS, Text("类别", "Kind"), labels.ITEM, labels.UNIT),
        *(labels.PER_DECLARED_UNIT if is_declared(data) else labels.PER_UNIT, labels.STAGE),
        *(Text("供应或处理过程", "Provider"), Text("取舍", "Cut-off"), Text("输入位置", "Input line")),
    )
    title = Text("各过程的输入与输出", "Inputs and outputs of each process")
    return Sheet(name=Text("过程数据", "Processes"), title=title, header=header, rows=rows)


def _plain(content: Content) -> Text:
    return Text.join((span.text for span in spans(content)), "")
