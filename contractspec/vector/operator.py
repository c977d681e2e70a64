"""A spec as a pure function of paths, opening state and parameters, over many scenarios at once."""

from __future__ import annotations

import os
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from contractspec import limits
from contractspec.errors import InputError, Problem
from contractspec.inflows.scenarios import Scenarios
from contractspec.inflows.streams import whole_number
from contractspec.program.clock import first_ticks
from contractspec.program.graph import FALSE
from contractspec.program.lowering import lower
from contractspec.spec.model import Spec, require_spec
from contractspec.vector.binding import Parameters, numbers
from contractspec.vector.blocks import Allocator, Engine, Reduction, check_engine
from contractspec.vector.float_ir import Array


@dataclass(frozen=True, eq=False)
class Allocation:
    """The payments and balances of a deal in every scenario and period, as `Operator` calculates them."""

    payments: Mapping[str, Array]
    """What each position was paid, shaped (scenarios, periods)."""
    accounts: Mapping[str, Array]
    """Each account's closing balance, shaped (scenarios, periods)."""
    triggers: Mapping[str, NDArray[np.bool_]]
    """Whether each trigger was on, shaped (scenarios, periods)."""
    state: Mapping[str, NDArray[Any]]
    """All that the deal carries out of the last period, shaped (scenarios,). A later call can open with it."""
    observed: Mapping[str, NDArray[Any]]
    """Each observed formula at every close, shaped (scenarios, periods). It is NaN where it divides by zero."""


class Operator:
    """A spec's waterfall as a fast function of arrays, which runs many scenarios at once in floating point.

    An operator remembers nothing from one call to the next.

    `engine` is "numpy", or "compiled" if the extra `fast` is installed. Both engines give exactly the same numbers.
    `threads` is the number of threads, by default one for each core, and does not change any result. `observe` names
    further formulas to report, such as `{"unpaid": "a.interest.shortfall"}`.
    """

    def __init__(
        self,
        spec: Spec,
        *,
        engine: Engine = "numpy",
        threads: int | None = None,
        observe: Mapping[str, str] | None = None,
    ) -> None:
        require_spec(spec)
        check_engine(engine)
        self._threads = cores() if threads is None else whole_number("threads", threads, 1, 1_024)
        self._program, self._engine = lower(spec, observe=observe), engine
        self._allocators: dict[tuple[bool, int, int], Allocator[tuple[str, str]]] = {}

    def __call__(
        self,
        paths: Mapping[str, ArrayLike],
        *,
        state: Mapping[str, ArrayLike] | None = None,
        parameters: Parameters | None = None,
        first_period: int = 1,
    ) -> Allocation:
        """Allocate every path.

        Each input is shaped (scenarios, periods); or (periods,), or is one number, if all scenarios share it. What
        `inflows.draw_paths` returns can be passed whole. `state` replaces opening balances, and `parameters` the
        spec's values. `first_period` is the calendar's period in which the paths begin.
        Raises ScenarioError for a value out of range or a failed check.
        """
        parts: dict[str, dict[str, NDArray[Any]]] = {part: {} for part in Allocation.__dataclass_fields__}
        found = self._run(paths, state, parameters, first_period, totals=False)
        for (part, name), values in found.items():
            if part == "state" and self._program.nodes[self._program.state[name].node].op == "flag":
                parts[part][name] = values > 0
            elif part == "undefined":
                parts["observed"][name] = np.where(values, np.nan, found["observed", name]).T
            else:
                parts[part][name] = values.T
        return Allocation(**parts)

    def totals(
        self,
        paths: Mapping[str, ArrayLike],
        *,
        state: Mapping[str, ArrayLike] | None = None,
        parameters: Parameters | None = None,
        first_period: int = 1,
    ) -> dict[str, Array]:
        """What each position is paid over all periods, shaped (scenarios,). It stores no period, so it is faster."""
        found = self._run(paths, state, parameters, first_period, totals=True)
        return {name: values for (_, name), values in found.items()}

    def _run(
        self,
        paths: Mapping[str, ArrayLike],
        state: Mapping[str, ArrayLike] | None,
        parameters: Parameters | None,
        first_period: int,
        *,
        totals: bool,
    ) -> dict[tuple[str, str], NDArray[Any]]:
        inputs = _by_period(paths)
        periods = max(len(values) for values in inputs.values() if values.ndim)
        key = totals, periods, whole_number("first_period", first_period, 1, limits.PERIODS)
        if (allocator := self._allocators.get(key)) is None:
            ticks = first_ticks(self._program.spec.calendar, periods, key[2])
            allocator = Allocator(self._program, self._reductions(totals=totals), periods=ticks, engine=self._engine)
            self._allocators = dict(list(self._allocators.items())[-3:]) | {key: allocator}
        return allocator.run(inputs, parameters=parameters, state=state, threads=self._threads)

    def _reductions(self, *, totals: bool) -> dict[tuple[str, str], Reduction]:
        program = self._program
        if totals:
            return {("payments", name): Reduction("total", node) for name, node in program.payments.items()}
        parts = ("payments", "accounts", "triggers", "observed")
        series = {
            (part, name): Reduction("series", node) for part in parts for name, node in getattr(program, part).items()
        }
        series |= {("undefined", name): Reduction("series", n) for name, n in program.undefined.items() if n != FALSE}
        return series | {("state", name): Reduction("last", carried.closing) for name, carried in program.state.items()}


def _by_period(paths: Mapping[str, ArrayLike]) -> dict[str, Array]:
    if isinstance(paths, Scenarios):
        return dict(paths)
    if not hasattr(paths, "items"):
        raise InputError(Problem("paths must be given by name", hint="For example: {'revenue': array}."))
    inputs = {name: numbers(f"input '{name}'", values).T for name, values in paths.items()}
    if not any(values.ndim for values in inputs.values()):
        raise InputError("at least one input must have a value for each period, to show how many there are")
    return inputs


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
