import numpy as np
import pytest
from scipy import stats

from contractspec.errors import InputError
from contractspec.inflows import Bootstrap, Claims, Lognormal, Paths, ShortRate, draw_paths


def test_drift_scale_and_seasons_shape_the_median():
    walk = Lognormal(start=10, volatility=0, drift=np.log(2), scale=3, seasonality=[1, 0.5])
    assert draw_paths(walk, periods=3, scenarios=1)["value"][:, 0] == pytest.approx([60, 60, 240])


def test_calibration_takes_the_last_level_and_the_spread_of_log_returns_but_no_drift():
    fitted = Lognormal(history=np.exp([0, 0.1, 0.4, 0.5, 0.8])).calibrated()
    assert (fitted.start, fitted.volatility, fitted.drift) == (pytest.approx(np.exp(0.8)), pytest.approx(0.1), None)


def test_fitted_trend_and_seasons_continue_a_noiseless_history(first_block):
    levels = 50 * 1.01 ** np.arange(16) * np.resize([1.2, 0.7, 1.0, 1.1], 16)
    model = "model: lognormal, history: {file: t.csv, column: tolls}, fit_drift: true, fit_seasons: 4"
    drawn = first_block(model, periods=5, t="tolls\n" + "\n".join(f"{level:.10f}" for level in levels[:11]))
    assert drawn["x"][:, 0] == pytest.approx(levels[11:])


def test_fitting_seasons_to_a_short_history_does_not_hide_its_volatility():
    histories = np.exp(np.random.default_rng(0).normal(0, 0.1, (200, 25)).cumsum(axis=1))
    variances = [Lognormal(history=levels, fit_seasons=12).calibrated().volatility ** 2 for levels in histories]
    assert np.mean(variances) == pytest.approx(0.01, rel=0.15)


def test_a_bootstrap_replays_whole_runs_that_begin_anywhere():
    drawn = draw_paths(Bootstrap(history=[0, 1, 2, 3, 4], block=3, resample="levels"), periods=5)["value"]
    assert np.all(np.diff(drawn, axis=0)[[0, 1, 3]] % 5 == 1)
    assert np.bincount((drawn[0] * 5 + drawn[3]).astype(int)) / 10_000 == pytest.approx([0.04] * 25, abs=0.008)


@pytest.mark.parametrize(("keep_drift", "path"), [(True, [16, 32]), (False, [8, 8])])
def test_bootstrapped_returns_compound_from_the_last_level(keep_drift, path):
    model = Bootstrap(history=[1, 2, 4, 8], block=2, keep_drift=keep_drift)
    assert draw_paths(model, periods=2, scenarios=1)["value"][:, 0] == pytest.approx(path)


def test_bootstrapped_columns_move_together(first_block):
    model = "model: bootstrap, history: {file: t.csv, column: [a, b]}, block: 1, resample: levels"
    drawn = first_block(model, t="a,b\n1,10\n2,20\n3,30\n")
    assert np.array_equal(drawn["x.a"] * 10, drawn["x.b"])


@pytest.mark.parametrize(("reversion", "mean", "variance"), [(0.5, 0.01 + 0.04 / np.e, 1 - np.exp(-2)), (0, 0.05, 2)])
def test_the_short_rate_has_vasiceks_mean_and_variance(reversion, mean, variance):
    model = ShortRate(start="5%", mean="1%", reversion=reversion, volatility="200bp", periods_per_year=4)
    rates = draw_paths(model, periods=8, sampler="sobol")["value"][-1]
    assert (rates.mean(), rates.var()) == pytest.approx((mean, 0.02**2 * variance), rel=0.005)
    assert rates.min() < 0


def test_the_short_rate_keeps_within_its_floor_and_cap():
    rates = draw_paths(ShortRate(start=0, mean=0, reversion=1, volatility="5%", floor=0, cap="1%"), periods=3)["value"]
    assert (rates.min(), rates.max()) == (0, 0.01)


@pytest.mark.parametrize(
    ("distribution", "shape", "law"),
    [
        ("exponential", None, stats.expon(scale=3)),
        ("gamma", 2, stats.gamma(2, scale=3)),
        ("weibull", 2, stats.weibull_min(2, scale=3)),
        ("lognormal", 0.5, stats.lognorm(0.5, scale=3)),
        ("pareto", 2, stats.pareto(2, scale=3)),
        ("lomax", 2, stats.lomax(2, scale=3)),
    ],
)
def test_a_claim_has_its_distribution(distribution, shape, law):
    drawn = draw_paths(
        Claims(frequency=1, severity={"distribution": distribution, "scale": 3, "shape": shape}), periods=1
    )
    assert stats.kstest(drawn["gross"][drawn["count"] == 1], law.cdf).pvalue > 0.001


def test_layers_cut_each_claim_and_not_the_total():
    layers = {"first": {"excess": 2, "limit": 3}, "second": {"excess": 6}}
    model = Claims(frequency=40, variance=100, severity={"distribution": "fixed", "scale": 10}, layers=layers)
    drawn = draw_paths(model, periods=2)
    for name, each in {"gross": 10, "first": 3, "second": 4, "retained": 3}.items():
        assert np.array_equal(drawn[name], each * drawn["count"])
    assert (drawn["count"].mean(), drawn["count"].var()) == pytest.approx((40, 100), rel=0.03)


CASES = "scenario,period,weight,cash,rate\nup,1,25%,5,1%\ndown,1,75%,2,-1%\nup,2,,6,1%\ndown,2,75%,1,0\n"


