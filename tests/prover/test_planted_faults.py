"""Faults planted in the lowering, the laws, the encoder, the contracts and the rules. Each must be noticed."""

import random
from dataclasses import replace
from fractions import Fraction
from pathlib import Path

import pytest

from contractspec import load, prove, save_evidence, verify
from contractspec.program import splits
from contractspec.program.graph import TRUE, ZERO_NODE, Graph
from contractspec.program.lowering import promises
from contractspec.program.lowering.context import LoweringContext
from contractspec.prover.kernel import laws, monotonicity, verification_conditions
from contractspec.prover.kernel.proof_rules import ProofState, ProofStep
from contractspec.prover.kernel.smt import contracts, encoding, lemmas, solver
from contractspec.prover.kernel.smt.abstraction import Abstraction
from tests.prover.edges import edge_trial, edges, follows
from tests.prover.hostile import blindfolded, hostile_trials
from tests.prover.kernel import test_encoding, test_proof_rules
from tests.prover.oracle import wrong_verdicts
from tests.support.play import deal

FLAWED = Path(__file__).parents[2] / "specs" / "flawed"


@pytest.fixture
def plant(monkeypatch):
    """Replaces a function with one that is given the real one as its first argument."""

    caches = (contracts.rounding, contracts.rounding_order, contracts.rounded_split, lemmas._lemma)

    def forget():
        for cached in caches:
            cached.cache_clear()

    def plant(owner, name, fault):
        real = getattr(owner, name)
        monkeypatch.setattr(owner, name, lambda *arguments, **options: fault(real, *arguments, **options))
        forget()

    yield plant
    forget()


def complaints(spec, name, trials=None):
    with blindfolded():
        proofs = prove(spec, properties=[name], depth=2)
    trials = trials or [trial for seed in range(10) for trial in hostile_trials(random.Random(seed), spec)]
    return " ".join(wrong_verdicts(spec, proofs, trials))


PROMISES = {
    "checks are dropped": (
        LoweringContext,
        "require",
        lambda *_, **__: None,
        "cash-stranded-in-one-regime",
        "conservation",
    ),
    "signs go unchecked": (
        LoweringContext,
        "not_negative",
        lambda _, __, n, *a, **k: n,
        "negative-coupon",
        "non_negativity",
    ),
    "a rank is never short": (
        promises,
        "_member",
        lambda real, *a: replace(real(*a), unpaid=ZERO_NODE),
        "trapping-ahead-of-notes",
        "priority",
    ),
    "a property is lost": (
        promises,
        "_statement",
        lambda real, *a: replace(real(*a), holds=TRUE),
        "inverted-flag",
        "reserve_kept_in_distress",
    ),
    "the last rank is left out": (
        laws,
        "priority",
        lambda real, g, p, orders: real(g, p, [replace(o, ranks=o.ranks[:-1]) for o in orders]),
        "equity-ahead-of-junior-note",
        "priority",
    ),
    "any split is rateable": (laws, "_rateable", lambda *_: TRUE, "equal-ranks-in-list-order", "equal_ranks"),
    "no payment is compared": (
        monotonicity,
        "goal_that",
        lambda real, system, *_: real(system, []),
        "undeclared-cliff",
        "monotonicity",
    ),
}


@pytest.mark.parametrize("fault", PROMISES)
def test_a_property_that_is_stated_wrongly_is_noticed_by_the_oracle(fault, plant):
    *where, file, name = PROMISES[fault]
    spec = load(FLAWED / f"{file}.yaml")
    plant(*where)
    assert f"{name} is proved, but is broken" in complaints(spec, name)


PAYMENTS = {
    "amounts round down": (
        LoweringContext,
        "money",
        lambda real, context, node, mode=None: real(context, node, "down"),
    ),
    "shares go to the wrong payees": (
        splits,
        "pro_rata",
        lambda real, g, amount, claims: real(g, amount, claims)[::-1],
    ),
    "a top-up ignores the balance": (Graph, "excess", lambda real, graph, a, b: a),
}


@pytest.mark.parametrize("fault", PAYMENTS)
def test_a_lowering_that_pays_wrongly_is_noticed_by_the_naive_model(fault, plant):
    spec = deal("""
        rounding: {unit: 0.01}
        inputs: {cash: {into: pot, min: 1, max: 2}}
        accounts: {reserve: {opening: 0.2, carries: true}}
        positions: {c: {fee: 0.005}, a: {fee: 1}, b: {fee: 9}}
        waterfall: [{pay: c, from: pot}, {top_up: reserve, to: 0.5, from: pot}, {pay: {pro_rata: [a, b]}, from: pot}]
    """)
    assert complaints(spec, "consistent_assumptions") == ""
    plant(*PAYMENTS[fault])
    assert "wrongly in period 1" in complaints(spec, "consistent_assumptions")


def test_a_lowering_that_wrongly_marks_a_balance_as_whole_units_stops_the_prover(plant):
    plant(
        LoweringContext,
        "carry",
        lambda real, context, name, initial, closing, kind="money": real(context, name, initial, closing),
    )
    with pytest.raises(AssertionError, match="marked as a whole number of units"):
        prove(deal("rounding: {unit: 0.01}\nstate: {third: {opening: 1, next: third / 3}}"))


def _rounding_ignored(real, self, index):
    node = self.space.graph.nodes[index]
    return f"(= {self.names[index]} {self.names[node.args[0]]})" if node.op == "round" else real(self, index)


