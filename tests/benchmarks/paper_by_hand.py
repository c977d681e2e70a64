"""The paper's study as a competent user would write it: whole arrays, in NumPy alone. Also runs as a script."""

import json
import sys

import numpy as np

PERIODS, SEED, BLOCK = 60, 12345, 10_000
DEBT_SERVICE, BUFFER, TARGET, SHARE = 94.0, 20.0, 40.0, 0.7


def generator(block):
    """The study's own streams, so that the answers can be compared."""
    return np.random.default_rng(np.random.SeedSequence(SEED, spawn_key=(0, block, 0) if block else ()))


def revenue(scenarios):
    shocks = np.empty((scenarios, PERIODS))
    for block, start in enumerate(range(0, scenarios, BLOCK)):
        generator(block).standard_normal(out=shocks[start : start + BLOCK])
    return 94.3 * np.exp(np.cumsum(0.0148111 * shocks, axis=1))


def reserve_and_trigger(paths, debt_service=DEBT_SERVICE):
    """Each scenario's total to the senior and to the junior, and its lowest reserve."""
    reserve = np.full(len(paths), TARGET)
    senior, junior, lowest = np.zeros(len(paths)), np.zeros(len(paths)), reserve.copy()
    for period in range(PERIODS):
        available = reserve + paths[:, period]
        paid = np.minimum(available, debt_service)
        released = np.where(reserve < BUFFER, 0.0, np.maximum(available - paid - TARGET, 0.0))
        reserve = available - paid - released
        senior += paid
        junior += released
        np.minimum(lowest, reserve, out=lowest)
    return senior, junior, lowest


def study(scenarios):
    paths = revenue(scenarios)
    total, senior_a = paths.sum(axis=1), np.minimum(paths, DEBT_SERVICE).sum(axis=1)
    senior_b, junior_b, lowest = reserve_and_trigger(paths)
    totals = {
        "A.senior": senior_a,
        "A.junior": total - senior_a,
        "B.senior": senior_b,
        "B.junior": junior_b,
        "C.investor": SHARE * total,
        "C.sponsor": (1 - SHARE) * total,
    }
    found = {"B.breach_probability": (lowest < BUFFER).mean()}
    for name, values in totals.items():
        found |= {f"{name}.mean": values.mean(), f"{name}.volatility": values.std(ddof=1)}
        if name.endswith("senior"):
            found[f"{name}.tail_loss"] = np.quantile(np.maximum(PERIODS * DEBT_SERVICE - values, 0), 0.95)
    return found


def picked(document, names):
    """The same figures, from the JSON of `simulate`."""
    found = {}
    for name in names:
        structure, *position, metric = name.split(".")
        result = document["structures"][structure]
        found[name] = result["positions"][position[0]][metric] if position else result[metric]
    return found


if __name__ == "__main__":
    print(json.dumps(study(int(sys.argv[1]))))
