"""A standard that extends another, and add-ons that a repository's settings name."""

import json
from dataclasses import replace
from types import SimpleNamespace

import openpyxl
import pytest

from epdpress import api
from epdpress.host import plugins
from epdpress.host.editions import edition
from epdpress.host.recalculate import recalculate
from epdpress.host.release import release
from epdpress.publish.diff.inputs import State, compare_inputs
from epdpress.publish.downloads import word
from epdpress.publish.releases import Release
from host.test_plugins import Brick, Bricks, brick, installing
from publish.office_samples import members, written
from support import GWP, SINGLE, example, run, study, write

T, blocks = api.Text.of, api.blocks
STRONG = api.Requirement(id="strong", clause="5", title="It is strong", limit=api.Limit(at_least="10 MPa"))


class Strength(api.Record):
    strength: api.Amount | None = None


def plugin(name, hooks=None, **given):
    made = {"standard": lambda: api.Standard(id=name, name=T(name), **given), **(hooks or {})}
    marked = {f"epdpress_{hook}": api.hookimpl(function) for hook, function in made.items()}
    return type(name, (), {"EPDPRESS_API": 2, **{key: staticmethod(f) for key, f in marked.items()}})()


def strong(name="clinker", hooks=None, **given):
    def assess(inputs):
        yield STRONG.measured(inputs.part.strength)

    own = {"key": "clinker", "schema": Strength, "designation": "Q/X 1"}
    return plugin(name, {"assess": assess} | (hooks or {}), **own | given)


def named(folder, *add_ons):
    write(folder / "epdpress.yaml", {"add_ons": list(add_ons)})
    return folder / "s"


def clinker(folder, **more):
    body = {"standard": "clinker", "clinker": {"strength": "10 MPa"}, "brick": {"mass": "1 kg"}}
    return study(folder, **body | more)


def refused(folder, *given):
    with pytest.raises(api.InputError) as caught:
        edition(api.calculate(folder, plugins=given), plugins.Host(given), confidential=False)
    return str(caught.value)


@pytest.mark.parametrize(("strength", "verdict"), [("10 MPa", "pass"), ("9.9 MPa", "fail"), ("", "missing")])
def test_an_add_ons_check_moves_the_verdict_and_the_exit_status(tmp_path, monkeypatch, strength, verdict):
    installing(monkeypatch, bricks=Bricks(), clinker=strong(add_on=True))
    folder = brick(named(tmp_path, "clinker"), "1 kg", clinker={"strength": strength})
    found = api.calculate(folder)
    assert [(c.id, c.clause) for c in found.checks] == [("light", "3.1"), ("strong", "Q/X 1 5")]
    assert (found.verdict, run("check", folder).exit_code) == (verdict, int(verdict != "pass"))


def test_an_add_on_that_the_settings_do_not_name_is_not_loaded(tmp_path, monkeypatch):
    loaded = installing(monkeypatch, bricks=Bricks(), clinker=strong(add_on=True))
    assert (api.calculate(brick(tmp_path, "1 kg")).verdict, loaded) == ("pass", ["bricks"])


@pytest.mark.parametrize(("extends", "checks"), [("bricks", 2), ("iso-14044", 1)])
def test_an_add_on_that_extends_a_standard_applies_to_its_studies_only(tmp_path, extends, checks):
    given = [Bricks(), strong(add_on=True, extends=extends)]
    assert len(api.calculate(brick(named(tmp_path, "clinker"), "1 kg"), plugins=given).checks) == checks


@pytest.mark.parametrize(
    ("name", "extends", "said"),
    [
        ("clinkr", "", "epdpress.yaml:1: unknown add-on 'clinkr'; did you mean clinker"),
        ("bricks", "", "'bricks' is a standard, not an add-on"),
        ("clinker", "brics", "clinker extends brics: unknown standard 'brics'"),
    ],
)
def test_an_add_on_that_cannot_be_applied_stops_the_study(tmp_path, name, extends, said):
    folder = brick(named(tmp_path, name), "1 kg")
    assert said in refused(folder, Bricks(), strong(add_on=True, extends=extends))


