"""The later periods of a schedule. Each function builds a table by period, and looks up the current period in it."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial

from contractspec.errors import shorten, suggest
from contractspec.formula.syntax import Expression, unparse
from contractspec.program.graph import ZERO_NODE, Graph
from contractspec.program.lowering.balances import Typed
from contractspec.program.lowering.context import LoweringContext, Time
from contractspec.program.lowering.faults import Fault

Row = tuple[Callable[[], int], Callable[[], int]]
"""What gives a row's start, and what gives its value. Neither is added to the program until it is needed."""


def look_up(graph: Graph, key: int, rows: Sequence[Row]) -> int:
    """The value of the last row that starts at or before the key, or else of the first row."""
    half = len(rows) // 2
    if not half:
        return rows[0][1]()
    before = graph.op("lt", key, rows[half][0]())
    return graph.op("if", before, look_up(graph, key, rows[:half]), look_up(graph, key, rows[half:]))


def total(context: LoweringContext, schedule: Expression, offsets: range) -> int:
    """The sum of a schedule's values at each of so many periods after this one."""
    values = _values(context, schedule)
    table = [
        context.graph.total(values[min(period + offset, len(values)) - 1] for offset in offsets)
        for period in range(len(values) + 1)
    ]
    return _now(context, table)


def present_value(context: LoweringContext, schedule: Expression, discount: int) -> int:
    """The value now of the entries after this period, each multiplied by `discount` for every period of waiting."""
    graph, values, table = context.graph, _values(context, schedule), [ZERO_NODE]
    if context.spec.schedules[unparse(schedule)].by_date:
        raise Fault("npv() needs a schedule with one entry for each period", "Write the schedule 'by_period'.")
    for value in reversed(values):
        table.append(graph.op("mul", graph.op("add", value, table[-1]), discount))
    return _now(context, table[::-1])


def _values(context: LoweringContext, schedule: Expression) -> list[int]:
    name, known = unparse(schedule), context.scope.by_period
    if name not in known:
        raise Fault(f"'{shorten(name)}' is not a schedule, so its later values are not known", suggest(name, known))
    return known[name]()


def _now(context: LoweringContext, table: Sequence[int]) -> int:
    """The table starts with period 0, which is the time before the first period."""
    if context.cursor.time == Time.INITIAL:
        return table[0]
    period = context.scope.names["calendar.period"].read()
    assert isinstance(period, Typed)
    rows = [(partial(context.graph.constant, number), partial(int, node)) for number, node in enumerate(table)]
    return look_up(context.graph, period.node, rows[1:])
