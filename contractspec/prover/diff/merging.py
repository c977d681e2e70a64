"""Proving, value by value, that a rewritten formula gives what the old one gave. All that follows it then coincides."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Mapping
from dataclasses import dataclass

import numpy as np

from contractspec.formula.references import parse_reference
from contractspec.program.graph import ZERO_NODE
from contractspec.prover.diff.matching import same_kind
from contractspec.prover.diff.product import VersionProduct
from contractspec.prover.kernel.proof_rules import ProofStep, window
from contractspec.prover.kernel.runs import SymbolicRun
from contractspec.prover.kernel.smt.encoding import encode, reach
from contractspec.prover.kernel.smt.terms import Term
from contractspec.prover.kernel.system import System
from contractspec.prover.search.candidates import SimulationSurvey
from contractspec.prover.search.deciding import Decider
from contractspec.prover.search.induction import EFFORT

_WINDOWS = (-6, 24, -60, 160)
_FAILURES = 60
"""After a true but rare difference every later value looks equal and is not, so failures are rationed."""


@dataclass(frozen=True)
class Likeness:
    """What a simulation of both versions suggests. Nodes here are those of each version's own program."""

    values: Mapping[int, list[int]]
    """For a value of the new version, those of the old that always equalled it."""
    states: Mapping[str, str]


def likeness(product: VersionProduct, seen: SimulationSurvey) -> Likeness:
    old, new, graph = product.old, product.new, product.system.space.graph
    # The odd factor and offset keep round amounts away from the edges of this rounding.
    looks = [row.tobytes() for row in np.round(seen.glimpses * 0.9973 + 0.000137, 3) + 0.0]
    visible = reach(product.system.space, [*product.same.conditions, *(state.next for state in product.system.states)])
    alike = defaultdict[tuple[bool, bytes], list[int]](list)
    for index, node in sorted(old.nodes.items()):
        if node in visible or node == ZERO_NODE:
            alike[graph.is_condition(node), looks[node]].append(index)
    values = {i: alike.get((graph.is_condition(n), looks[n]), []) for i, n in new.nodes.items() if n in visible}
    states: dict[str, str] = {}
    for name, carried in new.program.state.items():
        equal = [
            was
            for was, other in old.program.state.items()
            if product.old_initial[was] == product.new_initial[name]
            and same_kind(old.program, was, new.program, name)
            and looks[old[other.closing]] == looks[new[carried.closing]]
        ]
        ending = parse_reference(name).attribute
        equal.sort(
            key=lambda was: (
                was != name,
                was in states.values(),
                was in new.program.state,
                parse_reference(was).attribute != ending,
            )
        )
        if equal:
            states[name] = equal[0]
    return Likeness(values, states)


@dataclass
class Merging:
    decider: Decider
    like: Likeness
    failures: int = 0

    def __call__(self, system: System, old: SymbolicRun) -> Callable[[int, int], int]:
        graph, induction, known = system.space.graph, self.decider.induction, set(old.nodes.values())
        everything = [*system.checks, *(state.next for state in system.states)]

        def merge(index: int, placed: int) -> int:
            if placed in known or not graph.nodes[placed].args or self.failures > _FAILURES:
                return placed
            others = list(dict.fromkeys(old[other] for other in self.like.values.get(index, ())))
            others.sort(
                key=lambda other: (not graph.is_constant(other), graph.nodes[other].op != graph.nodes[placed].op)
            )
            for other in others[:2]:
                if self._equal(system, placed, other, _WINDOWS[:1]):
                    return other
                induction.find_invariants(system, everything, "diff", "signs")
                induction.sweep(system, [other], "diff")
                if self._equal(system, placed, other, _WINDOWS):
                    return other
                self.failures += 1
            return placed

        return merge

    def _equal(self, system: System, a: int, b: int, sizes: tuple[int, ...]) -> bool:
        term: Term = ("=", a, b)
        decider = self.decider
        for size in sizes:
            query = decider.proof.local(system, [term], window(system.space, term, size))
            step = ProofStep("facts", system, (term,), "diff", windows=(size,))
            if decider.solver.glance(encode(query).text, EFFORT // 20):
                return decider.induction.attempt(step).status == "unsat"
        return False
