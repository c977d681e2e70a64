"""What the calendar tells each period. To a program these are inputs, so no back end knows about dates."""

from __future__ import annotations

import bisect
import datetime
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction
from itertools import count, islice, pairwise
from typing import NamedTuple

from contractspec import limits
from contractspec.errors import InputError, Problem, shorten
from contractspec.program.primitives import Value
from contractspec.spec.calendar import MEASURES, Calendar, last_period, scheduled_date, shifted
from contractspec.spec.centres import UnknownHolidays, is_known

DATES = ("date", "start", "scheduled_date")
FLAGS = ("new_year", "new_deal_year")
_LENGTHS = {
    name if basis == usual else f"{name}_{basis}": (measure, basis)
    for name, (measure, usual) in MEASURES.items()
    for basis in ("paid", "scheduled")
}
FIGURES = ("period", *DATES, "year", "month", *_LENGTHS, *FLAGS)
"""What formulas can read as `calendar.NAME`. A date is its day number, as `datetime.date.toordinal` gives."""

_Span = tuple[datetime.date, datetime.date]

_LEEWAY = 13
"""How many days a date in the inputs may lie from its scheduled date: under half the shortest period."""


@dataclass(frozen=True)
class Tick:
    """One period's place in time. `figures` has a value for each of FIGURES, or only `period` with no calendar."""

    period: int
    date: datetime.date | None
    figures: dict[str, Value]


def ticks(calendar: Calendar | None, first: int = 1) -> Iterator[Tick]:
    """The calendar's periods, until it ends or its centres' holidays do.

    A calendar that takes its dates from the inputs is monthly here.
    """
    with suppress(UnknownHolidays):
        yield from _all_ticks(calendar, first)


def _all_ticks(calendar: Calendar | None, first: int) -> Iterator[Tick]:
    for period in count(first):
        if calendar is None:
            yield Tick(period, None, {"period": Fraction(period)})
        elif date := scheduled_date(calendar, period):
            paid = _paid_before(calendar, period), shifted(calendar, date)
            yield _tick(calendar, period, paid, _scheduled(calendar, period), scheduled_date(calendar, 1) or date)
        else:
            return


def first_ticks(calendar: Calendar | None, periods: int, first: int = 1) -> list[Tick]:
    """So many periods, or an InputError if there cannot be that many."""
    if periods > limits.PERIODS:
        raise InputError(f"{periods:,} periods are too many (the limit is {limits.PERIODS:,})")
    found = list(islice(_all_ticks(calendar, first), periods))
    if len(found) < periods:
        raise InputError(f"there are {periods} periods, but the spec's calendar ends after {len(found)}")
    return found


class DateError(InputError):
    """A date that does not fit the calendar. `row` counts from zero."""

    def __init__(self, row: int, cause: str, hint: str | None = None) -> None:
        super().__init__(Problem(cause, hint=hint))
        self.row = row


