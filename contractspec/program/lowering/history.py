"""Values from earlier periods. Each is a piece of state, which exists only if a formula reads it."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from contractspec.program.graph import ONE_NODE, TRUE, ZERO_NODE
from contractspec.program.lowering.balances import PowerRange, Typed
from contractspec.program.lowering.context import LoweringContext, StateKind


def remembered(context: LoweringContext, name: str, first: Typed, closing: Typed | Callable[[], Typed]) -> Typed:
    """What a value was at the last close. If the value is given, whether it divided by zero is remembered too.

    If a function is given instead, it is called at the close, and must check its own divisions.
    """
    kind: StateKind = "condition" if first.kind == "condition" else "number"
    if not isinstance(closing, Typed):
        return Typed(context.carry(name, lambda: first.node, lambda: closing().node, kind), first.kind)
    node = context.carry(name, lambda: first.node, lambda: closing.node, kind)
    divisions: dict[str | PowerRange, int] = {}
    for divisor, safe in closing.divisions.items():
        earlier = divisor if isinstance(divisor, PowerRange) else f"previous({divisor})"
        divisions[earlier] = context.carry(f"{name} / {divisor}", lambda: TRUE, partial(int, safe), "condition")
    return Typed(node, first.kind, divisions)


def name_of(formula: str, periods_ago: int) -> str:
    """The name of the state that holds an earlier value of a number, which is zero before the first period."""
    return f"previous({formula}, 0)" if periods_ago == 1 else f"({formula}) {periods_ago} periods ago"


def earlier_values(context: LoweringContext, formula: str, latest: Typed, count: int) -> list[Typed]:
    """A formula's values at so many closes, from the `latest` backwards."""
    values = [latest]
    for periods_ago in range(2, count + 1):
        values.append(remembered(context, name_of(formula, periods_ago), Typed(ZERO_NODE), values[-1]))
    return values


def average(context: LoweringContext, total: int, periods: int) -> int:
    """The total of the last so many periods, divided by how many of them the run has seen.

    Each case divides by a constant, which keeps a proof linear.
    """
    graph, most = context.graph, context.graph.constant(periods - 1)

    def closing() -> int:
        return graph.op("min", graph.op("add", seen, ONE_NODE), most)

    if periods == 1:
        return total
    seen: int = context.carry(f"earlier periods (up to {periods - 1})", lambda: ZERO_NODE, closing, "count")
    mean = total
    for count in range(2, periods + 1):
        enough = graph.op("le", graph.constant(count - 1), seen)
        mean = graph.op("if", enough, graph.op("div", total, graph.constant(count)), mean)
    return mean
