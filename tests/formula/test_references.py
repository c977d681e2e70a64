"""How a dotted name is read."""

import pytest

from contractspec.formula.references import Reference, parse_reference

READINGS = {
    "interest": Reference("interest"),
    "reserve.balance": Reference("reserve", None, "balance"),
    "a.interest": Reference("a", "interest"),
    "a.deferred_interest.due": Reference("a", "deferred_interest", "due"),
    "pool.default.cdr": Reference("pool", None, "default.cdr"),
    "a.": Reference("a", None, ""),
}


@pytest.mark.parametrize("text", READINGS)
def test_a_reference_has_an_owner_a_claim_and_a_field_and_is_written_as_it_was_read(text):
    assert parse_reference(text) == READINGS[text]
    assert str(READINGS[text]) == text
