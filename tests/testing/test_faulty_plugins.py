"""Each check catches a plugin with its kind of fault. tests/test_install.py shows that a sound one passes."""

import subprocess
import sys

import pytest

from epdpress import testing
from support import write

ZH, EN, EXAMPLE = "starter/zh/study.yaml", "starter/en/study.yaml", "../tests/example/study.yaml"
INTRODUCTION = 'blocks.Paragraph(say("water-introduction", product=assessment.product))'
NO_WATER = "    if plant.fresh_water is None:\n        return None\n"
FACTS = "blocks.Facts(facts, confidential=True)"
CONTRIBUTIONS = "(p.value for r in assessment.results.rows for p in r.contributions.values())"
TWO_SUPPLIERS = (
    (EXAMPLE, "raw-materials}]", "raw-materials}, {name: sand, amount: 900 t, stage: raw-materials}]"),
    (
        EXAMPLE,
        "processes:",
        "processes:\n  - {id: s, products: [{name: sand, amount: 1 t}], impacts: {co2e: 3}}",
    ),
)
RANDOM = """
import os
@api.hookimpl
def epdpress_downloads():
    yield api.Download(name="a.bin", label=say("water"), write=lambda: os.urandom(9))
"""


def writing(block):
    return "report.py", INTRODUCTION, block


