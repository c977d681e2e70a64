"""Progress on standard error, once a command has proved long."""

from __future__ import annotations

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

_QUIET_SECONDS = 2.0
_REDRAW_SECONDS = 0.2
_LOG_SECONDS = 10.0


@contextmanager
def showing_progress(what: str) -> Iterator[Callable[[int, int], None]]:
    """One line that is rewritten on a terminal, and a line now and then in a log."""
    live, due, width = sys.stderr.isatty(), time.monotonic() + _QUIET_SECONDS, 0

    def show(done: int, total: int) -> None:
        nonlocal due, width
        if time.monotonic() >= due:
            line = f"{done:,} of {total:,} {what} ({done / total:.0%})"
            width = len(line)
            if live:
                due = time.monotonic() + _REDRAW_SECONDS
                print(f"\r{line}", end="", file=sys.stderr, flush=True)
            else:
                due = time.monotonic() + _LOG_SECONDS
                print(line, file=sys.stderr, flush=True)

    try:
        yield show
    finally:
        if live and width:
            print(f"\r{' ' * width}\r", end="", file=sys.stderr, flush=True)
