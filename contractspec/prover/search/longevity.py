"""Looking for a run that meets the assumptions for the deal's whole life, or for the period in which they run out."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass

from contractspec.prover.kernel.lifespan import Lifespan
from contractspec.prover.kernel.proof_rules import ProofStep
from contractspec.prover.kernel.run_evaluator import ConcreteRun, RunEvaluator, Values, concrete_run
from contractspec.prover.kernel.smt.solver import OutOfTime
from contractspec.prover.search.deciding import Decider
from contractspec.prover.search.draws import Draws
from contractspec.prover.search.simulation import Sample


@dataclass(frozen=True)
class Longevity:
    longest: ConcreteRun
    """The longest run that was found."""
    ends_before: int | None = None
    """A period that no run with the declared parameters has, as an accepted step proves."""


def longevity(lifespan: Lifespan, first: ConcreteRun, decider: Decider, purpose: str) -> Longevity:
    """`first` is some run that meets the assumptions, however short. Its parameters are kept."""
    search = _Search(lifespan, decider, purpose, first.until(0))
    with suppress(OutOfTime):
        for run in search.candidate_runs(first):
            search.consider(run)
            if search.is_done:
                return Longevity(search.best)
        search.extend()
        search.bisect()
    return Longevity(search.best, search.ends_before)


@dataclass
class _Search:
    lifespan: Lifespan
    decider: Decider
    purpose: str
    best: ConcreteRun
    ends_before: int | None = None

    def __post_init__(self) -> None:
        self.system = self.lifespan.system
        self._evaluator = RunEvaluator(self.system, [self.lifespan.completes])
        self._checker = self.decider.checker(self.system, [self.lifespan.completes])

    @property
    def is_done(self) -> bool:
        return len(self.best.rows) >= self.lifespan.periods

    def consider(self, run: ConcreteRun) -> bool:
        """Keep as much of a run as meets the assumptions, if that is the most yet."""
        self.decider.solver.check_time()
        periods = sum(1 for _ in self._evaluator.play(run.until(self.lifespan.periods)))
        if periods <= len(self.best.rows):
            return False
        self.best = run.until(periods)
        return True

    def _repeating(self, rows: Sequence[Values]) -> ConcreteRun:
        more = [rows[-1]] * (self.lifespan.periods - len(rows))
        return ConcreteRun(self.best.parameters, (*rows, *more))

    def candidate_runs(self, first: ConcreteRun) -> Iterator[ConcreteRun]:
        """The plainest inputs again and again, the given ones likewise, and then the runs that simulation keeps up."""
        yield self._repeating(concrete_run(self.system, {}, [{}]).rows)
        yield self._repeating(first.rows)
        sample = Sample(self.system, [self.lifespan.completes], Draws(self.system, 128, seed=3))
        for _ in sample.periods(self.lifespan.periods):
            self.decider.solver.check_time()
        longest = next((periods for periods in range(sample.length, 0, -1) if sample.varied(periods, 2)), 0)
        for lane in sample.varied(longest, 3) if self.best.parameters == self.system.declared else ():
            yield sample.trace(lane, longest)

    def extend(self) -> None:
        """Let the solver add one period at a time."""
        while not self.is_done:
            added = self._checker.continuations(self.best, 1)
            if not any(self.consider(self._repeating(run.rows)) for run in added):
                return

    def bisect(self) -> None:
        """Earlier inputs may have led to a dead end, so ask about whole runs. The next period is the likeliest end."""
        low, high = len(self.best.rows), self.lifespan.periods + 1
        periods = low + 1
        while low < periods < high:
            step = ProofStep("bounded", self.system, (self.lifespan.not_as_declared,), self.purpose, depth=periods)
            status = self.decider.induction.attempt(step).status
            if status == "unsat":
                self.ends_before = high = periods
            elif status == "unknown":
                high = periods
            else:
                if any(map(self.consider, self._checker.continuations(self.best.until(0), periods))):
                    self.extend()
                low = max(periods, len(self.best.rows))
            periods = min(2 * low, high - 1) if high > self.lifespan.periods else (low + high) // 2
