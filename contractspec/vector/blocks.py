"""Allocates a block of scenarios and reduces it in the same pass, so that a study never holds more than a block."""

from __future__ import annotations

import functools
import threading
from collections.abc import Callable, Hashable, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from fractions import Fraction
from typing import Any, Generic, Literal, TypeVar, get_args

import numpy as np
from numpy.typing import ArrayLike, NDArray

from contractspec.errors import InputError, Problem, suggest
from contractspec.program.clock import Tick, first_ticks
from contractspec.program.model import Program
from contractspec.vector import binding
from contractspec.vector.binding import Parameters, Setting
from contractspec.vector.compiled import CompiledEngine
from contractspec.vector.compiled.native import require_compiler
from contractspec.vector.faults import ScenarioError, check_closing, first_fault
from contractspec.vector.float_ir import Array, EngineJob, FloatIR
from contractspec.vector.numpy_engine import NumpyEngine
from contractspec.vector.reductions import WEIGHTS, Accumulator, Reduction, ReductionPlan, plan_diagnosis, plan_run
from contractspec.vector.translation import Held

__all__ = ["Allocator", "Engine", "Reduction", "ScenarioError"]

Engine = Literal["numpy", "compiled"]
Runner = Callable[[EngineJob], range | None]
Key = TypeVar("Key", bound=Hashable)

_PART = 65_536
"""Scenarios handed to a thread at a time. It is fixed, so that sums do not depend on the number of threads."""
_DIAGNOSED = 1_024
_PREPARING = threading.Lock()


class Allocator(Generic[Key]):
    """Runs a program over blocks of scenarios. Safe to pickle, and to call from many threads at once.

    `periods` is how many of the calendar's periods to run, from its first, or else the periods themselves.
    """

    def __init__(
        self,
        program: Program,
        reductions: Mapping[Key, Reduction],
        *,
        periods: int | Sequence[Tick],
        engine: Engine = "numpy",
    ) -> None:
        check_engine(engine)
        self.program, self.reductions, self.engine = program, dict(reductions), engine
        self.ticks = list(periods) if isinstance(periods, Sequence) else first_ticks(program.spec.calendar, periods)
        if not self.ticks:
            raise InputError("there are no periods to run")
        if any(
            reduction.weights is not None and len(reduction.weights) != len(self.ticks)
            for reduction in reductions.values()
        ):
            raise ValueError("a total needs one weight for each period")
        self._prepared: dict[bool, tuple[ReductionPlan, Runner]] = {}
        self._setting = functools.lru_cache(maxsize=64)(self._work_out)

    def __reduce__(self) -> tuple[Any, ...]:
        return functools.partial(Allocator, periods=self.ticks, engine=self.engine), (self.program, self.reductions)

    def run(
        self,
        inputs: Mapping[str, ArrayLike],
        *,
        parameters: Parameters | None = None,
        state: Mapping[str, ArrayLike] | None = None,
        weights: ArrayLike | None = None,
        offset: int = 0,
        scenarios: int | None = None,
        threads: int = 1,
    ) -> dict[Key, NDArray[Any]]:
        """The reductions, for inputs shaped (periods, scenarios), or (periods,), or given as one number.

        `weights` multiply each scenario in the sums across scenarios. `offset` is how many scenarios came before this
        block, for errors to count from. `scenarios` is needed only if no array shows how many there are.
        """
        exact = binding.parameter_values(self.program, parameters or {})
        plan, runner = self._prepare(weighted=weights is not None)
        setting = self._setting(weights is not None, exact)
        paths: dict[Any, Array] = binding.input_paths(self.program, inputs, self.ticks)
        opening = binding.opening_state(self.program, setting.initial, state or {})
        widths = {f"the input '{name}'": values.shape[1] for name, values in paths.items()}
        widths |= {f"the opening '{name}'": len(opening[name]) for name in state or ()}
        if weights is not None:
            paths[WEIGHTS] = binding.numbers("weights", weights).reshape(1, -1)
            widths["the list of weights"] = paths[WEIGHTS].size
        count = binding.scenario_count(widths, scenarios)
        paths = {name: np.broadcast_to(values, (len(self.ticks), count)) for name, values in paths.items()}
        job = self._job(plan.ir, setting, paths, opening, count)
        if failed := _run_in_parts(runner, job, threads):
            raise self._diagnose(exact, paths, opening, failed, offset)
        check_closing(self.program, plan, job, self.ticks[-1], offset)
        found = self._results(plan, job)
        # Two keys may ask for the same reduction, and must not get the same array.
        owners = {reduction: key for key, reduction in self.reductions.items()}
        return {
            key: found[each] if owners[each] == key else found[each].copy() for key, each in self.reductions.items()
        }

    def _prepare(self, *, weighted: bool) -> tuple[ReductionPlan, Runner]:
        if weighted not in self._prepared:
            with _PREPARING:
                if weighted not in self._prepared:
                    plan = plan_run(self.program, self.reductions.values(), weighted=weighted)
                    self._prepared[weighted] = plan, _runner(plan.ir, self.engine)
        return self._prepared[weighted]

    def _work_out(self, weighted: bool, parameters: tuple[Fraction, ...]) -> Setting:
        return binding.setting(self.program, self._prepared[weighted][0], self.ticks, parameters)

    def _job(
        self, ir: FloatIR, setting: Setting, paths: Mapping[Any, Array], state: Mapping[str, Array], count: int
    ) -> EngineJob:
        periods, carried = len(self.ticks), ir.ports["carried"]
        return EngineJob(
            scenarios=count,
            figures=setting.figures,
            inputs=[paths[name] for name in ir.ports["input"]],
            opening=[binding.opening_value(self.program, port, state) for port in carried],
            closing=[np.empty(count) for _ in carried],
            series=[np.empty((periods, count), np.bool_ if flag else np.float64) for flag in ir.series_of_conditions],
            across=np.zeros((len(ir.ports["across"]), periods)),
        )

    def _results(self, plan: ReductionPlan, job: EngineJob) -> dict[object, NDArray[Any]]:
        ports = plan.ir.ports
        found: dict[object, NDArray[Any]] = dict(zip(ports["series"], job.series, strict=True))
        for port, sums in zip(ports["across"], job.across, strict=True):
            assert isinstance(port, Accumulator)
            found[port.of] = _scaled(sums, port.scale)
        closing = dict(zip(ports["carried"], job.closing, strict=True))
        for reduction, held in plan.results.items():
            scale = binding.state_scale(self.program, held.name) if isinstance(held, Held) else held.scale
            values = _scaled(closing[held], scale)
            found[reduction] = _first_period(values, len(self.ticks)) if reduction.kind == "first" else values
        return found

    def _diagnose(
        self,
        parameters: Sequence[Fraction],
        paths: Mapping[str, Array],
        state: Mapping[str, Array],
        failed: range,
        offset: int,
    ) -> ScenarioError:
        plan = plan_diagnosis(self.program)
        setting, engine = binding.setting(self.program, plan, self.ticks, parameters), NumpyEngine(plan.ir)
        # A diagnosis keeps a series for every check, so it takes few scenarios at a time.
        for start in failed[::_DIAGNOSED]:
            part = slice(start, min(start + _DIAGNOSED, failed.stop))
            few = {name: values[:, part] for name, values in paths.items()}
            opening = {name: _part_of(values, part) for name, values in state.items()}
            engine(job := self._job(plan.ir, setting, few, opening, part.stop - start))
            if error := first_fault(self.program, plan, job, few, self.ticks, offset + start):
                return error
        raise AssertionError("an engine stopped, but no requirement fails")


