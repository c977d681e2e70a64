"""Which constants and values are worth comparing a nonlinear value with. Any choice is sound."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Container, Iterable, Sequence
from fractions import Fraction

from contractspec.program.primitives import Node
from contractspec.prover.kernel.smt.terms import Space

_DEPTH = 6


def scale(nodes: Sequence[Node], node: Node) -> tuple[Fraction, int] | None:
    """The constant and the other node, if this one is a constant multiple of another."""
    if node.op not in ("mul", "div"):
        return None
    a, b = node.args
    if nodes[b].op == "const":
        factor = nodes[b].value
        return (1 / factor if node.op == "div" and factor else factor), a
    return (nodes[a].value, b) if node.op == "mul" and nodes[a].op == "const" else None


def landmarks(space: Space, index: int) -> list[Fraction]:
    """A factor's bounds, and the values that it takes if they are few."""
    return sorted({Fraction(value) for value in _extremes(space, index, _DEPTH) if abs(value) != math.inf} - {0})


def _extremes(space: Space, index: int, depth: int) -> set[Fraction | float]:
    nodes = space.graph.nodes
    node = nodes[index]
    if node.op == "const":
        return {node.value}
    if not depth or node.op not in ("add", "sub", "mul", "div", "min", "max", "if"):
        low, high = space.ranges.get(index, (None, None))
        return {-math.inf if low is None else low, math.inf if high is None else high}
    left, right = (_extremes(space, argument, depth - 1) for argument in node.args[-2:])
    if node.op == "div":
        if min(right) <= 0 or max(right) == math.inf:
            return {-math.inf, math.inf}
        right = {1 / value for value in right}
    found = left | right if node.op == "if" else {_combine(node.op, a, b) for a in left for b in right}
    return found if len(found) <= 4 else {min(found), max(found)}


def _combine(op: str, a: Fraction | float, b: Fraction | float) -> Fraction | float:
    if op in ("min", "max"):
        return min(a, b) if op == "min" else max(a, b)
    if op in ("mul", "div"):
        return a * b if a and b else Fraction(0)
    total = a + b if op == "add" else a - b
    return math.inf if total != total else total


def linear_form(nodes: Sequence[Node], index: int, depth: int = _DEPTH) -> dict[int | None, Fraction]:
    """A node as a sum of multiples of others. The key None holds the constant."""
    node = nodes[index]
    if node.op == "const":
        return {None: node.value}
    if depth and (scaled := scale(nodes, node)):
        parts = [scaled]
    elif depth and node.op in ("add", "sub"):
        parts = [(Fraction(1), node.args[0]), (Fraction(1 if node.op == "add" else -1), node.args[1])]
    else:
        return {index: Fraction(1)}
    form: dict[int | None, Fraction] = {}
    for factor, part in parts:
        for key, value in linear_form(nodes, part, depth - 1).items():
            form[key] = form.get(key, Fraction(0)) + factor * value
    return {key: value for key, value in form.items() if value}


def whole_sources(space: Space, index: int, unit: Fraction, among: Container[int]) -> list[int]:
    """The nearest values that an amount is worked out from and that are whole numbers of units."""
    graph, found, layer = space.graph, Counter[int](), [index]
    for _ in range(4):
        below = [a for node in layer for a in graph.nodes[node].args if a in among and not graph.is_condition(a)]
        found.update(node for node in below if graph.is_multiple(node, unit) and not graph.is_constant(node))
        layer = [node for node in dict.fromkeys(below) if node not in found]
    return list(found)[:3]


def shares_behind(nodes: Sequence[Node], claims: Iterable[int]) -> set[int]:
    """The pro rata shares that have lately been taken off some claims."""
    found, layer = set[int](), set(claims)
    for _ in range(2 * _DEPTH):
        found |= {index for index in layer if nodes[index].op == "share"}
        plain = (nodes[index] for index in layer if nodes[index].op in ("add", "sub", "max", "if"))
        layer = {argument for node in plain for argument in node.args[-2:]}
    return found
