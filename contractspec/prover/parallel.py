"""Solving on all cores. Solvers are not thread-safe, so each job is a process."""

from __future__ import annotations

import multiprocessing
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from typing import TypeVar

from contractspec.errors import ContractSpecError

T = TypeVar("T")
R = TypeVar("R")


def in_parallel(work: Callable[[T], R], items: Sequence[T], jobs: int) -> Iterator[R]:
    """Results in the order of the items. An error or Ctrl-C stops every process at once."""
    if jobs <= 1 or len(items) <= 1:
        yield from map(work, items)
        return
    others = multiprocessing.active_children()
    pool = ProcessPoolExecutor(min(jobs, len(items)), multiprocessing.get_context("spawn"), initializer=_quieten)
    try:
        yield from (future.result() for future in [pool.submit(work, item) for item in items])
    except BaseException as error:
        for process in multiprocessing.active_children():
            if process not in others:
                process.kill()
        if isinstance(error, BrokenProcessPool):
            raise ContractSpecError("a solver process died, perhaps for lack of memory. Try --jobs 1.") from None
        raise
    finally:
        pool.shutdown()


def _quieten() -> None:
    """The parent deals with Ctrl-C."""
    import signal

    signal.signal(signal.SIGINT, signal.SIG_IGN)
