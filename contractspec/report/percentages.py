"""Which of a spec's figures are percentages. Size is no guide: 1.5 may be a ratio, a levy or a sum in millions."""

from __future__ import annotations

from collections.abc import Iterator

from contractspec.errors import InputError
from contractspec.files.document import read_document
from contractspec.spec.fields import Described
from contractspec.spec.model import Spec

_SECTIONS = ("parameters", "inputs", "schedules")
_WORDS = (*Described.model_fields, "column", "into")


def is_percentage(text: str) -> bool:
    return text.endswith(("%", "bp", "bps"))


def percentages(spec: Spec) -> frozenset[str]:
    """The parameters, inputs and schedules that have a `unit`, or a figure that the spec's file writes with % or bp."""
    data = _as_written(spec)
    sections = (data.get(section) for section in _SECTIONS) if isinstance(data, dict) else ()
    entries = (entry for section in sections if isinstance(section, dict) for entry in section.items())
    written = {name for name, entry in entries if any(map(is_percentage, _figures(entry)))}
    return frozenset(written | {name for name, each in spec.inputs.items() if each.unit})


def _as_written(spec: Spec) -> object:
    """A loaded spec keeps a figure's value and not its spelling."""
    try:
        return read_document(spec.path).data if spec.path and spec.path.is_file() else None
    except InputError:
        return None


def _figures(entry: object) -> Iterator[str]:
    if isinstance(entry, str):
        yield entry
    elif isinstance(entry, dict):
        yield from _figures([value for key, value in entry.items() if key not in _WORDS])
    elif isinstance(entry, list):
        for each in entry:
            yield from _figures(each)
