"""Schedules: the value for the current period, and the values by period that formulas look ahead to."""

from __future__ import annotations

import bisect
import datetime
from fractions import Fraction
from functools import partial
from itertools import pairwise

from contractspec import limits
from contractspec.formula.kinds import Kind
from contractspec.io.validation import Place
from contractspec.program.lowering.balances import Typed
from contractspec.program.lowering.context import LoweringContext, Time
from contractspec.program.lowering.declarations import figure
from contractspec.program.lowering.faults import Fault
from contractspec.program.lowering.formulas import formula
from contractspec.program.lowering.looking_ahead import Row, look_up
from contractspec.spec.calendar import scheduled_date
from contractspec.spec.terms import Schedule


def declare_schedules(context: LoweringContext) -> None:
    for name, schedule in context.spec.schedules.items():
        rows = _rows(context, name, schedule)
        context.scope.offer(name, context.once(name, partial(_current, context, name, schedule, rows)))
        context.scope.by_period[name] = partial(_by_period, context, name, schedule, rows)


def _rows(context: LoweringContext, name: str, schedule: Schedule) -> list[Row]:
    def entry(written: Fraction | datetime.date | str, what: str, place: Place, kind: Kind) -> int:
        if not isinstance(written, str):
            return context.graph.constant(written if isinstance(written, Fraction) else written.toordinal())
        work = partial(formula, context, written, ("schedules", name, *place), kind)
        return context.once(what, lambda: Typed(work().node, kind), Time.INITIAL)().node

    rows: list[Row] = []
    for period, value in enumerate(schedule.by_period, 1):
        amount = partial(entry, value, f"{name} in period {period}", ("by_period", period - 1), "number")
        rows.append((partial(context.graph.constant, period), amount))
    for date, value in schedule.by_date.items():
        place = ("by_date", str(date))
        start = partial(entry, date, f"the date {date} of {name}", place, "date")
        rows.append((start, partial(entry, value, f"{name} from {date}", place, "number")))
    return rows


def _current(context: LoweringContext, name: str, schedule: Schedule, rows: list[Row]) -> int:
    graph = context.graph
    key = figure(context, "period" if schedule.by_period else "scheduled_date").node
    if any(isinstance(date, str) for date in schedule.by_date):
        for earlier, later in pairwise([start() for start, _ in rows]):
            what = f"the number of days from one date of {name} to the next"
            context.not_negative(graph.op("sub", later, earlier), what, ("schedules", name, "by_date"))
    return look_up(graph, key, rows)


def _by_period(context: LoweringContext, name: str, schedule: Schedule, rows: list[Row]) -> list[int]:
    values = [value() for _, value in rows]
    if schedule.by_period:
        return values
    calendar, dates = context.spec.calendar, [date for date in schedule.by_date if isinstance(date, datetime.date)]
    if calendar is None or not calendar.every or len(dates) < len(values):
        hint = "Write it 'by_period'. Or give the calendar an 'every', and write the dates without formulas."
        raise Fault(f"the periods in which '{name}' changes are not known in advance", hint)
    found: list[int] = []
    for period in range(1, limits.PERIODS + 1):
        date = scheduled_date(calendar, period) or datetime.date.max
        found.append(values[max(bisect.bisect_right(dates, date) - 1, 0)])
        if date >= dates[-1]:
            break
    return found
