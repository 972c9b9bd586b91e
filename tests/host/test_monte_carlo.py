"""Monte Carlo on plain studies, against the moments and quantiles of each distribution."""

import math
from statistics import NormalDist

import pytest
from pytest import approx

from epdpress.model.uncertainty import Uncertainty
from epdpress.report.analysis_json import analysis_data
from exchange.exchange_samples import emits, olca, process
from host.analysis_samples import analysed, analysis, co2, faults, plant, spread, supplier
from support import GWP, problems, study, write

Z = 1.959964
MANY = {"draws": 20000}


def normal(sd):
    return {"distribution": "normal", "sd": sd}


def uniform(low, high):
    return {"distribution": "uniform", "min": low, "max": high}


def triangular(low, high):
    return {"distribution": "triangular", "min": low, "max": high}


def lognormal(median, gsd):
    """Mean, sd and the 95 % interval."""
    v = math.log(gsd) ** 2
    ends = sorted((median / gsd**Z, median * gsd**Z))
    return median * math.exp(v / 2), abs(median) * math.sqrt((math.exp(v) - 1) * math.exp(v)), *ends


TRIANGLE = 11, math.sqrt((7**2 + 16**2 + 10**2 - 7 * 16 - 7 * 10 - 16 * 10) / 18)
TRIANGLE += 7 + math.sqrt(0.025 * 9 * 3), 16 - math.sqrt(0.025 * 9 * 6)


@pytest.mark.parametrize(
    ("amount", "stated", "expected"),
    [
        ("10 kg", {"distribution": "lognormal", "gsd": 1.5}, lognormal(10, 1.5)),
        ("-10 kg", {"distribution": "对数正态", "gsd": 1.5}, lognormal(-10, 1.5)),
        ("10 kg", {"pedigree": [5, 1, 1, 1, 1]}, lognormal(10, math.exp(0.2))),
        ("10 kg", normal("500 g"), (10, 0.5, 10 - Z / 2, 10 + Z / 2)),
        ("-10 kg", normal("5 %"), (-10, 0.5, -10 - Z / 2, -10 + Z / 2)),
        ("0 kg", normal("1 kg"), (0, 1, -Z, Z)),
        ("10 kg", uniform("8 kg", "0.014 t"), (11, 6 / math.sqrt(12), 8.15, 13.85)),
        ("-10 kg", uniform("80 %", "140 %"), (-11, 6 / math.sqrt(12), -13.85, -8.15)),
        ("-10 kg", uniform("-14 kg", "-8 kg"), (-11, 6 / math.sqrt(12), -13.85, -8.15)),
        ("10 kg", triangular("7 kg", "160 %"), TRIANGLE),
        (
            "0 kg",
            triangular("0 kg", "3 kg"),
            (1, math.sqrt(0.5), 3 - math.sqrt(0.975 * 9), 3 - math.sqrt(0.025 * 9)),
        ),
    ],
)
@pytest.mark.parametrize("where", ["row", "parameter"])
def test_each_distribution_has_its_moments(tmp_path, amount, stated, expected, where):
    if where == "row":
        found = spread(tmp_path, plant(co2(amount, uncertainty=stated)), uncertainty=MANY)
    else:
        settings = MANY | {"inputs": {"x": stated}}
        found = spread(tmp_path, plant(co2("=x")), parameters={"x": amount}, uncertainty=settings)
    assert (found.mean, found.sd, found.percentiles[2.5], found.percentiles[97.5]) == approx(
        expected, rel=2e-3, abs=1e-3
    )
    assert sum(found.counts) + sum(found.outside) == 20000 and len(found.edges) == len(found.counts) + 1


@pytest.mark.parametrize(
    ("scores", "variance"), [([2, 3, 2, 5, 1], 0.0034), ("(2;1;4;1;1)", 0.0086), ([1] * 5, 0)]
)
def test_pedigree_scores_add_the_variances_that_ecospold_files_state(scores, variance):
    assert math.log(Uncertainty(pedigree=scores).given["gsd"].value) ** 2 == approx(variance)
    widened = Uncertainty(pedigree=scores, gsd=str(math.exp(0.1))).given["gsd"].value
    assert math.log(widened) ** 2 == approx(variance + 0.01)


