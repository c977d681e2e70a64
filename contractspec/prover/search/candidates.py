"""Candidate invariants and facts: simple statements that no simulated run has broken."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import combinations, permutations
from typing import Literal

import numpy as np

from contractspec.program.graph import ZERO_NODE
from contractspec.prover.kernel.smt.encoding import SHARES, reach
from contractspec.prover.kernel.smt.terms import Term
from contractspec.prover.kernel.system import StateVariable, System
from contractspec.prover.search.draws import Draws, Lanes
from contractspec.prover.search.simulation import DUST, Sample

Inequality = tuple[str, int, int]
"""`<=`, a node, and a node that is no less."""
Kind = Literal["signs", "bounds", "relations"]
"""Which invariants to guess. Each kind includes those before it, and the first includes the order between two runs."""
LANES, PERIODS = 192, 16
_FEW_STATES = 24
_KEPT = 24
"""How many lanes of each period are kept whole."""


@dataclass
class SimulationSurvey:
    """What a short simulation saw."""

    system: System
    sample: Sample
    low: Lanes
    high: Lanes
    gaps: dict[int, tuple[float, float]]
    """The least and most by which each value of a second run exceeded its twin."""
    glimpses: Lanes
    """Every node's value in some lanes of each period."""
    states: Lanes
    """Every state's value, and then its initial value, in every lane and period."""
    hits: dict[int, list[tuple[int, int]]] = field(default_factory=dict)
    """For each target, some lanes and period counts that reach it, with the declared parameters first."""


def survey(system: System, roots: Sequence[int], targets: Sequence[int]) -> SimulationSurvey:
    tracked = [node for part in ("node", "initial") for node in (getattr(state, part) for state in system.states)]
    sample = Sample(system, [*roots, *targets, *tracked], Draws(system, LANES, seed=0))
    size = len(system.space.graph.nodes)
    low, high = np.full(size, np.inf), np.full(size, -np.inf)
    glimpses, states = [np.zeros((size, 0))], [np.zeros((len(tracked), 0))]
    hits: dict[int, list[tuple[int, int]]] = {}
    seconds, firsts = list(system.space.twins), list(system.space.twins.values())
    least, most = np.zeros(len(seconds)), np.zeros(len(seconds))
    for period, alive in enumerate(sample.periods(PERIODS)):
        note_hits(sample, alive, period, targets, hits)
        if alive.any():
            values = sample.values.compress(alive, axis=1)  # a mask as an index would store it column by column
            low, high = np.fmin(low, values.min(axis=1)), np.fmax(high, values.max(axis=1))
            gap = values[seconds] - values[firsts]
            least, most = np.fmin(least, gap.min(axis=1)), np.fmax(most, gap.max(axis=1))
            lanes = period * _KEPT + np.arange(_KEPT * (4 if period < 2 else 1))
            glimpses.append(values.take(lanes, axis=1, mode="wrap"))
            states.append(values[tracked])
    gaps = dict(zip(seconds, zip(least.tolist(), most.tolist(), strict=True), strict=True))
    return SimulationSurvey(system, sample, low, high, gaps, np.hstack(glimpses), np.hstack(states), hits)


def note_hits(
    sample: Sample,
    alive: np.typing.NDArray[np.bool_],
    period: int,
    targets: Sequence[int],
    hits: dict[int, list[tuple[int, int]]],
) -> None:
    reached = (sample.values[list(targets)] != 0) & alive
    for declared in (True, False):
        found = reached & (sample.draws.as_declared == declared)
        popularity = found.sum(axis=0)  # a lane that reaches many targets saves replaying others
        for index in np.flatnonzero(found.any(axis=1)).tolist():
            known = hits.setdefault(targets[index], [])
            if sum(sample.draws.as_declared[lane] == declared for lane, _ in known) < 3:
                known.append((int(np.argmax(found[index] * popularity)), period + 1))


def _at_most(a: Lanes, b: Lanes) -> bool:
    return bool((a <= b + DUST + 1e-12 * np.abs(b)).all())


