"""A spec's properties as questions about systems. Nothing here calls a solver."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import partial
from typing import get_args

from contractspec.ledger.exact import Frame, evaluate
from contractspec.program.graph import TRUE, Graph
from contractspec.program.lowering import lower
from contractspec.program.model import Law, Program
from contractspec.program.primitives import cone
from contractspec.prover import wording
from contractspec.prover.kernel import laws, monotonicity, replay
from contractspec.prover.kernel.laws import CoverGoal, Requirement
from contractspec.prover.kernel.replay import ReplayInputs
from contractspec.prover.kernel.run_evaluator import ConcreteRun
from contractspec.prover.kernel.runs import Builder, SymbolicRun, start
from contractspec.prover.kernel.system import ProofGoal, System, conjuncts, goal_that
from contractspec.prover.results import Counterexample
from contractspec.spec.articles import ready_made
from contractspec.spec.model import Spec
from contractspec.spec.promises import DEFAULT_PROPERTIES, OPTIONAL_PROPERTIES, Property


@dataclass(frozen=True)
class VerificationCondition:
    name: str
    statement: str
    goal: ProofGoal | None
    """What must hold in every period."""
    refute: Callable[[ReplayInputs], Counterexample | None]
    """Replays inputs, and says how they break the claim if they do."""
    runs: tuple[SymbolicRun, ...]
    """The runs that a counterexample shows."""
    cover_goals: tuple[tuple[CoverGoal, ProofGoal], ...] = ()
    """What must be able to happen, each with the claim that it never does."""
    assuming: tuple[int, ...] = ()
    notes: tuple[str, ...] = ()
    compared: Callable[[ReplayInputs], tuple[Frame, ...]] | None = None
    """If it is about two runs, replays a pair, and gives frames only if they are such a pair and differ."""
    rounded: Callable[[], monotonicity.PairedRuns] | None = None
    """If the claim is about the amounts before rounding, the same runs as they round."""


@dataclass(frozen=True)
class VerificationConditions:
    program: Program
    """The deal's program, with the properties' conditions added."""
    run: SymbolicRun
    by_name: Mapping[str, VerificationCondition]

    @property
    def goals(self) -> list[ProofGoal]:
        every = (each for q in self.by_name.values() for each in (q.goal, *(never for _, never in q.cover_goals)))
        return [claim for claim in every if claim is not None]

    def reaches(self, question: VerificationCondition, inputs: ReplayInputs) -> tuple[Frame, ...]:
        """The frames of a run that the question counts, or none."""
        frames = question.compared(inputs) if question.compared else replay.play(self.program, inputs)
        return frames if replay.assumed(frames, question.assuming) else ()


def inputs_of(system: System, runs: Sequence[SymbolicRun], trace: ConcreteRun) -> ReplayInputs:
    """A trace, in the deal's names. Runs that differ only in the premise share all periods but the last."""
    nodes = system.space.graph.nodes
    order = cone(nodes, (run[each.node] for run in runs for each in run.program.inputs.values()))
    periods = [evaluate(nodes, row, order) for row in trace.rows]
    rows = [[{n: values[run[v.node]] for n, v in run.program.inputs.items()} for values in periods] for run in runs]
    if system.premise and len(runs) > 1:
        rows[1][:-1] = rows[0][:-1]
    varied = {
        name: trace.parameters.get(runs[0][each.node], each.default)
        for name, each in runs[0].program.parameters.items()
    }
    changed = {n: Fraction(v or 0) for n, v in varied.items() if v != runs[0].program.parameters[n].default}
    return ReplayInputs(tuple(map(tuple, rows)), changed)


def terms_of(spec: Spec) -> dict[str, Property]:
    """Every property that applies to a spec, in the order in which they are decided."""
    built_in = {name: spec.properties.get(name, Property()) for name in DEFAULT_PROPERTIES}
    articles = {
        name: terms.model_copy(
            update={key: getattr(spec.properties.get(name, terms), key) for key in ("expect", "because")}
        )
        for name, terms in ready_made(spec).items()
    }
    return built_in | spec.properties | articles


def opted_in(spec: Spec, names: Iterable[str]) -> Spec:
    """Asking for an optional property by name switches it on."""
    extra = {name: Property() for name in OPTIONAL_PROPERTIES if name in names and name not in spec.properties}
    return spec.model_copy(update={"properties": spec.properties | extra}) if extra else spec


