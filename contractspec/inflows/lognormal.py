"""Revenue as a lognormal random walk, given or calibrated from history."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Literal, Self

import numpy as np
from pydantic import model_validator

from contractspec.errors import InputError, Problem
from contractspec.inflows.admissibility import checked, not_applicable
from contractspec.inflows.base import VALUE, InflowModel, Positive, Prepared, Share, Term, one_of
from contractspec.inflows.sources import History, HistoryOrValues, ObservedSeries, observations
from contractspec.inflows.streams import Array, Stream
from contractspec.io.validation import Real


class Lognormal(InflowModel):
    """A level whose logarithm takes an independent normal step each period, the first in period 1."""

    model: Literal["lognormal"] = "lognormal"
    """Names this model in a study file."""
    start: Positive | None = None
    """The level just before period 1, seasonally adjusted. Left out, it is the last observation of `history`."""
    volatility: Share | None = None
    """The standard deviation of one period's log return. Left out, it is estimated from `history`."""
    drift: Real | None = None
    """The mean of one period's log return. Left out, it is zero."""
    scale: Positive = 1.0
    """Cash for each unit of the level."""
    seasonality: tuple[Positive, ...] | None = None
    """Factors that multiply periods 1, 2, ... and then repeat."""
    history: HistoryOrValues | None = None
    """The observed levels, oldest first and ending just before period 1: a list, or a column of a table."""
    fit_drift: bool = False
    """Whether to take the drift from `history` too."""
    fit_seasons: Term | None = None
    """The length of a seasonal cycle to estimate from `history`, such as 12."""

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        if self.history is None and (self.start is None or self.volatility is None):
            raise ValueError("give 'start' and 'volatility', or a 'history' from which to estimate them")
        if self.history is None and (self.fit_drift or self.fit_seasons):
            raise ValueError("'fit_drift' and 'fit_seasons' need a 'history'")
        if isinstance(self.history, History) and len(self.history.column) > 1:
            raise ValueError("a lognormal walk is calibrated from one column")
        if self.fit_drift and self.drift is not None:
            raise ValueError("give 'drift' or 'fit_drift', not both")
        one_of(self, "seasonality", "fit_seasons", required=False)
        return self

    def calibrated(self) -> Lognormal:
        """The same walk with every estimate written out, and no history."""
        return self if self.history is None else self._fitted(self._observed().series[VALUE])

    def _observed(self) -> ObservedSeries:
        fewest = 2 * (self.fit_seasons or 1) + 1
        return observations(self.history or (), fewest=fewest, positive=True)

    def _fitted(self, levels: Array) -> Lognormal:
        logs = np.log(levels)
        seasonality = _seasonal_factors(logs, self.fit_seasons) if self.fit_seasons else self.seasonality
        factors = np.take(seasonality or (1.0,), np.arange(-len(logs), 0), mode="wrap")
        returns = np.diff(logs - np.log(factors))
        # Fitted seasons soak up some of the noise: over two cycles, half of its variance.
        spread = float(returns.std(ddof=(self.fit_seasons or 1) - 1))
        if self.volatility is None and spread > 1:
            cause = f"its volatility is {spread:.0%} a period, and the most is 100%"
            raise InputError(Problem(cause, place="history", hint="Check that it holds levels, all in one unit."))
        return Lognormal(
            claim=self.claim,
            start=float(levels[-1] / factors[-1]) if self.start is None else self.start,
            volatility=spread if self.volatility is None else self.volatility,
            drift=float(returns.mean()) if self.fit_drift else self.drift,
            scale=self.scale,
            seasonality=seasonality,
        )

    def _prepare(self, periods: int) -> Prepared:
        walk, levels, notes = self, None, tuple[str, ...]()
        if self.history is not None:
            series, notes = self._observed()
            levels = series[VALUE]
            walk = self._fitted(levels)
        assert walk.start is not None and walk.volatility is not None
        seasons = np.log(np.resize(walk.seasonality or (1.0,), periods))
        centre = math.log(walk.start * walk.scale) + seasons + (walk.drift or 0.0) * np.arange(1, periods + 1)
        risk = checked("R3", f"a normal shock to the log of the level, of {walk.volatility:.6g} a period")
        requirements = (*self._cash_requirements(), risk, not_applicable("R4", "there is one unit"))
        return Prepared(_LognormalWalk(walk.volatility, centre), requirements, data=levels, notes=notes)


def _seasonal_factors(logs: Array, cycle: int) -> tuple[float, ...]:
    """From the mean return into each season, less the trend. They begin with period 1 and multiply to one."""
    seasons = np.arange(1 - len(logs), 0) % cycle
    means = np.bincount(seasons, np.diff(logs)) / np.bincount(seasons)
    offsets = np.cumsum(means - means.mean())
    return tuple(np.exp(offsets - offsets.mean()).tolist())


@dataclass(frozen=True)
class _LognormalWalk:
    volatility: float
    log_median: Array
    series = (VALUE,)

    def draw(self, stream: Stream) -> dict[str, Array]:
        paths = stream.shocks(self.volatility)
        level = np.zeros(stream.scenarios)
        # Row by row, each stays in the cache; `cumsum` down the columns is ten times slower.
        with np.errstate(over="ignore"):
            for row, centre in zip(paths, self.log_median, strict=True):
                level += row
                np.add(level, centre, out=row)
                np.exp(row, out=row)
        return {VALUE: paths}
