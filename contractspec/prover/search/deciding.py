"""The order in which proof and search are tried, cheapest first."""

from __future__ import annotations

import datetime
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

from contractspec.prover.kernel.proof_rules import ProofStep
from contractspec.prover.kernel.remarks import Reason
from contractspec.prover.kernel.run_evaluator import ConcreteRun
from contractspec.prover.kernel.smt.encoding import reach
from contractspec.prover.kernel.smt.solver import OutOfTime, Solver
from contractspec.prover.kernel.system import ProofGoal, System
from contractspec.prover.search import candidates
from contractspec.prover.search.bounded import BoundedModelChecker
from contractspec.prover.search.draws import Draws
from contractspec.prover.search.induction import EFFORT, Induction, Status
from contractspec.prover.search.shrinking import shrink
from contractspec.prover.search.simulation import Sample

_SHALLOW = 3
_LARGE = 400
"""With this many values a period, a search of several periods is slow."""


@dataclass(frozen=True)
class Decision:
    status: Literal["proved", "refuted", "bounded", "undecided"]
    trace: ConcreteRun | None = None
    periods: int = 0
    """How many periods are known to have no violation."""
    reason: Reason | None = None


@dataclass
class Decider:
    """Decides goals about systems that share a graph, keeping what it learns."""

    goals: Sequence[ProofGoal]
    """Every goal that may be asked about, so that one simulation serves them all."""
    depth: int
    solver: Solver = field(default_factory=Solver)
    _surveys: dict[System, candidates.SimulationSurvey] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.induction = Induction(self.survey, self.solver)
        self.proof = self.induction.proof

    def survey(self, system: System) -> candidates.SimulationSurvey:
        if system not in self._surveys:
            goals = [goal for goal in self.goals if system in goal.system.lineage]
            below = reach(system.space, (node for goal in goals for node in (goal.broken, *goal.about)))
            roots = [node for node in below if node < system.size or all(goal.system is system for goal in goals)]
            targets = [node for goal in goals if goal.system is system for node in goal.targets]
            self._surveys[system] = candidates.survey(system, [*system.checks, *roots], targets)
        return self._surveys[system]

    def seen(self, system: System, targets: Sequence[int]) -> dict[int, ConcreteRun]:
        """Traces to those targets that the short simulation reached."""
        survey = self.survey(system)
        hit = [target for target in targets if target in survey.hits]
        return self.checker(system, hit).confirm(survey.sample, survey.hits) if hit else {}

    def checker(self, system: System, targets: Sequence[int]) -> BoundedModelChecker:
        return BoundedModelChecker(system, targets, self.proof, self.solver)

    def decide(self, goal: ProofGoal, purpose: str, *, briefly: bool = False) -> Decision:
        """A run with the declared parameters is preferred, so one with others waits until that search is over.

        With `briefly`, a large system gets only the cheap stages.
        """
        system, best = goal.system, Decision("undecided", reason="time")
        with suppress(OutOfTime):
            for outcome in _Attempt(self, goal, purpose).decisions(briefly=briefly):
                if outcome.status == "proved" and not all(self.proof.proves(system, each) for each in goal.conditions):
                    raise AssertionError(f"{purpose} was taken as proved, but no accepted step proves it")
                best = outcome if best.trace is None or outcome.trace else best
                if outcome.status == "proved" or (outcome.trace and outcome.trace.parameters == system.declared):
                    break
        return best

    def violation(self, goal: ProofGoal, *, with_solver: bool) -> ConcreteRun | None:
        """A quick search, for a goal that no proof is sought of."""
        system, target = goal.system, goal.broken
        found = self.seen(system, [target])
        with suppress(OutOfTime):
            if with_solver and not found:
                checker = BoundedModelChecker(system, [target], self.proof, self.solver, EFFORT // 5)
                depths = range(1, _shallow_depth(checker) + 1)
                found = next(filter(None, (checker.at_depth(depth, declared=True)[1] for depth in depths)), {})
                if not found and len(depths) > 1:
                    found = self.farther(system, [target])
        return found.get(target)

    def shortest(self, system: System, trace: ConcreteRun, target: int) -> ConcreteRun:
        """A plain trace to a target. Simulation finds long ones, so the solver is asked for one of fewer periods."""
        trace = shrink(system, trace, target)
        checker = BoundedModelChecker(system, [target], self.proof, self.solver, EFFORT // 5)
        with suppress(OutOfTime):
            for depth in range(1, min(len(trace.rows), _shallow_depth(checker) + 1)):
                if found := checker.at_depth(depth, declared=True)[1]:
                    return shrink(system, found[target], target)
        return trace

    def far(self, system: System, targets: Sequence[int], seed: int = 2) -> tuple[dict[int, ConcreteRun], Sample]:
        """Simulate for the deal's whole life."""
        return self.checker(system, targets).simulate(Draws(system, 256, seed), _horizon(system))

    def farther(self, system: System, targets: Sequence[int]) -> dict[int, ConcreteRun]:
        """Let the solver finish from some of the states that simulation reaches."""
        (found, sample), horizon = self.far(system, targets), _horizon(system)
        lengths = sorted({min(n, sample.length) for n in (2, 6, 12, 36, horizon // 2, horizon - 1)})
        for lane, periods in ((each, length) for length in lengths for each in sample.varied(length, 3)):
            if left := [target for target in targets if target not in found]:
                found |= self.checker(system, left).after(sample.trace(lane, periods))
        return found

    def reach(self, system: System, targets: Sequence[int]) -> dict[int, ConcreteRun]:
        """Traces to as many targets as are quickly found, with the declared parameters."""
        found = {n: trace for n, trace in self.seen(system, targets).items() if trace.parameters == system.declared}
        with suppress(OutOfTime):
            if left := [target for target in targets if target not in found]:
                found |= {
                    n: trace for n, trace in self.far(system, left)[0].items() if trace.parameters == system.declared
                }
            for depth in (1, 2):
                while left := [target for target in targets if target not in found]:
                    if not (more := self.checker(system, left).at_depth(depth, declared=True)[1]):
                        break
                    found |= more
        return found


@dataclass
class _Attempt:
    """The work on one goal. Each stage yields what it finds, and `Decider.decide` stops once that settles the goal."""

    decider: Decider
    goal: ProofGoal
    purpose: str
    _violated: bool = False
    """Whether simulation has found a violation, if only with other parameters. No proof is tried after that."""
    _searched: int = 0
    """How many periods the solver has searched for a violation."""
    _search_status: Status = "unsat"
    _induction_status: Status = "unknown"

    def __post_init__(self) -> None:
        self.system, self.induction = self.goal.system, self.decider.induction

    def decisions(self, *, briefly: bool) -> Iterator[Decision]:
        cheap = (
            self._short_simulation,
            self._quick_induction,
            self._search_first_period,
            self._induction_with_bounds,
            self._long_simulation,
        )
        costly = (
            self._search_early_periods,
            self._search_from_simulated_states,
            self._induction_by_any_means,
            self._search_remaining_periods,
            self._bounded_proof,
        )
        for stage in cheap if briefly and self._is_large else (*cheap, *costly):
            yield from stage()

    @property
    def _is_large(self) -> bool:
        return self.system.size >= _LARGE

    @cached_property
    def _checker(self) -> BoundedModelChecker:
        return self.decider.checker(self.system, [self.goal.broken])

    def _short_simulation(self) -> Iterator[Decision]:
        yield from self._simulated(self.decider.seen(self.system, self.goal.targets))

    def _quick_induction(self) -> Iterator[Decision]:
        if not self._violated and self.induction.prove(self.goal, self.purpose) == "unsat":
            yield Decision("proved")

    def _search_first_period(self) -> Iterator[Decision]:
        yield from self._search_until(1)

    def _induction_with_bounds(self) -> Iterator[Decision]:
        yield from self._harder_induction(rich=False)

    def _long_simulation(self) -> Iterator[Decision]:
        if not self._violated:
            yield from self._simulated(self.decider.far(self.system, self.goal.targets)[0])

    def _search_early_periods(self) -> Iterator[Decision]:
        yield from self._search_until(min(_shallow_depth(self._checker), self.decider.depth))

    def _search_from_simulated_states(self) -> Iterator[Decision]:
        if not self._violated:
            yield from self._simulated(self.decider.farther(self.system, self.goal.targets))

    def _induction_by_any_means(self) -> Iterator[Decision]:
        yield from self._harder_induction(rich=True)

    def _search_remaining_periods(self) -> Iterator[Decision]:
        yield from self._search_until(self.decider.depth)

    def _bounded_proof(self) -> Iterator[Decision]:
        """Prove the goal of each period in turn, and then try induction over that many periods."""
        if self._violated:
            return
        system, conditions, limit = self.system, self.goal.conditions, self.decider.depth
        for depth in range(1, limit + 1):
            if system.figures(depth - 1) is not None:
                step = ProofStep("bounded", system, conditions, self.purpose, depth=depth)
                if (status := self.induction.attempt(step).status) != "unsat":
                    if system.parameters:
                        yield from self._refutations(self._checker.at_depth(depth, declared=False)[1])
                    yield Decision("undecided", periods=depth - 1, reason=_reason(status))
                    return
            yield Decision("undecided", periods=depth, reason="time")
        periods = sum(system.figures(period) is not None for period in range(limit))
        yield Decision("bounded", periods=periods, reason=_reason(self._induction_status))
        step = ProofStep("many_periods", system, conditions, self.purpose, depth=limit)
        if self.induction.attempt(step).status == "unsat":
            yield Decision("proved")

    def _harder_induction(self, *, rich: bool) -> Iterator[Decision]:
        if self._violated:
            return
        self._induction_status = self.induction.prove_harder(self.system, self.goal.conditions, self.purpose, rich=rich)
        if self._induction_status == "unsat":
            yield Decision("proved")

    def _search_until(self, depth: int) -> Iterator[Decision]:
        while self._searched < depth and self._search_status != "unknown":
            self._searched += 1
            self._search_status, found = self._checker.at_depth(self._searched, declared=True)
            yield from self._refutations(found | self._vivid_violation() if found else {})

    def _vivid_violation(self) -> dict[int, ConcreteRun]:
        if self.goal.vivid is not None:
            with suppress(OutOfTime):
                return self.decider.checker(self.system, [self.goal.vivid]).at_depth(self._searched, declared=True)[1]
        return {}

    def _simulated(self, found: Mapping[int, ConcreteRun]) -> list[Decision]:
        refutations = self._refutations(found)
        self._violated = bool(refutations)
        return refutations

    def _refutations(self, found: Mapping[int, ConcreteRun]) -> list[Decision]:
        runs = [found[target] for target in self.goal.targets if target in found]
        if not runs:
            return []
        return [Decision("refuted", min(runs, key=lambda run: run.parameters != self.system.declared))]


def _reason(status: Status) -> Reason:
    return "effort" if status == "unknown" else "unreached"


def _shallow_depth(checker: BoundedModelChecker) -> int:
    """How many periods are cheap to search."""
    return _SHALLOW if len(checker.evaluator.order) < _LARGE else 1


def _horizon(system: System) -> int:
    """Enough periods to pass every date and count that the deal mentions."""
    constants = [node.value for node in system.space.graph.nodes if node.op == "const" and node.value % 1 == 0]
    horizon = max([120, *(int(value) + 3 for value in constants if value < 600 and value not in (360, 365, 366))])
    for calendar in (clock.calendar for clock in system.clocks if clock.calendar):
        first = calendar.start.toordinal()
        last = max((int(value) for value in constants if first < value < first + 20_000), default=first)
        horizon = max(horizon, (datetime.date.fromordinal(last) - calendar.start).days // 30 + 3)
    return horizon
