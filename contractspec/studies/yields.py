"""The yield of a stream of cash flows. Flows that change direction more than once can have several yields, or none.

A rate in this module is compounded continuously, unless it is called yearly.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from contractspec.inflows.streams import Array

TOTAL_LOSS = -1.0
_WIDEST = 20.0
"""Rates are sought from minus this to plus this. The lowest is within a billionth of -100% a year."""
_DUST = 1e-12
_SAME_RATE = 1e-5
"""Floats cannot tell apart two rates that are this close, because the value is nearly flat between them."""


def yearly_yields(flows: Array, years: Array) -> list[float]:
    """Every yearly rate at which the flows are worth zero, with the rate nearest to zero first.

    A flow to the holder is positive. A holder who gets almost nothing back has a yield of -100%.
    """
    real = np.abs(flows) > _DUST * np.abs(flows).max()
    flows, years = flows[real], years[real]
    received = flows > 0
    if received.all():
        return []
    if not received[np.argmin(received) :].any():  # nothing comes back once money has been put in
        return [TOTAL_LOSS] if flows.sum() < 0 else []
    stream = _CashFlows(_Leg.of(flows, years, received), _Leg.of(flows, years, ~received))
    lowest, highest = stream.at(-_WIDEST), stream.at(_WIDEST)
    if np.count_nonzero(np.diff(received)) == 1:  # by Descartes' rule of signs there is then one rate
        rates = [stream.bisect(-_WIDEST, _WIDEST)] if lowest.gap > 0 >= highest.gap else []
    else:
        rates = _distinct(sorted(_roots(stream, lowest, highest)))
    # Where the payments just return what was invested, the search ends on float dust around zero.
    found = [0.0 if abs(rate) < _DUST else math.expm1(rate) for rate in rates]
    if received[-1] and lowest.gap <= 0:  # a rate lies below the lowest that is sought
        found.append(TOTAL_LOSS)
    return sorted(found, key=abs)


@dataclass(frozen=True)
class _Leg:
    """The flows in one direction. Logarithms keep the value finite at any rate and over any term."""

    logs: Array
    years: Array

    @classmethod
    def of(cls, flows: Array, years: Array, chosen: np.typing.NDArray[np.bool_]) -> _Leg:
        return cls(np.log(np.abs(flows[chosen] / np.abs(flows).max())), years[chosen])

    def at(self, rates: Array) -> tuple[Array, Array]:
        """At each rate, the logarithm of the present value, and the duration."""
        exponents = self.logs - rates[:, None] * self.years
        largest = exponents.max(axis=1)
        values = np.exp(exponents - largest[:, None])
        total = values.sum(axis=1)
        return largest + np.log(total), (values * self.years).sum(axis=1) / total


class _Valuation(NamedTuple):
    rate: float
    gap: float
    """The logarithm of the value received over the value paid in. It is zero at a yield."""
    received_duration: float
    paid_duration: float


@dataclass(frozen=True)
class _CashFlows:
    received: _Leg
    paid: _Leg

    def at(self, rate: float) -> _Valuation:
        rates = np.array([rate])
        received, received_duration = self.received.at(rates)
        paid, paid_duration = self.paid.at(rates)
        return _Valuation(rate, float(received[0] - paid[0]), float(received_duration[0]), float(paid_duration[0]))

    def bisect(self, low: float, high: float) -> float:
        """The rate at which the gap changes sign. It takes a few passes of NumPy: SciPy is slow to import."""
        for _ in range(12):
            rates = np.linspace(low, high, 33)
            ahead = self.received.at(rates)[0] > self.paid.at(rates)[0]
            if not (crossings := np.flatnonzero(np.diff(ahead))).size:
                break
            low, high = rates[crossings[0] : crossings[0] + 2].tolist()
        return (low + high) / 2


def _roots(stream: _CashFlows, lowest: _Valuation, highest: _Valuation) -> Iterator[float]:
    """Halve the range until each part is shown to hold one rate or none, so that close rates are not missed.

    The slope of the gap is the duration of what is paid in, less that of what is received. Each duration falls as the
    rate rises, so the durations at the ends of a part bound the slope within it.
    """
    parts = [(lowest, highest)]
    while parts:
        low, high = parts.pop()
        least_slope = high.paid_duration - low.received_duration
        most_slope = low.paid_duration - high.received_duration
        reach = max(most_slope, -least_slope) * (high.rate - low.rate)
        nearest = min(low, high, key=lambda each: abs(each.gap))
        if least_slope > 0 or most_slope < 0:
            if (low.gap > 0) != (high.gap > 0):
                yield stream.bisect(low.rate, high.rate)
        elif abs(nearest.gap) > reach + _DUST:
            continue
        elif reach < _DUST:  # the gap touches zero here
            yield nearest.rate
        else:
            middle = stream.at((low.rate + high.rate) / 2)
            parts += [(low, middle), (middle, high)]


def _distinct(rates: list[float]) -> list[float]:
    """One rate for each run of rates that floats cannot tell apart."""
    runs: list[list[float]] = []
    for rate in rates:
        if runs and rate - runs[-1][-1] < _SAME_RATE:
            runs[-1].append(rate)
        else:
            runs.append([rate])
    return [(run[0] + run[-1]) / 2 for run in runs]