@pytest.mark.parametrize(
    "stated", [{"gsd": 1}, normal("0 kg"), normal("0"), uniform("100 %", "10 kg"), {"pedigree": [1] * 5}]
)
def test_no_spread_is_a_constant(tmp_path, stated):
    assert analysis(tmp_path, plant(co2("10 kg", uncertainty=stated))).simulation is None


def test_a_parameter_is_one_draw_and_two_rows_are_two(tmp_path):
    settings = MANY | {"inputs": {"x": normal("1 kg")}}
    parameters = {"x": "10 kg", "y": "=2 * x"}
    shared = spread(tmp_path / "a", plant(co2("=x"), co2("=y")), parameters=parameters, uncertainty=settings)
    assert (shared.mean, shared.sd) == approx((30, 3), rel=1e-3)
    rows = co2("10 kg", uncertainty=normal("1 kg")), co2("20 kg", uncertainty=normal("2 kg"))
    assert spread(tmp_path / "b", plant(*rows), uncertainty=MANY).sd == approx(math.sqrt(5), rel=0.02)
    cancelled = spread(
        tmp_path / "c", plant(co2("=y + 1 kg"), co2("=-2 * x")), parameters=parameters, uncertainty=settings
    )
    assert (cancelled.mean, cancelled.sd, cancelled.counts) == (1, 0, ())


def test_a_rows_own_spread_multiplies_that_of_its_formula(tmp_path):
    row, settings = (
        co2("=x", uncertainty={"gsd": math.exp(0.3)}),
        MANY | {"inputs": {"x": {"gsd": math.exp(0.4)}}},
    )
    found = spread(tmp_path, plant(row), parameters={"x": "10 kg"}, uncertainty=settings)
    assert (found.mean, found.sd) == approx(lognormal(10, math.exp(0.5))[:2], rel=0.03)


@pytest.mark.parametrize(
    ("formula", "mean"),
    [
        ("1 / x", math.log(3) / 2),
        ("x ^ 2", 13 / 3),
        ("ln(x)", 1.5 * math.log(3) - 1),
        ("max(x, 2)", 2.25),
        ("abs(x - 2)", 0.5),
    ],
)
def test_a_formula_follows_its_parameter(tmp_path, formula, mean):
    settings = {"draws": 200, "inputs": {"x": uniform(1, 3)}}
    found = spread(tmp_path, plant(co2(f"=1 kg * ({formula})")), parameters={"x": 2}, uncertainty=settings)
    assert found.mean == approx(mean, rel=2e-3)


def test_a_temperature_moves_by_degrees(tmp_path):
    settings = {"inputs": {"t": normal("2 °C")}}
    found = spread(
        tmp_path, plant(co2("=(t - 5 °C) * 1 kg/K")), parameters={"t": "1 °C"}, uncertainty=settings
    )
    assert (found.mean, found.sd) == approx((-4, 2), rel=5e-3)


def test_a_percentage_of_a_percentage_is_in_points(tmp_path):
    settings = {"inputs": {"s": normal("2 %")}}
    found = spread(tmp_path, plant(co2("=100 kg * s")), parameters={"s": "20 %"}, uncertainty=settings)
    assert found.sd == approx(2, rel=5e-3)


def test_loops_allocation_products_and_ready_made_results_move(tmp_path):
    own = {"name": "p", "amount": "0.5 kg", "uncertainty": uniform("0.2 kg", "0.8 kg")}
    assert spread(tmp_path / "loop", plant(co2("1 kg"), inputs=[own])).mean == approx(
        math.log(4) / 0.6, rel=1e-3
    )
    products = [
        {"name": "p", "amount": "1 kg"},
        {"name": "q", "amount": "2 kg", "uncertainty": uniform("1 kg", "3 kg")},
    ]
    shared = plant(co2("1 kg"), products=products, allocation="mass")
    assert spread(tmp_path / "shares", shared).mean == approx(math.log(2) / 2, rel=1e-3)
    user, maker = (
        plant(inputs=[{"name": "a", "amount": "2 kg"}]),
        supplier("a", impacts={"co2e": "3 kg CO2e"}),
    )
    found = spread(tmp_path / "result", user, maker, uncertainty={"inputs": {"a.co2e": normal("10 %")}})
    assert (found.mean, found.sd, found.unstated) == approx((6, 0.6, 0), rel=5e-3)


