"""A pool's loans and assumptions, turned into tables with a row for each loan and a column for each period."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from contractspec.inflows.pool.events import Default, Prepayment, Restructuring, per_period
from contractspec.inflows.pool.loans import Loan
from contractspec.inflows.pool.schedules import LoanSchedules, field, has_baseline, make_schedule
from contractspec.inflows.streams import Array


@dataclass(frozen=True)
class PoolTerms:
    """What holds for every loan of a pool."""

    periods: int
    per_year: int
    servicing_fee: float
    default: Default
    prepayment: Prepayment | None
    restructuring: Restructuring | None

    @property
    def forgiven(self) -> float:
        return self.restructuring.forgiven if self.restructuring else 0.0


@dataclass(frozen=True)
class Chances:
    """Those of one period. The chance of prepayment is for a loan that does not default."""

    default: Array
    prepayment: Array


@dataclass(frozen=True)
class LoanTables:
    chances: Chances
    extended: Chances
    """For a restructured loan. They differ only in the periods `none_in_last`, when no loan is restructured."""
    restructuring: Array
    """The chance in one period, for a loan that neither defaults nor prepays."""
    severity: Array
    revenue: Array
    """The expected cash of units with a stochastic baseline."""
    schedule: LoanSchedules
    restructured: LoanSchedules | None
    """The new terms, for a balance of one at the start. A loan joins them, to scale, when it is restructured."""


def loan_tables(loans: Sequence[Loan], terms: PoolTerms) -> LoanTables:
    periods, term = np.arange(1, terms.periods + 1), field(loans, "term")
    ages = field(loans, "age").astype(np.intp) + periods
    lent = ~has_baseline(loans, "stochastic", "none")[:, None]
    extension, quiet = terms.restructuring.extension if terms.restructuring else 0, terms.default.none_in_last
    running = periods <= term + extension
    speed = _default_chances(loans, terms, terms.default._chances(ages, terms.per_year))

    def chances_until(last: Array) -> Chances:
        default = speed * (periods <= last)
        prepayment = np.zeros_like(default)
        if terms.prepayment:
            # The market takes both speeds on the opening balance, so among the loans that do not default the chance
            # is higher. Where the two add up to more than one, prepayment gives way.
            quoted = terms.prepayment._chances(ages, terms.per_year) * (running & lent)
            np.divide(quoted, np.maximum(1 - default, quoted), out=prepayment, where=quoted > 0)
        return Chances(default, prepayment)

    extended, restructuring = chances_until(term + extension - quiet), np.zeros(ages.shape)
    if terms.restructuring:
        restructuring = terms.restructuring._chances(ages, terms.per_year) * ((periods <= term - max(quiet, 1)) & lent)
    return LoanTables(
        chances_until(term - quiet) if quiet and extension else extended,
        extended,
        restructuring,
        severity=field(loans, "severity", terms.default.severity or 0.0).ravel(),
        revenue=field(loans, "revenue") * (periods <= term),
        schedule=make_schedule(loans, terms.periods, terms.per_year, terms.servicing_fee),
        restructured=_new_terms(loans, terms),
    )


def _default_chances(loans: Sequence[Loan], terms: PoolTerms, pool: Array) -> Array:
    own = field(loans, "cdr", np.nan)
    return np.minimum(terms.default.multiple * np.where(np.isnan(own), pool, per_period(own, 1 / terms.per_year)), 1)


def _new_terms(loans: Sequence[Loan], terms: PoolTerms) -> LoanSchedules | None:
    if (change := terms.restructuring) is None:
        return None
    changed = [
        Loan.model_construct(
            balance=1.0,
            rate=max((loan.rate or 0.0) - change.rate_cut, terms.servicing_fee),
            term=loan.term + change.extension,
            baseline="bullet" if loan.baseline == "bullet" else "level_pay",
        )
        for loan in loans
    ]
    return make_schedule(changed, terms.periods, terms.per_year, terms.servicing_fee)
