import pytest

from contractspec.ledger.exact import execute
from contractspec.program.digest import meaning_hash
from contractspec.program.lowering import lower
from tests.support.play import deal

NOTES = "positions: {a: {balance: 90}, b: {balance: 10}}\ninputs: {notice: {type: flag, default: true}}\n"


def verdicts(text, name, *cash):
    """For each period, whether the property holds, or None where it does not apply."""
    program = lower(deal(text))
    statement = program.statements[name]
    frames = execute(program, [{"cash": each} for each in cash])
    return [frame.values[statement.holds] if frame.values[statement.applies] else None for frame in frames]


def test_previous_is_the_last_close_and_skips_the_first_period():
    assert verdicts("properties: {p: {always: cash >= previous(cash)}}", "p", 5, 6, 4) == [None, True, False]


def test_whenever_limits_a_property():
    assert verdicts("properties: {p: {always: cash > 5, whenever: cash > 0}}", "p", 0, 3, 9) == [None, False, True]


def test_a_property_never_holds_through_a_division_by_zero():
    assert verdicts("properties: {p: {always: 1 / cash >= 0}}", "p", 1, 0) == [True, False]


@pytest.mark.parametrize(("split", "holds"), [("in_order", True), ("pro_rata", False)])
def test_the_ready_made_seniority_property_sees_the_order_of_repayment(split, holds):
    text = f"""{NOTES}regulation: {{enforcement: notice, seniority: [a, b]}}
waterfall: [{{pay: {{{split}: [a.principal, b.principal]}}, from: pot}}]"""
    assert verdicts(text, "article_21_4_b", 50) == [holds]


@pytest.mark.parametrize(("exposures", "holds"), [(200, True), (201, False)])
def test_retention_is_five_per_cent_of_the_exposures(exposures, holds):
    text = f"{NOTES}regulation: {{retention: {{retained: b.original, exposures: {exposures}}}}}"
    assert verdicts(text, "article_6", 0) == [holds]


def test_a_ranking_from_one_account_ignores_cash_from_another():
    program = lower(
        deal("""
        accounts: {reserve: {opening: 10, carries: true}}
        positions: {a: {fee: 5}, b: {fee: 5}}
        waterfall: [{pay: a, from: pot}, {pay: b, from: [pot, reserve]}]
        ranking: [{order: [a, b]}, {order: [a, b], from: pot}]
        """)
    )
    (frame,) = execute(program, [{"cash": 2}])
    figures = [[(frame.values[m.paid], frame.values[m.unpaid]) for (m,) in order.ranks] for order in program.orders]
    assert figures == [[(2, 3), (5, 0)], [(2, 3), (0, 0)]]


@pytest.mark.parametrize(
    ("old", "new", "same"),
    [
        ("fee: 1% * cash", "fee: cash * 0.01, label: Servicer", True),
        ("from: pot", "from: [pot], clause: 4.10, text: the fee", True),
        ("1%", "1.01%", False),
        ("* cash", "* cash, unpaid: lapses", False),
        ("into: pot", "into: pot, max: 100", False),
        ("order: [a, equity]", "order: [equity, a]", False),
        ("rounding: {}", "rounding: {mode: down}", False),
    ],
)
def test_the_hash_follows_meaning_and_not_wording(old, new, same):
    text = """
    rounding: {}
    inputs: {cash: {into: pot}}
    positions: {a: {fee: 1% * cash}}
    waterfall: [{pay: a, from: pot}]
    ranking: [{order: [a, equity]}]
    """
    assert (meaning_hash(deal(text)) == meaning_hash(deal(text.replace(old, new)))) == same
