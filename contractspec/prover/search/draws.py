"""Random inputs that visit a deal's corners: nothing, plenty, its own figures, and long spells of each."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction

import numpy as np
from numpy.typing import NDArray

from contractspec.program.model import Variable
from contractspec.prover.kernel.run_evaluator import ConcreteRun
from contractspec.prover.kernel.system import System

Lanes = NDArray[np.float64]
_DATES = (690_000, 770_000)
"""Day numbers of dates, which are no guide to the size of amounts."""


class Draws:
    """Each lane keeps to its inputs for a spell of its own length. Most lanes have the declared parameters."""

    def __init__(self, system: System, lanes: int, seed: int, near: ConcreteRun | None = None) -> None:
        """If `near` is given, the inputs are small changes to it."""
        self.system, self.lanes, self.random, self.near = system, lanes, np.random.default_rng(seed), near
        constants = [abs(node.value) for node in system.space.graph.nodes if node.op == "const"]
        constants += [abs(Fraction(value)) for value in system.declared.values()]
        sizes = {float(c) for c in constants if 1 <= c < 1e15 and not (c % 1 == 0 and _DATES[0] < c < _DATES[1])}
        self._sizes = np.array(sorted(sizes))
        self.as_declared = np.arange(lanes) % 4 < (3 if system.parameters and not near else 4)
        start = near.parameters if near else system.declared
        declared = [np.full(lanes, float(start[node])) for node in system.parameters]
        others = [self._values(node, variable, [Fraction(start[node])]) for node, variable in system.parameters.items()]
        self.parameters = np.where(self.as_declared, self._table(declared), self._table(others))
        self.as_declared &= start == system.declared
        self._restless = self.random.choice([0, 0.03, 0.2, 0.6, 1], lanes)
        self._realistic = self.random.choice([0, 0, 0.7, 0.95], lanes)
        self._dry = self.random.choice([0, 0, 0.4, 1], lanes)
        self._quiet = self.random.choice([0.1, 0.4, 0.9], lanes)
        self._current = self._fresh()

    def _table(self, rows: Sequence[Lanes]) -> Lanes:
        return np.array(rows, dtype=float).reshape(len(rows), self.lanes)

    def row(self, period: int, *, afresh: bool = False) -> Lanes:
        """A value for each input and lane."""
        if self.near:
            return self._jittered(self.near, period)
        changed = self.random.random(self._current.shape) < (1 if afresh else self._restless)
        self._current = np.where(changed, self._fresh(), self._current)
        return self._current

    def _jittered(self, near: ConcreteRun, period: int) -> Lanes:
        rows = []
        for node, variable in self.system.inputs.items():
            value = np.full(self.lanes, float(near.rows[min(period, len(near.rows) - 1)][node]))
            size = self.random.choice([0, 0, 0, 1e-6, 1e-3, 0.05, 1], self.lanes) * self.random.normal(size=self.lanes)
            step = self.random.choice([0, 0, 0, 0.01, 1, 100], self.lanes) * self.random.integers(-2, 3, self.lanes)
            flag = self.system.space.graph.is_condition(node)
            rows.append(value if flag else self._fitted(node, variable, value * (1 + size) + step))
        return self._table(rows)

    def _fresh(self) -> Lanes:
        rows, chance = [], self.random.random
        drought = np.where(
            chance(self.lanes) < self._dry, self.random.choice([0, 0, 1e-6, 1e-4, 1e-2, 0.1], self.lanes), 1
        )
        for node, variable in self.system.inputs.items():
            typical = self.system.typical.get(node, ())
            values = self._values(node, variable, typical)
            if typical:
                values = np.where(chance(self.lanes) < self._realistic, self._around(typical), values)
            if isinstance(variable.default, Fraction | bool):
                values = np.where(chance(self.lanes) < self._quiet, float(variable.default), values)
            rows.append(self._fitted(node, variable, values * drought if variable.cash else values))
        return self._table(rows)

    def _around(self, typical: Sequence[Fraction] | Lanes) -> Lanes:
        factors = self.random.choice([1, 1, 1, 1, 0.1, 0.5, 0.8, 0.9, 0.95, 1.05, 1.1, 1.25, 2, 5], self.lanes)
        return np.asarray(self.random.choice(np.array(typical, dtype=float), self.lanes) * factors)

    def _values(self, node: int, variable: Variable, typical: Sequence[Fraction]) -> Lanes:
        random, lanes = self.random, self.lanes
        if self.system.space.graph.is_condition(node):
            return (random.random(lanes) < 0.4).astype(float)
        digits = len(str(int(self._sizes[-1])))
        round_ = random.integers(1, 100, lanes) * 10.0 ** random.integers(-1, digits, lanes)
        kinds = [np.zeros(lanes), round_, round_, self._around(self._sizes), self._around(typical or self._sizes)]
        kinds.append(np.full(lanes, 2 * 10.0 ** np.ceil(np.log10(self._sizes[-1]))))
        if variable.low is not None and variable.high is not None:
            spread = float(variable.low) + float(variable.high - variable.low) * random.integers(0, 101, lanes) / 100
            kinds += [spread] * 6 + [np.full(lanes, float(variable.low))]
        values = np.array(kinds)[random.integers(0, len(kinds), lanes), np.arange(lanes)]
        negative = (variable.low is None or variable.low < 0) & (random.random(lanes) < 0.15)
        return self._fitted(node, variable, np.where(negative, -values, values))

    def _fitted(self, node: int, variable: Variable, values: Lanes) -> Lanes:
        if unit := float(self.system.space.graph.nodes[node].value):
            values = np.round(values / unit) * unit
        low, high = (
            far if bound is None else float(bound) for bound, far in ((variable.low, -1e30), (variable.high, 1e30))
        )
        return np.asarray(np.clip(values, low, high))
