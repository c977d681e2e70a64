import pickle

import numpy as np
import pytest

from contractspec import load
from contractspec.inflows import Lognormal, draw_paths
from contractspec.vector.operator import Operator
from tests.benchmarks import baselines, operators
from tests.vector.support import deal


@pytest.fixture
def structure_b(specs, engine):
    return Operator(load(specs / "paper" / "reserve-trigger.yaml"), engine=engine)


def test_it_gives_payments_accounts_triggers_and_closing_state(structure_b):
    result = structure_b({"revenue": [[73, 500, 0], [74, 500, 0]]})
    assert result.payments["senior"].tolist() == [[94, 94, 94], [94, 94, 40]]
    assert result.payments["junior"].tolist() == [[0, 0, 291], [0, 386, 0]]
    assert result.accounts["reserve"].tolist() == [[19, 425, 40], [20, 40, 0]]
    assert result.triggers["trap"].tolist() == [[False, True, False], [False, False, False]]
    assert result.state["reserve"].tolist() == [40, 0]
    assert result.state["trap"].dtype == bool


def test_parameters_and_state_apply_to_one_call_only(structure_b):
    paths = {"revenue": [100]}
    assert structure_b.totals(paths, parameters={"debt_service": "80.5"})["junior"] == 19.5
    assert structure_b.totals(paths, state={"reserve": [10, 30, 50]})["junior"].tolist() == [0, 0, 16]
    assert structure_b.totals(paths)["junior"] == 6


def test_a_run_can_go_on_from_its_closing_state(engine):
    text = """
        calendar: {start: 2026-01-15, every: month}
        positions: {note: {balance: 1e9, rate: 5.17%, day_count: act/360}, rest: {residual: true}}
        triggers: {poor: {when: cash < 2e7, running: 2, cures: false}}
        waterfall:
          - {pay: note.interest, from: pot}
          - {pay: note.principal, from: pot, when: poor}
          - {pay: rest, from: pot}
    """
    operator = Operator(deal(text, rounding="{unit: 0.01}"), engine=engine)
    cash = np.random.default_rng(0).uniform(0, 6e7, (50, 12))
    whole, before = operator({"cash": cash}), operator({"cash": cash[:, :5]})
    after = operator({"cash": cash[:, 5:]}, state=before.state, first_period=6)
    np.testing.assert_array_equal(after.payments["note"], whole.payments["note"][:, 5:])
    np.testing.assert_equal(after.state, whole.state)


@pytest.mark.parametrize("scenarios", [1, 15, 16, 17, 257, 16_385])
def test_any_size_and_layout_gives_the_same_answers_and_is_left_unchanged(structure_b, scenarios):
    revenue = np.random.default_rng(1).integers(60, 130, (scenarios, 67)).astype(float)
    expected = baselines.series(baselines.structure_b(revenue), 1, revenue.shape)
    revenue.flags.writeable = False
    backwards = revenue[::-1, ::-1].copy()[::-1, ::-1]
    for paths in (revenue, np.asfortranarray(revenue), backwards, revenue.astype(">f4")):
        np.testing.assert_equal(operators.every_period(structure_b, {"revenue": paths}), expected)


def test_threads_change_nothing(specs, engine):
    spec, paths = load(specs / "paper" / "reserve-trigger.yaml"), baselines.revenue_paths(140_001, 4)
    state = {"reserve": np.linspace(0, 80, 140_001)}
    one, three = (Operator(spec, engine=engine, threads=n)(paths, state=state) for n in (1, 3))
    np.testing.assert_equal(vars(one), vars(three))
    expected = np.maximum(state["reserve"] + paths["revenue"][:, 0] - 134, 0) * (state["reserve"] >= 20)
    np.testing.assert_allclose(three.payments["junior"][:, 0], expected, atol=1e-9)


def test_drawn_paths_can_be_passed_whole(structure_b):
    drawn = draw_paths({"revenue": Lognormal(start=100, volatility=0.02)}, periods=3, scenarios=5)
    np.testing.assert_equal(structure_b(drawn).payments, structure_b({"revenue": drawn["revenue"].T}).payments)


def test_inputs_left_out_take_their_defaults(engine):
    text = """
        calendar: {start: 2026-01-15, every: month}
        positions: {fee: {fee: "if(waived, 0, days * daily)"}, rest: {residual: true}}
        waterfall: [{pay: fee, from: pot}, {pay: rest, from: pot}]
    """
    inputs = "days: {default: calendar.days}, daily: {default: 2}, waived: {type: flag, default: false}"
    operator = Operator(deal(text, inputs=inputs), engine=engine)
    assert operator({"cash": [99, 99]}).payments["fee"].tolist() == [[62, 56]]
    assert operator({"cash": 99, "waived": [True, False]}).payments["fee"].tolist() == [[0, 56]]


def test_an_observed_formula_is_not_a_number_where_it_divides_by_zero(specs, engine):
    spec = load(specs / "paper" / "reserve-trigger.yaml")
    result = Operator(spec, engine=engine, observe={"cover": "senior.paid / revenue"})({"revenue": [188, 0]})
    np.testing.assert_equal(result.observed["cover"], [[0.5, np.nan]])


def test_a_used_operator_can_be_pickled(structure_b):
    structure_b.totals({"revenue": [100]})
    assert pickle.loads(pickle.dumps(structure_b)).totals({"revenue": [100]})["junior"] == 6