def test_a_normal_distribution_is_cut_at_zero_and_says_so(tmp_path):
    found = analysis(tmp_path, plant(co2("1 kg", uncertainty=normal("1 kg"))), uncertainty=MANY).simulation
    assert found.spreads[GWP].mean == approx(1 + NormalDist().pdf(1) / NormalDist().cdf(1), rel=1e-3)
    assert found.spreads[GWP].edges[0] > 0 and found.refused == 0 and "cut at zero" in found.notes[0].en
    assert not analysis(tmp_path, plant(co2("1 kg", uncertainty=normal("0.3 kg")))).simulation.notes


def test_a_few_refused_draws_are_counted_and_more_are_an_error(tmp_path):
    def lossy(high):
        # The rest is negative beyond 10 kg, which no input may be.
        rest = plant(inputs=[{"name": "a", "amount": "=10 kg - x"}])
        settings = {"draws": 100, "inputs": {"x": uniform(f"{high - 10} kg", f"{high} kg")}}
        body = {
            "processes": [rest, supplier("a", co2("1 kg"))],
            "parameters": {"x": "5 kg"},
            "uncertainty": settings,
        }
        return study(tmp_path, body)

    found = analysed(lossy(10.5)).analysis
    assert found.simulation.refused == 5 and "5 of 100 draws" in found.simulation.notes[0].en
    assert found.simulation.spreads[GWP].mean == approx(9.5 / 2, rel=5e-3)
    assert (found.swings[0].at_low[GWP], found.swings[0].at_high) == (approx(9.5), None)
    assert "over 5 % of the draws" in faults(lossy(10.6))[0]


def test_a_draw_that_closes_a_loop_is_refused(tmp_path):
    own = {"name": "p", "amount": "0.5 kg", "uncertainty": uniform("0.03 kg", "1.03 kg")}
    found = analysis(tmp_path, plant(co2("1 kg"), inputs=[own]), uncertainty={"draws": 100}).simulation
    assert found.refused == 3
    assert found.spreads[GWP].percentiles[50] == approx(1 / (1 - 0.515), rel=0.02)


def test_order_units_and_other_rows_leave_an_inputs_draws_alone(tmp_path):
    a, b = co2("10 kg", uncertainty={"gsd": 1.5}), co2("2 kg", uncertainty=normal("0.2 kg"))
    first = spread(tmp_path / "a", plant(a, b))
    dust = {"name": "PM", "to": "air", "amount": "1 kg", "uncertainty": {"gsd": 2}}
    grams = co2("2000 g", uncertainty=normal("10 %"))
    assert spread(tmp_path / "b", plant(dust, grams, a)).percentiles == approx(first.percentiles, rel=1e-12)
    assert spread(tmp_path / "a", plant(a, b)) == first
    assert spread(tmp_path / "c", plant(a, b), uncertainty={"seed": 2}).percentiles != first.percentiles


def test_a_comparison_shares_its_draws(tmp_path):
    rows = (
        co2("1 kg", "first"),
        co2("100 kg", "wide", uncertainty={"gsd": 2}),
        co2("10 kg", "own", uncertainty=normal("1 kg")),
    )
    other = co2("9 kg", "other", uncertainty=normal("1 kg"))
    scenarios = [
        {"name": "same"},
        {"name": "shifted", "remove": "first"},
        {"name": "less", "set": {"own": "5 kg"}},
        {"name": "swapped", "remove": "own", "add": {"plant.emissions": other}},
        {"name": "sure", "remove": "own.uncertainty"},
    ]
    found = analysis(tmp_path, plant(*rows), scenarios=scenarios, uncertainty=MANY)
    same, shifted, less, swapped, sure = (each.paired[GWP] for each in found.scenarios)
    assert (same.lower, same.higher, same.mean) == (0, 0, 0)
    assert (shifted.lower, list(shifted.percentiles.values())) == (1, approx([-1] * 7))
    assert (less.lower, less.percentiles[2.5]) == approx((1, -5 - Z / 2), rel=1e-3)
    assert swapped.lower == approx(NormalDist().cdf(1 / math.sqrt(2)), abs=0.01)
    assert (sure.lower, sure.percentiles[97.5]) == approx((0.5, Z), rel=2e-3)


