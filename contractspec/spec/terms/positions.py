"""Those who are paid: fees, notes and residuals."""

from __future__ import annotations

from typing import TYPE_CHECKING, Annotated, Literal, Self, Unpack

from pydantic import Tag, model_validator

from contractspec.spec.calendar import DayCount
from contractspec.spec.fields import (
    CommonArguments,
    Date,
    DateLike,
    Described,
    Formula,
    FormulaLike,
    by_key,
)

UnpaidInterest = Literal["carries", "compounds", "capitalises", "lapses"]
UnpaidFee = Literal["carries", "compounds", "lapses"]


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
