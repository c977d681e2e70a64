"""What each unit pays when nothing happens to it, as tables with a row for each unit."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import assert_never

import numpy as np
from numpy.typing import NDArray

from contractspec.inflows.pool.loans import Baseline, Loan
from contractspec.inflows.streams import Array, Indices


@dataclass(frozen=True)
class LoanSchedules:
    """Column `t` of a table is period `t + 1`. `balance` is the opening balance, and has one column more."""

    balance: Array
    interest: Array
    """Net of the servicing fee."""
    purchases: Array
    expired: Array
    """Exposure that ends without a payment."""
    advanced: NDArray[np.bool_]
    """Which units have a fixed schedule of principal, that a servicer could advance."""
    term: Indices

    @property
    def principal(self) -> Array:
        return np.maximum(self.balance[:, :-1] - self.balance[:, 1:] + self.purchases - self.expired, 0)


def field(loans: Sequence[Loan], name: str, missing: float = 0.0) -> Array:
    """One field of every loan, as a column."""
    return np.array([missing if (v := getattr(loan, name)) is None else v for loan in loans], float).reshape(-1, 1)


def has_baseline(loans: Sequence[Loan], *baselines: Baseline) -> NDArray[np.bool_]:
    return np.array([loan.baseline in baselines for loan in loans], bool)


def make_schedule(loans: Sequence[Loan], periods: int, per_year: int, servicing_fee: float) -> LoanSchedules:
    elapsed, balance = np.arange(periods + 1.0), np.zeros((len(loans), periods + 1))
    for baseline in {loan.baseline for loan in loans}:
        group = [loan for loan in loans if loan.baseline == baseline]
        balance[has_baseline(loans, baseline)] = _balances(baseline, group, elapsed, per_year)
    opening, last = balance[:, :-1], elapsed[1:] == field(loans, "term")
    return LoanSchedules(
        balance,
        interest=opening * np.maximum(field(loans, "rate") - servicing_fee, 0) / per_year,
        purchases=opening * field(loans, "purchase_rate") * ~last,
        expired=opening * (last & has_baseline(loans, "stochastic", "none")[:, None]),
        advanced=~has_baseline(loans, "revolving", "stochastic", "none"),
        term=field(loans, "term").astype(np.intp).ravel(),
    )


def _balances(baseline: Baseline, loans: Sequence[Loan], elapsed: Array, per_year: int) -> Array:
    balance, term = field(loans, "balance"), field(loans, "term")
    owed: Array = balance * (elapsed < term)
    match baseline:
        case "level_pay" | "interest_only":
            rate, paying = field(loans, "rate") / per_year, np.maximum(term - field(loans, "interest_only"), 1)
            return owed * _annuity(rate, np.clip(term - elapsed, 0, paying)) / _annuity(rate, paying)
        case "bullet" | "stochastic" | "none":
            return owed
        case "revolving":
            growth = 1 - field(loans, "payment_rate") + field(loans, "purchase_rate")
            return owed * np.power(growth, np.minimum(elapsed, term), dtype=np.float64)
        case "scheduled":
            for row, loan in zip(owed, loans, strict=True):
                left = np.cumsum((loan.schedule or ())[::-1])[::-1][: len(row)]
                row[1 : len(left)] = np.minimum(left[1:], loan.balance)
            return owed
        case _:
            assert_never(baseline)


def _annuity(rate: Array, payments: Array) -> Array:
    """The present value of 1 a period."""
    return np.where(rate > 0, -np.expm1(-payments * np.log1p(rate)) / np.where(rate > 0, rate, 1), payments)


def summable(schedule: LoanSchedules) -> LoanSchedules:
    """The schedule on a binary grid so fine that it moves an amount by under 5e-16 of the pool.

    On that grid every sum over loans is exact. So the order of adding cannot matter, and "all the loans, less those
    that have left" is exactly zero when all have left, where float dust would keep a repaid pool alive.
    """
    step = _grid_step(schedule.balance)
    balance = _snap(schedule.balance, step)
    return replace(
        schedule,
        balance=balance,
        interest=_snap(schedule.interest, _grid_step(schedule.interest)),
        purchases=np.maximum(_snap(schedule.purchases, step), np.diff(balance, axis=1)),
        expired=_snap(schedule.expired, step),
    )


def _grid_step(table: Array) -> float:
    return float(np.ldexp(1.0, np.frexp(table.sum(axis=0).max())[1] - 51))


def _snap(table: Array, step: float) -> Array:
    return np.rint(table / step) * step
