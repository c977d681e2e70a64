"""A pool drawn loan by loan, in batches of scenarios and groups of loans that are small enough for the cache."""

from __future__ import annotations

import itertools
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor

import numpy as np

from contractspec.inflows.pool.dependence import Dependence, Factors, shared_factors, shared_shocks
from contractspec.inflows.pool.group import Group
from contractspec.inflows.pool.loan_tables import PoolTerms
from contractspec.inflows.pool.loans import Loan
from contractspec.inflows.pool.series import SERIES, Flows
from contractspec.inflows.streams import Array, Stream

_LOANS_A_GROUP = 5_000
"""Changing this, or `batch_width`, would change every result drawn from a given seed."""


def batch_width(loans: int) -> int:
    """Scenarios drawn at once, each batch from its own generator."""
    return min(250_000 // min(loans, _LOANS_A_GROUP), 500)


class SimulatedPool:
    series = SERIES

    def __init__(self, lines: Sequence[Loan], terms: PoolTerms, dependence: Dependence) -> None:
        loans = [loan for line in lines for loan in [_one_of(line)] * line.count]
        labels = [loan.sector or "" if dependence.sector_correlation else "" for loan in loans]
        names, sector = np.unique(labels, return_inverse=True)
        count = -(-len(loans) // _LOANS_A_GROUP)
        edges = itertools.pairwise(len(loans) * n // count for n in range(count + 1))
        self._groups = [Group(loans[start:stop], sector[start:stop], terms, dependence) for start, stop in edges]
        self._dependence, self._sectors, self._width = dependence, len(names), batch_width(len(loans))
        self._earns = any(loan.revenue for loan in loans)
        # Added in the order of the closing balances, so that a pool that repays nothing closes exactly as it opened.
        self._first_balance = float(np.cumsum([group.first_balance for group in self._groups])[-1])

    def draw(self, stream: Stream) -> dict[str, Array]:
        width, batches = self._width, -(-stream.scenarios // self._width)
        generators = stream.generator().spawn(batches)
        factors = shared_factors(self._dependence, stream, self._sectors)
        result = {name: np.empty((stream.periods, stream.scenarios)) for name in stream.wanted}

        def fill(batch: int) -> None:
            # The last batch is drawn whole and then cut, so that a scenario does not depend on how many follow it.
            start = batch * width
            flows = self._batch(stream, generators[batch], factors.part(start, width))
            for name, values in result.items():
                drawn = flows.series(name, self._first_balance)
                values[:, start : start + width] = drawn[:, : stream.scenarios - start]

        with ThreadPoolExecutor(stream.threads) as threads:
            list(threads.map(fill, range(batches)))
        return result

    def _batch(self, stream: Stream, generator: np.random.Generator, factors: Factors) -> Flows:
        flows, shocks = Flows(stream.wanted, stream.periods, self._width), None
        if self._earns and flows.need("revenue"):
            shocks = shared_shocks(self._dependence, generator, (stream.periods, self._sectors, self._width))
        for group in self._groups:
            group.add_to(flows, generator, factors, shocks)
        return flows


def _one_of(line: Loan) -> Loan:
    """One of the equal loans that a line stands for."""
    if line.count == 1:
        return line
    schedule = line.schedule and tuple(amount / line.count for amount in line.schedule)
    revenue = line.revenue and line.revenue / line.count
    return line.model_copy(update={"balance": line.balance / line.count, "schedule": schedule, "revenue": revenue})
