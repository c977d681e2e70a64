"""The compiled engine: the float IR as native vector code, built by llvmlite, the code generator beneath Numba.

Numba's Python front end is passed over because it takes minutes on a real deal, and then does not vectorise it.
"""

from __future__ import annotations

import numpy as np

from contractspec.vector.compiled.kernel import LANES, kernel_source, layout_of
from contractspec.vector.compiled.native import load_kernel
from contractspec.vector.float_ir import EngineJob, FloatIR, aligned


class CompiledEngine:
    """Safe across threads, and runs without the GIL."""

    def __init__(self, ir: FloatIR) -> None:
        self._layout = layout_of(ir)
        self._kernel = load_kernel(kernel_source(ir, self._layout))

    def __call__(self, job: EngineJob) -> range | None:
        """Fill the job's outputs, or return some scenarios that include the first to fail a requirement."""
        layout, periods = self._layout, len(job.figures)
        # The kernel trusts this table, so what it takes for granted is checked here.
        assert job.figures.flags.c_contiguous
        assert all(values.shape == (periods, job.scenarios) for values in (*job.inputs, *job.series))
        assert all(len(values) in (1, job.scenarios) for values in job.opening)
        assert all(len(values) == job.scenarios for values in job.closing)
        arrays = (*job.inputs, *job.opening, *job.closing, *job.series)
        table = np.array(
            [(each.ctypes.data, each.strides[0], each.strides[-1] if each.shape[-1] > 1 else 0) for each in arrays],
            np.int64,
        )
        scratch = aligned(layout.rows * layout.tile, np.float64)
        sums = np.zeros((periods, len(job.across), LANES))
        pointers = (each.ctypes.data for each in (job.figures, table, scratch, sums))
        if (failed := self._kernel(job.scenarios, periods, *pointers)) >= 0:
            return range(failed, min(failed + layout.tile, job.scenarios))
        job.across[...] += sums.sum(axis=2).T
        return None