def facts(seen: SimulationSurvey, nodes: Sequence[int]) -> Iterator[Inequality]:
    """For each value, how it may compare with zero, with its twin and, if it is a share, with its claim."""
    space = seen.system.space
    for index in nodes:
        if space.graph.is_condition(index) or space.graph.is_constant(index):
            continue
        if (twin := space.twins.get(index)) is not None:
            least, most = seen.gaps[index]
            if least >= -DUST:
                yield ("<=", twin, index)
            if most <= DUST:
                yield ("<=", index, twin)
        if seen.low[index] >= -DUST:
            yield ("<=", ZERO_NODE, index)
        if (node := space.graph.nodes[index]).op in SHARES:
            limits = node.args[2:] if node.op == "share" else node.args[len(node.args) // 2 + 1 :]
            yield ("<=", index, limits[node.part])
        if seen.high[index] <= DUST and node.op == "sub":
            yield ("<=", index, ZERO_NODE)


def invariants(seen: SimulationSurvey, roots: Sequence[Term], kind: Kind) -> list[Term]:
    """Candidates about the states that some values depend on."""
    system, graph = seen.system, seen.system.space.graph
    _, relevant = system.moving(reach(system.space, roots))
    count = len(system.states)
    if kind == "relations" and count <= _FEW_STATES:
        relevant = [state for state in system.states if state.next != state.node]
    now = {state.node: seen.states[n] for n, state in enumerate(system.states) if state in relevant}
    first = {state.node: seen.states[count + n] for n, state in enumerate(system.states)}
    numbers = [state for state in relevant if not graph.is_condition(state.node)]
    found: list[Term] = []
    for state in relevant:
        if state in numbers:
            found += _bounds(system, state, now, first[state.node], kind)
        else:
            found += _equalities(system, state, now, first[state.node])
    if kind == "relations":
        found += _ceilings(seen, numbers, now)
        found += _implications(relevant, numbers, now, first)
        found += _balances(numbers, now, first)
    return list(dict.fromkeys(found))


def _equalities(system: System, state: StateVariable, now: dict[int, Lanes], first: Lanes) -> Iterator[Term]:
    """A condition may never change, or may be the same in both runs."""
    node, twin = state.node, system.space.twins.get(state.node)
    if np.array_equal(now[node], first):
        yield ("=", node, state.initial)
    if twin in now and np.array_equal(now[node], now[twin]):
        yield ("=", node, twin)


def _bounds(system: System, state: StateVariable, now: dict[int, Lanes], first: Lanes, kind: Kind) -> Iterator[Term]:
    """How a balance may compare with zero, with its opening value, and with the same balance in the other run."""
    node, twin = state.node, system.space.twins.get(state.node)
    others = [(twin, now[twin])] if twin in now else []
    if kind != "signs":
        others += [(ZERO_NODE, np.zeros(1)), (state.initial, first)]
    if node not in system.signed or _at_most(np.zeros(1), now[node]):
        yield ("<=", ZERO_NODE, node)
    for other, values in others:
        if _at_most(values, now[node]):
            yield ("<=", other, node)
        if _at_most(now[node], values):
            yield ("<=", node, other)


def _ceilings(seen: SimulationSurvey, numbers: Sequence[StateVariable], now: dict[int, Lanes]) -> Iterator[Term]:
    """The least figures of the deal that each state stays within, and the states that it stays below."""
    nodes = seen.system.space.graph.nodes
    fixed: set[int] = set()
    for index, node in enumerate(nodes):
        if node.op == "const" or index in seen.system.parameters or (node.args and fixed.issuperset(node.args)):
            fixed.add(index)
    figures = [n for n in sorted(fixed) if not seen.system.space.graph.is_condition(n) and seen.high[n] > 0]
    for state in numbers:
        above = [n for n in figures if _at_most(seen.glimpses[state.node], seen.glimpses[n])]
        above.sort(key=lambda n: seen.high[n])
        yield from (("<=", state.node, n) for n in above[:3] + [n for n in above[3:] if nodes[n].op != "const"][:3])
    moving = [state.node for state in numbers if now[state.node].any()]
    yield from (("<=", a, b) for a, b in permutations(moving[:12], 2) if _at_most(now[a], now[b]))


def _implications(
    states: Sequence[StateVariable], numbers: Sequence[StateVariable], now: dict[int, Lanes], first: dict[int, Lanes]
) -> Iterator[Term]:
    """Such as: until the senior class is repaid, the junior one is untouched."""
    atoms: dict[Term, np.typing.NDArray[np.bool_]] = {}
    for state in states:
        if state not in numbers:
            atoms |= {state.node: now[state.node] != 0, ("not", state.node): now[state.node] == 0}
            continue
        atoms[("<=", state.node, ZERO_NODE)] = now[state.node] <= DUST
        if state.initial != ZERO_NODE:
            atoms[("=", state.node, state.initial)] = np.abs(now[state.node] - first[state.node]) <= DUST
    open_ = [(atom, holds) for atom, holds in atoms.items() if holds.any() and not holds.all()]
    pairs = [("or", a, b) for (a, x), (b, y) in combinations(open_, 2) if (x | y).all()]
    yield from pairs[:150]


def _balances(numbers: Sequence[StateVariable], now: dict[int, Lanes], first: dict[int, Lanes]) -> Iterator[Term]:
    """Sums of states that never change, such as what has been repaid and what is still owed."""
    basis: list[StateVariable] = []
    for state in numbers:
        change = now[state.node] - first[state.node]
        if not np.abs(change).max(initial=0) > DUST:
            continue
        if basis:
            known = np.array([now[each.node] - first[each.node] for each in basis])
            weights: Lanes = np.rint(np.linalg.lstsq(known.T, change, rcond=None)[0], dtype=np.float64)
            if np.abs(weights @ known - change).max() <= 1e-9 * np.abs(known).max():
                parts = [("*", str(int(w)), ("-", s.node, s.initial)) for w, s in zip(weights, basis, strict=True) if w]
                yield ("=", ("-", state.node, state.initial), ("+", "0", "0", *parts))
                continue
        basis.append(state)
