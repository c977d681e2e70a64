import pytest

from contractspec import run as run_deal
from tests.support.play import amounts, deal, play


@pytest.mark.parametrize(
    ("terms", "expected"),
    [
        ("", "-x-xxx--"),
        ("cures: false", "-xxxxxxx"),
        ("running: 2", "----xx--"),
        ("running: 3, cures: false", "-----xxx"),
        ("until: cash > 8", "-xxxxxx-"),
    ],
)
def test_a_trigger_turns_on_and_off(terms, expected):
    run = play(f"triggers: {{low: {{when: cash < 5, {terms}}}}}", cash=[9, 1, 6, 1, 1, 1, 6, 9])
    assert "".join("x" if on else "-" for on in run("low")) == expected
    assert run("low.was_on") == [False, *run("low")[:-1]]


def test_a_trigger_is_tested_at_the_start_unless_a_step_says_where():
    run = play(
        """
        positions: {a: {fee: 10}}
        triggers: {early: {when: pot.balance < 5}, late: {when: pot.balance < 5}}
        waterfall: [{pay: a, from: pot}, {test: late}]
        """,
        cash=[12, 20],
    )
    assert (run("early"), run("late")) == ([False, False], [True, False])


PAR = """
rounding: {}
inputs: {par: {min: 0}}
positions: {a: {balance: 80}, b: {balance: 20}}
groups: {notes: {in_order: [a.principal, b.principal]}}
triggers:
  senior: {cover: par, of: a.balance, at_least: 150%}
  junior: {cover: par, of: notes.owed, at_least: 125%}
waterfall:
  - {name: first, pay: a.principal, amount: senior.cure, from: pot}
  - {name: second, pay: notes, amount: junior.cure, from: pot}
"""


@pytest.mark.parametrize(("par", "cures"), [(125, "0 0"), (120, "0 4"), (100, "13.34 6.66"), (0, "80 20")])
def test_a_par_cure_is_just_enough_and_counts_earlier_cures(par, cures):
    run = play(PAR, cash=[200], par=[par])
    assert run("first.paid") + run("second.paid") == amounts(cures)


def test_a_test_with_nothing_left_to_cover_passes():
    assert play(PAR, cash=[200, 0], par=[0, 0])("junior") == [True, False]


def test_the_deficit_is_what_the_numerator_lacks():
    run = play(PAR, cash=[0], par=[110])
    assert run("junior.deficit") + run("junior.ratio") == amounts("15 1.1")


@pytest.mark.parametrize(("income", "cure"), [(36, 0), (30, 500), (18, 1250)])
def test_an_interest_cure_repays_each_rank_at_its_own_coupon(income, cure):
    run = play(
        """
        inputs: {income: {min: 0}}
        positions: {a: {balance: 1000, interest: 10}, b: {balance: 1000, interest: 20}}
        triggers: {ic: {cover: income, interest_on: [a, b], at_least: 120%}}
        waterfall: [{pay: {in_order: [a.principal, b.principal]}, amount: ic.cure, from: pot}]
        """,
        cash=[9999],
        income=[income],
    )
    assert (run("a.paid + b.paid"), run("ic.cure")) == ([cure], [0])


def test_a_draw_does_not_raise_the_interest_to_be_covered():
    run = play(
        """
        positions: {a: {balance: 100, interest: 10}}
        triggers: {ic: {cover: cash, interest_on: [a], at_least: 1}}
        waterfall: [{draw: 100, facility: a, into: pot}]
        """,
        cash=[4],
    )
    assert run("ic.deficit") == [6]


def test_pro_rata_switches_to_sequential_for_good_after_an_outside_event():
    run = play(
        """
        inputs: {notice: {type: flag}}
        positions: {a: {balance: 300}, b: {balance: 100}}
        triggers: {sequential: {when: notice, cures: false}}
        waterfall:
          - when: sequential
            steps: [{pay: {in_order: [a.principal, b.principal]}, from: pot}]
            otherwise: [{pay: {pro_rata: [a.principal, b.principal]}, from: pot}]
        """,
        cash=[40] * 3,
        notice=[False, True, False],
    )
    assert (run("a.paid"), run("b.paid")) == ([30, 40, 40], [10, 0, 0])


def test_spending_the_income_does_not_enlarge_an_interest_cure():
    run = play(
        """
        positions: {a: {balance: 100, interest: 50}}
        triggers: {ic: {cover: pot.balance, interest_on: [a], at_least: 2}}
        waterfall: [{pay: a.interest, from: pot}, {pay: a.principal, amount: ic.cure, from: pot}]
        """,
        cash=[90],
    )
    assert (run("a.principal.paid"), run("equity.paid")) == ([10], [30])


def test_a_trigger_does_not_go_off_while_its_condition_holds():
    run = play(
        """
        inputs: {bad: {type: flag}, mended: {type: flag}}
        triggers: {t: {when: bad, running: 2, until: mended}}
        """,
        cash=[0] * 5,
        bad=[True, True, False, True, False],
        mended=[False, False, False, True, True],
    )
    assert run("t") == [False, True, True, True, False]


def test_a_trigger_that_opens_on_does_not_count_its_dates_again():
    spec = deal("triggers: {low: {when: cash < 5, running: 3}}")
    ledger = run_deal(spec, [{"cash": cash} for cash in (1, 1, 9, 1)], opening={"low": True})
    assert [period.triggers["low"] for period in ledger.periods] == [True, True, False, False]


@pytest.mark.parametrize(
    "terms",
    ["when: cash > 0, cover: 1 / cash, of: 2 / cash, at_least: 1 / cash", "when: cash > 9, until: 1 / cash > 1"],
)
def test_a_division_that_a_trigger_does_not_reach_stops_nothing(terms):
    assert play(f"triggers: {{t: {{{terms}}}}}", cash=[0])("t") == [False]


@pytest.mark.parametrize("figure", ["numerator", "ratio"])
def test_reading_a_test_that_did_not_apply_reaches_its_divisions(figure):
    spec = deal(
        f"""
        triggers: {{t: {{when: cash > 0, cover: 1 / cash, of: 1, at_least: 1}}}}
        waterfall: [{{receive: t.{figure}, into: pot}}]
        """
    )
    assert [problem.cause for problem in run_deal(spec, [{"cash": 0}]).problems] == ["the divisor 'cash' is zero"]
