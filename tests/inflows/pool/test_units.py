from fractions import Fraction

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

from contractspec.inflows import draw_paths
from contractspec.inflows.pool.units import IN_UNITS, in_units, needed_for
from tests.inflows.pool.test_flows import CHANGE, LENT, OTHER, pool


@settings(max_examples=60)
@given(
    loans=st.lists(st.sampled_from(LENT + OTHER), min_size=1, max_size=6),
    mdr=st.sampled_from([0, 0.0001, 0.05, 1]),
    smm=st.sampled_from([0, 0.05, 1]),
    lag=st.integers(0, 5),
    advances=st.booleans(),
    change=st.sampled_from([None, CHANGE]),
    dependence=st.sampled_from(["deterministic", "independent"]),
    unit=st.sampled_from([Fraction(1, 100), Fraction(1), Fraction(5)]),
)
def test_whole_units_retire_the_balance_exactly_and_stay_near_the_flows(loans, dependence, unit, **terms):
    drawn = draw_paths(pool(loans, dependence, fee=0, **terms), periods=40, scenarios=10)
    found = in_units({name: drawn[name] for name in needed_for(IN_UNITS)}, IN_UNITS, unit)
    whole = {name: np.rint(values / float(unit)) for name, values in found.items()}
    for name, values in found.items():
        assert values.min() >= 0, name
        assert name == "cash" or np.array_equal(values, whole[name] * unit.numerator / unit.denominator), name
        assert np.abs(values - drawn[name]).max() <= (20 if name.startswith("cumulative") else 6) * unit, name
    for name in ("scheduled_principal", "prepayments", "defaults", "recoveries", "losses"):
        assert not found[name][drawn[name] == 0].any(), name
    gone = sum(whole[name] for name in ("scheduled_principal", "prepayments", "defaults", "forgiven", "expired"))
    assert np.array_equal(whole["opening_balance"] + whole["purchases"] - gone, whole["closing_balance"])
    retired = (whole["principal"] + whole["losses"] + whole["expired"] - whole["purchases"]).sum(axis=0)
    assert np.all(retired == sum(loan["balance"] for loan in loans) / float(unit))