def test_swings_are_the_results_at_each_end_widest_first(tmp_path):
    bought = {"name": "a", "amount": "2 kg", "uncertainty": triangular("1 kg", "6 kg")}
    idle = supplier("idle", co2("1 kg", uncertainty={"gsd": 2}))
    processes = (
        plant(co2("-10 kg", uncertainty={"gsd": 1.1}), inputs=[bought]),
        supplier("a", co2("3 kg")),
        idle,
    )
    found = analysis(tmp_path, *processes)
    wide, narrow = found.swings
    assert (wide.name.en, wide.process.en, str(wide.low), str(wide.high)) == ("a", "plant", "1 kg", "6 kg")
    assert (wide.at_low[GWP], wide.at_high[GWP]) == approx((3 - 10, 18 - 10))
    assert (narrow.at_low[GWP], narrow.at_high[GWP]) == approx((6 - 10 * 1.1**Z, 6 - 10 / 1.1**Z))
    assert found.simulation.inputs == 2


@pytest.mark.parametrize("key", ["co2e", GWP])
def test_the_range_of_a_suppliers_bare_result_has_the_indicators_unit(tmp_path, key):
    bought = plant(inputs=[{"name": "resin", "amount": "1 kg"}])
    resin = {"id": "resin", "products": [{"name": "resin", "amount": "1 kg"}], "impacts": {key: "2"}}
    stated = {f"resin.impacts.{key}": {"distribution": "uniform", "min": "50 %", "max": "150 %"}}
    (swing,) = analysis(tmp_path, bought, resin, uncertainty={"inputs": stated}).swings
    assert (str(swing.low), str(swing.high)) == ("1 kg CO2 eq", "3 kg CO2 eq")


def test_monte_carlo_tells_how_much_states_no_uncertainty_and_what_is_partial(tmp_path):
    products = [{"name": "p", "amount": "1 kg", "uncertainty": {"gsd": 1.1}}]
    inputs = [
        {"name": "a", "amount": "1 kg"},
        {"name": "b", "amount": "1 kg", "uncertainty": {"gsd": 1.1}},
        {"name": "c", "amount": "1 kg"},
    ]
    a = supplier("a", co2("1 kg", uncertainty={"gsd": 1.1}), co2("2 kg"))
    processes = (
        plant(co2("-3 kg"), products=products, inputs=inputs),
        a,
        supplier("b", co2("4 kg")),
        supplier("c"),
    )
    found = analysis(tmp_path, *processes)
    assert (found.simulation.spreads[GWP].status, found.simulation.spreads[GWP].unstated) == (
        "partial",
        approx(0.5),
    )
    assert "unstated" not in analysis_data(found, whole=False)["monte_carlo"]["impacts"][GWP]


def test_a_shared_librarys_rows_are_drawn_once_for_all_who_use_them(tmp_path):
    datasets = [supplier("a", co2("3 kg", uncertainty=normal("0.3 kg"))), supplier("b", co2("=x"))]
    library = {
        "format": 1,
        "id": "lib",
        "version": 1,
        "title": "L",
        "parameters": {"x": "4 kg"},
        "processes": datasets,
    }
    write(tmp_path / "lib.yaml", library)
    write(tmp_path / "epdpress.yaml", {"libraries": ["lib.yaml"]})
    user = plant(
        inputs=[{"name": f"r{n}", "amount": "1 kg", "from": f"lib/{id}"} for n, id in enumerate("aab")]
    )
    assert spread(tmp_path / "s", user).sd == approx(0.6, rel=5e-3)
    settings = MANY | {"inputs": {"lib/b.CO2": normal("0.8 kg"), "x": normal("1 kg")}}
    assert spread(tmp_path / "s", user, parameters={"x": "9 kg"}, uncertainty=settings).sd == approx(
        1, rel=0.02
    )


