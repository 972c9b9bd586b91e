"""A standard with those that it extends and the add-ons on top of it, as one."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from epdpress.model.standard import NO_STARTER, Standard
from epdpress.model.study import Study

# What only one layer gives, and what layers give by id.
WHOLE = ("model", "epd", "forms")
BY_ID = ("checks", "figures", "documents", "readings")
# An add-on leaves the standard's own verdict, and the results behind it, as they are.
_NOT_FOR_ADD_ONS = ("model", "checks", "figures", "readings")


def check_layer(layer: Standard) -> None:
    """Raises ValueError on what a plugin's author must mend."""
    if layer.key in Study.model_fields or layer.key == "forms":
        raise ValueError(f"the id '{layer.id}' or the key '{layer.key}' is taken")
    if layer.schema.model_fields and not layer.key:
        raise ValueError("a schema needs a `key` to stand under in a study")
    if layer.add_on and layer.stages:
        raise ValueError("an add-on cannot change the stages; write a standard that `extends` instead")
    for name in layer.overrides:
        kind, _, which = name.partition(".")
        if kind not in (BY_ID if which else WHOLE):
            known = ", ".join((*(f"{kind}.ID" for kind in BY_ID), *WHOLE))
            raise ValueError(f"`overrides` has '{name}', which is none of {known}")
        if layer.add_on and kind in _NOT_FOR_ADD_ONS:
            raise ValueError(f"an add-on cannot override '{name}'; it can add a stricter check of its own")


def cited(layer: Standard, clause: str) -> str:
    return f"{layer.designation or layer.id} {clause}"


def stacked(layers: Sequence[Standard]) -> Standard:
    """`layers` are bottom up. It is the uppermost standard, with what it inherits and what add-ons add."""
    if len(layers) == 1:
        return layers[0]
    for key, count in Counter(layer.key for layer in layers).items():
        if key and count > 1:
            raise ValueError(f"two layers have the key '{key}'; each needs its own")
    down = [layer for layer in reversed(layers) if not layer.add_on]
    readings = {}
    for layer in layers:
        for reading in layer.readings:
            if reading.id in readings and f"readings.{reading.id}" not in layer.overrides:
                raise ValueError(f"a lower layer has the reading '{reading.id}'; list it in `overrides`")
            clause = reading.clause if layer is down[0] else cited(layer, reading.clause)
            readings[reading.id] = reading.model_copy(update={"clause": clause})
    add_ons = layers[len(down) :]
    keyed = next((layer for layer in down if layer.key), down[0])
    years = next((layer.validity_years for layer in down if layer.validity_years), None)
    return replace(
        down[0],
        key=keyed.key,
        schema=keyed.schema,
        starter=next((layer.starter for layer in down if layer.starter != NO_STARTER), NO_STARTER),
        methods=tuple(dict.fromkeys(name for layer in layers for name in layer.methods)),
        main_indicators=next((layer.main_indicators for layer in down if layer.main_indicators), ()),
        stages=next((layer.stages for layer in down if layer.stages), ()),
        not_declared=next((layer.not_declared for layer in down if layer.not_declared), ""),
        readings=tuple(readings.values()),
        # An add-on can shorten it only.
        validity_years=min(filter(None, (years, *(one.validity_years for one in add_ons))), default=None),
        stack=tuple(layers),
    )
