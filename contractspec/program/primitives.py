"""The closed set of operations that every spec is lowered to, and what each means in exact arithmetic."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import Literal, NamedTuple

from contractspec import limits

Op = Literal[
    "const", "truth", "var", "flag",
    "add", "sub", "mul", "div", "min", "max",
    "lt", "le", "eq", "and", "or", "not", "if",
    "round", "share", "rounded_share",
]  # fmt: skip
CONDITIONS: frozenset[Op] = frozenset({"truth", "flag", "lt", "le", "eq", "and", "or", "not"})
"""The operations whose value is true or false. All others, `if` included, give numbers."""

Value = Fraction | bool
ZERO = Fraction(0)
_TOO_MANY_BITS = limits.RESULT_DIGITS * 10 // 3


class Node(NamedTuple):
    """One value of a program. `args` are the indices of earlier nodes.

    const, truth    `value`; a truth is 1 or 0.
    var, flag       a number or a condition called `name`. A var with a `value` is a whole multiple of it.
    div             zero when the divisor is zero. The lowering adds a check wherever that would matter.
    round           `args[0]` to a multiple of `value`; `name` is half_up, half_even, down or up, each symmetric
                    about zero. Any further args are hints for the prover.
    share           `args[0]`, which is the part of `args[1]` that goes to claim `part` of `args[2:]`, pro rata.
    rounded_share   `args[0]`, which is share `part` rounded so that all sum to `args[1]`. The exact shares and
                    then their limits follow. `value` is the unit and `name` the rule.

    So an engine treats both kinds of share as their first argument, and the prover can use their contracts.
    """

    op: Op
    args: tuple[int, ...] = ()
    value: Fraction = ZERO
    name: str = ""
    part: int = 0


class TooLargeError(ArithmeticError):
    """A value, or a program, has outgrown its limit."""


def apply(node: Node, values: Sequence[Value]) -> Value:
    """A node's exact value, given the values of earlier nodes."""
    args = node.args
    match node.op:
        case "const":
            return node.value
        case "truth":
            return node.value == 1
        case "var" | "flag":
            raise LookupError(f"'{node.name}' has no value")
        case "add":
            return _sum(values[args[0]], values[args[1]], 1)
        case "sub":
            return _sum(values[args[0]], values[args[1]], -1)
        case "mul":
            (a, b), (c, d) = values[args[0]].as_integer_ratio(), values[args[1]].as_integer_ratio()
            return _ratio(a * c, b * d)
        case "div":
            (a, b), (c, d) = values[args[0]].as_integer_ratio(), values[args[1]].as_integer_ratio()
            return _ratio(a * d, b * c) if c else ZERO
        case "min":
            return values[args[1] if _less(values[args[1]], values[args[0]]) else args[0]]
        case "max":
            return values[args[1] if _less(values[args[0]], values[args[1]]) else args[0]]
        case "lt":
            return _less(values[args[0]], values[args[1]])
        case "le":
            return not _less(values[args[1]], values[args[0]])
        case "eq":
            return values[args[0]] == values[args[1]]
        case "and":
            return values[args[0]] and values[args[1]]
        case "or":
            return values[args[0]] or values[args[1]]
        case "not":
            return not values[args[0]]
        case "if":
            return values[args[1]] if values[args[0]] else values[args[2]]
        case "round":
            return rounded(Fraction(values[args[0]]), node.value, node.name)
        case "share" | "rounded_share":
            return values[args[0]]


# These work on numerators and denominators, which is much faster than through Fraction's operators.


def _less(x: Value, y: Value) -> bool:
    (a, b), (c, d) = x.as_integer_ratio(), y.as_integer_ratio()
    return a * d < c * b


def _sum(x: Value, y: Value, sign: int) -> Fraction:
    (a, b), (c, d) = x.as_integer_ratio(), y.as_integer_ratio()
    return x if not c and type(x) is Fraction else _ratio(a * d + sign * c * b, b * d)


def _ratio(top: int, bottom: int) -> Fraction:
    if not top:
        return ZERO
    number = Fraction(top, bottom)
    if number.numerator.bit_length() > _TOO_MANY_BITS or number.denominator.bit_length() > _TOO_MANY_BITS:
        raise TooLargeError(f"a value has grown past {limits.RESULT_DIGITS:,} digits")
    return number


def rounded(number: Fraction, unit: Fraction, mode: str) -> Fraction:
    size = abs(number) / unit
    rule = {"half_up": _half_up, "half_even": round, "down": math.floor, "up": math.ceil}[mode]
    units: int = rule(size)  # type: ignore[operator]
    return unit * (-units if number < 0 else units)


def _half_up(size: Fraction) -> int:
    return (2 * size.numerator + size.denominator) // (2 * size.denominator)


def cone(nodes: Sequence[Node], roots: Iterable[int]) -> list[int]:
    """The roots and every node that they depend on, in the order of evaluation."""
    seen = set(roots)
    pending = list(seen)
    while pending:
        for argument in nodes[pending.pop()].args:
            if argument not in seen:
                seen.add(argument)
                pending.append(argument)
    return sorted(seen)
