from fractions import Fraction

import pytest

from contractspec.ledger.exact import execute
from contractspec.program.lowering import lower
from tests.support.play import deal, play


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("1 + 2 * cash - 8 / 4 / 2", 14),
        ("cash - 2 - 1", 4),
        ("-cash * -2", 14),
        ("0.1 + 0.2 == 0.3", True),
        ("cash / 3", Fraction(7, 3)),
        ("min(9, cash, 8) + max(1, 2, 3) + abs(5 - cash)", 12),
        ("not cash > 9 and false or cash != 7", False),
        ("true or false and false", True),
        ("if(cash >= 7, cash < 8, false)", True),
        ("(cash > 1) == (cash > 2)", True),
        ("round(cash / 2, 1) + round(-cash / 2, 1)", 0),
        ("round(cash / 2, 1)", 4),
        ("round_down(-cash / 2, 1)", -3),
        ("round_up(cash, 5)", 10),
        ("round(cash * 35.5%)", Fraction("2.48")),
        ("round_up(cash / 3)", Fraction("2.34")),
        ("date - calendar.start", 31),
        ("min(date + 30, 2026-03-01) == 2026-03-01", True),
        ("calendar.year * 100 + calendar.month + period", 202603),
    ],
)
def test_a_formula_has_its_arithmetic_value(formula, expected):
    text = "{rounding: {mode: half_even}, calendar: {start: 2026-01-15, every: month}}"
    assert play(text, cash=[7])(formula) == [expected]


@pytest.mark.parametrize(
    ("step", "stops"),
    [
        ("amount: 1 / cash", True),
        ("amount: 0 / cash", True),
        ("amount: ratio", True),
        ("amount: 'if(cash > 0, ratio, 0)'", False),
        ("amount: ratio, when: cash > 0", False),
        ("when: cash > 0 and ratio > 1", False),
        ("when: cash == 0 or ratio > 1", False),
        ("when: ratio > 1 and cash > 0", True),
    ],
)
def test_a_division_by_zero_stops_the_run_only_if_it_is_reached(step, stops):
    spec = deal(f"{{define: {{ratio: 1 / cash}}, waterfall: [{{clause: 2(a), pay: equity, from: pot, {step}}}]}}")
    (frame,) = execute(lower(spec), [{"cash": 0}])
    found = [(frame.problem(check).place, frame.problem(check).cause) for check in frame.failed]
    assert found == [("period 1, clause 2(a)", "the divisor 'cash' is zero")] * stops


def test_a_definition_sees_the_balances_where_it_is_used():
    run = play(
        """
        define: {half: 50% * pot.balance}
        positions: {a: {residual: true}, b: {residual: true}}
        waterfall: [{pay: a, amount: half, from: pot}, {pay: b, amount: half, from: pot}]
        """,
        cash=[100],
    )
    assert (run("a.paid"), run("b.paid"), run("half")) == ([50], [25], [0])


def test_state_holds_numbers_conditions_and_dates():
    run = play(
        """
        calendar: {start: 2026-01-15, every: month}
        state:
          peak: {opening: 0, next: 'max(peak, cash)'}
          missed: {opening: false, next: missed or cash == 0}
          last_paid: {opening: 2026-01-15, next: 'if(cash > 0, date, last_paid)'}
        """,
        cash=[5, 0, 9],
    )
    assert (run("peak"), run("peak.closing")) == ([0, 5, 5], [5, 5, 9])
    assert run("missed") == [False, False, True]
    assert run("date - last_paid") == [31, 28, 59]


def test_schedules_hold_their_last_value():
    run = play(
        """
        calendar: {start: 2026-01-15, every: month}
        schedules: {a: {by_period: [3, 2, 1]}, b: {by_date: {2026-03-01: 1%, 2026-04-15: 2%}}}
        """,
        cash=[0] * 4,
    )
    assert (run("a"), run("100 * b")) == ([3, 2, 1, 1], [1, 1, 2, 2])
