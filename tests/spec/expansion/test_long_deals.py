"""Three invented deals, each held against the same deal with every block copied out."""

import random
from fractions import Fraction
from pathlib import Path

import pytest

from contractspec import load, run

FOLDER = Path(__file__).parent / "long-deals"


def cards(rng):
    strain = rng.choice([1, 1, 8])
    for _ in range(62):
        yield {
            "finance_charges": rng.randrange(10_000_000, 16_000_000),
            "principal_collections": rng.randrange(30_000_000, 200_000_000),
            "receivables": 1_000_000_000,
            "defaults": rng.randrange(4_000_000) * strain,
        }


def clo(rng):
    most = rng.choice([50, 800])
    for _ in range(30):
        yield {name: Fraction(rng.randrange(most), 10_000) for name in ("sofr", "default_rate", "prepay_rate")}


def rmbs(rng):
    pools, most_lost = {1: 400_000_000, 2: 600_000_000}, rng.choice([2, 60])
    for _ in range(48):
        row = {"libor": Fraction(rng.randrange(300, 900), 10_000), "losses": 0, "dq60": 0}
        for group, begin in pools.items():
            repaid, lost = begin * rng.randrange(20, 40) // 1_000, begin * rng.randrange(most_lost) // 5_000
            pools[group] = begin - repaid - lost
            row["losses"] += lost
            figures = {"int": begin // 150, "prin": repaid, "begin": begin, "end": pools[group], "wac": "8%"}
            row |= {f"{name}{group}": value for name, value in figures.items()}
        yield row


@pytest.mark.parametrize("inputs", [cards, clo, rmbs])
def test_a_deal_over_tables_pays_what_its_copied_blocks_paid(cases, inputs):
    name = f"{inputs.__name__}.yaml"
    copied, repeated = load(cases.parent / "failing" / "long-deals" / name), load(FOLDER / name)
    assert (repeated.ranking, repeated.properties) == (copied.ranking, copied.properties)
    paid = set()
    for seed in (0, 1):
        rows = list(inputs(random.Random(seed)))
        before, after = run(copied, rows), run(repeated, rows)
        assert len(before.periods) == len(rows)
        assert [(each.payments, each.accounts) for each in after.periods] == [
            (each.payments, each.accounts) for each in before.periods
        ]
        paid.update(payee for each in after.periods for payee, amount in each.payments.items() if amount)
    assert paid == set(copied.positions)
