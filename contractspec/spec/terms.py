"""The things that a waterfall is about: parameters, inputs, accounts, positions, triggers and other state."""

from __future__ import annotations

import datetime
from collections.abc import Mapping, Sequence
from fractions import Fraction
from typing import TYPE_CHECKING, Annotated, Literal, Self, Unpack

from pydantic import Field, Tag, model_validator

from contractspec.io.numbers import exact_text
from contractspec.io.validation import Exact, Whole
from contractspec.spec.calendar import DayCount
from contractspec.spec.fields import (
    Citations,
    CommonArguments,
    Date,
    DateLike,
    DateOrFormula,
    Described,
    Formula,
    FormulaLike,
    NumberLike,
    NumberOrFormula,
    OneOrMore,
    SpecPart,
    Text,
    UsedName,
    by_key,
    one_or_more,
)

RoundingMode = Literal["half_up", "half_even", "down"]
Leftover = Literal["largest_remainder", "first", "last"]
UnpaidInterest = Literal["carries", "compounds", "capitalises", "lapses"]
UnpaidFee = Literal["carries", "compounds", "lapses"]
CapPeriod = Literal["period", "year", "deal_year", "life"]


class Rounding(SpecPart):
    """How the deal rounds amounts. An amount is rounded when it falls due, and is then limited to the cash at hand."""

    unit: Exact = Fraction(1, 100)
    """The smallest amount that can be paid, such as `0.01` for a cent."""
    mode: RoundingMode = "half_up"
    """Which way to round. `half_up` takes 0.125 to 0.13, and `half_even` takes it to 0.12.

    `down` always rounds towards zero.
    """
    leftover: Leftover = "largest_remainder"
    """Who gets the odd cents when a sum is split among several payees.

    `largest_remainder` gives them to the payees whose exact shares are closest to the next cent. `first` and `last`
    give them to the first or the last payee that can take more.
    """

    if TYPE_CHECKING:

        def __init__(self, *, unit: NumberLike = ..., mode: RoundingMode = ..., leftover: Leftover = ...) -> None: ...

    @model_validator(mode="after")
    def _positive(self) -> Self:
        if self.unit <= 0:
            raise ValueError("the rounding unit must be above zero")
        return self


class Parameter(Described):
    """A number that is fixed for the life of the deal, such as a margin. `--set` and studies can change it."""

    value: Exact
    """The number that the deal uses."""
    range: tuple[Exact, Exact] | None = None
    """The lowest and the highest value allowed, as in `[0, 5%]`. Proofs then cover every value in this range."""

    if TYPE_CHECKING:

        def __init__(
            self, *, value: NumberLike, range: Sequence[NumberLike] | None = ..., **common: Unpack[CommonArguments]
        ) -> None: ...

    @model_validator(mode="after")
    def _in_range(self) -> Self:
        if self.range and not self.range[0] <= self.value <= self.range[1]:
            low, high = map(exact_text, self.range)
            raise ValueError(f"the value {exact_text(self.value)} is outside its range, {low} to {high}")
        return self


class Input(Described):
    """Something that is reported each period: an amount of cash, a number such as an index rate, or an event."""

    into: UsedName | None = None
    """The account that receives this input. An input with `into` is cash, and cash is never negative."""
    type: Literal["number", "flag"] = "number"
    """`number` for an amount or a rate, and `flag` for something that is true or false."""
    min: Exact | None = None
    """The lowest value allowed. Proofs assume this limit, and a run refuses a lower value."""
    max: Exact | None = None
    """The highest value allowed. Proofs assume this limit, and a run refuses a higher value."""
    column: Text | None = None
    """The heading of the column that holds this input. The default is the input's name."""
    unit: Literal["percent", "bp"] | None = None
    """The unit of the plain numbers in the column. With `percent`, a cell that holds `3` means 3%.

    The unit applies only to the column. In the spec itself, including `default` and `blank`, write `3%` or `0.03`.
    """
    default: Formula | None = None
    """The value to use if the table has no column for this input.

    It is a constant, or a value from the calendar such as `calendar.days`.
    """
    blank: Exact | None = None
    """The value to use for an empty cell. Without `blank`, an empty cell is an error."""

    if TYPE_CHECKING:

        def __init__(
            self,
            *,
            into: str | None = ...,
            type: Literal["number", "flag"] = ...,
            min: NumberLike | None = ...,
            max: NumberLike | None = ...,
            column: str | None = ...,
            unit: Literal["percent", "bp"] | None = ...,
            default: FormulaLike | None = ...,
            blank: NumberLike | None = ...,
            **common: Unpack[CommonArguments],
        ) -> None: ...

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
    """An account that holds cash, such as a collection account or a reserve."""

    carries: bool = False
    """Whether cash may stay in the account from one period to the next.

    If it may not, any cash left at the end of a period breaks the property `conservation`.
    """
    opening: Formula | None = None
    """The balance before the first period. Only an account with `carries: true` can have one."""
    rate: Formula | None = None
    """The yearly rate that the account's opening balance earns.

    The interest for the period is `NAME.earnings`. A `receive` step takes it in, into this account or another.
    """
    day_count: DayCount | None = None
    """The day count convention for `rate`."""

    if TYPE_CHECKING:

        def __init__(
            self,
            *,
            carries: bool = ...,
            opening: FormulaLike | None = ...,
            rate: FormulaLike | None = ...,
            day_count: DayCount | None = ...,
            **common: Unpack[CommonArguments],
        ) -> None: ...

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.opening is not None and not self.carries:
            raise ValueError("only an account that carries can have an opening balance\nAdd 'carries: true'.")
        if self.rate is not None and not self.carries:
            raise ValueError("only an account that carries can earn interest\nAdd 'carries: true'.")
        if (self.rate is None) != (self.day_count is None):
            raise ValueError("'rate' and 'day_count' go together")
        return self


