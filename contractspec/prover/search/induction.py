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
from contractspec.prover.theory import Rule, Step, Theory

Status = Literal["unsat", "sat", "unknown"]
EFFORT = 6_000_000
"""Z3's steps for one query: a second or two."""
_SMALL = 120
"""A goal that rests on fewer values than this is first tried with no facts."""
_BATCH = 32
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
        return self._in_parts(step)

    def _in_parts(self, step: Step) -> Status:
        """All the goals at once, then a few at a time, then one by one; each first without the contracts."""
        system, goals = step.system, step.terms
        status: Status = "unsat"
        for size in (len(goals), 4, 1):
            for precision in ("coarse", "linear") if size in (1, len(goals)) else ("coarse",):
                left = [goal for goal in goals if size == len(goals) or not self.theory.proves(system, goal)]
                for start in range(0, len(left), size):
                    part = replace(step, terms=tuple(left[start : start + size]), precision=precision)
                    status = self.attempt(
                        part, 4 * EFFORT if (size, precision) == (1, "linear") else EFFORT // 2
                    ).status
                    if precision == "linear" and (status == "sat" or (status, size) == ("unknown", 1)):
                        return status
                if all(self.theory.proves(system, goal) for goal in goals):
                    return "unsat"
                if status == "unknown" and size > 1:
                    break
        return status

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
            own = (
                wanted if each is system else wanted & reach(each.space, [*each.checks, *(s.next for s in each.states)])
            )
            fresh = sorted(own.difference(*(self._swept.get(older, ()) for older in each.lineage)))
            known = self._orders.setdefault(each, set())
            finder = Windows(
                each, self.theory, self.solver, set[Order]().union(*(self._orders[s] for s in each.lineage))
            )
            for order in guesses.facts(self.survey(each), fresh) if fresh else ():
                finder.consider(order)
            known.update(finder.sizes)
            terms, sizes = list(finder.sizes), list(finder.sizes.values())
            for start in range(0, len(terms), _BATCH):
                batch = slice(start, start + _BATCH)
                self._confirm(Step("facts", each, tuple(terms[batch]), purpose, windows=tuple(sizes[batch])))
            self._swept.setdefault(each, set()).update(fresh)

    def _confirm(self, step: Step) -> None:
        if self.attempt(step, EFFORT // 4).status != "unsat" and (half := len(step.terms) // 2):
            for part in (slice(half), slice(half, None)):
                self._confirm(replace(step, terms=step.terms[part], windows=step.windows[part]))
