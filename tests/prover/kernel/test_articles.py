"""For each article, a deal that meets it and deals that break it."""

import pytest

from contractspec import prove, run
from tests.support.play import deal

DEAL = """
    inputs: {receipts: {into: principal}, losses: {min: 0}, notice: {type: flag}}
    accounts: {principal: {carries: true}, side: {carries: true}}
    positions: {a: {balance: 900}, b: {balance: 100}, trustee: {fee: 5}}
    triggers: {enforced: {when: notice, cures: false}, weak: {when: losses > 20, cures: false}}
    waterfall:
      - {pay: trustee, from: [pot, principal]}
      - {pay: {pro_rata: [a.principal, b.principal]}, from: principal, unless: enforced or weak}
      - FIRST
      - {pay: {in_order: [a.principal, b.principal]}, from: principal}
      - {pay: equity, from: principal}
    regulation: {enforcement: enforced, allowance: 0, seniority: [a, b], sequential_when: weak}
"""
NOTHING = "{move: 0, from: pot, into: side}"
SEQUENTIAL = ("article_21_4_b", "article_21_5")


def decided(name, first=NOTHING, *changes):
    text = DEAL.replace("FIRST", first)
    for old, new in zip(changes[::2], changes[1::2], strict=True):
        assert old in text
        text = text.replace(old, new)
    return prove(deal(text), properties=[name])[name]


@pytest.mark.parametrize("name", ["article_21_4_a", *SEQUENTIAL, "article_21_5_trigger"])
def test_a_sequential_deal_is_proved_though_revenue_goes_to_the_residual(name):
    assert decided(name).verdict == "proved"


@pytest.mark.parametrize("name", SEQUENTIAL)
@pytest.mark.parametrize(
    ("first", "cause"),
    [
        ("{pay: equity, from: principal}", "equity is paid"),
        ("{pay: equity, amount: 0.01, from: principal}", "equity is paid"),
        ("{move: 50% * principal.balance, from: principal, into: pot}", "equity is paid"),
        ("{steps: [{top_up: side, to: 50, from: principal}, {pay: equity, from: side}]}", "equity is paid"),
        ("{move: all, from: principal, into: side}", "of principal is held back"),
        ("{pay: b.principal, from: principal}", "does not hold"),
    ],
)
def test_principal_that_does_not_reach_the_senior_note_refutes(first, cause, name):
    assert cause in decided(name, first).counterexample.cause


def test_the_counterexample_shows_the_seller_paid_while_class_a_is_outstanding():
    spec = deal(DEAL.replace("FIRST", "{pay: equity, from: principal}"))
    [rows] = prove(spec, properties=["article_21_4_b"])["article_21_4_b"].counterexample.runs
    last = run(spec, rows).period()
    assert (last.triggers["enforced"], last.payments["equity"] > 0, last.balances["a"] > 0) == (True, True, True)


def test_principal_that_leaks_before_it_reaches_the_account_that_repays_refutes():
    first = "{steps: [{pay: equity, amount: 10, from: side}, {move: all, from: side, into: principal}]}"
    assert decided("article_21_4_b", first, "{into: principal}", "{into: side}").verdict == "refuted"


def test_the_verdict_names_who_may_be_paid_out_of_principal():
    assert "These may still be paid out of that cash: trustee." in decided("article_21_4_b").notes


def test_a_fee_that_takes_all_the_principal_leaves_nothing_to_prove():
    first = "{pay: trustee, from: principal}"
    assert decided("article_21_4_b", first, "fee: 5", "fee: 5 + principal.balance + pot.balance").verdict == "vacuous"


def test_an_order_that_goes_back_to_pro_rata_after_the_notice_refutes():
    assert decided("article_21_4_b", NOTHING, "when: notice, cures: false", "when: notice").verdict == "refuted"


def test_cash_that_is_trapped_after_a_notice_refutes():
    assert decided("article_21_4_a", "{move: all, from: pot, into: side}").verdict == "refuted"


def test_an_allowance_that_is_whatever_is_held_says_so():
    found = decided("article_21_4_a", "{move: all, from: pot, into: side}", "allowance: 0", "allowance: side.closing")
    assert (found.verdict, found.limits) == ("proved", ("allowance_follows_cash",))


@pytest.mark.parametrize(
    ("when", "note"),
    [
        ("losses < 0", "can never happen"),
        ("period > 5", "does not test performance"),
        ("losses > 20 and a.opening == 0", "cannot fire while a senior note is outstanding"),
    ],
)
def test_a_trigger_that_is_no_performance_trigger_is_vacuous(when, note):
    found = decided("article_21_5_trigger", NOTHING, "losses > 20", when)
    assert (found.verdict, note in found.notes[-1]) == ("vacuous", True)


@pytest.mark.parametrize(("amount", "verdict"), [("scheduled", "proved"), ("scheduled / 2", "refuted")])
def test_a_deal_with_one_account_says_how_much_of_it_is_principal(amount, verdict):
    spec = deal(f"""
        inputs: {{scheduled: {{min: 0}}, weak: {{type: flag}}}}
        positions: {{a: {{balance: 900}}, b: {{balance: 100}}}}
        waterfall: [{{pay: {{in_order: [a.principal, b.principal]}}, amount: {amount}, from: pot}}]
        regulation: {{seniority: [a, b], sequential_when: weak, principal: scheduled}}
    """)
    assert prove(spec, properties=["article_21_5"])["article_21_5"].verdict == verdict


@pytest.mark.parametrize(
    ("retained", "exposures", "verdict", "of_notes"),
    [
        (50, 1000, "proved", False),
        (49, 1000, "refuted", False),
        (0, 0, "vacuous", False),
        ("b.original", "a.original + b.original", "proved", True),
    ],
)
def test_retention(retained, exposures, verdict, of_notes):
    retention = f"regulation: {{retention: {{retained: {retained}, exposures: {exposures}}}, "
    found = decided("article_6", NOTHING, "regulation: {", retention)
    assert (found.verdict, "exposures_are_notes" in found.limits) == (verdict, of_notes)