class Fee(Described):
    """A position that is owed an amount each period, such as a fee, a swap payment or level debt service."""

    fee: Formula
    """The amount that falls due each period. It is worked out at the start of the period."""
    unpaid: UnpaidFee = "carries"
    """What happens to an amount that is not paid.

    With `carries` it stays owed, and with `lapses` it is lost. With `compounds` it stays owed, and earns compound
    interest at the `arrears_rate`.
    """
    arrears_rate: Formula | None = None
    """The yearly rate of interest on unpaid amounts. The interest is simple, unless `unpaid` is `compounds`."""
    day_count: DayCount | None = None
    """The day count convention for `arrears_rate`."""

    if TYPE_CHECKING:

        def __init__(
            self,
            *,
            fee: FormulaLike,
            unpaid: UnpaidFee = ...,
            arrears_rate: FormulaLike | None = ...,
            day_count: DayCount | None = ...,
            **common: Unpack[CommonArguments],
        ) -> None: ...

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if (self.arrears_rate is None) != (self.day_count is None):
            raise ValueError("a fee's 'arrears_rate' and 'day_count' go together")
        if self.unpaid == "compounds" and self.arrears_rate is None:
            raise ValueError("'unpaid: compounds' needs an 'arrears_rate'")
        if self.unpaid == "lapses" and self.arrears_rate is not None:
            raise ValueError("a fee that lapses has no arrears, so it cannot have an 'arrears_rate'")
        return self


