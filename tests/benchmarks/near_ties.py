"""How often a float engine takes a near miss for a tie, and so is a cent from the answer in integers."""

import numpy as np

from contractspec import loads
from contractspec.vector.operator import Operator
from tests.benchmarks import report

SPEC = """
format: 1
name: Near ties
rounding: {unit: 0.01}
inputs: {cash: {into: pot}, ample: {into: other}, x: {min: 0}, y: {min: 0}, z: {min: 0}, rate: {min: 0}}
accounts: {pot: {}, other: {carries: true}}
positions: {a: {fee: x}, b: {fee: y}, c: {fee: z}, interest: {fee: x * rate * 31 / 360}}
waterfall: [{pay: {pro_rata: [a, b, c]}, from: pot}, {pay: interest, from: other}]
"""
CASES, BATCH = 4_000_000, 250_000


def misses(operator, generator):
    """Balances of up to a billion dollars; a rate with seven decimals; a payment of up to fifty million to split."""
    claims = generator.integers(10**10, 10**11, (3, BATCH))
    rate, cash = generator.integers(1, 10**6, BATCH), generator.integers(1, 5 * 10**9, BATCH)
    dollars = dict(zip(("x", "y", "z", "cash"), [*claims / 100, cash / 100], strict=True)) | {"rate": rate / 10**7}
    paid = operator.totals({name: values[:, None] for name, values in dollars.items()} | {"ample": 1e8})
    interest = (claims[0] * rate * 31 + 18 * 10**8) // (36 * 10**8)
    products, total = claims.astype(object) * cash.astype(object), claims.sum(axis=0).astype(object)
    floors, lost = (products // total).astype(np.int64), (products % total).astype(np.int64)
    ranks = np.argsort(np.argsort(-lost, axis=0, kind="stable"), axis=0)
    shares = floors + (ranks < cash - floors.sum(axis=0))
    gaps = np.abs(np.rint([paid[name] * 100 for name in ("interest", "a", "b", "c")]) - [interest, *shares])
    assert gaps.max() <= 1
    return np.count_nonzero(gaps[0]), np.count_nonzero(gaps[1:].any(axis=0))


def main():
    operator, generator = Operator(loads(SPEC)), np.random.default_rng(4)
    interest, splits = np.sum([misses(operator, generator) for _ in range(CASES // BATCH)], axis=0)
    report("floating interest that is a cent out", f"{interest} of {CASES:,}")
    report("three-way splits whose odd cent goes to another payee", f"{splits} of {CASES:,}")
