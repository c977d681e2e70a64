"""Estimators that see a block of scenarios at a time, and their standard errors.

Pseudo-random scenarios are independent, so errors come from their spread. Sobol points are not, so errors come from the
spread between blocks, which are independent scrambles. Nothing here uses BLAS, whose sums depend on its threads.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from contractspec.inflows import Plan
from contractspec.inflows.streams import Array
from contractspec.studies.results import Estimate

Z = 1.959963984540054
"""The half-width of a 95% interval, in standard errors."""


def moments(values: Array, weights: Array | None, *, higher: bool = False) -> tuple[float, float, float, float, float]:
    """A block's weight, its mean, and its sums of deviations to the powers 2, 3 and 4 (the last two if `higher`)."""
    weight = float(len(values) if weights is None else weights.sum())
    if not weight:
        return 0.0, 0.0, 0.0, 0.0, 0.0
    # Measuring from the first value keeps a constant exactly constant.
    gaps = values - values[0]
    shift = float((gaps if weights is None else gaps * weights).sum()) / weight
    gaps -= shift
    squares = gaps * gaps
    weighted = squares if weights is None else squares * weights
    third, fourth = (float(np.einsum("i,i", weighted, each)) for each in (gaps, squares)) if higher else (0.0, 0.0)
    return weight, float(values[0]) + shift, float(weighted.sum()), third, fourth


def with_error(value: float, error: float | None, plan: Plan, *, least: float = -math.inf) -> Estimate:
    if plan.exhaustive:
        return exactly(value)
    if error is None:
        return Estimate(value, None, None, None)
    reach = error * (_student(plan.blocks - 1) if plan.sampler == "sobol" else Z)
    return Estimate(value, error, max(value - reach, least), value + reach)


def exactly(value: float) -> Estimate:
    return Estimate(value, 0.0, value, value)


def _student(freedom: int) -> float:
    from scipy.special import stdtrit

    return float(stdtrit(freedom, 0.975))


def between_scrambles(values: Array) -> float:
    """The standard error of a figure, from its value in each scramble."""
    return float((values - values[0]).std(ddof=1)) / math.sqrt(len(values))


@dataclass(frozen=True)
class Column:
    """One figure of every scenario, known by the `moments` of each block."""

    blocks: Array
    plan: Plan
    weighted: bool

    @property
    def weight(self) -> float:
        return float(self.blocks[:, 0].sum())

    @property
    def average(self) -> float:
        weights, means = self.blocks[:, 0], self.blocks[:, 1]
        first = means[np.argmax(weights > 0)]
        return float(first + (weights * (means - first)).sum() / self.weight)

    def _central(self) -> tuple[float, float]:
        weights, means, second, third, fourth = self.blocks.T
        gaps = means - self.average
        fourth = fourth + 4 * gaps * third + 6 * gaps**2 * second + weights * gaps**4
        return float((second + weights * gaps**2).sum()), float(fourth.sum())

    def mean(self, *, least: float = 0.0) -> Estimate:
        count, (weights, means) = self.weight, self.blocks.T[:2]
        if count < 2:
            error = None
        elif self.plan.sampler == "sobol":
            error = between_scrambles((means - self.average) * weights / weights.mean())
        else:
            error = math.sqrt(self._central()[0] / (count - 1) / count)
        return with_error(self.average, error, self.plan, least=least)

    def probability(self) -> Estimate:
        """With Wilson's interval, which stays honest when an event is never or always seen."""
        count = self.weight
        # A count over a count, so that 500 in 10,000 is exactly the 5% that a tolerance states.
        share = min(self.average, 1.0) if self.weighted else round(self.average * count) / count
        plain = with_error(share, self.mean().standard_error, self.plan, least=0.0)
        if self.plan.exhaustive or plain.high is None:
            return plain
        if self.plan.sampler == "sobol" and plain.standard_error:
            return Estimate(share, plain.standard_error, plain.low, min(plain.high, 1.0))
        centre, scale = share + Z**2 / (2 * count), 1 + Z**2 / count
        reach = Z * math.sqrt(share * (1 - share) / count + Z**2 / (4 * count**2))
        low = (centre - reach) / scale if share > 0 else 0.0
        high = (centre + reach) / scale if share < 1 else 1.0
        return Estimate(share, plain.standard_error, low, high)

    def deviation(self) -> Estimate | None:
        count, (second, fourth) = self.weight, self._central()
        if self.plan.exhaustive:
            return exactly(math.sqrt(second / count))
        if count < 2:
            return None
        variance = second / (count - 1)
        if self.plan.sampler == "sobol":
            spread = between_scrambles(self.variances())
        else:
            spread = math.sqrt(max(fourth / count - variance**2 * (count - 3) / (count - 1), 0.0) / count)
        deviation = math.sqrt(variance)
        return with_error(deviation, spread / (2 * deviation) if deviation else 0.0, self.plan, least=0.0)

    def variances(self) -> Array:
        """Each block's mean squared distance from the overall mean."""
        variances: Array = self.blocks[:, 2] / self.blocks[:, 0] + (self.blocks[:, 1] - self.average) ** 2
        return variances


