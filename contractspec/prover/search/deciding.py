"""The order in which proof and search are tried, cheapest first."""

from __future__ import annotations

import datetime
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Literal

from contractspec.prover.kernel.proof_rules import Step
from contractspec.prover.kernel.smt.encoding import reach
from contractspec.prover.kernel.smt.solver import OutOfTime, Solver
from contractspec.prover.kernel.system import Claim, System
from contractspec.prover.kernel.trace_evaluator import Trace
from contractspec.prover.search import candidates
from contractspec.prover.search.bounded import Hunt
from contractspec.prover.search.draws import Draws
from contractspec.prover.search.induction import EFFORT, Induction
from contractspec.prover.search.shrinking import shrink
from contractspec.prover.search.simulation import Sample

_SHALLOW = 3


@dataclass(frozen=True)
class Outcome:
    status: Literal["proved", "refuted", "bounded", "undecided"]
    trace: Trace | None = None
    periods: int = 0
    """How many periods are known to have no violation."""
    reason: Literal["time", "effort", "unreached"] | None = None


@dataclass
class Decider:
    """Decides claims about systems that share a graph, keeping what it learns."""

    claims: Sequence[Claim]
    """Every claim that may be asked about, so that one simulation serves them all."""
    depth: int
    solver: Solver = field(default_factory=Solver)
    _surveys: dict[System, candidates.Survey] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.induction = Induction(self.survey, self.solver)
        self.theory = self.induction.theory

    def survey(self, system: System) -> candidates.Survey:
        if system not in self._surveys:
            claims = [claim for claim in self.claims if system in claim.system.lineage]
            below = reach(system.space, (node for claim in claims for node in (claim.broken, *claim.about)))
            roots = [node for node in below if node < system.size or all(claim.system is system for claim in claims)]
            targets = [node for claim in claims if claim.system is system for node in claim.targets]
            self._surveys[system] = candidates.survey(system, [*system.checks, *roots], targets)
        return self._surveys[system]

    def seen(self, system: System, targets: Sequence[int]) -> dict[int, Trace]:
        """Traces to those targets that the short simulation reached."""
        survey = self.survey(system)
        hit = [target for target in targets if target in survey.hits]
        return self.hunt(system, hit).confirm(survey.sample, survey.hits) if hit else {}

    def hunt(self, system: System, targets: Sequence[int]) -> Hunt:
        return Hunt(system, targets, self.theory, self.solver)

    def decide(self, claim: Claim, purpose: str) -> Outcome:
        """A trace with the declared parameters is preferred, so one with others waits until that search is over."""
        system, best = claim.system, Outcome("undecided", reason="time")
        with suppress(OutOfTime):
            for outcome in self._outcomes(claim, purpose):
                if outcome.status == "proved" and not all(self.theory.proves(system, goal) for goal in claim.goals):
                    raise AssertionError(f"{purpose} was taken as proved, but no accepted step proves it")
                best = outcome if best.trace is None or outcome.trace else best
                if outcome.status == "proved" or (outcome.trace and outcome.trace.parameters == system.declared):
                    break
        return best

    def _outcomes(self, claim: Claim, purpose: str) -> Iterator[Outcome]:
        system = claim.system
        targets = claim.targets

        def refuted(found: Mapping[int, Trace]) -> list[Outcome]:
            traces = [found[target] for target in targets if target in found]
            return [Outcome("refuted", min(traces, key=lambda t: t.parameters != system.declared))] if traces else []

        yield from (known := refuted(self.seen(system, targets)))
        if not known and self.induction.prove(claim, purpose) == "unsat":
            yield Outcome("proved")
        hunt, status = self.hunt(system, [claim.broken]), "unsat"
        for depth in range(1, self.depth + 1):
            if status != "unknown":
                status, found = hunt.at_depth(depth, declared=True)
                yield from refuted(self._vividly(claim, found, depth))
            if depth == 1 and not known:
                if self.induction.prove_harder(system, claim.goals, purpose, rich=False) == "unsat":
                    yield Outcome("proved")
                yield from (known := refuted(self.far(system, targets)[0]))
            if depth == min(_SHALLOW if len(hunt.player.order) < 400 else 1, self.depth) and not known:
                yield from (known := refuted(self.farther(system, targets)))
                if (
                    not known
                    and (stuck := self.induction.prove_harder(system, claim.goals, purpose, rich=True)) == "unsat"
                ):
                    yield Outcome("proved")
        for depth in range(1, self.depth + 1 if not known else 0):
            if system.figures(depth - 1) is not None:
                status = self.induction.attempt(Step("bounded", system, claim.goals, purpose, depth=depth)).status
                if status != "unsat":
                    yield from refuted(hunt.at_depth(depth, declared=False)[1] if system.parameters else {})
                    yield Outcome(
                        "undecided", periods=depth - 1, reason="effort" if status == "unknown" else "unreached"
                    )
                    return
            yield Outcome("undecided", periods=depth, reason="time")
        if not known:
            periods = sum(system.figures(period) is not None for period in range(self.depth))
            yield Outcome("bounded", periods=periods, reason="effort" if stuck == "unknown" else "unreached")
            step = Step("many_periods", system, claim.goals, purpose, depth=self.depth)
            if self.induction.attempt(step).status == "unsat":
                yield Outcome("proved")

    def _vividly(self, claim: Claim, found: dict[int, Trace], depth: int) -> dict[int, Trace]:
        if found and claim.vivid is not None:
            with suppress(OutOfTime):
                return found | self.hunt(claim.system, [claim.vivid]).at_depth(depth, declared=True)[1]
        return found

    def shortest(self, system: System, trace: Trace, target: int) -> Trace:
        """A plain trace to a target. Simulation finds long ones, so the solver is asked for one of fewer periods."""
        trace = shrink(system, trace, target)
        hunt = Hunt(system, [target], self.theory, self.solver, EFFORT // 5)
        with suppress(OutOfTime):
            for depth in range(1, min(len(trace.rows), _SHALLOW + 1 if len(hunt.player.order) < 400 else 2)):
                if found := hunt.at_depth(depth, declared=True)[1]:
                    return shrink(system, found[target], target)
        return trace

    def far(self, system: System, targets: Sequence[int], seed: int = 2) -> tuple[dict[int, Trace], Sample]:
        """Simulate for the deal's whole life."""
        return self.hunt(system, targets).simulate(Draws(system, 256, seed), _horizon(system))

    def farther(self, system: System, targets: Sequence[int]) -> dict[int, Trace]:
        """Let the solver finish from some of the states that simulation reaches."""
        (found, sample), horizon = self.far(system, targets), _horizon(system)
        lengths = sorted({min(n, sample.length) for n in (2, 6, 12, 36, horizon // 2, horizon - 1)})
        for lane, periods in ((each, length) for length in lengths for each in sample.varied(length, 3)):
            if left := [target for target in targets if target not in found]:
                found |= self.hunt(system, left).after(sample.trace(lane, periods))
        return found

    def reach(self, system: System, targets: Sequence[int]) -> dict[int, Trace]:
        """Traces to as many targets as are quickly found, with the declared parameters."""
        found = {n: trace for n, trace in self.seen(system, targets).items() if trace.parameters == system.declared}
        with suppress(OutOfTime):
            if left := [target for target in targets if target not in found]:
                found |= {
                    n: trace for n, trace in self.far(system, left)[0].items() if trace.parameters == system.declared
                }
            for depth in (1, 2):
                while left := [target for target in targets if target not in found]:
                    if not (more := self.hunt(system, left).at_depth(depth, declared=True)[1]):
                        break
                    found |= more
        return found


def _horizon(system: System) -> int:
    """Enough periods to pass every date and count that the deal mentions."""
    constants = [node.value for node in system.space.graph.nodes if node.op == "const" and node.value % 1 == 0]
    horizon = max([120, *(int(value) + 3 for value in constants if value < 600 and value not in (360, 365, 366))])
    for calendar in (clock.calendar for clock in system.clocks if clock.calendar):
        first = calendar.start.toordinal()
        last = max((int(value) for value in constants if first < value < first + 20_000), default=first)
        horizon = max(horizon, (datetime.date.fromordinal(last) - calendar.start).days // 30 + 3)
    return horizon
