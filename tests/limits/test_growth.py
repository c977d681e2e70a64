"""A spec that loads can still pass a limit in the prover, which puts several runs and periods side by side."""

import pytest

from contractspec import InputError, diff, limits, loads, prove, threshold
from contractspec.program.lowering import lower

# x is (1 + 1e-14) to the power of 64 ** (period - 1). It has 897 digits in period 2 and 57,345 in period 3.
GROWING = f"""
format: 1
name: Growth
inputs: {{cash: {{into: pot}}}}
accounts: {{pot: {{}}}}
state: {{x: {{opening: "1.00000000000001", next: "{" * ".join("x" * 64)}"}}}}
positions: {{fee: {{fee: "x * 10"}}, equity: {{residual: true}}}}
waterfall: [{{pay: fee, from: pot}}, {{pay: equity, from: pot}}]
properties: {{small: {{always: "x <= 2"}}}}
"""


def test_a_claim_that_fails_only_past_the_digit_limit_stays_open():
    """x passes 2 in period 9, since 64 ** 8 is above 1e14 and 64 ** 7 is far below it."""
    proofs = prove(loads(GROWING), properties=["conservation", "small"], timeout=5)
    assert {each.property: each.verdict for each in proofs.results} == {"conservation": "proved", "small": "undecided"}


def test_a_difference_that_lies_past_the_digit_limit_stays_open():
    later = GROWING.replace('"x * 10"', '"x * if(period > 30, 11, 10)"')
    assert diff(loads(GROWING), loads(later), timeout=3, positions=False).equivalent is None


def test_a_threshold_past_the_digit_limit_is_refused():
    with pytest.raises(InputError, match="too large to put: a value has grown past 4,000 digits"):
        threshold(loads(GROWING), "cash", pays="fee", periods=5)


@pytest.mark.parametrize("ask", [prove, lambda spec: diff(spec, loads(GROWING.replace("x * 10", "x * 11")))])
def test_a_spec_that_only_just_fits_is_refused_by_the_prover(ask, monkeypatch):
    spec = loads(GROWING)
    monkeypatch.setattr(limits, "PROGRAM_VALUES", len(lower(spec).nodes) + 20)
    with pytest.raises(InputError, match="too large to put: the spec needs more than"):
        ask(spec)
