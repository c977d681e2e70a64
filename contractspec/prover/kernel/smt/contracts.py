"""Linear facts that stand in for products, pro rata splits and rounding.

A query uses a contract only of values that meet its `meaning`. Each contract is itself proved, by a lemma.
"""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction
from functools import cache

from contractspec.program import splits
from contractspec.prover.kernel.smt.terms import joined, real


@dataclass(frozen=True)
class Contract:
    name: str
    says: str
    parameters: str
    facts: tuple[str, ...]
    meaning: tuple[str, ...] = ()
    """Commands that say what the parameters are, exactly."""
    logic: str = "QF_NRA"
    split: tuple[int, Fraction, str] | None = None
    """In place of `meaning`: the number of payees, unit and rule of the rounded split that this describes."""

    @property
    def definition(self) -> str:
        parameters = " ".join(f"({name} Real)" for name in self.parameters.split())
        body = joined("and", [f"\n  {fact}" for fact in self.facts])
        return f"; {self.says}\n(define-fun {self.name} ({parameters}) Bool {body})".replace(" \n", "\n")


def _asserted(*facts: str) -> tuple[str, ...]:
    return tuple(f"(assert {fact})" for fact in facts)


COMMON_FACTOR = Contract(
    "common_factor",
    "p = a * b and q = c * b compare as a and c do.",
    "p a q c b",
    (
        "(=> (= b 0.0) (and (= p 0.0) (= q 0.0)))",
        "(=> (> b 0.0) (and (= (<= a c) (<= p q)) (= (>= a c) (>= p q))))",
        "(=> (< b 0.0) (and (= (<= a c) (>= p q)) (= (>= a c) (<= p q))))",
    ),
    _asserted("(= p (* a b))", "(= q (* c b))"),
)
COMMON_FRACTION = Contract(
    "common_fraction",
    "If b is at most 1, what is left of a after p = a * b, and of c after q = c * b, compare as a and c do.",
    "p a q c b",
    ("(=> (and (<= b 1.0) (<= a c)) (<= (- a p) (- c q)))", "(=> (and (<= b 1.0) (<= c a)) (<= (- c q) (- a p)))"),
    COMMON_FACTOR.meaning,
)
LARGER_FACTORS = Contract(
    "larger_factors",
    "p = a * b is at most q = c * d if its factors are.",
    "p a b q c d",
    (
        "(=> (and (= a c) (= b d)) (= p q))",
        "(=> (and (<= 0.0 a c) (<= 0.0 b d)) (<= p q))",
        "(=> (and (<= 0.0 a) (< a c) (<= 0.0 b d) (< 0.0 d)) (< p q))",
        "(=> (and (<= 0.0 b) (< b d) (<= 0.0 a c) (< 0.0 c)) (< p q))",
    ),
    _asserted("(= p (* a b))", "(= q (* c d))"),
)


def share_of(share: str, claim: str, amount: str, total: str) -> str:
    return f"(ite (= {total} 0.0) (= {share} 0.0) (= (* {share} {total}) (* {amount} {claim})))"


SHARE = Contract(
    "pro_rata_share",
    "s is the share of an amount a that goes to a claim c, among claims that total t.",
    "s c a t",
    (
        "(=> (or (= t 0.0) (= a 0.0) (= c 0.0)) (= s 0.0))",
        "(=> (and (<= 0.0 c t) (<= 0.0 a t)) (and (<= 0.0 s) (<= s c) (<= s a)))",
        "(=> (and (< 0.0 c) (< 0.0 t)) (and (= (<= a 0.0) (<= s 0.0)) (= (>= a t) (>= s c))))",
    ),
    _asserted(share_of("s", "c", "a", "t")),
)
LARGER_SHARE = Contract(
    "larger_share",
    "With more cash, a share rises; with more cash or smaller claims, what is left unpaid falls.",
    "s c a t s2 c2 a2 t2",
    (
        "(=> (and (= c c2) (= t t2) (= a a2)) (= s s2))",
        "(=> (and (= c c2) (= t t2) (<= 0.0 c) (<= 0.0 t) (<= a a2)) (<= s s2))",
        "(=> (and (<= 0.0 c2 c t) (<= c2 t2 t) (<= 0.0 a t) (<= 0.0 a2 t2) (or (<= a a2) (= a2 t2)))"
        " (<= (- c2 s2) (- c s)))",
    ),
    _asserted(share_of("s", "c", "a", "t"), share_of("s2", "c2", "a2", "t2")),
)
_TWO_PARTS = (
    *LARGER_SHARE.meaning,
    *_asserted("(ite (= t 0.0) (= p 0.0) (= (* p t) c))", "(ite (= t2 0.0) (= p2 0.0) (= (* p2 t2) c2))"),
)
PART_KEPT = Contract(
    "part_kept",
    "A claim c is the part p of a total t. What a pro rata payment leaves of it is the same part of what is left.",
    "s c a t p s2 c2 a2 t2 p2",
    ("(=> (and (= c2 (- c s)) (= t2 (- t a)) (< 0.0 t) (< 0.0 t2)) (= p p2))",),
    _TWO_PARTS,
)
SAME_PART = Contract(
    "same_part",
    "Claims that are the same part p of their totals are left unpaid in the same order as those totals.",
    PART_KEPT.parameters,
    (
        "(=> (and (= c c2) (= t t2)) (= p p2))",
        "(=> (and (= p p2) (<= 0.0 c) (< 0.0 t) (< 0.0 t2) (<= (- t a) (- t2 a2))) (<= (- c s) (- c2 s2)))",
        "(=> (and (= p p2) (<= 0.0 c) (< 0.0 t) (< 0.0 t2) (>= (- t a) (- t2 a2))) (>= (- c s) (- c2 s2)))",
    ),
    _TWO_PARTS,
)


