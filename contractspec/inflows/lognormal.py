"""Revenue as a lognormal random walk."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

import numpy as np

from contractspec.files.validation import Real
from contractspec.inflows.admissibility import checked, not_applicable
from contractspec.inflows.base import VALUE, InflowModel, NotNegative, Positive, Prepared
from contractspec.inflows.streams import Array, Stream


class Lognormal(InflowModel):
    """A level whose logarithm takes an independent normal step each period, the first in period 1."""

    model: Literal["lognormal"] = "lognormal"
    start: Positive
    """The level just before period 1, seasonally adjusted."""
    volatility: NotNegative
    """The standard deviation of one period's log return."""
    drift: Real = 0.0
    """The mean of one period's log return."""
    scale: Positive = 1.0
    """Cash for each unit of the level."""
    seasonality: tuple[Positive, ...] = ()
    """Factors that multiply periods 1, 2, ... and then repeat."""

    def _prepare(self, periods: int) -> Prepared:
        seasons = np.resize(self.seasonality or (1.0,), periods)
        walk = _Walk(
            self.volatility, np.log(self.start * self.scale * seasons) + self.drift * np.arange(1, periods + 1)
        )
        risk = checked("R3", f"a normal shock to the log of the level, of {self.volatility:.6g} a period")
        return Prepared(walk, (*self._cash_requirements(), risk, not_applicable("R4", "there is one unit")))


@dataclass(frozen=True)
class _Walk:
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
