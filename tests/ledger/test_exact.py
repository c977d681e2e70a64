from fractions import Fraction

import pytest

from contractspec import load, loads
from contractspec.ledger.exact import RowError, execute
from contractspec.program.lowering import lower
from tests.support.small_deal import cash, small_deal


def paid(frames, position):
    return [frame.values[frame.program.payments[position]] for frame in frames]


@pytest.mark.parametrize(("first", "senior"), [(73, [94, 94, 94]), (74, [94, 94, 40])])
def test_the_trap_decides_whether_a_windfall_is_there_for_the_senior(specs, first, senior):
    program = lower(load(specs / "paper" / "reserve-trigger.yaml"))
    assert paid(execute(program, [{"revenue": Fraction(each)} for each in (first, 500, 0)]), "senior") == senior


def test_a_reset_replaces_one_balance_and_the_others_roll():
    frames = execute(lower(small_deal()), cash(200, 200), resets=[{}, {"b": Fraction(100)}])
    assert paid(frames, "a") == [110, 109]
    assert paid(frames, "b") == [5, 1]


def test_the_run_ends_with_the_period_in_which_a_check_fails():
    program = lower(small_deal(fault=("amount: 100", "amount: cash - 150")))
    frames = execute(program, cash(200, 100, 200))
    assert [bool(frame.failed) for frame in frames] == [False, True]


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ({}, "the input 'cash' is missing"),
        ({"cash": -1}, "'cash' is -1, but its least allowed value is 0"),
        ({"cash": Fraction("0.001")}, "'cash' is 0.001, which is not a whole number of 0.01"),
        ({"cash": 1, "stressed": 2}, "'stressed' must be true or false, not 2"),
        ({"cash": 1, "stresed": True}, "'stresed' is not an input"),
        ({"cash": 1001}, "the assumption 'cash <= 1000' does not hold"),
    ],
)
def test_what_the_proofs_assumed_away_is_refused(row, cause):
    with pytest.raises(RowError, match=f"period 2: {cause}"):
        execute(lower(small_deal("assume: cash <= 1000\n")), [{"cash": 1}, row])


@pytest.mark.parametrize(
    ("reset", "cause"), [({"a": -1}, "least allowed value is 0"), ({"z": 1}, "'z' is not a balance that this deal")]
)
def test_a_reset_must_be_a_balance_that_the_deal_can_have(reset, cause):
    with pytest.raises(RowError, match=cause):
        execute(lower(small_deal()), cash(1), resets=[reset])


def test_fractions_that_grow_without_end_are_refused():
    spec = loads(
        """
        format: 1
        name: Squares
        accounts: {pot: {}}
        positions: {owner: {residual: true}}
        state: {x: {opening: 1/3, next: x * x}}
        waterfall: [{pay: owner, from: pot}]
        """
    )
    with pytest.raises(RowError, match="grown past 4,000 digits"):
        execute(lower(spec), [{}] * 20)
