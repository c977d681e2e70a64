"""Asking the solver for inputs that reach a target in a few periods, and refining its answer until it replays."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property

from contractspec.program.graph import TRUE
from contractspec.program.primitives import TooLargeError, Value
from contractspec.prover.kernel.proof_rules import ProofState
from contractspec.prover.kernel.run_evaluator import ConcreteRun, RunEvaluator, Values, concrete_run
from contractspec.prover.kernel.smt.encoding import Precision, Query, encode, symbol
from contractspec.prover.kernel.smt.solver import Solver
from contractspec.prover.kernel.system import System, Unrolling
from contractspec.prover.search.candidates import note_hits
from contractspec.prover.search.draws import Draws
from contractspec.prover.search.induction import EFFORT, Status
from contractspec.prover.search.simulation import Sample


@dataclass
class BoundedModelChecker:
    """A search for any of some targets."""

    system: System
    targets: Sequence[int]
    proof: ProofState
    solver: Solver
    effort: int = EFFORT
    evaluator: RunEvaluator = field(init=False)
    _from_start: dict[bool, Unrolling] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.evaluator = RunEvaluator(self.system, self.targets)
        self._extent = self.proof.extent(self.system, self.targets)

    def simulate(self, draws: Draws, periods: int) -> tuple[dict[int, ConcreteRun], Sample]:
        sample, hits = Sample(self.system, self.targets, draws), dict[int, list[tuple[int, int]]]()
        for period, alive in enumerate(sample.periods(periods)):
            self.solver.check_time()
            note_hits(sample, alive, period, self.targets, hits)
            if all(any(draws.as_declared[lane] for lane, _ in hits.get(target, ())) for target in self.targets):
                break
        return self.confirm(sample, hits), sample

    def confirm(self, sample: Sample, hits: Mapping[int, Sequence[tuple[int, int]]]) -> dict[int, ConcreteRun]:
        """Those of a simulation's hits that exact arithmetic bears out, with the declared parameters if possible."""
        found: dict[int, ConcreteRun] = {}
        for declared in (True, False):
            for target in sorted(self.targets, key=lambda each: -min((n for _, n in hits.get(each, ())), default=0)):
                for lane, periods in hits.get(target, ()):
                    if target not in found and sample.draws.as_declared[lane] == declared:
                        found = self.evaluator.reached(sample.trace(lane, periods), self.targets) | found
        return found

    def at_depth(self, depth: int, *, declared: bool) -> tuple[Status, dict[int, ConcreteRun]]:
        """From the initial state, in exactly so many periods."""
        fixed = self.system.declared if declared else {}
        if declared not in self._from_start:
            self._from_start[declared] = Unrolling(self.system, fixed=fixed)
        status, trace = self._ask(self._from_start[declared], depth, ConcreteRun(fixed, ()), "linear")
        if trace is None:
            return status, {}
        found = self._near(trace) or (self.after(trace.until(depth - 1)) if depth > 1 else {})
        return status, found or self._refine(ConcreteRun(trace.parameters, ()), None, trace)

    def after(self, prefix: ConcreteRun, depth: int = 1) -> dict[int, ConcreteRun]:
        """In the periods that follow some given ones, where balances are constants and so products are linear."""
        if (start := self._state_after(prefix)) is None:
            return {}
        unrolling = Unrolling(self.system, start=start, first=len(prefix.rows), fixed=prefix.parameters)
        _, trace = self._ask(unrolling, depth, prefix, "linear")
        return {} if trace is None else self._near(trace) or self._refine(prefix, start, trace)

    def continuations(self, prefix: ConcreteRun, depth: int) -> Iterator[ConcreteRun]:
        """Runs that may go on for so many periods after a prefix and reach a target in the last. None is replayed."""
        start = self._state_after(prefix) if prefix.rows else None
        if start is not None or not prefix.rows:
            unrolling = Unrolling(self.system, start=start, first=len(prefix.rows), fixed=prefix.parameters)
            precisions: tuple[Precision, ...] = ("linear", "whole", "exact") if depth == 1 else ("linear",)
            for precision in precisions:
                if (run := self._ask(unrolling, depth, prefix, precision)[1]) is None:
                    return
                yield run

    @cached_property
    def _state_evaluator(self) -> RunEvaluator:
        return RunEvaluator(self.system, [state.node for state in self.system.states])

    def _state_after(self, prefix: ConcreteRun) -> Values | None:
        """None unless the engines would go on after the prefix."""
        played = list(self._state_evaluator.play(prefix))
        if not played or len(played) < len(prefix.rows):
            return None
        if not all(played[-1][check] for check in self._state_evaluator.checks):
            return None
        return {state.node: played[-1][state.next] for state in self.system.states}

    def _refine(self, prefix: ConcreteRun, start: Values | None, rough: ConcreteRun) -> dict[int, ConcreteRun]:
        """Fix the rates and other bounded inputs where the rough answer had them, and tell the solver more."""
        system, depth = self.system, len(rough.rows) - len(prefix.rows)
        bounded = [node for node, each in system.inputs.items() if each.low is not None and each.high is not None]
        pinned = {node: rough.rows[-1][node] for node in bounded if not system.inputs[node].cash}
        ways: list[tuple[Values, Precision]] = [(pinned, "linear")] if pinned else []
        ways += [(pinned, "whole"), ({}, "nonlinear"), ({}, "exact")] if depth <= 3 else []
        for fixed, precision in ways:
            unrolling = Unrolling(system, start=start, first=len(prefix.rows), fixed={**rough.parameters, **fixed})
            _, trace = self._ask(unrolling, depth, ConcreteRun(rough.parameters, prefix.rows), precision, fixed)
            if trace and (found := self._near(trace)):
                return found
        return {}

    def _near(self, trace: ConcreteRun) -> dict[int, ConcreteRun]:
        """A model often lies on an edge, where rounding takes it to the wrong side. So look around it too."""
        found = self.evaluator.reached(trace, self.targets)
        return found or self.simulate(Draws(self.system, 128, seed=1, near=trace), len(trace.rows))[0]

    def _ask(
        self, unrolling: Unrolling, depth: int, prefix: ConcreteRun, precision: Precision, fixed: Values | None = None
    ) -> tuple[Status, ConcreteRun | None]:
        try:
            if not unrolling.extend(depth, self._extent):
                return "unsat", None
        except TooLargeError:
            return "unknown", None
        space = unrolling.space
        given = self.proof.history(unrolling, self.targets, depth, precision)
        goals = unrolling.at(depth - 1, [("not", target) for target in self.targets]) or [TRUE]
        script = encode(Query("search", space, given, goals, precision))
        places = [
            unrolling.parameters,
            *({n: period[n] for n in self.system.inputs} for period in unrolling.periods[:depth]),
        ]
        wanted = [symbol(space, node) for place in places for node in place.values()]
        answer = self.solver.solve(script.text, self.effort // (6 if script.hard else 1), wanted, apart=script.hard)
        if answer.status != "sat":
            return answer.status, None

        def read(place: Mapping[int, int]) -> dict[int, Value]:
            names = {node: symbol(space, placed) for node, placed in place.items()}
            return {node: _plain(answer.values[name]) for node, name in names.items() if name in answer.values}

        rows = [*prefix.rows, *({**read(place), **(fixed or {})} for place in places[1:])]
        return "sat", concrete_run(self.system, {**read(places[0]), **prefix.parameters}, rows)


def _plain(number: Fraction) -> Fraction:
    return number if number.denominator < 10**18 else number.limit_denominator(10**12)
