"""A spec's properties as goals about systems. Nothing here calls a solver."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import partial

from contractspec.ledger.exact import Frame, evaluate
from contractspec.program.graph import FALSE, TRUE, Graph
from contractspec.program.lowering import lower
from contractspec.program.model import Program
from contractspec.program.primitives import cone
from contractspec.prover.kernel import laws, lifespan, monotonicity, replay
from contractspec.prover.kernel.demands import demands_of
from contractspec.prover.kernel.laws import CoverGoal, Demands, SafetyRequirement
from contractspec.prover.kernel.lifespan import Lifespan
from contractspec.prover.kernel.monotonicity import Comparing, RoundedRuns
from contractspec.prover.kernel.more_cash import Receipts, receipts_of, rounding_risk
from contractspec.prover.kernel.remarks import EDITION, Edition, Limit, Unmet
from contractspec.prover.kernel.replay import ReplayInputs
from contractspec.prover.kernel.run_evaluator import ConcreteRun
from contractspec.prover.kernel.runs import Builder, SymbolicRun, start
from contractspec.prover.kernel.system import ProofGoal, System, conjuncts, goal_that
from contractspec.prover.results import Counterexample
from contractspec.spec.articles import ready_made
from contractspec.spec.model import Spec
from contractspec.spec.promises import DEFAULT_PROPERTIES, OPTIONAL_PROPERTIES, Property

CONSISTENT = "consistent_assumptions"


@dataclass(frozen=True)
class VerificationCondition:
    """All that must be shown before one property counts as proved."""

    name: str
    goal: ProofGoal | None
    """What must hold in every period."""
    refute: Callable[[ReplayInputs], Counterexample | None]
    """Replays inputs, and says how they break the goal if they do."""
    runs: tuple[SymbolicRun, ...]
    """The runs that a counterexample shows."""
    cover_goals: tuple[tuple[CoverGoal, ProofGoal], ...] = ()
    """What must be able to happen, each with the goal that it never does."""
    assuming: tuple[int, ...] = ()
    limits: tuple[Limit, ...] = ()
    compared: Callable[[ReplayInputs], tuple[Frame, ...]] | None = None
    """If it is about two runs, replays a pair, and gives frames only if they are such a pair and differ."""
    rounded: RoundedRuns | None = None
    """If the goal is about the amounts before rounding, the same runs as they round."""
    lifespan: Lifespan | None = None
    """If its assumptions could run out, the demand that they do not."""

    @property
    def goals(self) -> list[ProofGoal]:
        """Everything that must be proved."""
        own = [self.goal] if self.goal else []
        return [*own, self.rounded.goal] if self.rounded and self.rounded.must_be_proved else own


@dataclass(frozen=True)
class VerificationConditions:
    program: Program
    """The deal's program, with the properties' conditions added."""
    run: SymbolicRun
    by_name: Mapping[str, VerificationCondition]

    @property
    def goals(self) -> list[ProofGoal]:
        """Everything that a step of proof may be about."""
        every = self.by_name.values()
        return [goal for each in every for goal in (*each.goals, *(never for _, never in each.cover_goals))]

    def reaches(self, condition: VerificationCondition, inputs: ReplayInputs) -> tuple[Frame, ...]:
        """The frames of a run that the property counts, or none."""
        frames = condition.compared(inputs) if condition.compared else replay.play(self.program, inputs)
        return frames if replay.assumed(frames, condition.assuming) else ()

    def must_last(self, condition: VerificationCondition) -> list[VerificationCondition]:
        """Those whose assumptions must be shown to last, before this one counts as proved."""
        consistent = self.by_name[CONSISTENT]
        relies = condition.goal is not None and not accepts_short_life(self.program.spec)
        return [each for each in ([consistent, condition] if relies else [condition]) if each.lifespan]


def accepts_short_life(spec: Spec) -> bool:
    """Whether the spec says, with `expect`, that its assumptions may not last for the deal's life."""
    return spec.properties.get(CONSISTENT, Property()).expect in ("vacuous", "undecided")


def inputs_of(system: System, runs: Sequence[SymbolicRun], concrete: ConcreteRun) -> ReplayInputs:
    """A run's inputs, in the deal's names. Runs that differ only in the premise share all periods but the last."""
    nodes = system.space.graph.nodes
    order = cone(nodes, (run[each.node] for run in runs for each in run.program.inputs.values()))
    periods = [evaluate(nodes, row, order) for row in concrete.rows]
    rows = [[{n: values[run[v.node]] for n, v in run.program.inputs.items()} for values in periods] for run in runs]
    if system.premise and len(runs) > 1:
        rows[1][:-1] = rows[0][:-1]
    changed = {}
    for name, each in runs[0].program.parameters.items():
        if (value := concrete.parameters.get(runs[0][each.node], each.default)) != each.default:
            changed[name] = Fraction(value or 0)
    return ReplayInputs(tuple(map(tuple, rows)), changed)


def terms_of(spec: Spec) -> dict[str, Property]:
    """Every property that applies to a spec, in the order in which they are decided."""
    built_in = {name: spec.properties.get(name, Property()) for name in DEFAULT_PROPERTIES}
    written_out = {
        name: terms.model_copy(
            update={key: getattr(spec.properties.get(name, terms), key) for key in ("expect", "because")}
        )
        for name, terms in ready_made(spec).items()
    }
    return built_in | dict(spec.properties) | written_out


def opted_in(spec: Spec, names: Iterable[str]) -> Spec:
    """Asking for an optional property by name switches it on."""
    extra = {name: Property() for name in OPTIONAL_PROPERTIES if name in names and name not in spec.properties}
    return spec.model_copy(update={"properties": {**spec.properties, **extra}}) if extra else spec


