"""Runs blocks on threads or on a cluster. Their results are taken in order, so the choice changes nothing."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field, replace
from typing import Protocol

from contractspec.errors import InputError
from contractspec.inflows import Plan, Scenarios
from contractspec.inflows.streams import whole_number
from contractspec.studies.blocks import Batch, BlockResult, Job, run_block
from contractspec.studies.metrics import CaseAccumulator
from contractspec.studies.options import Progress, RunOptions
from contractspec.vector.operator import cores

_KEPT_VALUES = 50_000_000
_MOST_THREADS = 1_024


class Pending(Protocol):
    def result(self) -> BlockResult: ...


@dataclass(frozen=True)
class Accumulated:
    cases: list[CaseAccumulator | InputError]
    pairs: list[CaseAccumulator]


@dataclass(frozen=True)
class Runner:
    job: Job
    submit: Callable[[Batch, int], Pending]
    ahead: Callable[[], int]
    """How many blocks to have under way, which is what bounds the memory."""

    def run(
        self, batch: Batch, confidence: float, progress: Progress | None = None, *, strict: bool = True
    ) -> Accumulated:
        """Unless `strict`, a case that stops has its error in place of its accumulator."""
        plan, periods = batch.plan, self.job.inflows.periods
        accumulators = Accumulated(
            [CaseAccumulator(plan, periods, confidence) for _ in batch.cases],
            [CaseAccumulator(plan, periods, confidence) for _ in batch.pairs],
        )
        if progress:
            progress(0, plan.scenarios)
        for block, result in enumerate(self._in_order(batch)):
            for place, (accumulator, reduced) in enumerate(zip(accumulators.cases, result.cases, strict=True)):
                if isinstance(accumulator, InputError):
                    continue
                if not isinstance(reduced, InputError):
                    accumulator.add(block, reduced, result.weights)
                elif strict:
                    raise reduced
                else:
                    accumulators.cases[place] = reduced
            for accumulator, paired in zip(accumulators.pairs, result.pairs, strict=True):
                accumulator.add(block, paired, result.weights)
            if progress:
                progress(plan.span(block).stop, plan.scenarios)
        return accumulators

    def _in_order(self, batch: Batch) -> Iterator[BlockResult]:
        pending: deque[Pending] = deque()
        ahead = self.ahead()
        for block in range(batch.plan.blocks):
            pending.append(self.submit(batch, block))
            if len(pending) >= ahead:
                yield pending.popleft().result()
        while pending:
            yield pending.popleft().result()


@dataclass
class _Local:
    """Blocks go to threads. A run with fewer blocks than threads lends the spare ones to drawing and to its cases."""

    job: Job
    threads: int
    keep: bool
    _kept: dict[tuple[Plan, int], Scenarios] = field(default_factory=dict)

    def run(self, batch: Batch, block: int) -> BlockResult:
        plan = batch.plan
        drawn = self._kept.get((plan, block))
        if drawn is None:
            drawn = self.job.draw(plan, block, max(self.threads // plan.blocks, 1))
            if self.keep and plan.span(block).stop * len(drawn) * self.job.inflows.periods <= _KEPT_VALUES:
                self._kept[plan, block] = drawn
        if (spare := min(self.threads // plan.blocks, len(batch.cases))) < 2 or batch.pairs:
            return run_block(self.job, batch, block, drawn)
        with ThreadPoolExecutor(spare) as pool:
            alone = (replace(batch, cases=[case]) for case in batch.cases)
            results = pool.map(lambda each: run_block(self.job, each, block, drawn), alone)
            return BlockResult([result.cases[0] for result in results], [], drawn.weights)


@contextmanager
def running(job: Job, options: RunOptions, *, keep_paths: bool = False) -> Iterator[Runner]:
    """With `keep_paths`, as many drawn blocks as fit in 400 MB are kept for later batches."""
    count = cores() if options.threads is None else whole_number("threads", options.threads, 1, _MOST_THREADS)
    if options.scheduler is not None:
        from contractspec.studies.cluster import on_cluster

        with on_cluster(job, options.scheduler) as (submit, ahead):
            yield Runner(job, submit, ahead)
        return
    with ExitStack() as stack:
        pool = ThreadPoolExecutor(count)
        stack.callback(pool.shutdown, cancel_futures=True)
        local = _Local(job, count, keep_paths)
        yield Runner(job, lambda batch, block: pool.submit(local.run, batch, block), lambda: 3 * count)
