"""The names that `epdpress.api` passes on. It imports each when that is asked for."""

from epdpress.engine.stored_library import Draws, Scores, StoredLibrary
from epdpress.exchange import neutral
from epdpress.host.charts import charts
from epdpress.host.definitions import hooks
from epdpress.host.edits import edits
from epdpress.host.hooks import hookimpl
from epdpress.host.pipeline import solve_model as solve
from epdpress.inputs.changes import vary
from epdpress.inputs.validate import read_record
from epdpress.library.fuels import Fuel, fuel
from epdpress.library.methods import method
from epdpress.model.analysis import Edit
from epdpress.model.changes import Changes
from epdpress.model.fields import (
    ONE_OR_MORE,
    Amount,
    Day,
    Evidence,
    File,
    Flag,
    Paragraphs,
    Percent,
    Record,
    Share,
    Word,
    Words,
    Year,
    choice,
    measure,
)
from epdpress.model.gaps import Gap
from epdpress.model.general_information import Period
from epdpress.model.impact import Indicator, Method
from epdpress.model.problems import InputError, Problem, Problems, refusal
from epdpress.model.process import (
    Avoided,
    Emission,
    Input,
    Process,
    Product,
    Resource,
    Row,
    Sourced,
    Tally,
    Transport,
    Waste,
)
from epdpress.model.quantity import Quantity
from epdpress.model.results import Impact, Result, Results, RowResult, add_up
from epdpress.model.sampled import each_draw
from epdpress.model.standard import Inputs, Reading, Standard
from epdpress.model.study import FunctionalUnit, Stage
from epdpress.model.text import Text
from epdpress.report import blocks, cells, labels, sections
from epdpress.report.declaration import Epd
from epdpress.report.definition import Definition
from epdpress.report.download import Download, Imprint
from epdpress.report.drawing import matplotlib_figure
from epdpress.report.drawing.plots import plot
from epdpress.report.edition import Edition
from epdpress.rules import classifiers
from epdpress.rules.assessment import Assessment, Model
from epdpress.rules.checks import Check, Requirement
from epdpress.rules.cut_off import cut_off_share
from epdpress.rules.figures import Figure, Given
from epdpress.rules.licensing import licensed_parts
from epdpress.rules.limits import Limit
from epdpress.rules.range_assessment import RangeAssessment
from epdpress.rules.routes import Route
from epdpress.rules.rulebook import Messages, Rulebook
from epdpress.rules.scope import Scope
from epdpress.rules.updates import Change, Comparison, Move, Update

__all__ = [
    "ONE_OR_MORE",
    "Amount",
    "Assessment",
    "Avoided",
    "Change",
    "Changes",
    "Check",
    "Comparison",
    "Day",
    "Definition",
    "Download",
    "Draws",
    "Edit",
    "Edition",
    "Emission",
    "Epd",
    "Evidence",
    "Figure",
    "File",
    "Flag",
    "Fuel",
    "FunctionalUnit",
    "Gap",
    "Given",
    "Impact",
    "Imprint",
    "Indicator",
    "Input",
    "InputError",
    "Inputs",
    "Limit",
    "Messages",
    "Method",
    "Model",
    "Move",
    "Paragraphs",
    "Percent",
    "Period",
    "Problem",
    "Problems",
    "Process",
    "Product",
    "Quantity",
    "RangeAssessment",
    "Reading",
    "Record",
    "Requirement",
    "Resource",
    "Result",
    "Results",
    "Route",
    "Row",
    "RowResult",
    "Rulebook",
    "Scope",
    "Scores",
    "Share",
    "Sourced",
    "Stage",
    "Standard",
    "StoredLibrary",
    "Tally",
    "Text",
    "Transport",
    "Update",
    "Waste",
    "Word",
    "Words",
    "Year",
    "add_up",
    "blocks",
    "cells",
    "charts",
    "choice",
    "classifiers",
    "cut_off_share",
    "each_draw",
    "edits",
    "fuel",
    "hookimpl",
    "hooks",
    "labels",
    "licensed_parts",
    "matplotlib_figure",
    "measure",
    "method",
    "neutral",
    "plot",
    "read_record",
    "refusal",
    "sections",
    "solve",
    "vary",
]
