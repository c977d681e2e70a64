"""How the defaults of a pool's units depend on one another (requirement R4).

A unit has defaulted once its latent variable, a weighted sum of a common factor, its sector's factor and its own, lies
below the quantile that matches its cumulative chance of default. So dependence never changes a unit's own chances.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Annotated, Any, Literal, Self, assert_never

import numpy as np
from pydantic import BeforeValidator, Field, model_validator

from contractspec.inflows.base import Share
from contractspec.inflows.streams import Array, Indices, Stream
from contractspec.io.validation import Model, Real

Kind = Literal["deterministic", "independent", "gaussian", "student_t", "double_t"]
Degrees = Annotated[Real, Field(gt=2, le=1_000)]

_FIELDS: dict[str, tuple[Kind, ...]] = {
    "correlation": ("gaussian", "student_t", "double_t"),
    "sector_correlation": ("gaussian", "student_t", "double_t"),
    "degrees": ("student_t",),
    "common_degrees": ("double_t",),
    "own_degrees": ("double_t",),
}


class Dependence(Model):
    """The joint law of the units. `deterministic` and `independent` can be written as the bare word."""

    kind: Kind
    """`deterministic` gives expected flows, as rep lines do. The others draw each loan in each scenario."""
    correlation: Share | None = None
    """The correlation of any two loans' latent variables: the square of the loading on the common factor."""
    sector_correlation: Share | None = None
    """The same for two loans of one sector. It is at least `correlation`."""
    degrees: Degrees | None = None
    """For `student_t`: the degrees of freedom. Fewer make joint defaults likelier, even with no correlation."""
    common_degrees: Degrees | None = None
    """For `double_t`: the degrees of freedom of the common and sector factors. Left out, they are normal."""
    own_degrees: Degrees | None = None
    """For `double_t`: the degrees of freedom of each loan's own factor. Left out, it is normal."""

    @model_validator(mode="after")
    def _fits_its_kind(self) -> Self:
        for name, kinds in _FIELDS.items():
            if getattr(self, name) is not None and self.kind not in kinds:
                raise ValueError(f"'{name}' does not apply to '{self.kind}'\nIt belongs to: {', '.join(kinds)}.")
        for name in ("correlation", "degrees"):
            if getattr(self, name) is None and self.kind in _FIELDS[name]:
                raise ValueError(f"'{self.kind}' needs '{name}'")
        if self.kind == "double_t" and self.common_degrees is None and self.own_degrees is None:
            raise ValueError("'double_t' needs 'common_degrees', 'own_degrees' or both")
        if self.sector_correlation is not None and self.sector_correlation < (self.correlation or 0):
            raise ValueError("'sector_correlation' must be at least 'correlation', which it includes")
        return self


def _from_word(value: Any) -> Any:
    return {"kind": value} if isinstance(value, str) else value


DependenceOrWord = Annotated[
    Dependence, BeforeValidator(_from_word, json_schema_input_type=Dependence | Literal["deterministic", "independent"])
]


def describe(dependence: Dependence) -> str:
    terms = ", ".join(
        f"{name.replace('_', ' ')} {v:g}" for name in _FIELDS if (v := getattr(dependence, name)) is not None
    )
    match dependence.kind:
        case "deterministic":
            return "expected flows, as of very many independent loans; no scenario differs from another"
        case "independent":
            return "the units are independent"
        case "gaussian":
            return f"a Gaussian factor copula with {terms}"
        case "student_t":
            return f"a Student-t factor copula with {terms}"
        case "double_t":
            return f"a double-t factor copula with {terms}"
        case _:
            assert_never(dependence.kind)


def loadings(dependence: Dependence) -> tuple[float, float, float]:
    """The weights of the common, sector and own factors."""
    across = dependence.correlation or 0.0
    within = dependence.sector_correlation or across
    return math.sqrt(across), math.sqrt(within - across), math.sqrt(1 - within)


def thresholds(dependence: Dependence, chances: Array) -> Array:
    """The quantiles of the latent variable."""
    from scipy.special import ndtri, stdtrit

    levels, places = np.unique(chances, return_inverse=True)
    inside = (levels > 0) & (levels < 1)
    quantiles = np.where(levels > 0, np.inf, -np.inf)
    if dependence.degrees is not None:
        quantiles[inside] = stdtrit(dependence.degrees, levels[inside])
    elif dependence.kind == "double_t":
        quantiles[inside] = _sum_quantiles(dependence, levels[inside])
    else:
        quantiles[inside] = ndtri(levels[inside])
    return np.maximum.accumulate(quantiles)[places].reshape(chances.shape)


@dataclass(frozen=True)
class Factors:
    """What the loans share in each scenario."""

    shared: Array
    """The common and sector parts of the latent variable, shaped (sectors, scenarios)."""
    multiplier: Array | None
    """The t copula's, which scales the whole variable."""

    def part(self, start: int, width: int) -> Factors:
        """Some of the scenarios, filled out with copies of the last."""
        places = np.minimum(np.arange(start, start + width), self.shared.shape[1] - 1)
        return Factors(self.shared[:, places], None if self.multiplier is None else self.multiplier[places])


