"""Loans and a fund against their agreements. test_deals.py runs their worked examples."""

import pytest

from contractspec import load, trace

STEPS = {"u-haul-2005": 15, "ilpa-whole-of-fund": 34, "nrg-morris-cogen-1997": 31}


@pytest.mark.parametrize("name", STEPS)
def test_every_step_is_traced_and_every_passage_is_accounted_for(specs, cases, name):
    [agreement] = (cases.parent / "filings" / "agreements" / name).iterdir()
    result = trace(load(specs / "deals" / f"{name}.yaml"), agreement=agreement, coverage=True)
    assert [finding.message for finding in result.findings] == []
    assert (result.steps, result.steps_not_checked) == (STEPS[name], ())
