"""What rankings do not bind is named by `priority`, warned of by `check`, and refutes `rankings_complete`."""

import pytest

from contractspec import InputError, check, prove
from tests.support.play import deal

BASE = """
    inputs: {late: {type: flag}}
    accounts: {side: {carries: true}}
    positions: {senior: {fee: 100}, depositor: {residual: true}}
"""
SENIOR = "{pay: senior, from: pot}"
GAPS = {
    "an unranked payee": (
        f"{{pay: depositor, amount: 90% * pot.balance, from: pot}}, {SENIOR}",
        "{order: [senior, equity]}",
        ("unranked_payee", "depositor"),
    ),
    "a payee alone in a ranking": (
        f"{{pay: depositor, amount: 9, from: pot}}, {SENIOR}",
        "{order: [senior, equity]}, {order: [depositor]}",
        ("unranked_payee", "depositor"),
    ),
    "a payee ranked in one regime": (
        f"{{pay: depositor, amount: 9, from: pot, when: late}}, {SENIOR}",
        "{order: [senior, equity]}, {order: [senior, depositor], when: not late}",
        ("partly_ranked", "depositor"),
    ),
    "a side account": (
        f"{{move: 50% * pot.balance, from: pot, into: side}}, {{pay: equity, from: side}}, {SENIOR}",
        "{from: pot, order: [senior, equity]}",
        ("side_account", "equity"),
    ),
    "a side account behind a ranked one": (
        f"{{move: 5, from: pot, into: side}}, {SENIOR}, {{pay: equity, from: [pot, side]}}",
        "{from: pot, order: [senior, equity]}",
        ("side_account", "equity"),
    ),
    "a trap": (
        f"{{move: 5, from: pot, into: side}}, {SENIOR}",
        "{order: [senior, equity]}",
        ("unranked_transfer", "side"),
    ),
    "a skipped step": (
        "{name: first, pay: senior, from: pot, when: late}",
        "{order: [first, equity]}",
        ("skipped_step", "first"),
    ),
    "a step in a skipped block": (
        "{unless: late, steps: [{name: first, pay: senior, from: pot}]}",
        "{order: [first, equity]}",
        ("skipped_step", "first"),
    ),
    "a step whose payee is skipped": (
        "{name: first, pay: {pay: senior, when: late}, from: pot}",
        "{order: [first, equity]}",
        ("skipped_step", "first"),
    ),
    "a residual's rank": (SENIOR, "{order: [equity, senior]}", ("owed_nothing", "equity")),
}


def spec_of(steps, rankings, more=""):
    return deal(f"{BASE}    waterfall: [{steps}]\n    ranking: [{rankings}]\n    {more}")


def warnings(spec):
    return [each.cause for each in check(spec).warnings if "leaves_out" in (each.hint or "")]


@pytest.mark.parametrize("case", GAPS)
def test_a_gap_is_named_and_warned_of_and_refutes_completeness(case):
    steps, rankings, (kind, name) = GAPS[case]
    spec = spec_of(steps, rankings)
    priority, complete = prove(spec, properties=["priority", "rankings_complete"])
    assert (priority.verdict, complete.verdict) == ("proved", "refuted")
    assert name in priority.notes[priority.limits.index(kind)]
    assert any(f"'{name}'" in cause for cause in warnings(spec))


@pytest.mark.parametrize(
    ("steps", "rankings"),
    [
        (SENIOR, "{order: [senior, equity]}"),
        (SENIOR, "{order: [senior, equity], when: late}, {order: [senior, equity], when: not late}"),
        ("{pay: senior, from: [pot, side]}", "{from: pot, order: [senior, equity]}"),
        (f"{{move: all, from: side, into: pot}}, {SENIOR}", "{order: [senior, equity]}"),
        (
            "{when: late, steps: [{name: s, pay: senior, from: pot}], otherwise: [{name: s, pay: senior, from: pot}]}",
            "{order: [s, equity]}",
        ),
    ],
)
def test_complete_rankings_are_proved_complete_with_no_warning(steps, rankings):
    spec = spec_of(steps, rankings)
    complete = prove(spec, properties=["rankings_complete"])["rankings_complete"]
    assert (complete.verdict, complete.notes, warnings(spec)) == ("proved", (), [])


def test_a_payee_that_is_left_out_on_purpose_is_still_named_by_both_verdicts():
    spec = spec_of(GAPS["an unranked payee"][0], "{order: [senior, equity], leaves_out: depositor}")
    proofs = prove(spec, properties=["priority", "rankings_complete"])
    assert (proofs.passed, warnings(spec)) == (True, [])
    assert all("depositor" in each.notes[0] for each in proofs)


def test_a_spec_with_no_ranking_is_not_complete():
    assert prove(deal(), properties=["rankings_complete"])["rankings_complete"].verdict == "refuted"


def test_a_misspelt_name_cannot_be_left_out():
    with pytest.raises(InputError, match="Did you mean 'depositor'"):
        spec_of(SENIOR, "{order: [senior, equity], leaves_out: depositer}")
