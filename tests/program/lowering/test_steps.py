from fractions import Fraction

import pytest

from contractspec.ledger.exact import execute
from contractspec.program.lowering import lower
from tests.support.play import amounts, deal, play

FEES = "positions: {a: {fee: 60}, b: {fee: 40}, c: {fee: 100}, sponsor: {residual: true}}\n"


@pytest.mark.parametrize(
    ("step", "cash", "paid", "due"),
    [
        ("pay: {in_order: [a, b, c]}", 70, "60 10 0", 200),
        ("pay: {pro_rata: [a, b, c]}", 50, "15 10 25", 200),
        ("pay: {pro_rata: [{in_order: [a, b]}, c]}", 140, "60 10 70", 200),
        ("pay: {in_order: [{pro_rata: [a, b]}, c]}, amount: 50", 999, "30 20 0", 50),
        ("pay: {pro_rata: [{pay: a, amount: 10}, {pay: b, when: false}, c]}", 55, "5 0 50", 110),
        ("pay: {shares: {a: 50%, b: 50%}}", 100, "50 40 0", 100),
        ("pay: {shares: {a: 50%, b: 50%}}, when: cash > 0", 200, "60 40 0", 100),
        ("pay: {shares: {a: 50%, b: 50%}}, amount: 100", 200, "50 40 0", 90),
        ("pay: {in_order: [a, sponsor]}", 45, "45 0 0", 60),
        ("pay: {in_order: [a, sponsor]}", 75, "60 0 0", 75),
        ("pay: a, unless: cash > 0", 75, "0 0 0", 0),
    ],
)
def test_a_step_divides_cash_and_knows_what_was_due(step, cash, paid, due):
    run = play(f"{FEES}waterfall: [{{name: it, from: pot, {step}}}]", cash=[cash])
    assert [run(f"{name}.paid")[0] for name in "abc"] == amounts(paid)
    assert run("it.due") == run("it.paid + it.shortfall") == [due]


@pytest.mark.parametrize(
    ("mode", "expected"), [("half_up", "0.13 0.14 0.13"), ("half_even", "0.12 0.14 0.13"), ("down", "0.12 0.13 0.12")]
)
def test_amounts_round_by_the_deals_mode(mode, expected):
    text = f"rounding: {{mode: {mode}}}\npositions: {{a: {{fee: cash / 1000}}}}\nwaterfall: [{{pay: a, from: pot}}]"
    assert play(text, cash=[125, 135, 129])("a.paid") == amounts(expected)


@pytest.mark.parametrize(
    ("rounding", "claims", "cash", "expected"),
    [
        ("", "0 1 2", "1", "0 0.33 0.67"),
        ("", "1 1 1", "0.02", "0.01 0.01 0"),
        ("leftover: first", "1 1 1", "1", "0.34 0.33 0.33"),
        ("leftover: last", "1 1 1", "1", "0.33 0.33 0.34"),
        ("leftover: last", "1 1 1", "2", "0.67 0.67 0.66"),
        ("leftover: first, mode: down", "1 1 1", "2", "0.68 0.66 0.66"),
        ("leftover: first, mode: down", "0 1 2", "1", "0 0.34 0.66"),
        ("leftover: first, mode: down", "1 1 1", "2.99", "1 1 0.99"),
        ("unit: 1", "10 20 40", "10", "1 3 6"),
    ],
)
def test_the_leftover_cent_goes_where_the_rule_says(rounding, claims, cash, expected):
    fees = ", ".join(f"{name}: {{fee: {claim}}}" for name, claim in zip("abc", claims.split(), strict=True))
    text = f"rounding: {{{rounding}}}\npositions: {{{fees}}}\nwaterfall: [{{pay: {{pro_rata: [a, b, c]}}, from: pot}}]"
    run = play(text, cash=[cash])
    assert [run(f"{name}.paid")[0] for name in "abc"] == amounts(expected)


def test_fixed_shares_lose_no_cent():
    run = play(
        f"rounding: {{mode: down}}\n{FEES}waterfall: [{{pay: {{shares: {{a: 80%, b: 20%}}}}, from: pot}}]",
        cash=["0.07"],
    )
    assert run("a.paid") + run("b.paid") == amounts("0.06 0.01")


@pytest.mark.parametrize(
    ("per", "expected"),
    [
        ("period", [100] * 6),
        ("year", [100, 0, 100, 0, 0, 0]),
        ("deal_year", [100, 0, 0, 0, 100, 0]),
        ("life", [100, 0, 0, 0, 0, 0]),
    ],
)
def test_a_shared_cap_starts_afresh_and_the_excess_is_paid_lower_down(per, expected):
    run = play(
        f"""
        calendar: {{start: 2026-04-15, every: quarter}}
        caps: {{cap: {{limit: 100, per: {per}}}}}
        positions: {{a: {{fee: 70}}, b: {{fee: 70}}}}
        waterfall:
          - {{name: capped, pay: a, within: cap, from: pot}}
          - {{name: capped, pay: b, within: cap, from: pot}}
          - {{pay: {{pro_rata: [a, b]}}, from: pot}}
        """,
        cash=[200] * 6,
    )
    assert (run("capped.paid"), run("a.paid + b.paid")) == (expected, [140] * 6)


