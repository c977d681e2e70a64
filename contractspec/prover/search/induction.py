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
_MEANS: tuple[tuple[Rule, Precision, bool], ...] = (
    ("two_periods", "linear", False),
    ("period", "linear", True),
    ("two_periods", "linear", True),
    ("period", "whole", True),
    ("period", "nonlinear", True),
    ("two_periods", "nonlinear", True),
    ("two_periods", "whole", True),
    ("period", "exact", True),
)
"""What to try on a hard goal, in order: the rule, the precision, and whether to look for rich invariants first."""
_TRUE_LEMMAS: set[str] = set()


@dataclass
class Induction:
    survey: Callable[[System], Survey]
    solver: Solver
    theory: Theory = field(default_factory=Theory)
    scripts: list[list[Script]] = field(default_factory=list)
    """For each accepted step, the text that was solved."""
    _tried: set[tuple[System, Term, bool]] = field(default_factory=set)
    _orders: dict[System, set[Order]] = field(default_factory=dict)
    _swept: dict[System, set[int]] = field(default_factory=dict)

    def attempt(self, step: Step, effort: int = EFFORT, wanted: Sequence[str] = ()) -> Answer:
        """Accept a step if all its queries, and the lemmas that they rest on, are unsatisfiable."""
        scripts = [encode(query) for query in self.theory.queries(step)]
        for script in scripts:
            if (answer := self.solver.solve(script.text, effort, wanted, apart=script.hard)).status != "unsat":
                return answer
        for lemma in lemmas(contract for script in scripts for contract in script.contracts).values():
            if lemma.text not in _TRUE_LEMMAS:
                if self.solver.solve(lemma.text, 20 * EFFORT).status != "unsat":
                    return Answer("unknown")
                _TRUE_LEMMAS.add(lemma.text)
        self.theory.accept(step)
        self.scripts.append(scripts)
        return Answer("unsat")

    def prove(self, claim: Claim, purpose: str) -> Status:
        """The quick way. `sat` means that some goal fails from a state that the invariants allow."""
        system, goals, hints = claim.system, claim.goals, claim.hints
        self.find_invariants(system, goals, purpose, rich=False)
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
        if self.attempt(replace(step, precision="coarse"), EFFORT // 2).status == "unsat":
            return "unsat"
        return self._in_parts(step)

    def prove_harder(self, system: System, goals: Sequence[int], purpose: str) -> Status:
        """Set aside the goals that models break, and give each two periods, whole units, products and more invariants."""
        while True:
            step = Step("period", system, tuple(goals), purpose)
            answer = self.attempt(step, 2 * EFFORT, [f"goal{n}" for n in range(len(goals))])
            left = [goal for goal in goals if not self.theory.proves(system, goal)]
            broken = [goal for n, goal in enumerate(goals) if goal in left and not answer.values.get(f"goal{n}", 1)]
            if not left or answer.status == "unsat":
                return "unsat"
            if not all(self._by_any_means(system, goal, purpose) for goal in broken or left):
                return answer.status

    def _by_any_means(self, system: System, goal: int, purpose: str) -> bool:
        asked = set[str]()
        for rule, precision, rich in _MEANS:
            if rich:
                self.find_invariants(system, [goal], purpose, rich=True)
            step = Step(rule, system, (goal,), purpose, precision)
            if (text := encode(self.theory.queries(step)[-1]).text) not in asked:
                asked.add(text)
                if self.attempt(step, EFFORT if precision == "linear" else EFFORT // 6).status == "unsat":
                    return True
        return False

    def _in_parts(self, step: Step) -> Status:
        """All the goals at once or, if that is too much, half at a time."""
        status = self.attempt(step, EFFORT if len(step.terms) > 1 else 4 * EFFORT).status
        if status != "unknown" or len(step.terms) == 1:
            return status
        half = len(step.terms) // 2
        status = self._in_parts(replace(step, terms=step.terms[:half]))
        return self._in_parts(replace(step, terms=step.terms[half:])) if status == "unsat" else status

    def find_invariants(self, system: System, goals: Sequence[int], purpose: str, *, rich: bool) -> None:
        """Keep the largest set of candidates that is inductive."""
        if system.parent and system.assumed == system.parent.assumed:
            return self.find_invariants(system.parent, goals, purpose, rich=rich)
        known = self.theory.invariants(system)
        terms = [term for term in guesses.invariants(self.survey(system), goals, rich=rich) if term not in known]
        if all((system, term, rich) in self._tried for term in terms):
            return None
        self._tried.update((system, term, rich) for term in terms)
        signs = [term for term in terms if isinstance(term, tuple) and term[:2] == ("<=", 0)]
        if signs != terms and not rich:
            self._keep_true(Step("invariants", system, tuple(signs), purpose, "coarse"))
        rest = tuple(term for term in terms if term not in self.theory.invariants(system))
        return self._keep_true(Step("invariants", system, rest, purpose))

    def _keep_true(self, step: Step) -> None:
        """Prove as many of a step's terms as can be, dropping those that each model breaks."""
        while step.terms:
            answer = self.attempt(step, wanted=[f"goal{n}" for n in range(len(step.terms))])
            kept = tuple(term for n, term in enumerate(step.terms) if answer.values.get(f"goal{n}", 1))
            if answer.status == "unsat" or (len(step.terms) == 1 and answer.status == "unknown"):
                return
            if kept == step.terms:
                half = len(kept) // 2
                self._keep_true(replace(step, terms=kept[:half]))
                kept = kept[half:] if half else ()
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
