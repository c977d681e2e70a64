"""The files that a command has read, and the files that those name, so that none of its outputs can replace one."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from pathlib import Path

from contractspec.errors import InputError, Problem

_READ: ContextVar[dict[Path, object] | None] = ContextVar("read", default=None)
_LONGEST_PATH = 4_096


@contextmanager
def protecting_sources() -> Iterator[None]:
    """Inside this, a file that has been read cannot be written over. Nor can a file that a spec or study names."""
    token = _READ.set({})
    try:
        yield
    finally:
        _READ.reset(token)


def note_source(path: Path, data: object = None) -> None:
    """`data` is what a YAML or JSON file holds. Any text in it may name another file, such as the agreement."""
    if (read := _READ.get()) is not None and read.get(path) is None:
        read[path] = data


def refuse_source(path: Path) -> None:
    read = _READ.get() or {}
    if not os.path.exists(path):  # noqa: PTH110
        return
    hint = "Choose another name."
    if any(_same_file(source, path) for source in read):
        raise InputError(Problem("cannot be written: this command reads it", str(path), hint=hint))
    for source, data in read.items():
        if any(_same_file(source.parent / text, path) for text in _texts(data)):
            raise InputError(Problem(f"cannot be written: {source} names it", str(path), hint=hint))


def _same_file(first: Path, second: Path) -> bool:
    with suppress(OSError, ValueError):
        return first.samefile(second)
    return False


def _texts(data: object) -> set[str]:
    """Every text that could be a file's name. No list of fields is kept, so that a new field is covered too."""
    found, pending, seen = set(), [data], set[int]()
    while pending:
        each = pending.pop()
        if isinstance(each, str):
            found.add(each)
        elif isinstance(each, dict | list) and id(each) not in seen:  # YAML aliases can share a part many times
            seen.add(id(each))
            pending += [*each, *each.values()] if isinstance(each, dict) else each
    return {text for text in found if len(text) < _LONGEST_PATH}
