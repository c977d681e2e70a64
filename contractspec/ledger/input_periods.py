"""Which period each row of a table is: by its date, by its month, or by its number."""

from __future__ import annotations

import datetime
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from itertools import pairwise

from contractspec import limits
from contractspec.errors import InputError
from contractspec.io.numbers import exact_text
from contractspec.io.tables import Table
from contractspec.io.tables.cells import BadCell, YearMonth, fold
from contractspec.io.tables.dates import month_reading
from contractspec.ledger.opening_balances import OpeningBalances
from contractspec.program.clock import DateError, Tick, dated_ticks, first_ticks, period_in_month
from contractspec.program.model import Program
from contractspec.spec.calendar import Calendar, scheduled_date, shifted
from contractspec.spec.model import Spec

_USUAL_HEADINGS = (
    "distribution_date",
    "pay_date",
    "interest_payment_date",
    "note_payment_date",
    "notes_payment_date",
    "monthly_payment_date",
    "quarterly_payment_date",
    "current_payment_date",
    "current_distribution_date",
    "remittance_date",
    "payout_date",
    "date_of_payment",
    "date_paid",
    "paid_date",
    "dist_date",
    "distrib_date",
    "pmt_date",
    "payment_dt",
    "payment_dates",
    "dates",
    "payment_day",
    "payment_month",
    "distribution_month",
    "ipd",
    "zahlungstag",
    "zahlungsdatum",
    "betaaldatum",
    "datum",
    "date_de_paiement",
    "fecha_de_pago",
    "fecha",
    "data_di_pagamento",
)
"""Other headings of the payment date. A report's date, a record date and a period's end are different days."""
_NUMBER_HEADINGS = ("period", "period_no", "period_number")
_MONTH_HEADINGS = ("month", "period")


def date_headings(spec: Spec) -> list[str]:
    """The names that the column of payment dates may have, the likeliest first."""
    return [*_certain_headings(spec), *(name for name in _USUAL_HEADINGS if not is_input(spec, name))]


def _certain_headings(spec: Spec) -> list[str]:
    own = [spec.calendar.column] if spec.calendar and spec.calendar.column else []
    return [*own, *(name for name in ("payment_date", "date") if not is_input(spec, name))]


def is_input(spec: Spec, heading: str) -> bool:
    return any(fold(terms.column or name) == fold(heading) for name, terms in spec.inputs.items())


def date_column(spec: Spec, table: Table) -> str | None:
    """The column that gives each row's payment date, or the month of it."""
    certain = _certain_headings(spec)
    for name in date_headings(spec):
        column = table.find(name)
        if column and (name in certain or table.holds_dates(column) or table.holds_months(column)):
            return column
    return _month_column(spec, table)


def _month_column(spec: Spec, table: Table) -> str | None:
    """A column `Month` gives the months of payment, unless it begins just before the first, as collections do."""
    if not (spec.calendar and spec.calendar.every) or period_column(spec, table):
        return None
    first_payment = scheduled_date(spec.calendar, 1)
    for name in _MONTH_HEADINGS:
        column = None if is_input(spec, name) else table.find(name)
        if column and first_payment and (month := month_reading(table.cells(column)[0])):
            months_early = 12 * (first_payment.year - month.year) + first_payment.month - month.month
            return None if months_early == 1 else column
    return None


def payment_dates(spec: Spec, table: Table, column: str) -> list[datetime.date]:
    """The column's dates. A month, such as `Feb-26`, stands for the day on which the calendar pays for that month."""
    return table.dates(column, day_in=_day_in(spec.calendar, table, column))


def _day_in(calendar: Calendar | None, table: Table, column: str) -> Callable[[YearMonth], datetime.date] | None:
    if not (calendar and calendar.every and table.holds_months(column)):
        return None
    table.note(f"The months under '{column}' were read as months of payment, and the calendar gave the days.")
    return partial(_payment_in, calendar)


def _payment_in(calendar: Calendar, month: YearMonth) -> datetime.date:
    period = period_in_month(calendar, month.year, month.month)
    scheduled = scheduled_date(calendar, period) if period else None
    if scheduled is None:
        hint = "Write each payment date in full, as in 2026-01-15. If the column holds labels, give it another name."
        raise BadCell(f"the calendar does not have exactly one payment date in {month:%Y-%m}", hint)
    return shifted(calendar, scheduled)


def period_column(spec: Spec, table: Table) -> str | None:
    """The column that numbers the periods. One of labels, such as 'Q1', does not."""
    column = next(filter(None, (table.find(name) for name in _NUMBER_HEADINGS if not is_input(spec, name))), None)
    numbered = column and any(text.isdecimal() or text.endswith(".0") for text in table.texts(column))
    return column if numbered else None


