"""Every expected figure here is worked by hand, or comes from the exact ledger."""

from fractions import Fraction

import pytest
from hypothesis import given, settings

from contractspec import load
from contractspec.inflows import draw_paths
from contractspec.ledger.exact import execute
from contractspec.program.lowering import lower
from contractspec.studies.model import Study, load_study
from contractspec.studies.simulation import simulate
from tests.studies.small import LIQUIDITY, deal, on_paths, two_notes
from tests.support.random_specs import runs

INTEREST, PRINCIPAL = "pay: a.interest, from: available", "pay: a.principal, from: available"


def metrics(study, position):
    found = simulate(study)["S"].positions[position].metrics
    return {name: None if each is None else pytest.approx(each.value, abs=1e-9) for name, each in found.items()}


@pytest.mark.parametrize(
    ("unpaid", "cash", "period_loss", "loss"),
    [
        ("carries", [0, 100, 100, 100], 100, 100),
        ("carries", [0, 0, 0, 0], 400, 400),
        ("carries", [0, 50, 500, 100], 150, 0),
        ("lapses", [0, 50, 500, 100], 150, 150),
    ],
)
def test_arrears_are_not_counted_twice(unpaid, cash, period_loss, loss):
    found = metrics(on_paths(deal(f"a: {{fee: 100, unpaid: {unpaid}}}", "pay: a, from: available"), [cash]), "a")
    assert (found["period_loss"], found["expected_loss"], found["loss_rate"]) == (period_loss, loss, loss / 400)
    assert found["impairment_probability"] == (1 if loss else 0)


def test_a_study_can_count_a_late_payment_as_a_loss():
    spec = deal("a: {fee: 100}", "pay: a, from: available")
    found = metrics(on_paths(spec, [[0, 50, 500, 100]], loss="period"), "a")
    assert (found["tail_loss"], found["loss_rate"], found["impairment_probability"]) == (150, 150 / 400, 1)


@settings(max_examples=25)
@given(runs(periods=4, rounded=False))
def test_a_loss_is_what_the_exact_ledger_says_fell_due_and_was_not_paid(run):
    spec, rows = run
    program = lower(spec)
    frames = execute(program, rows)
    series = {name: [float(row[name]) for row in rows] for name in rows[0]}
    inflows = {"given": {"model": "paths", "values": series, "signed": True}}
    inputs = {name: f"given.{name}" for name in series}
    result = simulate(Study(periods=len(rows), inflows=inflows, inputs=inputs, structures={"S": spec}))["S"]
    for name, found in result.positions.items():
        claims = [c for c in program.claims.values() if c.position == name and c.kind in ("fee", "interest")]
        paid = sum(frame.number(program.payments[name]) for frame in frames)
        due = sum(frame.number(claim.accrued) for frame in frames for claim in claims)
        if name in program.draws:
            due += frames[0].number(program.state[name].node) + sum(f.number(program.draws[name]) for f in frames)
        assert found.mean.value == pytest.approx(paid, abs=1e-6)
        assert (found.expected_loss.value if claims else 0) == pytest.approx(due - paid if claims else 0, abs=1e-6)
        assert not claims or found.impairment_probability.value == (due > paid)


@pytest.mark.parametrize(("unpaid", "loss"), [("capitalises", 121), ("carries", 120), ("lapses", 120)])
def test_a_note_that_is_never_paid_loses_all_that_fell_due_once(unpaid, loss):
    spec = deal(f"a: {{balance: 100, interest: a.opening * 10%, unpaid: {unpaid}}}", INTEREST, PRINCIPAL)
    found = metrics(on_paths(spec, [[0, 0]]), "a")
    assert (found["expected_loss"], found["period_loss"]) == (loss, loss)


def test_a_write_down_is_a_loss_though_nothing_stays_owed():
    spec = deal("a: {balance: 100}", "write_down: 30, against: a, when: period == 1", PRINCIPAL)
    found = metrics(on_paths(spec, [[0, 500]]), "a")
    assert (found["mean"], found["principal_loss"], found["loss_rate"], found["multiple"]) == (70, 30, 0.3, 0.7)


def test_a_note_paid_as_promised_yields_its_coupon():
    spec = deal("a: {balance: 100, interest: a.opening * 10%}", INTEREST, PRINCIPAL)
    found = metrics(on_paths(spec, [[35, 7.5, 82.5]], discount="10%"), "a")
    assert (found["annual_yield"], found["present_value"], found["multiple"]) == (0.1, 100, 1.25)
    assert (found["average_life"], found["expected_loss"], found["volatility"]) == (0.25 * 1 + 0.75 * 3, 0, 0)


def test_what_a_facility_lends_counts_as_invested():
    spec = deal(
        "a: {limit: 100, interest: a.opening * 10%}",
        INTEREST,
        PRINCIPAL,
        "draw: 50, facility: a, into: available, when: period == 1",
    )
    found = metrics(on_paths(spec, [[0, 60]], discount="10%"), "a")
    assert (found["multiple"], found["annual_yield"], found["present_value"]) == (1.1, 0.1, 0)


@pytest.mark.parametrize(
    ("discount", "value"),
    [
        ({"factors": [0.9, 0.8, 0.5]}, 220),
        ({"curve": {2.5: "4%", 1.5: "2%"}}, 100 / 1.02 + 100 / 1.03**2 + 100 / 1.04**3),
    ],
)
def test_present_value_follows_the_curve(discount, value):
    assert metrics(on_paths(deal("a: {fee: 0}"), [[100] * 3], discount=discount), "equity")["present_value"] == value


