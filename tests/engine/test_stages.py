"""Stages beside the total, subtotals and stated zeros, with answers worked out by hand."""

import pytest

from epdpress import api
from epdpress.api import Result
from support import GWP, problems, study

EN = "en15804-ef-3.1"
STAGES = [
    {"id": "A1"},
    {"id": "A3"},
    {"id": "A1-A3", "sum_of": ["A1", "A3"]},
    {"id": "B1", "zero": "It emits nothing in use."},
    {"id": "B2", "declared": "no"},
    {"id": "C3"},
    {"id": "D", "in_total": "no"},
]


def row(name, kg, **more):
    return {"name": name, "amount": f"{kg} kg", **more}


def co2(kg, **more):
    return row("CO2", kg, to="air", **more)


def process(id, makes, **more):
    return {"id": id, "products": [row(makes, 1)], **more}


def life(**changed):
    """A1: 2 × 1.5 = 3. A3: 1 + 0.5 × 0.8 = 1.4. C3: 0.1. D: 0.2 + 0.25 × 0.8 − 0.9 × 1.5 = −0.95."""
    processes = {
        "make": process(
            "make",
            "widget",
            stage="A3",
            inputs=[row("steel", 2), row("power", 0.5)],
            emissions=[co2(1)],
            wastes=[row("scrap", 1, to="sort", stage="C3")],
        ),
        "steel": process("steel", "steel", stage="A1", emissions=[co2(1.5)]),
        "power": process("power", "power", emissions=[co2(0.8)]),
        "sort": {
            "id": "sort",
            "stage": "C3",
            "treats": [row("scrap", 1)],
            "emissions": [co2(0.1)],
            "wastes": [row("sorted", 1, to="melt")],
        },
        "melt": {
            "id": "melt",
            "stage": "D",
            "treats": [row("sorted", 1)],
            "inputs": [row("power", 0.25)],
            "emissions": [co2(0.2)],
            "avoided": [row("steel", 0.9)],
        },
    }
    return [{**processes.get(id, {}), **changed.get(id, {})} for id in processes | changed]


@pytest.fixture
def folder(tmp_path):
    def made(processes=None, stages=STAGES, **head):
        head = {"functional_unit": {"product": "widget", "amount": "1 kg"}, **head}
        return study(tmp_path, {"processes": processes or life(), "stages": stages}, **head)

    return made


def values(results):
    return {name: result.value for name, result in results.items()}


def test_module_d_stands_beside_the_total(folder):
    results = api.calculate(folder()).results
    impact = results.impacts[GWP]
    assert impact.total.value == pytest.approx(4.5)
    assert values(impact.stages) == pytest.approx({"A1": 3, "A3": 1.4, "B1": 0, "C3": 0.1})
    assert values(impact.beside) == pytest.approx({"D": -0.95})
    assert values(impact.subtotals) == pytest.approx({"A1-A3": 4.4})
    assert impact.stages["B1"] == Result(0)
    assert sum(impact.processes.values()) == pytest.approx(4.5)
    assert [stage.id for stage in results.stages] == ["A1", "A3", "B1", "B2", "C3"]
    assert [stage.id for stage in results.all_stages] == [stage["id"] for stage in STAGES]
    assert [line.amount for line in results.inventory] == pytest.approx([4.5])
    assert [line.amount for line in results.beside["D"].inventory] == pytest.approx([-0.95])
    assert not results.warnings


def test_its_rows_are_listed_but_contribute_to_it_alone(folder):
    results = api.calculate(folder()).results
    assert sum(row.contributions[GWP].value for row in results.rows if row.contributions) == pytest.approx(
        4.5
    )
    aside = [row for row in results.rows if not row.in_total]
    assert [(row.name.en, row.scaled.to("kg")) for row in aside] == [
        ("power", pytest.approx(0.25)),
        ("CO2", pytest.approx(0.2)),
        ("steel", pytest.approx(0.9)),
    ]
    assert not any(row.contributions or any(row.sensitivities.values()) for row in aside)
    slopes = {(row.process, row.name.en): row.sensitivities[GWP] for row in results.rows}
    assert (slopes["steel", "CO2"], slopes["make", "scrap"]) == pytest.approx((3, 0.1))
    own = {r.name.en: r.contributions[GWP].value for r in results.beside["D"].rows if r.contributions}
    assert own == pytest.approx({"power": 0.2, "CO2": 0.2, "steel": -1.35})


