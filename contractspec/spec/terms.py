"""The things that a waterfall is about: parameters, inputs, accounts, positions, triggers and other state."""

from __future__ import annotations

from fractions import Fraction
from typing import Annotated, Literal, Self

from pydantic import Field, Tag, model_validator

from contractspec.io.numbers import exact_text
from contractspec.io.validation import Exact, Model, Whole
from contractspec.spec.calendar import DayCount
from contractspec.spec.fields import Date, Described, Formula, Mention, Text, by_key, one_or_more


class Rounding(Model):
    """How amounts are rounded. Each is rounded when it falls due, before it is capped by the cash at hand."""

    unit: Exact = Fraction(1, 100)
    """The smallest amount that can be paid."""
    mode: Literal["half_up", "half_even", "down"] = "half_up"
    """`half_up` takes a tie away from zero, and `down` goes towards zero."""
    leftover: Literal["largest_remainder", "first", "last"] = "largest_remainder"
    """Who gets the odd units of a split: those nearest the next unit, or the first or last payee with room for them."""

    @model_validator(mode="after")
    def _positive(self) -> Self:
        if self.unit <= 0:
            raise ValueError("the rounding unit must be above zero")
        return self


class Parameter(Described):
    """A figure that is fixed for the deal's life. `--set`, studies and design search can change it."""

    value: Exact
    """The deal's figure."""
    range: tuple[Exact, Exact] | None = None
    """The least and greatest values allowed. Proofs then cover every value in the range."""

    @model_validator(mode="after")
    def _in_range(self) -> Self:
        if self.range and not self.range[0] <= self.value <= self.range[1]:
            low, high = map(exact_text, self.range)
            raise ValueError(f"the value {exact_text(self.value)} is outside its range, {low} to {high}")
        return self


class Input(Described):
    """Something reported each period: cash, an observed figure, or an event."""

    into: Mention | None = None
    """Makes this cash, which is never negative, and names the account that receives it."""
    type: Literal["number", "flag"] = "number"
    """A flag is true or false."""
    min: Exact | None = None
    """The least value. Proofs assume it, and the engines refuse less."""
    max: Exact | None = None
    """The greatest value. Proofs assume it, and the engines refuse more."""
    column: Text | None = None
    """The column that holds it, if that is not its name."""
    unit: Literal["percent", "bp"] | None = None
    """How bare numbers in that column are written. Everywhere else, `default` and `blank` included, 3% is 0.03."""
    default: Formula | None = None
    """The value when the whole column is absent: a constant, or a calendar figure such as `calendar.days`."""
    blank: Exact | None = None
    """What an empty cell stands for. Without this, an empty cell is an error."""

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.type == "flag" and any(x is not None for x in (self.into, self.min, self.max, self.unit, self.blank)):
            raise ValueError("a flag takes none of 'into', 'min', 'max', 'unit' and 'blank'")
        if self.into and any(bound is not None and bound < 0 for bound in (self.min, self.max)):
            raise ValueError("cash is never negative\nModel an outgoing amount as a fee.")
        if self.min is not None and self.max is not None and self.min > self.max:
            raise ValueError("'min' is above 'max'")
        return self


class Account(Described):
    """A pot of cash."""

    carries: bool = False
    """Whether cash may stay here between periods. If not, cash left at the close breaks conservation."""
    opening: Formula | None = None
    """The balance before the first period."""

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.opening is not None and not self.carries:
            raise ValueError("only an account that carries can have an opening balance\nAdd 'carries: true'.")
        return self


class Fee(Described):
    """A position that is owed an amount each period: a fee, an expense, a swap leg, level debt service."""

    fee: Formula
    """The amount that falls due, worked out at the start of the period."""
    unpaid: Literal["carries", "lapses"] = "carries"
    """What becomes of an amount that is not paid."""


