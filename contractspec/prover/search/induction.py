"""Finding a proof by induction: invariants first, then small facts about each value, then the goals."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal

from contractspec.program.primitives import TooLargeError
from contractspec.prover.kernel.proof_rules import ProofState, ProofStep, Rule, window
from contractspec.prover.kernel.smt.encoding import Precision, Script, encode, reach
from contractspec.prover.kernel.smt.lemmas import lemmas
from contractspec.prover.kernel.smt.solver import Solver, SolverAnswer
from contractspec.prover.kernel.smt.terms import Term
from contractspec.prover.kernel.system import ProofGoal, System
from contractspec.prover.search import candidates
from contractspec.prover.search.candidates import Inequality, SimulationSurvey
from contractspec.prover.search.windows import Windows

Status = Literal["unsat", "sat", "unknown"]
EFFORT = 6_000_000
"""Z3's steps for one query: a second or two."""
_SMALL = 120
"""A goal that rests on fewer values than this is first tried with no facts."""
_BATCH = 48
_MEANS: tuple[tuple[Rule, Precision], ...] = (
    ("period", "linear"),
    ("two_periods", "linear"),
    ("period", "whole"),
    ("period", "nonlinear"),
    ("two_periods", "nonlinear"),
    ("two_periods", "whole"),
    ("period", "exact"),
)
"""What to try on a hard goal, in order."""
_TRUE_LEMMAS: set[str] = set()


def settle(solver: Solver, script: Script, effort: int = EFFORT, wanted: Sequence[str] = ()) -> SolverAnswer:
    """Solve a query. It counts as unsatisfiable only if the lemmas that it rests on are too."""
    answer = solver.solve(script.text, effort, wanted, apart=script.hard)
    for lemma in lemmas(script.contracts).values() if answer.status == "unsat" else ():
        if lemma.text not in _TRUE_LEMMAS:
            if solver.solve(lemma.text, 20 * EFFORT).status != "unsat":
                return SolverAnswer("unknown")
            _TRUE_LEMMAS.add(lemma.text)
    return answer


def _goal_names(step: ProofStep) -> list[str]:
    return [f"goal{n}" for n in range(len(step.terms))]


def _broken(step: ProofStep, answer: SolverAnswer) -> tuple[Term, ...]:
    return tuple(
        term for term, name in zip(step.terms, _goal_names(step), strict=True) if not answer.values.get(name, 1)
    )


