"""Monotonicity varies the cash however it comes in, and answers for what rounding can switch."""

import pytest

from contractspec import loads, prove, run, save_evidence, verify
from tests.support.play import deal

ALL = ("monotonicity", "path_monotonicity")
RECEIVING = """
format: 1
name: Cash by receive
inputs: {x: {min: 0, max: 200}, y: {min: 0}}
accounts: {pot: {}}
positions: {a: {residual: true}, b: {residual: true}}
waterfall:
  - {receive: AMOUNT, into: pot}
  - {pay: a, from: pot, LIMIT}
  - {pay: b, from: pot}
"""
WINDOW = "cash > 7_654_321 and cash < 7_654_400"


def receiving(amount, limit):
    return loads(RECEIVING.replace("AMOUNT", amount).replace("LIMIT", limit))


def falls(spec, found):
    poorer, richer = (run(spec, list(rows)).periods[-1].payments for rows in found.runs)
    return max(poorer[name] - richer[name] for name in poorer)


@pytest.mark.parametrize("name", ALL)
@pytest.mark.parametrize("amount", ["x", "x + y", "90% * x", "200 - x"])
def test_a_cliff_in_received_cash_is_found(amount, name):
    spec = receiving(amount, "when: pot.balance < 100")
    found = prove(spec, properties=[name])[name].counterexample
    poorer, richer = (run(spec, list(rows)).periods[-1].lines[0].paid for rows in found.runs)
    assert (richer > poorer, falls(spec, found) > 0) == (True, True)


@pytest.mark.parametrize("name", ALL)
@pytest.mark.parametrize("amount", ["x", "200 - x"])
def test_received_cash_with_no_cliff_is_proved_and_verified(amount, name, tmp_path):
    save_evidence(prove(receiving(amount, "amount: 100"), properties=[name]), tmp_path)
    assert [(each.passed, each.verdicts) for each in verify(tmp_path)] == [(True, {name: "proved"})]


def test_with_nothing_to_vary_it_is_vacuous():
    found = prove(receiving("100", "amount: 5"), properties=["monotonicity"])["monotonicity"]
    assert (found.verdict, "nothing to vary" in found.notes[-1]) == ("vacuous", True)


def test_received_cash_is_varied_beside_a_cash_input():
    spec = deal("""
        inputs: {x: {min: 0}}
        accounts: {other: {}}
        positions: {a: {residual: true}}
        waterfall: [{receive: x, into: other}, {pay: a, from: other, when: x < 100}, {pay: equity, from: other}]
    """)
    assert prove(spec, properties=["monotonicity"])["monotonicity"].verdict == "refuted"


def test_an_index_that_also_sets_a_fee_is_held_equal_and_the_verdict_names_the_step():
    spec = deal("""
        inputs: {index: {min: 0, max: 1}}
        positions: {lender: {fee: 200 * index}}
        waterfall: [{clause: swap, receive: "max(100 * index - 3, 0)", into: pot}, {pay: lender, from: pot}]
    """)
    found = prove(spec, properties=["monotonicity"])["monotonicity"]
    assert (found.verdict, found.notes[-1].endswith("clause swap.")) == ("proved", True)


def rounding(step):
    return deal(f"""
        rounding: {{unit: 0.01}}
        inputs: {{x: {{min: 0}}}}
        positions: {{b: {{residual: true}}, agent: {{fee: 1000 / 3}}}}
        waterfall: [{{pay: agent, from: pot}}, {{pay: b, from: pot, {step}}}]
    """)


@pytest.mark.parametrize(
    "step",
    [
        f"when: round(cash / 3) * 3 > cash and {WINDOW}",
        f"when: round(x / 3) * 3 > x and {WINDOW}",
        f"when: agent.accrued * 3 < 1000 and {WINDOW}",
        f"amount: 'if({WINDOW}, 100_000 * abs(round(cash / 3) * 3 - cash), 0)'",
    ],
)
def test_a_cliff_that_only_rounding_opens_is_refuted(step):
    spec = rounding(step)
    assert falls(spec, prove(spec, properties=["monotonicity"])["monotonicity"].counterexample) >= 1


@pytest.mark.parametrize("amount", ["cash", "x"])
def test_such_a_cliff_that_is_too_far_off_to_find_is_not_proved(amount):
    spec = rounding(f"when: round({amount} / 3) * 3 > {amount} and {WINDOW} and period > 5000")
    assert prove(spec, properties=["monotonicity"], depth=2)["monotonicity"].verdict == "undecided"


def test_any_other_condition_that_cash_can_switch_is_never_a_plain_proof():
    found = prove(rounding("amount: 1, when: agent.owed == 0"), properties=["monotonicity"])["monotonicity"]
    assert (found.verdict, found.limits) == ("proved", ("before_rounding", "rounded_conditions"))


def test_a_harmless_condition_on_a_rounded_amount_is_proved_as_the_deal_rounds(tmp_path):
    spec = rounding("amount: 0.05, when: round(cash / 3) > 1000 or cash >= 0")
    proofs = prove(spec, properties=["monotonicity"])
    [folder] = save_evidence(proofs, tmp_path)
    assert (proofs.passed, verify(tmp_path)[0].passed) == (True, True)
    assert "rounded two runs" in (folder / "manifest.json").read_text(encoding="utf-8")
