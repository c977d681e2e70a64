from decimal import Decimal
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from contractspec.io.numbers import exact_text, parse_number, readable_text


@pytest.mark.parametrize(
    ("written", "value"),
    [
        ("0.1", "1/10"),
        (0.1, "1/10"),
        (Decimal("1E+3"), "1000"),
        ("1_000.50", "2001/2"),
        ("-4.35%", "-435/10000"),
        ("37 bps", "37/10000"),
        (".5e1", "5"),
        ("-1 / 3", "-1/3"),
    ],
)
def test_numbers_are_read_exactly(written, value):
    assert parse_number(written) == Fraction(value)


@pytest.mark.parametrize(
    "written",
    ["", "1/0", "1,5", "--1", "1/2/3", "٣", True, None, [1], float("nan"), float("inf"), Decimal("NaN")],
)
def test_what_is_not_a_number_is_refused(written):
    with pytest.raises(ValueError, match=r"number|divides by zero"):
        parse_number(written)


@pytest.mark.parametrize(
    "written",
    ["1e999999999", "1e-999999999", Decimal("1e999999999"), "9" * 100_000, 10**5000, Fraction(1, 10**5000)],
    ids=range(6),
)
def test_a_huge_or_minute_number_is_refused(written):
    with pytest.raises(ValueError, match="the limit is"):
        parse_number(written)


@given(st.fractions(-(10**12), 10**12, max_denominator=10**6), st.integers(0, 4))
def test_exact_text_loses_nothing(number, places):
    text = exact_text(number, places)
    assert Fraction(text) == parse_number(text) == number


def test_a_decimal_too_long_to_print_is_a_ratio():
    assert exact_text(Fraction(1, 2**9000)) == f"1/{2**9000}"


@pytest.mark.parametrize(
    ("number", "text"), [("1234.5", "1,234.50"), ("-1/200", "-0.005"), ("-2000/3", "-666.666666...")]
)
def test_readable_text_shows_when_it_is_cut_short(number, text):
    assert readable_text(Fraction(number)) == text


@given(st.text("0123456789._eE+-/% bp,"))
def test_any_text_is_a_number_or_a_refusal_that_quotes_it(text):
    try:
        assert isinstance(parse_number(text), Fraction)
    except ValueError as error:
        assert str(error).startswith(f"'{text.strip()[:20]}")


def test_a_unit_on_the_divisor_alone_is_refused():
    assert (parse_number("6%/12"), parse_number("1%/4%")) == (Fraction(1, 200), Fraction(1, 4))
    with pytest.raises(ValueError, match="has a unit on its divisor alone"):
        parse_number("100/3%")
