"""The NumPy engine: the float IR run as a list of ufunc calls on a few reused buffers that fit in the cache."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from contractspec.vector.float_ir import Array, EngineJob, FloatIR, Instruction, aligned

_NARROWEST, _WIDEST = 5_120, 16_384
"""Scenarios at a time. With fewer, Python's cost for each call shows; with more, the buffers leave the cache."""
_CACHED_VALUES = 2**18
_WIDTHS_KEPT = 4
_TRANSPOSED = 512
_STAGED_PERIODS = 64

Call = Callable[[], object]
Buffer = NDArray[Any]
_UFUNCS: dict[str, np.ufunc] = {
    "add": np.add, "sub": np.subtract, "mul": np.multiply, "div": np.divide, "min": np.minimum, "max": np.maximum,
    "abs": np.absolute, "copysign": np.copysign, "floor": np.floor, "ceil": np.ceil, "rint": np.rint,
    "lt": np.less, "le": np.less_equal, "eq": np.equal,
    "and": np.logical_and, "or": np.logical_or, "not": np.logical_not,
}  # fmt: skip


class NumpyEngine:
    """Safe across threads, because each run takes a workspace of its own."""

    def __init__(self, ir: FloatIR) -> None:
        self._ir = ir
        self._widest = min(max(_CACHED_VALUES // (max(ir.slots, default=0) + 2), _NARROWEST), _WIDEST)
        self._idle: dict[int, list[_Workspace]] = {}

    def __call__(self, job: EngineJob) -> range | None:
        """Fill the job's outputs, or return some scenarios that include the first to fail a requirement."""
        parts = -(-job.scenarios // self._widest)
        width = -(-job.scenarios // parts)
        with np.errstate(all="ignore"):
            for start in range(0, job.scenarios, width):
                span = range(start, min(start + width, job.scenarios))
                with self._workspace(len(span)) as workspace:
                    if not workspace.run(job, span):
                        return span
        return None

    @contextmanager
    def _workspace(self, width: int) -> Iterator[_Workspace]:
        if width not in self._idle and len(self._idle) >= _WIDTHS_KEPT:
            self._idle = {}
        idle = self._idle.setdefault(width, [])
        try:
            workspace = idle.pop()
        except IndexError:
            workspace = _Workspace(self._ir, width)
        yield workspace
        idle.append(workspace)


class _Workspace:
    """Buffers for so many scenarios, and one period's calls bound to them."""

    def __init__(self, ir: FloatIR, width: int) -> None:
        self.width = width
        self._figures = np.empty(len(ir.ports["figure"]))
        self._inputs = [aligned(width, np.float64) for _ in ir.ports["input"]]
        self._staged: dict[int, Array] = {}
        self._spare = aligned(width, np.int64)
        kinds = {slot: ir.is_condition(index) for index, slot in enumerate(ir.slots) if slot >= 0}
        self._slots = {slot: aligned(width, np.bool_ if flag else np.float64) for slot, flag in kinds.items()}
        self._values: list[Buffer] = []
        self._calls: list[Call] = []
        for instruction, slot in zip(ir.instructions, ir.slots, strict=True):
            # A number that all scenarios share is worked out once, unless it is to be carried.
            shared = kinds.get(slot) is False and slot >= len(ir.ports["carried"])
            shared = shared and not any(self._values[argument].ndim for argument in instruction.args)
            self._values.append(self._bind(instruction, np.empty(()) if shared else self._slots.get(slot, self._spare)))
        self._job: EngineJob
        self._part, self._period, self._sound = slice(0), 0, True

    def run(self, job: EngineJob, span: range) -> bool:
        self._job, self._part, self._sound = job, slice(span.start, span.stop), True
        for port, opening in enumerate(job.opening):
            self._slots[port][:] = opening if len(opening) == 1 else opening[self._part]
        for self._period, self._figures[:] in enumerate(job.figures):
            for port, buffer in enumerate(self._inputs):
                buffer[:] = self._row(port)
            for call in self._calls:
                call()
        for port, closing in enumerate(job.closing):
            closing[self._part] = self._slots[port]
        del self._job
        return self._sound

    def _row(self, port: int) -> Array:
        """Paths stored scenario by scenario are turned a tile at a time, since one column of them misses the cache."""
        paths = self._job.inputs[port][:, self._part]
        if not 0 < abs(paths.strides[0]) < abs(paths.strides[1]):
            row: Array = paths[self._period]
            return row
        if port not in self._staged:
            self._staged[port] = np.empty((min(_STAGED_PERIODS, len(paths)), self.width + 8))[:, : self.width]
        staged, within = self._staged[port], self._period % _STAGED_PERIODS
        if within == 0:
            ahead = paths[self._period : self._period + _STAGED_PERIODS]
            for start in range(0, self.width, _TRANSPOSED):
                staged[: len(ahead), start : start + _TRANSPOSED] = ahead[:, start : start + _TRANSPOSED]
        turned: Array = staged[within]
        return turned

    def _bind(self, instruction: Instruction, out: Buffer) -> Buffer:
        """Add the calls that carry out an instruction, and return where its value will be."""
        code, port = instruction.code, instruction.port
        args = [self._values[argument] for argument in instruction.args]
        match code:
            case "literal":
                return np.array(instruction.value)
            case "figure":
                return self._figures[port, ...]
            case "input":
                return self._inputs[port]
            case "carried":
                pass
            case "copy":
                self._call(np.copyto, out, args[0])
            case "min" | "max":
                self._call(_UFUNCS[code], *args, out=out)
            case "add" | "sub" | "mul" | "div" | "abs" | "copysign" | "floor" | "ceil" | "rint":
                self._call(_UFUNCS[code], *args, out)
            case "lt" | "le" | "eq" | "and" | "or" | "not":
                self._call(_UFUNCS[code], *args, out)
            case "only_if":
                # Working on the bits has no branch to mispredict, as `where` has, and wipes out even an infinity.
                self._call(np.multiply, _bits(args[1]), args[0], _bits(out))
            case "if":
                self._call(np.bitwise_xor, _bits(args[1]), _bits(args[2]), self._spare)
                self._call(np.multiply, self._spare, args[0], self._spare)
                self._call(np.bitwise_xor, self._spare, _bits(args[2]), _bits(out))
            case "series":
                self._call(self._write, port, args[0])
            case "across":
                self._call(self._add_up, port, np.broadcast_to(args[0], self.width))
            case "require":
                self._call(self._require, args[0])
        return out

    def _call(self, function: Callable[..., object], *args: object, **options: object) -> None:
        self._calls.append(partial(function, *args, **options))

    def _write(self, port: int, values: Buffer) -> None:
        self._job.series[port][self._period, self._part] = values

    def _add_up(self, port: int, values: Buffer) -> None:
        self._job.across[port, self._period] += np.add.reduce(values)

    def _require(self, holds: Buffer) -> None:
        if not holds[holds.argmin()]:
            self._sound = False


def _bits(values: Buffer) -> Buffer:
    return values.view(np.int64)