def test_a_rolled_up_chain_leaves_module_d_out(folder):
    wastes = [row("scrap", 1, to="sort", stage="C3", rollup="yes")]
    impact = api.calculate(folder(life(make={"wastes": wastes}))).results.impacts[GWP]
    assert (impact.total.value, impact.beside["D"].value) == pytest.approx((4.5, -0.95))


def test_a_row_and_a_leg_of_transport_may_be_in_it(folder):
    haul = {"id": "haul", "products": [{"name": "haul", "amount": "1 tkm"}], "emissions": [co2(0.1)]}
    leg = {"by": "haul", "distance": "500 km"}
    make = {
        "inputs": [row("steel", 2, transport=[{**leg, "stage": "D"}]), row("power", 0.5)],
        "avoided": [row("power", 1, stage="D")],
    }
    impact = api.calculate(folder(life(make=make, haul=haul))).results.impacts[GWP]
    # −0.95 + 0.002 t × 500 km × 0.1 − 0.8
    assert (impact.total.value, impact.beside["D"].value) == pytest.approx((4.5, -1.65))


@pytest.mark.parametrize(
    ("drawn_by", "total", "beside"), [("melt", "complete", "partial"), ("sort", "partial", "complete")]
)
def test_a_gap_on_one_side_leaves_the_other_complete(folder, drawn_by, total, beside):
    flux = process("flux", "flux", impacts={"co2e": 1}, source="Illustrative")
    so2 = [row("SO2", 0.1, to="air")]
    changed = {"flux": flux, "melt": {"emissions": so2}, "make": {"emissions": so2}}
    changed[drawn_by] = {**changed.get(drawn_by, {}), "inputs": [row("flux", 1)]}
    impact = api.calculate(folder(life(**changed), methods=[EN])).results.impacts[f"{EN}/ap"]
    assert (impact.total.status, impact.beside["D"].status) == (total, beside)
    assert bool(impact.not_assessed) == (total == "partial")


def test_scenarios_and_monte_carlo_leave_it_out(folder):
    spread = {"distribution": "uniform", "min": "0.1 kg", "max": "0.9 kg"}
    melt = {"emissions": [co2(0.2, uncertainty=spread)]}
    make = {"emissions": [co2(1, uncertainty={**spread, "min": "0.9 kg", "max": "1.1 kg"})]}
    steel = {"emissions": [{**co2(0), "amount": "=factor"}]}
    found = api.calculate(
        folder(
            life(melt=melt, make=make, steel=steel),
            parameters={"factor": "1.5 kg"},
            scenarios=[{"name": "Cleaner steel", "set": {"factor": "1 kg"}}],
        ),
        analysis=True,
    ).analysis
    assert found.scenarios[0].totals[GWP].value == pytest.approx(3.5)
    assert found.scenarios[0].differences[GWP] == pytest.approx(-1)
    drawn = found.simulation.spreads[GWP]
    assert (drawn.percentiles[2.5], drawn.percentiles[97.5]) == pytest.approx((4.405, 4.595), abs=0.005)


def stages_with(id, **keys):
    return [{"id": id, **keys} if stage["id"] == id else stage for stage in STAGES]


@pytest.mark.parametrize(
    ("stages", "said"),
    [
        (stages_with("C3", zero="Nothing is sorted."), "stated to be zero, yet this counts"),
        (stages_with("C3", sum_of=["A1"]), "is a subtotal, so nothing can count"),
        (stages_with("B1", zero="yes"), "takes the reason"),
        (stages_with("B1", zero="no"), "nothing counts in the stage B1"),
        (stages_with("B1", in_total="no"), "nothing counts in the stage B1"),
        (stages_with("B1", zero="None.", declared="no"), "both zero and declared"),
        (stages_with("B2", zero="None.", show_parts="no"), "belongs to a subtotal"),
        (stages_with("A1-A3", sum_of=["A1", "A2"]), "'A2'"),
        (stages_with("A1-A3", sum_of=["A1", "A1"]), "listed twice"),
        (stages_with("A1-A3", sum_of=["A1-A3"]), "itself a subtotal"),
        (stages_with("A1-A3", sum_of=["A1", "D"]), "only one of 'A1' and 'D' is in the total"),
        (stages_with("A1-A3", sum_of=["B1", "B2"]), "only one of 'B1' and 'B2' is declared"),
        (stages_with("A1-A3", sum_of=["A1"], in_total="no"), "'A1' is in the total"),
        ([{"id": id, "in_total": "no"} for id in ("A1", "A3", "C3", "D")], "no stage counts in the total"),
    ],
)
def test_stages_that_contradict_themselves_are_refused(folder, stages, said):
    first = problems(folder(stages=stages))[0]
    assert said in first and "rows.yaml:" in first