def conditions_of(spec: Spec) -> VerificationConditions:
    """All of a spec's questions. Their graph is the same each time, so that evidence can name its nodes."""
    program, goals, needs = _about_one_run(lower(spec))
    unrounded = _before_rounding(program)
    fair = list(laws.equal_ranks(graph := Graph(unrounded.nodes), unrounded))
    unrounded = replace(unrounded, nodes=tuple(graph.nodes))
    builder = Builder()
    run = start(builder, program)
    exact = builder.place(unrounded, run.given)
    base, found = builder.system("run"), {}
    before_rounding = (wording.BEFORE_ROUNDING,) if spec.rounding else ()
    for name, terms in terms_of(spec).items():
        looks_back = name in program.statements and program.statements[name].looks_back
        statement = wording.STATEMENTS.get(name) or wording.own(terms, looks_back=looks_back)
        if name == "equal_ranks":
            claim = replace(goal_that(base, (exact[goal.holds] for goal in fair)), local=True)
            refute = partial(_refute, program, fair, (), last=unrounded)
            found[name] = VerificationCondition(
                name, statement, claim, refute, (run,), notes=before_rounding if fair else (wording.NO_EQUAL_RANKS,)
            )
        elif name in monotonicity.NAMES:
            pair = monotonicity.pair(name, builder, base, run, exact)
            found[name] = _about_two_runs(name, statement, program, pair, before_rounding)
        else:
            found[name] = _question(name, statement, base, run, goals.get(name), needs.get(name, ()))
    return VerificationConditions(program, run, found)


def _before_rounding(program: Program) -> Program:
    """It has no checks, since only the deal as it rounds says which runs there are. Its cash is still whole units."""
    if not program.spec.rounding:
        return program
    unrounded = lower(program.spec, rounded=False)
    nodes = list(unrounded.nodes)
    for name, variable in unrounded.inputs.items():
        nodes[variable.node] = program.nodes[program.inputs[name].node]
    return replace(unrounded, nodes=tuple(nodes), checks=())


def _about_one_run(program: Program) -> tuple[Program, dict[str, list[Requirement]], dict[str, list[CoverGoal]]]:
    graph = Graph(program.nodes)
    goals = {law: laws.checks(program, law) for law in get_args(Law) if law != "assumption"}
    goals["priority"] = list(laws.priority(graph, program, program.orders or laws.step_order(graph, program)))[::-1]
    goals["arrears_never_vanish"] = list(laws.arrears_never_vanish(graph, program))
    needs = {
        "priority": [need for need in laws.ranking_applies(program.orders) if need.holds != TRUE],
        "consistent_assumptions": [CoverGoal(TRUE, "no inputs meet the ranges and assumptions", ("assume",))],
        "live_steps": laws.live_steps(graph, program),
        "live_triggers": list(laws.live_triggers(graph, program)),
    }
    for name, statement in program.statements.items():
        if statement.kind == "reachable":
            reached = graph.op("and", statement.applies, statement.holds)
            needs[name] = [CoverGoal(reached, "this can never happen", statement.place)]
        else:
            goals[name] = [laws.always(graph, program, statement)]
            needs[name] = [CoverGoal(statement.applies, "its condition can never hold", statement.place)]
    return replace(program, nodes=tuple(graph.nodes)), goals, needs


def _question(
    name: str,
    statement: str,
    system: System,
    run: SymbolicRun,
    goals: Sequence[Requirement] | None,
    needs: Sequence[CoverGoal],
) -> VerificationCondition:
    program, graph = run.program, system.space.graph
    assuming = program.statements[name].assuming if name in program.statements else ()
    if assuming:
        assumed = conjuncts(graph, [*system.assumed, *(run[condition] for condition in assuming)])
        system = replace(system, name=f"run assuming {name}", assumed=assumed, parent=system)
    notes = (wording.FROM_STEP_ORDER,) * (name == "priority" and not program.orders)
    return VerificationCondition(
        name,
        statement,
        None if goals is None else goal_that(system, (run[goal.holds] for goal in goals)),
        partial(_refute, program, goals or (), assuming),
        (run,),
        tuple((need, ProofGoal(system, (graph.op("not", run[need.holds]),), run[need.holds])) for need in needs),
        assuming,
        notes + (wording.NO_TRIGGERS,) * (name == "live_triggers" and not needs),
    )


def _about_two_runs(
    name: str, statement: str, program: Program, pair: monotonicity.PairedRuns, notes: tuple[str, ...]
) -> VerificationCondition:
    cash, graph = any(each.cash for each in program.inputs.values()), pair.system.space.graph
    need = CoverGoal(TRUE, "no cash input can rise on its own, given the ranges, assumptions and triggers", ("assume",))
    return VerificationCondition(
        name,
        statement,
        monotonicity.more_is_no_less(pair),
        partial(monotonicity.refute, name, program, pair.first.program),
        (pair.first, pair.second),
        ((need, ProofGoal(pair.system, (graph.op("not", pair.differs),), pair.differs)),) * cash,
        notes=notes if cash else (wording.NO_CASH,),
        compared=partial(monotonicity.compared, name, program, pair.first.program),
        rounded=partial(monotonicity.rounded_pair, name, program) if program.spec.rounding else None,
    )


def _refute(
    program: Program,
    goals: Sequence[Requirement],
    assuming: Sequence[int],
    inputs: ReplayInputs,
    last: Program | None = None,
) -> Counterexample | None:
    frames = replay.play(program, inputs, last=last) if len(inputs.runs) == 1 else ()
    return replay.broken(goals, inputs, frames) if replay.assumed(frames, assuming) else None
