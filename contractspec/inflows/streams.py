"""Fixed blocks of scenarios, and the random numbers of each.

A block's numbers depend on the seed, the model's place in the study and the block's number, and on nothing else. So
it does not matter which thread or machine draws a block, or in what order.
"""

from __future__ import annotations

import functools
import itertools
import math
from collections import deque
from collections.abc import Collection
from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from contractspec import limits
from contractspec.errors import InputError, Problem, shorten, suggest

Array = NDArray[np.float64]
Indices = NDArray[np.intp]
Sampler = Literal["random", "sobol"]
"""How paths are drawn: `"random"`, or `"sobol"` for scrambled Sobol points."""

BLOCK = 10_000
"""Scenarios in a pseudo-random block. Changing it would change every result drawn from a given seed."""
_FEWEST_SCRAMBLES = 8
_WIDEST_SCRAMBLE = 16_384
_SOBOL_BITS = 30
_CACHED_VALUES = 32_768


@dataclass(frozen=True)
class Plan:
    """How a run's scenarios are cut into blocks."""

    scenarios: int
    """How many will be drawn. Sobol rounds the request up to whole scrambles."""
    seed: int
    sampler: Sampler
    width: int
    """Scenarios in every block but perhaps the last. With Sobol, a block is one independent scramble."""
    exhaustive: bool = False
    """Nothing is random: the scenarios are all that there are, so a mean has no sampling error."""

    @property
    def blocks(self) -> int:
        return -(-self.scenarios // self.width)

    def span(self, block: int) -> range:
        """The numbers, from zero, of a block's scenarios."""
        if not 0 <= block < self.blocks:
            raise IndexError(f"block {block} is not among the plan's {self.blocks}")
        return range(block * self.width, min((block + 1) * self.width, self.scenarios))


def whole_number(name: str, value: object, least: int, most: int) -> int:
    if isinstance(value, bool) or not isinstance(value, int | np.integer) or not least <= int(value) <= most:
        cause = f"expected a whole number from {least:,} to {most:,}, found {shorten(repr(value))}"
        raise InputError(Problem(cause, place=name))
    return int(value)


def make_plan(scenarios: int, seed: int, sampler: Sampler) -> Plan:
    scenarios = whole_number("scenarios", scenarios, 1, limits.SCENARIOS)
    seed = whole_number("seed", seed, 0, 2**128 - 1)
    if sampler not in ("random", "sobol"):
        hint = suggest(str(sampler), ("random", "sobol"))
        raise InputError(Problem(f"'{sampler}' is not a sampler", place="sampler", hint=hint))
    if sampler == "random":
        return Plan(scenarios, seed, sampler, BLOCK)
    # Sobol points are balanced only in powers of two, and an error bar needs several scrambles.
    width = min(1 << max(scenarios // _FEWEST_SCRAMBLES, 1).bit_length() - 1, _WIDEST_SCRAMBLE)
    return Plan(max(-(-scenarios // width), _FEWEST_SCRAMBLES) * width, seed, sampler, width)


class Stream:
    """What a model is asked to draw for one block, and its source of randomness.

    Every call returns numbers independent of every other call's. Those from `shocks`, `normals` and `uniforms` are
    Sobol points when the run asks for them; those from `generator` never are.
    """

    def __init__(
        self,
        plan: Plan,
        block: int,
        model: int,
        *,
        periods: int,
        wanted: Collection[str] = (),
        threads: int = 1,
        rows: Indices | None = None,
    ) -> None:
        self.periods = periods
        self.scenarios = len(plan.span(block))
        self.wanted = frozenset(wanted)
        """The series that the caller needs. Others may be left out."""
        self.threads = threads
        """How many threads the model may use. What it draws must not depend on this."""
        self._rows = rows
        self._plan = plan
        self._keys = ((model, block, call) for call in itertools.count())
        self._paired = model != 0

    def generator(self) -> np.random.Generator:
        """A fresh NumPy generator."""
        key = next(self._keys)
        # The very first is `default_rng(seed)`, so that a short NumPy script can reproduce a one-block study.
        sequence = np.random.SeedSequence(self._plan.seed, spawn_key=key if any(key) else ())
        return np.random.Generator(np.random.PCG64(sequence))

    def shocks(self, scale: float = 1.0) -> Array:
        """Independent normal shocks, shaped (periods, scenarios). Sobol lays them out by a Brownian bridge."""
        if self._plan.sampler == "random":
            return self._pseudo_normals(self.periods, scale)
        shocks = _bridge(self.normals(self.periods))
        shocks *= scale
        return shocks

    def normals(self, count: int) -> Array:
        """Independent standard normals, shaped (count, scenarios). Put those that matter most first."""
        if self._plan.sampler == "random":
            return self._pseudo_normals(count, 1.0)
        from scipy.special import ndtri

        points = self.uniforms(count)
        ndtri(points, out=points)
        return points

    def uniforms(self, count: int) -> Array:
        """Independent uniforms strictly between 0 and 1, shaped (count, scenarios)."""
        generator = self.generator()
        if self._plan.sampler == "random":
            return np.maximum(generator.random((self.scenarios, count)).T, 2.0**-54, order="C")
        from scipy.stats import qmc

        points = qmc.Sobol(count, bits=_SOBOL_BITS, rng=generator).random(self.scenarios)
        if self._paired:
            # Two scrambles of the same points move together row by row unless one is shuffled.
            points = points[generator.permutation(self.scenarios)]
        self._paired = True
        return np.add(points.T, 2.0 ** -(_SOBOL_BITS + 1), order="C")

    def _pseudo_normals(self, count: int, scale: float) -> Array:
        """Drawn scenario by scenario, so that the first scenarios do not depend on how many follow."""
        generator, result = self.generator(), np.empty((count, self.scenarios))
        step = max(_CACHED_VALUES // count, 8)
        buffer = np.empty((step, count))
        for start in range(0, self.scenarios, step):
            part = buffer[: min(step, self.scenarios - start)]
            generator.standard_normal(out=part)
            part *= scale
            result[:, start : start + step] = part.T
        return result


def given_rows(stream: Stream) -> Indices:
    """Which of the user's own scenarios each scenario of the block is."""
    assert stream._rows is not None
    return stream._rows


def _bridge(normals: Array) -> Array:
    """Increments of a Brownian path whose end is set by the first row, its middle by the second, and so on."""
    periods = len(normals)
    path = np.zeros((periods + 1, normals.shape[1]))
    path[periods] = math.sqrt(periods) * normals[0]
    for row, (left, middle, right) in zip(normals[1:], _bisections(periods), strict=True):
        share = (middle - left) / (right - left)
        path[middle] = (1 - share) * path[left] + share * path[right] + math.sqrt(share * (right - middle)) * row
    return np.diff(path, axis=0)


@functools.lru_cache(maxsize=8)
def _bisections(periods: int) -> tuple[tuple[int, int, int], ...]:
    order, gaps = [], deque([(0, periods)])
    while gaps:
        left, right = gaps.popleft()
        if right - left > 1:
            middle = (left + right) // 2
            order.append((left, middle, right))
            gaps += [(left, middle), (middle, right)]
    return tuple(order)
