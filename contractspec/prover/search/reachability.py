"""Whether what a property needs can happen at all: a step paying, a trigger firing, a condition holding."""

from __future__ import annotations

from dataclasses import dataclass, field

from contractspec.prover.kernel import replay
from contractspec.prover.kernel.laws import CoverGoal
from contractspec.prover.kernel.replay import ReplayInputs
from contractspec.prover.kernel.verification_conditions import VerificationCondition, VerificationConditions, inputs_of
from contractspec.prover.results import Counterexample
from contractspec.prover.search.deciding import Decider, Decision


@dataclass
class Reachability:
    runs: list[ReplayInputs] = field(default_factory=list)
    """Replayed runs that between them meet every need that is not listed below."""
    dead: list[CoverGoal] = field(default_factory=list)
    open: list[tuple[CoverGoal, Decision]] = field(default_factory=list)
    only_in_range: list[CoverGoal] = field(default_factory=list)
    """Those that were met only with other values of the parameters."""
    witness: Counterexample | None = None
    """For a `reachable` property, its run, made plain enough to show."""


def reachability(questions: VerificationConditions, question: VerificationCondition, decider: Decider) -> Reachability:
    found, met = Reachability(), set[int]()
    if not question.cover_goals:
        return found
    system = question.cover_goals[0][1].system
    to_show = question.goal is None and question.name in questions.program.statements
    traces = decider.reach(system, [never.broken for _, never in question.cover_goals])
    lengths = {target: len(trace.rows) for target, trace in traces.items()}
    # A long run often meets other needs on its way, so those go first.
    for need, never in sorted(question.cover_goals, key=lambda each: -lengths.get(each[1].broken, 0)):
        if need.holds in met:
            continue
        known = traces.get(never.broken)
        outcome = Decision("refuted", known) if known else decider.decide(never, question.name)
        if outcome.status == "proved":
            found.dead.append(need)
            continue
        trace = decider.shortest(system, outcome.trace, never.broken) if outcome.trace and to_show else outcome.trace
        inputs = trace and inputs_of(system, question.runs, trace)
        frames = questions.reaches(question, inputs) if inputs else ()
        if not inputs or not frames or not frames[-1].values[need.holds]:
            found.open.append((need, outcome))
            continue
        found.runs.append(inputs)
        found.witness = replay.found(inputs, [frames], "it happens", need.place, None) if to_show else None
        if inputs.parameters:
            found.only_in_range.append(need)
        else:
            met.update(
                each.holds for each, _ in question.cover_goals if any(frame.values[each.holds] for frame in frames)
            )
    found.open = [(need, outcome) for need, outcome in found.open if need.holds not in met]
    return found
