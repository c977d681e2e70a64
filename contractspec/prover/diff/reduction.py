"""Proving that a change stays where it is made, by speculative reduction.

The new version reads the old version's value wherever the two have always been seen to agree. All that follows from
those values then coincides, and only the guesses themselves need a proof. If each guess holds in every period of the
reduced system, then that system has the same runs as the two versions have: no guess can be the first to fail.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import combinations

import numpy as np

from contractspec.program.graph import TRUE
from contractspec.program.primitives import CONDITIONS, cone
from contractspec.prover.diff.product import VersionProduct
from contractspec.prover.diff.versions import Versions
from contractspec.prover.kernel.proof_rules import ProofStep
from contractspec.prover.kernel.runs import SymbolicRun
from contractspec.prover.kernel.smt.solver import Solver
from contractspec.prover.kernel.smt.terms import Term, nodes_in
from contractspec.prover.kernel.system import System, goal_that
from contractspec.prover.search.deciding import Decider
from contractspec.prover.search.draws import Lanes
from contractspec.prover.search.induction import EFFORT

Fingerprints = Mapping[int, Lanes]
"""For some nodes of a program, numbers that sum up their values in a simulation."""
_ATTEMPTS = 3
_MOST_IN_A_SUM = 4
_MOST_UNSHARED = 12
_DEPTH = 6


@dataclass
class _Guesses:
    """Takes the place of a proof while a product is built, and records what is left to prove."""

    alike: dict[int, int]
    """For a node of the new version's program, the node of the old version's that seems always to equal it."""
    conditions: dict[int, int] = field(default_factory=dict)

    def __call__(self, system: System, old: SymbolicRun) -> Callable[[int, int], int]:
        graph, known = system.space.graph, set(old.nodes.values())
        self.conditions = {}

        def merge(index: int, placed: int) -> int:
            if placed in known or index not in self.alike:
                return placed
            self.conditions[index] = graph.same(placed, old[self.alike[index]])
            return old[self.alike[index]]

        return merge


def reduced(
    versions: Versions, namesakes: Mapping[str, str], seen: tuple[Fingerprints, Fingerprints], solver: Solver
) -> tuple[VersionProduct, Decider] | None:
    """A product that is proved to have the versions' runs, and the decider that knows what was proved on the way.

    `namesakes` maps the new version's balances to the old. `seen` is what to guess from. Raises OutOfTime.
    """
    old, new = versions.programs
    closing = {
        name: (seen[0][old.state[was].closing], seen[1][new.state[name].closing]) for name, was in namesakes.items()
    }
    shared = {name: was for name, was in namesakes.items() if _agree(*closing[name])}
    guesses = _Guesses(_alike(versions, *seen))
    for _ in range(_ATTEMPTS):
        product = VersionProduct(versions, shared, guesses)
        unshared = {name: was for name, was in namesakes.items() if name not in shared}
        product.pair_values(unshared)
        goal = replace(goal_that(product.system, [*guesses.conditions.values(), *product.kept.values()]), local=True)
        decider = Decider([goal, *product.directions.values()], _DEPTH, solver)
        _prove_invariants(decider, product.system, list(_constant_sums(product, unshared, closing)))
        if goal.conditions == (TRUE,) or decider.induction.prove(goal, "diff") == "unsat":
            return product, decider
        doubtful = [n for n, condition in guesses.conditions.items() if not _holds(decider, product.system, condition)]
        kept = {name: was for name, was in shared.items() if _holds(decider, product.system, product.kept[name])}
        if not doubtful and kept == shared:
            return product, decider
        shared, guesses = kept, _Guesses({a: b for a, b in guesses.alike.items() if a not in doubtful})
    return None


def _holds(decider: Decider, system: System, condition: int) -> bool:
    goal = goal_that(system, [condition])
    if all(part == TRUE or decider.proof.proves(system, part) for part in goal.conditions):
        return True
    return decider.induction.prove(goal, "diff") == "unsat"


def _agree(a: Lanes, b: Lanes) -> bool:
    return bool(np.allclose(a, b, rtol=1e-14, atol=1e-3))


def _alike(versions: Versions, before: Fingerprints, after: Fingerprints) -> dict[int, int]:
    """Named values that have always agreed. What the new version's assumptions read is never guessed.

    The proofs take the assumptions as given, so a wrong guess there could hide the very run that shows it wrong.
    """
    old, new = versions.programs
    assumed = set(cone(new.nodes, (check.holds for check in new.checks if check.law == "assumption")))
    named = sorted(node for node in old.labels if old.nodes[node].op not in CONDITIONS)
    totals, found = np.array([before[node].sum() for node in named]), {}
    for node, label in new.labels.items():
        if node in assumed or new.nodes[node].op in CONDITIONS or not after[node].any():
            continue
        near = np.flatnonzero(np.isclose(totals, after[node].sum(), rtol=1e-12, atol=1))
        if equal := [named[each] for each in near if _agree(before[named[each]], after[node])]:
            found[node] = next((each for each in equal if old.labels[each] == label), equal[-1])
    return found


def _constant_sums(
    product: VersionProduct, unshared: Mapping[str, str], closing: Mapping[str, tuple[Lanes, Lanes]]
) -> Iterator[Term]:
    """Balances whose total seems to be the same in both versions, such as the arrears of two fees that trade places."""
    old, new, system = product.old, product.new, product.system
    before = {name: old[old.program.state[was].node] for name, was in unshared.items()}
    after = {name: new[new.program.state[name].node] for name in unshared}
    read = {state.node for state in system.moving(new[node] for node in new.program.payments.values())[1]}
    moving = [name for name, node in after.items() if node in read and not system.space.graph.is_condition(node)]
    found: list[set[str]] = []
    for size in range(2, _MOST_IN_A_SUM + 1) if len(moving) <= _MOST_UNSHARED else ():
        for names in combinations(moving, size):
            if _agree(*np.sum([closing[name] for name in names], axis=0)) and not any(s <= set(names) for s in found):
                found.append(set(names))
                yield ("=", ("+", *(before[name] for name in names)), ("+", *(after[name] for name in names)))


def _prove_invariants(decider: Decider, system: System, sums: Sequence[Term]) -> None:
    if not sums:
        return
    induction, roots = decider.induction, [node for term in sums for node in nodes_in(term)]
    following = [state.next for state in system.states if state.node in roots]
    induction.find_invariants(system, following, "diff", "signs")
    induction.sweep(system, following, "diff")
    for term in sums:
        induction.attempt(ProofStep("invariants", system, (term,), "diff"), 3 * EFFORT)