CHECKS = [getattr(testing, check.__name__) for check in testing.CHECKS]
AN_ID = writing('blocks.Paragraph(type(assessment.product)("方法：ipcc-2021", "By IPCC 2021"))')
FAULTS = {
    testing.forms_lead_to_a_report: [],
    testing.documents_read_in_words: [
        ("the id 'ipcc-2021'", AN_ID),
        (
            "the key 'fresh_water'",
            writing('blocks.Paragraph(type(assessment.product)("见 fresh_water", "See above"))'),
        ),
        (
            "the English 'exceedance'",
            writing('blocks.Paragraph(type(assessment.product)("累积 exceedance", "Exceedance"))'),
        ),
    ],
    testing.starter_builds: [
        ("the starters differ in ipcc-2021/gwp100", (ZH, "7000 吨", "7001 吨")),
        ("differ in the status of water", (EN, "fresh_water: ", "fresh_water: 16000 m3")),
        ("starter/en passes as it stands", (EN, "fresh_water: ", "fresh_water: 16000 m3")),
        ("starter/zh has made-up figures", (ZH, "illustrative: 是", "")),
        ("starter/en has a warning", (EN, "amount: 7000 t", "amount: <7000 t")),
        ("unknown key 'outptu'", (EN, "  output: =output", "  outptu: =output")),
        ("no starter at", ("__init__.py", '"starter"', '"starters"')),
        ("two headings have the id report#water", ("report.py", 'Heading("results"', 'Heading("water"')),
        ("links to report#gone", writing('blocks.Paragraph(blocks.Span(say("water"), link="report#gone"))')),
        ("KeyError: 'wter'", ("report.py", 'say("water")', 'say("wter")')),
        ("report has LaTeX that cannot be set", writing('blocks.Formula("x^")')),
        ("the download a.bin differs each time", ("__init__.py", "\n# The plugin API", RANDOM + "#")),
    ],
    testing.editors_accept_the_studies: [
        ("an editor marks $.bricks", (EN, "  water_saving: ", "  Water saving: ")),
        ("goes unnoticed", ("schema.py", "Record):\n", 'Record):\n    model_config = {"extra": "ignore"}\n')),
    ],
    testing.both_languages_are_complete: [
        ("messages.yaml:26: zh is missing", ("messages.yaml", "{zh: 用水, en: Water}", "{en: Water}")),
        ("the message water has one language", ("messages.yaml", "{zh: 用水, en: Water}", "用水")),
        ("zh has the slots [], and en ['product']", ("messages.yaml", "给出{product}", "给出")),
        (
            "the check water: no Chinese",
            ("limits.yaml", "{zh: 单位产品取水量, en: Fresh water per tonne}", "Water intensity"),
        ),
        ("report: no Chinese for 'See below'", writing('blocks.Paragraph(cells.given("See below"))')),
        ("report: no English for '详见下表'", writing('blocks.Paragraph(cells.given("详见下表"))')),
    ],
    testing.clauses_and_trails_are_given: [
        ("the figure water-use has no clause", ("checks.py", '"X.4"', '""')),
        (
            "the check own has no clause",
            (
                "checks.py",
                "    yield from filter",
                '    yield api.Check(id="own", clause="", title=say("water"), status="pass")\n'
                "    yield from filter",
            ),
        ),
        ("LaTeX that cannot be set", ("checks.py", 'r"w = ', '"w = ')),
        ("LaTeX that cannot be set", ("checks.py", "{V}{Q}", "{V}{Q}^")),
        ("comes from nowhere", ("checks.py", ', source=say("from-lca")', "")),
    ],
    testing.missing_data_never_passes: [
        ("without bricks.fresh_water: the plugin 'bricks' failed", ("checks.py", NO_WATER, "")),
        (
            "without bricks.fresh_water: water passes on a value of 0",
            ("schema.py", "| None = None", '= api.Quantity(0, "m3")'),
        ),
        ("comes from nowhere", ("schema.py", "| None = None", '= api.Quantity(5, "m3")')),
        (
            "water goes from fail to pass",
            (EXAMPLE, "16000 m3", "96000 m3"),
            ("checks.py", '"water"].measured(water, ', '"water"].met(not water or water.value <= 0.5, '),
        ),
        (
            "an answer left out is not a yes",
            (EXAMPLE, "  output:", "  permit: yes\n  output:"),
            ("schema.py", "    water_saving:", "    permit: api.Flag | None = None\n    water_saving:"),
            ("checks.py", '"water"].measured(water, ', '"water"].met(plant.permit is not False, '),
        ),
        ("without bricks.water_saving: the plugin", writing("blocks.Paragraph(plant.water_saving[0])")),
    ],
    testing.text_stays_text: [
        ("in its words: the plugin", writing("blocks.Paragraph(assessment.product.format(year=1))")),
        ("words are in LaTeX", writing('blocks.Formula("x_{" + assessment.product.en + "}")')),
        (
            "words are in LaTeX",
            ("checks.py", 'api.Given("V"', 'api.Given("".join(map(str, plant.water_saving))'),
        ),
        (
            "words are altered",
            writing('blocks.Paragraph(cells.given(assessment.study.title.en.replace("&", "&amp;")))'),
        ),
    ],
    testing.results_only_hides_amounts: [
        ("report shows 'Fresh water taken in the year'", ("report.py", FACTS, "blocks.Facts(facts)")),
        (
            "report shows the figure water-use, which is not public",
            writing("blocks.Paragraph(cells.number(figure.value if figure else 0))"),
        ),
        (
            "the amount of 'clay' at study.yaml:12, per functional unit",
            writing("blocks.Bullets(tuple(cells.number(r.scaled.value) for r in assessment.results.rows))"),
        ),
        (
            "the amount of 'clay'",
            writing(
                'blocks.Chart(say("water"), "bars", (say("water"),), '
                "tuple(blocks.Series(r.name, (r.amount.value,)) for r in assessment.results.rows))"
            ),
        ),
        ("names a supplier", writing("blocks.Bullets(tuple(p.title for p in assessment.study.processes))")),
    ],
    testing.licensed_factors_stay_hidden: [
        (
            "a result of licensed data with more than three digits",
            writing(f"blocks.Paragraph(cells.number(sum({CONTRIBUTIONS}), 6))"),
        ),
        (
            "a figure that, with the results by stage, gives licensed factors away",
            *TWO_SUPPLIERS,
            writing(f"blocks.Bullets(tuple(map(cells.number, {CONTRIBUTIONS})))"),
        ),
        (
            "a figure that, with the results by stage, gives licensed factors away",
            *TWO_SUPPLIERS,
            writing(
                "blocks.Bullets(tuple(cells.number(s.sd) for s in "
                "assessment.analysis.simulation.spreads.values()))"
            ),
        ),
    ],
}