def _quarters(step: ProofStep) -> list[ProofStep]:
    size = -(-len(step.terms) // 4)
    return [replace(step, terms=step.terms[start : start + size]) for start in range(0, len(step.terms), size)]


def _all_unsat(statuses: Iterable[Status]) -> Status:
    return next((status for status in statuses if status != "unsat"), "unsat")


@dataclass
class Induction:
    survey: Callable[[System], SimulationSurvey]
    solver: Solver
    proof: ProofState = field(default_factory=ProofState)
    scripts: list[list[Script]] = field(default_factory=list)
    """For each accepted step, the text that was solved."""
    _tried: set[tuple[System, Term, candidates.Kind]] = field(default_factory=set)
    _orders: dict[System, set[Inequality]] = field(default_factory=dict)
    _swept: dict[System, set[int]] = field(default_factory=dict)

    def attempt(self, step: ProofStep, effort: int = EFFORT, wanted: Sequence[str] = ()) -> SolverAnswer:
        """Accept a step if all its queries are unsatisfiable. One that is too large to write down is not settled."""
        try:
            scripts = [encode(query) for query in self.proof.queries(step)]
        except TooLargeError:
            return SolverAnswer("unknown")
        for script in scripts:
            if (answer := settle(self.solver, script, effort, wanted)).status != "unsat":
                return answer
        self.proof.accept(step)
        self.scripts.append(scripts)
        return SolverAnswer("unsat")

    def prove(self, goal: ProofGoal, purpose: str) -> Status:
        """The quick way. `sat` means that some goal fails from a state that the invariants allow."""
        system, goals, hints = goal.system, goal.conditions, goal.hints
        self.find_invariants(system, goals, purpose, "signs")
        step = ProofStep("period", system, tuple(goals), purpose)
        if (
            len(reach(system.space, goals)) < _SMALL
            and (status := self.attempt(step, EFFORT // 10).status) != "unknown"
        ):
            return status
        if hints:
            self._keep_true(ProofStep("period", system, tuple(hints), purpose, "sums"))
        self.sweep(system, goal.about or goals, purpose)
        step = replace(step, using=tuple(hints))
        if goal.local:
            self._locally(step)
        return self._in_parts(step)

    def _locally(self, step: ProofStep) -> None:
        """Prove as facts those goals that follow from a few values."""
        system, sizes = step.system, {}
        for goal in step.terms:
            for size in (-24, -80):
                query = self.proof.local(system, [goal], window(system.space, goal, size))
                if goal not in sizes and self.solver.glance(encode(query).text, EFFORT // 20):
                    sizes[goal] = size
        self._confirm_all(replace(step, rule="facts", terms=tuple(sizes), windows=tuple(sizes.values())), 4)

    def _in_parts(self, step: ProofStep) -> Status:
        """Without the contracts, but for goals that then fail. A quarter at a time, if all are too much."""
        for _ in range(3):
            answer = self.attempt(replace(step, precision="coarse"), wanted=_goal_names(step))
            broken = _broken(step, answer)
            if not broken or broken == step.terms:
                break
            if (status := self._quartered(replace(step, terms=broken))) != "unsat":
                return status
            step = replace(step, terms=tuple(term for term in step.terms if term not in broken))
        if answer.status == "unknown" and len(step.terms) > 1:
            return _all_unsat(map(self._in_parts, _quarters(step)))
        return "unsat" if answer.status == "unsat" else self._quartered(step)

    def _quartered(self, step: ProofStep) -> Status:
        status = self.attempt(step, EFFORT if len(step.terms) > 1 else 5 * EFFORT).status
        return (
            _all_unsat(map(self._quartered, _quarters(step))) if status == "unknown" and len(step.terms) > 1 else status
        )

    def prove_harder(self, system: System, goals: Sequence[int], purpose: str, *, rich: bool) -> Status:
        """Give each goal that a model breaks more invariants and two periods; if `rich`, everything there is."""
        while True:
            step = ProofStep("period", system, tuple(goals), purpose)
            answer = self.attempt(step, 2 * EFFORT, _goal_names(step))
            left = [goal for goal in goals if not self.proof.proves(system, goal)]
            broken = [goal for goal in left if goal in _broken(step, answer)]
            if not left or answer.status == "unsat":
                return "unsat"
            if not all(self._by_any_means(system, goal, purpose, rich=rich) for goal in broken or left):
                return answer.status

    def _by_any_means(self, system: System, goal: int, purpose: str, *, rich: bool) -> bool:
        asked = set[str]()
        self.find_invariants(system, [goal], purpose, "relations" if rich else "bounds")
        for rule, precision in _MEANS if rich else _MEANS[:2]:
            step = ProofStep(rule, system, (goal,), purpose, precision)
            if (text := encode(self.proof.queries(step)[-1]).text) not in asked:
                asked.add(text)
                if self.attempt(step, EFFORT if precision == "linear" else EFFORT // 6).status == "unsat":
                    return True
        return False

    def find_invariants(self, system: System, goals: Sequence[int], purpose: str, kind: candidates.Kind) -> None:
        """Keep the largest set of candidates that is inductive."""
        if system.parent and (system.assumed, system.states) == (system.parent.assumed, system.parent.states):
            system = system.parent
        terms = candidates.invariants(self.survey(system), goals, kind)
        if any((system, term, kind) not in self._tried for term in terms):
            self._tried.update((system, term, kind) for term in terms)
            precisions: tuple[Precision, ...] = ("sums", "linear") if kind == "signs" else ("linear",)
            for precision in precisions:
                rest = tuple(term for term in terms if term not in self.proof.invariants(system))
                self._keep_true(ProofStep("invariants", system, rest, purpose, precision))

    def _keep_true(self, step: ProofStep, halvings: int = 2) -> None:
        """Prove as many of a step's terms as can be, dropping those that each model breaks."""
        while step.terms:
            answer = self.attempt(step, wanted=_goal_names(step))
            if answer.status == "unsat":
                return
            broken = _broken(step, answer)
            kept = tuple(term for term in step.terms if term not in broken)
            if kept == step.terms:
                half = len(kept) // 2
                for part in (kept[:half], kept[half:]) if half and halvings else ():
                    self._keep_true(replace(step, terms=part), halvings - 1)
                return
            step = replace(step, terms=kept)

    def sweep(self, system: System, goals: Sequence[int], purpose: str) -> None:
        """Prove each value's sign, and its order against its twin, from the few values just behind it."""
        wanted = reach(system.space, goals)
        for each in system.lineage:
            own = wanted if each is system else {index for index in wanted if index < each.size}
            fresh = sorted(own.difference(*(self._swept.get(older, ()) for older in each.lineage)))
            known = self._orders.setdefault(each, set())
            finder = Windows(
                each, self.proof, self.solver, set[Inequality]().union(*(self._orders[s] for s in each.lineage))
            )
            for order in candidates.facts(self.survey(each), fresh) if fresh else ():
                finder.consider(order)
            known.update(finder.sizes)
            terms, sizes = tuple(finder.sizes), tuple(finder.sizes.values())
            self._confirm_all(ProofStep("facts", each, terms, purpose, windows=sizes), _BATCH)
            self._swept.setdefault(each, set()).update(fresh)

    def _confirm_all(self, step: ProofStep, size: int) -> None:
        """Prove facts in batches of a size, and in smaller ones where that fails."""
        for start in range(0, len(step.terms), size):
            batch = replace(step, terms=step.terms[start : start + size], windows=step.windows[start : start + size])
            if self.attempt(batch, EFFORT // 2).status != "unsat" and len(batch.terms) > 1:
                self._confirm_all(batch, (len(batch.terms) + 1) // 2)
