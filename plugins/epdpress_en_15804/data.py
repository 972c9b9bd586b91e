"""The standard's YAML files."""

from epdpress.api import Definition, Rulebook
from epdpress_epd import EPD

EN = Definition(__name__, Rulebook, kit=EPD)
say = EN.say
MODULES = tuple(stage.id for stage in EN.rules.stages if not stage.sum_of)
