"""The JSON Schema of a file that users write, as an editor must see it."""

from __future__ import annotations

from typing import Any

from pydantic import BaseModel
from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue
from pydantic_core import core_schema


class _ForEditors(GenerateJsonSchema):
    """We read every scalar as text, but an editor has already made `4.10` a number and `true` a boolean."""

    def str_schema(self, schema: core_schema.StringSchema) -> JsonSchemaValue:
        return {**super().str_schema(schema), "type": ["string", "number"]}

    def tagged_union_schema(self, schema: core_schema.TaggedUnionSchema) -> JsonSchemaValue:
        """A mapping that fits two members is still valid, since a key decides between them."""
        union = super().tagged_union_schema(schema)
        return {"anyOf": union["oneOf"]} if "oneOf" in union else union

    def field_title_should_be_set(self, schema: object) -> bool:
        return False


def json_schema(model: type[BaseModel]) -> dict[str, Any]:
    schema = model.model_json_schema(schema_generator=_ForEditors)
    version = schema["properties"]["format"]
    number = version.pop("const")
    version |= {"type": ["integer", "string"], "enum": [number, str(number)]}
    required = list(dict.fromkeys(["format", *schema.get("required", ())]))
    return {"$schema": _ForEditors.schema_dialect, **schema, "required": required}
