import json
import pickle
from types import SimpleNamespace

import jsonschema
import numpy as np
import pytest
from pydantic import TypeAdapter

from contractspec.errors import InputError
from contractspec.inflows import Bootstrap, Claims, Inflow, Inflows, Lognormal, Paths, Pool, ShortRate, draw_paths

WALK = Lognormal(start=94.3, volatility=0.0148111)
MODELS = {
    "revenue": WALK,
    "tolls": Bootstrap(history=[3, 4, 2, 5, 6], block=2),
    "rate": ShortRate(start="4%", mean="3%", reversion=0.3, volatility="1%"),
    "fire": Claims(frequency=30, severity={"distribution": "exponential", "scale": 2}),
    "cases": Paths(values=[[1, 2, 3], [4, 5, 6]], weights=[0.25, 0.75]),
    "loans": Pool(
        loans=[{"balance": 100, "rate": "5%", "term": 3, "count": 7}],
        default={"cdr": "30%", "severity": "50%"},
        dependence={"kind": "student_t", "correlation": 0.2, "degrees": 4},
    ),
}


def test_the_first_block_is_numpys_default_generator_drawn_scenario_by_scenario():
    shocks = np.random.default_rng(12345).standard_normal((10_000, 60))
    drawn = draw_paths({"revenue": WALK, "rate": MODELS["rate"]}, periods=60, seed=12345)["revenue"]
    assert np.allclose(drawn.T, 94.3 * np.exp(np.cumsum(0.0148111 * shocks, axis=1)), rtol=1e-13, atol=0)


def test_the_first_scenarios_do_not_depend_on_the_total():
    few, many = (draw_paths(MODELS, periods=3, scenarios=count) for count in (10_123, 20_500))
    for name, values in few.items():
        assert np.array_equal(values, many[name][:, :10_123]), name


@pytest.mark.parametrize("sampler", ["random", "sobol"])
def test_a_model_added_at_the_end_changes_no_other(sampler):
    before, after = (draw_paths(m, periods=3, scenarios=64, sampler=sampler) for m in (MODELS, MODELS | {"z": WALK}))
    for name, values in before.items():
        assert np.array_equal(values, after[name]), name


@pytest.mark.parametrize("sampler", ["random", "sobol"])
def test_a_worker_draws_any_block_alone_from_a_pickle(sampler):
    inflows = Inflows(MODELS, periods=3)
    plan = inflows.plan(scenarios=10_500, seed=7, sampler=sampler)
    whole, span = draw_paths(MODELS, periods=3, scenarios=10_500, seed=7, sampler=sampler), plan.span(1)
    for name, values in pickle.loads(pickle.dumps(inflows)).draw(plan, 1, threads=2).items():
        assert values.dtype == np.float64 and values.flags.c_contiguous
        assert np.array_equal(values, whole[name][:, span.start : span.stop]), name


@pytest.mark.parametrize("sampler", ["random", "sobol"])
def test_models_and_blocks_are_independent(sampler):
    drawn = draw_paths({"a": WALK, "b": WALK}, periods=1, scenarios=20_000, sampler=sampler)
    a, b = drawn["a"][0], drawn["b"][0]
    assert abs(np.corrcoef(a[:2_048], b[:2_048])[0, 1]) < 0.08
    assert len(np.unique(a)) > 0.999 * len(a)


def test_sobol_shocks_have_the_law_of_independent_steps():
    logs = np.log(draw_paths(Lognormal(start=1, volatility=1), periods=7, scenarios=16_384, sampler="sobol")["value"])
    assert np.cov(np.diff(logs, axis=0, prepend=0)) == pytest.approx(np.eye(7), abs=0.01)


def test_sobol_needs_over_500_times_fewer_paths_for_the_papers_senior_payment():
    def senior(**options):
        return np.minimum(draw_paths(WALK, periods=60, **options)["value"], 94).mean(axis=0)

    scrambles = [senior(scenarios=8_192, sampler="sobol", seed=seed).reshape(8, -1).mean(axis=1) for seed in range(4)]
    assert senior().var() / 1_024 > 500 * np.var(scrambles, ddof=1)


@pytest.mark.parametrize(("asked", "width", "blocks"), [(1, 1, 8), (10_000, 1_024, 10), (1_000_000, 16_384, 62)])
def test_sobol_rounds_up_to_whole_scrambles(asked, width, blocks):
    plan = Inflows({"x": WALK}, periods=1).plan(scenarios=asked, sampler="sobol")
    assert (plan.width, plan.blocks, plan.scenarios) == (width, blocks, width * blocks)