def test_an_add_on_is_no_standard_for_a_study(tmp_path):
    assert "name it under add_ons" in refused(clinker(tmp_path), strong(add_on=True))


def test_a_standard_inherits_the_model_checks_readings_and_documents_of_its_base(tmp_path):
    given = [Bricks(), strong(extends="bricks")]
    found = api.calculate(clinker(tmp_path, readings={"scale": "wet"}), plugins=given)
    assert found.results.impacts[GWP].total.value == 1
    assert [(c.clause, c.value.value) for c in found.checks] == [("bricks 3.1", 1.1), ("5", 10)]
    assert found.inputs.own(Brick).mass.to("kg") == 1 and set(found.inputs.parts) == {"brick", "clinker"}
    assert found.inputs.standard.readings[0].clause == "bricks 3.1"
    assert api.as_json(found)["layers"] == ["bricks", "clinker"]
    sheet = edition(found, plugins.Host(given), confidential=False).documents[1]
    assert sheet.id == "sheet" and "names no standard is one of Bricks" in sheet.blocks[0].content.en


def test_each_layer_reads_its_own_clauses_bare_and_the_others_by_name(tmp_path):
    seen = []

    class Base(Bricks):
        @api.hookimpl
        def epdpress_documents(self, assessment):
            seen.extend([assessment.inputs.standard.key, *(check.clause for check in assessment.checks)])

    given = [Base(), strong(extends="bricks")]
    edition(api.calculate(clinker(tmp_path), plugins=given), plugins.Host(given), confidential=False)
    assert seen == ["brick", "3.1", "Q/X 1 5"]


def waiver(checks):
    yield replace(checks["light"], status="not-applicable", clause="7")


def test_a_check_is_replaced_only_where_the_override_is_listed(tmp_path):
    folder = clinker(tmp_path, brick={"mass": "3 kg"})
    silent = strong(hooks={"assess": waiver}, extends="bricks")
    assert "'checks.light' is given already" in refused(folder, Bricks(), silent)
    listed = strong(hooks={"assess": waiver}, extends="bricks", overrides=("checks.light",))
    (check,) = api.calculate(folder, plugins=[Bricks(), listed]).checks
    assert (check.clause, check.status) == ("7", "not-applicable")


@pytest.mark.parametrize(
    ("given", "said"),
    [
        ({"add_on": True, "overrides": ("checks.light",)}, "an add-on cannot override 'checks.light'"),
        ({"extends": "bricks", "overrides": ("light",)}, "`overrides` has 'light', which is none of"),
        ({"extends": "bricks", "key": "brick"}, "two layers have the key 'brick'"),
        ({"extends": "bricks", "key": ""}, "a schema needs a `key`"),
        ({"extends": "clinker"}, "extend each other"),
        ({"extends": "tiles"}, "clinker extends tiles: unknown standard 'tiles'"),
    ],
)
def test_a_layer_that_is_declared_wrongly_is_a_broken_plugin(given, said):
    host = plugins.Host([Bricks(), strong(**given)])
    assert said in host.broken["clinker"].render("en")
    assert "bricks" in host.standards and "clinker" not in {*host.standards, *host.add_ons}


def doubled(model):
    return replace(model, functional_unit=api.FunctionalUnit(product="p", amount="2 kg"))


def test_the_model_is_replaced_only_by_a_standard_that_lists_it(tmp_path):
    hooks, folder = {"model": doubled}, clinker(tmp_path / "a")
    assert "'model' is given already" in refused(folder, Bricks(), strong(hooks=hooks, extends="bricks"))
    listed = strong(hooks=hooks, extends="bricks", overrides=("model",))
    assert api.calculate(folder, plugins=[Bricks(), listed]).results.impacts[GWP].total.value == 2
    folder = brick(named(tmp_path / "b", "clinker"), "1 kg")
    assert "can hold only figures" in refused(folder, Bricks(), strong(hooks=hooks, add_on=True))


