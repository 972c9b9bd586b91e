"""A plant is typed once, and counts as if typed in each study that includes it."""

import pytest

from epdpress import api
from support import GWP, problems, study, write

PLANT = """
    format: 1
    parameters: {flue: 30 kg}
    stages: [{id: A1}, {id: A3}]
    processes:
      - id: plant
        stage: A3
        allocation: mass
        products: [{name: p, amount: 4 kg}, {name: q, amount: 6 kg}]
        emissions:
          - {name: CO2, amount: "=flue", to: air, origin: fossil}
          - {name: CO2, amount: 10 kg, to: air, origin: fossil, stage: A1}
"""
NORTH = "../plants/north.yaml"


@pytest.fixture
def repository(tmp_path):
    write(tmp_path / "epdpress.yaml", "format: 1")
    write(tmp_path / "plants/north.yaml", PLANT)
    return tmp_path


def gwp(folder):
    return api.calculate(folder).results.impacts[GWP]


@pytest.mark.parametrize(
    "include", [NORTH, [NORTH], [NORTH, "..\\plants\\.\\north.yaml"], [NORTH, "rows.yaml"]]
)
def test_an_included_file_counts_once_with_its_stages(repository, include):
    found = gwp(study(repository / "p", "assumptions: x", include=include))
    assert found.total.value == pytest.approx(4)
    assert {stage: result.value for stage, result in found.stages.items()} == pytest.approx(
        {"A1": 1, "A3": 3}
    )


def test_two_files_may_include_a_third(repository):
    for name in "ab":
        write(repository / f"plants/more/{name}.yaml", f"include: ../north.yaml\nassumptions: {name}")
    found = api.calculate(study(repository / "p", include=["../plants/more/a.yaml", "../plants/more/b.yaml"]))
    assert found.results.impacts[GWP].total.value == pytest.approx(4)
    assert [text.en for text in found.study.assumptions] == ["a", "b"]
    assert list(found.inputs.included) == ["../plants/more/a.yaml", "../plants/more/b.yaml", NORTH]


def test_files_are_named_from_the_included_file(repository):
    write(repository / "plants/data/flue.csv", "name,amount,unit,evidence\nCO2,8,kg,bills/flue.txt\n")
    write(repository / "plants/data/values.csv", "name,value\noutput,2 kg\n")
    write(repository / "p/data/values.csv", "name,value\nhalf,0.5\n")
    for name in ("bills/flue.txt", "permit.txt", "kiln.md"):
        write(repository / "plants" / name, "A kiln.")
    write(
        repository / "plants/north.yaml",
        """
        evidence: permit.txt
        chapters: {file: kiln.md}
        parameters: {table: data/values.csv}
        processes:
          - id: plant
            products: [{name: p, amount: =output * half}]
            emissions: {table: data/flue.csv, to: air, origin: fossil}
        """,
    )
    found = api.calculate(study(repository / "p", "parameters: {table: data/values.csv}", include=NORTH))
    assert found.results.impacts[GWP].total.value == pytest.approx(8)
    assert set(found.inputs.files) == {f"../plants/{n}" for n in ("bills/flue.txt", "permit.txt", "kiln.md")}
    assert str(found.results.rows[1].amount.at) == "../plants/data/flue.csv:B2"


def test_parameters_merge_and_none_is_given_twice(repository):
    folder = study(repository / "p", "parameters: {twice: =2 * flue}", include=NORTH)
    assert api.calculate(folder).inputs.parameters["twice"].to("kg") == 60
    assert problems(study(folder, "parameters: {flue: 1 kg}", include=NORTH)) == [
        f"rows.yaml:1: the key 'flue' is given twice, first at {NORTH}:2; merge the two"
    ]


@pytest.mark.parametrize(
    ("plant", "told"),
    [
        (PLANT.replace("10 kg", "10 kgg"), f"{NORTH}:11: "),
        ("include: north.yaml", f"{NORTH}:1: files include each other in a circle"),
        ("include: ../p/study.yaml", f"in a circle: study.yaml → {NORTH} → ../p/study.yaml"),
        ("include: south.yaml", f"{NORTH}:1: there is no file '../plants/south.yaml'"),
        ("include: ../../out.yaml", "lies outside the repository"),
        ("include: /etc/out.yaml", "lies outside the repository"),
        ("include: meters.xlsx", "a spreadsheet is read with table"),
        ("include: ../epdpress.yaml", "cannot be included"),
        ("include: {file: a.yaml}", "one value belongs here"),
        ("includes: south.yaml", "did you mean include?"),
        ("id: north\nversion: 1\ntitle: North", "is a library; to include it, remove its id"),
        ("title: North", f"{NORTH}:1: the key 'title' is given twice, first at study.yaml:3"),
        ("standard: green-pvc", "the key 'standard' is given twice"),
    ],
)
def test_a_fault_is_told_where_it_stands(repository, plant, told):
    write(repository / "plants/north.yaml", plant)
    assert told in problems(study(repository / "p", include=NORTH))[0]


def test_a_lone_study_is_told_how_to_reach_a_plant(tmp_path):
    write(tmp_path / "plants/north.yaml", PLANT)
    assert (
        "run `epdpress init` in the folder that holds both"
        in problems(study(tmp_path / "p", include=NORTH))[0]
    )
