"""The mistakes that waterfall models really make: each is caught at its clause, and its repair proves."""

from functools import cache
from pathlib import Path

import pytest

from contractspec import load, loads, prove, run
from contractspec.prover.results import exit_code
from tests.prover.oracle import wrong_verdicts
from tests.prover.repairs import repaired
from tests.support.play import amounts, play

FOLDER = Path(__file__).parents[2] / "specs" / "flawed"
CAUGHT = {
    "arrears-forgotten": ("lender_whole_before_equity", "clause 3(a)", 2, "lender.paid_to_date is"),
    "cash-stranded-in-one-regime": ("conservation", None, 1, "is left in available"),
    "equal-ranks-in-list-order": ("equal_ranks", "clause 3(a)", 1, "insurer gets 0.00 of 1,000.00"),
    "equity-ahead-of-junior-note": ("priority", "clause 3(b)", 1, "b.principal, which ranks higher, is left 50.00"),
    "hurdle-blind-to-this-period": ("caught_up_first", "clause 3(b)", 1, "catch_up.paid_to_date is 0.00"),
    "inverted-flag": ("reserve_kept_in_distress", "clause 3(c)", 1, "distress is true"),
    "leftover-cent-not-owed": ("no_overpayment", "clause 3(c)", 1, "agent is paid more than it is owed"),
    "negative-coupon": ("non_negativity", None, 1, "the interest due on note is negative"),
    "principal-beyond-balance": ("non_negativity", "clause 3(a)", 1, "the balance of note is negative"),
    "ratio-with-nothing-outstanding": ("no_division_by_zero", None, 2, "the divisor 'notes.opening' is zero"),
    "shares-do-not-sum": ("conservation", "clause 3(a)", 1, "the shares sum to 1.05"),
    "split-loses-cents": ("conservation", None, 1, "0.01 is left in available"),
    "trapping-ahead-of-notes": ("priority", "clause 3(a)", 1, "notes.interest, which ranks higher, is left 5.00"),
    "undeclared-cliff": ("monotonicity", "clause 3(c)", 1, "with more cash, junior is paid"),
}
"""For each spec: the property that is refuted, the clause blamed, the fewest periods that show it, and the cause."""
DEAD = "step-that-can-never-pay"


@cache
def flawed(name):
    spec = load(FOLDER / f"{name}.yaml")
    return spec, prove(spec)


def mended(name):
    return loads(repaired((FOLDER / f"{name}.yaml").read_text(encoding="utf-8")))


def test_every_flawed_spec_is_tested():
    assert {path.stem for path in FOLDER.glob("*.yaml")} == {*CAUGHT, DEAD}


@pytest.mark.parametrize("name", CAUGHT)
def test_the_mistake_is_refuted_in_the_fewest_periods_at_its_clause(name):
    (spec, proofs), (refuted, clause, periods, cause) = flawed(name), CAUGHT[name]
    found = proofs[refuted].counterexample
    assert (exit_code(proofs.results), found.clause, len(found.runs[0])) == (1, clause, periods)
    assert cause in found.cause
    assert all(
        value * 100 % 1 == 0 for rows in found.runs for row in rows for n, value in row.items() if n != "euribor"
    )
    assert wrong_verdicts(spec, proofs, []) == []


def test_a_fee_after_the_residual_is_reported_as_dead_at_its_line():
    spec, proofs = flawed(DEAD)
    result = proofs["live_steps"]
    assert (result.verdict, result.notes) == ("vacuous", ("Clause 3(b) can never pay: it is dead.",))
    assert "pay: manager" in spec.path.read_text(encoding="utf-8").splitlines()[result.line - 1]
    assert exit_code(proofs.results) == 1


@pytest.mark.parametrize("name", [*CAUGHT, DEAD])
def test_the_one_line_repair_proves(name):
    assert {result.verdict for result in prove(mended(name)).results} == {"proved"}


@pytest.mark.parametrize(
    ("name", "cash", "last_payments"),
    [
        ("principal-beyond-balance", "150", "100 50"),
        ("arrears-forgotten", "0 500", "200 300"),
        ("equal-ranks-in-list-order", "1000", "500 500 0"),
        ("trapping-ahead-of-notes", "100", "5 90"),
    ],
)
def test_the_repaired_deal_pays_the_right_amounts(name, cash, last_payments):
    ledger = run(mended(name), [{"collections": amount} for amount in cash.split()])
    assert list(ledger.period().payments.values()) == amounts(last_payments)


@pytest.mark.parametrize("leftover", ["largest_remainder", "first", "last"])
def test_a_declared_split_loses_no_cent_and_gives_none_to_a_payee_who_is_owed_nothing(leftover):
    rounding = f"rounding: {{unit: 0.01, mode: down, leftover: {leftover}}}\n"
    shares = "positions: {a: {residual: true}, b: {residual: true}}\n"
    shares += "waterfall: [{pay: {shares: {a: 80%, b: 20%}}, from: pot}]"
    assert play(rounding + shares, cash=["0.07"])("a.paid + b.paid") == amounts("0.07")
    fees = "positions: {a: {fee: 0}, b: {fee: 1}, c: {fee: 2}}\nwaterfall: [{pay: {pro_rata: [a, b, c]}, from: pot}]"
    paid = play(rounding + fees, cash=["1"])
    assert [paid(f"{name}.paid")[0] for name in "abc"] == amounts(
        "0 0.34 0.66" if leftover == "first" else "0 0.33 0.67"
    )
