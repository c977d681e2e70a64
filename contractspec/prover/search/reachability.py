"""Whether what a property needs can happen at all: a step paying, a trigger firing, a condition holding."""

from __future__ import annotations

from dataclasses import dataclass, field

from contractspec.prover.kernel import replay
from contractspec.prover.kernel.laws import Need
from contractspec.prover.kernel.replay import Inputs
from contractspec.prover.kernel.verification_conditions import Question, Questions, inputs_of
from contractspec.prover.results import Counterexample
from contractspec.prover.search.deciding import Decider, Outcome


@dataclass
class Liveness:
    runs: list[Inputs] = field(default_factory=list)
    """Replayed runs that between them meet every need that is not listed below."""
    dead: list[Need] = field(default_factory=list)
    open: list[tuple[Need, Outcome]] = field(default_factory=list)
    only_in_range: list[Need] = field(default_factory=list)
    """Those that were met only with other values of the parameters."""
    witness: Counterexample | None = None
    """For a `reachable` property, its run, made plain enough to show."""


def liveness(questions: Questions, question: Question, decider: Decider) -> Liveness:
    found, met = Liveness(), set[int]()
    if not question.needs:
        return found
    system = question.needs[0][1].system
    to_show = question.claim is None and question.name in questions.program.statements
    traces = decider.reach(system, [never.broken for _, never in question.needs])
    lengths = {target: len(trace.rows) for target, trace in traces.items()}
    # A long run often meets other needs on its way, so those go first.
    for need, never in sorted(question.needs, key=lambda each: -lengths.get(each[1].broken, 0)):
        if need.holds in met:
            continue
        known = traces.get(never.broken)
        outcome = Outcome("refuted", known) if known else decider.decide(never, question.name)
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
            met.update(each.holds for each, _ in question.needs if any(frame.values[each.holds] for frame in frames))
    found.open = [(need, outcome) for need, outcome in found.open if need.holds not in met]
    return found
