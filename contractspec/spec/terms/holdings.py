"""What keeps a running balance and is not paid: accounts, caps and deficiency ledgers."""

from __future__ import annotations

from typing import TYPE_CHECKING, Literal, Self, Unpack

from pydantic import model_validator

from contractspec.spec.calendar import DayCount
from contractspec.spec.fields import (
    CommonArguments,
    Described,
    Formula,
    FormulaLike,
)

CapPeriod = Literal["period", "year", "deal_year", "life"]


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
