"""Each primitive's encoding, held against what the exact engine computes."""

import random
from fractions import Fraction
from itertools import product
from typing import get_args

import pytest

from contractspec.ledger.exact import evaluate
from contractspec.program import splits
from contractspec.program.graph import FALSE, Graph
from contractspec.program.primitives import Op
from contractspec.prover.kernel.smt import contracts, second_solver
from contractspec.prover.kernel.smt.encoding import Precision, Query, encode
from contractspec.prover.kernel.smt.lemmas import lemmas
from contractspec.prover.kernel.smt.solver import Solver
from contractspec.prover.kernel.smt.terms import Space, joined, real
from tests.support.play import amounts

CENT = Fraction(1, 100)
MODES = ("half_up", "half_even", "down", "up")
RULES = ("largest_remainder", "first half_up", "last half_even", "last down")
ARITHMETIC = ("add", "sub", "mul", "div", "min", "max", "lt", "le", "eq")


def pinned(graph, values, nodes):
    return [
        (node if values[node] else ("not", node)) if graph.is_condition(node) else ("=", node, str(values[node]))
        for node in nodes
    ]


def solved(graph, given, goals, precision):
    return Solver().solve(encode(Query("test", Space(graph), given, goals, precision)).text, 5_000_000).status


def allows_the_true_values(graph, given, precision):
    """Otherwise, what is given would contradict the encoding, and anything could be proved."""
    return (
        solved(graph, pinned(graph, evaluate(graph.nodes, given), range(len(graph.nodes))), [FALSE], precision) == "sat"
    )


def assert_exact(graph, given):
    values = evaluate(graph.nodes, given)
    everything = pinned(graph, values, range(len(graph.nodes)))
    assert solved(graph, pinned(graph, values, given), everything, "exact") == "unsat"
    for precision in get_args(Precision):
        assert allows_the_true_values(graph, given, precision), precision


def variables(graph, given, numbers):
    nodes = [graph.variable(f"x{len(given) + n}") for n in range(len(numbers))]
    given.update(zip(nodes, numbers, strict=True))
    return nodes


def test_every_primitive_is_covered_here():
    others = {"const", "truth", "var", "flag", "and", "or", "not", "if", "round", "share", "rounded_share"}
    assert set(get_args(Op)) == {*ARITHMETIC, *others}


@pytest.mark.parametrize("op", ARITHMETIC)
def test_arithmetic_is_encoded_exactly_for_ties_zero_and_negative_numbers(op):
    graph, given = Graph(), {}
    for pair in product(amounts("-7/3 0 2.5"), repeat=2):
        (a, b), (c, d) = variables(graph, given, pair), map(graph.constant, pair)
        for arguments in ((a, b), (a, d), (c, b)):
            graph.op(op, *arguments)
    assert_exact(graph, given)


@pytest.mark.parametrize("truths", list(product((False, True), repeat=2)))
def test_conditions_and_choices_are_encoded_exactly(truths):
    graph = Graph()
    p, q = (graph.variable(name, flag=True) for name in "pq")
    given = dict(zip((p, q), truths, strict=True))
    for condition in (graph.op("and", p, q), graph.op("or", p, q), graph.op("not", p), graph.same(p, q)):
        graph.op("if", condition, *variables(graph, given, amounts("-1 2")))
    assert_exact(graph, given)


@pytest.mark.parametrize("unit", amounts("0.01 5"))
@pytest.mark.parametrize("mode", MODES)
def test_rounding_is_encoded_exactly_at_ties_on_both_sides_of_zero(mode, unit):
    graph, given = Graph(), {}
    numbers = [sign * unit * units for units in amounts("0 0.001 0.499 0.5 0.501 1 1.5 2.5") for sign in (1, -1)]
    for node in variables(graph, given, numbers):
        graph.round(node, unit, mode)
    assert_exact(graph, given)


@pytest.mark.parametrize("rule", RULES)
@pytest.mark.parametrize("figures", ["1 0 1 2", "2 1 1 1", "0.07 8 2", "0.01 1 1", "0 0 0", "5 1 2", "-1 3 -1"])
def test_splits_are_encoded_exactly_even_of_amounts_that_a_sound_deal_never_has(rule, figures):
    graph, given = Graph(), {}
    amount, *claims = variables(graph, given, amounts(figures))
    splits.round_shares(graph, amount, splits.pro_rata(graph, amount, claims), claims, CENT, rule)
    values = evaluate(graph.nodes, given)
    shares = [index for index, node in enumerate(graph.nodes) if node.op in ("share", "rounded_share")]
    assert solved(graph, pinned(graph, values, given), pinned(graph, values, shares), "exact") == "unsat"
    assert allows_the_true_values(graph, given, "linear")


def tangle(rng):
    """Products, quotients, splits and rounding of a few values, so that every pair of them is compared."""
    graph, given = Graph(), {}
    pool = variables(graph, given, rng.choices(amounts("-2 -0.005 0 0.005 1/3 1 1 2 7"), k=3))
    given[whole := graph.variable("whole", quantum=CENT)] = rng.choice(amounts("-0.01 0 0.03 2"))
    pool += [whole, graph.constant(rng.choice(amounts("-1 1 0.5")))]
    mode, rule = rng.choice(MODES), rng.choice(RULES)
    for _ in range(9):
        a, b, c = rng.choices(pool, k=3)
        match op := rng.choice(("mul", "mul", "mul", "div", "add", "sub", "min", "round", "share")):
            case "round":
                pool.append(graph.round(a, CENT, mode))
            case "share":
                pool += (exact := splits.pro_rata(graph, a, [b, c]))
                pool += splits.round_shares(graph, a, exact, [b, c], CENT, rule) if rng.random() < 0.3 else []
            case _:
                pool.append(graph.op(op, a, b))
    return graph, given


def test_the_abstraction_never_rules_out_the_true_values():
    for seed in range(200):
        assert allows_the_true_values(*tangle(random.Random(seed)), ("linear", "linear", "whole")[seed % 3]), seed


def every_contract():
    yield from (contracts.COMMON_FACTOR, contracts.COMMON_FRACTION, contracts.LARGER_FACTORS)
    yield from (contracts.SHARE, contracts.LARGER_SHARE, contracts.shares_sum(2), contracts.shares_sum(5))
    yield from (kind(CENT, mode) for kind in (contracts.rounding, contracts.rounding_order) for mode in MODES)
    yield from (kind(4, CENT, rule) for kind in (contracts.rounded_sum, contracts.rounded_split) for rule in RULES[:2])


@pytest.mark.parametrize("contract", list(every_contract()), ids=lambda contract: contract.name)
def test_both_solvers_prove_each_contract_from_premises_that_can_hold(contract):
    for script in lemmas([contract]).values():
        assert (Solver().solve(script.text, 10**8).status, second_solver.answer(script.text, 60)) == ("unsat", "unsat")
        premises = script.text[: script.text.rindex("(assert (not ")]
        assert Solver().solve(premises, 10**8).status == "sat"


def test_numbers_reach_the_solver_as_whole_numerators_and_denominators():
    assert [real(x) for x in ("0.1", "-1/3", 10**25 + 1)] == ["(/ 1.0 10.0)", "(- (/ 1.0 3.0))", f"{10**25 + 1}.0"]


def test_empty_sums_and_conjunctions_are_spelt_out():
    assert [joined(operator, []) for operator in ("and", "or", "+")] == ["true", "false", "0.0"]
