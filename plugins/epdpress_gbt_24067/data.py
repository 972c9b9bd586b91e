"""The standard's YAML files, and the id and unit of its result."""

from epdpress.api import Definition, Rulebook
from epdpress_lca_report import LCA_REPORT

GBT = Definition(__name__, Rulebook, kit=LCA_REPORT)
METHOD = "gbt-24067"
TOTAL = f"{METHOD}/gwp-total"
UNIT = "kg CO2e"