@pytest.mark.parametrize(
    ("check", "expected", "edits"),
    [(check, words, edits) for check in CHECKS for words, *edits in FAULTS[check]],
)
def test_a_fault_is_caught(bricks, check, expected, edits):
    plugin, tests = bricks(*edits)
    with pytest.raises(AssertionError) as caught:
        check("bricks", tests / "example", plugins=[plugin])
    assert expected in str(caught.value)


def test_the_check_of_wording_is_asked_of_api_2_and_not_of_api_1(bricks):
    plugin, tests = bricks(AN_ID)
    (check,) = (check for check in testing.CHECKS if check.__name__ == "documents_read_in_words")
    check("bricks", tests / "example", plugins=[plugin])
    plugin.EPDPRESS_API = 2
    with pytest.raises(AssertionError, match="ipcc-2021"):
        check("bricks", tests / "example", plugins=[plugin])


def test_forms_that_stray_from_the_starter_are_caught(bricks):
    plugin, tests = bricks()
    item = {"key": "bricks.fresh_water", "label": "Water", "unit": "m3", "value": 16000}
    sheet = {"name": "Water", "title": "Water", "sections": [{"title": "Water", "items": [item]}]}
    write(tests.parent / "epdpress_bricks/forms.yaml", {"format": 1, "sheets": [sheet]})
    with pytest.raises(AssertionError, match="differ in water"):
        testing.forms_lead_to_a_report("bricks", plugins=[plugin])


def test_evidence_that_is_published_is_caught(bricks):
    link = "blocks.Bullets(tuple(blocks.Span(say('water'), file=name) for name in assessment.inputs.files))"
    plugin, tests = bricks(writing(link), (EXAMPLE, "processes:", "evidence: bill.txt\nprocesses:"))
    (tests / "example/bill.txt").touch()
    with pytest.raises(AssertionError, match=r"the evidence bill\.txt is published"):
        testing.results_only_hides_amounts("bricks", tests / "example", plugins=[plugin])


def test_among_many_keys_the_one_to_blame_is_named(bricks):
    keys = [f"note_{n}" for n in range(50)]
    plugin, tests = bricks(
        ("schema.py", "Record):\n", "Record):\n" + "".join(f'    {key}: api.Word = ""\n' for key in keys)),
        (EXAMPLE, "bricks:\n", "bricks:\n" + "".join(f"  {key}: x\n" for key in keys)),
        ("checks.py", NO_WATER, ""),
    )
    with pytest.raises(AssertionError) as caught:
        testing.missing_data_never_passes("bricks", tests / "example", plugins=[plugin])
    assert "AttributeError" in str(caught.value) and "note_" not in str(caught.value)


def test_an_amount_that_the_standard_orders_published_is_no_fault(bricks):
    plugin, tests = bricks(
        writing("blocks.Paragraph(cells.number(figure.value if figure else 0))"),
        ("checks.py", 'unit="m3/t",', 'unit="m3/t", public=True,'),
    )
    assert testing.results_only_hides_amounts("bricks", tests / "example", plugins=[plugin]) is None


def test_rough_shares_of_licensed_rows_are_no_fault(bricks):
    shares = f"(cells.percent(v / assessment.headline.total.value, True) for v in {CONTRIBUTIONS})"
    plugin, tests = bricks(*TWO_SUPPLIERS, writing(f"blocks.Bullets(tuple({shares}))"))
    assert testing.licensed_factors_stay_hidden("bricks", tests / "example", plugins=[plugin]) is None


def test_only_the_keys_named_as_published_are_excused(bricks):
    plugin, tests = bricks(("report.py", FACTS, "blocks.Facts(facts)"))
    with pytest.raises(AssertionError) as caught:
        testing.results_only_hides_amounts(
            "bricks", tests / "example", plugins=[plugin], published=["bricks.output"]
        )
    assert "Fresh water" in str(caught.value) and "Output" not in str(caught.value)


def test_epdpress_testing_imports_without_a_test_framework():
    script = "import sys; sys.modules.update(pytest=None, jsonschema=None); import epdpress.testing"
    assert subprocess.run([sys.executable, "-c", script]).returncode == 0
