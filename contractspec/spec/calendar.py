"""Payment dates: the schedule, business-day shifts, and the day counts between dates."""

from __future__ import annotations

import bisect
import calendar
import datetime
import re
from collections.abc import Callable, Sequence
from fractions import Fraction
from typing import TYPE_CHECKING, Annotated, Literal, Self, Unpack

from pydantic import BeforeValidator, Field, model_validator

from contractspec.errors import shorten
from contractspec.io.validation import Whole
from contractspec.spec.centres import closed_days
from contractspec.spec.fields import (
    CommonArguments,
    Date,
    DateLike,
    Described,
    OneOrMore,
    Text,
    one_or_more,
)

MONTHS = {"month": 1, "quarter": 3, "half_year": 6, "year": 12}
WORDING = {"column", "start_column", *Described.model_fields}
"""The fields of a calendar that change no date."""
_DAY = datetime.timedelta(days=1)

Frequency = Literal["month", "quarter", "half_year", "year"]
Shift = Literal["none", "following", "modified_following", "preceding"]


class Calendar(Described):
    """The deal's payment dates. If the inputs give a date for a period, that date is used instead."""

    start: Date
    """The day on which interest starts to accrue."""
    every: Frequency | None = None
    """How often the deal pays. Without this field, the inputs must give every payment date."""
    first: Date | None = None
    """The first payment date, before any move to a business day. Give it if the first period is long or short."""
    end: Date | None = None
    """The last payment date, before any move to a business day. The last period can be shorter than the others."""
    day: Annotated[Whole, Field(ge=1, le=31)] | None = None
    """The day of the month on which the deal pays, if it differs from the day of `first` or `start`.

    Write 31 for the last day of every month.
    """
    shift: Shift = "none"
    """The business day convention: where a payment date moves to when it is not a business day."""
    centres: Annotated[tuple[Text, ...], one_or_more(str)] = ()
    """Where banks must be open on a business day: codes such as `GB`, `JP`, `US-FED` or `TARGET`."""
    holidays: tuple[Date, ...] = ()
    """Other dates that are not business days. Saturdays and Sundays are never business days."""
    column: Text | None = None
    """The heading of the inputs' column for the payment date, if it is not `date` or `payment_date`."""
    start_column: Text | None = None
    """The heading of a column that gives the day on which each period starts. The inputs may leave it out."""

    if TYPE_CHECKING:

        def __init__(
            self,
            *,
            start: DateLike,
            every: Frequency | None = ...,
            first: DateLike | None = ...,
            end: DateLike | None = ...,
            day: int | None = ...,
            shift: Shift = ...,
            centres: OneOrMore[str] = ...,
            holidays: Sequence[DateLike] = ...,
            column: str | None = ...,
            start_column: str | None = ...,
            **common: Unpack[CommonArguments],
        ) -> None: ...

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.first and self.first <= self.start:
            raise ValueError(f"the first payment date, {self.first}, is not after the start, {self.start}")
        if self.end and (self.end <= self.start or self.end < (self.first or self.start)):
            raise ValueError(f"the end, {self.end}, comes before the first payment date")
        if not self.every and (self.first or self.end or self.day or self.shift != "none"):
            raise ValueError("'first', 'end', 'day' and 'shift' need 'every'")
        if (self.centres or self.holidays) and self.shift == "none":
            raise ValueError(
                "holidays have no effect without a shift\nAdd 'shift: following', or the agreement's rule."
            )
        if not all(1900 <= day.year <= 3000 for day in (self.start, self.first, self.end) if day):
            raise ValueError("dates must lie between the years 1900 and 3000")
        return self


def scheduled_date(terms: Calendar, period: int) -> datetime.date | None:
    """A period's payment date before any shift (the start, for period 0), or None once the calendar has ended."""
    if period == 0:
        return terms.start
    date = _regular_date(terms, period)
    if terms.end and (date is None or date > terms.end):
        before = _regular_date(terms, period - 1) if period > 1 else terms.start
        return terms.end if before and before < terms.end else None
    return date


def last_period(terms: Calendar) -> int:
    """The number of the last period that has a date."""
    return bisect.bisect_left(range(12 * datetime.MAXYEAR), True, key=lambda n: scheduled_date(terms, n) is None) - 1


def _regular_date(terms: Calendar, period: int) -> datetime.date | None:
    if terms.first and period == 1:
        return terms.first
    anchor = terms.first or terms.start
    steps = period - 1 if terms.first else period
    months = _month_number(anchor) + steps * MONTHS[terms.every or "month"]
    return _payment_day_in(terms, months) if months // 12 < datetime.MAXYEAR - 1 else None


def _month_number(date: datetime.date) -> int:
    return 12 * date.year + date.month - 1


def _payment_day_in(terms: Calendar, month_number: int) -> datetime.date:
    year, month = month_number // 12, month_number % 12 + 1
    day = terms.day or (terms.first or terms.start).day
    return datetime.date(year, month, min(day, calendar.monthrange(year, month)[1]))


def shifted(terms: Calendar, date: datetime.date) -> datetime.date:
    """The business day on which a scheduled date is paid. Raises UnknownHolidays if a centre cannot say."""
    listed, centres = set(terms.holidays), dict.fromkeys(terms.centres)

    def is_closed(day: datetime.date) -> bool:
        return any(day in closed_days(centre, day.year) for centre in centres) or day.weekday() > 4 or day in listed

    def roll(step: datetime.timedelta) -> datetime.date:
        day = date
        while is_closed(day):
            day += step
        return day

    match terms.shift:
        case "none":
            return date
        case "following":
            return roll(_DAY)
        case "preceding":
            return roll(-_DAY)
        case "modified_following":
            return later if (later := roll(_DAY)).month == date.month else roll(-_DAY)


