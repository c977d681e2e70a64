"""The flows of a group of loans. Each loan's event times are drawn once, and the work is then on events, not months."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from contractspec.inflows.pool.dependence import Dependence, Factors, latent_variables, loadings, thresholds
from contractspec.inflows.pool.loan_tables import Chances, PoolTerms, loan_tables
from contractspec.inflows.pool.loans import Loan
from contractspec.inflows.pool.schedules import LoanSchedules, field, summable
from contractspec.inflows.pool.series import Events, Flows, add_defaults, add_restructurings
from contractspec.inflows.pool.timing import EventClock, PayingSums, Times, UniformClock, events_where
from contractspec.inflows.streams import Array, Indices

_PERFORMING = ("closing_balance", "interest", "scheduled_principal", "servicing_fee", "purchases", "expired")


@dataclass(frozen=True)
class _Clocks:
    """Each is None if its event cannot happen."""

    default: EventClock | None
    prepayment: UniformClock | None

    @classmethod
    def of(cls, chances: Chances, dependence: Dependence) -> _Clocks:
        return cls(
            EventClock.of(thresholds(dependence, _cumulative(chances.default))) if chances.default.any() else None,
            UniformClock.of(_cumulative(chances.prepayment)) if chances.prepayment.any() else None,
        )

    def times(self, latent: Array | None, uniforms: Array | None, never: Times) -> tuple[Times, Times]:
        return (
            never if self.default is None or latent is None else self.default.times(latent),
            never if self.prepayment is None or uniforms is None else self.prepayment.times(uniforms),
        )


class Group:
    """Some of a pool's loans, with the tables from which their events are drawn."""

    def __init__(self, loans: Sequence[Loan], sector: Indices, terms: PoolTerms, dependence: Dependence) -> None:
        tables = loan_tables(loans, terms)
        self._terms, self._dependence, self._sector, self._severity = terms, dependence, sector, tables.severity
        self._schedule, self._restructured = summable(tables.schedule), tables.restructured
        self.first_balance = float(self._schedule.balance[:, 0].sum())
        self._clocks = _Clocks.of(tables.chances, dependence)
        self._extended = self._clocks if tables.extended is tables.chances else _Clocks.of(tables.extended, dependence)
        self._restructuring = UniformClock.of(_cumulative(tables.restructuring)) if tables.restructuring.any() else None
        self._earners = np.flatnonzero(tables.revenue.any(axis=1))
        self._revenue, self._volatility = tables.revenue[self._earners], field(loans, "volatility")[self._earners]
        summed = {"remaining": self._schedule.balance[:, 1:]}
        for name in ("interest", "purchases", "expired"):
            if (table := getattr(self._schedule, name)).any():
                summed[name] = table
        self._summed, self._sums = tuple(summed), PayingSums.of(list(summed.values()))

    def add_to(self, flows: Flows, generator: np.random.Generator, factors: Factors, shocks: Array | None) -> None:
        """Draw a batch of scenarios. `shocks` are those that each sector's revenue shares, if revenue is wanted."""
        # A generator for each kind of event: changing one assumption leaves the draws of the others as they were.
        for_default, for_prepayment, for_restructuring, for_revenue = generator.spawn(4)
        never = np.full((len(self._sector), factors.shared.shape[1]), self._terms.periods, np.int16)
        change, latent, uniforms = never, None, None
        if self._extended.default:
            latent = latent_variables(self._dependence, for_default, factors, self._sector)
        if self._clocks.prepayment or self._extended.prepayment:
            uniforms = for_prepayment.random(never.shape)
        default, prepayment = self._clocks.times(latent, uniforms, never)
        if shocks is not None:
            flows.add("revenue", self._draw_revenue(for_revenue, shocks, default[self._earners]))
        if self._restructuring is not None and self._restructured is not None:
            change = self._restructuring.times(for_restructuring.random(never.shape))
            changed = change < np.minimum(default, prepayment)
            same = self._extended is self._clocks
            later = (default, prepayment) if same else self._extended.times(latent, uniforms, never)
            self._add_restructured(flows, self._restructured, events_where(changed, change), *later)
            change = np.where(changed, change, never)
            default, prepayment = np.where(changed, never, default), np.where(changed, never, prepayment)
        self._add_original(flows, default, prepayment, change)

    def _add_original(self, flows: Flows, default: Times, prepayment: Times, change: Times) -> None:
        """Flows on the original terms. A loan pays in the period when it prepays, but not in that when it defaults."""
        balance, terms, falls = self._schedule.balance, self._terms, default < self._terms.periods
        defaults = events_where(falls & (default <= prepayment), default)
        add_defaults(flows, defaults, self._schedule, self._severity, terms)
        changes = events_where(change < terms.periods, change)
        changed = flows.by_period(changes, changes.amounts(balance, 1))
        add_restructurings(flows, changed, terms)
        if flows.need("prepayments", *_PERFORMING):
            last_paid = np.minimum(default - falls, np.minimum(prepayment, change))
            self._add_performing(flows, last_paid, flows.by_period(defaults, defaults.amounts(balance)), changed)

    def _add_performing(self, flows: Flows, last_paid: Times, defaulted: Array, changed: Array) -> None:
        paid, leaving = self._sums.given(last_paid)
        sums = dict(zip(self._summed, paid, strict=True))
        # A loan that pays for the last time has prepaid, been restructured, or defaults in the next period.
        prepaid = leaving[0] - changed
        prepaid[:-1] -= defaulted[1:]
        remaining = sums.pop("remaining")
        closing = remaining - prepaid - changed
        paying = np.vstack([np.full_like(closing[:1], self.first_balance), closing[:-1]]) - defaulted
        flows.add("prepayments", prepaid)
        flows.add("closing_balance", closing)
        flows.add("scheduled_principal", paying - remaining + sums.get("purchases", 0) - sums.get("expired", 0))
        flows.add("servicing_fee", paying * (self._terms.servicing_fee / self._terms.per_year))
        for flow, amounts in sums.items():
            flows.add(flow, amounts)

    def _add_restructured(
        self, flows: Flows, new: LoanSchedules, changes: Events, default: Times, prepayment: Times
    ) -> None:
        """Flows on the new terms. These loans are few and each has its own scale, so they are stepped through time."""
        terms, loan, scenario = self._terms, changes.loan, changes.scenario
        scale = (1 - terms.forgiven) * changes.amounts(self._schedule.balance, 1) / changes.amounts(new.balance, 1)
        defaulted, prepaid = default[loan, scenario].astype(np.intp), prepayment[loan, scenario].astype(np.intp)
        defaults = Events(loan, defaulted, scenario, scale * (defaulted <= prepaid))
        add_defaults(flows, defaults, new, self._severity, terms)
        prepayments = Events(loan, prepaid, scenario, scale * (prepaid < defaulted))
        flows.add("prepayments", flows.by_period(prepayments, prepayments.amounts(new.balance, 1)))
        if not flows.need(*_PERFORMING):
            return
        stops = np.minimum(defaulted, prepaid + 1)
        for period in range(terms.periods):
            paying = scale * ((changes.period < period) & (period < stops))
            held = scale * ((changes.period <= period) & (period < stops) & (period < prepaid))
            opening, closing = new.balance[:, period].take(loan), new.balance[:, period + 1].take(loan)
            flows.add_in(period, "closing_balance", scenario, held * closing)
            flows.add_in(period, "interest", scenario, paying * new.interest[:, period].take(loan))
            flows.add_in(period, "scheduled_principal", scenario, paying * (opening - closing))
            flows.add_in(period, "servicing_fee", scenario, paying * opening * (terms.servicing_fee / terms.per_year))

    def _draw_revenue(self, generator: np.random.Generator, shocks: Array, default: Times) -> Array:
        """Each stochastic unit's cash is its expectation times a lognormal walk of mean one, until it defaults."""
        own, sector, level = loadings(self._dependence)[2], self._sector[self._earners], np.zeros(default.shape)
        revenue = np.empty((self._terms.periods, default.shape[1]))
        for period, shared in enumerate(shocks):
            step = shared[sector] + own * generator.standard_normal(default.shape)
            level += self._volatility * (step - self._volatility / 2)
            revenue[period] = (self._revenue[:, period, None] * np.exp(level) * (default > period)).sum(axis=0)
        return revenue


def _cumulative(chances: Array) -> Array:
    with np.errstate(divide="ignore"):
        log_survival: Array = np.cumsum(np.log1p(-chances), axis=1)
    return -np.expm1(log_survival)