def dated_ticks(
    calendar: Calendar,
    dates: Sequence[datetime.date],
    starts: Sequence[datetime.date] = (),
    *,
    numbers: Sequence[int] = (),
    gaps: bool = False,
) -> list[Tick]:
    """The periods that given payment dates stand for. Unless `gaps`, none may be skipped.

    A calendar with no frequency cannot tell a period from its date, so it takes `numbers`, or counts from 1.
    """
    found: list[Tick] = []
    counted = numbers or range(1, len(dates) + 1)
    for row, date in enumerate(dates):
        period = _period_of(calendar, date, row) if calendar.every else counted[row]
        follows = bool(found) and period == found[-1].period + 1
        if found and period <= found[-1].period:
            raise DateError(row, f"{date} is not in a later period than {dates[row - 1]}")
        if found and not follows and not gaps:
            missing = next(ticks(calendar, found[-1].period + 1)).date
            raise DateError(row, f"the payment date {missing} is missing, between {dates[row - 1]} and {date}")
        if not (starts or follows or calendar.every or period == 1):
            hint = "Give the calendar an 'every', or a 'start_column' that the inputs have."
            raise DateError(row, f"the day on which period {period} starts is not known", hint)
        if starts:
            start = starts[row]
        elif follows:
            start = dates[row - 1]
        else:
            start = _paid_before(calendar, period)
        if follows and start != dates[row - 1]:
            raise DateError(row, f"the period starts on {start}, but the one before it ends on {dates[row - 1]}")
        if not calendar.start <= start < date:
            raise DateError(
                row, f"the period from {start} to {date} does not run forward from {calendar.start} or later"
            )
        planned = _scheduled(calendar, period) if calendar.every else (start, date)
        if starts and abs(start - planned[0]).days > _LEEWAY:
            cause = f"the period that ends on {date} starts on {start}, but is scheduled to start on {planned[0]}"
            raise DateError(row, cause, "For a long or short first period, give the calendar a 'first'.")
        first = scheduled_date(calendar, 1) if calendar.every else None
        found.append(_tick(calendar, period, (start, date), planned, first or dates[0]))
    return found


def _period_of(calendar: Calendar, date: datetime.date, row: int) -> int:
    def scheduled(period: int) -> datetime.date:
        return scheduled_date(calendar, period) or datetime.date.max

    after = bisect.bisect_left(range(limits.PERIODS + 1), date, lo=1, key=scheduled)
    period = min((max(after - 1, 1), after), key=lambda near: abs(scheduled(near) - date))
    if abs(scheduled(period) - date).days > _LEEWAY or scheduled_date(calendar, period) is None:
        hint = f"The nearest is {scheduled(period)}. Check the spec's calendar, and the order of day and month."
        raise DateError(row, f"{date} is not a payment date of this deal", hint)
    try:
        shifted(calendar, scheduled(period))  # the proofs stop where the holidays do, so a table must too
    except UnknownHolidays as error:
        raise DateError(row, error.problems[0].cause, error.problems[0].hint) from None
    return period


def period_in_month(calendar: Calendar, year: int, month: int) -> int | None:
    """The period whose payment is scheduled in a month, or None unless there is exactly one."""

    def month_of(period: int) -> tuple[int, int]:
        date = scheduled_date(calendar, period)
        return (date.year, date.month) if date else (datetime.MAXYEAR + 1, 1)

    period = bisect.bisect_left(range(limits.PERIODS + 1), (year, month), lo=1, key=month_of)
    return period if month_of(period) == (year, month) != month_of(period + 1) else None


def _paid_before(calendar: Calendar, period: int) -> datetime.date:
    before = scheduled_date(calendar, period - 1)
    return shifted(calendar, before) if before and period > 1 else calendar.start


def _scheduled(calendar: Calendar, period: int) -> _Span:
    start, end = scheduled_date(calendar, period - 1), scheduled_date(calendar, period)
    assert start is not None
    assert end is not None
    return start, end


