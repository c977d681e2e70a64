"""A deal whose own properties are all false, each by a hair or in one corner, and a way to offer proofs of them."""

from fractions import Fraction

from contractspec.prover.kernel.proof_rules import ProofState
from contractspec.prover.kernel.smt.encoding import encode
from contractspec.prover.kernel.smt.solver import Solver
from tests.prover.oracle import Trial
from tests.support.play import deal

FALSE = {
    "strict": "level < 100",
    "larger": "max(level, 10) <= 10",
    "halved": "level / 2 >= level",
    "rounded": "round(level, 1) == level",
    "tie": "round(level, 1) - level < 0.5",
    "product": "level * factor >= level",
    "quotient": "level / (factor + 1) >= level",
    "second_part": "level >= 0 and level <= 50",
    "odd_cent": "a.paid == b.paid",
    "first_period": "stuck >= 1",
    "third_period": "count != 2",
    "second_period": "count != 1",
}


def edges(*names):
    properties = ", ".join(f"{name}: {{always: '{FALSE[name]}'}}" for name in names or FALSE)
    return deal(f"""
        rounding: {{unit: 0.01}}
        inputs: {{level: {{min: 0, max: 100}}, factor: {{min: 0, max: 2}}}}
        state: {{stuck: {{opening: 0, next: stuck}}, count: {{opening: 0, next: count + 1}}}}
        positions: {{a: {{fee: 1, unpaid: lapses}}, b: {{fee: 1, unpaid: lapses}}}}
        waterfall: [{{pay: {{pro_rata: [a, b]}}, from: pot}}]
        properties: {{{properties}}}
    """)


def edge_trial():
    """Three periods that break every one of them."""
    rows = [("0.01", "100", "1"), ("0", "0.5", "0.5"), ("5", "0", "0")]
    return Trial([dict(zip(("cash", "level", "factor"), map(Fraction, row), strict=True)) for row in rows])


def follows(step, proof=None):
    """Whether the rules would accept a step."""
    queries = (proof or ProofState()).queries(step)
    return all(Solver().solve(encode(query).text, 300_000).status == "unsat" for query in queries)