class Chapters(Bricks):
    @api.hookimpl
    def epdpress_documents(self):
        headings = (blocks.Heading(name, T(name), level) for name, level in (("a", 1), ("a1", 2), ("b", 1)))
        yield blocks.Document("sheet", T("Sheet"), (*headings, blocks.Signatures((T("Seal"),))))


def section(name="x", **place):
    documents = {"documents": lambda: [blocks.Section((blocks.Heading(name, T(name)),), **place)]}
    return [Chapters(), plugin("operator", documents, add_on=True)]


@pytest.mark.parametrize(("after", "order"), [("", "a a1 b x"), ("a", "a a1 x b"), ("b", "a a1 b x")])
def test_an_add_ons_section_follows_the_whole_section_that_it_names(tmp_path, after, order):
    given = section(after=after)
    found = api.calculate(brick(named(tmp_path, "operator"), "1 kg"), plugins=given)
    sheet = edition(found, plugins.Host(given), confidential=False).documents[1]
    assert [block.id for block in sheet.blocks[:-1]] == order.split()


def test_a_section_in_another_layers_document_names_the_rules_of_each_clause(tmp_path):
    def documents(assessment):
        yield blocks.Section(tuple(api.sections.conformity(assessment)))

    given = [Bricks(), strong(hooks={"documents": documents}, add_on=True)]
    write(tmp_path / "epdpress.yaml", "add-ons: Clinker")
    found = api.calculate(brick(tmp_path / "s", "1 kg"), plugins=given)
    made = edition(found, plugins.Host(given), confidential=False)
    assert [row[0].en for row in made.documents[1].blocks[-1].rows] == ["bricks 3.1", "Q/X 1 5"]
    assert b"Q/X 1 5" in members(written(word, made, "sheet-en.docx"))["word/document.xml"]


@pytest.mark.parametrize(
    ("place", "said"),
    [({"after": "c"}, "no heading 'c'"), ({"document": "epd"}, "['sheet']"), ({"name": "b"}, "'b' already")],
)
def test_a_section_that_has_no_place_names_its_plugin(tmp_path, place, said):
    told = refused(brick(named(tmp_path, "operator"), "1 kg"), *section(**place))
    assert said in told and "the plugin 'operator'" in told


@pytest.mark.parametrize(("years", "held"), [(2, 2), (9, 5), (None, 5)])
def test_an_add_on_can_shorten_the_validity_but_not_lengthen_it(tmp_path, years, held):
    given = [
        Bricks(),
        strong(extends="bricks", validity_years=5),
        plugin("o", add_on=True, validity_years=years),
    ]
    assert api.load(clinker(named(tmp_path, "o")), plugins=given).standard.validity_years == held


def test_a_scenario_and_a_diff_reach_the_inputs_of_a_lower_layer(tmp_path):
    given = [Bricks(), strong(extends="bricks")]
    folder = clinker(tmp_path, parameters={"m": "1 kg"}, brick={"mass": "=m"})
    inputs = api.load(folder, plugins=given)
    for changes in (api.Changes(set={"brick.mass": "3 kg"}), api.Changes(scale={"m": "300 %"})):
        varied = api.vary(inputs, changes)
        after = api.calculate(varied, plugins=given)
        assert after.results.impacts[GWP].total.value == pytest.approx(3)
    found, mixture = compare_inputs(State(inputs, api.calculate(inputs, plugins=given)), State(varied, after))
    assert [change.keys for change in found] == [("parameters", "m")]
    assert [mixture(made).own(Brick).mass.to("kg") for made in (set(), set(found))] == pytest.approx([1, 3])


def test_a_release_records_every_layer_and_is_recalculated_with_them(tmp_path):
    limits = write(tmp_path / "plugin" / "limits.yaml", "a: 1")
    host = plugins.Host([Bricks(), strong(extends="bricks"), plugin("o", add_on=True, folder=limits.parent)])
    made, _ = release(clinker(named(tmp_path / "r", "o")), "1.0", host)
    assert [layer.id for layer in Release(made.folder).record.layers] == ["bricks", "clinker", "o"]
    write(tmp_path / "r" / "epdpress.yaml", {"format": 1})
    write(limits, "a: 2")
    again = recalculate(made, host)
    assert (again.differences, [old.id for old, _ in again.changed]) == ((), ["o"])


