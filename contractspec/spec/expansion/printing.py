"""An expanded spec as YAML, with every value spelt as it was written."""

from __future__ import annotations

import io
from collections.abc import Iterator
from dataclasses import dataclass
from os import PathLike
from pathlib import Path
from typing import Any

from ruamel.yaml import YAML, events

from contractspec.errors import InputError
from contractspec.outcomes import JSON_FORMAT
from contractspec.spec.expansion import read_expanded
from contractspec.spec.model import FORMAT

_WIDTH = 120


@dataclass(frozen=True)
class Expansion:
    """A spec with each `for` written out, and with all that it takes from the files that it extends."""

    spec: dict[str, Any]
    """The sections of the spec. Every value is text, as it was written."""
    extends: tuple[str, ...]
    """The files that the spec extends, with the nearest first."""

    def to_yaml(self) -> str:
        """A spec that stands alone. Its paths are taken from the folder of the original."""
        return _yaml_text(self.spec)

    def to_json(self) -> dict[str, Any]:
        """The document that `expand --json` prints."""
        return {"format": JSON_FORMAT, "extends": list(self.extends), "spec": self.spec}


def expand(path: str | PathLike[str], *, project: str | PathLike[str] | None = None) -> Expansion:
    """Write out a spec's tables and the files that it extends. The result is not checked. `project` is as in `load`."""
    document = read_expanded(Path(path), project)
    document.check_format("spec", FORMAT)
    if document.problems:
        raise InputError(*document.problems)
    return Expansion(document.data, document.source.included)


def _yaml_text(data: Any) -> str:
    yaml, text = YAML(typ="safe", pure=True), io.StringIO()
    yaml.width, yaml.allow_unicode = 100_000, True
    start = [events.StreamStartEvent(), events.DocumentStartEvent(explicit=False)]
    yaml.emit([*start, *_events(data, 0), events.DocumentEndEvent(explicit=False), events.StreamEndEvent()], text)
    return text.getvalue()


def _events(data: Any, depth: int) -> Iterator[events.Event]:
    on_one_line = depth > 1 and len(str(data)) < _WIDTH
    if isinstance(data, dict):
        yield events.MappingStartEvent(None, None, implicit=True, flow_style=on_one_line)
        for key, value in data.items():
            yield from _events(key, depth + 1)
            yield from _events(value, depth + 1)
        yield events.MappingEndEvent()
    elif isinstance(data, list):
        yield events.SequenceStartEvent(None, None, implicit=True, flow_style=on_one_line)
        for value in data:
            yield from _events(value, depth + 1)
        yield events.SequenceEndEvent()
    elif data is None:
        yield events.ScalarEvent(None, None, (True, True, True), "null")
    else:
        needs_quotes = data in ("", "~", "null") or not data.isprintable()
        yield events.ScalarEvent(None, None, (True, True, True), data, style='"' if needs_quotes else None)
