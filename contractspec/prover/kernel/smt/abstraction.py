"""What a query is told about its products, quotients, splits and rounded amounts: instances of the contracts."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import combinations
from typing import NamedTuple

from contractspec.program.primitives import Node
from contractspec.prover.kernel.smt import contracts, hints
from contractspec.prover.kernel.smt.contracts import Contract
from contractspec.prover.kernel.smt.terms import Space, joined, real

_FEW = 5
"""Up to this many values of a kind, every pair is compared. Beyond it, only pairs that have something in common."""


class _Product(NamedTuple):
    """`value` is `a` times `b`, if `guard` holds. A quotient times its divisor is its dividend."""

    node: int
    value: int
    a: int
    b: int
    guard: str | None = None

    @property
    def both_ways(self) -> tuple[tuple[int, int], tuple[int, int]]:
        return (self.a, self.b), (self.b, self.a)


@dataclass
class Abstraction:
    space: Space
    names: Mapping[int, str]
    coarse: bool
    whole: bool
    products: bool
    lone_goal: Collection[int] = ()
    """If the query has one goal, the values that it compares. Such a query is told more."""
    contracts: dict[Contract, None] = field(default_factory=dict)
    nonlinear: bool = False
    integers: bool = False
    _lines: list[str] = field(default_factory=list)
    _products: list[_Product] = field(default_factory=list)
    _rounds: list[int] = field(default_factory=list)
    _splits: dict[Node, int] = field(default_factory=dict)
    """Each split, as one of its shares with the value and part left out, and the first share met."""

    def take(self, index: int) -> str | None:
        """Note a value that is not linear. Returns its definition, as far as the precision allows one."""
        node, name = self.space.graph.nodes[index], self.names[index]
        if node.op == "var":
            if self.whole and node.value:
                self.integers = True
                self._lines += contracts.whole_units(name, node.value)
            return None
        if node.op in ("share", "rounded_share"):
            self._splits.setdefault(_split_of(node), index)
            return f"(= {name} {self.names[node.args[0]]})" if self.whole and node.op == "rounded_share" else None
        if node.op == "round":
            self._rounds.append(index)
            if self.whole:
                self.integers = True
                self._lines += contracts.rounded_exactly(name, self.names[node.args[0]], node.value, node.name)
            return None
        self.nonlinear |= self.products
        a, b = (self.names[argument] for argument in node.args)
        if node.op == "mul":
            self._products.append(_Product(index, index, node.args[0], node.args[1]))
            return f"(= {name} (* {a} {b}))" if self.products else None
        self._products.append(_Product(index, node.args[0], index, node.args[1], f"(not (= {b} 0.0))"))
        return f"(ite (= {b} 0.0) (= {name} 0.0) {f'(= {a} (* {name} {b}))' if self.products else 'true'})"

    def finish(self) -> list[str]:
        for product in self._products:
            self._bound(product)
        self._distribute()
        for first, second in self._pairs({each.node: (each.a, each.b) for each in self._products}):
            self._compare(*(next(p for p in self._products if p.node == node) for node in (first, second)))
        self._round()
        self._split()
        return self._lines

    def _say(self, contract: Contract, *arguments: int | str, guards: Sequence[str | None] = ()) -> None:
        self.contracts[contract] = None
        fact = f"({contract.name} {' '.join(self.names[a] if isinstance(a, int) else a for a in arguments)})"
        self._assert(fact, guards)

    def _assert(self, fact: str, guards: Sequence[str | None] = ()) -> None:
        conditions = [guard for guard in guards if guard]
        self._lines.append(f"(assert (=> {joined('and', conditions)} {fact}))" if conditions else f"(assert {fact})")

    def _pairs(self, parts: Mapping[int, Sequence[int]]) -> Iterator[tuple[int, int]]:
        """Pairs of values worth comparing, given what each is made of."""
        twins, is_constant = self.space.twins, self.space.graph.is_constant
        for first, second in combinations(parts, 2):
            common = any(part in parts[second] and not is_constant(part) for part in parts[first])
            if common or len(parts) <= _FEW or twins.get(second) == first or twins.get(first) == second:
                yield first, second

    def _times(self, factor: Fraction, index: int) -> str:
        node = self.space.graph.nodes[index]
        if node.op == "const" or not factor:
            return real(factor * node.value)
        return self.names[index] if factor == 1 else f"(* {real(factor)} {self.names[index]})"

    def _bound(self, product: _Product) -> None:
        for way, (a, b) in enumerate(product.both_ways):
            for mark in sorted({Fraction(way), Fraction(1), *hints.landmarks(self.space, a)}):
                multiple = self._times(mark, b)
                self._say(contracts.COMMON_FACTOR, product.value, a, multiple, real(mark), b, guards=[product.guard])

    def _distribute(self) -> None:
        """The distributive law, where a factor is a sum and its parts have been multiplied by the same value."""
        known = {pair: product for product in self._products for pair in product.both_ways}
        for (a, b), product in known.items():
            form = hints.linear_form(self.space.graph.nodes, a)
            if a not in form and all(part is None or (part, b) in known for part in form):
                used = [known[part, b] for part in form if part is not None]
                factor = [real(k) if part is None else self._times(k, part) for part, k in form.items()]
                value = [self._times(k, b if part is None else known[part, b].value) for part, k in form.items()]
                guards = [f"(= {self.names[a]} {joined('+', factor)})", *(each.guard for each in (product, *used))]
                self._assert(f"(= {self.names[product.value]} {joined('+', value)})", guards)

    def _compare(self, p: _Product, q: _Product) -> None:
        guards = [p.guard, q.guard]
        for a, b in p.both_ways:
            for c, d in q.both_ways:
                if b == d:
                    for contract in (contracts.COMMON_FACTOR, contracts.COMMON_FRACTION):
                        self._say(contract, p.value, a, q.value, c, b, guards=guards)
                    return
        for c, d in q.both_ways:
            self._say(contracts.LARGER_FACTORS, p.value, p.a, p.b, q.value, c, d, guards=guards)
            self._say(contracts.LARGER_FACTORS, q.value, c, d, p.value, p.a, p.b, guards=guards)

    def _round(self) -> None:
        nodes = self.space.graph.nodes
        bounds = [n for n in sorted(self.lone_goal) if nodes[n].op == "const" and nodes[n].value][:_FEW]
        for index in self._rounds:
            node = nodes[index]
            self._say(contracts.rounding(node.value, node.name), index, node.args[0])
            wholes = [n for n in bounds if nodes[n].value % node.value == 0]
            for whole in (*wholes, *hints.whole_sources(self.space, node.args[0], node.value, self.names)):
                self._say(contracts.rounding_order(node.value, node.name), index, node.args[0], whole, whole)
        for first, second in self._pairs({index: nodes[nodes[index].args[0]].args for index in self._rounds}):
            a, b = nodes[first], nodes[second]
            if (a.value, a.name) == (b.value, b.name):
                self._say(contracts.rounding_order(a.value, a.name), first, a.args[0], second, b.args[0])

    def _split(self) -> None:
        nodes, present = self.space.graph.nodes, defaultdict[Node, dict[int, str]](dict)
        for index, name in self.names.items() if self._splits else ():
            if nodes[index].op in ("share", "rounded_share"):
                present[_split_of(nodes[index])][nodes[index].part] = name
        shares = {first: self._shares(split, first, present[split]) for split, first in self._splits.items()}
        for first, parts in shares.items():
            split = _split_of(nodes[first])
            amount, *others = split.args
            if split.op == "rounded_share":
                self._say(contracts.rounded_sum(len(parts), split.value, split.name), amount, *parts)
                if not self.coarse:
                    self._say(contracts.rounded_split(len(parts), split.value, split.name), amount, *parts, *others)
                continue
            self._say(contracts.shares_sum(len(parts)), amount, *parts, *others)
            for figures in () if self.coarse else self._figures(split, parts):
                self._say(contracts.SHARE, *figures)
                if self.products:
                    self.nonlinear = True
                    self._assert(contracts.share_of(*figures))
        for kind in () if self.coarse else ("share", "rounded_share"):
            made_of = {first: nodes[first].args[2:] for first in shares if nodes[first].op == kind}
            for first, second in self._pairs(made_of):
                self._compare_splits(_split_of(nodes[first]), shares[first], _split_of(nodes[second]), shares[second])
        if self.lone_goal and not self.coarse:
            self._follow_claims({first: parts for first, parts in shares.items() if nodes[first].op == "share"})

    def _follow_claims(self, shares: Mapping[int, Sequence[str]]) -> None:
        """Claims that are paid pro rata at several steps keep their proportions from one to the next."""
        nodes = self.space.graph.nodes
        splits = {first: _split_of(nodes[first]) for first in sorted(shares)}
        behind = {first: hints.shares_behind(nodes, split.args[1:]) for first, split in splits.items()}
        links = [
            (a, b)
            for a, b in combinations(splits, 2)
            if len(shares[a]) == len(shares[b]) and any(_split_of(nodes[n]) == splits[a] for n in behind[b])
        ]
        figures = {}
        for first in sorted({first for link in links for first in link}):
            parts = [f"v{first}_part{n}" for n in range(len(shares[first]))]
            self._lines += [f"(declare-const {part} Real)" for part in parts]
            figures[first] = [(*x, p) for x, p in zip(self._figures(splits[first], shares[first]), parts, strict=True)]
        alike = self._pairs({first: splits[first].args[1:] for first in figures})
        for contract, pairs in ((contracts.PART_KEPT, links), (contracts.SAME_PART, alike)):
            for a, b in pairs:
                for one, other in zip(figures[a], figures[b], strict=False):
                    self._say(contract, *one, *other)

    def _shares(self, split: Node, first: int, present: Mapping[int, str]) -> list[str]:
        """All of a split's shares. Those that the query does not otherwise mention are declared here."""
        count = (len(split.args) - 1) // (1 if split.op == "share" else 2)
        names = [present.get(part, f"v{first}_share{part}") for part in range(count)]
        self._lines += [f"(declare-const {name} Real)" for part, name in enumerate(names) if part not in present]
        return names

    def _figures(self, split: Node, shares: Sequence[str]) -> list[tuple[str, str, str, str]]:
        amount, *claims = (self.names[argument] for argument in split.args)
        return [(share, claim, amount, joined("+", claims)) for share, claim in zip(shares, claims, strict=True)]

    def _compare_splits(self, a: Node, a_shares: Sequence[str], b: Node, b_shares: Sequence[str]) -> None:
        if a.op == "share":
            for i, p in enumerate(self._figures(a, a_shares)):
                for j, q in enumerate(self._figures(b, b_shares)):
                    if p[1] == q[1] or (i == j and len(a_shares) == len(b_shares)):
                        self._say(contracts.LARGER_SHARE, *p, *q)
                        self._say(contracts.LARGER_SHARE, *q, *p)
        elif (a.value, a.name, len(a.args)) == (b.value, b.name, len(b.args)):  # one rule gives one result
            same = [f"(= {self.names[x]} {self.names[y]})" for x, y in zip(a.args, b.args, strict=True)]
            self._assert(joined("and", [f"(= {x} {y})" for x, y in zip(a_shares, b_shares, strict=True)]), same)


def _split_of(share: Node) -> Node:
    return share._replace(args=share.args[1:], part=0)
