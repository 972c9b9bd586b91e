"""What a reviewer reads first: alarms, each shared cause once, and one line for each study."""

import math
import os
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence

from epdpress.inputs.absent import INIT, absent_libraries
from epdpress.inputs.arrays import VARIABLE
from epdpress.model.text import Text
from epdpress.publish.diff import figures, wording
from epdpress.publish.diff.result import Diff, ReleaseDiff, Standing, StudyDiff
from epdpress.report import cells, labels
from epdpress.report.blocks import Block, Content, Note, Paragraph, Span
from epdpress.rules.checks import Status
from epdpress.rules.updates import Change, Move

Row = tuple[Content, ...]
Parts = tuple[Text | Span, ...]
WITHHELD = Text("不公开", "withheld")
CAUSES = (
    Text("共同的变更", "Shared change"),
    figures.BEFORE,
    figures.AFTER,
    Text("位置", "Where"),
    Text("涉及的研究项目数", "Studies"),
)
STUDIES = (
    Text("研究项目", "Study"),
    Text("变化最大的指标", "Indicator that moved most"),
    labels.UNIT,
    figures.BEFORE,
    figures.AFTER,
    Text("变化百分比", "Per cent"),
    Text("须注意", "To note"),
)
_MOST_NAMED, _MOST_FLIPS = 10, 2
_COMMA, _SEMICOLON, _STOP = Text("、", ", "), Text("；", "; "), Text("。", ". ")
_STANDINGS: dict[Standing, Text] = {
    "added": Text("新增", "added"),
    "removed": Text("已删除", "removed"),
    "unreleased": Text(
        "没有此版本，仅列出当前结果", "has no such release, so these are only its results now"
    ),
    "broken": Text("输入有误，无法比较", "has bad input, so it cannot be compared"),
    "not-calculated": Text("未经计算", "not calculated"),
    "base-broken": Text(
        "基准无法载入，仅列出当前结果", "its base does not load, so these are only its results now"
    ),
}
_RELEASES = {
    "edited": Text("已发布的版本被改动：", "A RELEASE WAS EDITED: "),
    "removed": Text("已发布的版本被删除：", "A RELEASE WAS REMOVED: "),
    "added": Text("新发布：", "New release: "),
    "withdrawn": Text("已撤回：", "Withdrawn: "),
    "reinstated": Text("撤回记录被删除，重新生效：", "No longer withdrawn: "),
}
_NEVER = Text(
    "已发布的版本不得改动：请恢复其文件，把更正作为新版本发布。",
    "A release never changes: restore its files, and release the correction as a new version.",
)


def said(fixed: Text, *values: object) -> tuple[Text, ...]:
    """A sentence with its values as parts of their own, so that a renderer can set them apart."""
    pieces = zip(fixed.zh.split("{}"), fixed.en.split("{}"), (*values, ""), strict=True)
    return tuple(part for zh, en, value in pieces for part in (Text(zh, en), Text.of(value)))


def status(found: Status | None) -> Span:
    return cells.status(found) if found else cells.DASH


def _joined(items: Iterable[Parts], between: Text) -> Parts:
    return tuple(part for item in items for part in (between, *item))[1:]


def _some(names: Sequence[Parts], most: int | None) -> Parts:
    more = said(Text("等，共 {} 个", " and others, {} in all"), len(names))
    return (*_joined(names[:most], _COMMA), *(more if most and len(names) > most else ()))


def releases(found: Sequence[ReleaseDiff], confidential: bool, short: bool) -> Iterator[Block]:
    """One block for what is forbidden, and one for the rest."""

    def named(release: ReleaseDiff) -> Parts:
        # The name of a piece of evidence may give away a supplier.
        files = release.files[:_MOST_NAMED] if confidential and release.forbidden else ()
        listed = (Text.of(" "), Text.of(f"({', '.join(files)})")) if files else ()
        return (Text.of(f"{release.study} {release.version}"), *listed)

    for forbidden in (True, False):
        parts: Parts = ()
        for standing, title in _RELEASES.items():
            if own := [named(r) for r in found if (r.standing, r.forbidden) == (standing, forbidden)]:
                lead = Span(title, "fail" if forbidden else "plain")
                parts += (lead, *_some(own, _MOST_NAMED if short else None), _STOP)
        if parts:
            yield Note((*parts, _NEVER), "warning") if forbidden else Paragraph(parts)


