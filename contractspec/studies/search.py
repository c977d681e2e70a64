"""A search over a grid of whole numbers, for objectives with jumps and flat stretches. It knows nothing of deals."""

from __future__ import annotations

import itertools
import math
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from contractspec.inflows.streams import Array

GridPoint = tuple[int, ...]
Score = tuple[float, float]
"""By how much a point breaks its constraints, and then its cost. The least is the best."""
Scorer = Callable[[Sequence[GridPoint]], list[Score]]
"""Scores many points at once, and remembers those that it has seen."""

_ENUMERATED = 300
_PATIENCE = 30
"""Generations, for each axis, that may pass with no better point."""
_HUGE = 1e100


def search(steps: Sequence[int], score: Scorer, *, evaluations: int, seed: int) -> None:
    """Score points from 0 to `steps` on each axis: all if they are few, or else those on the way to the best."""
    if math.prod(count + 1 for count in steps) <= min(evaluations, _ENUMERATED):
        score(list(itertools.product(*(range(count + 1) for count in steps))))
        return
    # The best design often lies at an end of every range, which a random population is slow to reach.
    corners = list(itertools.product(*((0, count) for count in steps))) if len(steps) <= 5 else []
    starts = [_evolve(steps, score, evaluations, seed), *corners]
    _polish(min(zip(score(starts), starts, strict=True))[1], steps, score, evaluations // 4)


def _evolve(steps: Sequence[int], score: Scorer, evaluations: int, seed: int) -> GridPoint:
    """Differential evolution, in which a point that meets its constraints beats any that does not."""
    from scipy.optimize import Bounds, NonlinearConstraint, differential_evolution

    def scores(population: Array) -> Array:
        points = [tuple(map(int, each)) for each in np.rint(population).reshape(len(steps), -1).T]
        return np.array(score(points), dtype=np.float64).reshape(-1, 2).T.clip(max=_HUGE)

    def costs(population: Array) -> Array:
        return scores(population)[1, :]

    def violations(population: Array) -> Array:
        return scores(population)[0, :] if population.ndim == 1 else scores(population)[:1]

    def stalled(intermediate_result: Any) -> bool:
        history.append(min(zip(*scores(intermediate_result.population.T).tolist(), strict=True)))
        return len(history) > patience and history[-1] == history[-1 - patience]

    history, patience = list[Score](), _PATIENCE * len(steps)
    size = max(min(15, evaluations // (10 * len(steps))), 5)
    evolve: Any = differential_evolution  # its stubs know neither vectorised calls nor a callback that stops it
    found = evolve(
        costs,
        Bounds(np.zeros(len(steps)), np.array(steps, dtype=np.float64)),
        constraints=NonlinearConstraint(violations, -np.inf, 0),
        integrality=[True] * len(steps),
        popsize=size,
        maxiter=max(evaluations // (size * len(steps)) - 1, 1),
        tol=0,
        recombination=0.9,
        polish=False,
        callback=stalled,
        vectorized=True,
        updating="deferred",
        rng=np.random.default_rng(seed),
    )
    return tuple(map(int, np.rint(found.x)))


def _polish(best: GridPoint, steps: Sequence[int], score: Scorer, evaluations: int) -> None:
    """Step along each axis, by ever shorter strides, until no neighbour on the grid is better."""
    stride = max(max(steps) // 16, 1)
    for _ in range(evaluations // (2 * len(steps)) + stride.bit_length()):
        near = [best] + [
            (*best[:axis], min(max(best[axis] + move, 0), count), *best[axis + 1 :])
            for axis, count in enumerate(steps)
            for move in (-stride, stride)
        ]
        scores = score(near)
        if min(scores) < scores[0]:
            best = near[scores.index(min(scores))]
        elif not (stride := stride // 2):
            return
