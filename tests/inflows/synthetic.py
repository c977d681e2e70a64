"""Invented auto loans. They describe no real borrower or pool.

`python -m tests.inflows.synthetic` rewrites specs/studies/carmax-synthetic-tape.csv.
"""

import itertools
import math
import random
from pathlib import Path
from statistics import NormalDist

SHIPPED = Path(__file__).parents[2] / "specs" / "studies" / "carmax-synthetic-tape.csv"
INITIAL_POOL_CENTS = 145_729_893_254
ORIGINAL_TERMS = [48] * 8 + [60] * 17 + [66] * 15 + [72] * 60


def synthetic_tape(loans=5_000):
    """Level-pay loans whose balances add up to the CarMax 2025-3 initial pool, to the cent."""
    uniform = random.Random(2025).random  # the one method whose stream Python keeps from version to version

    def lognormal(median, spread):
        return median * math.exp(NormalDist(0, spread).inv_cdf(uniform()))

    def one_of(options):
        return options[int(uniform() * len(options))]

    sizes = list(itertools.accumulate((round(lognormal(10**6, 0.4)) for _ in range(loans)), initial=0))
    tape = []
    for number, (before, after) in enumerate(itertools.pairwise(sizes), 1):
        cents = after * INITIAL_POOL_CENTS // sizes[-1] - before * INITIAL_POOL_CENTS // sizes[-1]
        age = one_of(range(1, 13))
        tape.append(
            {
                "id": f"SYNTHETIC-{number:05}",
                "balance": f"{cents // 100}.{cents % 100:02}",
                "rate": f"{min(max(lognormal(0.09, 0.3), 0.02), 0.22):.4f}",
                "term": one_of(ORIGINAL_TERMS) - age,
                "age": age,
                "sector": one_of(["north", "south", "east", "west"]),
            }
        )
    return tape


def as_csv(tape):
    return "".join(",".join(map(str, row)) + "\n" for row in [tape[0], *(loan.values() for loan in tape)])


if __name__ == "__main__":
    SHIPPED.write_text(as_csv(synthetic_tape()), encoding="utf-8", newline="")
