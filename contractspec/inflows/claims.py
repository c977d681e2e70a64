"""Insurance losses: a random number of claims, each of a random size, cut into layers."""

from __future__ import annotations

import itertools
import math
from dataclasses import dataclass
from typing import Annotated, Literal, Self, assert_never

import numpy as np
from pydantic import Field, model_validator

from contractspec import limits
from contractspec.inflows.admissibility import checked
from contractspec.inflows.base import InflowModel, NotNegative, Positive, Prepared
from contractspec.inflows.streams import Array, Indices, Stream
from contractspec.io.validation import Model

Distribution = Literal["fixed", "exponential", "gamma", "weibull", "lognormal", "pareto", "lomax"]

_CLAIMS_AT_ONCE = 250_000
_OWN_SERIES = ("count", "gross", "retained")


class ClaimSize(Model):
    """The size of one claim."""

    distribution: Distribution
    """`pareto` begins at `scale`; `lomax` is the same tail moved to begin at zero."""
    scale: Positive
    """The size if `fixed`, the mean if `exponential`, the median if `lognormal`, and otherwise the scale."""
    shape: Positive | None = None
    """The shape, or tail index; if `lognormal`, the deviation of the log. `fixed` and `exponential` have none."""

    @model_validator(mode="after")
    def _has_its_shape(self) -> Self:
        if (self.shape is None) != (self.distribution in ("fixed", "exponential")):
            raise ValueError(f"'{self.distribution}' {'needs a' if self.shape is None else 'takes no'} 'shape'")
        return self


class Layer(Model):
    """A slice of each claim. PoolTerms on the year's total, such as reinstatements, belong in the spec."""

    excess: NotNegative = 0.0
    """The part of each claim that lies below the layer."""
    limit: Positive | None = None
    """The most that the layer takes of one claim. Left out, there is no limit."""


class Claims(InflowModel):
    """Frequency and severity. The series are `count`, `gross`, one for each layer, and `retained` for the rest."""

    model: Literal["claims"] = "claims"
    """Names this model in a study file."""
    frequency: Annotated[NotNegative, Field(le=limits.CLAIMS_A_PERIOD)]
    """The mean number of claims in a period."""
    variance: NotNegative | None = None
    """The variance of that number, which makes it negative binomial. Left out, the number is Poisson."""
    severity: ClaimSize
    """The size of each claim, independent of the number and of the other claims."""
    layers: dict[str, Layer] = Field(default_factory=dict)
    """Layers of each claim, by name. They must not overlap."""

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        most = limits.CLAIMS_A_PERIOD
        if self.variance is not None and not self.frequency <= self.variance <= self.frequency * most:
            raise ValueError(f"the variance must be from 1 to {most:,} times the frequency")
        if taken := [name for name in self.layers if name in (*_OWN_SERIES, "value", "")]:
            raise ValueError(f"a layer cannot be called '{taken[0]}'")
        for (below, _, top), (above, bottom, _) in itertools.pairwise(_bands(self.layers)):
            if top > bottom and not math.isclose(top, bottom, rel_tol=1e-14):
                raise ValueError(f"the layers '{below}' and '{above}' overlap")
        return self

    def _prepare(self, periods: int) -> Prepared:
        risk = checked("R3", f"the number of claims, and their {self.severity.distribution} sizes")
        dependence = checked("R4", "claims are independent of each other, of their number and of other periods")
        return Prepared(_Compound(self), (*self._cash_requirements(), risk, dependence))


def _bands(layers: dict[str, Layer]) -> list[tuple[str, float, float]]:
    bands = [(name, layer.excess, layer.excess + (layer.limit or math.inf)) for name, layer in layers.items()]
    return sorted(bands, key=lambda band: band[1])


@dataclass(frozen=True)
class _Compound:
    claims: Claims

    @property
    def series(self) -> tuple[str, ...]:
        return (*_OWN_SERIES, *self.claims.layers)

    def draw(self, stream: Stream) -> dict[str, Array]:
        counts = self._counts(stream.generator(), stream.scenarios * stream.periods)
        totals = {name: np.zeros(len(counts)) for name in stream.wanted - {"count"}}
        generator, ends = stream.generator(), np.cumsum(counts)
        # Batches end between periods, so that no total depends on where they fall.
        cuts = np.searchsorted(ends, np.arange(0, ends[-1], _CLAIMS_AT_ONCE)) if totals else np.array([], int)
        for start, stop in itertools.pairwise([*np.unique(cuts), len(counts)]):
            cells = np.repeat(np.arange(stop - start), counts[start:stop])
            with np.errstate(over="ignore", invalid="ignore"):
                sizes = _sizes(self.claims.severity, generator, len(cells))
                for name, total in totals.items():
                    total[start:stop] = np.bincount(cells, self._part(name, sizes), minlength=stop - start)
        totals["count"] = counts.astype(np.float64)
        return {name: values.reshape(stream.scenarios, -1).T for name, values in totals.items()}

    def _counts(self, generator: np.random.Generator, size: int) -> Indices:
        mean, variance = self.claims.frequency, self.claims.variance
        if variance is None or variance == mean:
            return generator.poisson(mean, size)
        return generator.negative_binomial(mean**2 / (variance - mean), mean / variance, size)

    def _part(self, name: str, sizes: Array) -> Array:
        if name == "gross":
            return sizes
        if name == "retained":
            return np.maximum(sizes - sum(self._part(layer, sizes) for layer in self.claims.layers), 0)
        return np.clip(sizes - self.claims.layers[name].excess, 0, self.claims.layers[name].limit)


def _sizes(severity: ClaimSize, generator: np.random.Generator, count: int) -> Array:
    scale, shape = severity.scale, severity.shape or 1.0
    match severity.distribution:
        case "fixed":
            return np.full(count, scale)
        case "exponential":
            return generator.exponential(scale, count)
        case "gamma":
            return generator.gamma(shape, scale, count)
        case "weibull":
            return scale * generator.weibull(shape, count)
        case "lognormal":
            return generator.lognormal(math.log(scale), shape, count)
        case "pareto":
            return scale * (1 + generator.pareto(shape, count))
        case "lomax":
            return scale * generator.pareto(shape, count)
        case _:
            assert_never(severity.distribution)
