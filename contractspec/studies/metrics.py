"""From the reduced blocks of a run, taken in order, to a structure's metrics."""

from __future__ import annotations

import math
from collections import defaultdict
from dataclasses import replace

import numpy as np

from contractspec.inflows import Plan
from contractspec.inflows.streams import Array
from contractspec.studies.blocks import Reduced
from contractspec.studies.cases import Case, Layout, spec_of
from contractspec.studies.estimates import Column, Tail, between_scrambles, quantiles, with_error
from contractspec.studies.feasibility import RETAINED, assess, readings
from contractspec.studies.observables import Key
from contractspec.studies.results import (
    LEVELS,
    AccountResult,
    Distribution,
    Estimate,
    PositionResult,
    Profile,
    StructureResult,
    TriggerResult,
)
from contractspec.studies.yields import TOTAL_LOSS, yearly_yields

_BINS = 40
_LARGEST_EXPONENT = 300.0


class CaseAccumulator:
    """All that is kept of one case, or one pair, as the blocks of a run go by."""

    def __init__(self, plan: Plan, periods: int, confidence: float) -> None:
        self.plan, self.periods = plan, periods
        self.tails: dict[str, Tail] = defaultdict(lambda: Tail(plan, confidence))
        self._moments: dict[Key, Array] = defaultdict(lambda: np.zeros((plan.blocks, 5)))
        # Only scrambles are kept apart, since their spread is the error.
        rows = plan.blocks if plan.sampler == "sobol" else 1
        self._profiles: dict[Key, Array] = defaultdict(lambda: np.zeros((rows, periods)))
        self._detail: dict[Key, list[Array]] = defaultdict(list)
        self._weights: list[Array] = []

    def add(self, block: int, reduced: Reduced, weights: Array | None) -> None:
        for key, found in reduced.moments.items():
            self._moments[key][block] = found
        for name, losses in reduced.losses.items():
            self.tails[name].add(losses, weights)
        for key, sums in reduced.profiles.items():
            self._profiles[key][block if self.plan.sampler == "sobol" else 0] += sums
        for key, values in reduced.detail.items():
            self._detail[key].append(values)
        if weights is not None:
            self._weights.append(weights)

    @property
    def weights(self) -> Array | None:
        """Of scenarios that are the whole distribution, and not a sample of it."""
        if self._weights:
            return np.concatenate(self._weights)
        return np.ones(self.plan.scenarios) if self.plan.exhaustive else None

    @property
    def detailed(self) -> bool:
        return bool(self._detail)

    def column(self, figure: str, name: str = "") -> Column | None:
        """None if the figure does not apply, or no scenario has it."""
        blocks = self._moments.get((figure, name))
        return Column(blocks, self.plan, bool(self._weights)) if blocks is not None and blocks[:, 0].any() else None

    def mean(self, figure: str, name: str = "", *, least: float = 0.0) -> Estimate | None:
        column = self.column(figure, name)
        return None if column is None else column.mean(least=least)

    def probability(self, figure: str, name: str = "") -> Estimate | None:
        column = self.column(figure, name)
        return None if column is None else column.probability()

    def detail(self, figure: str, name: str) -> Array:
        """Totals or paths of the detailed scenarios. A path that is zero by its form is one column wide."""
        parts = self._detail.get((figure, name)) or [np.zeros((self.periods, 1))]
        return parts[0] if len(parts) == 1 else np.concatenate(parts, axis=-1)

    def means(self, figure: str, name: str) -> Array:
        """A figure's mean in each period: one row, or with Sobol a row for each scramble."""
        sums = self._profiles[figure, name]
        return sums if self._weights else sums * len(sums) / self.plan.scenarios

    def profile(self, figure: str, name: str) -> Profile:
        means, plan = self.means(figure, name), self.plan
        errors: Array | None = None
        if plan.exhaustive:
            errors = np.zeros(self.periods)
        elif plan.sampler == "sobol":
            errors = np.array([between_scrambles(column) for column in means.T])
        elif self.detailed and plan.scenarios > 1:
            paths = self.detail(figure, name)
            errors = paths.std(axis=1, ddof=min(paths.shape[1] - 1, 1)) / math.sqrt(plan.scenarios)
        return Profile(tuple(means.mean(axis=0).tolist()), None if errors is None else tuple(errors.tolist()))


def structure_result(layout: Layout, case: Case, accumulator: CaseAccumulator) -> StructureResult:
    spec = spec_of(layout, case.parameters)
    carrying = [name for name, account in spec.accounts.items() if account.carries and accumulator.detailed]
    result = StructureResult(
        spec=spec,
        positions={name: _position(layout, case, accumulator, name) for name in spec.positions},
        triggers={name: _trigger(accumulator, name) for name in spec.triggers},
        accounts={name: _account(accumulator, name) for name in carrying},
        breach_probability=accumulator.probability("breach"),
        liquidity_support=accumulator.mean("support"),
        defaulted_inputs=layout.wiring.defaulted,
    )
    known = readings(result) | {RETAINED: accumulator.mean("retained")}
    return replace(result, conditions=tuple(assess(criterion, known) for criterion in layout.criteria))


