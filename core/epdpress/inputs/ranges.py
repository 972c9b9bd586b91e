"""From a range's folder to its members' inputs, and to the reports and the average that they make up."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from functools import partial

from epdpress.inputs.blending import blended
from epdpress.inputs.include import RANGE, Merged, merged_files
from epdpress.inputs.load import StudyReader
from epdpress.inputs.member_targets import with_own_targets
from epdpress.inputs.members import MemberRow, column_of, read_members
from epdpress.inputs.shared_processes import MemberOfRange
from epdpress.inputs.template import Template
from epdpress.inputs.validate import validate
from epdpress.model.fields import read_quantity
from epdpress.model.problems import InputError, Position, Problem, Problems, refusal, unknown
from epdpress.model.product_range import Average, ProductRange, Reports
from epdpress.model.quantity import Quantity
from epdpress.model.range_inputs import RangeInputs, Report
from epdpress.model.standard import Blend, Inputs, Member
from epdpress.model.text import Text, fold
from epdpress.model.tree import Keyed, scalar

# Gives a member's inputs, or raises all that is wrong with them.
Checked = Callable[[Callable[[], Inputs]], Inputs]
_MOST_NAMED = 3


def by_member(found: Mapping[str, Iterable[Problem]], count: int) -> list[Problem]:
    """Each problem once. It names its members, unless it is every member's or lies in a cell."""
    owners: dict[Problem, list[str]] = defaultdict(list)
    for label, problems in found.items():
        for problem in dict.fromkeys(problems):
            owners[problem].append(label)

    def named(problem: Problem, labels: list[str]) -> Problem:
        if len(labels) == count or (problem.at and problem.at.cell):
            return problem
        more = Text("等 {n} 个成员", " and {k} more").format(n=len(labels), k=len(labels) - _MOST_NAMED)
        who = Text.join(labels[:_MOST_NAMED]) + (more if len(labels) > _MOST_NAMED else "")
        return replace(problem, what=Text("对于 {who}：", "for {who}: ").format(who=who) + problem.what)

    return [named(problem, labels) for problem, labels in owners.items()]


def load_range(reader: StudyReader, checked: Checked) -> RangeInputs:
    problems, warnings = reader.problems, Problems()
    given, _ = validate(ProductRange, reader.merged.tree[RANGE], problems, {})
    if given is None:
        raise InputError(problems.found)
    tables = reader.tables.started(problems, warnings)
    weights = [part.weight for part in (given.reports, given.average) if part and part.weight]
    with problems.gather():
        rows, passed_over = read_members(given.members, weights, tables, problems)
    problems.raise_any()
    loader = _Loader(reader, given, rows, checked)
    members = with_own_targets(loader.members())
    known = passed_over | {fold(cell) for row in rows for cell in row.cells.values()}
    warnings.found += tables.unread(known)
    reports, average = loader.reports(members), loader.average(members, warnings)
    problems.raise_any()
    titles = [member.inputs.study.title for member in members]
    return RangeInputs(
        folder=reader.folder,
        title=given.title or (given.average and given.average.title) or loader.template.for_all(titles),
        key=loader.key,
        members=tuple(members),
        reports=reports,
        own=average,
        warnings=tuple(warnings.found),
    )


