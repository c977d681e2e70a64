"""A hash of models and their data, for the record of a run."""

from __future__ import annotations

import hashlib
from collections.abc import Iterator, Mapping
from pathlib import PurePath
from types import CodeType, FunctionType, ModuleType

import numpy as np
from pydantic import BaseModel


def digest(value: object) -> str:
    """SHA-256 of the content. Where a file lay does not count; what was read from it does."""
    result = hashlib.sha256()
    for part in _parts(value, ()):
        data = part.encode("utf-8", "backslashreplace") if isinstance(part, str) else part
        result.update(len(data).to_bytes(8, "little") + data)
    return result.hexdigest()


def _parts(value: object, holders: tuple[int, ...]) -> Iterator[str | bytes]:
    if id(value) in holders or isinstance(value, PurePath):
        yield "-"
    elif isinstance(value, np.ndarray) and value.dtype.kind in "biuf":
        yield str(value.shape)
        yield value.astype("<f8").tobytes()
    elif isinstance(value, set | frozenset):
        yield from ["set", *sorted(digest(item) for item in value)]
    elif (items := _items(value)) is not None:
        yield f"{type(value).__name__} {len(items)}"
        for item in items:
            yield from _parts(item, (*holders, id(value)))
    else:
        yield repr(value)


def _items(value: object) -> list[object] | None:
    if isinstance(value, BaseModel):
        # Leaving out defaults keeps a recorded digest valid when a model gains a field.
        fields = type(value).model_fields
        return [(name, item) for name, item in value if not _is_default(item, fields[name].default)]
    if isinstance(value, Mapping):
        return list(value.items())
    if isinstance(value, list | tuple | np.ndarray):
        return list(value)
    if isinstance(value, FunctionType | CodeType | ModuleType | type):
        return [getattr(value, "__qualname__", None) or getattr(value, "__name__", None)]
    return [*sorted(vars(value).items())] if hasattr(value, "__dict__") else None


def _is_default(value: object, default: object) -> bool:
    return type(value) is type(default) and value == default