def _actual_days(_: Calendar, start: datetime.date, end: datetime.date) -> Fraction:
    return Fraction((end - start).days)


def _thirty_day_months(start: datetime.date, end: datetime.date, first_day: int, last_day: int) -> Fraction:
    return Fraction(30 * (_month_number(end) - _month_number(start)) + last_day - first_day)


def _bond_basis(_: Calendar, start: datetime.date, end: datetime.date) -> Fraction:
    """ISDA 2006 section 4.16(f)."""
    last_day = min(end.day, 30) if start.day >= 30 else end.day
    return _thirty_day_months(start, end, min(start.day, 30), last_day)


def _eurobond_basis(_: Calendar, start: datetime.date, end: datetime.date) -> Fraction:
    """ISDA 2006 section 4.16(g)."""
    return _thirty_day_months(start, end, min(start.day, 30), min(end.day, 30))


def _us_basis(_: Calendar, start: datetime.date, end: datetime.date) -> Fraction:
    """The bond basis, except that a period that starts on the last day of February starts on the 30th."""
    first_day = 30 if _ends_february(start) else min(start.day, 30)
    if _ends_february(start) and _ends_february(end):
        return _thirty_day_months(start, end, first_day, 30)
    return _thirty_day_months(start, end, first_day, min(end.day, 30) if first_day == 30 else end.day)


def _ends_february(date: datetime.date) -> bool:
    return date.month == 2 and (date + _DAY).month == 3


def _isda_years(_: Calendar, start: datetime.date, end: datetime.date) -> Fraction:
    """ISDA 2006 section 4.16(b): each day counts against the length of its own year."""

    def moment(date: datetime.date) -> Fraction:
        return date.year + Fraction(date.timetuple().tm_yday - 1, 365 + calendar.isleap(date.year))

    return moment(end) - moment(start)


def _icma_years(terms: Calendar, start: datetime.date, end: datetime.date) -> Fraction:
    """ICMA Rule 251: each day counts against the length of the regular period that it falls in.

    A long or short period is measured against the regular dates, carried on before the first and after the last.
    """
    step, anchor = MONTHS[terms.every or "month"], _month_number(terms.first or terms.start)

    def moment(date: datetime.date) -> Fraction:
        periods = (_month_number(date) - anchor) // step
        if _payment_day_in(terms, anchor + periods * step) > date:
            periods -= 1
        opens = _payment_day_in(terms, anchor + periods * step)
        if date == opens:
            return Fraction(periods)
        closes = _payment_day_in(terms, anchor + (periods + 1) * step)
        return periods + Fraction((date - opens).days, (closes - opens).days)

    return (moment(end) - moment(start)) * step / 12


Measure = Callable[[Calendar, datetime.date, datetime.date], Fraction]
MEASURES: dict[str, tuple[Measure, Literal["paid", "scheduled"]]] = {
    "days": (_actual_days, "paid"),
    "years_act_act": (_isda_years, "paid"),
    "years_act_act_icma": (_icma_years, "scheduled"),
    "days_30_360": (_bond_basis, "scheduled"),
    "days_30_360_us": (_us_basis, "scheduled"),
    "days_30e_360": (_eurobond_basis, "scheduled"),
}
"""Ways to measure a period, each with the dates that the market usually measures it between."""

_DayCountName = Literal["act/360", "act/365F", "act/act", "act/act-icma", "30/360", "30/360-US", "30E/360"]
DAY_COUNTS: dict[_DayCountName, tuple[str, int]] = {
    "act/360": ("days", 360),
    "act/365F": ("days", 365),
    "act/act": ("years_act_act", 1),
    "act/act-icma": ("years_act_act_icma", 1),
    "30/360": ("days_30_360", 360),
    "30/360-US": ("days_30_360_us", 360),
    "30E/360": ("days_30e_360", 360),
}
"""Each convention's measure, and how much of that makes a year."""

_OTHER_NAMES: dict[_DayCountName, str] = {
    "act/360": r"a(?:ct|ctual)?/360",
    "act/365F": r"a(?:ct|ctual)?/365f(?:ixed)?",
    "act/act": r"act(?:ual)?/act(?:ual)?(?:isda)?",
    "act/act-icma": r"act(?:ual)?/act(?:ual)?i[cs]ma",
    "30/360": r"30/360(?:bondbasis)?|bondbasis",
    "30/360-US": r"30/360us|30us?/360|us30/360",
    "30E/360": r"30e/360(?:eurobondbasis)?|eurobondbasis",
}
"""Other spellings of the very same convention, in lower case and without spaces, hyphens and brackets."""


def _day_count_named(name: object) -> object:
    """Conventions with like names pay different amounts, so the advice never offers the nearest name."""
    if not isinstance(name, str) or name in DAY_COUNTS:
        return name
    plain = re.sub(r"[-_ ()]", "", name.lower())
    same = next((known for known, spellings in _OTHER_NAMES.items() if re.fullmatch(spellings, plain)), None)
    if same and "-" in same:  # no two documents join a variant to its name in the same way
        return same
    if same:
        raise ValueError(f"'{shorten(name)}' is not allowed here\nDid you mean '{same}'?")
    raise ValueError(
        f"'{shorten(name)}' is not allowed here\nThe day counts are {', '.join(DAY_COUNTS)}. Check the agreement's "
        "definition: each pays a different amount. For any other, give the note's 'days' or 'interest' as a formula."
    )


DayCount = Annotated[_DayCountName, BeforeValidator(_day_count_named)]
