"""A balance must be declared before the lowering uses it."""

import pytest

from contractspec import InputError
from contractspec.program.graph import ONE_NODE, ZERO_NODE, Graph
from contractspec.program.lowering.balances import Balances, UnknownSlotError
from tests.support.play import deal


def test_a_balance_that_was_never_declared_is_neither_read_nor_set():
    balances = Balances(Graph())
    balances.declare_totals("pot", "paid")
    assert balances["pot", "paid"] == ZERO_NODE
    with pytest.raises(UnknownSlotError, match=r"'pot\.owed' was never declared"):
        balances["pot", "owed"]
    with pytest.raises(UnknownSlotError, match=r"'pott\.paid' was never declared"):
        balances["pott", "paid"] = ONE_NODE


def test_every_misspelt_holder_is_still_reported_as_a_fault_of_the_spec():
    with pytest.raises(InputError) as raised:
        deal("""
            positions: {a: {balance: 5, interest: 1}}
            triggers: {ic: {cover: 1, interest_on: [b], at_least: 1}}
            waterfall:
              - {pay: a.interest, from: [one, a], within: three, amount: ic.cure}
              - {top_up: four, to: 5, from: pot}
              - {receive: 1, into: five.six}
        """)
    causes = [problem.cause for problem in raised.value.problems]
    assert [cause.split("'")[1] for cause in causes] == ["b", "three", "one", "a", "four", "five.six"]
