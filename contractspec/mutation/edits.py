"""A mistake as data: one place in a spec, and what stands there instead."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from pydantic import BaseModel

from contractspec.io.validation import Place
from contractspec.spec.fields import unchecked_copy
from contractspec.spec.model import Spec


@dataclass(frozen=True)
class SpecEdit:
    kind: str
    description: str
    place: Place
    value: object
    at: Place | None = None
    """The place to cite, if that is narrower than the one replaced."""


def _field(model: BaseModel, key: str | int) -> str:
    """Places use the file's spelling, which for `from` is not Python's."""
    return next((name for name, field in type(model).model_fields.items() if field.alias == key), str(key))


def _part(holder: Any, key: str | int) -> Any:
    return getattr(holder, _field(holder, key)) if isinstance(holder, BaseModel) else holder[key]


def along(spec: Spec, place: Place) -> Iterator[Any]:
    """Everything that holds a place, outermost first, and then what is there."""
    here: Any = spec
    for key in place:
        yield (here := _part(here, key))


def applied(spec: Spec, edit: SpecEdit) -> Spec:
    changed: Spec = _replaced(spec, edit.place, edit.value)
    return changed


def _replaced(holder: Any, place: Place, value: object) -> Any:
    if not place:
        return value
    key = place[0]
    inner = _replaced(_part(holder, key), place[1:], value)
    if isinstance(holder, BaseModel):
        return unchecked_copy(holder, **{_field(holder, key): inner})
    if isinstance(holder, Mapping):
        return {**holder, key: inner}
    return tuple(inner if index == key else each for index, each in enumerate(holder))


def without(items: tuple[Any, ...], index: int) -> tuple[Any, ...]:
    return items[:index] + items[index + 1 :]


def swapped(items: tuple[Any, ...], index: int) -> tuple[Any, ...]:
    """With one item and the next in each other's places."""
    return (*items[:index], items[index + 1], items[index], *items[index + 2 :])
