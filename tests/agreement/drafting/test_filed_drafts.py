"""Drafts of filed documents. tests/benchmarks/drafting.py compares their steps with the finished specs."""

from fractions import Fraction
from pathlib import Path

import pytest

import contractspec as cs

AGREEMENTS = Path(__file__).parents[4] / "shared/filings/agreements"


@pytest.fixture
def filed(unavailable):
    if not AGREEMENTS.is_dir():
        unavailable("the filed agreements are not beside this checkout, in ../shared/filings")
    return lambda deal: next((AGREEMENTS / deal).iterdir())


def test_a_prospectus_is_drafted_for_the_chosen_size_with_its_blank_coupons_open(filed, specs, tmp_path):
    draft = cs.draft(filed("carmax-2025-3"), tmp_path / "deal.yaml", size=1_450_000_000)
    finished = cs.load(specs / "deals/carmax-2025-3.yaml")
    for name in ("a1", "a3", "a4", "b", "c", "d"):
        ours, theirs = draft.spec.positions[name], finished.positions[name]
        assert (ours.balance, ours.day_count, ours.maturity) == (theirs.balance, theirs.day_count, theirs.maturity)
        assert ours.rate in draft.spec.open_items
    assert draft.spec.parameters["initial_pool"].value == Fraction("1457298932.54")
    assert sum(not step.open for step in draft.steps) >= 0.8 * len(draft.steps)


def test_a_servicing_agreement_passes_check_and_trace_once_its_items_are_answered(filed, tmp_path):
    spec = cs.draft(filed("nissan-auto-2020-a"), tmp_path / "deal.yaml").spec
    answers = {
        "principal_amount": "max(pool_begin - pool_end, 0)",
        "specified_reserve_account_balance": "1% * 1_047_137_850",
    }
    assert set(spec.open_items) == {*answers, "after_acceleration", "reserve_surplus"}
    inputs = spec.inputs | {"pool_end": {"min": 0}}
    answered = spec.model_copy(update={"open_items": {}, "define": spec.define | answers, "inputs": inputs})
    assert cs.check(answered).passed
    assert cs.trace(answered).findings == ()
