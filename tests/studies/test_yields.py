"""Expected yields are the roots of polynomials, and expected lives are worked by hand."""

import numpy as np
import pytest

from contractspec import Study, loads, simulate, sweep
from contractspec.studies.sweeps import all_warnings
from contractspec.studies.yields import yearly_yields
from tests.studies.small import deal, on_paths

CALLED_AGAIN = """
format: 1
name: An investor who is paid, then called again
inputs: {cash: {into: pot}, call: {min: 0}}
accounts: {pot: {}, called: {}}
positions: {investor: {balance: 0, limit: 1e9, interest: cash, unpaid: lapses}, spent: {residual: true}}
waterfall:
  - {draw: call, facility: investor, into: called}
  - {pay: spent, from: called}
  - {pay: investor.interest, from: pot}
"""


def called_again(invested, paid, called):
    inflows = {"cash": {"model": "paths", "values": [[paid, 0]]}, "call": {"model": "paths", "values": [[0, called]]}}
    structure = {"spec": loads(CALLED_AGAIN), "positions": {"investor": {"invested": invested}}}
    return simulate(Study(periods=2, periods_per_year=1, inflows=inflows, structures={"S": structure}))


def kinds(result):
    return [each.kind for each in result.typed_warnings]


def yields(*flows, per_year=1):
    return yearly_yields(np.array(flows, float), np.arange(len(flows)) / per_year)


@pytest.mark.parametrize(("flows", "shown", "other"), [((1600, 10_000, 10_000), 0.25, 4), ((100, 230, 132), 0.1, 0.2)])
def test_of_several_yields_the_nearest_to_zero_is_shown_with_a_warning(flows, shown, other):
    result = called_again(*flows)
    found = result.to_json()["structures"]["S"]["positions"]["investor"]
    assert (found["annual_yield"], *found["other_yields"]) == pytest.approx((shown, other))
    assert f"S: investor has more than one yield ({shown:.2%}, {other:.2%})" in result.warnings[-1]


def test_flows_that_no_rate_fits_have_no_yield_and_a_warning():
    result = called_again(100, 230, 133)
    assert result["S"].positions["investor"].annual_yield is None and "no_yield" in kinds(result)


def test_every_root_is_found_however_close():
    rng = np.random.default_rng(5)
    for _ in range(40):
        rates = np.sort(rng.choice(np.arange(-60, 300), rng.integers(1, 5), replace=False)) / 100
        assert sorted(yields(*-np.poly(1 + rates))) == pytest.approx(rates, abs=1e-7)
    assert yields(*-np.poly([1.1, 1.1001])) == pytest.approx([0.1, 0.1001], abs=1e-9)


@pytest.mark.parametrize("times", [2, 3])
def test_a_repeated_root_is_one_yield(times):
    assert yields(*-np.poly([1.1] * times)) == pytest.approx([0.1], abs=1e-4)


def test_a_facility_that_lends_and_is_repaid_again_and_again_has_its_one_rate():
    assert yields(*[-100, 101] * 180, per_year=12) == pytest.approx([1.01**12 - 1])


@pytest.mark.parametrize("flows", [(-100, 0, 0), (-100, 1, 0), (0, 1, -100, 0), (-100, -50, 0)])
def test_a_holder_who_gets_almost_nothing_back_yields_minus_100_percent(flows):
    assert yields(*flows, per_year=12) == [-1]


def test_flows_in_which_nothing_is_invested_have_no_yield():
    assert yields(0, 0, 0) == yields(0, 1, 1) == []


@pytest.mark.parametrize("first", [0, 1, 30])
@pytest.mark.parametrize("sampler", ["random", "sobol"])
def test_a_wiped_out_note_yields_about_minus_100_percent(first, sampler):
    study = Study(
        periods=600,
        scenarios=16,
        inflows={"walk": {"model": "lognormal", "start": 1, "volatility": "1%"}},
        inputs={"cash": f"if(period == 1, {first} * walk, 0)"},
        structures={"S": deal("a: {balance: 100}", "pay: a.principal, from: available")},
    )
    found = simulate(study, sampler=sampler)["S"].positions["a"].annual_yield
    assert (found.low, found.value, found.high) == pytest.approx((-1, -1, -1), abs=1e-5)


def written_down(**structure):
    steps = ("pay: a.principal, from: available", "write_down: 100, against: a")
    return on_paths(deal("a: {balance: size}", *steps, more="parameters: {size: 100}"), [[1, 0]], structure=structure)


def test_an_average_life_that_leaves_out_lost_principal_is_flagged():
    result = simulate(written_down())
    assert result["S"].positions["a"].average_life.value == 1
    assert kinds(result) == ["lost_principal"] and "It leaves out 99.00% of the principal" in result.warnings[0]
    assert "It leaves out 99.00%" in result._repr_html_()
    assert simulate(written_down(parameters={"size": 1})).warnings == ()


def test_a_life_that_leaves_out_the_scenarios_that_repay_nothing_is_flagged():
    result = simulate(on_paths(deal("a: {balance: 100}", "pay: a.principal, from: available"), [[100], [0]]))
    assert "It leaves out 50.00% of the principal" in result.warnings[-1]


def test_a_sweep_warns_of_the_life_if_it_is_shown_or_a_condition_reads_it():
    def warned(study, shown):
        return len(list(all_warnings(sweep(study, {"size": [100]}), str, shown)))

    assert (warned(written_down(), ["mean"]), warned(written_down(), ["average_life"])) == (0, 1)
    assert warned(written_down(feasibility={"regulatory": "a.average_life <= 3"}), ["mean"]) == 1
