"""The fields of specs and studies, from the JSON Schema of their models, so under the names that YAML uses."""

import json
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from pydantic import BaseModel

from contractspec import Spec, Study
from contractspec.reconcile.report_map import ReportMap
from contractspec.spec.fields import Described
from contractspec.spec.steps import VERBS, Action
from references.markdown import described, names, paragraphs, table

Schema = Mapping[str, Any]

# The field types differ in their schemas only by which scalars they take, and in what order.
_SCALARS = {
    ("string", "number", "boolean"): "formula",
    ("number", "string"): "number",
    ("string", "number"): "text",
    ("integer", "string"): "whole number",
    ("array", "object"): "list or mapping",
    "string": "text",
    "number": "number",
    "integer": "whole number",
    "boolean": "`true` or `false`",
}
_SHORTHAND = [{"type": "string"}, {"type": "number"}, {"type": "boolean"}]


def spec_reference() -> str:
    shared = {"most entries": Described, "most steps": Action}
    unions = {"Pay": "[step](#spec-section-waterfall)", "InOrder": "[payee](#spec-section-groups)"}
    titles = {model: f"`{verb}`" for verb, model in VERBS.items()}
    return Reference("spec", Spec.model_json_schema(), shared, unions, titles).page()


def map_reference() -> str:
    return Reference("map", ReportMap.model_json_schema()).page()


def study_reference() -> str:
    return Reference("study", Study.model_json_schema()).page()


@dataclass(frozen=True)
class Reference:
    file: str
    schema: Schema
    shared: Mapping[str, type[BaseModel]] = field(default_factory=dict)
    """Base models whose fields are listed once, and not under every model that has them."""
    unions: Mapping[str, str] = field(default_factory=dict)
    """One word for a long union, by its first model."""
    titles: Mapping[str, str] = field(default_factory=dict)

    def page(self) -> str:
        parts = ["## Top level", self._table(self.schema["properties"], self.file), *self._shared_fields()]
        seen: set[str] = set()
        for section, schema in self.schema["properties"].items():
            if models := list(self._models(schema, seen)):
                parts.append(f"({self.file}-section-{section})=\n## `{section}`")
                parts += [self._model(name, headed=len(models) > 1) for name in models]
        return paragraphs(parts)

    def _shared_fields(self) -> Iterator[str]:
        listed: dict[str, Schema] = {}
        for title, model in self.shared.items():
            own = {name: each for name, each in model.model_json_schema()["properties"].items() if name not in listed}
            listed |= own
            yield f"## Fields of {title}\n\n{self._table(own, title)}"

    def _models(self, schema: Any, seen: set[str]) -> Iterator[str]:
        """The models that a schema reaches and that have not been listed, each before those inside it."""
        if isinstance(schema, list):
            for each in schema:
                yield from self._models(each, seen)
        elif isinstance(schema, dict) and "$ref" not in schema:
            yield from self._models(list(schema.values()), seen)
        elif isinstance(schema, dict) and (name := _model_name(schema)) not in seen:
            seen.add(name)
            yield name
            yield from self._models(self.schema["$defs"][name], seen)

    def _model(self, name: str, *, headed: bool) -> str:
        schema = self.schema["$defs"][name]
        common = {(key, each.description) for model in self.shared.values() for key, each in model.model_fields.items()}
        own = {key: each for key, each in schema["properties"].items() if (key, each.get("description")) not in common}
        others = [key for key in schema["properties"] if key not in own]
        title = self._title(name)
        heading = f"### {title[0].upper()}{title[1:]}\n\n" if headed else ""
        return paragraphs(
            [
                f"({self.file}-{name.lower()})=\n{heading}{described(schema.get('description'), name)}",
                self._table(own, name, schema.get("required", [])),
                f"It also takes {names(others)}." if others else "",
            ]
        )

    def _title(self, name: str) -> str:
        kind = self.schema["$defs"][name]["properties"].get("model", {}).get("const")
        return f"`{kind}`" if kind else self.titles.get(name) or re.sub(r"(?<=.)([A-Z])", r" \1", name).lower()

    def _table(self, fields: Mapping[str, Schema], owner: str, required: list[str] | None = None) -> str:
        required = ["format", *self.schema["required"]] if owner == self.file else required or []
        rows = [
            [
                f"`{name}`",
                self._takes(each),
                described(each.get("description"), f"{owner}.{name}")
                + (" **Required.**" if name in required or "const" in each else _default(each.get("default"))),
            ]
            for name, each in fields.items()
        ]
        return table(["Field", "Takes", "Meaning"], rows)

    def _takes(self, schema: Schema) -> str:
        match schema:
            case {"$ref": _}:
                name = _model_name(schema)
                return f"[{self._title(name)}](#{self.file}-{name.lower()})"
            case {"anyOf": options} | {"oneOf": options}:
                return self._either([each for each in options if each != {"type": "null"}])
            case {"const": value}:
                return f"`{value}`"
            case {"enum": values}:
                return names(values)
            case {"prefixItems": items}:
                return f"\\[{', '.join(map(self._takes, items))}\\]"
            case {"items": item}:
                return f"list of {self._takes(item).replace(', or a list', ' or lists')}"
            case {"additionalProperties": dict(value)}:
                return f"{self._keys(schema)}: {self._takes(value)}"
            case {"format": "date" | "path" as kind}:
                return "file" if kind == "path" else "date"
        kind = schema["type"]
        return _SCALARS[tuple(kind) if isinstance(kind, list) else kind]

    def _keys(self, schema: Schema) -> str:
        keys = schema.get("propertyNames", {})
        return "*date*" if keys.get("format") == "date" else "*key*"

    def _either(self, options: list[Schema]) -> str:
        if options[1:] == _SHORTHAND:
            return f"{self._takes(options[0])}, or just its `{self._main_field(options[0])}`"
        first = next((_model_name(each) for each in options if "$ref" in each), "")
        if len(options) > 1 and first in self.unions:
            return self.unions[first]
        words = list(dict.fromkeys(map(self._takes, options)))
        one = min(words, key=len)
        return f"{one}, or a list" if set(words) == {one, f"list of {one}"} else " or ".join(words)

    def _main_field(self, schema: Schema) -> str:
        model = self.schema["$defs"][_model_name(schema)]
        return next(iter(model.get("required") or model["properties"]))


def _model_name(schema: Schema) -> str:
    return schema["$ref"].rpartition("/")[2]


def _default(value: object) -> str:
    if value is None or value in ([], {}):
        return ""
    return f" Default: `{value if isinstance(value, str) else json.dumps(value)}`."
