"""A standard's requirements, what a study makes of them, and the verdict."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Literal

from epdpress.model.fields import File, Flag, Record, Word, Words
from epdpress.model.general_information import Judgement
from epdpress.model.problems import Problems, unknown
from epdpress.model.quantity import Quantity
from epdpress.model.text import Text
from epdpress.rules.figures import Figure
from epdpress.rules.limits import Limit

Status = Literal["pass", "fail", "missing", "review", "not-applicable"]
Verdict = Literal["pass", "fail", "missing", "review"]
# White space, padding and byte order marks, which is what an editor saves of an empty page.
_BLANKS = b" \t\r\n\0\xef\xbb\xbf\xff\xfe"


@dataclass(frozen=True, kw_only=True)
class Check:
    """How a study stands against one requirement."""

    id: str
    clause: str
    title: Text
    status: Status
    detail: Text | None = None
    value: Quantity | None = None
    limit: Limit | None = None
    # Words in place of a value or a limit that is no number, such as "not detected".
    value_text: Text | None = None
    limit_text: Text | None = None
    evidence: tuple[File, ...] = ()
    # A "should" (宜): where it is not met it warns with `review`, and it never moves the verdict.
    advisory: bool = False
    # Whether value and detail may be published under `results-only`. The status always is.
    public: bool = False
    judgement: Judgement | None = None

    @property
    def margin(self) -> float | None:
        return self.limit.margin(self.value) if self.limit and self.value else None


class Requirement(Record):
    """A line of a plugin's limits.yaml. Each method gives its Check, and absent data never passes."""

    id: Word
    clause: Word
    title: Words
    limit: Limit | None = None
    should: Flag = False
    public: Flag = False

    def check(self, status: Status, detail: Text | None = None, evidence: Iterable[File] = ()) -> Check:
        return Check(
            id=self.id,
            clause=self.clause,
            title=self.title,
            status="review" if self.should and status in ("fail", "missing") else status,
            detail=detail,
            limit=self.limit,
            evidence=tuple(evidence),
            advisory=self.should,
            public=self.public,
        )

    def met(self, holds: bool | None, detail: Text | None = None, evidence: Iterable[File] = ()) -> Check:
        """Pass or fail by `holds`; missing if it is None."""
        return self.check("missing" if holds is None else "pass" if holds else "fail", detail, evidence)

    def measured(
        self, value: Figure | Quantity | None, detail: Text | None = None, evidence: Iterable[File] = ()
    ) -> Check:
        assert self.limit, f"{self.id} has no limit"
        quantity = value.quantity if isinstance(value, Figure) else value
        holds = None if quantity is None else self.limit.holds(quantity)
        return replace(self.met(holds, detail, evidence), value=quantity)

    def needs(self, fields: Mapping[str, object], evidence: Iterable[File] = ()) -> Check:
        """Met if every field is filled in. `fields` maps each key, as a user would type it, to its value."""
        absent = [key for key, value in fields.items() if value is None or value in ((), "", {})]
        if not absent:
            return self.check("pass", None, evidence)
        detail = Text("缺少：{keys}", "Not given: {keys}").format(keys=Text.join(absent))
        return replace(self.check("missing", detail, evidence), public=True)


def _is_blank(path: Path | None) -> bool:
    return path is not None and path.stat().st_size < 1024 and not path.read_bytes().strip(_BLANKS)


def evidenced(checks: Iterable[Check], files: Mapping[str, Path]) -> tuple[Check, ...]:
    """An empty file proves nothing, so a requirement that would pass on one is missing."""

    def tried(check: Check) -> Check:
        blank = dict.fromkeys(file.name for file in check.evidence if _is_blank(files.get(file.name)))
        if not blank or check.status not in ("pass", "review"):
            return check
        said = Text("证明材料是空文件，见 {places}", "The evidence is an empty file, at {places}")
        # The line, not the file's name, since the detail of a public check is published.
        places = dict.fromkeys(str(file.at or "") for file in check.evidence if file.name in blank)
        status: Status = "review" if check.advisory else "missing"
        return replace(check, status=status, detail=said.format(places=Text.join(places)), judgement=None)

    return tuple(map(tried, checks))


def verdict(checks: Iterable[Check]) -> Verdict:
    """The worst binding status. A study that nothing was checked on has not passed."""
    statuses = {check.status for check in checks if not check.advisory}
    order: tuple[Verdict, ...] = ("fail", "missing", "review", "pass")
    return next((status for status in order if status in statuses), "missing")


def judged(checks: Sequence[Check], judgements: Sequence[Judgement], warnings: Problems) -> tuple[Check, ...]:
    """A person can settle what is open to judgement, but cannot overrule a calculation."""
    by_id, problems = {check.id: check for check in checks}, Problems()
    for judgement in judgements:
        check = by_id.get(judgement.check)
        if check is None:
            problems.found += unknown(
                judgement.at("check"), Text("要求", "check"), judgement.check, by_id
            ).problems
        elif check.judgement:
            problems.add(
                judgement.at(),
                Text("“{id}”已有一条判定", "'{id}' is judged twice"),
                Text("请只保留一条", "keep one judgement"),
                id=check.id,
            )
        elif check.status == "review":
            status: Status = "pass" if judgement.outcome == "pass" else "review" if check.advisory else "fail"
            evidence = check.evidence + judgement.evidence
            by_id[check.id] = replace(check, status=status, evidence=evidence, judgement=judgement)
        else:
            warnings.add(
                judgement.at(),
                Text(
                    "“{id}”的状态为 {status}，此判定不起作用",
                    "'{id}' is {status}, so this judgement has no effect",
                ),
                Text("只有状态为 review 的要求可由人判定", "only a status of review can be judged"),
                id=check.id,
                status=check.status,
            )
    problems.raise_any()
    return tuple(by_id.values())
