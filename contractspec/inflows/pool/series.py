"""The series that a pool offers, made from its elementary flows, and what follows a default."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from dataclasses import dataclass

import numpy as np

from contractspec.inflows.pool.loan_tables import PoolTerms
from contractspec.inflows.pool.schedules import LoanSchedules
from contractspec.inflows.streams import Array, Indices

_PRINCIPAL = ("scheduled_principal", "prepayments", "advanced_principal", "recoveries")
_SUMS = {
    "cash": ("interest", "advanced_interest", *_PRINCIPAL, "revenue"),
    "principal": _PRINCIPAL,
    "opening_balance": ("closing_balance",),
    "cumulative_defaults": ("defaults",),
    "cumulative_losses": ("losses",),
    "expected_interest": ("interest", "interest_lost"),
    "expected_principal": ("scheduled_principal", "advanced_principal"),
}
SERIES = (
    "cash",
    "interest",
    "principal",
    "scheduled_principal",
    "prepayments",
    "recoveries",
    "revenue",
    "opening_balance",
    "closing_balance",
    "defaults",
    "losses",
    "cumulative_defaults",
    "cumulative_losses",
    "in_foreclosure",
    "liquidated",
    "interest_lost",
    "advanced_interest",
    "advanced_principal",
    "expected_interest",
    "expected_principal",
    "servicing_fee",
    "purchases",
    "expired",
    "restructured",
    "forgiven",
)


def parts_of(name: str) -> tuple[str, ...]:
    """The elementary flows from which a series is made."""
    return _SUMS.get(name, (name,))


@dataclass(frozen=True)
class Events:
    """Things that happen, each to one loan in one period (from zero) of one scenario."""

    loan: Indices
    period: Indices
    scenario: Indices
    weight: Array | float = 1.0
    """The multiple of the loan's schedule that is affected."""

    def amounts(self, table: Array, later: Indices | int = 0) -> Array:
        """Each event's entry in a table. What falls past the last column is past the horizon, and is never counted."""
        columns = table.shape[1]
        entries: Array = table.take(self.loan * columns + np.minimum(self.period + later, columns - 1))
        return entries * self.weight


class Flows:
    """Running totals, by period and scenario, of those elementary flows that the wanted series need."""

    def __init__(self, wanted: Collection[str], periods: int, scenarios: int) -> None:
        self._shape = (periods, scenarios)
        self._totals = {flow: np.zeros(self._shape) for name in wanted for flow in parts_of(name)}

    def need(self, *flows: str) -> bool:
        return any(flow in self._totals for flow in flows)

    def add(self, flow: str, amounts: Array) -> None:
        if flow in self._totals:
            self._totals[flow] += amounts

    def add_in(self, period: int, flow: str, scenarios: Indices, amounts: Array) -> None:
        if flow in self._totals:
            self._totals[flow][period] += np.bincount(scenarios, amounts, minlength=self._shape[1])

    def by_period(self, events: Events, amounts: Array, later: int = 0) -> Array:
        """The amounts added up by scenario, in the period that is `later` after each event."""
        periods, scenarios = self._shape
        cells = np.minimum(events.period + later, periods) * scenarios + events.scenario
        totals = np.bincount(cells, amounts, minlength=periods * scenarios)[: periods * scenarios]
        return totals.astype(np.float64, copy=False).reshape(self._shape)

    def series(self, name: str, first_balance: Array | float) -> Array:
        total = np.zeros(self._shape)
        for flow in parts_of(name):
            total += self._totals[flow]
        if name == "opening_balance":
            return np.vstack([np.full_like(total[:1], first_balance), total[:-1]])
        return np.cumsum(total, axis=0) if name.startswith("cumulative_") else total


def add_defaults(flows: Flows, defaults: Events, schedule: LoanSchedules, severity: Array, terms: PoolTerms) -> None:
    """Defaults and their aftermath: foreclosure, the servicer's advances, and liquidation."""
    lag, advanced = terms.default.recovery_lag, schedule.advanced[defaults.loan] & terms.default.advances
    # The payment at maturity is never advanced: nothing would be left to liquidate, and so nothing could be lost.
    amortising = np.maximum(schedule.term[defaults.loan] - 1 - defaults.period, 0) * advanced
    owed = defaults.amounts(schedule.balance)
    liquidated = defaults.amounts(schedule.balance, np.minimum(lag, amortising))
    lost = np.minimum(severity[defaults.loan] * owed, liquidated)

    def entries() -> Iterator[tuple[str, Array, int]]:
        yield from [("defaults", owed, 0), ("liquidated", liquidated, lag), ("losses", lost, lag)]
        yield "recoveries", liquidated - lost, lag
        advancing = terms.default.advances and flows.need("advanced_interest", "advanced_principal")
        if not (advancing or flows.need("in_foreclosure", "interest_lost")):
            return
        opening = owed
        for waited in range(min(lag + 1, terms.periods)):
            interest = defaults.amounts(schedule.interest, np.minimum(waited, amortising))
            yield from [("interest_lost", interest, waited), ("advanced_interest", interest * advanced, waited)]
            if waited < lag:
                closing = defaults.amounts(schedule.balance, np.minimum(waited + 1, amortising))
                yield from [("in_foreclosure", closing, waited), ("advanced_principal", opening - closing, waited)]
                opening = closing

    for flow, amounts, later in entries():
        if flows.need(flow):
            flows.add(flow, flows.by_period(defaults, amounts, later))


def add_restructurings(flows: Flows, balances: Array, terms: PoolTerms) -> None:
    flows.add("restructured", balances)
    flows.add("forgiven", balances * terms.forgiven)
    flows.add("losses", balances * terms.forgiven)