class Note(Described):
    """A position that has a balance: a class of notes, a loan or a facility."""

    balance: Formula = "0"
    """The balance before the first period."""
    limit: Formula | None = None
    """For a facility, the highest balance that a `draw` step may bring it to."""
    rate: Formula | None = None
    """The interest rate for a year. Write a floor, a cap or a step-up as a formula: `max(index + 0.37%, 0)`."""
    rate_cap: Formula | None = None
    """A cap on the rate whose excess carries forward, such as a net WAC cap.

    Interest accrues at the lesser of `rate` and this cap. The interest that the cap holds back is a separate claim,
    `NAME.carry_forward`. If that interest is lost instead, write the cap in the rate: `min(x, cap)`.
    """
    carry_forward_rate: Formula | None = None
    """The yearly rate at which an unpaid carry-forward compounds, such as `NAME.uncapped_rate`. The default is none."""
    day_count: DayCount | None = None
    """The day count convention, which turns the yearly rate into the interest for one period."""
    days: Formula | None = None
    """The number of days for which interest accrues, if it is not the number that the calendar gives."""
    accrues_between: Literal["paid", "scheduled"] | None = None
    """The dates between which interest accrues.

    `paid` means the payment dates after any move to a business day, and `scheduled` means the dates before that move.
    By default, `act/act-icma` and the day counts with 30-day months use `scheduled`. The others use `paid`.
    """
    interest: Formula | None = None
    """The interest for the period, as an amount. Use this instead of `rate` and `day_count`."""
    unpaid: UnpaidInterest = "carries"
    """What happens to interest that is not paid.

    With `carries`, it stays owed. With `compounds`, it stays owed and earns interest at the note's rate. With
    `capitalises`, it is added to the balance. With `lapses`, it is lost.
    """
    arrears_rate: Formula | None = None
    """The yearly rate of interest on unpaid interest. It is simple interest, unless `unpaid` is `compounds`."""
    reimbursable: bool = False
    """Whether principal that was written down stays owed, as the claim `NAME.reimbursement`.

    A payment of that claim reduces `NAME.written_down`. It does not change the note's balance.
    """
    maturity: Date | None = None
    """The final maturity date. From this date on, `NAME.matured` is true.

    The date does not repay the note by itself. A step must read `NAME.matured` or `NAME.matured_balance` to do that.
    """

    if TYPE_CHECKING:

        def __init__(
            self,
            *,
            balance: FormulaLike = ...,
            limit: FormulaLike | None = ...,
            rate: FormulaLike | None = ...,
            day_count: DayCount | None = ...,
            days: FormulaLike | None = ...,
            accrues_between: Literal["paid", "scheduled"] | None = ...,
            interest: FormulaLike | None = ...,
            unpaid: UnpaidInterest = ...,
            rate_cap: FormulaLike | None = ...,
            carry_forward_rate: FormulaLike | None = ...,
            arrears_rate: FormulaLike | None = ...,
            reimbursable: bool = ...,
            maturity: DateLike | None = ...,
            **common: Unpack[CommonArguments],
        ) -> None: ...

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if (self.rate is None) != (self.day_count is None):
            hint = "Give both, or give the period's interest as an amount with 'interest'."
            raise ValueError(f"'rate' and 'day_count' go together\n{hint}")
        if self.rate is not None and self.interest is not None:
            raise ValueError("give 'rate' or 'interest', not both")
        if self.rate is None and (self.days or self.accrues_between or self.unpaid == "compounds"):
            raise ValueError("'days', 'accrues_between' and 'unpaid: compounds' need a 'rate'")
        if self.days is not None and (self.day_count in ("act/act", "act/act-icma") or self.accrues_between):
            raise ValueError("'days' cannot be used with act/act or 'accrues_between', which need dates")
        if self.rate is None and (self.rate_cap is not None or self.arrears_rate is not None):
            raise ValueError("'rate_cap' and 'arrears_rate' need a 'rate'")
        if self.carry_forward_rate is not None and self.rate_cap is None:
            raise ValueError("'carry_forward_rate' needs a 'rate_cap'")
        if self.arrears_rate is not None and self.unpaid in ("capitalises", "lapses"):
            raise ValueError(f"interest that {self.unpaid} leaves no arrears, so it cannot have an 'arrears_rate'")
        return self


class Residual(Described):
    """A position that is owed nothing, and takes whatever a step gives it. The equity is an example."""

    residual: bool
    """Write `residual: true`. No other value is allowed."""

    if TYPE_CHECKING:

        def __init__(self, *, residual: bool, **common: Unpack[CommonArguments]) -> None: ...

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
    """A defined term: a formula with a name.

    The formula is worked out again in each step that uses it, from the balances as they stand at that step.
    """

    value: Formula
    """The formula that the name stands for."""

    if TYPE_CHECKING:

        def __init__(self, *, value: FormulaLike, **common: Unpack[CommonArguments]) -> None: ...


class ProForma(Described):
    """What a formula would give if some steps were paid, such as a balance "after giving effect to" some clauses.

    The steps are tried on the balances at the start of the period, and then undone. The value is fixed for the period.
    """

    value: Formula
    """The formula to work out once the steps have been tried. It can be a number or a condition."""
    after: Annotated[Citations, Field(min_length=1)]
    """The steps or blocks to try, each given by its `name` or its `clause`. They are tried in the waterfall's order.

    Each keeps its own condition. The conditions of the blocks around it are not tested.
    """

    if TYPE_CHECKING:

        def __init__(self, *, value: FormulaLike, after: OneOrMore[str], **common: Unpack[CommonArguments]) -> None: ...


