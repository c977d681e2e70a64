"""The float engines against the exact one: equal bits with each other, and equal cents with it."""

import random
from fractions import Fraction
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from contractspec import load
from contractspec.ledger.exact import initial_state
from contractspec.program.lowering import lower
from tests.benchmarks import baselines, operators
from tests.support import random_specs
from tests.vector.support import assert_engines_agree

SPECS = Path(__file__).parents[2] / "specs"
LIBRARY = sorted([*SPECS.glob("deals/*.yaml"), *SPECS.glob("templates/*.yaml"), operators.EIGHT_CLASS])
seeds = st.integers(0, 2**32).map(random.Random)


@settings(max_examples=25)
@given(random_specs.specs(flawed=None), seeds)
def test_all_three_engines_agree_on_random_specs(spec, rng):
    assert_engines_agree(spec, [random_specs.random_rows(rng, spec, 5) for _ in range(5)])


@settings(max_examples=100)
@given(random_specs.specs(flawed=None), seeds)
def test_numpy_agrees_with_the_exact_engine_on_many_more(spec, rng):
    assert_engines_agree(spec, [random_specs.random_rows(rng, spec, 5) for _ in range(3)], ["numpy"])


@settings(max_examples=15)
@given(random_specs.specs(rich=True), seeds)
def test_numpy_agrees_on_the_further_claims_and_functions(spec, rng):
    assert_engines_agree(spec, [random_specs.random_rows(rng, spec, 5) for _ in range(3)], ["numpy"])


@pytest.mark.parametrize("file", LIBRARY, ids=lambda file: file.stem)
def test_library_deals_agree_to_the_cent_under_stress(file):
    spec, rng = load(file), random.Random(file.stem)
    assert assert_engines_agree(spec, [stressed_rows(rng, spec, 8) for _ in range(5)]) > 0


@pytest.mark.parametrize("name", operators.DEALS)
def test_the_benchmarks_baselines_give_the_operators_answers(name, engine):
    file, by_hand, draw, unit = operators.DEALS[name]
    paths = draw(500)
    ours = operators.every_period(operators.Operator(load(file), engine=engine), paths)
    theirs = baselines.series(by_hand(**paths), unit, (500, 60))
    operators.check_same(ours, theirs, unit)
    with pytest.raises(AssertionError, match="differ by"):
        operators.check_same(ours, theirs | {"reserve": theirs["reserve"] + 0.05}, unit)


def stressed_rows(rng, spec, periods):
    """Cash from far too little to plenty for a deal of this size, collateral around its notes, and any rate."""
    program = lower(spec)
    size = int(sum(value for name, value in initial_state(program).items() if name in spec.positions)) or 10**6
    plenty = rng.choice((300, 30, 8))

    def value(variable):
        if program.nodes[variable.node].op == "flag":
            return rng.random() < 0.1
        if variable.cash:
            return Fraction(rng.randint(0, 100 * size // plenty), 100)
        if variable.high is None:
            return Fraction(rng.randint(70 * size, 120 * size), 100) if variable.default is None else variable.default
        return min(variable.high, Fraction(rng.randint(0, 10**6), 10**7) + max(variable.low or 0, 0))

    drawn = {name: each for name, each in program.inputs.items() if not isinstance(each.default, str)}
    return [{name: value(variable) for name, variable in drawn.items()} for _ in range(periods)]
