"""YAML and JSON documents, read with line numbers and validated by a pydantic model.

Every scalar is kept as its text (or None), so `4.10` can be a clause number and `0.1` never passes through a float.
"""

from __future__ import annotations

import json
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from itertools import pairwise
from pathlib import Path
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError
from ruamel.yaml import YAML, events
from ruamel.yaml.error import MarkedYAMLError, YAMLError

from contractspec import limits
from contractspec.errors import InputError, Problem, shorten
from contractspec.io.numbers import has_unit
from contractspec.io.sources import note_source
from contractspec.io.text import decode, read_bytes
from contractspec.io.validation import Place, explain, fields_of_nothing, place_text

M = TypeVar("M", bound=BaseModel)


@dataclass(frozen=True, eq=False)
class Source:
    """Where a model came from, for pointing at its lines."""

    file: str | None = None
    lines: Mapping[Place, int] = field(default_factory=dict, repr=False)
    percentages: frozenset[Place] = field(default=frozenset(), repr=False)
    """Where a value is written with % or bp. A model keeps a figure's value and not its spelling."""

    def line(self, place: Place) -> int | None:
        """The line of a place, or of the nearest thing that holds it."""
        return next((self.lines[place[:n]] for n in range(len(place), -1, -1) if place[:n] in self.lines), None)

    def problem(self, place: Place, cause: str, hint: str | None = None) -> Problem:
        return Problem(cause, self.file, self.line(place), place_text(place) or None, hint)


@dataclass(frozen=True)
class Document:
    """A parsed file. `problems` holds faults, such as repeated keys, that did not stop the parse."""

    data: Any
    source: Source
    problems: tuple[Problem, ...] = ()
    empty: frozenset[Place] = frozenset()
    """Where nothing at all is written, not even `null`."""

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
            problems += [self.source.problem(*fault) for fault in explain(error, model, self.data)]
        else:
            problems += [
                self.source.problem(place, f"'{place[-1]}' has no value", "Give it one, or remove the key.")
                for place in fields_of_nothing(result, self.data)
                if place in self.empty
            ]
        if problems:
            raise InputError(*sorted(dict.fromkeys(problems), key=lambda problem: problem.line or 0))
        return result


def read_document(path: Path) -> Document:
    """Read a YAML or JSON file. One that is not Unicode is taken as Windows-1252, as Notepad's 'ANSI' saves it."""
    note_source(path)
    return parse_document(decode(read_bytes(path, limits.DOCUMENT_BYTES), str(path), fallback="cp1252"), str(path))


def parse_document(text: str, file: str | None = None) -> Document:
    text = text.rstrip("\x1a")
    if is_json := _is_json(text):
        text = _json_as_yaml(text)
    elif "\xa0" in text:  # pasted from a web page or a word processor, and invisible in an editor
        text = re.sub(r"(?m)^[- \xa0]*(?:\w+:\xa0+)?", lambda lead: lead[0].replace("\xa0", " "), text)
    reader = _Reader(iter(YAML(typ="safe", pure=True).parse(text)), file, is_json=is_json)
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
    return Document(data, source, tuple(reader.problems), frozenset(reader.empty))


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


def _split_number(items: list[Any]) -> tuple[Any, Any] | None:
    """Two items of a list that may be one number with a comma: `[1,250]`, or `[1,5, 2,5]` with its uneven spacing."""
    pairs = [pair for pair in pairwise(items) if all(isinstance(e, events.ScalarEvent) and not e.style for e in pair)]
    tight = [(a, b) for a, b in pairs if b.start_mark.index == a.end_mark.index + 1]
    spaced = any(b.start_mark.index > a.end_mark.index + 1 and b.start_mark.line == a.end_mark.line for a, b in pairs)
    number = r"[-+]?[1-9][0-9]{0,2},[0-9]{3}(?:\.[0-9]+)?" + r"|[-+]?[0-9.]+,[0-9]+" * spaced
    return next(((a, b) for a, b in tight if re.fullmatch(rf"(?:{number}) ?(?:%|bps?)?", f"{a.value},{b.value}")), None)


