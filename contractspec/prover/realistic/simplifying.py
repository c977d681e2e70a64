"""Making a run plain: every input that can be is left at its usual value, and the others get few digits."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from contractspec.prover.realistic.rows import rounded
from contractspec.prover.realistic.stepping import LANES, Mask, PartialRun, Stepper

_ROUNDS = 3
_LAST_PERIODS = 8
"""Only so many are made plain, since each change means running all the later ones again."""


class _Change(NamedTuple):
    period: int
    """How many periods come before it."""
    input: int
    value: float


def simplified(stepper: Stepper, run: PartialRun, needed: Mask, *, keep: int = 0) -> PartialRun:
    """A plainer run that meets the needed targets after its first `keep` periods, which stay as they are."""
    first = max(keep, run.periods - _LAST_PERIODS)
    needed = needed & np.any([each.met for each in run.history()[first + 1 :]], axis=0)
    for _ in range(_ROUNDS):
        changes = list(_changes(stepper, run, first))[:LANES]
        alone = _try(stepper, run, first, [[change] for change in changes], needed)
        # Of the changes to one cell that work, the plainest came first.
        working = list(
            {each[:2]: each for each, found in zip(changes[::-1], alone[::-1], strict=True) if found}.values()
        )
        if not working:
            break
        random = stepper.maker.random
        orders = [working, *([working[n] for n in random.permutation(len(working))] for _ in range(7))]
        sets = [order[:count] for order in orders for count in range(len(working), 0, -1)][:LANES]
        together = _try(stepper, run, first, sets, needed)
        outcomes = [(len(tried), found) for tried, found in zip(sets, together, strict=True) if found]
        count, run = max(outcomes, key=lambda each: each[0], default=(len(working), run))
        if count == len(working):
            break
    return run


def _changes(stepper: Stepper, run: PartialRun, first: int) -> Iterator[_Change]:
    maker, history = stepper.maker, run.history()
    for period in range(first, run.periods):
        before, row = history[period].row[:, None], history[period + 1].row
        usual = maker.fitted(maker.quiet(before), before, np.array([period]))[:, 0]
        for index in maker.free:
            if row[index] == usual[index]:
                continue
            yield _Change(period, index, usual[index])
            smaller = rounded(row[index] / np.array([1000, 100, 10]), 1).tolist() if index in maker.occasional else []
            rounder = rounded(np.full(6, row[index]), np.arange(1, 7)).tolist()
            for value in dict.fromkeys([*(each for each in smaller if each > maker.deal.income / 200), *rounder]):
                if not np.isclose(value, row[index], rtol=1e-13, atol=0):
                    yield _Change(period, index, value)


def _try(
    stepper: Stepper, run: PartialRun, first: int, sets: Sequence[Sequence[_Change]], needed: Mask
) -> list[PartialRun | None]:
    """The run with each set of changes, or None where it then misses a needed target or is more strained."""
    if not sets:
        return []
    history = run.history()
    table = np.array([np.repeat(each.row[:, None], len(sets), axis=1) for each in history[first + 1 :]])
    for lane, changes in enumerate(sets):
        for change in changes:
            table[change.period - first, change.input, lane] = change.value
    runs, works = [history[first]] * len(sets), np.ones(len(sets), dtype=bool)
    met = np.zeros((len(needed), len(sets)), dtype=bool)
    for rows, original in zip(table, history[first + 1 :], strict=True):
        periods = stepper.advance(runs, rows)
        met |= periods.met
        works &= periods.is_sound & (periods.strain <= original.strain + 1e-9)
        runs = [periods.run(lane) for lane in range(len(sets))]
    works &= met[needed].all(axis=0)
    return [each if is_good else None for each, is_good in zip(runs, works, strict=True)]
