import pytest

from epdpress import api
from epdpress.host.plugins import Host
from epdpress.host.ranges import load_all
from support import GWP, problems, run, study, write

TRUCK, RAIL = "china/truck-diesel-18t", "china/rail"
ROWS = """
processes:
  - id: a
    products: [{name: p, amount: 1 kg}]
    inputs: {table: rows.csv}
    emissions: [{name: CO2, to: air, amount: 1 kg}]
  - {id: pit, products: [{name: sand, amount: 1 t}], impacts: {co2e: 3}}
"""


def plant(root, word="汽车", shared=None, **head):
    write(root / "epdpress.yaml", {"aliases": shared or {}})
    write(root / "s/rows.csv", f"名称,单位,数量,运输方式,运输距离（km）\nsand,t,1,{word},100\n")
    return study(root / "s", ROWS, **head)


def vehicle(folder):
    return api.load(folder).study.processes[0].inputs[0].transport[0].by


def test_a_word_counts_as_its_data_set_and_pages_name_that(tmp_path):
    found = api.calculate(plant(tmp_path, shared={"汽车": TRUCK}))
    # 0.129 kg/tkm, from GB/T 51366.
    assert found.results.impacts[GWP].total.value == pytest.approx(1 + 3 + 100 * 0.129)
    printed = run("calc", tmp_path / "s", "--json").stdout
    assert (TRUCK in printed, "汽车" in printed) == (True, False)


def test_the_studys_word_goes_first_in_any_spelling(tmp_path):
    assert vehicle(plant(tmp_path, "ＬＯＲＲＹ ", {"Lorry": TRUCK}, aliases={"lorry": RAIL})) == RAIL


def test_a_data_set_as_a_drop_down_gives_it(tmp_path):
    assert vehicle(plant(tmp_path, f"铁路运输 [{RAIL}]")) == RAIL


def test_only_links_are_replaced(tmp_path):
    folder = plant(tmp_path, shared={"汽车": TRUCK, "air": RAIL, "sand": RAIL, "pit": RAIL})
    write(folder / "rows.csv", "name,amount,from\nsand,1 t,pit\n")
    assert api.calculate(folder).results.impacts[GWP].total.value == pytest.approx(1 + 3)


def test_a_scenario_may_use_a_word(tmp_path):
    scenario = {"name": "s", "set": {"processes.a.inputs.sand.transport.by": "火车"}}
    folder = plant(tmp_path, aliases={"汽车": TRUCK, "火车": RAIL}, scenarios=[scenario])
    assert list(api.load(folder).study.scenarios[0].set.values()) == [RAIL]


def test_each_site_of_a_range_may_map_a_word_its_own_way(tmp_path):
    members = {"key": "site", "rows": [{"site": "north", "by": TRUCK}, {"site": "south", "by": RAIL}]}
    folder = plant(tmp_path, range={"members": members}, aliases={"汽车": "{by}"})
    found = [member.inputs.study.processes[0] for member in load_all(folder, Host()).members]
    assert [process.inputs[0].transport[0].by for process in found] == [TRUCK, RAIL]


@pytest.mark.parametrize(
    ("aliases", "place", "words"),
    [
        ({}, "rows.csv:", "map it in study.yaml or epdpress.yaml: aliases: {汽车: ID}"),
        ({"汽车": "china/truck-diesel-18"}, "study.yaml:", f"did you mean {TRUCK}"),
        ({"汽车": TRUCK, "pit": RAIL}, "study.yaml:", "'pit' is the id of a process"),
        ({"汽车": TRUCK, "a b": RAIL, "A B": TRUCK}, "study.yaml:", "mapped to two data sets"),
        ({"汽车": [TRUCK, RAIL]}, "study.yaml:", "one value belongs here"),
    ],
)
def test_a_fault_names_its_place(tmp_path, aliases, place, words):
    told = problems(plant(tmp_path, aliases=aliases))
    assert [line for line in told if line.startswith(place) and words in line], told
