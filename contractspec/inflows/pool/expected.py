"""Rep lines: each line's expected flows, with no randomness."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from contractspec.inflows.pool.loan_tables import Chances, LoanTables, PoolTerms, loan_tables
from contractspec.inflows.pool.loans import Loan
from contractspec.inflows.pool.schedules import LoanSchedules
from contractspec.inflows.pool.series import SERIES, Events, Flows, add_defaults, add_restructurings
from contractspec.inflows.streams import Array, Stream

_CELLS_AT_ONCE = 100_000


@dataclass(frozen=True)
class ExpectedPool:
    values: dict[str, Array]
    series = SERIES

    def draw(self, stream: Stream) -> dict[str, Array]:
        return {name: self.values[name].copy() for name in stream.wanted}


def expected_pool(loans: Sequence[Loan], terms: PoolTerms) -> ExpectedPool:
    flows, step = Flows(SERIES, terms.periods, 1), max(_CELLS_AT_ONCE // terms.periods, 1)
    for start in range(0, len(loans), step):
        _add_loans(flows, loan_tables(loans[start : start + step], terms), terms)
    first_balance = math.fsum(loan.balance for loan in loans)
    return ExpectedPool({name: flows.series(name, first_balance) for name in SERIES})


def _add_loans(flows: Flows, tables: LoanTables, terms: PoolTerms) -> None:
    surviving = _surviving(tables.chances)
    unchanged = _running_product(1 - tables.restructuring)
    _add_schedule(flows, tables, tables.chances, tables.schedule, surviving * unchanged, terms)
    flows.add("revenue", _total(tables.revenue * surviving[:, 1:]))
    if tables.restructured is not None:
        joining = unchanged[:, :-1] * tables.restructuring * tables.schedule.balance[:, 1:]
        add_restructurings(flows, _total(joining * surviving[:, 1:]), terms)
        unit, scales = tables.restructured.balance[:, 1:], np.zeros_like(surviving)
        np.divide(joining * (1 - terms.forgiven), unit, out=scales[:, 1:], where=unit > 0)
        held = _surviving(tables.extended) * np.cumsum(scales, axis=1)
        _add_schedule(flows, tables, tables.extended, tables.restructured, held, terms)


def _add_schedule(
    flows: Flows, tables: LoanTables, chances: Chances, schedule: LoanSchedules, held: Array, terms: PoolTerms
) -> None:
    """`held` is the multiple of the schedule that is performing as each period opens, and as the last closes."""
    paying = held[:, :-1] * (1 - chances.default)
    flows.add("interest", _total(paying * schedule.interest))
    flows.add("servicing_fee", _total(paying * schedule.balance[:, :-1]) * terms.servicing_fee / terms.per_year)
    flows.add("scheduled_principal", _total(paying * schedule.principal))
    flows.add("purchases", _total(paying * schedule.purchases))
    flows.add("expired", _total(paying * schedule.expired))
    flows.add("prepayments", _total(paying * chances.prepayment * schedule.balance[:, 1:]))
    flows.add("closing_balance", _total(held[:, 1:] * schedule.balance[:, 1:]))
    defaulting = held[:, :-1] * chances.default
    loan, period = np.nonzero(defaulting)
    defaults = Events(loan, period, np.zeros_like(loan), defaulting[loan, period])
    add_defaults(flows, defaults, schedule, tables.severity, terms)


def _surviving(chances: Chances) -> Array:
    return _running_product((1 - chances.default) * (1 - chances.prepayment))


def _running_product(factors: Array) -> Array:
    return np.hstack([np.ones_like(factors[:, :1]), np.cumprod(factors, axis=1)])


def _total(amounts: Array) -> Array:
    return np.reshape(amounts.sum(axis=0), (-1, 1))