def _numbered(letter: str, count: int) -> list[str]:
    return [f"{letter}{index}" for index in range(count)]


@cache
def shares_sum(count: int) -> Contract:
    shares, claims = _numbered("s", count), _numbered("c", count)
    total = joined("+", claims)
    return Contract(
        f"shares_sum_{count}",
        f"The pro rata shares s of an amount a, among {count} claims c, sum to it.",
        " ".join(["a", *shares, *claims]),
        (f"(or (= {total} 0.0) (= {joined('+', shares)} a))",),
        (
            "(declare-const fraction Real)",
            f"(assert (or (= {total} 0.0) (= a (* fraction {total}))))",
            *(f"(assert (= {share} (* fraction {claim})))" for share, claim in zip(shares, claims, strict=True)),
        ),
    )


def _tag(unit: Fraction, rule: str) -> str:
    return f"{rule.replace(' ', '_')}_{unit.numerator}_{unit.denominator}"


def _near(result: str, number: str, unit: Fraction, mode: str) -> list[str]:
    """Where a rounded number lies, on each side of zero."""
    whole, half = real(unit), real(unit / 2)

    def side(r: str, x: str) -> str:
        bounds = {
            "down": f"(< (- {x} {whole}) {r}) (<= {r} {x})",
            "up": f"(<= {x} {r}) (< {r} (+ {x} {whole}))",
            "half_up": f"(< (- {x} {half}) {r}) (<= {r} (+ {x} {half}))",
            "half_even": f"(<= (- {x} {half}) {r} (+ {x} {half}))",
        }
        return f"(=> (>= {x} 0.0) (and {bounds[mode]}))"

    return [side(result, number), side(f"(- {result})", f"(- {number})")]


def whole_units(name: str, unit: Fraction) -> list[str]:
    return [f"(declare-const {name}_units Int)", f"(assert (= {name} (* {real(unit)} (to_real {name}_units))))"]


def rounded_exactly(result: str, number: str, unit: Fraction, mode: str) -> list[str]:
    """Commands that say what `primitives.rounded` does."""
    commands = [*whole_units(result, unit), *(f"(assert {fact})" for fact in _near(result, number, unit, mode))]
    if mode != "half_even":
        return commands
    tie = f"(or (= (- {result} {number}) {real(unit / 2)}) (= (- {number} {result}) {real(unit / 2)}))"
    even = f"(= {result}_units (* 2 {result}_pairs))"
    return [*commands, f"(declare-const {result}_pairs Int)", f"(assert (=> {tie} {even}))"]


@cache
def rounding(unit: Fraction, mode: str) -> Contract:
    return Contract(
        f"rounded_{_tag(unit, mode)}",
        f"r is x rounded {mode.replace('_', ' ')} to a multiple of {unit}.",
        "r x",
        (*_near("r", "x", unit, mode), "(=> (>= x 0.0) (>= r 0.0))", "(=> (<= x 0.0) (<= r 0.0))"),
        tuple(rounded_exactly("r", "x", unit, mode)),
        "QF_LIRA",
    )


@cache
def rounding_order(unit: Fraction, mode: str) -> Contract:
    # True of any two integers. Without it, solvers branch on each for ever and never on their difference.
    apart = [
        f"(assert (or (< r_{n} s_{n}) (= r_{n} s_{n}) (> r_{n} s_{n})))"
        for n in (("units", "pairs") if mode == "half_even" else ("units",))
    ]
    return Contract(
        f"in_order_{_tag(unit, mode)}",
        "Rounding x to r and y to s keeps their order. A whole number of units rounds to itself.",
        "r x s y",
        ("(=> (<= x y) (<= r s))", "(=> (>= x y) (>= r s))"),
        (*rounded_exactly("r", "x", unit, mode), *rounded_exactly("s", "y", unit, mode), *apart),
        "QF_LIRA",
    )


@cache
def rounded_sum(count: int, unit: Fraction, rule: str) -> Contract:
    rounded = _numbered("r", count)
    return Contract(
        f"split_sum_{count}_{_tag(unit, rule)}",
        "The rounded shares r of an amount a sum to it.",
        " ".join(["a", *rounded]),
        (f"(= {joined('+', rounded)} a)",),
        split=(count, unit, rule),
    )


@cache
def rounded_split(count: int, unit: Fraction, rule: str) -> Contract:
    rounded, exact, limits = (_numbered(letter, count) for letter in "rem")
    slack = real(splits.slack(rule, unit, count))
    sound = [f"(= {joined('+', exact)} a)", *(f"(<= 0.0 {e} {m})" for e, m in zip(exact, limits, strict=True))]
    near = [
        f"(<= 0.0 {r} {m}) (<= (- {e} {slack}) {r} (+ {e} {slack}))"
        for r, e, m in zip(rounded, exact, limits, strict=True)
    ]
    return Contract(
        f"split_{count}_{_tag(unit, rule)}",
        "Each rounded share r of an amount a is near its exact share e, and within its limit m.",
        " ".join(["a", *rounded, *exact, *limits]),
        (f"(=> (and {' '.join(sound)})\n    (and {' '.join(near)}))",),
        split=(count, unit, rule),
    )
