"""Specs from and to YAML. A faulty file is salvaged as far as possible, so that all its faults show at once."""

from __future__ import annotations

import copy
import io
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from pydantic import ValidationError
from ruamel.yaml import YAML

from contractspec.errors import InputError, Problem
from contractspec.io.document import YamlDocument
from contractspec.io.validation import Place, explain, misspellings
from contractspec.spec.model import FORMAT, NAMED_SECTIONS, Spec, require_spec, with_source


@dataclass(frozen=True)
class SalvagedSpec:
    """What could be made of a file. `broken` holds names whose entries were faulty, and so are not in `spec`."""

    spec: Spec | None
    problems: tuple[Problem, ...] = ()
    broken: frozenset[str] = frozenset()


def is_map(data: dict[str, Any]) -> bool:
    return bool({"lines", "sections"} & data.keys()) and not {"waterfall", "positions", "accounts"} & data.keys()


def salvage(document: YamlDocument) -> SalvagedSpec:
    document.check_format("spec", FORMAT)
    if "structures" in document.data and "waterfall" not in document.data:
        advice = "Give it to 'simulate' or 'optimize'."
        raise InputError(document.source.problem((), "this is a study, not a spec", advice))
    if is_map(document.data):
        advice = "Give it to 'extract', or name it in a spec's 'reported.map'."
        raise InputError(document.source.problem((), "this is a map of reports, not a spec", advice))
    try:
        return SalvagedSpec(with_source(document.validate(Spec), document.source))
    except InputError as error:
        problems = error.problems
    data, broken = copy.deepcopy(document.data), set[str]()
    for _ in range(4):
        try:
            return SalvagedSpec(with_source(Spec.model_validate(data), document.source), problems, frozenset(broken))
        except ValidationError as error:
            meant = misspellings(error, Spec, data)
            for fault in list(explain(error, Spec, data)):
                _repair(data, fault.place, meant.get(fault.place), broken)
    return SalvagedSpec(None, problems)


def _repair(data: dict[str, Any], place: Place, meant: str | None, broken: set[str]) -> None:
    """Correct a misspelt field, or else set aside the entry that holds the fault."""
    parent: Any = data
    try:
        for part in place[:-1]:
            parent = parent[part]
        if meant is not None:
            parent.setdefault(meant, parent.pop(place[-1]))
        elif len(place) > 1 and place[0] in NAMED_SECTIONS:
            broken.add(str(place[1]))
            del data[str(place[0])][place[1]]
        elif len(place) > 1 and place[0] == "waterfall":
            broken.update(_step_names(data["waterfall"][place[1]]))
            data["waterfall"][place[1]] = {"steps": []}
        elif place:
            section = data.pop(str(place[0]))
            broken.update([str(place[0]), *map(str, section if isinstance(section, dict | list) else ())])
    except (KeyError, IndexError, TypeError):
        pass  # an earlier repair has already removed this place


def _step_names(written: object) -> Iterator[str]:
    """The names given to a faulty step, and to any steps inside it."""
    if isinstance(written, dict):
        if isinstance(name := written.get("name"), str):
            yield name
        yield from _step_names(list(written.values()))
    elif isinstance(written, list):
        for each in written:
            yield from _step_names(each)


def to_yaml(spec: Spec) -> str:
    """Write a spec as YAML text. Loading that text gives the same spec.

    If the spec came from a file, the comments and the layout of that file are not kept.
    """
    require_spec(spec)
    data: dict[str, Any] = {"format": FORMAT} | spec.model_dump(mode="json", by_alias=True, exclude_defaults=True)
    for name, position in data["positions"].items():
        if not position.keys() & {"fee", "balance", "limit", "residual"}:
            data["positions"][name] = {"balance": "0"} | position
    yaml, text = YAML(typ="safe", pure=True), io.StringIO()
    # Lines are never wrapped. The writer would also wrap a key of several words, which then cannot be read.
    yaml.default_flow_style, yaml.width, yaml.allow_unicode = None, sys.maxsize, True
    yaml.representer.sort_base_mapping_type_on_output = False
    yaml.dump(data, text)
    return text.getvalue()