ENCODER = {
    "strict": (encoding, "_condition", lambda real, *a: real(*a).replace("(< ", "(<= ")),
    "larger": (encoding, "_number", lambda real, ns, n, *a: real(ns, n._replace(op=n.op.replace("max", "min")), *a)),
    "halved": (encoding, "scale", lambda real, ns, n: real(ns, n._replace(op=n.op.replace("div", "mul")))),
    "second_part": (encoding, "joined", lambda real, operator, parts: real(operator, parts[:1])),
    "rounded": (Abstraction, "take", _rounding_ignored),
    "tie": (contracts, "_near", lambda real, r, x, unit, mode: [*real(r, x, unit, mode), f"(< (- {r} {x}) 0.5)"]),
}
"""By the false property that each fault lets through."""


@pytest.mark.parametrize("name", ENCODER)
def test_a_fault_in_the_encoder_is_noticed_by_the_oracle(name, plant):
    assert complaints(edges(name), name, [edge_trial()]) == ""
    plant(*ENCODER[name])
    assert f"{name} is proved, but is broken" in complaints(edges(name), name, [edge_trial()])


def test_a_contract_that_is_said_of_the_wrong_values_is_noticed_by_the_encoding_tests(plant):
    def crossed(real, self, contract, *arguments, guards=()):
        if contract is contracts.LARGER_FACTORS:
            arguments = (arguments[3], *arguments[1:3], arguments[0], *arguments[4:])
        real(self, contract, *arguments, guards=guards)

    plant(Abstraction, "_say", crossed)
    with pytest.raises(AssertionError):
        test_encoding.test_the_abstraction_never_rules_out_the_true_values()


def _strengthened(contract, fact):
    return replace(contract, facts=(*contract.facts, fact))


@pytest.mark.parametrize("name", ["product", "rounded", "odd_cent"])
def test_a_false_contract_is_stopped_by_its_lemma(name, plant, monkeypatch):
    if name == "product":
        monkeypatch.setattr(contracts, "COMMON_FACTOR", _strengthened(contracts.COMMON_FACTOR, "(>= p b)"))
    elif name == "rounded":
        monkeypatch.setattr(
            contracts, "rounding", lambda *a, real=contracts.rounding: _strengthened(real(*a), "(= r x)")
        )
    else:
        plant(splits, "slack", lambda *_: Fraction(0))
    claim = verification_conditions.conditions_of(edges(name)).by_name[name].goal
    assert follows(ProofStep("period", claim.system, claim.conditions, name)), (
        "the contract is not false enough to matter"
    )
    with blindfolded():
        assert prove(edges(name), properties=[name], depth=1, timeout=3)[name].verdict in ("refuted", "undecided")


def _checks_assumed(real, self, unrolling, goals, depth, precision):
    return [*real(self, unrolling, goals, depth, precision), *unrolling.at(depth - 1, unrolling.system.checks)]


def _shared_between_systems(real, self, step):
    real(self, replace(step, system=step.system.parent or step.system))


RULES = {
    "an invariant need not start true": (
        "_inductive",
        lambda real, *a: real(*a)[1:],
        test_proof_rules.test_an_invariant_must_hold_at_the_start_and_be_kept,
    ),
    "an invariant need not be kept": (
        "_inductive",
        lambda real, *a: real(*a)[:1],
        test_proof_rules.test_an_invariant_must_hold_at_the_start_and_be_kept,
    ),
    "induction has no first case": (
        "queries",
        lambda real, *a: real(*a)[-1:],
        lambda: test_proof_rules.test_no_rule_proves_a_false_property_at_any_precision("linear"),
    ),
    "induction has no next case": (
        "queries",
        lambda real, *a: real(*a)[:1],
        lambda: test_proof_rules.test_no_rule_proves_a_false_property_at_any_precision("linear"),
    ),
    "a check is assumed while it is asked about": (
        "history",
        _checks_assumed,
        lambda: test_proof_rules.test_a_check_is_not_assumed_of_the_period_that_it_is_asked_about("bounded"),
    ),
    "an assumption leaks": (
        "accept",
        _shared_between_systems,
        test_proof_rules.test_what_is_proved_under_an_assumption_is_not_known_without_it,
    ),
}


@pytest.mark.parametrize("fault", RULES)
def test_an_unsound_rule_is_noticed_by_the_tests_of_the_rules(fault, plant):
    name, unsound, test = RULES[fault]
    plant(ProofState, name, unsound)
    with pytest.raises(AssertionError):
        test()


@pytest.mark.parametrize(
    ("fault", "cause"),
    [
        ((solver, "_solve", lambda *_: solver.SolverAnswer("unsat")), "cvc5 does not confirm it, and says: sat"),
        (ENCODER["strict"], "is not what the spec gives"),
    ],
    ids=["the first solver lies", "the encoder that wrote it was faulty"],
)
def test_a_false_proof_is_noticed_by_verify(fault, cause, plant, monkeypatch, tmp_path):
    plant(*fault)
    with blindfolded():
        proofs = prove(edges("strict"), properties=["strict"])
    monkeypatch.undo()
    assert proofs["strict"].verdict == "proved"
    save_evidence(proofs, tmp_path)
    assert cause in {problem.cause for problem in verify(tmp_path)[0].problems}