def absences(diff: Diff, short: bool) -> Iterator[Block]:
    """Which libraries this machine lacks, for which studies, and how to supply them."""
    parts: Parts = ()
    for library in absent_libraries(problem for study in diff.studies for problem in study.problems):
        needs = Text(
            "缺少数据库 {}（版本 {}）的数据（{}），",
            "The data of the library {}, version {} ({}), are absent. ",
        )
        parts += said(needs, library.id, library.version, library.file)
        own = [study for study in diff.studies if library in absent_libraries(study.problems)]
        for now, lead in (
            (True, Text("以下研究项目未经计算，不能视为通过：", "Not calculated, and so not passed: ")),
            (False, Text("以下研究项目的基准未经计算：", "The base was not calculated for: ")),
        ):
            if names := [
                (Text.of(s.name),) for s in own if (s.standing in ("not-calculated", "broken")) == now
            ]:
                parts += (Span(lead, "fail"), *_some(names, _MOST_NAMED if short else None), _STOP)
    if parts:
        cure = Text(
            "请在存有该数据的机器上审查，并把 {} 设为数据所在的文件夹；可用 {} 生成使用此类运行器的工作流。",
            "To supply them, review on a machine that has them, with {} set to their folder. "
            "The command {} writes workflows for such a runner.",
        )
        yield Note((*parts, *said(cure, VARIABLE, INIT)), "warning")


def change_sides(change: Change, study: StudyDiff, confidential: bool) -> Row:
    """Even an open study publishes no row of a shared library, which other studies may draw on."""
    if change.library and change.path != ("version",) and not confidential:
        return WITHHELD, WITHHELD
    return wording.sides(change, study.words)


def _in_one_file(changes: Iterable[Change]) -> bool:
    """As in a plant's file that the studies include."""
    paths = {os.path.realpath(c.at.path) if c.at and c.at.path else None for c in changes}
    return len(paths) == 1 and None not in paths


def causes(studies: Sequence[StudyDiff], confidential: bool) -> list[Row]:
    """A shared file's changes, the same edit in several studies, and drift. The widest comes first."""
    groups: dict[object, list[tuple[StudyDiff, Change]]] = defaultdict(list)
    for study in studies:
        for change in study.changes:
            groups[change.library, change.keys, wording.sides(change, {})].append((study, change))
    rows: list[tuple[int, Row]] = []
    for group in groups.values():
        count = len({study.name for study, _ in group})
        shown = [(s, change) for s, change in group if change.library or confidential or s.open]
        if count < 2 and not group[0][1].library:
            continue
        if not shown:
            hidden = Text(
                "对一项不公开的输入作了相同的改动", "the same edit of an input that is not published"
            )
            rows.append((count, (hidden, WITHHELD, WITHHELD, cells.DASH)))
            continue
        study, change = shown[0]
        shared = change.library or _in_one_file(change for _, change in group)
        place = wording.place(change) if shared else Text("各研究项目", "in each study")
        rows.append(
            (count, (wording.route(change, study.words), *change_sides(change, study, confidential), place))
        )
    if drifted := sum(study.drifted for study in studies):
        rows.append((drifted, (wording.DRIFT, cells.DASH, cells.DASH, cells.DASH)))
    return [(*row, wording.figure(count)) for count, row in sorted(rows, key=lambda pair: -pair[0])]


def _size(move: Move) -> float:
    """A result that turns partial or not assessed outweighs any figure."""
    if move.before and move.after and move.status_changed:
        return math.inf
    return float(f"{abs(move.percent or 0):.6g}")


