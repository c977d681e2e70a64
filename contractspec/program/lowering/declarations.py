"""What a period is given: parameters, inputs, the calendar, schedules and defined terms."""

from __future__ import annotations

import datetime
from collections.abc import Sequence
from fractions import Fraction
from functools import partial

from contractspec.errors import suggest
from contractspec.io.numbers import exact_text, parse_number
from contractspec.program import clock
from contractspec.program.lowering.context import Books, Fault, Kind, Time, Typed
from contractspec.program.lowering.formulas import definition
from contractspec.program.model import Variable
from contractspec.program.primitives import Value
from contractspec.spec.calendar import Calendar, last_period, public_holidays, scheduled_date, shifted
from contractspec.spec.terms import Input, Schedule


def declare_given(books: Books) -> None:
    spec = books.spec
    _declare_calendar(books)
    for name, parameter in spec.parameters.items():
        node = books.graph.variable(f"parameter:{name}")
        low, high = parameter.range or (None, None)
        books.parameters[name] = Variable(node, low, high, parameter.value)
        books.offer(name, partial(Typed, node), Time.INITIAL)
    for name, terms in spec.inputs.items():
        _declare_input(books, name, terms)
    for name, schedule in spec.schedules.items():
        books.offer(name, books.once(name, partial(_schedule, books, schedule)))
    for name in spec.define:
        books.offer(name, partial(definition, books, name), Time.INITIAL)


def _declare_calendar(books: Books) -> None:
    """Offered first, so that a spec's own `date` or `period` takes the short name."""
    calendar = books.spec.calendar
    for name in clock.FIGURES if calendar else ("period",):
        books.offer(f"calendar.{name}", partial(figure, books, name))
        if name in ("date", "period"):
            books.offer(name, partial(figure, books, name))
    for centre in calendar.centres if calendar else ():
        try:
            public_holidays(centre)
        except KeyError:
            hint = "Use a country code (US, GB-ENG, NL), a market (TARGET, NYSE), or list the days under 'holidays'."
            books.report(("calendar", "centres"), f"the holidays of '{centre}' are not known", hint)
            calendar = None
    if calendar and calendar.end:
        with books.reporting(("calendar", "end")):
            _check_end(calendar, calendar.end)


def _check_end(calendar: Calendar, end: datetime.date) -> None:
    before = scheduled_date(calendar, last_period(calendar) - 1)
    if before and before != calendar.start and (paid := shifted(calendar, end)) <= shifted(calendar, before):
        raise Fault(f"the last two payments would both fall on {paid}", f"Give the end before any shift: {before}.")


def figure(books: Books, name: str) -> Typed:
    """A calendar figure."""
    if name != "period" and books.spec.calendar is None:
        raise Fault() if "calendar" in books.broken else Fault("this needs dates", "Add a 'calendar' section.")
    if name not in books.clock:
        quantum = None if name.startswith("years") else Fraction(1)
        node = books.graph.variable(f"calendar:{name}", flag=name in clock.FLAGS, quantum=quantum)
        books.clock[name] = Variable(node, *clock.figure_range(books.spec.calendar, name))
    kind: Kind = "date" if name in clock.DATES else "condition" if name in clock.FLAGS else "number"
    return Typed(books.clock[name].node, kind)


def _declare_input(books: Books, name: str, terms: Input) -> None:
    cash = terms.into is not None
    quantum = books.rounding.unit if cash and books.rounding else None
    node = books.graph.variable(f"input:{name}", flag=terms.type == "flag", quantum=quantum)
    low = terms.min or Fraction(0) if cash else terms.min
    default = None
    with books.reporting(("inputs", name, "default")):
        default = _default(books, terms, low)
    with books.reporting(("inputs", name, "into")):
        if terms.into is not None and terms.into not in books.spec.accounts:
            raise books.unknown(terms.into, "an account", list(books.spec.accounts))
    books.inputs[name] = Variable(node, low, terms.max, default, cash)
    books.offer(name, partial(Typed, node))


def _default(books: Books, terms: Input, low: Fraction | None) -> Value | str | None:
    text = terms.default
    if text is None:
        return None
    if terms.type == "flag":
        if text.lower() not in ("true", "false"):
            raise Fault(f"a flag's default is true or false, not '{text}'")
        return text.lower() == "true"
    if text.startswith("calendar."):
        figures = [name for name in books.readers if name.startswith("calendar.") and name[9:] not in clock.FLAGS]
        if text not in figures:
            raise books.unknown(text, "a figure of this spec's calendar", figures)
        return text.removeprefix("calendar.")
    try:
        value = parse_number(text)
    except ValueError as error:
        raise Fault(str(error), suggest(text, ["calendar.days"])) from None
    if (low is not None and value < low) or (terms.max is not None and value > terms.max):
        raise Fault(f"the default, {exact_text(value)}, is outside the input's range")
    if terms.into and (rounding := books.spec.rounding) and value % rounding.unit:
        raise Fault(f"the default, {exact_text(value)}, is not a whole number of {exact_text(rounding.unit)}")
    return value


def _schedule(books: Books, schedule: Schedule) -> int:
    if schedule.by_period:
        return _look_up(books, figure(books, "period").node, list(enumerate(schedule.by_period, 1)))
    rows = [(date.toordinal(), value) for date, value in schedule.by_date.items()]
    return _look_up(books, figure(books, "scheduled_date").node, rows)


def _look_up(books: Books, key: int, rows: Sequence[tuple[int, Fraction]]) -> int:
    graph, half = books.graph, len(rows) // 2
    if not half:
        return graph.constant(rows[0][1])
    before = graph.op("lt", key, graph.constant(rows[half][0]))
    return graph.op("if", before, _look_up(books, key, rows[:half]), _look_up(books, key, rows[half:]))
