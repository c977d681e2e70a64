"""From a spec to verdicts."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import replace

from contractspec.errors import InputError, Problem, suggest
from contractspec.ledger.model import stopping_check
from contractspec.program.digest import meaning_hash
from contractspec.prover import wording
from contractspec.prover.evidence.certificate import Certificate, stored_result
from contractspec.prover.evidence.manifest import StoredRuns, StoredStep
from contractspec.prover.kernel.obligations import invariants_in_words, obligation_files
from contractspec.prover.kernel.remarks import assumptions_of
from contractspec.prover.kernel.smt import solver
from contractspec.prover.kernel.verification_conditions import conditions_of, opted_in, terms_of
from contractspec.prover.results import Proofs, Result, replays_of
from contractspec.prover.session import Session
from contractspec.prover.size import within_limits
from contractspec.spec.model import Spec, require_spec, source_of
from contractspec.spec.promises import OPTIONAL_PROPERTIES, Property

TIMEOUT = 120.0
DEPTH = 12


def prove(
    spec: Spec, *, properties: Iterable[str] | None = None, timeout: float = TIMEOUT, depth: int = DEPTH
) -> Proofs:
    """Decide a spec's properties, or only the named ones.

    `timeout` is the seconds allowed for each. `depth` is how many periods the solver searches if induction fails.
    """
    require_spec(spec)
    if not timeout > 0 or not 1 <= depth <= 1000:
        raise InputError("the timeout must be above zero, and the depth from 1 to 1,000")
    names = None
    if properties is not None:
        names = [properties] if isinstance(properties, str) else list(properties)
    given, spec = spec, opted_in(spec, names or ())
    terms = _chosen(spec, names)
    with within_limits(spec):
        session = Session(conditions_of(spec), timeout, depth)
        results = _results(session, terms)
    conditions, steps = session.conditions, session.decider.proof.steps
    certificate = Certificate(
        given,
        names,
        solver.version(),
        assumptions_of(conditions.program),
        [stored_result(conditions, result, terms[result.property]) for result in results],
        [StoredStep.of(step) for step in steps],
        obligation_files(zip(steps, session.decider.induction.scripts, strict=True)),
        invariants_in_words(steps),
        {name: [StoredRuns.of(inputs) for inputs in runs] for name, runs in session.witnesses.items()},
    )
    assumptions = tuple(map(wording.assumption, certificate.assumptions))
    return Proofs(source_of(spec).file or spec.name, meaning_hash(spec), results, assumptions, certificate)


def _chosen(spec: Spec, names: list[str] | None) -> dict[str, Property]:
    terms = terms_of(spec)
    if names is None:
        return terms
    if not names:
        raise InputError("no property was named, so nothing would be proved")
    if unknown := [name for name in names if name not in terms]:
        file, known = source_of(spec).file, [*terms, *OPTIONAL_PROPERTIES]
        raise InputError(
            *(Problem(f"there is no property '{name}'", file, hint=suggest(name, known)) for name in unknown)
        )
    return {name: each for name, each in terms.items() if name in names}


def _results(session: Session, terms: Mapping[str, Property]) -> tuple[Result, ...]:
    """A fault that stops a run breaks other properties in the same period. It is reported once, as their cause."""
    results, causes = list[Result](), list[str]()
    for name, each in terms.items():
        result = session.result(name, each, briefly=bool(causes) and each.expect == "proved")
        results.append(result)
        if not result.expected and _stopped_by(result) == name:
            causes.append(name)
    return tuple(_traced_to_cause(result, causes, terms[result.property]) for result in results)


def _stopped_by(result: Result) -> str | None:
    """The property whose check stops a counterexample's run. Of those that fail at that step, its own comes first."""
    for run in replays_of(result.counterexample) if result.counterexample else ():
        if check := stopping_check(run[-1]):
            same_step: set[str] = {each.law for each in run[-1].failed if each.reached == check.reached}
            return result.property if result.property in same_step else check.law
    return None


def _traced_to_cause(result: Result, causes: list[str], terms: Property) -> Result:
    stopped_by = _stopped_by(result)
    if stopped_by == result.property:
        return result
    is_open = result.verdict == "undecided" and bool(causes)
    if terms.expect == "proved" and (is_open or stopped_by in causes):
        cause = stopped_by or causes[0]
        notes = (wording.follows_from(cause),)
        return replace(result, verdict="undecided", notes=notes, counterexample=None, follows_from=cause)
    for run in replays_of(result.counterexample) if result.counterexample else ():
        if check := stopping_check(run[-1]):
            return replace(result, notes=(*result.notes, wording.stops_first(run[-1].problem(check).cause)))
    return result
