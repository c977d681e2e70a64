"""Throughput beside `waterfall-py` (from PyPI), on a sequential deal with no shortfall."""

import datetime
from functools import partial
from importlib import metadata

import numpy as np

from contractspec import loads
from contractspec.vector.operator import Operator
from tests.benchmarks import best, report

PERIODS = 60
SPEC = """
format: 1
name: Senior, mezzanine and equity
calendar: {start: 2026-01-15, every: month}
inputs: {cash: {into: available}}
accounts: {available: {}}
positions:
  senior: {balance: 6_000_000, rate: 6%, day_count: 30/360}
  mezzanine: {balance: 1_200_000, rate: 10%, day_count: 30/360}
  equity: {residual: true}
waterfall:
  - {pay: senior.interest, from: available}
  - {pay: senior.principal, amount: 100_000, from: available}
  - {pay: mezzanine.interest, from: available}
  - {pay: mezzanine.principal, amount: 20_000, from: available}
  - {pay: equity, from: available}
"""


def theirs(waterfall, paths):
    """What equity is paid in each period. The package runs one path at a time."""

    def note(name, principal, coupon):
        schedule = {"amort_type": "custom", "custom_principal": [principal / PERIODS] * PERIODS}
        return waterfall.Tranche(name, name, principal, coupon, day_count="30/360", term_periods=PERIODS, **schedule)

    start = datetime.date(2026, 1, 15)
    tranches = [note("senior", 6e6, 0.06), note("mezzanine", 1.2e6, 0.1), waterfall.Tranche("equity", "equity", 1e6)]
    terms = {"deal_type": "PF", "data_currency": "USD", "reporting_basis": "calendar"}
    results = (waterfall.run(waterfall.Deal(start, start, "M", tranches, path, **terms)) for path in paths.tolist())
    return np.array([[period.equity_distribution for period in result.periods] for result in results])


def main():
    try:
        import waterfall
    except ImportError:
        report("waterfall-py", "not measured: pip install waterfall-py")
        return
    paths = np.random.default_rng(3).uniform(170_000, 250_000, (200_000, PERIODS))
    expected, seconds = best(partial(theirs, waterfall, paths[:200]))
    report(f"waterfall-py {metadata.version('waterfall-py')}", f"{len(expected) / seconds:,.0f} paths a second")
    for engine in ("numpy", "compiled"):
        result, seconds = best(partial(Operator(loads(SPEC), engine=engine, threads=1), {"cash": paths}))
        np.testing.assert_allclose(result.payments["equity"][: len(expected)], expected, rtol=0, atol=0.01)
        report(f"{engine}, one thread, every period kept", f"{len(paths) / seconds:,.0f} paths a second")
