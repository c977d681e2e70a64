"""A pool drawn loan by loan. Each loan's event times are drawn once, and the work is then on events, not months."""

from __future__ import annotations

from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor

import numpy as np

from contractspec.inflows.pool.book import Terms, make_book
from contractspec.inflows.pool.dependence import Dependence, loadings, own_factors, shared_factors, thresholds
from contractspec.inflows.pool.loans import Loan
from contractspec.inflows.pool.schedules import Schedule, field, summable
from contractspec.inflows.pool.series import SERIES, Events, Flows, add_defaults, add_restructurings
from contractspec.inflows.pool.timing import Clock, PayingSums, Times, UniformClock, events_where
from contractspec.inflows.streams import Array, Stream

_PERFORMING = ("closing_balance", "interest", "scheduled_principal", "servicing_fee", "purchases", "expired")


def batch_width(loans: int) -> int:
    """Scenarios drawn at once, each batch from its own generator. Changing this would change every seeded result."""
    return min(max(250_000 // loans, 8), 500)


class SimulatedPool:
    series = SERIES

    def __init__(self, loans: Sequence[Loan], terms: Terms, dependence: Dependence) -> None:
        loans = [each for loan in loans for each in [_one_of(loan)] * loan.count]
        book = make_book(loans, terms)
        self._terms, self._dependence, self._severity = terms, dependence, book.severity
        self._schedule, self._restructured = summable(book.schedule), book.restructured
        self._first_balance = float(self._schedule.balance[:, 0].sum())
        self._default = Clock.of(thresholds(dependence, _cumulative(book.default))) if book.default.any() else None
        self._prepayment = UniformClock.of(_cumulative(book.prepayment)) if book.prepayment.any() else None
        self._restructuring = UniformClock.of(_cumulative(book.restructuring)) if book.restructuring.any() else None
        sectors = [loan.sector or "" if dependence.sector_correlation else "" for loan in loans]
        self._sector = np.unique(sectors, return_inverse=True)[1]
        self._earners = np.flatnonzero(book.revenue.any(axis=1))
        self._revenue, self._volatility = book.revenue[self._earners], field(loans, "volatility")[self._earners]
        tables = {name: getattr(self._schedule, name) for name in ("interest", "purchases", "expired")}
        tables = {"remaining": self._schedule.balance[:, 1:]} | {n: table for n, table in tables.items() if table.any()}
        self._summed, self._sums = tuple(tables), PayingSums.of(list(tables.values()))

    def draw(self, stream: Stream) -> dict[str, Array]:
        width = batch_width(len(self._sector))
        batches = -(-stream.scenarios // width)
        # The last batch is drawn whole and then cut, so that a scenario does not depend on how many follow it.
        spare = (0, batches * width - stream.scenarios)
        generators = stream.generator().spawn(batches)
        shared, multiplier = shared_factors(self._dependence, stream, int(self._sector.max()) + 1)
        shared, multiplier = (
            np.pad(shared, ((0, 0), spare)),
            None if multiplier is None else np.pad(multiplier, spare, "edge"),
        )
        result = {name: np.empty((stream.periods, stream.scenarios)) for name in stream.wanted}

        def fill(batch: int) -> None:
            part, flows = slice(batch * width, (batch + 1) * width), Flows(stream.wanted, stream.periods, width)
            self._add_batch(flows, generators[batch], shared[:, part], None if multiplier is None else multiplier[part])
            for name, values in result.items():
                values[:, part] = flows.series(name, self._first_balance)[:, : stream.scenarios - part.start]

        with ThreadPoolExecutor(max(stream.threads, 1)) as threads:
            list(threads.map(fill, range(batches)))
        return result

    def _add_batch(self, flows: Flows, generator: np.random.Generator, shared: Array, multiplier: Array | None) -> None:
        # A generator for each kind of event: changing one assumption leaves the draws of the others as they were.
        for_default, for_prepayment, for_restructuring, for_revenue = generator.spawn(4)
        never = np.full((len(self._sector), shared.shape[1]), self._terms.periods, np.int16)
        default = prepayment = change = never
        if self._default is not None:
            latent = own_factors(self._dependence, for_default, never.shape)
            latent += shared if len(shared) == 1 else shared[self._sector]
            default = self._default.times(latent if multiplier is None else latent * multiplier)
        if self._prepayment is not None:
            prepayment = self._prepayment.times(for_prepayment.random(never.shape))
        if len(self._earners) and flows.need("revenue"):
            flows.add("revenue", self._draw_revenue(for_revenue, default[self._earners]))
        if self._restructuring is not None and self._restructured is not None:
            change = self._restructuring.times(for_restructuring.random(never.shape))
            changed = change < np.minimum(default, prepayment)
            self._add_restructured(flows, self._restructured, events_where(changed, change), default, prepayment)
            change = np.where(changed, change, never)
            default, prepayment = np.where(changed, never, default), np.where(changed, never, prepayment)
        self._add_original(flows, default, prepayment, change)

    def _add_original(self, flows: Flows, default: Times, prepayment: Times, change: Times) -> None:
        """Flows on the original terms. A loan pays in the period when it prepays, but not in that when it defaults."""
        balance, terms = self._schedule.balance, self._terms
        defaults = events_where((default <= prepayment) & (default < terms.periods), default)
        add_defaults(flows, defaults, self._schedule, self._severity, terms)
        changes = events_where(change < terms.periods, change)
        changed = flows.tally(changes, changes.amounts(balance, 1))
        add_restructurings(flows, changed, terms)
        if not flows.need("prepayments", *_PERFORMING):
            return
        paid, leaving = self._sums.given(
            np.minimum(default - (default < terms.periods), np.minimum(prepayment, change))
        )
        sums, defaulted = dict(zip(self._summed, paid, strict=True)), flows.tally(defaults, defaults.amounts(balance))
        # A loan that pays for the last time has prepaid, been restructured, or defaults in the next period.
        prepaid = leaving[0] - changed
        prepaid[:-1] -= defaulted[1:]
        remaining = sums.pop("remaining")
        closing = remaining - prepaid - changed
        paying = np.vstack([np.full_like(closing[:1], self._first_balance), closing[:-1]]) - defaulted
        flows.add("prepayments", prepaid)
        flows.add("closing_balance", closing)
        flows.add("scheduled_principal", paying - remaining + sums.get("purchases", 0) - sums.get("expired", 0))
        flows.add("servicing_fee", paying * (terms.servicing_fee / terms.per_year))
        for flow, amounts in sums.items():
            flows.add(flow, amounts)

    def _add_restructured(
        self, flows: Flows, new: Schedule, changes: Events, default: Times, prepayment: Times
    ) -> None:
        """Flows on the new terms. These loans are few and each has its own scale, so they are stepped through time."""
        terms, loan, scenario = self._terms, changes.loan, changes.scenario
        scale = (1 - terms.forgiven) * changes.amounts(self._schedule.balance, 1) / changes.amounts(new.balance, 1)
        defaulted, prepaid = default[loan, scenario].astype(np.intp), prepayment[loan, scenario].astype(np.intp)
        add_defaults(
            flows, Events(loan, defaulted, scenario, scale * (defaulted <= prepaid)), new, self._severity, terms
        )
        prepayments = Events(loan, prepaid, scenario, scale * (prepaid < defaulted))
        flows.add("prepayments", flows.tally(prepayments, prepayments.amounts(new.balance, 1)))
        if not flows.need(*_PERFORMING):
            return
        sums, stops = np.zeros((4, terms.periods, default.shape[1])), np.minimum(defaulted, prepaid + 1)
        for period in range(terms.periods):
            weight = scale * ((changes.period < period) & (period < stops))
            opening, closing = new.balance[:, period].take(loan), new.balance[:, period + 1].take(loan)
            held = scale * ((changes.period <= period) & (period < stops) & (period < prepaid))
            interest = new.interest[:, period].take(loan)
            for row, amounts in zip(
                sums, (held * closing, weight * interest, weight * (opening - closing), weight * opening), strict=True
            ):
                row[period] = np.bincount(scenario, amounts, minlength=default.shape[1])
        sums[3] *= terms.servicing_fee / terms.per_year
        for flow, amounts in zip(
            ("closing_balance", "interest", "scheduled_principal", "servicing_fee"), sums, strict=True
        ):
            flows.add(flow, amounts)

    def _draw_revenue(self, generator: np.random.Generator, default: Times) -> Array:
        """Each stochastic unit's cash is its expectation times a lognormal walk of mean one, until it defaults."""
        common, sector, own = loadings(self._dependence)
        sectors, level = self._sector[self._earners], np.zeros(default.shape)
        revenue = np.empty((self._terms.periods, default.shape[1]))
        for period in range(self._terms.periods):
            factors = generator.standard_normal((sectors.max() + 2, default.shape[1]))
            shocks = common * factors[-1] + sector * factors[sectors] + own * generator.standard_normal(default.shape)
            level += self._volatility * (shocks - self._volatility / 2)
            revenue[period] = (self._revenue[:, period, None] * np.exp(level) * (default > period)).sum(axis=0)
        return revenue


def _one_of(line: Loan) -> Loan:
    """One of the equal loans that a line stands for."""
    if line.count == 1:
        return line
    schedule = line.schedule and tuple(amount / line.count for amount in line.schedule)
    revenue = line.revenue and line.revenue / line.count
    return line.model_copy(update={"balance": line.balance / line.count, "schedule": schedule, "revenue": revenue})


def _cumulative(chances: Array) -> Array:
    with np.errstate(divide="ignore"):
        log_survival: Array = np.cumsum(np.log1p(-chances), axis=1)
    return -np.expm1(log_survival)