def check_engine(engine: str) -> None:
    """Refuse an engine that is unknown or not installed."""
    if engine not in get_args(Engine):
        raise InputError(Problem(f"'{engine}' is not an engine", hint=suggest(str(engine), get_args(Engine))))
    if engine == "compiled":
        require_compiler()


def _runner(ir: FloatIR, engine: Engine) -> Runner:
    return CompiledEngine(ir) if engine == "compiled" else NumpyEngine(ir)


def _run_in_parts(runner: Runner, job: EngineJob, threads: int) -> range | None:
    if job.scenarios <= _PART:
        return runner(job)

    def run(start: int) -> tuple[Array, range | None]:
        part = slice(start, min(start + _PART, job.scenarios))
        piece = replace(
            job,
            scenarios=part.stop - start,
            inputs=[values[:, part] for values in job.inputs],
            opening=[_part_of(values, part) for values in job.opening],
            closing=[values[part] for values in job.closing],
            series=[values[:, part] for values in job.series],
            across=np.zeros_like(job.across),
        )
        failed = runner(piece)
        return piece.across, failed and range(start + failed.start, start + failed.stop)

    pool = ThreadPoolExecutor(threads)
    try:
        starts = range(0, job.scenarios, _PART)
        for sums, failed in pool.map(run, starts) if threads > 1 else map(run, starts):
            if failed:
                return failed
            job.across[...] += sums
    finally:
        pool.shutdown(cancel_futures=True)
    return None


def _part_of(values: Array, part: slice) -> Array:
    return values if len(values) == 1 else values[part]


def _scaled(values: Array, scale: Fraction) -> Array:
    if scale.numerator != 1:
        values = values * float(scale.numerator)
    return values if scale.denominator == 1 else values / float(scale.denominator)


def _first_period(periods_left: Array, periods: int) -> Array:
    return (periods + 1 - periods_left) * (periods_left > 0)
