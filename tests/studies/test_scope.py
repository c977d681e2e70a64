"""A design must be feasible in every structure that it changes. The right sizes are worked by hand."""

import pytest

from contractspec import InputError, Study, optimize
from contractspec.studies.checking import check_study
from tests.studies.small import deal

STEPS = ("name: first, pay: a.principal, from: available", "name: second, pay: b.principal, from: available")
SIZES = {"maximise": "2 * sa + sb", "vary": {"sa": [50, 60, 70, 80], "sb": [10, 20, 30, 40]}, "structure": "severe"}


def notes(more="parameters: {sa: 50, sb: 10}", steps=STEPS, a="sa", b="sb"):
    return deal(f"a: {{balance: {a}}}, b: {{balance: {b}}}", *steps, more=more)


def stresses(design=SIZES, *, severe=None, mild=None):
    """Class a must survive cash of 60, and class b cash of 80."""

    def structure(cash, position, more):
        safe = {"investors": {position: {"max_impairment": 0}}}
        return {"spec": notes(), "inputs": {"cash": f"{cash} * one"}, "feasibility": safe} | (more or {})

    structures = {"mild": structure(80, "b", mild), "severe": structure(60, "a", severe)}
    return Study(periods=1, inflows={"one": {"model": "paths", "values": [[1]]}}, structures=structures, design=design)


def test_every_structure_that_the_design_changes_must_be_feasible():
    result = optimize(stresses())
    assert (result.structure, result.parameters) == ("severe", {"sa": 60, "sb": 20})
    assert [(name, each.met) for name, each in result.searched.conditions] == [("severe", True), ("mild", True)]
    assert "mild" in {each.structure for each in result.binding}
    (other,) = result.to_json()["best"]["searched"]["other_structures"]
    assert (other["structure"], other["parameters"]) == ("mild", {"sa": 60, "sb": 20})


def test_another_spec_with_the_same_parameter_is_changed_too():
    other = notes("parameters: {sb: 10}", a="45")
    assert optimize(stresses(mild={"spec": other})).parameters == {"sa": 60, "sb": 30}


def test_a_starting_value_that_the_structures_share_is_not_kept():
    start = {"parameters": {"sa": 55}}
    assert optimize(stresses(severe=start, mild=start)).parameters == {"sa": 60, "sb": 20}


def test_a_structure_keeps_a_value_of_its_own_and_the_result_says_so():
    result = optimize(stresses(mild={"parameters": {"sa": 70}}))
    assert result.parameters == {"sa": 60, "sb": 10}
    assert "Structure mild sets its own sa, which the design does not change." in result.warnings


def test_a_structure_that_the_design_does_not_change_is_named_as_untested():
    result = optimize(stresses(mild={"spec": notes("", a="90", b="90")}))
    assert result.parameters == {"sa": 60, "sb": 40}
    assert "The design does not change structure mild, so its conditions were not tested." in result.warnings


def test_the_study_can_list_the_structures_that_must_be_feasible():
    assert optimize(stresses(SIZES | {"also_feasible": []})).parameters == {"sa": 60, "sb": 40}
    unchanged = {"spec": notes("", a="90", b="90")}
    result = optimize(stresses(SIZES | {"also_feasible": ["mild"]}, mild=unchanged))
    assert not result.feasible and [(each.structure, each.ever_met) for each in result.binding] == [("mild", False)]


@pytest.mark.parametrize(
    "choice", [{"reorder": ["first", "second"], "keep_ranking": False}, {"alternatives": {"swapped": None}}]
)
def test_another_order_or_spec_is_tried_in_every_structure_of_that_spec(choice):
    if "alternatives" in choice:
        choice = {"alternatives": {"swapped": notes(steps=STEPS[::-1])}}
    design = {"structure": "severe", "maximise": "b.mean"} | choice
    free = {"inputs": {"cash": "55 * one"}, "feasibility": {}}
    guarded = {"inputs": {"cash": "52 * one"}, "feasibility": {"investors": {"a": {"max_impairment": 0}}}}
    assert optimize(stresses(design, severe=free, mild=guarded)).searched.objective.value == 5
    assert optimize(stresses(design, severe=free, mild={"feasibility": {}})).searched.objective.value == 10


@pytest.mark.parametrize(
    ("study", "message"),
    [
        (lambda: stresses(SIZES | {"also_feasible": ["mold"]}), "design.also_feasible: there is no structure 'mold'"),
        (
            lambda: stresses(mild={"spec": notes("parameters: {sa: {value: 50, range: [0, 75]}, sb: 10}")}),
            "design.vary.sa: .*80 is outside the declared range",
        ),
        (lambda: stresses(mild={"feasibility": {"regulatory": "c.mean > 0"}}), "'c.mean' is not a parameter or metric"),
    ],
)
def test_a_fault_in_another_structure_is_found_before_the_search(study, message):
    for call in (optimize, check_study):
        with pytest.raises(InputError, match=message):
            call(study())
