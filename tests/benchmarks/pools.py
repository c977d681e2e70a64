"""A correlated pool drawn by contractspec, against NumPy that steps every loan through every month."""

import time
import tracemalloc

import numpy as np
from scipy.special import ndtri

from contractspec.inflows import Pool, draw_paths
from contractspec.inflows.pool.simulated import batch_width
from tests.benchmarks import report
from tests.inflows.synthetic import synthetic_tape

SERIES = ("interest", "principal", "losses", "closing_balance")
CDR, SEVERITY, LAG, ABS, CORRELATION = 0.025, 0.55, 3, 0.013, 0.15


def product(tape, periods, scenarios, seed=1, threads=1):
    pool = Pool(
        loans=tape,
        default={"cdr": CDR, "severity": SEVERITY, "recovery_lag": LAG},
        prepayment={"abs": ABS},
        dependence={"kind": "gaussian", "correlation": CORRELATION},
    )
    return dict(draw_paths(pool, periods=periods, scenarios=scenarios, seed=seed, series=SERIES, threads=threads))


def baseline(tape, periods, scenarios, seed=1, at_once=1_000):
    """The same pool from the same random numbers. Schedules are worked out once, and sums are matrix products.

    It takes `at_once` scenarios at a time, as anyone would: all 10,000 need gigabytes and are slower.
    """
    balance, rate, term, age = (np.array([float(loan[k]) for loan in tape]) for k in ("balance", "rate", "term", "age"))
    rate, months = rate / 12, np.arange(periods + 1)[:, None]
    owed = balance * (1 - (1 + rate) ** -np.maximum(term - months, 0)) / (1 - (1 + rate) ** -term)
    mdr = 1 - (1 - CDR) ** (1 / 12)
    default_below = ndtri(1 - (1 - mdr) ** months[1:, 0])
    smm = ABS / np.maximum(1 - ABS * (age + months[:-1]), ABS)
    prepaid_below = 1 - np.cumprod(1 - np.minimum(smm / (1 - mdr), 1), axis=0)
    result = {name: np.zeros((periods + LAG, scenarios)) for name in SERIES}
    for part, latent, uniform in _random_numbers(len(tape), scenarios, seed, at_once):
        alive = np.ones(latent.shape, bool)
        for month in range(periods):
            opening, closing = owed[month], owed[month + 1]
            defaults = alive & (latent < default_below[month])
            alive &= ~defaults
            interest, scheduled, remaining = np.array([opening * rate, opening - closing, closing]) @ alive
            prepays = alive & (uniform < prepaid_below[month][:, None])
            alive &= ~prepays
            defaulted, prepaid = opening @ defaults, closing @ prepays
            result["interest"][month, part] = interest
            result["closing_balance"][month, part] = remaining - prepaid
            result["principal"][month, part] += scheduled + prepaid
            result["principal"][month + LAG, part] += defaulted * (1 - SEVERITY)
            result["losses"][month + LAG, part] = defaulted * SEVERITY
    return {name: values[:periods] for name, values in result.items()}


def _random_numbers(loans, scenarios, seed, at_once):
    """Each loan's latent variable and prepayment draw, laid out as contractspec lays them out in its first block."""
    assert scenarios <= 10_000 and loans <= 5_000
    width = batch_width(loans)
    batches = np.random.default_rng(seed).spawn(-(-scenarios // width))
    common = ndtri(
        np.random.default_rng(np.random.SeedSequence(seed, spawn_key=(0, 0, 1))).random((scenarios, 3))[:, 0]
    )
    step = max(at_once // width, 1)
    for first in range(0, len(batches), step):
        part = slice(first * width, min((first + step) * width, scenarios))
        pairs, count = [batch.spawn(2) for batch in batches[first : first + step]], part.stop - part.start
        own = np.hstack([generator.standard_normal((loans, width)) for generator, _ in pairs])[:, :count]
        uniform = np.hstack([generator.random((loans, width)) for _, generator in pairs])[:, :count]
        yield part, np.sqrt(CORRELATION) * common[part] + np.sqrt(1 - CORRELATION) * own, uniform


def largest_difference(ours, theirs):
    return max(float(np.abs(ours[name] - theirs[name]).max()) for name in SERIES)


def timed(function, *arguments, **options):
    wall, processor = time.perf_counter(), time.process_time()
    result = function(*arguments, **options)
    return result, {"seconds": time.perf_counter() - wall, "processor_seconds": time.process_time() - processor}


def compare(loans=5_000, periods=72, scenarios=10_000, threads=2):
    """The time of each side, from the tape to the series, once they are seen to agree to the cent.

    The baseline is also timed at 50 scenarios at once, which fit the cache: the best that tuning it was found to give.
    """
    tape = synthetic_tape(loans)
    product(tape[:10], periods, 10)  # imports are not the work being measured
    theirs, slow = timed(baseline, tape, periods, scenarios)
    _, tuned = timed(baseline, tape, periods, scenarios, at_once=50)
    ours, fast = timed(product, tape, periods, scenarios)
    _, threaded = timed(product, tape, periods, scenarios, threads=threads)
    if (difference := largest_difference(ours, theirs)) >= 0.005:
        raise AssertionError(f"the baseline and contractspec differ by {difference}")
    return {
        "baseline": slow,
        "cache_sized_baseline": tuned,
        "one_thread": fast,
        "threaded": threaded,
        "ratio": slow["seconds"] / fast["seconds"],
        "threaded_ratio": slow["seconds"] / threaded["seconds"],
        "threaded_ratio_to_cache_sized": tuned["seconds"] / threaded["seconds"],
        "largest_difference": difference,
    }


def scaling(loans=5_000, periods=72, scenarios=500):
    """How many times longer ten times the loans, periods or scenarios take. Terms stretch with the periods."""

    def seconds(loans, periods, scenarios, stretch=1):
        tape = [loan | {"term": loan["term"] * stretch} for loan in synthetic_tape(loans)]
        return min(timed(product, tape, periods * stretch, scenarios)[1]["processor_seconds"] for _ in range(2))

    base = seconds(loans, periods, scenarios)
    return {
        "loans": seconds(10 * loans, periods, scenarios) / base,
        "periods": seconds(loans, periods, scenarios, stretch=10) / base,
        "scenarios": seconds(loans, periods, 10 * scenarios) / base,
    }


def peak_megabytes(loans=5_000, periods=72, scenarios=10_000):
    tape = synthetic_tape(loans)
    tracemalloc.start()
    try:
        product(tape, periods, scenarios)
        return tracemalloc.get_traced_memory()[1] / 1e6
    finally:
        tracemalloc.stop()


def speed():
    found = compare()
    for side in ("baseline", "cache_sized_baseline", "one_thread", "threaded"):
        report(f"5,000 loans x 72 months x 10,000 scenarios, {side.replace('_', ' ')} (s)", found[side]["seconds"])
    report("times faster than the baseline, on one thread", found["ratio"])
    report("times faster than the baseline, on two threads", found["threaded_ratio"])
    report("times faster than the cache-sized baseline, on two threads", found["threaded_ratio_to_cache_sized"])
    report("largest difference from the baseline", f"{found['largest_difference']:.1e}")


def growth():
    for what, ratio in scaling().items():
        report(f"time for ten times the {what}", ratio)


def memory():
    report("peak memory (MB)", peak_megabytes())


PARTS = (speed, growth, memory)


def main():
    for part in PARTS:
        part()
