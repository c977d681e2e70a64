"""The rules of proof. A step is accepted only once its queries are unsatisfiable, and later steps may build on it.

`prove` guesses steps and `verify` reads them from a manifest. Both turn them into queries here, and nothing else
can make a goal count as proved.
"""

from __future__ import annotations

import heapq
import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Literal

from contractspec.program.graph import TRUE
from contractspec.program.primitives import cone
from contractspec.prover.kernel.smt.encoding import Precision, Query, arguments, reach
from contractspec.prover.kernel.smt.terms import Space, Term, nodes_in, substitute
from contractspec.prover.kernel.system import System, Unrolling

Rule = Literal["invariants", "facts", "period", "two_periods", "many_periods", "bounded"]
"""
invariants    the terms, which read only state, hold at the start, and after any period that they hold before.
facts         the terms follow, in any period, from the values within their windows.
period        the terms follow in any period.
two_periods   the terms hold in the first period, and in any period that follows one in which they held.
many_periods  likewise, in each of the first `depth` periods and after any `depth` in a row.
bounded       the terms hold in period number `depth`.
"""


@dataclass(frozen=True)
class ProofStep:
    rule: Rule
    system: System
    terms: tuple[Term, ...]
    purpose: str
    """The property that it was first needed for."""
    precision: Precision = "linear"
    windows: tuple[int, ...] = ()
    """For facts, how many of the values behind each are spelt out."""
    depth: int = 0
    using: tuple[Term, ...] = ()
    """Terms whose facts bear on these, though these do not mention them. They are not assumed."""


def window(space: Space, term: Term, size: int) -> set[int]:
    """So many of the values behind a term: the latest, which are its own step's, or if negative the nearest."""
    nodes, twins = space.graph.nodes, space.twins
    queue = [(-math.inf, index) for index in sorted(set(nodes_in(term)))]
    seen, opened = set(nodes_in(term)), set[int]()
    while queue and len(opened) < abs(size):
        _, index = heapq.heappop(queue)
        below = arguments(nodes, nodes[index], "linear")
        if below and not space.graph.is_condition(index):
            opened.add(index)
        for argument in below:
            if argument not in seen:
                seen.add(argument)
                heapq.heappush(queue, (-twins.get(argument, argument) if size > 0 else len(seen), argument))
    return opened


@dataclass
class LemmaIndex:
    """Terms that hold in every period of one system, indexed by the numbers that they mention."""

    terms: dict[Term, frozenset[int]] = field(default_factory=dict)
    about: dict[int, list[Term]] = field(default_factory=lambda: defaultdict(list))

    def add(self, space: Space, terms: Iterable[Term]) -> None:
        graph = space.graph
        for term in terms:
            if term not in self.terms:
                mentioned = reach(space, [term], window=())
                leaves = [n for n in mentioned if graph.nodes[n].op == "flag" or not graph.is_condition(n)]
                self.terms[term] = frozenset(n for n in leaves if not graph.is_constant(n))
                for index in self.terms[term]:
                    self.about[index].append(term)

    def touching(self, nodes: set[int], *, wholly: bool) -> list[Term]:
        found = dict.fromkeys(term for index in sorted(nodes) for term in self.about.get(index, ()))
        return [term for term in found if not wholly or self.terms[term] <= nodes]


