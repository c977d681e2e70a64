"""Cases that plain float arithmetic gets wrong. Each expected value is worked out in decimals or integers."""

import numpy as np
import pytest

from contractspec.vector.operator import Operator
from tests.vector.support import deal

CENTS = "{unit: 0.01}"
NOTE = """
    positions: {note: {balance: %s}, rest: {residual: true}}
    triggers: {alive: {when: note.opening > 0}}
    waterfall: [{pay: note.principal, from: pot}, {pay: rest, from: pot}]
"""
FEE = """
    positions: {fee: {fee: "%s"}, rest: {residual: true}}
    waterfall: [{pay: fee, from: pot}, {pay: rest, from: pot}]
"""


@pytest.mark.parametrize("rounding", [None, CENTS])
@pytest.mark.parametrize(
    ("balance", "instalments"),
    [("0.9", [0.3] * 3), ("0.3", [0.1] * 3), ("1000000000.10", [1e9, 0.1]), ("3600000003.60", [10000000.01] * 360)],
)
def test_a_repaid_class_is_left_with_nothing_and_so_is_the_residual(engine, rounding, balance, instalments):
    result = Operator(deal(NOTE % balance, rounding=rounding), engine=engine)({"cash": [*instalments, 0]})
    assert result.state["note"] == 0
    assert not result.triggers["alive"][0, -1]
    assert not result.payments["rest"].any()


@pytest.mark.parametrize("rounding", [None, CENTS])
def test_one_cent_left_of_ten_billion_is_not_dust(engine, rounding):
    result = Operator(deal(NOTE % "10000000000.01", rounding=rounding), engine=engine)({"cash": [1e10, 0]})
    assert result.triggers["alive"][0, -1]
    assert result.state["note"] == pytest.approx(0.01, abs=1e-5)


@pytest.mark.parametrize(("source", "first"), [("cash", ""), ("x", "{receive: x, into: pot},")])
def test_cash_that_just_meets_the_claims_leaves_no_shortfall(engine, source, first):
    text = f"""
        positions: {{a: {{fee: 0.1}}, b: {{fee: 0.2}}, c: {{fee: 1/3}}, d: {{fee: 2/3}}}}
        waterfall: [{first} {{pay: {{in_order: [a, b, {{pro_rata: [c, d]}}]}}, from: pot}}]
    """
    operator = Operator(deal(text, inputs="x: {min: 0}"), engine=engine)
    state = operator({"cash": 0, "x": 0, source: [1.3] * 50}).state
    assert [state[f"{name}.arrears"][0] for name in "abcd"] == [0, 0, 0, 0]


@pytest.mark.parametrize("rounding", [None, CENTS])
@pytest.mark.parametrize(
    ("left", "right", "x", "y"),
    [
        ("x + 0.2", "y", 0.1, 0.3),
        ("x * 1.1", "y", 1.1, 1.21),
        ("x / 3", "y", 0.3, 0.1),
        ("x / y", "1.05", 1.155, 1.1),
        ("x - y", "0.1", 1000000000.1, 1e9),
        ("(x - y) * 3 / x", "0.3 / x", 1000000000.1, 1e9),
        ("min(x - y, 1e18 - y)", "0.1", 1000000000.1, 1e9),
        ("fee.arrears", "x * 3", 0.1, 0),
        ("so_far", "x * 3", 0.1, 0),
    ],
)
def test_a_tie_compares_as_equal_and_a_near_miss_does_not(engine, rounding, left, right, x, y):
    spec = deal(
        FEE % "x" + "    state: {so_far: {opening: 0, next: so_far + x}}", rounding=rounding, inputs="x: {}, y: {}"
    )
    tests = {sign: f"{left} {sign} {right}" for sign in ("<", "<=", "==", ">=", ">")}
    tests["near miss"] = f"{left} < ({right}) * 1.0001"
    observed = Operator(spec, engine=engine, observe=tests)({"cash": [0] * 4, "x": x, "y": y}).observed
    assert [name for name, values in observed.items() if values[0, -1]] == ["<=", "==", ">=", "near miss"]


@pytest.mark.parametrize("mode", ["half_up", "half_even", "down"])
@pytest.mark.parametrize("start", [0, 10**11])
def test_every_tie_and_every_miss_rounds_as_integers_say(engine, mode, start):
    cents = start + np.arange(0, 2_400_000, 50)
    whole, part = np.divmod(cents * 435, 120_000)
    up = {"half_up": part >= 60_000, "half_even": part + whole % 2 > 60_000, "down": 0}[mode]
    assert {0, 60_000} <= set(part.tolist())
    spec = deal(FEE % "x * 4.35% / 12", rounding=f"{{unit: 0.01, mode: {mode}}}", inputs="x: {min: 0}")
    paid = Operator(spec, engine=engine)({"cash": 1e9, "x": cents[:, None] / 100}).payments["fee"]
    np.testing.assert_array_equal(paid[:, 0], (whole + up) / 100)


def test_a_negative_tie_rounds_away_from_zero(engine):
    spec = deal(FEE % "0", inputs="x: {}")
    operator = Operator(spec, engine=engine, observe={"x": "round(x, 0.01)"})
    rounded = operator({"cash": 0, "x": [-1.005, 1.005, -2.674999, -0.001]}).observed["x"][0]
    assert list(map(str, rounded)) == ["-1.01", "1.01", "-2.67", "0.0"]


def test_equal_remainders_of_unequal_shares_go_to_the_earlier_payee(engine):
    text = """
        positions: {a: {fee: 1e8}, b: {fee: 7e8}, c: {fee: 4e8}}
        waterfall: [{pay: {pro_rata: [a, b, c]}, from: pot}]
    """
    cents = 12 * np.arange(10**9, 10**9 + 5_000) + 4  # every share is a third of a cent over
    paid = Operator(deal(text, rounding=CENTS), engine=engine).totals({"cash": cents[:, None] / 100})
    for name, expected in {"a": cents // 12 + 1, "b": 7 * cents // 12, "c": cents // 3}.items():
        np.testing.assert_array_equal(paid[name], expected / 100)


def test_a_vast_limit_that_does_not_bind_leaves_rounding_alone(engine):
    spec = deal(FEE % "min(x, max(1e17 - x, 0))", rounding=CENTS, inputs="x: {min: 0}")
    assert Operator(spec, engine=engine)({"cash": 9, "x": [1.00499]}).payments["fee"] == 1.0


def test_fractions_of_a_cent_are_rounded_to_the_nearest_as_they_come_in(engine):
    paid = Operator(deal(FEE % "1", rounding=CENTS), engine=engine)({"cash": [2.004, 2.006, 0.996]}).payments
    assert paid["fee"].tolist() == [[1, 1, 1]]
    assert paid["rest"].tolist() == [[1, 1.01, 0]]


def test_state_that_swaps_reads_opening_values(engine):
    state = "    state: {a: {opening: 1, next: b}, b: {opening: 2, next: a}, c: {opening: 0, next: a + 10 * c}}"
    closing = Operator(deal(FEE % "0" + state), engine=engine)({"cash": [0, 0, 0]}).state
    assert [closing[name][0] for name in "abc"] == [2, 1, 121]
