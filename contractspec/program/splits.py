"""Dividing an amount among several payees, and placing the leftover cent."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction
from itertools import accumulate

from contractspec.program.graph import ONE_NODE, ZERO_NODE, Graph
from contractspec.program.primitives import Node


def pro_rata(graph: Graph, amount: int, claims: Sequence[int]) -> list[int]:
    """Exact shares of an amount, in proportion to the claims."""
    fraction = graph.op("div", amount, graph.total(claims))
    values = [graph.op("mul", fraction, claim) for claim in claims]
    return [graph.add(Node("share", (value, amount, *claims), part=index)) for index, value in enumerate(values)]


def rule_name(leftover: str, mode: str) -> str:
    return leftover if leftover == "largest_remainder" else f"{leftover} {mode}"


def slack(rule: str, unit: Fraction, count: int) -> Fraction:
    """How far a rounded share can lie from the exact one."""
    return unit if rule == "largest_remainder" else unit * (count + 1)


def bounds(
    graph: Graph, exact: Sequence[int], limits: Sequence[int], unit: Fraction, rule: str
) -> tuple[list[int], list[int]]:
    """The least and the most that each rounded share may be."""
    floors = [graph.round(share, unit, "down") for share in exact]
    reach = graph.constant(unit if rule == "largest_remainder" else unit * len(exact))
    highs = [graph.op("min", graph.op("add", floor, reach), limit) for floor, limit in zip(floors, limits, strict=True)]
    return floors if rule == "largest_remainder" else [graph.excess(floor, reach) for floor in floors], highs


def round_shares(
    graph: Graph, amount: int, exact: Sequence[int], limits: Sequence[int], unit: Fraction, rule: str
) -> list[int]:
    """Shares in whole units that still sum to the amount, none negative and none above its limit."""
    lows, highs = bounds(graph, exact, limits, unit, rule)
    if rule == "largest_remainder":
        values = _settle(graph, amount, _largest_remainders(graph, amount, exact, lows, highs, unit), lows, highs)
    else:
        leftover, mode = rule.split()
        wanted = [graph.round(share, unit, mode) for share in exact]
        way = -1 if leftover == "first" else 1  # whoever is settled last gets the difference
        values = _settle(graph, amount, wanted[::way], lows[::way], highs[::way])[::way]
    args = (amount, *exact, *limits)
    return [graph.add(Node("rounded_share", (value, *args), unit, rule, index)) for index, value in enumerate(values)]


def _largest_remainders(
    graph: Graph, amount: int, exact: Sequence[int], floors: list[int], highs: list[int], unit: Fraction
) -> list[int]:
    """The odd units go one each to the shares that lost most by rounding down, and on a tie to the earlier."""
    if len(exact) == 2:
        return [graph.round(share, unit, "half_up") for share in exact]
    lost = [graph.op("sub", share, floor) for share, floor in zip(exact, floors, strict=True)]
    spare = graph.op("sub", amount, graph.total(floors))
    wanted = []
    for i, (floor, high) in enumerate(zip(floors, highs, strict=True)):
        beaten = [graph.op("le" if j < i else "lt", lost[i], lost[j]) for j in range(len(exact)) if j != i]
        ahead = graph.total(graph.only_if(condition, ONE_NODE) for condition in beaten)
        # Half a unit of margin keeps this comparison clear of a tie in floating point.
        needed = graph.op("mul", graph.op("add", ahead, graph.constant(Fraction(1, 2))), graph.constant(unit))
        wanted.append(graph.op("if", graph.op("lt", needed, spare), high, floor))
    return wanted


def _settle(graph: Graph, amount: int, wanted: Sequence[int], lows: Sequence[int], highs: Sequence[int]) -> list[int]:
    """Give each what it wants, as far as those after it can still be kept between their bounds.

    The shares sum to the amount whatever is wanted, so the proof of that needs no reasoning about remainders.
    """

    def after(bounds: Sequence[int]) -> list[int]:
        return list(accumulate(reversed(bounds[1:]), lambda a, b: graph.op("add", a, b), initial=ZERO_NODE))[::-1]

    left, shares = amount, []
    for want, low, high, least, most in list(zip(wanted, lows, highs, after(lows), after(highs), strict=True))[:-1]:
        at_least = graph.op("max", low, graph.op("sub", left, most))
        at_most = graph.op("min", high, graph.op("sub", left, least))
        shares.append(graph.op("min", graph.op("max", want, at_least), at_most))
        left = graph.op("sub", left, shares[-1])
    return [*shares, left]
