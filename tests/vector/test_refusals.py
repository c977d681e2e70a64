import pickle
import re

import numpy as np
import pytest

from contractspec import InputError
from contractspec.vector.blocks import ScenarioError
from contractspec.vector.operator import Operator
from tests.vector.support import deal

TEXT = """\
    parameters: {margin: {value: 1, range: [0, 5]}, start: 10}
    assume: [x + cash < 1000]
    positions: {note: {balance: start}, fee: {fee: margin + x}, rest: {residual: true}}
    triggers: {off: {when: stop}}
    waterfall:
      - {clause: 1(a), pay: fee, from: pot}
      - {clause: 1(b), pay: note.principal, amount: 1 / y, from: pot}
      - {clause: 1(c), pay: rest, from: pot, unless: "off"}
"""
INPUTS = "x: {min: -9, max: 20, default: 0}, y: {default: 1}, stop: {type: flag, default: false}"
SPEC = deal(TEXT, rounding="{unit: 0.01}", inputs=INPUTS)


@pytest.mark.parametrize(
    ("name", "value", "law", "message"),
    [
        ("cash", -0.001, None, "'cash' is -0.001, but its least allowed value is 0\n  Cash is never negative."),
        ("cash", np.nan, None, "'cash' is nan, which is not a finite number"),
        ("y", -np.inf, None, "'y' is -inf, which is not a finite number"),
        ("cash", 1e13, None, "more than a float engine can hold exactly (2.81e+12)"),
        ("x", 20.5, None, "'x' is 20.5, but its greatest allowed value is 20"),
        ("stop", 0.5, None, "'stop' must be true or false, not 0.5"),
        ("cash", 1000, "assumption", "the assumption 'x + cash < 1000' does not hold"),
        ("x", -1.25, "non_negativity", "the amount due to fee is negative: -0.25"),
        ("y", 0, "no_division_by_zero", "deal.yaml:12: scenario 38, period 3, clause 1(b): the divisor 'y' is zero"),
        ("stop", 1, "conservation", "3.00 is left in pot"),
    ],
)
def test_a_run_stops_and_names_scenario_period_and_cause(engine, name, value, law, message):
    paths = {key: np.full((50, 4), usual) for key, usual in {"cash": 5.0, "x": 0.0, "y": 1.0, "stop": 0.0}.items()}
    paths[name][37, 2] = value
    with pytest.raises(ScenarioError, match=re.escape(message)) as caught:
        Operator(SPEC, engine=engine).totals(paths)
    error = pickle.loads(pickle.dumps(caught.value))
    assert (error.scenario, error.period, error.law) == (38, 3, law)
    assert "scenario 38, period 3" in str(error)


@pytest.mark.parametrize("threads", [1, 2])
def test_the_first_scenario_at_fault_is_named_whatever_fails_sooner(engine, threads):
    cash = np.ones((140_000, 3))
    cash[70_000, 2] = cash[70_001, 0] = cash[139_999, 0] = -1
    with pytest.raises(ScenarioError, match="scenario 70,001, period 3"):
        Operator(SPEC, engine=engine, threads=threads).totals({"cash": cash})


def test_a_check_on_parameters_alone_stops_the_run(engine):
    with pytest.raises(ScenarioError, match=r"the opening balance of note is negative: -2\.00"):
        Operator(SPEC, engine=engine)({"cash": [1]}, parameters={"start": -2})


@pytest.mark.parametrize(
    ("terms", "name"),
    [
        ("{balance: 1}}\nstate: {big: {opening: 10, next: big * big}", "big"),
        ("{balance: 1e9, interest: note.opening * 9, unpaid: capitalises}", "note"),
    ],
)
def test_state_that_outgrows_floats_is_refused(engine, terms, name):
    spec = deal(
        f"waterfall: [{{pay: note.principal, from: pot}}]\npositions: {{note: {terms}}}", rounding="{unit: 0.01}"
    )
    with pytest.raises(ScenarioError, match=f"'{name}' has grown too large for a float engine"):
        Operator(spec, engine=engine)({"cash": np.zeros(400)})


@pytest.mark.parametrize(
    ("paths", "options", "message"),
    [
        (np.ones((2, 2)), {}, "paths must be given by name"),
        ({"x": [1]}, {}, "the input 'cash' is missing"),
        ({"csah": [1]}, {}, "'csah' is not an input\n  Did you mean 'cash'?"),
        ({"cash": 1}, {}, "at least one input must have a value for each period"),
        ({"cash": []}, {}, "there are no periods to run"),
        ({"cash": np.ones((0, 2))}, {}, "the input 'cash' has no scenarios"),
        ({"cash": np.ones((2, 2, 2))}, {}, "the input 'cash' has 3 dimensions"),
        ({"cash": [1, 2], "x": [1]}, {}, "the input 'x' has 1 periods, but the run has 2"),
        ({"cash": np.ones((3, 1)), "x": np.ones((2, 1))}, {}, "the input 'x' has 2 scenarios, but the run has 3"),
        ({"cash": [[1], [1, 2]]}, {}, "input 'cash': expected real numbers"),
        ({"cash": ["1"]}, {}, "input 'cash': expected real numbers"),
        ({"cash": [1j]}, {}, "input 'cash': expected real numbers"),
        ({"cash": [None]}, {}, "'cash' is nan"),
        ({"cash": np.ma.array([1], mask=True)}, {}, "some values are masked"),
        ({"cash": [1]}, {"parameters": {"margn": 1}}, "'margn' is not a parameter\n  Did you mean 'margin'?"),
        ({"cash": [1]}, {"parameters": {"margin": 6}}, "'margin' is 6, but its greatest allowed value is 5"),
        ({"cash": [1]}, {"parameters": {"margin": np.nan}}, "parameter 'margin': 'nan' is not a number"),
        ({"cash": [1]}, {"parameters": {"start": 1e15}}, "more than a float engine can hold exactly"),
        ({"cash": [1]}, {"state": {"nte": 1}}, "'nte' is not a balance that this deal carries"),
        ({"cash": [1]}, {"state": {"note": [1, -1]}}, "scenario 2: the opening 'note' is -1.0, but is never negative"),
        ({"cash": [1]}, {"state": {"note": 1.001}}, "the opening 'note' is 1.001, which is not a whole number of 0.01"),
        ({"cash": [1]}, {"state": {"note": np.inf}}, "not a finite number"),
        ({"cash": [1]}, {"state": {"off": 2}}, "must be true or false"),
        ({"cash": [1]}, {"state": {"note": [[1]]}}, "must be one number, or one for each scenario"),
        ({"cash": [1]}, {"first_period": 0}, "first_period: expected a whole number from 1"),
    ],
)
def test_a_call_that_makes_no_sense_is_refused(paths, options, message):
    with pytest.raises(InputError, match=re.escape(message)):
        Operator(SPEC)(paths, **options)


@pytest.mark.parametrize(
    ("spec", "options", "message"),
    [
        ("deal.yaml", {}, "expected a Spec, found str"),
        (SPEC, {"engine": "compile"}, "'compile' is not an engine\n  Did you mean 'compiled'?"),
        (SPEC, {"threads": 0}, "threads: expected a whole number from 1"),
    ],
)
def test_an_operator_that_makes_no_sense_is_refused(spec, options, message):
    with pytest.raises(InputError, match=re.escape(message)):
        Operator(spec, **options)
