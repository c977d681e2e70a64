"""Rows of inputs, many at a time: the quiet row that follows another, stresses on it, and how far it is stretched.

A row is a column of an array. It has a value for each of the system's inputs, and then the pool's balance.
"""

from __future__ import annotations

from collections.abc import Collection, Mapping

import numpy as np
from numpy.typing import NDArray

from contractspec.prover.kernel.system import System
from contractspec.prover.realistic.profile import DealProfile, InputProfile, Role
from contractspec.prover.search.draws import Lanes

Periods = NDArray[np.int_]
_FAR = 1e30


def rounded(values: Lanes, digits: int | NDArray[np.int_]) -> Lanes:
    """To so many significant digits."""
    unit = 10.0 ** (np.floor(np.log10(np.where(values == 0, 1, np.abs(values)))) + 1 - digits)
    return np.asarray(np.round(values / unit) * unit)


class RowMaker:
    def __init__(
        self, system: System, deal: DealProfile, profiles: Mapping[int, InputProfile], held: Collection[int] = ()
    ) -> None:
        """`profiles` describes the system's inputs, by their nodes. Those that are `held` keep their usual values."""
        self.deal, self.nodes = deal, list(system.inputs)
        self.random = np.random.default_rng(0)
        self.profiles = [profiles[node] for node in self.nodes]
        self._index = {each.name: index for index, each in enumerate(self.profiles)}
        self.derived = self._having("calendar", "opening_balance")
        self._held = [index for index, node in enumerate(self.nodes) if node in held]
        self.free = [index for index in range(len(self.nodes)) if index not in (*self.derived, *self._held)]
        self.flags, self.rates, self.cash, self._balances, self._amounts = (
            [index for index in self._having(role) if index in self.free]
            for role in ("flag", "rate", "cash", "balance", "amount")
        )
        self.pool = self._balances[0] if self._balances else len(self.nodes)
        self.first = np.array([*(each.usual for each in self.profiles), deal.pool])
        """What stands for the row before the first."""
        self._shares = np.array([self.profiles[index].principal_share for index in self.cash])[:, None]
        self.occasional = [
            n for n in (*self._amounts, *self.cash) if self.profiles[n].is_optional and not self.first[n]
        ]
        """The amounts that are nil unless something unusual happens."""
        self._turnover = deal.income + deal.repayment or deal.pool
        variables, graph = list(system.inputs.values()), system.space.graph
        self._low = np.array([-_FAR if each.low is None else float(each.low) for each in variables])[:, None]
        self._high = np.array([_FAR if each.high is None else float(each.high) for each in variables])[:, None]
        self._quanta = {index: float(unit) for index, n in enumerate(self.nodes) if (unit := graph.nodes[n].value)}
        stated = {float(node.value) for node in graph.nodes if node.op == "const" and 0 < node.value < 2 * deal.pool}
        self._stated_amounts = np.array(sorted(each for each in stated if each > 12) or [self._turnover])
        self._stated_rates = np.array(sorted(each for each in stated if each <= 12))
        self._calendar = {
            index: np.array([float(tick.figures[self.profiles[index].follows or ""]) for tick in deal.ticks])
            for index in self._having("calendar")
        }

    def _having(self, *roles: Role) -> list[int]:
        return [index for index, each in enumerate(self.profiles) if each.role in roles]

    def quiet(
        self, before: Lanes, speed: Lanes | float = 1, income: Lanes | float = 1, loss: Lanes | float = 0
    ) -> Lanes:
        """The rows after `before`, if the pool repays and earns these multiples of the usual, and loses this part."""
        rows, pool = np.repeat(self.first[:, None], before.shape[1], axis=1), before[self.pool]
        repaid = np.minimum(pool, rounded(self.deal.repayment * speed * np.ones_like(pool), 2))
        left = np.maximum(pool - repaid - rounded(pool * loss, 2), 0) if self.deal.repayment else pool
        earned = rounded(self.first[self.cash, None] * income * pool / self.deal.pool, 2)
        main = np.array([not self.profiles[index].is_optional or not self.first[index] for index in self.cash])
        rows[self.cash] = np.where(main[:, None], earned + rounded(self._shares * repaid, 4), rows[self.cash])
        rows[self._balances] = rounded(before[self._balances] * left / np.where(pool > 0, pool, 1), 4)
        rows[self.pool] = left
        return rows

    def fitted(self, rows: Lanes, before: Lanes, periods: Periods) -> Lanes:
        """With day counts from the calendar, opening balances from the rows before, and every value in its range."""
        rows = rows.copy()
        rows[self._held] = self.first[self._held, None]
        for index in self.derived:
            if index in self._calendar:
                rows[index] = self._calendar[index][periods]
            else:
                rows[index] = before[self._index[self.profiles[index].follows or ""]]
        for index, unit in self._quanta.items():
            rows[index] = np.round(rows[index] / unit) * unit
        rows[:-1] = np.clip(rows[:-1], self._low, self._high)
        return rows

    def stressed(self, before: Lanes) -> Lanes:
        """Rows in which a few things have gone wrong, or unusually well."""
        lanes, random = before.shape[1], self.random
        income = random.choice([1, 1, 1, 0, 0, 0.01, 0.1, 0.3, 0.5, 0.8, 1.5, 2], lanes)
        speed = np.where(income < random.random(lanes), 0, random.choice([1, 1, 1, 0, 0.1, 0.5, 2, 5, 20, 1000], lanes))
        loss = np.where(self._sometimes(0.4, lanes), np.minimum(10 ** random.uniform(-3, 0.2, lanes), 1), 0)
        rows = self.quiet(before, speed, income, loss)
        keeps_flags, is_busy = self._sometimes(0.5, lanes), self._sometimes(0.4, lanes)
        for index in self.flags:
            start = np.where(keeps_flags, before[index], rows[index])
            rows[index] = np.where(self._sometimes(random.choice([0, 0.15, 0.5], lanes), lanes), 1 - start, start)
        for index in self.occasional:
            rows[index] = np.where(is_busy, self._small_amounts(lanes), 0)
        chance = random.choice([0, 1, 1, 2, 4], lanes) / max(len(self.free), 4)
        for index in self.free:
            rows[index] = np.where(self._sometimes(chance, lanes), self.other_values(index, rows[index]), rows[index])
        return rows

    def _sometimes(self, chance: Lanes | float, lanes: int) -> NDArray[np.bool_]:
        return self.random.random(lanes) < chance

    def _small_amounts(self, lanes: int) -> Lanes:
        return rounded(self._turnover * 10 ** self.random.uniform(-3.7, -2.3, lanes), 2)

    def other_values(self, index: int, values: Lanes) -> Lanes:
        """Round values to try for one input, in place of these."""
        lanes, random = len(values), self.random
        near = random.choice([0.5, 0.9, 1.1, 1.5, 2], lanes)
        if index in self.flags:
            return 1 - values
        if index in self._balances:
            return rounded(values * random.choice([0, 0.5, 0.8, 0.9, 0.95, 0.98, 1.02, 1.1, 1.5], lanes), 3)
        if index in self.rates:
            low, high = max(self._low[index, 0], -0.05), self._high[index, 0]
            anywhere = random.uniform(low, high if high < _FAR else max(4 * self.first[index], 0.2), lanes)
            kinds = [anywhere, anywhere, random.choice(self._stated_rates, lanes) * near, np.full(lanes, low)]
        else:
            largest = np.log10(2 * self.deal.pool / self._turnover)
            anywhere = self._turnover * 10 ** random.uniform(-3, largest, lanes)
            kinds = [anywhere, anywhere, random.choice(self._stated_amounts, lanes) * near, values * near, values * 0]
            if self._low[index, 0] < 0:
                kinds.append(-self._small_amounts(lanes))
        return rounded(np.array(kinds)[random.integers(0, len(kinds), lanes), np.arange(lanes)], 2)

    def with_cash(self, row: Lanes, before: Lanes, amounts: Lanes, index: int | None) -> Lanes:
        """One row, with each of some amounts in one input. For None, they are all the cash: income, then principal."""
        rows = np.repeat(row[:, None], len(amounts), axis=1)
        if index is not None:
            rows[index] = amounts
        elif self.cash:
            usual = self.quiet(before[:, None], speed=0)[self.cash]
            earner = int(np.argmax(usual[:, 0]))
            earned = np.minimum(amounts, usual[earner]) if self._shares.any() else amounts
            rows[self.cash] = self._shares * (amounts - earned)
            rows[self.cash[earner]] += earned
        if self.deal.repayment:
            repaid = (rows[self.cash] * (self._shares > 0)).sum(axis=0)
            rows[self.pool] = np.clip(before[self.pool] - rounded(repaid, 4), 0, rows[self.pool])
        return rows

    def strain(self, rows: Lanes, before: Lanes) -> Lanes:
        """How far rows go beyond what could happen to the deal. Ten times too much cash, or too large a fee, is 1."""
        fall, income = np.maximum(before[self.pool] - rows[self.pool], 0), self.deal.income
        most = fall + 3 * income if self.deal.repayment else max(3 * self._turnover, self.deal.pool)
        too_much = _beyond(rows[self.cash].sum(axis=0), most)
        if self.deal.repayment:
            each = 1.01 * fall * (self._shares > 0) + np.maximum(3 * self.first[self.cash, None], income / 10)
            too_much = _beyond(rows[self.cash], each).sum(axis=0)
        large = np.maximum(2 * np.abs(self.first[self._amounts, None]), max(self._turnover, self.deal.pool / 10))
        rises = rows[self._balances] > before[self._balances]
        return np.asarray(too_much + _beyond(rows[self._amounts], large).sum(axis=0) + rises.sum(axis=0) / 2)

    def departure(self, rows: Lanes, quiet: Lanes) -> Lanes:
        """How many inputs differ from a quiet period's. An occasional amount counts for more if it is large."""
        large = _beyond(rows[self.occasional], self._turnover / 100).sum(axis=0)
        return np.asarray((rows != quiet)[self.free].sum(axis=0) + 2 * large)


def _beyond(values: Lanes, most: Lanes | float) -> Lanes:
    """By how many powers of ten each value exceeds a limit."""
    return np.asarray(np.log10(np.maximum(np.abs(values) / np.maximum(most, 1e-9), 1)))
