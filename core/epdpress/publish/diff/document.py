"""A diff as blocks: the overview, then each study with what it may publish."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import TypeVar

from epdpress.model.text import Text
from epdpress.publish.diff import figures, overview, wording
from epdpress.publish.diff.attribution import Cause
from epdpress.publish.diff.figures import AFTER, BEFORE, CHANGE
from epdpress.publish.diff.overview import Row, said
from epdpress.publish.diff.result import Diff, StudyDiff
from epdpress.report import cells, labels
from epdpress.report.blocks import Block, Bullets, Content, Heading, Note, Paragraph, Span, Table
from epdpress.rules.updates import Move

T = TypeVar("T")
_CAUSES_SHOWN = 8
# With these, the open part of a comment stays within 70 lines.
_STUDIES_OPEN, _SHARED_OPEN = 40, 5
_LEGEND = Text(
    "带星号的结果不完整；“未评估”不等于零；MND 为未声明。",
    "A star marks a partial result. INA is not assessed, and MND not declared; neither is zero.",
)


@dataclass(frozen=True)
class Fold:
    """Blocks that a comment shows only when its summary is clicked."""

    summary: Content
    blocks: tuple["Block | Fold", ...]


@dataclass(frozen=True)
class DiffDocument:
    # Whether to show what `results-only` keeps back.
    confidential: bool
    # The most rows of any one list.
    most: int | None = None

    def blocks(self, diff: Diff) -> Iterator[Block]:
        """With nothing folded."""
        yield from self._overview(diff, short=False)
        for study in _detailed(diff):
            yield Heading("", Text.join(overview.title(study), ""), 2)
            yield from self._study(study)

    def folded(self, diff: Diff, detailed: int | None = None) -> Iterator[Block | Fold]:
        """`detailed` is how many studies have their details."""
        yield from self._overview(diff, short=True)
        changed = _changed(diff)
        shown = {study.name for study in _foremost(changed)}
        others = [study for study in changed if study.name not in shown]
        shared = overview.causes(changed, self.confidential)[_SHARED_OPEN:]
        rows = overview.study_rows(others, self.confidential)
        rest = (
            *self._table(Text("其余的共同变更", "Further shared changes"), overview.CAUSES, shared),
            *self._table(Text("其余的研究项目", "Further studies"), overview.STUDIES, rows),
            *(Fold(overview.title(s), tuple(self._study(s))) for s in _detailed(diff)[:detailed]),
        )
        if rest:
            yield Fold(
                Text("其余内容，以及各研究项目的详情", "The rest, and the details of each study"), rest
            )

    def _overview(self, diff: Diff, short: bool) -> Iterator[Block]:
        """What must not be missed comes first, so that a cut for size never takes it."""
        base = labels.bracketed(diff.base, diff.commit[:8]) if diff.commit else Text.of(diff.base)
        base = Text.of(diff.commit[:8]) if diff.commit == diff.base else base
        title = Text("与 {} 相比。", "Compared with {}. ")
        title = title if diff.commit else Text("与已发布版本 {} 相比。", "Compared with release {}. ")
        changed = _changed(diff)
        shown, shared = _foremost(changed) if short else changed, overview.causes(changed, self.confidential)
        parts = said(title, base)
        if same := len(diff.studies) - len(changed):
            others = said(Text("其余 {} 个研究项目没有变化。", "Other studies, all unchanged: {}. "), same)
            none = Text("输入、结果和符合性结论均无变化。", "No input, result or requirement changed.")
            parts += others if changed else (none,)
        if short and len(shared) > _SHARED_OPEN:
            more = Text("另有 {} 项共同变更已折叠。", "Shared changes folded below: {}. ")
            parts += said(more, len(shared) - _SHARED_OPEN)
            shared = shared[:_SHARED_OPEN]
        if len(shown) < len(changed):
            more = Text("另有 {} 个有变化的研究项目已折叠。", "Studies folded below: {}.")
            parts += said(more, len(changed) - len(shown))
        yield Heading("", Text("epdpress 变更审查", "epdpress diff"))
        yield Paragraph(parts)
        yield from overview.releases(diff.releases, self.confidential, short)
        yield from overview.absences(diff, short)
        if shared:
            yield Table(None, overview.CAUSES, tuple(shared))
        if rows := overview.study_rows(shown, self.confidential):
            texts = {cell.text.en for row in rows for cell in row[3:5] if isinstance(cell, Span)}
            legend = any(text.endswith("*") or text == cells.NOT_ASSESSED.en for text in texts)
            yield Table(None, overview.STUDIES, tuple(rows), (_LEGEND,) * legend)

    def _cut(self, rows: Sequence[T]) -> tuple[tuple[T, ...], tuple[Content, ...]]:
        kept = tuple(rows[: self.most])
        more = said(Text("另有 {} 行未列出。", "Rows not shown: {}."), len(rows) - len(kept))
        return kept, (more,) if len(kept) < len(rows) else ()

    def _table(self, caption: Text, header: Row, rows: Sequence[Row], *notes: Content) -> Iterator[Block]:
        if rows:
            kept, more = self._cut(rows)
            yield Paragraph(Span(caption, "strong"))
            yield Table(None, header, kept, (*more, *notes))

    def _figures(self, study: StudyDiff, move: Move, name: Text, absent: Span) -> Row:
        rough = study.licensed and not self.confidential
        moved = figures.difference(move, rough), figures.percent(move, rough)
        return (name, cells.unit(move.unit), *figures.sides(move, rough, absent), *moved)

    def _study(self, study: StudyDiff) -> Iterator[Block]:
        """A shared library's changes are told once, above."""
        whole, own = self.confidential or study.open, [c for c in study.changes if not c.library]
        for required in study.updates:
            update, since = required.update, Text("相对已发布版本 {}：", "Since release {}: ")
            lead = Span(labels.bracketed(update.title, cells.clause(update.clause)), "fail")
            # A standard's own words may give the move exactly.
            detail = update.detail if self.confidential or not study.licensed else None
            parts = (*(said(since, required.release) if required.release else ()), detail or Text.of(""))
            yield Note((lead, Text("。", ". "), *parts), "warning")
        yield from self._problems(study, whole)
        yield from _remarks(study)
        members = overview.ranked(member for member in study.members if member.standing != "unchanged")
        rows = overview.study_rows(members, self.confidential)
        # A member's results are published only in its own report, if it has one.
        if whole:
            yield from self._table(
                Text("有变化的成员", "Members that changed"),
                (Text("成员", "Member"), *overview.STUDIES[1:]),
                rows,
            )
        if study.shown_by:
            yield Paragraph(
                said(Text("以下是 {} 的结果。", "The results below are those of {}."), study.shown_by)
            )
        yield from self._results(study, whole)
        yield from self._stages(study)
        yield from self._table(
            Text("结论有变化的要求", "Requirements whose status changed"),
            (labels.CLAUSE, Text("要求", "Requirement"), BEFORE, AFTER),
            [
                (cells.clause(f.clause), f.title, overview.status(f.before), overview.status(f.after))
                for f in study.status_changes
            ],
        )
        if whole:
            yield from self._account(study)
            yield from self._table(
                Text("变更的输入", "Changed inputs"),
                (Text("输入", "Input"), BEFORE, AFTER, Text("位置", "Where")),
                [
                    (wording.route(c, study.words), *wording.sides(c, study.words), wording.place(c))
                    for c in own
                ],
            )
        elif own:
            withheld = Text(
                "变更的输入：{} 项。本研究的输入不公开，故不列出其名称、数值和影响；加 {} 可查看。",
                "Changed inputs: {}. This study does not publish them, so their names, values and "
                "effects are left out. To see them, add {}.",
            )
            yield Paragraph(said(withheld, len(own), "--confidential"))

    def _problems(self, study: StudyDiff, whole: bool) -> Iterator[Block]:
        """A message may quote an amount, and a study that does not load has not said that it is open."""
        if study.problems and study.standing == "changed":
            yield Paragraph(
                Text(
                    "该版本的输入已无法载入，故只比较其冻结的结果，不能列出变更的输入及其影响。",
                    "The inputs of this release no longer load, so only its frozen results are compared. "
                    "Changed inputs and their effects are not known.",
                )
            )
        lines = [
            Text.of(p.at or "") + (": " + Text.join((p.what, p.cure), Text("；", "; ")) if whole else "")
            for p in study.problems
            if p.at or whole
        ]
        if lines:
            kept, more = self._cut(list(dict.fromkeys(lines)))
            yield Bullets((*kept, *more))

    def _results(self, study: StudyDiff, whole: bool) -> Iterator[Block]:
        compared = study.standing == "changed"
        shown = {name: m for name, m in study.moves.items() if (m.moved if compared else name in study.main)}
        if compared and not shown:
            yield Paragraph(Text("各指标的合计值均未变化。", "The total of no indicator moved."))
        explained = whole and len(study.causes) > 1
        rows = [
            (
                *self._figures(study, move, move.name, cells.NO_NUMBER),
                *([_mainly(study, name)] if explained else []),
            )
            for name, move in shown.items()
        ]
        header = (*_HEADER, *([Text("主要原因", "Largest cause")] if explained else []))
        legend = any(r and r.status != "complete" for m in shown.values() for r in (m.before, m.after))
        still = said(
            Text("其余 {} 个指标未变化。", "Other indicators, all unchanged: {}."),
            len(study.moves) - len(shown),
        )
        notes: list[Content] = [
            *([still] if compared and len(shown) < len(study.moves) else []),
            *([_LEGEND] * legend),
        ]
        yield from self._table(Text("结果", "Results"), header, rows, *notes)

    def _stages(self, study: StudyDiff) -> Iterator[Block]:
        """Those of the first main result, and what a total does not show: a shift, or a stage left out."""
        rows = [
            self._figures(study, stage, move.name + ": " + stage.name, cells.MND)
            for name, move in study.moves.items()
            if move.before and move.after and len(move.stages) > 1
            for stage in move.stages.values()
            if stage.moved
            if name in study.main[:1] or not move.moved or (stage.status_changed and name in study.main)
        ]
        yield from self._table(Text("分阶段结果", "By stage"), _HEADER, rows)

    def _account(self, study: StudyDiff) -> Iterator[Block]:
        if len(study.causes) == 1:
            yield Paragraph(
                said(
                    Text("变化全部来自 {}", "All of the move comes from {}"),
                    wording.cause(study.causes[0], study.words),
                )
            )
            return
        felt = [name for name in study.moves if any(name in cause.effects for cause in study.causes)]
        rows: list[Row] = []
        for name in [name for name in felt if name in study.main] or felt:
            move, causes = study.moves[name], _ranked(study, name)
            lines = [
                (wording.cause(cause, study.words), cause.effects[name]) for cause in causes[:_CAUSES_SHOWN]
            ]
            if rest := causes[_CAUSES_SHOWN:]:
                others = Text("其余 {n} 项", "{n} more").format(n=len(rest))
                lines.append((others, sum(cause.effects[name] for cause in rest)))
            if len(lines) > 1:
                lines.append((labels.TOTAL, move.difference or 0.0))
            for number, (label, effect) in enumerate(lines):
                lead = (Text.of(""),) * 2 if number else (move.name, cells.unit(move.unit))
                rows.append((*lead, label, wording.figure(wording.signed(effect))))
        header = (labels.INDICATOR, labels.UNIT, Text("原因", "Cause"), Text("影响", "Effect"))
        yield from self._table(Text("变化的来源", "What accounts for the move"), header, rows)


