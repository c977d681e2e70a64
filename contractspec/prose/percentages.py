"""Which of a spec's figures are percentages. Size is no guide: 1.5 may be a ratio, a levy or a sum in millions."""

from __future__ import annotations

from contractspec.spec.fields import Described
from contractspec.spec.model import Spec, source_of

_SECTIONS = ("parameters", "inputs", "schedules")
_WORDS = (*Described.model_fields, "column", "into")


def percentages(spec: Spec) -> frozenset[str]:
    """The parameters, inputs and schedules that have a `unit`, or a figure that is written with % or bp."""
    places = (place for place in source_of(spec).percentages if len(place) > 1 and place[0] in _SECTIONS)
    written = {str(place[1]) for place in places if len(place) == 2 or place[2] not in _WORDS}
    return frozenset(written | {name for name, each in spec.inputs.items() if each.unit})
