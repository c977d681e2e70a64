"""Six issuers' specs against their filed prospectuses. test_deals.py runs their worked examples."""

import pytest

from contractspec import load, trace

STEPS = {
    "honda-2025-1": 18,
    "ally-2024-1": 36,
    "drive-2025-1": 37,
    "americredit-2024-1": 42,
    "harley-2024-a": 18,
    "bmw-lease-2025-2": 23,
}
# The order after acceleration keeps the first two clauses of the order before it. `trace` does not yet follow that.
FALSE_FINDINGS = {"harley-2024-a": {("meaning_differs", "Distributions (1)")}}


@pytest.mark.parametrize("name", STEPS)
def test_every_step_is_traced_and_every_passage_is_accounted_for(specs, cases, name):
    prospectus = cases.parent / "filings" / "agreements" / name / "prospectus-424H.htm"
    result = trace(load(specs / "deals" / f"{name}.yaml"), agreement=prospectus, coverage=True)
    known = FALSE_FINDINGS.get(name, set())
    assert [finding.message for finding in result.findings if (finding.kind, finding.clause) not in known] == []
    assert (result.steps, result.steps_not_checked) == (STEPS[name], ())
