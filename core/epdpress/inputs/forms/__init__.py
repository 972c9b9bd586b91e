"""Data collection forms: their layout, and reading a workbook that was filled in."""

from epdpress.inputs.forms.layout import forms_of, read_forms, study_shape
from epdpress.inputs.forms.reading import with_forms

__all__ = ["forms_of", "read_forms", "study_shape", "with_forms"]
