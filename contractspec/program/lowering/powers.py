"""Powers, written out in the ordinary primitives, so that every engine and the prover follow the same steps.

A whole power is exact. The power of a fraction is `exp(fraction * ln(base))` by two fixed series, rounded to 15 decimal
places. That rounded number is what `^` means: it is not an approximation that a back end may improve on.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from math import factorial

from contractspec import limits
from contractspec.program.graph import ONE_NODE, TRUE, ZERO_NODE, Graph

RANGE = (
    f"the exponent must be between -{limits.EXPONENT:,} and {limits.EXPONENT:,}, "
    "and must be whole unless the base is from 0.1 to 10"
)
_LOWEST_BASE, _HIGHEST_BASE = Fraction(1, 10), Fraction(10)
_RESULT_UNIT, _WORKING_UNIT = Fraction(1, 10**15), Fraction(1, 10**21)
_LN_2 = Fraction("0.693147180559945309417232")
# Over the range of bases, the first term that each series leaves out is below 1e-21.
_ARTANH = [Fraction(1, 2 * n + 1) for n in range(14)]
_EXP = [Fraction(1, factorial(n)) for n in range(30)]


@dataclass(frozen=True)
class Power:
    node: int
    in_range: int
    divisible: int
    """The condition that zero is not raised to a negative power."""


def power(graph: Graph, base: int, exponent: int) -> Power:
    size = graph.op("max", exponent, graph.op("sub", ZERO_NODE, exponent))
    in_range = graph.op("lt", size, graph.constant(limits.EXPONENT))
    value, fraction = _whole_power(graph, base, graph.only_if(in_range, size))
    if not graph.is_multiple(exponent, Fraction(1)):
        lowest, highest = graph.constant(_LOWEST_BASE), graph.constant(_HIGHEST_BASE)
        held = graph.op("min", graph.op("max", base, lowest), highest)
        part = _fractional_power(graph, held, fraction)
        # The first case is the second's value there, in a form that proofs can use without a product.
        value = graph.op("if", graph.op("lt", size, ONE_NODE), part, graph.op("mul", value, part))
        usable = graph.op("or", graph.op("eq", fraction, ZERO_NODE), graph.op("eq", held, base))
        in_range = graph.op("and", in_range, usable)
    negative = graph.op("lt", exponent, ZERO_NODE)
    if graph.op("not", negative) == TRUE:
        return Power(value, in_range, TRUE)
    divisible = graph.op("not", graph.op("and", negative, graph.op("eq", base, ZERO_NODE)))
    return Power(graph.op("if", negative, graph.op("div", ONE_NODE, value), value), in_range, divisible)


def _whole_power(graph: Graph, base: int, exponent: int) -> tuple[int, int]:
    """The power of the exponent's whole part, and the fraction that is left.

    Squaring from the highest binary digit down, no value on the way has more digits than the result.
    """
    value, rest = ONE_NODE, exponent
    for digit in reversed(range((limits.EXPONENT - 1).bit_length())):
        weight = graph.constant(2**digit)
        has_digit = graph.op("le", weight, rest)
        value = graph.op("mul", graph.op("mul", value, value), graph.op("if", has_digit, base, ONE_NODE))
        rest = graph.op("sub", rest, graph.only_if(has_digit, weight))
    return value, rest


def _fractional_power(graph: Graph, base: int, fraction: int) -> int:
    logarithm = _working(graph, graph.op("mul", fraction, _logarithm(graph, base)))
    value, limit = (graph.round(each, _RESULT_UNIT, "half_up") for each in (_polynomial(graph, _EXP, logarithm), base))
    # The value lies between 1 and the base already. Saying so lets a proof use that without following the series.
    low, high = graph.op("min", limit, ONE_NODE), graph.op("max", limit, ONE_NODE)
    return graph.op("min", graph.op("max", value, low), high)


def _logarithm(graph: Graph, base: int) -> int:
    """The base is doubled or halved to lie between 0.7 and 1.4, where `ln x = 2 artanh((x - 1) / (x + 1))` is quick."""
    scaled, offset = graph.op("mul", base, graph.constant(8)), graph.constant(-3 * _LN_2)
    for halvings in range(-2, 4):
        factor = Fraction(2) ** halvings
        above = graph.op("lt", graph.constant(Fraction(7, 10) * factor), base)
        scaled = graph.op("if", above, graph.op("div", base, graph.constant(factor)), scaled)
        offset = graph.op("if", above, graph.constant(halvings * _LN_2), offset)
    ratio = _working(graph, graph.op("div", graph.op("sub", scaled, ONE_NODE), graph.op("add", scaled, ONE_NODE)))
    artanh = graph.op("mul", ratio, _polynomial(graph, _ARTANH, graph.op("mul", ratio, ratio)))
    return graph.op("add", offset, graph.op("mul", graph.constant(2), artanh))


def _polynomial(graph: Graph, coefficients: Sequence[Fraction], x: int) -> int:
    """Horner's rule. The constant term comes first."""
    value = ZERO_NODE
    for coefficient in reversed(coefficients):
        value = graph.op("add", graph.constant(coefficient), graph.op("mul", value, x))
    return value


def _working(graph: Graph, number: int) -> int:
    """Rounded, so that exact fractions do not grow to thousands of digits."""
    return graph.round(number, _WORKING_UNIT, "half_up")
