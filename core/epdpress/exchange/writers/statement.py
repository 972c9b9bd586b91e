"""One version of a declaration, with what both formats say of it in words."""

import re
import uuid
from dataclasses import dataclass
from datetime import date

from epdpress.model.quantity import Quantity
from epdpress.model.text import Text, fold
from epdpress.report import cells, labels
from epdpress.report.declaration import MODULES, Declaration, Verifier
from epdpress.report.download import Standing
from epdpress.report.edition import Issue

_NAMESPACE = uuid.UUID("09e39614-0950-4dee-8029-c38db97e6fd5")
_UNITS = ("kg", "m3", "m2", "m", "item", "MJ", "tkm")
# Each status: its mark after the product's name, and its sentence.
_STATUSES = {
    "draft": (
        Text("草稿", "draft"),
        Text("草稿：这是工作副本，尚未发布。", "Draft: this is the working copy, not a released version."),
    ),
    "withdrawn": (
        Text("已撤回", "withdrawn"),
        Text(
            "本版本已于 {day}撤回，不得再使用：{reason}", "Withdrawn on {day}, and not to be used: {reason}"
        ),
    ),
    "superseded": (
        Text("已被取代", "superseded"),
        Text("本版本已被较新的版本取代。", "A later version has superseded this one."),
    ),
    "illustrative": (
        Text("示例数据", "illustrative"),
        Text(
            "示例数据：部分数值仅为演示而设，不代表任何真实企业或产品。",
            "Illustrative: some figures are made up, and describe no real company or product.",
        ),
    ),
    "not-conforming": (
        Text("不符合", "not conforming"),
        Text(
            "不符合：本研究有未满足的 PCR 要求，或缺少其要求的内容。",
            "Not conforming: the study fails a requirement of its PCR, or lacks what that requires.",
        ),
    ),
    "unverified": (
        Text("未经核查", "not verified"),
        Text("未经核查：本声明尚未生效。", "Not verified: this declaration is not in force."),
    ),
}
_BASES = {
    "weighted-average": Text(
        "结果是多个产品或生产场所的加权平均值。",
        "The results are a weighted average of several products or sites.",
    ),
    "representative": Text(
        "结果是代表性产品的结果，它代表多个产品或生产场所。",
        "The results are those of a representative of several products or sites.",
    ),
    "worst-case": Text(
        "结果是多个产品或生产场所中的最不利情形。",
        "The results are the worst case of several products or sites.",
    ),
}
_LIST, _CLAUSES = Text("、", ", "), Text("；", "; ")