def test_weighted_scenarios_are_each_run_once_with_their_weights(first_block):
    drawn = first_block("model: paths, table: t.csv, signed: [rate]", periods=2, t=CASES)
    assert drawn["x.cash"].tolist() == [[5, 2], [6, 1]]
    assert drawn["x.rate"][0].tolist() == [0.01, -0.01]
    assert drawn.weights.tolist() == [0.25, 0.75]


def test_a_wide_table_has_a_column_for_each_scenario(first_block):
    drawn = first_block(
        "model: paths, table: {file: t.csv, wide: true}", periods=2, t="period,a,b\n1,5,2\n2,6,1\n3,0,0\n"
    )
    assert (drawn["x"].tolist(), drawn.weights) == ([[5, 2], [6, 1]], None)


def test_an_array_longer_than_a_block_comes_back_whole():
    values = np.random.default_rng(0).random((10_007, 2))
    assert np.array_equal(draw_paths(Paths(values=values), periods=2, scenarios=5)["value"], values.T)


def test_beside_a_random_model_given_paths_are_sampled_together_by_weight():
    models = {"a": Paths(values=[[0], [1], [7]], weights=[0.2, 0.8, 0]), "b": Paths(values=[[0], [10], [70]])}
    drawn = draw_paths(models | {"flat": Paths(values=[3]), "walk": Lognormal(start=1, volatility=1)}, periods=1)
    assert drawn.weights is None
    assert drawn["a"].mean() == pytest.approx(0.8, abs=0.015)
    assert np.array_equal(drawn["a"] * 10, drawn["b"])
    assert np.all(drawn["flat"] == 3)


@pytest.mark.parametrize("values", [[1, np.nan], np.ma.array([1, 2], mask=[False, True])])
def test_a_gap_in_a_given_path_is_refused(values):
    with pytest.raises(InputError, match=r"inflows.x.values: not finite \(nan\) in period 2 of scenario 1"):
        draw_paths({"x": Paths(values=values)}, periods=2)


def test_given_paths_must_describe_the_same_scenarios():
    with pytest.raises(InputError, match="its 3 scenarios are not the 2 of 'a'"):
        draw_paths({"a": Paths(values=[[0], [1]]), "b": Paths(values=[[0], [1], [2]])}, periods=1)


HISTORY = "model: lognormal, history: {file: t.csv, column: x}"
TABLE = "model: paths, table: t.csv"
FIRE = "model: claims, frequency: 2, severity: {distribution: fixed, scale: 1}"


@pytest.mark.parametrize(
    ("model", "table", "message"),
    [
        ("model: lognormel", "", "Did you mean 'lognormal'?"),
        ("start: 1", "", "'model' is required"),
        ("model: lognormal, start: 1", "", "give 'start' and 'volatility', or a 'history'"),
        ("model: lognormal, start: 0, volatility: 1", "", "inflows.x.start: must be above zero"),
        ("model: lognormal, start: 1, volatility: 1, drift: 500", "", "inflows.x: not finite (inf) in period 2"),
        (HISTORY, "x\n1\n0\n2\n", "t.csv:3: column 'x': 0 is not above zero"),
        (HISTORY, "x\n1\n2\n", "has 2 observations, and at least 3 are needed"),
        (HISTORY, "date,x\n2026-03-01,1\n2026-01-01,2\n2026-02-01,3\n", "out of order"),
        ("model: bootstrap, history: [1, 2, 3], block: 3", "", "inflows.x.history: the history has 3 observations"),
        ("model: short_rate, start: 4, mean: 3%, reversion: 1, volatility: 1%", "", "write 4%."),
        ("model: paths, values: [[1, 2, 3], [1, -2, 3]]", "", "values: negative (-2) in period 2 of scenario 2"),
        ("model: paths, values: [[1, 2, 3], [1]]", "", "not all of one length"),
        ("model: paths, values: [1, 2]", "", "the paths have 2 periods, and 3 are needed"),
        ("model: paths, values: [[1, 2, 3], [1, 2, 3]], weights: [0.5, 0.4]", "", "the weights add up to 0.9, not 1"),
        ("model: paths, values: [[1, 2, 3], [1, 2, 3]], weights: [1]", "", "1 weights for 2 scenarios"),
        ("model: paths, values: [1, 2, 3], weights: [-1]", "", "weights[1]: must lie between 0 and 1"),
        (TABLE, "cash\n1\n-2\n3\n", "t.csv:3: column 'cash': -2 is negative"),
        (TABLE, "period,cash\n1,1\n3,2\n2,3\n", "t.csv:3: column 'period': expected period 2"),
        (TABLE, CASES, "scenario 'up' has 2 periods, and 3 are needed"),
        (TABLE, "weight,cash\n1,1\n0.5,2\n1,3\n", "t.csv:3: column 'weight': the weight of scenario '1' changes"),
        (f"{FIRE}, variance: 1", "", "the variance must be from 1 to"),
        (f"{FIRE}, layers: {{a: {{limit: 5}}, b: {{excess: 4}}}}", "", "the layers 'a' and 'b' overlap"),
        (FIRE.replace("fixed", "gamma"), "", "'gamma' needs a 'shape'"),
    ],
)
def test_a_bad_model_is_refused_by_name(refusal, model, table, message):
    assert message in refusal(model, t=table)


def test_a_lone_series_takes_its_models_name_however_it_is_given(load):
    assert load("model: paths, values: {rent: [1, 2, 3]}").series == ("x",)
    assert load("model: paths, table: t.csv", t="rent\n1\n2\n3\n").series == ("x",)


def test_a_volatility_without_its_percent_sign_is_refused(refusal):
    assert "For a percentage, write 1.48%" in refusal("model: lognormal, start: 94, volatility: 1.48")
    assert "its volatility is 230% a period" in refusal("model: lognormal, history: [1, 10, 1]")
