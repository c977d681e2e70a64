import numpy as np
import pytest
from scipy import stats

from contractspec.inflows import Pool, draw_paths


def losses(dependence, chance, *, lines=None, count=1, scenarios=40_000, **options):
    loans = [{"balance": 1, "count": count, "term": 1, "baseline": "none", **line} for line in lines or [{}]]
    pool = Pool(loans=loans, default={"cdr": chance, "severity": 1}, dependence=dependence, periods_per_year=1)
    return draw_paths(pool, periods=1, scenarios=scenarios, series=["losses"], **options)["losses"][0]


def test_a_large_pools_loss_quantiles_are_vasiceks():
    lost = losses({"kind": "gaussian", "correlation": 0.15}, 0.03, count=5_000, scenarios=8_192, sampler="sobol")
    levels = np.array([0.5, 0.9, 0.99])
    vasicek = stats.norm.cdf((stats.norm.ppf(0.03) + np.sqrt(0.15) * stats.norm.ppf(levels)) / np.sqrt(0.85))
    assert np.quantile(lost, levels) == pytest.approx(vasicek, rel=0.015)


def test_independent_defaults_are_binomial():
    counts = np.rint(losses("independent", 0.2, count=8) * 8).astype(int)
    assert np.bincount(counts, minlength=9) / len(counts) == pytest.approx(stats.binom.pmf(range(9), 8, 0.2), abs=0.007)


TWO_SECTORS = ({"sector": "a"}, {"sector": "b"})


@pytest.mark.parametrize(
    "dependence",
    [
        {"kind": "gaussian", "correlation": 1},
        {"kind": "student_t", "correlation": 0.3, "sector_correlation": 0.5, "degrees": 3},
        {"kind": "double_t", "correlation": 0.2, "sector_correlation": 0.6, "common_degrees": 3, "own_degrees": 4},
        {"kind": "double_t", "correlation": 0.99, "own_degrees": 2.5},
        {"kind": "double_t", "correlation": 0.5, "common_degrees": 2.1},
        {"kind": "double_t", "correlation": 0, "own_degrees": 3},
    ],
)
@pytest.mark.parametrize("chance", [0.01, 0.7])
def test_dependence_leaves_each_loans_own_chance_alone(dependence, chance):
    lost = losses(dependence, chance, lines=TWO_SECTORS, count=5) / 2
    assert lost.mean() == pytest.approx(chance, abs=4 * lost.std() / np.sqrt(len(lost)))


def test_loans_of_one_sector_default_together_more_often():
    lines = [{"sector": "a", "balance": 1}, {"sector": "a", "balance": 2}, {"sector": "b", "balance": 4}]
    lost = losses({"kind": "gaussian", "correlation": 0.1, "sector_correlation": 0.6}, 0.5, lines=lines).astype(int)
    for pair, correlation in ((0b011, 0.6), (0b101, 0.1)):
        assert np.mean(lost & pair == pair) == pytest.approx(0.25 + np.arcsin(correlation) / (2 * np.pi), abs=0.008)


def test_student_t_joint_defaults_follow_the_bivariate_t():
    lost = losses({"kind": "student_t", "correlation": 0.3, "degrees": 3}, 0.05, count=2, scenarios=100_000)
    both = stats.multivariate_t(shape=[[1, 0.3], [0.3, 1]], df=3, seed=0).cdf([stats.t.ppf(0.05, 3)] * 2, maxpts=50_000)
    assert np.mean(lost == 1) == pytest.approx(both, rel=0.1)


def test_stochastic_units_share_their_shocks_as_the_copula_says():
    unit = {"balance": 0, "term": 4, "baseline": "stochastic", "revenue": 2, "volatility": 0.15, "count": 2}
    pool = Pool(loans=[unit], dependence={"kind": "gaussian", "correlation": 0.5})
    revenue = draw_paths(pool, periods=4, scenarios=40_000, series=["revenue"])["revenue"][3]
    assert revenue.mean() == pytest.approx(2, rel=0.005)
    assert revenue.var() == pytest.approx(2 * np.expm1(0.09) + 2 * np.expm1(0.045), rel=0.04)


def test_a_pool_too_large_for_one_group_shares_its_factors_and_nothing_else():
    together = losses({"kind": "gaussian", "correlation": 1}, 0.5, count=10_002, scenarios=100)
    assert set(together.round(9)) == {0, 1}
    apart = losses("independent", 0.5, count=10_002, scenarios=1_000)
    assert apart.var() == pytest.approx(0.25 / 10_002, rel=0.15)
    unit = {"balance": 0, "term": 1, "baseline": "stochastic", "revenue": 1, "volatility": 0.2, "count": 10_002}
    pool = Pool(loans=[unit], dependence={"kind": "gaussian", "correlation": 1})
    assert np.log(draw_paths(pool, periods=1, scenarios=500)["revenue"]).std() == pytest.approx(0.2, rel=0.1)
