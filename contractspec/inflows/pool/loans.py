"""The units of a pool."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Literal, Self

from pydantic import Field, model_validator

from contractspec import limits
from contractspec.inflows.base import NotNegative, Periods, Share
from contractspec.io.validation import Model, Whole

Baseline = Literal["level_pay", "bullet", "interest_only", "scheduled", "revolving", "stochastic", "none"]

_OWN_FIELDS: dict[Baseline, tuple[str, ...]] = {
    "interest_only": ("interest_only",),
    "scheduled": ("schedule",),
    "revolving": ("payment_rate", "purchase_rate"),
    "stochastic": ("revenue", "volatility"),
}


class Loan(Model):
    """One unit of a pool, or a representative line that stands for many."""

    id: str | None = None
    """A name, which no other loan of the pool may have."""
    balance: NotNegative
    """What is owed at the start: for a unit with no schedule, the exposure."""
    rate: Share | None = None
    """The yearly interest rate. Required, but for the baselines `stochastic` and `none`, which earn no interest."""
    term: Periods
    """Periods left to maturity."""
    age: Periods = 0
    """Periods since the loan was made. PSA, ABS and SDA speeds depend on it."""
    baseline: Baseline = "level_pay"
    """What the unit pays when nothing happens to it."""
    interest_only: Periods | None = None
    """For `interest_only`: the periods left before level payments begin."""
    schedule: tuple[NotNegative, ...] | None = None
    """For `scheduled`: the principal due in each period of the term, adding up to the balance."""
    payment_rate: Share | None = None
    """For `revolving`: the share of the opening balance repaid each period. The rest falls due at maturity."""
    purchase_rate: Share | None = None
    """For `revolving`: new drawings each period, as a share of the opening balance."""
    revenue: NotNegative | None = None
    """For `stochastic`: the cash expected each period, until maturity or default."""
    volatility: Share | None = None
    """For `stochastic`: the standard deviation of one period's change in the log of that cash."""
    count: Whole = Field(default=1, ge=1)
    """How many equal loans share this balance (and revenue), when the pool is drawn loan by loan."""
    sector: str | None = None
    """Loans of one sector share a factor of the copula."""
    cdr: Share | None = None
    """This loan's yearly chance of default, in place of the pool's speed."""
    severity: Share | None = None
    """This loan's severity, in place of the pool's."""

    @model_validator(mode="after")
    def _fits_its_baseline(self) -> Self:
        for baseline, fields in _OWN_FIELDS.items():
            for field in fields:
                if baseline == self.baseline and getattr(self, field) is None:
                    raise ValueError(f"the baseline '{baseline}' needs '{field}'")
                if baseline != self.baseline and getattr(self, field):
                    raise ValueError(f"'{field}' belongs to the baseline '{baseline}', and this is '{self.baseline}'")
        if self.baseline in ("stochastic", "none"):
            if self.rate:
                raise ValueError(f"the baseline '{self.baseline}' earns no interest, so it takes no 'rate'")
        elif self.rate is None:
            raise ValueError("'rate' is required\nWrite 0 for a loan that bears no interest.")
        if self.term == 0 and (self.balance or self.revenue):
            raise ValueError("the term is zero, but something is still owed\nGive a term of at least one period.")
        if (self.interest_only or 0) > self.term:
            raise ValueError(f"{self.interest_only} interest-only periods do not fit in a term of {self.term}")
        if self.baseline == "scheduled":
            self._check_schedule(self.schedule or ())
        growth = 1 - (self.payment_rate or 0) + (self.purchase_rate or 0)
        if growth > 1 and self.term * math.log(growth) > math.log(limits.POOL_GROWTH):
            raise ValueError(
                f"the balance grows more than {limits.POOL_GROWTH:,} times over before it matures\n"
                "'payment_rate' and 'purchase_rate' are shares of the balance in one period, not in a year."
            )
        return self

    def _check_schedule(self, schedule: Sequence[float]) -> None:
        if len(schedule) != self.term:
            raise ValueError(f"the schedule has {len(schedule)} periods, and the term is {self.term}")
        if not math.isclose(math.fsum(schedule), self.balance, rel_tol=1e-14):
            raise ValueError(f"the schedule adds up to {math.fsum(schedule):,}, and the balance is {self.balance:,}")
