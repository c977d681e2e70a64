"""Which values of a program cannot be negative. Each such fact saves the float engines a few instructions."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from contractspec.program.graph import ZERO_NODE
from contractspec.program.model import Program
from contractspec.program.primitives import Node

_DEPTH = 6


def never_negative(program: Program) -> set[int]:
    """Return the nodes that cannot be negative in a period whose opening balances and inputs are in range."""
    variables = (*program.parameters.values(), *program.inputs.values(), *program.clock.values())
    given = [variable.node for variable in variables if variable.low is not None and variable.low >= 0]
    return _spread(program.nodes, [*given, *(each.node for each in program.state.values() if not each.signed)])


def negative_only_on_failure(program: Program, certain: Iterable[int]) -> set[int]:
    """Return the nodes that cannot be negative as long as every check passes. Never use this to decide a check."""
    tests = (program.nodes[check.holds] for check in program.checks)
    checked = [test.args[1] for test in tests if test.op == "le" and test.args[0] == ZERO_NODE]
    paid = [line.paid for entry in program.entries for line in entry.lines]
    cash = [node for entry in program.entries for node in (entry.paid, entry.left or ZERO_NODE, *entry.taken.values())]
    return _spread(program.nodes, [*certain, *checked, *paid, *cash])


def _spread(nodes: Sequence[Node], given: Iterable[int]) -> set[int]:
    known = set(given)
    for index, node in enumerate(nodes):
        if _follows(nodes, node, known):
            known.add(index)
    return known


def _follows(nodes: Sequence[Node], node: Node, known: set[int]) -> bool:
    if node.op == "const":
        return node.value >= 0
    if node.op in ("add", "mul", "div", "min", "if"):
        return known.issuperset(node.args[-2:])
    if node.op == "max":
        return not known.isdisjoint(node.args)
    if node.op == "sub":
        return _at_most(nodes, node.args[1], node.args[0], known, _DEPTH)
    return node.op in ("round", "share", "rounded_share") and node.args[0] in known


def _at_most(nodes: Sequence[Node], small: int, large: int, known: set[int], depth: int) -> bool:
    if small == large or (small == ZERO_NODE and large in known):
        return True
    op, args = nodes[small].op, nodes[small].args
    if depth and op in ("min", "max", "if"):
        bounded = (_at_most(nodes, each, large, known, depth - 1) for each in args[-2:])
        return any(bounded) if op == "min" else all(bounded)
    return bool(depth) and op == "sub" and args[1] in known and _at_most(nodes, args[0], large, known, depth - 1)
