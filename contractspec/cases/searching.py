"""From a spec's situations to a few runs that reach them, and proofs that the rest cannot be reached."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from contractspec.cases.situations import CoverPlan
from contractspec.ledger.exact import Frame, RowError, execute
from contractspec.prover.kernel.run_evaluator import ConcreteRun
from contractspec.prover.kernel.runs import Builder, start
from contractspec.prover.kernel.smt.solver import OutOfTime
from contractspec.prover.kernel.system import goal_that
from contractspec.prover.realistic.exploring import Explorer
from contractspec.prover.realistic.profile import profile_of
from contractspec.prover.realistic.rows import RowMaker
from contractspec.prover.realistic.simplifying import simplified
from contractspec.prover.realistic.stepping import LANES, Mask, PartialRun, Stepper
from contractspec.prover.search.bounded import BoundedModelChecker
from contractspec.prover.search.deciding import Decider
from contractspec.prover.search.induction import EFFORT

_DEPTH = 3
_FURTHER_PERIODS = 11
"""A case goes on for at most so many periods after the situation that it was begun for."""
_QUIET_PERIODS = 6
_REFINING_CASES = 4
"""At most so many cases are there for refinements alone."""
_STARTING_POINTS = 8


@dataclass(frozen=True)
class FoundRun:
    frames: Sequence[Frame]
    """As the exact engine ran it."""
    reaches: dict[int, int]
    """The program's conditions that no earlier run met, each with the first period in which it holds."""
    is_realistic: bool
    is_quiet: bool = False
    """Whether it is the run in which no input is stressed."""