def test_an_imported_library_is_drawn_when_the_study_asks(tmp_path):
    olca(tmp_path, process("a", emits(4, uncertainty={"distributionType": "NORMAL_DISTRIBUTION", "sd": 0.3})))
    rows = [{"name": name, "amount": "1 kg", "from": "db/a"} for name in ("first", "second")]
    assert analysis(tmp_path / "s", plant(inputs=rows)).simulation is None
    scenarios = [{"name": "half", "remove": "first"}]
    found = analysis(tmp_path / "s", plant(inputs=rows), uncertainty={"draws": 1000})
    alone = found.simulation.spreads[GWP]
    assert (found.simulation.libraries, alone.unstated) == (("db",), 0)
    assert (alone.mean, alone.sd) == (approx(8, abs=0.06), approx(0.6, rel=0.07))
    found = analysis(
        tmp_path / "s", plant(co2("5 kg", uncertainty=normal("0.8 kg")), inputs=rows), scenarios=scenarios
    )
    assert found.simulation.spreads[GWP].sd == approx(1, rel=0.07)
    assert found.scenarios[0].paired[GWP].mean == approx(-alone.mean / 2, rel=1e-9)
    assert found.swings[0].at_high[GWP] == approx(13 + 0.8 * Z)


@pytest.mark.parametrize(
    ("amount", "stated", "said"),
    [
        ("10 kg", normal("1 MJ"), "cannot be converted to kg"),
        ("10 kg", normal("1"), "has no unit"),
        ("10 kg", normal("-1 kg"), "must not be negative"),
        ("10 kg", uniform("-10 %", "10 %"), "min: 90 %, max: 110 %"),
        ("10 kg", uniform("10.1 kg", "12 kg"), "does not lie between"),
        ("10 kg", uniform("12 kg", "8 kg"), "does not lie between"),
        ("20 °C", {"gsd": 1.1}, "no relative spread"),
        ("=100 % - 20 %", normal("5 %"), "may be points"),
    ],
)
def test_a_spread_that_does_not_fit_its_amount_is_refused(tmp_path, amount, stated, said):
    write(tmp_path / "u.yaml", {"uncertainty": {"inputs": {"x": stated}}})
    (fault,) = faults(study(tmp_path, {"processes": [plant(co2("1 kg"))], "parameters": {"x": amount}}))
    assert fault.startswith("u.yaml:") and said in fault


def test_bad_settings_and_targets_are_refused(tmp_path):
    def folder(**settings):
        return study(
            tmp_path, {"processes": [plant(co2("1 kg", uncertainty={"gsd": 2}))], "uncertainty": settings}
        )

    assert "did you mean processes.plant.emissions.CO2" in faults(folder(inputs={"plant.C02": {"gsd": 2}}))[0]
    assert "has an uncertainty already" in faults(folder(inputs={"CO2": {"gsd": 2}}))[0]
    assert "from 100 to 100000" in problems(folder(draws=99))[0]
    assert "from 100 to 100000" in problems(folder(draws=100001))[0]
    assert "five scores" in problems(folder(inputs={"p": {"pedigree": [1, 2, 3, 4, 6]}}))[0]
    assert "'distribution' is missing" in problems(folder(inputs={"p": {"sd": "1 %"}}))[0]
    assert "give sd and no others" in problems(folder(inputs={"p": normal("1 %") | {"pedigree": [1] * 5}}))[0]


def test_of_very_many_inputs_the_strongest_have_swings(tmp_path):
    rows = [co2("1 kg", f"row {n}", uncertainty=normal("10 %")) for n in range(119)]
    found = analysis(tmp_path, plant(*rows, co2("10 kg", "z", uncertainty=normal("10 %"))))
    assert (found.simulation.inputs, len(found.swings), found.swings[0].name.en) == (120, 100, "z")
    assert found.simulation.spreads[GWP].sd == approx(math.sqrt(119 * 0.01 + 1), rel=0.07)