class Note(Described):
    """A position with a balance: a class of notes, a loan, or (with `limit`) a facility."""

    balance: Formula = "0"
    """The balance before the first period."""
    limit: Formula | None = None
    """The most that may be outstanding after a draw."""
    rate: Formula | None = None
    """The yearly coupon. Floors, caps and step-ups are formulas: `max(index + 0.37%, 0)`."""
    day_count: DayCount | None = None
    """How the coupon accrues."""
    days: Formula | None = None
    """The number of days to use in place of the calendar's."""
    accrues_between: Literal["paid", "scheduled"] | None = None
    """Shifted or unshifted dates. By default the actual counts use the first, and the 30-day counts the second."""
    interest: Formula | None = None
    """The period's interest as an amount, in place of `rate` and `day_count`."""
    unpaid: Literal["carries", "compounds", "capitalises", "lapses"] = "carries"
    """Unpaid interest stays owed, stays owed and earns the coupon, joins the balance, or is lost."""
    maturity: Date | None = None
    """The final date. From then on `NAME.matured` is true, for the steps to act on."""

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if (self.rate is None) != (self.day_count is None):
            hint = "Give both, or give the period's interest as an amount with 'interest'."
            raise ValueError(f"'rate' and 'day_count' go together\n{hint}")
        if self.rate is not None and self.interest is not None:
            raise ValueError("give 'rate' or 'interest', not both")
        if self.rate is None and (self.days or self.accrues_between or self.unpaid == "compounds"):
            raise ValueError("'days', 'accrues_between' and 'unpaid: compounds' need a 'rate'")
        if self.days is not None and (self.day_count == "act/act" or self.accrues_between):
            raise ValueError("'days' cannot be used with act/act or 'accrues_between', which need dates")
        return self


class Residual(Described):
    """A position that is owed nothing and takes whatever a step gives it."""

    residual: bool
    """Always `true`."""

    @model_validator(mode="after")
    def _true(self) -> Self:
        if not self.residual:
            raise ValueError("'residual' can only be true")
        return self


Position = Annotated[
    Annotated[Fee, Tag("Fee")] | Annotated[Note, Tag("Note")] | Annotated[Residual, Tag("Residual")],
    by_key(
        {"fee": "Fee", "balance": "Note", "limit": "Note", "residual": "Residual"},
        "a position needs one of 'fee', 'balance', 'limit' or 'residual'",
    ),
]


class Definition(Described):
    """A named formula. It is worked out where it is used, with the balances as they stand there."""

    value: Formula
    """The formula."""


class Schedule(Described):
    """A figure that changes at stated periods or dates, such as a planned balance or a stepped margin."""

    by_period: tuple[Exact, ...] = ()
    """One value for each period from the first. The last goes on for ever."""
    by_date: dict[Date, Exact] = Field(default_factory=dict)
    """Each value holds for payments scheduled on or after its date. The first holds before its date too."""

    @model_validator(mode="after")
    def _one_kind(self) -> Self:
        if bool(self.by_period) == bool(self.by_date):
            raise ValueError("a schedule needs 'by_period' or 'by_date', and not both")
        if list(self.by_date) != sorted(self.by_date):
            raise ValueError("the dates are not in order")
        return self


class Trigger(Described):
    """A switch. It is tested at the start of each period, unless a `test` step says where."""

    when: Formula | None = None
    """The condition that turns it on. With `cover`, the condition for the coverage test to apply."""
    cover: Formula | None = None
    """Makes this a coverage test, which is on while it fails, and gives the ratio's numerator."""
    of: Formula | None = None
    """The denominator of a par or other coverage test."""
    interest_on: tuple[Annotated[tuple[Mention, ...], one_or_more(str)], ...] = ()
    """In place of `of`: the notes whose interest is covered, in the order of repayment, equal ranks in a list."""
    at_least: Formula | None = None
    """The ratio that passes."""
    running: Annotated[Whole, Field(ge=1)] = 1
    """On how many dates running the condition must hold."""
    cures: bool = True
    """Whether it goes off again. If not, it is latched."""
    until: Formula | None = None
    """What must be true, besides the condition having ended, for it to go off."""

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.cover is None:
            if self.when is None or self.of or self.interest_on or self.at_least:
                raise ValueError("a trigger needs 'when', or else 'cover', 'of' and 'at_least'")
        elif self.at_least is None or (self.of is None) == (not self.interest_on):
            raise ValueError("a coverage test needs 'at_least', and one of 'of' and 'interest_on'")
        if self.until is not None and not self.cures:
            raise ValueError("a trigger that never cures cannot have 'until'")
        return self


class Cap(Described):
    """An allowance that payments share. What it holds back stays owed, for a later step."""

    limit: Formula
    """The allowance, worked out at the start of each period."""
    per: Literal["period", "year", "deal_year", "life"]
    """When it starts afresh: each period, each calendar year, each anniversary of the first payment, or never."""


class DeficiencyLedger(Described):
    """A record of losses, which holds no cash. `write_down` debits it, and `clear` makes it good."""

    opening: Formula = "0"
    """The debit balance before the first period."""
    limit: Formula | None = None
    """The most that it can be in debit."""


class State(Described):
    """Anything else that must be remembered between periods. It is not cash, and is not rounded unless it says so."""

    opening: Formula
    """The value before the first period: a number, a condition or a date."""
    next: Formula
    """The value for the next period, worked out at the close."""
