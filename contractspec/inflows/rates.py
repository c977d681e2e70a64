"""An index rate that reverts to its mean."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Annotated, Literal, Self

import numpy as np
from pydantic import model_validator

from contractspec.inflows.admissibility import checked, not_applicable
from contractspec.inflows.base import VALUE, InflowModel, NotNegative, Prepared, Share, Term, rate_within
from contractspec.inflows.streams import Array, Stream
from contractspec.io.validation import Real

Rate = Annotated[Real, rate_within(lambda value: abs(value) <= 1, "must lie between -1 and 1")]


class ShortRate(InflowModel):
    """Vasicek's model of a yearly rate, stepped exactly. The rate is not cash, and can be negative."""

    model: Literal["short_rate"] = "short_rate"
    """Names this model in a study file."""
    start: Rate
    """The rate just before period 1."""
    mean: Rate
    """The level to which it reverts."""
    reversion: NotNegative
    """The speed of reversion, per year: a gap to the mean is expected to shrink by `exp(-reversion)` in a year."""
    volatility: Share
    """The yearly volatility of the rate itself, such as `1%` or `100bp`."""
    floor: Rate | None = None
    """The least rate reported. The process beneath is not floored."""
    cap: Rate | None = None
    """The greatest rate reported."""
    periods_per_year: Term = 12
    """12 for monthly periods, 4 for quarterly ones."""

    @model_validator(mode="after")
    def _floor_is_below_cap(self) -> Self:
        if self.floor is not None and self.cap is not None and self.floor > self.cap:
            raise ValueError("the floor is above the cap")
        return self

    def _prepare(self, periods: int) -> Prepared:
        requirements = (
            not_applicable("R1", "an index rate is not cash"),
            not_applicable("R2", "an index rate is not cash"),
            checked("R3", "a normal shock to a mean-reverting rate"),
            not_applicable("R4", "there is one index"),
        )
        return Prepared(_Reverting(self), requirements, signed=frozenset({VALUE}))


@dataclass(frozen=True)
class _Reverting:
    rate: ShortRate
    series = (VALUE,)

    def draw(self, stream: Stream) -> dict[str, Array]:
        rate, years = self.rate, 1 / self.rate.periods_per_year
        variance = -math.expm1(-2 * rate.reversion * years) / (2 * rate.reversion) if rate.reversion else years
        paths = stream.shocks(rate.volatility * math.sqrt(variance))
        gap, kept = np.full(stream.scenarios, rate.start - rate.mean), math.exp(-rate.reversion * years)
        for row in paths:
            gap *= kept
            gap += row
            np.add(gap, rate.mean, out=row)
        if rate.floor is not None or rate.cap is not None:
            np.clip(paths, rate.floor, rate.cap, out=paths)
        return {VALUE: paths}
