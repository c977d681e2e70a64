"""One verdict at a time: the proof, and then everything that could make the proof say less than it seems to."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

from contractspec.program.graph import TRUE
from contractspec.prover import wording
from contractspec.prover.kernel.monotonicity import RoundedRuns
from contractspec.prover.kernel.replay import ReplayInputs
from contractspec.prover.kernel.run_evaluator import ConcreteRun, RunEvaluator
from contractspec.prover.kernel.runs import SymbolicRun
from contractspec.prover.kernel.system import ProofGoal
from contractspec.prover.kernel.verification_conditions import (
    CONSISTENT,
    VerificationCondition,
    VerificationConditions,
    inputs_of,
)
from contractspec.prover.results import Result, Verdict
from contractspec.prover.search.deciding import Decider, Decision
from contractspec.prover.search.longevity import longevity
from contractspec.prover.search.reachability import Reachability, periods_that_count, reachability
from contractspec.spec.articles import ready_made
from contractspec.spec.dependencies import rests_on
from contractspec.spec.model import source_of
from contractspec.spec.promises import ARTICLES, Property, expects


@dataclass(frozen=True)
class _Life:
    """Whether some assumptions last, and the note that says so."""

    verdict: Verdict
    note: str
    ends_before: int | None = None


@dataclass
class Session:
    conditions: VerificationConditions
    timeout: float
    depth: int
    witnesses: dict[str, list[ReplayInputs]] = field(default_factory=dict)
    _reached: dict[str, Reachability] = field(default_factory=dict)
    _lives: dict[str, _Life] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.decider = Decider(self.conditions.goals, self.depth)
        self._spec = self.conditions.program.spec
        self._source = source_of(self._spec)
        self._is_endless = self._spec.calendar is None or self._spec.calendar.end is None

    def result(self, name: str, terms: Property, *, briefly: bool = False) -> Result:
        """With `briefly`, the costly ways to decide it are left out."""
        program, is_ready_made = self.conditions.program, name in ready_made(self._spec)
        looks_back = name in program.statements and program.statements[name].looks_back
        statement = wording.statement(name, terms, is_ready_made=is_ready_made, looks_back=looks_back)
        blank = Result(self._source.file or self._spec.name, name, statement, "proved", expected=True)
        result = self._answer(blank, self.conditions.by_name[name], briefly=briefly)
        notes = list(result.notes)
        if is_ready_made:
            notes.insert(0, wording.in_specs_terms(terms, looks_back=looks_back))
        if is_settled := terms.expect == "undecided" and result.verdict == "proved":
            notes.append(wording.NO_LONGER_OPEN)
        if unsettled := rests_on(self._spec, name):
            notes.append(wording.unsettled(unsettled))
        return replace(
            result,
            expected=expects(terms, result.verdict),
            notes=tuple(notes),
            because=None if is_settled else terms.because,
            assuming=terms.assuming,
            article=ARTICLES.get(name) if is_ready_made else None,
            line=result.line or self._source.line(("properties", name)),
            label=None if is_ready_made else terms.label,
            rests_on=unsettled,
        )

    def _answer(self, result: Result, condition: VerificationCondition, *, briefly: bool) -> Result:
        """Nothing counts as proved until the assumptions have been shown to allow a run, and to last."""
        consistent = self.conditions.by_name[CONSISTENT]
        starts = self._covered(result, consistent).verdict
        if starts == "vacuous":
            return self._covered(result, consistent)
        self.decider.solver.allow(self.timeout)
        kinds = tuple(dict.fromkeys(limit.kind for limit in condition.limits))
        result = replace(result, notes=tuple(wording.limits(condition.limits)), limits=kinds)
        result = self._decided(result, condition, briefly=briefly)
        if result.verdict == "refuted":
            return result
        if result.verdict == "proved" and starts != "proved":
            return _noted(result, "undecided", wording.NO_RUN_FOUND)
        return self._lasting(result, condition)

    def _decided(self, result: Result, condition: VerificationCondition, *, briefly: bool) -> Result:
        if condition.goal is None:
            return self._covered(result, condition, briefly=briefly)
        decision = self.decider.decide(condition.goal, condition.name, briefly=briefly)
        if decision.trace is not None:
            return self._refuted(result, condition, condition.goal, condition.runs, decision.trace)
        if condition.rounded:
            result = self._after_rounding(result, condition, condition.rounded, decision)
        if result.verdict != "proved":
            return result
        if decision.status == "proved":
            return self._covered(result, condition, briefly=briefly)
        return self._left_open(result, condition, decision, briefly=briefly)

    def _refuted(
        self,
        result: Result,
        condition: VerificationCondition,
        goal: ProofGoal,
        runs: tuple[SymbolicRun, ...],
        found: ConcreteRun,
    ) -> Result:
        reached = RunEvaluator(goal.system, goal.targets).reached(found, goal.targets)
        target = next(node for node in goal.targets if node in reached)
        for attempt in (self.decider.shortest(goal.system, reached[target], target), found):
            if counterexample := condition.refute(inputs_of(goal.system, runs, attempt)):
                return replace(result, verdict="refuted", counterexample=counterexample, line=counterexample.line)
        return _noted(result, "undecided", wording.NOT_CONFIRMED)

    def _after_rounding(
        self, result: Result, condition: VerificationCondition, rounded: RoundedRuns, before: Decision
    ) -> Result:
        """A condition that only rounding can switch escapes a proof about the amounts before it, so look for one."""
        goal, runs = rounded.goal, (rounded.pair.first, rounded.pair.second)
        self.decider.solver.allow(self.timeout)
        if rounded.must_be_proved and before.status == "proved":
            decision = self.decider.decide(goal, condition.name)
            if decision.trace is None and decision.status != "proved":
                return _noted(result, "undecided", wording.ROUNDING_MATTERS)
            found = decision.trace
        else:
            searcher = Decider([goal], self.depth, self.decider.solver)
            found = searcher.violation(goal, with_solver=rounded.switches)
        return self._refuted(result, condition, goal, runs, found) if found else result

    def _left_open(
        self, result: Result, condition: VerificationCondition, decision: Decision, *, briefly: bool
    ) -> Result:
        """A period counts as checked only if the property's condition can apply in it."""
        advice = self._advice(decision)
        if briefly and decision.status != "bounded":
            return _noted(result, "undecided", advice)
        self.decider.solver.allow(self.timeout)
        checked, runs = periods_that_count(self.conditions, condition, self.decider, decision.periods)
        if not checked:
            is_conditional = any(never.broken != TRUE for _, never in condition.cover_goals)
            if is_conditional and decision.reason != "time":
                if (covered := self._covered(result, condition)).verdict == "vacuous":
                    return covered
                advice = wording.NOT_WITHIN_DEPTH if decision.status == "bounded" else advice
            return _noted(result, "undecided", advice)
        notes = [f"{wording.no_violation_in(checked, decision.periods)} {advice}"]
        if set(self.conditions.program.clock) - {"period"}:
            notes.append(wording.OWN_DATES)
        if decision.status == "bounded":
            self.witnesses.setdefault(condition.name, []).extend(runs)
            result = replace(result, periods=len(checked), periods_checked=checked)
        return _noted(result, decision.status, *notes)

    def _advice(self, decision: Decision) -> str:
        has_ranges = any(each.range for each in self._spec.parameters.values())
        return wording.advice(decision.reason, is_bounded=decision.status == "bounded", has_ranges=has_ranges)

    def _reachability(self, condition: VerificationCondition, *, briefly: bool = False) -> Reachability:
        if condition.name not in self._reached:
            self.decider.solver.allow(self.timeout)
            found = reachability(self.conditions, condition, self.decider, briefly=briefly)
            self._reached[condition.name] = found
            if found.runs:
                self.witnesses.setdefault(condition.name, []).extend(found.runs)
        return self._reached[condition.name]

    def _covered(self, result: Result, condition: VerificationCondition, *, briefly: bool = False) -> Result:
        """Everything that must be able to happen needs a run in which it does, or a proof that there is none."""
        found = self._reachability(condition, briefly=briefly)
        dead = [wording.unmet(cover.otherwise) for cover in found.dead]
        if found.dead and found.dead[0].otherwise.kind in ("never_applies", "never_happens"):
            del dead[1:]  # the rest follow from that
        notes = [f"{text[0].upper()}{text[1:]}." for text in dead]
        notes += [f"It may be that {wording.unmet(cover.otherwise)}." for cover, _ in found.open]
        notes += [self._advice(decision) for _, decision in found.open[:1]]
        for cover in found.only_in_range:
            notes.append(f"With the declared parameters, it may be that {wording.unmet(cover.otherwise)}.")
        if found.dead:
            return _noted(replace(result, line=self._source.line(found.dead[0].place)), "vacuous", *notes)
        return _noted(replace(result, witness=found.witness), "undecided" if found.open else "proved", *notes)

    def _lasting(self, result: Result, condition: VerificationCondition) -> Result:
        for owner in self.conditions.must_last(condition):
            if owner.name not in self._lives and (life := self._life(owner)):
                self._lives[owner.name] = life
            if (life := self._lives.get(owner.name)) is None:
                continue
            if life.verdict == "vacuous":
                line = self._source.line(("assume",)) if owner.name == CONSISTENT else None
                notes = (life.note, *result.notes) if result.verdict == "vacuous" else (life.note,)
                if owner is condition:
                    notes += (wording.IF_THE_DEAL_ENDS if owner.name == CONSISTENT else wording.USE_WHENEVER,)
                result = replace(result, periods=None, periods_checked=(), notes=notes)
                return replace(result, verdict="vacuous", vacuous_from=life.ends_before, line=line)
            if life.verdict == "undecided" and result.verdict == "proved":
                result = _noted(result, "undecided", life.note)
            elif owner.name == condition.name == CONSISTENT or (result.verdict == "proved" and self._is_endless):
                result = _noted(result, result.verdict, life.note)
        return result

    def _life(self, owner: VerificationCondition) -> _Life | None:
        """None if no run at all was found, which the verdict says already."""
        lifespan, first = owner.lifespan, self._reachability(owner).first
        if lifespan is None or first is None:
            return None
        self.decider.solver.allow(self.timeout)
        found = longevity(lifespan, first, self.decider, owner.name)
        inputs = inputs_of(lifespan.system, owner.runs, found.longest)
        frames = self.conditions.reaches(owner, inputs)
        if lifespan.is_shown_by(frames):
            self.witnesses.setdefault(owner.name, []).append(inputs)
            return _Life("proved", wording.lasts(len(frames)))
        if found.ends_before is not None:
            note = wording.runs_out(found.ends_before, is_own=owner.name != CONSISTENT)
            return _Life("vacuous", note, found.ends_before)
        return _Life("undecided", wording.not_shown_to_last(len(frames), lifespan.periods))


def _noted(result: Result, verdict: Verdict, *notes: str) -> Result:
    return replace(result, verdict=verdict, notes=tuple(dict.fromkeys((*result.notes, *notes))))