class CaseSearch:
    """Targets are known by their positions in `conditions`. The situations' conditions come first."""

    def __init__(self, plan: CoverPlan) -> None:
        self.program, builder = plan.program, Builder()
        required = list(dict.fromkeys(plan.conditions.values()))
        self.conditions = list(dict.fromkeys([*required, *plan.refinements, *plan.edges.values()]))
        self._placed = start(builder, self.program, ranged=False)
        self.system = builder.system("cases")
        self._targets = [self._placed[node] for node in self.conditions]
        graph, deal = self.system.space.graph, profile_of(self.program)
        self._never = [goal_that(self.system, [graph.op("not", node)]) for node in self._targets[: len(required)]]
        profiles = {self._placed[each.node]: deal.inputs[name] for name, each in self.program.inputs.items()}
        self.stepper = Stepper(self.system, RowMaker(self.system, deal, profiles), self._targets)
        position = {node: index for index, node in enumerate(self.conditions)}
        self.explorer = Explorer(self.stepper, {position[a]: position[b] for a, b in plan.edges.items()})
        self._required = np.arange(len(self.conditions)) < len(required)
        self._wanted = np.isin(self.conditions, [*required, *plan.refinements])
        """The targets that no run meets yet."""
        self.runs: list[FoundRun] = []
        self.impossible: set[int] = set()
        """The program's conditions that are proved never to hold."""

    def search(self, timeout: float) -> None:
        """The solver has a third of the time for each of its three jobs."""
        self.explorer.explore()
        missed = [n for n in self._open() if n not in self.explorer.best]
        decider = Decider([self._never[n] for n in missed], _DEPTH)
        decider.solver.allow(timeout / 3)
        with suppress(OutOfTime):
            for target in missed:
                if decider.induction.prove(self._never[target], "cases") == "unsat":
                    self._rule_out(target)
        decider.solver.allow(timeout / 3)
        with suppress(OutOfTime):
            self._solve_realistically(decider)
        self._assemble()
        self._settle_the_rest(decider, timeout / 3)

    def _open(self) -> list[int]:
        return [int(target) for target in np.flatnonzero(self._wanted & self._required)]

    def _rule_out(self, target: int) -> None:
        self.impossible.add(self.conditions[target])
        self._wanted[target] = False

    def _solve_realistically(self, decider: Decider) -> None:
        for run in self.explorer.starting_points(_STARTING_POINTS):
            while missed := [self._targets[n] for n in self._open() if n not in self.explorer.best]:
                checker = BoundedModelChecker(self.system, missed, decider.proof, decider.solver, EFFORT // 5)
                if not self.explorer.solve_after(run, checker):
                    break

    def _assemble(self) -> None:
        """The quiet life first. Then long runs before short ones, because they meet other targets on their way."""
        if life := self.explorer.quiet_life:
            self._keep(self.stepper.exact(self._until_nothing_is_new(life)), is_realistic=True, is_quiet=True)
        best, refining = self.explorer.best, 0
        for target in sorted(best, key=lambda n: (not self._required[n], -max(best[n].periods, _QUIET_PERIODS), n)):
            if not self._wanted[target]:
                continue
            if not self._required[target]:
                if best[target].periods > _QUIET_PERIODS or refining == _REFINING_CASES or _is_strained(best[target]):
                    continue
                refining += 1
            run = self._extended(self.explorer.plainest(target, self._wanted))
            self._keep(self.stepper.exact(run), is_realistic=not _is_strained(run))

    def _until_nothing_is_new(self, life: Sequence[PartialRun]) -> PartialRun:
        last, wanted = life[:_QUIET_PERIODS][-1], self._wanted.copy()
        for run in life:
            if (run.met & wanted).any() and run.periods > last.periods:
                last = run
            wanted &= ~run.met
        return last

    def _extended(self, run: PartialRun) -> PartialRun:
        """Add realistic periods for as long as each meets a further target."""
        for _ in range(min(_FURTHER_PERIODS, self.stepper.longest - run.periods)):
            wanted = self._wanted & ~run.ever_met()
            if (longer := self._most_useful_period(run, wanted)) is None:
                break
            run = simplified(self.stepper, longer, wanted, keep=run.periods)
        return run

    def _most_useful_period(self, run: PartialRun, wanted: Mask) -> PartialRun | None:
        """Narrow targets are worth most. Spending the pool counts against a period, since it closes off later ones."""
        worth = np.where(np.isin(np.arange(len(wanted)), list(self.explorer.edges)), 2, 1)[wanted]
        pool, chosen, highest = self.stepper.maker.pool, None, -np.inf
        for periods in self.explorer.proposals([run] * LANES, wanted):
            gain = worth @ periods.met[wanted] * (periods.strain == 0)
            spent = 1 - periods.rows[pool] / run.row[pool] if run.row[pool] > 0 else 0
            merit = np.where(gain > 0, gain / (0.15 + np.maximum(spent, 0)) - (periods.cost - run.cost) / 100, -np.inf)
            if merit.max() > highest:
                chosen, highest = periods.run(int(merit.argmax())), merit.max()
        return chosen

    def _settle_the_rest(self, decider: Decider, timeout: float) -> None:
        """The prover's own search takes any inputs that the spec allows, however unlikely they are."""
        left = self._open()
        if any(self._never[target] not in decider.goals for target in left):
            decider = Decider([self._never[target] for target in left], _DEPTH)
        decider.solver.allow(timeout)
        with suppress(OutOfTime):
            for target in (each for each in left if self._wanted[each]):
                decider.solver.check_time()
                decision = decider.decide(self._never[target], "cases", briefly=True)
                if decision.status == "proved":
                    self._rule_out(target)
                elif decision.trace:
                    self._keep(decider.shortest(self.system, decision.trace, self._targets[target]), is_realistic=False)

    def _keep(self, run: ConcreteRun, *, is_realistic: bool, is_quiet: bool = False) -> None:
        """Only the exact engine says what a run reaches. A period in which a check fails is left off."""
        rows = [{name: row[self._placed[each.node]] for name, each in self.program.inputs.items()} for row in run.rows]
        try:
            frames = execute(self.program, rows)
        except RowError as error:
            frames = execute(self.program, rows[: error.row])
        frames = [frame for frame in frames if not frame.failed]
        reaches = {}
        for target in np.flatnonzero(self._wanted).tolist():
            node = self.conditions[target]
            if period := next((frame.tick.period for frame in frames if frame.values[node]), None):
                reaches[node], self._wanted[target] = period, False
        if reaches:
            self.runs.append(FoundRun(frames, reaches, is_realistic, is_quiet))


def _is_strained(run: PartialRun) -> bool:
    return any(each.strain > 0.3 for each in run.history())
