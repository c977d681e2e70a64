"""Whether anything notices one mutant. The cheapest tests come first, and the solver gets only what is left."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace

from contractspec.checks.examples import run_examples
from contractspec.errors import InputError
from contractspec.mutation.edits import SpecEdit, applied
from contractspec.mutation.results import Guard, Mutant
from contractspec.program.lowering import lower
from contractspec.prover.diff.comparison import Comparison, compare
from contractspec.prover.diff.difference import VersionLabels
from contractspec.prover.diff.versions import Versions
from contractspec.prover.kernel.smt.solver import OutOfTime
from contractspec.prover.kernel.system import within_limits
from contractspec.prover.kernel.verification_conditions import conditions_of, inputs_of, terms_of
from contractspec.prover.results import Verdict
from contractspec.prover.session import Session
from contractspec.reconcile.reconciliation import Reconciliation
from contractspec.spec.model import Spec

_DEPTH = 6
_LABELS = VersionLabels("the spec", "the mutant", "the mutant")


@dataclass(frozen=True)
class Judge:
    """What guards a spec."""

    spec: Spec
    verdicts: Mapping[str, Verdict]
    """The properties that come out as the spec expects. No other can catch anything."""
    reconcile: Callable[[Spec], Reconciliation] | None
    timeout: float

    def __call__(self, trial: tuple[Mutant, SpecEdit]) -> Mutant:
        mutant, changed = trial[0], applied(self.spec, trial[1])
        try:
            lower(changed)
        except InputError as error:
            return replace(mutant, status="invalid", reason=error.problems[0].cause)
        for guard, reason in self._wrong_figures(changed):
            return replace(mutant, status="caught", guard=guard, reason=reason)
        session = Session(conditions_of(changed), self.timeout, _DEPTH)
        for guard, reason in self._simulated(session):
            return replace(mutant, status="caught", guard=guard, reason=reason)
        # A mutant that differs only from balances that the deal can never have is no mistake worth catching.
        with within_limits(changed):
            versions = Versions.of(self.spec, changed, {})
            comparison = compare(versions, self.timeout, positions=False, mid_life=False, labels=_LABELS)
        if comparison.equivalent and comparison.same_assumptions:
            return replace(mutant, status="equivalent")
        return self._proved(mutant, session, comparison)

    def _proved(self, mutant: Mutant, session: Session, comparison: Comparison) -> Mutant:
        """A mutant survives only if it is shown to differ, and every property is decided as it was."""
        terms, unsettled = terms_of(self.spec), []
        # Proofs about two runs cost the most, and seldom catch what the others miss.
        for name in sorted(self.verdicts, key=lambda name: "monotonicity" in name):
            verdict = session.result(name, terms[name]).verdict
            if verdict in ("bounded", "undecided"):
                unsettled.append(f"{name} is {verdict}")
            elif verdict != self.verdicts[name]:
                return replace(mutant, status="caught", guard="property", reason=f"{name} is {verdict}")
        witness = comparison.counterexample
        if comparison.equivalent:
            unsettled.insert(0, "it pays the same, but its assumptions may accept other inputs than the spec's")
        elif witness is None:
            unsettled.insert(0, "it was shown neither to differ nor to be equivalent")
        if unsettled or witness is None:
            return replace(mutant, status="undecided", reason="; ".join(unsettled), witness=witness)
        reason = f"in period {len(witness.runs[0])}, {witness.cause}"
        return replace(mutant, status="survived", reason=reason, witness=witness)

    def _wrong_figures(self, changed: Spec) -> Iterator[tuple[Guard, str]]:
        """An example or a report that can no longer even be run fails too."""
        try:
            yield from (("example", result.name) for result in run_examples(changed) if not result.passed)
        except InputError as error:
            yield "example", error.problems[0].cause
        try:
            if self.reconcile and not (outcome := self.reconcile(changed)).passed:
                first = outcome.first_divergence
                yield "reconciliation", first.line if first else outcome.ledger.problems[0].cause
        except InputError as error:
            yield "reconciliation", error.problems[0].cause

    def _simulated(self, session: Session) -> Iterator[tuple[Guard, str]]:
        """The properties of one run that simulation alone refutes."""
        session.decider.solver.allow(self.timeout)
        with suppress(OutOfTime):
            for name, verdict in self.verdicts.items():
                if verdict != "refuted" and "monotonicity" not in name and _seen_broken(session, name):
                    yield "property", f"{name} is refuted"


def _seen_broken(session: Session, name: str) -> bool:
    question = session.conditions.by_name[name]
    if question.goal is None:
        return False
    system = question.goal.system
    traces = session.decider.seen(system, question.goal.targets).values()
    return any(question.refute(inputs_of(system, question.runs, trace)) for trace in traces)
