"""How the program ends when it is interrupted or cannot print. None of these may pass for a finding."""

from __future__ import annotations

import _thread
import os
import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager

BAD_INPUT, INTERRUPTED, PIPE_CLOSED = 2, 130, 141


@contextmanager
def surviving_the_system() -> Iterator[None]:
    """A closed pipe ends the program quietly, and any other refusal by the system with its cause."""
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


@contextmanager
def interruptible() -> Iterator[None]:
    """Ctrl-C ends the program quietly, even where a library turns it into another error or a finaliser swallows it."""
    pressed = threading.Event()

    def interrupt(*_: object) -> None:
        pressed.set()
        raise KeyboardInterrupt

    def swallowed(failure: sys.UnraisableHookArgs) -> None:
        if not pressed.is_set():
            sys.__unraisablehook__(failure)
        elif failure.exc_type is KeyboardInterrupt:
            threading.Timer(0.01, _thread.interrupt_main).start()

    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:  # a background job ignores it
        signal.signal(signal.SIGINT, interrupt)
    sys.unraisablehook = swallowed
    try:
        yield
    except BaseException as error:
        if not (pressed.is_set() or isinstance(error, KeyboardInterrupt)):
            raise
        signal.signal(signal.SIGINT, signal.SIG_IGN)
        raise SystemExit(INTERRUPTED) from None