@dataclass(frozen=True, kw_only=True)
class Statement:
    declaration: Declaration
    study: str
    version: str
    standing: Standing
    # None for the working copy.
    issue: Issue | None
    url: str

    @property
    def id(self) -> uuid.UUID:
        """The same in every release. A draft has its own, so that it replaces none in a database."""
        # Many owners call a folder `steam`. A translation of their name is more often edited than the name.
        owner = fold(self.declaration.owner.name.zh) if self.declaration.owner else ""
        key = uuid.uuid5(uuid.uuid5(_NAMESPACE, owner), fold(self.study))
        return key if self.issue else uuid.uuid5(key, "draft")

    @property
    def number(self) -> int:
        return self.issue.number if self.issue else 0

    @property
    def verifier(self) -> Verifier | None:
        """Nobody has signed the working copy, which may have changed since its verification."""
        return self.declaration.verifier if self.issue else None

    @property
    def statuses(self) -> list[str]:
        """Empty for a verified version that stands."""
        found = self.declaration
        holds = {
            self.standing: True,
            "illustrative": found.illustrative,
            "not-conforming": found.verdict in ("fail", "missing"),
            "unverified": self.verifier is None,
        }
        return [status for status in _STATUSES if holds.get(status)]

    @property
    def valid_from(self) -> date | None:
        return self.issue.issued if self.issue and self.verifier else None

    @property
    def valid_until(self) -> date | None:
        """A withdrawal ends it early, so that tools which know only of expiry drop it too."""
        if not (self.issue and self.verifier):
            return None
        ends = (self.issue.until, self.issue.withdrawal.date if self.issue.withdrawal else None)
        return min(filter(None, ends), default=None)

    @property
    def declared_unit(self) -> tuple[float, str]:
        """In the unit that both formats keep for its kind, if they have one: 1 t is 1000 kg."""
        amount = Quantity(self.declaration.amount, self.declaration.unit)
        unit = next((unit for unit in _UNITS if amount.fits(unit)), amount.unit)
        return float(f"{amount.to(unit):.15g}"), unit

    def name(self, most: int) -> Text:
        """With its statuses, since a name is all that many tools show."""
        marks = Text.join((_STATUSES[status][0] for status in self.statuses), _LIST)
        end = Text("【{marks}】", " [{marks}]").format(marks=marks) if self.statuses else Text.of("")
        product = self.declaration.product
        return Text(clipped(product.zh, most - len(end.zh)), clipped(product.en, most - len(end.en))) + end

    def warnings(self) -> list[Text]:
        gone = self.issue and self.issue.withdrawal
        values = {"day": cells.day(gone.date), "reason": gone.reason} if gone else {}
        return [_STATUSES[status][1].format(**values) for status in self.statuses]

    def description(self) -> list[Text]:
        found = self.declaration
        model = found.specification and Text("规格型号：", "Specification: ") + found.specification
        return [*found.description, *filter(None, [model, found.basis and _BASES[found.basis]])]

    def advice(self) -> list[Text]:
        """How to read the figures."""
        return [*self.warnings(), *self._dates(), self._mapping(), *self._gaps(), *self.declaration.notes]

    def _dates(self) -> list[Text]:
        said = []
        if self.issue:
            text = Text("版本 {version}，发布于 {day}。", "Version {version}, issued on {day}.")
            said.append(text.format(version=self.version, day=cells.day(self.issue.issued)))
        if self.valid_until:
            said.append(
                Text("有效期至 {day}。", "Valid until {day}.").format(day=cells.day(self.valid_until))
            )
        if period := self.declaration.period:
            text = Text("数据时段为 {first}至 {last}。", "The data are of {first} to {last}.")
            said.append(text.format(first=cells.day(period[0]), last=cells.day(period[1])))
        return [Text.join(said, Text("", " "))] if said else []

    def _mapping(self) -> Text:
        found, sums = self.declaration, []
        for module in MODULES:
            stages = (
                stage.name if stage.declared else labels.bracketed(stage.name, Text("未声明", "not declared"))
                for stage in found.stages
                if stage.module == module
            )
            if (names := Text.join(stages, " + ")).en:
                sums.append(f"{module} = " + names)
        source = (
            Text("此对应关系依据 PCR {clause}。", "This mapping follows {clause} of the PCR.")
            if found.mapping_clause
            else Text(
                "PCR 未规定模块，此对应关系由软件给出，不表示本声明符合 EN 15804。",
                "The PCR names no modules: this mapping is the software's, "
                "and claims no conformity to EN 15804.",
            )
        ).format(clause=found.mapping_clause)
        return Text(
            "模块与阶段的对应关系：{sums}。其他模块未声明。{source}",
            "Modules and stages: {sums}. Other modules are not declared. {source}",
        ).format(sums=Text.join(sums, _CLAUSES), source=source)

    def _gaps(self) -> list[Text]:
        texts = {
            "partial": Text(
                "下列结果只是部分结果，为免被误当作完整结果，未列入结果字段，只另行注明：{names}。",
                "These results are partial. Lest they be taken for complete, "
                "they are absent from the result fields, and only noted: {names}.",
            ),
            "not-assessed": Text(
                "下列结果未评估，故未列出，不表示结果为零：{names}。",
                "These results are not assessed. They are absent, and are not zero: {names}.",
            ),
        }
        said = []
        for status, text in texts.items():
            names = [
                labels.bracketed(line.abbreviation, Text.join(modules, _LIST))
                for line in self.declaration.results
                if (modules := [name for name, figure in line.modules.items() if figure.status == status])
            ]
            said += [text.format(names=Text.join(names, _CLAUSES))] if names else []
        return said


def clipped(text: str, most: int) -> str:
    """Both formats limit lengths, and XML can hold no control character."""
    text = re.sub(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]", " ", text)
    return text if len(text) <= most else text[: most - 1] + "…"
