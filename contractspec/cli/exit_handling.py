"""How the program ends when it is interrupted or cannot print. None of these may pass for a finding."""

from __future__ import annotations

import _thread
import os
import signal
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager

BAD_INPUT, PIPE_CLOSED = 2, 141
_REMINDER = 0.2
"""Seconds after which an interrupt is raised again, in case a library has swallowed it."""
_PATIENCE = 30
"""Seconds allowed for cleaning up after an interrupt."""


@contextmanager
def surviving_the_system() -> Iterator[None]:
    """A closed pipe ends the program quietly, and any other refusal by the system with its cause."""
    _open_closed_streams()
    try:
        try:
            yield
        finally:
            sys.stdout.flush()
    except OSError as error:
        closed = isinstance(error, BrokenPipeError)
        if not closed:
            print(f"error: {error.strerror or error}", file=sys.stderr)
        if (real := sys.__stdout__) and sys.stdout is real:  # or Python would try again, at exit, to print what is left
            os.dup2(os.open(os.devnull, os.O_WRONLY), real.fileno())
        raise SystemExit(PIPE_CLOSED if closed else BAD_INPUT) from None


def _open_closed_streams() -> None:
    """A stream that was closed before the start, as by `>&-`, discards what is printed. The exit code is unchanged."""
    for number, name in enumerate(("stdin", "stdout", "stderr")):
        if getattr(sys, name) is None:
            # Each takes the lowest free number, which an output file would otherwise take.
            descriptor = os.open(os.devnull, os.O_RDWR)
            os.set_inheritable(descriptor, True)
            setattr(sys, name, os.fdopen(descriptor, "w" if number else "r", encoding="utf-8", errors="replace"))


class _Interruption:
    """Turns a signal into KeyboardInterrupt, so that workers are stopped and drafts removed as the stack unwinds."""

    def __init__(self) -> None:
        self.signal: int | None = None
        """The first signal that came."""

    def handle(self, number: int, _frame: object) -> None:
        if self.signal is None:
            self.signal = number
            # `threading` would take locks that the interrupted code may hold.
            _thread.start_new_thread(self._remind, (signal.Signals(number),))
        if not _is_unwinding():
            raise KeyboardInterrupt

    def _remind(self, number: signal.Signals) -> None:
        deadline = time.monotonic() + _PATIENCE
        while time.monotonic() < deadline:
            time.sleep(_REMINDER)
            _thread.interrupt_main(number)
        os._exit(128 + number)

    def unraisable(self, failure: sys.UnraisableHookArgs) -> None:
        if self.signal is None:
            sys.__unraisablehook__(failure)


def _is_unwinding() -> bool:
    """Whether the program is already cleaning up after an interrupt. A second one would cut that short."""
    error = sys.exception()
    while error is not None and not isinstance(error, KeyboardInterrupt | GeneratorExit):
        error = error.__context__
    return error is not None


@contextmanager
def interruptible() -> Iterator[None]:
    """Ctrl-C, SIGTERM and SIGHUP end the program quietly, with 128 plus the signal's number as its exit code.

    That holds even where a library turns the interrupt into another error, or swallows it.
    """
    interruption = _Interruption()
    wanted = [getattr(signal, name) for name in ("SIGINT", "SIGTERM", "SIGHUP") if hasattr(signal, name)]
    before = {each: signal.getsignal(each) for each in wanted}
    # A background job ignores SIGINT, and `nohup` ignores SIGHUP. Both must go on doing so.
    handled = [each for each in wanted if before[each] in (signal.default_int_handler, signal.SIG_DFL)]
    for each in handled:
        signal.signal(each, interruption.handle)
    sys.unraisablehook = interruption.unraisable
    try:
        yield
    except KeyboardInterrupt:
        interruption.signal = interruption.signal or signal.SIGINT
    finally:
        for each in handled:
            signal.signal(each, before[each] if interruption.signal is None else signal.SIG_IGN)
        if interruption.signal is not None:
            raise SystemExit(128 + interruption.signal) from None
