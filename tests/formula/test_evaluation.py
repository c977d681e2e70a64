"""The lowering and studies share one evaluator. Expected values are worked out by hand."""

from fractions import Fraction

import numpy as np
import pytest

import contractspec
from contractspec.io.document import Source
from contractspec.spec import Pay, Receive, Residual, Spec
from contractspec.studies import formulas

SHARED = {
    "min(x, 5, y) + max(x, 5, y)": 0,
    "abs(y) - -x": 8,
    "x / 4 * 2 - y": Fraction(13, 2),
    "if(x > y and not x >= 4, 1, 2)": 1,
    "if(x != 3 or y <= -6 or x < y or x == y, 1, 2)": 2,
}


def in_a_study(text, x=3.0, y=-5.0):
    return formulas.evaluate(formulas.read(text, ["x", "y"], "a series", Source(), ()), {"x": x, "y": y})


@pytest.mark.parametrize("text", SHARED)
def test_a_formula_means_the_same_in_a_spec_and_in_a_study(text):
    spec = Spec(
        name="Shared",
        inputs={"x": None, "y": None},
        accounts={"pot": None},
        positions={"a": Residual(residual=True)},
        waterfall=[Receive(receive=text, into="pot"), Pay(pay="a", from_="pot")],
    )
    assert contractspec.run(spec, [{"x": 3, "y": -5}]).periods[0].payments["a"] == SHARED[text]
    assert in_a_study(text) == SHARED[text]


@pytest.mark.parametrize(
    ("text", "value"),
    [("(x > 2) * 10", 10), ("min(x)", 3), ("if(x, 1, 2)", 1), ("x and y", 1), ("true + 1", 2), ("min(x / 0, 7)", 7)],
)
def test_a_study_also_takes_a_condition_as_a_number(text, value):
    assert in_a_study(text) == value


def test_a_study_works_on_arrays_and_lets_a_division_by_zero_show():
    assert in_a_study("abs(y) / x", x=np.array([2.0, 0.0])).tolist() == [2.5, np.inf]