class _Loader:
    def __init__(
        self, reader: StudyReader, given: ProductRange, rows: Sequence[MemberRow], checked: Checked
    ) -> None:
        self.reader, self.given, self.checked, self.problems = reader, given, checked, reader.problems
        self.rows = {row.key: row for row in rows}
        self.columns = rows[0].cells
        self.template = Template(self.columns, self.problems)
        self.key = tuple(column_of(name, self.columns, None) for name in given.members.key)
        self._merged: dict[tuple[str, ...], Merged] = {}

    def members(self) -> list[Member]:
        members, errors, read = [], dict[str, Sequence[Problem]](), MemberOfRange({}, self.reader.tables, {})
        for row in self.rows.values():
            try:
                merged = self._filled(row)
                # A misspelt column would be told again in each place that it leads to.
                if self.problems.found:
                    continue
                own = partial(self.reader.inputs, merged, Problems(), replace(read, cells=row.cells))
                members.append(Member(key=row.key, inputs=self.checked(own)))
            except InputError as error:
                errors[row.label] = error.problems
        self.problems.found += by_member(errors, len(self.rows))
        self.problems.raise_any()
        tables = self.reader.tables.paths
        return [
            replace(member, inputs=replace(member.inputs, tables=tables, member=member.key))
            for member in members
        ]

    def _filled(self, row: MemberRow) -> Merged:
        reader, fill = self.reader, partial(self.template.filled, cells=row.cells)
        merged = reader.merged
        if names := tuple(str(fill(name)) for name in merged.deferred):
            if names not in self._merged:
                self._merged[names] = merged_files(reader.folder, reader.repository, self.problems, fill)
            merged = self._merged[names]
        tree = Keyed(merged.tree.at)
        for key, node in merged.tree.items():
            if key != RANGE:
                tree.put(key, fill(node), merged.tree.key_at[key])
        return replace(merged, tree=tree)

    def reports(self, members: Sequence[Member]) -> dict[str, Report]:
        if (given := self.given.reports) is None and self.given.average:
            return {}
        given = given or Reports()
        per = [column_of(name, self.columns, given.at("per")) for name in given.per] or self.key
        groups: dict[tuple[str, ...], list[Member]] = defaultdict(list)
        for member in members:
            cells = [self.rows[member.key].cells[name] for name in per]
            for name, cell in ((name, cell) for name, cell in zip(per, cells, strict=True) if not cell):
                what = Text("此成员没有填写“{name}”", "this member does not give its '{name}'")
                self.problems.add(cell.at, what, Text("请填写", "fill it in"), name=name)
            groups[tuple(map(fold, cells))].append(member)
        reports, taken = dict[str, Report](), dict[tuple[str, str], str]()
        for group in groups.values():
            row = self.rows[group[0].key]
            label = " / ".join(row.cells[name] for name in per)
            name = re.sub(r"[^\w.+]+", "-", label).strip("-.")
            with self.problems.gather(row.at):
                report = reports[name] = self._report(given, label, group)
                _claim(taken, "address", name, label, row.at)
                _claim(taken, "number", report.number or "", label, given.at("number") or self.given.at())
        return reports

    def _report(self, given: Reports, label: str, group: list[Member]) -> Report:
        if given.number:
            pattern = scalar(given.number, given.at("number") or Position(""))
            numbers = [self.template.filled(pattern, self.rows[member.key].cells) for member in group]
        else:
            numbers = [member.inputs.study.report.number or "" for member in group]
        if len(set(numbers)) > 1:
            raise refusal(
                given.at("number") or group[0].inputs.study.report.at("number"),
                Text(
                    "{label} 的报告有多个编号：{numbers}",
                    "the report of {label} has several numbers: {numbers}",
                ),
                Text("编号中请只使用 per 所列的列", "name only the columns of per in the number"),
                label=label,
                numbers=Text.join(dict.fromkeys(numbers)),
            )
        number = str(numbers[0]) or None
        if len(group) == 1:
            return Report(label, number, tuple(group), lambda: group[0].inputs)
        _check_may_average(group, given.at("per") or given.at())
        weight = given.weight or (self.given.average or Average()).weight
        blend = self._blend(group, weight, given.at())
        return Report(label, number, blend.members, partial(blended, blend))

    def average(self, members: Sequence[Member], warnings: Problems) -> Callable[[], Inputs] | None:
        if (given := self.given.average) is None:
            return None
        with self.problems.gather(given.at()):
            if given.declare == "weighted-average":
                _check_may_average(members, given.at())
            weight = given.weight or (self.given.reports or Reports()).weight
            unweighted = given.declare == "worst-case" or (given.declare == "representative" and given.member)
            blend = self._blend(members, weight, given.at(), optional=bool(unweighted))
            blend = replace(blend, basis=given.declare, named=self._named(given), reason=given.reason)
            _warn_of_other_unit(blend, given.at("weight"), warnings)
            return partial(blended, blend, given.title, given.product)
        return None

    def _named(self, given: Average) -> tuple[str, ...]:
        if not given.member:
            return ()
        if given.declare != "representative":
            raise refusal(
                given.at("member"),
                Text("member 只用于代表性产品", "member is for a representative product only"),
                Text(
                    "请写 declare: representative，或删除 member",
                    "write declare: representative, or remove it",
                ),
            )
        labels = {fold(row.label): row for row in self.rows.values()}
        if (row := labels.get(fold(wanted := " / ".join(given.member)))) is None:
            raise unknown(
                given.at("member"), Text("成员", "member"), wanted, (r.label for r in labels.values())
            )
        return row.key

    def _blend(
        self, members: Sequence[Member], weight: str | None, at: Position | None, optional: bool = False
    ) -> Blend:
        if not (weight or optional):
            raise refusal(
                at,
                Text(
                    "多个成员合为一份结果，需要权重",
                    "several members make one result, which needs their weights",
                ),
                Text("请用 weight 指明产量所在的列", "name the column of their output with weight"),
            )
        column = column_of(weight, self.columns, at) if weight else None
        weights = _weights([self.rows[member.key] for member in members], column) if column else []
        whole = sum(amount.base for amount in weights)
        shared = [
            replace(member, weight=weights[n], share=weights[n].base / whole)
            if weights
            else replace(member, share=1 / len(members))
            for n, member in enumerate(members)
        ]
        return Blend(members=tuple(shared), wording=self.template, key=self.key, weight=column)


