"""One more period for each of many runs at once, in floating point."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction

import numpy as np
from numpy.typing import NDArray

from contractspec.program.primitives import cone
from contractspec.prover.kernel.run_evaluator import ConcreteRun, concrete_run
from contractspec.prover.kernel.system import System
from contractspec.prover.realistic.rows import RowMaker
from contractspec.prover.search.draws import Lanes
from contractspec.prover.search.simulation import compile_nodes, mend_assumptions, run_code

LANES = 512
Mask = NDArray[np.bool_]
_PERIOD_COST = 0.7
_STRAIN_COST = 40


@dataclass(frozen=True, eq=False)
class PartialRun:
    """A run from the deal's opening state, as its last period and the run before that."""

    before: PartialRun | None
    periods: int
    row: Lanes
    state: Lanes
    """The closing state."""
    met: Mask
    """Which targets hold in the last period."""
    strain: float = 0
    cost: float = 0
    """How hard the whole run is to read: its length, its departures from quiet periods, and its strain."""

    def history(self) -> list[PartialRun]:
        """The run as it stood after each period, starting with none."""
        found = [self]
        while found[-1].before:
            found.append(found[-1].before)
        return found[::-1]

    def ever_met(self) -> Mask:
        return np.asarray(np.any([each.met for each in self.history()], axis=0))


@dataclass(frozen=True)
class NextPeriods:
    """A further period for each of some runs. A lane that the engines would stop or refuse meets no target."""

    runs: Sequence[PartialRun]
    rows: Lanes
    states: Lanes
    met: Mask
    is_sound: Mask
    strain: Lanes
    cost: Lanes

    def run(self, lane: int) -> PartialRun:
        before = self.runs[lane]
        row, state, met = self.rows[:, lane].copy(), self.states[:, lane].copy(), self.met[:, lane].copy()
        return PartialRun(before, before.periods + 1, row, state, met, self.strain[lane], self.cost[lane])


class Stepper:
    def __init__(self, system: System, maker: RowMaker, targets: Sequence[int], watched: Sequence[int] = ()) -> None:
        """The `watched` nodes get fingerprints."""
        self.system, self.maker, self.targets = system, maker, list(targets)
        nodes = system.space.graph.nodes
        order, states = system.moving([*targets, *watched])
        self._opening, self._closing = [each.node for each in states], [each.next for each in states]
        self._conditions = [*system.assumed, *(check for check in system.checks if check not in system.structural)]
        values = self._values = np.zeros((len(nodes), LANES))
        run_code(compile_nodes(system, values, cone(nodes, (each.initial for each in states))))
        initial = values[[each.initial for each in states], 0]
        self.start = PartialRun(None, 0, maker.first, initial, np.zeros(len(targets), dtype=bool))
        self._watched, self._weights = list(watched), np.random.default_rng(1).uniform(0.5, 1, LANES)
        self.fingerprints: list[Lanes] = []
        """For each call of `advance`, a weighted sum over the lanes of each watched node. Equal nodes agree."""
        self._assumptions = compile_nodes(system, values, cone(nodes, system.assumed))
        self._period = compile_nodes(system, values, order)
        figures = list(self._figures())
        self.longest = len(figures)
        self._clock = list(figures[0]) if figures else []
        self._calendar = np.array([list(each.values()) for each in figures]).reshape(self.longest, len(self._clock)).T

    def _figures(self) -> Iterator[dict[int, float]]:
        for period in range(len(self.maker.deal.ticks)):
            if (figures := self.system.figures(period)) is None:
                return
            yield {node: float(value) for node, value in figures.items()}

    def advance(self, runs: Sequence[PartialRun], rows: Lanes) -> NextPeriods:
        """Give each run a row. There may be up to LANES of them, and each must be shorter than the longest."""
        maker, values, lanes = self.maker, self._values[:, : len(runs)], len(runs)
        before, periods = last_rows(runs), np.array([run.periods for run in runs])
        rows = maker.fitted(rows, before, periods)
        values[self._opening] = np.array([run.state for run in runs]).T
        values[self._clock], values[maker.nodes] = self._calendar[:, periods], rows[:-1]
        run_code(self._assumptions)
        if mend_assumptions(self.system, values):
            rows[:-1] = values[maker.nodes]
            rows = maker.fitted(rows, before, periods)
            values[maker.nodes] = rows[:-1]
        run_code(self._period)
        states = values[self._closing]
        is_sound = np.asarray(values[self._conditions].all(axis=0) & np.isfinite(states).all(axis=0))
        if self._watched:
            self.fingerprints.append(values[self._watched][:, is_sound] @ self._weights[:lanes][is_sound])
        strain = maker.strain(rows, before)
        changes = maker.departure(rows, maker.fitted(maker.quiet(before), before, periods))
        cost = np.fromiter((run.cost for run in runs), float, lanes) + _PERIOD_COST + changes + _STRAIN_COST * strain
        return NextPeriods(runs, rows, states, (values[self.targets] != 0) & is_sound, is_sound, strain, cost)

    def exact(self, run: PartialRun) -> ConcreteRun:
        """The run's inputs as exact numbers."""
        rows = (zip(self.maker.nodes, each.row, strict=False) for each in run.history()[1:])
        return concrete_run(self.system, {}, ({node: Fraction(f"{x:.14g}") for node, x in row} for row in rows))


def last_rows(runs: Sequence[PartialRun]) -> Lanes:
    return np.array([run.row for run in runs]).T
