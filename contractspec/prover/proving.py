"""From a spec to verdicts."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace

from contractspec.errors import InputError, Problem, suggest
from contractspec.ledger.exact import Frame
from contractspec.ledger.model import stopping_check
from contractspec.program.digest import meaning_hash
from contractspec.program.model import Program
from contractspec.prover import wording
from contractspec.prover.evidence.certificate import Certificate, stored_result
from contractspec.prover.evidence.manifest import StoredRuns, StoredStep
from contractspec.prover.kernel import replay
from contractspec.prover.kernel.obligations import invariants_in_words, obligation_files
from contractspec.prover.kernel.remarks import assumptions_of
from contractspec.prover.kernel.replay import ReplayInputs
from contractspec.prover.kernel.smt import solver
from contractspec.prover.kernel.system import within_limits
from contractspec.prover.kernel.verification_conditions import conditions_of, opted_in, terms_of
from contractspec.prover.results import Counterexample, Proofs, Result
from contractspec.prover.session import Session
from contractspec.spec.model import Spec, require_spec, source_of
from contractspec.spec.promises import OPTIONAL_PROPERTIES, Property

TIMEOUT = 120.0
DEPTH = 12


def prove(
    spec: Spec, *, properties: Iterable[str] | None = None, timeout: float = TIMEOUT, depth: int = DEPTH
) -> Proofs:
    """Decide whether a spec's properties hold for every period and every allowed input.

    `properties` names the properties to decide. By default, all are decided. `timeout` is the number of seconds allowed
    for each property. If the solver finds no proof, it looks for a counterexample in the first `depth` periods.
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
    decided, causes = list[tuple[Result, _Stop | None]](), list[str]()
    for name, each in terms.items():
        result = session.result(name, each, briefly=bool(causes) and each.expect == "proved")
        stop = _stop(session.conditions.program, result.counterexample) if result.counterexample else None
        if stop and name in stop.laws:
            causes += [] if result.expected else [name]
            stop = None
        decided.append((result, stop))
    return tuple(_traced(result, stop, causes, terms[result.property]) for result, stop in decided)


@dataclass(frozen=True)
class _Stop:
    """A failed check that stops a counterexample's run before the close of its last period."""

    laws: set[str]
    """The properties whose checks fail at that step."""
    cause: str
    runs: tuple[tuple[Frame, ...], ...]
    """As the engine runs them. A counterexample about amounts before rounding was replayed with no checks."""


def _stop(program: Program, found: Counterexample) -> _Stop | None:
    inputs = ReplayInputs(found.runs, found.parameters)
    runs = tuple(replay.play(program, inputs, run) for run in range(len(found.runs)))
    for last in (frames[-1] for frames in runs if frames):
        if check := stopping_check(last):
            laws: set[str] = {each.law for each in last.failed if each.reached == check.reached}
            return _Stop(laws, last.problem(check).cause, runs)
    return None


def _traced(result: Result, stop: _Stop | None, causes: list[str], terms: Property) -> Result:
    if stop:
        cause = next((name for name in causes if name in stop.laws), None)
    else:
        cause = next(iter(causes), None) if result.verdict == "undecided" else None
    if cause and terms.expect == "proved":
        notes = (wording.follows_from(cause),)
        return replace(result, verdict="undecided", notes=notes, limits=(), counterexample=None, follows_from=cause)
    if stop and result.counterexample:
        shown = replace(result.counterexample, _frames=stop.runs)
        return replace(result, counterexample=shown, notes=(*result.notes, wording.stops_first(stop.cause)))
    return result
