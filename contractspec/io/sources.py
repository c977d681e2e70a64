"""The files that a command has read, so that none of its outputs can replace one."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from pathlib import Path

from contractspec.errors import InputError, Problem

_READ: ContextVar[set[Path] | None] = ContextVar("read", default=None)


@contextmanager
def protecting_sources() -> Iterator[None]:
    """Inside this, a spec, study or table that has been read cannot be written over, even one that a study names."""
    token = _READ.set(set())
    try:
        yield
    finally:
        _READ.reset(token)


def note_source(path: Path) -> None:
    if (read := _READ.get()) is not None:
        read.add(path)


def refuse_source(path: Path) -> None:
    for source in _READ.get() or ():
        with suppress(OSError, ValueError):
            if os.path.samefile(source, path):  # noqa: PTH121
                hint = "Choose another name."
                raise InputError(Problem("cannot be written: this command reads it", str(path), hint=hint))
