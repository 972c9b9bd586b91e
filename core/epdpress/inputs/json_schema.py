"""JSON Schemas, so that editors complete and check the YAML."""

from collections.abc import Iterator, Sequence
from typing import Any

from pydantic import create_model
from pydantic.json_schema import GenerateJsonSchema

from epdpress.inputs.forms.layout import forms_of, routes_of, study_shape
from epdpress.inputs.include import FORMS, INCLUDE
from epdpress.inputs.tables.references import Reference
from epdpress.model.fields import Record
from epdpress.model.standard import Standard
from epdpress.model.study import Study


class _ForEditors(GenerateJsonSchema):
    def default_schema(self, schema: Any) -> Any:
        # Defaults are typed values, not what a user writes; and a key may be left empty.
        inner = self.generate_inner(schema["schema"])
        options = inner["anyOf"] if set(inner) == {"anyOf"} else [inner]
        return inner if {"type": "null"} in options else {"anyOf": [*options, {"type": "null"}]}

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False


def record_schema(record: type[Record]) -> dict[str, Any]:
    return {"$schema": _ForEditors.schema_dialect, **record.model_json_schema(schema_generator=_ForEditors)}


def study_schema(standards: Sequence[Standard]) -> dict[str, Any]:
    own: dict[str, Any] = {key: (schema, None) for one in standards for key, schema in one.schemas.items()}
    elsewhere = {pair for standard in standards if not standard.add_on for pair in _in_forms(standard)}

    class ForStudies(_ForEditors):
        def model_schema(self, schema: Any) -> Any:
            found = super().model_schema(schema)
            if "required" in found:
                found["required"] = [
                    key for key in found["required"] if (schema["cls"], key) not in elsewhere
                ]
            return found

    study = create_model("Study", __base__=Study, **own)
    schema = {"$schema": ForStudies.schema_dialect, **study.model_json_schema(schema_generator=ForStudies)}
    for record in (schema, *schema["$defs"].values()):
        record["properties"] = {key: _or_a_table(value) for key, value in record["properties"].items()}
    table = Reference.model_json_schema(schema_generator=_ForEditors)
    schema["$defs"]["FromTable"] = table | {"additionalProperties": True}
    schema["properties"]["standard"] = {
        "enum": [standard.id for standard in standards if not standard.add_on]
    }
    schema["properties"][FORMS] = {
        "type": ["string", "object", "null"],
        "description": "The workbook that `epdpress forms` wrote, filled in.",
    }
    schema["properties"][INCLUDE] = {
        "type": ["string", "array", "null"],
        "items": {"type": "string"},
        "description": "YAML files, such as a plant's, that count as if they were typed here.",
    }
    # A study may be split over files, so no one file needs any key.
    del schema["required"]
    return schema


def _in_forms(standard: Standard) -> Iterator[tuple[type[Record], str | int]]:
    """The standard's own keys that its workbook may give, which the YAML then lacks."""
    shape = study_shape(standard)
    for route in routes_of(forms_of(standard).sheets, shape):
        for depth in range(1, len(route) if "*" not in route else 0):
            record = shape.follow(route[:depth]).record
            if record and not record.__module__.startswith("epdpress."):
                yield record, route[depth]


def _or_a_table(schema: dict[str, Any]) -> dict[str, Any]:
    options, tabular = [], False
    for option in schema.get("anyOf", [schema]):
        rows = "$ref" in str(option.get("items"))
        tabular |= rows or "$ref" in option or isinstance(option.get("additionalProperties"), dict)
        if rows:
            option = option | {"items": _or_a_table(option["items"])}
        options.append(_or_a_table(option) if "anyOf" in option else option)
    if not tabular and options == schema.get("anyOf", [schema]):
        return schema
    about = {key: value for key, value in schema.items() if key == "description"}
    return about | {"anyOf": [*options, *([{"$ref": "#/$defs/FromTable"}] if tabular else [])]}