def conditions_of(spec: Spec, edition: Edition = EDITION) -> VerificationConditions:
    """Their graph is the same each time, so that evidence can name its nodes.

    Raises ValueError if the edition does not have one of the spec's properties.
    """
    program, demands = demands_of(lower(spec), edition)
    unrounded = _before_rounding(program)
    fair = list(laws.equal_ranks(graph := Graph(unrounded.nodes), unrounded))
    unrounded = replace(unrounded, nodes=tuple(graph.nodes))
    builder = Builder()
    run = start(builder, program)
    exact = builder.place(unrounded, run.given)
    base, found = builder.system("run"), dict[str, VerificationCondition]()
    for name in terms_of(spec):
        if name == "equal_ranks":
            found[name] = _equal_ranks(base, run, exact, fair)
        elif name in monotonicity.NAMES:
            comparing = Comparing(name, program, unrounded, receipts_of(unrounded) if edition >= 2 else Receipts())
            found[name] = _about_two_runs(comparing, comparing.pair(base, run, exact), edition)
        elif name in demands:
            found[name] = _about_one_run(name, base, run, demands[name])
        else:
            raise ValueError(f"edition {edition} of the properties has no '{name}'")
    if edition >= 2:
        found = {name: _with_lifespan(condition, program) for name, condition in found.items()}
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


def _equal_ranks(
    system: System, run: SymbolicRun, exact: SymbolicRun, requirements: Sequence[SafetyRequirement]
) -> VerificationCondition:
    goal = replace(goal_that(system, (exact[each.holds] for each in requirements)), local=True)
    limits = [Limit("before_rounding")] if run.program.spec.rounding else []
    return VerificationCondition(
        "equal_ranks",
        goal,
        partial(_refute, run.program, requirements, (), last=exact.program),
        (run,),
        limits=tuple(limits) if requirements else (Limit("no_equal_ranks"),),
    )


def _about_one_run(name: str, system: System, run: SymbolicRun, demands: Demands) -> VerificationCondition:
    program, graph, requirements = run.program, system.space.graph, demands.requirements
    assuming = program.statements[name].assuming if name in program.statements else ()
    if assuming:
        assumed = conjuncts(graph, [*system.assumed, *(run[condition] for condition in assuming)])
        system = replace(system, name=f"run assuming {name}", assumed=assumed, parent=system)
    return VerificationCondition(
        name,
        None if requirements is None else goal_that(system, (run[each.holds] for each in requirements)),
        partial(_refute, program, requirements or (), assuming),
        (run,),
        tuple((each, _never(system, run[each.holds])) for each in demands.cover_goals),
        assuming,
        tuple(demands.limits),
    )


def _never(system: System, condition: int) -> ProofGoal:
    return ProofGoal(system, (system.space.graph.op("not", condition),), condition)


def _about_two_runs(comparing: Comparing, pair: monotonicity.PairedRuns, edition: Edition) -> VerificationCondition:
    program, receipts = comparing.program, comparing.receipts
    goal, never_more = monotonicity.more_is_no_less(pair), _never(pair.system, pair.differs)
    unmet = Unmet("nothing_to_vary" if pair.differs == FALSE else "cash_cannot_rise")
    cover_goals = [(CoverGoal(TRUE, unmet, ("inputs" if pair.differs == FALSE else "assume",)), never_more)]
    limits, rounded = [], None
    if program.spec.rounding:
        risk = rounding_risk(program, receipts, whole_path=comparing.is_whole_path)
        rounded = RoundedRuns(comparing, risk.switches, must_be_proved=edition >= 2 and risk.magnifies)
        limits.append(Limit("before_rounding"))
        if edition >= 2 and risk.switches and not risk.magnifies:
            limits.append(Limit("rounded_conditions"))
    if receipts.inputs:
        limits.append(Limit("receipts_varied", receipts.inputs))
    if receipts.fixed:
        limits.append(Limit("receipts_not_varied", receipts.fixed))
    if edition == 1 and not any(each.cash for each in program.inputs.values()):
        cover_goals, limits = [], [Limit("no_cash")]
    return VerificationCondition(
        comparing.name,
        goal,
        comparing.refute,
        (pair.first, pair.second),
        tuple(cover_goals),
        limits=tuple(limits),
        compared=comparing.compared,
        rounded=rounded,
    )


def _with_lifespan(condition: VerificationCondition, program: Program) -> VerificationCondition:
    assumed = [check.holds for check in program.checks if check.law == "assumption"]
    if condition.goal and accepts_short_life(program.spec) and lifespan.can_run_out(program, assumed):
        return replace(condition, limits=(*condition.limits, Limit("short_life")))
    if condition.name == CONSISTENT:
        at_risk = lifespan.can_run_out(program, assumed)
    else:
        own = condition.assuming if condition.goal else ()
        at_risk = lifespan.can_run_out(program, own) and not lifespan.names_its_periods(program, own)
    if not at_risk:
        return condition
    return replace(condition, lifespan=lifespan.lifespan_of(condition.cover_goals[0][1].system, program))


def _refute(
    program: Program,
    requirements: Sequence[SafetyRequirement],
    assuming: Sequence[int],
    inputs: ReplayInputs,
    last: Program | None = None,
) -> Counterexample | None:
    frames = replay.play(program, inputs, last=last) if len(inputs.runs) == 1 else ()
    return replay.broken(requirements, inputs, frames) if replay.assumed(frames, assuming) else None
