"""Finding, for each candidate fact, a window of values small enough to prove it from quickly."""

from __future__ import annotations

from dataclasses import dataclass, field

from contractspec.program.graph import ZERO_NODE
from contractspec.prover.kernel.proof_rules import LemmaIndex, ProofState, window
from contractspec.prover.kernel.smt.encoding import SHARES, encode
from contractspec.prover.kernel.smt.solver import Solver
from contractspec.prover.kernel.system import System
from contractspec.prover.search.candidates import Inequality

_SIZES = (4, -12, 16, 48, -48, 160)
_EFFORT = 120_000


@dataclass
class Windows:
    system: System
    proof: ProofState
    solver: Solver
    known: set[Inequality]
    sizes: dict[Inequality, int] = field(default_factory=dict)
    """The facts found, in order, with their windows."""
    _guesses: LemmaIndex = field(default_factory=LemmaIndex)
    _failed: set[Inequality] = field(default_factory=set)
    _unknown: set[int] = field(default_factory=set)
    """Values of a second run whose order against the first could not be shown."""

    def consider(self, order: Inequality) -> None:
        _, low, high = order
        twins = self.system.space.twins
        like = ("<=", twins.get(low, low), twins.get(high, high))  # the same fact in the first run
        between_runs = like[1] == like[2]
        if like in self._failed:
            return
        if size := self.sizes.get(like) or self._by_rule(low, high) or self._by_solver(order):
            self.sizes[order] = size
            self.known.add(order)
            self._guesses.add(self.system.space, [order])
            self._unknown -= {low, high} if between_runs else set()
        else:
            self._failed.add(order)
            if between_runs and ("<=", high, low) not in self.known:
                self._unknown.add(max(low, high))

    def _at_most(self, low: int, high: int) -> bool:
        a, b = (self.system.space.graph.nodes[index] for index in (low, high))
        return low == high or ("<=", low, high) in self.known or (a.op == b.op == "const" and a.value <= b.value)

    def _by_rule(self, low: int, high: int) -> int:
        """Most facts follow at once from those about their arguments, which saves asking."""
        nodes = self.system.space.graph.nodes
        a, b = nodes[low], nodes[high]
        if low == ZERO_NODE:
            signs = [self._at_most(ZERO_NODE, argument) for argument in b.args[-2:]]
            if b.op in ("add", "mul", "div", "min", "if", "round", "max"):
                return int(any(signs) if b.op == "max" else all(signs))
            return 2 * (b.op == "sub" and nodes[b.args[1]].op == "min" and b.args[0] in nodes[b.args[1]].args)
        if a.op != b.op or a.op not in ("add", "sub", "min", "max", "if") or a.args[:-2] != b.args[:-2]:
            return 0
        (x, y), (u, v) = a.args[-2:], b.args[-2:]
        return 2 * (self._at_most(x, u) and (self._at_most(v, y) if a.op == "sub" else self._at_most(y, v)))

    def _sizes_for(self, order: Inequality) -> tuple[int, ...]:
        """A failure is the costly case. One usually spreads to later values, until a difference cancels it."""
        _, low, high = order
        node = self.system.space.graph.nodes[max(low, high)]
        if high == ZERO_NODE:
            return _SIZES[1:3]
        if ("<=", high, low) in self.known:
            return _SIZES[:3]
        if node.op in SHARES and high in node.args:
            return _SIZES[1:]
        if node.op == "sub":
            return _SIZES[:-1] if node.args[0] in self._unknown else _SIZES
        return _SIZES[:2] if self._unknown.intersection(node.args) else _SIZES[:-1]

    def _by_solver(self, order: Inequality) -> int:
        tried: list[set[int]] = []
        for size in self._sizes_for(order):
            opened = window(self.system.space, order, size)
            if not any(opened <= earlier for earlier in tried):
                tried.append(opened)
                query = self.proof.local(self.system, [order], opened, self._guesses)
                if self.solver.glance(encode(query).text, _EFFORT):
                    return size
        return 0
