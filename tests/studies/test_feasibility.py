import pytest

from contractspec import InputError
from contractspec.studies.model import Study
from contractspec.studies.simulation import simulate
from tests.studies.small import WALK, deal, on_paths, two_notes


def assessed(feasibility):
    """The senior is paid 80, 80 and 50; the junior 20, 10 and 0; and equity 30, 0 and 0."""
    paths, weights = [[130], [90], [50]], [0.9, 0.08, 0.02]
    return simulate(on_paths(two_notes(), paths, weights=weights, structure={"feasibility": feasibility}))["S"]


def test_each_condition_has_its_margin():
    result = assessed(
        {
            "originator": {"retains": ["junior", "equity"], "cost": 5, "outside_option": 40},
            "investors": {"senior": {"max_impairment": "1%", "min_multiple": 0.99, "requires": "senior.tail_loss < 5"}},
            "regulatory": "thickness >= 5% * 100",
        }
    )
    assert [(each.code, each.margin, each.met) for each in result.conditions] == [
        ("V1", pytest.approx(18.8 + 27 - 5 - 40), True),
        ("V2", pytest.approx(-0.01), False),
        ("V2", pytest.approx(79.4 / 80 - 0.99), True),
        ("V2", 5, True),
        ("V3", 15, True),
    ]
    assert (result.verdicts, result.feasible) == ({"V1": True, "V2": False, "V3": True, "V4": None}, False)
    assert not any(each.uncertain for each in result.conditions)


def test_a_limit_that_is_just_reached_is_met_unless_the_comparison_is_strict():
    result = assessed({"regulatory": ["junior.impairment_probability <= 10%", "thickness * 0.07 < 1.4"]})
    assert [(each.margin, each.met) for each in result.conditions] == [(0, True), (0, False)]


def test_nothing_is_claimed_when_nothing_is_stated():
    assert assessed({}).feasible is None


@pytest.mark.parametrize(("tolerance", "uncertain"), [("5%", False), ("64%", True), ("66%", False)])
def test_a_verdict_within_sampling_error_is_warned_of(paper, tolerance, uncertain):
    liquidity = {"account": "reserve", "buffer": 20, "tolerance": tolerance}
    b = {"spec": paper.structures["B"].spec, "feasibility": {"liquidity": liquidity}}
    result = simulate(Study(periods=60, seed=12345, inflows={"revenue": WALK}, structures={"B": b}))
    assert result["B"].conditions[0].uncertain is uncertain
    warning = "B: sampling error could change whether V4 is met (breach_probability <= 0.64)."
    assert result.warnings == (warning,) * uncertain


def test_retained_positions_have_the_error_of_their_sum(paper):
    a = {"spec": paper.structures["A"].spec, "feasibility": {"originator": {"retains": ["senior", "junior"]}}}
    structures = {"A": a, "C": paper.structures["C"]}
    result = simulate(Study(periods=60, scenarios=500, inflows={"revenue": WALK}, structures=structures))
    assert result["A"].conditions[0].estimate.standard_error == pytest.approx(
        result["C"].positions["investor"].mean.standard_error / 0.7
    )


@pytest.mark.parametrize(
    ("feasibility", "message"),
    [
        (
            {"investors": {"equity": {"min_multiple": 1}}},
            "'equity.multiple' does not apply\n  Give equity an amount 'inv",
        ),
        (
            {"investors": {"senoir": {"min_multiple": 1}}},
            "'senoir' is not a position of 'Small'\n  Did you mean 'senior'",
        ),
        ({"regulatory": "thickness"}, r"regulatory\[1\]: this is not a comparison"),
        ({"regulatory": "thick > 1"}, "'thick' is not a parameter or metric of 'Small'"),
        ({"liquidity": {"account": "available", "buffer": 1, "tolerance": 0}}, "'available' is not a carrying account"),
    ],
)
def test_a_condition_that_cannot_be_assessed_is_refused(feasibility, message):
    with pytest.raises(InputError, match=message):
        assessed(feasibility)


def test_a_comparison_with_no_value_is_not_met_and_stops_nothing():
    spec = deal("a: {balance: 100}", "pay: a.principal, from: available")
    terms = {"feasibility": {"regulatory": ["a.average_life <= 3", "1 / a.mean > 1", "a.mean >= 0"]}}
    result = simulate(on_paths(spec, [[0]], structure=terms))
    assert [(each.met, each.margin) for each in result["S"].conditions] == [(False, None), (False, None), (True, 0)]
    assert result.to_json()["structures"]["S"]["feasibility"]["conditions"][0]["value"] is None
    assert "S: V3 (a.average_life <= 3) has no value on these paths, and counts as not met." in result.warnings
    assert "n.a." in result._repr_html_()
