"""Whether stored steps and runs support the verdicts that a manifest states."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from contractspec.ledger.exact import Frame
from contractspec.prover import wording
from contractspec.prover.evidence import stored_wording
from contractspec.prover.evidence.manifest import Manifest, StoredResult
from contractspec.prover.kernel.obligations import invariants_in_words
from contractspec.prover.kernel.proof_rules import ProofState
from contractspec.prover.kernel.remarks import EDITION, assumptions_of
from contractspec.prover.kernel.system import ProofGoal
from contractspec.prover.kernel.verification_conditions import (
    CONSISTENT,
    VerificationCondition,
    VerificationConditions,
    conditions_of,
    terms_of,
)
from contractspec.spec.dependencies import UnsettledTerm, rests_on
from contractspec.spec.promises import Property, expects

_FIGURE = re.compile(r"-?\b[0-9][0-9,./]*[0-9]\b|\btrue\b|\bfalse\b")


@dataclass
class EvidenceJudge:
    """`proof` holds what would be proved if every stored obligation were unsatisfiable."""

    conditions: VerificationConditions
    proof: ProofState
    stored: Manifest

    def false_statements(self) -> Iterator[str]:
        stored, program = self.stored, self.conditions.program
        terms = terms_of(program.spec)
        if [each.property for each in stored.results] != [name for name in terms if name in (stored.only or terms)]:
            yield "its properties are not the spec's"
            return
        if sorted(stored.assumptions) != sorted(map(stored_wording.assumption, assumptions_of(program))):
            yield "its assumptions are not the spec's"
        if stored.invariants != invariants_in_words(self.proof.steps):
            yield "its invariants are not those that its steps prove"
        for result in stored.results:
            condition, own = self.conditions.by_name[result.property], terms[result.property]
            if not self._is_worded_truly(condition, own, result):
                yield f"its wording of {result.property} is not the spec's"
            if result.expected != expects(own, result.verdict) or not self._supports(condition, result):
                yield f"nothing in it shows that {result.property} is {result.verdict}"

    @cached_property
    def superseded(self) -> tuple[str, ...]:
        """The stored properties that demand more of this spec today, or that state more limits."""
        if self.stored.edition == EDITION:
            return ()
        today = conditions_of(self.conditions.program.spec)

        def demands(conditions: VerificationConditions, name: str) -> object:
            each = conditions.by_name[name]
            goals = [len(goal.conditions) for goal in each.goals]
            return goals, len(each.cover_goals), each.limits, len(conditions.must_last(each))

        names = (result.property for result in self.stored.results)
        return tuple(name for name in names if demands(today, name) != demands(self.conditions, name))

    def notes(self) -> tuple[str, ...]:
        """The spec says which terms are assumed or inferred, whatever the manifest says."""
        sharing: dict[frozenset[UnsettledTerm], tuple[str, list[str]]] = {}
        for result in self.stored.results:
            if terms := rests_on(self.conditions.program.spec, result.property):
                _, names = sharing.setdefault(frozenset(terms), (wording.unsettled(terms), []))
                names.append(result.property)
        notes = [wording.superseded(self.superseded)] if self.superseded else []
        for note, names in sharing.values():
            subject = "Every verdict" if len(names) == len(self.stored.results) > 1 else ", ".join(names)
            notes.append(f"{subject}: {note}")
        return tuple(notes)

    def _is_worded_truly(self, condition: VerificationCondition, terms: Property, result: StoredResult) -> bool:
        program, name = self.conditions.program, condition.name
        looks_back = name in program.statements and program.statements[name].looks_back
        statement = stored_wording.statement(program.spec, name, terms, self.stored.edition, looks_back=looks_back)
        limits = {stored_wording.limit(each) for each in condition.limits}
        if result.verdict == "proved" and not limits <= set(result.notes):
            return False
        return (result.statement, tuple(result.assuming)) == (statement, terms.assuming)

    def _supports(self, condition: VerificationCondition, result: StoredResult) -> bool:
        consistent = self.conditions.by_name[CONSISTENT]
        match result.verdict:
            case "proved":
                proved = all(map(self._is_proved, condition.goals))
                return (
                    proved and self._is_covered(condition) and self._is_covered(consistent) and self._lasts(condition)
                )
            case "refuted":
                return self._is_refuted(condition, result)
            case "vacuous" if result.vacuous_from is not None:
                lifespans = (each.lifespan for each in self.conditions.must_last(condition) if each.lifespan)
                period = result.vacuous_from
                return any(
                    period <= each.periods and self.proof.holds_in(each.system, each.not_as_declared, period)
                    for each in lifespans
                )
            case "vacuous":
                return any(self._is_proved(never) for _, never in (*condition.cover_goals, *consistent.cover_goals))
            case "bounded":
                return self._is_bounded(condition, result)
            case "undecided":
                return True

    def _is_refuted(self, condition: VerificationCondition, result: StoredResult) -> bool:
        """The stored cause must give the figures that the replay does. Its other words may since have changed."""
        shown = result.counterexample
        found = shown and condition.refute(shown.inputs())
        if not shown or not found:
            return False
        same_figures = sorted(_FIGURE.findall(found.cause)) == sorted(_FIGURE.findall(shown.cause or ""))
        return same_figures and found.clause == shown.clause

    def _is_bounded(self, condition: VerificationCondition, result: StoredResult) -> bool:
        goal, last = condition.goal, result.periods or 0
        if self.stored.edition >= 2:
            checked = set(result.periods_checked)
            last = max(checked, default=0)
            if result.periods != len(checked) or min(checked, default=0) < 1 or not self._is_covered(condition, last):
                return False
        return bool(goal and last > 0 and all(self.proof.clears(goal.system, each, last) for each in goal.conditions))

    def _is_proved(self, goal: ProofGoal) -> bool:
        return all(self.proof.proves(goal.system, each) for each in goal.conditions)

    @cached_property
    def _witnesses(self) -> dict[str, list[tuple[Frame, ...]]]:
        return {
            name: [self.conditions.reaches(condition, run.inputs()) for run in self.stored.witnesses.get(name, ())]
            for name, condition in self.conditions.by_name.items()
        }

    def _is_covered(self, condition: VerificationCondition, within: int | None = None) -> bool:
        frames = [frame for run in self._witnesses[condition.name] for frame in run[:within]]
        return all(any(frame.values[cover.holds] for frame in frames) for cover, _ in condition.cover_goals)

    def _lasts(self, condition: VerificationCondition) -> bool:
        return all(
            any(map(each.lifespan.is_shown_by, self._witnesses[each.name]))
            for each in self.conditions.must_last(condition)
            if each.lifespan
        )