def shared_factors(dependence: Dependence, stream: Stream, sectors: int) -> Factors:
    from scipy.special import chdtri

    common, sector, _ = loadings(dependence)
    uniforms = stream.uniforms(2 + sectors)
    shared = common * _quantile(dependence.common_degrees, uniforms[:1])
    shared = shared + sector * _quantile(dependence.common_degrees, uniforms[2:])
    degrees = dependence.degrees
    return Factors(shared, None if degrees is None else np.sqrt(degrees / chdtri(degrees, uniforms[1])))


def latent_variables(
    dependence: Dependence, generator: np.random.Generator, factors: Factors, sector: Indices
) -> Array:
    """Shaped (loans, scenarios), given each loan's sector."""
    degrees, shape = dependence.own_degrees, (len(sector), factors.shared.shape[1])
    latent = generator.standard_normal(shape) if degrees is None else generator.standard_t(degrees, shape)
    latent *= loadings(dependence)[2] * _unit(degrees)
    latent += factors.shared if len(factors.shared) == 1 else factors.shared[sector]
    if factors.multiplier is not None:
        latent *= factors.multiplier
    return latent


def shared_shocks(dependence: Dependence, generator: np.random.Generator, shape: tuple[int, int, int]) -> Array:
    """The common and sector parts of the normal shocks to revenue, shaped (periods, sectors, scenarios)."""
    common, sector, _ = loadings(dependence)
    return common * generator.standard_normal((shape[0], 1, shape[2])) + sector * generator.standard_normal(shape)


def _unit(degrees: float | None) -> float:
    """What gives a factor a variance of one."""
    return 1.0 if degrees is None else math.sqrt(1 - 2 / degrees)


def _quantile(degrees: float | None, chances: Array) -> Array:
    from scipy.special import ndtri, stdtrit

    return np.asarray(ndtri(chances) if degrees is None else stdtrit(degrees, chances) * _unit(degrees), np.float64)


def _sum_quantiles(dependence: Dependence, chances: Array) -> Array:
    """A sum of t variables has no closed form, so its distribution is found by quadrature, a factor at a time."""
    from scipy.interpolate import CubicSpline
    from scipy.special import ndtr, ndtri, stdtr

    tails = (dependence.common_degrees, dependence.common_degrees, dependence.own_degrees)
    # Starting from the widest factor keeps the integrand smooth, however near to 0 or 1 the correlation is.
    (weight, degrees), *others = sorted(zip(loadings(dependence), tails, strict=True), key=_width, reverse=True)
    others = [factor for factor in others if factor[0] > 0]
    if not others:
        return weight * _quantile(degrees, chances)

    def widest(x: Array) -> Array:
        scaled = x / (weight * _unit(degrees))
        return np.asarray(ndtr(scaled) if degrees is None else stdtr(degrees, scaled), np.float64)

    scale = _width((weight, degrees))
    cdf: Callable[[Array], Array] = widest
    for other in others:
        places, scores = _convolve(cdf, scale, *other)
        cdf = _interpolated(places, scores, scale)
    return scale * np.sinh(CubicSpline(scores, places)(np.clip(ndtri(chances), scores[0], scores[-1])))


def _width(factor: tuple[float, float | None]) -> float:
    return factor[0] * _unit(factor[1])


def _convolve(cdf: Callable[[Array], Array], scale: float, weight: float, degrees: float | None) -> tuple[Array, Array]:
    """The distribution with one more factor added: normal scores, at places `asinh(x / scale)`."""
    from scipy.special import ndtri

    steps = np.linspace(-12, 12, 1201)
    nodes = np.sinh(steps)
    density = np.exp(-(nodes**2) / 2) if degrees is None else (1 + nodes**2 / degrees) ** (-(degrees + 1) / 2)
    masses = density * np.cosh(steps)
    places = np.linspace(-10, 0, 251)[:-1]
    below = cdf(scale * np.sinh(places)[:, None] - _width((weight, degrees)) * nodes)
    chances = (below * masses).sum(axis=1) / masses.sum()
    kept = (chances > 1e-15) & (np.diff(np.maximum.accumulate(chances), prepend=0) > 0)
    places, scores = places[kept], ndtri(chances[kept])
    return np.concatenate([places, [0], -places[::-1]]), np.concatenate([scores, [0], -scores[::-1]])


def _interpolated(places: Array, scores: Array, scale: float) -> Callable[[Array], Array]:
    from scipy.interpolate import CubicSpline
    from scipy.special import ndtr

    spline = CubicSpline(places, scores)
    return lambda x: ndtr(spline(np.clip(np.arcsinh(x / scale), places[0], places[-1])))