def period_numbers(table: Table, column: str) -> list[int]:
    numbers = table.numbers(column)
    for row, number in enumerate(numbers):
        if number.denominator != 1 or not 0 <= number <= limits.PERIODS:
            cause = f"{exact_text(number)} is not a period's number, which is whole and at most {limits.PERIODS:,}"
            raise InputError(table.problem(row, column, cause, "If the column holds labels, give it another name."))
    return [int(number) for number in numbers]


def read_ticks(program: Program, table: Table, *, gaps: bool) -> tuple[list[Tick], list[str | None]]:
    """The periods, and the columns that say when they are."""
    spec = program.spec
    calendar, dated, numbered = spec.calendar, date_column(spec, table), period_column(spec, table)
    if calendar is None:
        ticks = _numbered_ticks(spec, table, numbered, gaps=gaps)
        if not (dated and table.holds_dates(dated)):  # labels such as 'Jan 2026' need not stop a run
            return ticks, [numbered]
        dates = table.ordered_dates(dated)
        return [replace(tick, date=date) for tick, date in zip(ticks, dates, strict=True)], [numbered, dated]
    if dated is None:
        _check_undated(spec, table)
        return _numbered_ticks(spec, table, numbered, gaps=gaps), [numbered]
    started = table.find(calendar.start_column) if calendar.start_column else None
    dates = table.ordered_dates(dated, day_in=_day_in(calendar, table, dated))
    starts = table.dates(started) if started else ()
    numbers = _row_numbers(spec, table, numbered, gaps=gaps) if numbered and not calendar.every else []
    if numbers and numbers[0] > 1 and "new_deal_year" in program.clock:
        cause = "the deal's year turns with the first payment, whose date is not known"
        raise InputError(table.problem(0, numbered, cause, "Begin at period 1, or give the calendar an 'every'."))
    try:
        ticks = dated_ticks(calendar, dates, starts, numbers=numbers, gaps=gaps)
    except DateError as error:
        raise InputError(table.problem(error.row, dated, error.problems[0].cause, error.problems[0].hint)) from None
    written = [text.removesuffix(".0").lstrip("0") for text in table.texts(numbered)] if numbered else []
    agrees = written == [str(tick.period) for tick in ticks]
    return ticks, [numbered if numbers or agrees else None, dated, started]


def _check_undated(spec: Spec, table: Table) -> None:
    """Dates under a heading that is not known would be passed over, and the rows taken for the deal's first."""
    assert spec.calendar is not None
    others = table.dated_columns()
    cause = f"there is no column '{date_headings(spec)[0]}'"
    if others:
        hint = f"If '{others[0]}' holds the payment dates, rename it or give it as the calendar's 'column'."
        raise InputError(table.fault(cause, hint))
    if not spec.calendar.every:
        raise InputError(table.fault(cause))


def _row_numbers(spec: Spec, table: Table, column: str | None, *, gaps: bool) -> list[int]:
    numbers = period_numbers(table, column) if column else list(range(1, len(table) + 1))
    for row, (before, number) in enumerate(pairwise(numbers), 1):
        if number == before:
            cause = f"period {number} is repeated"
        elif number < before:
            cause = f"period {number} is out of order: it follows {before}"
        elif number > before + 1 and not gaps:
            cause = f"period {before + 1} is missing, between {before} and {number}"
        else:
            continue
        raise InputError(table.problem(row, column, cause, "Give one row a period, earliest first."))
    if spec.calendar and not numbers[0]:
        raise InputError(table.problem(0, column, "the calendar has no period 0", "Number the periods from 1."))
    return numbers


def _numbered_ticks(spec: Spec, table: Table, column: str | None, *, gaps: bool) -> list[Tick]:
    numbers = _row_numbers(spec, table, column, gaps=gaps)
    try:
        ticks = first_ticks(spec.calendar, numbers[-1] - numbers[0] + 1, numbers[0])
    except InputError as error:
        raise InputError(table.fault(error.problems[0].cause)) from None
    return [ticks[number - numbers[0]] for number in numbers]


def numbering_notes(spec: Spec, table: Table, first: Tick, opening_balances: OpeningBalances) -> Iterator[str]:
    """Where nothing numbers or dates them, rows that seem to start mid-life are still counted from the first period."""
    if first.date and not period_column(spec, table) and not date_column(spec, table):
        for index, heading in table.headings.items():
            month = month_reading(table.rows[0].at(index))
            if month and month > first.date:
                yield (
                    f"The first row is taken as period 1, paid on {first.date}, although '{heading.text}' begins in "
                    f"{month:%Y-%m}. If that is the month of payment, head the column 'payment_date'."
                )
    if spec.calendar and not spec.calendar.every and not period_column(spec, table):
        start = datetime.date.fromordinal(int(first.figures["start"]))
        if opening_balances.resets[0] or start != spec.calendar.start:
            yield (
                f"The first row is taken as period 1, running from {start}. "
                "To start later, give a column 'period' and the calendar's 'start_column'."
            )
