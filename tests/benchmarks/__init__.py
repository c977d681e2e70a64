"""Benchmarks. Each module with a `main()` is one, and `python -m tests.benchmarks` runs them."""

import time
from pathlib import Path

SPECS = Path(__file__).parents[2] / "specs"


def best(function, repeats=3):
    """What a function returns, and the least wall-clock time that it took."""
    result, times = None, []
    for _ in range(repeats):
        del result  # or two results would be held at once
        start = time.perf_counter()
        result = function()
        times.append(time.perf_counter() - start)
    return result, min(times)


def report(label, figure):
    text = f"{figure:,.2f}" if isinstance(figure, float) else str(figure)
    print(f"  {label:<66} {text}", flush=True)
