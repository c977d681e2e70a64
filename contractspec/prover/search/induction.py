"""Finding a proof by induction: invariants first, then small facts about each value, then the goals."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal

from contractspec.prover.search import guesses
from contractspec.prover.search.guesses import Order, Survey
from contractspec.prover.search.windows import Windows
from contractspec.prover.smt.encoding import Precision, Script, encode, reach
from contractspec.prover.smt.lemmas import lemmas
from contractspec.prover.smt.solver import Answer, Solver
from contractspec.prover.smt.terms import Term
from contractspec.prover.system import Claim, System
from contractspec.prover.theory import Rule, Step, Theory, window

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


def settle(solver: Solver, script: Script, effort: int = EFFORT, wanted: Sequence[str] = ()) -> Answer:
    """Solve a query. It counts as unsatisfiable only if the lemmas that it rests on are too."""
    answer = solver.solve(script.text, effort, wanted, apart=script.hard)
    for lemma in lemmas(script.contracts).values() if answer.status == "unsat" else ():
        if lemma.text not in _TRUE_LEMMAS:
            if solver.solve(lemma.text, 20 * EFFORT).status != "unsat":
                return Answer("unknown")
            _TRUE_LEMMAS.add(lemma.text)
    return answer


@dataclass
class Induction:
    survey: Callable[[System], Survey]
    solver: Solver
    theory: Theory = field(default_factory=Theory)
    scripts: list[list[Script]] = field(default_factory=list)
    """For each accepted step, the text that was solved."""
    _tried: set[tuple[System, Term, guesses.Kind]] = field(default_factory=set)
    _orders: dict[System, set[Order]] = field(default_factory=dict)
    _swept: dict[System, set[int]] = field(default_factory=dict)

    def attempt(self, step: Step, effort: int = EFFORT, wanted: Sequence[str] = ()) -> Answer:
        """Accept a step if all its queries are unsatisfiable."""
        scripts = [encode(query) for query in self.theory.queries(step)]
        for script in scripts:
            if (answer := settle(self.solver, script, effort, wanted)).status != "unsat":
                return answer
        self.theory.accept(step)
        self.scripts.append(scripts)
        return Answer("unsat")

    def prove(self, claim: Claim, purpose: str) -> Status:
        """The quick way. `sat` means that some goal fails from a state that the invariants allow."""
        system, goals, hints = claim.system, claim.goals, claim.hints
        self.find_invariants(system, goals, purpose, "signs")
        step = Step("period", system, tuple(goals), purpose)
        if (
            len(reach(system.space, goals)) < _SMALL
            and (status := self.attempt(step, EFFORT // 10).status) != "unknown"
        ):
            return status
        if hints:
            self._keep_true(Step("period", system, tuple(hints), purpose, "sums"))
        self.sweep(system, claim.about or goals, purpose)
        step = replace(step, using=tuple(hints))
        if claim.local:
            self._locally(step)
        return self._in_parts(step)

    def _locally(self, step: Step) -> None:
        """Prove as facts those goals that follow from a few values."""
        system, sizes = step.system, {}
        for goal in step.terms:
            for size in (-24, -80):
                query = self.theory.local(system, [goal], window(system.space, goal, size))
                if goal not in sizes and self.solver.glance(encode(query).text, EFFORT // 20):
                    sizes[goal] = size
        self._confirm_all(replace(step, rule="facts", terms=tuple(sizes), windows=tuple(sizes.values())), 4)

    def _in_parts(self, step: Step) -> Status:
        """Without the contracts if that is enough, and a quarter of the goals at a time if all are too much."""
        many = len(step.terms) > 1
        status = self.attempt(replace(step, precision="coarse")).status
        if status == "sat" or (status == "unknown" and not many):
            status = self.attempt(step, EFFORT if many else 5 * EFFORT).status
        if status != "unknown" or not many:
            return status
        size = -(-len(step.terms) // 4)
        parts = (self._in_parts(replace(step, terms=step.terms[n : n + size])) for n in range(0, len(step.terms), size))
        return next((each for each in parts if each != "unsat"), "unsat")

    def prove_harder(self, system: System, goals: Sequence[int], purpose: str, *, rich: bool) -> Status:
        """Give each goal that a model breaks more invariants and two periods; if `rich`, everything there is."""
        while True:
            step = Step("period", system, tuple(goals), purpose)
            answer = self.attempt(step, 2 * EFFORT, [f"goal{n}" for n in range(len(goals))])
            left = [goal for goal in goals if not self.theory.proves(system, goal)]
            broken = [goal for n, goal in enumerate(goals) if goal in left and not answer.values.get(f"goal{n}", 1)]
            if not left or answer.status == "unsat":
                return "unsat"
            if not all(self._by_any_means(system, goal, purpose, rich=rich) for goal in broken or left):
                return answer.status

    def _by_any_means(self, system: System, goal: int, purpose: str, *, rich: bool) -> bool:
        asked = set[str]()
        self.find_invariants(system, [goal], purpose, "relations" if rich else "bounds")
        for rule, precision in _MEANS if rich else _MEANS[:2]:
            step = Step(rule, system, (goal,), purpose, precision)
            if (text := encode(self.theory.queries(step)[-1]).text) not in asked:
                asked.add(text)
                if self.attempt(step, EFFORT if precision == "linear" else EFFORT // 6).status == "unsat":
                    return True
        return False

    def find_invariants(self, system: System, goals: Sequence[int], purpose: str, kind: guesses.Kind) -> None:
        """Keep the largest set of candidates that is inductive."""
        if system.parent and (system.assumed, system.states) == (system.parent.assumed, system.parent.states):
            system = system.parent
        terms = guesses.invariants(self.survey(system), goals, kind)
        if any((system, term, kind) not in self._tried for term in terms):
            self._tried.update((system, term, kind) for term in terms)
            precisions: tuple[Precision, ...] = ("sums", "linear") if kind == "signs" else ("linear",)
            for precision in precisions:
                rest = tuple(term for term in terms if term not in self.theory.invariants(system))
                self._keep_true(Step("invariants", system, rest, purpose, precision))

    def _keep_true(self, step: Step, halvings: int = 2) -> None:
        """Prove as many of a step's terms as can be, dropping those that each model breaks."""
        while step.terms:
            answer = self.attempt(step, wanted=[f"goal{n}" for n in range(len(step.terms))])
            if answer.status == "unsat":
                return
            kept = tuple(term for n, term in enumerate(step.terms) if answer.values.get(f"goal{n}", 1))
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
                each, self.theory, self.solver, set[Order]().union(*(self._orders[s] for s in each.lineage))
            )
            for order in guesses.facts(self.survey(each), fresh) if fresh else ():
                finder.consider(order)
            known.update(finder.sizes)
            terms, sizes = tuple(finder.sizes), tuple(finder.sizes.values())
            self._confirm_all(Step("facts", each, terms, purpose, windows=sizes), _BATCH)
            self._swept.setdefault(each, set()).update(fresh)

    def _confirm_all(self, step: Step, size: int) -> None:
        """Prove facts in batches of a size, and in smaller ones where that fails."""
        for start in range(0, len(step.terms), size):
            batch = replace(step, terms=step.terms[start : start + size], windows=step.windows[start : start + size])
            if self.attempt(batch, EFFORT // 2).status != "unsat" and len(batch.terms) > 1:
                self._confirm_all(batch, (len(batch.terms) + 1) // 2)