def _position(layout: Layout, case: Case, accumulator: CaseAccumulator, name: str) -> PositionResult:
    total = accumulator.column("total", name)
    assert total is not None
    tail_loss, expected_shortfall = accumulator.tails[name].estimates() if name in accumulator.tails else (None, None)
    annual_yield, other_yields = None, tuple[float, ...]()
    if name in case.invested:
        annual_yield, other_yields = _yields(accumulator, name, case.invested[name], layout.years)
    distribution = None
    if accumulator.detailed:
        distribution = _distribution(accumulator.detail("total", name), accumulator.weights)
    return PositionResult(
        mean=total.mean(),
        volatility=total.deviation(),
        present_value=accumulator.mean("present_value", name, least=-math.inf),
        expected_loss=accumulator.mean("loss", name),
        period_loss=accumulator.mean("period_loss", name),
        principal_loss=accumulator.mean("principal_loss", name),
        loss_rate=accumulator.mean("loss_rate", name),
        impairment_probability=accumulator.probability("impaired", name),
        tail_loss=tail_loss,
        expected_shortfall=expected_shortfall,
        multiple=accumulator.mean("multiple", name),
        average_life=accumulator.mean("average_life", name),
        annual_yield=annual_yield,
        profile=accumulator.profile("paid", name) if accumulator.detailed else None,
        distribution=distribution,
        other_yields=other_yields,
    )


def _trigger(accumulator: CaseAccumulator, name: str) -> TriggerResult:
    probability, periods_on = accumulator.probability("fired", name), accumulator.mean("periods_on", name)
    assert probability is not None and periods_on is not None
    profile = accumulator.profile("on", name) if accumulator.detailed else None
    return TriggerResult(probability, accumulator.mean("first_period", name, least=1), periods_on, profile)


def _account(accumulator: CaseAccumulator, name: str) -> AccountResult:
    paths = accumulator.detail("balance", name)
    bands = quantiles(paths, LEVELS, accumulator.weights if paths.shape[1] > 1 else None)
    return AccountResult(
        accumulator.profile("balance", name), dict(zip(LEVELS, map(tuple, bands.tolist()), strict=True))
    )


def _distribution(totals: Array, weights: Array | None) -> Distribution:
    low, high = float(totals.min()), float(totals.max())
    if high - low <= 1e-9 * high:
        edges, shares = [low, high], [1.0]
    else:
        counts, bounds = np.histogram(totals, _BINS, weights=weights)
        edges, shares = bounds.tolist(), (counts / counts.sum()).tolist()
    levels = dict(zip(LEVELS, quantiles(totals, LEVELS, weights).tolist(), strict=True))
    return Distribution(levels, tuple(edges), tuple(shares))


def _yields(
    accumulator: CaseAccumulator, name: str, invested: float, years: Array
) -> tuple[Estimate | None, tuple[float, ...]]:
    """The yield of the expected payments, and any other rates that fit them."""
    flows = accumulator.means("paid", name) - accumulator.means("lent", name)
    rates = yearly_yields(np.concatenate([[-invested], flows.mean(axis=0)]), np.concatenate([[0.0], years]))
    if not rates:
        return None, ()
    error = 0.0 if rates[0] == TOTAL_LOSS else _yield_error(accumulator, name, flows, years, rates[0])
    return with_error(rates[0], error, accumulator.plan, least=TOTAL_LOSS), tuple(sorted(rates[1:]))


def _yield_error(accumulator: CaseAccumulator, name: str, flows: Array, years: Array, rate: float) -> float | None:
    """The error of the present value at the yield, over the slope of the present value."""
    plan = accumulator.plan
    # At a yield near -100%, the factors of late periods, in which nothing is paid, would overflow.
    factors = np.exp(np.minimum(-math.log1p(rate) * years, _LARGEST_EXPONENT))
    slope = abs(float((flows.mean(axis=0) * years * factors).sum())) / (1 + rate)
    if not slope:
        return None
    if plan.sampler == "sobol":
        return between_scrambles((flows * factors).sum(axis=1)) / slope
    if accumulator.detailed and plan.scenarios > 1 and not plan.exhaustive:
        paths = accumulator.detail("paid", name) - accumulator.detail("lent", name)
        values = (paths * factors[:, None]).sum(axis=0)
        return float(values.std(ddof=1)) / math.sqrt(plan.scenarios) / slope
    return None
