"""A pool's loans, read from a table."""

from __future__ import annotations

import math
import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from typing import Any, Literal, Self, get_args

from pydantic import Field, ValidationError, model_validator

from contractspec.errors import InputError, Problem, shorten
from contractspec.inflows.base import NotNegative
from contractspec.inflows.pool.loans import Loan
from contractspec.inflows.sources import TableFile, refuse
from contractspec.io.tables import Table
from contractspec.io.tables.headings import is_misspelling, stated_scale
from contractspec.io.tables.numbers import is_dash
from contractspec.io.tables.rows import loan_rows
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

_LENGTHS_OF_TIME = ("term", "age", "interest_only")
_OVERRIDES = ("cdr", "severity")
"""Fields in which an empty cell leaves the pool's own assumption in force."""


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


def read_tape(
    tape: Tape, periods_per_year: int = 12, *, check_count: Callable[[int], None] | None = None
) -> tuple[list[Loan], Table]:
    """`check_count` is told the number of rows before they are read as loans, which is the slow part."""
    table = tape._read([tape.columns.get(field, field) for field in ("balance", "term") if field not in tape.assume])
    if check_count:
        check_count(len(table))
    headings = dict(_headings(tape, table))
    _check_near_misses(tape, table, headings)
    has_control_total = tape.total is not None
    table = loan_rows(
        table, identifier=headings.get("id"), balance=headings.get("balance"), trust_last_row=has_control_total
    )
    cells = {field: _cells(tape, table, field, heading, periods_per_year) for field, heading in headings.items()}
    loans, problems = [], []
    for row in range(len(table)):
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


def _check_near_misses(tape: Tape, table: Table, headings: dict[TapeField, str]) -> None:
    """A misspelt column would be passed over, and its field would take a default or an assumed value."""
    used = {table.find(heading) for heading in headings.values()}
    for field in get_args(TapeField):
        near = [column for column in table.columns if column not in used and is_misspelling(column, field)]
        if near and field not in (*headings, *tape.ignore, "id"):
            hint = f"Add 'columns: {{{field}: {near[0]}}}' to the tape to read it, or 'ignore: [{field}]' to leave it."
            raise InputError(table.fault(f"the column '{near[0]}' may be each loan's '{field}'", hint))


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


def _cells(tape: Tape, table: Table, field: TapeField, heading: str, periods_per_year: int) -> Sequence[Any]:
    if field == "baseline":
        return [text.lower().replace("-", "_").replace(" ", "_") or None for text in table.texts(heading)]
    if field == "sector":
        return [text if text and not is_dash(text) else None for text in table.texts(heading)]
    if field == "id":
        return [text or None for text in table.texts(heading)]
    if (scale := stated_scale(heading)) and field in ("balance", "revenue") and scale != tape.scale:
        hint = f"Write the amounts in full. If the study counts in {scale} too, add 'scale: {scale}' to the tape."
        raise InputError(table.fault(f"the column '{heading}' is in {scale}", hint))
    if field in _OVERRIDES or field in tape.assume:
        hint = "Write 0 for zero, or leave the cell empty."
        dashes = [row for row, cell in enumerate(table.cells(heading)) if is_dash(cell)]
        refuse([table.problem(row, heading, "a dash could mean zero, or 'as assumed'", hint) for row in dashes])
    if field in _LENGTHS_OF_TIME:
        return table.optional_periods(heading, periods_per_year)
    return table.optional_numbers(heading, unit="percent" if field in tape.percent else None)


def with_sectors_spelt_alike(loans: Sequence[Loan]) -> list[Loan]:
    """Each sector in its commonest spelling, so that `retail`, `Retail` and `RETAIL` share one factor."""
    counts = Counter(loan.sector for loan in loans if loan.sector)
    usual: dict[str, str] = {}
    for sector, _ in counts.most_common():
        usual.setdefault(_sector_key(sector), sector)
    respelt = {sector: spelling for sector in counts if (spelling := usual[_sector_key(sector)]) != sector}
    return [
        loan.model_copy(update={"sector": respelt[loan.sector]}) if loan.sector in respelt else loan for loan in loans
    ]


def _sector_key(sector: str) -> str:
    """Case, accents and the marks between words do not count. The signs of `A+` and `A-`, and a code's dots, do."""
    plain = "".join(c for c in unicodedata.normalize("NFKD", sector).casefold() if not unicodedata.combining(c))
    plain = re.sub(r"(?<=[^\W\d])[-_,./ ]+(?=[^\W\d])|\.0?$", "", plain.replace("&", " and ").strip())
    return " ".join(plain.split())


def _placed(
    table: Table, row: int, headings: dict[TapeField, str], place: tuple[str | int, ...], cause: str, hint: str | None
) -> Problem:
    field, heading = next(((f, heading) for f, heading in headings.items() if place[:1] == (f,)), (None, None))
    if heading is None:
        return Problem(cause, table.file, table.line(row), f"assume.{place[0]}" if place else None, hint)
    if hint and field in get_args(RateField):
        hint = f"If the column is in percent, add 'percent: [{field}]' to the tape."
    return table.problem(row, heading, cause, hint)
