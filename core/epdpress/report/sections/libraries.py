"""Sections on the imported libraries that a study draws on."""

from collections.abc import Mapping

from epdpress.model.corrections import Correction
from epdpress.model.gaps import GAPS, INCOMPLETE, Gap, largest_first
from epdpress.model.numbers import significant
from epdpress.model.process import Process
from epdpress.model.text import Text
from epdpress.report import cells, labels
from epdpress.report.blocks import Block, Content, Paragraph, Span, Table
from epdpress.report.declared_unit import for_its_unit
from epdpress.rules.assessment import Assessment

_MOST_NAMED = 10
_EFFECTS = {
    **dict.fromkeys(
        INCOMPLETE, Text("负荷缺失，结果为部分结果", "A burden is missing, so results are partial")
    ),
    "defective": Text("其数值存疑，结果为部分结果", "Their figures are in doubt, so results are partial"),
    "inconsistent": Text("相关数值均按未评估处理", "Their figures are not assessed"),
    "unmatched": Text("未计入任何影响结果", "They are in no result"),
    "unallocated": Text(
        "基准产品承担全部负荷，其结果偏高",
        "The reference product carries the whole burden, which overstates it",
    ),
    "assumed": Text("结果取决于该假设", "The results rest on that assumption"),
    "averaged": Text(
        "数据库未指明上游数据集，各取相同份额", "The database names none, so each has an equal share"
    ),
    "origin": Text(
        "按化石源计；若为生物源则结果偏高", "It counts as fossil, which overstates any that is biogenic"
    ),
    "cut-off": Text("在该数据库的系统边界之外", "They lie outside the database's boundary"),
}


def _named(gaps: list[Gap]) -> Content:
    if gaps[0].library.licensed:
        return Span(labels.LICENSED, "muted")
    ranked = sorted(gaps, key=largest_first)
    names = [
        labels.bracketed(gap.name, cells.with_unit(significant(gap.amount), gap.unit))
        if gap.amount
        else gap.name
        for gap in ranked[:_MOST_NAMED]
    ]
    more = ["…"] if len(ranked) > _MOST_NAMED else []
    return Span(Text.join((*names, *more), "\n"), confidential=True)


def library_gaps(assessment: Assessment) -> list[Block]:
    """What the imported data sets and their supply chains lack."""
    gaps, rows = assessment.results.gaps, list[tuple[Content, ...]]()
    for id, library in {gap.library.id: gap.library for gap in gaps}.items():
        rows.append((library.title,))
        for kind, title in GAPS.items():
            if own := [gap for gap in gaps if (gap.library.id, gap.kind) == (id, kind)]:
                label = Text(title.zh, title.en[0].upper() + title.en[1:])
                rows.append((label, Span(Text.of(len(own)), "number"), _EFFECTS[kind], _named(own)))
    header = (
        Text("缺口", "Gap"),
        Text("个数", "Count"),
        Text("影响", "Effect"),
        for_its_unit(assessment, Text("主要项（每功能单位）", "Main ones, per functional unit")),
    )
    caption = Text(
        "所用导入数据集及其供应链的缺口", "Gaps in the imported data sets used, and their supply chains"
    )
    return [*([Table(caption, header, tuple(rows))] if rows else []), *_changes(assessment)]


_AMOUNT = Text("“{name}”的数量改为 {amount}", "'{name}' is changed to {amount}")
_SOME_AMOUNT = Text("修改“{name}”的数量", "The amount of '{name}' is changed")
_DROPPED = Text("删除“{name}”", "'{name}' is left out")
_RELINKED = Text("“{name}”改用 {provider}", "'{name}' is linked to {provider}")
_STATED = {
    "conversion": Text("按 {value} 换算", "It is converted at {value}"),
    "flow": Text("“{name}”按基本流 {value} 计", "'{name}' counts as the flow {value}"),
    "makes": Text("清单对应的产品数量改为 {value}", "Its exchanges are taken to be for {value} of product"),
    "coverage": Text("数据覆盖的指标：{value}", "It covers: {value}"),
    "accept": Text(
        "经核对，认为导入时发现的缺陷不影响使用", "It is accepted in spite of the import's finding"
    ),
}


def in_words(made: Correction, licensed: bool = False, titles: Mapping[str, Text] | None = None) -> Text:
    """A corrected amount is a licensed library's figure too."""
    amount = Text("{amount}（每 {per}）", "{amount} per {per}") if made.per else Text.of("{amount}")
    said = [_SOME_AMOUNT if licensed else _AMOUNT] * (made.amount is not None)
    said += [_DROPPED] * made.drop + [_RELINKED] * bool(made.provider)
    values = {
        "name": made.exchange,
        "amount": amount.format(amount=made.amount, per=made.per),
        "provider": (titles or {}).get(made.provider or "", made.provider),
    }
    parts = [part.format(**values) for part in said]
    for key, part in _STATED.items():
        if value := getattr(made, key):
            parts.append(
                part.format(name=made.exchange, value=Text.join(value) if key == "coverage" else value)
            )
    return Text.join(parts, "\n")


def _adaptation(process: Process, licensed: bool, titles: Mapping[str, Text]) -> Text:
    said = _SOME_AMOUNT if licensed else _AMOUNT
    parts = [said.format(name=name, amount=amount) for name, amount in process.change.items()]
    parts += [_RELINKED.format(name=name, provider=titles.get(id, id)) for name, id in process.relink.items()]
    parts += [_DROPPED.format(name=name) for name in process.drop]
    return Text.join(parts or [Text("未作改动", "Nothing is changed")], "\n")


def _changes(assessment: Assessment) -> list[Block]:
    """The corrections that bear on the study, and the data sets that it adapts."""
    results, rows = assessment.results, list[tuple[Content, ...]]()
    titles = {id: dataset.process.title for id, dataset in results.datasets.items()}

    def title(id: str) -> Text:
        return found.process.title if (found := assessment.inputs.datasets.get(id)) else Text.of(id)

    for id, corrections in results.corrections.items():
        library = next(x.library for x in results.datasets.values() if x.library and x.library.id == id)
        rows.append((library.title,))
        for made in corrections:
            ids = [f"{id}/{name.removeprefix(f'{id}/')}" for name in made.dataset]
            scope = Text.join(map(title, ids), "\n") if ids else Text("整个数据库", "The whole library")
            named = {made.provider: title(made.provider)} if made.provider else {}
            rows.append((scope, in_words(made, library.licensed, named), made.reason))
    adapted = [dataset for dataset in results.datasets.values() if dataset.process.based_on]
    rows += [(Text("本研究调整的数据集", "Data sets that the study adapts"),)] if adapted else []
    for dataset in adapted:
        process, base = dataset.process, dataset.process.based_on or ""
        licensed = base.partition("/")[0] in results.licensed
        rows.append((title(base), _adaptation(process, licensed, titles), process.note or cells.MISSING))
    header = (Text("数据集", "Data set"), Text("改动", "Change"), Text("理由", "Reason"))
    caption = Text("对背景数据的修正和调整", "Corrections and adaptations of background data")
    return [Table(caption, header, tuple(rows), confidential=True)] if rows else []


def licence_note(assessment: Assessment) -> list[Block]:
    said = Text(
        "许可数据库的基本流已计入影响结果，但不得公开，因此不在清单之列。",
        "The flows of licensed databases are in the impact results, but may not be published, "
        "so the inventory leaves them out.",
    )
    return [Paragraph(said)] if assessment.results.licensed else []