def _check_may_average(members: Sequence[Member], at: Position | None) -> None:
    standard = members[0].inputs.standard
    if not any(layer.averages for layer in standard.layers if not layer.add_on):
        raise refusal(
            at,
            Text(
                "{id} 的文件依据一个工厂的记录编制，不能给出多个成员的加权平均值",
                "the documents of {id} follow one plant's records, so they cannot give a weighted average",
            ),
            Text(
                "请为每个成员分别出具报告，或在 average 下写 declare: representative 或 worst-case",
                "give each a report, or write declare: representative or worst-case under average",
            ),
            id=standard.id,
        )


def _weights(rows: Sequence[MemberRow], column: str) -> list[Quantity]:
    problems, found = Problems(), list[Quantity]()
    for cell in (row.cells[column] for row in rows):
        with problems.gather(cell.at):
            found.append(amount := read_quantity(cell, {}))
            amount.to(found[0].unit)
            if amount.value <= 0:
                raise refusal(
                    cell.at,
                    Text("权重 {amount} 应大于零", "the weight {amount} must be above zero"),
                    Text(
                        "请更正；本期没有生产的成员，请在行首加“# ”",
                        "correct it; start the row of a member that was not made with '# '",
                    ),
                    amount=amount,
                )
    problems.raise_any()
    return found


def _warn_of_other_unit(blend: Blend, at: Position | None, warnings: Problems) -> None:
    """Tonnes do not weigh results for a square metre as the output does."""
    first = blend.members[0]
    unit = first.inputs.study.functional_unit
    if first.weight and first.weight.dimension and unit and first.weight.dimension != unit.amount.dimension:
        warnings.add(
            at,
            Text(
                "权重以 {weight} 计，而结果按每 {unit} 给出，平均值不等于总量除以总产量",
                "the weights are in {weight} but the results are per {unit}, "
                "so the average is not the total over the whole output",
            ),
            Text("请改用以 {unit} 计的产量", "weigh by the output in {unit}"),
            weight=first.weight.unit,
            unit=unit.amount.unit,
        )


def _claim(taken: dict[tuple[str, str], str], kind: str, name: str, label: str, at: Position | None) -> None:
    other = taken.setdefault((kind, fold(name)), label)
    if kind == "number" and name and other != label:
        what = Text(
            "{one} 与 {other} 的报告编号都是“{name}”",
            "the reports of {one} and {other} are both numbered '{name}'",
        )
        cure = Text(
            '请在 reports 的 number 中写入列名，如 "CFP-{{型号}}"',
            'name a column in the number under reports, as in "CFP-{{model}}"',
        )
        raise refusal(at, what, cure, one=other, other=label, name=name)
    if kind == "address" and (other != label or not name):
        what = Text("“{label}”不能得到独有的网址", "'{label}' cannot have an address of its own")
        cure = Text(
            "各名称不能只有标点或大小写不同", "make the names differ in more than punctuation or letter case"
        )
        raise refusal(at, what, cure, label=label)