def _largest(study: StudyDiff) -> str | None:
    """Among the main indicators if any of them moved. Of equal moves, the headline's."""
    main = [name for name in study.main if name in study.moves]
    moved = [name for name, move in study.moves.items() if move.moved and study.standing == "changed"]
    return max(
        [name for name in main if name in moved] or moved or main,
        key=lambda n: _size(study.moves[n]),
        default=None,
    )


def ranked(studies: Iterable[StudyDiff]) -> list[StudyDiff]:
    return sorted(studies, key=lambda s: -_size(s.moves[name]) if (name := _largest(s)) else 1)


def needs_attention(study: StudyDiff) -> bool:
    return bool(study.standing != "changed" or study.updates or study.status_changes)


def study_rows(studies: Sequence[StudyDiff], confidential: bool) -> list[Row]:
    largest = [_largest(study) for study in studies]
    ids: dict[Text, set[str]] = defaultdict(set)
    for study, name in zip(studies, largest, strict=True):
        if name:
            ids[study.moves[name].name].add(name)
    rows: list[Row] = []
    for study, name in zip(studies, largest, strict=True):
        result: Row = (cells.DASH, cells.DASH, cells.NO_NUMBER, cells.NO_NUMBER, cells.NO_NUMBER)
        if name:
            move, rough = study.moves[name], study.licensed and not confidential
            method = study.methods.get(name) if len(ids[move.name]) > 1 else None
            named = move.name + " · " + method if method else move.name
            result = (named, cells.unit(move.unit), *figures.sides(move, rough), figures.percent(move, rough))
        rows.append((Text.of(study.name), *result, _joined(_to_note(study), _SEMICOLON)))
    return rows


def title(study: StudyDiff) -> tuple[Text, ...]:
    """Of its details."""
    if study.changes and all(change.library for change in study.changes):
        return Text.of(study.name), Text("：仅因共享库而变化", ": changed only through a shared library")
    return (Text.of(study.name),)


def _of_range(study: StudyDiff) -> Iterator[Parts]:
    standings = Counter(member.standing for member in study.members)
    yield said(
        Text("系列的 {} 个成员中有变化的：{}", "a range of {} members, changed: {}"),
        len(study.members),
        standings["changed"],
    )
    for standing in ("added", "removed"):
        if standings[standing]:
            yield _STANDINGS[standing], Text("：", ": "), Text.of(standings[standing])
    if study.shown_by:
        yield said(Text("所列为变化最大的 {}", "shown is the one that moved most, {}"), study.shown_by)


def _to_note(study: StudyDiff) -> Iterator[Parts]:
    if study.standing in _STANDINGS:
        failed = study.standing in ("broken", "not-calculated")
        yield (Span(_STANDINGS[study.standing], "fail" if failed else "plain"),)
    if study.members and study.standing == "changed":
        yield from _of_range(study)
    yield from (
        (Span(title, "fail"),) for title in dict.fromkeys(required.update.title for required in study.updates)
    )
    (was, now), (was_per, per), arrow = study.verdict, study.per, Text.of(" → ")
    if now and was != now:
        yield (Text("总体结论：", "verdict: "), *((status(was), arrow) if was else ()), status(now))
    flips = sorted(study.status_changes, key=lambda flip: flip.after not in ("fail", "missing"))
    for flip in flips[:_MOST_FLIPS]:
        yield flip.title, Text("：", ": "), status(flip.before), arrow, status(flip.after)
    if rest := flips[_MOST_FLIPS:]:
        yield said(
            Text("另有 {} 项要求的结论有变化", "other requirements whose status changed: {}"), len(rest)
        )
    if was_per and per and was_per != per:
        yield (Span(Text("功能单位已改变", "the functional unit changed"), "fail"),)
    if study.libraries and (own := sum(not change.library for change in study.changes)):
        yield said(Text("自身另有 {} 项输入变更", "inputs of its own changed too: {}"), own)
