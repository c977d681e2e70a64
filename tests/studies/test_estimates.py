import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from contractspec.inflows import Plan
from contractspec.studies.estimates import Column, Tail, moments
from contractspec.studies.simulation import simulate


def in_blocks(values, width):
    plan = Plan(len(values), 0, "random", width)
    return plan, [values[start : start + width] for start in range(0, len(values), width)]


@given(
    st.integers(2, 3_000),
    st.integers(20, 500),
    st.sampled_from([0.01, 0.5, 0.95, 0.999]),
    st.floats(-3, 3),
    st.booleans(),
)
def test_a_streamed_tail_is_that_of_all_the_losses(count, width, level, shift, ties):
    losses = np.maximum(np.random.default_rng(count).normal(shift, 1, count), 0).round(0 if ties else 9)
    plan, blocks = in_blocks(losses, width)
    tail = Tail(plan, level)
    for block in blocks:
        tail.add(block, None)
    quantile, shortfall = tail.estimates()
    assert quantile.low <= quantile.value == pytest.approx(np.quantile(losses, level), abs=1e-9)
    shares = np.clip(count * (1 - level) - np.arange(count), 0, 1)
    assert shortfall.value == pytest.approx(np.average(np.sort(losses)[::-1], weights=shares), abs=1e-9)


def test_a_tail_holds_little_more_than_the_tail():
    plan, blocks = in_blocks(np.arange(200_000.0), 1_000)
    tail = Tail(plan, 0.95)
    for block in blocks:
        tail.add(block, None)
        assert sum(map(len, tail._parts)) < 22_000


def test_moments_of_blocks_combine_without_losing_digits():
    values = 1e9 + np.random.default_rng(0).exponential(size=5_000).cumsum() / 1_000
    plan, blocks = in_blocks(values, 700)
    column = Column(np.array([moments(block, None, higher=True) for block in blocks]), plan, weighted=False)
    small = values - 1e9
    assert (column.mean().standard_error, column.deviation().value) == pytest.approx(
        (stats.sem(small), small.std(ddof=1))
    )
    error = small.std() * np.sqrt((stats.kurtosis(small) + 2) / (4 * len(small)))
    assert column.deviation().standard_error == pytest.approx(error, rel=0.002)


@pytest.mark.parametrize("events", [0, 3, 50, 1_000])
def test_a_probability_has_wilsons_interval(events):
    plan, blocks = in_blocks(1.0 * (np.arange(1_000) < events), 300)
    found = Column(np.array([moments(block, None) for block in blocks]), plan, weighted=False).probability()
    assert found.value == events / 1_000
    assert (found.low, found.high) == pytest.approx(stats.binomtest(events, 1_000).proportion_ci(method="wilson"))


def everything(result):
    b = result["B"]
    found = {name: each for name, each in b.positions["senior"].metrics.items() if each}
    found |= {"breach": b.breach_probability, "support": b.liquidity_support, "first": b.triggers["trap"].first_period}
    return found | {f"difference in {each.metric}": each.estimate for each in result.differences}


@pytest.mark.parametrize(("sampler", "scenarios"), [("random", 2_000), ("sobol", 2_048)])
def test_stated_errors_match_the_spread_between_seeds(written, sampler, scenarios):
    study = written("""
        format: 1
        periods: 8
        discount: 5%
        inflows: {revenue: {model: lognormal, start: 94, volatility: 4%}}
        structures:
          A: sequential.yaml
          B:
            spec: reserve-trigger.yaml
            positions: {senior: {invested: 700}}
            feasibility: {liquidity: {account: reserve, buffer: 20, tolerance: 5%}}
        compare: [[B.senior, A.senior]]
    """)
    runs = [everything(simulate(study, scenarios=scenarios, seed=n, sampler=sampler, threads=1)) for n in range(60)]
    assert len(runs[0]) == 19
    for name in runs[0]:
        spread = np.std([run[name].value for run in runs], ddof=1)
        stated = np.sqrt(np.mean([run[name].standard_error ** 2 for run in runs]))
        # The manual says that this one errs on the high side: a small scramble's own quantile is much the noisier.
        cautious = (sampler, name) == ("sobol", "difference in tail_loss")
        assert 0.7 < stated / spread < (3 if cautious else 1.45), name


def test_sobol_is_centred_on_the_closed_form_with_a_far_smaller_error(paper):
    exact = 0.7 * 94.3 * np.exp(0.0148111**2 / 2 * np.arange(1, 61)).sum()
    sobol, plain = (
        simulate(paper, scenarios=16_384, sampler=s)["C"].positions["investor"].mean for s in ("sobol", "random")
    )
    assert sobol.low < exact < sobol.high
    assert (plain.standard_error / sobol.standard_error) ** 2 > 500
