"""Expected values are worked by hand. At 30/360, 12% a year is 1% a month."""

import pytest

from contractspec.checks.lint import lint
from contractspec.errors import InputError
from contractspec.program.lowering import lower
from tests.support.play import amounts, deal, play

MONTHLY = "rounding: {unit: 0.01}\ncalendar: {start: 2026-01-15, every: month}\n"


def test_what_a_rate_cap_holds_back_carries_forward_and_compounds():
    text = """
inputs: {wac: {}}
positions:
  a: {balance: 1000, rate: 12%, day_count: 30/360, rate_cap: wac, carry_forward_rate: a.uncapped_rate}
waterfall: [{pay: {in_order: [a.interest, a.carry_forward]}, from: pot}]
"""
    values = play(MONTHLY + text, cash=[6, 9, 100], wac=["0.072", "0.108", "0.2"])
    assert values("a.interest.paid") == amounts("6 9 10")
    assert values("a.carry_forward.due") == amounts("4 5.04 5.09")
    assert values("a.paid") == amounts("6 9 15.09")
    assert values("a.interest.paid_to_date") == amounts("6 15 25")


def test_a_reimbursement_reduces_the_loss_and_not_the_balance():
    text = """
inputs: {loss: {}}
positions: {a: {balance: 100, reimbursable: true}}
waterfall: [{pay: a.reimbursement, from: pot}, {write_down: loss, against: a}]
"""
    values = play(text, cash=[50, 10, 50], loss=[30, 0, 0])
    assert values("a.reimbursement.paid") == amounts("0 10 20")
    assert values("a.written_down") == amounts("30 20 0")
    assert values("a.closing") == amounts("70 70 70")


@pytest.mark.parametrize(
    ("unpaid", "due"), [("carries", "100 210 330 445 539.56"), ("compounds", "100 210 331 447.6 542.42")]
)
@pytest.mark.parametrize(("terms", "claim"), [("fee: 100", "x"), ("balance: 10000, rate: 12%", "x.interest")])
def test_arrears_earn_simple_or_compound_interest(unpaid, due, terms, claim):
    text = f"""
positions: {{x: {{{terms}, day_count: 30/360, arrears_rate: 120%, unpaid: {unpaid}}}}}
waterfall: [{{pay: {claim}, from: pot}}]
"""
    # Simple: 15 clears half of the interest on arrears, and 45.4 clears the other 45 and 0.4 of the 400 overdue.
    assert play(MONTHLY + text, cash=[0, 0, 15, "45.4", 0])(f"{claim}.due") == amounts(due)


def test_a_group_totals_its_notes_and_what_has_matured():
    text = """
positions: {a: {balance: 100, maturity: 2026-03-15}, b: {balance: 50}}
groups: {notes: {in_order: [a.interest, a.principal, b.principal]}}
waterfall: [{pay: notes, amount: notes.matured_balance, from: pot}]
"""
    values = play(MONTHLY + text, cash=[70, 70, 70])
    assert values("notes.closing") == amounts("150 80 50")
    assert values("notes.original - notes.paid_to_date") == amounts("150 80 50")


def test_an_account_earns_interest_on_its_opening_balance():
    account = "accounts: {reserve: {opening: 1000, carries: true, rate: 12%, day_count: 30/360}}\n"
    values = play(MONTHLY + account + "waterfall: [{receive: reserve.earnings, into: reserve}]", cash=[0, 0])
    assert values("reserve.closing") == amounts("1010 1020.1")
    assert "'reserve' earns interest that no step receives" in [w.cause for w in lint(lower(deal(MONTHLY + account)))]


def test_a_step_pays_down_to_a_target():
    text = """
inputs: {target: {}}
positions: {a: {balance: 100}, b: {balance: 50}}
waterfall: [{name: s, pay: {in_order: [a.principal, b.principal]}, down_to: target, from: pot}]
"""
    values = play(text, cash=[99, 10, 99, 999], target=[120, 90, 200, -5])
    assert values("s.due") == amounts("30 30 0 110")
    assert values("a.closing + b.closing") == amounts("120 110 110 0")


def test_a_cap_limits_only_while_its_condition_holds():
    text = """
inputs: {default: {type: flag}}
positions: {trustee: {fee: 30}}
caps: {most: {limit: 10, per: period, when: not default}}
waterfall: [{name: s, pay: trustee, within: most, from: pot}]
"""
    values = play(text, cash=[99, 45], default=[False, True])
    assert (values("s.due"), values("s.paid"), values("most.used")) == ([10, 50], [10, 45], [10, 45])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("positions: {a: {balance: 1}}\nwaterfall: [{pay: a.carry_forward, from: pot}]", "Give the note a 'rate_cap'"),
        ("waterfall: [{pay: equity, down_to: 5, from: pot}]", "cannot be paid down to a target"),
        ("positions: {f: {fee: 1, unpaid: compounds}}", "needs an 'arrears_rate'"),
        ("caps: {c: {limit: 1, per: life, when: nobody}}", "'nobody' is not a known name"),
    ],
)
def test_mistakes_are_explained(text, message):
    with pytest.raises(InputError, match=message):
        deal(text)
