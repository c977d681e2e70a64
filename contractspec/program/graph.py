"""Builds straight-line code. Equal expressions share a node, and constants are folded."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from fractions import Fraction
from functools import reduce

from contractspec import limits
from contractspec.program.primitives import CONDITIONS, ZERO, Node, Op, TooLargeError, Value, apply

ZERO_NODE, ONE_NODE, FALSE, TRUE = range(4)
"""Every graph begins with these."""

COMMUTATIVE = frozenset({"add", "mul", "min", "max", "eq", "and", "or"})


class Graph:
    def __init__(self, nodes: Iterable[Node] = ()) -> None:
        """An empty graph, or one that goes on from the nodes of a finished program."""
        self.nodes: list[Node] = []
        self._quanta: list[Fraction | None] = []
        self._index: dict[Node, int] = {}
        self._work = 0
        first = (Node("const"), Node("const", value=Fraction(1)), Node("truth"), Node("truth", value=Fraction(1)))
        for node in (*first, *nodes):
            self._intern(node)

    def constant(self, value: Value | int) -> int:
        if isinstance(value, bool):
            return TRUE if value else FALSE
        return self._intern(Node("const", value=Fraction(value)))

    def variable(self, name: str, *, flag: bool = False, quantum: Fraction | None = None) -> int:
        return self._intern(Node("flag", name=name) if flag else Node("var", value=quantum or ZERO, name=name))

    def op(self, op: Op, *args: int) -> int:
        return self.add(Node(op, args))

    def add(self, node: Node) -> int:
        """The index of a node with this one's value."""
        self._work += 1
        if self._work > 4 * limits.PROGRAM_VALUES or len(self.nodes) > limits.PROGRAM_VALUES:
            raise TooLargeError(f"the spec needs more than {limits.PROGRAM_VALUES:,} values a period")
        if node.args and all(self.is_constant(argument) for argument in node.args):
            values = [apply(self.nodes[argument], ()) for argument in node.args]
            return self.constant(apply(node._replace(args=tuple(range(len(values)))), values))
        simpler = self._simplify(node)
        return self._intern(node) if simpler is None else simpler

    def total(self, terms: Iterable[int]) -> int:
        return reduce(lambda a, b: self.op("add", a, b), terms, ZERO_NODE)

    def every(self, conditions: Iterable[int]) -> int:
        return reduce(lambda a, b: self.op("and", a, b), conditions, TRUE)

    def some(self, conditions: Iterable[int]) -> int:
        return reduce(lambda a, b: self.op("or", a, b), conditions, FALSE)

    def implies(self, condition: int, consequence: int) -> int:
        return self.op("or", self.op("not", condition), consequence)

    def choose(self, condition: int, then: int, otherwise: int) -> int:
        """`if`, for numbers or conditions."""
        if then == otherwise or not self.is_condition(then):
            return self.op("if", condition, then, otherwise)
        return self.op("or", self.op("and", condition, then), self.op("and", self.op("not", condition), otherwise))

    def given(self, condition: int, number: int) -> int:
        """A node that equals `number` whenever the condition holds, with any choice on that condition made."""
        node = self.nodes[number]
        if node.op != "if":
            return number
        (known, holds), (tested, wanted) = self._polarity(condition), self._polarity(node.args[0])
        return node.args[1 if holds == wanted else 2] if known == tested else number

    def _polarity(self, condition: int) -> tuple[int, bool]:
        holds = True
        while self.nodes[condition].op == "not":
            condition, holds = self.nodes[condition].args[0], not holds
        return condition, holds

    def same(self, a: int, b: int) -> int:
        """Equality, for numbers or conditions."""
        return self.choose(a, b, self.op("not", b)) if a != b and self.is_condition(a) else self.op("eq", a, b)

    def only_if(self, condition: int, number: int) -> int:
        return self.op("if", condition, number, ZERO_NODE)

    def excess(self, a: int, b: int) -> int:
        """By how much `a` exceeds `b`, if it does."""
        return self.op("max", self.op("sub", a, b), ZERO_NODE)

    def round(self, number: int, unit: Fraction, mode: str) -> int:
        return self.add(Node("round", (number,), unit, mode))

    def is_constant(self, index: int) -> bool:
        return self.nodes[index].op in ("const", "truth")

    def is_condition(self, index: int) -> bool:
        return self.nodes[index].op in CONDITIONS

    def is_multiple(self, index: int, unit: Fraction) -> bool:
        """Whether the node's value is, by its form, always a whole number of units."""
        quantum = self._quanta[index]
        return quantum is not None and quantum % unit == 0

    def _intern(self, node: Node) -> int:
        key = node._replace(args=tuple(sorted(node.args))) if node.op in COMMUTATIVE else node
        index = self._index.setdefault(key, len(self.nodes))
        if index == len(self.nodes):
            self._quanta.append(self._quantum(node))
            self.nodes.append(node)
        return index

    def _quantum(self, node: Node) -> Fraction | None:
        """A number that the node's value is always a whole multiple of."""
        if node.op == "const":
            return abs(node.value)
        if node.op in ("var", "round"):
            return node.value or None
        if node.op == "rounded_share":
            return self._quanta[node.args[0]]
        if node.op not in ("add", "sub", "min", "max", "if", "mul"):
            return None
        a, b = (self._quanta[argument] for argument in node.args[-2:])
        if a is None or b is None or max(a.denominator, b.denominator, a.numerator, b.numerator) > 10**40:
            return None
        if node.op == "mul":
            return a * b
        return a if a == b else Fraction(math.gcd(a.numerator, b.numerator), math.lcm(a.denominator, b.denominator))

    def _simplify(self, node: Node) -> int | None:
        """A simpler node with the same value, by an identity that holds for all values."""
        args = node.args
        if node.op == "round":
            return args[0] if self.is_multiple(args[0], node.value) else None
        if node.op == "share":
            return args[0] if self.is_constant(args[0]) or all(map(self.is_constant, args[2:])) else None
        if node.op == "if":
            condition, then, otherwise = args
            if condition == TRUE or then == otherwise:
                return then
            return otherwise if condition == FALSE else None
        if node.op in ("add", "sub"):  # so that shares which switch together are seen to sum to one
            a, b = (self.nodes[argument] for argument in args)
            if a.op == b.op == "if" and a.args[0] == b.args[0] and all(map(self.is_constant, a.args[1:] + b.args[1:])):
                return self.op("if", a.args[0], *(self.op(node.op, a.args[n], b.args[n]) for n in (1, 2)))
        return _identity(node.op, args) if len(args) == 2 else None


_NEUTRAL = {"add": ZERO_NODE, "sub": ZERO_NODE, "mul": ONE_NODE, "div": ONE_NODE, "and": TRUE, "or": FALSE}
_ABSORBING = {"mul": ZERO_NODE, "div": ZERO_NODE, "and": FALSE, "or": TRUE}
_WITH_ITSELF = {"sub": ZERO_NODE, "lt": FALSE, "le": TRUE, "eq": TRUE}


def _identity(op: Op, args: Sequence[int]) -> int | None:
    a, b = args
    if a == b and (op in _WITH_ITSELF or op in ("min", "max", "and", "or")):
        return _WITH_ITSELF.get(op, a)
    if _ABSORBING.get(op) in args:
        return _ABSORBING[op]
    if b == _NEUTRAL.get(op):
        return a
    return b if a == _NEUTRAL.get(op) and op in COMMUTATIVE else None
