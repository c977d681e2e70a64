"""The operator on given paths, against NumPy written by hand for each deal; and how its time grows."""

import os
from functools import partial
from pathlib import Path
from unittest import mock

import numpy as np

from contractspec import load, loads
from contractspec.program.lowering import lower
from contractspec.vector.compiled import cache, native
from contractspec.vector.operator import Operator
from tests.benchmarks import SPECS, baselines, best, report

EIGHT_CLASS = Path(__file__).with_name("eight-class.yaml")
DEALS = {
    "reserve deal": (SPECS / "paper" / "reserve-trigger.yaml", baselines.structure_b, baselines.revenue_paths, 1.0),
    "eight classes": (EIGHT_CLASS, baselines.eight_classes, baselines.pool_paths, 0.01),
}
RUNS = (("numpy", 1), ("compiled", 1), ("compiled", None))
_SERIES_VALUES = 200_000_000


def check_same(ours, theirs, unit):
    """In a deal that rounds, the baseline may give an odd cent to another class, which then has it in arrears."""
    for name, values in theirs.items():
        if (gap := np.abs(ours[name][::7] - values[::7]).max()) > (1e-8 if unit == 1 else 0.025):
            raise AssertionError(f"the baseline and contractspec differ by {gap} for {name}")


def compare(title, spec, baseline, ours, paths, unit):
    repeats = 3 if unit == 1 else 1  # NumPy takes several seconds on the larger deal
    theirs, slow = best(baseline, repeats)
    report(f"{title}: baseline", f"{slow:.2f} s")
    for engine, threads in RUNS:
        operator = Operator(spec, engine=engine, threads=threads)
        ours(operator, {name: values[:16] for name, values in paths.items()})  # compiling is measured apart
        result, fast = best(partial(ours, operator, paths), repeats if engine == "numpy" else 3)
        check_same(result, theirs, unit)
        del result
        label = f"  {engine}, {'one thread' if threads else 'all cores'}"
        report(label, f"{fast:.3f} s, {slow / fast:.1f} times as fast")


def every_period(operator, paths):
    result = operator(paths)
    return {**result.payments, **result.accounts}


def given_paths(name, scenarios=1_000_000):
    file, by_hand, draw, unit = DEALS[name]
    spec, paths = load(file), draw(scenarios)

    def totals():
        return baselines.totals(by_hand(**paths), unit)

    def series():
        return baselines.series(by_hand(**paths), unit, (scenarios, 60))

    compare(f"{name}, {scenarios:,} x 60, totals", spec, totals, Operator.totals, paths, unit)
    paths = {key: np.asfortranarray(values) for key, values in paths.items()}
    compare("the same, from paths stored period by period", spec, totals, Operator.totals, paths, unit)
    scenarios = min(scenarios, _SERIES_VALUES // 60 // (len(spec.positions) + 1))
    paths = draw(scenarios)
    compare(f"{name}, {scenarios:,} x 60, every period kept", spec, series, every_period, paths, unit)


def ladder(steps):
    """A deal of so many fees, paid in order."""
    fees = "".join(f"  f{n}: {{fee: {100 / steps + n / 1000:.3f}}}\n" for n in range(steps))
    pay = "".join(f"  - {{pay: f{n}, from: cash}}\n" for n in range(steps))
    return loads(
        "format: 1\nname: Ladder\nrounding: {unit: 0.01}\ninputs: {revenue: {into: cash}}\naccounts: {cash: {}}\n"
        f"positions:\n{fees}  rest: {{residual: true}}\nwaterfall:\n{pay}  - {{pay: rest, from: cash}}\n"
    )


def growth_of(engine):
    def seconds(steps=20, scenarios=30_000, periods=60):
        operator, paths = Operator(ladder(steps), engine=engine, threads=1), baselines.revenue_paths(scenarios, periods)
        return best(partial(operator.totals, paths), repeats=4)[1]

    base = seconds()
    for what, more in (("scenarios", 300_000), ("periods", 600), ("steps", 200)):
        report(f"{engine}: time for ten times the {what}", f"{seconds(**{what: more}) / base:.1f} times")


def compile_time(file=SPECS / "deals" / "carmax-2025-3.yaml"):
    spec = load(file)
    paths = {name: np.full((1, 1), float(each.low or 0)) for name, each in lower(spec).inputs.items()}
    native.load_kernel.cache_clear()
    with mock.patch.dict(os.environ, {cache.VARIABLE: ""}):
        seconds = best(lambda: Operator(spec, engine="compiled")(paths), repeats=1)[1]
    report(f"compiling {file.stem} ({len(lower(spec).nodes):,} values a period)", f"{seconds:.1f} s")


def reserve_deal():
    given_paths("reserve deal")


def eight_classes():
    given_paths("eight classes")


def growth():
    growth_of("numpy")
    growth_of("compiled")


PARTS = (reserve_deal, eight_classes, growth, compile_time)


def main():
    for part in PARTS:
        part()
