"""What a file must spell out, because the model would take silence for something else."""

import re
from fractions import Fraction

import pytest

from contractspec import InputError, loads
from contractspec.spec.loading import to_yaml
from tests.support.small_deal import small_deal


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("amount: 100", "amount: ", "deal.yaml:24: waterfall[3].amount: 'amount' has no value"),
        ("when: turbo", "when: ", "'when' has no value"),
        ("rounding: {unit: 0.01}", "rounding:  # to confirm", "'rounding' has no value"),
        ("pay: servicer,", "pay: {in_order: [{pay: servicer, amount: }]},", "'amount' has no value"),
        ("range: [0, 50%]", "range: ", "'range' has no value"),
        ("pay: servicer, from", "pay: servicer, from_", "unknown field 'from_'\n  Did you mean 'from'?"),
        (
            "triggers:",
            "reported: {lines: {x: {value: cash, unit: percent, tolerance: 0.01}}}\ntriggers:",
            "write its tolerance with one, as in 0.01%",
        ),
    ],
)
def test_a_field_that_would_be_misread_is_refused(old, new, message):
    with pytest.raises(InputError, match=re.escape(message)):
        small_deal(fault=(old, new))


def test_a_bare_entry_takes_the_defaults_and_null_is_absent():
    spec = small_deal(bare=("available: {}", "available:"), null=("amount: 100", "amount: null"))
    assert (spec.accounts["available"].carries, spec.waterfall[2].amount) == (False, None)


@pytest.mark.parametrize(("written", "value"), [("0.5bp", Fraction(1, 20_000)), ("1%/3", Fraction(1, 300))])
def test_a_tolerance_is_saved_with_its_unit(written, value):
    spec = small_deal("reported: {lines: {x: {value: cash, unit: percent, tolerance: " + written + "}}}")
    assert loads(to_yaml(spec)).reported.lines["x"].tolerance == value