def test_weighted_scenarios_give_exact_metrics():
    study = on_paths(two_notes(), [[100], [90], [50]], weights=[0.9, 0.08, 0.02])
    found = metrics(study, "junior")  # paid 20, 10 and 0
    assert (found["mean"], found["volatility"]) == (18.8, (0.9 * 400 + 0.08 * 100 - 18.8**2) ** 0.5)
    assert (found["impairment_probability"], found["tail_loss"]) == (0.1, 10)
    assert found["expected_shortfall"] == (0.02 * 20 + 0.03 * 10) / 0.05
    junior = simulate(study)["S"].positions["junior"]
    assert junior.mean.standard_error == 0 and junior.profile.mean == pytest.approx((18.8,))
    assert junior.distribution.quantiles == {0.01: 0, 0.05: 10, 0.25: 20, 0.5: 20, 0.75: 20, 0.95: 20, 0.99: 20}


def test_a_residual_has_a_loss_and_a_yield_only_against_what_the_study_states():
    paths, spec = [[0, 121], [0, 363]], deal("a: {fee: 0}")
    bare = metrics(on_paths(spec, paths), "equity")
    assert [name for name, value in bare.items() if value is not None] == ["mean", "volatility"]
    holding = {"positions": {"equity": {"benchmark": 221, "invested": 200}}}
    found = metrics(on_paths(spec, paths, structure=holding), "equity")
    assert (found["expected_loss"], found["impairment_probability"], found["annual_yield"]) == (50, 0.5, 0.1)


def test_float_dust_is_never_a_loss():
    spec = deal("a: {balance: 1}", PRINCIPAL)
    for structure in ({}, {"positions": {"a": {"benchmark": 1}}}):
        assert metrics(on_paths(spec, [[0.1] * 10], structure=structure), "a")["impairment_probability"] == 0


def test_triggers_and_the_reserve_are_followed_through_time(specs):
    spec = load(specs / "paper" / "reserve-trigger.yaml")
    paths = [[94, 94, 94], [64, 94, 200], [94, 59, 94], [74, 94, 94]]  # the reserve's lows are 40, 10, 5 and 20
    study = on_paths(spec, paths, series="revenue", structure={"feasibility": {"liquidity": LIQUIDITY}})
    result = simulate(study)["S"]
    trap = result.triggers["trap"]
    assert (trap.probability.value, trap.first_period.value, trap.periods_on.value) == (0.5, 2.5, 0.75)
    assert trap.profile.mean == (0, 0.25, 0.5)
    assert (result.breach_probability.value, result.liquidity_support.value) == (0.5, (10 + 15) / 4)
    assert result.accounts["reserve"].quantiles[0.5] == (20, 10, 20)  # the second least of four


@pytest.mark.parametrize(("from_opening", "breach"), [(True, 1), (False, 0)])
def test_the_opening_reserve_counts_unless_the_study_says_not(specs, from_opening, breach):
    terms = {
        "parameters": {"initial_reserve": 0},
        "feasibility": {"liquidity": LIQUIDITY | {"from_opening": from_opening}},
    }
    study = on_paths(load(specs / "paper" / "reserve-trigger.yaml"), [[200, 94]], series="revenue", structure=terms)
    assert simulate(study)["S"].breach_probability.value == breach


def test_a_horizon_that_ends_before_a_note_is_repaid_is_warned_of():
    warning = simulate(on_paths(two_notes(), [[90]])).warnings[0]
    assert warning.startswith("S: principal of junior can be outstanding when the study ends, and then counts as lost.")


def test_carmax_under_stress_matches_the_exact_ledger(specs):
    study = load_study(specs / "studies" / "carmax-stress.yaml")
    pool = study.inflows["pool"]
    pool = pool.model_copy(update={"default": pool.default.model_copy(update={"cdr": (0.09,)})})
    result = simulate(study.model_copy(update={"inflows": {"pool": pool}}))["carmax"]
    drawn, program = draw_paths({"pool": pool}, periods=82), lower(result.spec)
    wires = {name: series for name, series in study.inputs.items() if name != "sofr"}
    rows = [
        {name: round(Fraction(drawn[series][t, 0]), 2) for name, series in wires.items()} | {"sofr": Fraction("0.043")}
        for t in range(82)
    ]
    frames = execute(program, rows)
    for name in ("a3", "c", "d"):
        found, principal = result.positions[name], program.claims[f"{name}.principal"]
        repaid = {(f.tick.date - result.spec.calendar.start).days / 365: f.number(principal.paid) for f in frames}
        unpaid = frames[-1].number(principal.owed) + frames[-1].number(program.claims[f"{name}.interest"].owed)
        assert found.mean.value == pytest.approx(sum(f.number(program.payments[name]) for f in frames), abs=1)
        assert found.expected_loss.value == pytest.approx(unpaid, abs=1)
        if total := sum(repaid.values()):
            assert found.average_life.value == pytest.approx(sum(t * paid for t, paid in repaid.items()) / total)
    assert result.positions["a3"].expected_loss.value == 0 < result.positions["c"].expected_loss.value


@pytest.mark.parametrize("weights", [None, [0.5, 0.5]])
def test_given_scenarios_are_the_whole_distribution_with_or_without_weights(weights):
    spec = deal("a: {fee: 10}", "pay: a, from: available")
    fee, equity = simulate(on_paths(spec, [[0], [110]], weights=weights))["S"].positions.values()
    assert (equity.volatility.value, fee.tail_loss.value, fee.expected_shortfall.value) == (50, 10, 10)
    assert set(equity.distribution.quantiles.values()) == {0, 100}


def test_a_note_that_is_just_repaid_yields_exactly_nothing():
    spec = deal("a: {balance: 100}", "pay: a.principal, from: available")
    assert simulate(on_paths(spec, [[25, 25, 25, 25]]))["S"].positions["a"].annual_yield.value == 0