class Schedule(Described):
    """A number that changes on stated periods or dates, such as a planned balance or a margin that steps up.

    Each value and each date may be a formula of the parameters, such as `90% * size` or `2026-01-15 + delay_days`.
    """

    by_period: tuple[NumberOrFormula, ...] = ()
    """One value for each period, starting with period 1. The last value also applies to all later periods."""
    by_date: dict[DateOrFormula, NumberOrFormula] = Field(default_factory=dict)
    """Dates with their values. A value applies to the payments that are scheduled on or after its date.

    The first value also applies before its date.
    """

    if TYPE_CHECKING:

        def __init__(
            self,
            *,
            by_period: Sequence[NumberLike] = ...,
            by_date: Mapping[datetime.date, NumberLike] | Mapping[str, NumberLike] = ...,
            **common: Unpack[CommonArguments],
        ) -> None: ...

    @model_validator(mode="after")
    def _one_kind(self) -> Self:
        if bool(self.by_period) == bool(self.by_date):
            raise ValueError("a schedule needs 'by_period' or 'by_date', and not both")
        dates = [date for date in self.by_date if isinstance(date, datetime.date)]
        if dates != sorted(dates):
            raise ValueError("the dates are not in order")
        return self


class Trigger(Described):
    """A switch that is on or off in each period, and that formulas can read as a condition.

    A trigger is tested at the start of the period, unless a `test` step names it.
    """

    when: Formula | None = None
    """The condition that turns the trigger on.

    For a coverage test, `when` says instead in which periods the test applies.
    """
    cover: Formula | None = None
    """The numerator of a coverage test, such as the collateral balance. The trigger is on while the test fails."""
    of: Formula | None = None
    """The denominator of a coverage test. For an OC test, this is the balance of the notes that are covered."""
    interest_on: tuple[Annotated[tuple[UsedName, ...], one_or_more(str)], ...] = ()
    """For an interest coverage test, the notes whose interest is the denominator. Use this instead of `of`.

    List the notes in the order in which they are repaid. Put notes that rank equally in a list of their own.
    """
    at_least: Formula | None = None
    """The lowest ratio that passes the coverage test, such as `120%`."""
    running: Annotated[Whole, Field(ge=1)] = 1
    """The number of payment dates in a row on which the condition must be true before the trigger turns on."""
    cures: bool = True
    """Whether the trigger can turn off again. It cures on the first date when its condition is false.

    With `cures: false`, a trigger that has turned on stays on for the rest of the deal.
    """
    until: Formula | None = None
    """A further condition for a cure. The trigger cures only when `until` is true and its own condition is false."""

    if TYPE_CHECKING:

        def __init__(
            self,
            *,
            when: FormulaLike | None = ...,
            cover: FormulaLike | None = ...,
            of: FormulaLike | None = ...,
            interest_on: Sequence[OneOrMore[str]] = ...,
            at_least: FormulaLike | None = ...,
            running: int = ...,
            cures: bool = ...,
            until: FormulaLike | None = ...,
            **common: Unpack[CommonArguments],
        ) -> None: ...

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
    """A limit on the total of several payments, such as a yearly cap on expenses.

    An amount that the cap holds back stays owed, so a later step can pay it.
    """

    limit: Formula
    """The most that may be paid under the cap. It is worked out at the start of each period."""
    per: CapPeriod
    """How often the amount used goes back to zero.

    `period` means every period, `year` every calendar year, and `deal_year` on each anniversary of the first payment
    date. `life` means never.
    """
    when: Formula | None = None
    """A condition, which is tested at each step that uses the cap. While it is false, the cap limits nothing.

    Payments that are made in that time still count as used.
    """

    if TYPE_CHECKING:

        def __init__(
            self,
            *,
            limit: FormulaLike,
            per: CapPeriod,
            when: FormulaLike | None = ...,
            **common: Unpack[CommonArguments],
        ) -> None: ...


class DeficiencyLedger(Described):
    """A record of losses, such as a principal deficiency ledger. It holds no cash.

    A `write_down` step debits the ledger, and a `clear` step makes the debit good.
    """

    opening: Formula = "0"
    """The debit balance before the first period."""
    limit: Formula | None = None
    """The highest debit balance that the ledger can have."""

    if TYPE_CHECKING:

        def __init__(
            self, *, opening: FormulaLike = ..., limit: FormulaLike | None = ..., **common: Unpack[CommonArguments]
        ) -> None: ...


class State(Described):
    """A value that the deal remembers from one period to the next, such as cumulative losses.

    The value is not cash. It is rounded only if its formula rounds it.
    """

    opening: Formula
    """The value before the first period. It can be a number, a condition or a date."""
    next: Formula
    """The value for the next period. It is worked out after the last step of this period."""

    if TYPE_CHECKING:

        def __init__(self, *, opening: FormulaLike, next: FormulaLike, **common: Unpack[CommonArguments]) -> None: ...
