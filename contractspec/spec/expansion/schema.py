"""The JSON Schema of a spec's file, which may hold forms that the expanded spec does not."""

from __future__ import annotations

from typing import Any

from contractspec.io.schema import json_schema
from contractspec.spec.model import Spec

_SECTIONS = {
    "extends": {"type": "string", "description": "The file of a spec or a programme. State only what differs from it."},
    "programme": {"type": "boolean", "description": "True if this file is not a deal, and is only there to extend."},
    "tables": {
        "type": "object",
        "additionalProperties": {"type": ["object", "array"]},
        "description": "Tables of classes, series or loan groups, whose rows a 'for' repeats over.",
    },
}
_LOOP = r"^for \S+ in "
_CHANGE = r"^(add$|(change|replace|remove|before|after) )"
_BLANK = {"type": "string", "pattern": "<.+>"}
_OPEN = "Unexpanded"


def spec_schema() -> dict[str, Any]:
    """A file with `tables`, `extends` or `programme` may leave fields out. Any other is held to the strict schema."""
    strict = json_schema(Spec)
    definitions, dialect = strict.pop("$defs"), strict.pop("$schema")
    relaxed = _relaxed(strict)
    relaxed["properties"] |= _SECTIONS
    return {
        "$schema": dialect,
        **relaxed,
        "required": ["format"],
        "if": {"anyOf": [{"required": [name]} for name in _SECTIONS]},
        "else": strict,
        "$defs": definitions | {_OPEN + name: _relaxed(each) for name, each in definitions.items()},
    }


def _relaxed(schema: Any) -> Any:
    if not isinstance(schema, dict):
        return schema
    result = {key: each for key, each in schema.items() if key not in ("required", "minProperties", "minItems")}
    if "$ref" in result:
        result["$ref"] = result["$ref"].replace("$defs/", f"$defs/{_OPEN}")
    for key in result.keys() & {"anyOf", "prefixItems"}:
        result[key] = [_relaxed(each) for each in result[key]]
    if "properties" in result:
        result["properties"] = {name: _or_blank(each) for name, each in result["properties"].items()}
    if result.get("type") == "object":
        result["patternProperties"] = {_LOOP: {"type": "object"}, _CHANGE: {}}
        if isinstance(entry := result.get("additionalProperties"), dict):
            result["additionalProperties"] = _or_blank(entry)
            result["patternProperties"][_LOOP]["additionalProperties"] = _or_blank(entry)
    if result.get("type") == "array" and "items" in result:
        result["items"] = {"anyOf": [_relaxed(result["items"]), _BLANK, _keyed(_LOOP)]}
        return {"anyOf": [result, _keyed(_CHANGE)]}
    return result


def _or_blank(schema: dict[str, Any]) -> dict[str, Any]:
    help_text = {key: each for key, each in schema.items() if key == "description"}
    return {
        "anyOf": [_relaxed({key: each for key, each in schema.items() if key != "description"}), _BLANK]
    } | help_text


def _keyed(pattern: str) -> dict[str, Any]:
    return {"type": "object", "minProperties": 1, "propertyNames": {"pattern": pattern}}
