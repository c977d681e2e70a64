"""For each target, the plainest run that can be found to meet it: steady lives, then stresses, then the solver."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import islice

import numpy as np

from contractspec.prover.kernel.run_evaluator import ConcreteRun, admissible
from contractspec.prover.realistic.rows import rounded
from contractspec.prover.realistic.simplifying import simplified
from contractspec.prover.realistic.stepping import LANES, Mask, NextPeriods, PartialRun, Stepper, last_rows
from contractspec.prover.search.bounded import BoundedModelChecker
from contractspec.prover.search.draws import Lanes
from contractspec.prover.search.simulation import DUST

_LIVES = 96
_ROUNDS, _IDLE_ROUNDS = 40, 6
_SWEEP = 32
"""The lanes that one search for a boundary gets."""
_ZOOMS = 4


@dataclass
class _Sweep:
    """A search for the amount of cash at which the target `edge` stops holding."""

    run: PartialRun
    row: Lanes
    edge: int
    input: int | None
    amounts: Lanes


class Explorer:
    """Targets are known by their positions in the stepper's list."""

    def __init__(self, stepper: Stepper, edges: Mapping[int, int] | None = None) -> None:
        """`edges` is for narrow targets, such as a payment in part. Each lies just beyond another target's end."""
        self.stepper, self.maker, self.edges = stepper, stepper.maker, edges or {}
        self.best: dict[int, PartialRun] = {}
        self.quiet_life: list[PartialRun] = []
        """The run in which nothing goes wrong, after each of its periods."""
        self._steady: set[PartialRun] = set()
        self._costs = np.full(len(stepper.targets), np.inf)
        self._shapes: dict[bytes, PartialRun] = {}
        """For each pattern of balances that have run out, the plainest run that ends with it."""

    def explore(self) -> None:
        if not self.stepper.longest:
            return
        self._live_steadily()
        idle = 0
        for _ in range(_ROUNDS):
            known = len(self.best)
            strained = np.array([n not in self.best or self.best[n].strain > 0 for n in range(len(self._costs))])
            for periods in self.proposals(self._origins(), strained):
                self._note(periods)
            idle = idle + 1 if len(self.best) == known else 0
            if idle == _IDLE_ROUNDS:
                return

    def _live_steadily(self) -> None:
        """Whole lives, each at its own speed, and some with one input changed from some period on."""
        maker, random = self.maker, self.maker.random
        speed = random.choice([0, 0, 0.1, 0.3, 0.5, 0.7, 1, 1, 1, 2, 4], _LIVES)
        income = random.choice([0, 0.3, 0.6, 1, 1, 1, 1, 1, 2], _LIVES)
        changed = random.choice([*maker.free, *maker.flags, *[-1] * (len(maker.free) + 1)], _LIVES)
        speed[:5], income[:5], changed[:5] = [1, 0, 0, 0.5, 0.25], [1, 1, 0, 1, 1], -1
        values = np.array([maker.other_values(n, maker.first[[n]])[0] if n >= 0 else 0 for n in changed])
        onset = random.choice([0, 0, 1, 2, 5], _LIVES)
        runs, lanes = [self.stepper.start] * _LIVES, np.arange(_LIVES)
        for period in range(self.stepper.longest):
            rows = maker.quiet(last_rows(runs), speed[lanes], income[lanes])
            active = np.flatnonzero((changed[lanes] >= 0) & (onset[lanes] <= period))
            rows[changed[lanes[active]], active] = values[lanes[active]]
            self._note(periods := self.stepper.advance(runs, rows))
            goes_on = periods.is_sound & ((periods.strain == 0) | (lanes == 0))
            runs, lanes = [periods.run(lane) for lane in np.flatnonzero(goes_on).tolist()], lanes[goes_on]
            self._steady.update(runs)
            if not runs:
                return
            if lanes[0] == 0:
                self.quiet_life.append(runs[0])

    def plainest(self, target: int, needed: Mask) -> PartialRun:
        """The best run for a target, made plainer. It keeps the needed targets that it meets."""
        run = self.best[target]
        steady = sum(each in self._steady for each in run.history()[:-1])
        return simplified(self.stepper, run, needed, keep=steady if steady > 3 else 0)

    def _note(self, periods: NextPeriods) -> None:
        costs = np.where(periods.met, periods.cost, np.inf)
        for target in np.flatnonzero(costs.min(axis=1, initial=np.inf) < self._costs).tolist():
            self.best[target] = periods.run(int(costs[target].argmin()))
            self._costs[target] = self.best[target].cost
        shapes = np.packbits(periods.states > DUST, axis=0).T
        for lane in np.flatnonzero(periods.is_sound).tolist():
            known = self._shapes.get(shape := shapes[lane].tobytes())
            if known is None or periods.cost[lane] < known.cost:
                self._shapes[shape] = periods.run(lane)

    def _origins(self) -> list[PartialRun]:
        """Runs to go on from: the opening state, the quiet life, those that met a target, and unusual states."""
        witnesses = list(dict.fromkeys(self.best.values()))
        unusual = sorted(self._shapes.values(), key=lambda run: run.cost)
        groups = [[self.stepper.start], self.quiet_life, witnesses, [run.before or run for run in witnesses]]
        groups += [witnesses, unusual[:100], unusual[:1000], unusual]
        chosen: list[PartialRun] = []
        for group in groups:
            runs = [run for run in group if run.periods < self.stepper.longest] or [self.stepper.start]
            chosen += [runs[n] for n in self.maker.random.integers(0, len(runs), LANES // len(groups))]
        return chosen

    def proposals(self, runs: Sequence[PartialRun], wanted: Mask) -> Iterator[NextPeriods]:
        """A stressed period after each run, and then periods aimed at the narrow targets among those wanted."""
        yield (first := self.stepper.advance(runs, self.maker.stressed(last_rows(runs))))
        sweeps = list(islice(self._sweeps(first, wanted), LANES // _SWEEP))
        for _ in range(_ZOOMS):
            if not sweeps:
                return
            rows = [self.maker.with_cash(each.row, each.run.row, each.amounts, each.input) for each in sweeps]
            yield (swept := self.stepper.advance([each.run for each in sweeps for _ in range(_SWEEP)], np.hstack(rows)))
            holds = [swept.met[each.edge, n * _SWEEP : (n + 1) * _SWEEP] for n, each in enumerate(sweeps)]
            sweeps = [each for each, held in zip(sweeps, holds, strict=True) if _narrow(each, held)]

    def _sweeps(self, periods: NextPeriods, wanted: Mask) -> Iterator[_Sweep]:
        maker, random = self.maker, self.maker.random
        narrow = [n for n, edge in self.edges.items() if wanted[n] and periods.met[edge].any()]
        main = [index for index in maker.cash if index not in maker.occasional] or maker.cash
        amounts = np.append(0, rounded(maker.deal.pool * np.geomspace(1e-5, 2, _SWEEP - 1), 2))
        for target in [*random.permutation(narrow).tolist()] * 3 if main else ():
            lanes = np.flatnonzero(periods.met[self.edges[target]])
            # A lane that already meets many wanted targets is likely to have the claims that this one needs.
            merit = periods.met[:, lanes][wanted].sum(axis=0) - 10 * periods.strain[lanes]
            lane = int(lanes[np.argmax(merit + random.uniform(0, 6, len(lanes)))])
            which = None if random.random() < 0.6 else int(random.choice(main))
            yield _Sweep(periods.runs[lane], periods.rows[:, lane], self.edges[target], which, amounts)

    def starting_points(self, count: int) -> list[PartialRun]:
        """The opening state, and plain runs that end in states as unlike each other as can be."""
        runs = sorted({*self.best.values(), *self.quiet_life[::6]}, key=lambda run: (run.cost, run.row.tobytes()))
        runs = [self.stepper.start, *(run for run in runs if run.periods < self.stepper.longest)]
        shapes = np.array([run.state > DUST for run in runs])
        chosen, distance = [0], (shapes != shapes[0]).sum(axis=1)
        while len(chosen) < count and distance.any():
            chosen.append(int(distance.argmax()))
            distance = np.minimum(distance, (shapes != shapes[chosen[-1]]).sum(axis=1))
        return [runs[n] for n in chosen]

    def solve_after(self, run: PartialRun, checker: BoundedModelChecker) -> bool:
        """Ask the solver for one more period that meets any of the checker's targets. True if a new target is met."""
        maker, system, known = self.maker, self.stepper.system, len(self.best)
        before = run.row[:, None]
        quiet = maker.fitted(maker.quiet(before), before, np.array([run.periods]))
        row = self.stepper.exact(self.stepper.advance([run], quiet).run(0)).rows[-1]
        open_ = {maker.nodes[index] for index in maker.free}
        fixed = {node: admissible(system, node, system.inputs[node], row[node]) for node in row if node not in open_}
        for answer in islice(checker.continuations(ConcreteRun(fixed, self.stepper.exact(run).rows), 1), 1):
            rows = np.repeat(quiet, LANES, axis=1)
            solved = np.array([float(answer.rows[-1][node]) for node in maker.nodes])[:, None]
            # A model often lies on an edge, so the amounts around it are tried too.
            size = maker.random.choice([0, 0, 0, 1e-6, 1e-4, 1e-2], (len(solved), LANES))
            nudge = maker.random.choice([0, 0, 0, 1, 1000], size.shape) * (size > 0)
            nudge[[*maker.flags, *maker.rates]] = size[maker.flags] = size[:, 0] = nudge[:, 0] = 0
            rows[:-1] = solved + (solved * size + nudge) * maker.random.choice([-1, 1], size.shape)
            self._note(self.stepper.advance([run] * LANES, rows))
        return len(self.best) > known


def _narrow(sweep: _Sweep, holds: Mask) -> bool:
    """Close in on the first amount at which the edge's target stops holding. False if there is none."""
    ends = np.flatnonzero(holds[:-1] & ~holds[1:])
    if not len(ends):
        return False
    low, high = sweep.amounts[ends[0]], sweep.amounts[ends[0] + 1]
    unit = 10.0 ** np.floor(np.log10((high - low) / _SWEEP))
    sweep.amounts = np.round(np.linspace(low, high, _SWEEP) / unit) * unit
    return True