def test_standards_shows_the_layers_and_a_plugin_whose_hooks_can_never_be_called(monkeypatch):
    lost = SimpleNamespace(EPDPRESS_API=1, epdpress_assess=api.hookimpl(lambda: []))
    unmarked = plugin("tiles")
    unmarked.epdpress_assess = lambda: []
    given = {"clinker": strong(extends="bricks"), "o": plugin("o", add_on=True), "tiles": unmarked}
    installing(monkeypatch, bricks=Bricks(), lost=type("Lost", (), vars(lost))(), **given)
    done = run("standards")
    lines = [" ".join(line.split()) for line in done.stdout.splitlines()]
    assert {"clinker Q/X 1 clinker clinker bricks", "o o any standard"} <= set(lines)
    assert "epdpress_assess of the plugin 'lost' can never be called; its author has" in done.stderr
    assert "epdpress_assess of the plugin 'tiles' can never be called; its author marks" in done.stderr


def test_an_add_on_with_an_unmarked_hook_lets_no_study_pass(tmp_path):
    add_on = plugin("o", add_on=True)
    add_on.epdpress_assess = lambda: []
    assert "can never be called" in refused(brick(named(tmp_path, "o"), "1 kg"), Bricks(), add_on)


FORMS = """
format: 1
sheets:
  - name: Strength
    title: Strength
    sections: [{title: Tests, items: [{label: Strength, key: clinker.strength, unit: MPa}]}]
"""


def test_starter_forms_and_labels_are_inherited_and_added_to(tmp_path, monkeypatch):
    home = tmp_path / "plugin"
    write(home / "forms.yaml", FORMS)
    write(home / "keys.yaml", {"keys": {"strength": "抗压强度"}})
    write(home / "starter/en/clinker.yaml", "clinker:\n  strength: 12 MPa\n")
    own = strong(extends="cntac-52", starter=home / "starter")
    point = SimpleNamespace(name="clinker", load=lambda: own)
    installed = [*plugins.entry_points(group="epdpress"), point]
    monkeypatch.setattr(plugins, "entry_points", lambda group: installed)
    assert run("new", tmp_path / "a", "--standard", "clinker").exit_code == 0
    assert run("forms", "--standard", "clinker", "--example", "-o", tmp_path / "b").exit_code == 0
    assert run("forms", "--standard", "cntac-52", "-o", tmp_path / "base.xlsx").exit_code == 0
    base, both = (
        openpyxl.load_workbook(tmp_path / name).sheetnames for name in ("base.xlsx", "b/forms.xlsx")
    )
    assert [name for name in both if name != "Strength"] == base != both
    typed, filled = (api.load(tmp_path / name) for name in "ab")
    assert typed.standard.id == filled.standard.id == "clinker"
    assert (typed.part.strength.to("MPa"), filled.part.strength.at.sheet) == (12, "Strength")
    (edit,) = api.edits(typed, api.Changes(set={"clinker.strength": "1 MPa"}))
    assert edit.name.zh == "抗压强度"


@pytest.mark.parametrize("name", SINGLE)
def test_every_bundled_standard_takes_an_add_on(tmp_path, name):
    folder = example(name, tmp_path, {"clinker.strength": "9 MPa"})
    settings = tmp_path / "epdpress.yaml"
    write(settings, settings.read_text(encoding="utf-8") + "add_ons: [clinker]\n")
    given = [strong(add_on=True)]
    found = api.calculate(folder, plugins=given)
    made = edition(found, plugins.Host(given), confidential=True)
    assert found.verdict == "fail" and "Q/X 1 5" in repr(made.documents)
    assert json.loads(made.files["results.json"])["layers"][-1] == "clinker"
