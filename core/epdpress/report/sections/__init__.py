"""The sections that all standards share. Each gives blocks without a heading, for an outline to place."""

from epdpress.report.sections.allocation import allocation
from epdpress.report.sections.averaging import averaging
from epdpress.report.sections.conformity import conformity, evidence, readings, verdict
from epdpress.report.sections.contributions import contributions, findings, sensitivity, stage_chart
from epdpress.report.sections.data import data_quality, data_sources, databases, flows, process_tables
from epdpress.report.sections.flowcharts import flowchart, plant_flow, process_steps
from epdpress.report.sections.general_information import (
    cover,
    owner,
    period,
    pictures,
    points,
    product,
    prose,
    validity,
    verification,
)
from epdpress.report.sections.impacts import gaps, legend, methods, normalization
from epdpress.report.sections.improvement_potentials import improvements, tornado
from epdpress.report.sections.results_table import results
from epdpress.report.sections.sankey import supply_chain
from epdpress.report.sections.scenario_analysis import scenarios
from epdpress.report.sections.scope import (
    boundary,
    cut_offs,
    functional_unit,
    process_flow,
    stages,
)
from epdpress.report.sections.tags import tags
from epdpress.report.sections.uncertainty_ranges import uncertainty
from epdpress.report.sections.validation import validation
from epdpress.report.trails import derivation

__all__ = [
    "allocation",
    "averaging",
    "boundary",
    "conformity",
    "contributions",
    "cover",
    "cut_offs",
    "data_quality",
    "data_sources",
    "databases",
    "derivation",
    "evidence",
    "findings",
    "flowchart",
    "flows",
    "functional_unit",
    "gaps",
    "improvements",
    "legend",
    "methods",
    "normalization",
    "owner",
    "period",
    "pictures",
    "plant_flow",
    "points",
    "process_flow",
    "process_steps",
    "process_tables",
    "product",
    "prose",
    "readings",
    "results",
    "scenarios",
    "sensitivity",
    "stage_chart",
    "stages",
    "supply_chain",
    "tags",
    "tornado",
    "uncertainty",
    "validation",
    "validity",
    "verdict",
    "verification",
]
