"""When each loan's events happen, and what the loans that are still paying add up to."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from contractspec.inflows.pool.series import Events
from contractspec.inflows.streams import Array, Indices

Times = NDArray[np.int16]
"""A period, from zero, for each loan and scenario. The number of periods stands for never."""

_GUIDE_ENTRIES = 2_000_000
_SEGMENT = 8
_LOANS_A_PRODUCT = 256


@dataclass(frozen=True)
class EventClock:
    """Rising thresholds for each loan: its event comes in the first period whose threshold is above its draw."""

    periods: int
    curve: Indices
    """Which curve each loan follows. Loans with the same thresholds share one."""
    padded: Array
    """The curves, filled out with infinity to a power of two for the bisection."""

    @classmethod
    def of(cls, thresholds: Array) -> EventClock:
        numbers: dict[bytes, int] = {}
        curve = np.array([numbers.setdefault(row.tobytes(), len(numbers)) for row in thresholds], np.intp)
        periods = thresholds.shape[1]
        padded = np.full((len(numbers), 1 << periods.bit_length()), np.inf)
        padded[curve, :periods] = thresholds
        return cls(periods, curve, padded)

    def times(self, draws: Array) -> Times:
        times = np.full(draws.shape, self.periods, np.int16)
        self.search(times, draws, draws < self.padded[self.curve, self.periods - 1, None])
        return times

    def search(self, times: Times, draws: Array, where: NDArray[np.bool_]) -> None:
        """Fill in some of the times by bisection, all of them together, a bit at a time."""
        cells = np.flatnonzero(where)
        width, table, values = self.padded.shape[1], self.padded.ravel(), draws.take(cells)
        places = self.curve.take(cells // draws.shape[1]) * width
        for bit in reversed(range(width.bit_length() - 1)):
            places += (table[(1 << bit) - 1 :].take(places) <= values) * np.int16(1 << bit)
        times.put(cells, places & (width - 1))


@dataclass(frozen=True)
class UniformClock:
    """A clock for draws between 0 and 1, most of which are settled by one look in a table."""

    clock: EventClock
    guide: Times
    """For each curve, the time for each equal slice of [0, 1), or -1 where a threshold cuts the slice."""

    @classmethod
    def of(cls, thresholds: Array) -> UniformClock:
        clock = EventClock.of(thresholds)
        slices = 1 << min(max((_GUIDE_ENTRIES // len(clock.padded)).bit_length(), 6), 12)
        edges = np.arange(slices + 1) / slices
        times = np.array([np.searchsorted(curve, edges, side="right") for curve in clock.padded], np.int16)
        return cls(clock, np.where(times[:, :-1] == times[:, 1:], times[:, 1:], np.int16(-1)))

    def times(self, draws: Array) -> Times:
        slices = self.guide.shape[1]
        places = np.multiply(draws, slices, out=np.empty(draws.shape, np.intp), casting="unsafe")
        places += self.clock.curve[:, None] * slices
        times = self.guide.take(places)
        self.clock.search(times, draws, times < 0)
        return times


def events_where(happens: NDArray[np.bool_], times: Times) -> Events:
    cells = np.flatnonzero(happens)
    loan = cells // times.shape[1]
    return Events(loan, times.take(cells).astype(np.intp), cells - loan * times.shape[1])


@dataclass(frozen=True)
class PayingSums:
    """Sums of schedule tables over the loans that are still paying.

    Time is cut into short segments. Loans that pay all through a segment are summed by a dense product, and those
    that stop within it by a sparse one. The tables must be `summable`, so that no order of adding changes a sum.
    """

    periods: int
    cut: Array
    """Shaped (groups, loans of a group, segments, tables × periods of a segment), filled out with zeros.

    A group is small enough to stay in the cache, and for BLAS to leave its own threads out of it.
    """

    @classmethod
    def of(cls, tables: Sequence[Array]) -> PayingSums:
        loans, periods = tables[0].shape
        groups, segments = -(-loans // _LOANS_A_PRODUCT), -(-periods // _SEGMENT)
        size = -(-loans // groups)
        padded = np.pad(np.array(tables), ((0, 0), (0, groups * size - loans), (0, segments * _SEGMENT - periods)))
        by_segment = padded.reshape(len(tables), groups, size, segments, _SEGMENT).transpose(1, 2, 3, 0, 4)
        return cls(periods, np.ascontiguousarray(by_segment).reshape(groups, size, segments, -1))

    def given(self, last: Times) -> tuple[Array, Array]:
        """From the last period in which each loan pays (-1 for none), two sums shaped (tables, periods, scenarios).

        The first is over the loans that pay in a period, the second over those that do so for the last time.
        """
        within = self._stopping(last)
        leaving = np.einsum("gtskt->kgts", within)
        paying = np.einsum("gtske->kges", within * np.tri(_SEGMENT)[:, None, None, :]) + self._running(last)
        shape = (len(paying), -1, last.shape[1])
        return paying.reshape(shape)[:, : self.periods], leaving.reshape(shape)[:, : self.periods]

    def _running(self, last: Times) -> Array:
        (groups, size, segments, columns), (loans, scenarios) = self.cut.shape, last.shape
        running, sums = np.zeros((groups * size, scenarios)), np.empty((segments, columns, scenarios))
        for segment, table in enumerate(self.cut.transpose(2, 0, 3, 1)):
            running[:loans] = last >= min((segment + 1) * _SEGMENT, self.periods)
            sums[segment] = (table @ running.reshape(groups, size, scenarios)).sum(axis=0)
        return sums.reshape(segments, -1, _SEGMENT, scenarios).transpose(1, 0, 2, 3)

    def _stopping(self, last: Times) -> Array:
        """Shaped (segments, last period within it, scenarios, tables, periods of the segment)."""
        from scipy.sparse import coo_array

        (groups, size, segments, columns), (loans, scenarios) = self.cut.shape, last.shape
        cells = np.flatnonzero((last >= 0) & (last < self.periods))
        rows = last.astype(np.int32) * scenarios + np.arange(scenarios, dtype=np.int32)
        sources = last // _SEGMENT + segments * np.arange(loans, dtype=np.int32)[:, None]
        shape = (segments * _SEGMENT * scenarios, segments * groups * size)
        stopping = coo_array((np.ones(len(cells)), (rows.take(cells), sources.take(cells))), shape=shape)
        return np.reshape(stopping @ self.cut.reshape(-1, columns), (segments, _SEGMENT, scenarios, -1, _SEGMENT))
