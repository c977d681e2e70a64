import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from contractspec.inflows import Pool, draw_paths
from tests.benchmarks import pools
from tests.inflows.pool import reference
from tests.inflows.synthetic import synthetic_tape

LENT = [
    {"balance": 1000.0, "rate": 0.09, "term": 14},
    {"balance": 700.0, "rate": 0.01, "term": 30, "cdr": 0.6, "severity": 0.9},
    {"balance": 500.0, "rate": 0.06, "term": 9, "baseline": "bullet"},
    {"balance": 800.0, "rate": 0.07, "term": 16, "baseline": "interest_only", "interest_only": 5},
    {"balance": 600.0, "rate": 0.05, "term": 4, "baseline": "scheduled", "schedule": [100, 0, 350, 150]},
    {"balance": 900.0, "rate": 0.2, "term": 12, "baseline": "revolving", "payment_rate": 0.2, "purchase_rate": 0.25},
]
OTHER = [
    {"balance": 300.0, "rate": 0.0, "term": 6},
    {"balance": 400.0, "term": 10, "baseline": "none"},
    {"balance": 200.0, "term": 11, "baseline": "stochastic", "revenue": 30.0, "volatility": 0.1},
]
CHANGE = {"rate": 0.5, "forgiven": 0.1, "rate_cut": 0.03, "extension": 4}
ASSUMPTIONS = [
    (LENT + OTHER, {"lag": 0, "advances": False, "fee": 0.0, "change": None}),
    (LENT + OTHER, {"lag": 3, "advances": True, "fee": 0.0, "change": CHANGE}),
    (LENT, {"lag": 2, "advances": False, "fee": 0.01, "change": CHANGE}),
    (LENT + OTHER, {"lag": 3, "advances": True, "fee": 0.0, "change": CHANGE, "quiet": 3}),
]


def pool(loans, dependence, *, lag, advances, fee, change, mdr=0.03, smm=0.04, quiet=0):
    default = {"mdr": mdr, "severity": 0.4, "recovery_lag": lag, "advances": advances, "none_in_last": quiet}
    return Pool(
        loans=loans,
        dependence=dependence,
        default=default,
        prepayment={"smm": smm},
        servicing_fee=fee,
        restructuring=change,
    )


@pytest.mark.parametrize(("loans", "terms"), ASSUMPTIONS)
def test_rep_lines_give_the_naive_models_expectation(loans, terms):
    ours = draw_paths(pool(loans, "deterministic", **terms), periods=19)
    for name, values in reference.expected_flows(loans, 19, mdr=0.03, smm=0.04, severity=0.4, **terms).items():
        assert ours[name][:, 0] == pytest.approx(values, abs=1e-9), name


@pytest.mark.parametrize(("loans", "terms"), ASSUMPTIONS)
def test_drawn_loans_average_to_the_naive_models_expectation(loans, terms):
    ours = draw_paths(pool(loans, {"kind": "gaussian", "correlation": 0.3}, **terms), periods=19, scenarios=20_000)
    for name, values in reference.expected_flows(loans, 19, mdr=0.03, smm=0.04, severity=0.4, **terms).items():
        error = ours[name].std(axis=1) / np.sqrt(ours.count)
        assert np.all(np.abs(ours[name].mean(axis=1) - values) <= 4.5 * error + 1e-9), name


def test_every_path_matches_stepping_every_loan_through_every_month():
    tape = synthetic_tape(600)
    assert pools.largest_difference(pools.product(tape, 75, 450), pools.baseline(tape, 75, 450)) < 0.001


@settings(max_examples=40)
@given(
    loans=st.lists(st.sampled_from(LENT + OTHER), min_size=1, max_size=6),
    mdr=st.sampled_from([0, 0.05, 0.7, 1]),
    smm=st.sampled_from([0, 0.05, 0.7, 1]),
    lag=st.integers(0, 5),
    advances=st.booleans(),
    change=st.sampled_from([None, CHANGE, CHANGE | {"rate": 1, "forgiven": 1}]),
    dependence=st.sampled_from(["deterministic", "independent"]),
    periods=st.sampled_from([1, 8, 9, 16, 40]),
)
def test_every_unit_of_balance_is_accounted_for(loans, dependence, periods, **terms):
    flows = draw_paths(pool(loans, dependence, fee=0, **terms), periods=periods, scenarios=30)
    gone = sum(flows[name] for name in ("scheduled_principal", "prepayments", "defaults", "forgiven", "expired"))
    assert np.allclose(
        flows["opening_balance"] + flows["purchases"] - gone, flows["closing_balance"], rtol=0, atol=1e-9
    )
    waiting = np.cumsum(flows["defaults"] - flows["advanced_principal"] - flows["liquidated"], axis=0)
    assert np.allclose(waiting, flows["in_foreclosure"], rtol=0, atol=1e-9)
    assert np.allclose(
        flows["liquidated"] + flows["forgiven"], flows["recoveries"] + flows["losses"], rtol=0, atol=1e-9
    )