def test_a_reserve_draws_refills_and_releases_down_to_its_floor():
    run = play(
        """
        inputs: {pool: {min: 0}}
        accounts: {reserve: {opening: 50, carries: true}}
        positions: {a: {fee: 40}}
        define: {target: 'max(5% * pool, 20)'}
        waterfall:
          - {pay: a, from: [pot, reserve]}
          - {top_up: reserve, to: target, from: pot}
          - {move: 'max(reserve.balance - target, 0)', from: reserve, into: pot}
        """,
        cash=[10, 60, 90, 40],
        pool=[1000, 1000, 900, 100],
    )
    assert (run("reserve.closing"), run("equity.paid")) == ([20, 40, 45, 20], [0, 0, 45, 25])


def test_principal_covers_interest_and_the_ledger_makes_it_good():
    run = play(
        """
        inputs: {repaid: {into: principal}}
        accounts: {principal: {}}
        ledgers: {pdl: {}}
        positions: {a: {balance: 500, interest: 30}}
        waterfall:
          - {name: senior, pay: a.interest, from: pot}
          - {name: borrowed, pay: a.interest, amount: senior.shortfall, from: principal}
          - {write_down: borrowed.paid, against: pdl}
          - {clear: pdl, from: pot, into: principal}
          - {pay: a.principal, from: principal}
        """,
        cash=[10, 45, 50],
        repaid=[100] * 3,
    )
    assert (run("pdl.debited"), run("pdl.cleared"), run("pdl.closing")) == ([20, 0, 0], [0, 15, 5], [20, 5, 0])
    assert (run("a.principal.paid"), run("equity.paid")) == ([80, 115, 105], [0, 0, 15])


def test_a_swap_pays_or_receives_its_net_amount():
    run = play(
        """
        inputs: {index: {}}
        define: {net: 1000 * (3% - index)}
        positions: {swap: {fee: 'max(net, 0)'}}
        waterfall: [{receive: 'max(-net, 0)', into: pot}, {pay: swap, from: pot}]
        """,
        cash=[50, 50],
        index=["0.01", "0.04"],
    )
    assert (run("swap.paid"), run("equity.paid")) == ([20, 0], [30, 60])


def test_a_deal_revolves_then_amortises_then_is_called():
    run = play(
        """
        inputs: {pool: {min: 0}}
        positions: {purchases: {residual: true}, a: {balance: 900}}
        triggers: {called: {when: pool <= 100, cures: false}}
        waterfall:
          - {receive: pool, into: pot, when: called and not called.was_on}
          - {when: period <= 1, steps: [{pay: purchases, from: pot}], otherwise: [{pay: a.principal, from: pot}]}
        """,
        cash=[200, 800, 110, 0],
        pool=[1000, 200, 90, 90],
    )
    assert run("purchases.paid") == [200, 0, 0, 0]
    assert (run("a.paid"), run("equity.paid")) == ([0, 800, 100, 0], [0, 0, 100, 0])


@pytest.mark.parametrize(
    ("step", "law", "cause"),
    [
        ("{pay: a, amount: cash - 15, from: pot}", "non_negativity", "the amount is negative: -5.00"),
        ("{pay: sponsor, exactly: 12, from: pot}", "non_negativity", "the balance of pot is negative: -2.00"),
        ("{pay: {shares: {a: 70%, b: 35%}}, from: pot}", "conservation", "the shares sum to 1.05, not to 1"),
        ("{move: 4, from: pot, into: side}", "conservation", "4.00 is left in side, which does not carry cash"),
        ("{pay: b, exactly: 41, from: pot}", "no_overpayment", "b is paid more than it is owed, leaving -1.00"),
    ],
)
def test_nothing_is_repaired_in_silence(step, law, cause):
    spec = deal(f"{FEES}accounts: {{side: {{}}}}\nwaterfall: [{step}]")
    (frame,) = execute(lower(spec), [{"cash": Fraction(10)}] * 2)
    assert frame.failed[0].law == law
    assert frame.problem(frame.failed[0]).cause.startswith(cause)


@pytest.mark.parametrize("guard", ["", "when: cash > 0,"])
def test_a_payee_with_no_share_is_due_nothing(guard):
    run = play(
        f"""
        inputs: {{part: {{}}}}
        positions: {{a: {{fee: 10, unpaid: lapses}}, b: {{fee: 7, unpaid: lapses}}}}
        waterfall: [{{name: both, {guard} pay: {{shares: {{a: 1 - part, b: part}}}}, from: pot}}]
        """,
        cash=[900, 900],
        part=[0, "0.5"],
    )
    assert (run("both.due"), run("both.shortfall")) == ([10, 17], [0, 0])


def test_a_group_accrues_its_members_current_interest():
    run = play(
        """
        positions: {a: {balance: 100, interest: 10}, b: {fee: 3}}
        groups: {current: {pro_rata: [a.current_interest, b]}, late: {pro_rata: [a.deferred_interest]}}
        """,
        cash=[0, 0],
    )
    assert (run("current.accrued"), run("late.accrued")) == ([13, 13], [0, 0])