class _Reader:
    """Builds plain data from parser events. An alias replays its anchor's events, so the limits count its expansion."""

    def __init__(self, stream: Iterator[Any], file: str | None, *, is_json: bool) -> None:
        self.file = file
        self.empty: set[Place] = set()
        self.percentages: set[Place] = set()
        self._is_json = is_json
        self.lines: dict[Place, int] = {}
        self.problems: list[Problem] = []
        self._stream = stream
        self._replay: list[Any] = []
        self._seen: list[Any] = []
        self._anchors: dict[str, tuple[int, int]] = {}
        self._characters = 0

    def document(self) -> Any:
        found = None
        for event in self._stream:
            if isinstance(event, events.DocumentStartEvent) and (data := self._value(self._next(), ())) is not None:
                if found is not None:
                    raise self._refusal(event, "the file holds more than one document")
                found = data
        return found

    def _refusal(self, event: Any, cause: str) -> InputError:
        return InputError(Problem(cause, self.file, event.start_mark.line + 1))

    def _next(self) -> Any:
        event = self._replay.pop() if self._replay else next(self._stream)
        if isinstance(event, events.AliasEvent):
            if event.anchor not in self._anchors:
                raise self._refusal(event, f"the alias *{event.anchor} has no finished anchor before it")
            self._replay += reversed(self._seen[slice(*self._anchors[event.anchor])])
            event = self._replay.pop()
        self._seen.append(event)
        self._characters += len(getattr(event, "value", ""))
        if len(self._seen) > limits.DOCUMENT_VALUES or self._characters > limits.DOCUMENT_BYTES:
            limit = f"{limits.DOCUMENT_VALUES:,} values and {limits.DOCUMENT_BYTES:,} characters"
            raise self._refusal(event, f"the file is too large once aliases are expanded (the limit is {limit})")
        return event

    def _value(self, event: Any, place: Place) -> Any:
        if len(place) > limits.NESTING:
            raise self._refusal(event, f"this is nested too deeply (the limit is {limits.NESTING} levels)")
        if event.tag not in (None, "!", "tag:yaml.org,2002:str"):
            raise self._refusal(event, f"YAML tags such as '{event.tag}' are not supported")
        start = len(self._seen) - 1
        anchor, event.anchor = event.anchor, None  # or a replay would undo a later anchor of the same name
        self.lines.setdefault(place, event.start_mark.line + 1)
        value: Any
        if isinstance(event, events.ScalarEvent):
            value = None if not event.style and event.value in ("", "~", "null") else event.value
            if not event.style and not event.value:
                self.empty.add(place)
            if value and has_unit(value):
                self.percentages.add(place)
            if value and re.search("[\ud800-\udfff\x00]", value):
                raise self._refusal(event, "an escape here does not stand for a character")
        elif isinstance(event, events.SequenceStartEvent):
            value = self._sequence(place)
        else:
            value = self._mapping(place)
        if anchor:
            self._anchors[anchor] = (start, len(self._seen))
        return value

    def _sequence(self, place: Place) -> list[Any]:
        items: list[Any] = []
        values: list[Any] = []
        while not isinstance(item := self._next(), events.SequenceEndEvent):
            items.append(item)
            values.append(self._value(item, (*place, len(values))))
        is_pair = len(items) == 2 and place[-1:] in (("range",), ("between",))
        if not (self._is_json or is_pair) and (split := _split_number(items)):
            cause = f"'{shorten(split[0].value)},{shorten(split[1].value)}' could be one number or two"
            hint = "Write numbers as 1_250.50, with no commas, and put a space after each comma between them."
            self.problems.append(Problem(cause, self.file, split[0].start_mark.line + 1, hint=hint))
        return values

    def _mapping(self, place: Place) -> dict[str, Any]:
        own: dict[str, Any] = {}
        while not isinstance(key := self._next(), events.MappingEndEvent):
            if not isinstance(key, events.ScalarEvent):
                raise self._refusal(key, "a key must be plain text")
            name, line = self._value(key, place) or key.value, key.start_mark.line + 1
            if name in own:
                cause = f"'{name}' is given twice (first on line {self.lines[(*place, name)]})"
                self.problems.append(Problem(cause, self.file, line, hint="Remove one, or give it another name."))
            self.lines.setdefault((*place, name), line)
            own.setdefault(name, self._value(self._next(), (*place, name)))
        merged = own.pop("<<", [])
        for base in merged if isinstance(merged, list) else [merged]:
            if not isinstance(base, dict):
                raise self._refusal(key, "'<<' merges mappings only")
            own |= {name: value for name, value in base.items() if name not in own}
        return own