class ProofState:
    """What has been proved so far."""

    def __init__(self) -> None:
        self.steps: list[ProofStep] = []
        self._invariants: dict[System, list[Term]] = defaultdict(list)
        self._facts: dict[System, LemmaIndex] = defaultdict(LemmaIndex)
        self._hypotheses: dict[System, LemmaIndex] = {}
        self._cleared: set[tuple[System, Term, int]] = set()
        self._unrollings: dict[tuple[System, bool, tuple[Term, ...]], tuple[Unrolling, list[int]]] = {}

    def accept(self, step: ProofStep) -> None:
        self.steps.append(step)
        if step.rule == "invariants":
            self._invariants[step.system] += step.terms
            self._hypotheses.clear()
        elif step.rule == "bounded":
            self._cleared.update((step.system, term, step.depth) for term in step.terms)
        else:
            self._facts[step.system].add(step.system.space, step.terms)

    def proves(self, system: System, goal: Term) -> bool:
        return any(goal in self._facts[each].terms for each in system.lineage)

    def clears(self, system: System, goal: Term, periods: int) -> bool:
        return self.proves(system, goal) or all((system, goal, n + 1) in self._cleared for n in range(periods))

    def holds_in(self, system: System, goal: Term, period: int) -> bool:
        return (system, goal, period) in self._cleared

    def invariants(self, system: System) -> list[Term]:
        return [term for each in system.lineage for term in self._invariants[each]]

    def queries(self, step: ProofStep) -> list[Query]:
        """Raises ValueError for a step that the rules do not allow."""
        system, space = step.system, step.system.space
        if not step.terms or not all(
            0 <= n < len(space.graph.nodes) for term in (*step.terms, *step.using) for n in nodes_in(term)
        ):
            raise ValueError("it is about values that this spec does not have")
        match step.rule:
            case "invariants":
                return self._inductive(step)
            case "facts":
                opened = set[int]().union(
                    *(window(space, *pair) for pair in zip(step.terms, step.windows, strict=True))
                )
                return [self.local(system, step.terms, opened)]
            case "period":
                given = [*system.assumed, *system.premise, *self.invariants(system)]
                given += self._known(system, [*given, *step.terms, *step.using], step.precision, guarded=False)
                return [Query(f"{step.purpose}: it holds in any period.", space, given, step.terms, step.precision)]
            case "two_periods" | "many_periods":
                depth = max(step.depth, 1)
                onward = self._unrolled(step, depth + 1, anywhere=True)
                return [*(self._unrolled(step, period + 1) for period in range(depth)), onward]
            case "bounded":
                return [self._unrolled(step, step.depth)]

    def local(
        self, system: System, terms: Sequence[Term], opened: set[int], candidates: LemmaIndex | None = None
    ) -> Query:
        """Whether terms follow from a few definitions. A search may add `candidates` to what is known."""
        space = system.space
        if system not in self._hypotheses:
            self._hypotheses[system] = LemmaIndex()
            self._hypotheses[system].add(space, [*system.assumed, *system.premise, *self.invariants(system)])
        inside = reach(space, terms, window=opened)
        hypotheses = self._hypotheses[system].touching(inside, wholly=False)
        sources = [*(self._facts[each] for each in system.lineage), *([candidates] if candidates else [])]
        facts = [fact for source in sources for fact in source.touching(inside, wholly=True)]
        return Query("Facts that hold in any period.", space, [*hypotheses, *facts], terms, window=opened)

    def _known(self, system: System, about: Iterable[Term], precision: Precision, *, guarded: bool) -> list[Term]:
        """The facts that bear on some terms. In a period whose premise may not hold, they must be `guarded` by it."""
        inside, known = reach(system.space, about, precision), list[Term]()
        for each in system.lineage:
            facts = self._facts[each].touching(inside, wholly=True)
            if guarded and each.premise and facts:
                facts = [("=>", ("and", *each.premise, each.premise[0]), ("and", *facts, facts[0]))]
            known += facts
        return known

    def _inductive(self, step: ProofStep) -> list[Query]:
        system, space, nodes = step.system, step.system.space, step.system.space.graph.nodes
        states = {state.node for state in system.states}
        others = cone(nodes, (index for term in step.terms for index in nodes_in(term) if index not in states))
        if any(nodes[index].op in ("var", "flag") and index not in system.parameters for index in others):
            raise ValueError("an invariant may read only state and parameters")
        first = [substitute(term, {state.node: state.initial for state in system.states}) for term in step.terms]
        then = [substitute(term, {state.node: state.next for state in system.states}) for term in step.terms]
        given = [*system.assumed, *self.invariants(system), *step.terms, *system.checks]
        given += self._known(system, [*given, *then], step.precision, guarded=True)
        return [
            Query("The invariants hold of the opening state.", space, system.ranges, first, _sharp(step.precision)),
            Query("The invariants hold after any period that they hold before.", space, given, then, step.precision),
        ]

    def _unrolled(self, step: ProofStep, depth: int, *, anywhere: bool = False) -> Query:
        system = step.system
        # Inputs can move a calendar's dates, so a proof assumes none. A calendar without `every` has none of its own.
        undated = any(clock.figures and clock.calendar and not clock.calendar.every for clock in system.clocks)
        free_dates = step.rule != "bounded" or undated
        key = system, anywhere or free_dates, step.terms
        if key not in self._unrollings or free_dates:
            self._unrollings = {
                key: (Unrolling(system, first=None if free_dates else 0), self.extent(system, step.terms))
            }
        unrolling, extent = self._unrollings[key]
        if not 1 <= depth <= 1000 or not unrolling.extend(depth, extent):
            raise ValueError(f"the calendar has no period {depth}")
        given = self.history(unrolling, step.terms, depth, step.precision)
        if anywhere:
            held: list[Term] = [("=>", ("and", TRUE, TRUE, *system.premise), term) for term in step.terms]
            given += [term for period in range(depth - 1) for term in unrolling.at(period, held)]
        elif free_dates:
            given += unrolling.at(0, [("=", state.node, state.initial) for state in system.states])
        before = "one" if depth == 2 else depth - 1
        title = f"in any period after {before} in which it held" if anywhere else f"in period {depth}"
        goals = unrolling.at(depth - 1, step.terms)
        return Query(f"{step.purpose}: it holds {title}.", unrolling.space, given, goals, step.precision)

    def extent(self, system: System, goals: Sequence[Term]) -> list[int]:
        """The nodes that an unrolled period needs."""
        terms = [*goals, *system.assumed, *system.premise, *system.checks, *self.invariants(system)]
        roots = [index for term in terms for index in nodes_in(term)]
        roots += [index for state in system.states for index in (state.node, state.initial, state.next)]
        return cone(system.space.graph.nodes, roots)

    def history(self, unrolling: Unrolling, goals: Sequence[Term], depth: int, precision: Precision) -> list[Term]:
        """What is known of a run that reaches its last period."""
        system, given = unrolling.system, list[Term]()
        for period in range(depth):
            last = period == depth - 1
            terms = [*system.assumed, *self.invariants(system), *(system.premise if last else system.checks)]
            about = [*terms, *(goals if last else (state.next for state in system.states))]
            known = self._known(system, about, precision, guarded=not last)
            placed = unrolling.periods[period]
            given += unrolling.at(period, [t for t in (*terms, *known) if all(n in placed for n in nodes_in(t))])
        return list(dict.fromkeys(given))


def _sharp(precision: Precision) -> Precision:
    return "linear" if precision in ("sums", "coarse") else precision
