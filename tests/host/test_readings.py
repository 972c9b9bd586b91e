"""An open reading costs another assessment only where a plugin consults it."""

from collections import Counter

from epdpress import api
from support import study

LOW = api.Requirement(id="low", clause="1", title="Its footprint is low", limit=api.Limit(at_most="2 kg"))
LISTED = api.Requirement(id="listed", clause="2", title="It is listed")
OPTIONS = {"first": "The first way.", "second": "The second way."}


class Rules:
    """The model emits 1 kg, or 3 kg by the second `emission`. The second `listing` fails a check."""

    def __init__(self):
        self.calls = Counter()

    @api.hookimpl
    def epdpress_standard(self):
        readings = (
            api.Reading(id=id, clause="1", trouble="It is unclear.", options=OPTIONS)
            for id in ("emission", "listing", "unused")
        )
        return api.Standard(id="rules", name=api.Text.of("Rules"), readings=tuple(readings))

    @api.hookimpl
    def epdpress_model(self, inputs):
        self.calls["model"] += 1
        kg = 1 if inputs.readings["emission"] == "first" else 3
        emitted = api.Emission(name="CO2", to="air", amount=api.Quantity(kg, "kg"))
        made = api.Product(name="p", amount=api.Quantity(1, "kg"))
        return api.Model(processes=(api.Process(id="kiln", products=(made,), emissions=(emitted,)),))

    @api.hookimpl
    def epdpress_assess(self, inputs, results):
        self.calls["assess"] += 1
        yield LOW.measured(api.Quantity(results.inventory[0].amount, "kg"))
        yield LISTED.met(inputs.readings.get("listing") == "first")


def statuses(folder, plugin, **readings):
    found = api.calculate(study(folder, standard="rules", readings=readings), plugins=[plugin])
    return [check.status for check in found.checks if check.id in ("low", "listed")]


def test_a_reading_of_the_model_and_one_of_a_check_each_leave_their_check_open(tmp_path):
    assert statuses(tmp_path, plugin := Rules()) == ["review", "review"]
    assert plugin.calls == {"model": 2, "assess": 3}


def test_a_chosen_reading_is_settled(tmp_path):
    assert statuses(tmp_path, plugin := Rules(), emission="second") == ["fail", "review"]
    assert plugin.calls == {"model": 1, "assess": 2}
