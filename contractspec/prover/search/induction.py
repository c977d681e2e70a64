"""Finding a proof by induction: invariants first, then small facts about each value, then the goals."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal

from contractspec.prover.search import guesses
from contractspec.prover.search.guesses import Survey
from contractspec.prover.smt.encoding import Precision, Script, encode, reach
from contractspec.prover.smt.lemmas import lemmas
from contractspec.prover.smt.solver import Answer, Solver
from contractspec.prover.smt.terms import Term
from contractspec.prover.system import System
from contractspec.prover.theory import Knowledge, Rule, Step, Theory, window

Status = Literal["unsat", "sat", "unknown"]
EFFORT = 6_000_000
"""Z3's steps for one query: a second or two."""
_SMALL = 120
"""A goal that rests on fewer values than this is first tried with no facts."""
_WINDOWS = (2, 8, 24, 80)
_BATCH = 32
_TRUE_LEMMAS: set[str] = set()


@dataclass
class Induction:
    survey: Callable[[System], Survey]
    solver: Solver
    theory: Theory = field(default_factory=Theory)
    scripts: list[list[Script]] = field(default_factory=list)
    """For each accepted step, the text that was solved."""
    _tried: set[tuple[System, Term, bool]] = field(default_factory=set)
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

    def prove(self, system: System, goals: Sequence[int], purpose: str) -> Status:
        """The quick way. `sat` means that some goal fails from a state that the invariants allow."""
        self.find_invariants(system, goals, purpose, rich=False)
        step = Step("period", system, tuple(goals), purpose)
        if (
            len(reach(system.space, goals)) < _SMALL
            and (status := self.attempt(step, EFFORT // 10).status) != "unknown"
        ):
            return status
        self.sweep(system, goals, purpose)
        if self.attempt(replace(step, precision="coarse"), EFFORT // 2).status == "unsat":
            return "unsat"
        return self._in_parts(step)

    def prove_harder(self, system: System, goals: Sequence[int], purpose: str) -> Status:
        """With more invariants, two periods at once, whole units and true products."""
        ways: list[tuple[Rule, Precision]] = [("period", "linear"), ("two_periods", "linear"), ("period", "whole")]
        ways += [("period", "nonlinear"), ("two_periods", "nonlinear"), ("two_periods", "whole"), ("period", "exact")]
        self.find_invariants(system, goals, purpose, rich=True)
        status: Status = "sat"
        for goal in goals:
            asked = set[str]()
            for rule, precision in ways:
                if self.theory.proves(system, goal):
                    break
                step = Step(rule, system, (goal,), purpose, precision)
                text = encode(self.theory.queries(step)[-1]).text
                if text not in asked:
                    asked.add(text)
                    outcome = self.attempt(step, EFFORT if precision == "linear" else EFFORT // 6).status
                    status = outcome if precision == "linear" else status
            if not self.theory.proves(system, goal):
                return status
        return self.attempt(Step("period", system, tuple(goals), purpose, "coarse")).status

    def _in_parts(self, step: Step) -> Status:
        """All the goals at once or, if that is too much, half at a time."""
        status = self.attempt(step, EFFORT if len(step.terms) > 1 else 4 * EFFORT).status
        if status != "unknown" or len(step.terms) == 1:
            return status
        half = len(step.terms) // 2
        status = self._in_parts(replace(step, terms=step.terms[:half]))
        return self._in_parts(replace(step, terms=step.terms[half:])) if status == "unsat" else status

    def find_invariants(self, system: System, goals: Sequence[int], purpose: str, *, rich: bool) -> None:
        """Keep the largest set of candidates that is inductive, dropping those that each model breaks."""
        if system.parent and system.assumed == system.parent.assumed:
            return self.find_invariants(system.parent, goals, purpose, rich=rich)
        known = self.theory.invariants(system)
        terms = [term for term in guesses.invariants(self.survey(system), goals, rich=rich) if term not in known]
        if all((system, term, rich) in self._tried for term in terms):
            return None
        self._tried.update((system, term, rich) for term in terms)
        signs = [term for term in terms if isinstance(term, tuple) and term[:2] == ("<=", 0)]
        if signs != terms and not rich:
            self._keep_inductive(Step("invariants", system, tuple(signs), purpose, "coarse"))
        rest = tuple(term for term in terms if term not in self.theory.invariants(system))
        return self._keep_inductive(Step("invariants", system, rest, purpose))

    def _keep_inductive(self, step: Step) -> None:
        while step.terms:
            answer = self.attempt(step, wanted=[f"goal{n}" for n in range(len(step.terms))])
            kept = tuple(term for n, term in enumerate(step.terms) if answer.values.get(f"goal{n}", 1))
            if answer.status == "unsat" or (len(step.terms) == 1 and answer.status == "unknown"):
                return
            if kept == step.terms:
                half = len(kept) // 2
                self._keep_inductive(replace(step, terms=kept[:half]))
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
            found, sizes = Knowledge(), list[int]()
            for alternatives in guesses.facts(self.survey(each), fresh) if fresh else ():
                for term in alternatives:
                    if size := self._window_for(each, term, found):
                        found.add(each.space, [term])
                        sizes.append(size)
                        break
            terms = list(found.terms)
            for start in range(0, len(terms), _BATCH):
                batch = slice(start, start + _BATCH)
                self._confirm(Step("facts", each, tuple(terms[batch]), purpose, windows=tuple(sizes[batch])))
            self._swept.setdefault(each, set()).update(fresh)

    def _window_for(self, system: System, term: Term, found: Knowledge) -> int:
        for size in _WINDOWS:
            opened = window(system.space, term, size)
            if self.solver.glance(encode(self.theory.local(system, [term], opened, found)).text, EFFORT // 100):
                return size
            if len(opened) < size:
                break
        return 0

    def _confirm(self, step: Step) -> None:
        if self.attempt(step, EFFORT // 4).status != "unsat" and (half := len(step.terms) // 2):
            for part in (slice(half), slice(half, None)):
                self._confirm(replace(step, terms=step.terms[part], windows=step.windows[part]))
