"""From a spec to verdicts."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field, replace

from contractspec.errors import InputError, Problem, suggest
from contractspec.program.digest import meaning_hash
from contractspec.prover import wording
from contractspec.prover.evidence.manifest import StoredRuns, StoredStep
from contractspec.prover.kernel import monotonicity
from contractspec.prover.kernel.obligations import invariants_in_words, obligation_files
from contractspec.prover.kernel.replay import ReplayInputs
from contractspec.prover.kernel.run_evaluator import ConcreteRun, RunEvaluator
from contractspec.prover.kernel.smt import solver
from contractspec.prover.kernel.system import ProofGoal
from contractspec.prover.kernel.verification_conditions import (
    VerificationCondition,
    VerificationConditions,
    conditions_of,
    inputs_of,
    opted_in,
    terms_of,
)
from contractspec.prover.results import Counterexample, Proofs, Result, Verdict
from contractspec.prover.search.deciding import Decider
from contractspec.prover.search.reachability import reachability
from contractspec.prover.size import within_limits
from contractspec.spec.model import Spec, require_spec, source_of
from contractspec.spec.promises import ARTICLES, OPTIONAL_PROPERTIES, Property, expects

TIMEOUT = 120.0
DEPTH = 12


@dataclass(frozen=True)
class Certificate:
    """What backs a spec's verdicts, as plain data."""

    spec: Spec
    only: list[str] | None
    solver: str
    steps: list[StoredStep]
    files: dict[str, str]
    """The very text that was solved."""
    invariants: list[str]
    witnesses: dict[str, list[StoredRuns]]


def prove(
    spec: Spec, *, properties: Iterable[str] | None = None, timeout: float = TIMEOUT, depth: int = DEPTH
) -> Proofs:
    """Decide a spec's properties, or only the named ones.

    `timeout` is the seconds allowed for each. `depth` is how many periods the solver searches if induction fails.
    """
    require_spec(spec)
    if not timeout > 0 or not 1 <= depth <= 1000:
        raise InputError("the timeout must be above zero, and the depth from 1 to 1,000")
    names = None if properties is None else [properties] if isinstance(properties, str) else list(properties)
    given, spec = spec, opted_in(spec, names or ())
    terms = terms_of(spec)
    if names == []:
        raise InputError("no property was named, so nothing would be proved")
    unknown = [name for name in names or () if name not in terms]
    if unknown:
        file, known = source_of(spec).file, [*terms, *OPTIONAL_PROPERTIES]
        raise InputError(
            *(Problem(f"there is no property '{name}'", file, hint=suggest(name, known)) for name in unknown)
        )
    with within_limits(spec):
        session = Session(conditions_of(spec), timeout, depth)
        results = tuple(session.result(name, terms[name]) for name in terms if names is None or name in names)
    steps, scripts = session.decider.proof.steps, session.decider.induction.scripts
    certificate = Certificate(
        given,
        names,
        solver.version(),
        [StoredStep.of(step) for step in steps],
        obligation_files(zip(steps, scripts, strict=True)),
        invariants_in_words(steps),
        {name: [StoredRuns.of(inputs) for inputs in runs] for name, runs in session.witnesses.items()},
    )
    assumptions = wording.assumptions(session.questions.program)
    return Proofs(source_of(spec).file or spec.name, meaning_hash(spec), results, assumptions, certificate)