def _tick(calendar: Calendar, period: int, paid: _Span, planned: _Span, first_payment: datetime.date) -> Tick:
    start, date = paid
    numbers = {"period": period, "year": planned[1].year, "month": planned[1].month}
    numbers |= {"date": date.toordinal(), "start": start.toordinal(), "scheduled_date": planned[1].toordinal()}
    figures: dict[str, Value] = {name: Fraction(number) for name, number in numbers.items()}
    for name, (measure, basis) in _LENGTHS.items():
        figures[name] = measure(calendar, *(planned if basis == "scheduled" else paid))
    years = [(12 * (day.year - first_payment.year) + day.month - first_payment.month) // 12 for day in planned]
    figures |= {"new_year": date.year != start.year, "new_deal_year": period > 1 and years[0] != years[1]}
    return Tick(period, date, figures)


def figure_range(calendar: Calendar | None, name: str) -> tuple[Fraction | None, Fraction | None]:
    """Bounds that proofs may assume of a figure. The engines enforce them as they do an input's."""
    if name in FLAGS:
        return None, None
    if calendar is None or name == "period":
        return Fraction(1), None
    if name not in _LENGTHS:
        low = {"month": 1, "year": calendar.start.year}.get(name, calendar.start.toordinal())
        return Fraction(low), Fraction(12) if name == "month" else None
    if not calendar.every:
        return Fraction(0), None
    measure, basis = _LENGTHS[name]
    # Fifty periods show the first stub and a leap year. A calendar with an end is short enough to be seen whole.
    seen = min(last_period(calendar), limits.PERIODS) + 1 if calendar.end else 50
    dates = [date for n in range(seen) if (date := scheduled_date(calendar, n))]
    lengths = [measure(calendar, start, end) for start, end in pairwise(dates)]
    margin = _margin(name, basis, dates)
    return max(min(lengths) - margin, Fraction(0)), max(lengths) + margin


def always_has_days(calendar: Calendar) -> bool:
    """Whether every period that a run can have lasts at least one actual day.

    Dates from a table must run forward, so only a run of holidays that joins two of the calendar's own dates can fail.
    """
    last = calendar.start
    with suppress(UnknownHolidays):
        for period in range(1, limits.PERIODS + 1):
            if (scheduled := scheduled_date(calendar, period)) is None:
                break
            if (paid := shifted(calendar, scheduled)) <= last:
                return False
            last = paid
    return True


def _margin(name: str, basis: str, dates: Sequence[datetime.date]) -> Fraction:
    """How far a period's length can lie outside the lengths that were seen between the scheduled dates."""
    is_icma = name.startswith("years_act_act_icma")
    if basis == "scheduled" and (is_icma or (name.startswith("days_30") and all(date.day < 28 for date in dates))):
        return Fraction(0)
    days = 2 * _LEEWAY + 3 if basis == "paid" else 3
    if is_icma:
        return Fraction(days, 12 * 28)  # a day counts for most in February
    return Fraction(days, 365) if name.startswith("years") else Fraction(days)


class CalendarFault(NamedTuple):
    field: str
    cause: str
    hint: str | None


def calendar_faults(calendar: Calendar) -> Iterator[CalendarFault]:
    """What is wrong with a calendar only once its dates are shifted."""
    if unknown := [centre for centre in calendar.centres if not is_known(centre)]:
        hint = "Use a country code (GB, JP), a market (TARGET, US-FED, NYSE), or list the days under 'holidays'."
        if "," in unknown[0]:
            hint = f"Write several centres as a list: [{shorten(unknown[0])}]."
        yield from (CalendarFault("centres", f"the holidays of '{centre}' are not known", hint) for centre in unknown)
    elif calendar.shift != "none":
        try:
            yield from islice(_periods_with_no_days(calendar), 1)
        except UnknownHolidays as error:
            yield CalendarFault("centres", error.problems[0].cause, error.problems[0].hint)


def _periods_with_no_days(calendar: Calendar) -> Iterator[CalendarFault]:
    """A shift can use up a short period, which only the first two and the last can be."""
    last = last_period(calendar) if calendar.end else None
    for period in sorted({1, 2, last or 1}):
        if (scheduled := scheduled_date(calendar, period)) is None:
            continue
        paid, start = shifted(calendar, scheduled), _paid_before(calendar, period)
        if paid > start:
            continue
        if period == 1:
            cause = f"the first payment, on {scheduled}, would move to {paid}, which is not after the start, {start}"
            yield CalendarFault("first" if calendar.first else "start", cause, "Correct 'start', 'first' or 'shift'.")
        elif period == last:
            hint = f"Give the end before any shift: {scheduled_date(calendar, period - 1)}."
            yield CalendarFault("end", f"the last two payments would both fall on {paid}", hint)
        else:
            yield CalendarFault(
                "first", f"the first two payments would both fall on {paid}", "Correct 'first' or 'day'."
            )
