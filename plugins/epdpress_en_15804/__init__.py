"""EN 15804+A2: the EPD of a construction product, and its project report."""

from collections.abc import Iterator

from epdpress import api
from epdpress_en_15804 import method, system
from epdpress_en_15804.data import EN, MODULES
from epdpress_en_15804.schema import Declaration

EPDPRESS_API = 2
_, _, epdpress_assess, epdpress_documents = api.hooks(EN, Declaration)


@api.hookimpl
def epdpress_standard() -> api.Standard:
    return EN.standard(Declaration, stages=(), main_indicators=tuple(method.ids("core")))


@api.hookimpl
def epdpress_model(inputs: api.Inputs) -> api.Model | None:
    return system.model(inputs, unit) if (unit := inputs.study.functional_unit) else None


@api.hookimpl
def epdpress_epd(assessment: api.Assessment) -> api.Epd:
    scope = EN.scope(assessment.inputs, results=assessment.results, figures=assessment.figures)
    return api.Epd(
        operator=scope("operator or say('no-operator')"),
        modules={name: "A1-A3" if name in MODULES[:3] else name for name in MODULES},
        clause="5.2",
        core_rules=True,
        indicators=tuple(scope("digital-indicators")),
        registration_number=scope("registration-number") or "",
        notes=tuple(scope("list(digital-notes)")),
        mass=scope("figures.product-mass.value"),
        biogenic_carbon=scope("product-carbon.value"),
    )


@api.hookimpl
def epdpress_updates(comparison: api.Comparison) -> Iterator[api.Update]:
    # To nine places: a difference of two results is less exact than either.
    moved = [
        comparison.after.results.impacts[name].indicator.abbreviation
        for name in EN.scope(comparison.after.inputs)("digital-indicators")
        if (move := comparison.moves[name]).status_changed
        or round(abs(move.percent or 0), 9) >= EN.constants["update-at"].value.to("%")
    ]
    if moved:
        detail = EN.say("moved", names=api.Text.join(moved))
        yield api.Update(id="indicator-moved", clause="9†", title=EN.say("update"), detail=detail)
