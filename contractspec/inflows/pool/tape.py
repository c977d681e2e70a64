"""A pool's loans, read from a table."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import Any, Literal, Self, get_args

from pydantic import Field, ValidationError, model_validator

from contractspec.errors import InputError, Problem, shorten
from contractspec.inflows.base import NotNegative
from contractspec.inflows.pool.loans import Loan
from contractspec.inflows.sources import TableFile, refuse
from contractspec.io.tables import Table
from contractspec.io.validation import explain

TapeField = Literal[
    "id",
    "balance",
    "rate",
    "term",
    "age",
    "baseline",
    "interest_only",
    "payment_rate",
    "purchase_rate",
    "revenue",
    "volatility",
    "count",
    "sector",
    "cdr",
    "severity",
]
RateField = Literal["rate", "payment_rate", "purchase_rate", "volatility", "cdr", "severity"]

_TEXT_FIELDS = ("id", "baseline", "sector")
_TOTAL = re.compile(r"(?:(?:grand|pool|sub)[ -]?)?totals?:?|sum|summe|gesamt|totaal|totale", re.IGNORECASE)


class Tape(TableFile):
    """A CSV file or workbook with a row for each loan. A column named after a field of a loan is read as that field."""

    columns: dict[TapeField, str] = Field(default_factory=dict)
    """The heading of each field that the tape calls something else, such as `{balance: Current UPB}`."""
    percent: tuple[RateField, ...] = ()
    """The fields whose cells are percentages without the sign: 4.35 for 4.35%."""
    assume: dict[TapeField, str] = Field(default_factory=dict)
    """The value of a field where the tape has no column for it, or the cell is empty."""
    ignore: tuple[TapeField, ...] = ()
    """Fields not to read, where a column of that name means something else, such as the borrower's `age`."""
    total: NotNegative | None = None
    """A control total. The tape is refused unless its balances add up to this, to the cent."""

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        if both := [field for field in self.ignore if field in (*self.columns, *self.percent)]:
            raise ValueError(f"'{both[0]}' is ignored, so it cannot be in 'columns' or 'percent'")
        for field in self.percent:
            if (value := self.assume.get(field, "0")) != "0" and not value.endswith(("%", "bp")):
                raise ValueError(
                    f"the assumed '{field}', {shorten(value)}, could be in percent or not\nGive it a % sign."
                )
        return self


def read_tape(tape: Tape) -> tuple[list[Loan], Table]:
    table = tape._read([tape.columns.get(field, field) for field in ("balance", "term") if field not in tape.assume])
    headings = dict(_headings(tape, table))
    cells: dict[TapeField, Sequence[Any]] = {
        field: _cells(tape, table, field, heading) for field, heading in headings.items()
    }
    loans, problems = [], []
    for row in range(_loan_rows(table, cells)):
        data = tape.assume | {field: column[row] for field, column in cells.items() if column[row] is not None}
        try:
            loans.append(Loan.model_validate(data))
        except ValidationError as error:
            problems += [_placed(table, row, headings, *fault) for fault in explain(error, Loan, data)]
    refuse(problems)
    if tape.total is not None and abs((found := math.fsum(loan.balance for loan in loans)) - tape.total) >= 0.005:
        cause = f"the {len(loans):,} balances add up to {found:,.2f}, and the tape's 'total' is {tape.total:,.2f}"
        raise InputError(Problem(cause, table.file))
    return loans, table


def _loan_rows(table: Table, cells: dict[TapeField, Sequence[Any]]) -> int:
    """How many rows are loans. Under ids that are words, a row of totals looks like one, and would double the pool."""
    labels = [cells.get("id", ())]
    with suppress(InputError):  # a column that is not otherwise read may hold anything
        labels.append(table.texts(table.columns[0]))
    totals = sorted({row for column in labels for row, label in enumerate(column) if _TOTAL.fullmatch(label or "")})
    balances = [balance or 0 for balance in cells.get("balance", ())]
    if totals == [len(table) - 1] and balances and abs(sum(balances[:-1]) - balances[-1]) < 1:
        return len(table) - 1
    cause = "this row is labelled as a total, but is not a last row that adds up the balances above it"
    refuse([Problem(cause, table.file, table.line(row), hint="Remove it, or rename the loan.") for row in totals])
    return len(table)


def _headings(tape: Tape, table: Table) -> Iterator[tuple[TapeField, str]]:
    mapped = {table.find(heading) for heading in tape.columns.values()}
    # Only a baseline other than the usual one can do without a rate.
    has_baselines = "baseline" in (*tape.columns, *tape.assume) or table.find("baseline") is not None
    required = ("balance", "term", *tape.percent, *(() if has_baselines else ("rate",)))
    for field in get_args(TapeField):
        needed = field in required and field not in tape.assume
        if field in tape.columns:
            yield field, tape.columns[field]
        elif (found := table.find(field)) is not None and found not in mapped and field not in tape.ignore:
            yield field, found
        elif needed:
            headings = shorten(", ".join(table.columns), 200)
            hint = f"Name its heading, as in 'columns: {{{field}: ...}}'. The tape has: {headings}."
            raise InputError(Problem(f"no column holds each loan's '{field}'", table.file, hint=hint))


def _cells(tape: Tape, table: Table, field: TapeField, heading: str) -> Sequence[Any]:
    if field == "baseline":
        return [text.lower().replace("-", "_").replace(" ", "_") or None for text in table.texts(heading)]
    if field in _TEXT_FIELDS:
        return [text or None for text in table.texts(heading)]
    return table.optional_numbers(heading, unit="percent" if field in tape.percent else None)


def _placed(
    table: Table, row: int, headings: dict[TapeField, str], place: tuple[str | int, ...], cause: str, hint: str | None
) -> Problem:
    field, heading = next(((f, heading) for f, heading in headings.items() if place[:1] == (f,)), (None, None))
    if heading is None:
        return Problem(cause, table.file, table.line(row), f"assume.{place[0]}" if place else None, hint)
    if hint and field in get_args(RateField):
        hint = f"If the column is in percent, add 'percent: [{field}]' to the tape."
    return table.problem(row, heading, cause, hint)
