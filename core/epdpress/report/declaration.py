"""What an EPD declares, as data. It is kept with the edition, and digital EPDs are made from it alone.

Releases hold this file: a later version may add a field with a default, but may never rename one.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from functools import cache
from typing import Literal, get_args

from pydantic import FiniteFloat, TypeAdapter

from epdpress.model.general_information import Owner
from epdpress.model.product_range import Basis
from epdpress.model.results import Impact, Result, add_up
from epdpress.model.text import Text
from epdpress.rules.assessment import Assessment
from epdpress.rules.checks import Verdict

DECLARATION_FILE = "declaration.json"
# A1, A2 and A3 come as one: readers add up those of the three that they find, and call it the whole.
Module = Literal["A1-A3", "A4", "A5", "B1", "B2", "B3", "B4", "B5", "B6", "B7", "C1", "C2", "C3", "C4", "D"]
MODULES: tuple[Module, ...] = get_args(Module)
# The formats have identifiers for the indicators of these.
Method = Literal["en15804-ef-3.0", "en15804-ef-3.1"]
_STAND_INS = Text(
    "部分数据集只给出二氧化碳当量，已作为化石源计入气候变化指标。",
    "Some data sets give only a CO₂e figure, which counts toward the climate indicators as fossil.",
)


@dataclass(frozen=True, kw_only=True)
class Epd:
    """What the plugin of an EPD standard adds to the study. All of it is published."""

    operator: Text
    # Each stage's module of EN 15804. The stages of one module are summed.
    modules: Mapping[str, str]
    # The clause that gives these modules. Without one, the files say that the mapping is not the standard's.
    clause: str = ""
    # The ids of the results that the EPD prints, all of one EN 15804 method.
    indicators: tuple[str, ...]
    registration_number: str = ""
    # What one must know to use the figures: the declared unit in words, the boundary, allocation.
    notes: tuple[Text, ...] = ()
    # The product's kg in the declared unit, and the kg of biogenic carbon in those.
    mass: float | None = None
    biogenic_carbon: float | None = None
    # Its rules are those of EN 15804, and not only its indicators.
    core_rules: bool = False


@dataclass(frozen=True, kw_only=True)
class Party:
    name: Text
    address: Text | None = None
    phone: str | None = None
    email: str | None = None
    website: str | None = None


@dataclass(frozen=True, kw_only=True)
class Verifier:
    name: Text
    organisation: Text
    day: date
    external: bool


@dataclass(frozen=True, kw_only=True)
class MappedStage:
    name: Text
    module: Module
    declared: bool


@dataclass(frozen=True, kw_only=True)
class Figure:
    status: Literal["complete", "partial", "not-assessed"]
    # None is not assessed.
    value: FiniteFloat | None


@dataclass(frozen=True, kw_only=True)
class Line:
    """One indicator. A module that is not declared is absent."""

    key: str
    name: Text
    abbreviation: str
    unit: str
    modules: dict[Module, Figure]

    def having(self, status: str) -> dict[Module, float]:
        found = self.modules.items()
        return {name: f.value for name, f in found if f.status == status and f.value is not None}


@dataclass(frozen=True, kw_only=True)
class Declaration:
    format: Literal[1]
    product: Text
    specification: Text | None
    description: tuple[Text, ...]
    use: Text | None
    amount: FiniteFloat
    unit: str
    owner: Party | None
    site: Text | None
    developer: Text | None
    operator: Text
    registration_number: str
    pcr: Text
    pcr_number: str
    pcr_draft: bool
    period: tuple[date, date] | None
    reported: date | None
    illustrative: bool
    verdict: Verdict
    # None unless the study counts as verified.
    verifier: Verifier | None
    stages: tuple[MappedStage, ...]
    # Empty if the mapping is the plugin's own.
    mapping_clause: str
    notes: tuple[Text, ...]
    method: Method
    results: tuple[Line, ...]
    mass: FiniteFloat | None = None
    biogenic_carbon: FiniteFloat | None = None
    # None for a single product from a single site.
    basis: Basis | None = None
    core_rules: bool = False
    # Each of those that `site` lists, for a declaration of several.
    sites: tuple[Text, ...] = ()


@cache
def _adapter() -> TypeAdapter[Declaration]:
    return TypeAdapter(Declaration)


def read_declaration(data: bytes) -> Declaration:
    """Raises ValueError on anything else."""
    return _adapter().validate_json(data)


def declaration_json(assessment: Assessment, epd: Epd) -> bytes:
    """The same in the public and the verifier's copy. Raises ValueError on a plugin's faulty `Epd`."""
    study, standard, results = assessment.study, assessment.inputs.standard, assessment.results
    impacts = [results.impacts[name] for name in epd.indicators]
    modules = _modules(assessment, epd)
    declaration = Declaration(
        format=1,
        product=assessment.product,
        specification=study.product.model,
        description=study.product.description,
        use=study.product.use,
        amount=results.functional_unit.amount.value,
        unit=results.functional_unit.amount.unit,
        owner=_owner(study.owner),
        site=study.owner.site,
        developer=study.report.organisation,
        operator=epd.operator,
        registration_number=epd.registration_number,
        pcr=standard.title,
        pcr_number=standard.designation,
        pcr_draft=standard.draft,
        period=(study.period.from_, study.period.to) if study.period else None,
        reported=study.report.date,
        illustrative=assessment.illustrative,
        verdict=assessment.verdict,
        verifier=_verifier(assessment),
        stages=tuple(
            MappedStage(name=s.title, module=modules[s.id], declared=s.declared)
            for s in results.all_stages
            if s.id in modules
        ),
        mapping_clause=epd.clause,
        notes=(*epd.notes, *([_STAND_INS] if any(impact.stand_ins for impact in impacts) else [])),
        method=_method(impacts),
        results=tuple(_line(impact, modules) for impact in impacts),
        basis=assessment.averaging.basis if assessment.averaging else None,
        sites=tuple(dict.fromkeys(assessment.averaging.sites.values())) if assessment.averaging else (),
        core_rules=epd.core_rules,
        mass=epd.mass,
        biogenic_carbon=epd.biogenic_carbon,
    )
    return _adapter().dump_json(declaration, indent=1) + b"\n"


def _owner(owner: Owner) -> Party | None:
    if owner.name is None:
        return None
    return Party(
        name=owner.name, address=owner.address, phone=owner.phone, email=owner.email, website=owner.website
    )


def _verifier(assessment: Assessment) -> Verifier | None:
    found = assessment.study.verification
    if found is None or not assessment.verified:
        return None
    external = found.kind == "external"
    return Verifier(name=found.verifier, organisation=found.organisation, day=found.date, external=external)


def _method(impacts: Sequence[Impact]) -> Method:
    used = {impact.indicator.method for impact in impacts}
    methods: tuple[Method, ...] = get_args(Method)
    for method in methods:
        if used == {method}:
            return method
    raise ValueError(f"an EPD's indicators must all be of one of {methods}, not of {sorted(used)}")


def _modules(assessment: Assessment, epd: Epd) -> dict[str, Module]:
    stages = [stage.id for stage in assessment.results.all_stages if not stage.sum_of]
    found = {stage: module for stage in stages for module in MODULES if epd.modules.get(stage) == module}
    if not stages or len(found) < len(stages):
        raise ValueError(f"each of the stages {stages} needs one of the modules {', '.join(MODULES)}")
    return found


def _line(impact: Impact, modules: Mapping[str, Module]) -> Line:
    figures = {}
    for module in MODULES:
        stages = [stage for stage in modules if modules[stage] == module]
        if any(stage in impact.all_stages for stage in stages):
            # With one of its stages not declared, a module is not whole.
            total = add_up([impact.all_stages.get(stage, Result(0, "not-assessed")) for stage in stages])
            # Twelve digits drop the noise of adding, which differs between processors.
            value = None if total.status == "not-assessed" else float(f"{total.value:.12g}")
            figures[module] = Figure(status=total.status, value=value)
    found = impact.indicator
    return Line(
        key=found.key, name=found.name, abbreviation=found.abbreviation, unit=found.unit, modules=figures
    )