@dataclass
class Session:
    questions: VerificationConditions
    timeout: float
    depth: int
    witnesses: dict[str, list[ReplayInputs]] = field(default_factory=dict)
    _consistent: Result | None = None

    def __post_init__(self) -> None:
        self.decider = Decider(self.questions.goals, self.depth)

    def result(self, name: str, terms: Property) -> Result:
        """Nothing counts as proved until the assumptions have been shown to allow a run."""
        self._consistent = self._consistent or self._answer(self.questions.by_name["consistent_assumptions"])
        question, consistent = self.questions.by_name[name], self._consistent
        if name == consistent.property or consistent.verdict == "vacuous":
            result = replace(consistent, property=name, statement=question.statement)
        elif (result := self._answer(question)).verdict == "proved" and consistent.verdict != "proved":
            result = replace(result, verdict="undecided", notes=("No inputs were found that meet the assumptions.",))
        line = result.line or source_of(self.questions.program.spec).line(("properties", name))
        settled = terms.expect == "undecided" and result.verdict == "proved"
        return replace(
            result,
            expected=expects(terms, result.verdict),
            notes=result.notes + (wording.NO_LONGER_OPEN,) * settled,
            because=None if settled else terms.because,
            assuming=terms.assuming,
            article=ARTICLES.get(name),
            line=line,
        )

    def _answer(self, question: VerificationCondition) -> Result:
        spec = self.questions.program.spec
        self.decider.solver.allow(self.timeout)
        result = Result(
            source_of(spec).file or spec.name, question.name, question.statement, "proved", True, question.notes
        )
        if question.goal is not None:
            outcome = self.decider.decide(question.goal, question.name)
            if outcome.trace is not None:
                return self._refuted(result, question, question.goal, outcome.trace)
            if counterexample := self._rounding_cliff(question):
                return replace(result, verdict="refuted", counterexample=counterexample, line=counterexample.line)
            if outcome.status != "proved":
                periods = outcome.periods if outcome.status == "bounded" else None
                dated = [wording.OWN_DATES] * bool(outcome.periods and set(self.questions.program.clock) - {"period"})
                return _noted(replace(result, periods=periods), outcome.status, wording.open_question(outcome), *dated)
        return self._live(result, question)

    def _refuted(self, result: Result, question: VerificationCondition, goal: ProofGoal, trace: ConcreteRun) -> Result:
        targets = goal.targets
        reached = RunEvaluator(goal.system, targets).reached(trace, targets)
        target = next(node for node in targets if node in reached)
        for attempt in (self.decider.shortest(goal.system, reached[target], target), trace):
            if counterexample := question.refute(inputs_of(goal.system, question.runs, attempt)):
                return replace(result, verdict="refuted", counterexample=counterexample, line=counterexample.line)
        return _noted(
            result, "undecided", "A violation was found that the exact engine does not confirm. Please report this."
        )

    def _rounding_cliff(self, question: VerificationCondition) -> Counterexample | None:
        """A condition that only rounding can switch escapes a proof about the amounts before it, so look for one."""
        if question.rounded is None:
            return None
        pair = question.rounded()
        target = monotonicity.more_is_no_less(pair).targets[0]
        decider = Decider([ProofGoal(pair.system, (), target)], 1)
        decider.solver.allow(self.timeout)
        if trace := decider.seen(pair.system, [target]).get(target):
            trace = decider.shortest(pair.system, trace, target)
            return question.refute(inputs_of(pair.system, (pair.first, pair.second), trace))
        return None

    def _live(self, result: Result, question: VerificationCondition) -> Result:
        """Everything that must be able to happen needs a run in which it does, or a proof that there is none."""
        found = reachability(self.questions, question, self.decider)
        if found.runs:
            self.witnesses[question.name] = found.runs
        verdict: Verdict = "vacuous" if found.dead else "undecided" if found.open else "proved"
        notes = [f"{need.otherwise[0].upper()}{need.otherwise[1:]}." for need in found.dead]
        notes += [f"It may be that {need.otherwise}." for need, _ in found.open]
        notes += [wording.open_question(replace(outcome, periods=0)) for _, outcome in found.open[:1]]
        notes += [f"With the declared parameters, it may be that {need.otherwise}." for need in found.only_in_range]
        source = source_of(self.questions.program.spec)
        line = source.line(found.dead[0].place) if found.dead else None
        return _noted(replace(result, line=line, witness=found.witness), verdict, *notes)


def _noted(result: Result, verdict: Verdict, *notes: str) -> Result:
    return replace(result, verdict=verdict, notes=tuple(dict.fromkeys((*result.notes, *notes))))
