"""Two deals as a quant would write them by hand: a loop over periods, and whole-array NumPy over scenarios.

Each yields every period's payments and reserve. They check nothing, and do nothing about dust.
"""

import numpy as np

NOTES = ("a1", "a2", "a3", "a4", "b", "c", "d", "e")
_MILLIONS = (200, 300, 270, 90, 50, 40, 30, 20)
_BASIS_POINTS = (410, 425, 435, 447, 468, 488, 522, 650)


def structure_b(revenue):
    reserve = np.full(len(revenue), 40.0)
    for month in revenue.T:
        cash = reserve + month
        senior = np.minimum(cash, 94.0)
        cash -= senior
        junior = np.where(reserve < 20.0, 0.0, np.maximum(cash - 40.0, 0.0))
        reserve = cash - junior
        yield {"senior": senior, "junior": junior, "reserve": reserve}


def eight_classes(collections, pool):
    """`eight-class.yaml`, counted in cents."""
    count, target, cushion = len(collections), 5e8, 1e9
    balances = [np.full(count, millions * 1e8) for millions in _MILLIONS]
    owed = [np.zeros(count) for _ in NOTES]
    reserve, fee, turbo = np.full(count, target), np.zeros(count), np.zeros(count, bool)
    for collected, closing_pool in zip(collections.T, pool.T, strict=True):
        cash, collateral = np.rint(collected * 100), np.rint(closing_pool * 100)
        class_a = sum(balances[1:4], balances[0])
        notes = sum(balances[4:], class_a)
        turbo |= collateral < class_a
        fee += np.floor(collateral / 1200 + 0.5)
        for interest, balance, rate in zip(owed, balances, _BASIS_POINTS, strict=True):
            interest += np.floor(balance * rate / 120_000 + 0.5)
        servicer = np.minimum(fee, cash + reserve)
        fee -= servicer
        due = sum(owed[1:4], owed[0])
        senior = np.minimum(due, cash + reserve - servicer)
        paid = _pro_rata(senior, owed[:4], due)
        cash -= servicer + senior
        reserve += np.minimum(cash, 0)
        cash = np.maximum(cash, 0)
        for interest in owed[4:]:
            paid.append(np.minimum(interest, cash))
            cash -= paid[-1]
        top_up = np.minimum(target - reserve, cash)
        reserve += top_up
        cash -= top_up
        principal = np.minimum(np.where(turbo, notes, np.clip(notes + cushion - collateral, 0, notes)), cash)
        cash -= principal
        for payment, interest, balance in zip(paid, owed, balances, strict=True):
            interest -= payment
            repaid = np.minimum(balance, principal)
            balance -= repaid
            principal -= repaid
            payment += repaid
        yield dict(zip(NOTES, paid, strict=True)) | {"servicer": servicer, "certificate": cash, "reserve": reserve}


def _pro_rata(amount, claims, total):
    """The odd cents go to the largest remainders."""
    fraction = amount / np.maximum(total, 1)
    exact = [fraction * claim for claim in claims]
    floors = [np.floor(share) for share in exact]
    lost = [share - floor for share, floor in zip(exact, floors, strict=True)]
    spare = amount - sum(floors)
    shares = []
    for index, (floor, own) in enumerate(zip(floors, lost, strict=True)):
        ahead = [other >= own for other in lost[:index]] + [other > own for other in lost[index + 1 :]]
        shares.append(floor + (sum(ahead, np.int8(0)) < spare))
    return shares


def totals(periods, unit):
    """Each position's payments, summed over the periods."""
    sums = {}
    for row in periods:
        for name in row.keys() - {"reserve"}:
            sums[name] = np.add(sums[name], row[name], out=sums[name]) if name in sums else row[name].copy()
    return {name: values * unit for name, values in sums.items()}


def series(periods, unit, shape):
    """Every period's values, stored period by period, which is the faster way."""
    kept = {}
    for period, row in enumerate(periods):
        for name, values in row.items():
            if name not in kept:
                kept[name] = np.empty(shape, order="F")
            np.multiply(values, unit, out=kept[name][:, period])
    return kept


def revenue_paths(scenarios, periods=60):
    shocks = np.random.default_rng(1).standard_normal((scenarios, periods))
    shocks *= 0.0148111
    np.exp(np.cumsum(shocks, axis=1, out=shocks), out=shocks)
    shocks *= 100
    return {"revenue": shocks}


def pool_paths(scenarios, periods=60):
    """A pool that runs off over the periods, with losses, and with months so poor that class A is left short."""
    generator = np.random.default_rng(2)
    left = np.linspace(1, 0, periods + 1)[1:]
    pool = np.outer(generator.uniform(0.8e9, 1.05e9, scenarios), left).round(2)
    collections = generator.random((scenarios, periods))
    collections *= generator.uniform(0.2e9, 2.8e9, (scenarios, 1)) / periods
    return {"collections": collections.round(2, out=collections), "pool": pool}