def quantiles(values: Array, levels: Sequence[float], weights: Array | None) -> Array:
    """Along the last axis: NumPy's default rule or, with weights, the least value that reaches each level."""
    if weights is None:
        # One vectorised sort is several times faster than the selections that `np.quantile` makes.
        ranked, places = np.sort(values, axis=-1), np.array(levels) * (values.shape[-1] - 1)
        below, above = ranked[..., np.floor(places).astype(int)], ranked[..., np.ceil(places).astype(int)]
        return np.asarray(below + (above - below) * (places % 1)).T
    order = np.argsort(values, axis=-1, kind="stable")
    ranked, reached = np.take_along_axis(values, order, -1), np.cumsum(weights[order], axis=-1) / weights.sum()
    places = [(reached < level - 1e-12).sum(axis=-1, keepdims=True) for level in levels]
    return np.array([np.take_along_axis(ranked, place, -1)[..., 0] for place in places])


class Tail:
    """The greatest losses of a run: just enough of them for the exact quantile, its interval and the mean beyond."""

    def __init__(self, plan: Plan, level: float) -> None:
        self._plan, self._level = plan, level
        self._reach = Z * math.sqrt(plan.scenarios * level * (1 - level))
        self._needed = min(math.ceil(plan.scenarios * (1 - level) + self._reach) + 3, plan.scenarios)
        self._parts: list[Array] = []
        self._weights: list[Array] = []
        self._held, self._floor = 0, 0.0
        self.scrambles: list[float] = []
        """With Sobol, each block's own quantile."""
        self._shortfalls: list[float] = []

    def add(self, losses: Array, weights: Array | None) -> None:
        if weights is not None or self._plan.exhaustive:
            self._parts.append(losses)
            self._weights.append(np.ones(len(losses)) if weights is None else weights)
            return
        if self._plan.sampler == "sobol":
            self.scrambles.append(quantile := float(quantiles(losses, [self._level], None)[0]))
            self._shortfalls.append(quantile + float(np.maximum(losses - quantile, 0).mean()) / (1 - self._level))
        self._parts.append(losses.compress(losses > self._floor))
        self._held += len(self._parts[-1])
        if self._held > 2 * self._needed:
            kept = np.partition(np.concatenate(self._parts), -self._needed)[-self._needed :].copy()
            self._parts, self._held, self._floor = [kept], self._needed, float(kept[0])

    def estimates(self) -> tuple[Estimate, Estimate]:
        """The quantile, and the expected shortfall: the mean of the worst share of outcomes, ties split."""
        plan, count, held = self._plan, self._plan.scenarios, np.concatenate(self._parts)
        if self._weights:
            weights = np.concatenate(self._weights)
            quantile = float(quantiles(held, [self._level], weights)[0])
            beyond = float((np.maximum(held - quantile, 0) * weights).sum() / weights.sum())
            return exactly(quantile), exactly(quantile + beyond / (1 - self._level))
        # What was never held is zero, for the floor rises only once enough is held.
        top = np.concatenate([np.zeros(self._needed), np.sort(held)])[-self._needed :]
        ranks, middle = np.arange(count - self._needed, count), (count - 1) * self._level
        low, quantile, high = np.interp([middle - self._reach, middle, middle + self._reach], ranks, top).tolist()
        edge = float(top[max(math.ceil(count * self._level) - 1 - ranks[0], 0)])
        excess = np.maximum(top - edge, 0)
        beyond = float(excess.sum()) / count
        shortfall = edge + beyond / (1 - self._level)
        if count < 2:
            return with_error(quantile, None, plan), with_error(shortfall, None, plan)
        if plan.sampler == "sobol":
            errors = (between_scrambles(np.array(each)) for each in (self.scrambles, self._shortfalls))
            return with_error(quantile, next(errors), plan, least=0), with_error(shortfall, next(errors), plan, least=0)
        error = math.sqrt(max(float((excess**2).sum()) / count - beyond**2, 0) / (count - 1)) / (1 - self._level)
        return Estimate(quantile, (high - low) / (2 * Z), low, high), with_error(shortfall, error, plan, least=0.0)