def test_a_pool_that_has_gone_leaves_no_dust():
    certain = Pool(loans=synthetic_tape(300), prepayment={"smm": [0.3, 0.3, 1]}, dependence="independent")
    flows = draw_paths(certain, periods=12, scenarios=50)
    assert flows["closing_balance"][1].all()
    assert not flows["closing_balance"][2:].any()
    assert not flows["cash"][3:].any()


def test_a_series_does_not_depend_on_which_others_are_drawn():
    model = pool(ASSUMPTIONS[1][0], "independent", **ASSUMPTIONS[1][1])
    for name, values in draw_paths(model, periods=10, scenarios=40).items():
        assert np.array_equal(draw_paths(model, periods=10, scenarios=40, series=[name])[name], values), name


def test_threads_and_the_number_of_scenarios_change_no_path():
    tape = synthetic_tape(1_000)
    one, two, fewer = (
        pools.product(tape, 20, 900),
        pools.product(tape, 20, 900, threads=2),
        pools.product(tape, 20, 301),
    )
    for name, values in one.items():
        assert np.array_equal(values, two[name])
        assert np.array_equal(values[:, :301], fewer[name])


def test_a_stress_only_brings_defaults_forward():
    def defaulted(multiple):
        loans = [{"balance": 50, "count": 50, "term": 12, "baseline": "none"}]
        model = Pool(loans=loans, default={"cdr": "5%", "severity": 1, "multiple": multiple}, dependence="independent")
        return draw_paths(model, periods=12, scenarios=200)["cumulative_defaults"]

    base, stressed = defaulted(1), defaulted(2)
    assert np.all(stressed >= base)
    assert stressed.sum() > 1.7 * base.sum()


@pytest.mark.parametrize(
    ("speed", "per_year", "shares"),
    [
        ({"cpr": "19%"}, 2, [0.1, 0.1, 0.1]),
        ({"smm": "10%"}, 4, [0.271] * 3),
        ({"smm": ["1%", "2%"]}, 12, [0.01, 0.02, 0.02]),
        ({"smm": ["1%", "2%", "3%", "4%"], "by_age": True}, 12, [0.03, 0.04, 0.04]),
        ({"abs": "2%"}, 12, [2 / 96, 2 / 94, 2 / 92]),
        ({"abs": 0}, 12, [0, 0, 0]),
    ],
)
def test_speeds_convert_to_the_period(speed, per_year, shares):
    loans = [{"balance": 100, "rate": 0, "term": 9, "age": 2, "baseline": "bullet"}]
    model = Pool(loans=loans, prepayment=speed, periods_per_year=per_year, dependence="deterministic")
    flows = draw_paths(model, periods=3)
    assert (flows["prepayments"] / flows["opening_balance"])[:, 0] == pytest.approx(shares)


@pytest.mark.parametrize("dependence", ["deterministic", "independent"])
def test_advances_do_not_erase_the_loss_on_a_balloon(dependence):
    loans = [{"balance": 1000, "rate": "12%", "term": 2, "baseline": "bullet"}]
    default = {"mdr": 1, "severity": "60%", "recovery_lag": 3, "advances": True}
    flows = draw_paths(Pool(loans=loans, default=default, dependence=dependence), periods=5, scenarios=1)
    assert flows["losses"][:, 0] == pytest.approx([0, 0, 0, 600, 0])
    assert flows["cash"][:, 0] == pytest.approx([10, 10, 10, 410, 0])


def test_an_extended_loan_can_default_until_the_end_of_its_new_term_is_near():
    model = Pool(
        loans=[{"balance": 1000, "rate": 0, "term": 2, "baseline": "bullet"}],
        default={"mdr": "10%", "severity": 1, "none_in_last": 1},
        restructuring={"rate": 1, "extension": 3},
        dependence="deterministic",
    )
    assert draw_paths(model, periods=6)["defaults"][:, 0] == pytest.approx([100, 90, 81, 72.9, 0, 0])