def test_the_digest_follows_content_and_not_location(load, tmp_path):
    def digest(name, rows, periods=3):
        return load(
            f"model: pool, dependence: independent, tape: {name}.csv", periods, **{name: f"balance,rate,term\n{rows}\n"}
        ).digest

    assert digest("a", "100,1%,3") == digest("b", "100.00,0.01,3")
    assert len({digest("a", "100,1%,3"), digest("a", "100.01,1%,3"), digest("a", "100,1%,3", periods=4)}) == 3


def test_a_prepared_model_no_longer_needs_its_files(load, tmp_path):
    sent = pickle.dumps(load("model: paths, table: t.csv", t="cash\n1\n2\n3\n"))
    (tmp_path / "t.csv").unlink()
    inflows = pickle.loads(sent)
    assert inflows.draw(inflows.plan(), 0)["x"].tolist() == [[1], [2], [3]]


class Own:
    series = ("value", "spread")
    signed = ("spread",)

    def __init__(self, value=None):
        self.value = value

    def draw(self, stream):
        return {"value": np.arange(stream.periods) if self.value is None else self.value, "spread": stream.shocks()}


def test_a_users_model_is_drawn_like_any_other():
    drawn = draw_paths({"own": Own()}, periods=2, scenarios=3)
    assert drawn["own"].tolist() == [[0, 0, 0], [1, 1, 1]]
    assert drawn["own.spread"].T.tolist() == np.random.default_rng(0).standard_normal((3, 2)).tolist()


@pytest.mark.parametrize(
    ("value", "message"),
    [
        ([[1, 1, 1], [1, 1, -2]], "inflows.own: negative (-2) in period 2 of scenario 3"),
        ([1, np.nan], "inflows.own: not finite (nan) in period 2 of scenario 1"),
        ([np.inf, 1], "not finite (inf) in period 1"),
        (np.ones((3, 2)), "drew shape (3, 2), not (periods, scenarios) (2, 3)"),
        ("much", "not an array of numbers"),
    ],
)
def test_a_bad_inflow_is_refused_by_name(value, message):
    with pytest.raises(InputError) as caught:
        draw_paths({"own": Own(value)}, periods=2, scenarios=3)
    assert message in str(caught.value)


def test_a_users_model_must_name_what_it_draws():
    bare = SimpleNamespace(series=["value"], draw=lambda stream: stream.shocks())
    with pytest.raises(InputError, match="must return a mapping from names of series to arrays, not ndarray"):
        draw_paths({"own": bare}, periods=2, scenarios=3)


@pytest.mark.parametrize("name", MODELS)
def test_a_model_written_as_json_fits_the_schema_and_draws_the_same_paths(name):
    adapter, text = TypeAdapter(Inflow), MODELS[name].model_dump_json(exclude_none=True)
    jsonschema.validate(json.loads(text), adapter.json_schema())
    before, after = (draw_paths(m, periods=3, scenarios=5) for m in (MODELS[name], adapter.validate_json(text)))
    assert all(np.array_equal(before[series], after[series]) for series in before)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"scenarios": 0}, "scenarios: expected a whole number from 1"),
        ({"threads": 0}, "threads: expected a whole number from 1"),
        ({"seed": -1}, "seed: expected a whole number from 0"),
        ({"sampler": "sobel"}, "Did you mean 'sobol'"),
        ({"series": ["revenu"]}, "Did you mean 'revenue'"),
        ({"scenarios": 100_000_000}, "would fill 48 GB"),
    ],
)
def test_a_bad_option_is_refused(options, message):
    with pytest.raises(InputError, match=message):
        draw_paths({"revenue": WALK}, periods=60, **options)


def test_the_checklist_keeps_what_was_checked_apart_from_what_was_declared():
    def checklist(model, **options):
        return Inflows({"x": model}, periods=3).admissibility(allocation="the spec loads", **options)

    silent, claimed = MODELS["loans"], MODELS["loans"].model_copy(update={"claim": "assigned receivables"})
    statuses = [line.status for line in checklist(claimed).requirements]
    assert statuses == ["checked", "declared", "checked", "checked", "checked"]
    assert "Student-t factor copula with correlation 0.2, degrees 4" in checklist(claimed).requirements[3].detail
    assert (checklist(silent).admissible, checklist(silent, transferable=True).marketable) == (None, None)
    assert [checklist(claimed, transferable=answer).marketable for answer in (True, False, None)] == [True, False, None]
    assert [line.status for line in checklist(Own()).requirements][1:4] == ["not declared"] * 3
