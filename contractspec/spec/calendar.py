"""Payment dates: the schedule, business-day shifts, and the day counts between dates."""

from __future__ import annotations

import bisect
import calendar
import datetime
from collections.abc import Callable, Container
from fractions import Fraction
from functools import cache
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from contractspec.io.validation import Whole
from contractspec.spec.fields import Date, Described, Text, one_or_more

MONTHS = {"month": 1, "quarter": 3, "half_year": 6, "year": 12}
WORDING = {"column", "start_column", *Described.model_fields}
"""The fields of a calendar that change no date."""
_DAY = datetime.timedelta(days=1)


class Calendar(Described):
    """When payments fall. A date in the inputs overrides the date worked out here."""

    start: Date
    """The day on which interest starts to accrue."""
    every: Literal["month", "quarter", "half_year", "year"] | None = None
    """How often payments fall. Without it, the inputs must give every date."""
    first: Date | None = None
    """The first payment date, before any shift, if the first period is long or short."""
    end: Date | None = None
    """The last payment date, before any shift. It may cut the last period short."""
    day: Annotated[Whole, Field(ge=1, le=31)] | None = None
    """The day of the month for later dates, if it is not that of `first` or `start`. 31 means the month's last day."""
    shift: Literal["none", "following", "modified_following", "preceding"] = "none"
    """Where a date moves to when it is not a business day."""
    centres: Annotated[tuple[Text, ...], one_or_more(str)] = ()
    """Whose public holidays are not business days: country or market codes such as `US`, `GB-ENG` or `TARGET`."""
    holidays: tuple[Date, ...] = ()
    """Further days that are not business days. Saturdays and Sundays never are."""
    column: Text | None = None
    """The column of the inputs that holds the payment date, if it is not `date` or `payment_date`."""
    start_column: Text | None = None
    """A column of the inputs that, where it is present, holds the day on which each period starts."""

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
    months = (period - bool(terms.first)) * MONTHS[terms.every or "month"]
    year, month = divmod(anchor.year * 12 + anchor.month - 1 + months, 12)
    if year >= datetime.MAXYEAR:
        return None
    return datetime.date(year, month + 1, min(terms.day or anchor.day, calendar.monthrange(year, month + 1)[1]))


def shifted(terms: Calendar, date: datetime.date) -> datetime.date:
    """The business day on which a scheduled date is paid."""

    def roll(step: datetime.timedelta) -> datetime.date:
        day, closed = date, [set(terms.holidays), *map(public_holidays, set(terms.centres))]
        while day.weekday() > 4 or any(day in holidays for holidays in closed):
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


@cache
def public_holidays(centre: str) -> Container[datetime.date]:
    """Raises KeyError for a code that is not known."""
    import holidays

    code, _, region = centre.upper().partition("-")
    if code == "TARGET" or code in holidays.list_supported_financial():
        return holidays.financial_holidays("ECB" if code == "TARGET" else code)
    if region not in ("", *holidays.list_supported_countries()[code]):
        raise KeyError(centre)
    return holidays.country_holidays(code, subdiv=region or None)


def _actual(start: datetime.date, end: datetime.date) -> Fraction:
    return Fraction((end - start).days)


def _thirty(start: datetime.date, end: datetime.date, *, european: bool = False) -> Fraction:
    """ISDA 2006 section 4.16(f), the bond basis, or (g), the Eurobond basis."""
    first = min(start.day, 30)
    last = min(end.day, 30) if european or first == 30 else end.day
    return Fraction(360 * (end.year - start.year) + 30 * (end.month - start.month) + last - first)


def _actual_years(start: datetime.date, end: datetime.date) -> Fraction:
    """ISDA 2006 section 4.16(b): each day counts against the length of its own year."""

    def moment(date: datetime.date) -> Fraction:
        return date.year + Fraction(date.timetuple().tm_yday - 1, 365 + calendar.isleap(date.year))

    return moment(end) - moment(start)


Measure = Callable[[datetime.date, datetime.date], Fraction]
MEASURES: dict[str, tuple[Measure, Literal["paid", "scheduled"]]] = {
    "days": (_actual, "paid"),
    "years_act_act": (_actual_years, "paid"),
    "days_30_360": (_thirty, "scheduled"),
    "days_30e_360": (lambda start, end: _thirty(start, end, european=True), "scheduled"),
}
"""Ways to measure a period, each with the dates that the market usually measures it between."""

DayCount = Literal["act/360", "act/365F", "act/act", "30/360", "30E/360"]
DAY_COUNTS: dict[DayCount, tuple[str, int]] = {
    "act/360": ("days", 360),
    "act/365F": ("days", 365),
    "act/act": ("years_act_act", 1),
    "30/360": ("days_30_360", 360),
    "30E/360": ("days_30e_360", 360),
}
"""Each convention's measure, and how much of that makes a year."""
