"""From a spec to verdicts."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field, replace

from contractspec.errors import InputError, Problem, suggest
from contractspec.program.digest import meaning_hash
from contractspec.prover import replay, wording
from contractspec.prover.laws import Need
from contractspec.prover.manifest import StoredRuns, StoredStep
from contractspec.prover.obligations import invariants_in_words, obligation_files
from contractspec.prover.questions import Question, Questions, ask, inputs_of, opted_in, terms_of
from contractspec.prover.replay import Inputs
from contractspec.prover.results import Proofs, Result, Verdict
from contractspec.prover.search.deciding import Decider, Outcome
from contractspec.prover.search.shrinking import shrink
from contractspec.prover.search.traces import Player, Trace
from contractspec.prover.smt import solver
from contractspec.prover.system import Claim
from contractspec.spec.model import Spec, source_of
from contractspec.spec.promises import ARTICLES, OPTIONAL_PROPERTIES, Property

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
    session = _Session(ask(spec), timeout, depth)
    results = tuple(session.result(name, terms[name]) for name in terms if names is None or name in names)
    steps, scripts = session.decider.theory.steps, session.decider.induction.scripts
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
class _Session:
    questions: Questions
    timeout: float
    depth: int
    witnesses: dict[str, list[Inputs]] = field(default_factory=dict)
    _consistent: Result | None = None

    def __post_init__(self) -> None:
        self.decider = Decider(self.questions.claims, self.depth)

    def result(self, name: str, terms: Property) -> Result:
        """Nothing counts as proved until the assumptions have been shown to allow a run."""
        self._consistent = self._consistent or self._answer(self.questions.by_name["consistent_assumptions"])
        question, consistent = self.questions.by_name[name], self._consistent
        if name == consistent.property or consistent.verdict == "vacuous":
            result = replace(consistent, property=name, statement=question.statement)
        elif (result := self._answer(question)).verdict == "proved" and consistent.verdict != "proved":
            result = replace(result, verdict="undecided", notes=("No inputs were found that meet the assumptions.",))
        line = result.line or source_of(self.questions.program.spec).line(("properties", name))
        expected = result.verdict == terms.expect
        return replace(
            result,
            expected=expected,
            because=terms.because,
            assuming=terms.assuming,
            article=ARTICLES.get(name),
            line=line,
        )

    def _answer(self, question: Question) -> Result:
        spec = self.questions.program.spec
        self.decider.solver.allow(self.timeout)
        result = Result(
            source_of(spec).file or spec.name, question.name, question.statement, "proved", True, question.notes
        )
        if question.claim is not None:
            outcome = self.decider.decide(question.claim, question.name)
            if outcome.trace is not None:
                return self._refuted(result, question, question.claim, outcome.trace)
            if outcome.status != "proved":
                periods = outcome.periods if outcome.status == "bounded" else None
                return _noted(replace(result, periods=periods), outcome.status, wording.open_question(outcome))
        return self._live(result, question)

    def _refuted(self, result: Result, question: Question, claim: Claim, trace: Trace) -> Result:
        targets = claim.targets
        reached = Player(claim.system, targets).reached(trace, targets)
        target = next(node for node in targets if node in reached)
        for attempt in (shrink(claim.system, reached[target], target), trace):
            if counterexample := question.refute(inputs_of(claim.system, question.runs, attempt)):
                return replace(result, verdict="refuted", counterexample=counterexample, line=counterexample.line)
        return _noted(
            result, "undecided", "A violation was found that the exact engine does not confirm. Please report this."
        )

    def _live(self, result: Result, question: Question) -> Result:
        """Find a run for everything that must be able to happen, or prove that there is none."""
        if not question.needs:
            return result
        system, source = question.needs[0][1].system, source_of(self.questions.program.spec)
        traces = self.decider.reach(system, [never.broken for _, never in question.needs])
        runs = self.witnesses.setdefault(question.name, [])
        met: set[int] = set()
        dead, open_ = list[Need](), list[tuple[Need, Outcome]]()
        for need, never in sorted(
            question.needs, key=lambda each: -len(traces[each[1].broken].rows) if each[1].broken in traces else 0
        ):
            if need.holds in met:
                continue
            outcome = (
                Outcome("refuted", traces[never.broken])
                if never.broken in traces
                else self.decider.decide(never, question.name)
            )
            if outcome.status == "proved":
                dead.append(need)
                continue
            shown = question.claim is None and question.name in self.questions.program.statements
            trace = shrink(system, outcome.trace, never.broken) if outcome.trace and shown else outcome.trace
            inputs = inputs_of(system, question.runs, trace) if trace else None
            frames = self.questions.reaches(question, inputs) if inputs else ()
            if inputs is None or not frames or not frames[-1].values[need.holds]:
                open_.append((need, outcome))
                continue
            runs.append(inputs)
            if inputs.parameters:
                result = _noted(
                    result,
                    result.verdict,
                    f"Unless parameters change within their ranges, it may be that {need.otherwise}.",
                )
            else:
                met.update(
                    each.holds for each, _ in question.needs if any(frame.values[each.holds] for frame in frames)
                )
            if shown:
                result = replace(result, witness=replay.found(inputs, [frames], "it happens", need.place, None))
        for need in dead:
            result = _noted(replace(result, line=source.line(dead[0].place)), "vacuous", _sentence(need.otherwise))
        for need, outcome in open_:
            if need.holds not in met:
                verdict = "undecided" if result.verdict == "proved" else result.verdict
                result = _noted(
                    result,
                    verdict,
                    f"It may be that {need.otherwise}.",
                    wording.open_question(replace(outcome, periods=0)),
                )
        return result


def _noted(result: Result, verdict: Verdict, *notes: str) -> Result:
    return replace(result, verdict=verdict, notes=tuple(dict.fromkeys((*result.notes, *notes))))


def _sentence(text: str) -> str:
    return f"{text[0].upper()}{text[1:]}."
