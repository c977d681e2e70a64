from fractions import Fraction

import pytest

from contractspec import InputError, loads
from contractspec.studies.break_even import break_even
from contractspec.studies.model import Study
from contractspec.studies.simulation import simulate
from contractspec.studies.sweeps import sweep
from tests.studies.small import deal, on_paths

DEAL = """
format: 1
name: Notes the size of the pool
rounding: {unit: 0.01, mode: MODE}
calendar: {start: 2026-01-15, every: month}
inputs:
  interest: {into: revenue}
  repaid: {into: principal}
  defaults: {min: 0}
  costs: {min: 0, default: 0}
accounts: {revenue: , principal: }
positions: {agent: {fee: costs}, note: {balance: 1_000_000}, seller: {residual: true}}
ledgers: {pdl: {limit: note.opening}}
waterfall:
  - {write_down: defaults, against: pdl}
  - {pay: agent, from: revenue}
  - {clear: pdl, from: revenue, into: principal}
  - {pay: seller, from: revenue}
  - {pay: note.principal, from: principal}
  - {pay: seller, from: principal}
"""
INPUTS = {
    "interest": "pool.interest",
    "repaid": "pool.scheduled_principal + pool.prepayments",
    "defaults": "pool.defaults",
}


def pool_study(*, periods=40, mode="half_up", every="month", inputs=None, study=None, **changes):
    """Each period's interest is many times its defaults, so the note is repaid in full."""
    pool = {
        "model": "pool",
        "loans": [{"balance": 1_000_000, "rate": "24%", "term": 36, "count": 7}],
        "prepayment": {"cpr": "15%"},
        "default": {"cdr": "1%", "severity": 1},
        "dependence": "deterministic",
    }
    spec = loads(DEAL.replace("MODE", mode).replace("month", every))
    wired = {"inflows": {"pool": pool | changes}, "inputs": INPUTS | (inputs or {})}
    return Study(periods=periods, structures={"S": spec}, **wired, **(study or {}))


@pytest.mark.parametrize("mode", ["half_up", "down"])
def test_rounding_a_pools_flows_loses_no_principal(mode):
    for point in sweep(pool_study(mode=mode), {"pool.default.cdr": [Fraction(n, 200) for n in range(12)]}).points:
        note = point.simulation["S"].positions["note"]
        assert (note.mean.value, note.expected_loss.value, point.simulation.warnings) == (1_000_000, 0, ())


def test_drawn_loans_repay_the_note_to_the_penny_on_any_number_of_threads():
    study = pool_study(dependence="independent", default=None)
    one, two = (simulate(study, scenarios=10_500, threads=threads)["S"] for threads in (1, 2))
    assert one == two and one.positions["note"].impairment_probability.value == 0


def test_a_real_loss_of_a_penny_counts_and_break_even_says_how_small_it_is():
    study = pool_study(loans=[{"balance": "999_999.99", "rate": "24%", "term": 36}])
    found = break_even(study, "pool.default.cdr", (0, "5%"))
    assert (found.positions["note"].first_loss, found.positions["note"].expected_loss.value) == (0, 0.01)
    assert found.warnings == ("The first loss of note, 0.01, is small enough to come from rounding alone.",)


def test_more_periods_are_advised_only_while_cash_can_still_come():
    assert "raise 'periods'" in simulate(pool_study(periods=35)).warnings[0]
    spent = simulate(pool_study(default={"cdr": "60%", "severity": 1}))
    assert spent["S"].positions["note"].principal_loss.value > 0
    assert [each.kind for each in spent.typed_warnings] == ["lost_principal"]


def test_a_fee_that_outlives_the_pool_is_warned_of():
    (warning,) = simulate(pool_study(inputs={"costs": "5"})).warnings
    assert "the pool has run off by period 36, but fees go on falling due to agent" in warning
    assert simulate(pool_study(inputs={"costs": "if(pool.opening_balance > 0, 5, 0)"})).warnings == ()


def test_inputs_that_take_their_defaults_are_listed():
    assert simulate(pool_study()).to_json()["structures"]["S"]["defaulted_inputs"] == ["costs"]
    assert simulate(pool_study(inputs={"costs": "0"}))["S"].defaulted_inputs == ()


def test_periods_of_different_lengths_are_refused():
    with pytest.raises(InputError, match=r"inflows\.pool: the model has 12 periods a year, and 'Notes .*' has 4"):
        simulate(pool_study(every="quarter"))
    with pytest.raises(InputError, match=r"periods_per_year: this is 4, and 'Notes .*' has 12"):
        simulate(pool_study(study={"periods_per_year": 4}))
    rate = {"model": "short_rate", "start": 0, "mean": 0, "reversion": 0, "volatility": 0}
    with pytest.raises(InputError, match="the model has 12 periods a year, and the study has 4"):
        simulate(Study(periods=1, periods_per_year=4, inflows={"cash": rate}, structures={"S": deal("a: {fee: 1}")}))
    assert simulate(pool_study(every="quarter", periods_per_year=4))["S"].positions["note"].mean.value == 1_000_000


def test_a_calendar_with_no_frequency_is_not_silently_taken_as_monthly():
    spec = deal("a: {fee: 1}", more="calendar: {start: 2026-01-15}")
    with pytest.raises(InputError, match=r"this is 1, and 'Small' has 12\n.*give the spec's calendar an 'every'"):
        simulate(on_paths(spec, [[10, 10]]))


@pytest.mark.parametrize("formula", ["cash > 5", "not cash > 5", "true", "cash > 1 and cash < 5"])
def test_a_condition_is_not_cash(formula):
    with pytest.raises(InputError, match=r"inputs\.cash: this is a condition, where an amount is needed"):
        simulate(on_paths(deal("a: {fee: 1}"), [[10]], inputs={"cash": formula}))


def test_the_record_tells_apart_studies_that_give_different_figures():
    spec = deal("a: {fee: 1}", "pay: a, from: available")
    changes = [
        {},
        {"inputs": {"cash": "2 * cash"}},
        {"loss": "period"},
        {"discount": "1%"},
        {"structure": {"positions": {"a": {"invested": 1}}}},
        {"structure": {"feasibility": {"regulatory": "a.mean > 0"}}},
    ]
    records = [repr(simulate(on_paths(spec, [[1, 2]], **change)).record) for change in (*changes, {})]
    assert len(set(records)) == len(changes)
