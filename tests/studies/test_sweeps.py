from fractions import Fraction

import numpy as np
import pytest

from contractspec import InputError, loads, optimize
from contractspec.studies.break_even import break_even
from contractspec.studies.model import Study
from contractspec.studies.simulation import simulate
from contractspec.studies.sweeps import all_warnings, sweep
from tests.benchmarks import paper_by_hand
from tests.studies.small import deal, on_paths, two_notes


def pool_study(**loan):
    """One bullet loan of 125, of which a yearly default rate d leaves 125 (1 - d)."""
    pool = {
        "model": "pool",
        "loans": [{"balance": 125, "rate": 0, "term": 1} | loan],
        "default": {"cdr": 0, "severity": 1},
        "dependence": "deterministic",
        "periods_per_year": 1,
    }
    wired = {"inflows": {"pool": pool}, "inputs": {"cash": "pool.cash"}}
    return Study(periods=1, periods_per_year=1, structures={"S": two_notes()}, **wired)


def test_a_thicker_junior_protects_the_senior():
    study = on_paths(two_notes(), [[100], [90], [50]], weights=[0.9, 0.08, 0.02])
    points = sweep(study, {"thickness": [0, 10, 50]}).points
    losses = [point.simulation["S"].positions["senior"].expected_loss.value for point in points]
    assert losses == pytest.approx([0.08 * 10 + 0.02 * 50, 0.02 * 40, 0])


def test_each_point_is_what_simulate_would_give(paper):
    result = sweep(paper, {"debt_service": [80, 90], "revenue.start": [90, 94.3]}, structure="B", scenarios=200)
    assert [tuple(map(float, each.values.values())) for each in result.points] == [
        (90, 80),
        (90, 90),
        (94.3, 80),
        (94.3, 90),
    ]
    alone = simulate(paper, scenarios=200, parameters={"debt_service": 80})
    assert result.points[2].simulation["B"] == alone["B"] != result.points[0].simulation["B"]


def test_break_even_finds_the_default_rate_at_which_each_class_first_loses():
    result = break_even(pool_study(), "pool.default.cdr", (0, "90%"))
    found = {name: (each.last_safe, each.first_loss) for name, each in result.positions.items()}
    assert found == {"senior": (Fraction("0.36"), Fraction("0.3601")), "junior": (Fraction("0.2"), Fraction("0.2001"))}


def test_break_even_says_when_the_range_holds_no_boundary():
    senior, junior = break_even(pool_study(), "pool.default.cdr", ("25%", "30%")).positions.values()
    assert (senior.last_safe, senior.first_loss, junior.last_safe, junior.first_loss) == (
        Fraction("0.3"),
        None,
        None,
        Fraction("0.25"),
    )


def test_break_even_can_run_downwards():
    result = break_even(on_paths(two_notes(), [[70]]), "thickness", (100, 0), step=1, positions=["senior"])
    assert (result.positions["senior"].last_safe, result.positions["senior"].first_loss) == (30, 29)


def test_break_even_on_random_paths_is_a_quantile(paper):
    options = {"structure": "A", "scenarios": 1_000, "step": "0.1"}
    found = break_even(paper, "debt_service", (50, 100), probability="10%", **options)
    boundary = np.sort(paper_by_hand.revenue(1_000).min(axis=1))[100]
    assert found.positions["senior"].last_safe <= boundary < found.positions["senior"].first_loss
    assert found.warnings == ()
    assert "depends on how many are drawn" in break_even(paper, "debt_service", (50, 51), **options).warnings[0]


@pytest.mark.parametrize(
    ("vary", "message"),
    [
        (
            {"pool.default.crd": [0]},
            "is not a parameter, a constant under 'inputs' or a field of an inflow\n  Did you mean 'pool.default.cdr'",
        ),
        ({"pool.default.cdr": [0, 5]}, "pool.default.cdr: must lie between 0 and 1, found 5"),
        ({"zzz": [0]}, "Choose from: pool.default.cdr, pool.default.multiple, pool.default.severity, .*thickness"),
        ({"cash": [0]}, "the input 'cash' is not a constant under 'inputs'"),
        ({"thickness": [101]}, "101 is outside the declared range"),
        ({"thickness": ["x"]}, "thickness: .*'x'"),
        ({"thickness": []}, "a sweep needs from 1 to 1,000 points, and this has 0"),
    ],
)
def test_a_bad_sweep_is_refused(vary, message):
    with pytest.raises(InputError, match=message):
        sweep(pool_study(), vary)


def test_a_point_that_cannot_run_is_named():
    spec = deal("a: {fee: x}", more="parameters: {x: 1}")
    with pytest.raises(InputError, match=r"is negative: -1.* \(with x = -1\)"):
        sweep(on_paths(spec, [[1]]), {"x": [1, -1]})


def test_break_even_needs_one_structure_and_a_promise(paper):
    with pytest.raises(InputError, match="the study has several structures, so one must be named"):
        break_even(paper, "debt_service", (1, 2))
    with pytest.raises(InputError, match="'junior' is promised nothing, so it cannot lose"):
        break_even(paper, "debt_service", (1, 2), structure="A", positions=["junior"])


def test_break_even_gives_the_size_of_the_first_loss():
    junior = break_even(pool_study(), "pool.default.cdr", (0, "90%"), step="10%").positions["junior"]
    assert (junior.first_loss, junior.expected_loss.value) == (Fraction("0.3"), pytest.approx(100 - 125 * 0.7))


def test_a_value_that_changes_nothing_is_warned_of():
    study = pool_study(cdr=0)
    (warning,) = break_even(study, "pool.default.cdr", (0, "90%")).warnings
    assert warning.startswith("pool.default.cdr changes no figure") and "'default.multiple'" in warning
    assert sweep(study, {"pool.default.cdr": [0, 1], "thickness": [1, 2]}).warnings == (warning,)
    assert break_even(pool_study(), "pool.default.cdr", (0, "10%")).warnings == ()


def rent_study():
    rented = loads(
        "format: 1\nname: Rented\ninputs: {cash: {into: pot}, rent: {min: 0}}\naccounts: {pot: }\n"
        "positions: {a: {fee: rent}, b: {residual: true}}\nwaterfall: [{pay: a, from: pot}, {pay: b, from: pot}]"
    )
    inflows = {"cash": {"model": "paths", "values": [50]}}
    return Study(periods=1, inflows=inflows, inputs={"rent": "10"}, structures={"S": two_notes(), "R": rented})


def test_a_constant_under_inputs_can_be_varied():
    points = sweep(rent_study(), {"rent": [20, 80]}).points
    assert [point.simulation["R"].positions["a"].expected_loss.value for point in points] == [0, 30]
    assert points[0].simulation.record.study_hash != points[1].simulation.record.study_hash
    assert break_even(rent_study(), "rent", (0, 100), step=1, structure="R").positions["a"].first_loss == 51


def test_one_structure_can_be_swept_though_the_study_feeds_an_input_of_another():
    found = sweep(rent_study(), {"thickness": [10, 60]}, structure="S")
    assert [point.simulation["S"].positions["senior"].expected_loss.value for point in found.points] == [40, 0]
    warnings = all_warnings(found, lambda values: str(values["thickness"]), ["mean"])
    assert [each.count("(With 10.)") for each in warnings] == [1, 0]


@pytest.mark.parametrize("call", [simulate, optimize, lambda s: sweep(s, {}), lambda s: break_even(s, "x", (0, 1))])
def test_a_path_in_place_of_a_study_is_refused_with_advice(call):
    with pytest.raises(InputError, match=r"expected a Study, found str\n  Read one with load_study"):
        call("study.yaml")
