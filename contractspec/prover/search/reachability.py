"""Whether what a property needs can happen at all: a step paying, a trigger firing, a condition holding."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, field

from contractspec.program.graph import TRUE
from contractspec.prover.kernel import replay
from contractspec.prover.kernel.laws import CoverGoal
from contractspec.prover.kernel.replay import ReplayInputs
from contractspec.prover.kernel.run_evaluator import ConcreteRun
from contractspec.prover.kernel.smt.solver import OutOfTime
from contractspec.prover.kernel.verification_conditions import VerificationCondition, VerificationConditions, inputs_of
from contractspec.prover.results import Counterexample
from contractspec.prover.search.deciding import Decider, Decision


@dataclass
class Reachability:
    runs: list[ReplayInputs] = field(default_factory=list)
    """Replayed runs that between them meet every cover goal that is not listed below."""
    dead: list[CoverGoal] = field(default_factory=list)
    open: list[tuple[CoverGoal, Decision]] = field(default_factory=list)
    only_in_range: list[CoverGoal] = field(default_factory=list)
    """Those that were met only with other values of the parameters."""
    witness: Counterexample | None = None
    """For a `reachable` property, its run, made plain enough to show."""
    first: ConcreteRun | None = None
    """The first of `runs`, as the search found it."""


def reachability(
    conditions: VerificationConditions, condition: VerificationCondition, decider: Decider, *, briefly: bool = False
) -> Reachability:
    found, met = Reachability(), set[int]()
    if not condition.cover_goals:
        return found
    system = condition.cover_goals[0][1].system
    to_show = condition.goal is None and condition.name in conditions.program.statements
    quick = decider.reach(system, [never.broken for _, never in condition.cover_goals])
    lengths = {target: len(run.rows) for target, run in quick.items()}
    # A long run often meets other cover goals on its way, so those go first.
    for cover, never in sorted(condition.cover_goals, key=lambda each: -lengths.get(each[1].broken, 0)):
        if cover.holds in met:
            continue
        known = quick.get(never.broken)
        decision = Decision("refuted", known) if known else decider.decide(never, condition.name, briefly=briefly)
        if decision.status == "proved":
            found.dead.append(cover)
            continue
        run = decider.shortest(system, decision.trace, never.broken) if decision.trace and to_show else decision.trace
        inputs = run and inputs_of(system, condition.runs, run)
        frames = conditions.reaches(condition, inputs) if inputs else ()
        if not inputs or not frames or not frames[-1].values[cover.holds]:
            found.open.append((cover, decision))
            continue
        found.runs.append(inputs)
        found.first = found.first or run
        if to_show and found.witness is None:
            found.witness = replay.found(inputs, [frames], ["it happens"], cover.place, None)
        if inputs.parameters:
            found.only_in_range.append(cover)
        else:
            covers = (each.holds for each, _ in condition.cover_goals)
            met.update(holds for holds in covers if any(frame.values[holds] for frame in frames))
    found.open = [(cover, decision) for cover, decision in found.open if cover.holds not in met]
    return found


def periods_that_count(
    conditions: VerificationConditions, condition: VerificationCondition, decider: Decider, periods: int
) -> tuple[tuple[int, ...], list[ReplayInputs]]:
    """Of the first so many periods, those in which all of a property's conditions can apply, with a run for each
    condition. There are none unless each has such a run."""
    counted, runs = list(range(1, periods + 1)), list[ReplayInputs]()
    with suppress(OutOfTime):
        for cover, never in condition.cover_goals:
            checker, shown = decider.checker(never.system, [never.broken]), None
            for period in list(counted):
                status, found = checker.at_depth(period, declared=True)
                if status != "sat":
                    counted.remove(period)
                shown = shown or found.get(never.broken)
                if shown and never.broken == TRUE:
                    break
            inputs = shown and inputs_of(never.system, condition.runs, shown)
            if not inputs or not any(frame.values[cover.holds] for frame in conditions.reaches(condition, inputs)):
                return (), []
            runs.append(inputs)
        return tuple(counted), runs
    return (), []
