"""For a plugin's tests: the checks that the bundled plugins pass, and cases written in YAML.

Each check takes a standard's id and any example studies, and raises AssertionError with every fault
that it finds. Only the names here are public. No test framework is needed.
"""

from epdpress.testing.building import editors_accept_the_studies, starter_builds
from epdpress.testing.cases import Case, read_cases
from epdpress.testing.forms import FROM_API_2 as _FORMS_FROM_API_2
from epdpress.testing.forms import forms_lead_to_a_report
from epdpress.testing.languages import both_languages_are_complete
from epdpress.testing.licensed import licensed_factors_stay_hidden
from epdpress.testing.markup import text_stays_text
from epdpress.testing.missing_data import missing_data_never_passes
from epdpress.testing.plain_words import FROM_API_2 as _FROM_API_2
from epdpress.testing.plain_words import documents_read_in_words
from epdpress.testing.secrecy import results_only_hides_amounts
from epdpress.testing.traceability import clauses_and_trails_are_given

CHECKS = (
    starter_builds,
    editors_accept_the_studies,
    both_languages_are_complete,
    clauses_and_trails_are_given,
    missing_data_never_passes,
    text_stays_text,
    results_only_hides_amounts,
    licensed_factors_stay_hidden,
    _FROM_API_2,
    _FORMS_FROM_API_2,
)
"""Every check that a plugin should pass."""

__all__ = [
    "CHECKS",
    "Case",
    "both_languages_are_complete",
    "clauses_and_trails_are_given",
    "documents_read_in_words",
    "editors_accept_the_studies",
    "forms_lead_to_a_report",
    "licensed_factors_stay_hidden",
    "missing_data_never_passes",
    "read_cases",
    "results_only_hides_amounts",
    "starter_builds",
    "text_stays_text",
]
