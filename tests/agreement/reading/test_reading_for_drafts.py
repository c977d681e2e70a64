from fractions import Fraction

import pytest

from contractspec.agreement.figures import figures_in
from contractspec.agreement.opening import open_document
from contractspec.agreement.reading.amounts import Calculation, StatedNumber, read_amount
from contractspec.agreement.reading.conditions import read_condition
from contractspec.agreement.reading.payments import read_payment
from contractspec.agreement.reading.words import Words


def shape(amount):
    if isinstance(amount, Calculation):
        return (amount.kind, *map(shape, amount.parts))
    return amount.value if isinstance(amount, StatedNumber) else str(amount.words)


@pytest.fixture
def second_item(tmp_path):
    def read(words):
        text = f"4.1 Cash shall be paid in this order of priority:\n\n(a) to the Agent, its fee;\n\n(b) {words}.\n"
        (tmp_path / "a.txt").write_text(text, encoding="utf-8")
        opened = open_document(tmp_path / "a.txt")
        return read_payment(opened.index.document, opened.priorities[0].items[1])

    return read


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("2.5% per annum", Fraction(1, 40)),
        ("the excess of (i) the Debt minus (ii) the Target", ("excess", "the Debt", "the Target")),
        (
            "a fee payable to the Agent monthly which is equal to 1% of the Debt",
            ("product", Fraction(1, 100), "the Debt"),
        ),
    ],
)
def test_an_amount_is_read_as_its_arithmetic(text, expected):
    assert shape(read_amount(Words(0, text, text))) == expected


def test_cash_then_on_deposit_is_not_a_later_payee(second_item):
    reading = second_item("to the Cash Fund, the excess of the Floor over the sum then on deposit")
    assert not reading.parts
    assert shape(reading.amount) == ("excess", "the Floor", "the sum then on deposit")


def test_an_amount_runs_on_past_the_payments_that_it_allows_for(second_item):
    words = (
        "to the Agent, to the extent necessary, after giving effect to items 1, 2 and 3, to reduce the Debt to the"
        " Cover"
    )
    assert shape(second_item(words).amount) == ("excess", ("difference", "the Debt", "items 1, 2 and 3"), "the Cover")


def test_a_sum_of_money_before_a_blank_rate_is_not_a_percentage():
    assert [each.value for each in figures_in("Class A $ 5,000,000 %")] == [5_000_000]


def test_any_other_event_is_the_opposite_of_the_events_that_it_leaves_out():
    text = "a Default has occurred, other than the events described above"
    assert not read_condition(Words(0, text, text)).holds
