"""Plain data from a YAML parser's events, with the line of every value and the slips that commas cause."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice, pairwise
from typing import Any

from ruamel.yaml import YAML, events

from contractspec import limits
from contractspec.errors import InputError, Problem, shorten
from contractspec.io.numbers import has_unit, respelling_advice
from contractspec.io.validation import Place, place_text

_TEXT_BLOCK = re.compile(r"(?m)^( *)(?! )[^\n]*[|>][-+0-9]{0,2} *\n(?:\1 [^\n]*\n|\n)+")
_PIECE = re.compile(
    r"""
    "(?:[^"\\\n]|\\.)*+" | '[^'\n]*+'                  # quoted text
    | [\[\]{}]                                         # each end of a list or a mapping counts
    | (?<!\S)-(?=\ \w++:\s) | (?<=-)\ (?=\w++:\s)      # as do both ends of a mapping in a list
    | [-:](?=\ *+\n)                                   # an empty value, or the start of a block
    | (?:[^\s,:\[\]{}"'-]|-\S)[^\n,:\[\]{}]*+          # plain text
    """,
    re.VERBOSE,
)


def parser_events(text: str, file: str | None) -> Iterator[Any]:
    """The parser's events. It takes many seconds to reach the limit on values, so the text is measured early."""
    stream = iter(YAML(typ="safe", pure=True).parse(text))
    yield from islice(stream, limits.DOCUMENT_VALUES // 100)
    _check_size(text, file)
    yield from stream


def _check_size(text: str, file: str | None) -> None:
    bare = _TEXT_BLOCK.sub("", re.sub(r"(?m)(?:^| )#.*", "", text))
    if next(islice(_PIECE.finditer(bare), limits.DOCUMENT_VALUES, None), None):
        raise InputError(Problem(f"the file is too large (the limit is {limits.DOCUMENT_VALUES:,} values)", file))


@dataclass(frozen=True)
class CutValue:
    """A value inside { } that a comma has cut, so that YAML took each later part for a key."""

    place: Place
    parts: tuple[str, ...]

    def advice(self) -> tuple[str, str]:
        """The cause and the remedy."""
        key, whole = self.place[-1], shorten(", ".join(self.parts))
        cause = f"a comma inside {{ }} ends the value at '{shorten(self.parts[0])}'"
        if all(re.fullmatch(r"[\w.-]+", part) for part in self.parts):
            return cause, f"""For several values, write a list: {key}: [{whole}]. For text, write {key}: "{whole}"."""
        return cause, f"""Put quotes round a value that holds a comma: {key}: "{whole}"."""


def _split_number(items: list[Any]) -> tuple[Any, Any] | None:
    """Two items of a list that may be one number with a comma: `[1,250]`, or `[1,5, 2,5]` with its uneven spacing."""
    pairs = [pair for pair in pairwise(items) if all(isinstance(e, events.ScalarEvent) and not e.style for e in pair)]
    tight = [(a, b) for a, b in pairs if b.start_mark.index == a.end_mark.index + 1]
    spaced = any(b.start_mark.index > a.end_mark.index + 1 and b.start_mark.line == a.end_mark.line for a, b in pairs)
    number = r"[-+]?[1-9][0-9]{0,2},[0-9]{3}(?:\.[0-9]+)?"
    if spaced:
        number += r"|[-+]?[0-9.]+,[0-9]+"
    return next(((a, b) for a, b in tight if re.fullmatch(rf"(?:{number}) ?(?:%|bps?)?", f"{a.value},{b.value}")), None)


class EventReader:
    """Builds plain data from parser events. An alias replays its anchor's events, so the limits count its expansion."""

    def __init__(self, stream: Iterator[Any], file: str | None, *, is_json: bool) -> None:
        self.file = file
        self.empty: set[Place] = set()
        self.percentages: set[Place] = set()
        self.cut_values: dict[Place, CutValue] = {}
        """For each key that has no colon and follows a value, the value that it may be part of."""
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
        runs: list[tuple[str, list[Any]]] = []
        while not isinstance(key := self._next(), events.MappingEndEvent):
            if not isinstance(key, events.ScalarEvent):
                raise self._refusal(key, "a key must be plain text")
            name, line = self._value(key, place) or key.value, key.start_mark.line + 1
            value = self._next()
            if _has_no_colon(key, value) and runs and _is_plain(runs[-1][1][0]):
                runs[-1][1].append(key)
            else:
                runs.append((name, [value]))
                if name in own:
                    cause = f"'{name}' is given twice (first on line {self.lines[(*place, name)]})"
                    self.problems.append(Problem(cause, self.file, line, hint="Remove one, or give it another name."))
            self.lines.setdefault((*place, name), line)
            own.setdefault(name, self._value(value, (*place, name)))
        for name, parts in runs:
            if len(parts) > 1:
                self._note_cut_value((*place, name), parts, own)
        merged = own.pop("<<", [])
        for base in merged if isinstance(merged, list) else [merged]:
            if not isinstance(base, dict):
                raise self._refusal(key, "'<<' merges mappings only")
            own |= {name: value for name, value in base.items() if name not in own}
        return own

    def _note_cut_value(self, place: Place, parts: list[Any], mapping: dict[str, Any]) -> None:
        """A number that was cut is always a fault. Words may be names with nothing to say, so the model decides."""
        texts = tuple(part.value for part in parts)
        tight = all(after.start_mark.index == before.end_mark.index + 1 for before, after in pairwise(parts))
        if tight and (spelling := respelling_advice(",".join(texts))):
            cause = f"'{shorten(','.join(texts))}' is not a number, and inside {{ }} a comma ends a value"
            line = parts[0].start_mark.line + 1
            self.problems.append(Problem(cause, self.file, line, place_text(place), f"Write {spelling}."))
            for text in texts[1:]:
                mapping.pop(text, None)
        else:
            self.cut_values |= dict.fromkeys(((*place[:-1], text) for text in texts[1:]), CutValue(place, texts))


def _is_plain(event: Any) -> bool:
    return isinstance(event, events.ScalarEvent) and not event.style and bool(event.value)


def _has_no_colon(key: Any, value: Any) -> bool:
    """Whether the key is written as `b` is in `{a: 1, b}`."""
    if not isinstance(value, events.ScalarEvent) or value.value or value.style or not _is_plain(key):
        return False
    source = key.end_mark.buffer
    return source is not None and source[key.end_mark.pointer : key.end_mark.pointer + 80].lstrip()[:1] in (",", "}")
