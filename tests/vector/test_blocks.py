from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

from contractspec import load
from contractspec.program.lowering import lower
from contractspec.vector.blocks import Allocator, Reduction, ScenarioError
from tests.benchmarks import baselines, operators

DISCOUNT = 0.99 ** np.arange(1, 61)


@pytest.fixture(scope="module")
def program():
    return lower(load(operators.EIGHT_CLASS))


def block(scenarios):
    return {name: values.T for name, values in baselines.pool_paths(scenarios).items()}


@pytest.mark.parametrize("weighted", [False, True])
def test_each_reduction_is_that_of_the_series(program, engine, weighted):
    nodes = {"paid": program.payments["b"], "held": program.accounts["reserve"], "on": program.triggers["turbo"]}
    kinds = ("series", "total", "maximum", "minimum", "last", "across")
    reductions = {(kind, name): Reduction(kind, node) for kind in kinds for name, node in nodes.items()}
    reductions |= {"value": Reduction("total", nodes["paid"], DISCOUNT), "first": Reduction("first", nodes["on"])}
    weights = np.linspace(1, 2, 301) if weighted else None
    found = Allocator(program, reductions, periods=60, engine=engine).run(block(301), weights=weights)
    for name in nodes:
        series = found["series", name].astype(float)
        np.testing.assert_allclose(found["total", name], series.sum(axis=0), rtol=1e-14)
        np.testing.assert_allclose(found["across", name], series @ (weights if weighted else np.ones(301)), rtol=1e-13)
        np.testing.assert_array_equal(found["maximum", name], series.max(axis=0))
        np.testing.assert_array_equal(found["minimum", name], series.min(axis=0))
        np.testing.assert_array_equal(found["last", name], series[-1])
    np.testing.assert_allclose(found["value"], DISCOUNT @ found["series", "paid"], rtol=1e-14)
    on = found["series", "on"]
    assert 0 < on.any(axis=0).sum() < 301
    np.testing.assert_array_equal(found["first"], np.where(on.any(axis=0), on.argmax(axis=0) + 1, 0))


def test_what_all_scenarios_share_can_be_reduced_too(program, engine):
    node = program.parameters["cushion"].node
    reductions = {kind: Reduction(kind, node) for kind in ("series", "total", "last", "across")}
    allocator = Allocator(program, reductions, periods=2, engine=engine)
    found = allocator.run({"collections": 0, "pool": 0}, parameters={"cushion": 7}, scenarios=3)
    assert {kind: values.tolist() for kind, values in found.items()} == {
        "series": [[7, 7, 7], [7, 7, 7]],
        "total": [14, 14, 14],
        "last": [7, 7, 7],
        "across": [21, 21],
    }


def test_threads_can_share_an_allocator(program, engine):
    allocator = Allocator(
        program, {"paid": Reduction("total", program.payments["certificate"])}, periods=60, engine=engine
    )
    paths = block(600)

    def run(cushion):
        return allocator.run(paths, parameters={"cushion": cushion * 10**7})["paid"]

    with ThreadPoolExecutor(4) as pool:
        together = list(pool.map(run, range(8)))
    np.testing.assert_array_equal(together, [run(cushion) for cushion in range(8)])
    assert len({paid.sum() for paid in together}) == 8


def test_two_keys_for_one_reduction_get_separate_arrays(program):
    reduction = Reduction("total", program.payments["b"])
    found = Allocator(program, {1: reduction, 2: reduction}, periods=60).run(block(2))
    assert not np.shares_memory(found[1], found[2])


def test_an_error_counts_scenarios_from_the_start_of_the_study(program, engine):
    with pytest.raises(ScenarioError, match="scenario 20,002, period 1: 'pool' is -1"):
        Allocator(program, {}, periods=1, engine=engine).run({"collections": 0, "pool": [[0, -1]]}, offset=20_000)