_HEADER = (labels.INDICATOR, labels.UNIT, BEFORE, AFTER, CHANGE, Text.of("%"))


def _changed(diff: Diff) -> list[StudyDiff]:
    return overview.ranked(study for study in diff.studies if study.standing != "unchanged")


def _foremost(changed: Sequence[StudyDiff]) -> list[StudyDiff]:
    """Of too many, those that need attention stay in view, however little they moved."""
    kept = {s.name for s in sorted(changed, key=lambda s: not overview.needs_attention(s))[:_STUDIES_OPEN]}
    return [study for study in changed if study.name in kept]


def _detailed(diff: Diff) -> list[StudyDiff]:
    return [study for study in _changed(diff) if study.standing not in ("removed", "not-calculated")]


def _ranked(study: StudyDiff, name: str) -> list[Cause]:
    return sorted((c for c in study.causes if name in c.effects), key=lambda c: -abs(c.effects[name]))


def _mainly(study: StudyDiff, name: str) -> Content:
    return next((wording.cause(cause, study.words) for cause in _ranked(study, name)), cells.DASH)


def _remarks(study: StudyDiff) -> Iterator[Block]:
    (was_per, per), (was, now) = study.per, study.verdict
    if was_per and per and was_per != per:
        other = Text(
            "功能单位由 {} 改为 {}，前后结果不可直接比较。",
            "The functional unit was {} and is now {}, so the results are not like for like.",
        )
        yield Note(said(other, was_per, per), "warning")
    if study.drifted:
        drift = Text(
            "按该版本自己的输入重新计算，已得不到其冻结的结果：内置数据、因子或 epdpress 版本有变化。",
            "The inputs of this release no longer give its frozen results: built-in data, factors or the "
            "version of epdpress have changed.",
        )
        yield Note(drift, "warning")
    if per and now:
        turned = (cells.status(was), Text.of(" → ")) if was and was != now else ()
        since = (
            said(Text("基准为版本 {}。", "The base is release {}. "), study.release) if study.release else ()
        )
        made_up = (
            Text("含示例数据。", " It rests on illustrative data.") if study.illustrative else Text.of("")
        )
        lead = said(Text("每 {}。总体结论：", "Per {}. Verdict: "), per)
        yield Paragraph((*since, *lead, *turned, cells.status(now), Text("。", "."), made_up))
