"""YAML and JSON documents, read with line numbers and validated by a pydantic model.

Every scalar is kept as its text (or None), so `4.10` can be a clause number and `0.1` never passes through a float.
"""

from __future__ import annotations

import json
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError
from ruamel.yaml.error import MarkedYAMLError, YAMLError

from contractspec import limits
from contractspec.errors import InputError, Problem
from contractspec.io.sources import note_source
from contractspec.io.text import decode, read_bytes
from contractspec.io.validation import Place, explain, fields_of_nothing, place_text
from contractspec.io.yaml_events import CutValue, EventReader, parser_events

M = TypeVar("M", bound=BaseModel)


@dataclass(frozen=True, eq=False)
class Source:
    """Where a model came from, for pointing at its lines."""

    file: str | None = None
    lines: Mapping[Place, int] = field(default_factory=dict, repr=False)
    percentages: frozenset[Place] = field(default=frozenset(), repr=False)
    """Where a value is written with % or bp. A model keeps a figure's value and not its spelling."""
    rows: Mapping[Place, str] = field(default_factory=dict, repr=False)
    """For each place that a `for` has made, the rows that it was made for."""
    included: tuple[str, ...] = ()
    """The files that this one extends, with the nearest first."""

    def line(self, place: Place) -> int | None:
        """The line of a place, or of the nearest thing that holds it."""
        return next((self.lines[place[:n]] for n in range(len(place), -1, -1) if place[:n] in self.lines), None)

    def problem(self, place: Place, cause: str, hint: str | None = None) -> Problem:
        return Problem(cause, self.file, self.line(place), self.with_row(place_text(place), place) or None, hint)

    def with_row(self, title: str, place: Place) -> str:
        """A title for a place, followed by its row if a `for` has made it."""
        row = next((self.rows[place[:n]] for n in range(len(place), 0, -1) if place[:n] in self.rows), None)
        return f"{title} ({row})" if row else title


@dataclass(frozen=True)
class YamlDocument:
    """A parsed file. `problems` holds faults, such as repeated keys, that did not stop the parse."""

    data: Any
    source: Source
    problems: tuple[Problem, ...] = ()
    empty: frozenset[Place] = frozenset()
    """Where nothing at all is written, not even `null`."""
    cut_values: Mapping[Place, CutValue] = field(default_factory=dict)

    def check_format(self, kind: str, newest: int) -> None:
        """Refuse a file that is not a mapping or is in a newer format, before anything else is said of it."""
        if not isinstance(self.data, dict):
            cause = "the file is empty" if self.data is None else f"this is not a {kind}"
            raise InputError(self.source.problem((), cause, f"A {kind} is a mapping that begins 'format: {newest}'."))
        version = str(self.data.get("format"))
        if re.fullmatch(r"[0-9]{1,9}", version) and int(version) > newest:
            cause = f"this {kind} is in format {version}, and this contractspec reads formats up to {newest}"
            raise InputError(self.source.problem(("format",), cause, "Upgrade contractspec to open it."))

    def validate(self, model: type[M], context: dict[str, Any] | None = None) -> M:
        """The model, or an InputError that lists every fault with its line."""
        problems = list(self.problems)
        if isinstance(self.data, dict) and "format" in model.model_fields and "format" not in self.data:
            problems.append(
                self.source.problem((), "the format version is missing", "Begin the file with 'format: 1'.")
            )
        try:
            result = model.model_validate(self.data, context=context, by_alias=True, by_name=False)
        except ValidationError as error:
            problems += [self._problem(*fault) for fault in explain(error, model, self.data)]
        else:
            problems += [
                self.source.problem(place, f"'{place[-1]}' has no value", "Give it one, or remove the key.")
                for place in fields_of_nothing(result, self.data)
                if place in self.empty
            ]
        if problems:
            raise InputError(*sorted(dict.fromkeys(problems), key=lambda problem: problem.line or 0))
        return result

    def _problem(self, place: Place, cause: str, hint: str | None) -> Problem:
        if cut := self.cut_values.get(place):
            return self.source.problem(cut.place, *cut.advice())
        return self.source.problem(place, cause, hint)


def read_document(path: Path) -> YamlDocument:
    """Read a YAML or JSON file. One that is not Unicode is taken as Windows-1252, as Notepad's 'ANSI' saves it."""
    text = decode(read_bytes(path, limits.DOCUMENT_BYTES), str(path), fallback="cp1252")
    document = parse_document(text, str(path))
    note_source(path, document.data)
    return document


def parse_document(text: str, file: str | None = None) -> YamlDocument:
    text = text.rstrip("\x1a")
    if is_json := _is_json(text):
        text = _json_as_yaml(text)
    elif "\xa0" in text:  # pasted from a web page or a word processor, and invisible in an editor
        text = re.sub(r"(?m)^[- \xa0]*(?:\w+:\xa0+)?", lambda lead: lead[0].replace("\xa0", " "), text)
    reader = EventReader(parser_events(text, file), file, is_json=is_json)
    try:
        data = reader.document()
    except MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        cause = f"this is not valid YAML or JSON: {error.problem or error.context}"
        hint = "Indent with spaces, not tabs." if "\\t" in cause else _QUOTING
        raise InputError(Problem(cause, file, mark.line + 1 if mark else None, hint=hint)) from None
    except (YAMLError, ValueError, OverflowError, AssertionError) as error:  # the scanner raises all four on bad text
        position = getattr(error, "position", None)
        line = None if position is None else text.count("\n", 0, position) + 1
        cause = f"this is not valid YAML or JSON: {str(error).partition(chr(10))[0]}"
        raise InputError(Problem(cause, file, line)) from None
    source = Source(file, reader.lines, frozenset(reader.percentages))
    return YamlDocument(data, source, tuple(reader.problems), frozenset(reader.empty), reader.cut_values)


_QUOTING = "Check the indentation, and put quotes round text that holds ': ' or ' #', or a comma inside { } or [ ]."


def _is_json(text: str) -> bool:
    try:
        return isinstance(json.loads(text, parse_int=str, parse_float=str), dict)
    except (ValueError, RecursionError):
        return False


def _json_as_yaml(text: str) -> str:
    """YAML refuses or alters some valid JSON: tabs, astral characters escaped in pairs, and raw control characters."""

    def escaped(match: re.Match[str]) -> str:
        character = json.loads(f'"{match[0]}"')
        return f"\\U{ord(character):08x}"

    odd = r"\\\\|\\u[dD][89abAB]..\\u[dD][c-fC-F]..|[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]"
    return re.sub(odd, escaped, text).replace("\t", " ")
